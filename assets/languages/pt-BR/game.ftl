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
        [whole] peças inteiras
        [half] meia peça
        [quarter] quarto de peça
        [free] parada livre
        [hole] com vão
       *[swap] trocas
    }
rule-glass = vidro
grade-easy = Fácil
grade-medium = Médio
grade-hard = Difícil
grade-focus = Nitidez antes
grade-focus-detail = Deixe cada faixa nítida e depois ordene as peças
grade-odd = Última dupla
grade-odd-detail = Ordene 3×3 números e troque os dois últimos
grade-random = Aleatório
grade-random-detail = Misturado ao acaso: pode ser muito difícil
back = Voltar
play = Jogar
continue = Continuar
start = Começar
done = Pronto
share = Compartilhar
delete = Excluir
keep-it = Manter
dismiss = Dispensar
earlier = Anterior
later = Próximo
undo = Desfazer
redo = Refazer
show-more = Ver mais
motto = O puzzle de deslizar que para entre as peças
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
tiles-right = Certas: { $count } de { $total }
fine-shift = { $amount } · lento
restart = Reiniciar
restarted = “Desfazer” traz suas jogadas de volta.
displaced = “Desfazer” volta à partida anterior.
photo-gone = A foto não existe mais, então aqui está outra imagem.
finding-puzzle = Buscando um puzzle
not-started = A partida não foi iniciada: { $cause }.
task-numbers = Ponha os números em ordem.
task-shades = Deixe as cores como no objetivo.
task-tone = Deixe todas as peças do mesmo cinza.
task-wheel = Deixe as setas como no objetivo.
task-picture = Monte a imagem.
means-swap = Deslize uma peça até a vizinha.
means-sharpen = Primeiro deixe todas as faixas nítidas.
means-half-swap = Deslizar uma faixa de três por meia peça pode trocar duas.
means-most-right = Ache a jogada que acerta o maior número de peças.
almost =
    { $count ->
        [one] Quase! { $count } peça ainda não está bem certa.
       *[other] Quase! { $count } peças ainda não estão bem certas.
    }
almost-astray = { almost } Recuar não custa nada.
go-back = Recuar
hint = Dica
show-move = Ver a jogada
play-move = Fazer a jogada
play-to-end = Jogar até o fim
close = Fechar
stop = Parar
nudge-tiles = Repare nestas peças.
nudge-family = Leve esta família para o vidro.
nudge-wrong = Sua última jogada não ajudou.
hint-cost-level = Ver a jogada custa a terceira estrela.
hint-cost = Se vir a jogada, seu tempo não conta.
hint-cost-challenge = Se vir a jogada, você não vence o desafio.
moves-to-go =
    { $count ->
        [one] Falta { moves }.
       *[other] Faltam { moves }.
    }
why-wins = Esta jogada resolve o puzzle.
why-takes-back = Desfaça sua última jogada.
why-corrects = Você acertou a faixa, mas não a distância.
why-gains =
    { $gain ->
        [one] Assim, mais { $gain } peça fica certa.
       *[other] Assim, mais { $gain } peças ficam certas.
    }
why-sharpens = Assim a faixa fica nítida.
why-prepares = Isto prepara uma jogada futura.
board-help = Para deslizar uma faixa, aperte Shift e uma seta, ou use as ações de uma peça. Enter lê as faixas dela.
board-help-turn = O D escolhe a faixa que as setas para cima e para baixo seguem.
tile-name = Fileira { $row }, peça { $place }
tile-right = { $face }, no lugar
tile-wrong = { $face }, deveria ser { $goal }
tile-near = { $face }, um pouco borrada
tiles-placed = { $count } de { $total } no lugar.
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
face-blend = partes { $first } e { $next }
face-blurred = borrada
face-twice = borrada duas vezes
face-family = família { $number }
faces = { $first }; { $next }
line-name =
    { $line ->
        [row] Fileira { $number }
        [column] Coluna { $number }
       *[line] Faixa { $number }
    }
line-holds = { $line }: { $faces }.
lines-glass = Vidro: { $lines }.
lines-bolted = Parafusos: { $lines }.
full-stop = { $words }.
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
       *[line] Mover a faixa { $number } { way }
    }
