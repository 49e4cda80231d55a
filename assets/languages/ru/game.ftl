### Translated by a model. No native speaker has checked it.

both = { $first } · { $next }
list = { $first }, { $next }
sentences = { $first } { $next }
numbered = { $number }. { $name }
named-figure = { $name }: { $figure }
count-of = { $count } из { $total }
percent = { $number }%
fewer = Уменьшить { $things }
more = Увеличить { $things }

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
        [whole] целые плитки
        [half] полплитки
        [quarter] четверть плитки
        [free] любой сдвиг
        [hole] пятнашки
       *[swap] обмен
    }
rule-glass = стекло
grade-easy = Легко
grade-medium = Средне
grade-hard = Сложно
grade-focus = Сперва чёткость
grade-focus-detail = Сделайте линии чёткими, потом расставьте плитки
grade-odd = Последняя пара
grade-odd-detail = Расставьте числа 3×3 и переставьте два последних
grade-random = Наугад
grade-random-detail = Перемешано как попало: бывает очень сложно

back = Назад
play = Играть
continue = Продолжить
start = Начать
done = Готово
share = Поделиться
delete = Удалить
keep-it = Оставить
dismiss = Скрыть
earlier = Раньше
later = Позже
undo = Отменить
redo = Повторить
show-more = Показать ещё

motto = Головоломка, где линии замирают между плитками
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
goal = Образец
peek = Взглянуть
goal-shown = Это образец. Коснитесь поля, чтобы вернуться.
figure-moves = Ходы
figure-par = Норма
figure-time = Время
tiles-right = Верно { $count } из { $total }
fine-shift = { $amount } · медленно
restart = Сначала
restarted = «Отменить» вернёт ваши ходы.
displaced = «Отменить» вернёт к прошлой партии.
photo-gone = Фото больше нет, поэтому картинка другая.
finding-puzzle = Ищем задачу
not-started = Не удалось начать партию: { $cause }.
task-numbers = Расставьте числа по порядку.
task-shades = Расставьте цвета, как на образце.
task-tone = Сделайте все плитки одинаково серыми.
task-wheel = Сделайте стрелки такими, как на образце.
task-picture = Соберите картинку.
means-swap = Сдвиньте плитку на соседнюю.
means-sharpen = Сначала сделайте все линии чёткими.
means-half-swap = Сдвиг линии из трёх на полплитки может поменять две местами.
means-most-right = Найдите ход, который даст больше всего верных плиток.
almost =
    { $count ->
        [one] Почти! { $count } плитка чуть неточна.
        [few] Почти! { $count } плитки чуть неточны.
       *[many] Почти! { $count } плиток чуть неточны.
    }
almost-astray = { almost } Вернуться можно без штрафа.
go-back = Вернуться

hint = Подсказка
show-move = Показать ход
play-move = Сделать ход
play-to-end = Доиграть до конца
close = Закрыть
stop = Стоп
nudge-tiles = Посмотрите на эти плитки.
nudge-family = Соберите эту семью под стеклом.
nudge-wrong = Последний ход был ошибкой.
hint-cost-level = Показ хода лишит третьей звезды.
hint-cost = Если посмотреть ход, время не засчитается.
hint-cost-challenge = Если посмотреть ход, вызов не выиграть.
moves-to-go = Ещё { moves }.
why-wins = Этот ход решает задачу.
why-takes-back = Отмените последний ход.
why-corrects = Линия была верной, а расстояние — нет.
why-gains = Верных плиток станет на { $gain } больше.
why-sharpens = Так линия станет чёткой.
why-prepares = Это подготовка к одному из следующих ходов.

board-help = Чтобы сдвинуть линию, нажмите Shift и стрелку или выберите действие плитки. Enter читает её линии.
board-help-turn = D выбирает линию для стрелок вверх и вниз.
tile-name = Ряд { $row }, плитка { $place }
tile-right = { $face }, на месте
tile-wrong = { $face }, должно быть: { $goal }
tile-near = { $face }, слегка размыта
tiles-placed = На месте { $count } из { $total }.
tile-hidden = закрыта
face-real = { $real }
face-complex = { $real } { $sign } { $imaginary } i
face-hole = пустая клетка
face-even = ровный тон
face-light = слишком светлая, { $value }
face-dark = слишком тёмная, { $value }
face-arrow = угол { $degrees }°, длина { $length }
face-piece = фрагмент { $number }
face-blend = фрагменты { $first } и { $next }
face-blurred = размыта
face-twice = размыта дважды
face-family = семья { $number }
faces = { $first }; { $next }
line-name =
    { $line ->
        [row] Ряд { $number }
        [column] Столбец { $number }
       *[line] Линия { $number }
    }
