//! A panda sits down to a stalk of bamboo, before a red sun.

use super::painter::*;

const SKY: [Colour; 4] = [rgb(0xf8b078), rgb(0xfcdca0), rgb(0xfcf0cc), rgb(0xc0dcb8)];
const RED: Colour = rgb(0xe8503c);
const PINK: Colour = rgb(0xffb0bc);
const MIST: Colour = rgb(0x4c9c98);
const INK: Colour = rgb(0x24202e);
const FUR: Colour = rgb(0xfffcf2);
const GREY: Colour = rgb(0xcfc8d4);
const GREENS: [Colour; 3] = [rgb(0x1c6c48), rgb(0x48a048), rgb(0x9cd050)];

pub fn paint(c: &mut Canvas) {
    mountains(c);
    bamboo(c, at((92, 520)).turn(3).scale(0.7), 9, GREENS[2].mix(MIST, 0.3));
    meadow(c);
    bamboo(c, at((26, 600)).turn(1).scale(1.3), 6, GREENS[1]);
    let sprays = [(40, 34, -20, 0), (116, 60, -24, 1), (34, 240, -14, 0), (34, 150, -10, 2)];
    for (x, y, turn, green) in sprays {
        spray(c, at((x, y)).turn(turn), GREENS[green]);
    }
    let bough = curve([(610, 20), (530, 62), (450, 44), (380, 54)]);
    c.fill(
        bough.taper(16, 3) + curve([(570, 40), (566, 110), (530, 164)]).taper(9, 2),
        INK.mix(RED, 0.25),
    );
    for (x, y, size) in
        [(388, 50, 15), (440, 34, 19), (484, 64, 17), (540, 50, 22), (578, 104, 19), (546, 144, 17)]
    {
        blossom(c, (x, y), size, if size < 18 { PINK } else { FUR }, RED);
    }
    body(c);
    c.place(at((304, 262)).turn(7), head);
    bamboo(c, at((352, 492)).turn(-50).scale(0.72), 4, GREENS[2]);
    spray(c, at((168, 338)).turn(-150).scale(0.85), GREENS[0].mix(GREENS[1], 0.5));
    c.fill(
        path("M196 366 C150 400 168 462 236 462 C290 460 296 408 254 402 Q226 402 196 366Z"),
        INK,
    );
    c.stroke(
        path("M262 418 l14-2 M264 432 h14 M258 444 l12 4 M356 442 h12 M358 456 l12-3"),
        2,
        GREY.alpha(0.6),
    );
}

fn mountains(c: &mut Canvas) {
    c.wash(0, 480, &SKY);
    c.fill(circle((334, 196), 160), down(36, 360, &[RED, RED.mix(SKY[0], 0.7)]));
    for (x, y, size) in [(282, 84, 1.0), (340, 110, 1.3)] {
        gull(c, at((x, y)).scale(size), FUR);
    }
    let far = path(
        "M0 380 Q60 280 130 340 L420 330 C450 190 490 170 516 260 C540 200 580 190 600 230 V500 H0Z",
    );
    c.fill(far, down(200, 440, &[MIST.lit(0.2), SKY[2]]));
    let near =
        path("M0 440 Q100 380 200 440 H440 C490 430 500 330 548 334 Q580 340 600 380 V520 H0Z");
    c.fill(near, down(330, 520, &[MIST.shaded(0.3), MIST.lit(0.5)]));
    let pagoda = path("M-26-4 Q-8-3 0-16 Q8-3 26-4 Q22 2 14 2 H-14 Q-22 2-26-4Z");
    for (y, size) in [(324, 1.3), (301, 1.1), (281, 0.9)] {
        let place = at((546, y)).scale(size);
        c.fill(rect(-12, 0, 24, 13).moved(place), RED);
        c.fill(rect(-3, 4, 6, 8).moved(place), SKY[1]);
        c.fill(pagoda.moved(place), INK.mix(MIST, 0.2));
    }
}

