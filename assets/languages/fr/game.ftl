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
        [whole] pas entiers
        [half] demi-pas
        [quarter] quarts de pas
        [free] pas libres
        [hole] avec un trou
       *[swap] échanges
    }
rule-glass = verre
grade-easy = Facile
grade-medium = Moyen
grade-hard = Difficile
grade-focus = Netteté
grade-odd = Intrus
grade-random = Hasard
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
fine-shift = { $amount } · précis
restart = Relancer
restarted = Retour au départ. « Annuler » vous rend vos coups.
displaced = Nouvelle partie. « Annuler » ramène à la précédente.
photo-gone = La photo de cette partie a disparu : une image du jeu la remplace.
finding-puzzle = Recherche d’un bon puzzle
not-started = La partie n’a pas été lancée : { $cause }.
task-numbers = Remettez les nombres dans l’ordre.
task-shades = Reproduisez les nuances du modèle.
task-tone = Égalisez soleils clairs et lunes sombres.
task-wheel = Ajustez le sens et la longueur de chaque flèche.
task-picture = Reconstituez l’image.
task-focus = Rendez nette chaque ligne floue, au cran le plus utile. Puis triez par pas entiers.
task-odd = Triez par pas entiers. Sur trois valeurs à écart égal, un demi-pas en échange deux.
means-hole = Glissez les tuiles dans le trou.
means-swap = Glissez pour échanger deux voisines.
means-wrap = Glissez une ligne : elle tourne en boucle.
means-half-swap = Un demi-pas peut échanger deux tuiles sur une ligne de trois.
means-strays = Il faut parfois un pas entier pour ramener d’abord les égarées sur leur ligne.
means-dots = Un point signale une tuile fausse : glissez sa ligne jusqu’à voir des coches.
means-most-right = Glissez la ligne qui corrige le plus de tuiles.
held-picture = Aucune coche nulle part ? Revenez, essayez une autre ligne.
held-values = Glissez les losanges dans les anneaux. Aucune coche nulle part ? Revenez, essayez une autre ligne.
almost =
    { $count ->
        [one] On le croirait résolu, mais { $count } tuile est un peu fausse.
       *[other] On le croirait résolu, mais { $count } tuiles sont un peu fausses.
    }
almost-on-track = { almost } Vous êtes sur la bonne voie.
almost-astray = { almost } Revenir sur la bonne voie ? C’est gratuit.
go-back = Revenir
hint = Indice
show-move = Voir le coup
play-move = Jouer ce coup
play-to-end = Jouer jusqu’au bout
close = Fermer
stop = Arrêter
nudge-tiles = Regardez ces tuiles.
nudge-family = Celles-ci vont ensemble dans le verre.
nudge-wrong = Votre dernier coup était une erreur.
hint-cost-level = Voir le coup coûte la troisième étoile.
hint-cost = Si vous voyez le coup, votre temps ne compte pas.
hint-cost-challenge = Si vous voyez le coup, vous ne gagnerez pas le défi.
moves-to-go = Encore { moves }.
this-line =
    { $line ->
        [row] Cette rangée
        [column] Cette colonne
        [move] Ce coup
       *[line] Cette ligne
    }
more-right =
    { $gain ->
        [one] { $gain } tuile de plus sera juste
       *[other] { $gain } tuiles de plus seront justes
    }
why-wins = { this-line }, et c’est tout : le plateau sera résolu.
why-takes-back = Annulez votre dernier coup : il vous éloignait du but.
why-corrects = Votre dernier coup visait la bonne ligne, mais pas la bonne distance.
why-last-whole = { this-line } a bougé en dernier, par pas entiers, donc sans flou. Ramenez-la, et { more-right }.
why-last = { this-line } a bougé en dernier : revenez en arrière, et { more-right }.
why-gains = Après ce coup, { more-right }.
why-focuses = { this-line } devient nette. Ses tuiles se trieront ensuite.
why-prepares =
    { $later ->
        [one] Aucun gain pour l’instant, mais { $later } coup plus tard, { more-right }.
       *[other] Aucun gain pour l’instant, mais { $later } coups plus tard, { more-right }.
    }
