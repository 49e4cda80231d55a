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
grade-focus = ピント
grade-odd = 残り一組
grade-random = ランダム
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
fine-shift = { $amount }・微調整
restart = 最初から
restarted = 最初に戻りました。「一手戻す」で元の手順に戻せます。
displaced = 新しいゲームです。「一手戻す」で前のゲームに戻れます。
photo-gone = このゲームの写真がないため、内蔵の絵で続けます。
finding-puzzle = ほどよいパズルを探しています
not-started = ゲームを開始できませんでした：{ $cause }。
task-numbers = 数字を順に並べよう。
task-shades = 見本と同じ濃淡にしよう。
task-tone = 明るい太陽と暗い月をならそう。
task-wheel = 矢印の向きと長さを合わせよう。
task-picture = 絵を完成させよう。
task-focus = ぼけたラインを、一番よい位置でくっきりさせよう。次に1マス単位で並べよう。
task-odd = 1マス単位で並べよう。等間隔の3つの値は、半マスで2つが入れ替わります。
means-hole = タイルを空きマスへ動かそう。
means-swap = スワイプでとなりと入れ替え。
means-wrap = ラインを動かすと、はみ出た分は反対側へ。
means-half-swap = 3枚のラインでは、半マスで2枚が入れ替わることも。
means-strays = 先に1マス単位で、迷子を元のラインへ戻す場合も。
means-dots = 点は間違いの印。点のあるラインを、チェックが出るまで動かそう。
means-most-right = 正解のタイルが一番増えるラインを動かそう。
held-picture = どこでもチェックが出なければ、戻して別のラインへ。
held-values = ひし形を輪に入れよう。どこでもチェックが出なければ、戻して別のラインへ。
almost = 完成に見えますが、{ $count }枚が少しずれています。
almost-on-track = { almost }その調子です。
almost-astray = { almost }正しい道へ引き返しますか？星は減りません。
go-back = 引き返す
hint = ヒント
show-move = 手を見る
play-move = この手を進める
play-to-end = 最後まで進める
close = 閉じる
stop = 停止
nudge-tiles = このタイルに注目。
nudge-family = これらをガラスに集めよう。
nudge-wrong = 直前の手が間違いでした。
hint-cost-level = 手を見ると、3個目の星はもらえません。
hint-cost = 手を見ると、タイムは記録に入りません。
hint-cost-challenge = 手を見ると、挑戦には勝てません。
moves-to-go = あと{ moves }。
this-line =
    { $line ->
        [row] この行
        [column] この列
        [move] この手
       *[line] このライン
    }
more-right = 正解が{ $gain }枚増えます
why-wins = 残るは{ this-line }だけ。これで完成です。
why-takes-back = 直前の手を戻そう。完成から遠ざかりました。
why-corrects = 直前の手は、ラインは合っていますが距離が違います。
why-last-whole = 最後に動いたのは{ this-line }。1マス単位なのでぼけていません。戻すと{ more-right }。
why-last = 最後に動いたのは{ this-line }。戻すと{ more-right }。
why-gains = この手で{ more-right }。
why-focuses = { this-line }のピントが合います。並べるのはその後で。
why-prepares = すぐには効きませんが、{ $later }手後に{ more-right }。
board-help = 盤面を1行ずつ読み上げます。タイルを押すと、盤面の後のボタンでそのラインを動かせます。
tile-name = { $row }行目、{ $place }枚目
tile-right = { $face }、正解
tile-wrong = { $face }、不正解、正しくは{ $goal }
tile-hidden = 裏向き
face-real = { $real }
face-complex = { $real } { $sign } { $imaginary } i
face-hole = 空きマス
face-even = ちょうどよい明るさ
face-light = { $value }で明るすぎ
face-dark = { $value }で暗すぎ
face-arrow = { $degrees }度、長さ{ $length }
face-piece = ピース{ $number }
face-blend = ピース{ $first }と{ $next }のぼけ
faces = { $first }。{ $next }
line-name =
    { $line ->
        [row] { $number }行目
        [column] { $number }列目
       *[line] ライン{ $number }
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
        [row] { $number }行目を{ way }へ移動
        [column] { $number }列目を{ way }へ移動
       *[line] ライン{ $number }を{ way }へ移動
    }
