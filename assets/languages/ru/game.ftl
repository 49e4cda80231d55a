### Translated by a model. No native speaker has checked it.

both = { $first } · { $next }
list = { $first }, { $next }
sentences = { $first } { $next }
numbered = { $number }. { $name }
named-figure = { $name }: { $figure }
count-of = { $count } из { $total }
percent = { $number }%
fewer = Меньше: { $things }
more = Больше: { $things }

weekday =
    { $weekday ->
        [1] Понедельник
        [2] Вторник
        [3] Среда
        [4] Четверг
        [5] Пятница
        [6] Суббота
       *[7] Воскресенье
    }
weekday-short =
    { $weekday ->
        [1] Пн
        [2] Вт
        [3] Ср
        [4] Чт
        [5] Пт
        [6] Сб
       *[7] Вс
    }
month =
    { $month ->
        [1] Январь
        [2] Февраль
        [3] Март
        [4] Апрель
        [5] Май
        [6] Июнь
        [7] Июль
        [8] Август
        [9] Сентябрь
        [10] Октябрь
        [11] Ноябрь
       *[12] Декабрь
    }
month-genitive =
    { $month ->
        [1] января
        [2] февраля
        [3] марта
        [4] апреля
        [5] мая
        [6] июня
        [7] июля
        [8] августа
        [9] сентября
        [10] октября
        [11] ноября
       *[12] декабря
    }
date-of-day = { weekday }, { $day } { month-genitive }
date-in-full = { $day } { month-genitive } { $year }
date-of-month = { month } { $year }

moves =
    { $count ->
        [one] { $count } ход
        [few] { $count } хода
       *[many] { $count } ходов
    }
stars =
    { $count ->
        [one] { $count } звезда
        [few] { $count } звезды
       *[many] { $count } звёзд
    }
games =
    { $count ->
        [one] { $count } партия
        [few] { $count } партии
       *[many] { $count } партий
    }
photos = { $count } фото
records-count =
    { $count ->
        [one] { $count } результат
        [few] { $count } результата
       *[many] { $count } результатов
    }
unfinished-count =
    { $count ->
        [one] { $count } начатая партия
        [few] { $count } начатые партии
       *[many] { $count } начатых партий
    }
solved-count = Решено: { $count }
streak =
    { $count ->
        [one] Серия: { $count } день
        [few] Серия: { $count } дня
       *[many] Серия: { $count } дней
    }
stars-of =
    { $total ->
        [one] { $count } из { $total } звезды
        [few] { $count } из { $total } звёзд
       *[many] { $count } из { $total } звёзд
    }
score = { $moves } за { $time }
score-hinted = { $moves } за { $time }, с подсказками

kind-numbers = Числа
kind-shades = Оттенки
kind-plus = Плюс
kind-cross = Крест
kind-tone = Тон
kind-wheel = Колесо
kind-picture = Картинка
tiles-square = Квадрат
tiles-hexagon = Соты
tiles-triangle = Треугольник
frame-square = { $size }
frame-hexagon =
    { $count ->
        [one] { $count } шестиугольник
        [few] { $count } шестиугольника
       *[many] { $count } шестиугольников
    }
frame-triangle =
    { $count ->
        [one] { $count } треугольник
        [few] { $count } треугольника
       *[many] { $count } треугольников
    }
board-square = { $kind } { $frame }
board-tiled = { $kind }, { $frame }
rule-name =
    { $rule ->
        [whole] целый шаг
        [half] полшага
        [quarter] четверть шага
        [free] свободный шаг
        [hole] пятнашки
       *[swap] обмен
    }
rule-glass = стекло
grade-easy = Легко
grade-medium = Средне
grade-hard = Сложно
grade-focus = Фокус
grade-odd = Пара
grade-random = Наугад

back = Назад
play = Играть
continue = Продолжить
start = Начать
done = Готово
share = Отправить
delete = Удалить
keep-it = Оставить
dismiss = Скрыть
earlier = Раньше
later = Позже
undo = Отменить
redo = Повторить
show-more = Показать ещё

