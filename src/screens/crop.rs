//! Cropping a photo to the board.

use std::sync::Arc;

use glam::{Vec2, vec2};

use super::custom::Custom;
use super::picker::Picker;
use super::setup::Choices;
use super::studio::Studio;
use crate::components::page::{Bar, Staged};
use crate::context::{Context, Go, Name, Screen};
use crate::gesture::{Phase, Pointer, Tray};
use crate::language::phrase;
use crate::picture::Picture;
use crate::platform::PhotoSource;
use crate::progress::{PhotoId, Photos, PictureChoice};
use crate::puzzle::Kind;
use crate::tasks::photos;
use crate::view::board::cell_figure;
use crate::view::{Button, Color, Cut, Icon, Image, Rect, Ui};

const CLOSEST_ZOOM: f32 = 4.0;

/// A photo on its way to becoming the chosen picture. Until it is used, nothing else changes.
pub struct Crop {
    is_for_studio: bool,
    photo: Arc<Picture>,
    /// From 0, showing as much as fits, to 1.
    zoom: f32,
    /// The part that shows, in fractions of the photo.
    part: Rect,
    /// The size at which the whole photo would be drawn.
    drawn_size: Vec2,
    fingers: Vec<Pointer>,
}

impl Crop {
    /// Opens a photo, for the Studio or else for a puzzle.
    pub fn open(context: &mut Context, source: PhotoSource, is_for_studio: bool) {
        photos::open(context, source, move |context, photo| {
            let (part, drawn_size) = (Rect::new(0.0, 0.0, 1.0, 1.0), Vec2::ONE);
            context.open(Self {
                is_for_studio,
                photo,
                zoom: 0.0,
                part,
                drawn_size,
                fingers: Vec::new(),
            });
        });
    }

    fn show_photo(&mut self, ui: &mut Ui, context: &mut Context, stage: Rect) {
        let size = vec2(self.photo.width() as f32, self.photo.height() as f32);
        let choices = Choices { kind: Kind::Picture(0), ..Choices::of(context, None) };
        let board = choices.recipe(PictureChoice::default(), 0).variant().frame();
        let proportions = if self.is_for_studio { size } else { board.extent() };
        let frame = stage.fit(proportions);

        let part = Rect::new(0.0, 0.0, 1.0, 1.0).fit(proportions / size).size()
            / CLOSEST_ZOOM.powf(self.zoom);
        self.part = Rect::around(self.part.center().max(part / 2.0).min(1.0 - part / 2.0), part);
        self.drawn_size = (frame.size() / part).max(Vec2::ONE);
        match context.library.is_uploaded(&self.photo) {
            true => ui.canvas.image(frame, 14.0, Image::Plain(self.photo.clone()), self.part),
            false => ui.canvas.fill(frame, 14.0, ui.theme.surface),
        }
        if !self.is_for_studio {
            show_tile_edges(ui, Tray::new(board, frame.point(), frame.size()));
        }
    }
}

impl Screen for Crop {
    fn name(&self) -> Name {
        Name::Crop
    }

    fn show(&mut self, ui: &mut Ui, context: &mut Context) {
        let bar = Bar::new(phrase!("your-photo")).over(phrase!("drag-into-place"));
        let (_, Staged { stage, panel, .. }) = Staged::under(ui, context, bar);
        ui.scrolling(panel, |ui, column| {
            ui.slider(column, phrase!("zoom"), &mut self.zoom);
            if context.saved.photos().is_full() {
                let label = phrase!("photos-full", count = Photos::MOST);
                if ui.button(column, Button::new(label).primary()) {
                    context.open(Picker { is_for_studio: self.is_for_studio });
                }
            } else if ui
                .button(column, Button::new(phrase!("use-photo")).icon(Icon::Check).primary())
            {
                let sequel = if self.is_for_studio { use_in_studio } else { use_in_puzzle };
                photos::adopt(context, self.photo.clone(), self.part, sequel);
            }
        });
        if let Some(stage) = stage {
            self.show_photo(ui, context, stage);
        }
    }

    fn pointer(&mut self, pointer: Pointer, _context: &mut Context) {
        let known = self.fingers.iter().position(|finger| finger.id == pointer.id);
        let before = known.map(|index| self.fingers.swap_remove(index).position);
        if let (Phase::Move, Some(before)) = (pointer.phase, before) {
            let share = (self.fingers.len() + 1) as f32;
            self.part = self.part.offset((before - pointer.position) / share / self.drawn_size);
            if let [other] = self.fingers[..] {
                let [from, to] =
                    [before, pointer.position].map(|at| at.distance(other.position).max(1.0));
                self.zoom = (self.zoom + (to / from).log(CLOSEST_ZOOM)).clamp(0.0, 1.0);
            }
        }
        if pointer.phase == Phase::Down || (pointer.phase == Phase::Move && known.is_some()) {
            self.fingers.push(pointer);
        }
    }

    fn is_holding(&self) -> bool {
        !self.fingers.is_empty()
    }

    fn wheel(&mut self, notches: f32) {
        self.zoom = (self.zoom + notches * 0.08).clamp(0.0, 1.0);
    }

    fn interrupt(&mut self, _context: &mut Context) {
        self.fingers.clear();
    }
}

fn use_in_studio(context: &mut Context, id: PhotoId) {
    context.saved.studio_mut().work.picture = PictureChoice::Photo(id);
    context.save();
    context.go(Go::BackTo(Name::Home));
    context.open(Studio::default());
}

fn use_in_puzzle(context: &mut Context, id: PhotoId) {
    context.saved.choices_mut().picture = PictureChoice::Photo(id);
    Choices { kind: Kind::Picture(0), ..Choices::of(context, None) }.keep(context, None);
    context.go(Go::BackTo(Name::Home));
    context.open(Custom::default());
}

fn show_tile_edges(ui: &mut Ui, tray: Tray) {
    for cell in 0..tray.frame.cell_count() {
        ui.canvas.polygon_outline(cell_figure(tray, cell), 1.0, Color::new(1.0, 1.0, 1.0, 0.6));
    }
}
