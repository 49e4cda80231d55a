//! A tin robot waves from its workshop, and holds up the flower that it has grown.

use super::painter::*;

const WALL: [Colour; 3] = [rgb(0x2c1840), rgb(0x702c5c), rgb(0xb84c5c)];
const TIN: Colour = rgb(0x60ccc4);
const STEEL: Colour = rgb(0xc4d0dc);
const DARK: Colour = rgb(0x18243c);
const CREAM: Colour = rgb(0xfff6dc);
const BRASS: Colour = rgb(0xfcc038);
const COPPER: Colour = rgb(0xe87c3c);
const RED: Colour = rgb(0xec4040);
const GREENS: [Colour; 2] = [rgb(0x48a848), rgb(0x98d450)];

pub fn paint(c: &mut Canvas) {
    workshop(c);
    limbs(c);
    c.place(at((300, 424)), chest);
    c.place(at((300, 254)).turn(-6), head);
    sprig(c, &curve([(500, 350), (508, 300), (500, 246)]), 4, 38, &GREENS);
    daisy(c, (500, 236), 48, CREAM, BRASS);
    c.fill(path("M472 352 h56 l-8 46 h-40Z"), across(472, 528, &[COPPER, COPPER.shaded(0.3)]));
    c.stroke(path("M472 350 h56"), 12, COPPER.lit(0.2));
}

fn workshop(c: &mut Canvas) {
    c.wash(0, 500, &WALL);
    halo(c, (300, 270), &[236, 190], rgb(0xff7890).alpha(0.2));
    let gears =
        [(40, 44, 84, 12, BRASS), (170, 34, 44, 8, COPPER), (14, 180, 48, 8, TIN.shaded(0.2))];
    for (x, y, radius, teeth, metal) in gears {
        for turn in (0..360).step_by(360 / teeth) {
            let place = at((x, y)).turn(turn);
            c.fill(path("M-11 14 L-7-6 H7 L11 14Z").moved(at((0, -radius))).moved(place), metal);
            if turn % 90 == 0 {
                let spoke = line((0, 0), (0, 14 - radius));
                c.stroke(spoke.moved(place), radius / 6, metal.shaded(0.25));
            }
        }
        c.stroke(circle((x, y), radius * 7 / 9), radius / 4, metal);
        c.fill(circle((x, y), radius / 5), metal);
    }
    let pipe = path(
        "M250-10 V14 q0 20 20 20 H352 q20 0 20 20 V60 q0 20 20 20 h10 q20 0 20-20 V-10 M610 180 H592 q-20 0-20 20 V500",
    );
    c.stroke(&pipe, 20, TIN.shaded(0.5));
    c.stroke(pipe.moved(at((-3, -3))), 5, TIN);
    c.stroke(path("M330 22 v24 M560 290 h24 M560 440 h24"), 9, BRASS);
    let beam = path("M456 96 H564 L640 330 H380Z");
    c.fill(beam, down(96, 330, &[BRASS.lit(0.3).alpha(0.7), BRASS.alpha(0.0)]));
    c.stroke(path("M510 0 V44"), 4, STEEL);
    c.fill(circle((510, 98), 19), CREAM);
    let shade = path("M452 98 C456 60 486 56 496 40 h28 C534 56 564 60 568 98Z");
    c.fill(shade, across(452, 568, &[RED.lit(0.3), RED, RED.shaded(0.3)]));
    c.fill(rect(0, 490, 600, 110), across(0, 600, &[COPPER.shaded(0.4), BRASS.lit(0.3)]));
    let boards = path(
        "M0 490 H600 M70 490 L-40 600 M160 490 L90 600 M254 490 L230 600 M346 490 L370 600 M440 490 L510 600 M530 490 L640 600",
    );
    c.stroke(boards, 3, WALL[1].alpha(0.7));
    c.fill(oval((296, 574), 140, 16), WALL[0].alpha(0.5));
    let clutter = [
        ("M0 420 H104 v9 H0Z", COPPER),
        (
            "M14 366 h28 v54 H14Z M22 360 h12 v6 H22Z M56 382 h24 v38 H56Z M63 376 h10 v6 H63Z",
            BRASS,
        ),
        ("M14 384 h28 v36 H14Z M56 396 h24 v24 H56Z", DARK),
        ("M31 388 l-10 16 h6 l-2 12 10-16 h-6Z", CREAM),
        ("M48 478 v-24 h56 v24 h-7 v-17 H55 v17Z", STEEL),
        ("M18 496 H134 v52 H18Z", RED.shaded(0.25)),
        ("M18 496 l10-20 h96 l10 20 v6 H18Z", RED),
        ("M68 494 h16 v20 H68Z", BRASS),
        ("M500 514 h54 l6 58 h-66Z M500 556 L456 516 l-8 2 12-18 3 10 L500 538Z", TIN.shaded(0.35)),
        ("M554 518 c40-8 40 44 4 42 v-7 c26 0 26-32-4-28Z", TIN.shaded(0.6)),
    ];
    for (outline, colour) in clutter {
        c.fill(path(outline), colour);
    }
}

