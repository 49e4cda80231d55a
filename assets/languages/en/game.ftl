### What the game says on every system. A message that ends in -detail is the small print under the
### one of that name. Tools and figures have room for about ten letters.

## Joints

both = { $first } · { $next }
list = { $first }, { $next }
sentences = { $first } { $next }
numbered = { $number }. { $name }
named-figure = { $name }: { $figure }
count-of = { $count } of { $total }
percent = { $number }%
# What a screen reader calls the two ends of a number. $things is rows, columns and the like.
fewer = Fewer { $things }
more = More { $things }

## Dates. Each has $day, $month (from 1), $weekday (from 1, Monday) and $year.

weekday =
    { $weekday ->
        [1] Monday
        [2] Tuesday
        [3] Wednesday
        [4] Thursday
        [5] Friday
        [6] Saturday
       *[7] Sunday
    }
weekday-short =
    { $weekday ->
        [1] Mo
        [2] Tu
        [3] We
        [4] Th
        [5] Fr
        [6] Sa
       *[7] Su
    }
month =
    { $month ->
        [1] January
        [2] February
        [3] March
        [4] April
        [5] May
        [6] June
        [7] July
        [8] August
        [9] September
        [10] October
        [11] November
       *[12] December
    }
date-of-day = { weekday } { $day } { month }
date-in-full = { $day } { month } { $year }
date-of-month = { month } { $year }

## Counts

moves =
    { $count ->
        [one] { $count } move
       *[other] { $count } moves
    }
stars =
    { $count ->
        [one] { $count } star
       *[other] { $count } stars
    }
games =
    { $count ->
        [one] { $count } game
       *[other] { $count } games
    }
photos =
    { $count ->
        [one] { $count } photo
       *[other] { $count } photos
    }
records-count =
    { $count ->
        [one] { $count } record
       *[other] { $count } records
    }
unfinished-count =
    { $count ->
        [one] { $count } unfinished game
       *[other] { $count } unfinished games
    }
solved-count = { $count } solved
streak = { $count }-day streak
stars-of = { $count } of { $total } stars
# $moves is the message “moves”.
score = { $moves } in { $time }
score-hinted = { $moves } in { $time }, with hints

## Boards

kind-numbers = Numbers
kind-shades = Shades
kind-plus = Plus
kind-cross = Cross
# Tiles that are too light or too dark, to be evened out.
kind-tone = Tone
# A colour wheel.
kind-wheel = Wheel
kind-picture = Picture
tiles-square = Squares
tiles-hexagon = Hexagons
tiles-triangle = Triangles
frame-square = { $size }
frame-hexagon =
    { $count ->
        [one] { $count } hexagon
       *[other] { $count } hexagons
    }
frame-triangle =
    { $count ->
        [one] { $count } triangle
       *[other] { $count } triangles
    }
board-square = { $kind } { $frame }
board-tiled = { $kind }, { $frame }
rule-name =
    { $rule ->
        [whole] whole steps
        [half] half steps
        [quarter] quarter steps
        [free] free steps
        [hole] with a hole
       *[swap] swaps
    }
rule-glass = glass
grade-easy = Easy
grade-medium = Medium
grade-hard = Hard
# Bring lines into focus, then sort.
grade-focus = Focus
# One swapped pair is left at the end.
grade-odd = Odd one
grade-random = Random

## Buttons in many places

back = Back
play = Play
continue = Continue
start = Start
done = Done
share = Share
delete = Delete
keep-it = Keep it
dismiss = Dismiss
earlier = Earlier
later = Later
undo = Undo
redo = Redo
show-more = Show more

## Home

motto = The sliding puzzle that stops between tiles
continue-level = Continue level { $number }
continue-daily = Continue the daily
continue-game = Continue { $name }
play-level = Play level { $number }
play-new = Play a new game
journey = Journey
daily = Daily
new-today = New today
custom = Custom
in-progress = In progress
your-rules = Your rules
studio = Studio
studio-detail = Make art
records = Records
settings = Settings
how-it-works = How it works

