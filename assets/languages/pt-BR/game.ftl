### Translated by a model. No native speaker has checked it.

both = { $first } · { $next }
list = { $first }, { $next }
sentences = { $first } { $next }
numbered = { $number }. { $name }
named-figure = { $name }: { $figure }
count-of = { $count } de { $total }
percent = { $number }%
fewer = Menos { $things }
more = Mais { $things }
weekday =
    { $weekday ->
        [1] Segunda
        [2] Terça
        [3] Quarta
        [4] Quinta
        [5] Sexta
        [6] Sábado
       *[7] Domingo
    }
weekday-short =
    { $weekday ->
        [1] Seg
        [2] Ter
        [3] Qua
        [4] Qui
        [5] Sex
        [6] Sáb
       *[7] Dom
    }
month =
    { $month ->
        [1] janeiro
        [2] fevereiro
        [3] março
        [4] abril
        [5] maio
        [6] junho
        [7] julho
        [8] agosto
        [9] setembro
        [10] outubro
        [11] novembro
       *[12] dezembro
    }
date-of-day = { weekday }, { $day } de { month }
date-in-full = { $day } de { month } de { $year }
date-of-month = { month } de { $year }
moves =
    { $count ->
        [one] { $count } jogada
       *[other] { $count } jogadas
    }
stars =
    { $count ->
        [one] { $count } estrela
       *[other] { $count } estrelas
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
        [one] { $count } partida em andamento
       *[other] { $count } partidas em andamento
    }
solved-count =
    { $count ->
        [one] { $count } resolvido
       *[other] { $count } resolvidos
    }
streak =
    { $count ->
        [one] Sequência de { $count } dia
       *[other] Sequência de { $count } dias
    }
stars-of =
    { $total ->
        [one] { $count } de { $total } estrela
       *[other] { $count } de { $total } estrelas
    }
score = { $moves } em { $time }
score-hinted = { $moves } em { $time }, com dicas
kind-numbers = Números
kind-shades = Matizes
kind-plus = Cruz
kind-cross = Xis
kind-tone = Tom
kind-wheel = Roda
kind-picture = Imagem
tiles-square = Quadrados
tiles-hexagon = Hexágonos
tiles-triangle = Triângulos
frame-square = { $size }
frame-hexagon =
    { $count ->
        [one] { $count } hexágono
       *[other] { $count } hexágonos
    }
frame-triangle =
    { $count ->
        [one] { $count } triângulo
       *[other] { $count } triângulos
    }
board-square = { $kind } { $frame }
board-tiled = { $kind }, { $frame }
rule-name =
    { $rule ->
        [whole] passos inteiros
        [half] meios passos
        [quarter] quartos de passo
        [free] passos livres
        [hole] com vão
       *[swap] trocas
    }
rule-glass = vidro
grade-easy = Fácil
grade-medium = Médio
grade-hard = Difícil
grade-focus = Foco
grade-odd = Intruso
grade-random = Aleatório
back = Voltar
play = Jogar
continue = Continuar
start = Começar
done = Pronto
share = Enviar
delete = Excluir
keep-it = Manter
dismiss = Dispensar
earlier = Anterior
later = Próximo
undo = Desfazer
redo = Refazer
show-more = Ver mais
motto = O quebra-cabeça que para entre as peças
continue-level = Continuar a fase { $number }
continue-daily = Continuar o puzzle do dia
continue-game = Continuar: { $name }
play-level = Jogar a fase { $number }
play-new = Jogar nova partida
journey = Jornada
daily = Diário
new-today = Novo hoje
custom = Sob medida
in-progress = Em andamento
your-rules = Suas regras
studio = Estúdio
studio-detail = Crie arte
records = Registros
settings = Ajustes
how-it-works = Como funciona
menu = Menu
goal = Objetivo
peek = Espiar
goal-shown = Este é o objetivo. Toque no tabuleiro para voltar.
figure-moves = Jogadas
figure-par = Par
figure-time = Tempo
tiles-right =
    { $count ->
        [one] { $count } de { $total } certa
       *[other] { $count } de { $total } certas
    }
