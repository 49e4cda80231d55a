### Translated by a model. No native speaker has checked it.

chapter-balloons = 模糊与清晰
ending-balloons = 从这里开始，解开之前看不到目标。
level-balloons = 热气球
lesson-balloons = 滑动模糊的那一行，直到它变清晰。
level-steam-train = 蒸汽火车
lesson-steam-train = 列也能滑动。
level-autumn-fox = 秋日狐狸
lesson-autumn-fox = 两条线都模糊了。哪条在上面？
lesson-into-the-glass = 把模糊的图块移进玻璃。

chapter-break-and-mend = 先拆后补
ending-break-and-mend = 拆开的，总能再放回去。

chapter-make-room = 螺栓
ending-make-room = 一条能动的线，就能运送每个图块。
lesson-make-room = 有螺栓的线不能滑动。

chapter-two-families = 两个家族
ending-two-families = 先让一个家族变清晰，另一个就有了位置。
lesson-two-families = 标记相同的图块是一个家族。

chapter-seven-cells = 六边形
ending-seven-cells = 方向多了，路也多了。
lesson-seven-cells = 六边形能朝三个方向滑动。

chapter-five-in-a-row = 五个一排
ending-five-in-a-row = 三块不讲顺序，五块必须按顺序。
lesson-five-in-a-row = 五块的家族必须保持顺序。

chapter-turning-over = 三角形
ending-turning-over = 图块倒了？再滑一格就正过来。
lesson-turning-over = 三角形滑动时会翻转。

chapter-a-quarter = 滑得更细
ending-a-quarter = 四十幅图都找到了。每天都有新谜题等着你。
lesson-a-quarter = 这块玻璃每四分之一格停一下。
lesson-no-stops = 这块玻璃可以停在任何位置。

chapter-the-impossible = 数字
level-the-impossible = 不可能
lesson-the-impossible = 想只交换8和9，就滑动半格。
level-in-between = 两格之间
lesson-in-between = 模糊的数字带有小数。
level-wide-open = 一望无际
level-half-and-half = 一半一半
lesson-half-and-half = 滑动半格可以交换两个数字。
level-stray = 走散

chapter-sundown = 深浅
level-sundown = 日落
level-the-plus = 十字
lesson-the-plus = 看起来一样的图块可以互换位置。
level-the-cross = 叉形
level-morning-fog = 晨雾
level-beeswax = 蜂蜡

chapter-even-out = 明与暗
level-even-out = 调匀
lesson-even-out = 让每个图块变成同样的灰色。
level-plus-and-minus = 正与负
lesson-plus-and-minus = 正和负看起来是同样的灰色。
level-ripples = 涟漪
level-odd-tile-out = 交错的水流
level-let-go = 放手
lesson-let-go = 这条线可以停在任何位置。

chapter-colour-wheel = 旋转的箭头
level-colour-wheel = 色轮
lesson-colour-wheel = 让每个箭头都指向外面。
level-spokes = 辐条
level-pinwheel = 风车
level-weathervane = 风向标
level-sundial = 日晷

chapter-koi = 更多图片
level-koi = 锦鲤
level-savanna = 草原
level-lighthouse = 灯塔
level-desert = 沙漠
level-honeybee = 蜜蜂
level-night-owl = 猫头鹰
level-galleon = 大帆船
level-chameleon = 变色龙
level-library-cat = 图书馆的猫
level-winter-tree = 冬日的树
level-ringed-planet = 带环的行星
level-safe-harbour = 避风港
level-coral-reef = 珊瑚礁
level-northern-lights = 北极光
level-sunflowers = 向日葵
level-funfair = 游乐场
level-castle = 城堡
level-penguins = 企鹅

chapter-untangle = 漫漫长路
level-untangle = 解结
level-honeycomb = 蜂巢
level-pyramid = 金字塔
level-twenty-five = 二十五
level-second-part = 第二个数
lesson-second-part = 在四块的线上，模糊的数字会带上i。
level-sail = 风帆
level-still-cells = 静静的蜂房
level-four-by-four = 四乘四
level-embers = 余火
level-lanterns = 灯笼