line-holds = { $line }: { $faces }.
lines-glass = Стекло: { $lines }.
lines-bolted = Болты: { $lines }.
full-stop = { $words }.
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
picture-told = { $title }. { $scene }
scene-0 = Город на скале на закате, вид из-под лимонного дерева.
scene-1 = Три карпа кружат среди кувшинок.
scene-2 = Воздушные шары плывут над полями ранним утром.
scene-3 = Лиса сидит в осенней берёзовой роще.
scene-4 = Маяк стоит над бурным морем под луной.
scene-5 = Ракета покидает луну, а вдали видна планета с кольцами.
scene-6 = Морская черепаха плывёт над коралловым рифом.
scene-7 = Дорога идёт мимо красных скал и кактусов под огромным солнцем.
scene-8 = Северное сияние горит над домиком у озера.
scene-9 = Маки и подсолнухи стоят в синем кувшине у окна.
scene-10 = Тукан сидит на ветке в тропическом лесу.
scene-11 = Фудзи и пагода сквозь цветущую вишню.
scene-12 = Паровоз идёт по высокому мосту в горах.
scene-13 = Жираф и два слона встретились у водопоя.
scene-14 = Кот занял лучшее кресло в библиотеке.
scene-15 = Колесо обозрения, цирковой шатёр и вечерний салют.
scene-16 = Сова с совёнком сидят на старом дереве под полной луной.
scene-17 = Пчела летает среди летних цветов перед сотами.
scene-18 = Разноцветный хамелеон следит за стрекозой.
scene-19 = Пингвины стоят на льду, а мимо плывёт кит.
scene-20 = Корабль идёт на всех парусах, а впереди прыгают дельфины.
scene-21 = Наряженная ёлка стоит на площади снежным вечером.
scene-22 = Замок стоит на холме, а рядом дракон.
scene-23 = Торт в четыре яруса готов к празднику.
scene-24 = Кит с детёнышем плывут под лодкой на закате.
scene-25 = Ракета летит к звёздам, а в окне рыжий кот.
scene-26 = Панда сидит с веткой бамбука на фоне красного солнца.
scene-27 = Мельница стоит над рядами тюльпанов.
scene-28 = Лягушка в маленькой короне сидит на листе кувшинки.
scene-29 = Чайник с синей птицей стоит рядом с чашкой чая и пирожным.
scene-30 = Фламинго стоит в воде на одной ноге рядом с птенцом.
scene-31 = Робот машет рукой и держит цветок в горшке.
scene-32 = Тигр отдыхает у пруда с лотосами на рассвете.
scene-33 = Осьминог нашёл жемчужину под рыбацкой лодкой.
scene-34 = У снеговика в цилиндре на руке сидит малиновка.
scene-35 = Фургон у моря: на крыше доска для сёрфинга, в окне собака.
scene-36 = Павлин распустил зелёно-синий хвост.
scene-37 = Мышка живёт в мухоморе, а улитка ползёт в гости.
scene-38 = Космонавт парит над Землёй и тянется к звезде.
scene-39 = Дракон на груде золота смотрит на первый огонёк своего малыша.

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
verdict-under-theirs = У соперника { $count }, а у вас меньше!
verdict-at-theirs = Ничья.
verdict-over-theirs = У соперника — { $count }.
verdict-hinted-level = Решите без подсказок, и звёзд будет больше.
verdict-hinted-challenge = С подсказками вызов не засчитывается.
verdict-given-up = Попытка всё равно считается неудачной.
verdict-streak =
    { $count ->
        [one] Ваша серия — { $count } день.
        [few] Ваша серия — { $count } дня.
       *[many] Ваша серия — { $count } дней.
    }