motto = Головоломка, где можно замереть между плитками
continue-level = Продолжить уровень { $number }
continue-daily = Продолжить задачу дня
continue-game = Продолжить: { $name }
play-level = Играть: уровень { $number }
play-new = Начать новую партию
journey = Путь
daily = Задача дня
new-today = Есть новая
custom = Своя игра
in-progress = В процессе
your-rules = Ваши правила
studio = Студия
studio-detail = Творите
records = Результаты
settings = Настройки
how-it-works = Как это устроено

menu = Меню
goal = Цель
peek = Открыть
goal-shown = Это цель. Коснитесь поля, чтобы вернуться.
figure-moves = Ходы
figure-par = Норма
figure-time = Время
tiles-right = Верно { $count } из { $total }
fine-shift = { $amount } · точно
restart = Сначала
restarted = Вы снова в начале. «Отменить» вернёт ваши ходы.
displaced = Это новая партия. «Отменить» вернёт к прошлой.
photo-gone = Фото этой партии больше нет, поэтому его заменит встроенная картинка.
finding-puzzle = Ищем честную задачу
not-started = Не удалось начать партию: { $cause }.
task-numbers = Расставьте числа по порядку.
task-shades = Расставьте оттенки, как в цели.
task-tone = Выровняйте тон светлых солнц и тёмных лун.
task-wheel = Верните каждой стрелке направление и длину.
task-picture = Соберите картинку.
task-focus = Сделайте размытые линии чёткими, выбрав лучшее положение. Затем расставьте плитки целыми шагами.
task-odd = Расставьте целыми шагами. Полшага меняет местами два из трёх значений с равными промежутками.
means-hole = Сдвигайте плитки в пустую клетку.
means-swap = Проведите пальцем, чтобы поменять соседей местами.
means-wrap = Сдвиньте линию, и она пойдёт по кругу.
means-half-swap = В линии из трёх плиток полшага может поменять две местами.
means-strays = Иногда сначала нужно целым шагом вернуть беглецов в их линию.
means-dots = Точки стоят на неверных плитках: тяните линию с точками, пока не появятся галочки.
means-most-right = Тяните линию, которая даст больше всего верных плиток.
held-picture = Галочек нигде нет? Верните линию и возьмите другую.
held-values = Заведите ромбы в кольца. Галочек нигде нет? Верните линию и возьмите другую.
almost =
    { $count ->
        [one] На вид решено, но { $count } плитка чуть неточна.
        [few] На вид решено, но { $count } плитки чуть неточны.
       *[many] На вид решено, но { $count } плиток чуть неточны.
    }
almost-on-track = { almost } Вы на верном пути.
almost-astray = { almost } Вернуться на верный путь? Это без штрафа.
go-back = Вернуться

hint = Подсказка
show-move = Показать ход
play-move = Сделать ход
play-to-end = Доиграть до конца
close = Закрыть
stop = Стоп
nudge-tiles = Посмотрите на эти плитки.
nudge-family = Их нужно собрать в стекле.
nudge-wrong = Последний ход был ошибкой.
hint-cost-level = Показ хода стоит третьей звезды.
hint-cost = Если посмотреть ход, время не засчитается.
hint-cost-challenge = Если посмотреть ход, вызов не выиграть.
moves-to-go = Ещё { moves }.
this-line =
    { $line ->
        [row] Этот ряд
        [column] Этот столбец
        [move] Этот ход
       *[line] Эта линия
    }
this-line-last =
    { $line ->
        [row] Этот ряд двигали последним
        [column] Этот столбец двигали последним
        [move] Этот ход был последним
       *[line] Эту линию двигали последней
    }
