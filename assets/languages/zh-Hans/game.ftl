### Translated by a model. No native speaker has checked it.

both = { $first } · { $next }
list = { $first }、{ $next }
sentences = { $first }{ $next }
numbered = { $number }. { $name }
named-figure = { $name }：{ $figure }
count-of = { $count }/{ $total }
percent = { $number }%
fewer = 减少{ $things }
more = 增加{ $things }
weekday =
    { $weekday ->
        [1] 星期一
        [2] 星期二
        [3] 星期三
        [4] 星期四
        [5] 星期五
        [6] 星期六
       *[7] 星期日
    }
weekday-short =
    { $weekday ->
        [1] 一
        [2] 二
        [3] 三
        [4] 四
        [5] 五
        [6] 六
       *[7] 日
    }
month =
    { $month ->
        [1] 1月
        [2] 2月
        [3] 3月
        [4] 4月
        [5] 5月
        [6] 6月
        [7] 7月
        [8] 8月
        [9] 9月
        [10] 10月
        [11] 11月
       *[12] 12月
    }
date-of-day = { month }{ $day }日 { weekday }
date-in-full = { $year }年{ month }{ $day }日
date-of-month = { $year }年{ month }
moves = { $count }步
stars = { $count }颗星
games = { $count }局
photos = { $count }张照片
records-count = { $count }条记录
unfinished-count = { $count }局未完成的游戏
solved-count = 已解开{ $count }题
streak = 连续{ $count }天
stars-of = { $count }/{ $total }颗星
score = { $moves }，用时{ $time }
score-hinted = { $moves }，用时{ $time }，用了提示
kind-numbers = 数字
kind-shades = 深浅
kind-plus = 十字
kind-cross = 叉形
kind-tone = 明暗
kind-wheel = 色轮
kind-picture = 图片
tiles-square = 正方形
tiles-hexagon = 六边形
tiles-triangle = 三角形
frame-square = { $size }
frame-hexagon = { $count }个六边形
frame-triangle = { $count }个三角形
board-square = { $kind } { $frame }
board-tiled = { $kind }（{ $frame }）
rule-name =
    { $rule ->
        [whole] 整格移动
        [half] 半格移动
        [quarter] ¼格移动
        [free] 自由移动
        [hole] 带空位
       *[swap] 交换
    }
