//! The loop.

use std::path::PathBuf;

use macroquad::conf::{Conf, UpdateTrigger};
use macroquad::miniquad;

use crate::platform::{self, Platform, System};
use crate::puzzle::Recipe;

/// How the game is started.
#[derive(Clone, Debug, Default)]
pub struct Options {
    /// A puzzle to go straight to.
    pub play: Option<Recipe>,
    /// Where to keep progress, instead of the system's place.
    pub data_dir: Option<PathBuf>,
}

/// Opens the window and runs the game.
pub fn launch(options: Options) {
    let mut conf = Conf {
        miniquad_conf: miniquad::conf::Conf {
            window_title: "Halfstep".into(),
            high_dpi: true,
            platform: miniquad::conf::Platform { blocking_event_loop: true, ..Default::default() },
            ..Default::default()
        },
        update_on: Some(UpdateTrigger {
            key_down: true,
            mouse_down: true,
            mouse_up: true,
            mouse_motion: true,
            mouse_wheel: true,
            touch: true,
            specific_key: None,
        }),
        ..Conf::default()
    };
    platform::configure(&mut conf);
    macroquad::Window::from_config(conf, async move {
        let mut system = System::new(options.data_dir);
        let mut events = Vec::new();
        loop {
            system.poll(&mut events);
            let shade = if events.is_empty() { 0.1 } else { 0.4 };
            macroquad::window::clear_background([shade, shade, 0.3, 1.0].into());
            events.clear();
            macroquad::window::next_frame().await;
        }
    });
}
