//! A camper van by the sea, with a surfboard on top and a dog at the window.

use super::painter::*;

const SKY: [Colour; 3] = [rgb(0x2c94e0), rgb(0x84d0f0), rgb(0xf0f8e0)];
const SEA: [Colour; 2] = [rgb(0x1468b4), rgb(0x34d4c8)];
const SAND: Colour = rgb(0xfce0a0);
const BODY: Colour = rgb(0xf4642c);
const CREAM: Colour = rgb(0xfff8e8);
const GLASS: Colour = rgb(0x245474);
const TYRE: Colour = rgb(0x302840);
const CHROME: Colour = rgb(0xb4c4d4);
const CORAL: Colour = rgb(0xe83c60);
const SUN: Colour = rgb(0xffd43c);
const TAN: Colour = rgb(0xd09450);
const PALM: [Colour; 2] = [rgb(0x146c54), rgb(0x48a84c)];

pub fn paint(c: &mut Canvas) {
    shore(c);
    palm(c);
    c.fill(oval((304, 494), 250, 18), TAN.shaded(0.3).alpha(0.6));
    luggage(c);
    van(c);
    c.place(at((338, 284)).turn(8).scale(1.25), dog);
    beach_things(c);
}

fn shore(c: &mut Canvas) {
    c.wash(0, 300, &SKY);
    halo(c, (516, 78), &[104, 78], CREAM.alpha(0.25));
    c.fill(star((516, 78), 14, 48, 64), SUN.lit(0.5));
    c.fill(circle((516, 78), 42), SUN);
    cloud(c, at((340, 84)).scale(0.85), WHITE, SKY[1].lit(0.5));
    cumulus(c, at((560, 272)).scale(0.8), WHITE, SKY[1]);
    gull(c, at((540, 170)), GLASS);
    c.wash(270, 470, &SEA);
    ripples(c, 40, (0, 280), (600, 440), WHITE.alpha(0.7));
    c.fill(path("M570 246 V298 H542Z M575 258 L594 298 H575Z"), CREAM);
    c.fill(path("M544 302 H594 l-9 11 H552Z"), BODY);
    let tide = curve([(0, 396), (200, 410), (480, 440), (600, 428)]);
    c.stroke(tide.line(), 18, WHITE);
    c.fill(tide.ground(), down(400, 600, &[SAND.lit(0.3), SAND, SAND.mix(TAN, 0.5)]));
}

fn palm(c: &mut Canvas) {
    let trunk = curve([(24, 490), (30, 280), (84, 84)]);
    c.fill(trunk.taper(36, 18), TAN.shaded(0.3));
    for t in steps(0.04, 0.94, 15) {
        c.fill(leaf(trunk.beside(t, -14.0), trunk.beside(t + 0.015, 14.0), 5), TAN);
    }
    let fronds = [
        (20, 30, -40, 40),
        (140, 20, 210, 16),
        (30, 100, -6, 170),
        (84, 20, 50, -30),
        (160, 64, 230, 104),
        (130, 104, 150, 160),
    ];
    for (index, (x, y, tip_x, tip_y)) in fronds.into_iter().enumerate() {
        c.fill(frond(&curve([(84, 84), (x, y), (tip_x, tip_y)]), 14, 36), PALM[index / 3]);
    }
    c.fill(circle((74, 96), 12) + circle((96, 100), 12), TAN.shaded(0.55));
    grass(c, &curve([(0, 500), (30, 496), (66, 500)]), 16, 64, PALM[1]);
}

fn luggage(c: &mut Canvas) {
    c.stroke(path("M150 214 v-18 M270 210 v-14 M400 212 v-16 M132 194 H420"), 6, TYRE);
    let board = path("M130 180 C220 150 400 146 490 166 C420 196 220 196 130 188Z");
    c.fill(path("M156 176 Q152 150 138 138 Q176 144 190 170Z"), TYRE);
    c.decorate(board, SUN, |c| {
        c.stroke(path("M130 184 Q320 168 490 166"), 8, CORAL);
        c.stroke(path("M226 150 v50 M384 146 v50"), 7, GLASS);
    });
}

