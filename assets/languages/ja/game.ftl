### Translated by a model. No native speaker has checked it.

both = { $first }・{ $next }
list = { $first }、{ $next }
sentences = { $first }{ $next }
numbered = { $number }. { $name }
named-figure = { $name }：{ $figure }
count-of = { $count }/{ $total }
percent = { $number }%
fewer = { $things }を減らす
more = { $things }を増やす
weekday =
    { $weekday ->
        [1] 月曜日
        [2] 火曜日
        [3] 水曜日
        [4] 木曜日
        [5] 金曜日
        [6] 土曜日
       *[7] 日曜日
    }
weekday-short =
    { $weekday ->
        [1] 月
        [2] 火
        [3] 水
        [4] 木
        [5] 金
        [6] 土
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
moves = { $count }手
stars = 星{ $count }個
games = { $count }ゲーム
photos = 写真{ $count }枚
records-count = 記録{ $count }件
unfinished-count = 中断したゲーム{ $count }件
solved-count = { $count }問クリア
streak = { $count }日連続
stars-of = 星 { $count }/{ $total }
score = { $moves }、{ $time }
score-hinted = { $moves }、{ $time }（ヒントあり）
kind-numbers = 数字
kind-shades = 濃淡
kind-plus = プラス
kind-cross = クロス
kind-tone = 明暗
kind-wheel = 色の輪
kind-picture = 絵
tiles-square = 四角形
tiles-hexagon = 六角形
tiles-triangle = 三角形
frame-square = { $size }
frame-hexagon = 六角形{ $count }枚
frame-triangle = 三角形{ $count }枚
board-square = { $kind } { $frame }
board-tiled = { $kind }（{ $frame }）
rule-name =
    { $rule ->
        [whole] 1マス単位
        [half] 半マス単位
        [quarter] ¼マス単位
        [free] フリー
        [hole] 空きマスあり
       *[swap] 入れ替え
    }
rule-glass = ガラス
grade-easy = 初級
grade-medium = 中級
grade-hard = 上級
grade-focus = まずくっきり
grade-focus-detail = 各ラインをくっきりさせてから並べる
grade-odd = 最後の2枚
grade-odd-detail = 3×3の数字を並べ、残る2枚を入れ替える
grade-random = ランダム
grade-random-detail = でたらめに混ぜるので、とても難しいことも
back = 戻る
play = プレイ
continue = つづきから
start = スタート
done = 完了
share = 共有
delete = 削除
keep-it = 残す
dismiss = 通知を閉じる
earlier = 前へ
later = 次へ
undo = 一手戻す
redo = 一手進む
show-more = もっと見る
motto = マスの間で止まるスライドパズル
continue-level = レベル{ $number }のつづき
continue-daily = デイリーのつづき
continue-game = { $name }のつづき
play-level = レベル{ $number }をプレイ
play-new = 新しいゲームをプレイ
journey = 旅
daily = デイリー
new-today = 今日の新作
custom = カスタム
in-progress = プレイ中
your-rules = 自分のルール
studio = スタジオ
studio-detail = 作品づくり
records = 記録
settings = 設定
how-it-works = しくみ
menu = メニュー
goal = 見本
peek = のぞく
goal-shown = これが見本です。盤面に触れると戻ります。
figure-moves = 手数
figure-par = パー
figure-time = タイム
tiles-right = 正解 { $count }/{ $total }
fine-shift = { $amount }・ゆっくり
restart = 最初から
restarted = 「一手戻す」で、さっきの続きに戻れます。
displaced = 「一手戻す」で前のゲームに戻れます。
photo-gone = 写真がないので、別の絵で続けます。
finding-puzzle = パズルを探しています
not-started = ゲームを開始できませんでした：{ $cause }。
task-numbers = 数字を順に並べよう。
task-shades = 見本と同じ色の並びにしよう。
task-tone = すべてのタイルを同じ灰色にしよう。
task-wheel = 矢印を見本と同じにしよう。
task-picture = 絵を完成させよう。
means-swap = タイルをとなりへ動かすと入れ替わります。
means-sharpen = まず、すべてのラインをくっきりさせよう。
means-half-swap = 3枚のラインを半マス動かすと、2枚が入れ替わることも。
means-most-right = 正解のタイルがいちばん増える手を探そう。
almost = おしい！{ $count }枚が少しずれています。
almost-astray = { almost }引き返しても減点はありません。
go-back = 引き返す
hint = ヒント
show-move = 手を見る
play-move = この手を進める
play-to-end = 最後まで進める
close = 閉じる
stop = 停止
nudge-tiles = このタイルに注目。
nudge-family = この家族をガラスに集めよう。
nudge-wrong = 直前の手が間違いでした。
hint-cost-level = 手を見ると、3個目の星はもらえません。
hint-cost = 手を見ると、タイムは記録に入りません。
hint-cost-challenge = 手を見ると、挑戦には勝てません。
moves-to-go = あと{ moves }。
why-wins = この手で完成です。
why-takes-back = 直前の手を戻そう。
why-corrects = ラインは合っていますが、動かす量が違います。
why-gains = この手で正解が{ $gain }枚増えます。
why-sharpens = この手でラインがくっきりします。
why-prepares = あとの手のための準備です。
board-help = Shiftと矢印キー、またはタイルのアクションでラインを動かします。Enterでタイルのラインを読み上げます。
board-help-turn = Dで、上下キーがたどるラインを切り替えます。
tile-name = { $row }行目、{ $place }枚目
tile-right = { $face }、正しい位置
tile-wrong = { $face }、正しくは{ $goal }
tile-near = { $face }、少しぼやけています
tiles-placed = { $total }枚中{ $count }枚が正しい位置。
tile-hidden = 裏向き
face-real = { $real }
face-complex = { $real } { $sign } { $imaginary } i
face-hole = 空きマス
face-even = ちょうどよい明るさ
face-light = { $value }で明るすぎ
face-dark = { $value }で暗すぎ
face-arrow = { $degrees }度、長さ{ $length }
face-piece = ピース{ $number }
face-blend = ピース{ $first }と{ $next }
face-blurred = ぼやけ
face-twice = 二重のぼやけ
face-family = 家族{ $number }
faces = { $first }。{ $next }
line-name =
    { $line ->
        [row] { $number }行目
        [column] { $number }列目
       *[line] ライン{ $number }
    }
line-holds = { $line }：{ $faces }。
lines-glass = ガラス：{ $lines }。
lines-bolted = ボルト：{ $lines }。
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
        [row] { $number }行目を{ way }へ移動
        [column] { $number }列目を{ way }へ移動
       *[line] ライン{ $number }を{ way }へ移動
    }
