//! A frog in a little crown sits on a lily pad and watches a dragonfly.

use super::painter::*;

const SKY: [Colour; 3] = [rgb(0x9c84dc), rgb(0xf0b0d4), rgb(0xffe8cc)];
const POND: [Colour; 3] = [rgb(0xb8c0f0), rgb(0x5074cc), rgb(0x202c74)];
const LIME: Colour = rgb(0xb4e444);
const GREEN: Colour = rgb(0x58b434);
const PAD: Colour = rgb(0x168468);
const DARK: Colour = rgb(0x143c3c);
const CREAM: Colour = rgb(0xfffad4);
const GOLD: Colour = rgb(0xffc428);
const PINK: Colour = rgb(0xf8609c);
const BROWN: Colour = rgb(0x80442c);

pub fn paint(c: &mut Canvas) {
    pond(c);
    lily_pad(c, at((530, 330)).scale(0.3), PAD.lit(0.3));
    c.stroke(oval((296, 492), 256, 92), 3, POND[0].alpha(0.6));
    lily_pad(c, at((296, 486)), PAD);
    reeds(c);
    c.place(at((296, 300)), frog);
    c.place(at((298, 192)).turn(4).scale(0.92), crown);
    lily_pad(c, at((548, 570)).scale(0.36), GREEN);
    c.place(at((536, 562)), lotus);
    c.place(at((540, 328)).scale(0.45), lotus);
    c.place(at((478, 100)).turn(-50), dragonfly);
}

fn pond(c: &mut Canvas) {
    c.wash(0, 270, &SKY);
    c.glow((170, 120), 220, CREAM.alpha(0.8));
    halo(c, (170, 110), &[96, 72], CREAM.alpha(0.3));
    c.fill(circle((170, 110), 50), down(60, 160, &[GOLD, GOLD.mix(PINK, 0.5)]));
    for (x, y, size) in [(128, 36, 0.9), (254, 92, 0.8), (372, 112, 0.7)] {
        gull(c, at((x, y)).scale(size), POND[2]);
    }
    cloud(c, at((330, 56)).scale(0.8), WHITE, SKY[1]);
    wisps(c, at((590, 60)).scale(0.7), SKY[2]);
    let far = path(
        "M0 270 V236 q40-30 80-4 q40-20 70 10 H420 q20-40 56-26 q20-56 66-40 q20-40 58-30 V270Z",
    );
    c.fill(far, down(150, 270, &[SKY[0].shaded(0.3), POND[1].lit(0.2)]));
    c.wash(264, 600, &POND);
    ripples(c, 14, (0, 272), (600, 440), CREAM.alpha(0.7));
    c.stroke(path("M520 420 q40 10 90 0 M110 584 q60 16 130 14"), 3, POND[0]);
}

fn lily_pad(c: &mut Canvas, place: Place, green: Colour) {
    let pad = path("M76 72 A228 76 0 1 1 136 61 L60 30Z");
    let veins = path(
        "M0 0 L-214 0 M0 0 L-170 44 M0 0 L-70 66 M0 0 L20 70 M0 0 L190 32 M0 0 L206-16 M0 0 L-170-42",
    );
    c.place(place, |c| {
        c.fill(pad.moved(at((0, 9))), green.shaded(0.55));
        c.fill(pad, across(-228, 228, &[green.mix(LIME, 0.4), green, green]));
        c.stroke(veins, 2.5, LIME.alpha(0.45));
    });
}

fn reeds(c: &mut Canvas) {
    for (x, y, green) in [(-6, 150, PAD), (118, 250, PAD), (92, 400, GREEN), (4, 330, DARK)] {
        c.fill(curve([(24, 640), (20 + x / 4, y / 2 + 250), (x, y)]).swell(17), green);
    }
    for (x, y) in [(34, 40), (82, 140)] {
        let stem = curve([(16, 610), (x * 3 / 4, 330), (x, y - 26)]);
        c.stroke(stem.line(), 5, DARK);
        c.stroke(line((x - 2, y), (x - x / 10, y + 70)), 22, BROWN);
        c.stroke(line((x + 3, y + 2), (x + 4 - x / 10, y + 56)), 4, BROWN.lit(0.35));
    }
}

