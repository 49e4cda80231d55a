### Translated by a model. No native speaker has checked it.

chapter-balloons = Размыто и чётко
ending-balloons = Дальше образец скрыт до самой победы.
level-balloons = Воздушные шары
lesson-balloons = Сдвиньте размытый ряд, чтобы он стал чётким.
level-steam-train = Паровоз
lesson-steam-train = Столбцы тоже двигаются.
level-autumn-fox = Осенняя лиса
lesson-autumn-fox = Размыты две линии. Какая из них сверху?
lesson-into-the-glass = Соберите размытые плитки под стеклом.

chapter-break-and-mend = Сломать и починить
ending-break-and-mend = Что сломано, можно вернуть на место.

chapter-make-room = Болты
ending-make-room = Одна свободная линия перевезёт любую плитку.
lesson-make-room = Линии с болтами не двигаются.

chapter-two-families = Две семьи
ending-two-families = Сделайте чёткой одну семью, и другой хватит места.
lesson-two-families = Плитки с одинаковым значком — одна семья.

chapter-seven-cells = Шестиугольники
ending-seven-cells = Больше направлений — больше путей.
lesson-seven-cells = Шестиугольники двигаются в трёх направлениях.

chapter-five-in-a-row = Пять в ряд
ending-five-in-a-row = Для трёх порядок не важен. Для пяти — важен.
lesson-five-in-a-row = Семье из пяти плиток нужен свой порядок.

chapter-turning-over = Треугольники
ending-turning-over = Плитка вверх ногами? Ещё один сдвиг перевернёт её.
lesson-turning-over = Треугольники при сдвиге переворачиваются.

chapter-a-quarter = Мелкие сдвиги
ending-a-quarter = Вы нашли все сорок. Каждый день вас ждёт новая задача.
lesson-a-quarter = Это стекло встаёт на каждой четверти плитки.
lesson-no-stops = Это стекло останавливается где угодно.

chapter-the-impossible = Числа
level-the-impossible = Невозможное
lesson-the-impossible = Поменяйте 8 и 9 местами: сдвиньте на полплитки.
level-in-between = Где-то между
lesson-in-between = Размытые числа становятся дробными.
level-wide-open = Нараспашку
level-half-and-half = Пополам
lesson-half-and-half = Сдвиг на полплитки может поменять два числа местами.
level-stray = Беглец

chapter-sundown = Оттенки
level-sundown = Закат
level-the-plus = Плюс
lesson-the-plus = Одинаковые плитки можно менять местами.
level-the-cross = Крест
level-morning-fog = Утренний туман
level-beeswax = Воск

chapter-even-out = Свет и тень
level-even-out = Ровный тон
lesson-even-out = Сделайте все плитки одинаково серыми.
level-plus-and-minus = Плюс и минус
lesson-plus-and-minus = Плюс и минус одинаково серые.
level-ripples = Рябь
level-odd-tile-out = Поперёк течения
level-let-go = На воле
lesson-let-go = Эта линия останавливается где угодно.

chapter-colour-wheel = Танец стрелок
level-colour-wheel = Цветное колесо
lesson-colour-wheel = Направьте все стрелки от центра.
level-spokes = Спицы
level-pinwheel = Вертушка
level-weathervane = Флюгер
level-sundial = Солнечные часы

chapter-koi = Ещё картинки
level-koi = Карпы кои
level-savanna = Саванна
level-lighthouse = Маяк
level-desert = Пустыня
level-honeybee = Пчела
level-night-owl = Ночная сова
level-galleon = Галеон
level-chameleon = Хамелеон
level-library-cat = Кот учёный
level-winter-tree = Зимнее дерево
level-ringed-planet = Кольца Сатурна
level-safe-harbour = Тихая гавань
level-coral-reef = Коралловый риф
level-northern-lights = Северное сияние
level-sunflowers = Подсолнухи
level-funfair = Луна-парк
level-castle = Замок
level-penguins = Пингвины

chapter-untangle = Долгий путь
level-untangle = Клубок
level-honeycomb = Соты
level-pyramid = Пирамида
level-twenty-five = Двадцать пять
level-second-part = Вторая часть
lesson-second-part = В линии из четырёх у размытых чисел появляется i.
level-sail = Парус
level-still-cells = Тихие ячейки
level-four-by-four = Четыре на четыре
level-embers = Угольки
level-lanterns = Фонарики

