//! A snowman with a robin on his arm, on a winter evening.

use super::painter::*;

const SKY: [Colour; 4] = [rgb(0x34408c), rgb(0x7c74c4), rgb(0xe8a0bc), rgb(0xffdcb0)];
const SNOW: Colour = rgb(0xfffcf6);
const FROST: Colour = rgb(0x9cace4);
const COAL: Colour = rgb(0x282440);
const WOOL: Colour = rgb(0xe0343c);
const CARROT: Colour = rgb(0xfa8424);
const TWIG: Colour = rgb(0x643830);
const PINE: Colour = rgb(0x1c6468);
const LAMP: Colour = rgb(0xffdc6c);

pub fn paint(c: &mut Canvas) {
    valley(c);
    c.fill(oval((270, 562), 170, 22), FROST.shaded(0.1));
    let arms =
        path("M190 400 L132 368 96 334 M140 372 l-2-30 M410 396 L500 318 556 304 M492 324 l4-40");
    c.stroke(arms, 9, TWIG);
    let mitten = path("M-13 0 V-10 C-36-20-26-38-14-26 C-16-60 22-58 17-22 L13 0Z");
    c.fill(mitten.moved(at((96, 334)).turn(-42).scale(1.25)), WOOL);
    c.stroke(line((84, 346), (108, 324)), 11, LAMP);
    ball(c, point(300, 450), 136.0, 122.0);
    for (x, y) in [(312, 424), (316, 466), (312, 508)] {
        eye(c, (x, y), 12);
    }
    scarf(c);
    c.place(at((298, 256)).turn(-7), head);
    c.place(at((530, 284)), robin);
    c.fill(path("M400 600 Q470 556 600 566 V600Z"), SNOW.mix(FROST, 0.2));
    c.stroke(path("M44 580 H150 q22 0 18-22 M68 580 v-20 M130 580 v-20"), 6, TWIG);
    c.stroke(path("M48 556 H146"), 12, WOOL);
}

fn valley(c: &mut Canvas) {
    c.wash(0, 420, &SKY);
    halo(c, (84, 84), &[110, 74], LAMP.alpha(0.14));
    c.fill(path("M92 42 A44 44 0 1 0 126 102 A37 37 0 0 1 92 42Z"), LAMP.lit(0.5));
    cloud(c, at((520, 84)).scale(1.1), SKY[2].lit(0.5), SKY[1]);
    cloud(c, at((120, 196)).scale(0.8), SKY[3], SKY[2]);
    peak(c, at((530, 390)).stretch(1.5, 2.3), SKY[1].shaded(0.15), SNOW);
    peak(c, at((130, 400)).scale(1.5), SKY[1], SNOW);
    c.fill(curve([(0, 390), (200, 400), (420, 390), (600, 370)]).ground(), FROST.lit(0.2));
    let bank = curve([(0, 490), (150, 484), (420, 500), (600, 530)]);
    c.fill(bank.ground(), across(0, 600, &[SNOW.mix(SKY[3], 0.5), SNOW.mix(FROST, 0.4), FROST]));
    c.glow((66, 464), 90, LAMP.alpha(0.7));
    c.fill(path("M24 424 h92 v60 H24Z M88 372 h14 v30 H88Z"), WOOL.mix(TWIG, 0.5));
    c.fill(path("M10 430 L42 388 H100 L130 430 Q70 440 10 430Z"), SNOW);
    c.fill(rect(38, 446, 22, 22) + rect(78, 446, 20, 38), LAMP);
    c.stroke(path("M49 446 v22 M38 457 h22"), 2.4, TWIG);
    c.fill(oval((70, 488), 66, 8), SNOW);
    for (x, y, size) in [(470, 490, 1.1), (580, 510, 1.7), (520, 546, 1.5)] {
        c.decorate(fir().moved(at((x, y)).scale(size)), PINE, |c| {
            let snow = path(
                "M0-104 L9-82 0-86-9-82Z M-16-60 Q0-76 14-62 0-66-16-60Z
         M-22-38 Q0-56 22-40 0-45-22-38Z",
            );
            c.fill(snow.moved(at((x, y)).scale(size)), SNOW);
        });
    }
    snowfall(c, 70, 420);
    for (x, y) in [(176, 56), (440, 176), (40, 170), (400, 30), (560, 140), (40, 256)] {
        for angle in [30, 90, 150] {
            c.stroke(
                line(point(x, y) - polar(angle, 11), point(x, y) + polar(angle, 11)),
                2.6,
                SNOW,
            );
        }
    }
}

