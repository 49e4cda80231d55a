### Translated by a model. No native speaker has checked it.

both = { $first } · { $next }
list = { $first }, { $next }
sentences = { $first } { $next }
numbered = { $number }. { $name }
named-figure = { $name }: { $figure }
count-of = { $count } de { $total }
percent = { $number } %
fewer = Menos { $things }
more = Más { $things }
weekday =
    { $weekday ->
        [1] Lunes
        [2] Martes
        [3] Miércoles
        [4] Jueves
        [5] Viernes
        [6] Sábado
       *[7] Domingo
    }
weekday-short =
    { $weekday ->
        [1] Lu
        [2] Ma
        [3] Mi
        [4] Ju
        [5] Vi
        [6] Sá
       *[7] Do
    }
month =
    { $month ->
        [1] enero
        [2] febrero
        [3] marzo
        [4] abril
        [5] mayo
        [6] junio
        [7] julio
        [8] agosto
        [9] septiembre
        [10] octubre
        [11] noviembre
       *[12] diciembre
    }
date-of-day = { weekday }, { $day } de { month }
date-in-full = { $day } de { month } de { $year }
date-of-month = { month } de { $year }
moves =
    { $count ->
        [one] { $count } jugada
       *[other] { $count } jugadas
    }
stars =
    { $count ->
        [one] { $count } estrella
       *[other] { $count } estrellas
    }
games =
    { $count ->
        [one] { $count } partida
       *[other] { $count } partidas
    }
photos =
    { $count ->
        [one] { $count } foto
       *[other] { $count } fotos
    }
records-count =
    { $count ->
        [one] { $count } registro
       *[other] { $count } registros
    }
unfinished-count =
    { $count ->
        [one] { $count } partida sin terminar
       *[other] { $count } partidas sin terminar
    }
solved-count =
    { $count ->
        [one] { $count } resuelto
       *[other] { $count } resueltos
    }
streak =
    { $count ->
        [one] Racha de { $count } día
       *[other] Racha de { $count } días
    }
stars-of =
    { $total ->
        [one] { $count } de { $total } estrella
       *[other] { $count } de { $total } estrellas
    }
score = { $moves } en { $time }
score-hinted = { $moves } en { $time }, con pistas
kind-numbers = Números
kind-shades = Matices
kind-plus = Cruz
kind-cross = Equis
kind-tone = Tono
kind-wheel = Rueda
kind-picture = Imagen
tiles-square = Cuadrados
tiles-hexagon = Hexágonos
tiles-triangle = Triángulos
frame-square = { $size }
frame-hexagon =
    { $count ->
        [one] { $count } hexágono
       *[other] { $count } hexágonos
    }
frame-triangle =
    { $count ->
        [one] { $count } triángulo
       *[other] { $count } triángulos
    }
board-square = { $kind } { $frame }
board-tiled = { $kind }, { $frame }
rule-name =
    { $rule ->
        [whole] pasos enteros
        [half] medios pasos
        [quarter] cuartos de paso
        [free] pasos libres
        [hole] con hueco
       *[swap] intercambios
    }
