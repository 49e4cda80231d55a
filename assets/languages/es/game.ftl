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
        [whole] fichas enteras
        [half] media ficha
        [quarter] cuarto de ficha
        [free] parada libre
        [hole] con hueco
       *[swap] intercambios
    }
rule-glass = cristal
grade-easy = Fácil
grade-medium = Medio
grade-hard = Difícil
grade-focus = Nitidez antes
grade-focus-detail = Deja nítida cada línea y luego ordena las fichas
grade-odd = Última pareja
grade-odd-detail = Ordena 3×3 números e intercambia los dos últimos
grade-random = Al azar
grade-random-detail = Mezclado sin plan: puede ser muy difícil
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
fine-shift = { $amount } · lento
restart = Reiniciar
restarted = «Deshacer» recupera tus jugadas.
displaced = «Deshacer» vuelve a tu partida anterior.
photo-gone = La foto ya no está, así que se usa otra imagen.
finding-puzzle = Buscando un puzle
not-started = No se inició la partida: { $cause }.
task-numbers = Ordena los números.
task-shades = Deja los colores como en el objetivo.
task-tone = Deja todas las fichas del mismo gris.
task-wheel = Deja las flechas como en el objetivo.
task-picture = Recompón la imagen.
means-swap = Desliza una ficha hacia su vecina.
means-sharpen = Primero deja nítidas todas las líneas.
means-half-swap = Si una línea de tres se desliza media ficha, dos pueden intercambiarse.
means-most-right = Busca la jugada que deje bien más fichas.
almost =
    { $count ->
        [one] ¡Casi! { $count } ficha falla por poco.
       *[other] ¡Casi! { $count } fichas fallan por poco.
    }
almost-astray = { almost } Volver no cuesta nada.
go-back = Volver
hint = Pista
show-move = Ver la jugada
play-move = Hacer la jugada
play-to-end = Jugar hasta el final
close = Cerrar
stop = Detener
nudge-tiles = Fíjate en estas fichas.
nudge-family = Lleva esta familia al cristal.
nudge-wrong = Tu última jugada no ayudó.
hint-cost-level = Ver la jugada cuesta la tercera estrella.
hint-cost = Si ves la jugada, tu tiempo no cuenta.
hint-cost-challenge = Si ves la jugada, no podrás ganar el reto.
moves-to-go =
    { $count ->
        [one] Falta { moves }.
       *[other] Faltan { moves }.
    }
why-wins = Esta jugada lo resuelve.
why-takes-back = Deshaz tu última jugada.
why-corrects = Acertaste la línea, pero no la distancia.
why-gains =
    { $gain ->
        [one] Así queda bien { $gain } ficha más.
       *[other] Así quedan bien { $gain } fichas más.
    }
why-sharpens = Así la línea queda nítida.
why-prepares = Esto prepara una jugada posterior.
board-help = Para deslizar una línea, pulsa Mayús y una flecha, o usa las acciones de una ficha. Enter lee sus líneas.
board-help-turn = La D elige qué línea siguen Arriba y Abajo.
tile-name = Fila { $row }, ficha { $place }
tile-right = { $face }, en su sitio
tile-wrong = { $face }, debería ser { $goal }
tile-near = { $face }, un poco borrosa
tiles-placed = { $count } de { $total } en su sitio.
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
face-blend = piezas { $first } y { $next }
face-blurred = borrosa
face-twice = borrosa dos veces
face-family = familia { $number }
faces = { $first }; { $next }
line-name =
    { $line ->
        [row] Fila { $number }
        [column] Columna { $number }
       *[line] Línea { $number }
    }
