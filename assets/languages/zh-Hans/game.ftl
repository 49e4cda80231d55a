### Translated by a model. No native speaker has checked it.

both = { $first } · { $next }
list = { $first }，{ $next }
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
grade-focus = 对焦
grade-odd = 最后一对
grade-random = 随机
back = 返回
play = 开玩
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
figure-par = 标准
figure-time = 用时
tiles-right = 正确 { $count }/{ $total }
fine-shift = { $amount } · 微调
restart = 重来
restarted = 已回到开局。点“撤销”可找回刚才的步骤。
displaced = 这是新的一局。点“撤销”可回到上一局。
photo-gone = 本局的照片已不存在，将改用内置图片继续。
finding-puzzle = 正在寻找合适的谜题
not-started = 未能开始游戏：{ $cause }。
task-numbers = 把数字按顺序排好。
task-shades = 让深浅与目标一致。
task-tone = 把偏亮的太阳和偏暗的月亮调匀。
task-wheel = 对准每个箭头的方向和长度。
task-picture = 把图片复原。
task-focus = 让每条模糊的线在最有利的位置变清晰，再整格移动排好。
task-odd = 先整格移动排好。三个等差的值移动半格，其中两个就会互换。
means-hole = 把图块滑进空位。
means-swap = 滑动即可交换相邻图块。
means-wrap = 滑动一条线，它会首尾循环。
means-half-swap = 在三格的线上，移动半格可能让两块互换。
means-strays = 有时要先整格移动，把走散的图块送回原来的线。
means-dots = 圆点表示图块不对：拖动带圆点的线，直到出现对勾。
means-most-right = 拖动能让最多图块归位的那条线。
held-picture = 停在哪都没有对勾？滑回去，换一条线。
held-values = 把菱形滑进圆环。停在哪都没有对勾？滑回去，换一条线。
almost = 看似解开了，但还有{ $count }块略有偏差。
almost-on-track = { almost }思路是对的。
almost-astray = { almost }要退回正轨吗？不扣星。
go-back = 退回
hint = 提示
show-move = 看这一步
play-move = 走这一步
play-to-end = 走到最后
close = 关闭
stop = 停止
nudge-tiles = 看看这些图块。
nudge-family = 把它们一起放进玻璃里。
nudge-wrong = 上一步走错了。
hint-cost-level = 看了这一步，就没有第三颗星。
hint-cost = 看了这一步，用时不计入纪录。
hint-cost-challenge = 看了这一步，就赢不了挑战。
moves-to-go = 还差{ moves }。
this-line =
    { $line ->
        [row] 这一行
        [column] 这一列
        [move] 这一步
       *[line] 这条线
    }
more-right = 会多{ $gain }块归位
why-wins = 只剩{ this-line }了：走完就能解开。
why-takes-back = 撤回上一步吧：它让你离目标更远了。
why-corrects = 上一步选对了线，但距离不对。
why-last-whole = { this-line }最后移动，走的是整格，所以不模糊。把它移回去，{ more-right }。
why-last = { this-line }是最后移动的：把它滑回去，{ more-right }。
why-gains = 走完这一步，{ more-right }。
why-focuses = { this-line }会变清晰，之后再把图块排好。
why-prepares = 这一步暂时不见效，但{ $later }步之后{ more-right }。
board-help = 棋盘，逐行排列。按下图块后，可用棋盘后面的按钮移动它所在的线。
tile-name = 第{ $row }行，第{ $place }块
tile-right = { $face }，正确
tile-wrong = { $face }，错误，应为{ $goal }
tile-hidden = 背面朝上
face-real = { $real }
face-complex = { $real } { $sign } { $imaginary } i
face-hole = 空位
face-even = 均匀
face-light = 偏亮，值为{ $value }
face-dark = 偏暗，值为{ $value }
face-arrow = { $degrees }度，长度{ $length }
face-piece = 第{ $number }片
face-blend = 第{ $first }片和第{ $next }片的模糊混合
faces = { $first }；{ $next }
line-name =
    { $line ->
        [row] 第{ $number }行
        [column] 第{ $number }列
       *[line] 第{ $number }条线
    }
