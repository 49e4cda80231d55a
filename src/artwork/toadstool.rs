//! A mouse at home in a toadstool, with a snail coming to call.

use super::painter::*;

const DUSK: [Colour; 4] = [rgb(0x143c54), rgb(0x2c7c74), rgb(0x9cc884), rgb(0xf0eca4)];
const CAP: Colour = rgb(0xe8382c);
const CREAM: Colour = rgb(0xfff0d4);
const WOOD: Colour = rgb(0x84482c);
const LAMP: Colour = rgb(0xffcc48);
const DOOR: Colour = rgb(0x248cb4);
const BELL: Colour = rgb(0xa08cf0);
const PINK: Colour = rgb(0xf49ca0);
const MOSS: [Colour; 3] = [rgb(0x1c543c), rgb(0x48903c), rgb(0x98c44c)];

pub fn paint(c: &mut Canvas) {
    glade(c);
    house(c);
    cap(c);
    c.place(at((302, 328)).scale(1.12), window);
    c.stroke(path("M480 256 V296"), 2.5, WOOD.shaded(0.4));
    c.glow((480, 322), 70, LAMP.alpha(0.9));
    c.fill(path("M466 306 h28 l-4 34 h-20Z"), LAMP.lit(0.6));
    c.stroke(path("M466 306 h28 l-4 34 h-20Z l14-11 14 11 M480 306 v34"), 3.4, WOOD.shaded(0.4));
    c.place(at((110, 566)), snail);
    for (x, y, size, tilt) in [(500, 520, 0.26, 8), (560, 560, 0.19, 14)] {
        c.place(at((x, y)).turn(tilt).scale(size), |c| {
            c.fill(path("M-40-240 H40 L60 0 Q0 30-60 0Z"), CREAM);
            c.fill(
                path("M-200-210 C-170-440 170-440 200-210 Q0-160-200-210Z"),
                LAMP.mix(CAP, 0.35),
            );
            c.fill(
                circle((-80, -270), 30) + circle((20, -320), 26) + circle((100, -250), 28),
                CREAM,
            );
        });
    }
    for spot in [(150, 350), (40, 200), (540, 370), (520, 116), (150, 420)] {
        c.glow(spot, 20, LAMP);
        c.fill(circle(spot, 4), WHITE);
    }
    daisy(c, (450, 566), 24, WHITE, LAMP);
}

fn glade(c: &mut Canvas) {
    c.wash(0, 480, &DUSK);
    stars(c, 50, 200, &[CREAM, LAMP]);
    halo(c, (72, 68), &[96, 66], CREAM.alpha(0.14));
    c.fill(circle((72, 68), 40), CREAM);
    c.fill(circle((60, 58), 9) + circle((86, 82), 7), DUSK[2].lit(0.5));
    for (count, low, high, opacity) in [(17, 180, 300, 0.25), (12, 290, 390, 0.5)] {
        for x in steps(0, 600, count) {
            let (top, lean) = (c.between(low, high), c.between(-50, 50));
            let blade = curve([(x, 500.0), (x + lean / 4.0, top / 2.0 + 230.0), (x + lean, top)]);
            c.fill(blade.taper(24, 0), DUSK[1].alpha(opacity));
        }
    }
    c.fill(frond(&curve([(590, 480), (586, 300), (548, 130)]), 15, 46), MOSS[0]);
    let lawn = curve([(0, 470), (160, 456), (420, 460), (600, 480)]);
    c.fill(lawn.ground(), fade((200, 450), (260, 640), &[MOSS[2], MOSS[1], MOSS[0]]));
    let stem = curve([(20, 500), (22, 360), (56, 286), (118, 296)]);
    c.fill(stem.taper(8, 3) + leaf((24, 500), (96, 400), 22), MOSS[0]);
    for (t, turn) in [(0.36, -36), (0.62, -20), (0.96, -8)] {
        let bell =
            path("M0 0 C20 2 14 28 24 40 Q12 42 8 36 Q0 48-8 36 Q-12 42-24 40 C-14 28-20 2 0 0Z");
        c.fill(bell.moved(at(stem.at(t)).turn(turn)), BELL.shaded(0.5 - t / 2.0));
    }
    for (x, y, wide) in [(290, 536, 44), (262, 562, 40), (296, 590, 50)] {
        c.fill(oval((x, y + 4), wide, 11), MOSS[0]);
        c.fill(oval((x, y), wide, 11), CREAM.shaded(0.18));
    }
}

