### Translated by a model. No native speaker has checked it.

chapter-balloons = ぼんやり、くっきり
ending-balloons = ここからは、クリアするまで見本は見えません。
level-balloons = 気球
lesson-balloons = ぼやけた行を、くっきりするまで動かそう。
level-steam-train = 汽車
lesson-steam-train = 列も動かせます。
level-autumn-fox = 秋のキツネ
lesson-autumn-fox = ぼやけたラインが2本。上にあるのはどっち？
lesson-into-the-glass = ぼやけたタイルをガラスに集めよう。

chapter-break-and-mend = くずして直す
ending-break-and-mend = くずしたものは、また元に戻せます。

chapter-make-room = ボルト
ending-make-room = 動くラインが1本あれば、どのタイルも運べます。
lesson-make-room = ボルトのあるラインは動きません。

chapter-two-families = ふたつの家族
ending-two-families = 片方の家族をくっきりさせれば、もう片方の場所が空きます。
lesson-two-families = 同じ印のタイルは、ひとつの家族です。

chapter-seven-cells = 六角形
ending-seven-cells = 向きが増えれば、道も増えます。
lesson-seven-cells = 六角形は3つの向きに動きます。

chapter-five-in-a-row = 5つならべて
ending-five-in-a-row = 3枚ならどの順でも。5枚は順番が大切です。
lesson-five-in-a-row = 5枚の家族は、順番どおりに。

chapter-turning-over = 三角形
ending-turning-over = さかさまのタイルも、あと1マスで元どおり。
lesson-turning-over = 三角形は、動くたびに上下が逆になります。

chapter-a-quarter = もっと細かく
ending-a-quarter = 40枚すべて見つけました。毎日、新しいパズルが届きます。
lesson-a-quarter = このガラスは4分の1マスごとに止まります。
lesson-no-stops = このガラスはどこでも止まります。

chapter-the-impossible = 数字
level-the-impossible = 不可能
lesson-the-impossible = 8と9だけを入れ替えるには、半マス動かそう。
level-in-between = はざま
lesson-in-between = ぼやけた数字は小数になります。
level-wide-open = 広い空
level-half-and-half = 半分ずつ
lesson-half-and-half = 半マスで、2つの数字が入れ替わることも。
level-stray = 迷子

chapter-sundown = 濃淡
level-sundown = 日の入り
level-the-plus = プラス
lesson-the-plus = 同じ見た目のタイルは、入れ替わってもOK。
level-the-cross = クロス
level-morning-fog = 朝もや
level-beeswax = みつろう

chapter-even-out = 光と影
level-even-out = ならす
lesson-even-out = すべてのタイルを同じ灰色にしよう。
level-plus-and-minus = 正と負
lesson-plus-and-minus = プラスもマイナスも、同じ灰色に見えます。
level-ripples = さざ波
level-odd-tile-out = 交わる流れ
level-let-go = 手放す
lesson-let-go = このラインはどこでも止まります。

chapter-colour-wheel = 回る矢印
level-colour-wheel = 色の輪
lesson-colour-wheel = すべての矢印を外に向けよう。
level-spokes = スポーク
level-pinwheel = かざぐるま
level-weathervane = 風見どり
level-sundial = 日時計

chapter-koi = もっと絵を
level-koi = コイ
level-savanna = サバンナ
level-lighthouse = 灯台
level-desert = 砂漠
level-honeybee = ミツバチ
level-night-owl = 夜のフクロウ
level-galleon = ガレオン船
level-chameleon = カメレオン
level-library-cat = 図書館のネコ
level-winter-tree = 冬の木
level-ringed-planet = 輪のある星
level-safe-harbour = 安らぎの港
level-coral-reef = サンゴの海
level-northern-lights = 北の光
level-sunflowers = ひまわり
level-funfair = 遊園地
level-castle = お城
level-penguins = ペンギン

chapter-untangle = 長い道のり
level-untangle = ほどく
level-honeycomb = ハチの巣
level-pyramid = ピラミッド
level-twenty-five = 二十五
level-second-part = 2つ目の数
lesson-second-part = 4枚のラインでは、ぼやけた数字にiがつきます。
level-sail = ヨット
level-still-cells = 静かな巣
level-four-by-four = 4×4
level-embers = 残り火
level-lanterns = ランタン

