//! A rocket climbs out of the dawn, with a ginger cat at its porthole.

use super::painter::*;

const SKY: [Colour; 5] =
    [rgb(0x140c38), rgb(0x34207c), rgb(0x7c349c), rgb(0xdc5890), rgb(0xffa874)];
const CREAM: Colour = rgb(0xfff6e4);
const STEEL: Colour = rgb(0xa8a4d4);
const RED: Colour = rgb(0xf03c40);
const ORANGE: Colour = rgb(0xff8c28);
const GOLD: Colour = rgb(0xffd448);
const TEAL: Colour = rgb(0x38c4c4);

pub fn paint(c: &mut Canvas) {
    sky(c);
    land(c);
    let flight = at((322, 268)).turn(32);
    c.place(flight, flame);
    cumulus(c, at((20, 540)).scale(1.2), SKY[4].lit(0.5), SKY[3].mix(SKY[2], 0.5));
    c.fill(oval((130, 580), 130, 40), SKY[3].lit(0.5));
    cumulus(c, at((268, 604)).stretch(-1.05, 1.0), CREAM, SKY[3].lit(0.3));
    cumulus(c, at((76, 612)).scale(1.05), CREAM, SKY[4]);
    c.place(flight, rocket);
    c.place(flight.turn(-22), cat);
}

fn sky(c: &mut Canvas) {
    c.wash(0, 600, &SKY);
    c.glow((590, 130), 200, TEAL.alpha(0.55));
    c.glow((190, 170), 150, SKY[3].alpha(0.5));
    stars(c, 70, 420, &[CREAM, GOLD]);
    halo(c, (84, 84), &[100, 80], CREAM.alpha(0.1));
    c.fill(circle((84, 84), 62), fade((40, 40), (130, 130), &[CREAM, GOLD.lit(0.4)]));
    for (x, y, radius) in [(62, 62, 14), (112, 96, 17), (68, 116, 9), (104, 50, 7)] {
        c.fill(circle((x, y), radius), GOLD.mix(SKY[3], 0.3).alpha(0.55));
    }
    let joins = path("M160 150 L186 134 202 158 230 156 M500 128 L520 170 548 172 574 146");
    c.stroke(joins, 1.4, CREAM.alpha(0.6));
    for spot in [
        (160, 150),
        (186, 134),
        (202, 158),
        (230, 156),
        (500, 128),
        (520, 170),
        (548, 172),
        (574, 146),
    ] {
        c.fill(circle(spot, 3.6), CREAM);
    }
    c.fill(path("M214 72 L340 12 L226 90Z"), across(220, 340, &[TEAL.lit(0.5), TEAL.alpha(0.0)]));
    for (x, y, size) in [(220, 81, 17), (556, 48, 15), (122, 214, 12), (444, 372, 11)] {
        c.stroke(star((x, y), 5, size / 2, size), 3, GOLD);
        c.fill(star((x, y), 5, size / 2, size), GOLD);
    }
    c.place(at((526, 280)).turn(-20), |c| {
        c.stroke(oval((0, 0), 68, 17), 8, GOLD.shaded(0.2));
        c.fill(circle((0, 0), 40), down(-40, 40, &[TEAL.lit(0.6), TEAL, TEAL.shaded(0.5)]));
        c.stroke(path("M-68 0 A68 17 0 0 0 68 0"), 8, GOLD);
    });
    c.fill(circle((46, 252), 22), fade((30, 234), (60, 272), &[ORANGE.lit(0.4), RED.shaded(0.2)]));
    wisps(c, at((10, 396)), SKY[4]);
    cloud(c, at((540, 440)).scale(0.8), SKY[4].lit(0.6), SKY[3].lit(0.2));
}