fn house(c: &mut Canvas) {
    c.fill(oval((300, 516), 150, 16), MOSS[0].alpha(0.6));
    c.decorate(oval((296, 240), 232, 44), CREAM.mix(WOOD, 0.4), |c| {
        c.fill(sunburst((296, 226), 44), WOOD.alpha(0.5));
    });
    let stalk = path(
        "M222 240 C224 340 170 410 180 480 Q186 520 300 520 T424 480 C430 410 380 340 380 240Z",
    );
    c.decorate(stalk, across(170, 430, &[CREAM.shaded(0.25), CREAM, CREAM.mix(LAMP, 0.4)]), |c| {
        c.fill(rect(160, 230, 280, 70), down(240, 296, &[WOOD.alpha(0.8), WOOD.alpha(0.0)]));
    });
    let door = path("M252 516 V456 a40 40 0 0 1 80 0 V516Z");
    c.stroke(&door, 12, WOOD);
    c.fill(door, DOOR);
    c.stroke(path("M272 420 V514 M292 414 V514 M312 420 V514"), 2, DOOR.shaded(0.4));
    c.fill(circle((320, 472), 6) + circle((292, 448), 11), LAMP);
    let pane = path("M362 462 v-26 a17 17 0 0 1 34 0 v26Z M379 420 v42 M362 442 h34");
    c.fill(&pane, LAMP);
    c.stroke(pane, 4, WOOD);
    sprig(c, &curve([(222, 516), (198, 450), (218, 376)]), 10, 30, &MOSS);
    for (from, to) in [(170, 240), (346, 436)] {
        grass(c, &curve([(from, 514), (to, 516)]), 14, 40, MOSS[1]);
    }
}

fn cap(c: &mut Canvas) {
    for (x, y, radius) in [(444, 40, 9), (472, 28, 14), (514, 30, 19), (566, 40, 25)] {
        let puff =
            circle((x, y), radius) + circle((x + radius * 3 / 4, y + radius / 3), radius * 3 / 4);
        c.fill(puff, CREAM.alpha(0.9 - f64::from(radius) / 50.0));
    }
    c.fill(path("M400 130 L414 56 450 64 440 160Z"), WOOD.lit(0.3));
    c.stroke(path("M410 58 L454 68"), 12, WOOD);
    let cap = path(
        "M58 244 C60 170 170 60 286 58 C410 56 530 160 536 236
         C536 268 430 240 296 242 S58 274 58 244Z",
    );
    c.decorate(
        cap,
        fade((220, 60), (330, 290), &[CAP.mix(LAMP, 0.35), CAP, CAP.shaded(0.3)]),
        |c| {
            c.fill(path("M40 236 Q120 250 296 226 T550 230 V290 H40Z"), CAP.shaded(0.45));
            let spots = [
                (120, 204, 28),
                (196, 128, 30),
                (306, 78, 26),
                (392, 146, 32),
                (474, 206, 26),
                (214, 204, 16),
                (376, 204, 14),
            ];
            for (x, y, radius) in spots {
                c.fill(
                    oval((0, 0), radius, radius * 3 / 4).moved(at((x, y)).turn((x - 296) / 6)),
                    CREAM,
                );
            }
        },
    );
    let dormer = path("M268 200 v-34 a25 25 0 0 1 50 0 v34Z M293 142 v58 M268 172 h50");
    c.fill(&dormer, LAMP);
    c.stroke(dormer, 5, WOOD.shaded(0.3));
    c.stroke(path("M256 160 Q293 102 330 160"), 9, CAP.shaded(0.45));
}

fn window(c: &mut Canvas) {
    c.fill(circle((0, 0), 60), WOOD);
    c.fill(circle((0, 0), 52), radial((0, 0), 52, &[CREAM, LAMP]));
    let fur = rgb(0x9c8890);
    c.fill(oval((0, 38), 26, 16), DOOR);
    c.mirrored(|c| {
        c.fill(circle((27, -20), 20), fur);
        c.fill(circle((28, -20), 13), PINK);
        c.fill(path("M-1-20 C34-20 38 22-1 36Z"), fur.lit(0.25));
        eye(c, (12, 5), 4.6);
        c.stroke(path("M12 22 l26-4 M12 25 l24 5"), 1.2, WOOD.shaded(0.5));
    });
    c.fill(oval((0, 22), 6, 5), PINK.mix(CAP, 0.5));
    c.stroke(line((-48, 54), (48, 54)), 14, WOOD.shaded(0.2));
    c.fill(oval((-20, 46), 8, 6) + oval((20, 46), 8, 6), PINK);
}

fn snail(c: &mut Canvas) {
    c.fill(path("M-70 8 Q-30-10 24-14 C26-56 66-52 62-22 Q60 12 20 12Z"), CREAM.mix(LAMP, 0.4));
    c.stroke(path("M42-42 l-6-20 M52-42 l8-18"), 4, CREAM.mix(LAMP, 0.4));
    eye(c, (50, -28), 3.6);
    c.fill(circle((-12, -32), 37), rgb(0xc464a8));
    c.stroke(
        path("M-12-32 a6 6 0 0 1 12 0 a14 14 0 0 1-28 0 a21 21 0 0 1 42 0 q0 22-22 32"),
        4,
        PINK.lit(0.5),
    );
}
