### Translated by a model. No native speaker has checked it.

both = { $first } · { $next }
list = { $first }, { $next }
sentences = { $first } { $next }
numbered = { $number }. { $name }
named-figure = { $name } : { $figure }
count-of = { $count } sur { $total }
percent = { $number } %
fewer = Moins de { $things }
more = Plus de { $things }
weekday =
    { $weekday ->
        [1] Lundi
        [2] Mardi
        [3] Mercredi
        [4] Jeudi
        [5] Vendredi
        [6] Samedi
       *[7] Dimanche
    }
weekday-short =
    { $weekday ->
        [1] Lu
        [2] Ma
        [3] Me
        [4] Je
        [5] Ve
        [6] Sa
       *[7] Di
    }
month =
    { $month ->
        [1] janvier
        [2] février
        [3] mars
        [4] avril
        [5] mai
        [6] juin
        [7] juillet
        [8] août
        [9] septembre
        [10] octobre
        [11] novembre
       *[12] décembre
    }
day-of-month =
    { $day ->
        [1] 1er
       *[other] { $day }
    }
date-of-day = { weekday } { day-of-month } { month }
date-in-full = { day-of-month } { month } { $year }
date-of-month = { month } { $year }
moves =
    { $count ->
        [one] { $count } coup
       *[other] { $count } coups
    }
stars =
    { $count ->
        [one] { $count } étoile
       *[other] { $count } étoiles
    }
games =
    { $count ->
        [one] { $count } partie
       *[other] { $count } parties
    }
photos =
    { $count ->
        [one] { $count } photo
       *[other] { $count } photos
    }
records-count =
    { $count ->
        [one] { $count } résultat
       *[other] { $count } résultats
    }
unfinished-count =
    { $count ->
        [one] { $count } partie en cours
       *[other] { $count } parties en cours
    }
solved-count =
    { $count ->
        [one] { $count } résolu
       *[other] { $count } résolus
    }
streak =
    { $count ->
        [one] Série de { $count } jour
       *[other] Série de { $count } jours
    }
stars-of =
    { $count ->
        [one] { $count } étoile sur { $total }
       *[other] { $count } étoiles sur { $total }
    }
score = { $moves } en { $time }
score-hinted = { $moves } en { $time }, avec indices
kind-numbers = Nombres
kind-shades = Nuances
kind-plus = Plus
kind-cross = Croix
kind-tone = Ton
kind-wheel = Roue
kind-picture = Image
tiles-square = Carrés
tiles-hexagon = Hexagones
tiles-triangle = Triangles
frame-square = { $size }
frame-hexagon =
    { $count ->
        [one] { $count } hexagone
       *[other] { $count } hexagones
    }
frame-triangle =
    { $count ->
        [one] { $count } triangle
       *[other] { $count } triangles
    }
board-square = { $kind } { $frame }
board-tiled = { $kind }, { $frame }
rule-name =
    { $rule ->
        [whole] tuiles entières
        [half] demi-tuile
        [quarter] quart de tuile
        [free] arrêt libre
        [hole] avec un trou
       *[swap] échanges
    }
rule-glass = verre
grade-easy = Facile
grade-medium = Moyen
grade-hard = Difficile
grade-focus = Net d’abord
grade-focus-detail = Rendez chaque bande nette, puis triez les tuiles
grade-odd = Dernière paire
grade-odd-detail = Triez 3×3 nombres, puis échangez les deux derniers
grade-random = Hasard
grade-random-detail = Mélangé au hasard, donc parfois très dur
back = Retour
play = Jouer
continue = Continuer
start = Commencer
done = Terminé
share = Partager
delete = Supprimer
keep-it = Garder
dismiss = Masquer
earlier = Précédent
later = Suivant
undo = Annuler
redo = Rétablir
show-more = Voir plus
motto = Le taquin qui s’arrête entre les tuiles
continue-level = Reprendre le niveau { $number }
continue-daily = Reprendre le puzzle du jour
continue-game = Reprendre : { $name }
play-level = Jouer au niveau { $number }
play-new = Lancer une partie
journey = Voyage
daily = Quotidien
new-today = Nouveau
custom = Sur mesure
in-progress = En cours
your-rules = Vos règles
studio = Atelier
studio-detail = Créez
records = Résultats
settings = Réglages
how-it-works = Le principe
menu = Menu
goal = Modèle
peek = Dévoiler
goal-shown = Voici le modèle. Touchez le plateau pour revenir.
figure-moves = Coups
figure-par = Par
figure-time = Temps
tiles-right =
    { $count ->
        [one] { $count } juste sur { $total }
       *[other] { $count } justes sur { $total }
    }
