//! A dragon on her gold, watching her hatchling's first flame.

use super::painter::*;

const SKY: [Colour; 4] = [rgb(0x201854), rgb(0x64308c), rgb(0xe05c7c), rgb(0xffb86c)];
const HIDE: Colour = rgb(0x28b484);
const DEEP: Colour = rgb(0x106068);
const LIME: Colour = rgb(0x9ce070);
const IVORY: Colour = rgb(0xfff0c4);
const GOLD: Colour = rgb(0xffc838);
const FLAME: Colour = rgb(0xf8702c);
const WINE: Colour = rgb(0xb42c54);

pub fn paint(c: &mut Canvas) {
    sky(c);
    c.place(at((356, 330)).stretch(-0.82, 0.92).turn(-10), |c| wing(c, 0.45));
    hoard(c);
    c.place(at((394, 356)), |c| wing(c, 0.0));
    body(c);
    c.place(at((246, 256)).turn(-18).scale(1.08), |c| head(c, HIDE));
    hatchling(c);
    for (x, y, size) in [(226, 574, 13), (470, 580, 10), (40, 560, 9)] {
        c.fill(star((x, y), 4, 2.5, size), WHITE);
    }
}

fn sky(c: &mut Canvas) {
    c.wash(0, 540, &SKY);
    stars(c, 80, 260, &[IVORY, WHITE]);
    halo(c, (96, 96), &[128, 94], IVORY.alpha(0.12));
    c.fill(circle((96, 96), 62), IVORY);
    c.fill(
        circle((74, 76), 13) + circle((116, 120), 10) + circle((116, 68), 7),
        IVORY.mix(SKY[2], 0.22),
    );
    cloud(c, at((60, 172)).scale(0.8), SKY[2].lit(0.4), SKY[1]);
    cloud(c, at((560, 330)).scale(0.8), SKY[3].lit(0.4), SKY[2]);
    let range = path("M120 540 L210 462 250 484 470 440 510 428 600 470 V540Z");
    c.fill(range, down(380, 540, &[SKY[1], SKY[2]]));
    let castle = path(
        "M0 350 L12 332 V284 H8 L22 252 36 284 H32 V300 H42 V258 H37 L53 218 69 258
         H64 V306 H74 V292
         H70 L82 268 94 292 H90 V336 L120 390 240 540 H0Z",
    );
    c.fill(castle, down(240, 470, &[SKY[0].mix(SKY[1], 0.5), SKY[1]]));
    c.fill(rect(50, 268, 6, 12) + rect(19, 294, 6, 10) + rect(79, 302, 6, 10), GOLD);
}

fn hoard(c: &mut Canvas) {
    let heap = curve([(0, 540), (150, 506), (380, 490), (600, 520)]).ground();
    c.fill(heap, across(0, 600, &[FLAME.mix(GOLD, 0.5), GOLD, FLAME.mix(WINE, 0.4)]));
    c.scatter(40, (0, 536), (600, 600), |c, spot| {
        c.fill(oval(spot + point(0, 3), 13, 6), FLAME.shaded(0.2));
        c.fill(oval(spot, 13, 6), GOLD.lit(0.5 - spot.x / 1200.0));
    });
    c.fill(oval((370, 534), 140, 16), WINE.alpha(0.5));
    let crown = path("M-26 0 L-34-36-15-22 0-44 15-22 34-36 26 0 Q0 8-26 0Z");
    c.place(at((530, 584)).turn(12), |c| {
        c.stroke(&crown, 5, WINE);
        c.fill(crown, down(-40, 4, &[IVORY, GOLD]));
        c.fill(circle((0, -10), 6), HIDE);
    });
    for (x, y, gem) in [(176, 568, WINE), (330, 578, SKY[1])] {
        c.fill(path("M-21 0 l10-12 h22 l10 12 -21 22Z").moved(at((x, y))), gem);
        c.fill(path("M-21 0 l10-12 h22 l-6 12Z").moved(at((x, y))), gem.lit(0.45));
    }
}