line-holds = { $line }: { $faces }.
lines-glass = Cristal: { $lines }.
lines-bolted = Tornillos: { $lines }.
full-stop = { $words }.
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
picture-told = { $title }. { $scene }
scene-0 = Un pueblo en un acantilado al atardecer, visto bajo un limonero.
scene-1 = Tres carpas nadan en círculo entre nenúfares.
scene-2 = Unos globos flotan sobre los campos al amanecer.
scene-3 = Un zorro sentado entre abedules en otoño.
scene-4 = Un faro sobre un mar bravo, bajo la luna.
scene-5 = Un cohete deja una luna, con un planeta de anillos al fondo.
scene-6 = Una tortuga marina nada sobre un arrecife de coral.
scene-7 = Una carretera pasa entre rocas rojas y cactus, bajo un sol enorme.
scene-8 = La aurora boreal brilla sobre una cabaña junto a un lago.
scene-9 = Amapolas y girasoles en una jarra azul junto a una ventana.
scene-10 = Un tucán posado en una rama de la selva.
scene-11 = El monte Fuji y una pagoda entre cerezos en flor.
scene-12 = Un tren de vapor cruza un puente alto en las montañas.
scene-13 = Una jirafa y dos elefantes se juntan en una charca.
scene-14 = Un gato ha ocupado el mejor sillón de la biblioteca.
scene-15 = Una noria, una carpa de circo y fuegos artificiales al anochecer.
scene-16 = Un búho y su cría en un árbol viejo, bajo la luna llena.
scene-17 = Una abeja vuela entre flores de verano, delante de su panal.
scene-18 = Un camaleón de muchos colores mira una libélula.
scene-19 = Unos pingüinos en el hielo mientras pasa una ballena.
scene-20 = Un barco a toda vela, con delfines saltando delante.
scene-21 = Un árbol adornado en una plaza, en una tarde de nieve.
scene-22 = Un castillo en una colina, con un dragón cerca.
scene-23 = Un pastel de cuatro pisos, listo para una fiesta.
scene-24 = Una ballena y su cría nadan bajo un barquito al atardecer.
scene-25 = Un cohete sube a las estrellas, con un gato naranja en la ventana.
scene-26 = Un panda sentado con una caña de bambú, ante un sol rojo.
scene-27 = Un molino se alza sobre hileras de tulipanes.
scene-28 = Una rana con una coronita, sentada en un nenúfar.
scene-29 = Una tetera con un pájaro azul, junto a una taza de té y un pastelito.
scene-30 = Un flamenco sobre una pata en el agua, junto a su cría.
scene-31 = Un robot saluda y levanta una maceta con una flor.
scene-32 = Un tigre descansa junto a un estanque de lotos al amanecer.
scene-33 = Un pulpo ha encontrado una perla, bajo un barco de pesca.
scene-34 = Un muñeco de nieve con chistera tiene un petirrojo en el brazo.
scene-35 = Una furgoneta junto al mar, con una tabla de surf encima y un perro en la ventana.
scene-36 = Un pavo real abre su cola verde y azul.
scene-37 = Un ratón vive en una seta, y un caracol viene de visita.
scene-38 = Una astronauta flota sobre la Tierra e intenta alcanzar una estrella.
scene-39 = Una dragona sobre su oro mira la primera llama de su cría.
solved = Resuelto
solved-with-help = Resuelto con ayuda
win-news = { $title }. { $score }. { $verdict }
watch-again = Volver a ver
again = Otra vez
next-level = Siguiente nivel
finish-chapter = Terminar capítulo
verdict-under-par = ¡Mejor que el par de { $count }!
verdict-at-par = Justo en el par.
verdict-over-par = El par es { $count }.
verdict-under-theirs = ¡Le ganaste a tu rival, que necesitó { $count }!
verdict-at-theirs = Empate.
verdict-over-theirs = Tu rival necesitó { $count }.
verdict-hinted-level = Resuélvelo sin pistas para ganar más estrellas.
verdict-hinted-challenge = Con pistas, el reto no cuenta.
verdict-given-up = Sigue contando como fallo.
verdict-streak =
    { $count ->
        [one] Tu racha es de { $count } día.
       *[other] Tu racha es de { $count } días.
    }
verdict-second-try = Solo cuenta el tiempo del primer intento.
verdict-best-yet = Tu mejor tiempo hasta ahora.
verdict-best = Tu récord es de { $best }.
share-win = Compartir la victoria
as-result = El resultado de hoy
as-result-detail = Tus jugadas y racha, sin la imagen
as-film = Una animación
as-film-detail = Tus jugadas, en un GIF
as-challenge = Un reto
as-challenge-detail = ¿Alguien lo hará en menos jugadas?
as-challenge-hinted = Solo para victorias sin pistas
making-film = Creando la animación
making-challenge = Creando el reto
no-challenge-made = No se creó el reto: { $cause }.
share-challenge = Resolví este puzle de Halfstep, { $board }, en { $moves }. ¿Puedes superarlo?
share-challenge-completed = Este puzle de Halfstep, { $board }, se resuelve en { $moves }. ¿Puedes superarlo?
share-code =
    Prueba este puzle de Halfstep, { $board }.
    Código { $code }