fine-shift = { $amount } · lent
restart = Relancer
restarted = « Annuler » vous rend vos coups.
displaced = « Annuler » ramène à la partie précédente.
photo-gone = La photo a disparu : voici une autre image.
finding-puzzle = Recherche d’un puzzle
not-started = La partie n’a pas été lancée : { $cause }.
task-numbers = Remettez les nombres dans l’ordre.
task-shades = Placez les couleurs comme sur le modèle.
task-tone = Donnez le même gris à toutes les tuiles.
task-wheel = Placez les flèches comme sur le modèle.
task-picture = Reconstituez l’image.
means-swap = Faites glisser une tuile sur sa voisine.
means-sharpen = Rendez d’abord toutes les bandes nettes.
means-half-swap = Décaler une bande de trois d’une demi-tuile peut en échanger deux.
means-most-right = Trouvez le coup qui corrige le plus de tuiles.
almost =
    { $count ->
        [one] Presque ! { $count } tuile n’est pas tout à fait juste.
       *[other] Presque ! { $count } tuiles ne sont pas tout à fait justes.
    }
almost-astray = { almost } Revenir ne coûte rien.
go-back = Revenir
hint = Indice
show-move = Voir le coup
play-move = Jouer ce coup
play-to-end = Jouer jusqu’au bout
close = Fermer
stop = Arrêter
nudge-tiles = Regardez ces tuiles.
nudge-family = Amenez cette famille sous le verre.
nudge-wrong = Votre dernier coup était une erreur.
hint-cost-level = Voir le coup coûte la troisième étoile.
hint-cost = Si vous voyez le coup, votre temps ne compte pas.
hint-cost-challenge = Si vous voyez le coup, vous ne gagnerez pas le défi.
moves-to-go = Encore { moves }.
why-wins = Ce coup résout le puzzle.
why-takes-back = Annulez votre dernier coup.
why-corrects = C’était la bonne bande, mais pas la bonne distance.
why-gains =
    { $gain ->
        [one] Ce coup corrige { $gain } tuile de plus.
       *[other] Ce coup corrige { $gain } tuiles de plus.
    }
why-sharpens = Ce coup rend la bande nette.
why-prepares = Ce coup prépare la suite.
board-help = Pour faire glisser une bande, appuyez sur Maj et une flèche, ou utilisez les actions d’une tuile. Entrée lit ses bandes.
board-help-turn = D choisit la bande que suivent Haut et Bas.
tile-name = Rangée { $row }, tuile { $place }
tile-right = { $face }, à sa place
tile-wrong = { $face }, devrait être { $goal }
tile-near = { $face }, un peu floue
tiles-placed = { $count } sur { $total } en place.
tile-hidden = face cachée
face-real = { $real }
face-complex = { $real } { $sign } { $imaginary } i
face-hole = le trou
face-even = uniforme
face-light = trop claire, à { $value }
face-dark = trop sombre, à { $value }
face-arrow =
    { $degrees ->
        [one] { $degrees } degré, longueur { $length }
       *[other] { $degrees } degrés, longueur { $length }
    }
face-piece = pièce { $number }
face-blend = pièces { $first } et { $next }
face-blurred = floue
face-twice = deux fois floue
face-family = famille { $number }
faces = { $first } ; { $next }
line-name =
    { $line ->
        [row] Rangée { $number }
        [column] Colonne { $number }
       *[line] Bande { $number }
    }
line-holds = { $line } : { $faces }.
lines-glass = Verre : { $lines }.
lines-bolted = Boulons : { $lines }.
full-stop = { $words }.
way =
    { $way ->
        [left] vers la gauche
        [right] vers la droite
        [up] vers le haut
        [down] vers le bas
        [up-left] vers le haut à gauche
        [up-right] vers le haut à droite
        [down-left] vers le bas à gauche
       *[down-right] vers le bas à droite
    }
