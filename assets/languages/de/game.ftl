### Translated by a model. No native speaker has checked it.

both = { $first } · { $next }
list = { $first }, { $next }
sentences = { $first } { $next }
numbered = { $number }. { $name }
named-figure = { $name }: { $figure }
count-of = { $count } von { $total }
percent = { $number } %
fewer = Weniger { $things }
more = Mehr { $things }

weekday =
    { $weekday ->
        [1] Montag
        [2] Dienstag
        [3] Mittwoch
        [4] Donnerstag
        [5] Freitag
        [6] Samstag
       *[7] Sonntag
    }
weekday-short =
    { $weekday ->
        [1] Mo
        [2] Di
        [3] Mi
        [4] Do
        [5] Fr
        [6] Sa
       *[7] So
    }
month =
    { $month ->
        [1] Januar
        [2] Februar
        [3] März
        [4] April
        [5] Mai
        [6] Juni
        [7] Juli
        [8] August
        [9] September
        [10] Oktober
        [11] November
       *[12] Dezember
    }
date-of-day = { weekday }, { $day }. { month }
date-in-full = { $day }. { month } { $year }
date-of-month = { month } { $year }

moves =
    { $count ->
        [one] { $count } Zug
       *[other] { $count } Züge
    }
stars =
    { $count ->
        [one] { $count } Stern
       *[other] { $count } Sterne
    }
games =
    { $count ->
        [one] { $count } Partie
       *[other] { $count } Partien
    }
photos =
    { $count ->
        [one] { $count } Foto
       *[other] { $count } Fotos
    }
records-count =
    { $count ->
        [one] { $count } Ergebnis
       *[other] { $count } Ergebnisse
    }
unfinished-count =
    { $count ->
        [one] { $count } offene Partie
       *[other] { $count } offene Partien
    }
solved-count = { $count } gelöst
streak = { $count }-Tage-Serie
stars-of = { $count } von { $total } Sternen
score = { $moves } in { $time }
score-hinted = { $moves } in { $time }, mit Tipps

kind-numbers = Zahlen
kind-shades = Farbtöne
kind-plus = Plus
kind-cross = Kreuz
kind-tone = Tonwert
kind-wheel = Farbrad
kind-picture = Bild
tiles-square = Quadrate
tiles-hexagon = Sechsecke
tiles-triangle = Dreiecke
frame-square = { $size }
frame-hexagon =
    { $count ->
        [one] { $count } Sechseck
       *[other] { $count } Sechsecke
    }
frame-triangle =
    { $count ->
        [one] { $count } Dreieck
       *[other] { $count } Dreiecke
    }
board-square = { $kind } { $frame }
board-tiled = { $kind }, { $frame }
rule-name =
    { $rule ->
        [whole] ganze Kacheln
        [half] halbe Kachel
        [quarter] Viertelkachel
        [free] stufenlos
        [hole] mit Lücke
       *[swap] Tauschen
    }
rule-glass = Glas
grade-easy = Leicht
grade-medium = Mittel
grade-hard = Schwer
grade-focus = Erst schärfen
grade-focus-detail = Erst jede Linie scharf stellen, dann sortieren
grade-odd = Letztes Paar
grade-odd-detail = 3×3 Zahlen ordnen, dann die letzten zwei tauschen
grade-random = Zufall
grade-random-detail = Zufällig gemischt, also vielleicht sehr schwer

back = Zurück
play = Spielen
continue = Weiter
start = Start
done = Fertig
share = Teilen
delete = Löschen
keep-it = Behalten
dismiss = Ausblenden
earlier = Früher
later = Später
undo = Zug zurück
redo = Zug vor
show-more = Mehr anzeigen

