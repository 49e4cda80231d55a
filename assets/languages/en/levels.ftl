### The journey. In English it repeats `assets/journey.json`, and a test keeps the two alike.
### A level’s title must be short: it stands under a small picture.

chapter-balloons = Blurred and Sharp
ending-balloons = From here on, the goal is hidden until you win.
level-balloons = Balloons
lesson-balloons = Slide the blurred row until it is sharp.
level-steam-train = Steam Train
lesson-steam-train = Columns slide too.
level-autumn-fox = Autumn Fox
lesson-autumn-fox = Two lines are blurred. Which is on top?
lesson-into-the-glass = Bring the blurred tiles into the glass.

chapter-break-and-mend = Break and Mend
ending-break-and-mend = What you break, you can put back.

chapter-make-room = Bolts
ending-make-room = One free line can carry every tile.
lesson-make-room = Lines with bolts never slide.

chapter-two-families = Two Families
ending-two-families = Sharpen one family, and the other has room.
lesson-two-families = Tiles with the same mark are a family.

chapter-seven-cells = Hexagons
ending-seven-cells = More ways to slide, and more ways to win.
lesson-seven-cells = Hexagons slide three ways.

chapter-five-in-a-row = Five in a Row
ending-five-in-a-row = Three can be in any order. Five cannot.
lesson-five-in-a-row = A family of five must keep its order.

chapter-turning-over = Triangles
ending-turning-over = Upside down? One more slide turns it over.
lesson-turning-over = Triangles turn over as they slide.

chapter-a-quarter = Smaller Slides
ending-a-quarter = You found all forty. A new puzzle waits each day.
lesson-a-quarter = This glass stops every quarter of a tile.
lesson-no-stops = This glass stops anywhere.

chapter-the-impossible = Numbers
level-the-impossible = The Impossible
lesson-the-impossible = Swap 8 and 9: slide half a tile.
level-in-between = In Between
lesson-in-between = Blurred numbers have decimals.
level-wide-open = Wide Open
level-half-and-half = Half and Half
lesson-half-and-half = Sliding half a tile can swap two numbers.
level-stray = Stray

chapter-sundown = Shades
level-sundown = Sundown
level-the-plus = The Plus
lesson-the-plus = Tiles that look alike can trade places.
level-the-cross = The Cross
level-morning-fog = Morning Fog
level-beeswax = Beeswax

chapter-even-out = Light and Dark
level-even-out = Even Out
lesson-even-out = Make every tile the same grey.
level-plus-and-minus = Plus and Minus
lesson-plus-and-minus = Plus and minus look the same grey.
level-ripples = Ripples
level-odd-tile-out = Crosscurrent
level-let-go = Let Go
lesson-let-go = This line stops anywhere.

chapter-colour-wheel = Turning Arrows
level-colour-wheel = Colour Wheel
lesson-colour-wheel = Point every arrow away from the centre.
level-spokes = Spokes
level-pinwheel = Pinwheel
level-weathervane = Weathervane
level-sundial = Sundial

chapter-koi = More Pictures
level-koi = Koi
level-savanna = Savanna
level-lighthouse = Lighthouse
level-desert = Desert
level-honeybee = Honeybee
level-night-owl = Night Owl
level-galleon = Galleon
level-chameleon = Chameleon
level-library-cat = Library Cat
level-winter-tree = Winter Tree
level-ringed-planet = Ringed Planet
level-safe-harbour = Safe Harbour
level-coral-reef = Coral Reef
level-northern-lights = Northern Lights
level-sunflowers = Sunflowers
level-funfair = Funfair
level-castle = Castle
level-penguins = Penguins

chapter-untangle = The Long Way
level-untangle = Untangle
level-honeycomb = Honeycomb
level-pyramid = Pyramid
level-twenty-five = Twenty-Five
level-second-part = Second Part
lesson-second-part = With four tiles, blurred numbers gain an i.
level-sail = Sail
level-still-cells = Still Cells
level-four-by-four = Four by Four
level-embers = Embers
level-lanterns = Lanterns

