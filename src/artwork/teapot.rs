//! A china teapot with a bluebird on it stands ready for tea.

use super::painter::*;

const WALL: Colour = rgb(0xf4b840);
const CHINA: Colour = rgb(0xfffcf4);
const GLAZE: Colour = rgb(0xb4c0e0);
const COBALT: Colour = rgb(0x2448a8);
const AZURE: Colour = rgb(0x68b4ec);
const RED: Colour = rgb(0xd83c40);
const PINK: Colour = rgb(0xffa4b0);
const TEA: Colour = rgb(0xb05c20);
const WOOD: Colour = rgb(0x6c3c2c);
const GREENS: [Colour; 2] = [rgb(0x287850), rgb(0x68b050)];

pub fn paint(c: &mut Canvas) {
    kitchen(c);
    table(c);
    c.place(at((330, 336)), pot);
    c.place(at((330, 340)), bluebird);
    c.place(at((116, 486)), cup);
    c.place(at((506, 548)), cake);
    let steam = curve([(0, 0), (10, -26), (-6, -52), (8, -84)]).swell(11);
    for (x, y, size) in [(84, 222, 1.3), (100, 476, 1.0), (130, 476, 0.8)] {
        c.fill(steam.moved(at((x, y)).scale(size)), WHITE.alpha(0.8));
    }
}

fn kitchen(c: &mut Canvas) {
    c.fill(rect(0, 0, 600, 460), across(60, 600, &[WALL.mix(TEA, 0.08), WALL, WALL.mix(TEA, 0.6)]));
    for x in (12..600).step_by(50) {
        c.fill(rect(x, 0, 16, 340), CHINA.alpha(0.16));
    }
    let paint = [GREENS[1].mix(AZURE, 0.5), GREENS[0].shaded(0.3)];
    c.fill(rect(0, 340, 600, 120), across(0, 600, &paint));
    for x in (20..600).step_by(40) {
        c.fill(rect(x, 340, 3, 120), GREENS[0].shaded(0.5).alpha(0.5));
    }
    c.fill(rect(0, 0, 190, 200), down(0, 200, &[AZURE.shaded(0.1), AZURE.lit(0.5)]));
    c.fill(circle((40, 42), 26), WALL.lit(0.3));
    cloud(c, at((80, 72)).scale(0.6), WHITE, AZURE.lit(0.6));
    let fittings = [
        ("M0 150 Q80 130 190 180 V200 H0Z", GREENS[1]),
        ("M0 332 H600 v12 H0Z  M0 92 H190 v7 H0Z", CHINA),
        ("M0 192 H214 v14 H0Z", WOOD),
        ("M124 0 H222 Q214 70 204 120 L216 192 H172 L186 120 Q140 80 124 0Z", RED),
        ("M160 0 Q166 70 192 116 Q176 60 172 0Z M196 0 L196 114 206 0Z", RED.shaded(0.3)),
        ("M182 114 h25 v10 h-25Z", WALL),
        ("M340 104 H600 v13 H340Z M366 117 h20 l-12 26 h-8Z", WOOD),
        ("M366 104 q-8 0-8-10 V60 q0-10 10-12 h36 q10 2 10 12 V94 q0 10-8 10Z", RED.shaded(0.3)),
        ("M364 36 h44 l6 16 h-56Z M370 68 h32 v22 h-32Z M470 22 a41 41 0 1 0 1 0Z", CHINA),
        ("M470 30 a33 33 0 1 0 1 0Z", COBALT),
        ("M532 62 h52 l-8 42 h-36Z", TEA.mix(RED, 0.4)),
    ];
    for (outline, colour) in fittings {
        c.fill(path(outline), colour);
    }
    c.stroke(path("M440 117 v18 M490 117 v18"), 3, WOOD);
    for (x, colour) in [(440, RED), (490, GREENS[0])] {
        let place = at((x, 140)).turn(-20);
        c.stroke(circle((0, 0), 8).moved(place), 4, colour);
        c.fill(path("M-20 2 C16 6 20 16 20 24 S16 42-20 46Z").moved(place), colour);
        c.fill(oval((-20, 24), 6, 22).moved(place), CHINA);
    }
    daisy(c, (470, 63), 26, CHINA, WALL);
    sprig(c, &curve([(560, 62), (548, 36), (556, 16)]), 6, 28, &GREENS);
    sprig(c, &curve([(574, 62), (580, 150), (560, 240)]), 12, 32, &GREENS);
    let cord = curve([(220, 12), (290, 40), (360, -2)]);
    bunting(c, &cord, 4, 34, &[COBALT, CHINA, RED, GREENS[0]]);
}

fn table(c: &mut Canvas) {
    c.wash(440, 600, &[CHINA.mix(GLAZE, 0.4), CHINA]);
    for x in (-60..660).step_by(72) {
        let near = x * 3 / 2 - 150;
        c.fill(polygon([(x, 440), (x + 36, 440), (near + 54, 600), (near, 600)]), RED.alpha(0.5));
    }
    for (y, depth) in [(440, 16), (476, 24), (530, 36)] {
        c.fill(rect(0, y, 600, depth), RED.alpha(0.5));
    }
    c.fill(oval((354, 484), 150, 26), WOOD.shaded(0.5).alpha(0.5));
}