## Playing

menu = Menu
goal = Goal
peek = Peek
goal-shown = This is the goal. Touch the board to go back.
figure-moves = Moves
# The number of moves to aim for, as in golf.
figure-par = Par
figure-time = Time
tiles-right = { $count } of { $total } right
fine-shift = { $amount } · fine
restart = Restart
restarted = Back at the start. Undo brings your moves back.
displaced = This is a new game. Undo returns to the last one.
photo-gone = This game’s photo is gone, so it goes on with a built-in picture.
finding-puzzle = Finding a fair puzzle
not-started = The game was not started: { $cause }.
task-numbers = Put the numbers in order.
task-shades = Match the goal’s shades.
task-tone = Even out the light suns and dark moons.
task-wheel = Match each arrow’s direction and length.
task-picture = Make the picture whole.
task-focus = Make each blurred line sharp, at the stop that helps most. Then sort by whole steps.
task-odd = Sort by whole steps. Half a step on three evenly spaced values swaps two.
means-hole = Slide tiles into the hole.
means-swap = Swipe to swap neighbours.
means-wrap = Swipe a line, and it wraps around.
means-half-swap = Half a step can swap two tiles in a line of three.
means-strays = A whole step may have to bring strays back to their line first.
means-dots = Dots mark wrong tiles: drag a dotted line until ticks appear.
means-most-right = Drag the line that brings the most tiles right.
held-picture = No ticks anywhere? Slide back, and try another line.
held-values = Slide the diamonds into the rings. No ticks anywhere? Slide back, and try another line.
almost =
    { $count ->
        [one] It looks solved, but { $count } tile is a little off.
       *[other] It looks solved, but { $count } tiles are a little off.
    }
almost-on-track = { almost } You are on the right track.
almost-astray = { almost } Back to the right track? It’s free.
go-back = Go back

## Hints. $line is row, column, line (on hexagons and triangles) or move (with a hole or swaps).

hint = Hint
show-move = Show the move
play-move = Play this move
play-to-end = Play to the end
close = Close
stop = Stop
nudge-tiles = Look at these tiles.
nudge-family = These belong together in the glass.
nudge-wrong = Your last move went wrong.
hint-cost-level = Seeing the move costs the third star.
hint-cost = If you see the move, your time sets no record.
hint-cost-challenge = If you see the move, you cannot beat them.
moves-to-go = { moves } to go.
this-line =
    { $line ->
        [row] This row
        [column] This column
        [move] This move
       *[line] This line
    }
more-right =
    { $gain ->
        [one] { $gain } more tile is right
       *[other] { $gain } more tiles are right
    }
why-wins = { this-line } is all that is left: it solves the board.
why-takes-back = Take back your last move: it led away from home.
why-corrects = Your last move had the right line, but not the right distance.
why-last-whole = { this-line } moved last, by whole steps, which blur nothing. Step it back, and { more-right }.
why-last = { this-line } was moved last: slide it back, and { more-right }.
why-gains = After this move, { more-right }.
why-focuses = { this-line } comes into focus. Its tiles can be sorted afterwards.
why-prepares =
    { $later ->
        [one] This gains nothing yet, but { $later } move later { more-right }.
       *[other] This gains nothing yet, but { $later } moves later { more-right }.
    }

## The board, read aloud

board-help = The board, row by row. Press a tile, and buttons after the board move its lines.
tile-name = Row { $row }, tile { $place }
tile-right = { $face }, right
tile-wrong = { $face }, wrong, should be { $goal }
tile-hidden = face down
face-real = { $real }
face-complex = { $real } { $sign } { $imaginary } i
face-hole = the hole
face-even = even
face-light = too light at { $value }
face-dark = too dark at { $value }
face-arrow = { $degrees } degrees, length { $length }
face-piece = piece { $number }
face-blend = a blur of pieces { $first } and { $next }
faces = { $first }; { $next }
line-name =
    { $line ->
        [row] Row { $number }
        [column] Column { $number }
       *[line] Line { $number }
    }