move-by = { $shift }、{ $amount }マス。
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
verdict-under-solver = ソルバーの{ $count }手に勝ちました！
verdict-at-solver = ソルバーもこれより短い手順は知りません。
verdict-over-solver = ソルバーは{ $count }手で解きます。
verdict-under-theirs = 相手の{ $count }手に勝ちました！
verdict-at-theirs = 相手と引き分けです。
verdict-over-theirs = 相手は{ $count }手でした。
verdict-hinted-level = ヒントなしで解くと星が増えます。
verdict-hinted-challenge = ヒントありのクリアは、挑戦の記録になりません。
verdict-given-up = 記録は失敗のままです。
verdict-streak = { $count }日連続です。
verdict-second-try = 2回目以降はタイムを記録しません。
verdict-best-yet = ベストタイム更新です。
verdict-best = 自己ベストは{ $best }です。
share-win = クリアを共有
as-result = 今日の結果
as-result-detail = 手数、タイム、連続記録
as-film = 動画
as-film-detail = 手順をループするGIFに
as-challenge = 挑戦状
as-challenge-detail = あなたの手数に挑めるリンク
as-challenge-hinted = ヒントなしのクリア限定
making-film = 動画を作成中
making-challenge = 挑戦状を作成中
no-challenge-made = 挑戦状を作れませんでした：{ $cause }。
share-challenge = Halfstepのパズル「{ $board }」を{ $moves }でクリア。この記録、超えられる？
share-challenge-completed = Halfstepのパズル「{ $board }」は{ $moves }で解けます。この記録、超えられる？
share-code =
    Halfstepのパズル「{ $board }」を解いてみて。
    コード { $code }
share-daily =
    Halfstep { $date }：{ $board }
    { $score }
    コード { $code }
challenge = 挑戦状
figure-to-beat = 相手
their-win = 相手の手順
paused = 一時停止中
paused-at = { $time }で一時停止中
resume = 再開
new-game = 新しいゲーム
new-game-detail = 同じ条件でシャッフル
new-game-miss = 今のゲームは失敗になります
skip-level = このレベルをスキップ
skip-level-detail = 後でいつでも遊べます
previous-game = 前のゲーム
copy-code = コードをコピー
code-copied = コードをコピーしました。
code-copied-photo = コードをコピーしました。内蔵の絵で同じ配置になります。
share-puzzle = パズルを共有
share-puzzle-detail = コードをだれかに送る
unfinished-games = 中断したゲーム
unfinished-kept = 少なくとも直近の{ $count }件が残ります。
main-level = レベル{ $number }
side-level = { $road } { $number }
locked-level = レベル{ $number }、ロック中
how-levels-open = レベルをクリアすると、その先の3つが開きます。
side-roads = 寄り道：いつでも、お好みで
ending-of = 「{ $chapter }」の結び
chapter-complete = 章をクリア
journeys-end = 旅の終わり
next-chapter = 次：{ $chapter }
daily-puzzle = デイリーパズル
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
glass-detail = 混ざるのはガラスだけ。作戦が必要
choice-wrap = ループ
choice-hole = 空きマス
choice-swap = 入れ替え
choice-whole = 1マス
choice-half = 半マス
choice-quarter = ¼マス
choice-free = フリー
rule-gist =
    { $rule ->
        [whole] ラインが1マスずつループします
        [free] どこでも止まり、タイルが混ざります
        [hole] タイルを空きマスへ動かします
        [swap] となり同士を入れ替えます
       *[other] マスの間で止まり、タイルが混ざります
    }
gist-blended =
    { $grade ->
        [easy] 見ればわかる手が少しだけ
        [medium] 見ればわかる手をもう少し多く
        [hard] ひっかけあり。2手先を読もう
        [focus] ピントを合わせてから並べよう
       *[odd] 並べてから、最後の2枚を入れ替えよう
    }
gist-plain =
    { $grade ->
        [easy] 軽くシャッフル
        [medium] 多めにシャッフル
       *[hard] しっかりシャッフル
    }