fine-shift = { $amount } · fino
restart = Reiniciar
restarted = De volta ao início. Desfazer recupera suas jogadas.
displaced = Esta é uma nova partida. Desfazer volta à anterior.
photo-gone = A foto desta partida não existe mais: ela segue com uma imagem do jogo.
finding-puzzle = Buscando um puzzle justo
not-started = A partida não foi iniciada: { $cause }.
task-numbers = Ponha os números em ordem.
task-shades = Iguale os matizes do objetivo.
task-tone = Iguale os sóis claros e as luas escuras.
task-wheel = Acerte a direção e o tamanho de cada seta.
task-picture = Monte a imagem.
task-focus = Deixe nítida cada linha borrada, na parada que mais ajudar. Depois ordene com passos inteiros.
task-odd = Ordene com passos inteiros. Com três valores equidistantes, meio passo troca dois.
means-hole = Deslize as peças para o vão.
means-swap = Deslize para trocar peças vizinhas.
means-wrap = Deslize uma linha, e ela dá a volta.
means-half-swap = Meio passo pode trocar duas peças numa linha de três.
means-strays = Talvez um passo inteiro precise antes devolver as peças perdidas à sua linha.
means-dots = Os pontos marcam peças erradas: arraste uma linha com pontos até surgirem tiques.
means-most-right = Arraste a linha que acerta mais peças.
held-picture = Nenhum tique em lugar algum? Volte e tente outra linha.
held-values = Leve os losangos aos anéis. Nenhum tique em lugar algum? Volte e tente outra linha.
almost =
    { $count ->
        [one] Parece resolvido, mas { $count } peça está um pouco fora.
       *[other] Parece resolvido, mas { $count } peças estão um pouco fora.
    }
almost-on-track = { almost } Você está no caminho certo.
almost-astray = { almost } Voltar ao caminho certo? É de graça.
go-back = Recuar
hint = Dica
show-move = Ver a jogada
play-move = Fazer a jogada
play-to-end = Jogar até o fim
close = Fechar
stop = Parar
nudge-tiles = Repare nestas peças.
nudge-family = Estas ficam juntas no vidro.
nudge-wrong = Sua última jogada não ajudou.
hint-cost-level = Ver a jogada custa a terceira estrela.
hint-cost = Se vir a jogada, seu tempo não conta.
hint-cost-challenge = Se vir a jogada, você não vence o desafio.
moves-to-go =
    { $count ->
        [one] Falta { moves }.
       *[other] Faltam { moves }.
    }
this-line =
    { $line ->
        [row] Esta fileira
        [column] Esta coluna
        [move] Esta jogada
       *[line] Esta linha
    }
more-right =
    { $gain ->
        [one] mais { $gain } peça fica certa
       *[other] mais { $gain } peças ficam certas
    }
why-wins = { this-line } é tudo o que falta: ela resolve o tabuleiro.
why-takes-back = Desfaça a última jogada: ela afastou você da solução.
why-corrects = Sua última jogada acertou a linha, mas não a distância.
why-last-whole = { this-line } foi a última, com passos inteiros, que não borram. Volte-a, e { more-right }.
why-last = { this-line } foi a última a se mover: deslize-a de volta, e { more-right }.
why-gains = Com esta jogada, { more-right }.
why-focuses = { this-line } entra em foco. As peças podem ser ordenadas depois.
why-prepares =
    { $later ->
        [one] Ainda não rende nada, mas { $later } jogada depois { more-right }.
       *[other] Ainda não rende nada, mas { $later } jogadas depois { more-right }.
    }
