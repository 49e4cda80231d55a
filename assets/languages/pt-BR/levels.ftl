### Translated by a model. No native speaker has checked it.

chapter-balloons = Borrado e nítido
ending-balloons = Daqui em diante, o objetivo fica oculto até você vencer.
level-balloons = Balões
lesson-balloons = Deslize a fileira borrada até ficar nítida.
level-steam-train = Maria-fumaça
lesson-steam-train = As colunas também deslizam.
level-autumn-fox = Raposa de outono
lesson-autumn-fox = Há duas faixas borradas. Qual está por cima?
lesson-into-the-glass = Leve as peças borradas para o vidro.

chapter-break-and-mend = Quebrar e consertar
ending-break-and-mend = O que você quebra, pode consertar.

chapter-make-room = Parafusos
ending-make-room = Uma só faixa livre pode levar qualquer peça.
lesson-make-room = Faixas com parafusos nunca deslizam.

chapter-two-families = Duas famílias
ending-two-families = Deixe uma família nítida e a outra terá espaço.
lesson-two-families = Peças com a mesma marca são uma família.

chapter-seven-cells = Hexágonos
ending-seven-cells = Mais direções, mais jeitos de vencer.
lesson-seven-cells = Hexágonos deslizam em três direções.

chapter-five-in-a-row = Cinco em linha
ending-five-in-a-row = Três podem ficar em qualquer ordem. Cinco, não.
lesson-five-in-a-row = Uma família de cinco precisa manter a ordem.

chapter-turning-over = Triângulos
ending-turning-over = De cabeça para baixo? Deslize mais uma vez, e ela vira.
lesson-turning-over = Os triângulos viram ao deslizar.

chapter-a-quarter = Mais precisão
ending-a-quarter = Você achou todas as quarenta. Todo dia tem um puzzle novo.
lesson-a-quarter = Este vidro para a cada quarto de peça.
lesson-no-stops = Este vidro para em qualquer ponto.

chapter-the-impossible = Números
level-the-impossible = O impossível
lesson-the-impossible = Para trocar só o 8 e o 9, deslize meia peça.
level-in-between = No meio
lesson-in-between = Números borrados têm casas decimais.
level-wide-open = Céu aberto
level-half-and-half = Meio a meio
lesson-half-and-half = Deslizar meia peça pode trocar dois números.
level-stray = Perdida

chapter-sundown = Matizes
level-sundown = Pôr do sol
level-the-plus = A cruz
lesson-the-plus = Peças iguais podem trocar de lugar.
level-the-cross = O xis
level-morning-fog = Névoa da manhã
level-beeswax = Cera de abelha

chapter-even-out = Luz e sombra
level-even-out = Por igual
lesson-even-out = Deixe todas as peças do mesmo cinza.
level-plus-and-minus = Mais e menos
lesson-plus-and-minus = Mais e menos têm o mesmo cinza.
level-ripples = Ondas
level-odd-tile-out = Águas cruzadas
level-let-go = Solte-se
lesson-let-go = Esta faixa para em qualquer ponto.

chapter-colour-wheel = Setas que giram
level-colour-wheel = Roda de cores
lesson-colour-wheel = Aponte cada seta para fora.
level-spokes = Raios
level-pinwheel = Cata-vento
level-weathervane = Rosa dos ventos
level-sundial = Relógio de sol

chapter-koi = Mais imagens
level-koi = Carpas
level-savanna = Savana
level-lighthouse = Farol
level-desert = Deserto
level-honeybee = Abelha
level-night-owl = Coruja
level-galleon = Galeão
level-chameleon = Camaleão
level-library-cat = Gato leitor
level-winter-tree = Árvore de inverno
level-ringed-planet = Planeta com anéis
level-safe-harbour = Porto seguro
level-coral-reef = Recife de coral
level-northern-lights = Luzes do norte
level-sunflowers = Girassóis
level-funfair = Parque
level-castle = Castelo
level-penguins = Pinguins

chapter-untangle = O longo caminho
level-untangle = Desatando nós
level-honeycomb = Favo de mel
level-pyramid = Pirâmide
level-twenty-five = Vinte e cinco
level-second-part = Segunda parte
lesson-second-part = Numa faixa de quatro, os números borrados ganham um i.
level-sail = Vela
level-still-cells = Alvéolos calmos
level-four-by-four = Quatro por quatro
level-embers = Brasas
level-lanterns = Lanternas