line-holds = { $line }：{ $faces }。{ $tally }。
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
solved = 解开了
solved-with-help = 借助提示解开
win-news = { $title }。{ $score }。{ $verdict }
watch-again = 再看一遍
again = 再来
next-level = 下一关
finish-chapter = 完成本章
verdict-under-par = 比标准的{ $count }步还少！
verdict-at-par = 正好是标准步数。
verdict-over-par = 标准是{ $count }步。
verdict-under-solver = 你胜过了电脑的{ $count }步！
verdict-at-solver = 电脑也没有更短的解法。
verdict-over-solver = 电脑需要{ $count }步。
verdict-under-theirs = 你胜过了对方的{ $count }步！
verdict-at-theirs = 和对方打平了。
verdict-over-theirs = 对方用了{ $count }步。
verdict-hinted-level = 不用提示解开，可得更多星。
verdict-hinted-challenge = 用了提示，不计入挑战。
verdict-given-up = 这次仍算作失败。
verdict-streak = 已连续{ $count }天。
verdict-second-try = 再次尝试不计成绩。
verdict-best-yet = 刷新了你的最佳用时。
verdict-best = 你的最佳成绩是{ $best }。
share-win = 分享这次胜利
as-result = 今日成绩
as-result-detail = 步数、用时和连续天数
as-film = 动图
as-film-detail = 把你的步骤做成循环GIF
as-challenge = 挑战
as-challenge-detail = 发个链接，让别人挑战你的步数
as-challenge-hinted = 仅限未用提示的胜利
making-film = 正在生成动图
making-challenge = 正在生成挑战
no-challenge-made = 未能生成挑战：{ $cause }。
share-challenge = 我用{ $moves }解开了这道Halfstep谜题：{ $board }。你能超过我吗？
share-challenge-completed = 这道Halfstep谜题可用{ $moves }解开：{ $board }。你能用更少的步数吗？
share-code =
    来试试这道Halfstep谜题：{ $board }。
    代码 { $code }
share-daily =
    Halfstep { $date }：{ $board }
    { $score }
    代码 { $code }
challenge = 挑战
figure-to-beat = 对方
their-win = 对方的解法
paused = 已暂停
paused-at = 暂停于{ $time }
resume = 继续游戏
new-game = 新游戏
new-game-detail = 按同样的条件重新打乱
new-game-miss = 本局将算作失败
skip-level = 跳过本关
skip-level-detail = 以后随时可以再玩
previous-game = 上一局
copy-code = 复制代码
code-copied = 代码已复制。
code-copied-photo = 代码已复制。它会在内置图片上给出同样的打乱。
share-puzzle = 分享谜题
share-puzzle-detail = 把代码发给别人
unfinished-games = 未完成的游戏
unfinished-kept = 至少保留最近{ $count }局。
main-level = 第{ $number }关
side-level = { $road } { $number }
locked-level = 第{ $number }关，未解锁
how-levels-open = 每解开一关，就会解锁后面三关。
side-roads = 支线：随时可玩，不玩也行
ending-of = “{ $chapter }”的尾声
chapter-complete = 本章完成
journeys-end = 旅程终点
next-chapter = 下一章：{ $chapter }
daily-puzzle = 每日谜题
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
glass-detail = 只有玻璃能混合，需要先想好
choice-wrap = 循环
choice-hole = 空位
choice-swap = 交换
choice-whole = 整格
choice-half = 半格
choice-quarter = ¼格
choice-free = 自由
rule-gist =
    { $rule ->
        [whole] 线逐格移动，首尾循环
        [free] 线可停在任意处，图块会混合
        [hole] 图块滑入空位
        [swap] 相邻图块互换位置
       *[other] 线可停在两格之间，图块会混合
    }
gist-blended =
    { $grade ->
        [easy] 只需几步，每步一目了然
        [medium] 步数更多，每步一目了然
        [hard] 暗藏玄机：要多想两步
        [focus] 先让线变清晰，再排好图块
       *[odd] 先排好图块，再交换最后两块
    }
gist-plain =
    { $grade ->
        [easy] 稍微打乱
        [medium] 多打乱一些
       *[hard] 彻底打乱
    }
