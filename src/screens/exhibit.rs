//! A puzzle that is only looked at.

use super::Context;
use crate::progress::PictureChoice;
use crate::puzzle::{Puzzle, Recipe};
use crate::view::board::{BoardView, Scene, bounds, fit_grid};
use crate::view::{Cut, Rect, Ui};

/// Draws a recipe's board, dealing it again only when the recipe changes.
#[derive(Default)]
pub struct Exhibit(Option<(Puzzle, BoardView)>);

impl Exhibit {
    pub fn show(
        &mut self,
        ui: &mut Ui,
        context: &mut Context,
        stage: Rect,
        recipe: Recipe,
        picture: Option<PictureChoice>,
        is_solved: bool,
    ) {
        self.0.take_if(|(puzzle, _)| puzzle.recipe() != recipe);
        let deal = || (Puzzle::deal(recipe), BoardView::new(recipe.variant()));
        let (puzzle, view) = self.0.get_or_insert_with(deal);

        let grid = fit_grid(stage.inset(4.0, 4.0), recipe.variant().shape(), ui.viewport.scale);
        let picture = picture.map(|choice| context.library.filling(ui, choice, bounds(grid)));
        let position = if is_solved { puzzle.goal().position() } else { puzzle.start() };
        view.draw(
            ui,
            Scene { joined: is_solved.into(), ..Scene::new(grid, position, picture.as_ref()) },
        );
    }
}