chapter-there-and-back = В обход
level-there-and-back = Туда и обратно
lesson-there-and-back = Отодвиньте линию, а потом верните её.
level-sidestep = Шаг в сторону
level-crows-nest = На мачте
level-peacock = Павлин
level-side-door = Чёрный ход
level-tight-corner = Тесный угол
level-owls-riddle = Загадка совы

chapter-double-exposure = На глубине
level-double-exposure = Два кадра в одном
lesson-double-exposure = Сначала сделайте линии чёткими, потом расставьте плитки.
level-clear-then-count = Сначала ясность
level-big-wheel = Колесо обозрения
level-odd-one = Последняя пара
lesson-odd-one = Сначала расставьте. Сдвиг на полплитки поменяет две местами.
level-odd-column = Пара в столбце
level-odd-corner = Пара в углу
level-party-cake = Праздничный торт

chapter-hairline = Любой сдвиг
level-hairline = На волосок
lesson-hairline = Отведите палец от линии, чтобы двигать её медленно.
level-toucan = Тукан
level-afterglow = Вечерняя заря
level-daybreak = Рассвет
level-summit = Вершина

chapter-one-tap = Пятнашки
level-one-tap = Одно касание
lesson-one-tap = Коснитесь восьмёрки.
level-all-together = Все вместе
lesson-all-together = Одно касание может сдвинуть несколько плиток.
level-harbour = Гавань
level-round-the-corner = За углом
level-tight-squeeze = В тесноте
level-fifteen = Пятнадцать

chapter-trading-places = Обмен
level-trading-places = Рокировка
lesson-trading-places = Сдвиньте плитку на соседнюю.
level-musical-chairs = Пересадка
level-patchwork = Лоскутки

chapter-off-the-edge = По кругу
level-off-the-edge = Через край
lesson-off-the-edge = Что ушло за край, вернётся с другой стороны.
level-up-and-over = Через верх
level-crossroads = Перекрёсток
level-long-way-round = Кружной путь
level-koi-pond = Пруд с карпами
level-sixteen = Шестнадцать
level-planets = Планеты
level-carousel = Карусель

chapter-greyscale = Бездорожье
level-greyscale = Оттенки серого
level-whole-and-half = Полтора шага
level-sleight-of-hand = Ловкость рук
level-big-plus = Большой плюс
level-dusk = Сумерки
level-saltire = Косой крест
level-compass = Компас
level-marks-the-spot = Здесь клад
level-aurora = Полярное сияние
level-still-life = Натюрморт
level-ribbon = Лента
level-rose-window = Окно-роза
level-prism = Призма
level-imaginary = Мнимая часть
level-kaleidoscope = Калейдоскоп

chapter-two-ripples = Бурные воды
level-two-ripples = Две волны
level-quarter-tone = Четверть тона
level-still-water = Тихая вода
level-many-roads = Много дорог
level-low-tide = Отлив
level-undertow = Омут
level-overtones = Обертоны
level-dead-calm = Полный штиль

chapter-fine-tuning = Простор
level-fine-tuning = Тонкая настройка
level-by-ear = На слух
level-watermark = Водяной знак
level-decimals = Дроби
level-whisper = Шёпот
level-stained-glass = Витраж
level-mount-fuji = Гора Фудзи

picture-0 = Гавань
picture-1 = Пруд с карпами
picture-2 = Воздушные шары
picture-3 = Осенняя лиса
picture-4 = Маяк
picture-5 = Планеты
picture-6 = Коралловый риф
picture-7 = Пустыня
picture-8 = Полярное сияние
picture-9 = Натюрморт
picture-10 = Тукан
picture-11 = Гора Фудзи
picture-12 = Паровоз
picture-13 = Саванна
picture-14 = Кот учёный
picture-15 = Луна-парк
picture-16 = Ночная сова
picture-17 = Пчела
picture-18 = Хамелеон
picture-19 = Пингвины
picture-20 = Галеон
picture-21 = Зимнее дерево
picture-22 = Замок
picture-23 = Праздничный торт
picture-24 = Кит
picture-25 = Ракета
picture-26 = Панда
picture-27 = Мельница
picture-28 = Лягушка
picture-29 = Чайник
picture-30 = Фламинго
picture-31 = Робот
picture-32 = Тигр
picture-33 = Осьминог
picture-34 = Снеговик
picture-35 = Автодом
picture-36 = Павлин
picture-37 = Мухомор
picture-38 = Космонавт
picture-39 = Дракон