move-line =
    { $line ->
        [row] Déplacer la rangée { $number } { way }
        [column] Déplacer la colonne { $number } { way }
       *[line] Déplacer la bande { $number } { way }
    }
move-by = { $shift } de { $amount }.
picture-told = { $title }. { $scene }
scene-0 = Un village sur une falaise au couchant, vu de sous un citronnier.
scene-1 = Trois carpes tournent parmi les nénuphars.
scene-2 = Des montgolfières flottent au-dessus des champs au petit matin.
scene-3 = Un renard est assis parmi les bouleaux en automne.
scene-4 = Un phare domine une mer agitée, sous la lune.
scene-5 = Une fusée quitte une lune, devant une planète à anneaux.
scene-6 = Une tortue de mer glisse au-dessus des coraux.
scene-7 = Une route passe entre rochers rouges et cactus, sous un soleil énorme.
scene-8 = Une aurore boréale brille sur une cabane au bord d’un lac.
scene-9 = Des coquelicots et des tournesols dans un pichet bleu, près d’une fenêtre.
scene-10 = Un toucan est perché sur une branche dans la jungle.
scene-11 = Le mont Fuji et une pagode, à travers les cerisiers en fleur.
scene-12 = Un train à vapeur franchit un haut pont en montagne.
scene-13 = Une girafe et deux éléphants se retrouvent à un point d’eau.
scene-14 = Un chat a pris le meilleur fauteuil de la bibliothèque.
scene-15 = Une grande roue, un chapiteau et un feu d’artifice à la nuit tombée.
scene-16 = Une chouette et son petit dans un vieil arbre, sous la pleine lune.
scene-17 = Une abeille vole parmi les fleurs d’été, devant son rayon de miel.
scene-18 = Un caméléon multicolore guette une libellule.
scene-19 = Des manchots sur la glace, tandis que passe une baleine.
scene-20 = Un navire toutes voiles dehors, précédé de dauphins.
scene-21 = Un sapin décoré sur une place, un soir de neige.
scene-22 = Un château sur une colline, avec un dragon tout près.
scene-23 = Un gâteau à quatre étages attend la fête.
scene-24 = Une baleine et son petit nagent sous un petit bateau au couchant.
scene-25 = Une fusée monte vers les étoiles, un chat roux à son hublot.
scene-26 = Un panda assis tient un bambou, devant un soleil rouge.
scene-27 = Un moulin domine des rangs de tulipes.
scene-28 = Une grenouille à petite couronne est assise sur un nénuphar.
scene-29 = Une théière ornée d’un oiseau bleu, près d’une tasse de thé et d’un gâteau.
scene-30 = Un flamant se tient sur une patte dans l’eau, près de son petit.
scene-31 = Un robot salue et montre une fleur en pot.
scene-32 = Un tigre se repose près d’un bassin de lotus à l’aube.
scene-33 = Une pieuvre a trouvé une perle, sous un bateau de pêche.
scene-34 = Un bonhomme de neige en haut-de-forme a un rouge-gorge sur le bras.
scene-35 = Un van au bord de la mer, une planche de surf sur le toit et un chien à la fenêtre.
scene-36 = Un paon déploie sa queue verte et bleue.
scene-37 = Une souris habite un champignon, et un escargot lui rend visite.
scene-38 = Une astronaute flotte au-dessus de la Terre et tend la main vers une étoile.
scene-39 = Une dragonne sur son or regarde la première flamme de son petit.
solved = Résolu
solved-with-help = Résolu avec de l’aide
win-news = { $title }. { $score }. { $verdict }
watch-again = Revoir
again = Rejouer
next-level = Niveau suivant
finish-chapter = Finir le chapitre
verdict-under-par = Mieux que le par de { $count } !
verdict-at-par = Pile le par.
verdict-over-par = Le par est de { $count }.
verdict-under-theirs = Mieux que votre adversaire, qui en a joué { $count } !
verdict-at-theirs = Égalité.
verdict-over-theirs = Votre adversaire en a joué { $count }.
verdict-hinted-level = Résolvez-le sans indice pour gagner plus d’étoiles.
verdict-hinted-challenge = Avec des indices, le défi ne compte pas.
verdict-given-up = Cela reste un échec.
verdict-streak =
    { $count ->
        [one] Votre série est de { $count } jour.
       *[other] Votre série est de { $count } jours.
    }
