//! Passing a win on: as a film, as a challenge, or as the day's result.

use chrono::NaiveDate;
use serde_bytes::ByteBuf;

use super::daily::Daily;
use crate::components::Exhibit;
use crate::components::page::{Bar, Staged, explained};
use crate::context::source::Source;
use crate::context::{Context, Name, Screen};
use crate::language::phrase;
use crate::platform::{Job, Report};
use crate::progress::{PictureChoice, Record};
use crate::puzzle::{Action, Game, History, Puzzle, Recipe, parse_moves};
use crate::tasks::{Wait, challenges};
use crate::view::board::TileStyle;
use crate::view::{Button, Icon, Rect, Ui, film_of_win};
use crate::words;

/// A little more than a film shows.
const PICTURE_SIDE: u32 = 720;

pub struct Share {
    record: Record,
    /// The date whose puzzle it was.
    daily: Option<NaiveDate>,
    exhibit: Exhibit,
}

impl Share {
    pub fn new(record: &Record, daily: Option<NaiveDate>) -> Self {
        Self { record: record.clone(), daily, exhibit: Exhibit::default() }
    }

    fn picture(&self) -> Option<PictureChoice> {
        PictureChoice::of_game(self.record.code, self.record.photo)
    }

    fn send_film(&self, context: &mut Context, style: TileStyle) {
        let source = self.picture().map(|choice| context.library.source(choice));
        let job = Job::send(film, (self.record.code, self.record.replay.clone(), source, style));
        Wait::for_job(context, phrase!("making-film"), job, |context, made| match made {
            Some(gif) => context.platform.share_file("halfstep.gif", gif.into_vec()),
            None => context.notify(phrase!("not-replayed")),
        });
    }

    fn show_ways(&self, ui: &mut Ui, context: &mut Context, column: &mut Rect) {
        if let Some(date) = self.daily
            && ui.row(column, explained("as-result").icon(Icon::Daily))
        {
            Daily::share(context, date);
        }
        if ui.row(column, explained("as-film").icon(Icon::Film)) {
            self.send_film(context, ui.tile_style);
        }
        let challenge = match self.record.score.hinted {
            true => Button::new(phrase!("as-challenge"))
                .detail(phrase!("as-challenge-hinted"))
                .enabled(false),
            false => explained("as-challenge"),
        };
        if ui.row(column, challenge.icon(Icon::Target)) {
            challenges::share(context, &self.record);
        }
    }
}

impl Screen for Share {
    fn name(&self) -> Name {
        Name::Share
    }

    fn show(&mut self, ui: &mut Ui, context: &mut Context) {
        let bar = Bar::new(phrase!("share-win")).over(words::moves(self.record.score.moves));
        let (_, Staged { stage, panel, .. }) = Staged::under(ui, context, bar);
        let (variant, picture) = (self.record.code.variant(), self.picture());
        if let Some(stage) = stage {
            self.exhibit.show(ui, context, stage, variant, picture, true);
        }
        ui.scrolling(panel, |ui, column| self.show_ways(ui, context, column));
    }
}

fn film(
    (code, replay, source, style): (Recipe, String, Option<Source>, TileStyle),
    report: Report,
) -> Option<ByteBuf> {
    let done = parse_moves(&replay).ok()?.into_iter().map(Action::Move).collect();
    let game = Game::resume(Puzzle::deal(code), History { done, undone: Vec::new() }).ok()?;
    let picture = source.map(|source| source.make_or_stand_in(PICTURE_SIDE));
    Some(film_of_win(&game, picture.as_ref(), style, report).into())
}