move-by = { $shift }, distância { $amount }.
picture-told = { $title }. { $scene }
scene-0 = Uma vila num penhasco ao pôr do sol, vista debaixo de um limoeiro.
scene-1 = Três carpas nadam em círculo entre ninfeias.
scene-2 = Balões flutuam sobre os campos de manhã cedo.
scene-3 = Uma raposa sentada entre bétulas no outono.
scene-4 = Um farol sobre o mar bravo, sob a lua.
scene-5 = Um foguete deixa uma lua, com um planeta de anéis ao fundo.
scene-6 = Uma tartaruga marinha desliza sobre um recife de coral.
scene-7 = Uma estrada passa por rochas vermelhas e cactos, sob um sol enorme.
scene-8 = A aurora boreal brilha sobre uma cabana à beira de um lago.
scene-9 = Papoulas e girassóis num jarro azul junto à janela.
scene-10 = Um tucano pousado num galho da floresta.
scene-11 = O monte Fuji e um pagode entre flores de cerejeira.
scene-12 = Um trem a vapor cruza uma ponte alta nas montanhas.
scene-13 = Uma girafa e dois elefantes se encontram numa lagoa.
scene-14 = Um gato ocupou a melhor poltrona da biblioteca.
scene-15 = Uma roda-gigante, uma tenda de circo e fogos ao anoitecer.
scene-16 = Uma coruja e seu filhote numa árvore velha, sob a lua cheia.
scene-17 = Uma abelha voa entre flores de verão, diante do seu favo.
scene-18 = Um camaleão colorido observa uma libélula.
scene-19 = Pinguins no gelo enquanto uma baleia passa.
scene-20 = Um navio de velas abertas, com golfinhos saltando à frente.
scene-21 = Uma árvore enfeitada numa praça, numa noite de neve.
scene-22 = Um castelo numa colina, com um dragão por perto.
scene-23 = Um bolo de quatro andares, pronto para a festa.
scene-24 = Uma baleia e seu filhote nadam sob um barquinho ao pôr do sol.
scene-25 = Um foguete sobe às estrelas, com um gato laranja na janela.
scene-26 = Um panda sentado com um bambu, diante de um sol vermelho.
scene-27 = Um moinho se ergue sobre canteiros de tulipas.
scene-28 = Um sapo de coroa, sentado numa folha de ninfeia.
scene-29 = Um bule com um pássaro azul, ao lado de uma xícara de chá e um bolinho.
scene-30 = Um flamingo numa perna só na água, ao lado do filhote.
scene-31 = Um robô acena e mostra uma flor num vaso.
scene-32 = Um tigre descansa junto a um lago de lótus ao amanhecer.
scene-33 = Um polvo achou uma pérola, sob um barco de pesca.
scene-34 = Um boneco de neve de cartola tem um passarinho no braço.
scene-35 = Uma van à beira-mar, com uma prancha no teto e um cachorro na janela.
scene-36 = Um pavão abre a cauda verde e azul.
scene-37 = Um rato mora num cogumelo, e um caracol vem visitar.
scene-38 = Uma astronauta flutua sobre a Terra e tenta alcançar uma estrela.
scene-39 = Um dragão sobre seu ouro vê a primeira chama do filhote.
solved = Resolvido
solved-with-help = Resolvido com ajuda
win-news = { $title }. { $score }. { $verdict }
watch-again = Rever
again = De novo
next-level = Próxima fase
finish-chapter = Concluir capítulo
verdict-under-par = Melhor que o par de { $count }!
verdict-at-par = Exatamente no par.
verdict-over-par = O par é { $count }.
verdict-under-theirs = Você superou seu rival, que precisou de { $count }!
verdict-at-theirs = Empate.
verdict-over-theirs = Seu rival precisou de { $count }.
verdict-hinted-level = Resolva sem dicas para ganhar mais estrelas.
verdict-hinted-challenge = Com dicas, o desafio não conta.
verdict-given-up = Continua contando como derrota.
verdict-streak =
    { $count ->
        [one] Sua sequência é de { $count } dia.
       *[other] Sua sequência é de { $count } dias.
    }