move-by = { $shift }、{ $amount }マス。
picture-told = { $title }。{ $scene }
scene-0 = レモンの木の下から見た、夕暮れの崖の町。
scene-1 = スイレンの間を3匹のコイが回っています。
scene-2 = 朝早く、畑の上に気球が浮かんでいます。
scene-3 = 秋のシラカバ林にキツネが座っています。
scene-4 = 月の下、荒れた海に灯台が立っています。
scene-5 = ロケットが月を飛び立ち、奥に輪のある惑星が見えます。
scene-6 = ウミガメがサンゴ礁の上を泳いでいます。
scene-7 = 大きな太陽の下、赤い岩とサボテンの間を道が通っています。
scene-8 = 湖のほとりの小屋の上にオーロラが光っています。
scene-9 = 窓辺の青い水差しに、ポピーとヒマワリがいけてあります。
scene-10 = 熱帯の森の枝にオオハシがとまっています。
scene-11 = 桜の向こうに富士山と塔が見えます。
scene-12 = 蒸気機関車が山の高い橋を渡っています。
scene-13 = 水場にキリンと2頭のゾウが集まっています。
scene-14 = ネコが図書室でいちばんいい椅子に陣取っています。
scene-15 = 日暮れの観覧車とサーカスのテント、そして花火。
scene-16 = 満月の下、古い木にフクロウの親子がいます。
scene-17 = 巣の前で、ミツバチが夏の花の間を飛んでいます。
scene-18 = 色とりどりのカメレオンがトンボを見ています。
scene-19 = 氷の上にペンギンが立ち、クジラが通り過ぎます。
scene-20 = 帆をいっぱいに張った船の前をイルカが跳ねています。
scene-21 = 雪の夜、町の広場に飾られた木が立っています。
scene-22 = 丘の上にお城があり、近くにドラゴンがいます。
scene-23 = パーティーのための4段のケーキ。
scene-24 = 夕暮れ、小舟の下をクジラの親子が泳いでいます。
scene-25 = 窓から茶トラのネコがのぞくロケットが、星へ昇っていきます。
scene-26 = 赤い太陽を背に、パンダが竹を持って座っています。
scene-27 = チューリップ畑に風車が立っています。
scene-28 = 小さな王冠をかぶったカエルがスイレンの葉に座っています。
scene-29 = 青い鳥の絵のティーポットと、紅茶とケーキ。
scene-30 = ヒナのそばで、フラミンゴが水の中に片足で立っています。
scene-31 = ロボットが手を振り、鉢植えの花を持ち上げています。
scene-32 = 夜明けのハス池のそばでトラが休んでいます。
scene-33 = 漁船の下で、タコが真珠を見つけました。
scene-34 = シルクハットの雪だるまの腕にコマドリがとまっています。
scene-35 = 海辺のキャンピングカー。屋根にサーフボード、窓には犬がいます。
scene-36 = クジャクが緑と青の羽を広げています。
scene-37 = キノコの家に住むネズミを、カタツムリが訪ねてきます。
scene-38 = 地球の上で、宇宙飛行士が星に手を伸ばしています。
scene-39 = 金貨の上のドラゴンが、赤ちゃんの初めての炎を見守っています。
solved = クリア
solved-with-help = ヒントでクリア
win-news = { $title }。{ $score }。{ $verdict }
watch-again = もう一度見る
again = もう一度
next-level = 次のレベル
finish-chapter = 章を終える
verdict-under-par = パーの{ $count }手を切りました！
verdict-at-par = パーぴったりです。
verdict-over-par = パーは{ $count }手です。
verdict-under-theirs = 相手の{ $count }手に勝ちました！
verdict-at-theirs = 引き分けです。
verdict-over-theirs = 相手は{ $count }手でした。
verdict-hinted-level = ヒントなしで解くと星が増えます。
verdict-hinted-challenge = ヒントありのクリアは、挑戦の記録になりません。
verdict-given-up = 記録は失敗のままです。
verdict-streak = { $count }日連続です。
verdict-second-try = タイムが残るのは1回目だけです。
verdict-best-yet = ベストタイム更新です。
verdict-best = 自己ベストは{ $best }です。
share-win = クリアを共有
as-result = 今日の結果
as-result-detail = 手数と連続記録。絵は見せません
as-film = 動画
as-film-detail = 手順をGIFに
as-challenge = 挑戦状
as-challenge-detail = 友だちはもっと少ない手数で解ける？
as-challenge-hinted = ヒントなしのクリア限定
making-film = 動画を作成中
making-challenge = 挑戦状を作成中
no-challenge-made = 挑戦状を作れませんでした：{ $cause }。
share-challenge = Halfstepのパズル「{ $board }」を{ $moves }でクリア。この記録、超えられる？
share-challenge-completed = Halfstepのパズル「{ $board }」は{ $moves }で解けます。この記録、超えられる？
share-code =
    Halfstepのパズル「{ $board }」を解いてみて。
    コード { $code }