motto = Das Schiebepuzzle, das zwischen den Kacheln anhält
continue-level = Level { $number } fortsetzen
continue-daily = Tagesrätsel fortsetzen
continue-game = Weiter: { $name }
play-level = Level { $number } spielen
play-new = Neue Partie spielen
journey = Reise
daily = Täglich
new-today = Heute neu
custom = Nach Maß
in-progress = Begonnen
your-rules = Deine Regeln
studio = Studio
studio-detail = Mach Kunst
records = Ergebnisse
settings = Einstellungen
how-it-works = So geht’s

menu = Menü
goal = Ziel
peek = Spicken
goal-shown = Das ist das Ziel. Tippe aufs Brett, um weiterzuspielen.
figure-moves = Züge
figure-par = Par
figure-time = Zeit
tiles-right = { $count } von { $total } richtig
fine-shift = { $amount } · langsam
restart = Neustart
restarted = „Zug zurück“ holt deine Züge wieder.
displaced = „Zug zurück“ führt zur vorigen Partie.
photo-gone = Das Foto fehlt, darum siehst du ein anderes Bild.
finding-puzzle = Rätsel wird gesucht
not-started = Die Partie wurde nicht gestartet: { $cause }.
task-numbers = Ordne die Zahlen.
task-shades = Ordne die Farben wie im Ziel.
task-tone = Mach alle Kacheln gleich grau.
task-wheel = Richte die Pfeile aus wie im Ziel.
task-picture = Setze das Bild zusammen.
means-swap = Schieb eine Kachel auf ihre Nachbarin.
means-sharpen = Mach zuerst alle Linien scharf.
means-half-swap = Schiebst du eine Dreierlinie eine halbe Kachel weit, können zwei die Plätze tauschen.
means-most-right = Finde den Zug, nach dem die meisten Kacheln stimmen.
almost =
    { $count ->
        [one] Fast! { $count } Kachel stimmt nicht ganz.
       *[other] Fast! { $count } Kacheln stimmen nicht ganz.
    }
almost-astray = { almost } Umkehren kostet nichts.
go-back = Umkehren

hint = Tipp
show-move = Zug zeigen
play-move = Zug ausführen
play-to-end = Zu Ende spielen
close = Schließen
stop = Stopp
nudge-tiles = Sieh dir diese Kacheln an.
nudge-family = Bring diese Familie ins Glas.
nudge-wrong = Dein letzter Zug ging daneben.
hint-cost-level = Den Zug zu sehen kostet den dritten Stern.
hint-cost = Siehst du den Zug, zählt die Zeit nicht.
hint-cost-challenge = Siehst du den Zug, gewinnst du das Duell nicht.
moves-to-go = Noch { moves }.
why-wins = Dieser Zug löst das Rätsel.
why-takes-back = Nimm deinen letzten Zug zurück.
why-corrects = Die Linie war richtig, die Strecke nicht.
why-gains =
    { $gain ->
        [one] Danach stimmt { $gain } Kachel mehr.
       *[other] Danach stimmen { $gain } Kacheln mehr.
    }
why-sharpens = So wird die Linie scharf.
why-prepares = Das bereitet einen späteren Zug vor.

board-help = Schieb eine Linie mit Umschalt und Pfeiltaste oder den Aktionen einer Kachel. Die Eingabetaste liest ihre Linien vor.
board-help-turn = D wählt, welcher Linie Auf und Ab folgen.
tile-name = Zeile { $row }, Kachel { $place }
tile-right = { $face }, am Platz
tile-wrong = { $face }, richtig wäre { $goal }
tile-near = { $face }, etwas unscharf
tiles-placed = { $count } von { $total } am Platz.
tile-hidden = verdeckt
face-real = { $real }
face-complex = { $real } { $sign } { $imaginary } i
face-hole = die Lücke
face-even = ausgeglichen
face-light = zu hell mit { $value }
face-dark = zu dunkel mit { $value }
face-arrow = { $degrees } Grad, Länge { $length }
face-piece = Teil { $number }
face-blend = Teile { $first } und { $next }
face-blurred = unscharf
face-twice = doppelt unscharf
face-family = Familie { $number }
faces = { $first }; { $next }
line-name =
    { $line ->
        [row] Zeile { $number }
        [column] Spalte { $number }
       *[line] Linie { $number }
    }