line-holds = { $line }: { $faces }. { $tally }.
way =
    { $way ->
        [left] left
        [right] right
        [up] up
        [down] down
        [up-left] up and left
        [up-right] up and right
        [down-left] down and left
       *[down-right] down and right
    }
move-line =
    { $line ->
        [row] Move row { $number } { way }
        [column] Move column { $number } { way }
       *[line] Move line { $number } { way }
    }
# $shift is the message above.
move-by = { $shift } by { $amount }.

## A win. In a verdict, $count is the number of moves to compare with.

solved = Solved
solved-with-help = Solved with help
win-news = { $title }. { $score }. { $verdict }
watch-again = Watch again
again = Again
next-level = Next level
finish-chapter = Finish chapter
verdict-under-par = Under the par of { $count }!
verdict-at-par = That is par.
verdict-over-par = Par is { $count }.
verdict-under-solver = You beat the solver’s { $count }!
verdict-at-solver = The solver knows no shorter way.
verdict-over-solver = The solver needs { $count }.
verdict-under-theirs = You beat their { $count }!
verdict-at-theirs = That ties with them.
verdict-over-theirs = They needed { $count }.
verdict-hinted-level = Solve it without hints for more stars.
verdict-hinted-challenge = A win with hints does not count against theirs.
verdict-given-up = It still counts as a miss.
verdict-streak =
    { $count ->
        [one] Your streak is { $count } day.
       *[other] Your streak is { $count } days.
    }
verdict-second-try = A second try sets no time.
verdict-best-yet = Your best time yet.
verdict-best = Your best is { $best }.

## Sharing

share-win = Share this win
as-result = The day’s result
as-result-detail = Your moves, time and streak
as-film = A film
as-film-detail = Your moves, as a looping GIF
as-challenge = A challenge
as-challenge-detail = A link with your count to beat
as-challenge-hinted = Only for a win without hints
making-film = Making the film
making-challenge = Making the challenge
no-challenge-made = No challenge was made: { $cause }.
share-challenge = I solved this Halfstep puzzle, { $board }, in { $moves }. Can you beat that?
share-challenge-completed = This Halfstep puzzle, { $board }, can be solved in { $moves }. Can you beat that?
share-code =
    Try this Halfstep puzzle, { $board }.
    Code { $code }
share-daily =
    Halfstep { $date }: { $board }
    { $score }
    Code { $code }
challenge = Challenge
figure-to-beat = To beat
# The game of whoever sent the challenge.
their-win = Their win

## The menu of a game

paused = Paused
paused-at = Paused at { $time }
resume = Resume
new-game = New game
new-game-detail = Another scramble like this one
new-game-miss = This one then counts as a miss
skip-level = Skip this level
skip-level-detail = It stays open for later
previous-game = Previous game
copy-code = Copy the code
code-copied = The code is copied.
code-copied-photo = The code is copied. It gives this scramble on a built-in picture.
share-puzzle = Share the puzzle
share-puzzle-detail = Send its code to someone
unfinished-games = Unfinished games
unfinished-kept = At least the last { $count } are kept.

## The journey

main-level = Level { $number }
side-level = { $road } { $number }
locked-level = Locked { $number }
how-levels-open = Each level that you solve opens the three after it.
side-roads = Side roads: always open, and never needed
ending-of = Ending of { $chapter }
chapter-complete = Chapter complete
journeys-end = Journey’s end
next-chapter = Next: { $chapter }

## Daily puzzles

daily-puzzle = Daily puzzle
play-again = Play again
past-day = A past day, outside your streak
start-streak-any = Solve any one to start a streak
start-streak = Solve it to start a streak
past-days = Past days
past-days-remark = Play any day. It counts for your streak if you solve it on the day, or the day after.
day-number = Day { $number }

## Custom games