fn pot(c: &mut Canvas) {
    let handle = path("M120-64 C230-130 250 40 122 78");
    c.stroke(&handle, 28, COBALT);
    c.stroke(handle.moved(at((-2, -4))), 6, AZURE);
    let spout =
        path("M-120 84 C-220 76-204-20-230-66 L-262-100 Q-240-112-214-102 C-168-76-186-16-124-16Z");
    c.decorate(spout, fade((-200, -40), (-140, 90), &[CHINA, CHINA, GLAZE]), |c| {
        c.stroke(path("M-262-92 Q-236-104-204-92"), 18, COBALT);
        c.fill(frond(&curve([(-150, 44), (-190, 10), (-208, -56)]), 6, 20), AZURE);
    });
    c.fill(path("M-76 124 H76 L90 150 Q0 168-90 150Z"), COBALT);
    let belly = path("M-76-112 C-176-70-176 96-74 136 Q0 150 74 136 C176 96 176-70 76-112Z");
    c.decorate(belly, radial((-40, -20), 200, &[CHINA, CHINA, CHINA, GLAZE]), |c| {
        c.fill(path("M-160-104 Q0-60 160-104 V-130 H-160Z"), COBALT);
        c.fill(path("M-160 90 Q0 146 160 90 V160 H-160Z"), COBALT);
        for x in (-120..=120).step_by(24) {
            c.fill(circle((x, -83 - x * x / 1160), 12), COBALT);
            c.fill(circle((x, -85 - x * x / 1160), 4), CHINA);
            c.fill(circle((x, 108 - x * x / 910), 4), AZURE);
        }
    });
    c.fill(path("M-78-114 C-66-170 66-170 78-114Z"), across(-40, 80, &[CHINA, CHINA, GLAZE]));
    c.stroke(path("M-78-114 Q0-108 78-114"), 10, AZURE);
    c.fill(path("M-34-150 Q0-164 34-150 Q0-134-34-150Z") + circle((0, -172), 18), COBALT);
    c.fill(circle((-6, -178), 5), AZURE.lit(0.5));
}

fn bluebird(c: &mut Canvas) {
    sprig(c, &curve([(-20, 64), (-74, 50), (-104, 0)]), 6, 30, &[COBALT, AZURE]);
    sprig(c, &curve([(-24, 64), (50, 68), (104, 36)]), 6, 30, &[COBALT, AZURE]);
    c.stroke(path("M-10 44 l-2 20 M6 44 v22"), 3, WOOD);
    let plumage = [
        ("M-52-30 l-18 8 18 6Z", WALL.mix(TEA, 0.3)),
        (
            "M-54-22 C-54-60-4-62 4-28 Q20-4 44-6 L88-40 84-22 98-20 54 16 C30 64-62 62-54-22Z",
            COBALT,
        ),
        ("M-54-14 Q-24-18-18 6 Q-8 34 26 40 C-14 60-58 40-54-14Z", PINK.mix(RED, 0.35)),
        ("M-10-8 Q20-12 54 14 C24 36-12 26-10-8Z", AZURE),
    ];
    for (outline, colour) in plumage {
        c.fill(path(outline), colour);
    }
    c.fill(circle((-33, -30), 8), CHINA);
    eye(c, (-33, -30), 5);
    for (x, y, size) in [(-80, 46, 17), (-98, -22, 13), (76, 56, 16), (112, 14, 12)] {
        blossom(c, (x, y), size, RED, WALL);
    }
}

fn cup(c: &mut Canvas) {
    c.fill(oval((6, 76), 94, 21), WOOD.alpha(0.4));
    c.fill(oval((0, 68), 92, 22), COBALT);
    c.fill(oval((0, 65), 80, 16), CHINA);
    c.stroke(path("M-56 12 C-100-2-96 52-42 46"), 9, COBALT);
    let bowl = path("M-64 0 C-62 50-40 60-28 70 Q0 76 28 70 C40 60 62 50 64 0Z");
    c.fill(bowl, across(-60, 60, &[AZURE, COBALT]));
    c.fill(oval((0, 0), 64, 16), CHINA);
    c.fill(oval((0, 2), 55, 11), TEA);
    blossom(c, (0, 42), 17, CHINA, WALL);
}

fn cake(c: &mut Canvas) {
    let layers = [
        ("M-76 22 a76 20 0 1 0 152 0 a76 20 0 1 0-152 0Z", AZURE),
        ("M-44-24 H44 L32 26 Q0 34-32 26Z", WOOD),
        ("M-44-20 C-70-40-20-52 0-52 S70-40 44-20 Q0-8-44-20Z", PINK),
        ("M-32-46 C-44-66-14-74 0-76 C14-74 44-66 32-46 Q0-34-32-46Z", CHINA),
        (" M0-94 a12 12 0 1 0 1 0Z", RED),
    ];
    for (outline, colour) in layers {
        c.fill(path(outline), colour);
    }
    c.stroke(path("M-28-8 l5 30 M-10-6 l2 32 M10-6 l-2 32 M28-8 l-5 30"), 3, TEA);
}
