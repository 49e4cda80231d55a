//! Pictures and photos in memory, at the sizes that they are shown.
//!
//! Painting even a thumbnail takes several frames, so each is made in the background, one at a
//! time, and so is a board's sheet of tiles. Until one is made and on the GPU another size of it
//! stands in, or else a blank.

mod making;
mod uploads;

use std::sync::Arc;

use image::Rgb;

use super::source::{PHOTO_SIDE, Source};
use crate::gcs::Frame;
use crate::picture::Picture;
use crate::platform::{Job, Pixels};
use crate::progress::{PhotoId, PictureChoice, Storage};
use crate::view::{Mix, Rect, Ui};
use uploads::Uploads;

const THUMBNAIL_SIDE: u32 = 384;
const STAND_IN_SIDE: u32 = 192;
const BLANK_SIDE: u32 = 21;
const MOST_PIXELS_KEPT: u32 = 8_000_000;
const MOST_PHOTOS_KEPT: usize = 3;

#[derive(Clone, Copy, PartialEq)]
struct Key {
    choice: PictureChoice,
    /// The frame that it is the sheet of, if it is not the plain picture.
    frame: Option<Frame>,
    /// The side of the picture, or of a tile of the sheet.
    side: u32,
}

type RoughKey = (Option<PictureChoice>, Frame);

struct Kept {
    key: Key,
    picture: Arc<Picture>,
    used_at: u64,
}

/// Makes pictures on demand, and keeps the recent ones.
pub struct Library {
    storage: Arc<dyn Storage>,
    /// The files of the latest photos, which may have found no room in storage.
    photos: Vec<(PhotoId, Vec<u8>)>,
    kept: Vec<Kept>,
    frames_drawn: u64,
    /// What this frame last asked [`Library::filling`] for.
    filled: Option<Key>,
    making: Option<(Key, Job<Pixels>)>,
    uploads: Uploads,
    blank: Arc<Picture>,
    /// The last sheet that was made on the spot, of a choice or else of the blank.
    rough: Option<(RoughKey, Arc<Picture>)>,
}

impl Library {
    pub(super) fn new(storage: Arc<dyn Storage>) -> Self {
        Self {
            storage,
            photos: Vec::new(),
            kept: Vec::new(),
            frames_drawn: 0,
            filled: None,
            making: None,
            uploads: Uploads::default(),
            blank: Arc::new(Picture::from_pixel(BLANK_SIDE, BLANK_SIDE, Rgb([112, 116, 126]))),
            rough: None,
        }
    }

    /// The picture, to fill `rect`.
    pub fn filling(&mut self, ui: &Ui, choice: PictureChoice, rect: Rect) -> Arc<Picture> {
        let key = *self.filled.insert(Key { choice, frame: None, side: side_for(ui, rect) });
        self.plain(key).unwrap_or_else(|| self.blank.clone())
    }

    /// A small picture for `rect`.
    pub fn thumbnail(&mut self, ui: &Ui, choice: PictureChoice, rect: Rect) -> Arc<Picture> {
        self.ready_thumbnail(ui, choice, rect).unwrap_or_else(|| self.blank.clone())
    }

    /// The same, or nothing in place of a blank.
    pub fn ready_thumbnail(
        &mut self,
        ui: &Ui,
        choice: PictureChoice,
        rect: Rect,
    ) -> Option<Arc<Picture>> {
        self.plain(Key { choice, frame: None, side: side_for(ui, rect).min(THUMBNAIL_SIDE) })
    }

    /// What a job makes the picture from.
    pub fn source(&self, choice: PictureChoice) -> Source {
        match self.photos.iter().find(|(id, _)| Some(*id) == choice.photo()) {
            Some((_, jpeg)) => Source::Photo(jpeg.clone().into()),
            None => Source::of(choice, &*self.storage),
        }
    }

    /// Whether `picture` can be drawn without a stall. Until then, ask in each frame.
    pub fn is_uploaded(&mut self, picture: &Arc<Picture>) -> bool {
        self.uploads.ask(picture)
    }

    /// Gives the frame's board its sheet, and the frame its share of the uploads.
    pub(super) fn finish_frame(&mut self, ui: &mut Ui) {
        if let Some(mix) = &mut ui.canvas.mix {
            mix.picture = self.sheet(mix, ui.viewport.scale);
        }
        ui.canvas.upload = self.uploads.advance();

        // Freeing memory takes time too, so only one picture goes in a frame.
        let pixels = self.kept.iter().map(|kept| kept.picture.width() * kept.picture.height());
        if pixels.sum::<u32>() > MOST_PIXELS_KEPT {
            let unused = self.kept.iter().filter(|kept| kept.used_at < self.frames_drawn);
            let oldest = unused.min_by_key(|kept| kept.used_at).map(|kept| kept.key);
            self.kept.retain(|kept| Some(kept.key) != oldest);
        }
        (self.filled, self.frames_drawn) = (None, self.frames_drawn + 1);
    }

