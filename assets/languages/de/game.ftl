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
        [whole] ganze Schritte
        [half] Halbschritte
        [quarter] Viertelschritte
        [free] freie Schritte
        [hole] mit Lücke
       *[swap] Tauschen
    }
rule-glass = Glas
grade-easy = Leicht
grade-medium = Mittel
grade-hard = Schwer
grade-focus = Fokus
grade-odd = Restpaar
grade-random = Zufall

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

motto = Das Schiebepuzzle, das zwischen den Kacheln hält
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
fine-shift = { $amount } · fein
restart = Neustart
restarted = Alles auf Anfang. „Zug zurück“ holt deine Züge wieder.
displaced = Das ist eine neue Partie. „Zug zurück“ führt zur vorigen.
photo-gone = Das Foto dieser Partie fehlt. Es geht mit einem Bild aus dem Spiel weiter.
finding-puzzle = Faires Rätsel wird gesucht
not-started = Die Partie wurde nicht gestartet: { $cause }.
task-numbers = Ordne die Zahlen.
task-shades = Ordne die Farbtöne wie im Ziel.
task-tone = Gleiche helle Sonnen und dunkle Monde aus.
task-wheel = Gib jedem Pfeil die richtige Richtung und Länge.
task-picture = Setze das Bild zusammen.
task-focus = Stell jede unscharfe Reihe scharf, und zwar dort, wo es am meisten hilft. Sortiere dann in ganzen Schritten.
task-odd = Sortiere in ganzen Schritten. Ein Halbschritt tauscht zwei von drei Werten mit gleichem Abstand.
means-hole = Schieb Kacheln in die Lücke.
means-swap = Wische, um Nachbarn zu tauschen.
means-wrap = Schieb eine Reihe, und sie läuft im Kreis.
means-half-swap = In einer Dreierreihe kann ein Halbschritt zwei Kacheln tauschen.
means-strays = Manchmal muss erst ein ganzer Schritt Ausreißer in ihre Reihe zurückholen.
means-dots = Punkte zeigen falsche Kacheln: Schieb eine Reihe mit Punkten, bis Haken erscheinen.
means-most-right = Schieb die Reihe, die am meisten Kacheln richtig stellt.
held-picture = Nirgends Haken? Schieb zurück und probier eine andere Reihe.
held-values = Schieb die Rauten in die Ringe. Nirgends Haken? Schieb zurück und probier eine andere Reihe.
almost =
    { $count ->
        [one] Sieht gelöst aus, aber { $count } Kachel stimmt nicht ganz.
       *[other] Sieht gelöst aus, aber { $count } Kacheln stimmen nicht ganz.
    }
almost-on-track = { almost } Du bist auf dem richtigen Weg.
almost-astray = { almost } Zurück auf den richtigen Weg? Kostet nichts.
go-back = Umkehren

hint = Tipp
show-move = Zug zeigen
play-move = Zug ausführen
play-to-end = Zu Ende spielen
close = Schließen
stop = Stopp
nudge-tiles = Sieh dir diese Kacheln an.
nudge-family = Diese gehören zusammen ins Glas.
nudge-wrong = Dein letzter Zug ging daneben.
hint-cost-level = Den Zug zu sehen kostet den dritten Stern.
hint-cost = Siehst du den Zug, zählt die Zeit nicht.
hint-cost-challenge = Siehst du den Zug, gewinnst du das Duell nicht.
moves-to-go = Noch { moves }.
this-line =
    { $line ->
        [row] Diese Zeile
        [column] Diese Spalte
        [move] Dieser Zug
       *[line] Diese Reihe
    }
more-right =
    { $gain ->
        [one] stimmt { $gain } Kachel mehr
       *[other] stimmen { $gain } Kacheln mehr
    }
why-wins = { this-line } fehlt noch, dann ist das Rätsel gelöst.
why-takes-back = Nimm deinen letzten Zug zurück: Er führte vom Ziel weg.
why-corrects = Bei deinem letzten Zug stimmte die Reihe, aber nicht die Strecke.
why-last-whole = { this-line } war zuletzt dran, in ganzen Schritten, also ohne Unschärfe. Schieb zurück, dann { more-right }.
why-last = { this-line } war zuletzt dran: Schieb zurück, dann { more-right }.
why-gains = Nach diesem Zug { more-right }.
why-focuses = { this-line } wird scharf. Sortieren kannst du die Kacheln danach.
why-prepares =
    { $later ->
        [one] Das bringt noch nichts, aber { $later } Zug später { more-right }.
       *[other] Das bringt noch nichts, aber { $later } Züge später { more-right }.
    }