chapter-there-and-back = Sair e voltar
level-there-and-back = Ida e volta
lesson-there-and-back = Afaste uma faixa e devolva-a depois.
level-sidestep = Passo ao lado
level-crows-nest = Cesto da gávea
level-peacock = Pavão
level-side-door = Porta lateral
level-tight-corner = Curva fechada
level-owls-riddle = Enigma da coruja

chapter-double-exposure = Águas profundas
level-double-exposure = Dupla exposição
lesson-double-exposure = Primeiro deixe cada faixa nítida. Depois ordene.
level-clear-then-count = Limpe e conte
level-big-wheel = Roda-gigante
level-odd-one = O intruso
lesson-odd-one = Ordene primeiro. Deslizar meia peça troca as duas últimas.
level-odd-column = Intruso na coluna
level-odd-corner = Intruso no canto
level-party-cake = Bolo de festa

chapter-hairline = Parada livre
level-hairline = Por um fio
lesson-hairline = Afaste o dedo da faixa para deslizar devagar.
level-toucan = Tucano
level-afterglow = Arrebol
level-daybreak = Alvorada
level-summit = O cume

chapter-one-tap = O vão
level-one-tap = Um toque
lesson-one-tap = Toque no 8.
level-all-together = Todas juntas
lesson-all-together = Um toque pode mover várias peças.
level-harbour = Porto
level-round-the-corner = Virando a esquina
level-tight-squeeze = No aperto
level-fifteen = Quinze

chapter-trading-places = Trocas
level-trading-places = Troca de lugar
lesson-trading-places = Deslize uma peça até a vizinha.
level-musical-chairs = Dança das cadeiras
level-patchwork = Retalhos

chapter-off-the-edge = Voltas e voltas
level-off-the-edge = Pela borda
lesson-off-the-edge = O que sai de um lado volta pelo outro.
level-up-and-over = Por cima
level-crossroads = Encruzilhada
level-long-way-round = A grande volta
level-koi-pond = Lago de carpas
level-sixteen = Dezesseis
level-planets = Planetas
level-carousel = Carrossel

chapter-greyscale = Terreno difícil
level-greyscale = Tons de cinza
level-whole-and-half = Inteiro e meio
level-sleight-of-hand = Passe de mágica
level-big-plus = Grande cruz
level-dusk = Anoitecer
level-saltire = Cruz em xis
level-compass = Bússola
level-marks-the-spot = O xis da questão
level-aurora = Aurora
level-still-life = Natureza-morta
level-ribbon = Fita
level-rose-window = Rosácea
level-prism = Prisma
level-imaginary = Imaginário
level-kaleidoscope = Espelhos

chapter-two-ripples = Águas revoltas
level-two-ripples = Duas ondas
level-quarter-tone = Quarto de tom
level-still-water = Água parada
level-many-roads = Muitos caminhos
level-low-tide = Maré baixa
level-undertow = Correnteza
level-overtones = Harmônicos
level-dead-calm = Calmaria

chapter-fine-tuning = Campo aberto
level-fine-tuning = Ajuste fino
level-by-ear = De ouvido
level-watermark = Marca-d’água
level-decimals = Decimais
level-whisper = Sussurro
level-stained-glass = Vitral
level-mount-fuji = Monte Fuji

picture-0 = Porto
picture-1 = Lago de carpas
picture-2 = Balões
picture-3 = Raposa de outono
picture-4 = Farol
picture-5 = Planetas
picture-6 = Recife de coral
picture-7 = Deserto
picture-8 = Aurora
picture-9 = Natureza-morta
picture-10 = Tucano
picture-11 = Monte Fuji
picture-12 = Maria-fumaça
picture-13 = Savana
picture-14 = Gato leitor
picture-15 = Parque
picture-16 = Coruja
picture-17 = Abelha
picture-18 = Camaleão
picture-19 = Pinguins
picture-20 = Galeão
picture-21 = Árvore de inverno
picture-22 = Castelo
picture-23 = Bolo de festa
picture-24 = Baleia
picture-25 = Foguete
picture-26 = Panda
picture-27 = Moinho
picture-28 = Sapo
picture-29 = Bule
picture-30 = Flamingo
picture-31 = Robô
picture-32 = Tigre
picture-33 = Polvo
picture-34 = Boneco de neve
picture-35 = Van de viagem
picture-36 = Pavão
picture-37 = Cogumelo
picture-38 = Astronauta
picture-39 = Dragão