gist-glass = { $least }手か{ $most }手で解けます
gist-impossible = この盤面では作れないパズルです
gist-random = ランダムに混ぜます。難易度は運しだい
code = コード
enter-code = コードを入力
code-help = 同じコードなら、どの端末でも同じパズルになります。コードはゲームのメニューにあります。
paste = 貼り付け
erase = 消す
not-quite = 少し違うようです：{ $cause }。
nothing-pasted = 貼り付けできませんでした：{ $cause }。
no-puzzle-opened = パズルを開けませんでした：{ $cause }。
trials = トライアル
trials-detail = 最少手数、目かくし、ラッシュ
choose-board = 盤面を選ぶ
trial-fewest = 最少手数
trial-fewest-detail = 時間は無制限。ソルバーに並べますか？
trial-fewest-rules = 時間は計らず、「一手戻す」も「最初から」も使い放題。クリアした手順の手数だけを、ソルバーが知る最短手順と比べます。何度でも挑戦でき、ベストが残ります。
fewest-playing = 自由に試そう。数えるのはクリアした手順だけ。
figure-solver = ソルバー
figure-best = ベスト
figure-matched = 引き分け
figure-beaten = 勝ち
against-solver = { $moves }（ソルバーは{ $count }手）
trial-blind = 目かくし
trial-blind-detail = 盤面を覚えて、裏向きのまま解こう
trial-blind-rules = 盤面は好きなだけ見られますが、時間は進みます。最初の一手でタイルは裏向きに。ラインは1マス単位で動き、クリアすると表に戻ります。
blind-study = 今のうちに全部の手を考えよう。始めるとタイルは裏向きになります。
blind-playing = 全部そろうと、タイルは表に戻ります。
hide-tiles = 裏返す
give-up = 降参
gave-up = 失敗として記録されます。このまま最後まで解けます。
blind-left = 前のゲームは失敗として記録されます。
given-up = 降参しました
trial-rush = ラッシュ
trial-rush-detail = 3分間で何問解けるか
trial-rush-rules = 3分間でできるだけ多く解こう。だんだん難しくなり、ヒントはなく、スキップすると{ $seconds }秒減ります。盤面が見えない間は時間が止まります。
figure-solved = クリア
figure-left = 残り
figure-rushes = 挑戦回数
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
records-empty = パズルを解くと、タイム、平均、リプレイがここに残ります。
records-journey = クリアしたレベルを見返す
daily-puzzles = デイリーパズル
records-daily = 日ごとの記録
custom-games = カスタムゲーム
scrambled-by = シャッフル{ moves }
best-time = ベスト { $time }
chart-heading = 最近の初回プレイ（ヒントなし）
export = 表として保存
export-detail = すべての記録をCSVで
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
delete-photo-detail = この写真のゲームは内蔵の絵で続きます。削除されるのはゲーム内のコピーだけです。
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
studio-shear = 斜め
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
timer-detail = 旅とデイリーパズルでも表示
grey-tiles = グレーのタイル
grey-tiles-detail = 論文と同じく、値を色なしで表示
signs = 符号
signs-detail = 明暗タイルに表示。そろえなくてもOK
settings-feel = 操作感
sound = サウンド
sound-detail = スライド音、クリック音、和音
haptics = 振動
haptics-detail = 刻みごとに軽く振動
click = ぴたっと吸着
click-detail = フリーでの小さなずれを補正
arrows = 矢印ボタン
arrows-detail = タイルをタップし、スワイプせずに移動
pitch = ガイド音
pitch-detail = ラインが正解に近づくと高くなります
settings-progress = プレイデータ
save-backup = バックアップを保存
save-backup-detail = 写真も含めて1つのファイルに
restore-backup = バックアップを復元
restore-backup-detail = 今のデータに追加されます
making-backup = バックアップを作成中
reading-backup = バックアップを読み込み中
no-backup-made = バックアップを作れませんでした：{ $cause }。
backup-not-opened = バックアップを開けませんでした：{ $cause }。
not-restored = ファイルを復元できませんでした：{ $cause }。
restored = バックアップを復元し、{ $things }を追加しました。
restored-nothing = バックアップを復元しました。新しい星、記録、ゲーム、写真はありませんでした。
not-saved = プレイデータを保存できません：{ $cause }。プレイは続けられます。
save-newer = 新しいHalfstepのプレイデータなので、そのまま残します。このバージョンは別に保存します。
save-loaded =
    { $loaded ->
        [previous] 最後の正常なデータを読み込みました
        [part] 読める部分を読み込みました
       *[nothing] 最初から始めます
    }
