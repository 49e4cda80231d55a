//! The loop: events in, a frame out, and sleep when nothing moves.

mod double_tap;
mod frame_times;
mod input;
mod language_loader;
mod measures;
mod notice;
mod report;
mod settings;
mod stack;
mod window;

use std::path::PathBuf;

pub use window::launch;

pub use crate::context::Name;

use crate::context::{Context, Trace};
use crate::platform::{Event, PhotoSource, Platform, Tree};
use crate::progress::{Trial, journey};
use crate::puzzle::{Challenge, Recipe};
use crate::screens::{Crop, Play};
use crate::view::{Rect, Ui, Viewport};
use double_tap::DoubleTap;
use frame_times::FrameTimes;
use language_loader::LanguageLoader;
use stack::Stack;

/// A pass may lead to another screen, whose first pass may only measure it.
const MOST_PASSES: usize = 8;
const FADE_SECONDS: f32 = 0.18;

/// How the game is started.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// A puzzle to go straight to.
    pub play: Option<Recipe>,
    /// A win on that puzzle, to beat.
    pub challenge: Option<Challenge>,
    /// A photo to make a puzzle of.
    pub photo: Option<PathBuf>,
    /// The window's width and height.
    pub window: Option<(u16, u16)>,
    /// Where to keep progress, instead of the system's place.
    pub data_dir: Option<PathBuf>,
    /// Whether to write a line for each event.
    pub trace: bool,
}

/// The whole game, short of the GPU. It runs on any [`Platform`], a test's too.
pub struct App {
    context: Context,
    ui: Ui,
    stack: Stack,
    languages: LanguageLoader,
    /// What a screen reader was last given.
    tree: Tree,
    double_tap: DoubleTap,
    frame_times: FrameTimes,
    screen_opened_at: f64,
    /// The board's place in pixels, as it was last reported.
    board: Option<Rect>,
    is_dark: Option<bool>,
}

impl App {
    /// Loads progress and opens the first screen.
    pub fn new(platform: Box<dyn Platform>, options: &Options) -> Self {
        let trace = Trace::new(options.trace, platform.traces_screens());
        let mut ui = Ui::default();
        ui.canvas.written = platform.traces_screens().then(Vec::new);
        let languages = LanguageLoader::new(&*platform);
        let mut context = Context::new(platform, trace);
        let left_open = context.saved.open_game().cloned();
        if let Some(path) = options.photo.clone() {
            Crop::open(&mut context, PhotoSource::Path(path), false);
        } else if let Some(recipe) = options.play {
            Play::open_code(&mut context, recipe, options.challenge.clone());
        } else if let Some(game) = left_open {
            Play::open(&mut context, game);
        } else if let Some(first) = journey::levels().next().filter(|_| context.saved.is_unplayed())
        {
            Play::open_level(&mut context, first);
        }
        let mut app = Self {
            context,
            ui,
            languages,
            tree: Tree::default(),
            stack: Stack::default(),
            double_tap: DoubleTap::default(),
            frame_times: FrameTimes::default(),
            screen_opened_at: f64::MIN,
            board: None,
            is_dark: None,
        };
        app.navigate();
        app
    }

    /// Takes the system's events and lays out one frame, which is then in [`App::ui`].
    pub fn begin_frame(&mut self) {
        let mut events = Vec::new();
        self.context.platform.poll(&mut events);
        self.ui.now = self.context.platform.now();
        self.ui.set_screen_reader(self.context.platform.has_screen_reader());
        self.languages.follow(&mut self.context);
        // Word that the player left may come long after.
        let left_at = events.iter().find_map(|event| match event {
            Event::Away { at } => Some(*at),
            _ => None,
        });
        self.stack.top().catch_up(&self.context, left_at.unwrap_or(self.ui.now));
        self.fit_window();
        for event in events {
            self.handle(event);
            // The next event may be meant for the screen that this one opens.
            if self.navigate() || self.ui.has_press() {
                self.show();
            }
        }
        self.context.tend();
        self.stack.top().tend(&mut self.context);
        self.show();
        self.context.finish_frame(&mut self.ui);
        self.report();
        self.describe();
    }

    /// Ends the frame once it has been drawn, and asks for another if anything still moves.
    pub fn end_frame(&mut self) {
        self.frame_times.record(self.ui.now, self.context.platform.now());
        self.double_tap.frame_drawn(self.context.platform.now());
        self.context.flush_trace();
        if self.ui.wants_frame() || self.is_working() {
            self.context.platform.request_frame();
        }
    }

    /// Whether a save or a picture is still on its way in the background.
    pub fn is_working(&self) -> bool {
        self.context.is_working()
    }

    /// The latest frame.
    pub fn ui(&self) -> &Ui {
        &self.ui
    }

    /// The screen on top.
    pub fn screen(&self) -> Name {
        self.stack.top_name()
    }

    /// Whether a notice lies over it.
    pub fn has_notice(&self) -> bool {
        !self.context.notices.is_empty()
    }

    /// The save as it stands.
    pub fn save_file(&self) -> Vec<u8> {
        self.context.saved.to_json()
    }

    /// Whether a rush has been begun and not ended.
    pub fn has_rush(&self) -> bool {
        self.context.saved.games().iter().any(|game| game.mode.trial() == Some(Trial::Rush))
    }

    fn fit_window(&mut self) {
        let viewport = Viewport::of(&self.context.platform.display());
        if viewport != std::mem::replace(&mut self.ui.viewport, viewport) {
            self.interrupt();
            self.show();
        }
    }

    fn interrupt(&mut self) {
        self.stack.top().interrupt(&mut self.context);
        self.ui.release();
    }

    /// Draws the top screen, and any that its widgets lead to.
    fn show(&mut self) {
        for _ in 0..MOST_PASSES {
            self.apply_settings();
            self.context.board = None;
            self.ui.begin_pass();
            self.stack.top().show(&mut self.ui, &mut self.context);
            self.show_overlays();
            let is_stale = self.ui.end_pass();
            if !self.navigate() && !is_stale {
                return;
            }
        }
        self.ui.keep_drawing();
    }

    fn show_overlays(&mut self) {
        let ui = &mut self.ui;
        let veil = 1.0 - ui.animate(self.screen_opened_at, FADE_SECONDS);
        ui.canvas.fill(ui.viewport.window, 0.0, ui.theme.background.with_alpha(veil * veil));
        if !self.context.notices.is_empty() {
            notice::show(ui, &self.context.notices);
        }
        if self.context.saved.settings().frame_times {
            self.frame_times.show(ui);
        }
    }

    /// Makes the changes of screen that were asked for, and says whether there were any.
    fn navigate(&mut self) -> bool {
        let route = self.context.take_route();
        if route.is_empty() {
            return false;
        }
        self.interrupt();
        route.into_iter().for_each(|change| self.stack.apply(change, &mut self.ui.scroll));
        self.screen_opened_at = self.ui.now;
        (self.tree.visit, self.tree.nodes) = (self.tree.visit.wrapping_add(1), Vec::new());
        if self.board.take().is_some() {
            self.context.platform.reserve_swipes(None);
        }
        if self.context.saved.set_playing(self.stack.holds(Name::Play)) {
            self.context.save();
        }
        true
    }
}

/// Closing the window keeps the time since the last frame.
impl Drop for App {
    fn drop(&mut self) {
        if !std::thread::panicking() {
            self.stack.top().catch_up(&self.context, self.context.platform.now());
            self.interrupt();
        }
    }
}
