//! Choosing the board of a new game, or of a trial.

mod cards;
mod choices;
mod grades;
mod kinds;
mod rules;

use super::Play;
use super::picker::Picker;
use crate::components::page::{Bar, Staged, explained};
use crate::components::{Exhibit, frame_fields};
use crate::context::{Context, Name, Screen};
use crate::language::phrase;
use crate::modes::Next;
use crate::progress::{PictureChoice, SavedMode, Trial, Unfinished};
use crate::puzzle::{Grade, Kind};
use crate::view::{Button, GAP, Icon, Rect, Ui};
use crate::words;
pub use choices::Choices;

const ROOMY_HEIGHT: f32 = 540.0;
const BOARD_SHARE: f32 = 0.22;

/// The choices, over the board that they make.
#[derive(Default)]
pub struct Setup {
    trial: Option<Trial>,
    exhibit: Exhibit,
    /// Whether the rule, the deep sorts and the depth show.
    is_unfolded: bool,
    /// Picks the glass and bolts that are shown, and then dealt.
    layout_seed: Option<u64>,
    footer_height: f32,
}

impl Screen for Setup {
    fn name(&self) -> Name {
        Name::Custom
    }

    fn show(&mut self, ui: &mut Ui, context: &mut Context) {
        self.show_with(ui, context, None, |_, _, _| {});
    }
}

impl Setup {
    pub fn for_trial(trial: Trial) -> Self {
        Self { trial: Some(trial), ..Self::default() }
    }

    /// Offers `last_game` beside Start, and `more` under the further choices. Returns the bar's
    /// corner.
    pub fn show_with(
        &mut self,
        ui: &mut Ui,
        context: &mut Context,
        last_game: Option<Unfinished>,
        more: fn(&mut Ui, &mut Context, &mut Rect),
    ) -> Rect {
        let bar = Bar::new(self.trial.map_or(phrase!("custom-game"), words::trial_name));

        let resume = last_game.as_ref().map(|_| Button::new(phrase!("last-game")));
        let start = Button::new(phrase!("start")).icon(Icon::Play).primary();
        let buttons: Vec<Button> = resume.into_iter().chain([start]).collect();

        // The board shows what each choice does, so it stays in sight if the choices can spare it.
        let is_roomy = ui.viewport.safe.h >= ROOMY_HEIGHT * ui.theme.compact().text_scale;
        let share = if is_roomy { BOARD_SHARE } else { 0.0 };
        let Staged { bar: top, stage, mut panel } =
            Staged::new(ui, Some(&bar), share, self.footer_height);
        let corner = bar.show(ui, context, top);
        self.footer_height = ui.buttons_height(panel.w, &buttons) + GAP;
        let mut footer = ui.footer(&mut panel, &buttons);

        let before = Choices::of(context, self.trial);
        let mut choices = before;
        ui.scrolling(panel, |ui, column| {
            if self.show_choices(ui, context, column, &mut choices) {
                more(ui, context, column);
            }
        });
        if choices != before {
            choices.keep(context, self.trial);
        }
        let recipe = choices.recipe(context.saved.choices().picture, 0);
        let seed = match choices.glass {
            true => *self.layout_seed.get_or_insert_with(|| context.fresh_seed()),
            false => 0,
        };
        let like = choices.with_layout(context.saved.choices().picture, seed);
        let picture = PictureChoice::of_game(recipe, context.saved.choices().picture.photo());
        if let Some(stage) = stage {
            self.exhibit.show(ui, context, stage, like.unwrap_or(recipe).variant(), picture, false);
        }

        match (ui.buttons(&mut footer, &buttons), last_game) {
            (Some(0), Some(game)) => Play::open(context, game),
            (Some(_), _) => {
                let mode = match self.trial {
                    Some(Trial::Blind) => SavedMode::Blind { is_face_down: false },
                    Some(_) => SavedMode::Fewest,
                    None => SavedMode::Custom,
                };
                let (grade, photo) = (choices.grade, picture.and_then(PictureChoice::photo));
                match like {
                    Some(like) => {
                        Play::follow(context, Next::Scramble { like, grade, photo, mode })
                    }
                    None => {
                        context.notify(phrase!("not-started", cause = phrase!("cause-grade-none")))
                    }
                }
                self.layout_seed = None;
            }
            (None, _) => {}
        }
        corner
    }

    /// Says whether the further choices are among them.
    fn show_choices(
        &mut self,
        ui: &mut Ui,
        context: &mut Context,
        column: &mut Rect,
        choices: &mut Choices,
    ) -> bool {
        // A blind game has whole steps, under which tone is always solved.
        let is_blind = self.trial == Some(Trial::Blind);
        let kinds: Vec<Kind> =
            Kind::ALL.into_iter().filter(|&kind| !(is_blind && kind == Kind::Tone)).collect();
        let (kind, variant) =
            (choices.kind, choices.recipe(context.saved.choices().picture, 0).variant());
        kinds::show(ui, context, column, &kinds, &mut choices.kind);
        if let Kind::Picture(_) = kind {
            let title = match context.saved.choices().picture {
                PictureChoice::Gallery(index) => words::picture_title(index),
                PictureChoice::Photo(_) => phrase!("your-photo"),
            };
            if ui
                .row(column, Button::new(phrase!("choose-picture")).icon(Icon::Photo).detail(title))
            {
                context.open(Picker { is_for_studio: false });
            }
        } else {
            ui.heading(column, phrase!(format!("task-{}", kind.name())));
        }
        let sides = |tiling: Option<_>| tiling.map_or(kind.sides(), |tiling| kind.sides_on(tiling));
        let frame = frame_fields::show(ui, column, choices.frame, Choices::RECTANGLE, sides);
        choices.change_frame(context, frame);

        if variant.has_layout(None) {
            ui.toggle(column, explained("glass"), &mut choices.glass);
        }
        grades::show_plain(ui, column, choices, variant);

        if self.is_unfolded || choices.grade.is_none_or(|grade| !Grade::PLAIN.contains(&grade)) {
            grades::show_others(ui, column, choices, !is_blind);
            if !is_blind {
                rules::show(ui, column, choices);
            }
            true
        } else {
            let detail = phrase!("more-choices-detail", rule = words::rule_name(choices.rule));
            let more = Button::new(phrase!("more-choices")).icon(Icon::Settings).detail(detail);
            self.is_unfolded = ui.row(column, more);
            false
        }
    }
}
