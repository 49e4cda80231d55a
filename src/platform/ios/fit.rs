//! How a canvas the size of the screen covers a window of any size.
//!
//! miniquad always draws as if its view were the main screen. So the view keeps that size, with
//! its top left corner at the window's, and the game uses the part that shows.

/// Where the canvas lies in a window. Sizes are `[width, height]`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Fit {
    /// The canvas's own size, in points.
    pub canvas: [f64; 2],
    /// How much it is enlarged: 1, unless the window is on a larger, external screen.
    pub zoom: f64,
    /// Canvas pixels per point of the window.
    pub density: f64,
    /// The size of the part that shows, in canvas pixels.
    pub visible: [f64; 2],
}

impl Fit {
    /// Fits a `screen` with `scale` pixels per point over a `window`. Both are in points.
    pub fn new(screen: [f64; 2], scale: f64, window: [f64; 2]) -> Self {
        let zoom = f64::max(window[0] / screen[0], window[1] / screen[1]).max(1.0);
        let density = scale / zoom;
        Self { canvas: screen, zoom, density, visible: window.map(|side| (side * density).round()) }
    }

    /// The canvas's centre, in points of the window.
    pub fn centre(&self) -> [f64; 2] {
        self.canvas.map(|side| side * self.zoom / 2.0)
    }
}