rule-glass = 玻璃
grade-easy = 简单
grade-medium = 中等
grade-hard = 困难
grade-focus = 先变清晰
grade-focus-detail = 先让每条线变清晰，再排好图块
grade-odd = 最后一对
grade-odd-detail = 排好3×3的数字，再交换最后两个
grade-random = 随机
grade-random-detail = 随意打乱，可能非常难
back = 返回
play = 开始
continue = 继续
start = 开始
done = 完成
share = 分享
delete = 删除
keep-it = 保留
dismiss = 关闭通知
earlier = 上一个
later = 下一个
undo = 撤销
redo = 重做
show-more = 显示更多
motto = 能停在两格之间的滑块谜题
continue-level = 继续第{ $number }关
continue-daily = 继续每日谜题
continue-game = 继续：{ $name }
play-level = 开始第{ $number }关
play-new = 开始新游戏
journey = 旅程
daily = 每日
new-today = 今日新题
custom = 自定义
in-progress = 进行中
your-rules = 规则你来定
studio = 画室
studio-detail = 自由创作
records = 记录
settings = 设置
how-it-works = 玩法原理
menu = 菜单
goal = 目标
peek = 偷看
goal-shown = 这就是目标。轻触棋盘即可返回。
figure-moves = 步数
figure-par = 标准步数
figure-time = 用时
tiles-right = 正确 { $count }/{ $total }
fine-shift = { $amount } · 慢速
restart = 重来
restarted = 点“撤销”可找回刚才的步骤。
displaced = 点“撤销”可回到上一局。
photo-gone = 照片不在了，换一张图片继续。
finding-puzzle = 正在寻找谜题
not-started = 未能开始游戏：{ $cause }。
task-numbers = 把数字按顺序排好。
task-shades = 把颜色排得和目标一样。
task-tone = 让每个图块变成同样的灰色。
task-wheel = 让箭头和目标一样。
task-picture = 把图片复原。
means-swap = 把图块滑向相邻的一块。
means-sharpen = 先让每条线都变清晰。
means-half-swap = 把三块的线滑动半格，可能让两块互换。
means-most-right = 找出能让最多图块归位的一步。
almost = 就差一点！还有{ $count }块略有偏差。
almost-astray = { almost }退回不会扣分。
go-back = 退回
hint = 提示
show-move = 看这一步
play-move = 走这一步
play-to-end = 走到最后
close = 关闭
stop = 停止
nudge-tiles = 看看这些图块。
nudge-family = 把这个家族移进玻璃。
nudge-wrong = 上一步走错了。
hint-cost-level = 看了这一步，就没有第三颗星。
hint-cost = 看了这一步，用时不计入纪录。
hint-cost-challenge = 看了这一步，就赢不了挑战。
moves-to-go = 还差{ moves }。
why-wins = 走这一步就解开了。
why-takes-back = 撤销上一步吧。
why-corrects = 线选对了，但距离不对。
why-gains = 这一步能让{ $gain }块归位。
why-sharpens = 这一步能让这条线变清晰。
why-prepares = 这一步是为后面做准备。
board-help = 按 Shift 加方向键，或使用图块的操作来滑动一条线。按回车键朗读图块所在的线。
board-help-turn = 按 D 切换上下键所沿的线。
tile-name = 第{ $row }行，第{ $place }块
tile-right = { $face }，已就位
tile-wrong = { $face }，应为{ $goal }
tile-near = { $face }，有点模糊
tiles-placed = { $total }块中有{ $count }块已就位。
tile-hidden = 背面朝上
face-real = { $real }
face-complex = { $real } { $sign } { $imaginary } i
face-hole = 空位
face-even = 均匀
face-light = 偏亮，值为{ $value }
face-dark = 偏暗，值为{ $value }
face-arrow = { $degrees }度，长度{ $length }
face-piece = 第{ $number }片
face-blend = 第{ $first }片和第{ $next }片
face-blurred = 模糊
face-twice = 模糊了两次
face-family = 家族{ $number }
faces = { $first }；{ $next }
line-name =
    { $line ->
        [row] 第{ $number }行
        [column] 第{ $number }列
       *[line] 第{ $number }条线
    }
line-holds = { $line }：{ $faces }。
lines-glass = 玻璃：{ $lines }。
lines-bolted = 螺栓：{ $lines }。
full-stop = { $words }。
way =
    { $way ->
        [left] 左
        [right] 右
        [up] 上
        [down] 下
        [up-left] 左上
        [up-right] 右上
        [down-left] 左下
       *[down-right] 右下
    }
move-line =
    { $line ->
        [row] 第{ $number }行向{ way }移动
        [column] 第{ $number }列向{ way }移动
       *[line] 第{ $number }条线向{ way }移动
    }