fn van(c: &mut Canvas) {
    let shell = path(
        "M76 446 C62 360 66 290 84 246 Q98 208 160 206 H430 C486 206 500 232 516 312
         C540 346 542 400 532 446Z",
    );
    c.decorate(shell, down(206, 330, &[WHITE, CREAM, CREAM.mix(TAN, 0.25)]), |c| {
        let paint = path("M50 332 H470 Q516 340 540 420 V460 H50Z");
        c.fill(&paint, down(330, 450, &[BODY.lit(0.15), BODY, BODY.shaded(0.2)]));
        c.stroke(paint, 6, WHITE);
        c.stroke(
            path("M286 228 V436 H394 V228 M92 362 h36 M92 374 h36 M92 386 h36"),
            2.6,
            BODY.shaded(0.5).alpha(0.6),
        );
        c.fill(circle((166, 450), 58) + circle((436, 450), 58), BODY.shaded(0.7));
    });
    let windows = path(
        "M116 242 H180 V310 H96 Q98 242 116 242Z M198 242 H274 V310 H198Z M298 242 H382 V310 H298Z
         M406 242 H464 Q484 250 496 310 H406Z",
    );
    c.stroke(&windows, 9, CHROME);
    c.decorate(windows, down(240, 310, &[GLASS, SEA[1].mix(GLASS, 0.4)]), |c| {
        c.stroke(path("M446 236 l-30 80 M150 236 l-30 80"), 12, WHITE.alpha(0.25));
        c.fill(
            path("M198 242 h34 q-4 30-26 42 l6 26 h-14Z M274 242 h-34 q4 30 26 42 l-6 26 h14Z"),
            SUN,
        );
        c.stroke(path("M456 284 l22 8 M468 290 l10 22"), 5, CREAM);
    });
    c.stroke(path("M64 440 H102 M500 440 H546 M404 352 h20"), 13, CREAM);
    c.fill(oval((532, 372), 13, 21), CHROME);
    c.fill(oval((536, 372), 9, 17), SUN);
    c.fill(rect(64, 396, 10, 22), CORAL.shaded(0.2));
    daisy(c, (246, 380), 30, CREAM, SUN);
    daisy(c, (336, 398), 20, SUN, CREAM);
    c.stroke(path("M500 300 l22-6 v-12"), 4, TYRE);
    c.fill(oval((522, 276), 6, 11), TYRE);
    for x in [166, 436] {
        for (radius, colour) in [(48, TYRE), (32, CREAM), (23, BODY), (17, CHROME)] {
            c.fill(circle((x, 452), radius), colour);
        }
        c.fill(circle((x + 5, 446), 5), WHITE);
    }
}

fn dog(c: &mut Canvas) {
    c.fill(rect(-24, 0, 48, 26), TAN.shaded(0.2));
    c.fill(oval((0, -6), 33, 32), TAN.lit(0.2));
    c.mirrored(|c| {
        c.fill(path("M16-36 C46-42 58-4 46 14 C30 14 30-14 16-36Z"), TAN.shaded(0.5));
        c.fill(path("M-1-36 H4 Q4-8 18 2 C28 24 6 28-1 26Z"), CREAM);
        c.fill(oval((28, 32), 12, 10), TAN.lit(0.2));
        eye(c, (15, -12), 5);
    });
    c.stroke(path("M0 20 v10"), 11, CORAL.lit(0.2));
    c.stroke(path("M-13 13 Q-5 21 0 11 Q5 21 13 13"), 2.2, TYRE);
    c.fill(oval((0, 5), 8, 6), TYRE);
}

fn beach_things(c: &mut Canvas) {
    let towel = path("M60 536 L220 526 250 580 36 594Z");
    c.decorate(towel, CREAM, |c| {
        for x in steps(70, 210, 5) {
            c.stroke(line((x, 520.0), (x * 1.4 - 56.0, 600.0)), 18, SEA[0].mix(SEA[1], x / 220.0));
        }
    });
    c.place(at((350, 562)), |c| {
        c.mirrored(|c| {
            let limbs = path("M16 0 q18-2 24 12 M14 6 q14 2 16 14 M18-4 q16-6 16-18 M8-10 v-12");
            c.stroke(limbs, 4, CORAL.shaded(0.2));
            c.fill(
                oval((0, 0), 25, 15)
                    + path("M34-18 C54-24 46-42 40-42 L35-30 28-41 C18-34 22-20 34-18Z"),
                CORAL,
            );
            c.fill(circle((8, -22), 6.5), WHITE);
            eye(c, (8, -22), 3.6);
            c.stroke(path("M0 4 q6 0 8-5"), 2, TYRE);
        });
    });
    c.fill(oval((504, 586), 46, 8), TAN.shaded(0.2));
    c.decorate(circle((514, 548), 40), CREAM, |c| {
        c.fill(path("M526 526 Q480 520 466 560 V500Z M526 526 Q560 546 544 590 L570 520Z"), SEA[0]);
        c.fill(path("M526 526 Q486 546 484 590 H520 Q534 560 526 526Z"), BODY);
    });
}