gist-glass = { $least }步或{ $most }步可解
gist-impossible = 此棋盘没有这类谜题
gist-random = 随机打乱，难度不定
code = 代码
enter-code = 输入代码
code-help = 同一代码在任何设备上都是同一道谜题。每局的代码可在其菜单中找到。
paste = 粘贴
erase = 删除
not-quite = 不太对：{ $cause }。
nothing-pasted = 未能粘贴：{ $cause }。
no-puzzle-opened = 未能打开谜题：{ $cause }。
trials = 试炼
trials-detail = 最少步数、盲解和冲刺
choose-board = 选择棋盘
trial-fewest = 最少步数
trial-fewest-detail = 不计时。你能追平电脑吗？
trial-fewest-rules = 不计时，“撤销”和“重来”随便用。只统计最终解法的步数，并与电脑已知的最短解法比较。想试几次都行，最佳成绩会保留。
fewest-playing = 尽管尝试，只统计最终解法的步数。
figure-solver = 电脑
figure-best = 你的最佳
figure-matched = 追平
figure-beaten = 超越
against-solver = { $moves }，电脑为{ $count }步
trial-blind = 盲解
trial-blind-detail = 记住棋盘，再盖着解开
trial-blind-rules = 棋盘想看多久都行，但计时不停。走出第一步后，图块会翻到背面。线按整格移动，解开后图块会翻回来。
blind-study = 现在就想好每一步。一开始移动，图块就会翻面。
blind-playing = 全部归位后，图块会翻回来。
hide-tiles = 翻到背面
give-up = 放弃
gave-up = 这次算作失败，但你仍可以把它解完。
blind-left = 刚才那局算作失败。
given-up = 已放弃
trial-rush = 冲刺
trial-rush-detail = 三分钟内能解几题
trial-rush-rules = 在三分钟内解开尽可能多的谜题。难度逐渐增加，没有提示，跳过一题扣{ $seconds }秒。看不到棋盘时，计时暂停。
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
records-empty = 解开谜题后，用时、平均成绩和回放都会保存在这里。
records-journey = 回看你通过的关卡
daily-puzzles = 每日谜题
records-daily = 按日查看
custom-games = 自定义游戏
scrambled-by = 打乱{ moves }
best-time = 最佳 { $time }
chart-heading = 最近未用提示的首次尝试
export = 保存为表格
export-detail = 全部记录，CSV格式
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
delete-photo-detail = 使用它的游戏将改用内置图片。只会删除游戏内的副本。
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
studio-shear = 斜切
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
timer-detail = 在旅程和每日谜题中也显示
grey-tiles = 灰色图块
grey-tiles-detail = 像论文中那样，数值不带颜色
signs = 正负号
signs-detail = 显示在明暗图块上，无需一致
settings-feel = 手感
sound = 音效
sound-detail = 滑动声、轻响与和弦
haptics = 触感反馈
haptics-detail = 每过一个停靠点轻震一下
click = 自动吸附
click-detail = 自由移动时容许细微偏差
arrows = 方向按钮
arrows-detail = 轻点图块，不用滑动也能移动
pitch = 引导音
pitch-detail = 按住的线越接近正确，音越高
settings-progress = 进度
save-backup = 保存备份
save-backup-detail = 一个文件，包含你的照片
restore-backup = 恢复备份
restore-backup-detail = 与现有内容合并
making-backup = 正在生成备份
reading-backup = 正在读取备份
no-backup-made = 未能生成备份：{ $cause }。
backup-not-opened = 未能打开备份：{ $cause }。
not-restored = 未能恢复文件：{ $cause }。
restored = 备份已恢复，新增了{ $things }。
restored-nothing = 备份已恢复，其中没有新的星星、记录、游戏或照片。
not-saved = 进度无法保存：{ $cause }。你可以继续玩。
save-newer = 你的进度来自更新版本的Halfstep，将原样保留。此版本会另行保存。
save-loaded =
    { $loaded ->
        [previous] 已载入上一份完好的存档
        [part] 已载入可读取的部分
       *[nothing] 游戏将从头开始
    }