fn ball(c: &mut Canvas, centre: Point, wide: f64, high: f64) {
    let light = centre + point(0.3 * wide, -0.3 * high);
    c.fill(
        oval(centre, wide, high),
        radial(light, 1.45 * wide, &[SNOW, SNOW, SNOW.mix(FROST, 0.4), FROST.shaded(0.1)]),
    );
}

fn scarf(c: &mut Canvas) {
    let tail = "M228 350 Q196 410 204 480 L256 486 Q246 420 274 366Z";
    let turn = "M218 304 Q300 346 382 296 Q402 314 392 340 Q300 406 210 350 Q200 324 218 304Z";
    let stripes = [
        "M190 394 l80 16 M190 424 l80 10 M190 456 l80 6",
        "M240 310 l-14 60 M276 320 l-6 70 M316 320 l4 70 M352 310 l14 60",
    ];
    c.stroke(
        path("M208 480 l-2 18 M219 482 v18 M230 483 v18 M241 484 v18 M252 485 l2 18"),
        6,
        WOOL,
    );
    for (band, stripes, shade) in [(tail, stripes[0], 0.15), (turn, stripes[1], 0.0)] {
        c.fill(path(band).moved(at((2, 9))), FROST.alpha(0.5));
        c.decorate(path(band), WOOL.shaded(shade), |c| {
            c.stroke(path(stripes), 12, LAMP.shaded(shade));
        });
    }
}

fn head(c: &mut Canvas) {
    ball(c, point(0, 0), 100.0, 88.0);
    for x in [-34, 38] {
        c.glow((x * 5 / 3, 24), 30, WOOL.alpha(0.5));
        eye(c, (x, -14), 13.5);
    }
    for angle in steps(40, 140, 6) {
        c.fill(circle(point(2, 6) + polar(angle, 52), 5.6), COAL);
    }
    c.stroke(path("M-48-36 q12-9 24-3 M28-39 q12-6 24 3"), 4, TWIG);
    c.fill(
        path("M2-4 Q44 0 88 18 Q42 28 2 24 C-14 20-14 0 2-4Z"),
        down(0, 26, &[CARROT.lit(0.2), CARROT.mix(WOOL, 0.4)]),
    );
    c.stroke(path("M18 0 q4 6 2 11 M40 23 q3-5 2-9 M56 9 v5"), 2, WOOL);
    c.fill(oval((0, -64), 112, 19), COAL);
    c.fill(
        path("M-62-66 L-72-180 Q0-200 72-180 L62-66Z"),
        across(-70, 70, &[COAL, COAL, COAL.mix(FROST, 0.35)]),
    );
    c.fill(path("M-65-100 Q0-88 65-100 L62-72 Q0-58-62-72Z"), PINE.mix(rgb(0x30c098), 0.6));
    c.fill(path("M-76-178 Q-70-202 0-202 T76-178 Q60-164 40-174 T0-172-40-172-76-178Z"), SNOW);
    c.fill(leaf((36, -90), (20, -132), 20) + leaf((36, -90), (78, -116), 20), rgb(0x84cc58));
    c.fill(circle((30, -90), 7) + circle((44, -92), 7) + circle((38, -80), 7), WOOL);
}

fn robin(c: &mut Canvas) {
    c.stroke(path("M-4 16 v10 M6 16 v8"), 2, COAL);
    c.fill(path("M-24-24 l-12 5 12 4Z"), LAMP);
    c.fill(path("M14-6 L46-22 48-10 20 12Z"), TWIG);
    c.fill(circle((0, -2), 23) + circle((-10, -20), 16), TWIG.lit(0.15));
    c.fill(
        path("M-25-22 Q-6-28-2-10 Q2 6 12 18 C-14 30-32 4-25-22Z"),
        down(-8, 20, &[CARROT.mix(WOOL, 0.4), CARROT, SNOW]),
    );
    eye(c, (-14, -23), 3.2);
}