share-how-to-open = 遊ぶには、このメッセージをコピーしてHalfstepを開き、「{ custom }」「{ code }」「{ paste }」の順に選んでね。
challenge = 挑戦状
figure-to-beat = 相手
their-win = 相手の手順
paused = 一時停止中
paused-at = { $time }で一時停止中
resume = 再開
new-game = 新しいゲーム
new-game-detail = 同じ条件でもう1問
new-game-miss = 今のゲームは失敗になります
skip-level = このレベルをスキップ
skip-level-detail = 後でいつでも遊べます
previous-game = 前のゲーム
copy-code = コードをコピー
code-copied = コードをコピーしました。
code-copied-photo = コードをコピーしました。写真は含まれません。
share-puzzle = パズルを共有
share-puzzle-detail = コードをだれかに送る
unfinished-games = 中断したゲーム
unfinished-kept = 少なくとも直近の{ $count }件が残ります。
main-level = レベル{ $number }
side-level = { $road } { $number }
locked-level = レベル{ $number }、ロック中
how-levels-open = レベルをクリアすると、その先の3つが開きます。
paper-road = 論文のパズル
paper-road-detail = 数字、濃淡、矢印
side-roads = 寄り道
side-roads-detail = いつでも遊べるパズル
ending-of = 「{ $chapter }」の結び
chapter-complete = 章をクリア
journeys-end = 旅の終わり
next-chapter = 次：{ $chapter }
album = アルバム
album-empty = 解いた絵がここに並びます。
daily-puzzle = デイリーパズル
hidden-picture = 秘密の絵
play-again = もう一度プレイ
past-day = 過去の日のため、連続記録の対象外
start-streak-any = どれか1問解いて連続記録を始めよう
start-streak = 解いて連続記録を始めよう
past-days = 過去のパズル
past-days-remark = どの日でも遊べます。当日か翌日に解けば連続記録に入ります。
day-number = { $number }日
custom-game = カスタムゲーム
last-game = 前回のゲーム
choose-picture = 絵を選ぶ
rows = 行
columns = 列
tiles-a-side = 一辺の枚数
scrambling-moves = シャッフルの手数
more-choices = 詳細設定
more-choices-detail = 現在：{ $rule }
glass = ガラスとボルト
glass-detail = タイルはガラスの中でだけくっきりする
choice-hole = 空きマス
choice-swap = 入れ替え
choice-whole = 1マス
choice-half = 半マス
choice-quarter = ¼マス
choice-free = フリー
rule-gist =
    { $rule ->
        [whole] ラインは1マスずつ動き、ぼやけない
        [half] ラインは半マスでも止まり、ぼやける
        [quarter] ラインは¼マスごとに止まる
        [free] ラインはどこでも止まる
        [hole] タイルを空きマスへ動かす
       *[swap] となり同士を入れ替える
    }