share-how-to-open = Para jugar, copia este mensaje, abre Halfstep y elige { custom }, { code }, { paste }.
challenge = Reto
figure-to-beat = Por batir
their-win = Victoria del rival
paused = En pausa
paused-at = En pausa: { $time }
resume = Reanudar
new-game = Nueva partida
new-game-detail = Otra como esta
new-game-miss = Esta contará como fallo
skip-level = Saltar este nivel
skip-level-detail = Queda abierto para después
previous-game = Partida anterior
copy-code = Copiar el código
code-copied = Código copiado.
code-copied-photo = Código copiado, sin tu foto.
share-puzzle = Compartir el puzle
share-puzzle-detail = Envía su código a alguien
unfinished-games = Partidas sin terminar
unfinished-kept = Se guardan al menos las últimas { $count }.
main-level = Nivel { $number }
side-level = { $road } { $number }
locked-level = Nivel { $number }, bloqueado
how-levels-open = Cada nivel que resuelves abre los tres siguientes.
paper-road = Los puzles originales
paper-road-detail = Números, matices y flechas
side-roads = Desvíos
side-roads-detail = Más puzles, siempre abiertos
ending-of = Final de «{ $chapter }»
chapter-complete = Capítulo completado
journeys-end = Fin del viaje
next-chapter = Sigue: { $chapter }
album = Álbum
album-empty = Cada imagen que resuelvas se cuelga aquí.
daily-puzzle = Puzle diario
hidden-picture = Una imagen oculta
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
glass-detail = Las fichas solo quedan nítidas en el cristal
choice-hole = Hueco
choice-swap = Cambio
choice-whole = Entera
choice-half = Media
choice-quarter = Cuarto
choice-free = Libre
rule-gist =
    { $rule ->
        [whole] Las líneas avanzan fichas enteras, sin verse borrosas
        [half] Las líneas pueden parar a la mitad y quedar borrosas
        [quarter] Las líneas paran en cada cuarto de ficha
        [free] Las líneas paran en cualquier punto
        [hole] Las fichas se deslizan a un hueco
       *[swap] Dos fichas vecinas cambian de sitio
    }
gist-blended =
    { $grade ->
        [easy] Pocas jugadas, fáciles de ver
        [medium] Más jugadas, fáciles de ver
       *[hard] Hay que pensar dos jugadas por delante
    }
gist-plain =
    { $grade ->
        [easy] Poco mezclado
        [medium] Más mezclado
       *[hard] Muy mezclado
    }