board-help = Das Brett, Zeile für Zeile. Wähle eine Kachel. Die Tasten nach dem Brett bewegen dann ihre Reihen.
tile-name = Zeile { $row }, Kachel { $place }
tile-right = { $face }, richtig
tile-wrong = { $face }, falsch, richtig wäre { $goal }
tile-hidden = verdeckt
face-real = { $real }
face-complex = { $real } { $sign } { $imaginary } i
face-hole = die Lücke
face-even = ausgeglichen
face-light = zu hell mit { $value }
face-dark = zu dunkel mit { $value }
face-arrow = { $degrees } Grad, Länge { $length }
face-piece = Teil { $number }
face-blend = eine Mischung der Teile { $first } und { $next }
faces = { $first }; { $next }
line-name =
    { $line ->
        [row] Zeile { $number }
        [column] Spalte { $number }
       *[line] Reihe { $number }
    }
line-holds = { $line }: { $faces }. { $tally }.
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
       *[line] Schieb Reihe { $number } { way }
    }
move-by = { $shift }, um { $amount }.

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
verdict-under-solver = Der Computer braucht { $count }. Du bist besser!
verdict-at-solver = Der Computer kennt keinen kürzeren Weg.
verdict-over-solver = Der Computer braucht { $count }.
verdict-under-theirs = Du hast die Vorgabe von { $count } unterboten!
verdict-at-theirs = Gleichstand.
verdict-over-theirs = Die Vorgabe war { $count }.
verdict-hinted-level = Ohne Tipps gibt es mehr Sterne.
verdict-hinted-challenge = Mit Tipps zählt der Sieg im Duell nicht.
verdict-given-up = Es bleibt ein Fehlversuch.
verdict-streak =
    { $count ->
        [one] Deine Serie: { $count } Tag.
       *[other] Deine Serie: { $count } Tage.
    }
verdict-second-try = Beim zweiten Versuch zählt die Zeit nicht.
verdict-best-yet = Deine neue Bestzeit.
verdict-best = Deine Bestzeit ist { $best }.

share-win = Erfolg teilen
as-result = Heutiges Ergebnis
as-result-detail = Deine Züge, Zeit und Serie
as-film = Als Film
as-film-detail = Deine Züge als Endlos-GIF
as-challenge = Als Duell
as-challenge-detail = Ein Link mit deiner Zugzahl als Vorgabe
as-challenge-hinted = Nur für Lösungen ohne Tipps
making-film = Film wird erstellt
making-challenge = Duell wird erstellt
no-challenge-made = Das Duell wurde nicht erstellt: { $cause }.
share-challenge = Ich habe dieses Halfstep-Rätsel gelöst ({ $board }): { $moves }. Schaffst du es mit weniger?
share-challenge-completed = Dieses Halfstep-Rätsel ({ $board }) ist lösbar: { $moves }. Schaffst du es mit weniger?
share-code =
    Probier dieses Halfstep-Rätsel: { $board }.
    Code { $code }
share-daily =
    Halfstep, { $date }: { $board }
    { $score }
    Code { $code }
challenge = Duell
figure-to-beat = Vorgabe
their-win = Andere Lösung

paused = Pausiert
paused-at = Pausiert bei { $time }
resume = Fortsetzen
new-game = Neue Partie
new-game-detail = Genauso, nur neu gemischt
new-game-miss = Diese zählt dann als Fehlversuch
skip-level = Level überspringen
skip-level-detail = Es bleibt für später offen
previous-game = Vorige Partie
copy-code = Code kopieren
code-copied = Code kopiert.
code-copied-photo = Code kopiert. Er mischt ein Bild aus dem Spiel auf dieselbe Weise.
share-puzzle = Rätsel teilen
share-puzzle-detail = Schick jemandem den Code
unfinished-games = Offene Partien
unfinished-kept = Mindestens die letzten { $count } bleiben erhalten.