gist-blended =
    { $grade ->
        [easy] 手数は少なく、見つけやすい
        [medium] 手数は多めで、見つけやすい
       *[hard] 2手先まで考えよう
    }
gist-plain =
    { $grade ->
        [easy] 軽くシャッフル
        [medium] 多めにシャッフル
       *[hard] しっかりシャッフル
    }
gist-glass = { $least }手か{ $most }手で解けます
gist-impossible = この盤面では作れないパズルです
how-hard = 難しさ
code = コード
enter-code = コードを入力
code-help = どのパズルにもコードがあります。パズルのメニューで見られます。
paste = 貼り付け
erase = 消す
not-quite = 少し違うようです：{ $cause }。
nothing-pasted = 貼り付けできませんでした：{ $cause }。
no-puzzle-opened = パズルを開けませんでした：{ $cause }。
lost-challenge = このリンクは壊れています：{ $cause }。
lost-challenge-advice = 挑戦状なしで、パズルだけ遊べます。
trials = トライアル
trials-detail = 最少手数、目かくし、ラッシュ
choose-board = 盤面を選ぶ
trial-fewest = 最少手数
trial-fewest-detail = 時間は無制限。パーに追いつける？
trial-fewest-rules = 時間は計らず、戻した手は数えません。何度でも挑戦でき、ベストが残ります。
fewest-playing = 戻した手は数えません。
figure-best = ベスト
figure-matched = 引き分け
figure-beaten = 勝ち
against-par = { $moves }（パー{ $count }）
trial-blind = 目かくし
trial-blind-detail = 盤面を覚えて、裏向きのまま解こう
trial-blind-rules = 盤面を覚えよう。その間も時間は進みます。最初の一手でタイルは裏向きになり、クリアすると表に戻ります。
blind-study = 今のうちに考えよう。最初の一手でタイルは裏向きに。
blind-playing = クリアすると、タイルは表に戻ります。
hide-tiles = 裏返す
give-up = 降参
gave-up = 失敗として記録されます。このまま最後まで解けます。
blind-left = 前のゲームは失敗として記録されます。
given-up = 降参しました
trial-rush = ラッシュ
trial-rush-detail = 3分間で何問解けるか
trial-rush-rules = 3分間でできるだけ多く解こう。だんだん難しくなり、ヒントはありません。スキップすると{ $seconds }秒減ります。
figure-solved = クリア
figure-left = 残り
figure-rushes = プレイ回数
skip-puzzle = スキップ −{ $seconds }秒
end-rush = ラッシュを終える
end-rush-detail = ここまでの結果を記録します
rush-over = { $count }問クリア
rush-best = { $count }問クリア、自己ベスト！
latest-rushes = 最近のラッシュ
figure-stars = 星
figure-streak = 連続日数
figure-best-time = ベストタイム
figure-fewest = 最少手数
figure-average = { $count }回平均
records-empty = パズルを解くと、ここで見返せます。
latest-win = 最新のクリア
daily-puzzles = デイリーパズル
custom-games = カスタムゲーム
scrambled-by = シャッフル{ moves }
best-time = ベスト { $time }
chart-heading = 最近のタイム
export = 表として保存
export-detail = すべての記録を表計算ソフト用に（CSV）
making-table = 表を作成中
replays = リプレイ
replay = リプレイ
move-of = { $number }/{ $total }手目
pause = 一時停止
play-back = 再生
not-replayed = 手順のデータが壊れているため、再生できません。
delete-record = 記録を削除
delete-record-question = この記録を削除しますか？
delete-record-detail = タイムとリプレイが消えます。星と連続記録は残ります。
pictures = 絵
built-in = 内蔵の絵
your-photo = 自分の写真
photo-stays = この端末の外には出ません
photo-number = 写真{ $number }
photos-full = 写真は{ $count }枚まで。追加するには1枚削除してください
delete-named = { $name }を削除
delete-photo = この写真を削除しますか？
delete-photo-detail = 消えるのはゲーム内のコピーだけです。この写真のパズルは別の絵になります。
not-deleted = ファイルを削除できませんでした：{ $cause }。
opening-photo = 写真を開いています
photo-not-opened = 写真を開けませんでした：{ $cause }。
drag-into-place = ドラッグで位置を調整
zoom = ズーム
use-photo = この写真を使う
keeping-photo = 写真を保存中
photo-not-kept = ゲームを閉じると写真は消えます：{ $cause }。
studio-help = 絵をスワイプするか、パターンを試そう
studio-picture = あなたの絵
studio-swipe = スワイプ
studio-wave = 波
studio-shear = ななめ
studio-random = ランダム
strength = 強さ
apply = 適用
clear = リセット
film = 動画
save = 保存
making-picture = 画像を作成中
file-not-saved = ファイルを保存できませんでした：{ $cause }。
language = 言語
language-system = システムと同じ
language-remark = 翻訳はAIモデルによるもので、ネイティブの確認は受けていません。
language-not-loaded = その言語を読み込めませんでした：{ $cause }。
settings-text-size = 文字サイズ
text-size-system = 自動
settings-look = 表示
theme-system = システム
theme-light = ライト
theme-dark = ダーク
reduce-motion = 動きを減らす
reduce-motion-detail = タイルがすぐに移動します
marks = 目印
marks-detail = 正しくないタイルに点を表示
timer = タイマー
timer-detail = どのゲームでも時間を表示
grey-tiles = グレーのタイル
grey-tiles-detail = 数字と濃淡を色なしで表示
signs = プラスとマイナス
signs-detail = 「明暗」パズルのタイルに表示
sound = サウンド
haptics = 振動
click = ぴたっと吸着
click-detail = どこでも止まるラインは、近ければ正解
arrows = 矢印ボタン
arrows-detail = タイルをタップし、スワイプせずに移動
pitch = ガイド音
pitch-detail = ラインが正解に近づくと音が高くなる
settings-progress = プレイデータ
more-settings = その他の設定
save-backup = バックアップを保存
save-backup-detail = 写真も含めて1つのファイルに
restore-backup = バックアップを復元
restore-backup-detail = 今のデータに追加されます
making-backup = バックアップを作成中
reading-backup = バックアップを読み込み中
no-backup-made = バックアップを作れませんでした：{ $cause }。
backup-not-opened = 復元できませんでした：{ $cause }。
restored = バックアップを復元し、{ $things }を追加しました。
restored-nothing = バックアップを復元しました。新しい星、記録、ゲーム、写真はありませんでした。
not-saved = プレイデータを保存できません：{ $cause }。プレイは続けられます。
save-newer = 新しいバージョンのHalfstepのプレイデータです。そのまま残し、このバージョンでは別に保存します。
save-loaded =
    { $loaded ->
        [previous] 最後の正常なデータを読み込みました
        [part] 読める部分を読み込みました
       *[nothing] 最初から始めます
    }
