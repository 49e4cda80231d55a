//! An astronaut above the Earth, reaching for a star.

use super::painter::*;

const SPACE: [Colour; 3] = [rgb(0x120e34), rgb(0x281c64), rgb(0x24489c)];
const SUIT: Colour = rgb(0xfcfaf6);
const SHADE: Colour = rgb(0xa4acd8);
const ORANGE: Colour = rgb(0xfa6c2c);
const GOLD: Colour = rgb(0xffd448);
const SKIN: Colour = rgb(0xd8946c);
const HAIR: Colour = rgb(0x4c2428);
const OCEAN: Colour = rgb(0x2c8ce4);
const AQUA: Colour = rgb(0x74e4f0);
const PINK: Colour = rgb(0xe050a8);

pub fn paint(c: &mut Canvas) {
    space(c);
    earth(c);
    c.place(at((62, 362)).turn(-24), satellite);
    c.stroke(path("M112 336 C170 330 196 410 156 430 C110 446 130 370 250 410"), 6, GOLD);
    c.place(at((296, 262)).turn(14), body);
    c.place(at((300, 250)).turn(8), helmet);
    c.glow((520, 130), 110, GOLD.alpha(0.75));
    let star = star((0, 0), 5, 20, 38).moved(at((520, 130)).turn(16));
    c.stroke(&star, 12, GOLD);
    c.fill(star, GOLD.lit(0.6));
}

fn space(c: &mut Canvas) {
    c.wash(0, 600, &SPACE);
    for (x, y, radius, colour) in
        [(360, 30, 200, PINK), (590, 320, 190, PINK), (0, 230, 170, rgb(0x20c0b0))]
    {
        c.glow((x, y), radius, colour.alpha(0.8));
    }
    stars(c, 150, 520, &[WHITE, AQUA, GOLD]);
    c.place(at((104, 96)).turn(-20), |c| {
        c.stroke(oval((0, 0), 88, 22), 10, GOLD.shaded(0.3));
        c.decorate(circle((0, 0), 52), down(-50, 50, &[GOLD, ORANGE, PINK.shaded(0.4)]), |c| {
            c.stroke(path("M-52-30 Q0-14 52-30 M-54-8 Q0 8 54-8"), 6, SUIT.alpha(0.4));
        });
        c.stroke(path("M-88 0 A88 22 0 0 0 88 0"), 10, GOLD.lit(0.5));
    });
    c.fill(leaf((350, 88), (520, 10), 16), across(380, 520, &[WHITE, AQUA.alpha(0.2)]));
    c.fill(circle((362, 82), 10), WHITE);
    for (x, y, size) in [(250, 44, 18), (40, 500, 20), (84, 530, 12), (420, 136, 16), (50, 216, 12)]
    {
        c.fill(star((x, y), 4, size / 4, size), WHITE);
    }
    c.decorate(circle((540, 350), 38), SHADE, |c| {
        c.fill(circle((532, 342), 38), SUIT);
        c.fill(circle((526, 336), 9) + circle((550, 358), 7) + circle((522, 364), 5), SHADE);
    });
}

fn earth(c: &mut Canvas) {
    halo(c, (430, 980), &[556, 542, 530], AQUA.alpha(0.25));
    c.decorate(
        circle((430, 980), 520),
        across(0, 600, &[OCEAN.shaded(0.5), OCEAN, OCEAN.mix(AQUA, 0.5)]),
        |c| {
            let land = path(
                "M400 450 q-20 40 30 50 t20 40 q-10 36 40 30 t50-40 q30-16 70 0 V450Z
             M100 540 q50 0 70 24 t60 6 q40 0 30 40 H60Z",
            );
            c.stroke(&land, 8, AQUA.alpha(0.6));
            c.fill(land, rgb(0x5cbc5c));
            for (x, y, size) in [(290, 586, 0.5), (560, 584, 0.5), (520, 500, 0.4)] {
                cloud(c, at((x, y)).scale(size), WHITE, AQUA.lit(0.7));
            }
        },
    );
}

