### Translated by a model. No native speaker has checked it.

chapter-balloons = Unscharf und scharf
ending-balloons = Ab hier bleibt das Ziel verdeckt, bis du gewinnst.
level-balloons = Ballons
lesson-balloons = Schieb die unscharfe Zeile, bis sie scharf ist.
level-steam-train = Dampflok
lesson-steam-train = Auch Spalten lassen sich schieben.
level-autumn-fox = Herbstfuchs
lesson-autumn-fox = Zwei Linien sind unscharf. Welche liegt oben?
lesson-into-the-glass = Bring die unscharfen Kacheln ins Glas.

chapter-break-and-mend = Kaputt und ganz
ending-break-and-mend = Was du verschiebst, kannst du zurückschieben.

chapter-make-room = Schrauben
ending-make-room = Eine freie Linie kann jede Kachel befördern.
lesson-make-room = Linien mit Schrauben bewegen sich nie.

chapter-two-families = Zwei Familien
ending-two-families = Ist eine Familie scharf, hat die andere Platz.
lesson-two-families = Kacheln mit gleichem Zeichen sind eine Familie.

chapter-seven-cells = Sechsecke
ending-seven-cells = Mehr Richtungen, mehr Wege ans Ziel.
lesson-seven-cells = Sechsecke gleiten in drei Richtungen.

chapter-five-in-a-row = Fünf in Folge
ending-five-in-a-row = Bei dreien ist die Reihenfolge egal. Bei fünf nicht.
lesson-five-in-a-row = Eine Fünferfamilie muss ihre Reihenfolge behalten.

chapter-turning-over = Dreiecke
ending-turning-over = Steht eine Kachel kopf? Einmal weiterschieben dreht sie um.
lesson-turning-over = Dreiecke drehen sich beim Schieben um.

chapter-a-quarter = Feiner schieben
ending-a-quarter = Du hast alle vierzig gefunden. Jeden Tag wartet ein neues Rätsel.
lesson-a-quarter = Dieses Glas hält bei jeder Viertelkachel an.
lesson-no-stops = Dieses Glas hält überall.

chapter-the-impossible = Zahlen
level-the-impossible = Das Unmögliche
lesson-the-impossible = Nur 8 und 9 tauschen? Schieb um eine halbe Kachel.
level-in-between = Dazwischen
lesson-in-between = Unscharfe Zahlen haben Kommastellen.
level-wide-open = Weit offen
level-half-and-half = Halb und halb
lesson-half-and-half = Schieben um eine halbe Kachel kann zwei Zahlen tauschen.
level-stray = Ausreißer

chapter-sundown = Farbtöne
level-sundown = Abendsonne
level-the-plus = Das Plus
lesson-the-plus = Gleiche Kacheln dürfen die Plätze tauschen.
level-the-cross = Das Kreuz
level-morning-fog = Morgennebel
level-beeswax = Bienenwachs

chapter-even-out = Hell und Dunkel
level-even-out = Ausgleich
lesson-even-out = Mach alle Kacheln gleich grau.
level-plus-and-minus = Plus und Minus
lesson-plus-and-minus = Plus und Minus sehen gleich grau aus.
level-ripples = Wellenspiel
level-odd-tile-out = Querströmung
level-let-go = Loslassen
lesson-let-go = Diese Linie hält überall an.

chapter-colour-wheel = Pfeile im Kreis
level-colour-wheel = Farbrad
lesson-colour-wheel = Lass jeden Pfeil von der Mitte wegzeigen.
level-spokes = Speichen
level-pinwheel = Windrädchen
level-weathervane = Wetterhahn
level-sundial = Sonnenuhr

chapter-koi = Mehr Bilder
level-koi = Koi
level-savanna = Savanne
level-lighthouse = Leuchtturm
level-desert = Wüste
level-honeybee = Honigbiene
level-night-owl = Nachteule
level-galleon = Galeone
level-chameleon = Chamäleon
level-library-cat = Bücherkatze
level-winter-tree = Winterbaum
level-ringed-planet = Ringplanet
level-safe-harbour = Sicherer Hafen
level-coral-reef = Korallenriff
level-northern-lights = Nordlicht
level-sunflowers = Sonnenblumen
level-funfair = Jahrmarkt
level-castle = Burg
level-penguins = Pinguine

chapter-untangle = Der lange Weg
level-untangle = Entwirrt
level-honeycomb = Wabe
level-pyramid = Pyramide
level-twenty-five = Fünf mal fünf
level-second-part = Zweiter Teil
lesson-second-part = In einer Viererlinie bekommen unscharfe Zahlen ein i.
level-sail = Segel
level-still-cells = Stille Zellen
level-four-by-four = Vier mal vier
level-embers = Glut
level-lanterns = Laternen