verdict-second-try = Seul le temps du premier essai compte.
verdict-best-yet = Votre meilleur temps.
verdict-best = Votre record est de { $best }.
share-win = Partager la victoire
as-result = Le résultat du jour
as-result-detail = Vos coups et votre série, sans l’image
as-film = Un film
as-film-detail = Vos coups, en GIF
as-challenge = Un défi
as-challenge-detail = Qui y arrivera en moins de coups ?
as-challenge-hinted = Seulement pour une victoire sans indice
making-film = Création du film
making-challenge = Création du défi
no-challenge-made = Le défi n’a pas été créé : { $cause }.
share-challenge = J’ai résolu ce puzzle Halfstep, { $board }, en { $moves }. Qui dit mieux ?
share-challenge-completed = Ce puzzle Halfstep, { $board }, se résout en { $moves }. Qui dit mieux ?
share-code =
    Essaie ce puzzle Halfstep, { $board }.
    Code { $code }
share-how-to-open = Pour y jouer, copie ce message, ouvre Halfstep et choisis { custom }, { code }, { paste }.
challenge = Défi
figure-to-beat = À battre
their-win = Sa victoire
paused = En pause
paused-at = En pause à { $time }
resume = Reprendre
new-game = Nouvelle partie
new-game-detail = Une autre du même genre
new-game-miss = Celle-ci comptera comme un échec
skip-level = Passer ce niveau
skip-level-detail = Il reste ouvert pour plus tard
previous-game = Partie précédente
copy-code = Copier le code
code-copied = Code copié.
code-copied-photo = Code copié, sans votre photo.
share-puzzle = Partager le puzzle
share-puzzle-detail = Envoyez son code à quelqu’un
unfinished-games = Parties en cours
unfinished-kept = Au moins les { $count } dernières sont gardées.
main-level = Niveau { $number }
side-level = { $road } { $number }
locked-level = Niveau { $number }, verrouillé
how-levels-open = Chaque niveau résolu ouvre les trois suivants.
paper-road = Les puzzles d’origine
paper-road-detail = Nombres, nuances et flèches
side-roads = Détours
side-roads-detail = D’autres puzzles, toujours ouverts
ending-of = Fin de « { $chapter } »
chapter-complete = Chapitre terminé
journeys-end = Fin du voyage
next-chapter = À suivre : { $chapter }
album = Album
album-empty = Chaque image résolue s’accroche ici.
daily-puzzle = Puzzle du jour
hidden-picture = Une image cachée
play-again = Rejouer
past-day = Un jour passé, hors de votre série
start-streak-any = Résolvez-en un pour lancer une série
start-streak = Résolvez-le pour lancer une série
past-days = Jours passés
past-days-remark = Jouez le jour de votre choix. Il compte pour la série s’il est résolu le jour même ou le lendemain.
day-number = Jour { $number }
custom-game = Partie sur mesure
last-game = Dernière partie
choose-picture = Choisir l’image
rows = rangées
columns = colonnes
tiles-a-side = tuiles par côté
scrambling-moves = coups de mélange
more-choices = Plus d’options
more-choices-detail = Actuellement : { $rule }
glass = Verre et boulons
glass-detail = Les tuiles ne deviennent nettes que sous le verre
choice-hole = Trou
choice-swap = Échange
choice-whole = Entière
choice-half = Demi
choice-quarter = Quart
choice-free = Libre
rule-gist =
    { $rule ->
        [whole] Les bandes avancent par tuiles entières, sans flou
        [half] Les bandes s’arrêtent à mi-tuile, et se floutent
        [quarter] Les bandes s’arrêtent à chaque quart de tuile
        [free] Les bandes s’arrêtent n’importe où
        [hole] Les tuiles glissent dans un trou
       *[swap] Deux tuiles voisines changent de place
    }
gist-blended =
    { $grade ->
        [easy] Peu de coups, faciles à voir
        [medium] Davantage de coups, faciles à voir
       *[hard] Il faut prévoir deux coups
    }