line-holds = { $line }: { $faces }.
lines-glass = Glas: { $lines }.
lines-bolted = Schrauben: { $lines }.
full-stop = { $words }.
way =
    { $way ->
        [left] nach links
        [right] nach rechts
        [up] nach oben
        [down] nach unten
        [up-left] nach links oben
        [up-right] nach rechts oben
        [down-left] nach links unten
       *[down-right] nach rechts unten
    }
move-line =
    { $line ->
        [row] Schieb Zeile { $number } { way }
        [column] Schieb Spalte { $number } { way }
       *[line] Schieb Linie { $number } { way }
    }
move-by = { $shift }, um { $amount }.
picture-told = { $title }. { $scene }
scene-0 = Eine Stadt auf einer Klippe im Abendrot, unter einem Zitronenbaum hervor gesehen.
scene-1 = Drei Kois kreisen zwischen Seerosen.
scene-2 = Heißluftballons schweben am frühen Morgen über Feldern.
scene-3 = Ein Fuchs sitzt im herbstlichen Birkenwald.
scene-4 = Ein Leuchtturm steht im Mondlicht über rauer See.
scene-5 = Eine Rakete verlässt einen Mond, dahinter ein Planet mit Ringen.
scene-6 = Eine Meeresschildkröte gleitet über ein Korallenriff.
scene-7 = Eine Straße führt unter riesiger Sonne an roten Felsen und Kakteen vorbei.
scene-8 = Nordlichter leuchten über einer Hütte am See.
scene-9 = Mohn und Sonnenblumen stehen in einem blauen Krug am Fenster.
scene-10 = Ein Tukan sitzt auf einem Ast im Regenwald.
scene-11 = Der Fuji und eine Pagode hinter Kirschblüten.
scene-12 = Ein Dampfzug fährt in den Bergen über eine hohe Brücke.
scene-13 = Eine Giraffe und zwei Elefanten treffen sich am Wasserloch.
scene-14 = Eine Katze hat den besten Sessel der Bibliothek besetzt.
scene-15 = Ein Riesenrad, ein Zirkuszelt und Feuerwerk am Abend.
scene-16 = Eine Eule und ihr Küken sitzen bei Vollmond in einem alten Baum.
scene-17 = Eine Biene fliegt vor ihrer Wabe zwischen Sommerblumen.
scene-18 = Ein buntes Chamäleon beobachtet eine Libelle.
scene-19 = Pinguine stehen auf dem Eis, ein Wal schwimmt vorbei.
scene-20 = Ein Schiff unter vollen Segeln, Delfine springen voraus.
scene-21 = Ein geschmückter Baum steht am Abend auf dem verschneiten Marktplatz.
scene-22 = Eine Burg steht auf einem Hügel, ein Drache ist in der Nähe.
scene-23 = Eine vierstöckige Torte steht für ein Fest bereit.
scene-24 = Ein Wal und sein Kalb schwimmen im Abendrot unter einem kleinen Boot.
scene-25 = Eine Rakete steigt zu den Sternen, am Fenster eine rote Katze.
scene-26 = Ein Panda sitzt mit einem Bambusrohr vor einer roten Sonne.
scene-27 = Eine Windmühle steht über Reihen von Tulpen.
scene-28 = Ein Frosch mit Krönchen sitzt auf einem Seerosenblatt.
scene-29 = Eine Teekanne mit blauem Vogel steht neben einer Tasse Tee und einem Törtchen.
scene-30 = Ein Flamingo steht neben seinem Küken auf einem Bein im Wasser.
scene-31 = Ein Roboter winkt und hält eine Blume im Topf hoch.
scene-32 = Ein Tiger ruht im Morgenrot an einem Lotosteich.
scene-33 = Ein Krake hat unter einem Fischerboot eine Perle gefunden.
scene-34 = Ein Schneemann mit Zylinder hat ein Rotkehlchen auf dem Arm.
scene-35 = Ein Campingbus am Meer, mit Surfbrett auf dem Dach und Hund am Fenster.
scene-36 = Ein Pfau schlägt sein grünblaues Rad.
scene-37 = Eine Maus wohnt in einem Fliegenpilz, und eine Schnecke kommt zu Besuch.
scene-38 = Eine Astronautin schwebt über der Erde und greift nach einem Stern.
scene-39 = Ein Drache sitzt auf seinem Gold und sieht die erste Flamme seines Jungen.