board-help = Le plateau, rangée par rangée. Activez une tuile : les boutons après le plateau déplacent ses lignes.
tile-name = Rangée { $row }, tuile { $place }
tile-right = { $face }, juste
tile-wrong = { $face }, fausse, devrait être { $goal }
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
face-blend = un flou des pièces { $first } et { $next }
faces = { $first } ; { $next }
line-name =
    { $line ->
        [row] Rangée { $number }
        [column] Colonne { $number }
       *[line] Ligne { $number }
    }
line-holds = { $line } : { $faces }. { $tally }.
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
       *[line] Déplacer la ligne { $number } { way }
    }
move-by = { $shift } de { $amount }.
solved = Résolu
solved-with-help = Résolu avec de l’aide
win-news = { $title }. { $score }. { $verdict }
watch-again = Revoir
again = Rejouer
next-level = Niveau suivant
finish-chapter = Finir le chapitre
verdict-under-par = Sous le par de { $count } !
verdict-at-par = Pile le par.
verdict-over-par = Le par est de { $count }.
verdict-under-solver = Mieux que le solveur, qui en joue { $count } !
verdict-at-solver = Le solveur ne connaît pas plus court.
verdict-over-solver = Il en faut { $count } au solveur.
verdict-under-theirs = Mieux que votre adversaire, qui en a joué { $count } !
verdict-at-theirs = Égalité avec votre adversaire.
verdict-over-theirs = Votre adversaire en a joué { $count }.
verdict-hinted-level = Résolvez-le sans indice pour gagner plus d’étoiles.
verdict-hinted-challenge = Avec des indices, cela ne compte pas pour le défi.
verdict-given-up = Cela reste un échec.
verdict-streak =
    { $count ->
        [one] Votre série est de { $count } jour.
       *[other] Votre série est de { $count } jours.
    }
verdict-second-try = Un deuxième essai ne compte pas pour le chrono.
verdict-best-yet = Votre meilleur temps.
verdict-best = Votre record est de { $best }.
share-win = Partager la victoire
as-result = Le résultat du jour
as-result-detail = Vos coups, temps et série
as-film = Un film
as-film-detail = Vos coups, en GIF qui tourne en boucle
as-challenge = Un défi
as-challenge-detail = Un lien avec votre score à battre
as-challenge-hinted = Seulement pour une victoire sans indice
making-film = Création du film
making-challenge = Création du défi
no-challenge-made = Le défi n’a pas été créé : { $cause }.
share-challenge = J’ai résolu ce puzzle Halfstep, { $board }, en { $moves }. Qui dit mieux ?
share-challenge-completed = Ce puzzle Halfstep, { $board }, se résout en { $moves }. Qui dit mieux ?
share-code =
    Essaie ce puzzle Halfstep, { $board }.
    Code { $code }
share-daily =
    Halfstep { $date } : { $board }
    { $score }
    Code { $code }
challenge = Défi
figure-to-beat = À battre
their-win = Sa victoire
paused = En pause
paused-at = En pause à { $time }
resume = Reprendre
new-game = Nouvelle partie
new-game-detail = Un autre mélange du même genre
new-game-miss = Celle-ci comptera comme un échec
skip-level = Passer ce niveau
skip-level-detail = Il reste ouvert pour plus tard
previous-game = Partie précédente
copy-code = Copier le code
code-copied = Code copié.
code-copied-photo = Code copié. Il donne ce mélange sur une image du jeu.
share-puzzle = Partager le puzzle
share-puzzle-detail = Envoyez son code à quelqu’un
unfinished-games = Parties en cours
unfinished-kept = Au moins les { $count } dernières sont gardées.
main-level = Niveau { $number }
side-level = { $road } { $number }
locked-level = Niveau { $number }, verrouillé
how-levels-open = Chaque niveau résolu ouvre les trois suivants.
side-roads = Détours : toujours ouverts, jamais imposés
ending-of = Fin de « { $chapter } »
chapter-complete = Chapitre terminé
journeys-end = Fin du voyage
next-chapter = À suivre : { $chapter }
daily-puzzle = Puzzle du jour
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
glass-detail = Seul le verre mélange : il faut un plan
choice-wrap = Boucle
choice-hole = Trou
choice-swap = Échange
choice-whole = Entier
choice-half = Demi
choice-quarter = Quart
choice-free = Libre
rule-gist =
    { $rule ->
        [whole] Les lignes bouclent, tuile par tuile
        [free] Les lignes s’arrêtent partout, les tuiles se mêlent
        [hole] Les tuiles glissent dans un trou
        [swap] Les voisines changent de place
       *[other] Les lignes s’arrêtent entre les tuiles, qui se mêlent
    }