gist-plain =
    { $grade ->
        [easy] Un peu mélangé
        [medium] Bien mélangé
       *[hard] Très mélangé
    }
gist-glass = Se résout en { $least } ou { $most } coups
gist-impossible = Ce plateau n’a pas de tel puzzle
how-hard = Difficulté
code = Code
enter-code = Saisir un code
code-help = Chaque puzzle a un code. Il est dans son menu.
paste = Coller
erase = Effacer
not-quite = Pas tout à fait : { $cause }.
nothing-pasted = Rien n’a été collé : { $cause }.
no-puzzle-opened = Aucun puzzle n’a été ouvert : { $cause }.
lost-challenge = Ce lien est abîmé : { $cause }.
lost-challenge-advice = Vous pouvez quand même jouer au puzzle, sans le défi.
trials = Épreuves
trials-detail = Minimum de coups, à l’aveugle et sprint
choose-board = Choisir un plateau
trial-fewest = Minimum de coups
trial-fewest-detail = Sans chrono. Égalerez-vous le par ?
trial-fewest-rules = Il n’y a pas de chrono, et les coups annulés ne comptent pas. Réessayez à volonté. Votre record est gardé.
fewest-playing = Les coups annulés ne comptent pas.
figure-best = Record
figure-matched = Égalités
figure-beaten = Victoires
against-par = { $moves } (par : { $count })
trial-blind = À l’aveugle
trial-blind-detail = Étudiez le plateau, puis jouez face cachée
trial-blind-rules = Étudiez le plateau pendant que le chrono tourne. Dès votre premier coup, les tuiles sont cachées jusqu’à la victoire.
blind-study = Préparez tout. Votre premier coup cache les tuiles.
blind-playing = Les tuiles se dévoilent quand vous gagnez.
hide-tiles = Les retourner
give-up = Renoncer
gave-up = Cela compte comme un échec. Vous pouvez quand même finir.
blind-left = La partie quittée compte comme un échec.
given-up = Abandon
trial-rush = Sprint
trial-rush-detail = Un maximum en trois minutes
trial-rush-rules = Résolvez un maximum de puzzles en trois minutes. Ils se corsent, et il n’y a pas d’indices. En passer un coûte { $seconds } secondes.
figure-solved = Résolus
figure-left = Reste
figure-rushes = Sprints
skip-puzzle = Passer −{ $seconds } s
end-rush = Finir le sprint
end-rush-detail = Votre score actuel compte
rush-over =
    { $count ->
        [one] { $count } résolu
       *[other] { $count } résolus
    }
rush-best =
    { $count ->
        [one] { $count } résolu, votre record !
       *[other] { $count } résolus, votre record !
    }
latest-rushes = Derniers sprints
figure-stars = Étoiles
figure-streak = Série
figure-best-time = Meilleur temps
figure-fewest = Minimum de coups
figure-average = Moyenne sur { $count }
records-empty = Résolvez un puzzle, et vous pourrez le revoir ici.
latest-win = Votre dernière victoire
daily-puzzles = Puzzles du jour
custom-games = Parties sur mesure
scrambled-by = mélange en { moves }
best-time = record { $time }
chart-heading = Vos derniers temps
export = Enregistrer en tableau
export-detail = Tous vos résultats, pour un tableur (CSV)
making-table = Création du tableau
replays = Replays
replay = Replay
move-of = Coup { $number } sur { $total }
pause = Pause
play-back = Lecture
not-replayed = Impossible de revoir cette partie : ses coups sont endommagés.
delete-record = Supprimer le résultat
delete-record-question = Supprimer ce résultat ?
delete-record-detail = Son temps et son replay disparaissent. Vos étoiles et votre série restent.
pictures = Images
built-in = Images du jeu
your-photo = Votre photo
photo-stays = Elle reste sur cet appareil
photo-number = Photo { $number }
photos-full =
    { $count ->
        [one] Déjà { $count } photo : supprimez-en une pour en ajouter
       *[other] Déjà { $count } photos : supprimez-en une pour en ajouter
    }