fn frog(c: &mut Canvas) {
    c.fill(oval((0, 196), 160, 26), DARK.alpha(0.4));
    c.mirrored(|c| {
        let haunch = path("M70 110 C100 40 170 36 172 96 C172 140 140 180 110 192 H50Z");
        c.fill(haunch, down(50, 190, &[LIME, GREEN, GREEN.shaded(0.25)]));
        c.fill(
            circle((142, 84), 10) + circle((152, 112), 6) + circle((124, 108), 7),
            PAD.alpha(0.55),
        );
        foot(c, at((116, 180)).turn(-66), GREEN);
    });
    let body = path("M-80 20 C-120 110-104 196 0 196 S120 110 80 20Z");
    c.fill(body, down(40, 150, &[GREEN.shaded(0.3), GREEN]));
    c.fill(oval((0, 126), 60, 68), down(60, 190, &[LIME.lit(0.5), CREAM]));
    c.mirrored(|c| {
        let arm = curve([(78, 70), (80, 126), (54, 192)]);
        c.fill(arm.taper(34, 24).moved(at((2, 4))), PAD.alpha(0.6));
        c.fill(arm.taper(34, 20), down(70, 170, &[GREEN.shaded(0.15), GREEN.mix(LIME, 0.6)]));
        foot(c, at((55, 188)), GREEN.mix(LIME, 0.6));
    });
    let head = path(
        "M-26-84 Q0-90 26-84 C36-132 116-128 114-66 Q114-56 112-48 C158 0 130 72 0 72
         S-158 0-112-48 Q-114-56-114-66 C-116-128-36-132-26-84Z",
    );
    c.decorate(head, down(-120, 40, &[LIME, LIME.mix(GREEN, 0.3), GREEN]), |c| {
        let chin = path("M-140 10 L-96 6 Q0 62 96 6 L140 10 V80 H-140Z");
        c.fill(chin, down(0, 70, &[GREEN, LIME.lit(0.5)]));
    });
    c.fill(path("M-72 11 Q0 28 72 11 Q52 58 0 58 Q-52 58-72 11Z"), rgb(0x741c3c));
    c.fill(path("M-36 53 Q-20 32 0 39 Q20 32 36 53 Q0 64-36 53Z"), PINK);
    c.mirrored(|c| {
        c.fill(oval((108, -16), 15, 10), PINK.lit(0.35));
        c.stroke(path("M0 19 Q56 19 86 4 m-6-6 q9 2 11 11"), 4, DARK);
        c.fill(oval((14, -16), 3, 5), DARK);
        c.fill(circle((69, -72), 35), GREEN.shaded(0.2));
        c.fill(circle((69, -73), 32), WHITE);
    });
    for x in [-61, 73] {
        c.fill(circle((x, -76), 23), GOLD);
        eye(c, (x, -76), 19);
    }
}

fn foot(c: &mut Canvas, place: Place, skin: Colour) {
    for (x, y) in [(-26, 26), (0, 36), (26, 26)] {
        c.stroke(line((0, 0), (x, y)).moved(place), 11, skin);
        c.fill(circle((x, y), 9).moved(place), GOLD);
    }
}

fn crown(c: &mut Canvas) {
    let points = path("M-28 22 L-38-30-17-10 0-44 17-10 38-30 28 22 Q0 30-28 22Z");
    c.fill(points, across(-30, 38, &[GOLD.lit(0.3), GOLD, GOLD.mix(BROWN, 0.4)]));
    for (x, y) in [(-38, -32), (0, -46), (38, -32), (0, 9)] {
        c.fill(circle((x, y), 6), PINK.shaded(0.15));
    }
}

fn lotus(c: &mut Canvas) {
    for (turn, light) in [(84, 0.0), (56, 0.2), (28, 0.45), (0, 0.8)] {
        for side in [-1, 1] {
            let petal = leaf((0, 0), (0, turn / 5 - 80), 36).moved(at((0, 0)).turn(side * turn));
            let pink = PINK.lit(light);
            c.fill(petal, radial((0, 0), 80, &[PINK.shaded(0.1), pink, pink]));
        }
    }
}

fn dragonfly(c: &mut Canvas) {
    let wings = path("M0-12 C30-44 84-40 78-24 S30-6 0-12Z M0-6 C40-8 76 8 66 20 S20 14 0-6Z");
    c.mirrored(|c| {
        c.fill(&wings, WHITE.alpha(0.75));
        c.stroke(&wings, 1.5, POND[1]);
    });
    c.fill(leaf((0, -10), (0, 84), 11) + oval((0, -8), 8, 17), down(-20, 80, &[POND[2], PAD]));
    for x in [-6, 6] {
        eye(c, (x, -27), 7);
    }
}