move-by = { $shift }{ $amount }格。
picture-told = { $title }。{ $scene }
scene-0 = 从柠檬树下望去，是夕阳中的悬崖小镇。
scene-1 = 三条锦鲤在睡莲间绕圈游动。
scene-2 = 清晨，热气球飘在田野上空。
scene-3 = 一只狐狸坐在秋天的白桦林里。
scene-4 = 月光下，灯塔立在汹涌的海边。
scene-5 = 火箭飞离一颗卫星，远处是带环的行星。
scene-6 = 海龟在珊瑚礁上方游过。
scene-7 = 巨大的太阳下，公路穿过红岩和仙人掌。
scene-8 = 极光在湖边小屋上空闪耀。
scene-9 = 窗边的蓝色水罐里插着虞美人和向日葵。
scene-10 = 巨嘴鸟停在雨林的树枝上。
scene-11 = 透过樱花，看见富士山和宝塔。
scene-12 = 蒸汽火车驶过山间的高桥。
scene-13 = 一只长颈鹿和两头大象聚在水塘边。
scene-14 = 一只猫占了图书室里最好的椅子。
scene-15 = 夜幕下的摩天轮、马戏帐篷和烟花。
scene-16 = 满月下，猫头鹰和宝宝待在老树上。
scene-17 = 蜜蜂在蜂巢前的夏日花丛中飞舞。
scene-18 = 五彩的变色龙盯着一只蜻蜓。
scene-19 = 企鹅站在冰上，一头鲸鱼游过。
scene-20 = 大船扬满风帆，海豚在船头跳跃。
scene-21 = 雪夜里，广场上立着一棵装饰好的树。
scene-22 = 城堡立在山丘上，附近有一条龙。
scene-23 = 为派对准备的四层蛋糕。
scene-24 = 夕阳下，鲸鱼和宝宝从小船下游过。
scene-25 = 火箭飞向星空，窗口有一只橘猫。
scene-26 = 红日前，熊猫抱着竹子坐着。
scene-27 = 风车立在成排的郁金香旁。
scene-28 = 戴着小王冠的青蛙坐在莲叶上。
scene-29 = 画着蓝鸟的茶壶旁，放着一杯茶和小蛋糕。
scene-30 = 火烈鸟单脚站在水中，身旁是它的宝宝。
scene-31 = 机器人挥着手，举起一盆花。
scene-32 = 黎明时，老虎在莲池边休息。
scene-33 = 渔船下，章鱼找到了一颗珍珠。
scene-34 = 戴礼帽的雪人手臂上停着一只知更鸟。
scene-35 = 海边的露营车顶着冲浪板，窗口有一只狗。
scene-36 = 孔雀展开蓝绿色的尾屏。
scene-37 = 小老鼠住在蘑菇里，蜗牛来做客。
scene-38 = 宇航员飘在地球上空，伸手去摘星星。
scene-39 = 龙坐在金币上，看着宝宝喷出第一团火。
solved = 解开了
solved-with-help = 借助提示解开
win-news = { $title }。{ $score }。{ $verdict }
watch-again = 再看一遍
again = 再来
next-level = 下一关
finish-chapter = 完成本章
verdict-under-par = 比标准步数{ $count }还少！
verdict-at-par = 正好是标准步数。
verdict-over-par = 标准步数是{ $count }。
verdict-under-theirs = 你胜过了对方的{ $count }步！
verdict-at-theirs = 打平了。
verdict-over-theirs = 对方用了{ $count }步。
verdict-hinted-level = 不用提示解开，可得更多星。
verdict-hinted-challenge = 用了提示，不计入挑战。
verdict-given-up = 这次仍算作失败。
verdict-streak = 已连续{ $count }天。
verdict-second-try = 只记录第一次的用时。
verdict-best-yet = 刷新了你的最佳用时。
verdict-best = 你的最佳成绩是{ $best }。
share-win = 分享这次胜利
as-result = 今日成绩
as-result-detail = 步数和连续天数，不含图片
as-film = 动图
as-film-detail = 把你的步骤做成GIF
as-challenge = 挑战
as-challenge-detail = 朋友能用更少的步数解开吗？
as-challenge-hinted = 仅限未用提示的胜利
making-film = 正在生成动图
making-challenge = 正在生成挑战
no-challenge-made = 未能生成挑战：{ $cause }。
share-challenge = 我用{ $moves }解开了这道Halfstep谜题：{ $board }。你能超过我吗？
share-challenge-completed = 这道Halfstep谜题可用{ $moves }解开：{ $board }。你能用更少的步数吗？
share-code =
    来试试这道Halfstep谜题：{ $board }。
    谜题码 { $code }