    pub fn keep_photo(&mut self, id: PhotoId, jpeg: Vec<u8>) {
        self.photos.insert(0, (id, jpeg));
        self.photos.truncate(MOST_PHOTOS_KEPT);
    }

    /// Drops what is known of photos, when their files have changed.
    pub fn forget_photos(&mut self) {
        self.photos.clear();
        self.kept.retain(|kept| kept.key.choice.photo().is_none());
        self.making.take_if(|(key, _)| key.choice.photo().is_some());
        self.rough = None;
    }

    /// Takes in a picture that has been made.
    pub(super) fn tend(&mut self) {
        let made = self.making.as_mut().and_then(|(key, job)| Some((*key, job.poll()?)));
        if let Some((key, Pixels(picture))) = made {
            self.kept.push(Kept { key, picture, used_at: self.frames_drawn });
            self.making = None;
        }
    }

    pub(super) fn is_making(&self) -> bool {
        self.making.is_some() || self.uploads.is_busy()
    }

    /// The best that there is so far of a picture, which is then made if it must be.
    fn plain(&mut self, key: Key) -> Option<Arc<Picture>> {
        let best = self.best(key);
        if self.making.is_none() && self.made(key).is_none() {
            let small = Key { side: STAND_IN_SIDE, ..key };
            let is_slow = key.side > THUMBNAIL_SIDE;
            let key =
                if is_slow && best.is_none() && self.made(small).is_none() { small } else { key };
            self.making =
                Some((key, Job::send(making::picture, (self.source(key.choice), key.side))));
        }
        best
    }

    /// The same for the sheet of a board, whose picture came from [`Library::filling`].
    fn sheet(&mut self, mix: &Mix, scale: f32) -> Arc<Picture> {
        let frame = mix.position.frame();
        let shown = self.kept.iter().find(|kept| Arc::ptr_eq(&kept.picture, &mix.picture));
        let shown = shown.map(|kept| kept.key);
        if let Some(shown) = shown {
            let whole = self.filled.filter(|key| key.choice == shown.choice).unwrap_or(shown);
            let key = Key { frame: Some(frame), side: (mix.pitch * scale).round() as u32, ..whole };
            if self.making.is_none()
                && self.made(key).is_none()
                && let Some(picture) = self.made(whole)
            {
                self.making =
                    Some((key, Job::send(making::sheet, (Pixels(picture), frame, key.side))));
            }
            if let Some(sheet) = self.best(key) {
                return sheet;
            }
        }
        let wanted = (shown.map(|key| key.choice), frame);
        self.rough.take_if(|(of, _)| *of != wanted);
        let side = if shown.is_some() { STAND_IN_SIDE } else { BLANK_SIDE };
        let make = || (wanted, Arc::new(making::rough_sheet(&mix.picture, frame, side)));
        self.rough.get_or_insert_with(make).1.clone()
    }

    /// What `key` names, or else the nearest size of it that is on the GPU.
    fn best(&mut self, key: Key) -> Option<Arc<Picture>> {
        self.made(key).filter(|picture| self.uploads.ask(picture)).or_else(|| {
            let ready = self.kept.iter().filter(|kept| self.uploads.has(&kept.picture));
            let sizes =
                ready.map(|kept| kept.key).filter(|&other| key == Key { side: key.side, ..other });
            self.made(sizes.min_by_key(|other| other.side.abs_diff(key.side))?)
        })
    }

    /// What `key` names, which then counts as used.
    fn made(&mut self, key: Key) -> Option<Arc<Picture>> {
        let kept = self.kept.iter_mut().find(|kept| kept.key == key)?;
        kept.used_at = self.frames_drawn;
        Some(kept.picture.clone())
    }
}

/// Few sizes, so that resizing a window does not redraw a picture at every step.
fn side_for(ui: &Ui, rect: Rect) -> u32 {
    let pixels = (rect.size().max_element() * ui.viewport.scale).max(1.0) as u32;
    pixels.next_multiple_of(if pixels <= THUMBNAIL_SIDE { 32 } else { 64 }).min(PHOTO_SIDE)
}