chapter-there-and-back = 以退为进
level-there-and-back = 去而复返
lesson-there-and-back = 先把一条线移开，之后再移回来。
level-sidestep = 侧步
level-crows-nest = 桅顶望台
level-peacock = 孔雀
level-side-door = 侧门
level-tight-corner = 窄角
level-owls-riddle = 猫头鹰之谜

chapter-double-exposure = 深水区
level-double-exposure = 双重曝光
lesson-double-exposure = 先让每条线变清晰，再排好位置。
level-clear-then-count = 先清后数
level-big-wheel = 摩天轮
level-odd-one = 最后一对
lesson-odd-one = 先排好。滑动半格可交换最后两块。
level-odd-column = 列中一对
level-odd-corner = 角上一对
level-party-cake = 派对蛋糕

chapter-hairline = 自由移动
level-hairline = 分毫之间
lesson-hairline = 把手指移到线的旁边，就能慢慢滑。
level-toucan = 巨嘴鸟
level-afterglow = 晚霞
level-daybreak = 黎明
level-summit = 山顶

chapter-one-tap = 空位
level-one-tap = 轻轻一点
lesson-one-tap = 点一下8。
level-all-together = 一起走
lesson-all-together = 点一下可以移动好几个图块。
level-harbour = 港湾
level-round-the-corner = 转角
level-tight-squeeze = 挤一挤
level-fifteen = 十五

chapter-trading-places = 交换
level-trading-places = 换位
lesson-trading-places = 把图块滑向相邻的一块。
level-musical-chairs = 抢椅子
level-patchwork = 拼布

chapter-off-the-edge = 周而复始
level-off-the-edge = 越过边缘
lesson-off-the-edge = 从一边出去的，会从另一边回来。
level-up-and-over = 上下翻越
level-crossroads = 十字路口
level-long-way-round = 绕远路
level-koi-pond = 锦鲤池
level-sixteen = 十六
level-planets = 行星
level-carousel = 旋转木马

chapter-greyscale = 坎坷之路
level-greyscale = 灰阶
level-whole-and-half = 整格与半格
level-sleight-of-hand = 戏法
level-big-plus = 大十字
level-dusk = 黄昏
level-saltire = 斜十字
level-compass = 指南针
level-marks-the-spot = 藏宝处
level-aurora = 极光
level-still-life = 静物
level-ribbon = 丝带
level-rose-window = 玫瑰花窗
level-prism = 棱镜
level-imaginary = 虚数
level-kaleidoscope = 万花筒

chapter-two-ripples = 风起浪涌
level-two-ripples = 两道涟漪
level-quarter-tone = 四分音
level-still-water = 静水
level-many-roads = 条条大路
level-low-tide = 退潮
level-undertow = 暗流
level-overtones = 泛音
level-dead-calm = 风平浪静

chapter-fine-tuning = 原野
level-fine-tuning = 微调
level-by-ear = 凭感觉
level-watermark = 水印
level-decimals = 小数
level-whisper = 低语
level-stained-glass = 彩色玻璃
level-mount-fuji = 富士山

picture-0 = 港湾
picture-1 = 锦鲤池
picture-2 = 热气球
picture-3 = 秋日狐狸
picture-4 = 灯塔
picture-5 = 行星
picture-6 = 珊瑚礁
picture-7 = 沙漠
picture-8 = 极光
picture-9 = 静物
picture-10 = 巨嘴鸟
picture-11 = 富士山
picture-12 = 蒸汽火车
picture-13 = 草原
picture-14 = 图书馆的猫
picture-15 = 游乐场
picture-16 = 猫头鹰
picture-17 = 蜜蜂
picture-18 = 变色龙
picture-19 = 企鹅
picture-20 = 大帆船
picture-21 = 冬日的树
picture-22 = 城堡
picture-23 = 派对蛋糕
picture-24 = 鲸鱼
picture-25 = 火箭
picture-26 = 熊猫
picture-27 = 风车
picture-28 = 青蛙
picture-29 = 茶壶
picture-30 = 火烈鸟
picture-31 = 机器人
picture-32 = 老虎
picture-33 = 章鱼
picture-34 = 雪人
picture-35 = 露营车
picture-36 = 孔雀
picture-37 = 蘑菇屋
picture-38 = 宇航员
picture-39 = 飞龙