share-how-to-open = 想玩的话，复制这条消息，打开Halfstep，依次选择“{ custom }”“{ code }”“{ paste }”。
challenge = 挑战
figure-to-beat = 对方
their-win = 对方的解法
paused = 已暂停
paused-at = 暂停于{ $time }
resume = 继续游戏
new-game = 新游戏
new-game-detail = 再来一局同类的
new-game-miss = 本局将算作失败
skip-level = 跳过本关
skip-level-detail = 以后随时可以再玩
previous-game = 上一局
copy-code = 复制谜题码
code-copied = 谜题码已复制。
code-copied-photo = 谜题码已复制，不含你的照片。
share-puzzle = 分享谜题
share-puzzle-detail = 把谜题码发给别人
unfinished-games = 未完成的游戏
unfinished-kept = 至少保留最近{ $count }局。
main-level = 第{ $number }关
side-level = { $road } { $number }
locked-level = 第{ $number }关，未解锁
how-levels-open = 每解开一关，就会解锁后面三关。
paper-road = 论文中的谜题
paper-road-detail = 数字、深浅和箭头
side-roads = 支线
side-roads-detail = 更多谜题，随时可玩
ending-of = “{ $chapter }”的尾声
chapter-complete = 本章完成
journeys-end = 旅程终点
next-chapter = 下一章：{ $chapter }
album = 画册
album-empty = 解开的图片都会挂在这里。
daily-puzzle = 每日谜题
hidden-picture = 神秘图片
play-again = 再玩一次
past-day = 往日谜题，不计入连续天数
start-streak-any = 解开任意一题，开始累计连续天数
start-streak = 解开它，开始累计连续天数
past-days = 往日谜题
past-days-remark = 哪天的都能玩。在当天或次日解开，就计入连续天数。
day-number = { $number }日
custom-game = 自定义游戏
last-game = 最近一局
choose-picture = 选择图片
rows = 行数
columns = 列数
tiles-a-side = 每边块数
scrambling-moves = 打乱步数
more-choices = 更多选项
more-choices-detail = 当前：{ $rule }
glass = 玻璃与螺栓
glass-detail = 图块只有在玻璃里才能变清晰
choice-hole = 空位
choice-swap = 交换
choice-whole = 整格
choice-half = 半格
choice-quarter = ¼格
choice-free = 自由
rule-gist =
    { $rule ->
        [whole] 每次移动整格，不会变模糊
        [half] 可以停在半格处，并变模糊
        [quarter] 每四分之一格都可以停
        [free] 可以停在任何位置
        [hole] 图块滑入唯一的空位
       *[swap] 相邻的两块互换位置
    }
gist-blended =
    { $grade ->
        [easy] 步数少，每步都容易看出
        [medium] 步数较多，每步都容易看出
       *[hard] 需要提前想两步
    }
gist-plain =
    { $grade ->
        [easy] 稍微打乱
        [medium] 多打乱一些
       *[hard] 彻底打乱
    }