gist-blended =
    { $grade ->
        [easy] Quelques coups, tous bien visibles
        [medium] Plus de coups, tous bien visibles
        [hard] Il y a un piège : anticipez deux coups
        [focus] Rendez les lignes nettes, puis triez
       *[odd] Triez, puis échangez les deux dernières tuiles
    }
gist-plain =
    { $grade ->
        [easy] Un mélange court
        [medium] Un mélange plus long
       *[hard] Un mélange complet
    }
gist-glass = Se résout en { $least } ou { $most } coups
gist-impossible = Ce plateau n’a pas de tel puzzle
gist-random = Mélangé au hasard, sans garantie
code = Code
enter-code = Saisir un code
code-help = Un code donne le même puzzle sur tous les appareils. Celui d’une partie figure dans son menu.
paste = Coller
erase = Effacer
not-quite = Pas tout à fait : { $cause }.
nothing-pasted = Rien n’a été collé : { $cause }.
no-puzzle-opened = Aucun puzzle n’a été ouvert : { $cause }.
trials = Épreuves
trials-detail = Minimum de coups, à l’aveugle et sprint
choose-board = Choisir un plateau
trial-fewest = Minimum de coups
trial-fewest-detail = Sans chrono. Égalerez-vous le solveur ?
trial-fewest-rules = Pas de chrono, et « Annuler » comme « Relancer » sont gratuits. Seuls les coups gagnants comptent, face au plus court chemin connu du solveur. Réessayez à volonté : votre record est gardé.
fewest-playing = Explorez librement. Seuls les coups gagnants comptent.
figure-solver = Solveur
figure-best = Record
figure-matched = Égalé
figure-beaten = Battu
against-solver = { $moves }, contre { $count } pour le solveur
trial-blind = À l’aveugle
trial-blind-detail = Étudiez le plateau, puis jouez face cachée
trial-blind-rules = Étudiez le plateau à loisir, mais le chrono tourne. Au premier coup, les tuiles se retournent. Les lignes bougent par pas entiers, et les tuiles se dévoilent quand vous avez gagné.
blind-study = Préparez tous vos coups. Les tuiles se retournent dès que vous commencez.
blind-playing = Les tuiles se dévoilent une fois toutes en place.
hide-tiles = Les retourner
give-up = Renoncer
gave-up = Cela compte comme un échec. Vous pouvez quand même finir.
blind-left = La partie quittée compte comme un échec.
given-up = Abandon
trial-rush = Sprint
trial-rush-detail = Un maximum en trois minutes
trial-rush-rules =
    { $seconds ->
        [one] Résolvez un maximum de puzzles en trois minutes. Ils se corsent, il n’y a pas d’indices, et en passer un coûte { $seconds } seconde. Le chrono s’arrête quand le plateau est masqué.
       *[other] Résolvez un maximum de puzzles en trois minutes. Ils se corsent, il n’y a pas d’indices, et en passer un coûte { $seconds } secondes. Le chrono s’arrête quand le plateau est masqué.
    }