more-right = верных плиток станет на { $gain } больше
why-wins = { this-line } — всё, что осталось до победы.
why-takes-back = Отмените последний ход: он увёл от цели.
why-corrects = В последнем ходе линия была верной, а расстояние — нет.
why-last-whole = { this-line-last }: целыми шагами, без размытия. Сдвиньте назад, и { more-right }.
why-last = { this-line-last }: сдвиньте назад, и { more-right }.
why-gains = После этого хода { more-right }.
why-focuses = { this-line } обретёт чёткость. Расставить плитки можно потом.
why-prepares =
    { $later ->
        [one] Пока это ничего не даёт, но через { $later } ход { more-right }.
        [few] Пока это ничего не даёт, но через { $later } хода { more-right }.
       *[many] Пока это ничего не даёт, но через { $later } ходов { more-right }.
    }

board-help = Поле, ряд за рядом. Нажмите на плитку, и кнопки после поля будут двигать её линии.
tile-name = Ряд { $row }, плитка { $place }
tile-right = { $face }, верно
tile-wrong = { $face }, неверно, должно быть: { $goal }
tile-hidden = закрыта
face-real = { $real }
face-complex = { $real } { $sign } { $imaginary } i
face-hole = пустая клетка
face-even = ровный тон
face-light = слишком светлая, { $value }
face-dark = слишком тёмная, { $value }
face-arrow = угол { $degrees }°, длина { $length }
face-piece = фрагмент { $number }
face-blend = смесь фрагментов { $first } и { $next }
faces = { $first }; { $next }
line-name =
    { $line ->
        [row] Ряд { $number }
        [column] Столбец { $number }
       *[line] Линия { $number }
    }
line-holds = { $line }: { $faces }. { $tally }.
way =
    { $way ->
        [left] влево
        [right] вправо
        [up] вверх
        [down] вниз
        [up-left] вверх и влево
        [up-right] вверх и вправо
        [down-left] вниз и влево
       *[down-right] вниз и вправо
    }
move-line =
    { $line ->
        [row] Сдвинуть ряд { $number } { way }
        [column] Сдвинуть столбец { $number } { way }
       *[line] Сдвинуть линию { $number } { way }
    }
move-by = { $shift } на { $amount }.

solved = Решено
solved-with-help = Решено с подсказкой
win-news = { $title }. { $score }. { $verdict }
watch-again = Смотреть повтор
again = Ещё раз
next-level = Следующий уровень
finish-chapter = Завершить главу
verdict-under-par = Норма — { $count }, а у вас меньше!
verdict-at-par = Ровно норма.
verdict-over-par = Норма — { $count }.
verdict-under-solver = У компьютера { $count }, а у вас меньше!
verdict-at-solver = Компьютер не знает пути короче.
verdict-over-solver = Компьютеру нужно { $count }.
verdict-under-theirs = У соперника { $count }, а у вас меньше!
verdict-at-theirs = Ничья.
verdict-over-theirs = У соперника — { $count }.
verdict-hinted-level = Решите без подсказок, и звёзд будет больше.
verdict-hinted-challenge = Победа с подсказками в вызове не считается.
verdict-given-up = Попытка всё равно не засчитана.
verdict-streak =
    { $count ->
        [one] Ваша серия — { $count } день.
        [few] Ваша серия — { $count } дня.
       *[many] Ваша серия — { $count } дней.
    }
verdict-second-try = Время второй попытки не учитывается.
verdict-best-yet = Это ваше лучшее время.
verdict-best = Ваш рекорд — { $best }.

share-win = Поделиться победой
as-result = Результат дня
as-result-detail = Ваши ходы, время и серия
as-film = Ролик
as-film-detail = Ваши ходы в зацикленном GIF
as-challenge = Вызов
as-challenge-detail = Ссылка с вашим счётом: пусть побьют
as-challenge-hinted = Только за победу без подсказок
making-film = Создаём ролик
making-challenge = Создаём вызов
no-challenge-made = Не удалось создать вызов: { $cause }.
share-challenge = Эта задача Halfstep ({ $board }) решена за { $moves }. Сможешь меня обойти?
share-challenge-completed = Эта задача Halfstep ({ $board }) решается за { $moves }. Сможешь быстрее?
share-code =
    Попробуй решить задачу Halfstep: { $board }.
    Код { $code }
