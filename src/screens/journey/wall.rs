//! Pictures hung in rows, as the album and a chapter's ending show them.

use glam::{Vec2, vec2};

use super::album::CloseUp;
use crate::context::Context;
use crate::progress::{Album, PictureChoice};
use crate::view::motion::{during, ease_out};
use crate::view::{Block, Button, Cut, GAP, Rect, Ui};
use crate::words;

/// The width that a picture and its name would like, at the usual size of text.
const PLACE: f32 = 104.0;
/// A name does not fit under a narrower picture.
const NARROWEST_NAMED: f32 = 80.0;

pub struct Wall<'a> {
    pictures: &'a [u8],
    columns: usize,
    /// The side of a picture, with the gap after it.
    pitch: f32,
    /// The room for a name. A picture that has none is only looked at.
    caption: f32,
}

impl<'a> Wall<'a> {
    /// As many rows as it takes, in a column of `width`.
    pub fn across(ui: &Ui, pictures: &'a [u8], width: f32) -> Self {
        let place = PLACE * ui.theme.compact().text_scale;
        let columns = (width / place).round().max(1.0) as usize;
        let pitch = (width + GAP) / columns as f32;
        Self { pictures, columns, pitch, caption: caption_height(ui) }
    }

    /// As large as fits `size`, with names if there is room for them.
    pub fn within(ui: &Ui, pictures: &'a [u8], size: Vec2) -> Self {
        let largest = |caption: f32| {
            let pitch_with = |columns: usize| {
                let rows = pictures.len().div_ceil(columns) as f32;
                (size.x / columns as f32).min(size.y / rows - caption)
            };
            let columns =
                (1..=pictures.len()).max_by(|&a, &b| pitch_with(a).total_cmp(&pitch_with(b)));
            let columns = columns.unwrap_or(1);
            Self { pictures, columns, pitch: pitch_with(columns), caption }
        };
        let named = largest(caption_height(ui));
        let has_room = named.pitch - GAP >= NARROWEST_NAMED * ui.theme.compact().text_scale;
        if has_room { named } else { largest(0.0) }
    }

    pub fn height(&self) -> f32 {
        self.pictures.len().div_ceil(self.columns) as f32 * (self.pitch + self.caption)
    }

    /// In the middle of `area`. The pictures arrive one after another as `time` goes from 0 to 1.
    pub fn show(&self, ui: &mut Ui, context: &mut Context, area: Rect, time: f32) {
        let (album, side) = (Album::of(&context.saved), self.pitch - GAP.min(0.1 * self.pitch));
        let top = area.center().y - self.height() / 2.0;
        for (row, pictures) in self.pictures.chunks(self.columns).enumerate() {
            for (column, &picture) in pictures.iter().enumerate() {
                let begins =
                    0.6 * (row * self.columns + column) as f32 / self.pictures.len() as f32;
                let arrived = ease_out(during(time, begins, begins + 0.4));
                let across = (column as f32 - (pictures.len() - 1) as f32 / 2.0) * self.pitch;
                let down = row as f32 * (self.pitch + self.caption) + 24.0 * (1.0 - arrived);
                let square =
                    Rect::new(area.center().x + across - side / 2.0, top + down, side, side);
                ui.canvas.opacity = arrived;
                if album.has(picture) {
                    self.hang(ui, context, square, picture);
                } else {
                    ui.canvas.fill(square, radius(square), ui.theme.surface);
                }
            }
        }
        ui.canvas.opacity = 1.0;
    }

    fn hang(&self, ui: &mut Ui, context: &mut Context, square: Rect, picture: u8) {
        let mut place = Rect { h: square.h + self.caption, ..square };
        if ui.shows(square) {
            let small = context.library.thumbnail(ui, PictureChoice::Gallery(picture), square);
            ui.canvas.picture(square, radius(square), &small);
        }
        if self.caption == 0.0 || !ui.needs(place.inset(0.0, -place.h)) {
            return;
        }
        let name = words::picture_title(picture).to_string();
        if ui.touchable(place, &Button::new(&name)) {
            context.open(CloseUp(picture));
        }
        let (theme, mut under) = (ui.theme.compact(), place.cut_bottom(self.caption));
        let style = theme.caption().sized(theme.grown(12.0)).centred();
        let block = Block::within(&name, style, vec2(under.w, under.h - 2.0));
        ui.canvas.block(under.cut_top(block.height() + 6.0), &block);
    }
}

/// Enough for a name in one line, or two smaller.
fn caption_height(ui: &Ui) -> f32 {
    ui.theme.compact().grown(13.0) * 2.3
}

fn radius(square: Rect) -> f32 {
    (0.11 * square.w).min(16.0)
}
