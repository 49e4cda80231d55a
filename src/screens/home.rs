//! The home screen, with a picture to toy with.

use super::Play;
use super::about::About;
use super::custom::Custom;
use super::daily::Daily;
use super::journey::{AlbumPage, Journey};
use super::records::Records;
use super::settings::Settings;
use super::studio::Studio;
use super::trials::Trials;
use crate::components::Toy;
use crate::components::page::{OVERHANG, Staged, explained};
use crate::context::{Context, Name, Screen};
use crate::gcs::Shape;
use crate::gesture::Pointer;
use crate::language::{phrase, say};
use crate::modes;
use crate::platform::Role;
use crate::progress::{Album, Unfinished, journey};
use crate::puzzle::Kind;
use crate::view::{Block, Button, Cut, Icon, Rect, TOUCH, TextStyle, Ui};
use crate::words;

/// The trials stay off this screen until so many games are won.
const WINS_BEFORE_TRIALS: usize = 10;

/// The first screen, and the last.
pub struct Home {
    toy: Toy,
}

impl Default for Home {
    fn default() -> Self {
        Self { toy: Toy::new(Kind::Picture(0), Shape::new(3, 3)) }
    }
}

impl Screen for Home {
    fn name(&self) -> Name {
        Name::Home
    }

    fn show(&mut self, ui: &mut Ui, context: &mut Context) {
        let Staged { bar, stage, panel } = Staged::new(ui, None, Staged::USUAL_SHARE, 0.0);
        ui.mention(bar, Role::Heading, "Halfstep");
        ui.scrolling(panel, |ui, column| {
            show_continue(ui, context, column);
            show_modes(ui, context, column);
        });
        show_bar(ui, context, bar);
        if let Some(stage) = stage {
            show_toy(ui, context, stage, &mut self.toy);
        }
    }

    fn pointer(&mut self, pointer: Pointer, _context: &mut Context) {
        self.toy.pointer(pointer);
    }

    fn is_holding(&self) -> bool {
        self.toy.held().is_some()
    }

    fn interrupt(&mut self, _context: &mut Context) {
        self.toy.let_go();
    }
}

fn show_bar(ui: &mut Ui, context: &mut Context, bar: Rect) {
    let mut bar = Rect { w: bar.w + OVERHANG, ..bar.inset(0.0, 4.0) };
    let [about, settings, records] = [(); 3].map(|()| bar.cut_right(TOUCH));
    if ui.icon_button(records, Button::new(phrase!("records")).icon(Icon::Records)) {
        context.open(Records::default());
    }
    if ui.icon_button(settings, Button::new(phrase!("settings")).icon(Icon::Settings)) {
        context.open(Settings);
    }
    if ui.icon_button(about, Button::new(phrase!("how-it-works")).icon(Icon::About)) {
        context.open(About::default());
    }
    let style = TextStyle::bold(28.0, ui.theme.ink);
    ui.canvas.text(bar.cut_left(style.width("Half") + 0.1), "Half", style);
    // The second half of the name stands half a step out of line.
    let step = bar.offset([0.0, style.cap_height() / 4.0].into());
    ui.canvas.text(step, "step", style.coloured(ui.theme.accent));
}

/// One button for the likeliest wish: the game that was left, else the next level.
fn show_continue(ui: &mut Ui, context: &mut Context, column: &mut Rect) {
    let invite = |game: &Unfinished| Some((modes::of(&game.mode).invitation(game)?, game.clone()));
    let (invitation, unfinished) = context.saved.latest_game().and_then(invite).unzip();
    let level = context.saved.journey().next_level();
    let label = match (invitation, level) {
        (Some(invitation), _) => invitation,
        (None, Some(level)) => phrase!("play-level", number = level.number()),
        (None, None) => phrase!("play-new"),
    };
    if ui.button(column, Button::new(label).icon(Icon::Play).primary()) {
        match (unfinished, level) {
            (Some(game), _) => Play::open(context, game),
            (None, Some(level)) => Play::open_level(context, level),
            (None, None) => context.open(Custom::default()),
        }
    }
}

fn show_modes(ui: &mut Ui, context: &mut Context, column: &mut Rect) {
    let (standing, results) = (context.saved.journey(), context.saved.results().clone());
    let today = context.platform.today();
    let won = journey::main_levels().filter(|level| standing.stars_on(level) > Some(0)).count();
    let levels = phrase!("count-of", count = won, total = journey::main_levels().count());
    let streak = match results.streak(today) {
        0 => phrase!("new-today"),
        days => phrase!("streak", count = days),
    };
    let daily = if results.in_streak(today).is_some() { Icon::Check } else { Icon::Daily };
    let has_game = Custom::last_game(&context.saved).is_some();
    let custom = phrase!(if has_game { "in-progress" } else { "your-rules" });
    let modes = [
        Button::new(phrase!("journey")).icon(Icon::Journey).detail(levels),
        Button::new(phrase!("daily")).icon(daily).detail(streak),
        Button::new(phrase!("custom")).icon(Icon::Custom).detail(custom),
        explained("studio").icon(Icon::Studio),
    ];
    match ui.rows(column, 2, &modes) {
        Some(0) => context.open(Journey::default()),
        Some(1) => context.open(Daily::of(context, today)),
        Some(2) => context.open(Custom::default()),
        Some(_) => context.open(Studio::default()),
        None => {}
    }
    let is_practised = results.wins().nth(WINS_BEFORE_TRIALS - 1).is_some();
    if is_practised || Trials::have_been_tried(&context.saved) {
        Trials::show_link(ui, context, column);
    }
}

/// The toy, over the way to the album. While that is empty a line about the game takes its place,
/// where there is room for one.
fn show_toy(ui: &mut Ui, context: &mut Context, mut stage: Rect, toy: &mut Toy) {
    let (motto, style) = (say!("motto"), ui.theme.body().centred().coloured(ui.theme.muted));
    let (block, album) = (Block::new(&motto, style, stage.w), Album::of(&context.saved));
    let under = if album.count() > 0 { TOUCH } else { block.height() + 34.0 };
    let spare = stage.h - stage.w - under - 8.0;
    stage = stage.inset(0.0, spare.max(0.0) / 2.0);
    if album.count() > 0 {
        show_album_link(ui, context, stage.cut_bottom(under), album);
    } else if spare > 0.0 {
        ui.canvas.block(stage.cut_bottom(under), &block);
    }
    let built_in = Some(context.saved.choices().picture).filter(|choice| choice.photo().is_none());
    toy.show(ui, context, stage, Some(built_in.unwrap_or_default()));
}

fn show_album_link(ui: &mut Ui, context: &mut Context, rect: Rect, album: Album) {
    let text = words::both(phrase!("album"), AlbumPage::tally(album)).to_string();
    let style = ui.theme.compact().body().centred();
    let rect = rect.at_most_wide(style.width(&text) + 62.0);
    let press = ui.pressable(rect, &AlbumPage::button(album), None, |ui| {
        let mut content = rect.inset(14.0, 0.0);
        ui.canvas.icon(Icon::Photo, content.cut_left(26.0).center(), 22.0, ui.theme.accent);
        ui.canvas.text(content, &text, style);
    });
    if press.is_some() {
        context.open(AlbumPage);
    }
}
