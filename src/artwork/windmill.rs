//! A windmill stands over rows of tulips.

use super::painter::*;

const SKY: [Colour; 4] = [rgb(0x2468cc), rgb(0x58a8ec), rgb(0xb0e0f4), rgb(0xfff4d0)];
const CREAM: Colour = rgb(0xfff8e4);
const BRICK: Colour = rgb(0xc8543c);
const TIMBER: Colour = rgb(0x4c2c2c);
const SLATE: Colour = rgb(0x284c5c);
const GREEN: Colour = rgb(0x2c8048);
const LIME: Colour = rgb(0x94c850);
const RED: Colour = rgb(0xe82c3c);
const YELLOW: Colour = rgb(0xffd030);
const PINK: Colour = rgb(0xff8cb8);
const VIOLET: Colour = rgb(0x8848c0);
const ORANGE: Colour = rgb(0xff8428);

const HUB: (i32, i32) = (300, 240);

pub fn paint(c: &mut Canvas) {
    sky(c);
    fields(c);
    c.place(at((300, 0)), tower);
    for turn in steps(32, 302, 4) {
        c.place(at(HUB).turn(turn), sail);
    }
    c.fill(circle(HUB, 19), TIMBER);
    c.fill(circle(HUB, 15), RED);
    c.fill(star(HUB, 8, 5, 13), YELLOW);
    for (x, y, turn, colour) in
        [(28, 500, -8, RED), (80, 536, 6, RED), (566, 528, 8, CREAM), (516, 560, -8, CREAM)]
    {
        c.place(at((x, y)).turn(turn), |c| tulip(c, colour));
    }
}

fn sky(c: &mut Canvas) {
    c.wash(0, 460, &SKY);
    c.glow((66, 66), 300, SKY[2].alpha(0.9));
    halo(c, (66, 66), &[88, 64], CREAM.alpha(0.35));
    c.fill(circle((66, 66), 42), YELLOW);
    cumulus(c, at((556, 250)).stretch(-1.1, 1.2), WHITE, SKY[1].mix(PINK, 0.3).lit(0.3));
    cumulus(c, at((40, 330)).stretch(-1.0, 1.0), WHITE, SKY[1].lit(0.3));
    cloud(c, at((270, 60)).scale(0.7), WHITE, SKY[2]);
    for (x, y, size) in [(530, 44, 1.2), (572, 78, 0.8), (84, 196, 0.8), (150, 232, 1.1)] {
        gull(c, at((x, y)).scale(size), if x > 300 { WHITE } else { SLATE });
    }
}

fn fields(c: &mut Canvas) {
    for (x, top) in [(512, 330), (546, 300), (582, 322)] {
        c.fill(leaf((x, 450), (x, top), 36), across(x - 16, x + 16, &[LIME, GREEN, SLATE]));
    }
    c.fill(path("M0 440 V408 q14-20 30-6 q20-16 30 6 L170 420 q20-16 40 20Z"), GREEN.lit(0.2));
    let farm = [
        ("M70 404 h84 v36 H70Z", CREAM),
        ("M62 408 l18-30 h46 v-10 h9 v10 h9 l18 30Z", BRICK),
        ("M82 415 h12 v12 H82Z M106 415 h12 v25 h-12Z M130 415 h12 v12 h-12Z", SLATE),
        ("M0 438 H600 V600 H0Z", GREEN),
    ];
    for (outline, colour) in farm {
        c.fill(path(outline), colour);
    }
    let bloom = path("M-12-15 l7 6 5-8 5 8 7-6 C18 14-18 14-12-15Z");
    let rows = [PINK, CREAM, YELLOW, YELLOW, ORANGE, RED, PINK, VIOLET, VIOLET, RED, ORANGE];
    for (row, colour) in (-5..).zip(rows) {
        // Clumps grow towards the front, along lines that meet behind the mill.
        for t in steps(0, 1, 13) {
            let depth = 0.4 + 0.4 * t + 0.62 * t * t;
            let spot = point(300.0 + f64::from(row * 116) * depth, 384.0 + 160.0 * depth);
            for (x, y) in [(-30, 0), (30, 0), (0, 3)] {
                let place = at(spot + point(x, y) * depth).scale(depth);
                c.fill(circle((0, 3), 17).moved(place), colour.shaded(0.15));
                c.fill(bloom.moved(place), colour);
            }
        }
    }
    c.fill(
        path("M150 478 Q300 420 450 478 Q420 508 300 508 T150 478Z"),
        down(440, 510, &[LIME, GREEN.mix(LIME, 0.4)]),
    );
}

fn tower(c: &mut Canvas) {
    let wall = path("M-48 250 H48 Q58 380 88 484 Q0 500-88 484 Q-58 380-48 250Z");
    c.decorate(wall, BRICK, |c| {
        for y in (262..400).step_by(14) {
            c.stroke(line((-80, y), (80, y)), 1.5, TIMBER.alpha(0.35));
        }
        c.fill(rect(-90, 404, 180, 100), CREAM);
        c.fill(path("M24 250 Q30 380 46 500 H99 V250Z M-99 404 H99 v16 H-99Z"), SLATE.alpha(0.3));
    });
    let parts = [
        ("M-62 262 C-62 196-24 180 0 172 C24 180 62 196 62 262Z", SLATE),
        ("M-65 258 H65 v9 H-65Z M-17 352 v-30 a17 17 0 0 1 34 0 v30Z", CREAM),
        ("M-12 347 v-25 a12 12 0 0 1 24 0 v25Z M-58 440 h17 v22 h-17Z M41 440 h17 v22 H41Z", SLATE),
        ("M-20 492 v-42 a20 20 0 0 1 40 0 v42Z", GREEN.shaded(0.2)),
        ("M-104 398 H104 v9 L78 434 74 428 92 407 H-92 L-74 428-78 434-104 407Z", TIMBER),
    ];
    for (outline, colour) in parts {
        c.fill(path(outline), colour);
    }
    c.stroke(path("M0 310 V348 M-12 328 H12 M0 432 V490"), 2, CREAM);
    for x in (-100..=100).step_by(20) {
        c.stroke(line((x, 378), (x, 398)), 3, CREAM);
    }
    c.stroke(path("M-102 378 H102"), 4, TIMBER);
}

fn sail(c: &mut Canvas) {
    c.fill(path("M0-50 H50 L62-236 H0Z"), down(-236, -50, &[CREAM, YELLOW.lit(0.55)]));
    c.fill(path("M0-205 H60 L62-236 H0Z M0-60 h-13 V-236 H0Z"), RED);
    for step in 0..7 {
        c.stroke(line((0, -50 - 31 * step), (50 + 2 * step, -50 - 31 * step)), 2.5, TIMBER);
    }
    c.stroke(path("M25-50 L31-236 M50-50 L62-236"), 2.5, TIMBER);
    c.stroke(path("M0 0 V-242"), 8, TIMBER);
}

fn tulip(c: &mut Canvas, colour: Colour) {
    c.stroke(path("M0 20 V110"), 5, GREEN.shaded(0.3));
    c.fill(leaf((0, 110), (-30, 30), 20) + leaf((0, 116), (30, 42), 18), GREEN);
    c.fill(leaf((0, 20), (0, -34), 30), colour.shaded(0.3));
    c.fill(path("M20-28 C30 6 18 24 0 24 C-14 10-4-16 20-28Z"), colour.shaded(0.14));
    c.fill(path("M-20-28 C-30 6-18 24 2 24 C16 10 4-16-20-28Z"), colour);
}