verdict-second-try = Считается только время первой попытки.
verdict-best-yet = Это ваше лучшее время.
verdict-best = Ваш рекорд — { $best }.

share-win = Поделиться победой
as-result = Результат дня
as-result-detail = Ваши ходы и серия, без картинки
as-film = Ролик
as-film-detail = Ваши ходы в виде GIF
as-challenge = Вызов
as-challenge-detail = Справится ли друг за меньшее число ходов?
as-challenge-hinted = Только за победу без подсказок
making-film = Создаём ролик
making-challenge = Создаём вызов
no-challenge-made = Не удалось создать вызов: { $cause }.
share-challenge = Эта задача Halfstep ({ $board }) решена за { $moves }. Сможешь меня обойти?
share-challenge-completed = Эта задача Halfstep ({ $board }) решается за { $moves }. Найдёшь решение короче?
share-code =
    Попробуй решить задачу Halfstep: { $board }.
    Код { $code }
share-how-to-open = Чтобы сыграть, скопируй это сообщение, открой Halfstep и выбери «{ custom }», «{ code }», «{ paste }».
challenge = Вызов
figure-to-beat = Соперник
their-win = Ходы соперника

paused = Пауза
paused-at = Пауза на { $time }
resume = Продолжить
new-game = Новая партия
new-game-detail = Ещё одна такая же
new-game-miss = Текущая будет считаться неудачной
skip-level = Пропустить уровень
skip-level-detail = К нему можно будет вернуться
previous-game = Прошлая партия
copy-code = Скопировать код
code-copied = Код скопирован.
code-copied-photo = Код скопирован, но без вашего фото.
share-puzzle = Поделиться задачей
share-puzzle-detail = Отправить кому-нибудь её код
unfinished-games = Начатые партии
unfinished-kept = Хранятся последние партии, не меньше { $count }.

main-level = Уровень { $number }
side-level = { $road } { $number }
locked-level = { $number }, закрыт
how-levels-open = Каждый пройденный уровень открывает три следующих.
paper-road = Задачи из статьи
paper-road-detail = Числа, оттенки и стрелки
side-roads = Боковые тропы
side-roads-detail = Ещё задачи, всегда открыты
ending-of = Финал главы «{ $chapter }»
chapter-complete = Глава пройдена
journeys-end = Конец пути
next-chapter = Далее: { $chapter }
album = Альбом
album-empty = Здесь будет каждая собранная картинка.

daily-puzzle = Задача дня
hidden-picture = Скрытая картинка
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
rows = число рядов
columns = число столбцов
tiles-a-side = размер стороны
scrambling-moves = число ходов перемешивания
more-choices = Ещё параметры
more-choices-detail = Сейчас: { $rule }
glass = Стекло и болты
glass-detail = Плитки становятся чёткими только под стеклом
choice-hole = Пятнашки
choice-swap = Обмен
choice-whole = Целая
choice-half = Половина
choice-quarter = Четверть
choice-free = Свободно
rule-gist =
    { $rule ->
        [whole] Линии идут на целую плитку, без размытия
        [half] Линии встают на полпути и размываются
        [quarter] Линии встают на каждой четверти плитки
        [free] Линии встают где угодно
        [hole] Плитки сдвигаются в пустую клетку
       *[swap] Две соседние плитки меняются местами
    }
gist-blended =
    { $grade ->
        [easy] Ходов мало, и каждый на виду
        [medium] Ходов больше, и каждый на виду
       *[hard] Думайте на два хода вперёд
    }
gist-plain =
    { $grade ->
        [easy] Слегка перемешано
        [medium] Перемешано сильнее
       *[hard] Перемешано как следует
    }
gist-glass = Ходов до победы: { $least } или { $most }
gist-impossible = На этом поле таких задач нет
how-hard = Сложность

code = Код
enter-code = Введите код
code-help = У каждой задачи есть код. Он указан в её меню.
paste = Вставить
erase = Стереть
not-quite = Не совсем: { $cause }.
nothing-pasted = Не удалось вставить: { $cause }.
no-puzzle-opened = Не удалось открыть задачу: { $cause }.
lost-challenge = Ссылка повреждена: { $cause }.
lost-challenge-advice = Задачу всё равно можно решить, но без вызова.