delete-named = Supprimer { $name }
delete-photo = Supprimer cette photo ?
delete-photo-detail = Seule sa copie dans le jeu est supprimée. Ses puzzles auront une autre image.
not-deleted = Impossible de supprimer son fichier : { $cause }.
opening-photo = Ouverture de la photo
photo-not-opened = La photo n’a pas été ouverte : { $cause }.
drag-into-place = Faites-la glisser pour la cadrer
zoom = Zoom
use-photo = Utiliser la photo
keeping-photo = Enregistrement de la photo
photo-not-kept = La photo disparaîtra à la fermeture du jeu : { $cause }.
studio-help = Faites glisser l’image ou essayez un motif
studio-picture = Votre image
studio-swipe = Glisser
studio-wave = Vague
studio-shear = Pencher
studio-random = Hasard
strength = Intensité
apply = Appliquer
clear = Effacer
film = Film
save = Exporter
making-picture = Création de l’image
file-not-saved = Le fichier n’a pas été enregistré : { $cause }.
language = Langue
language-system = Celle du système
language-remark = Les traductions viennent d’un modèle d’IA, et aucun locuteur natif ne les a relues.
language-not-loaded = Impossible de charger cette langue : { $cause }.
settings-text-size = Taille du texte
text-size-system = Auto
settings-look = Apparence
theme-system = Système
theme-light = Clair
theme-dark = Sombre
reduce-motion = Réduire les animations
reduce-motion-detail = Les tuiles sautent à leur place
marks = Repères
marks-detail = Un point sur chaque tuile fausse
timer = Chronomètre
timer-detail = Afficher le temps dans chaque partie
grey-tiles = Tuiles grises
grey-tiles-detail = Nombres et nuances sans couleur
signs = Plus et moins
signs-detail = Les afficher sur les tuiles des puzzles Ton
sound = Son
haptics = Vibrations
click = Aimantation
click-detail = Si la bande s’arrête n’importe où, être proche suffit
arrows = Flèches
arrows-detail = Touchez une tuile, déplacez-la sans glisser
pitch = Note guide
pitch-detail = Une note monte quand la bande approche du but
settings-progress = Progression
more-settings = Autres réglages
save-backup = Créer une sauvegarde
save-backup-detail = Un seul fichier, avec vos photos
restore-backup = Restaurer une sauvegarde
restore-backup-detail = Elle s’ajoute à ce qui est là
making-backup = Création de la sauvegarde
reading-backup = Lecture de la sauvegarde
no-backup-made = La sauvegarde n’a pas été créée : { $cause }.
backup-not-opened = Rien n’a été restauré : { $cause }.
restored = Sauvegarde restaurée. Elle a ajouté { $things }.
restored-nothing = Sauvegarde restaurée. Elle n’avait rien de nouveau : ni étoile, ni résultat, ni partie, ni photo.
not-saved = La progression n’est pas enregistrée : { $cause }. Vous pouvez continuer à jouer.
save-newer = Votre progression vient d’un Halfstep plus récent. Elle reste intacte, mais cette version a la sienne.
save-loaded =
    { $loaded ->
        [previous] La dernière version intacte est chargée
        [part] Ce qui était lisible est chargé
       *[nothing] Le jeu repart de zéro
    }