chapter-there-and-back = Aside and Back
level-there-and-back = There and Back
lesson-there-and-back = Move a line aside, then put it back.
level-sidestep = Sidestep
level-crows-nest = Crow’s Nest
level-peacock = Peacock
level-side-door = Side Door
level-tight-corner = Tight Corner
level-owls-riddle = Owl’s Riddle

chapter-double-exposure = Deep Water
level-double-exposure = Double Exposure
lesson-double-exposure = Make each line sharp first. Then sort.
level-clear-then-count = Clear, Then Count
level-big-wheel = Big Wheel
level-odd-one = The Odd One
lesson-odd-one = Sort first. Sliding half a tile swaps two.
level-odd-column = Odd Column
level-odd-corner = Odd Corner
level-party-cake = Party Cake

chapter-hairline = Stop Anywhere
level-hairline = Hairline
lesson-hairline = Drag away from the line to slide slowly.
level-toucan = Toucan
level-afterglow = Afterglow
level-daybreak = Daybreak
level-summit = The Summit

chapter-one-tap = The Hole
level-one-tap = One Tap
lesson-one-tap = Tap the 8.
level-all-together = All Together
lesson-all-together = One tap can move several tiles.
level-harbour = Harbour
level-round-the-corner = Round the Corner
level-tight-squeeze = Tight Squeeze
level-fifteen = Fifteen

chapter-trading-places = Swaps
level-trading-places = Trading Places
lesson-trading-places = Slide a tile onto its neighbour.
level-musical-chairs = Musical Chairs
level-patchwork = Patchwork

chapter-off-the-edge = Round and Round
level-off-the-edge = Off the Edge
lesson-off-the-edge = What leaves one side returns on the other.
level-up-and-over = Up and Over
level-crossroads = Crossroads
level-long-way-round = Long Way Round
level-koi-pond = Koi Pond
level-sixteen = Sixteen
level-planets = Planets
level-carousel = Carousel

chapter-greyscale = Rough Ground
level-greyscale = Greyscale
level-whole-and-half = Whole and Half
level-sleight-of-hand = Sleight of Hand
level-big-plus = Big Plus
level-dusk = Dusk
level-saltire = Saltire
level-compass = Compass
level-marks-the-spot = Marks the Spot
level-aurora = Aurora
level-still-life = Still Life
level-ribbon = Ribbon
level-rose-window = Rose Window
level-prism = Prism
level-imaginary = Imaginary
level-kaleidoscope = Kaleidoscope

chapter-two-ripples = Troubled Waters
level-two-ripples = Two Ripples
level-quarter-tone = Quarter Tone
level-still-water = Still Water
level-many-roads = Many Roads
level-low-tide = Low Tide
level-undertow = Undertow
level-overtones = Overtones
level-dead-calm = Dead Calm

chapter-fine-tuning = Open Country
level-fine-tuning = Fine Tuning
level-by-ear = By Ear
level-watermark = Watermark
level-decimals = Decimals
level-whisper = Whisper
level-stained-glass = Stained Glass
level-mount-fuji = Mount Fuji

picture-0 = Harbour
picture-1 = Koi Pond
picture-2 = Balloons
picture-3 = Autumn Fox
picture-4 = Lighthouse
picture-5 = Planets
picture-6 = Coral Reef
picture-7 = Desert
picture-8 = Aurora
picture-9 = Still Life
picture-10 = Toucan
picture-11 = Mount Fuji
picture-12 = Steam Train
picture-13 = Savanna
picture-14 = Library Cat
picture-15 = Funfair
picture-16 = Night Owl
picture-17 = Honeybee
picture-18 = Chameleon
picture-19 = Penguins
picture-20 = Galleon
picture-21 = Winter Tree
picture-22 = Castle
picture-23 = Party Cake
picture-24 = Whale
picture-25 = Rocket
picture-26 = Panda
picture-27 = Windmill
picture-28 = Frog
picture-29 = Teapot
picture-30 = Flamingo
picture-31 = Robot
picture-32 = Tiger
picture-33 = Octopus
picture-34 = Snowman
picture-35 = Camper Van
picture-36 = Peacock
picture-37 = Toadstool
picture-38 = Astronaut
picture-39 = Dragon