gist-glass = Se resuelve en { $least } o { $most } jugadas
gist-impossible = Este tablero no tiene puzles así
how-hard = Dificultad
code = Código
enter-code = Escribe un código
code-help = Cada puzle tiene un código. Está en su menú.
paste = Pegar
erase = Borrar
not-quite = Casi: { $cause }.
nothing-pasted = No se pegó nada: { $cause }.
no-puzzle-opened = No se abrió ningún puzle: { $cause }.
lost-challenge = Este enlace está dañado: { $cause }.
lost-challenge-advice = Aun así puedes jugar el puzle, sin el reto.
trials = Pruebas
trials-detail = Mínimo de jugadas, a ciegas y contrarreloj
choose-board = Elige un tablero
trial-fewest = Mínimo de jugadas
trial-fewest-detail = Sin reloj. ¿Igualarás el par?
trial-fewest-rules = No hay reloj, y las jugadas que deshaces no cuentan. Inténtalo cuantas veces quieras. Se guarda tu récord.
fewest-playing = Las jugadas que deshaces no cuentan.
figure-best = Tu récord
figure-matched = Empates
figure-beaten = Victorias
against-par = { $moves }, par { $count }
trial-blind = A ciegas
trial-blind-detail = Estudia el tablero y resuélvelo sin verlo
trial-blind-rules = Estudia el tablero con el reloj en marcha. Con tu primera jugada, las fichas quedan boca abajo hasta que ganes.
blind-study = Planea ahora. Tu primera jugada tapa las fichas.
blind-playing = Las fichas se destapan cuando ganas.
hide-tiles = Taparlas
give-up = Rendirse
gave-up = Cuenta como fallo. Aún puedes terminarlo.
blind-left = La partida que dejaste cuenta como fallo.
given-up = Abandonado
trial-rush = Contrarreloj
trial-rush-detail = Todos los que puedas en tres minutos
trial-rush-rules = Resuelve todos los que puedas en tres minutos. Cada vez son más difíciles y no hay pistas. Saltar uno cuesta { $seconds } segundos.
figure-solved = Resueltos
figure-left = Restante
figure-rushes = Rondas
skip-puzzle = Saltar −{ $seconds } s
end-rush = Terminar la ronda
end-rush-detail = Cuenta lo que llevas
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
figure-fewest = Mínimo de jugadas
figure-average = Promedio de { $count }
records-empty = Resuelve un puzle y podrás volver a verlo aquí.
latest-win = Tu última victoria
daily-puzzles = Puzles diarios
custom-games = Partidas a medida
scrambled-by = mezcla de { moves }
best-time = récord { $time }
chart-heading = Tus últimos tiempos
export = Guardar como tabla
export-detail = Tus registros, para una hoja de cálculo (CSV)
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
delete-photo-detail = Solo se elimina su copia en el juego. Sus puzles tendrán otra imagen.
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
studio-shear = Inclinar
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
timer-detail = Muestra el tiempo en todas las partidas
grey-tiles = Fichas grises
grey-tiles-detail = Números y matices sin color
signs = Más y menos
signs-detail = Se ven en las fichas de los puzles de Tono
sound = Sonido
haptics = Vibración
click = Encaje automático
click-detail = Si la línea para en cualquier punto, basta con acercarse
arrows = Flechas
arrows-detail = Toca una ficha y muévela sin deslizar
pitch = Sonido guía
pitch-detail = Una nota sube al acercarse la línea a su lugar
settings-progress = Progreso
more-settings = Más ajustes
save-backup = Guardar una copia
save-backup-detail = Un solo archivo, con tus fotos
restore-backup = Restaurar una copia
restore-backup-detail = Se suma a lo que ya hay
making-backup = Creando la copia
reading-backup = Leyendo la copia
no-backup-made = No se creó la copia: { $cause }.
backup-not-opened = No se restauró nada: { $cause }.
restored = Copia restaurada. Añadió { $things }.
restored-nothing = Copia restaurada. No tenía estrellas, registros, partidas ni fotos nuevos.
not-saved = El progreso no se está guardando: { $cause }. Puedes seguir jugando.
save-newer = Tu progreso es de una versión más nueva de Halfstep. Está a salvo, pero esta versión guarda el suyo aparte.
save-loaded =
    { $loaded ->
        [previous] Se cargó el último en buen estado
        [part] Se cargó lo que se pudo leer
       *[nothing] El juego empieza de cero
    }
