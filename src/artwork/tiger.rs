//! A tiger resting beside a lotus pool at dawn.

use super::painter::*;

const SKY: [Colour; 4] = [rgb(0x8c3c84), rgb(0xe8708c), rgb(0xffc4a0), rgb(0xffe8b8)];
const FUR: Colour = rgb(0xfa9624);
const RUST: Colour = rgb(0xd4561c);
const CREAM: Colour = rgb(0xfff6e6);
const SOOT: Colour = rgb(0x2c1830);
const PINK: Colour = rgb(0xf2808c);
const JADE: [Colour; 3] = [rgb(0x14544c), rgb(0x2c8c5c), rgb(0x84c45c)];

pub fn paint(c: &mut Canvas) {
    jungle(c);
    body(c);
    c.place(at((268, 286)).turn(-6), head);
    for (x, y, size) in [(250, 584, 0.6), (520, 572, 1.0)] {
        c.place(at((x, y)).scale(size), lotus);
    }
}

fn jungle(c: &mut Canvas) {
    c.wash(0, 440, &SKY);
    halo(c, (490, 92), &[120, 88], SKY[3].alpha(0.22));
    c.fill(circle((490, 92), 58), SKY[3]);
    cloud(c, at((420, 140)).scale(0.8), SKY[2], SKY[1]);
    wisps(c, at((320, 48)), SKY[2]);
    for (x, y) in [(524, 76), (560, 124)] {
        gull(c, at((x, y)), SKY[0]);
    }
    let hills = path("M0 300 Q60 230 140 290 L400 300 Q440 150 490 230 T600 200 V500 H0Z");
    c.fill(hills, down(190, 420, &[SKY[0].mix(SKY[1], 0.5), SKY[0].shaded(0.4)]));
    for (foot, top, green) in [(110, 150, JADE[0]), (66, 84, JADE[1]), (24, 20, JADE[2])] {
        let cane = curve([(foot, 500), (foot, 240), (top, -20)]);
        c.fill(cane.taper(26, 18), green);
        c.fill(cane.taper(5, 4).moved(at((5, 0))), green.lit(0.35));
        for t in steps(0.1, 0.94, 7) {
            c.stroke(line(cane.beside(t, -12.0), cane.beside(t, 12.0)), 5, green.shaded(0.4));
        }
    }
    for twig in [[(140, 40), (200, 30), (250, 56)], [(20, 190), (50, 130), (110, 104)]] {
        c.fill(frond(&curve(twig), 4, 58), JADE[2].lit(0.2));
    }
    c.wash(500, 600, &[JADE[0], rgb(0x40b4b4)]);
    ripples(c, 14, (120, 540), (600, 600), CREAM.alpha(0.6));
    grass(c, &curve([(0, 440), (300, 430), (600, 438)]), 70, 44, JADE[1]);
    let ledge = path("M0 440 Q300 410 600 436 V510 Q540 530 440 526 Q250 556 130 536 L0 560Z");
    c.fill(ledge.moved(at((0, 12))), JADE[0].shaded(0.3));
    c.fill(ledge, across(0, 600, &[JADE[1], JADE[2], JADE[1]]));
    for (stem, green) in
        [([(0, 600), (20, 500), (60, 420)], JADE[0]), ([(0, 610), (60, 560), (150, 560)], JADE[2])]
    {
        c.fill(frond(&curve(stem), 10, 42), green);
    }
}

fn body(c: &mut Canvas) {
    c.fill(oval((340, 498), 230, 24), JADE[0].alpha(0.6));
    let tail = curve([(530, 450), (570, 380), (540, 290), (528, 226), (566, 196)]);
    c.decorate(tail.taper(30, 30), FUR, |c| {
        for t in steps(0.14, 0.84, 7) {
            c.fill(leaf(tail.beside(t, -26.0), tail.beside(t, 20.0), 12), SOOT);
        }
    });
    c.stroke(line(tail.at(0.96), tail.at(1.0)), 30, SOOT);
    let back = path("M170 470 C130 330 300 300 420 346 C520 340 560 410 546 470 Q500 506 260 494Z");
    c.decorate(back, down(330, 500, &[FUR, RUST]), |c| {
        for x in [416, 450, 486] {
            c.fill(curve([(x - 16, 306), (x + 12, 370), (x + 4, 446)]).swell(16), SOOT);
        }
    });
    c.decorate(oval((504, 444), 56, 58), down(390, 500, &[FUR.lit(0.15), RUST]), |c| {
        for (x, y) in [(530, 380), (566, 410), (576, 450)] {
            c.fill(leaf((x, y), (490, y / 2 + 232), 14), SOOT);
        }
    });
    c.fill(path("M520 478 Q520 506 490 506 H452 C432 504 440 474 470 476Z"), CREAM);
    c.stroke(path("M458 494 q-5 5-3 11 M472 494 q-5 5-3 11"), 3, RUST);
    let bib =
        path("M200 400 H350 Q346 460 314 484 l-2-14 Q300 494 280 504 Q262 494 250 472 l-4 14Z");
    c.fill(bib, down(420, 480, &[CREAM.mix(RUST, 0.4), CREAM]));
    let leg = path("M-36-130 H40 Q34-60 46-14 C62 36-62 36-46-14 Q-38-60-36-130Z");
    for (x, turn) in [(190, 14), (366, -10)] {
        c.place(at((x, 500)).turn(turn), |c| {
            c.decorate(&leg, down(-110, -30, &[RUST, FUR]), |c| {
                c.fill(oval((0, 10), 56, 28), CREAM);
                c.fill(leaf((-70, -34), (6, -32), 13) + leaf((70, -56), (-8, -52), 13), SOOT);
            });
            c.stroke(path("M-16 2 q-4 9-1 18 M16 2 q4 9 1 18"), 3, RUST);
        });
    }
}