main-level = Level { $number }
side-level = { $road } { $number }
locked-level = { $number }, gesperrt
how-levels-open = Jedes gelöste Level öffnet die nächsten drei.
side-roads = Nebenwege: immer offen, nie Pflicht
ending-of = Abschluss von „{ $chapter }“
chapter-complete = Kapitel geschafft
journeys-end = Ende der Reise
next-chapter = Es folgt: { $chapter }

daily-puzzle = Tagesrätsel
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
glass-detail = Nur Glas mischt: Du brauchst einen Plan
choice-wrap = Umlauf
choice-hole = Lücke
choice-swap = Tausch
choice-whole = Ganz
choice-half = Halb
choice-quarter = Viertel
choice-free = Frei
rule-gist =
    { $rule ->
        [whole] Reihen laufen im Kreis, Kachel für Kachel
        [free] Reihen halten überall, Kacheln verschwimmen
        [hole] Kacheln gleiten in eine Lücke
        [swap] Nachbarn tauschen die Plätze
       *[other] Reihen halten zwischen Kacheln, die verschwimmen
    }
gist-blended =
    { $grade ->
        [easy] Wenige Züge, alle gut zu sehen
        [medium] Mehr Züge, alle gut zu sehen
        [hard] Mit Falle: Denk zwei Züge voraus
        [focus] Erst scharf stellen, dann sortieren
       *[odd] Erst sortieren, dann die letzten zwei tauschen
    }
gist-plain =
    { $grade ->
        [easy] Kurz gemischt
        [medium] Länger gemischt
       *[hard] Gründlich gemischt
    }
gist-glass = In { $least } oder { $most } Zügen lösbar
gist-impossible = Auf diesem Brett gibt es kein solches Rätsel
gist-random = Zufällig gemischt, ohne Gewähr

code = Code
enter-code = Code eingeben
code-help = Ein Code ergibt auf jedem Gerät dasselbe Rätsel. Du findest ihn im Menü der Partie.
paste = Einfügen
erase = Löschen
not-quite = Nicht ganz: { $cause }.
nothing-pasted = Nichts eingefügt: { $cause }.
no-puzzle-opened = Kein Rätsel geöffnet: { $cause }.

trials = Prüfungen
trials-detail = Kürzester Weg, Blind und Sprint
choose-board = Brett wählen
trial-fewest = Kürzester Weg
trial-fewest-detail = Ohne Uhr. Hältst du mit dem Computer mit?
trial-fewest-rules = Es läuft keine Uhr, „Zug zurück“ und „Neustart“ kosten nichts. Nur die Züge deiner Lösung zählen, gemessen am kürzesten Weg, den der Computer kennt. Versuch es, sooft du willst: Dein Rekord bleibt.
fewest-playing = Probier in Ruhe. Nur die Züge deiner Lösung zählen.
figure-solver = Computer
figure-best = Rekord
figure-matched = Gleichauf
figure-beaten = Besser
against-solver = { $moves }, Computer: { $count }
trial-blind = Blind
trial-blind-detail = Präg dir das Brett ein und löse es verdeckt
trial-blind-rules = Sieh dir das Brett an, solange du willst, doch die Uhr läuft. Mit deinem ersten Zug werden die Kacheln verdeckt. Die Reihen gleiten in ganzen Schritten. Ist alles gelöst, werden die Kacheln wieder aufgedeckt.
blind-study = Plane jetzt alle Züge. Sobald du beginnst, werden die Kacheln verdeckt.
blind-playing = Die Kacheln werden aufgedeckt, wenn alle am Platz sind.
hide-tiles = Verdecken
give-up = Aufgeben
gave-up = Das zählt als Fehlversuch. Du kannst trotzdem zu Ende spielen.
blind-left = Die verlassene Partie zählt als Fehlversuch.
given-up = Aufgegeben
trial-rush = Sprint
trial-rush-detail = So viele wie möglich in drei Minuten
trial-rush-rules = Löse in drei Minuten so viele Rätsel wie möglich. Sie werden schwerer, es gibt keine Tipps, und Auslassen kostet { $seconds } Sekunden. Die Uhr steht, solange das Brett nicht zu sehen ist.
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
records-empty = Löse ein Rätsel, dann findest du hier Zeiten, Schnitte und Replays.
records-journey = Sieh dir deine Level noch mal an
daily-puzzles = Tagesrätsel
records-daily = Tag für Tag
custom-games = Partien nach Maß
scrambled-by = { moves } zum Mischen
best-time = Bestzeit { $time }
chart-heading = Letzte Erstversuche ohne Tipps
export = Als Tabelle speichern
export-detail = Alle Ergebnisse als CSV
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
delete-photo-detail = Partien damit gehen mit einem Bild aus dem Spiel weiter. Gelöscht wird nur die Kopie im Spiel.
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
studio-shear = Schräge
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
timer-detail = Auch auf der Reise und in Tagesrätseln
grey-tiles = Graue Kacheln
grey-tiles-detail = Werte ohne Farbe, wie im Fachartikel
signs = Vorzeichen
signs-detail = Bei Tonwert; sie müssen nicht gleich sein
settings-feel = Spielgefühl
sound = Ton
sound-detail = Gleiten, Klicken und ein Akkord
haptics = Haptik
haptics-detail = Ein Impuls bei jedem Schritt
click = Einrasten
click-detail = Bei freien Schritten reicht knapp daneben
arrows = Pfeile
arrows-detail = Kachel antippen und ohne Wischen bewegen
pitch = Leitton
pitch-detail = Er steigt, je besser die Reihe passt
settings-progress = Fortschritt
save-backup = Backup speichern
save-backup-detail = Eine Datei, samt deinen Fotos
restore-backup = Backup laden
restore-backup-detail = Es ergänzt, was schon da ist