solved = Gelöst
solved-with-help = Mit Hilfe gelöst
win-news = { $title }. { $score }. { $verdict }
watch-again = Noch mal ansehen
again = Noch mal
next-level = Nächstes Level
finish-chapter = Kapitel beenden
verdict-under-par = Besser als Par { $count }!
verdict-at-par = Genau Par.
verdict-over-par = Par ist { $count }.
verdict-under-theirs = Du hast die Vorgabe von { $count } unterboten!
verdict-at-theirs = Gleichstand.
verdict-over-theirs = Die Vorgabe war { $count }.
verdict-hinted-level = Ohne Tipps gibt es mehr Sterne.
verdict-hinted-challenge = Mit Tipps zählt das Duell nicht.
verdict-given-up = Es bleibt ein Fehlversuch.
verdict-streak =
    { $count ->
        [one] Deine Serie: { $count } Tag.
       *[other] Deine Serie: { $count } Tage.
    }
verdict-second-try = Nur die Zeit des ersten Versuchs zählt.
verdict-best-yet = Deine neue Bestzeit.
verdict-best = Deine Bestzeit ist { $best }.

share-win = Erfolg teilen
as-result = Heutiges Ergebnis
as-result-detail = Deine Züge und Serie, ohne das Bild
as-film = Als Film
as-film-detail = Deine Züge als GIF
as-challenge = Als Duell
as-challenge-detail = Schafft es jemand mit weniger Zügen?
as-challenge-hinted = Nur für Lösungen ohne Tipps
making-film = Film wird erstellt
making-challenge = Duell wird erstellt
no-challenge-made = Das Duell wurde nicht erstellt: { $cause }.
share-challenge = Ich habe dieses Halfstep-Rätsel gelöst ({ $board }): { $moves }. Schaffst du es mit weniger?
share-challenge-completed = Dieses Halfstep-Rätsel ({ $board }) ist lösbar: { $moves }. Schaffst du es mit weniger?
share-code =
    Probier dieses Halfstep-Rätsel: { $board }.
    Code { $code }
share-how-to-open = Zum Spielen kopiere diese Nachricht, öffne Halfstep und wähle { custom }, { code }, { paste }.
challenge = Duell
figure-to-beat = Vorgabe
their-win = Lösung des Gegners

paused = Pausiert
paused-at = Pausiert bei { $time }
resume = Fortsetzen
new-game = Neue Partie
new-game-detail = Noch eine wie diese
new-game-miss = Diese zählt dann als Fehlversuch
skip-level = Level überspringen
skip-level-detail = Es bleibt für später offen
previous-game = Vorige Partie
copy-code = Code kopieren
code-copied = Code kopiert.
code-copied-photo = Code kopiert, ohne dein Foto.
share-puzzle = Rätsel teilen
share-puzzle-detail = Schick jemandem den Code
unfinished-games = Offene Partien
unfinished-kept = Mindestens die letzten { $count } bleiben erhalten.