save-unreadable = Impossible de lire votre progression : { $cause }. { save-loaded }.
save-damaged = Votre progression était endommagée. { save-loaded }, et le fichier endommagé est conservé.
about-lines-title = Les bandes
about-lines = Une bande est une rangée ou une colonne. Faites-en glisser une : ce qui sort d’un côté revient de l’autre. Arrêtez-la entre deux tuiles, elle devient floue. Ramenez-la, elle redevient nette.
about-glass-title = Verre et boulons
about-glass = Sur un plateau avec du verre, seul le verre peut s’arrêter entre deux tuiles. Les autres bandes avancent par tuiles entières. Une bande à boulons ne glisse jamais, mais celles qui la croisent peuvent déplacer ses tuiles.
about-families-title = Les familles
about-families = Les tuiles devenues floues ensemble forment une famille et portent la même marque. Amenez-les toutes sous le verre, puis faites-le glisser jusqu’à ce qu’elles soient nettes. Une famille de cinq doit être dans le bon ordre. Un « ! » rouge signale une tuile deux fois floue : annulez ce coup.
about-par-title = Le par
about-par = Le par est le nombre de coups à viser. Faire glisser la même bande plusieurs fois de suite compte pour un seul coup.
about-curve-title = Les maths
about-curve = Une courbe lisse passe par les nombres d’une bande. Quand la bande glisse, la courbe se déplace, et chaque tuile montre sa hauteur à cet endroit. La courbe garde sa forme : rien ne se perd. C’est pareil pour les images, car les couleurs sont aussi des nombres.
about-small-i-title = Le petit i
about-small-i = Sur une bande de 2, 4 ou 6 tuiles, un nombre flou a besoin d’une seconde partie, écrite avec un i. Elle disparaît quand la bande est nette.
about-keyboard-title = Au clavier
about-keyboard = Les flèches choisissent une tuile. Avec Maj, elles la font glisser, et Espace appuie dessus. Sur les hexagones et les triangles, D change la direction de Haut et Bas. U annule, Y rétablit, R relance, H donne un indice et M ouvre le menu. Tab et Entrée actionnent les boutons.
about-privacy-title = Confidentialité
about-privacy = Halfstep n’a ni compte, ni publicité, ni mesure d’audience, et n’envoie rien sur vous nulle part. Progression et photos restent sur votre appareil, ou dans sa sauvegarde système, sauf si vous les partagez ou les exportez.
about-credits-title = Crédits
about-credits = Le décalage circulaire généralisé est dû à Jeffrey Uhlmann, dans son article « Software Adaptation and Generalization of Physically-Constrained Games ». Les polices sont Manrope, de Mikhail Sharanda, et Noto Sans, sous SIL Open Font License. Ceci est Halfstep { $version }.
licences = Licences
frame-times = Temps de rendu
frame-times-detail = Pour les tests : le temps de rendu par image
frame-times-figures = calcul { $work } ms, pire { $worst_work } · image { $frame } ms, pire { $worst_frame }
cause-storage-full = le stockage est plein
cause-not-allowed = le système ne le permet pas
cause-no-file = ce fichier n’existe pas
cause-not-a-file = ce n’est pas un fichier
cause-empty = le fichier est vide
cause-damaged = le fichier est endommagé
cause-cut-short = le fichier est endommagé, il en manque la fin
cause-over-limit = la limite de { $megabytes } Mo est dépassée
cause-over-gigabyte = le fichier dépasse la limite de 1 Go
cause-over-megapixels = la limite de { $limit } mégapixels est dépassée
cause-not-a-picture = ce n’est pas une image JPEG, PNG ou WebP
cause-other-format = le jeu ne peut pas ouvrir le { $format } ; utilisez JPEG, PNG ou WebP
cause-rare-format = c’est un type rare de { $format } ; réenregistrez-le en { $format } ordinaire
cause-few-pixels = l’image est trop petite pour tant de tuiles
cause-photo-lost = sa photo n’est plus enregistrée
cause-too-plain = l’image est trop unie, toutes ses tuiles se ressemblent
cause-code-character = un code ne contient jamais { $character }
cause-code-length = un code a de { $least } à { $most } lettres et chiffres, pas { $length }
cause-code-mistyped = le code contient une faute de frappe
cause-code-newer = ce code demande une version plus récente du jeu
cause-code-no-puzzle = aucun puzzle n’a ce code
cause-code-absent = le texte ne contient aucun code de puzzle, tel que 07QF-01K0-05BA
cause-challenge-long = les coups du défi dépassent la limite de { $limit } caractères
cause-challenge-garbled = les coups du défi sont illisibles ou tronqués
cause-challenge-illegal = le coup { $number } du défi est impossible sur son puzzle
cause-challenge-unsolved = les coups du défi ne résolvent pas son puzzle
cause-grade-small = le plateau est trop petit pour cette difficulté
cause-grade-none = ce plateau et ces règles n’ont aucun puzzle de cette difficulté
cause-backup-other = ce n’est pas une sauvegarde Halfstep
cause-backup-newer = le fichier vient d’un Halfstep plus récent ; mettez d’abord le jeu à jour
cause-backup-impossible = le fichier est endommagé, il contient une progression impossible en jouant
cause-backup-photo = une de ses photos est endommagée
cause-backup-zipped = le fichier est compressé ; décompressez-le d’abord
cause-backup-no-room = la progression dépasserait la limite de { $megabytes } Mo