board-help = O tabuleiro, fileira por fileira. Ative uma peça, e os botões após o tabuleiro movem as linhas dela.
tile-name = Fileira { $row }, peça { $place }
tile-right = { $face }, certa
tile-wrong = { $face }, errada, deveria ser { $goal }
tile-hidden = virada para baixo
face-real = { $real }
face-complex = { $real } { $sign } { $imaginary } i
face-hole = o vão
face-even = uniforme
face-light = clara demais, com { $value }
face-dark = escura demais, com { $value }
face-arrow =
    { $degrees ->
        [one] { $degrees } grau, tamanho { $length }
       *[other] { $degrees } graus, tamanho { $length }
    }
face-piece = parte { $number }
face-blend = um borrão das partes { $first } e { $next }
faces = { $first }; { $next }
line-name =
    { $line ->
        [row] Fileira { $number }
        [column] Coluna { $number }
       *[line] Linha { $number }
    }
line-holds = { $line }: { $faces }. { $tally }.
way =
    { $way ->
        [left] para a esquerda
        [right] para a direita
        [up] para cima
        [down] para baixo
        [up-left] para cima e à esquerda
        [up-right] para cima e à direita
        [down-left] para baixo e à esquerda
       *[down-right] para baixo e à direita
    }
move-line =
    { $line ->
        [row] Mover a fileira { $number } { way }
        [column] Mover a coluna { $number } { way }
       *[line] Mover a linha { $number } { way }
    }
move-by = { $shift }, distância { $amount }.
solved = Resolvido
solved-with-help = Resolvido com ajuda
win-news = { $title }. { $score }. { $verdict }
watch-again = Rever
again = De novo
next-level = Próxima fase
finish-chapter = Concluir capítulo
verdict-under-par = Abaixo do par de { $count }!
verdict-at-par = Exatamente no par.
verdict-over-par = O par é { $count }.
verdict-under-solver = Você superou a máquina, que precisa de { $count }!
verdict-at-solver = A máquina não conhece caminho mais curto.
verdict-over-solver = A máquina precisa de { $count }.
verdict-under-theirs = Você superou seu rival, que precisou de { $count }!
verdict-at-theirs = Empate com seu rival.
verdict-over-theirs = Seu rival precisou de { $count }.
verdict-hinted-level = Resolva sem dicas para ganhar mais estrelas.
verdict-hinted-challenge = Com dicas, não conta para o desafio.
verdict-given-up = Continua contando como erro.
verdict-streak =
    { $count ->
        [one] Sua sequência é de { $count } dia.
       *[other] Sua sequência é de { $count } dias.
    }
verdict-second-try = A segunda tentativa não registra tempo.
verdict-best-yet = Seu melhor tempo até agora.
verdict-best = Seu recorde é de { $best }.
share-win = Enviar esta vitória
as-result = O resultado de hoje
as-result-detail = Suas jogadas, tempo e sequência
as-film = Uma animação
as-film-detail = Suas jogadas, num GIF em loop
as-challenge = Um desafio
as-challenge-detail = Um link com sua marca a superar
as-challenge-hinted = Só para vitórias sem dicas
making-film = Criando a animação
making-challenge = Criando o desafio
no-challenge-made = O desafio não foi criado: { $cause }.
share-challenge = Resolvi este puzzle do Halfstep, { $board }, em { $moves }. Consegue fazer melhor?
share-challenge-completed = Este puzzle do Halfstep, { $board }, se resolve em { $moves }. Consegue fazer melhor?
share-code =
    Tente este puzzle do Halfstep, { $board }.
    Código { $code }
share-daily =
    Halfstep { $date }: { $board }
    { $score }
    Código { $code }