fn meadow(c: &mut Canvas) {
    let bank = curve([(0, 500), (200, 470), (420, 476), (600, 510)]);
    c.fill(
        bank.ground(),
        fade((560, 470), (380, 720), &[GREENS[2].lit(0.3), GREENS[1], GREENS[0]]),
    );
    grass(c, &bank, 44, 24, GREENS[1]);
    c.fill(oval((306, 556), 190, 24), GREENS[0].alpha(0.6));
    for (x, y, size) in [(560, 490, 17), (516, 540, 21), (570, 560, 14)] {
        sprig(c, &curve([(550, 620), (x, y + 40), (x, y)]), 4, 26, &GREENS[..1]);
        blossom(c, (x, y), size, PINK, RED);
    }
    grass(c, &curve([(0, 600), (80, 598), (150, 604)]), 16, 50, GREENS[0].shaded(0.3));
}

/// A stalk that stands on its origin.
fn bamboo(c: &mut Canvas, place: Place, joints: i32, green: Colour) {
    let joint = path("M-12 0 Q-8-42-12-84 H12 Q8-42 12 0Z");
    c.place(place, |c| {
        for y in 0..joints {
            c.fill(
                joint.moved(at((0, -84 * y))),
                across(-12, 12, &[green.shaded(0.25), green, green.lit(0.3)]),
            );
            c.stroke(line((-12, -84 * y), (12, -84 * y)), 5, green.shaded(0.4));
        }
    });
}

fn spray(c: &mut Canvas, place: Place, green: Colour) {
    for (x, y, light) in [(84, -14, 0.0), (96, 26, 0.2), (56, 58, 0.0)] {
        c.fill(leaf((0, 0), (x, y), 18).moved(place), green.lit(light));
    }
}

fn body(c: &mut Canvas) {
    c.fill(oval((304, 440), 132, 116), radial((304, 440), 140, &[FUR, FUR, GREY]));
    c.fill(path("M180 400 Q200 320 304 320 Q410 320 430 400 L390 430 Q304 366 216 430Z"), INK);
    c.fill(
        path("M400 340 C470 380 470 466 396 478 C346 484 336 434 372 422 Q384 414 372 380Z"),
        INK,
    );
    c.place(at((304, 520)), |c| {
        c.mirrored(|c| {
            c.fill(path("M40 34 C30-16 80-40 126-40 L140 44 Q80 52 40 34Z"), INK);
            c.place(at((130, 2)).turn(22), |c| {
                c.fill(oval((0, 0), 41, 50), INK.lit(0.08));
                c.fill(
                    oval((0, 15), 22, 19)
                        + circle((-21, -17), 8)
                        + circle((0, -27), 9)
                        + circle((21, -17), 8),
                    PINK.shaded(0.12),
                );
            });
        });
    });
}

fn head(c: &mut Canvas) {
    c.mirrored(|c| {
        c.fill(circle((90, -88), 42), INK);
        c.fill(circle((88, -84), 23), INK.lit(0.16));
    });
    let face = path(
        "M0-110 C76-110 118-56 128 12 C134 76 70 104 0 104 C-70 104-134 76-128 12 C-118-56-76-110 0-110Z",
    );
    c.fill(face, radial((6, -16), 150, &[FUR, FUR, FUR, GREY]));
    c.fill(path("M-17 62 Q0 68 17 62 Q14 86 0 86 T-17 62Z"), INK);
    c.fill(oval((0, 79), 9, 6), RED.lit(0.3));
    c.mirrored(|c| {
        c.fill(oval((92, 52), 19, 12), PINK.alpha(0.8));
        c.fill(path("M26-8 C30-38 66-36 82-10 C100 20 82 44 60 40 C38 34 24 14 26-8Z"), INK);
        c.fill(circle((50, -2), 16), FUR);
        c.stroke(path("M0 46 v8 C4 68 24 68 31 56"), 4, INK);
    });
    for x in [-48, 48] {
        eye(c, (x, -2), 14);
    }
    c.fill(path("M-20 31 Q0 22 20 31 Q20 44 0 50 Q-20 44-20 31Z"), INK);
    c.fill(oval((4, 31), 8, 3), GREY.alpha(0.7));
}