verdict-second-try = Só vale o tempo da primeira tentativa.
verdict-best-yet = Seu melhor tempo até agora.
verdict-best = Seu recorde é de { $best }.
share-win = Compartilhar a vitória
as-result = O resultado de hoje
as-result-detail = Suas jogadas e sequência, sem a imagem
as-film = Uma animação
as-film-detail = Suas jogadas, num GIF
as-challenge = Um desafio
as-challenge-detail = Alguém consegue com menos jogadas?
as-challenge-hinted = Só para vitórias sem dicas
making-film = Criando a animação
making-challenge = Criando o desafio
no-challenge-made = O desafio não foi criado: { $cause }.
share-challenge = Resolvi este puzzle do Halfstep, { $board }, em { $moves }. Consegue fazer melhor?
share-challenge-completed = Este puzzle do Halfstep, { $board }, se resolve em { $moves }. Consegue fazer melhor?
share-code =
    Tente este puzzle do Halfstep, { $board }.
    Código { $code }
share-how-to-open = Para jogar, copie esta mensagem, abra o Halfstep e escolha { custom }, { code }, { paste }.
challenge = Desafio
figure-to-beat = A superar
their-win = Vitória do rival
paused = Em pausa
paused-at = Em pausa: { $time }
resume = Retomar
new-game = Nova partida
new-game-detail = Outra como esta
new-game-miss = Esta vai contar como derrota
skip-level = Pular esta fase
skip-level-detail = Ela fica aberta para depois
previous-game = Partida anterior
copy-code = Copiar o código
code-copied = Código copiado.
code-copied-photo = Código copiado, sem a sua foto.
share-puzzle = Compartilhar o puzzle
share-puzzle-detail = Mande o código para alguém
unfinished-games = Partidas em andamento
unfinished-kept = Pelo menos as últimas { $count } ficam guardadas.
main-level = Fase { $number }
side-level = { $road } { $number }
locked-level = Fase { $number }, bloqueada
how-levels-open = Cada fase resolvida abre as três seguintes.
paper-road = Os puzzles originais
paper-road-detail = Números, matizes e setas
side-roads = Desvios
side-roads-detail = Mais puzzles, sempre abertos
ending-of = Final de “{ $chapter }”
chapter-complete = Capítulo concluído
journeys-end = Fim da jornada
next-chapter = A seguir: { $chapter }
album = Álbum
album-empty = Cada imagem que você resolve fica aqui.
daily-puzzle = Puzzle do dia
hidden-picture = Uma imagem oculta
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
glass-detail = As peças só ficam nítidas no vidro
choice-hole = Vão
choice-swap = Troca
choice-whole = Inteira
choice-half = Meia
choice-quarter = Quarto
choice-free = Livre
rule-gist =
    { $rule ->
        [whole] As faixas andam peças inteiras, sem borrar
        [half] As faixas param no meio e ficam borradas
        [quarter] As faixas param a cada quarto de peça
        [free] As faixas param em qualquer ponto
        [hole] As peças deslizam para um vão
       *[swap] Duas peças vizinhas trocam de lugar
    }
gist-blended =
    { $grade ->
        [easy] Poucas jogadas, fáceis de ver
        [medium] Mais jogadas, fáceis de ver
       *[hard] É preciso pensar duas jogadas à frente
    }
gist-plain =
    { $grade ->
        [easy] Pouco misturado
        [medium] Mais misturado
       *[hard] Muito misturado
    }