chapter-there-and-back = Kleine Umwege
level-there-and-back = Hin und zurück
lesson-there-and-back = Schieb eine Linie beiseite und später zurück.
level-sidestep = Seitschritt
level-crows-nest = Krähennest
level-peacock = Pfau
level-side-door = Hintertür
level-tight-corner = In der Klemme
level-owls-riddle = Eulenrätsel

chapter-double-exposure = Tiefes Wasser
level-double-exposure = Doppelt belichtet
lesson-double-exposure = Mach erst jede Linie scharf. Sortiere dann.
level-clear-then-count = Klären und zählen
level-big-wheel = Riesenrad
level-odd-one = Das Restpaar
lesson-odd-one = Erst sortieren. Schieben um eine halbe Kachel tauscht zwei.
level-odd-column = Paar in der Spalte
level-odd-corner = Paar in der Ecke
level-party-cake = Festtorte

chapter-hairline = Stufenlos
level-hairline = Haaresbreite
lesson-hairline = Zieh den Finger von der Linie weg, dann gleitet sie langsam.
level-toucan = Tukan
level-afterglow = Abendrot
level-daybreak = Tagesanbruch
level-summit = Der Gipfel

chapter-one-tap = Die Lücke
level-one-tap = Einmal tippen
lesson-one-tap = Tippe auf die 8.
level-all-together = Alle zusammen
lesson-all-together = Einmal tippen kann mehrere Kacheln bewegen.
level-harbour = Hafen
level-round-the-corner = Um die Ecke
level-tight-squeeze = Engpass
level-fifteen = Fünfzehn

chapter-trading-places = Tauschen
level-trading-places = Platztausch
lesson-trading-places = Schieb eine Kachel auf ihre Nachbarin.
level-musical-chairs = Stuhltanz
level-patchwork = Patchwork

chapter-off-the-edge = Rundherum
level-off-the-edge = Über den Rand
lesson-off-the-edge = Was links hinausgeht, kommt rechts zurück.
level-up-and-over = Drunter und drüber
level-crossroads = Kreuzung
level-long-way-round = Der lange Weg
level-koi-pond = Koiteich
level-sixteen = Sechzehn
level-planets = Planeten
level-carousel = Karussell

chapter-greyscale = Raues Gelände
level-greyscale = Graustufen
level-whole-and-half = Ganz und halb
level-sleight-of-hand = Zaubertrick
level-big-plus = Großes Plus
level-dusk = Dämmerung
level-saltire = Andreaskreuz
level-compass = Kompass
level-marks-the-spot = Schatzkarte
level-aurora = Polarlicht
level-still-life = Stillleben
level-ribbon = Schleife
level-rose-window = Fensterrose
level-prism = Prisma
level-imaginary = Imaginär
level-kaleidoscope = Kaleidoskop

chapter-two-ripples = Bewegte See
level-two-ripples = Zwei Wellen
level-quarter-tone = Viertelton
level-still-water = Stilles Wasser
level-many-roads = Viele Wege
level-low-tide = Ebbe
level-undertow = Sog
level-overtones = Obertöne
level-dead-calm = Flaute

chapter-fine-tuning = Weites Land
level-fine-tuning = Feinschliff
level-by-ear = Nach Gehör
level-watermark = Wasserspur
level-decimals = Kommazahlen
level-whisper = Flüstern
level-stained-glass = Buntglas
level-mount-fuji = Fuji

picture-0 = Hafen
picture-1 = Koiteich
picture-2 = Ballons
picture-3 = Herbstfuchs
picture-4 = Leuchtturm
picture-5 = Planeten
picture-6 = Korallenriff
picture-7 = Wüste
picture-8 = Polarlicht
picture-9 = Stillleben
picture-10 = Tukan
picture-11 = Fuji
picture-12 = Dampflok
picture-13 = Savanne
picture-14 = Bücherkatze
picture-15 = Jahrmarkt
picture-16 = Nachteule
picture-17 = Honigbiene
picture-18 = Chamäleon
picture-19 = Pinguine
picture-20 = Galeone
picture-21 = Winterbaum
picture-22 = Burg
picture-23 = Festtorte
picture-24 = Wal
picture-25 = Rakete
picture-26 = Panda
picture-27 = Windmühle
picture-28 = Frosch
picture-29 = Teekanne
picture-30 = Flamingo
picture-31 = Roboter
picture-32 = Tiger
picture-33 = Krake
picture-34 = Schneemann
picture-35 = Campingbus
picture-36 = Pfau
picture-37 = Pilzhaus
picture-38 = Astronaut
picture-39 = Drache