share-daily =
    Halfstep, { $date }: { $board }
    { $score }
    Код { $code }
challenge = Вызов
figure-to-beat = Соперник
their-win = Ходы соперника

paused = Пауза
paused-at = Пауза на { $time }
resume = Продолжить
new-game = Новая партия
new-game-detail = Такая же, но перемешана иначе
new-game-miss = Эта попытка будет неудачной
skip-level = Пропустить уровень
skip-level-detail = К нему можно будет вернуться
previous-game = Прошлая партия
copy-code = Скопировать код
code-copied = Код скопирован.
code-copied-photo = Код скопирован. Он даст тот же расклад на встроенной картинке.
share-puzzle = Поделиться задачей
share-puzzle-detail = Отправить кому-нибудь её код
unfinished-games = Начатые партии
unfinished-kept = Хранятся последние партии, не меньше { $count }.

main-level = Уровень { $number }
side-level = { $road } { $number }
locked-level = { $number }, закрыт
how-levels-open = Каждый пройденный уровень открывает три следующих.
side-roads = Боковые тропы: всегда открыты и необязательны
ending-of = Финал главы «{ $chapter }»
chapter-complete = Глава пройдена
journeys-end = Конец пути
next-chapter = Далее: { $chapter }

daily-puzzle = Задача дня
play-again = Сыграть ещё раз
past-day = Прошедший день, в серию не идёт
start-streak-any = Решите любую, чтобы начать серию
start-streak = Решите её, чтобы начать серию
past-days = Прошлые дни
past-days-remark = Выбирайте любой день. В серию задача идёт, если решить её в тот же день или на следующий.
day-number = { $number }-е число

custom-game = Своя игра
last-game = Последняя партия
choose-picture = Выбрать картинку
rows = ряды
columns = столбцы
tiles-a-side = длина стороны
scrambling-moves = ходы перемешивания
more-choices = Ещё параметры
more-choices-detail = Сейчас: { $rule }
glass = Стекло и болты
glass-detail = Смешивает только стекло: нужен план
choice-wrap = По кругу
choice-hole = Пятнашки
choice-swap = Обмен
choice-whole = Целый
choice-half = Полшага
choice-quarter = Четверть
choice-free = Свободный
rule-gist =
    { $rule ->
        [whole] Линии идут по кругу, плитка за плиткой
        [free] Линии встают где угодно, плитки размываются
        [hole] Плитки сдвигаются в пустую клетку
        [swap] Соседи меняются местами
       *[other] Линии встают между плитками, размывая их
    }
gist-blended =
    { $grade ->
        [easy] Ходов мало, и каждый на виду
        [medium] Ходов больше, и каждый на виду
        [hard] Есть подвох: думайте на два хода вперёд
        [focus] Наведите фокус, затем расставьте плитки
       *[odd] Расставьте плитки и поменяйте две последние
    }
gist-plain =
    { $grade ->
        [easy] Слегка перемешано
        [medium] Перемешано сильнее
       *[hard] Перемешано как следует
    }
gist-glass = Ходов до победы: { $least } или { $most }
gist-impossible = На этом поле таких задач нет
gist-random = Перемешано наугад, без гарантий

code = Код
enter-code = Введите код
code-help = Код даёт одну и ту же задачу на любом устройстве. Его можно найти в меню партии.
paste = Вставить
erase = Стереть
not-quite = Не совсем: { $cause }.
nothing-pasted = Не удалось вставить: { $cause }.
no-puzzle-opened = Не удалось открыть задачу: { $cause }.