save-unreadable = プレイデータを読めませんでした：{ $cause }。{ save-loaded }。
save-damaged = プレイデータが壊れていました。{ save-loaded }。壊れたファイルは残してあります。
about-curve-title = ラインは曲線
about-curve = 上の行をドラッグしてみよう。数字の間を、なめらかな曲線が1本通っています。ドラッグでその曲線が動き、各タイルはその高さを示します。マスの間では数字がぼけます。
about-nothing-lost-title = 何も失われない
about-nothing-lost = 曲線の形は変わらないので、戻せばどのタイルも元どおり。絵も同じしくみで、1点ずつぼけます。
about-winning-title = クリアのコツ
about-winning = 間違ったタイルには点がつきます。ぼけたラインが交わるとき、チェックが出るのは最後に動いたものだけ。それを戻してから、次へ進もう。同じラインを続けて動かしても1手です。
about-small-i-title = 小さなi
about-small-i = 2枚、4枚、6枚のラインでは、ぼけた値を保つのに2つ目の数が必要です。iをつけて表し、ラインがくっきりすると消えます。
about-fingers-title = 複数の指で
about-fingers = ゲーム中、平行なラインなら指ごとに別々に動かせます。
about-keyboard-title = キーボードで
about-keyboard = 矢印キーでタイルを選び、Shift＋矢印でスワイプ、スペースでタップ。Dで上下キーの斜め方向を切り替えます。Uで一手戻す、Yで一手進む、Rで最初から、Hでヒント、Mでメニュー。ボタンはすべてTabとEnterで操作できます。
about-privacy-title = プライバシー
about-privacy = Halfstepにはアカウント、広告、利用解析がなく、あなたの情報をどこにも送りません。共有や書き出しをしない限り、プレイデータと写真は端末内か、端末のシステムバックアップにだけ残ります。
about-credits-title = クレジット
about-credits = 一般化巡回シフトは、Jeffrey Uhlmann氏の論文「Software Adaptation and Generalization of Physically-Constrained Games」によるものです。書体はMikhail Sharanda氏のManropeとNoto Sansで、SIL Open Font Licenseのもとで使用しています。Halfstep { $version }。
licences = ライセンス
licences-detail = ゲームとその構成要素
frame-times = フレーム時間
frame-times-detail = テスター向け：フレームの所要時間
frame-times-figures = 処理 { $work } ms、最大 { $worst_work }・フレーム { $frame } ms、最大 { $worst_frame }
cause-storage-full = ストレージがいっぱいです
cause-not-allowed = システムが許可していません
cause-no-file = ファイルが見つかりません
cause-not-a-file = ファイルではありません
cause-empty = ファイルが空です
cause-over-limit = 上限の{ $megabytes } MBを超えています
cause-over-gigabyte = ファイルが上限の1 GBを超えています
cause-over-megapixels = 上限の{ $limit }メガピクセルを超えています
cause-not-a-picture = JPEG、PNG、WebPの画像ではありません
cause-other-format = { $format }形式には対応していません。JPEG、PNG、WebPを使ってください
cause-rare-format = この種類の{ $format }には対応していません。通常の{ $format }で保存し直してください
cause-picture-damaged = { $format }ファイルが壊れています
cause-picture-cut = { $format }ファイルが壊れていて、途中で切れています
cause-few-pixels = このタイル数には画像が小さすぎます
cause-photo-lost = 写真がもう保存されていません
cause-too-plain = 絵が単調でタイルの見分けがつかず、パズルにできません
cause-code-character = コードに「{ $character }」は使われません
cause-code-length = コードは英数字{ $least }～{ $most }文字ですが、{ $length }文字あります
cause-code-mistyped = コードのどこかに入力ミスがあります
cause-code-newer = このコードのパズルには新しいバージョンが必要です
cause-code-no-puzzle = コードが示す盤面、ルール、または手数のパズルはありません
cause-code-absent = テキストにパズルのコードがありません（例：07QF-01K0-05BA）
cause-challenge-long = 挑戦状の手順が上限の{ $limit }文字を超えています
cause-challenge-garbled = 挑戦状の手順が壊れているか、途中で切れています
cause-challenge-illegal = 挑戦状の{ $number }手目は、このパズルではできません
cause-challenge-unsolved = 挑戦状の手順ではパズルが解けません
cause-grade-small = その難易度には盤面が小さすぎます。大きい盤面を選んでください
cause-grade-no-blend = その難易度には混ざるタイルが必要です。細かい単位を選んでください
cause-grade-no-sort = 明暗には並べるものがないため、その難易度はありません
cause-grade-no-odd = その難易度は数字か濃淡で、三角形の盤面か、辺が3と奇数の盤面専用です
cause-grade-glass = ガラスありでは、この盤面にその難易度のパズルはありません
cause-backup-other = Halfstepのバックアップではありません
cause-backup-newer = 新しいHalfstepのものです。先にゲームを更新してください
cause-backup-cut = 壊れていて、途中で切れています
cause-backup-garbled = 壊れていて、文字化けしています
cause-backup-impossible = 壊れていて、ありえないプレイデータが含まれています
cause-backup-photo = 壊れていて、中の写真を読めません
cause-backup-zipped = ZIPファイルです。先に中身を取り出してください
cause-backup-no-room = データが上限の{ $megabytes } MBを超えてしまいます