figure-solved = Résolus
figure-left = Reste
figure-rushes = Sprints
skip-puzzle = Passer −{ $seconds } s
end-rush = Finir le sprint
end-rush-detail = Il compte tel quel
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
figure-fewest = Moins de coups
figure-average = Moyenne sur { $count }
records-empty = Résolvez un puzzle : ses temps, moyennes et replays seront gardés ici.
records-journey = Revoyez vos niveaux
daily-puzzles = Puzzles du jour
records-daily = Jour après jour
custom-games = Parties sur mesure
scrambled-by = mélange en { moves }
best-time = record { $time }
chart-heading = Premiers essais récents sans indice
export = Enregistrer en tableau
export-detail = Tous les résultats, en CSV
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
delete-photo-detail = Ses parties continuent avec une image du jeu. Seule la copie du jeu est supprimée.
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
studio-shear = Biais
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
timer-detail = Aussi dans le voyage et les puzzles du jour
grey-tiles = Tuiles grises
grey-tiles-detail = Valeurs sans couleur, comme dans l’article
signs = Signes
signs-detail = Sur les tuiles de ton ; ils peuvent différer
settings-feel = Sensations
sound = Son
sound-detail = Glissements, clics et un accord
haptics = Vibrations
haptics-detail = Une impulsion à chaque pas
click = Aimantation
click-detail = Les pas libres tolèrent un petit écart
arrows = Flèches
arrows-detail = Touchez une tuile, déplacez-la sans glisser
pitch = Note guide
pitch-detail = Elle monte quand la ligne tenue approche du but
settings-progress = Progression
save-backup = Créer une sauvegarde
save-backup-detail = Un seul fichier, avec vos photos
restore-backup = Restaurer une sauvegarde
restore-backup-detail = Elle s’ajoute à ce qui est là
making-backup = Création de la sauvegarde
reading-backup = Lecture de la sauvegarde
no-backup-made = La sauvegarde n’a pas été créée : { $cause }.
backup-not-opened = La sauvegarde n’a pas été ouverte : { $cause }.
not-restored = Le fichier n’a pas été restauré : { $cause }.
restored = Sauvegarde restaurée. Elle a ajouté { $things }.
restored-nothing = Sauvegarde restaurée. Elle n’avait rien de nouveau : ni étoile, ni résultat, ni partie, ni photo.
not-saved = La progression n’est pas enregistrée : { $cause }. Vous pouvez continuer à jouer.
save-newer = Votre progression vient d’un Halfstep plus récent et reste intacte. Cette version enregistre à part.
save-loaded =
    { $loaded ->
        [previous] La dernière version intacte est chargée
        [part] Ce qui était lisible est chargé
       *[nothing] Le jeu repart de zéro
    }
