//! Every game that was begun and left.

use super::Play;
use crate::components::page::{self, Bar};
use crate::context::{Context, Go, Name, Screen};
use crate::language::phrase;
use crate::modes;
use crate::progress::{Games, Unfinished};
use crate::view::{Button, Icon, Rect, Ui};
use crate::words;

/// Each with its row, since counting moves is too slow for every frame.
pub struct UnfinishedGames(Vec<(Unfinished, Button)>);

impl UnfinishedGames {
    fn new(context: &Context) -> Self {
        let describe = |(number, game): (usize, &Unfinished)| {
            let (name, sort) = modes::of(&game.mode).label(game.code);
            let moves = words::moves(game.history.counted_moves(game.code.variant()).len());
            let row = Button::new(phrase!("numbered", number = number, name = name));
            (game.clone(), row.icon(Icon::Play).detail(words::both(sort, moves)))
        };
        Self((1..).zip(context.saved.games().begun()).map(describe).collect())
    }

    /// A row that opens this screen, if it has more than `besides` games to show.
    pub fn show_link(ui: &mut Ui, context: &mut Context, column: &mut Rect, besides: usize) {
        let count = context.saved.games().begun().count();
        let button = Button::new(phrase!("unfinished-games")).icon(Icon::Play);
        if count > besides && ui.row(column, button.detail(phrase!("games", count = count))) {
            context.open(Self::new(context));
        }
    }
}

impl Screen for UnfinishedGames {
    fn name(&self) -> Name {
        Name::Unfinished
    }

    fn show(&mut self, ui: &mut Ui, context: &mut Context) {
        let (_, area) = page::column(ui, context, Bar::new(phrase!("unfinished-games")));
        ui.scrolling(area, |ui, column| {
            for (game, row) in &self.0 {
                if ui.row(column, row.clone()) {
                    context.go(Go::BackTo(Name::Home));
                    Play::open(context, game.clone());
                }
            }
            ui.remark(column, phrase!("unfinished-kept", count = Games::CAPACITY));
        });
    }
}
