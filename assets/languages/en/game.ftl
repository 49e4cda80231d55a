### What the game says on every system. A message that ends in -detail is the small print under the
### one of that name. Tools and figures have room for about ten letters.
### Keep to the words of docs/glossary.md.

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
# How far a line slides at a time, or what the board has in place of lines.
rule-name =
    { $rule ->
        [whole] whole tiles
        [half] half a tile
        [quarter] quarter of a tile
        [free] stops anywhere
        [hole] with a hole
       *[swap] swaps
    }
rule-glass = glass
grade-easy = Easy
grade-medium = Medium
grade-hard = Hard
# Bring lines into focus, then sort.
grade-focus = Sharpen first
grade-focus-detail = Make each line sharp, then sort the tiles
# One swapped pair is left at the end.
grade-odd = Last pair
grade-odd-detail = Sort 3×3 numbers, then swap the last two
grade-random = Random
grade-random-detail = Mixed by chance, so it may be very hard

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
# The line now moves more slowly than the finger.
fine-shift = { $amount } · slow
restart = Restart
restarted = Undo brings your moves back.
displaced = Undo returns to your last game.
photo-gone = The photo is gone, so here is another picture.
finding-puzzle = Finding a puzzle
not-started = The game was not started: { $cause }.
task-numbers = Put the numbers in order.
task-shades = Match the goal’s colours.
task-tone = Make every tile the same grey.
task-wheel = Match the goal’s arrows.
task-picture = Make the picture whole.
means-swap = Slide a tile onto its neighbour.
means-sharpen = Make every line sharp first.
means-half-swap = Sliding a line of three by half a tile can swap two.
means-most-right = Find the slide that puts the most tiles right.
almost =
    { $count ->
        [one] Nearly! { $count } tile is a little off.
       *[other] Nearly! { $count } tiles are a little off.
    }
almost-astray = { almost } Going back costs nothing.
go-back = Go back

## Hints

hint = Hint
show-move = Show the move
play-move = Play this move
play-to-end = Play to the end
close = Close
stop = Stop
nudge-tiles = Look at these tiles.
nudge-family = Bring this family into the glass.
nudge-wrong = Your last move went wrong.
hint-cost-level = Seeing the move costs the third star.
hint-cost = If you see the move, your time does not count.
hint-cost-challenge = If you see the move, you cannot win the challenge.
moves-to-go = { moves } to go.
why-wins = This move solves it.
why-takes-back = Take back your last move.
why-corrects = You had the right line, but the wrong distance.
why-gains =
    { $gain ->
        [one] This puts { $gain } more tile right.
       *[other] This puts { $gain } more tiles right.
    }
why-sharpens = This makes the line sharp.
why-prepares = This sets up a later move.

## The board, read aloud

board-help = To slide a line, press Shift and an arrow, or use a tile’s actions. Enter reads the tile’s lines.
board-help-turn = D chooses which line Up and Down follow.
tile-name = Row { $row }, tile { $place }
tile-right = { $face }, in place
tile-wrong = { $face }, should be { $goal }
tile-near = { $face }, a little blurred
tiles-placed = { $count } of { $total } in place.
tile-hidden = face down
face-real = { $real }
face-complex = { $real } { $sign } { $imaginary } i
face-hole = the hole
face-even = even
face-light = too light at { $value }
face-dark = too dark at { $value }
face-arrow = { $degrees } degrees, length { $length }
face-piece = piece { $number }
face-blend = pieces { $first } and { $next }
face-blurred = blurred
face-twice = blurred twice
face-family = family { $number }
faces = { $first }; { $next }
line-name =
    { $line ->
        [row] Row { $number }
        [column] Column { $number }
       *[line] Line { $number }
    }