rule-glass = cristal
grade-easy = Fácil
grade-medium = Medio
grade-hard = Difícil
grade-focus = Enfoque
grade-odd = Trueque
grade-random = Al azar
back = Atrás
play = Jugar
continue = Continuar
start = Empezar
done = Listo
share = Compartir
delete = Eliminar
keep-it = Conservar
dismiss = Cerrar aviso
earlier = Anterior
later = Siguiente
undo = Deshacer
redo = Rehacer
show-more = Ver más
motto = El puzle deslizante que se detiene entre fichas
continue-level = Continuar el nivel { $number }
continue-daily = Continuar el puzle diario
continue-game = Continuar: { $name }
play-level = Jugar el nivel { $number }
play-new = Jugar otra partida
journey = Viaje
daily = Diario
new-today = Nuevo hoy
custom = A medida
in-progress = En curso
your-rules = Tus reglas
studio = Estudio
studio-detail = Crea arte
records = Registros
settings = Ajustes
how-it-works = Cómo funciona
menu = Menú
goal = Objetivo
peek = Mirar
goal-shown = Este es el objetivo. Toca el tablero para volver.
figure-moves = Jugadas
figure-par = Par
figure-time = Tiempo
tiles-right = { $count } de { $total } bien
fine-shift = { $amount } · fino
restart = Reiniciar
restarted = De vuelta al inicio. Deshacer recupera tus jugadas.
displaced = Es una partida nueva. Deshacer vuelve a la anterior.
photo-gone = La foto de esta partida ya no está: sigue con una imagen del juego.
finding-puzzle = Buscando un puzle justo
not-started = No se inició la partida: { $cause }.
task-numbers = Ordena los números.
task-shades = Iguala los matices del objetivo.
task-tone = Iguala los soles claros y las lunas oscuras.
task-wheel = Ajusta la dirección y el largo de cada flecha.
task-picture = Recompón la imagen.
task-focus = Enfoca cada línea borrosa en la parada que más ayude. Luego ordena con pasos enteros.
task-odd = Ordena con pasos enteros. Con tres valores equidistantes, medio paso intercambia dos.
means-hole = Desliza las fichas al hueco.
means-swap = Desliza para intercambiar vecinas.
means-wrap = Desliza una línea y dará la vuelta.
means-half-swap = Medio paso puede intercambiar dos fichas en una línea de tres.
means-strays = Quizá antes haga falta un paso entero que devuelva las extraviadas a su línea.
means-dots = Los puntos señalan errores: arrastra una línea con puntos hasta que salgan marcas.
means-most-right = Arrastra la línea que corrija más fichas.
held-picture = ¿Nunca hay marcas? Vuelve y prueba otra línea.
held-values = Lleva los rombos a los aros. ¿Nunca hay marcas? Vuelve y prueba otra línea.
almost =
    { $count ->
        [one] Parece resuelto, pero { $count } ficha falla por poco.
       *[other] Parece resuelto, pero { $count } fichas fallan por poco.
    }
almost-on-track = { almost } Vas por buen camino.
almost-astray = { almost } ¿Volver al buen camino? Es gratis.
go-back = Volver
hint = Pista
show-move = Ver la jugada
play-move = Hacer la jugada
play-to-end = Jugar hasta el final
close = Cerrar
stop = Detener
nudge-tiles = Fíjate en estas fichas.
nudge-family = Estas van juntas en el cristal.
nudge-wrong = Tu última jugada no ayudó.
hint-cost-level = Ver la jugada cuesta la tercera estrella.
hint-cost = Si ves la jugada, tu tiempo no cuenta.
hint-cost-challenge = Si ves la jugada, no podrás ganar el reto.
moves-to-go =
    { $count ->
        [one] Falta { moves }.
       *[other] Faltan { moves }.
    }
this-line =
    { $line ->
        [row] Esta fila
        [column] Esta columna
        [move] Esta jugada
       *[line] Esta línea
    }
more-right =
    { $gain ->
        [one] habrá { $gain } ficha correcta más
       *[other] habrá { $gain } fichas correctas más
    }
why-wins = { this-line } es lo único que falta: resuelve el tablero.
why-takes-back = Deshaz tu última jugada: te alejó de la solución.
why-corrects = En tu última jugada acertaste la línea, pero no la distancia.
why-last-whole = { this-line } se movió al final, con pasos enteros, que no desenfocan. Devuélvela y { more-right }.
why-last = { this-line } fue la última en moverse: devuélvela y { more-right }.
why-gains = Tras esta jugada, { more-right }.
why-focuses = { this-line } queda nítida. Sus fichas se pueden ordenar después.
why-prepares =
    { $later ->
        [one] Aún no ganas nada, pero { $later } jugada después { more-right }.
       *[other] Aún no ganas nada, pero { $later } jugadas después { more-right }.
    }