challenge = Desafio
figure-to-beat = A superar
their-win = Vitória do rival
paused = Em pausa
paused-at = Em pausa: { $time }
resume = Retomar
new-game = Nova partida
new-game-detail = Outra mistura como esta
new-game-miss = Esta vai contar como erro
skip-level = Pular esta fase
skip-level-detail = Ela fica aberta para depois
previous-game = Partida anterior
copy-code = Copiar o código
code-copied = Código copiado.
code-copied-photo = Código copiado. Ele gera esta mistura numa imagem do jogo.
share-puzzle = Enviar o puzzle
share-puzzle-detail = Mande o código para alguém
unfinished-games = Partidas em andamento
unfinished-kept = Pelo menos as últimas { $count } ficam guardadas.
main-level = Fase { $number }
side-level = { $road } { $number }
locked-level = Fase { $number }, bloqueada
how-levels-open = Cada fase resolvida abre as três seguintes.
side-roads = Desvios: sempre abertos e opcionais
ending-of = Final de “{ $chapter }”
chapter-complete = Capítulo concluído
journeys-end = Fim da jornada
next-chapter = A seguir: { $chapter }
daily-puzzle = Puzzle do dia
play-again = Jogar de novo
past-day = Um dia passado, fora da sua sequência
start-streak-any = Resolva um para iniciar uma sequência
start-streak = Resolva para iniciar uma sequência
past-days = Dias anteriores
past-days-remark = Jogue qualquer dia. Vale para a sequência se você resolver no próprio dia ou no seguinte.
day-number = Dia { $number }
custom-game = Partida sob medida
last-game = Última partida
choose-picture = Escolher imagem
rows = fileiras
columns = colunas
tiles-a-side = peças por lado
scrambling-moves = jogadas de mistura
more-choices = Mais opções
more-choices-detail = Agora: { $rule }
glass = Vidro e parafusos
glass-detail = Só o vidro mistura: é preciso um plano
choice-wrap = Ciclo
choice-hole = Vão
choice-swap = Troca
choice-whole = Inteiro
choice-half = Meio
choice-quarter = Quarto
choice-free = Livre
rule-gist =
    { $rule ->
        [whole] As linhas dão a volta, peça a peça
        [free] As linhas param onde for, e as peças se fundem
        [hole] As peças deslizam para um vão
        [swap] As vizinhas trocam de lugar
       *[other] As linhas param entre as peças, que se fundem
    }
gist-blended =
    { $grade ->
        [easy] Poucas jogadas, todas fáceis de ver
        [medium] Mais jogadas, todas fáceis de ver
        [hard] Tem pegadinha: pense duas jogadas à frente
        [focus] Ponha as linhas em foco, depois ordene
       *[odd] Ordene as peças e troque as duas últimas
    }
gist-plain =
    { $grade ->
        [easy] Uma mistura curta
        [medium] Uma mistura mais longa
       *[hard] Uma mistura completa
    }
gist-glass = Resolve-se em { $least } ou { $most } jogadas
gist-impossible = Este tabuleiro não tem puzzles assim
gist-random = Misturado ao acaso, sem garantias
code = Código
enter-code = Digite um código
code-help = Um código gera o mesmo puzzle em qualquer aparelho. O de cada partida fica no menu dela.
paste = Colar
erase = Apagar
not-quite = Quase: { $cause }.
nothing-pasted = Nada foi colado: { $cause }.
no-puzzle-opened = Nenhum puzzle foi aberto: { $cause }.
trials = Provas
trials-detail = Mínimo de jogadas, às cegas e corrida
choose-board = Escolha um tabuleiro
trial-fewest = Mínimo de jogadas
trial-fewest-detail = Sem relógio. Consegue igualar a máquina?
trial-fewest-rules = Não há relógio, e Desfazer e Reiniciar são de graça. Só contam as jogadas que vencem, contra o caminho mais curto que a máquina conhece. Tente quantas vezes quiser: seu recorde fica guardado.
fewest-playing = Explore à vontade. Só contam as jogadas que vencem.
figure-solver = Máquina
figure-best = Recorde
figure-matched = Empates
figure-beaten = Vitórias
against-solver = { $moves }, contra { $count } da máquina
trial-blind = Às cegas
trial-blind-detail = Estude o tabuleiro e resolva sem ver
trial-blind-rules = Estude o tabuleiro o quanto quiser, com o relógio correndo. Na primeira jogada, as peças viram para baixo. As linhas andam em passos inteiros, e as peças desviram quando você vence.
blind-study = Planeje todas as jogadas agora. As peças viram quando você começar.
blind-playing = As peças desviram quando todas estiverem no lugar.
hide-tiles = Virar as peças
give-up = Desistir
gave-up = Conta como erro. Você ainda pode terminar.
blind-left = A partida que você deixou conta como erro.
given-up = Desistência
trial-rush = Corrida
trial-rush-detail = Quantos puder em três minutos
trial-rush-rules =
    { $seconds ->
        [one] Resolva quantos puzzles puder em três minutos. Eles vão ficando mais difíceis, não há dicas, e pular um custa { $seconds } segundo. O relógio para enquanto o tabuleiro não está à vista.
       *[other] Resolva quantos puzzles puder em três minutos. Eles vão ficando mais difíceis, não há dicas, e pular um custa { $seconds } segundos. O relógio para enquanto o tabuleiro não está à vista.
    }
