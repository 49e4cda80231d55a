//! A whale and her calf pass under a small boat at sunset.

use super::painter::*;

const SKY: [Colour; 3] = [rgb(0xf08c84), rgb(0xffc08c), rgb(0xffecb4)];
const SEA: [Colour; 4] = [rgb(0x6ce0cc), rgb(0x24acbc), rgb(0x14709c), rgb(0x10346c)];
const BACK: Colour = rgb(0x3c5cb0);
const NAVY: Colour = rgb(0x182458);
const CREAM: Colour = rgb(0xfff6e0);
const RED: Colour = rgb(0xe03c3c);
const GOLD: Colour = rgb(0xffc838);
const CORAL: Colour = rgb(0xfc7c84);
const KELP: [Colour; 3] = [rgb(0x188c68), rgb(0x40b470), rgb(0x90d474)];

pub fn paint(c: &mut Canvas) {
    sky(c);
    c.place(at((276, 146)).turn(-4), boat);
    sea(c);
    seabed(c);
    whale(c, at((0, 0)), BACK);
    whale(c, at((84, 404)).turn(10).scale(0.3), rgb(0x78b4fc));
    for (x, y, radius) in [(150, 212, 7), (136, 194, 5), (152, 178, 9), (44, 250, 6), (30, 226, 9)]
    {
        c.fill(circle((x, y), radius), WHITE.alpha(0.3));
        c.stroke(circle((x, y), radius), 1.8, WHITE);
    }
    let fish = path("M-15 0 Q-2-13 11-2 L20-8 Q17 0 20 8 L11 2 Q-2 13-15 0Z");
    for (x, y) in [(552, 366), (524, 400), (572, 404), (488, 440), (540, 436)] {
        c.fill(fish.moved(at((x, y)).turn(-18)), GOLD);
        c.fill(circle((x - 8, y + 1), 1.8), NAVY);
    }
}

fn sky(c: &mut Canvas) {
    c.wash(0, 164, &SKY);
    c.fill(rect(0, 0, 600, 164), across(0, 420, &[rgb(0x7860d0).alpha(0.6), SKY[0].alpha(0.0)]));
    halo(c, (492, 98), &[116, 82], CREAM.alpha(0.28));
    c.fill(circle((492, 98), 50), down(52, 156, &[GOLD, CORAL.mix(GOLD, 0.3)]));
    cloud(c, at((130, 62)).scale(0.9), CREAM, SKY[1]);
    wisps(c, at((570, 44)).scale(0.8), CORAL.shaded(0.15));
    c.fill(path("M0 84 Q34 74 56 106 Q84 104 98 130 Q130 134 150 164 H0Z"), BACK.mix(SKY[0], 0.3));
    c.fill(path("M0 124 Q40 116 84 164 H0Z"), BACK.shaded(0.2));
    for (x, y, size) in [(366, 46, 1.1), (414, 26, 0.8), (176, 112, 0.7)] {
        gull(c, at((x, y)).scale(size), NAVY);
    }
}

fn boat(c: &mut Canvas) {
    c.stroke(path("M0 0 V-126"), 4, NAVY);
    let parts = [
        ("M-5-114 Q-52-76-66-24 Q-34-32-5-22Z", CREAM),
        ("M5-116 Q54-84 66-42 Q34-48 5-40Z", RED),
        ("M1-130 l30 5-30 9Z", GOLD),
        ("M29-6 q0-14 11-14 t11 14Z", BACK),
        ("M33-25 a7 7 0 0 0 14 0Z", CREAM),
        ("M28-24 q12-18 24 0Z", NAVY),
        ("M-80-20 Q0-2 72-12 Q66 22 40 26 H-36 Q-66 20-80-20Z", NAVY),
        ("M-80-20 Q0-2 72-12 l-1 7 Q0 5-77-12Z", CREAM),
    ];
    for (outline, colour) in parts {
        c.fill(path(outline), colour);
    }
}