save-unreadable = Impossible de lire votre progression : { $cause }. { save-loaded }.
save-damaged = Votre progression était endommagée. { save-loaded }, et le fichier endommagé est conservé.
about-curve-title = Une ligne est une courbe
about-curve = Faites glisser une rangée ci-dessus. Une courbe lisse passe par ses nombres. Votre geste déplace cette courbe, et chaque tuile en lit la hauteur. Entre deux pas entiers, les nombres deviennent flous.
about-nothing-lost-title = Rien ne se perd
about-nothing-lost = La courbe ne change jamais de forme : revenir en arrière rétablit chaque tuile. Une image se floute de même, point par point.
about-winning-title = Comment gagner
about-winning = Un point signale chaque tuile fausse. Quand des lignes floues se croisent, seule la dernière déplacée peut montrer des coches. Remettez-la en place, puis passez à la suivante. Glisser la même ligne plusieurs fois de suite compte pour un coup.
about-small-i-title = Le petit i
about-small-i = Sur une ligne de 2, 4 ou 6 tuiles, une valeur floue a besoin d’un second nombre pour ne rien perdre. Il s’écrit avec un i et disparaît dès que la ligne est nette.
about-fingers-title = À plusieurs doigts
about-fingers = En partie, chaque doigt peut faire glisser sa ligne, tant qu’elles sont parallèles.
about-keyboard-title = Au clavier
about-keyboard = Les flèches choisissent une tuile. Maj et une flèche la font glisser, Espace la touche, et D bascule Haut et Bas sur l’autre diagonale. U annule, Y rétablit, R relance, H donne un indice et M ouvre le menu. Tab et Entrée actionnent tous les boutons.
about-privacy-title = Confidentialité
about-privacy = Halfstep n’a ni compte, ni publicité, ni mesure d’audience, et n’envoie rien sur vous nulle part. Progression et photos restent sur votre appareil, ou dans sa sauvegarde système, sauf si vous les partagez ou les exportez.
about-credits-title = Crédits
about-credits = Le décalage circulaire généralisé est dû à Jeffrey Uhlmann, dans son article « Software Adaptation and Generalization of Physically-Constrained Games ». Les polices sont Manrope, de Mikhail Sharanda, et Noto Sans, sous SIL Open Font License. Ceci est Halfstep { $version }.
licences = Licences
licences-detail = Du jeu et de ses composants
frame-times = Temps de rendu
frame-times-detail = Pour les tests : la durée des images
frame-times-figures = calcul { $work } ms, pire { $worst_work } · image { $frame } ms, pire { $worst_frame }
cause-storage-full = le stockage est plein
cause-not-allowed = le système ne le permet pas
cause-no-file = ce fichier n’existe pas
cause-not-a-file = ce n’est pas un fichier
cause-empty = le fichier est vide
cause-over-limit = la limite de { $megabytes } Mo est dépassée
cause-over-gigabyte = le fichier dépasse la limite de 1 Go
cause-over-megapixels = la limite de { $limit } mégapixels est dépassée
cause-not-a-picture = ce n’est pas une image JPEG, PNG ou WebP
cause-other-format = le format { $format } n’est pas pris en charge ; utilisez JPEG, PNG ou WebP
cause-rare-format = ce type de { $format } n’est pas pris en charge ; réenregistrez-le en { $format } ordinaire
cause-picture-damaged = le fichier { $format } est endommagé
cause-picture-cut = le fichier { $format } est endommagé, car tronqué
cause-few-pixels = l’image est trop petite pour tant de tuiles
cause-photo-lost = sa photo n’est plus enregistrée
cause-too-plain = cette image est trop unie pour un puzzle, toutes ses tuiles se ressemblent
cause-code-character = un code ne contient jamais { $character }
cause-code-length = un code a de { $least } à { $most } lettres et chiffres, pas { $length }
cause-code-mistyped = le code contient une faute de frappe
cause-code-newer = ce code désigne un type de puzzle qui demande une version plus récente
cause-code-no-puzzle = le code indique un plateau, une règle ou un mélange qui n’existe pas
cause-code-absent = le texte ne contient aucun code de puzzle, tel que 07QF-01K0-05BA
cause-challenge-long = les coups du défi dépassent la limite de { $limit } caractères
cause-challenge-garbled = les coups du défi sont illisibles ou tronqués
cause-challenge-illegal = le coup { $number } du défi est impossible sur son puzzle
cause-challenge-unsolved = les coups du défi ne résolvent pas son puzzle
cause-grade-small = le plateau est trop petit pour cette difficulté ; choisissez-en un plus grand
cause-grade-no-blend = cette difficulté demande des tuiles qui se mêlent ; choisissez un pas plus fin
cause-grade-no-sort = il n’y a rien à trier en mode Ton, qui n’a donc pas cette difficulté
cause-grade-no-odd = cette difficulté vaut pour les nombres ou les nuances, sur un triangle ou avec un côté de 3 et un côté impair
cause-grade-glass = avec du verre, ce plateau n’a aucun puzzle de cette difficulté
cause-backup-other = ce n’est pas une sauvegarde Halfstep
cause-backup-newer = le fichier vient d’un Halfstep plus récent ; mettez d’abord le jeu à jour
cause-backup-cut = le fichier est endommagé, car tronqué
cause-backup-garbled = le fichier est endommagé, son texte est illisible
cause-backup-impossible = le fichier est endommagé, il contient une progression impossible en jouant
cause-backup-photo = le fichier est endommagé, une de ses photos est illisible
cause-backup-zipped = le fichier est compressé ; décompressez-le d’abord
cause-backup-no-room = la progression dépasserait la limite de { $megabytes } Mo
