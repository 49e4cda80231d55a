### Translated by a model. No native speaker has checked it.

chapter-balloons = Borroso y nítido
ending-balloons = A partir de aquí, el objetivo se oculta hasta que ganes.
level-balloons = Globos
lesson-balloons = Desliza la fila borrosa hasta que quede nítida.
level-steam-train = Tren de vapor
lesson-steam-train = Las columnas también se deslizan.
level-autumn-fox = Zorro de otoño
lesson-autumn-fox = Hay dos líneas borrosas. ¿Cuál está encima?
lesson-into-the-glass = Lleva las fichas borrosas al cristal.

chapter-break-and-mend = Romper y arreglar
ending-break-and-mend = Lo que desordenas, lo puedes volver a ordenar.

chapter-make-room = Tornillos
ending-make-room = Una sola línea libre puede llevar cualquier ficha.
lesson-make-room = Las líneas con tornillos no se deslizan.

chapter-two-families = Dos familias
ending-two-families = Deja nítida una familia y la otra tendrá sitio.
lesson-two-families = Las fichas con la misma marca son una familia.

chapter-seven-cells = Hexágonos
ending-seven-cells = Más direcciones, más formas de ganar.
lesson-seven-cells = Los hexágonos se deslizan en tres direcciones.

chapter-five-in-a-row = Cinco en línea
ending-five-in-a-row = Tres pueden ir en cualquier orden. Cinco, no.
lesson-five-in-a-row = Una familia de cinco debe guardar su orden.

chapter-turning-over = Triángulos
ending-turning-over = ¿Está al revés? Deslízala una vez más y se voltea.
lesson-turning-over = Los triángulos se voltean al deslizarse.

chapter-a-quarter = Más precisión
ending-a-quarter = Has encontrado las cuarenta. Cada día te espera un puzle nuevo.
lesson-a-quarter = Este cristal se detiene en cada cuarto de ficha.
lesson-no-stops = Este cristal se detiene en cualquier punto.

chapter-the-impossible = Números
level-the-impossible = Lo imposible
lesson-the-impossible = Intercambia el 8 y el 9: desliza media ficha.
level-in-between = Entre medias
lesson-in-between = Los números borrosos tienen decimales.
level-wide-open = De par en par
level-half-and-half = Mitad y mitad
lesson-half-and-half = Deslizar media ficha puede intercambiar dos números.
level-stray = Extraviada

chapter-sundown = Matices
level-sundown = Ocaso
level-the-plus = La cruz
lesson-the-plus = Las fichas iguales pueden cambiar de sitio.
level-the-cross = La equis
level-morning-fog = Niebla matinal
level-beeswax = Cera de abeja

chapter-even-out = Luz y sombra
level-even-out = Igualar
lesson-even-out = Deja todas las fichas del mismo gris.
level-plus-and-minus = Más y menos
lesson-plus-and-minus = El más y el menos tienen el mismo gris.
level-ripples = Ondas
level-odd-tile-out = Aguas cruzadas
level-let-go = Suéltate
lesson-let-go = Esta línea se detiene en cualquier punto.

chapter-colour-wheel = Flechas que giran
level-colour-wheel = Rueda de color
lesson-colour-wheel = Haz que cada flecha apunte hacia fuera.
level-spokes = Radios
level-pinwheel = Molinete
level-weathervane = Veleta
level-sundial = Reloj de sol

chapter-koi = Más imágenes
level-koi = Koi
level-savanna = Sabana
level-lighthouse = Faro
level-desert = Desierto
level-honeybee = Abeja
level-night-owl = Búho nocturno
level-galleon = Galeón
level-chameleon = Camaleón
level-library-cat = Gato lector
level-winter-tree = Árbol de invierno
level-ringed-planet = Planeta anillado
level-safe-harbour = A buen puerto
level-coral-reef = Arrecife de coral
level-northern-lights = Luces del norte
level-sunflowers = Girasoles
level-funfair = Feria
level-castle = Castillo
level-penguins = Pingüinos

chapter-untangle = El camino largo
level-untangle = Desenredo
level-honeycomb = Panal
level-pyramid = Pirámide
level-twenty-five = Veinticinco
level-second-part = Segunda parte
lesson-second-part = En una línea de cuatro, los números borrosos llevan una i.
level-sail = Vela
level-still-cells = Celdas en calma
level-four-by-four = Cuatro por cuatro
level-embers = Brasas
level-lanterns = Farolillos

