//! An octopus who has found a pearl, under a fishing boat.

use super::painter::*;

const SEA: [Colour; 4] = [rgb(0x5cdcd4), rgb(0x1c9cbc), rgb(0x1c5c9c), rgb(0x202c6c)];
const SKIN: Colour = rgb(0xfa6c68);
const PLUM: Colour = rgb(0xac3474);
const PEACH: Colour = rgb(0xffd8b8);
const GOLD: Colour = rgb(0xffcc3c);
const WOOD: Colour = rgb(0x84442c);
const KELP: [Colour; 2] = [rgb(0x147064), rgb(0x64c068)];

pub fn paint(c: &mut Canvas) {
    water(c);
    seabed(c);
    for (x, heading, length, bend, curl, depth) in [
        (270, 168, 316, 210, -560, 0.7),
        (330, 12, 316, -190, 330, 0.6),
        (266, 136, 350, 110, 300, 0.6),
        (334, 46, 350, -110, -300, 0.3),
        (266, 108, 330, 70, 380, 0.5),
        (334, 76, 320, -80, -370, 0.1),
        (286, 88, 290, 20, 420, 0.35),
        (316, 96, 300, -26, -420, 0.0),
    ] {
        let mut spot = point(x, 350);
        let mut knots = vec![spot];
        for t in steps(0, 1, 20) {
            let angle = f64::from(heading) + f64::from(bend) * t + f64::from(curl) * t.powi(4);
            spot += polar(angle, f64::from(length) / 20.0 * (1.5 - t));
            knots.push(spot);
        }
        let skin = SKIN.mix(PLUM, depth).mix(GOLD, if x > 300 { 0.3 } else { 0.0 });
        arm(c, &curve(knots), skin, if x > 300 { 1.0 } else { -1.0 });
    }
    c.place(at((300, 290)).turn(5), head);
    c.glow((530, 180), 64, WHITE.alpha(0.8));
    c.fill(circle((528, 180), 27), radial((520, 170), 38, &[WHITE, rgb(0xfce4f0), rgb(0xb89cdc)]));
    c.fill(star((548, 162), 4, 3, 16), WHITE);
}

fn water(c: &mut Canvas) {
    c.wash(0, 600, &SEA);
    for (x, width) in [(300, 40), (420, 30), (520, 70)] {
        let shaft = polygon([(x, 0), (x + width, 0), (x + 2 * width - 260, 600), (x - 260, 600)]);
        c.fill(shaft, down(0, 560, &[WHITE.alpha(0.3), WHITE.alpha(0.0)]));
    }
    let air = path("M0 0 H600 V56 q-30 22-60 4 t-70 2 -80 0 -80 2 -80 0 -80 4 -80-2 -70 4Z");
    c.fill(&air, across(0, 600, &[rgb(0x78b4f0), rgb(0xf0f8f0), rgb(0xffdc84)]));
    c.fill(circle((548, 8), 36), rgb(0xff9c34));
    gull(c, at((440, 28)), SEA[2]);
    cloud(c, at((330, 44)).scale(0.6), WHITE, rgb(0x90c4f0));
    c.stroke(air.moved(at((-10, -3))).moved(at((0, 0)).stretch(1.04, 1)), 5, WHITE);
    c.stroke(path("M70 70 Q40 120 40 200 v16 a9 9 0 0 1-18 0"), 2.4, PEACH);
    c.fill(path("M116 14 h54 v36 h-54Z"), WHITE);
    c.fill(path("M110 10 h66 v7 h-66Z M124 24 h14 v14 h-14Z M148 24 h14 v14 h-14Z"), SEA[3]);
    c.fill(path("M44 38 Q130 56 216 44 Q210 88 176 92 H96 Q60 84 44 38Z"), rgb(0xd83c3c));
    c.stroke(path("M52 50 Q130 68 212 56"), 5, PEACH);
    for (x, y, radius) in [(430, 186, 7), (444, 150, 11), (426, 112, 15), (176, 140, 10)] {
        c.fill(circle((x, y), radius), WHITE.alpha(0.3));
        c.stroke(circle((x, y), radius), 2, WHITE);
    }
    c.stroke(
        path("M88 140 q-8 10 0 18 t-2 16 M101 140 q-8 12 0 20 t0 18 M114 140 q-6 10 2 18 t0 12"),
        3,
        PEACH,
    );
    c.fill(
        path("M74 142 C72 100 128 100 128 142 q-9 8-18 1 q-9 8-18 0 q-9 7-18-1Z"),
        rgb(0xf8d0f8),
    );
    let fish = path("M-20 0 Q-4-18 14-2 L25-11 V11 L14 2 Q-4 18-20 0Z");
    for (x, y) in [(504, 112), (546, 98), (574, 124)] {
        c.fill(fish.moved(at((x, y)).scale(0.85)), GOLD);
        eye(c, (x - 9, y - 1), 2.4);
    }
}