trials = Испытания
trials-detail = Минимум ходов, вслепую и спринт
choose-board = Выберите поле
trial-fewest = Минимум ходов
trial-fewest-detail = Без таймера. Уложитесь в норму?
trial-fewest-rules = Таймера нет, а отменённые ходы не считаются. Пробуйте сколько угодно. Ваш рекорд сохранится.
fewest-playing = Отменённые ходы не считаются.
figure-best = Рекорд
figure-matched = Ничьи
figure-beaten = Победы
against-par = { $moves }, норма { $count }
trial-blind = Вслепую
trial-blind-detail = Запомните поле и решите, не видя плиток
trial-blind-rules = Запомните поле: время уже идёт. С первым ходом плитки закроются и откроются, когда вы победите.
blind-study = Продумайте всё сейчас. Первый ход закроет плитки.
blind-playing = Плитки откроются, когда вы победите.
hide-tiles = Закрыть плитки
give-up = Сдаться
gave-up = Попытка не удалась. Но доиграть всё равно можно.
blind-left = Оставленная партия считается неудачной.
given-up = Вы сдались
trial-rush = Спринт
trial-rush-detail = Как можно больше задач за три минуты
trial-rush-rules = Решите как можно больше задач за три минуты. Они усложняются, а подсказок нет. Пропуск отнимает { $seconds } с.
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
records-empty = Решите задачу, и здесь её можно будет пересмотреть.
latest-win = Ваша последняя победа
daily-puzzles = Задачи дня
custom-games = Свои игры
scrambled-by = Перемешано за { moves }
best-time = рекорд { $time }
chart-heading = Ваше время в последних партиях
export = Сохранить таблицу
export-detail = Все результаты для электронной таблицы (CSV)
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
delete-photo-detail = Удалится только копия внутри игры. В задачах её заменит другая картинка.
not-deleted = Не удалось удалить файл: { $cause }.
opening-photo = Открываем фото
photo-not-opened = Не удалось открыть фото: { $cause }.
drag-into-place = Подвиньте фото как нужно
zoom = Масштаб
use-photo = Использовать
keeping-photo = Сохраняем фото
photo-not-kept = Фото пропадёт после выхода из игры: { $cause }.

studio-help = Проведите по картинке или выберите узор
studio-picture = Ваша картинка
studio-swipe = Вручную
studio-wave = Волна
studio-shear = Наклон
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
timer-detail = Показывать время в каждой партии
grey-tiles = Серые плитки
grey-tiles-detail = Числа и оттенки без цвета
signs = Плюс и минус
signs-detail = Показывать их на плитках в задачах «Тон»
sound = Звук
haptics = Вибрация
click = Доводка
click-detail = Если линия встаёт где угодно, достаточно попасть рядом
arrows = Стрелки
arrows-detail = Выберите плитку и двигайте её кнопками
pitch = Звук-ориентир
pitch-detail = Звук тем выше, чем ближе линия к цели
settings-progress = Прогресс
more-settings = Ещё настройки
save-backup = Создать копию
save-backup-detail = Резервная копия с вашими фото, один файл
restore-backup = Загрузить копию
restore-backup-detail = Она дополнит то, что уже есть

making-backup = Создаём резервную копию
reading-backup = Читаем резервную копию
no-backup-made = Не удалось создать копию: { $cause }.
backup-not-opened = Ничего не загружено: { $cause }.
restored = Копия загружена. Добавлено: { $things }.
restored-nothing = Копия загружена. Новых звёзд, результатов, партий и фото в ней нет.
not-saved = Прогресс не сохраняется: { $cause }. Играть можно и дальше.
save-newer = Ваш прогресс — из более новой версии Halfstep. Он цел, но эта версия ведёт свой.
save-loaded =
    { $loaded ->
        [previous] Загружена последняя исправная версия
        [part] Загружено всё, что удалось прочитать
       *[nothing] Игра начнётся заново
    }
save-unreadable = Не удалось прочитать сохранение: { $cause }. { save-loaded }.
save-damaged = Сохранение повреждено. { save-loaded }, а повреждённый файл оставлен.