main-level = Level { $number }
side-level = { $road } { $number }
locked-level = { $number }, gesperrt
how-levels-open = Jedes gelöste Level öffnet die nächsten drei.
paper-road = Die Originalrätsel
paper-road-detail = Zahlen, Farbtöne und Pfeile
side-roads = Nebenwege
side-roads-detail = Mehr Rätsel, immer offen
ending-of = Abschluss von „{ $chapter }“
chapter-complete = Kapitel geschafft
journeys-end = Ende der Reise
next-chapter = Es folgt: { $chapter }
album = Album
album-empty = Jedes Bild, das du löst, hängt hier.

daily-puzzle = Tagesrätsel
hidden-picture = Ein verborgenes Bild
play-again = Noch mal spielen
past-day = Früherer Tag, zählt nicht zur Serie
start-streak-any = Löse eins und starte eine Serie
start-streak = Löse es und starte eine Serie
past-days = Frühere Tage
past-days-remark = Spiel jeden beliebigen Tag. Für deine Serie zählt er, wenn du ihn am selben oder am nächsten Tag löst.
day-number = Tag { $number }

custom-game = Partie nach Maß
last-game = Letzte Partie
choose-picture = Bild wählen
rows = Zeilen
columns = Spalten
tiles-a-side = Kacheln pro Seite
scrambling-moves = Mischzüge
more-choices = Mehr Optionen
more-choices-detail = Aktuell: { $rule }
glass = Glas und Schrauben
glass-detail = Kacheln werden nur im Glas scharf
choice-hole = Lücke
choice-swap = Tausch
choice-whole = Ganz
choice-half = Halb
choice-quarter = Viertel
choice-free = Frei
rule-gist =
    { $rule ->
        [whole] Linien rücken um ganze Kacheln, nichts wird unscharf
        [half] Linien können mittendrin halten und unscharf werden
        [quarter] Linien halten bei jeder Viertelkachel
        [free] Linien halten überall
        [hole] Kacheln rutschen in eine Lücke
       *[swap] Zwei Nachbarn tauschen die Plätze
    }
gist-blended =
    { $grade ->
        [easy] Wenige Züge, alle leicht zu sehen
        [medium] Mehr Züge, alle leicht zu sehen
       *[hard] Du musst zwei Züge vorausdenken
    }
gist-plain =
    { $grade ->
        [easy] Kurz gemischt
        [medium] Länger gemischt
       *[hard] Gründlich gemischt
    }
gist-glass = In { $least } oder { $most } Zügen lösbar
gist-impossible = Auf diesem Brett gibt es kein solches Rätsel
how-hard = Wie schwer

code = Code
enter-code = Code eingeben
code-help = Jedes Rätsel hat einen Code. Er steht in seinem Menü.
paste = Einfügen
erase = Löschen
not-quite = Nicht ganz: { $cause }.
nothing-pasted = Nichts eingefügt: { $cause }.
no-puzzle-opened = Kein Rätsel geöffnet: { $cause }.
lost-challenge = Dieser Link ist beschädigt: { $cause }.
lost-challenge-advice = Du kannst das Rätsel trotzdem spielen, nur ohne Duell.

trials = Prüfungen
trials-detail = Kürzester Weg, Blind und Sprint
choose-board = Brett wählen
trial-fewest = Kürzester Weg
trial-fewest-detail = Ohne Uhr. Schaffst du Par?
trial-fewest-rules = Es läuft keine Uhr, und zurückgenommene Züge zählen nicht. Versuch es, sooft du willst. Dein Rekord bleibt.
fewest-playing = Zurückgenommene Züge zählen nicht.
figure-best = Rekord
figure-matched = Gleichauf
figure-beaten = Besser
against-par = { $moves }, Par { $count }
trial-blind = Blind
trial-blind-detail = Präg dir das Brett ein und löse es verdeckt
trial-blind-rules = Präg dir das Brett ein, die Uhr läuft schon. Mit deinem ersten Zug werden die Kacheln verdeckt, bis du gewinnst.
blind-study = Plane jetzt. Dein erster Zug verdeckt die Kacheln.
blind-playing = Die Kacheln zeigen sich, wenn du gewinnst.
hide-tiles = Verdecken
give-up = Aufgeben
gave-up = Das zählt als Fehlversuch. Du kannst trotzdem zu Ende spielen.
blind-left = Die verlassene Partie zählt als Fehlversuch.
given-up = Aufgegeben
trial-rush = Sprint
trial-rush-detail = So viele wie möglich in drei Minuten
trial-rush-rules = Löse in drei Minuten so viele Rätsel wie möglich. Sie werden schwerer, und es gibt keine Tipps. Auslassen kostet { $seconds } Sekunden.
figure-solved = Gelöst
figure-left = Restzeit
figure-rushes = Sprints
skip-puzzle = Auslassen −{ $seconds } s
end-rush = Sprint beenden
end-rush-detail = Der jetzige Stand zählt
rush-over = { $count } gelöst
rush-best = { $count } gelöst, dein neuer Rekord!
latest-rushes = Letzte Sprints