figure-solved = Feitos
figure-left = Restante
figure-rushes = Corridas
skip-puzzle = Pular −{ $seconds } s
end-rush = Encerrar a corrida
end-rush-detail = Vale como está
rush-over =
    { $count ->
        [one] { $count } resolvido
       *[other] { $count } resolvidos
    }
rush-best =
    { $count ->
        [one] { $count } resolvido, seu recorde!
       *[other] { $count } resolvidos, seu recorde!
    }
latest-rushes = Últimas corridas
figure-stars = Estrelas
figure-streak = Sequência
figure-best-time = Melhor tempo
figure-fewest = Menos jogadas
figure-average = Média de { $count }
records-empty = Resolva um puzzle, e os tempos, médias e replays ficam guardados aqui.
records-journey = Reveja suas fases
daily-puzzles = Puzzles diários
records-daily = Dia a dia
custom-games = Partidas sob medida
scrambled-by = mistura de { moves }
best-time = recorde { $time }
chart-heading = Primeiras tentativas recentes sem dicas
export = Salvar como tabela
export-detail = Todos os registros, em CSV
making-table = Criando a tabela
replays = Replays
replay = Replay
move-of = Jogada { $number } de { $total }
pause = Pausar
play-back = Assistir
not-replayed = Não é possível rever esta partida: as jogadas estão corrompidas.
delete-record = Excluir registro
delete-record-question = Excluir este registro?
delete-record-detail = O tempo e o replay somem. Suas estrelas e sua sequência ficam.
pictures = Imagens
built-in = Do jogo
your-photo = Sua foto
photo-stays = Ela fica neste aparelho
photo-number = Foto { $number }
photos-full =
    { $count ->
        [one] Já há { $count } foto: exclua uma para adicionar outra
       *[other] Já há { $count } fotos: exclua uma para adicionar outra
    }