fn sea(c: &mut Canvas) {
    c.wash(160, 600, &SEA);
    let crest = path("M0 162 q22 0 32-12 q10 12 35 12");
    for x in (-10..600).step_by(67) {
        c.fill(path("M0 162 q22 0 32-12 q10 12 35 12 v2 H0Z").moved(at((x, 0))), SEA[0]);
        c.stroke(crest.moved(at((x, 0))), 4, WHITE);
    }
    c.fill(path("M222 165 H330 q-14 17-34 17 H252 q-18 0-30-17Z"), NAVY.alpha(0.45));
    let beams =
        path("M380 164 h40 L250 600 H150Z M460 164 h36 L420 600 H330Z M540 164 h40 V600 H500Z");
    c.fill(beams, down(164, 580, &[CREAM.alpha(0.4), CREAM.alpha(0.0)]));
}

fn seabed(c: &mut Canvas) {
    c.fill(curve([(0, 520), (200, 574), (420, 548), (600, 480)]).ground(), NAVY);
    let coral = path(
        "M0 0 V-44 l-12-22 M0-40 l16-22 v-16 M0-14 Q-34-22-34-56 M-26-28 l-22-6
         M0-12 Q36-18 40-52 M28-22 l22-4",
    );
    c.stroke(coral.moved(at((548, 566)).scale(1.1)), 11, CORAL);
    c.stroke(coral.moved(at((446, 578)).scale(0.6)), 7, SKY[1]);
    let sand = curve([(0, 590), (160, 574), (340, 560), (480, 578), (600, 564)]);
    c.fill(sand.ground(), across(0, 600, &[SEA[2], SKY[2].mix(GOLD, 0.25), SKY[1]]));
    for (x, top) in [(14, 372), (48, 500)] {
        sprig(c, &curve([(x, 610), (x + 12, top / 2 + 300), (x, top)]), 9, 40, &KELP);
    }
    c.stroke(star((346, 574), 5, 6, 17), 7, RED);
}

fn whale(c: &mut Canvas, place: Place, back: Colour) {
    let body = path(
        "M48 322 C46 250 130 220 220 226 C320 232 380 302 440 306 C474 308 494 290 498 260
         C470 252 434 240 424 194 C456 208 494 196 512 226 C530 198 566 208 592 186
         C590 232 552 248 526 262 C530 340 480 414 380 450 C260 492 56 462 48 322Z",
    );
    let belly = path("M40 330 C90 376 160 392 200 354 C220 410 400 430 526 310 V520 H40Z");
    let pleats =
        path("M56 372 Q150 424 260 412 M72 396 Q190 452 400 416 M104 426 Q220 466 380 440");
    c.place(place, |c| {
        c.fill(path("M330 262 Q356 244 386 248 Q376 270 392 296Z"), back.shaded(0.15));
        c.decorate(body, down(210, 420, &[back.lit(0.12), back.shaded(0.45)]), |c| {
            c.fill(belly, down(350, 480, &[CREAM, CREAM.mix(SEA[1], 0.45)]));
            c.stroke(pleats, 3, SEA[2].alpha(0.5));
            c.fill(curve([(76, 284), (160, 242), (290, 252)]).swell(11), SEA[0].alpha(0.6));
            for (x, y, size) in [
                (296, 290, 9),
                (324, 312, 6),
                (298, 322, 4),
                (352, 318, 8),
                (384, 336, 5),
                (104, 310, 4),
                (126, 298, 5),
                (128, 322, 3),
            ] {
                c.fill(circle((x, y), size), back.lit(0.45));
            }
            c.stroke(path("M40 330 C90 376 160 392 198 354 M188 348 q12 0 18 12"), 5, NAVY);
        });
        let flipper =
            path("M268 376 C310 360 346 400 362 446 Q376 486 402 504 C330 514 268 456 268 376Z");
        c.fill(flipper, down(380, 510, &[back.shaded(0.36), back, back.lit(0.5)]));
        c.fill(oval((242, 358), 16, 9), CORAL.alpha(0.9));
        c.fill(circle((226, 326), 18), CREAM);
        eye(c, (224, 324), 14);
        c.stroke(path("M208 300 q18-12 36 2"), 3, back.lit(0.5));
    });
}
