//! A peacock showing his train on a palace terrace.

use super::painter::*;

const SKY: [Colour; 3] = [rgb(0xf49c7c), rgb(0xffd8a0), rgb(0xfff0d0)];
/// From left to right across the train, as the light turns it.
const SHEEN: [Colour; 4] = [rgb(0x483c9c), rgb(0x0c7c8c), rgb(0x28a05c), rgb(0xb4c43c)];
const BLUE: Colour = rgb(0x1c50d8);
const NAVY: Colour = rgb(0x181c64);
const AQUA: Colour = rgb(0x38dcdc);
const GOLD: Colour = rgb(0xfcc440);
const STONE: Colour = rgb(0xf4d4b4);
const ROSE: Colour = rgb(0xdc4078);
const ROOT: (i32, i32) = (300, 420);

pub fn paint(c: &mut Canvas) {
    terrace(c);
    c.fill(path("M50 462 C0 30 600 30 550 462 L440 472 H160Z"), NAVY.mix(SHEEN[1], 0.4));
    for (reach, count, size, shade) in
        [(1.0, 15, 1.0, 0.0), (0.79, 14, 0.8, 0.16), (0.6, 12, 0.62, 0.32)]
    {
        for t in steps(0, 1, count) {
            let angle = 194.0 * t - 187.0;
            let offset = polar(angle, reach) * point(262, 340);
            let place = at(ROOT.point() + offset).turn(angle + 90.0).scale(size);
            let sheen = Colour::along(&SHEEN, t).shaded(shade);
            c.place(place, |c| feather(c, sheen));
        }
    }
    for (reach, count) in [(100, 21), (86, 18), (72, 15), (58, 12), (44, 9)] {
        let gold = SHEEN[3].mix(GOLD.lit(0.5), f64::from(reach - 44) / 56.0);
        for angle in steps(-200, 20, count) {
            let spot = point(304, 390) + polar(angle, reach) * point(1, 1.9);
            c.fill(circle(spot, 20), gold.mix(SHEEN[2], 0.5));
            c.fill(circle(spot.lerp(ROOT.point(), 0.015), 18), gold);
        }
    }
    bird(c);
}

fn terrace(c: &mut Canvas) {
    c.wash(0, 480, &SKY);
    halo(c, (540, 60), &[100, 70], WHITE.alpha(0.3));
    c.fill(circle((540, 60), 42), rgb(0xf86c3c));
    wisps(c, at((490, 70)).scale(0.8), WHITE);
    gull(c, at((420, 30)), ROSE.shaded(0.4));
    let bough = curve([(-10, 130), (50, 56), (190, 20)]);
    sprig(c, &bough, 12, 44, &[SHEEN[1], SHEEN[2]]);
    for (x, y, radius) in [(24, 30, 24), (66, 62, 22), (22, 104, 18), (120, 26, 19), (170, 34, 13)]
    {
        blossom(c, (x, y), radius, ROSE, GOLD);
    }
    c.wash(470, 600, &[STONE.mix(ROSE, 0.4).shaded(0.2), STONE, STONE.lit(0.5)]);
    for (row, (top, bottom)) in (0..).zip([(470, 500), (500, 544), (544, 600)]) {
        for column in (row % 2 - 6..6).step_by(2) {
            let corner = |step: i32, y: i32| (300 + (column + step) * (y - 300) / 3, y);
            let slab =
                polygon([corner(0, top), corner(1, top), corner(1, bottom), corner(0, bottom)]);
            c.fill(
                slab,
                across(0, 600, &[SHEEN[0].alpha(0.55), ROSE.alpha(0.35), SKY[0].alpha(0.7)]),
            );
        }
    }
    c.fill(oval((300, 566), 84, 12), NAVY.alpha(0.3));
    c.place(at((500, 556)).turn(76).stretch(0.5, 0.7), |c| feather(c, SHEEN[2]));
}

/// The eye is at the origin and the quill points down.
fn feather(c: &mut Canvas, sheen: Colour) {
    let vane = path("M0-46 C56-30 48 40 0 150 C-48 40-56-30 0-46Z");
    for angle in steps(-200, 20, 17) {
        c.fill(leaf((0, 10), polar(angle, 50), 9), sheen.shaded(0.2));
    }
    c.fill(vane, down(-40, 110, &[sheen.lit(0.14), sheen, sheen.shaded(0.45)]));
    c.stroke(line((0, 20), (0, 150)), 1.6, sheen.lit(0.5));
    c.fill(path("M0-32 C32-16 28 24 0 24 C-28 24-32-16 0-32Z"), GOLD.mix(sheen, 0.15));
    c.fill(oval((0, 3), 16, 16), AQUA.mix(sheen, 0.25));
    c.fill(path("M0-7 C15-7 13 16 0 11 C-13 16-15-7 0-7Z"), NAVY);
}

fn bird(c: &mut Canvas) {
    let legs = path(
        "M282 500 l-4 58 -18 8 m18-8 l2 13 m-2-13 l14 6 M318 500 l4 58 18 8 m-18-8
         l-2 13 m2-13 l-14 6",
    );
    c.stroke(legs, 5.5, rgb(0x84543c));
    c.place(at((300, 0)), |c| {
        c.mirrored(|c| {
            c.fill(path("M30 396 C96 410 92 490 56 522 L20 480Z"), rgb(0xb4602c));
            c.stroke(path("M56 420 q14 30 4 76 M68 436 q8 24 2 50"), 3, STONE);
        });
    });
    let body = path(
        "M256 266 C250 204 334 200 342 256 Q342 284 320 296 C304 340 366 384 364 446
         C362 540 238 540 236 446 C236 386 280 340 256 266Z",
    );
    c.decorate(body, down(210, 520, &[BLUE.mix(AQUA, 0.35), BLUE, BLUE, NAVY]), |c| {
        c.fill(curve([(302, 310), (316, 366), (344, 430), (332, 490)]).swell(16), AQUA.alpha(0.5));
        for (row, y) in (0..).zip(steps(384, 488, 6)) {
            for x in steps(252, 340, 5) {
                let scale = path("M-8 0 Q0 12 8 0").moved(at((x + f64::from(row % 2 * 11), y)));
                c.stroke(scale, 2, AQUA.alpha(0.55));
            }
        }
    });
    for angle in steps(-140, -60, 5) {
        let tip = point(292, 222) + polar(angle, 52);
        c.stroke(line((292, 222), tip), 2.4, NAVY);
        c.fill(circle(tip, 9.5), WHITE);
        c.fill(circle(tip, 7.5), BLUE);
    }
    c.fill(path("M278 260 C290 228 326 232 336 256 C326 280 294 282 278 260Z"), WHITE);
    eye(c, (309, 256), 13);
    c.stroke(path("M276 252 l8 3 C296 236 320 236 330 250"), 3, NAVY);
    c.fill(path("M339 254 Q362 256 372 276 Q352 272 334 278Z"), rgb(0xe87434));
    c.stroke(path("M328 268 q4 3 10 1 Q356 266 370 275"), 2, NAVY);
}