making-backup = Backup wird erstellt
reading-backup = Backup wird gelesen
no-backup-made = Kein Backup erstellt: { $cause }.
backup-not-opened = Das Backup wurde nicht geöffnet: { $cause }.
not-restored = Die Datei wurde nicht geladen: { $cause }.
restored = Backup geladen. Neu dabei: { $things }.
restored-nothing = Backup geladen. Es enthielt keine neuen Sterne, Ergebnisse, Partien oder Fotos.
not-saved = Dein Fortschritt wird nicht gespeichert: { $cause }. Du kannst weiterspielen.
save-newer = Dein Spielstand stammt aus einem neueren Halfstep und bleibt unberührt. Diese Version speichert getrennt.
save-loaded =
    { $loaded ->
        [previous] Der letzte intakte Stand wurde geladen
        [part] Was lesbar war, wurde geladen
       *[nothing] Das Spiel beginnt von vorn
    }
save-unreadable = Dein Spielstand ließ sich nicht lesen: { $cause }. { save-loaded }.
save-damaged = Dein Spielstand war beschädigt. { save-loaded }, und die beschädigte Datei bleibt erhalten.

about-curve-title = Eine Reihe ist eine Kurve
about-curve = Schieb oben eine Zeile. Durch ihre Zahlen läuft eine glatte Kurve. Du verschiebst diese Kurve, und jede Kachel zeigt deren Höhe an. Zwischen ganzen Schritten verschwimmen die Zahlen.
about-nothing-lost-title = Nichts geht verloren
about-nothing-lost = Die Kurve ändert nie ihre Form. Schiebst du zurück, ist jede Kachel wieder wie zuvor. Ein Bild verschwimmt genauso, Punkt für Punkt.
about-winning-title = So gewinnst du
about-winning = Jede falsche Kachel trägt einen Punkt. Wo sich unscharfe Reihen kreuzen, kann nur die zuletzt bewegte Haken zeigen. Schieb sie an ihren Platz, dann die nächste. Dieselbe Reihe mehrmals hintereinander zu schieben zählt als ein Zug.
about-small-i-title = Das kleine i
about-small-i = In einer Reihe aus 2, 4 oder 6 Kacheln braucht ein unscharfer Wert eine zweite Zahl, damit nichts verloren geht. Sie trägt ein i und verschwindet, sobald die Reihe scharf ist.
about-fingers-title = Mehrere Finger
about-fingers = In einer Partie kann jeder Finger eine eigene Reihe schieben, solange die Reihen parallel liegen.
about-keyboard-title = Mit der Tastatur
about-keyboard = Die Pfeiltasten wählen eine Kachel. Umschalt und Pfeil schieben sie, die Leertaste tippt sie an, und D legt Auf und Ab auf die andere Schräge. U nimmt einen Zug zurück, Y wiederholt ihn, R startet neu, H gibt einen Tipp und M öffnet das Menü. Mit Tab und Eingabe bedienst du alle Schaltflächen.
about-privacy-title = Datenschutz
about-privacy = Halfstep hat keine Konten, keine Werbung und kein Tracking und sendet keine Daten über dich. Fortschritt und Fotos bleiben auf deinem Gerät oder in dessen System-Backup, sofern du sie nicht teilst oder exportierst.
about-credits-title = Mitwirkende
about-credits = Die verallgemeinerte zyklische Verschiebung stammt von Jeffrey Uhlmann, aus seinem Fachartikel „Software Adaptation and Generalization of Physically-Constrained Games“. Die Schriften sind Manrope von Mikhail Sharanda und Noto Sans, unter der SIL Open Font License. Dies ist Halfstep { $version }.
licences = Lizenzen
licences-detail = Für das Spiel und seine Bestandteile
frame-times = Frame-Zeiten
frame-times-detail = Für Tester: So lange dauern Frames
frame-times-figures = Arbeit { $work } ms, max. { $worst_work } · Frame { $frame } ms, max. { $worst_frame }