fn wing(c: &mut Canvas, shade: f64) {
    let web = path(
        "M10 0 L36-130 32-200 50-290 Q120-330 196-318 Q160-270 200-208
         Q150-190 180-104 Q120-110 112-30 Q60-50 30 20Z",
    );
    c.fill(
        web,
        fade(
            (40, -280),
            (170, -80),
            &[WINE.shaded(shade), FLAME.shaded(shade), GOLD.shaded(shade)],
        ),
    );
    for (x, y) in [(196, -318), (200, -208), (180, -104), (112, -30)] {
        let bow = point(50, -290).lerp(point(x, y), 0.5) + point(y + 330, -90) / 12.0;
        c.fill(
            curve([point(50, -290), bow, point(x, y)]).taper(11, 3),
            DEEP.mix(HIDE, 0.4).shaded(shade),
        );
    }
    c.fill(path("M42-290 Q32-312 40-330 Q48-308 60-296Z"), IVORY.shaded(shade));
    let arm = path("M-26 40 Q26-60 24-130 Q20-220 42-296 q10-8 17 2 Q42-220 48-130 Q52-50 34 50Z");
    c.fill(arm, down(-290, 40, &[HIDE.mix(LIME, 0.5).shaded(shade), HIDE.shaded(shade)]));
}

fn body(c: &mut Canvas) {
    let tail = curve([(430, 486), (512, 496), (556, 462), (556, 410)]);
    let back = curve([(318, 232), (360, 280), (386, 344), (446, 384), (484, 446)]);
    for t in steps(0.14, 0.94, 8) {
        let spike = path("M-15 10 Q-6-18 12-28 Q10-10 17 10Z");
        c.fill(spike.moved(at(back.at(t)).turn(back.heading(t))), GOLD.mix(FLAME, t / 2.0));
    }
    c.fill(tail.taper(76, 12), across(450, 580, &[DEEP, HIDE]));
    let barb = path("M0-46 Q8-24 28 2 Q22 16 0 8 Q-22 16-28 2 Q-8-24 0-46Z");
    c.fill(barb.moved(at((556, 412)).turn(-10)), down(366, 424, &[IVORY, GOLD, FLAME]));
    limb(c, "M280 390 Q240 440 238 500 H276 L310 420Z", (250, 512), HIDE.mix(DEEP, 0.7));
    let trunk = path(
        "M280 220 C340 220 366 280 386 344 C440 370 490 410 486 470 C480 546 330 546 290 500
         C246 450 262 390 284 350 Q296 320 266 300Z",
    );
    c.decorate(trunk, fade((300, 330), (460, 520), &[HIDE, HIDE, DEEP]), |c| {
        for (row, y) in (0..).zip(steps(270, 450, 13)) {
            for x in steps(310, 490, 10) {
                let scale = path("M-8 0 Q0 8 8 0 Q0 18-8 0Z");
                c.fill(scale.moved(at((x + f64::from(row % 2 * 10), y))), LIME.alpha(0.45));
            }
        }
        let belly = curve([(278, 280), (288, 346), (272, 420), (298, 500), (380, 548)]);
        c.stroke(belly.line(), 68, down(300, 520, &[GOLD, IVORY, GOLD]));
        for t in steps(0.1, 0.95, 11) {
            c.stroke(line(belly.beside(t, -32.0), belly.beside(t + 0.02, 34.0)), 2.4, FLAME);
        }
        c.fill(circle((252, 276), 76), DEEP.alpha(0.3));
    });
    limb(c, "M420 520 C360 500 376 424 430 424 C496 426 504 520 452 542Z", (424, 528), HIDE);
    limb(c, "M326 416 Q326 470 308 516 H346 Q376 470 376 416", (326, 524), HIDE);
}