fn limbs(c: &mut Canvas) {
    let hoses = [
        [(220, 392), (132, 372), (100, 290)],
        [(380, 392), (432, 436), (494, 424)],
        [(262, 480), (258, 516), (252, 550)],
        [(338, 480), (342, 516), (348, 550)],
    ];
    for knots in hoses {
        let hose = curve(knots);
        c.stroke(hose.line(), 28, STEEL);
        for t in steps(0.1, 0.9, if knots[0].1 < 400 { 9 } else { 5 }) {
            c.stroke(line(hose.beside(t, -13.0), hose.beside(t, 13.0)), 3, STEEL.shaded(0.45));
        }
    }
    c.stroke(path("M72 236 C54 290 132 296 120 228 M468 392 C470 426 530 426 532 392"), 16, RED);
    for (x, y, radius) in [(99, 286, 17), (498, 424, 16), (214, 390, 24), (386, 390, 24)] {
        c.fill(circle((x, y), radius), BRASS);
    }
    for (x, side) in [(252, -1), (348, 1)] {
        let place = at((x, 574)).stretch(side, 1);
        let boot = path("M-28 0 V-22 Q-28-36-10-36 H10 Q52-34 54 0Z");
        c.fill(boot.moved(place), down(536, 574, &[RED, RED.shaded(0.2)]));
        c.stroke(path("M-28 0 H54").moved(place), 9, DARK);
    }
}

fn chest(c: &mut Canvas) {
    c.fill(rect(-28, -96, 56, 40), STEEL.shaded(0.4));
    let case =
        path("M-64-66 H64 q22 0 22 22 L78 56 q-2 20-22 20 H-56 q-20 0-22-20 L-86-44 q0-22 22-22Z");
    c.fill(case, across(-86, 86, &[TIN.shaded(0.35), TIN, TIN.lit(0.3)]));
    c.stroke(rect(-50, -36, 100, 54), 20, CREAM);
    c.fill(rect(-50, -36, 100, 54), CREAM);
    c.fill(path("M0 20 C-50-12-18-50 0-24 C18-50 50-12 0 20Z"), RED);
    c.stroke(path("M-54-6 H-16 l6-10 8 20 7-14 4 4 H54"), 3, DARK);
    for (x, colour) in [(-36, BRASS), (0, RED), (36, GREENS[1])] {
        c.fill(circle((x, 52), 12), DARK);
        c.fill(circle((x, 51), 9), colour);
    }
}

fn head(c: &mut Canvas) {
    c.stroke(path("M0-90 v-14 l-12-6 24-10-24-10 12-6 v-10"), 5, STEEL);
    c.glow((0, -156), 50, BRASS);
    c.fill(circle((0, -156), 15), BRASS.lit(0.5));
    let knobs = path(
        "M-28-82 q28-34 56 0Z M110-34 h16 q14 0 14 14 V20 q0 14-14 14 h-16Z M-110-34 h-16 q-14 0-14 14 V20 q0 14 14 14 h16Z",
    );
    c.fill(knobs, down(-40, 34, &[RED.lit(0.15), RED.shaded(0.25)]));
    let case = path("M-74-86 H74 q42 0 42 42 V44 q0 42-42 42 H-74 q-42 0-42-42 V-44 q0-42 42-42Z");
    c.fill(&case, fade((90, -86), (-70, 100), &[TIN.lit(0.55), TIN, TIN.shaded(0.3)]));
    c.fill(case.moved(at((0, 2)).stretch(0.83, 0.76)), DARK);
    c.mirrored(|c| {
        c.glow((45, -12), 50, BRASS.alpha(0.6));
        c.fill(circle((45, -12), 30), BRASS);
        c.fill(circle((45, -12), 24), CREAM);
        c.fill(oval((70, 34), 13, 8), RED.lit(0.25));
        c.fill(circle((98, -64), 4) + circle((98, 66), 4), TIN.shaded(0.55));
    });
    for x in [-40, 49] {
        eye(c, (x, -12), 16);
    }
    c.stroke(path("M-28 34 Q0 60 28 34"), 7, TIN.lit(0.4));
}
