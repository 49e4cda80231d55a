//! A solved board that is only looked at. The scramble stays unseen until the clock runs.

use crate::context::Context;
use crate::progress::PictureChoice;
use crate::puzzle::{Position, Variant};
use crate::view::board::{BoardView, Scene, bounds, fit_tray};
use crate::view::{Cut, Rect, Ui};

/// Draws a variant's goal, preparing again only when the variant changes.
#[derive(Default)]
pub struct Exhibit(Option<(Variant, Position, BoardView)>);

impl Exhibit {
    /// A board that `is_won` is shown as it looks after a win.
    pub fn show(
        &mut self,
        ui: &mut Ui,
        context: &mut Context,
        stage: Rect,
        variant: Variant,
        picture: Option<PictureChoice>,
        is_won: bool,
    ) {
        self.0.take_if(|(shown, ..)| *shown != variant);
        let prepare = || (variant, Position::solved(variant), BoardView::new(variant));
        let (_, position, view) = self.0.get_or_insert_with(prepare);

        let tray = fit_tray(stage.inset(4.0, 4.0), variant.frame(), ui.viewport.scale);
        let picture = picture.map(|choice| context.library.filling(ui, choice, bounds(tray)));
        view.draw(
            ui,
            Scene { joined: is_won.into(), ..Scene::new(tray, position, picture.as_ref()) },
        );
    }
}
