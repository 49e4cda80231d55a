//! The window, and macroquad's loop around the [`App`].

use image::imageops::thumbnail;
use macroquad::conf::{Conf, UpdateTrigger};
use macroquad::miniquad::conf::{self, Icon};
use macroquad::window::next_frame;

use super::measures::Measures;
use super::{App, Options};
use crate::platform::{self, Platform, System};
use crate::view::Renderer;

/// A phone's shape, low enough for a laptop.
const WINDOW: (u16, u16) = (390, 760);

/// Opens the window and runs the game.
pub fn launch(options: Options) {
    let (width, height) = options.window.unwrap_or(WINDOW);
    let mut conf = Conf {
        miniquad_conf: conf::Conf {
            window_title: "Halfstep".into(),
            window_width: width.into(),
            window_height: height.into(),
            high_dpi: true,
            // Only the desktop shows it, and it brings in a PNG decoder.
            icon: if platform::HAS_COMMAND_LINE { icon() } else { None },
            platform: conf::Platform { blocking_event_loop: true, ..Default::default() },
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
    macroquad::Window::from_config(conf, run(options));
}

async fn run(options: Options) {
    let system = System::new(options.data_dir.clone());
    let mut measures = system.traces_measures().then(Measures::default);
    let mut app = App::new(Box::new(system), &options);
    let mut renderer = Renderer::new().expect("every GLES2 driver compiles these shaders");
    loop {
        app.begin_frame();
        renderer.draw(&app.ui().canvas, app.ui().viewport.scale);
        if let Some(measures) = &mut measures {
            measures.take(&mut app);
        }
        app.end_frame();
        next_frame().await;
    }
}

fn icon() -> Option<Icon> {
    let image = image::load_from_memory(include_bytes!("../../assets/window-icon.png")).ok()?;
    let pixels = |side| thumbnail(&image, side, side).into_raw();
    Some(Icon {
        small: pixels(16).try_into().ok()?,
        medium: pixels(32).try_into().ok()?,
        big: pixels(64).try_into().ok()?,
    })
}
