### Translated by a model. No native speaker has checked it.

chapter-balloons = Flou et net
ending-balloons = À partir d’ici, le modèle reste caché jusqu’à la victoire.
level-balloons = Ballons
lesson-balloons = Faites glisser la rangée floue pour la rendre nette.
level-steam-train = Train à vapeur
lesson-steam-train = Les colonnes glissent aussi.
level-autumn-fox = Renard d’automne
lesson-autumn-fox = Deux bandes sont floues. Laquelle est dessus ?
lesson-into-the-glass = Amenez les tuiles floues sous le verre.

chapter-break-and-mend = Défaire et refaire
ending-break-and-mend = Ce que vous défaites, vous pouvez le refaire.

chapter-make-room = Boulons
ending-make-room = Une seule bande libre peut tout transporter.
lesson-make-room = Les bandes à boulons ne glissent jamais.

chapter-two-families = Deux familles
ending-two-families = Une famille nette laisse la place à l’autre.
lesson-two-families = Les tuiles de même marque forment une famille.

chapter-seven-cells = Hexagones
ending-seven-cells = Davantage de directions, davantage de chemins.
lesson-seven-cells = Les hexagones glissent dans trois directions.

chapter-five-in-a-row = Cinq à la suite
ending-five-in-a-row = À trois, peu importe l’ordre. À cinq, il compte.
lesson-five-in-a-row = Une famille de cinq doit garder son ordre.

chapter-turning-over = Triangles
ending-turning-over = À l’envers ? Un cran de plus, et la tuile se retourne.
lesson-turning-over = Les triangles se retournent en glissant.

chapter-a-quarter = Tout en finesse
ending-a-quarter = Vous avez trouvé les quarante. Un nouveau puzzle vous attend chaque jour.
lesson-a-quarter = Ce verre s’arrête à chaque quart de tuile.
lesson-no-stops = Ce verre s’arrête n’importe où.

chapter-the-impossible = Nombres
level-the-impossible = L’impossible
lesson-the-impossible = Pour n’échanger que 8 et 9, décalez d’une demi-tuile.
level-in-between = Entre-deux
lesson-in-between = Les nombres flous ont des décimales.
level-wide-open = Grand ouvert
level-half-and-half = Deux moitiés
lesson-half-and-half = Décaler d’une demi-tuile peut échanger deux nombres.
level-stray = Égarée

chapter-sundown = Nuances
level-sundown = Couchant
level-the-plus = Le plus
lesson-the-plus = Les tuiles identiques peuvent échanger leur place.
level-the-cross = La croix
level-morning-fog = Brume du matin
level-beeswax = Cire d’abeille

chapter-even-out = Clair-obscur
level-even-out = Égaliser
lesson-even-out = Donnez le même gris à toutes les tuiles.
level-plus-and-minus = Plus et moins
lesson-plus-and-minus = Plus et moins donnent le même gris.
level-ripples = Ondes
level-odd-tile-out = Courants croisés
level-let-go = Lâcher prise
lesson-let-go = Cette bande s’arrête n’importe où.

chapter-colour-wheel = Flèches tournantes
level-colour-wheel = Roue des couleurs
lesson-colour-wheel = Tournez chaque flèche vers l’extérieur.
level-spokes = Rayons
level-pinwheel = Moulinet
level-weathervane = Girouette
level-sundial = Cadran solaire

chapter-koi = Autres images
level-koi = Koï
level-savanna = Savane
level-lighthouse = Phare
level-desert = Désert
level-honeybee = Abeille
level-night-owl = Oiseau de nuit
level-galleon = Galion
level-chameleon = Caméléon
level-library-cat = Chat lecteur
level-winter-tree = Arbre d’hiver
level-ringed-planet = Planète à anneaux
level-safe-harbour = À bon port
level-coral-reef = Récif de corail
level-northern-lights = Lueurs boréales
level-sunflowers = Tournesols
level-funfair = Fête foraine
level-castle = Château
level-penguins = Manchots

chapter-untangle = Le long chemin
level-untangle = Démêlage
level-honeycomb = Rayon de miel
level-pyramid = Pyramide
level-twenty-five = Vingt-cinq
level-second-part = Seconde partie
lesson-second-part = Sur une bande de quatre, les nombres flous prennent un i.
level-sail = Voile
level-still-cells = Alvéoles calmes
level-four-by-four = Quatre sur quatre
level-embers = Braises
level-lanterns = Lanternes

