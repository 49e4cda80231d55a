//! A day's puzzles, the streak, and the result to share.

mod calendar;
mod row;

use chrono::{Datelike, Days, NaiveDate};
use glam::{Vec2, vec2};

use super::Play;
use crate::components::page::{Bar, Staged};
use crate::components::{Blurs, Exhibit};
use crate::context::{Context, Name, Screen};
use crate::language::{Phrase, phrase};
use crate::progress::{PictureChoice, SavedMode, Unfinished, daily};
use crate::puzzle::{Grade, Kind};
use crate::tasks::dealing::deal_fairly;
use crate::view::{Button, Cut, Icon, Rect, Ui};
use crate::words;
use calendar::Calendar;
use row::result_row;

const WEEK: f32 = 80.0;
/// A lower window, or larger text, leaves no room for the week.
const LOWEST_WITH_WEEK: f32 = 600.0;

/// The way to one day's puzzles.
pub struct Daily {
    date: NaiveDate,
    /// Whether it moves on when the day changes.
    is_today: bool,
    grade: Grade,
    exhibit: Exhibit,
    blurs: Blurs,
}

impl Daily {
    /// It opens on a puzzle that has been begun, or else on the first that is not solved.
    pub fn of(context: &Context, date: NaiveDate) -> Self {
        let mut grades = Grade::PLAIN.into_iter();
        let begun = grades.clone().find(|&grade| begun(context, date, Some(grade)).is_some());
        let unsolved =
            grades.find(|&grade| context.saved.results().daily(date, Some(grade)).is_none());
        let grade = begun.or(unsolved).unwrap_or(Grade::Easy);
        Self {
            date,
            is_today: date == context.platform.today(),
            grade,
            exhibit: Exhibit::default(),
            blurs: Blurs::default(),
        }
    }

    /// Offers the result of `date` to other apps.
    pub fn share(context: &mut Context, date: NaiveDate) {
        let row = result_row(context.saved.results(), date, context.platform.today());
        context.platform.share_linked(&row, None);
    }

    /// `None` on a day with only one puzzle.
    fn grade(&self) -> Option<Grade> {
        Some(self.grade).filter(|_| self.date >= daily::FIRST_GRADED)
    }

    fn play(&self, context: &mut Context) {
        let date = self.date;
        if let Some(game) = begun(context, date, self.grade()).cloned() {
            return Play::open(context, game);
        }
        let open = move |context: &mut Context, code| {
            Play::open(context, Unfinished::new(code, SavedMode::Daily(date), None))
        };
        match self.grade().and_then(|grade| daily::dealer(date, grade)) {
            Some(dealer) => deal_fairly(context, dealer, open),
            None => open(context, daily::recipe(date)),
        }
    }

    fn show_board(&mut self, ui: &mut Ui, context: &mut Context, stage: Rect, is_won: bool) {
        let variant = daily::variant(self.date, self.grade());
        if context.saved.results().is_veiled(self.date) {
            return self.blurs.show(ui, context, stage.inset(4.0, 4.0), variant);
        }
        let picture = PictureChoice::of_variant(variant, None);
        self.exhibit.show(ui, context, stage, variant, picture, is_won);
    }

    fn show_status(&self, ui: &mut Ui, context: &Context, column: &mut Rect) {
        let (today, grade) = (context.platform.today(), self.grade());
        let streak = match context.saved.results().streak(today) {
            _ if !daily::counts_for_streak(self.date, today) => phrase!("past-day"),
            0 if grade.is_some() => phrase!("start-streak-any"),
            0 => phrase!("start-streak"),
            days => phrase!("streak", count = days),
        };
        let variant = daily::variant(self.date, grade);
        let name = match variant.kind() {
            Kind::Picture(_) if context.saved.results().is_veiled(self.date) => {
                phrase!("hidden-picture")
            }
            Kind::Picture(index) => words::picture_title(index),
            kind => words::kind_name(kind),
        };
        let result = context.saved.results().daily(self.date, grade);
        let outcome = result.map(|it| it.score.map_or(phrase!("solved"), words::score));
        let detail = words::both(name, outcome.unwrap_or(words::size_and_rule(variant)));
        let [streak, detail] = [streak, detail].each_ref().map(Phrase::to_string);
        ui.paragraphs(
            column,
            &[(&streak, ui.theme.label().centred()), (&detail, ui.theme.caption().centred())],
        );
        if ui.viewport.safe.h > LOWEST_WITH_WEEK * ui.theme.compact().text_scale {
            show_week(ui, context, column.cut_item(WEEK), today);
        }
    }