fn land(c: &mut Canvas) {
    peak(c, at((410, 570)).scale(0.9), SKY[2], CREAM);
    c.fill(curve([(0, 570), (380, 566), (520, 544), (600, 552)]).ground(), SKY[1]);
    let observatory = [
        ("M504 520 a36 36 0 0 1 72 0Z", CREAM),
        ("M540 484 a36 36 0 0 1 36 36 h-18 q0-24-18-36Z", STEEL),
        ("M518 520 q0-26 15-35 h11 q-12 10-12 35Z", GOLD),
        ("M502 520 h76 v40 h-76Z", SKY[0]),
        ("M514 530 h10 v12 h-10Z M534 530 h12 v30 h-12Z M556 530 h10 v12 h-10Z", GOLD),
        ("M300 600 Q480 550 600 558 V600Z", SKY[0]),
    ];
    for (outline, colour) in observatory {
        c.fill(path(outline), colour);
    }
}

fn flame(c: &mut Canvas) {
    let tongue =
        path("M-40 0 Q-68 50-50 104 l12-22 Q-34 140 0 200 Q34 140 38 82 l12 22 Q68 50 40 0Z");
    c.glow((0, 250), 150, GOLD.alpha(0.7));
    for (size, colour) in [(1.0, ORANGE), (0.72, GOLD), (0.42, CREAM)] {
        c.fill(tongue.moved(at((0, 176)).scale(size)), colour);
    }
}

fn rocket(c: &mut Canvas) {
    let fin = path("M70 40 C140 66 168 130 146 220 C126 172 100 150 56 140Z");
    c.fill(&fin, down(40, 220, &[TEAL.shaded(0.6), TEAL.shaded(0.1)]));
    c.fill(fin.moved(at((0, 0)).stretch(-1, 1)), down(40, 220, &[TEAL.shaded(0.2), TEAL.lit(0.4)]));
    c.fill(path("M-40 150 H40 L52 184 Q0 196-52 184Z"), across(-50, 50, &[STEEL, SKY[0]]));
    let hull = path("M0-274 C104-190 126 0 62 156 Q0 170-62 156 C-126 0-104-190 0-274Z");
    c.decorate(hull, RED, |c| {
        c.fill(rect(-110, -150, 220, 290), CREAM);
        c.fill(path("M-99-150 Q0-118 99-150 V-280 H-99Z"), GOLD);
        c.fill(path("M-99-164 Q0-132 99-164 V-280 H-99Z"), RED);
        c.fill(path("M-110 106 Q0 138 110 106 V180 H-110Z"), RED);
        c.fill(path("M0-274 C72-170 84 0 36 170 H130 V-274Z"), SKY[1].alpha(0.24));
        c.fill(curve([(-16, -242), (-40, -204), (-54, -166)]).swell(9), WHITE.alpha(0.7));
        for x in (-60..=60).step_by(24) {
            c.fill(circle((x, -116 - x * x / 500), 3) + circle((x, 110 - x * x / 600), 3), STEEL);
        }
    });
    c.fill(leaf((0, 84), (0, 230), 20), across(-4, 6, &[TEAL, TEAL.shaded(0.45)]));
    c.fill(circle((0, 0), 73), fade((-50, -50), (50, 50), &[GOLD, ORANGE.shaded(0.15)]));
    for angle in steps(0, 330, 12) {
        c.fill(circle(polar(angle, 66), 2.6), RED.shaded(0.4));
    }
}

fn cat(c: &mut Canvas) {
    c.decorate(circle((0, 0), 59), down(-60, 60, &[SKY[1], TEAL.shaded(0.2)]), |c| {
        c.fill(oval((0, 62), 38, 28), CREAM);
        c.mirrored(|c| {
            c.fill(path("M-1-26 Q8-26 13-24 Q22-40 35-43 Q42-26 38-10 C52 20 34 40-1 40Z"), ORANGE);
            c.fill(path("M21-22 L32-34 Q35-24 33-14Z"), SKY[3]);
            c.fill(oval((8, 23), 14, 12), CREAM);
            c.stroke(path("M0-24 v12 M9-22 l-1 8"), 3, RED.shaded(0.2));
            c.stroke(path("M0 18 q1 10 10 6"), 2, SKY[0]);
            c.stroke(path("M26 18 l26-4 M26 24 l24 4"), 1.5, CREAM);
        });
        c.fill(path("M-6 13 H6 L0 20Z"), RED.shaded(0.2));
        for x in [-18, 18] {
            eye(c, (x, 3), 8);
        }
    });
}