delete-named = Excluir { $name }
delete-photo = Excluir esta foto?
delete-photo-detail = As partidas com ela seguem com uma imagem do jogo. Só a cópia do jogo é excluída.
not-deleted = Não foi possível excluir o arquivo: { $cause }.
opening-photo = Abrindo a foto
photo-not-opened = A foto não foi aberta: { $cause }.
drag-into-place = Arraste para enquadrar
zoom = Zoom
use-photo = Usar foto
keeping-photo = Guardando a foto
photo-not-kept = A foto será perdida ao fechar o jogo: { $cause }.
studio-help = Deslize a imagem ou teste um padrão
studio-picture = Sua imagem
studio-swipe = Deslizar
studio-wave = Onda
studio-shear = Inclinar
studio-random = Aleatório
strength = Intensidade
apply = Aplicar
clear = Limpar
film = Animação
save = Salvar
making-picture = Criando a imagem
file-not-saved = O arquivo não foi salvo: { $cause }.
language = Idioma
language-system = O mesmo do sistema
language-remark = As traduções foram feitas por um modelo de IA, e nenhum falante nativo as revisou.
language-not-loaded = Não foi possível carregar esse idioma: { $cause }.
settings-text-size = Tamanho do texto
text-size-system = Auto
settings-look = Aparência
theme-system = Sistema
theme-light = Claro
theme-dark = Escuro
reduce-motion = Reduzir movimento
reduce-motion-detail = As peças saltam para o lugar
marks = Marcas
marks-detail = Um ponto em cada peça errada
timer = Cronômetro
timer-detail = Também na jornada e nos puzzles diários
grey-tiles = Peças cinza
grey-tiles-detail = Valores sem cor, como no artigo
signs = Sinais
signs-detail = Nas peças de tom; não precisam coincidir
settings-feel = Sensações
sound = Som
sound-detail = Deslizes, cliques e um acorde
haptics = Vibração
haptics-detail = Um toque a cada passo
click = Encaixe automático
click-detail = Passos livres perdoam um erro pequeno
arrows = Setas
arrows-detail = Toque numa peça e mova sem deslizar
pitch = Som guia
pitch-detail = Sobe quando a linha se aproxima do lugar
settings-progress = Progresso
save-backup = Salvar um backup
save-backup-detail = Um só arquivo, com suas fotos
restore-backup = Restaurar um backup
restore-backup-detail = Ele se soma ao que já existe
making-backup = Criando o backup
reading-backup = Lendo o backup
no-backup-made = O backup não foi criado: { $cause }.
backup-not-opened = O backup não foi aberto: { $cause }.
not-restored = O arquivo não foi restaurado: { $cause }.
restored = Backup restaurado. Ele adicionou { $things }.
restored-nothing = Backup restaurado. Não havia novas estrelas, registros, partidas nem fotos.
not-saved = O progresso não está sendo salvo: { $cause }. Você pode continuar jogando.
save-newer = Seu progresso é de um Halfstep mais novo e fica como está. Esta versão salva à parte.
save-loaded =
    { $loaded ->
        [previous] O último em bom estado foi carregado
        [part] O que pôde ser lido foi carregado
       *[nothing] O jogo começa do zero
    }