board-help = El tablero, fila por fila. Elige una ficha y los botones que siguen al tablero moverán sus líneas.
tile-name = Fila { $row }, ficha { $place }
tile-right = { $face }, correcta
tile-wrong = { $face }, incorrecta, debería ser { $goal }
tile-hidden = boca abajo
face-real = { $real }
face-complex = { $real } { $sign } { $imaginary } i
face-hole = el hueco
face-even = uniforme
face-light = demasiado clara, con { $value }
face-dark = demasiado oscura, con { $value }
face-arrow =
    { $degrees ->
        [one] { $degrees } grado, largo { $length }
       *[other] { $degrees } grados, largo { $length }
    }
face-piece = pieza { $number }
face-blend = una mezcla de las piezas { $first } y { $next }
faces = { $first }; { $next }
line-name =
    { $line ->
        [row] Fila { $number }
        [column] Columna { $number }
       *[line] Línea { $number }
    }
line-holds = { $line }: { $faces }. { $tally }.
way =
    { $way ->
        [left] a la izquierda
        [right] a la derecha
        [up] hacia arriba
        [down] hacia abajo
        [up-left] hacia arriba a la izquierda
        [up-right] hacia arriba a la derecha
        [down-left] hacia abajo a la izquierda
       *[down-right] hacia abajo a la derecha
    }
move-line =
    { $line ->
        [row] Mover la fila { $number } { way }
        [column] Mover la columna { $number } { way }
       *[line] Mover la línea { $number } { way }
    }
move-by = { $shift }, distancia { $amount }.
solved = Resuelto
solved-with-help = Resuelto con ayuda
win-news = { $title }. { $score }. { $verdict }
watch-again = Volver a ver
again = Otra vez
next-level = Siguiente nivel
finish-chapter = Terminar capítulo
verdict-under-par = ¡Bajo el par de { $count }!
verdict-at-par = Justo en el par.
verdict-over-par = El par es { $count }.
verdict-under-solver = ¡Le ganaste a la máquina, que necesita { $count }!
verdict-at-solver = La máquina no conoce un camino más corto.
verdict-over-solver = La máquina necesita { $count }.
verdict-under-theirs = ¡Le ganaste a tu rival, que necesitó { $count }!
verdict-at-theirs = Empate con tu rival.
verdict-over-theirs = Tu rival necesitó { $count }.
verdict-hinted-level = Resuélvelo sin pistas para ganar más estrellas.
verdict-hinted-challenge = Con pistas, no cuenta para el reto.
verdict-given-up = Sigue contando como fallo.
verdict-streak =
    { $count ->
        [one] Tu racha es de { $count } día.
       *[other] Tu racha es de { $count } días.
    }
verdict-second-try = Un segundo intento no registra tiempo.
verdict-best-yet = Tu mejor tiempo hasta ahora.
verdict-best = Tu récord es de { $best }.
share-win = Compartir la victoria
as-result = El resultado de hoy
as-result-detail = Tus jugadas, tiempo y racha
as-film = Una animación
as-film-detail = Tus jugadas, en un GIF en bucle
as-challenge = Un reto
as-challenge-detail = Un enlace con tu récord por batir
as-challenge-hinted = Solo para victorias sin pistas
making-film = Creando la animación
making-challenge = Creando el reto
no-challenge-made = No se creó el reto: { $cause }.
share-challenge = Resolví este puzle de Halfstep, { $board }, en { $moves }. ¿Puedes superarlo?
share-challenge-completed = Este puzle de Halfstep, { $board }, se resuelve en { $moves }. ¿Puedes superarlo?
share-code =
    Prueba este puzle de Halfstep, { $board }.
    Código { $code }
share-daily =
    Halfstep { $date }: { $board }
    { $score }
    Código { $code }