    fn show_grades(&mut self, ui: &mut Ui, context: &Context, column: &mut Rect) {
        let options = Grade::PLAIN.map(|grade| (words::grade_name(grade), grade));
        let cells = ui.choices(column, &options, &mut self.grade);
        for (grade, cell) in Grade::PLAIN.into_iter().zip(cells) {
            if context.saved.results().daily(self.date, Some(grade)).is_some() {
                let badge = vec2(cell.right() - 11.0, cell.y + 8.0);
                ui.canvas.dot(badge, 18.0, ui.theme.accent);
                ui.canvas.icon(Icon::Check, badge, 13.0, ui.theme.on_accent);
            }
        }
    }
}

impl Screen for Daily {
    fn name(&self) -> Name {
        Name::Daily
    }

    fn show(&mut self, ui: &mut Ui, context: &mut Context) {
        let today = context.platform.today();
        // Midnight must not change the puzzle under a finger that is on its way to Continue.
        if self.is_today && self.date != today && begun(context, self.date, self.grade()).is_none()
        {
            *self = Self::of(context, today);
        }
        let (date, grade) = (self.date, self.grade());
        let bar = Bar::new(phrase!("daily-puzzle")).over(words::date("date-of-day", date));
        let (corner, Staged { stage, panel, .. }) = Staged::under(ui, context, bar);
        if ui.icon_button(corner, Button::new(phrase!("past-days")).icon(Icon::Daily)) {
            context.open(Calendar::at(date));
        }
        let is_won = context.saved.results().daily(date, grade).is_some();
        if let Some(stage) = stage {
            self.show_board(ui, context, stage, is_won);
        }

        ui.scrolling(panel, |ui, column| {
            self.show_status(ui, context, column);
            if grade.is_some() {
                self.show_grades(ui, context, column);
            }
            let label = if begun(context, date, grade).is_some() { "continue" } else { "play" };
            let again = Button::new(phrase!("play-again")).icon(Icon::Restart);
            let buttons = match is_won {
                true => vec![again, Button::new(phrase!("share")).icon(Icon::Share).primary()],
                false => vec![Button::new(phrase!(label)).icon(Icon::Play).primary()],
            };
            match ui.buttons(column, &buttons) {
                Some(1) => Self::share(context, date),
                Some(_) => self.play(context),
                None => {}
            }
        });
    }
}

/// The unfinished game on that puzzle of `date`.
fn begun(context: &Context, date: NaiveDate, grade: Option<Grade>) -> Option<&Unfinished> {
    context
        .saved
        .games()
        .iter()
        .find(|game| game.mode == SavedMode::Daily(date) && game.code.grade() == grade)
}

/// The last seven days.
fn show_week(ui: &mut Ui, context: &Context, rect: Rect, today: NaiveDate) {
    ui.canvas.fill(rect, 16.0, ui.theme.surface);
    for (days_ago, mut cell) in (0..7).rev().zip(rect.inset(8.0, 6.0).columns::<7>(0.0)) {
        let date = today - Days::new(days_ago);
        let weekday = words::date("weekday-short", date).to_string();
        ui.canvas.text(cell.cut_top(20.0), &weekday, ui.theme.compact().caption().centred());
        show_day(ui, context, cell.center(), date, today);
    }
}

/// A day's number, filled in if it counts for the streak, over a dot for each puzzle solved.
fn show_day(ui: &mut Ui, context: &Context, centre: Vec2, date: NaiveDate, today: NaiveDate) {
    let (theme, mark) = (ui.theme, Rect::around(centre - vec2(0.0, 4.0), Vec2::splat(32.0)));
    let mut style = theme.label().sized(theme.compact().grown(14.0)).centred();
    if context.saved.results().in_streak(date).is_some() {
        ui.canvas.pill(mark, theme.accent);
        style.colour = theme.on_accent;
    } else if date <= today {
        ui.canvas.outline(mark, 16.0, 2.0, if date == today { theme.accent } else { theme.groove });
    } else {
        style.colour = theme.muted.with_alpha(0.5);
    }
    ui.canvas.text(mark, &date.day().to_string(), style);
    let solved = context.saved.results().firsts_of(date).count();
    for dot in 0..solved {
        let across = 8.0 * (dot as f32 - (solved - 1) as f32 / 2.0);
        ui.canvas.dot(centre + vec2(across, 18.0), 5.0, theme.accent);
    }
}
