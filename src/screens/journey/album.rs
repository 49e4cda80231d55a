//! The album: a place for each picture, in the order of the main road.

use glam::Vec2;

use super::wall::Wall;
use crate::components::page::{self, Bar, MARGIN};
use crate::context::{Context, Name, Screen};
use crate::language::{Phrase, phrase};
use crate::platform::Role;
use crate::progress::{Album, PictureChoice, journey};
use crate::puzzle::PICTURE_COUNT;
use crate::view::{Button, Cut, Icon, Ui};
use crate::words;

pub struct AlbumPage;

impl AlbumPage {
    /// What leads to it.
    pub fn button(album: Album) -> Button {
        Button::new(phrase!("album")).icon(Icon::Photo).detail(Self::tally(album))
    }

    pub fn tally(album: Album) -> Phrase {
        phrase!("count-of", count = album.count(), total = usize::from(PICTURE_COUNT))
    }
}

impl Screen for AlbumPage {
    fn name(&self) -> Name {
        Name::Album
    }

    fn show(&mut self, ui: &mut Ui, context: &mut Context) {
        let album = Album::of(&context.saved);
        let bar = Bar::new(phrase!("album")).over(Self::tally(album));
        let (_, area) = page::column(ui, context, bar);
        let pictures = Album::places(journey::main_levels());
        ui.scrolling(area, |ui, column| {
            if album.count() == 0 {
                let style = ui.theme.body().centred();
                ui.paragraphs(column, &[(&phrase!("album-empty").to_string(), style)]);
            }
            column.cut_top(6.0);
            let wall = Wall::across(ui, &pictures, column.w);
            wall.show(ui, context, column.cut_top(wall.height()), 1.0);
        });
    }
}

/// One picture, as large as the window allows.
pub struct CloseUp(pub u8);

impl Screen for CloseUp {
    fn name(&self) -> Name {
        Name::CloseUp
    }

    fn show(&mut self, ui: &mut Ui, context: &mut Context) {
        let title = words::picture_title(self.0).to_string();
        let (_, column) = page::column(ui, context, Bar::new(&title));
        let mut area = ui.viewport.safe.inset(MARGIN / 2.0, 0.0);
        area.cut_top(column.y - area.y);
        area.cut_bottom(MARGIN);
        let square = area.fit(Vec2::ONE);
        let picture = context.library.filling(ui, PictureChoice::Gallery(self.0), square);
        ui.canvas.picture(square, 16.0, &picture);
        ui.mention(square, Role::Image, &title);
    }
}