about-lines-title = Линии
about-lines = Линия — это ряд или столбец. Сдвиньте её: что уйдёт за край, вернётся с другой стороны. Остановите её между плитками, и она станет размытой. Сдвиньте назад, и она снова чёткая.
about-glass-title = Стекло и болты
about-glass = Если на поле есть стекло, только оно может встать между плитками. Остальные линии сдвигаются на целые плитки. Линия с болтами не двигается, но её плитки можно увезти по линиям, которые её пересекают.
about-families-title = Семьи
about-families = Плитки, размытые вместе, — это семья, у них одинаковый значок. Соберите их все под стеклом и двигайте его, пока они не станут чёткими. Семья из пяти должна стоять в верном порядке. Красный «!» значит, что плитка размыта дважды: отмените этот ход.
about-par-title = Норма
about-par = Норма — это число ходов, в которое стоит уложиться. Несколько сдвигов одной линии подряд считаются одним ходом.
about-curve-title = Математика
about-curve = Через числа линии проходит плавная кривая. При сдвиге она смещается, и каждая плитка показывает её высоту в этом месте. Форма кривой не меняется, поэтому ничего не теряется. С картинками так же, ведь цвета — тоже числа.
about-small-i-title = Маленькая i
about-small-i = В линии из 2, 4 или 6 плиток размытому числу нужна вторая часть, с буквой i. Она исчезает, когда линия чёткая.
about-keyboard-title = С клавиатуры
about-keyboard = Стрелки выбирают плитку, а вместе с Shift сдвигают её. Пробел нажимает на неё. На шестиугольниках и треугольниках D меняет, куда ведут «вверх» и «вниз». U — отменить, Y — повторить, R — сначала, H — подсказка, M — меню. Tab и Enter управляют кнопками.
about-privacy-title = Ваши данные
about-privacy = В Halfstep нет аккаунтов, рекламы и аналитики, и игра никуда не отправляет данные о вас. Прогресс и фото остаются на устройстве или в его системной резервной копии, пока вы сами не отправите или не экспортируете их.
about-credits-title = Авторы
about-credits = Обобщённый циклический сдвиг предложил Джеффри Ульманн в статье «Software Adaptation and Generalization of Physically-Constrained Games». Шрифты — Manrope Михаила Шаранды и Noto Sans, по лицензии SIL Open Font License. Версия Halfstep: { $version }.
licences = Лицензии
frame-times = Время кадров
frame-times-detail = Для тестировщиков: сколько длится кадр
frame-times-figures = работа { $work } мс, макс. { $worst_work } · кадр { $frame } мс, макс. { $worst_frame }

cause-storage-full = нет свободного места
cause-not-allowed = система этого не разрешает
cause-no-file = такого файла нет
cause-not-a-file = это не файл
cause-empty = файл пуст
cause-damaged = файл повреждён
cause-cut-short = файл повреждён, в нём не хватает конца
cause-over-limit = превышен предел в { $megabytes } МБ
cause-over-gigabyte = файл превышает предел в 1 ГБ
cause-over-megapixels = превышен предел в { $limit } Мп
cause-not-a-picture = это не изображение JPEG, PNG или WebP
cause-other-format = игра не открывает { $format }; подойдёт JPEG, PNG или WebP
cause-rare-format = это редкий вид { $format }; пересохраните файл как обычный { $format }
cause-few-pixels = картинка слишком мала для такого числа плиток
cause-photo-lost = нужного фото больше нет
cause-too-plain = картинка слишком однотонная, все плитки выглядят одинаково
cause-code-character = в коде не бывает символа { $character }
cause-code-length = букв и цифр в коде должно быть от { $least } до { $most }, а не { $length }
cause-code-mistyped = в коде где-то опечатка
cause-code-newer = для этого кода нужна более новая версия игры
cause-code-no-puzzle = задачи с таким кодом нет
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
cause-grade-small = поле слишком мало для этой сложности
cause-grade-none = на этом поле с этими правилами нет задач такой сложности
cause-backup-other = это не резервная копия Halfstep
cause-backup-newer = копия из более новой версии Halfstep; сначала обновите игру
cause-backup-impossible = копия повреждена, такого прогресса в игре не достичь
cause-backup-photo = одно из фото повреждено
cause-backup-zipped = это архив; сначала распакуйте его
cause-backup-no-room = сохранение превысило бы предел в { $megabytes } МБ