save-unreadable = No se pudo leer tu progreso: { $cause }. { save-loaded }.
save-damaged = Tu progreso estaba dañado. { save-loaded }, y el archivo dañado se conserva.
about-lines-title = Líneas
about-lines = Una línea es una fila o una columna. Desliza una: lo que sale por un lado vuelve por el otro. Si te detienes entre fichas, la línea queda borrosa. Deslízala de vuelta y queda nítida otra vez.
about-glass-title = Cristal y tornillos
about-glass = En un tablero con cristal, solo el cristal puede detenerse entre fichas. Las demás líneas avanzan fichas enteras. Una línea con tornillos nunca se desliza, pero las que la cruzan pueden mover sus fichas.
about-families-title = Familias
about-families = Las fichas que quedaron borrosas juntas son una familia y llevan la misma marca. Llévalas todas al cristal y deslízalo hasta que queden nítidas. Una familia de cinco debe ir en el orden correcto. Un «!» rojo indica una ficha borrosa dos veces: deshaz esa jugada.
about-par-title = El par
about-par = El par es el número de jugadas al que aspirar. Deslizar la misma línea varias veces seguidas cuenta como una jugada.
about-curve-title = Las matemáticas
about-curve = Una curva suave pasa por los números de una línea. Al deslizar, la curva se mueve y cada ficha muestra su altura en ese lugar. La curva conserva su forma, así que nada se pierde. Con las imágenes pasa igual, porque los colores también son números.
about-small-i-title = La pequeña i
about-small-i = En una línea de 2, 4 o 6 fichas, un número borroso necesita una segunda parte, escrita con una i. Desaparece cuando la línea está nítida.
about-keyboard-title = Con teclado
about-keyboard = Las flechas eligen una ficha. Con Mayús la deslizan, y Espacio la toca. En hexágonos y triángulos, D cambia hacia dónde van Arriba y Abajo. U es Deshacer; Y, Rehacer; R, Reiniciar; H, Pista, y M, Menú. Tab y Enter manejan los botones.
about-privacy-title = Privacidad
about-privacy = Halfstep no tiene cuentas, anuncios ni analíticas, y no envía nada sobre ti a ninguna parte. El progreso y las fotos se quedan en tu dispositivo, o en su copia de seguridad del sistema, salvo que los compartas o exportes.
about-credits-title = Créditos
about-credits = El desplazamiento circular generalizado es de Jeffrey Uhlmann, de su artículo «Software Adaptation and Generalization of Physically-Constrained Games». Las tipografías son Manrope, de Mikhail Sharanda, y Noto Sans, bajo la SIL Open Font License. Esto es Halfstep { $version }.
licences = Licencias
frame-times = Tiempos de fotograma
frame-times-detail = Para pruebas: cuánto tarda cada fotograma
frame-times-figures = cálculo { $work } ms, peor { $worst_work } · fotograma { $frame } ms, peor { $worst_frame }
cause-storage-full = el almacenamiento está lleno
cause-not-allowed = el sistema no lo permite
cause-no-file = ese archivo no existe
cause-not-a-file = no es un archivo
cause-empty = el archivo está vacío
cause-damaged = el archivo está dañado
cause-cut-short = el archivo está dañado, le falta el final
cause-over-limit = supera el límite de { $megabytes } MB
cause-over-gigabyte = el archivo supera el límite de 1 GB
cause-over-megapixels = supera el límite de { $limit } megapíxeles
cause-not-a-picture = no es una imagen JPEG, PNG ni WebP
cause-other-format = el juego no puede abrir { $format }; usa JPEG, PNG o WebP
cause-rare-format = es un tipo raro de { $format }; vuelve a guardarlo como { $format } normal
cause-few-pixels = la imagen es demasiado pequeña para tantas fichas
cause-photo-lost = su foto ya no está guardada
cause-too-plain = la imagen es demasiado lisa y todas sus fichas se parecen
cause-code-character = un código nunca contiene { $character }
cause-code-length = un código tiene de { $least } a { $most } letras y cifras, no { $length }
cause-code-mistyped = el código tiene algún error de escritura
cause-code-newer = este código necesita una versión más nueva del juego
cause-code-no-puzzle = ningún puzle tiene este código
cause-code-absent = no hay ningún código de puzle en el texto; son como 07QF-01K0-05BA
cause-challenge-long = las jugadas del reto superan el límite de { $limit } caracteres
cause-challenge-garbled = las jugadas del reto son ilegibles o están incompletas
cause-challenge-illegal = la jugada { $number } del reto no se puede hacer en su puzle
cause-challenge-unsolved = las jugadas del reto no resuelven su puzle
cause-grade-small = el tablero es demasiado pequeño para esa dificultad
cause-grade-none = con este tablero y estas reglas no hay puzles de esa dificultad
cause-backup-other = no es una copia de seguridad de Halfstep
cause-backup-newer = es de un Halfstep más reciente; actualiza antes el juego
cause-backup-impossible = el archivo está dañado y contiene un progreso imposible de lograr jugando
cause-backup-photo = una de sus fotos está dañada
cause-backup-zipped = el archivo está comprimido; descomprímelo primero
cause-backup-no-room = el progreso superaría el límite de { $megabytes } MB