fn seabed(c: &mut Canvas) {
    for (x, top, green) in [(16, 240, KELP[1]), (44, 400, KELP[0]), (584, 400, KELP[0])] {
        let blade = curve([(x, 590), (x + 12, 500), (x - 8, top / 2 + 230), (x + 8, top)]);
        c.fill(blade.swell(26), green);
    }
    let sand = curve([(0, 560), (150, 530), (380, 510), (600, 530)]).ground();
    c.fill(sand, down(510, 600, &[rgb(0xb89c90), rgb(0xf4d494)]));
    c.fill(oval((300, 562), 150, 16), SEA[3].alpha(0.25));
    c.stroke(star((70, 562), 5, 9, 24), 9, rgb(0x8c54d0));
    c.fill(star((70, 562), 5, 9, 20), rgb(0xc49cf4));
    c.fill(path("M474 530 l8-50 q50-24 104 0 l-6 50Z"), WOOD.shaded(0.4));
    c.stroke(path("M474 530 l8-50 q50-24 104 0 l-6 50"), 5, GOLD.shaded(0.25));
    c.fill(path("M476 536 Q526 486 578 536Z"), GOLD.lit(0.5));
    c.fill(rect(470, 532, 112, 56), WOOD);
    c.fill(circle((512, 522), 6) + circle((540, 524), 5), SKIN);
    c.stroke(path("M472 534 H580 V586 H472Z M496 534 v52 M556 534 v52 M526 546 v10"), 6, GOLD);
}

/// `side` says which edge shows the suckers.
fn arm(c: &mut Canvas, arm: &Curve, skin: Colour, side: f64) {
    c.fill(arm.taper(68, 11), skin.mix(PLUM, 0.6));
    c.fill(circle(arm.at(1.0), 5.5), skin);
    c.fill(arm.taper(60, 8), radial((296, 370), 110, &[SKIN, skin]));
    for t in steps(0.2, 0.8, 11) {
        let (spot, radius) = (arm.beside(t, side * (25.0 - 21.0 * t)), 9.5 - 7.0 * t);
        c.fill(circle(spot, radius), PEACH);
        c.fill(circle(spot, radius * 0.45), skin);
    }
}

fn head(c: &mut Canvas) {
    let mantle = path(
        "M-84 56 C-104 10-128-30-124-80 C-116-206 116-206 124-80 C128-30 104 10 84 56
         C60 112-60 112-84 56Z",
    );
    c.decorate(mantle, down(-170, 70, &[SKIN.mix(GOLD, 0.4), SKIN, SKIN]), |c| {
        c.fill(path("M-130-150 Q-120-20-60 70 L-140 60Z"), PLUM.alpha(0.3));
        for (x, y, radius) in
            [(-60, -112, 15), (-24, -138, 10), (-26, -100, 7), (-86, -78, 8), (14, -112, 12)]
        {
            c.fill(circle((x, y), radius), PLUM.alpha(0.5));
        }
        c.fill(leaf((36, -152), (100, -88), 18), PEACH.alpha(0.8));
    });
    for x in [-46, 46] {
        c.fill(oval((x * 3 / 2, 34), 18, 11), PLUM.alpha(0.4));
        c.fill(oval((x, -16), 33, 37), SKIN.mix(PLUM, 0.5));
        c.fill(oval((x, -13), 30, 34), WHITE);
        eye(c, (x * 9 / 10 + 3, -13), 22);
    }
    c.stroke(path("M-66-62 q16-12 34-6 M66-62 q-16-12-34-6"), 5, PLUM);
    c.fill(path("M-26 36 Q0 44 26 36 C22 74-22 74-26 36Z"), PLUM.shaded(0.6));
    c.fill(path("M-14 59 Q0 46 14 59 Q0 70-14 59Z"), SKIN.lit(0.3));
}