custom-game = Custom game
last-game = Last game
choose-picture = Choose picture
rows = rows
columns = columns
tiles-a-side = tiles a side
scrambling-moves = scrambling moves
more-choices = More choices
more-choices-detail = Now { $rule }
glass = Glass and bolts
glass-detail = Only glass blends, so you need a plan
choice-wrap = Wrap
choice-hole = Hole
choice-swap = Swap
choice-whole = Whole
choice-half = Half
choice-quarter = Quarter
choice-free = Free
rule-gist =
    { $rule ->
        [whole] Lines wrap around, tile by tile
        [free] Lines stop anywhere, and tiles blend
        [hole] Tiles slide into a hole
        [swap] Neighbours change places
       *[other] Lines stop between tiles, which blend
    }
gist-blended =
    { $grade ->
        [easy] A few moves, each plain to see
        [medium] More moves, each plain to see
        [hard] There is a catch: look two moves ahead
        [focus] Bring lines into focus, then sort the tiles
       *[odd] Sort the tiles, then swap the last two
    }
gist-plain =
    { $grade ->
        [easy] A short scramble
        [medium] A longer scramble
       *[hard] A thorough scramble
    }
gist-glass = Won in { $least } or { $most } moves
gist-impossible = This board has no such puzzle
gist-random = Scrambled at random, with no promise

## Codes

code = Code
enter-code = Enter a code
code-help = A code gives the same puzzle on every device. Find a game’s code in its menu.
paste = Paste
erase = Erase
not-quite = Not quite: { $cause }.
nothing-pasted = Nothing was pasted: { $cause }.
no-puzzle-opened = No puzzle was opened: { $cause }.

## Trials

trials = Trials
trials-detail = Fewest moves, blind and rush
choose-board = Choose a board
trial-fewest = Fewest moves
trial-fewest-detail = No clock. Can you match the solver?
trial-fewest-rules = There is no clock, and Undo and Restart are free. Only the moves that win are counted, against the shortest way that the solver knows. Try again as often as you like: your best is kept.
fewest-playing = Explore freely. Only the moves that win are counted.
figure-solver = Solver
figure-best = Your best
# How often the solver’s count was matched, and beaten.
figure-matched = Matched
figure-beaten = Beaten
against-solver = { $moves }, against the solver’s { $count }
trial-blind = Blind
trial-blind-detail = Study the board, then solve it face down
trial-blind-rules = Study the board for as long as you like, with the clock running. At your first move the tiles turn face down. Lines move by whole steps, and the tiles turn up again when you have won.
blind-study = Plan every move now. The tiles turn face down when you start.
blind-playing = The tiles turn up again when they are all home.
hide-tiles = Turn them over
give-up = Give up
gave-up = That counts as a miss. You can still finish it.
blind-left = The game that you left counts as a miss.
given-up = Given up
trial-rush = Rush
trial-rush-detail = As many as you can in three minutes
trial-rush-rules = Solve as many puzzles as you can in three minutes. They grow harder, there are no hints, and skipping one costs { $seconds } seconds. The clock stops while the board is out of sight.
figure-solved = Solved
# The time that is left.
figure-left = Left
figure-rushes = Rushes
skip-puzzle = Skip −{ $seconds } s
end-rush = End the rush
end-rush-detail = It counts as it stands
rush-over = { $count } solved
rush-best = { $count } solved, your best yet!
latest-rushes = Latest rushes

## Records

figure-stars = Stars
figure-streak = Day streak
figure-best-time = Best time
figure-fewest = Fewest moves
figure-average = Average of { $count }
records-empty = Solve a puzzle, and its times, averages and replays are kept here.
records-journey = Watch your levels again
daily-puzzles = Daily puzzles
records-daily = Day by day
custom-games = Custom games
scrambled-by = { moves } to scramble
best-time = best { $time }
chart-heading = Latest first tries without hints
export = Save as a table
export-detail = Every record, as CSV
making-table = Making the table
replays = Replays
replay = Replay
move-of = Move { $number } of { $total }
pause = Pause
# Starts a replay.
play-back = Play
not-replayed = This game cannot be replayed: its moves are damaged.
delete-record = Delete record
delete-record-question = Delete this record?
delete-record-detail = Its time and its replay go. Your stars and your streak stay.