fn satellite(c: &mut Canvas) {
    c.fill(rect(-24, -96, 44, 56) + rect(-24, 40, 44, 56), OCEAN);
    c.stroke(
        path("M-24-96 h44 v56 h-44Z m0 28 h44 M-24 40 h44 v56 h-44Z m0 28 h44 M-2-96 V96"),
        3,
        AQUA,
    );
    c.fill(path("M-90-30 H16 L50-14 V14 L16 30 H-90Z"), down(-30, 30, &[SUIT, SHADE]));
    c.fill(rect(-44, -30, 14, 60), ORANGE);
    c.stroke(path("M-18-6 h1 M0-6 h1 M18-6 h1"), 11, SPACE[2]);
    c.fill(rect(46, -18, 9, 36), GOLD);
}

fn body(c: &mut Canvas) {
    c.stroke(path("M-70 70 H70 V150 H-70Z"), 44, SHADE.shaded(0.35));
    for (knots, width, boot) in [
        ([(-30, 180), (-44, 232), (-30, 274)], 62, true),
        ([(34, 176), (92, 196), (116, 240)], 62, true),
        ([(-54, 96), (-112, 92), (-146, 50)], 52, false),
        ([(54, 96), (136, 44), (166, -56)], 52, false),
    ] {
        let limb = curve(knots);
        c.stroke(limb.line(), width, SHADE);
        c.stroke(limb.line().moved(at((3, -3))), width - 10, SUIT);
        for t in [0.42, 0.54] {
            c.stroke(line(limb.beside(t, -17.0), limb.beside(t, 17.0)), 2.4, SHADE);
        }
        let end = at(limb.at(1.0)).turn(limb.heading(1.0));
        let (cuff, tip) = if boot {
            ("M-2-26 V26", "M0-28 H10 C14-64 50-60 48-24 V16 Q48 30 30 30 H0Z")
        } else {
            ("M-2-23 V23", "M0-20 C10-46 32-40 24-22 C64-30 66 28 26 24 L0 20Z")
        };
        c.fill(path(tip).moved(end), ORANGE);
        c.stroke(path(cuff).moved(end), 12, SPACE[2].lit(0.2));
    }
    let trunk = path("M-62 70 H62 Q78 130 64 186 Q0 216-64 186 Q-78 130-62 70Z");
    c.fill(trunk, across(-70, 40, &[SHADE, SUIT, SUIT]));
    c.fill(star((-48, 126), 5, 4, 10), PINK);
    c.stroke(path("M-62 178 Q0 200 62 178"), 11, ORANGE);
    c.stroke(path("M-28 124 H28 V152 H-28Z"), 16, SPACE[2]);
    c.fill(rect(-26, 124, 52, 9), AQUA);
    for (x, colour) in [(-20, PINK), (0, GOLD), (20, ORANGE)] {
        c.fill(circle((x, 147), 6.5), colour);
    }
}

fn helmet(c: &mut Canvas) {
    c.stroke(path("M-56 92 Q0 116 56 92 M-104-12 V20 M104-12 V20"), 24, ORANGE);
    c.stroke(line((-104, -20), (-112, -84)), 4, SHADE);
    c.fill(circle((-112, -86), 8), PINK);
    c.fill(oval((0, 0), 106, 100), radial((30, -36), 160, &[SUIT, SUIT, SHADE]));
    c.stroke(path("M-14-84 H14"), 13, SPACE[2]);
    c.stroke(path("M-10-84 H10"), 6, AQUA);
    let visor = path("M-82 6 C-82-86 82-86 82 6 C82 98-82 98-82 6Z");
    c.stroke(&visor, 11, GOLD.mix(ORANGE, 0.3));
    c.decorate(visor, down(-60, 70, &[SPACE[1], OCEAN]), |c| {
        c.fill(oval((0, 6), 68, 62), HAIR);
        c.fill(path("M-58 14 Q-30 0-14-30 Q14-4 58 4 C66 92-66 92-58 14Z"), SKIN.lit(0.15));
        for x in [-24, 26] {
            c.fill(oval((x * 3 / 2, 38), 11, 7), PINK.alpha(0.35));
            eye(c, (x, 18), 9.5);
        }
        c.fill(path("M-15 42 Q2 47 19 42 C14 66-10 66-15 42Z"), HAIR);
        c.fill(path("M-12 44 Q2 48 16 44 L14 50 H-10Z"), WHITE);
        c.stroke(path("M-3 32 q5 4 9 0"), 2.4, SKIN.shaded(0.3));
        c.stroke(path("M24-48 Q58-38 68-8 M71 6 v3"), 7, WHITE.alpha(0.6));
    });
}