save-unreadable = プレイデータを読めませんでした：{ $cause }。{ save-loaded }。
save-damaged = プレイデータが壊れていました。{ save-loaded }。壊れたファイルは残してあります。
about-lines-title = ライン
about-lines = ラインとは、行や列のこと。動かすと、はみ出た分は反対側から戻ってきます。マスの間で止めるとラインはぼやけ、元に戻すとまたくっきりします。
about-glass-title = ガラスとボルト
about-glass = ガラスのある盤面では、マスの間で止まれるのはガラスだけ。ほかのラインは1マス単位で動きます。ボルトのあるラインは動きませんが、交わるラインでそのタイルを運べます。
about-families-title = 家族
about-families = いっしょにぼやけたタイルは家族で、同じ印がついています。全部をガラスに集めて、くっきりするまで動かそう。5枚の家族は順番も大切です。赤い「!」は二重にぼやけた印なので、その手は戻そう。
about-par-title = パー
about-par = パーは、目標の手数です。同じラインを続けて動かしても、1手と数えます。
about-curve-title = 数学のしくみ
about-curve = ラインの数字は、なめらかな曲線でつながっています。ラインを動かすと曲線も動き、タイルはその場所での曲線の高さを示します。曲線の形は変わらないので、何も失われません。色も数で表せるので、絵でも同じです。
about-small-i-title = 小さなi
about-small-i = 2枚、4枚、6枚のラインでは、ぼやけた数字に、iのついた2つ目の部分が加わります。ラインがくっきりすると消えます。
about-keyboard-title = キーボードで
about-keyboard = 矢印キーでタイルを選び、Shift＋矢印で動かし、スペースでタップします。六角形と三角形では、Dで上下キーの向きが変わります。Uで一手戻す、Yで一手進む、Rで最初から、Hでヒント、Mでメニュー。ボタンはTabとEnterで操作できます。
about-privacy-title = プライバシー
about-privacy = Halfstepにはアカウント、広告、利用解析がなく、あなたの情報をどこにも送りません。共有や書き出しをしない限り、プレイデータと写真は端末内か、端末のシステムバックアップにだけ残ります。
about-credits-title = クレジット
about-credits = 一般化巡回シフトは、Jeffrey Uhlmann氏の論文「Software Adaptation and Generalization of Physically-Constrained Games」によるものです。書体はManrope（Mikhail Sharanda氏作）とNoto Sansで、SIL Open Font Licenseのもとで使用しています。Halfstep { $version }。
licences = ライセンス
frame-times = フレーム時間
frame-times-detail = テスター向け：フレームの所要時間
frame-times-figures = 処理 { $work } ms、最大 { $worst_work }・フレーム { $frame } ms、最大 { $worst_frame }
cause-storage-full = ストレージがいっぱいです
cause-not-allowed = システムが許可していません
cause-no-file = ファイルが見つかりません
cause-not-a-file = ファイルではありません
cause-empty = ファイルが空です
cause-damaged = ファイルが壊れています
cause-cut-short = ファイルが壊れていて、途中で切れています
cause-over-limit = 上限の{ $megabytes } MBを超えています
cause-over-gigabyte = ファイルが上限の1 GBを超えています
cause-over-megapixels = 上限の{ $limit }メガピクセルを超えています
cause-not-a-picture = JPEG、PNG、WebPの画像ではありません
cause-other-format = { $format }は開けません。JPEG、PNG、WebPを使ってください
cause-rare-format = 特殊な{ $format }です。通常の{ $format }で保存し直してください
cause-few-pixels = このタイル数には画像が小さすぎます
cause-photo-lost = 写真がもう保存されていません
cause-too-plain = 絵が単調で、タイルの見分けがつきません
cause-code-character = コードに「{ $character }」は使われません
cause-code-length = コードは英数字{ $least }～{ $most }文字ですが、{ $length }文字あります
cause-code-mistyped = コードのどこかに入力ミスがあります
cause-code-newer = このコードには新しいバージョンのゲームが必要です
cause-code-no-puzzle = このコードのパズルはありません
cause-code-absent = テキストにパズルのコードがありません（例：07QF-01K0-05BA）
cause-challenge-long = 挑戦状の手順が上限の{ $limit }文字を超えています
cause-challenge-garbled = 挑戦状の手順が壊れているか、途中で切れています
cause-challenge-illegal = 挑戦状の{ $number }手目は、このパズルではできません
cause-challenge-unsolved = 挑戦状の手順ではパズルが解けません
cause-grade-small = その難易度には盤面が小さすぎます
cause-grade-none = この盤面とルールには、その難易度のパズルがありません
cause-backup-other = Halfstepのバックアップではありません
cause-backup-newer = 新しいバージョンのHalfstepのものです。先にゲームを更新してください
cause-backup-impossible = 壊れていて、ありえないプレイデータが含まれています
cause-backup-photo = 中の写真が壊れています
cause-backup-zipped = ZIPファイルです。先に中身を取り出してください
cause-backup-no-room = データが上限の{ $megabytes } MBを超えてしまいます