figure-stars = Sterne
figure-streak = Tage in Serie
figure-best-time = Bestzeit
figure-fewest = Wenigste Züge
figure-average = Schnitt aus { $count }
records-empty = Löse ein Rätsel, dann kannst du es hier noch einmal ansehen.
latest-win = Dein letzter Sieg
daily-puzzles = Tagesrätsel
custom-games = Partien nach Maß
scrambled-by = { moves } zum Mischen
best-time = Bestzeit { $time }
chart-heading = Deine letzten Zeiten
export = Als Tabelle speichern
export-detail = Alle Ergebnisse für ein Tabellenprogramm (CSV)
making-table = Tabelle wird erstellt
replays = Replays
replay = Replay
move-of = Zug { $number } von { $total }
pause = Pause
play-back = Abspielen
not-replayed = Diese Partie lässt sich nicht abspielen: Ihre Züge sind beschädigt.
delete-record = Ergebnis löschen
delete-record-question = Dieses Ergebnis löschen?
delete-record-detail = Zeit und Replay werden gelöscht. Deine Sterne und deine Serie bleiben.

pictures = Bilder
built-in = Aus dem Spiel
your-photo = Dein Foto
photo-stays = Es bleibt auf diesem Gerät
photo-number = Foto { $number }
photos-full = Schon { $count } Fotos: Lösche eins, um Platz zu schaffen
delete-named = { $name } löschen
delete-photo = Dieses Foto löschen?
delete-photo-detail = Nur die Kopie im Spiel wird gelöscht. Ihre Rätsel bekommen ein anderes Bild.
not-deleted = Die Datei ließ sich nicht löschen: { $cause }.
opening-photo = Foto wird geöffnet
photo-not-opened = Das Foto wurde nicht geöffnet: { $cause }.
drag-into-place = Zieh es zurecht
zoom = Zoom
use-photo = Foto verwenden
keeping-photo = Foto wird gespeichert
photo-not-kept = Das Foto geht beim Schließen des Spiels verloren: { $cause }.

studio-help = Wisch übers Bild oder probier ein Muster
studio-picture = Dein Bild
studio-swipe = Wischen
studio-wave = Welle
studio-shear = Neigen
studio-random = Zufall
strength = Stärke
apply = Anwenden
clear = Leeren
film = Film
save = Speichern
making-picture = Bild wird erstellt
file-not-saved = Die Datei wurde nicht gespeichert: { $cause }.