trials = Испытания
trials-detail = Минимум ходов, вслепую и спринт
choose-board = Выберите поле
trial-fewest = Минимум ходов
trial-fewest-detail = Без таймера. Сравняетесь с компьютером?
trial-fewest-rules = Таймера нет, а «Отменить» и «Сначала» ничего не стоят. Считаются только ходы решения: их сравнивают с кратчайшим путём, который знает компьютер. Пробуйте сколько угодно: ваш рекорд сохранится.
fewest-playing = Пробуйте смело. Считаются только ходы решения.
figure-solver = Компьютер
figure-best = Рекорд
figure-matched = Ничьи
figure-beaten = Победы
against-solver = { $moves }, у компьютера — { $count }
trial-blind = Вслепую
trial-blind-detail = Запомните поле и решите, не видя плиток
trial-blind-rules = Изучайте поле сколько угодно, но время идёт. С первым ходом плитки закроются. Линии движутся целыми шагами, а плитки откроются снова, когда вы победите.
blind-study = Продумайте все ходы сейчас. Как только начнёте, плитки закроются.
blind-playing = Плитки откроются, когда все встанут на места.
hide-tiles = Закрыть плитки
give-up = Сдаться
gave-up = Попытка не удалась. Но доиграть всё равно можно.
blind-left = Оставленная партия считается неудачной.
given-up = Вы сдались
trial-rush = Спринт
trial-rush-detail = Как можно больше задач за три минуты
trial-rush-rules =
    { $seconds ->
        [one] Решите как можно больше задач за три минуты. Они усложняются, подсказок нет, а пропуск отнимает { $seconds } секунду. Пока поля не видно, время стоит.
        [few] Решите как можно больше задач за три минуты. Они усложняются, подсказок нет, а пропуск отнимает { $seconds } секунды. Пока поля не видно, время стоит.
       *[many] Решите как можно больше задач за три минуты. Они усложняются, подсказок нет, а пропуск отнимает { $seconds } секунд. Пока поля не видно, время стоит.
    }
figure-solved = Решено
figure-left = Осталось
figure-rushes = Спринты
skip-puzzle = Пропуск −{ $seconds } с
end-rush = Закончить спринт
end-rush-detail = Текущий счёт будет засчитан
rush-over = Решено: { $count }
rush-best = Решено: { $count }. Это ваш рекорд!
latest-rushes = Последние спринты

figure-stars = Звёзды
figure-streak = Серия дней
figure-best-time = Лучшее время
figure-fewest = Минимум ходов
figure-average = Среднее из { $count }
records-empty = Решите задачу, и здесь появятся время, средние результаты и повторы.
records-journey = Пересмотрите пройденные уровни
daily-puzzles = Задачи дня
records-daily = День за днём
custom-games = Свои игры
scrambled-by = Перемешано за { moves }
best-time = рекорд { $time }
chart-heading = Недавние первые попытки без подсказок
export = Сохранить таблицу
export-detail = Все результаты в CSV
making-table = Создаём таблицу
replays = Повторы
replay = Повтор
move-of = Ход { $number } из { $total }
pause = Пауза
play-back = Смотреть
not-replayed = Повтор этой партии недоступен: запись ходов повреждена.
delete-record = Удалить результат
delete-record-question = Удалить этот результат?
delete-record-detail = Время и повтор исчезнут. Звёзды и серия останутся.

pictures = Картинки
built-in = Встроенные
your-photo = Ваше фото
photo-stays = Оно останется на этом устройстве
photo-number = Фото { $number }
photos-full = Уже { $count } фото: удалите одно, чтобы добавить новое
delete-named = Удалить: { $name }
delete-photo = Удалить это фото?
delete-photo-detail = В партиях его заменит встроенная картинка. Удалится только копия внутри игры.
not-deleted = Не удалось удалить файл: { $cause }.
opening-photo = Открываем фото
photo-not-opened = Не удалось открыть фото: { $cause }.
drag-into-place = Подвиньте фото как нужно
zoom = Масштаб
use-photo = Выбрать фото
keeping-photo = Сохраняем фото
photo-not-kept = Фото пропадёт после выхода из игры: { $cause }.