## Pictures and photos

pictures = Pictures
built-in = Built in
your-photo = Your photo
photo-stays = It stays on this device
photo-number = Photo { $number }
photos-full = { $count } photos are kept: delete one to add another
delete-named = Delete { $name }
delete-photo = Delete this photo?
delete-photo-detail = Games on it go on with a built-in picture. Only the game’s own copy is deleted.
not-deleted = Its file could not be deleted: { $cause }.
opening-photo = Opening the photo
photo-not-opened = The photo was not opened: { $cause }.
drag-into-place = Drag it into place
zoom = Zoom
use-photo = Use photo
keeping-photo = Keeping the photo
photo-not-kept = The photo will be gone when the game closes: { $cause }.

## The Studio

studio-help = Swipe the picture, or try a pattern
studio-picture = Your picture
studio-swipe = Swipe
studio-wave = Wave
studio-shear = Shear
studio-random = Random
strength = Strength
apply = Apply
clear = Clear
film = Film
save = Save
making-picture = Making the picture
file-not-saved = The file was not saved: { $cause }.

## Settings

language = Language
language-system = Same as the system
language-remark = The translations were made by a model, and no native speaker has checked them.
language-not-loaded = That language could not be loaded: { $cause }.
settings-text-size = Text size
text-size-system = Auto
settings-look = Look
theme-system = System
theme-light = Light
theme-dark = Dark
reduce-motion = Reduce motion
reduce-motion-detail = Tiles jump to their places
marks = Marks
marks-detail = A dot on each tile that is not right
timer = Timer
timer-detail = In the journey and daily puzzles too
grey-tiles = Grey tiles
grey-tiles-detail = Values without colour, as in the paper
signs = Signs
signs-detail = On tone tiles; they need not match
settings-feel = Feel
sound = Sound
sound-detail = Slides, ticks and a chord
haptics = Haptics
haptics-detail = A tick at each step
click = Click into place
click-detail = Free steps forgive a near miss
arrows = Arrows
arrows-detail = Tap a tile, then move it without swiping
pitch = Guiding pitch
pitch-detail = It rises as a held line comes right
settings-progress = Progress
save-backup = Save a backup
save-backup-detail = One file, with your photos
restore-backup = Restore a backup
restore-backup-detail = It adds to what is here

## Saves and backups

making-backup = Making the backup
reading-backup = Reading the backup
no-backup-made = No backup was made: { $cause }.
backup-not-opened = The backup was not opened: { $cause }.
not-restored = The file was not restored: { $cause }.
# $things is a list of counts, such as “3 stars, 1 photo”.
restored = The backup is restored. It added { $things }.
restored-nothing = The backup is restored. It had no new stars, records, games or photos.
not-saved = Progress is not being saved: { $cause }. You can keep playing.
save-newer = Your progress is from a newer Halfstep and is left as it is. This version saves separately.
save-loaded =
    { $loaded ->
        [previous] The last good one is loaded
        [part] What could be read is loaded
       *[nothing] Play starts afresh
    }
save-unreadable = Your save could not be read: { $cause }. { save-loaded }.
save-damaged = Your save was damaged. { save-loaded }, and the damaged file is kept.

## How it works