line-holds = { $line }: { $faces }.
lines-glass = Glass: { $lines }.
lines-bolted = Bolts: { $lines }.
full-stop = { $words }.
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
picture-told = { $title }. { $scene }
scene-0 = A town on a cliff at sunset, seen from under a lemon tree.
scene-1 = Three koi circle among water lilies.
scene-2 = Hot-air balloons float over fields in the early morning.
scene-3 = A fox sits in a birch wood in autumn.
scene-4 = A lighthouse stands above a rough sea, under the moon.
scene-5 = A rocket leaves a moon, with a ringed planet beyond.
scene-6 = A sea turtle glides over a coral reef.
scene-7 = A road runs past red rocks and cactuses, under a huge sun.
scene-8 = The northern lights glow over a cabin by a lake.
scene-9 = Poppies and sunflowers stand in a blue jug by a window.
scene-10 = A toucan sits on a branch in the rainforest.
scene-11 = Mount Fuji and a pagoda, seen through cherry blossom.
scene-12 = A steam train crosses a tall bridge in the mountains.
scene-13 = A giraffe and two elephants meet at a waterhole.
scene-14 = A cat has taken the best chair in the library.
scene-15 = A big wheel, a circus tent and fireworks at nightfall.
scene-16 = An owl and her chick sit in an old tree, under a full moon.
scene-17 = A bee flies among summer flowers, in front of her honeycomb.
scene-18 = A chameleon of many colours watches a dragonfly.
scene-19 = Penguins stand on the ice as a whale swims by.
scene-20 = A ship in full sail, with dolphins leaping ahead.
scene-21 = A decorated tree stands in a town square on a snowy evening.
scene-22 = A castle stands on a hill, with a dragon nearby.
scene-23 = A cake of four layers is ready for a party.
scene-24 = A whale and her calf swim under a small boat at sunset.
scene-25 = A rocket climbs to the stars, with a ginger cat at its window.
scene-26 = A panda sits with a stalk of bamboo, in front of a red sun.
scene-27 = A windmill stands over rows of tulips.
scene-28 = A frog in a little crown sits on a lily pad.
scene-29 = A teapot with a bluebird on it stands by a cup of tea and a cake.
scene-30 = A flamingo stands on one leg in the water, beside her chick.
scene-31 = A robot waves, and holds up a flower in a pot.
scene-32 = A tiger rests by a lotus pool at dawn.
scene-33 = An octopus has found a pearl, under a fishing boat.
scene-34 = A snowman in a top hat has a robin on his arm.
scene-35 = A camper van by the sea has a surfboard on top and a dog at the window.
scene-36 = A peacock spreads his green and blue tail.
scene-37 = A mouse lives in a toadstool, and a snail comes to visit.
scene-38 = An astronaut floats above the Earth, reaching for a star.
scene-39 = A dragon on her gold watches her baby’s first flame.

## A win. In a verdict, $count is the number of moves to compare with.

solved = Solved
solved-with-help = Solved with help
win-news = { $title }. { $score }. { $verdict }
watch-again = Watch again
again = Again
next-level = Next level
finish-chapter = Finish chapter
verdict-under-par = You beat the par of { $count }!
verdict-at-par = That is par.
verdict-over-par = Par is { $count }.
verdict-under-theirs = You beat their { $count }!
verdict-at-theirs = It is a tie.
verdict-over-theirs = They needed { $count }.
verdict-hinted-level = Solve it without hints for more stars.
verdict-hinted-challenge = With hints, the challenge does not count.
verdict-given-up = It still counts as a miss.
verdict-streak =
    { $count ->
        [one] Your streak is { $count } day.
       *[other] Your streak is { $count } days.
    }
verdict-second-try = Only your first try is timed.
verdict-best-yet = Your best time yet.
verdict-best = Your best is { $best }.

## Sharing

share-win = Share this win
as-result = The day’s result
as-result-detail = Your moves and streak, without the picture
as-film = A film
as-film-detail = Your moves, as a GIF
as-challenge = A challenge
as-challenge-detail = Can a friend do it in fewer moves?
as-challenge-hinted = Only for a win without hints
making-film = Making the film
making-challenge = Making the challenge
no-challenge-made = No challenge was made: { $cause }.
share-challenge = I solved this Halfstep puzzle, { $board }, in { $moves }. Can you beat that?
share-challenge-completed = This Halfstep puzzle, { $board }, can be solved in { $moves }. Can you beat that?
share-code =
    Try this Halfstep puzzle, { $board }.
    Code { $code }
share-how-to-open = To play it, copy this message, open Halfstep and choose { custom }, { code }, { paste }.
challenge = Challenge
figure-to-beat = To beat
# The game of whoever sent the challenge.
their-win = Their win

## The menu of a game

paused = Paused
paused-at = Paused at { $time }
resume = Resume
new-game = New game
new-game-detail = Another one like this
new-game-miss = This one then counts as a miss
skip-level = Skip this level
skip-level-detail = It stays open for later
previous-game = Previous game
copy-code = Copy the code
code-copied = The code is copied.
code-copied-photo = The code is copied, without your photo.
share-puzzle = Share the puzzle
share-puzzle-detail = Send its code to someone
unfinished-games = Unfinished games
unfinished-kept = At least the last { $count } are kept.

## The journey

main-level = Level { $number }
side-level = { $road } { $number }
locked-level = Locked { $number }
how-levels-open = Each level that you solve opens the three after it.
paper-road = The paper’s puzzles
paper-road-detail = Numbers, shades and arrows
side-roads = Side roads
side-roads-detail = More puzzles, always open
ending-of = Ending of { $chapter }
chapter-complete = Chapter complete
journeys-end = Journey’s end
next-chapter = Next: { $chapter }
album = Album
album-empty = Each picture that you solve hangs here.

## Daily puzzles