cause-storage-full = der Speicher ist voll
cause-not-allowed = das System erlaubt es nicht
cause-no-file = die Datei existiert nicht
cause-not-a-file = das ist keine Datei
cause-empty = die Datei ist leer
cause-over-limit = das Limit von { $megabytes } MB ist überschritten
cause-over-gigabyte = die Datei überschreitet das Limit von 1 GB
cause-over-megapixels = das Limit von { $limit } Megapixeln ist überschritten
cause-not-a-picture = das ist kein JPEG-, PNG- oder WebP-Bild
cause-other-format = das Format { $format } wird nicht unterstützt; nimm JPEG, PNG oder WebP
cause-rare-format = diese Art von { $format } wird nicht unterstützt; speichere das Bild neu als normales { $format }
cause-picture-damaged = die { $format }-Datei ist beschädigt
cause-picture-cut = die { $format }-Datei ist beschädigt und unvollständig
cause-few-pixels = das Bild ist zu klein für so viele Kacheln
cause-photo-lost = das zugehörige Foto ist nicht mehr gespeichert
cause-too-plain = das Bild ist zu eintönig für ein Rätsel, alle Kacheln sehen gleich aus
cause-code-character = { $character } kommt in Codes nicht vor
cause-code-length = ein Code hat { $least } bis { $most } Buchstaben und Ziffern, nicht { $length }
cause-code-mistyped = im Code steckt ein Tippfehler
cause-code-newer = diese Art von Rätsel braucht eine neuere Version
cause-code-no-puzzle = Brett, Regel oder Mischtiefe des Codes passen zu keinem Rätsel
cause-code-absent = im Text steht kein Rätselcode; so sieht einer aus: 07QF-01K0-05BA
cause-challenge-long = die Züge des Duells überschreiten das Limit von { $limit } Zeichen
cause-challenge-garbled = die Züge des Duells sind unlesbar oder unvollständig
cause-challenge-illegal = Zug { $number } des Duells ist in diesem Rätsel nicht möglich
cause-challenge-unsolved = die Züge des Duells lösen das Rätsel nicht
cause-grade-small = das Brett ist zu klein für diese Stufe; wähle ein größeres
cause-grade-no-blend = für diese Stufe müssen Kacheln verschwimmen; wähle feinere Schritte
cause-grade-no-sort = bei Tonwert gibt es nichts zu sortieren, also auch nicht diese Stufe
cause-grade-no-odd = diese Stufe gibt es nur für Zahlen oder Farbtöne, auf einem Dreieck oder mit einer Seite von 3 und einer ungeraden
cause-grade-glass = mit Glas hat dieses Brett kein Rätsel dieser Stufe
cause-backup-other = das ist kein Halfstep-Backup
cause-backup-newer = das Backup stammt aus einem neueren Halfstep; aktualisiere erst das Spiel
cause-backup-cut = das Backup ist beschädigt und unvollständig
cause-backup-garbled = das Backup ist beschädigt, sein Text ist unlesbar
cause-backup-impossible = das Backup ist beschädigt, sein Fortschritt kann so nicht erspielt sein
cause-backup-photo = das Backup ist beschädigt, ein Foto darin ist unlesbar
cause-backup-zipped = die Datei ist gezippt; entpacke sie zuerst
cause-backup-no-room = der Spielstand wäre damit größer als das Limit von { $megabytes } MB