studio-help = Проведите по картинке или выберите узор
studio-picture = Ваша картинка
studio-swipe = Вручную
studio-wave = Волна
studio-shear = Скос
studio-random = Наугад
strength = Сила
apply = Применить
clear = Сбросить
film = Ролик
save = Сохранить
making-picture = Создаём картинку
file-not-saved = Не удалось сохранить файл: { $cause }.

language = Язык
language-system = Как в системе
language-remark = Переводы сделаны нейросетью, носители языка их не проверяли.
language-not-loaded = Не удалось загрузить язык: { $cause }.
settings-text-size = Размер текста
text-size-system = Авто
settings-look = Оформление
theme-system = Системное
theme-light = Светлое
theme-dark = Тёмное
reduce-motion = Меньше анимации
reduce-motion-detail = Плитки сразу встают на места
marks = Отметки
marks-detail = Точка на каждой неверной плитке
timer = Секундомер
timer-detail = Также в пути и в задачах дня
grey-tiles = Серые плитки
grey-tiles-detail = Значения без цвета, как в статье
signs = Знаки
signs-detail = На плитках тона; совпадать не обязаны
settings-feel = Ощущения
sound = Звук
sound-detail = Скольжение, щелчки и аккорд
haptics = Вибрация
haptics-detail = Отклик на каждом шаге
click = Доводка
click-detail = Свободный шаг прощает лёгкий промах
arrows = Стрелки
arrows-detail = Выберите плитку и двигайте её кнопками
pitch = Звук-ориентир
pitch-detail = Тем выше, чем ближе линия к цели
settings-progress = Прогресс
save-backup = Создать копию
save-backup-detail = Резервная копия с вашими фото, один файл
restore-backup = Загрузить копию
restore-backup-detail = Она дополнит то, что уже есть

making-backup = Создаём резервную копию
reading-backup = Читаем резервную копию
no-backup-made = Не удалось создать копию: { $cause }.
backup-not-opened = Не удалось открыть копию: { $cause }.
not-restored = Не удалось загрузить файл: { $cause }.
restored = Копия загружена. Добавлено: { $things }.
restored-nothing = Копия загружена. Новых звёзд, результатов, партий и фото в ней нет.
not-saved = Прогресс не сохраняется: { $cause }. Играть можно и дальше.
save-newer = Ваш прогресс записан более новой версией Halfstep и останется как есть. Эта версия сохраняется отдельно.
save-loaded =
    { $loaded ->
        [previous] Загружено последнее исправное
        [part] Загружено всё, что удалось прочитать
       *[nothing] Игра начнётся заново
    }
save-unreadable = Не удалось прочитать сохранение: { $cause }. { save-loaded }.
save-damaged = Сохранение повреждено. { save-loaded }, а повреждённый файл оставлен.

about-curve-title = Линия — это кривая
about-curve = Потяните ряд вверху. Через его числа проходит плавная кривая. Вы сдвигаете её, а каждая плитка показывает её высоту. Между целыми шагами числа размываются.
about-nothing-lost-title = Ничто не теряется
about-nothing-lost = Форма кривой не меняется, поэтому обратный сдвиг восстанавливает все плитки. Картинка размывается так же, точка за точкой.
about-winning-title = Как победить
about-winning = На каждой неверной плитке стоит точка. Если размытые линии пересекаются, галочки появятся только на той, которую двигали последней. Верните на место её, затем следующую. Сдвиги одной линии подряд считаются одним ходом.
about-small-i-title = Маленькая i
about-small-i = В линии из 2, 4 или 6 плиток размытому значению нужно второе число, чтобы ничего не потерять. Оно пишется с буквой i и исчезает, когда линия чёткая.
about-fingers-title = Несколько пальцев
about-fingers = В партии каждый палец может двигать свою линию, если эти линии параллельны.
about-keyboard-title = С клавиатуры
about-keyboard = Стрелки выбирают плитку. Shift со стрелкой сдвигает её, пробел нажимает, а D переключает «вверх» и «вниз» на другую диагональ. U — отменить, Y — повторить, R — сначала, H — подсказка, M — меню. Tab и Enter работают со всеми кнопками.
about-privacy-title = Ваши данные
about-privacy = В Halfstep нет аккаунтов, рекламы и аналитики, и игра никуда не отправляет данные о вас. Прогресс и фото остаются на устройстве или в его системной резервной копии, пока вы сами не отправите или не экспортируете их.
about-credits-title = Авторы
about-credits = Обобщённый циклический сдвиг предложил Джеффри Ульманн в статье «Software Adaptation and Generalization of Physically-Constrained Games». Шрифты — Manrope Михаила Шаранды и Noto Sans, по лицензии SIL Open Font License. Версия Halfstep: { $version }.
licences = Лицензии
licences-detail = Игры и её компонентов
frame-times = Время кадров
frame-times-detail = Для тестировщиков: сколько длится кадр
frame-times-figures = работа { $work } мс, макс. { $worst_work } · кадр { $frame } мс, макс. { $worst_frame }