daily-puzzle = Daily puzzle
hidden-picture = A hidden picture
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
scrambling-moves = mixing moves
more-choices = More choices
more-choices-detail = Now { $rule }
glass = Glass and bolts
glass-detail = Tiles get sharp only in the glass
choice-hole = Hole
choice-swap = Swap
choice-whole = Whole
choice-half = Half
choice-quarter = Quarter
choice-free = Free
rule-gist =
    { $rule ->
        [whole] Lines move by whole tiles, with no blur
        [half] Lines can stop halfway, and blur
        [quarter] Lines stop at each quarter of a tile
        [free] Lines stop anywhere
        [hole] Tiles slide into one empty place
       *[swap] Two neighbours change places
    }
gist-blended =
    { $grade ->
        [easy] A few moves, each easy to spot
        [medium] More moves, each easy to spot
       *[hard] You must think two moves ahead
    }
gist-plain =
    { $grade ->
        [easy] Mixed a little
        [medium] Mixed more
       *[hard] Mixed a lot
    }
gist-glass = Won in { $least } or { $most } moves
gist-impossible = This board has no such puzzle
how-hard = How hard

## Codes

code = Code
enter-code = Enter a code
code-help = Every puzzle has a code. It is in the puzzle’s menu.
paste = Paste
erase = Erase
not-quite = Not quite: { $cause }.
nothing-pasted = Nothing was pasted: { $cause }.
no-puzzle-opened = No puzzle was opened: { $cause }.
lost-challenge = This link is damaged: { $cause }.
lost-challenge-advice = You can still play the puzzle, with no count to beat.

## Trials

trials = Trials
trials-detail = Fewest moves, blind and rush
choose-board = Choose a board
trial-fewest = Fewest moves
trial-fewest-detail = No clock. Can you match par?
trial-fewest-rules = There is no clock, and moves that you undo do not count. Try as often as you like. Your best is kept.
fewest-playing = Moves that you undo do not count.
figure-best = Your best
# How often the player matched par, and did better.
figure-matched = Matched
figure-beaten = Beaten
against-par = { $moves }, par { $count }
trial-blind = Blind
trial-blind-detail = Study the board, then solve it face down
trial-blind-rules = Study the board while the clock runs. At your first move the tiles turn face down. They turn up when you win.
blind-study = Plan now. Your first move hides the tiles.
blind-playing = The tiles turn up when you win.
hide-tiles = Turn them over
give-up = Give up
gave-up = That counts as a miss. You can still finish it.
blind-left = The game that you left counts as a miss.
given-up = Given up
trial-rush = Rush
trial-rush-detail = As many as you can in three minutes
trial-rush-rules = Solve as many as you can in three minutes. They get harder, and there are no hints. A skip costs { $seconds } seconds.
figure-solved = Solved
# The time that is left.
figure-left = Left
figure-rushes = Rushes
skip-puzzle = Skip −{ $seconds } s
end-rush = End the rush
end-rush-detail = Your score so far counts
rush-over = { $count } solved
rush-best = { $count } solved, your best yet!
latest-rushes = Latest rushes

## Records

figure-stars = Stars
figure-streak = Day streak
figure-best-time = Best time
figure-fewest = Fewest moves
figure-average = Average of { $count }
records-empty = Solve a puzzle, and you can watch it again here.
latest-win = Your latest win
daily-puzzles = Daily puzzles
custom-games = Custom games
scrambled-by = mixed with { moves }
best-time = best { $time }
chart-heading = Your latest times
export = Save as a table
export-detail = All your records, for a spreadsheet (CSV)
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
photos-full = You have { $count } photos: delete one to add another
delete-named = Delete { $name }
delete-photo = Delete this photo?
delete-photo-detail = Only the game’s copy is deleted. Its puzzles get another picture.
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
studio-shear = Tilt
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
timer-detail = Show the time in every game
grey-tiles = Grey tiles
grey-tiles-detail = No colour on numbers and shades
signs = Plus and minus
signs-detail = Show them on the tiles of Tone puzzles
sound = Sound
haptics = Vibration
click = Click into place
click-detail = If a line can stop anywhere, close is enough
arrows = Arrows
arrows-detail = Tap a tile, then move it without swiping
pitch = Guiding pitch
pitch-detail = A note rises as your line gets closer
settings-progress = Progress
more-settings = More settings
save-backup = Save a backup
save-backup-detail = One file, with your photos
restore-backup = Restore a backup
restore-backup-detail = It adds to what is here

## Saves and backups

