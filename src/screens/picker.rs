//! Choosing a picture, and looking after the player's photos.

use super::confirm::Confirm;
use crate::components::page::{self, Bar};
use crate::context::{Context, Go, Name, Screen};
use crate::language::{phrase, say};
use crate::platform::Role;
use crate::progress::{Album, PhotoId, Photos, PictureChoice};
use crate::tasks::photos;
use crate::view::{Block, Button, Cut, GAP, Icon, Rect, TOUCH, Ui};
use crate::words;

/// The width that a picture would like, at the usual size of text.
const PLACE: f32 = 100.0;

/// The player's photos, and the built-in pictures that are no surprise.
pub struct Picker {
    /// The Studio and the puzzles each have a picture of their own.
    pub is_for_studio: bool,
}

impl Picker {
    fn chosen<'a>(&self, context: &'a mut Context) -> &'a mut PictureChoice {
        if self.is_for_studio {
            &mut context.saved.studio_mut().work.picture
        } else {
            &mut context.saved.choices_mut().picture
        }
    }

    fn show_choices(
        &self,
        ui: &mut Ui,
        context: &mut Context,
        column: &mut Rect,
        choices: &[(String, PictureChoice)],
    ) {
        let (style, place) = (ui.theme.caption().centred(), PLACE * ui.theme.compact().text_scale);
        let per_row = ((column.w + GAP) / (place + GAP)).round().clamp(1.0, 4.0) as usize;
        for choices in choices.chunks(per_row) {
            let width = column.column(0, per_row, GAP).w;
            let height = |(title, _): &(String, _)| Block::new(title, style, width).height() + 6.0;
            let is_photo = choices[0].1.photo().is_some();
            let caption =
                if is_photo { TOUCH } else { choices.iter().map(height).fold(0.0, f32::max) };
            let row = column.cut_item(width + caption);
            for (index, (title, choice)) in choices.iter().enumerate() {
                let cell = row.column(index, per_row, GAP);
                let mut under = cell;
                let square = under.cut_top(width);
                self.show_picture(ui, context, square, *choice);
                let button =
                    Button::new(title).acting_as(Role::Choice, self.chosen(context) == choice);
                if ui.touchable(if is_photo { square } else { cell }, &button) {
                    *self.chosen(context) = *choice;
                    context.save();
                    context.go(Go::Back);
                }
                match choice.photo() {
                    Some(id) => show_delete(ui, context, under, title, id),
                    None => ui.canvas.block(under, &Block::new(title, style, width)),
                }
            }
        }
    }

    fn show_picture(
        &self,
        ui: &mut Ui,
        context: &mut Context,
        square: Rect,
        choice: PictureChoice,
    ) {
        let theme = ui.theme;
        ui.canvas.fill(square.inset(1.0, 1.0), 14.0, theme.surface);
        if ui.shows(square)
            && let Some(picture) = context.library.ready_thumbnail(ui, choice, square)
        {
            ui.canvas.picture(square, 14.0, &picture);
        }
        if *self.chosen(context) == choice {
            ui.canvas.outline(square, 14.0, 3.0, theme.accent);
            let badge = square.point() + 20.0;
            ui.canvas.dot(badge, 24.0, theme.accent);
            ui.canvas.icon(Icon::Check, badge, 16.0, theme.on_accent);
        }
    }
}

impl Screen for Picker {
    fn name(&self) -> Name {
        Name::Pictures
    }

    fn show(&mut self, ui: &mut Ui, context: &mut Context) {
        let (_, area) = page::column(ui, context, Bar::new(phrase!("pictures")));
        let photo = |(number, id): (usize, PhotoId)| {
            (say!("photo-number", number = number), PictureChoice::Photo(id))
        };
        let photos: Vec<_> = (1..).zip(context.saved.photos().ids()).map(photo).collect();
        let built_in =
            |index| (words::picture_title(index).to_string(), PictureChoice::Gallery(index));
        let built_in: Vec<_> = Album::of(&context.saved).choices().map(built_in).collect();

        ui.scrolling(area, |ui, column| {
            let has_room = !context.saved.photos().is_full();
            let detail = match has_room {
                true => phrase!("photo-stays"),
                false => phrase!("photos-full", count = Photos::MOST),
            };
            let add = Button::new(phrase!("your-photo")).icon(Icon::Photo).detail(detail);
            if ui.row(column, add.enabled(has_room)) {
                context.saved.studio_mut().work.awaits_photo = self.is_for_studio;
                context.save();
                context.platform.pick_photo();
            }
            if !photos.is_empty() {
                self.show_choices(ui, context, column, &photos);
                ui.heading(column, phrase!("built-in"));
            }
            self.show_choices(ui, context, column, &built_in);
        });
    }
}

fn show_delete(ui: &mut Ui, context: &mut Context, rect: Rect, title: &str, id: PhotoId) {
    if ui.icon_button(rect, Button::new(phrase!("delete-named", name = title)).icon(Icon::Bin)) {
        let (question, consequence) = (phrase!("delete-photo"), phrase!("delete-photo-detail"));
        context.open(Confirm::new(question, consequence, move |context| {
            context.saved.delete_photo(id);
            photos::clear_deleted(context);
        }));
    }
}
