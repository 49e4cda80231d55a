//! A flamingo stands on one leg in a lagoon.

use super::painter::*;

const SKY: [Colour; 3] = [rgb(0x38b4bc), rgb(0xa8e8d0), rgb(0xfff4b8)];
const LAGOON: [Colour; 3] = [rgb(0x8ce4d4), rgb(0x1cacb4), rgb(0x0c587c)];
const BLUSH: Colour = rgb(0xffc8c8);
const PINK: Colour = rgb(0xff7c9c);
const ROSE: Colour = rgb(0xe03868);
const INK: Colour = rgb(0x281c38);
const CREAM: Colour = rgb(0xfffae4);
const GOLD: Colour = rgb(0xffcc48);
const PALM: Colour = rgb(0x0c6058);
const LEAF: Colour = rgb(0x48ac58);

pub fn paint(c: &mut Canvas) {
    lagoon(c);
    shore(c);
    for (wide, high) in [(34, 7), (72, 16), (116, 28)] {
        c.stroke(oval((346, 556), wide, high), 2.5, CREAM.alpha(0.7));
    }
    for (y, reach) in [(564, 20), (576, 34), (590, 50)] {
        c.fill(leaf((346 - reach, y), (346 + reach, y), 7), PINK);
    }
    flamingo(c);
    c.place(at((150, 500)), chick);
}

fn lagoon(c: &mut Canvas) {
    c.wash(0, 390, &SKY);
    halo(c, (84, 96), &[140, 104, 76], CREAM.alpha(0.24));
    c.fill(circle((84, 96), 54), down(40, 150, &[GOLD.lit(0.6), GOLD]));
    cloud(c, at((270, 48)).scale(0.75), WHITE, BLUSH);
    cloud(c, at((30, 252)).scale(0.8), WHITE, BLUSH.mix(PINK, 0.3));
    let flier = path("M-28 1 L-6-1 Q-8-14 4-22 L6-1 30 2 6 4 Q-2 7-8 3Z");
    for (x, y) in [(384, 170), (428, 196), (376, 216)] {
        c.fill(flier.moved(at((x, y))), ROSE.lit(0.2));
    }
    c.fill(
        path("M0 390 V340 Q30 304 64 338 Q100 330 130 364 Q170 368 200 390Z"),
        LAGOON[2].mix(PINK, 0.35).lit(0.15),
    );
    c.wash(386, 600, &LAGOON);
    ripples(c, 16, (0, 394), (520, 500), CREAM.alpha(0.8));
    grass(c, &curve([(0, 600), (40, 596), (90, 604)]), 12, 110, PALM.shaded(0.3));
    grass(c, &curve([(0, 606), (70, 602), (130, 610)]), 12, 64, LEAF);
}

fn shore(c: &mut Canvas) {
    let sand = path("M600 410 C520 414 470 440 500 470 C530 500 450 540 490 600 H600Z");
    c.stroke(&sand, 14, CREAM.alpha(0.7));
    c.fill(sand, down(410, 600, &[GOLD.lit(0.7), GOLD.mix(PINK, 0.25)]));
    let trunk = curve([(566, 462), (574, 260), (536, 64)]);
    c.fill(trunk.taper(36, 18), GOLD.mix(INK, 0.55));
    for t in steps(0.04, 0.92, 14) {
        c.stroke(line(trunk.beside(t, -9.0), trunk.beside(t + 0.015, 9.0)), 3, GOLD.shaded(0.2));
    }
    for (x, y, green) in
        [(390, 50, PALM), (470, -20, LEAF), (630, 20, PALM), (620, 170, PALM), (456, 160, LEAF)]
    {
        c.fill(frond(&curve([(536, 60), (268 + x / 2, y / 2 + 6), (x, y)]), 12, 46), green);
    }
    c.fill(circle((526, 76), 12) + circle((548, 80), 12), GOLD.mix(INK, 0.7));
    sprig(c, &curve([(610, 610), (580, 550), (570, 500)]), 5, 56, &[PALM, LEAF]);
    blossom(c, (552, 562), 30, ROSE, GOLD);
}

fn flamingo(c: &mut Canvas) {
    c.stroke(path("M384 400 L446 462 L322 478 l-12 20"), 8, ROSE.shaded(0.15));
    c.fill(circle((446, 462), 8) + path("M322 474 l-26 22 10 2 4 12 8-6Z"), ROSE.shaded(0.15));
    c.stroke(path("M346 400 L350 486 L346 554"), 9, ROSE);
    c.fill(oval((350, 488), 8, 11) + leaf((342, 380), (348, 450), 34), ROSE.mix(PINK, 0.4));
    c.fill(path("M470 330 L540 388 504 380 520 404 450 372Z"), INK);
    let body = path(
        "M150 214 C136 150 172 84 240 84 C310 84 334 150 306 212 C292 244 266 276 268 300
         C290 270 330 256 372 258 C440 262 490 316 520 372 C470 366 440 414 350 414
         C270 414 220 372 220 312 C220 264 256 226 272 188 C286 150 272 120 240 120
         C208 120 194 146 200 168 C232 184 232 240 194 252 C170 256 154 240 150 214Z",
    );
    c.fill(body, down(84, 420, &[PINK, PINK.lit(0.12), PINK, ROSE.mix(PINK, 0.3)]));
    c.fill(curve([(170, 146), (208, 102), (270, 100)]).swell(8), BLUSH.alpha(0.8));
    c.fill(curve([(256, 250), (236, 310), (258, 366)]).swell(10), BLUSH.alpha(0.6));
    for (x, length, colour) in [(392, 116, ROSE), (346, 104, PINK.lit(0.25)), (302, 90, BLUSH)] {
        for (shift, y, droop) in [(-6, 344, 26), (8, 286, 44), (-6, 324, 34), (-2, 304, 40)] {
            let feather =
                leaf((x + shift, y), (x + shift + length, y + droop * (x - 260) / 110), 32);
            c.fill(feather.moved(at((0, 3))), ROSE.shaded(0.1).alpha(0.6));
            c.fill(feather, colour);
        }
    }
    let bill = path(
        "M153 218 Q170 214 184 250 Q166 262 160 276 Q156 296 164 316 C132 306 118 274 126 254 Q134 236 153 218Z",
    );
    c.decorate(bill, CREAM, |c| {
        c.fill(path("M110 264 L170 280 V330 H110Z"), INK);
        c.stroke(path("M174 238 Q148 248 142 274"), 2, ROSE.shaded(0.3));
    });
    c.fill(oval((203, 230), 11, 8), ROSE.alpha(0.45));
    c.fill(circle((184, 208), 13), CREAM);
    eye(c, (183, 208), 9);
}

fn chick(c: &mut Canvas) {
    c.stroke(oval((2, 22), 58, 11), 2.5, CREAM.alpha(0.7));
    let down_coat = path(
        "M-48-14 Q-20-6 0-16 Q12-20 10-34 C-2-62 40-72 42-46 Q42-36 32-30 C50 10 26 26 0 26 Q-40 26-48-14Z",
    );
    c.fill(down_coat, down(-60, 30, &[CREAM, BLUSH]));
    c.fill(leaf((18, 2), (-30, -2), 20), PINK.lit(0.4));
    c.fill(path("M40-52 Q58-52 58-34 Q50-42 40-41Z"), INK);
    eye(c, (28, -49), 4);
}
