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
const BARK: Colour = rgb(0x9c603c);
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
    c.place(at((0, 12)), flamingo);
    c.place(at((140, 500)).scale(1.2), chick);
}

fn lagoon(c: &mut Canvas) {
    c.wash(0, 390, &SKY);
    halo(c, (84, 96), &[140, 104, 76], CREAM.alpha(0.24));
    c.fill(circle((84, 96), 54), down(40, 150, &[GOLD.lit(0.6), GOLD]));
    cloud(c, at((270, 48)).scale(0.75), WHITE, BLUSH);
    cloud(c, at((30, 252)).scale(0.8), WHITE, BLUSH.mix(PINK, 0.3));
    let flier = path("M-32 2 q2-6 7-3 L-8-1 Q-10-16 10-22 L4-2 32 3 8 4 14 18 Q-2 16-7 4 L-25 2Z");
    for (x, y) in [(376, 160), (416, 206), (496, 240)] {
        c.fill(flier.moved(at((x, y))), ROSE.lit(0.2));
    }
    c.fill(
        path("M0 390 V340 Q30 304 64 338 Q100 330 130 364 Q170 368 200 390Z"),
        down(320, 390, &[LEAF, PALM]),
    );
    c.wash(386, 600, &LAGOON);
    ripples(c, 16, (0, 394), (520, 500), CREAM.alpha(0.8));
    for (x, y) in [(8, 420), (46, 450), (76, 530)] {
        c.fill(curve([(14, 620), (12 + x / 3, y / 2 + 280), (x, y)]).swell(15), PALM.shaded(0.3));
    }
    grass(c, &curve([(0, 606), (70, 602), (130, 610)]), 12, 64, LEAF);
}

fn shore(c: &mut Canvas) {
    let sand = path("M600 410 C520 414 470 440 500 470 C530 500 450 540 490 600 H600Z");
    c.stroke(&sand, 14, CREAM.alpha(0.7));
    c.fill(sand, down(410, 600, &[GOLD.lit(0.7), GOLD.mix(PINK, 0.25)]));
    let trunk = curve([(566, 462), (574, 260), (536, 64)]);
    c.fill(trunk.taper(36, 18), BARK);
    c.fill(oval((566, 462), 18, 7), BARK);
    for t in steps(0.04, 0.92, 14) {
        c.stroke(line(trunk.beside(t, -9.0), trunk.beside(t + 0.015, 9.0)), 3, GOLD.shaded(0.2));
    }
    for (x, y, green) in
        [(390, 50, PALM), (470, -20, LEAF), (630, 20, PALM), (620, 170, PALM), (456, 160, LEAF)]
    {
        c.fill(frond(&curve([(536, 60), (268 + x / 2, y / 2 + 6), (x, y)]), 12, 46), green);
    }
    c.fill(circle((526, 76), 12) + circle((548, 80), 12), BARK.shaded(0.4));
    sprig(c, &curve([(610, 610), (580, 550), (574, 530)]), 5, 50, &[PALM, LEAF]);
    blossom(c, (552, 562), 30, ROSE, GOLD);
}

fn flamingo(c: &mut Canvas) {
    c.stroke(path("M384 400 L446 462 L322 478 l-12 20"), 8, ROSE.shaded(0.15));
    c.fill(circle((446, 462), 8) + path("M322 474 l-26 22 10 2 4 12 8-6Z"), ROSE.shaded(0.15));
    c.stroke(path("M346 400 L350 486 L346 542"), 9, ROSE);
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
    let plume = path("M0-12 C40-24 84-12 112 10 C76 22 30 22 0 12Z");
    let feathers = [(352, 6, 1.3), (290, 27, 1.5), (332, 11, 1.45), (312, 18, 1.5)];
    for (x, reach, tip) in [(346, 1.0, ROSE), (324, 0.76, BLUSH)] {
        for (y, turn, length) in feathers {
            let feather = plume.moved(at((x, y)).turn(turn).stretch(length * reach, 1));
            c.fill(feather.moved(at((0, 3))), across(x, 420, &[PINK.alpha(0.0), ROSE.shaded(0.2)]));
            c.fill(feather, across(340, 470, &[PINK, tip.lit(0.15)]));
        }
    }
    let shoulder = path(
        "M292 318 C296 276 356 268 402 300 Q386 304 376 302 Q394 316 398 332 Q380 332 368 326 Q378 342 378 358 C340 370 290 356 292 318Z",
    );
    c.fill(shoulder, across(290, 400, &[PINK.lit(0.3), BLUSH.lit(0.4)]));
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
    c.fill(down_coat, down(-60, 30, &[WHITE, BLUSH]));
    c.fill(leaf((18, 2), (-30, -2), 20), PINK.lit(0.4));
    c.fill(path("M40-52 Q58-52 58-34 Q50-42 40-41Z"), INK);
    eye(c, (28, -49), 4);
}