challenge = Reto
figure-to-beat = Por batir
their-win = Su victoria
paused = En pausa
paused-at = En pausa: { $time }
resume = Reanudar
new-game = Nueva partida
new-game-detail = Otra mezcla como esta
new-game-miss = Esta contará como fallo
skip-level = Saltar este nivel
skip-level-detail = Queda abierto para después
previous-game = Partida anterior
copy-code = Copiar el código
code-copied = Código copiado.
code-copied-photo = Código copiado. Da esta mezcla con una imagen del juego.
share-puzzle = Compartir el puzle
share-puzzle-detail = Envía su código a alguien
unfinished-games = Partidas sin terminar
unfinished-kept = Se guardan al menos las últimas { $count }.
main-level = Nivel { $number }
side-level = { $road } { $number }
locked-level = Nivel { $number }, bloqueado
how-levels-open = Cada nivel que resuelves abre los tres siguientes.
side-roads = Desvíos: siempre abiertos y opcionales
ending-of = Final de «{ $chapter }»
chapter-complete = Capítulo completado
journeys-end = Fin del viaje
next-chapter = Sigue: { $chapter }
daily-puzzle = Puzle diario
play-again = Jugar otra vez
past-day = Un día pasado, fuera de tu racha
start-streak-any = Resuelve uno para iniciar una racha
start-streak = Resuélvelo para iniciar una racha
past-days = Días anteriores
past-days-remark = Juega cualquier día. Cuenta para tu racha si lo resuelves ese día o el siguiente.
day-number = Día { $number }
custom-game = Partida a medida
last-game = Última partida
choose-picture = Elegir imagen
rows = filas
columns = columnas
tiles-a-side = fichas por lado
scrambling-moves = jugadas de mezcla
more-choices = Más opciones
more-choices-detail = Ahora: { $rule }
glass = Cristal y tornillos
glass-detail = Solo el cristal mezcla: hace falta un plan
choice-wrap = Bucle
choice-hole = Hueco
choice-swap = Cambio
choice-whole = Entero
choice-half = Mitad
choice-quarter = Cuarto
choice-free = Libre
rule-gist =
    { $rule ->
        [whole] Las líneas dan la vuelta, ficha a ficha
        [free] Las líneas paran donde sea y las fichas se funden
        [hole] Las fichas se deslizan a un hueco
        [swap] Las vecinas cambian de lugar
       *[other] Las líneas paran entre fichas, que se funden
    }
gist-blended =
    { $grade ->
        [easy] Pocas jugadas, todas a la vista
        [medium] Más jugadas, todas a la vista
        [hard] Tiene truco: anticipa dos jugadas
        [focus] Enfoca las líneas y luego ordena las fichas
       *[odd] Ordena las fichas e intercambia las dos últimas
    }
gist-plain =
    { $grade ->
        [easy] Una mezcla corta
        [medium] Una mezcla más larga
       *[hard] Una mezcla a fondo
    }