language = Sprache
language-system = Wie im System
language-remark = Die Übersetzungen stammen von einer KI und wurden nicht von Muttersprachlern geprüft.
language-not-loaded = Die Sprache ließ sich nicht laden: { $cause }.
settings-text-size = Textgröße
text-size-system = Auto
settings-look = Darstellung
theme-system = System
theme-light = Hell
theme-dark = Dunkel
reduce-motion = Weniger Bewegung
reduce-motion-detail = Kacheln springen an ihren Platz
marks = Markierungen
marks-detail = Ein Punkt auf jeder falschen Kachel
timer = Stoppuhr
timer-detail = Die Zeit in jeder Partie zeigen
grey-tiles = Graue Kacheln
grey-tiles-detail = Zahlen und Farbtöne ohne Farbe
signs = Plus und Minus
signs-detail = Auf den Kacheln der Tonwert-Rätsel zeigen
sound = Ton
haptics = Vibration
click = Einrasten
click-detail = Kann eine Linie überall halten, reicht nah dran
arrows = Pfeile
arrows-detail = Kachel antippen und ohne Wischen bewegen
pitch = Hilfston
pitch-detail = Ein Ton steigt, je näher die Linie dem Ziel ist
settings-progress = Fortschritt
more-settings = Mehr Optionen
save-backup = Backup speichern
save-backup-detail = Eine Datei, samt deinen Fotos
restore-backup = Backup laden
restore-backup-detail = Es ergänzt, was schon da ist

making-backup = Backup wird erstellt
reading-backup = Backup wird gelesen
no-backup-made = Kein Backup erstellt: { $cause }.
backup-not-opened = Es wurde nichts geladen: { $cause }.
restored = Backup geladen. Neu dabei: { $things }.
restored-nothing = Backup geladen. Es enthielt keine neuen Sterne, Ergebnisse, Partien oder Fotos.
not-saved = Dein Fortschritt wird nicht gespeichert: { $cause }. Du kannst weiterspielen.
save-newer = Dein Spielstand stammt aus einer neueren Halfstep-Version. Er bleibt erhalten, aber diese Version führt ihren eigenen.
save-loaded =
    { $loaded ->
        [previous] Der letzte intakte Stand wurde geladen
        [part] Was lesbar war, wurde geladen
       *[nothing] Das Spiel beginnt von vorn
    }
save-unreadable = Dein Spielstand ließ sich nicht lesen: { $cause }. { save-loaded }.
save-damaged = Dein Spielstand war beschädigt. { save-loaded }, und die beschädigte Datei bleibt erhalten.

about-lines-title = Linien
about-lines = Eine Linie ist eine Zeile oder eine Spalte. Schieb eine: Was an einem Ende hinausgeht, kommt am anderen zurück. Hältst du zwischen den Kacheln an, ist die Linie unscharf. Schiebst du zurück, ist sie wieder scharf.
about-glass-title = Glas und Schrauben
about-glass = Hat ein Brett Glas, kann nur das Glas zwischen den Kacheln anhalten. Andere Linien gleiten um ganze Kacheln. Eine Linie mit Schrauben gleitet nie, aber Linien, die sie kreuzen, können ihre Kacheln bewegen.
about-families-title = Familien
about-families = Kacheln, die zusammen unscharf wurden, sind eine Familie und tragen dasselbe Zeichen. Bring sie alle ins Glas und schieb es, bis sie scharf sind. Bei einer Fünferfamilie muss die Reihenfolge stimmen. Ein rotes „!“ heißt, dass eine Kachel doppelt unscharf ist: Nimm den Zug zurück.
about-par-title = Par
about-par = Par ist die Zahl der Züge, die du schaffen sollst. Schiebst du dieselbe Linie gleich noch einmal, bleibt es ein Zug.
about-curve-title = Die Mathematik
about-curve = Durch die Zahlen einer Linie läuft eine glatte Kurve. Beim Schieben wandert die Kurve, und jede Kachel zeigt, wie hoch sie dort ist. Die Kurve behält ihre Form, also geht nie etwas verloren. Mit Bildern geht es genauso, denn auch Farben sind Zahlen.
about-small-i-title = Das kleine i
about-small-i = In einer Linie aus 2, 4 oder 6 Kacheln braucht eine unscharfe Zahl einen zweiten Teil, der ein i trägt. Er verschwindet, wenn die Linie scharf ist.
about-keyboard-title = Mit der Tastatur
about-keyboard = Die Pfeiltasten wählen eine Kachel. Mit Umschalt schieben sie sie, die Leertaste tippt sie an. Bei Sechsecken und Dreiecken ändert D, wohin Auf und Ab führen. U ist Zug zurück, Y Zug vor, R Neustart, H Tipp und M Menü. Tab und Eingabe bedienen die Schaltflächen.
about-privacy-title = Datenschutz
about-privacy = Halfstep hat keine Konten, keine Werbung und kein Tracking und sendet keine Daten über dich. Fortschritt und Fotos bleiben auf deinem Gerät oder in dessen System-Backup, sofern du sie nicht teilst oder exportierst.
about-credits-title = Mitwirkende
about-credits = Die verallgemeinerte zyklische Verschiebung stammt von Jeffrey Uhlmann, aus seinem Fachartikel „Software Adaptation and Generalization of Physically-Constrained Games“. Die Schriften sind Manrope von Mikhail Sharanda und Noto Sans, unter der SIL Open Font License. Dies ist Halfstep { $version }.
licences = Lizenzen
frame-times = Frame-Zeiten
frame-times-detail = Für Tester: So lange dauern Frames
frame-times-figures = Arbeit { $work } ms, max. { $worst_work } · Frame { $frame } ms, max. { $worst_frame }