gist-glass = Resolve-se em { $least } ou { $most } jogadas
gist-impossible = Este tabuleiro não tem puzzles assim
how-hard = Dificuldade
code = Código
enter-code = Digite um código
code-help = Todo puzzle tem um código. Ele fica no menu do puzzle.
paste = Colar
erase = Apagar
not-quite = Quase: { $cause }.
nothing-pasted = Nada foi colado: { $cause }.
no-puzzle-opened = Nenhum puzzle foi aberto: { $cause }.
lost-challenge = Este link está danificado: { $cause }.
lost-challenge-advice = Você ainda pode jogar o puzzle, sem o desafio.
trials = Provas
trials-detail = Mínimo de jogadas, às cegas e corrida
choose-board = Escolha um tabuleiro
trial-fewest = Mínimo de jogadas
trial-fewest-detail = Sem relógio. Consegue igualar o par?
trial-fewest-rules = Não há relógio, e as jogadas desfeitas não contam. Tente quantas vezes quiser. Seu recorde fica guardado.
fewest-playing = Jogadas desfeitas não contam.
figure-best = Recorde
figure-matched = Empates
figure-beaten = Vitórias
against-par = { $moves }, par { $count }
trial-blind = Às cegas
trial-blind-detail = Estude o tabuleiro e resolva sem ver
trial-blind-rules = Estude o tabuleiro com o relógio correndo. Na primeira jogada, as peças viram para baixo até você vencer.
blind-study = Planeje agora. A primeira jogada esconde as peças.
blind-playing = As peças desviram quando você vence.
hide-tiles = Virar as peças
give-up = Desistir
gave-up = Conta como derrota. Você ainda pode terminar.
blind-left = A partida que você deixou conta como derrota.
given-up = Desistência
trial-rush = Corrida
trial-rush-detail = Quantos puder em três minutos
trial-rush-rules = Resolva quantos puder em três minutos. Eles vão ficando mais difíceis, e não há dicas. Pular um custa { $seconds } segundos.
figure-solved = Feitos
figure-left = Restante
figure-rushes = Corridas
skip-puzzle = Pular −{ $seconds } s
end-rush = Encerrar a corrida
end-rush-detail = Vale o que você já fez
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
figure-fewest = Mínimo de jogadas
figure-average = Média de { $count }
records-empty = Resolva um puzzle e você poderá revê-lo aqui.
latest-win = Sua última vitória
daily-puzzles = Puzzles diários
custom-games = Partidas sob medida
scrambled-by = mistura de { moves }
best-time = recorde { $time }
chart-heading = Seus últimos tempos
export = Salvar como tabela
export-detail = Seus registros, para uma planilha (CSV)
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
delete-photo-detail = Só a cópia dela no jogo é excluída. Os puzzles dela ganham outra imagem.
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
timer-detail = Mostra o tempo em todas as partidas
grey-tiles = Peças cinza
grey-tiles-detail = Números e matizes sem cor
signs = Mais e menos
signs-detail = Aparecem nas peças dos puzzles de Tom
sound = Som
haptics = Vibração
click = Encaixe automático
click-detail = Se a faixa para em qualquer ponto, basta chegar perto
arrows = Setas
arrows-detail = Toque numa peça e mova sem deslizar
pitch = Som guia
pitch-detail = Uma nota sobe quando a faixa chega perto do lugar
settings-progress = Progresso
more-settings = Mais ajustes
save-backup = Salvar um backup
save-backup-detail = Um só arquivo, com suas fotos
restore-backup = Restaurar um backup
restore-backup-detail = Ele se soma ao que já existe
making-backup = Criando o backup
reading-backup = Lendo o backup
no-backup-made = O backup não foi criado: { $cause }.
backup-not-opened = Nada foi restaurado: { $cause }.
restored = Backup restaurado. Ele adicionou { $things }.
restored-nothing = Backup restaurado. Não havia novas estrelas, registros, partidas nem fotos.
not-saved = O progresso não está sendo salvo: { $cause }. Você pode continuar jogando.
save-newer = Seu progresso é de uma versão mais nova do Halfstep. Ele está seguro, mas esta versão salva à parte.
save-loaded =
    { $loaded ->
        [previous] O último em bom estado foi carregado
        [part] O que pôde ser lido foi carregado
       *[nothing] O jogo começa do zero
    }