gist-glass = Se resuelve en { $least } o { $most } jugadas
gist-impossible = Este tablero no tiene puzles así
gist-random = Mezclado al azar, sin garantías
code = Código
enter-code = Escribe un código
code-help = Un código da el mismo puzle en cualquier dispositivo. El de cada partida está en su menú.
paste = Pegar
erase = Borrar
not-quite = Casi: { $cause }.
nothing-pasted = No se pegó nada: { $cause }.
no-puzzle-opened = No se abrió ningún puzle: { $cause }.
trials = Pruebas
trials-detail = Mínimo de jugadas, a ciegas y contrarreloj
choose-board = Elige un tablero
trial-fewest = Mínimo de jugadas
trial-fewest-detail = Sin reloj. ¿Igualarás a la máquina?
trial-fewest-rules = No hay reloj, y Deshacer y Reiniciar son gratis. Solo cuentan las jugadas que ganan, frente al camino más corto que conoce la máquina. Inténtalo cuantas veces quieras: se guarda tu récord.
fewest-playing = Explora a tu gusto. Solo cuentan las jugadas que ganan.
figure-solver = Máquina
figure-best = Tu récord
figure-matched = Empates
figure-beaten = Victorias
against-solver = { $moves }, frente a { $count } de la máquina
trial-blind = A ciegas
trial-blind-detail = Estudia el tablero y resuélvelo boca abajo
trial-blind-rules = Estudia el tablero cuanto quieras, con el reloj en marcha. Con tu primera jugada, las fichas quedan boca abajo. Las líneas se mueven con pasos enteros, y las fichas se descubren cuando ganas.
blind-study = Planea ahora cada jugada. Al empezar, las fichas quedan boca abajo.
blind-playing = Las fichas se descubren cuando todas están en su lugar.
hide-tiles = Taparlas
give-up = Rendirse
gave-up = Cuenta como fallo. Aún puedes terminarlo.
blind-left = La partida que dejaste cuenta como fallo.
given-up = Abandonado
trial-rush = Contrarreloj
trial-rush-detail = Todos los que puedas en tres minutos
trial-rush-rules =
    { $seconds ->
        [one] Resuelve todos los puzles que puedas en tres minutos. Cada vez son más difíciles, no hay pistas y saltar uno cuesta { $seconds } segundo. El reloj se detiene mientras no se ve el tablero.
       *[other] Resuelve todos los puzles que puedas en tres minutos. Cada vez son más difíciles, no hay pistas y saltar uno cuesta { $seconds } segundos. El reloj se detiene mientras no se ve el tablero.
    }
figure-solved = Resueltos
figure-left = Restante
figure-rushes = Rondas
skip-puzzle = Saltar −{ $seconds } s
end-rush = Terminar la ronda
end-rush-detail = Cuenta tal como va
rush-over =
    { $count ->
        [one] { $count } resuelto
       *[other] { $count } resueltos
    }
rush-best =
    { $count ->
        [one] { $count } resuelto: ¡tu récord!
       *[other] { $count } resueltos: ¡tu récord!
    }
latest-rushes = Últimas rondas
figure-stars = Estrellas
figure-streak = Racha
figure-best-time = Mejor tiempo
figure-fewest = Menos jugadas
figure-average = Promedio de { $count }
records-empty = Resuelve un puzle y aquí se guardarán sus tiempos, promedios y repeticiones.
records-journey = Vuelve a ver tus niveles
daily-puzzles = Puzles diarios
records-daily = Día a día
custom-games = Partidas a medida
scrambled-by = mezcla de { moves }
best-time = récord { $time }
chart-heading = Primeros intentos recientes sin pistas
export = Guardar como tabla
export-detail = Todos los registros, en CSV
making-table = Creando la tabla
replays = Repeticiones
replay = Repetición
move-of = Jugada { $number } de { $total }
pause = Pausa
play-back = Ver
not-replayed = No se puede ver esta partida: sus jugadas están dañadas.
delete-record = Eliminar registro
delete-record-question = ¿Eliminar este registro?
delete-record-detail = Se borran su tiempo y su repetición. Tus estrellas y tu racha se conservan.
pictures = Imágenes
built-in = Del juego
your-photo = Tu foto
photo-stays = Se queda en este dispositivo
photo-number = Foto { $number }
photos-full =
    { $count ->
        [one] Ya hay { $count } foto: elimina una para añadir otra
       *[other] Ya hay { $count } fotos: elimina una para añadir otra
    }