chapter-there-and-back = Apartar y volver
level-there-and-back = Ida y vuelta
lesson-there-and-back = Aparta una línea y devuélvela después.
level-sidestep = Paso al lado
level-crows-nest = La cofa
level-peacock = Pavo real
level-side-door = Puerta lateral
level-tight-corner = En un aprieto
level-owls-riddle = Enigma del búho

chapter-double-exposure = Aguas profundas
level-double-exposure = Doble exposición
lesson-double-exposure = Primero deja nítida cada línea. Luego ordena.
level-clear-then-count = Limpia y cuenta
level-big-wheel = La noria
level-odd-one = El trueque
lesson-odd-one = Ordena primero. Deslizar media ficha intercambia dos.
level-odd-column = Trueque vertical
level-odd-corner = Trueque esquinado
level-party-cake = Pastel de fiesta

chapter-hairline = Parada libre
level-hairline = Por un pelo
lesson-hairline = Aleja el dedo de la línea para deslizarla despacio.
level-toucan = Tucán
level-afterglow = Arrebol
level-daybreak = Amanecer
level-summit = La cumbre

chapter-one-tap = El hueco
level-one-tap = Un toque
lesson-one-tap = Toca el 8.
level-all-together = Todas juntas
lesson-all-together = Un toque puede mover varias fichas.
level-harbour = Puerto
level-round-the-corner = Tras la esquina
level-tight-squeeze = Sin espacio
level-fifteen = Quince

chapter-trading-places = Intercambios
level-trading-places = Cambio de lugar
lesson-trading-places = Desliza una ficha hacia su vecina.
level-musical-chairs = Baile de sillas
level-patchwork = Retazos

chapter-off-the-edge = Vueltas y vueltas
level-off-the-edge = Por el borde
lesson-off-the-edge = Lo que sale por un lado vuelve por el otro.
level-up-and-over = Por arriba
level-crossroads = Encrucijada
level-long-way-round = El gran rodeo
level-koi-pond = Estanque koi
level-sixteen = Dieciséis
level-planets = Planetas
level-carousel = Carrusel

chapter-greyscale = Terreno difícil
level-greyscale = Escala de grises
level-whole-and-half = Entero y medio
level-sleight-of-hand = Juego de manos
level-big-plus = Gran cruz
level-dusk = Anochecer
level-saltire = Aspa
level-compass = Brújula
level-marks-the-spot = El tesoro
level-aurora = Aurora
level-still-life = Bodegón
level-ribbon = Cinta
level-rose-window = Rosetón
level-prism = Prisma
level-imaginary = Imaginario
level-kaleidoscope = Calidoscopio

chapter-two-ripples = Aguas revueltas
level-two-ripples = Dos ondas
level-quarter-tone = Cuarto de tono
level-still-water = Agua mansa
level-many-roads = Muchos caminos
level-low-tide = Marea baja
level-undertow = Mar de fondo
level-overtones = Armónicos
level-dead-calm = Calma total

chapter-fine-tuning = Campo abierto
level-fine-tuning = Ajuste fino
level-by-ear = De oído
level-watermark = Marca de agua
level-decimals = Decimales
level-whisper = Susurro
level-stained-glass = Vitral
level-mount-fuji = Monte Fuji

picture-0 = Puerto
picture-1 = Estanque koi
picture-2 = Globos
picture-3 = Zorro de otoño
picture-4 = Faro
picture-5 = Planetas
picture-6 = Arrecife de coral
picture-7 = Desierto
picture-8 = Aurora
picture-9 = Bodegón
picture-10 = Tucán
picture-11 = Monte Fuji
picture-12 = Tren de vapor
picture-13 = Sabana
picture-14 = Gato lector
picture-15 = Feria
picture-16 = Búho nocturno
picture-17 = Abeja
picture-18 = Camaleón
picture-19 = Pingüinos
picture-20 = Galeón
picture-21 = Árbol de invierno
picture-22 = Castillo
picture-23 = Pastel de fiesta
picture-24 = Ballena
picture-25 = Cohete
picture-26 = Panda
picture-27 = Molino
picture-28 = Rana
picture-29 = Tetera
picture-30 = Flamenco
picture-31 = Robot
picture-32 = Tigre
picture-33 = Pulpo
picture-34 = Muñeco de nieve
picture-35 = Furgoneta
picture-36 = Pavo real
picture-37 = Casa seta
picture-38 = Astronauta
picture-39 = Dragón