save-unreadable = Não foi possível ler seu progresso: { $cause }. { save-loaded }.
save-damaged = Seu progresso estava corrompido. { save-loaded }, e o arquivo corrompido foi mantido.
about-lines-title = Faixas
about-lines = Uma faixa é uma fileira ou uma coluna. Deslize uma: o que sai de um lado volta pelo outro. Pare entre as peças, e a faixa fica borrada. Deslize de volta, e ela fica nítida de novo.
about-glass-title = Vidro e parafusos
about-glass = Num tabuleiro com vidro, só o vidro pode parar entre as peças. As outras faixas andam peças inteiras. Uma faixa com parafusos nunca desliza, mas as que a cruzam podem mover as peças dela.
about-families-title = Famílias
about-families = Peças que foram borradas juntas são uma família e têm a mesma marca. Leve todas para o vidro e deslize-o até ficarem nítidas. Uma família de cinco precisa estar na ordem certa. Um “!” vermelho indica uma peça borrada duas vezes: desfaça essa jogada.
about-par-title = O par
about-par = O par é o número de jogadas a alcançar. Deslizar a mesma faixa várias vezes seguidas conta como uma jogada.
about-curve-title = A matemática
about-curve = Uma curva suave passa pelos números de uma faixa. Ao deslizar, a curva se move, e cada peça mostra a altura dela naquele lugar. A curva mantém a forma, então nada se perde. Com imagens é igual, porque as cores também são números.
about-small-i-title = O pequeno i
about-small-i = Numa faixa de 2, 4 ou 6 peças, um número borrado precisa de uma segunda parte, escrita com um i. Ela some quando a faixa fica nítida.
about-keyboard-title = Com teclado
about-keyboard = As setas escolhem uma peça. Com Shift, elas a deslizam, e Espaço toca nela. Em hexágonos e triângulos, D muda a direção de Cima e Baixo. U desfaz, Y refaz, R reinicia, H dá uma dica e M abre o menu. Tab e Enter acionam os botões.
about-privacy-title = Privacidade
about-privacy = O Halfstep não tem contas, anúncios nem análise de uso, e não envia nada sobre você a lugar algum. O progresso e as fotos ficam no seu aparelho, ou no backup do sistema dele, a menos que você os compartilhe ou exporte.
about-credits-title = Créditos
about-credits = O deslocamento circular generalizado é de Jeffrey Uhlmann, do artigo “Software Adaptation and Generalization of Physically-Constrained Games”. As fontes são Manrope, de Mikhail Sharanda, e Noto Sans, sob a SIL Open Font License. Este é o Halfstep { $version }.
licences = Licenças
frame-times = Tempos de quadro
frame-times-detail = Para testes: quanto leva cada quadro
frame-times-figures = cálculo { $work } ms, pior { $worst_work } · quadro { $frame } ms, pior { $worst_frame }
cause-storage-full = o armazenamento está cheio
cause-not-allowed = o sistema não permite
cause-no-file = esse arquivo não existe
cause-not-a-file = não é um arquivo
cause-empty = o arquivo está vazio
cause-damaged = o arquivo está corrompido
cause-cut-short = o arquivo está corrompido, falta o final
cause-over-limit = passa do limite de { $megabytes } MB
cause-over-gigabyte = o arquivo passa do limite de 1 GB
cause-over-megapixels = passa do limite de { $limit } megapixels
cause-not-a-picture = não é uma imagem JPEG, PNG ou WebP
cause-other-format = o jogo não abre { $format }; use JPEG, PNG ou WebP
cause-rare-format = é um tipo raro de { $format }; salve de novo como { $format } comum
cause-few-pixels = a imagem é pequena demais para tantas peças
cause-photo-lost = a foto não está mais guardada
cause-too-plain = a imagem é lisa demais, e todas as peças se parecem
cause-code-character = um código nunca contém { $character }
cause-code-length = um código tem de { $least } a { $most } letras e algarismos, não { $length }
cause-code-mistyped = o código tem algum erro de digitação
cause-code-newer = este código exige uma versão mais nova do jogo
cause-code-no-puzzle = nenhum puzzle tem este código
cause-code-absent = não há código de puzzle no texto; um exemplo é 07QF-01K0-05BA
cause-challenge-long = as jogadas do desafio passam do limite de { $limit } caracteres
cause-challenge-garbled = as jogadas do desafio estão ilegíveis ou incompletas
cause-challenge-illegal = a jogada { $number } do desafio não é possível nesse puzzle
cause-challenge-unsolved = as jogadas do desafio não resolvem o puzzle
cause-grade-small = o tabuleiro é pequeno demais para essa dificuldade
cause-grade-none = com este tabuleiro e estas regras não há puzzle dessa dificuldade
cause-backup-other = não é um backup do Halfstep
cause-backup-newer = é de um Halfstep mais novo; atualize o jogo primeiro
cause-backup-impossible = o arquivo está corrompido, com um progresso impossível de obter jogando
cause-backup-photo = uma das fotos está corrompida
cause-backup-zipped = o arquivo está compactado; extraia-o primeiro
cause-backup-no-room = o progresso passaria do limite de { $megabytes } MB