delete-named = Eliminar { $name }
delete-photo = ¿Eliminar esta foto?
delete-photo-detail = Sus partidas siguen con una imagen del juego. Solo se elimina la copia del juego.
not-deleted = No se pudo eliminar su archivo: { $cause }.
opening-photo = Abriendo la foto
photo-not-opened = No se abrió la foto: { $cause }.
drag-into-place = Arrástrala para encuadrarla
zoom = Zoom
use-photo = Usar foto
keeping-photo = Guardando la foto
photo-not-kept = La foto se perderá al cerrar el juego: { $cause }.
studio-help = Desliza la imagen o prueba un patrón
studio-picture = Tu imagen
studio-swipe = Deslizar
studio-wave = Onda
studio-shear = Sesgo
studio-random = Al azar
strength = Intensidad
apply = Aplicar
clear = Limpiar
film = Animación
save = Guardar
making-picture = Creando la imagen
file-not-saved = No se guardó el archivo: { $cause }.
language = Idioma
language-system = El del sistema
language-remark = Las traducciones las hizo un modelo de IA y ningún hablante nativo las ha revisado.
language-not-loaded = No se pudo cargar ese idioma: { $cause }.
settings-text-size = Tamaño del texto
text-size-system = Auto
settings-look = Aspecto
theme-system = Sistema
theme-light = Claro
theme-dark = Oscuro
reduce-motion = Reducir movimiento
reduce-motion-detail = Las fichas saltan a su lugar
marks = Señales
marks-detail = Un punto en cada ficha incorrecta
timer = Cronómetro
timer-detail = También en el viaje y los puzles diarios
grey-tiles = Fichas grises
grey-tiles-detail = Valores sin color, como en el artículo
signs = Signos
signs-detail = En fichas de tono; no tienen que coincidir
settings-feel = Sensaciones
sound = Sonido
sound-detail = Roces, clics y un acorde
haptics = Vibración
haptics-detail = Un toque en cada paso
click = Encaje automático
click-detail = Los pasos libres perdonan un fallo leve
arrows = Flechas
arrows-detail = Toca una ficha y muévela sin deslizar
pitch = Sonido guía
pitch-detail = Sube al acercarse la línea a su lugar
settings-progress = Progreso
save-backup = Guardar una copia
save-backup-detail = Un solo archivo, con tus fotos
restore-backup = Restaurar una copia
restore-backup-detail = Se suma a lo que ya hay
making-backup = Creando la copia
reading-backup = Leyendo la copia
no-backup-made = No se creó la copia: { $cause }.
backup-not-opened = No se abrió la copia: { $cause }.
not-restored = No se restauró el archivo: { $cause }.
restored = Copia restaurada. Añadió { $things }.
restored-nothing = Copia restaurada. No tenía estrellas, registros, partidas ni fotos nuevos.
not-saved = El progreso no se está guardando: { $cause }. Puedes seguir jugando.
save-newer = Tu progreso es de un Halfstep más reciente y queda intacto. Esta versión guarda aparte.
save-loaded =
    { $loaded ->
        [previous] Se cargó el último en buen estado
        [part] Se cargó lo que se pudo leer
       *[nothing] El juego empieza de cero
    }