fn limb(c: &mut Canvas, outline: &'static str, foot: (i32, i32), hide: Colour) {
    let (leg, paw) = (path(outline), oval((foot.0 - 4, foot.1), 32, 17));
    c.stroke(leg.clone() + paw.clone(), 5, down(416, 470, &[DEEP.alpha(0.0), DEEP]));
    c.fill(leg, down(410, 450, &[hide.alpha(0.0), hide]));
    c.fill(paw, hide);
    for x in [-28, -13, 2] {
        c.fill(path("M6-4 Q-8-6-10 14 Q0 8 7 7Z").moved(at((foot.0 + x, foot.1 + 7))), IVORY);
    }
}

/// It faces left.
fn head(c: &mut Canvas, hide: Colour) {
    let horn = path("M10-52 C24-96 62-124 108-124 C78-104 58-76 48-36Z");
    c.fill(horn.moved(at((-34, -2)).turn(-10).scale(0.9)), IVORY.mix(FLAME, 0.3).shaded(0.1));
    c.fill(horn, down(-120, -40, &[IVORY, IVORY, GOLD]));
    c.fill(path("M-112-26 Q-116-48-104-62 Q-100-42-88-30Z"), IVORY);
    c.fill(
        path("M44-20 L112-46 Q98-18 122 2 Q94 10 100 44 Q72 30 40 40Z"),
        across(50, 116, &[WINE, FLAME, GOLD]),
    );
    let skull = path(
        "M64-8 C62-56 12-76-28-56 C-46-46-56-28-78-26 C-88-42-114-38-120-20 C-136-4-132 22-116 32
         C-104 58-50 64-10 64 C34 66 66 38 64-8Z",
    );
    c.decorate(skull, down(-70, 60, &[hide.mix(LIME, 0.6), hide, hide.mix(DEEP, 0.2)]), |c| {
        c.fill(path("M-130 22 C-90 44-30 44 6 22 Q30 40 20 70 H-130Z"), IVORY.mix(GOLD, 0.4));
        c.fill(oval((32, 12), 13, 8), SKY[2].mix(GOLD, 0.35).lit(0.2));
        c.fill(circle((30, -38), 6) + circle((44, -22), 4) + circle((14, -50), 4), DEEP.alpha(0.4));
    });
    c.fill(path("M-88 35 l7 15 7-13Z M-42 37 l8 14 5-16Z"), WHITE);
    c.stroke(path("M-122 26 C-88 43-30 44 6 22 M0 15 q9 2 12 12 M-108-16 q10-8 14 4"), 4, DEEP);
    c.fill(oval((-16, -16), 25, 26), DEEP);
    c.fill(oval((-16, -14), 22, 23), WHITE);
    c.fill(circle((-21, -11), 18), GOLD.mix(FLAME, 0.4));
    eye(c, (-22, -10), 14);
    c.stroke(path("M-40-24 Q-18-50 8-26 l9-5"), 5, DEEP.shaded(0.4));
}

fn hatchling(c: &mut Canvas) {
    c.glow((190, 400), 120, GOLD.alpha(0.85));
    let flame = path("M0 0 C6-30 40-14 44-52 Q52-40 50-28 Q62-34 66-46 C80-4 36 20 0 0Z");
    for (size, colour) in [(1.1, FLAME.mix(WINE, 0.3)), (0.85, GOLD), (0.5, WHITE)] {
        c.fill(flame.moved(at((162, 420)).scale(size)), colour);
    }
    c.fill(path("M86 470 L40 432 Q46 452 30 464 Q48 468 50 486Z"), FLAME);
    c.stroke(path("M100 440 Q88 470 100 500"), 40, LIME.mix(HIDE, 0.4));
    c.fill(oval((108, 484), 13, 24), IVORY);
    c.place(at((102, 430)).turn(-14).stretch(-0.44, 0.5), |c| head(c, LIME.mix(HIDE, 0.3)));
    let shell = path("M52 482 l18 14 14-16 16 18 16-16 14 14 18-16 C160 570 42 570 52 482Z");
    c.fill(shell, across(50, 150, &[IVORY.shaded(0.25), WHITE]));
    c.fill(circle((78, 516), 7) + circle((116, 528), 9) + circle((132, 508), 4), SKY[1].lit(0.4));
}