save-unreadable = Não foi possível ler seu progresso: { $cause }. { save-loaded }.
save-damaged = Seu progresso estava corrompido. { save-loaded }, e o arquivo corrompido foi mantido.
about-curve-title = Uma linha é uma curva
about-curve = Arraste uma fileira acima. Uma curva suave passa pelos números dela. Ao arrastar, você desliza essa curva, e cada peça lê a altura dela. Entre passos inteiros, os números borram.
about-nothing-lost-title = Nada se perde
about-nothing-lost = A curva nunca muda de forma, então deslizar de volta restaura cada peça. Uma imagem borra do mesmo jeito, ponto a ponto.
about-winning-title = Como vencer
about-winning = Um ponto marca cada peça errada. Onde linhas borradas se cruzam, só a última a se mover pode mostrar tiques. Leve essa ao lugar, depois a próxima. Deslizar a mesma linha várias vezes seguidas conta como uma jogada.
about-small-i-title = O pequeno i
about-small-i = Numa linha de 2, 4 ou 6 peças, um valor borrado precisa de um segundo número para não perder nada. Ele é escrito com um i e some sempre que a linha fica nítida.
about-fingers-title = Vários dedos
about-fingers = Numa partida, cada dedo pode deslizar uma linha, desde que sejam paralelas.
about-keyboard-title = Com teclado
about-keyboard = As setas escolhem uma peça. Shift e uma seta a deslizam, Espaço toca nela, e D muda Cima e Baixo para a outra diagonal. U desfaz, Y refaz, R reinicia, H dá uma dica e M abre o menu. Tab e Enter acionam todos os botões.
about-privacy-title = Privacidade
about-privacy = O Halfstep não tem contas, anúncios nem análise de uso, e não envia nada sobre você a lugar algum. O progresso e as fotos ficam no seu aparelho, ou no backup do sistema dele, a menos que você os compartilhe ou exporte.
about-credits-title = Créditos
about-credits = O deslocamento circular generalizado é de Jeffrey Uhlmann, do artigo “Software Adaptation and Generalization of Physically-Constrained Games”. As fontes são Manrope, de Mikhail Sharanda, e Noto Sans, sob a SIL Open Font License. Este é o Halfstep { $version }.
licences = Licenças
licences-detail = Do jogo e de seus componentes
frame-times = Tempos de quadro
frame-times-detail = Para testes: quanto leva cada quadro
frame-times-figures = cálculo { $work } ms, pior { $worst_work } · quadro { $frame } ms, pior { $worst_frame }
cause-storage-full = o armazenamento está cheio
cause-not-allowed = o sistema não permite
cause-no-file = esse arquivo não existe
cause-not-a-file = não é um arquivo
cause-empty = o arquivo está vazio
cause-over-limit = passa do limite de { $megabytes } MB
cause-over-gigabyte = o arquivo passa do limite de 1 GB
cause-over-megapixels = passa do limite de { $limit } megapixels
cause-not-a-picture = não é uma imagem JPEG, PNG ou WebP
cause-other-format = está no formato { $format }, que não é aceito; use JPEG, PNG ou WebP
cause-rare-format = este tipo de { $format } não é aceito; salve de novo como { $format } comum
cause-picture-damaged = o arquivo { $format } está corrompido
cause-picture-cut = o arquivo { $format } está corrompido e incompleto
cause-few-pixels = a imagem é pequena demais para tantas peças
cause-photo-lost = a foto não está mais guardada
cause-too-plain = esta imagem é lisa demais para um puzzle, todas as peças se parecem
cause-code-character = um código nunca contém { $character }
cause-code-length = um código tem de { $least } a { $most } letras e algarismos, não { $length }
cause-code-mistyped = o código tem algum erro de digitação
cause-code-newer = o código é de um tipo de puzzle que exige uma versão mais nova
cause-code-no-puzzle = o código indica um tabuleiro, uma regra ou uma mistura que nenhum puzzle tem
cause-code-absent = não há código de puzzle no texto; um exemplo é 07QF-01K0-05BA
cause-challenge-long = as jogadas do desafio passam do limite de { $limit } caracteres
cause-challenge-garbled = as jogadas do desafio estão ilegíveis ou incompletas
cause-challenge-illegal = a jogada { $number } do desafio não é possível nesse puzzle
cause-challenge-unsolved = as jogadas do desafio não resolvem o puzzle
cause-grade-small = o tabuleiro é pequeno demais para essa dificuldade; escolha um maior
cause-grade-no-blend = essa dificuldade exige peças que se fundem; escolha um passo menor
cause-grade-no-sort = em Tom não há o que ordenar, então não existe essa dificuldade
cause-grade-no-odd = essa dificuldade é para números ou matizes, num triângulo ou com um lado de 3 e outro ímpar
cause-grade-glass = com vidro, este tabuleiro não tem puzzle dessa dificuldade
cause-backup-other = não é um backup do Halfstep
cause-backup-newer = é de um Halfstep mais novo; atualize o jogo primeiro
cause-backup-cut = o arquivo está corrompido e incompleto
cause-backup-garbled = o arquivo está corrompido, com texto ilegível
cause-backup-impossible = o arquivo está corrompido, com um progresso impossível de obter jogando
cause-backup-photo = o arquivo está corrompido, com uma foto ilegível
cause-backup-zipped = o arquivo está compactado; extraia-o primeiro
cause-backup-no-room = o progresso passaria do limite de { $megabytes } MB