save-unreadable = No se pudo leer tu progreso: { $cause }. { save-loaded }.
save-damaged = Tu progreso estaba dañado. { save-loaded }, y el archivo dañado se conserva.
about-curve-title = Una línea es una curva
about-curve = Arrastra una fila de arriba. Una curva suave pasa por sus números. Al arrastrar deslizas esa curva, y cada ficha lee su altura. Entre pasos enteros, los números se desenfocan.
about-nothing-lost-title = Nada se pierde
about-nothing-lost = La curva nunca cambia de forma, así que al volver se restaura cada ficha. Una imagen se desenfoca igual, punto por punto.
about-winning-title = Cómo ganar
about-winning = Un punto señala cada ficha incorrecta. Si se cruzan líneas borrosas, solo la última en moverse puede mostrar marcas. Llévala a su lugar y sigue con la próxima. Deslizar una línea varias veces seguidas cuenta como una jugada.
about-small-i-title = La pequeña i
about-small-i = En una línea de 2, 4 o 6 fichas, un valor borroso necesita un segundo número para no perder nada. Se escribe con una i y desaparece cuando la línea está nítida.
about-fingers-title = Varios dedos
about-fingers = En una partida, cada dedo puede deslizar su propia línea, siempre que sean paralelas.
about-keyboard-title = Con teclado
about-keyboard = Las flechas eligen una ficha. Mayús y una flecha la deslizan, Espacio la toca y D cambia Arriba y Abajo a la otra diagonal. U deshace, Y rehace, R reinicia, H da una pista y M abre el menú. Tab y Enter manejan todos los botones.
about-privacy-title = Privacidad
about-privacy = Halfstep no tiene cuentas, anuncios ni analíticas, y no envía nada sobre ti a ninguna parte. El progreso y las fotos se quedan en tu dispositivo, o en su copia de seguridad del sistema, salvo que los compartas o exportes.
about-credits-title = Créditos
about-credits = El desplazamiento circular generalizado es de Jeffrey Uhlmann, de su artículo «Software Adaptation and Generalization of Physically-Constrained Games». Las tipografías son Manrope, de Mikhail Sharanda, y Noto Sans, bajo la SIL Open Font License. Esto es Halfstep { $version }.
licences = Licencias
licences-detail = Del juego y sus componentes
frame-times = Tiempos de fotograma
frame-times-detail = Para pruebas: cuánto tarda cada fotograma
frame-times-figures = cálculo { $work } ms, peor { $worst_work } · fotograma { $frame } ms, peor { $worst_frame }
cause-storage-full = el almacenamiento está lleno
cause-not-allowed = el sistema no lo permite
cause-no-file = ese archivo no existe
cause-not-a-file = no es un archivo
cause-empty = el archivo está vacío
cause-over-limit = supera el límite de { $megabytes } MB
cause-over-gigabyte = el archivo supera el límite de 1 GB
cause-over-megapixels = supera el límite de { $limit } megapíxeles
cause-not-a-picture = no es una imagen JPEG, PNG ni WebP
cause-other-format = está en formato { $format }, que no es compatible; usa JPEG, PNG o WebP
cause-rare-format = este tipo de { $format } no es compatible; vuelve a guardarlo como { $format } normal
cause-picture-damaged = el archivo { $format } está dañado
cause-picture-cut = el archivo { $format } está dañado e incompleto
cause-few-pixels = la imagen es demasiado pequeña para tantas fichas
cause-photo-lost = su foto ya no está guardada
cause-too-plain = esta imagen es demasiado lisa para un puzle, todas sus fichas se parecen
cause-code-character = un código nunca contiene { $character }
cause-code-length = un código tiene de { $least } a { $most } letras y cifras, no { $length }
cause-code-mistyped = el código tiene algún error de escritura
cause-code-newer = el código es de un tipo de puzle que requiere una versión más reciente
cause-code-no-puzzle = el código indica un tablero, una regla o una mezcla que ningún puzle tiene
cause-code-absent = no hay ningún código de puzle en el texto; son como 07QF-01K0-05BA
cause-challenge-long = las jugadas del reto superan el límite de { $limit } caracteres
cause-challenge-garbled = las jugadas del reto son ilegibles o están incompletas
cause-challenge-illegal = la jugada { $number } del reto no se puede hacer en su puzle
cause-challenge-unsolved = las jugadas del reto no resuelven su puzle
cause-grade-small = el tablero es demasiado pequeño para esa dificultad; elige uno mayor
cause-grade-no-blend = esa dificultad requiere fichas que se fundan; elige un paso más fino
cause-grade-no-sort = en Tono no hay nada que ordenar, así que no tiene esa dificultad
cause-grade-no-odd = esa dificultad es para números o matices, en un triángulo o con un lado de 3 y otro impar
cause-grade-glass = con cristal, este tablero no tiene puzles de esa dificultad
cause-backup-other = no es una copia de Halfstep
cause-backup-newer = es de un Halfstep más reciente; actualiza antes el juego
cause-backup-cut = el archivo está dañado e incompleto
cause-backup-garbled = el archivo está dañado y su texto es ilegible
cause-backup-impossible = el archivo está dañado y contiene un progreso imposible de lograr jugando
cause-backup-photo = el archivo está dañado y una de sus fotos es ilegible
cause-backup-zipped = el archivo está comprimido; descomprímelo primero
cause-backup-no-room = el progreso superaría el límite de { $megabytes } MB