save-unreadable = 无法读取存档：{ $cause }。{ save-loaded }。
save-damaged = 存档已损坏。{ save-loaded }，损坏的文件仍会保留。
about-curve-title = 每条线都是曲线
about-curve = 拖动上面的一行。一条平滑的曲线穿过它的各个数字。拖动就是在平移这条曲线，每个图块显示它所在处的高度。停在两格之间时，数字就会模糊。
about-nothing-lost-title = 什么都不会丢
about-nothing-lost = 曲线的形状从不改变，所以滑回去就能还原每个图块。图片也是这样逐点变模糊的。
about-winning-title = 如何获胜
about-winning = 不对的图块上有圆点。模糊的线相交时，只有最后移动的那条会出现对勾。先让它归位，再处理下一条。连续滑动同一条线只算一步。
about-small-i-title = 小小的i
about-small-i = 在2、4或6格的线上，模糊的值需要第二个数才能保持完整。它用i标出，线一清晰就会消失。
about-fingers-title = 多指操作
about-fingers = 游戏中，只要线互相平行，每根手指都能各滑一条。
about-keyboard-title = 使用键盘
about-keyboard = 方向键选择图块，Shift加方向键滑动，空格键轻点，D把上下键切换到另一斜向。U撤销，Y重做，R重来，H提示，M打开菜单。所有按钮都可用Tab和Enter操作。
about-privacy-title = 隐私
about-privacy = Halfstep没有账号、广告或数据分析，也不会向任何地方发送你的信息。除非你主动分享或导出，进度和照片只保存在你的设备或其系统备份中。
about-credits-title = 致谢
about-credits = 广义循环移位出自Jeffrey Uhlmann的论文“Software Adaptation and Generalization of Physically-Constrained Games”。字体为Mikhail Sharanda设计的Manrope以及Noto Sans，依SIL Open Font License授权使用。当前版本：Halfstep { $version }。
licences = 许可协议
licences-detail = 游戏及其组件
frame-times = 帧耗时
frame-times-detail = 供测试：每帧所用的时间
frame-times-figures = 处理 { $work } ms，最长 { $worst_work } · 帧 { $frame } ms，最长 { $worst_frame }
cause-storage-full = 存储空间已满
cause-not-allowed = 系统不允许此操作
cause-no-file = 文件不存在
cause-not-a-file = 这不是文件
cause-empty = 文件是空的
cause-over-limit = 超过了{ $megabytes } MB的上限
cause-over-gigabyte = 文件超过了1 GB的上限
cause-over-megapixels = 超过了{ $limit }百万像素的上限
cause-not-a-picture = 这不是JPEG、PNG或WebP图片
cause-other-format = 不支持{ $format }格式，请使用JPEG、PNG或WebP
cause-rare-format = 不支持这种{ $format }，请另存为普通的{ $format }
cause-picture-damaged = { $format }文件已损坏
cause-picture-cut = { $format }文件已损坏，内容不完整
cause-few-pixels = 图片太小，分不出这么多图块
cause-photo-lost = 它的照片已不存在
cause-too-plain = 图片太单调，图块看起来都一样，无法做成谜题
cause-code-character = 代码中不会有“{ $character }”
cause-code-length = 代码应有{ $least }到{ $most }个字母和数字，而不是{ $length }个
cause-code-mistyped = 代码中有一处输错了
cause-code-newer = 此代码的谜题需要更新的版本
cause-code-no-puzzle = 代码指定的棋盘、规则或打乱步数不存在
cause-code-absent = 文本中没有谜题代码，代码形如07QF-01K0-05BA
cause-challenge-long = 挑战的步骤超过了{ $limit }个字符的上限
cause-challenge-garbled = 挑战的步骤有乱码或不完整
cause-challenge-illegal = 挑战的第{ $number }步在该谜题中走不通
cause-challenge-unsolved = 挑战的步骤解不开该谜题
cause-grade-small = 棋盘太小，不适合该难度，请选大一些的
cause-grade-no-blend = 该难度需要能混合的图块，请选更细的移动单位
cause-grade-no-sort = 明暗无需排序，所以没有该难度
cause-grade-no-odd = 该难度仅限数字或深浅，且棋盘须为三角形，或一边为3、另一边为奇数
cause-grade-glass = 有玻璃时，这个棋盘没有该难度的谜题
cause-backup-other = 这不是Halfstep的备份
cause-backup-newer = 它来自更新版本的Halfstep，请先更新游戏
cause-backup-cut = 文件已损坏，内容不完整
cause-backup-garbled = 文件已损坏，文本有乱码
cause-backup-impossible = 文件已损坏，含有正常游戏不可能产生的进度
cause-backup-photo = 文件已损坏，其中一张照片无法读取
cause-backup-zipped = 这是压缩包，请先解压
cause-backup-no-room = 存档将超过{ $megabytes } MB的上限