about-curve-title = A line is a curve
about-curve = Drag a row above. One smooth curve runs through its numbers. The drag slides that curve, and each tile reads its height. Between whole steps the numbers blur.
about-nothing-lost-title = Nothing is lost
about-nothing-lost = The curve never changes shape, so sliding back restores every tile. A picture blurs the same way, one point at a time.
about-winning-title = How to win
about-winning = A dot marks each wrong tile. Where blurred lines cross, only the one that moved last can show ticks. Slide that one home, then the next. Slides of one line in a row count as one move.
about-small-i-title = The small i
about-small-i = On a line of 2, 4 or 6 tiles, a blurred value needs a second number, so that nothing is lost. It is written with an i, and is gone whenever the line is sharp.
about-fingers-title = Several fingers
about-fingers = In a game, each finger can slide a line of its own, as long as the lines are parallel.
about-keyboard-title = With a keyboard
about-keyboard = The arrows choose a tile. Shift and an arrow swipe it, Space taps it, and D turns Up and Down to the other slant. U undoes, Y redoes, R restarts, H gives a hint and M opens the menu. Tab and Enter work every button.
about-privacy-title = Privacy
about-privacy = Halfstep has no accounts, adverts or analytics, and sends nothing about you anywhere. Progress and photos stay on your device, or in its own system backup, unless you share or export them.
about-credits-title = Credits
about-credits = The generalized circular shift is Jeffrey Uhlmann’s, from his paper “Software Adaptation and Generalization of Physically-Constrained Games”. The typefaces are Manrope by Mikhail Sharanda and Noto Sans, under the SIL Open Font License. This is Halfstep { $version }.
licences = Licences
licences-detail = Of the game and its parts
frame-times = Frame times
frame-times-detail = For testers: how long frames take
frame-times-figures = work { $work } ms, worst { $worst_work } · frame { $frame } ms, worst { $worst_frame }

## Causes. Each is a clause, to follow a colon.

cause-storage-full = the storage is full
cause-not-allowed = the system does not allow it
cause-no-file = there is no such file
cause-not-a-file = it is not a file
cause-empty = the file is empty
cause-over-limit = it is over the limit of { $megabytes } MB
cause-over-gigabyte = the file is over the limit of 1 GB
cause-over-megapixels = it is over the limit of { $limit } megapixels
cause-not-a-picture = it is not a JPEG, PNG or WebP picture
cause-other-format = it is in the { $format } format, which is not supported; use JPEG, PNG or WebP
cause-rare-format = this kind of { $format } is not supported; save it again as an ordinary { $format }
cause-picture-damaged = the { $format } file is damaged
cause-picture-cut = the { $format } file is damaged: it is cut short
cause-few-pixels = the picture is too small for so many tiles
cause-photo-lost = its photo is no longer stored
cause-too-plain = this picture is too plain to make a puzzle: its tiles all look alike
cause-code-character = a code never holds { $character }
cause-code-length = a code has { $least } to { $most } letters and digits, not { $length }
cause-code-mistyped = the code has a typing mistake somewhere
cause-code-newer = the code is for a kind of puzzle that needs a newer version
cause-code-no-puzzle = the code names a board, a rule or a depth that no puzzle has
cause-code-absent = there is no puzzle code in the text; one looks like 07QF-01K0-05BA
cause-challenge-long = the challenge’s moves are over the limit of { $limit } characters
cause-challenge-garbled = the challenge’s moves are garbled or cut short
cause-challenge-illegal = the challenge’s move { $number } cannot be made on its puzzle
cause-challenge-unsolved = the challenge’s moves do not solve its puzzle
cause-grade-small = the board is too small for that grade; choose a larger one
cause-grade-no-blend = that grade needs tiles that blend; choose a finer step
cause-grade-no-sort = tone has nothing to sort, so it has no such grade
cause-grade-no-odd = that grade is for numbers or shades, on a triangle or with sides of 3 and an odd number
cause-grade-glass = with glass, this board has no puzzle of that grade
cause-backup-other = it is not a Halfstep backup
cause-backup-newer = it is from a newer Halfstep; update the game first
cause-backup-cut = it is damaged: it is cut short
cause-backup-garbled = it is damaged: its text is garbled
cause-backup-impossible = it is damaged: it holds progress that play could not have made
cause-backup-photo = it is damaged: a photo in it is garbled
cause-backup-zipped = it is zipped; unzip it first
cause-backup-no-room = with it the save would be over the limit of { $megabytes } MB