making-backup = Making the backup
reading-backup = Reading the backup
no-backup-made = No backup was made: { $cause }.
backup-not-opened = Nothing was restored: { $cause }.
# $things is a list of counts, such as “3 stars, 1 photo”.
restored = The backup is restored. It added { $things }.
restored-nothing = The backup is restored. It had no new stars, records, games or photos.
not-saved = Progress is not being saved: { $cause }. You can keep playing.
save-newer = Your progress is from a newer Halfstep. It is safe, but this version keeps its own.
save-loaded =
    { $loaded ->
        [previous] The last good one is loaded
        [part] What could be read is loaded
       *[nothing] You start from the beginning
    }
save-unreadable = Your save could not be read: { $cause }. { save-loaded }.
save-damaged = Your save was damaged. { save-loaded }, and the damaged file is kept.

## How it works

about-lines-title = Lines
about-lines = A line is a row or a column. Slide one: what leaves one end comes back at the other. Stop between tiles, and the line is blurred. Slide it back, and it is sharp again.
about-glass-title = Glass and bolts
about-glass = On a board with glass, only the glass can stop between tiles. Other lines slide by whole tiles. A line with bolts never slides, but the lines that cross it can move its tiles.
about-families-title = Families
about-families = Tiles that were blurred together are a family, and have the same mark. Bring them all into the glass, then slide it until they are sharp. A family of five must be in the right order. A red “!” means that a tile is blurred twice, so undo that move.
about-par-title = Par
about-par = Par is the number of moves to aim for. Sliding the same line again straight away is still one move.
about-curve-title = The maths
about-curve = A smooth curve runs through a line’s numbers. Sliding moves the curve, and each tile shows how high the curve is there. The curve keeps its shape, so nothing is ever lost. Pictures work the same way, because colours are numbers too.
about-small-i-title = The small i
about-small-i = On a line of 2, 4 or 6 tiles, a blurred number needs a second part, written with an i. It goes away when the line is sharp.
about-keyboard-title = With a keyboard
about-keyboard = The arrow keys choose a tile. With Shift they slide it, and Space taps it. On hexagons and triangles, D changes where Up and Down go. U is Undo, Y Redo, R Restart, H Hint and M Menu. Tab and Enter work the buttons.
about-privacy-title = Privacy
about-privacy = Halfstep has no accounts, adverts or analytics, and sends nothing about you anywhere. Progress and photos stay on your device, or in its own system backup, unless you share or export them.
about-credits-title = Credits
about-credits = The generalized circular shift is Jeffrey Uhlmann’s, from his paper “Software Adaptation and Generalization of Physically-Constrained Games”. The typefaces are Manrope by Mikhail Sharanda and Noto Sans, under the SIL Open Font License. This is Halfstep { $version }.
licences = Licences
frame-times = Frame times
frame-times-detail = For testers: how long frames take
frame-times-figures = work { $work } ms, worst { $worst_work } · frame { $frame } ms, worst { $worst_frame }

## Causes. Each is a clause, to follow a colon.

cause-storage-full = the storage is full
cause-not-allowed = the system does not allow it
cause-no-file = there is no such file
cause-not-a-file = it is not a file
cause-empty = the file is empty
cause-damaged = the file is damaged
cause-cut-short = the file is damaged and cut short
cause-over-limit = it is over the limit of { $megabytes } MB
cause-over-gigabyte = the file is over the limit of 1 GB
cause-over-megapixels = it is over the limit of { $limit } megapixels
cause-not-a-picture = it is not a JPEG, PNG or WebP picture
cause-other-format = the game cannot open { $format }; use JPEG, PNG or WebP
cause-rare-format = this is an unusual kind of { $format }; save it again as an ordinary one
cause-few-pixels = the picture is too small for so many tiles
cause-photo-lost = its photo is no longer stored
cause-too-plain = this picture is too plain, so its tiles all look alike
cause-code-character = a code never holds { $character }
cause-code-length = a code has { $least } to { $most } letters and digits, not { $length }
cause-code-mistyped = the code has a typing mistake somewhere
cause-code-newer = this code needs a newer version of the game
cause-code-no-puzzle = no puzzle has this code
cause-code-absent = there is no puzzle code in the text; one looks like 07QF-01K0-05BA
cause-challenge-long = the challenge’s moves are over the limit of { $limit } characters
cause-challenge-garbled = the challenge’s moves are damaged or cut short
cause-challenge-illegal = the challenge’s move { $number } cannot be made on its puzzle
cause-challenge-unsolved = the challenge’s moves do not solve its puzzle
cause-grade-small = the board is too small for that difficulty
cause-grade-none = this board and its rules have no puzzle of that difficulty
cause-backup-other = it is not a Halfstep backup
cause-backup-newer = it is from a newer Halfstep; update the game first
cause-backup-impossible = it is damaged, and holds progress that is not possible
cause-backup-photo = a photo in it is damaged
cause-backup-zipped = it is zipped; unzip it first
cause-backup-no-room = with it the save would be over the limit of { $megabytes } MB
