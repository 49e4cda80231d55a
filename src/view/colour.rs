//! Mixing and measuring colours.

use macroquad::color::{BLACK, Color, WHITE};

/// The colour with this perceived `lightness` (0 to 1), `chroma` and `hue` angle, in Oklab.
pub fn oklch(lightness: f32, chroma: f32, hue: f32) -> Color {
    let (b, a) = hue.sin_cos();
    let cone = |from_a: f32, from_b: f32| (lightness + chroma * (from_a * a + from_b * b)).powi(3);
    let [l, m, s] =
        [cone(0.396_34, 0.215_8), cone(-0.105_56, -0.063_85), cone(-0.089_48, -1.291_49)];
    let channel =
        |from_l: f32, from_m: f32, from_s: f32| encode(from_l * l + from_m * m + from_s * s);
    Color::new(
        channel(4.076_74, -3.307_71, 0.230_97),
        channel(-1.268_44, 2.609_76, -0.341_32),
        channel(-0.004_2, -0.703_42, 1.707_61),
        1.0,
    )
}

/// The colour that lies `fraction` of the way between two others.
pub fn blend(from: Color, to: Color, fraction: f32) -> Color {
    Color::from_vec(from.to_vec().lerp(to.to_vec(), fraction))
}

/// The contrast ratio of two colours, as WCAG defines it.
pub fn contrast(a: Color, b: Color) -> f32 {
    let (a, b) = (luminance(a) + 0.05, luminance(b) + 0.05);
    a.max(b) / a.min(b)
}

/// Black or white, whichever reads better on `background`. One of them always reaches 4.5:1.
pub fn ink_on(background: Color) -> Color {
    if contrast(background, BLACK) > contrast(background, WHITE) { BLACK } else { WHITE }
}

fn luminance(colour: Color) -> f32 {
    0.2126 * decode(colour.r) + 0.7152 * decode(colour.g) + 0.0722 * decode(colour.b)
}

fn decode(srgb: f32) -> f32 {
    if srgb <= 0.040_45 { srgb / 12.92 } else { ((srgb + 0.055) / 1.055).powf(2.4) }
}

fn encode(linear: f32) -> f32 {
    let linear = linear.clamp(0.0, 1.0);
    if linear <= 0.003_130_8 { linear * 12.92 } else { 1.055 * linear.powf(1.0 / 2.4) - 0.055 }
}