gist-glass = { $least }步或{ $most }步可解
gist-impossible = 此棋盘没有这类谜题
how-hard = 难度
code = 谜题码
enter-code = 输入谜题码
code-help = 每道谜题都有谜题码，就在它的菜单里。
paste = 粘贴
erase = 删除
not-quite = 不太对：{ $cause }。
nothing-pasted = 未能粘贴：{ $cause }。
no-puzzle-opened = 未能打开谜题：{ $cause }。
lost-challenge = 链接已损坏：{ $cause }。
lost-challenge-advice = 你仍然可以玩这道谜题，只是没有挑战。
trials = 试炼
trials-detail = 最少步数、盲解和冲刺
choose-board = 选择棋盘
trial-fewest = 最少步数
trial-fewest-detail = 不计时。你能达到标准步数吗？
trial-fewest-rules = 不计时，撤销的步骤也不算数。想试几次都行，最佳成绩会保留。
fewest-playing = 撤销的步骤不算数。
figure-best = 你的最佳
figure-matched = 追平
figure-beaten = 超越
against-par = { $moves }，标准步数{ $count }
trial-blind = 盲解
trial-blind-detail = 记住棋盘，再盖着解开
trial-blind-rules = 先记住棋盘，这时已在计时。走出第一步后图块会翻到背面，解开后再翻回来。
blind-study = 现在就想好。走出第一步，图块就会盖住。
blind-playing = 解开后，图块会翻回来。
hide-tiles = 翻到背面
give-up = 放弃
gave-up = 这次算作失败，但你仍可以把它解完。
blind-left = 刚才那局算作失败。
given-up = 已放弃
trial-rush = 冲刺
trial-rush-detail = 三分钟内能解几题
trial-rush-rules = 在三分钟内解开尽可能多的谜题。题目越来越难，没有提示。跳过一题扣{ $seconds }秒。
figure-solved = 已解开
figure-left = 剩余
figure-rushes = 冲刺次数
skip-puzzle = 跳过 −{ $seconds }秒
end-rush = 结束冲刺
end-rush-detail = 按当前成绩记录
rush-over = 解开了{ $count }题
rush-best = 解开了{ $count }题，创下新高！
latest-rushes = 最近的冲刺
figure-stars = 星数
figure-streak = 连续天数
figure-best-time = 最佳用时
figure-fewest = 最少步数
figure-average = { $count }局平均
records-empty = 解开一道谜题，就能在这里回看。
latest-win = 最近一次获胜
daily-puzzles = 每日谜题
custom-games = 自定义游戏
scrambled-by = 打乱{ moves }
best-time = 最佳 { $time }
chart-heading = 最近的用时
export = 保存为表格
export-detail = 全部记录，可用表格软件打开（CSV）
making-table = 正在生成表格
replays = 回放
replay = 回放
move-of = 第{ $number }步，共{ $total }步
pause = 暂停
play-back = 播放
not-replayed = 无法回放本局：步骤数据已损坏。
delete-record = 删除记录
delete-record-question = 删除这条记录？
delete-record-detail = 用时和回放将被删除，星星和连续天数会保留。
pictures = 图片
built-in = 内置
your-photo = 你的照片
photo-stays = 只保存在本设备上
photo-number = 照片{ $number }
photos-full = 已存{ $count }张照片：删除一张才能再添加
delete-named = 删除{ $name }
delete-photo = 删除这张照片？
delete-photo-detail = 只删除游戏里的副本。用到它的谜题会换一张图片。
not-deleted = 未能删除文件：{ $cause }。
opening-photo = 正在打开照片
photo-not-opened = 未能打开照片：{ $cause }。
drag-into-place = 拖动以调整位置
zoom = 缩放
use-photo = 使用照片
keeping-photo = 正在保存照片
photo-not-kept = 关闭游戏后照片将丢失：{ $cause }。
studio-help = 滑动图片，或试试图案
studio-picture = 你的图片
studio-swipe = 滑动
studio-wave = 波浪
studio-shear = 倾斜
studio-random = 随机
strength = 强度
apply = 应用
clear = 清除
film = 动图
save = 保存
making-picture = 正在生成图片
file-not-saved = 未能保存文件：{ $cause }。
language = 语言
language-system = 跟随系统
language-remark = 译文由AI模型生成，未经母语人士校对。
language-not-loaded = 未能加载该语言：{ $cause }。
settings-text-size = 文字大小
text-size-system = 自动
settings-look = 外观
theme-system = 系统
theme-light = 浅色
theme-dark = 深色
reduce-motion = 减少动效
reduce-motion-detail = 图块直接跳到位
marks = 标记
marks-detail = 在不对的图块上显示圆点
timer = 计时器
timer-detail = 每局都显示用时
grey-tiles = 灰色图块
grey-tiles-detail = 数字和深浅不带颜色
signs = 正负号
signs-detail = 显示在“明暗”谜题的图块上
sound = 音效
haptics = 振动
click = 自动吸附
click-detail = 可停在任何位置的线，接近就算对
arrows = 方向按钮
arrows-detail = 轻点图块，不用滑动也能移动
pitch = 引导音
pitch-detail = 线越接近正确位置，音越高
settings-progress = 进度
more-settings = 更多设置
save-backup = 保存备份
save-backup-detail = 一个文件，包含你的照片
restore-backup = 恢复备份
restore-backup-detail = 与现有内容合并
making-backup = 正在生成备份
reading-backup = 正在读取备份
no-backup-made = 未能生成备份：{ $cause }。
backup-not-opened = 未能恢复：{ $cause }。
restored = 备份已恢复，新增了{ $things }。
restored-nothing = 备份已恢复，其中没有新的星星、记录、游戏或照片。
not-saved = 进度无法保存：{ $cause }。你可以继续玩。
save-newer = 你的进度来自更新版本的Halfstep。它不会丢失，但此版本会单独记录进度。
save-loaded =
    { $loaded ->
        [previous] 已载入上一份完好的存档
        [part] 已载入可读取的部分
       *[nothing] 游戏将从头开始
    }