fn head(c: &mut Canvas) {
    let ruff = path(
        "M-1-60 H126 Q160-24 172 24 l-15-6 Q172 50 164 80 l-15-14 Q148 98 126 116 l-5-16
         Q96 136-1 130Z",
    );
    let skull = path(
        "M0-128 C60-130 112-110 132-58 C146-20 148 14 134 44 Q100 84 0 96 Q-100 84-134 44
         C-148 14-146-20-132-58 C-112-110-60-130 0-128Z",
    );
    c.mirrored(|c| {
        c.fill(path("M60-116 C84-170 150-160 146-104 Q142-76 120-60Z"), SOOT);
        c.fill(path("M66-110 C88-160 140-150 138-106 Q136-80 116-66Z"), FUR);
        c.fill(path("M88-104 C100-138 128-132 126-106 Q124-88 112-78Z"), CREAM.mix(PINK, 0.4));
        c.fill(&ruff, down(40, 140, &[CREAM, CREAM.mix(RUST, 0.16)]));
    });
    c.fill(skull, down(-130, 50, &[FUR.mix(RUST, 0.5), FUR, FUR.lit(0.2)]));
    for (half, colour) in [
        ("M28-8 C20-76 88-82 98-34 C104 8 56 20 28-8Z", CREAM),
        ("M-1-16 Q18-14 22 6 Q26 24 36 44 H-1Z", FUR.mix(RUST, 0.25)),
        ("M31 4 Q35-10 36-22 C42-52 80-50 87-30 l12-2 -10 12 C84 8 52 8 41-3Z", SOOT),
        ("M41-15 C40-46 80-48 83-22 C82 4 48 6 41-15Z", rgb(0xc4d454)),
        ("M-1 80 H48 C48 136 10 140-1 140Z", CREAM.mix(RUST, 0.25)),
        ("M-1 80 H44 C44 130 10 134-1 134Z", CREAM),
        ("M-1 70 H28 Q22 114-1 114Z", SOOT),
        ("M-1 94 H15 Q15 114-1 115Z", PINK),
        ("M-1 40 Q30 26 54 40 C94 66 60 118-1 84Z", CREAM),
        ("M-1 32 Q26 28 28 40 Q20 56-1 66Z", PINK.shaded(0.1)),
        ("M-1-128 H5 L2-50 H-1Z M-1-116 Q34-126 66-108 Q30-112-1-103Z", SOOT),
        ("M-1-94 Q26-102 52-90 Q24-90-1-82Z M-1-72 Q14-78 30-72 Q12-68-1-62Z", SOOT),
        ("M46-58 Q62-70 80-56 Q62-61 46-58Z M92-106 Q116-84 108-56 Q100-80 80-96Z", SOOT),
        ("M132-58 Q134-14 102 2 Q124-24 120-62Z M146-12 Q140 36 84 36 Q128 22 136-14Z", SOOT),
        ("M154 34 Q140 82 88 86 Q128 70 154 34Z", SOOT),
    ] {
        c.mirrored(|c| c.fill(path(half), colour));
    }
    c.mirrored(|c| {
        c.stroke(path("M0 64 V82 C20 100 56 98 68 72"), 3.4, SOOT);
        c.stroke(path("M34 64 h1 M48 60 h1 M42 75 h1"), 4, RUST);
        c.stroke(path("M62 58 q56-14 116-2 M64 66 q56-4 106 28"), 1.6, WHITE);
    });
    for x in [-60, 60] {
        eye(c, (x, -21), 16);
    }
}

fn lotus(c: &mut Canvas) {
    c.fill(oval((0, 4), 66, 14), JADE[0]);
    for angle in [-170, -10, -146, -34, -118, -62, -90] {
        let petal = leaf((0, 4), polar(angle, 54), 26);
        c.fill(petal, radial((0, 0), 54, &[CREAM, PINK.lit(0.3), PINK.shaded(0.1)]));
    }
}