cause-storage-full = нет свободного места
cause-not-allowed = система этого не разрешает
cause-no-file = такого файла нет
cause-not-a-file = это не файл
cause-empty = файл пуст
cause-over-limit = превышен предел в { $megabytes } МБ
cause-over-gigabyte = файл превышает предел в 1 ГБ
cause-over-megapixels = превышен предел в { $limit } Мп
cause-not-a-picture = это не изображение JPEG, PNG или WebP
cause-other-format = формат { $format } не поддерживается; подойдёт JPEG, PNG или WebP
cause-rare-format = этот вид { $format } не поддерживается; пересохраните файл как обычный { $format }
cause-picture-damaged = файл { $format } повреждён
cause-picture-cut = файл { $format } повреждён, в нём не хватает конца
cause-few-pixels = картинка слишком мала для такого числа плиток
cause-photo-lost = нужного фото больше нет
cause-too-plain = картинка слишком однотонная, все плитки выглядят одинаково
cause-code-character = в коде не бывает символа { $character }
cause-code-length = букв и цифр в коде должно быть от { $least } до { $most }, а не { $length }
cause-code-mistyped = в коде где-то опечатка
cause-code-newer = для задач этого вида нужна более новая версия
cause-code-no-puzzle = задач с таким полем, правилом или глубиной не бывает
cause-code-absent = в тексте нет кода задачи; он выглядит так: 07QF-01K0-05BA
cause-challenge-long =
    { $limit ->
        [one] запись ходов в вызове длиннее { $limit } символа
        [few] запись ходов в вызове длиннее { $limit } символов
       *[many] запись ходов в вызове длиннее { $limit } символов
    }
cause-challenge-garbled = запись ходов в вызове искажена или обрезана
cause-challenge-illegal = ход { $number } из вызова в этой задаче невозможен
cause-challenge-unsolved = ходы из вызова не решают задачу
cause-grade-small = поле мало для этой сложности; выберите побольше
cause-grade-no-blend = для этой сложности нужно размытие; выберите шаг помельче
cause-grade-no-sort = на поле «Тон» нечего расставлять, поэтому такой сложности нет
cause-grade-no-odd = эта сложность — для чисел и оттенков, на треугольнике или на поле, где одна сторона равна 3, а другая нечётная
cause-grade-glass = со стеклом на этом поле нет задачи такой сложности
cause-backup-other = это не резервная копия Halfstep
cause-backup-newer = копия из более новой версии Halfstep; сначала обновите игру
cause-backup-cut = копия повреждена, в ней не хватает конца
cause-backup-garbled = копия повреждена, её текст искажён
cause-backup-impossible = копия повреждена, такого прогресса в игре не достичь
cause-backup-photo = копия повреждена, одно из фото не читается
cause-backup-zipped = это архив; сначала распакуйте его
cause-backup-no-room = сохранение превысило бы предел в { $megabytes } МБ