chapter-there-and-back = よけて、戻して
level-there-and-back = 行って帰って
lesson-there-and-back = ラインをいったんよけて、あとで戻そう。
level-sidestep = 横へ一歩
level-crows-nest = 見張り台
level-peacock = クジャク
level-side-door = 勝手口
level-tight-corner = せまい角
level-owls-riddle = フクロウの謎

chapter-double-exposure = 深い海
level-double-exposure = 二重写し
lesson-double-exposure = まず各ラインをくっきりさせて、次に並べよう。
level-clear-then-count = 消して数えて
level-big-wheel = 観覧車
level-odd-one = 残り一組
lesson-odd-one = まず並べよう。最後の2枚は半マスで入れ替わります。
level-odd-column = 列の一組
level-odd-corner = 角の一組
level-party-cake = お祝いケーキ

chapter-hairline = 思いのままに
level-hairline = 紙一重
lesson-hairline = 指をラインの外へずらすと、ゆっくり動かせます。
level-toucan = オオハシ
level-afterglow = 夕映え
level-daybreak = 夜明け
level-summit = 山頂

chapter-one-tap = 空きマス
level-one-tap = ワンタップ
lesson-one-tap = 8をタップしよう。
level-all-together = みんな一緒
lesson-all-together = 1回のタップで、何枚も動かせます。
level-harbour = 港
level-round-the-corner = 曲がり角
level-tight-squeeze = ぎゅうぎゅう
level-fifteen = 十五

chapter-trading-places = 入れ替え
level-trading-places = 席替え
lesson-trading-places = タイルをとなりへ動かそう。
level-musical-chairs = いす取り
level-patchwork = つぎはぎ

chapter-off-the-edge = ぐるぐる
level-off-the-edge = 端の向こう
lesson-off-the-edge = はみ出したタイルは、反対側から戻ります。
level-up-and-over = 上から下へ
level-crossroads = 十字路
level-long-way-round = 遠回り
level-koi-pond = コイの池
level-sixteen = 十六
level-planets = 惑星
level-carousel = 回転木馬

chapter-greyscale = けわしい道
level-greyscale = グレーの階段
level-whole-and-half = 一歩と半歩
level-sleight-of-hand = 手品
level-big-plus = 大きなプラス
level-dusk = たそがれ
level-saltire = たすきがけ
level-compass = コンパス
level-marks-the-spot = 宝のありか
level-aurora = オーロラ
level-still-life = 静物画
level-ribbon = リボン
level-rose-window = バラ窓
level-prism = プリズム
level-imaginary = 虚数
level-kaleidoscope = 万華鏡

chapter-two-ripples = 波立つ水面
level-two-ripples = 2つのさざ波
level-quarter-tone = 四分音
level-still-water = 静かな水面
level-many-roads = いくつもの道
level-low-tide = 引き潮
level-undertow = 底の流れ
level-overtones = 倍音
level-dead-calm = なぎ

chapter-fine-tuning = 広い野原
level-fine-tuning = 微調整
level-by-ear = 耳をたよりに
level-watermark = すかし
level-decimals = 小数
level-whisper = ささやき
level-stained-glass = 色ガラス
level-mount-fuji = 富士山

picture-0 = 港
picture-1 = コイの池
picture-2 = 気球
picture-3 = 秋のキツネ
picture-4 = 灯台
picture-5 = 惑星
picture-6 = サンゴの海
picture-7 = 砂漠
picture-8 = オーロラ
picture-9 = 静物画
picture-10 = オオハシ
picture-11 = 富士山
picture-12 = 汽車
picture-13 = サバンナ
picture-14 = 図書館のネコ
picture-15 = 遊園地
picture-16 = 夜のフクロウ
picture-17 = ミツバチ
picture-18 = カメレオン
picture-19 = ペンギン
picture-20 = ガレオン船
picture-21 = 冬の木
picture-22 = お城
picture-23 = お祝いケーキ
picture-24 = クジラ
picture-25 = ロケット
picture-26 = パンダ
picture-27 = 風車
picture-28 = カエル
picture-29 = ティーポット
picture-30 = フラミンゴ
picture-31 = ロボット
picture-32 = トラ
picture-33 = タコ
picture-34 = 雪だるま
picture-35 = キャンピングカー
picture-36 = クジャク
picture-37 = きのこの家
picture-38 = 宇宙飛行士
picture-39 = ドラゴン