save-unreadable = 无法读取存档：{ $cause }。{ save-loaded }。
save-damaged = 存档已损坏。{ save-loaded }，损坏的文件仍会保留。
about-lines-title = 线
about-lines = 一行或一列都叫一条线。滑动它，从一头出去的会从另一头回来。停在两格之间，线就变模糊；滑回去，又会变清晰。
about-glass-title = 玻璃与螺栓
about-glass = 棋盘上有玻璃时，只有玻璃能停在两格之间，其他线只能整格滑动。有螺栓的线不能滑动，但与它交叉的线可以带走它的图块。
about-families-title = 家族
about-families = 一起变模糊的图块是一个家族，带有相同的标记。把它们全部移进玻璃，再滑动玻璃，直到变清晰。五块的家族还必须顺序正确。红色的“!”表示图块被模糊了两次，请撤销那一步。
about-par-title = 标准步数
about-par = 标准步数是你要争取达到的步数。连续滑动同一条线只算一步。
about-curve-title = 其中的数学
about-curve = 一条平滑的曲线穿过线上的各个数字。滑动时曲线跟着移动，每个图块显示曲线在那里的高度。曲线的形状不变，所以什么都不会丢。图片也一样，因为颜色也是数字。
about-small-i-title = 小小的i
about-small-i = 在2、4或6块的线上，模糊的数字会多出带i的第二部分。线变清晰后，它就消失。
about-keyboard-title = 使用键盘
about-keyboard = 方向键选择图块，按住Shift可滑动它，空格键是轻点。在六边形和三角形上，D可改变上下键的方向。U撤销，Y重做，R重来，H提示，M菜单。按钮可用Tab和Enter操作。
about-privacy-title = 隐私
about-privacy = Halfstep没有账号、广告或数据分析，也不会向任何地方发送你的信息。除非你主动分享或导出，进度和照片只保存在你的设备或其系统备份中。
about-credits-title = 致谢
about-credits = 广义循环移位出自Jeffrey Uhlmann的论文“Software Adaptation and Generalization of Physically-Constrained Games”。字体为Mikhail Sharanda设计的Manrope以及Noto Sans，依SIL Open Font License授权使用。当前版本：Halfstep { $version }。
licences = 许可协议
frame-times = 帧耗时
frame-times-detail = 供测试：每帧所用的时间
frame-times-figures = 处理 { $work } ms，最长 { $worst_work } · 帧 { $frame } ms，最长 { $worst_frame }
cause-storage-full = 存储空间已满
cause-not-allowed = 系统不允许此操作
cause-no-file = 文件不存在
cause-not-a-file = 这不是文件
cause-empty = 文件是空的
cause-damaged = 文件已损坏
cause-cut-short = 文件已损坏，缺少结尾
cause-over-limit = 超过了{ $megabytes } MB的上限
cause-over-gigabyte = 文件超过了1 GB的上限
cause-over-megapixels = 超过了{ $limit }00万像素的上限
cause-not-a-picture = 这不是JPEG、PNG或WebP图片
cause-other-format = 游戏打不开{ $format }，请使用JPEG、PNG或WebP
cause-rare-format = 这是一种少见的{ $format }，请另存为普通的{ $format }
cause-few-pixels = 图片太小，分不出这么多图块
cause-photo-lost = 它的照片已不存在
cause-too-plain = 图片太单调，图块看起来都一样
cause-code-character = 谜题码中不会有“{ $character }”
cause-code-length = 谜题码应有{ $least }到{ $most }个字母和数字，而不是{ $length }个
cause-code-mistyped = 谜题码中有一处输错了
cause-code-newer = 这个谜题码需要更新版本的游戏
cause-code-no-puzzle = 没有谜题使用这个谜题码
cause-code-absent = 文本中没有谜题码（示例：07QF-01K0-05BA）
cause-challenge-long = 挑战的步骤超过了{ $limit }个字符的上限
cause-challenge-garbled = 挑战的步骤有乱码或不完整
cause-challenge-illegal = 挑战的第{ $number }步在该谜题中走不通
cause-challenge-unsolved = 挑战的步骤解不开该谜题
cause-grade-small = 棋盘太小，不适合该难度
cause-grade-none = 这种棋盘和规则没有该难度的谜题
cause-backup-other = 这不是Halfstep的备份
cause-backup-newer = 它来自更新版本的Halfstep，请先更新游戏
cause-backup-impossible = 文件已损坏，含有正常游戏不可能产生的进度
cause-backup-photo = 其中一张照片已损坏
cause-backup-zipped = 这是压缩包，请先解压
cause-backup-no-room = 存档将超过{ $megabytes } MB的上限