chapter-there-and-back = Écart et retour
level-there-and-back = Aller-retour
lesson-there-and-back = Écartez une bande, puis remettez-la plus tard.
level-sidestep = Pas de côté
level-crows-nest = La vigie
level-peacock = Paon
level-side-door = Porte dérobée
level-tight-corner = Virage serré
level-owls-riddle = Énigme du hibou

chapter-double-exposure = Eaux profondes
level-double-exposure = Double exposition
lesson-double-exposure = Rendez chaque bande nette, puis triez.
level-clear-then-count = Nettoyer, compter
level-big-wheel = Grande roue
level-odd-one = L’intrus
lesson-odd-one = Triez d’abord. Un décalage d’une demi-tuile échange les deux dernières.
level-odd-column = Intrus en colonne
level-odd-corner = Intrus au coin
level-party-cake = Gâteau de fête

chapter-hairline = Arrêt libre
level-hairline = À un cheveu
lesson-hairline = Éloignez le doigt de la bande pour la ralentir.
level-toucan = Toucan
level-afterglow = Dernière lueur
level-daybreak = Point du jour
level-summit = Le sommet

chapter-one-tap = Le trou
level-one-tap = Un seul geste
lesson-one-tap = Touchez le 8.
level-all-together = Toutes ensemble
lesson-all-together = Un seul geste peut déplacer plusieurs tuiles.
level-harbour = Port
level-round-the-corner = Au tournant
level-tight-squeeze = À l’étroit
level-fifteen = Quinze

chapter-trading-places = Échanges
level-trading-places = Chacun sa place
lesson-trading-places = Faites glisser une tuile sur sa voisine.
level-musical-chairs = Chaises musicales
level-patchwork = Patchwork

chapter-off-the-edge = En boucle
level-off-the-edge = Par-dessus bord
lesson-off-the-edge = Ce qui sort d’un côté revient de l’autre.
level-up-and-over = Par le haut
level-crossroads = Carrefour
level-long-way-round = Le grand tour
level-koi-pond = Bassin aux koïs
level-sixteen = Seize
level-planets = Planètes
level-carousel = Manège

chapter-greyscale = Terrain accidenté
level-greyscale = Niveaux de gris
level-whole-and-half = Entier et demi
level-sleight-of-hand = Passe-passe
level-big-plus = Grand plus
level-dusk = Crépuscule
level-saltire = Sautoir
level-compass = Boussole
level-marks-the-spot = Ici, le trésor
level-aurora = Aurore
level-still-life = Nature morte
level-ribbon = Ruban
level-rose-window = Rosace
level-prism = Prisme
level-imaginary = Imaginaire
level-kaleidoscope = Kaléidoscope

chapter-two-ripples = Eaux troubles
level-two-ripples = Deux ondes
level-quarter-tone = Quart de ton
level-still-water = Eau dormante
level-many-roads = Tous les chemins
level-low-tide = Marée basse
level-undertow = Lame de fond
level-overtones = Harmoniques
level-dead-calm = Calme plat

chapter-fine-tuning = Rase campagne
level-fine-tuning = Réglage fin
level-by-ear = À l’oreille
level-watermark = Filigrane
level-decimals = Décimales
level-whisper = Murmure
level-stained-glass = Vitrail
level-mount-fuji = Mont Fuji

picture-0 = Port
picture-1 = Bassin aux koïs
picture-2 = Ballons
picture-3 = Renard d’automne
picture-4 = Phare
picture-5 = Planètes
picture-6 = Récif de corail
picture-7 = Désert
picture-8 = Aurore
picture-9 = Nature morte
picture-10 = Toucan
picture-11 = Mont Fuji
picture-12 = Train à vapeur
picture-13 = Savane
picture-14 = Chat lecteur
picture-15 = Fête foraine
picture-16 = Oiseau de nuit
picture-17 = Abeille
picture-18 = Caméléon
picture-19 = Manchots
picture-20 = Galion
picture-21 = Arbre d’hiver
picture-22 = Château
picture-23 = Gâteau de fête
picture-24 = Baleine
picture-25 = Fusée
picture-26 = Panda
picture-27 = Moulin
picture-28 = Grenouille
picture-29 = Théière
picture-30 = Flamant rose
picture-31 = Robot
picture-32 = Tigre
picture-33 = Pieuvre
picture-34 = Bonhomme de neige
picture-35 = Camping-car
picture-36 = Paon
picture-37 = Champignon
picture-38 = Astronaute
picture-39 = Dragon