cause-storage-full = der Speicher ist voll
cause-not-allowed = das System erlaubt es nicht
cause-no-file = die Datei existiert nicht
cause-not-a-file = das ist keine Datei
cause-empty = die Datei ist leer
cause-damaged = die Datei ist beschädigt
cause-cut-short = die Datei ist beschädigt, ihr Ende fehlt
cause-over-limit = das Limit von { $megabytes } MB ist überschritten
cause-over-gigabyte = die Datei überschreitet das Limit von 1 GB
cause-over-megapixels = das Limit von { $limit } Megapixeln ist überschritten
cause-not-a-picture = das ist kein JPEG-, PNG- oder WebP-Bild
cause-other-format = das Spiel kann { $format } nicht öffnen; nimm JPEG, PNG oder WebP
cause-rare-format = das ist eine seltene Art von { $format }; speichere das Bild neu als normales { $format }
cause-few-pixels = das Bild ist zu klein für so viele Kacheln
cause-photo-lost = das zugehörige Foto ist nicht mehr gespeichert
cause-too-plain = das Bild ist zu eintönig, alle Kacheln sehen gleich aus
cause-code-character = { $character } kommt in Codes nicht vor
cause-code-length = ein Code hat { $least } bis { $most } Buchstaben und Ziffern, nicht { $length }
cause-code-mistyped = im Code steckt ein Tippfehler
cause-code-newer = dieser Code braucht eine neuere Version des Spiels
cause-code-no-puzzle = zu diesem Code gibt es kein Rätsel
cause-code-absent = im Text steht kein Rätselcode; so sieht einer aus: 07QF-01K0-05BA
cause-challenge-long = die Züge des Duells überschreiten das Limit von { $limit } Zeichen
cause-challenge-garbled = die Züge des Duells sind unlesbar oder unvollständig
cause-challenge-illegal = Zug { $number } des Duells ist in diesem Rätsel nicht möglich
cause-challenge-unsolved = die Züge des Duells lösen das Rätsel nicht
cause-grade-small = das Brett ist zu klein für diese Stufe
cause-grade-none = für dieses Brett und diese Regeln gibt es kein Rätsel dieser Stufe
cause-backup-other = das ist kein Halfstep-Backup
cause-backup-newer = das Backup stammt aus einem neueren Halfstep; aktualisiere erst das Spiel
cause-backup-impossible = das Backup ist beschädigt, sein Fortschritt kann so nicht erspielt sein
cause-backup-photo = ein Foto darin ist beschädigt
cause-backup-zipped = die Datei ist gezippt; entpacke sie zuerst
cause-backup-no-room = der Spielstand wäre damit größer als das Limit von { $megabytes } MB
