//! Sharing out the copying of large pictures to the GPU, a band to a frame.
//!
//! Only the count is kept here. The renderer finishes any picture that is drawn too soon.

use std::sync::{Arc, Weak};

use crate::picture::Picture;
use crate::view::Upload;

/// What is copied in one frame. The largest square thumbnail goes in one.
const BAND_PIXELS: u32 = 150_000;

#[derive(Default)]
pub struct Uploads {
    /// Each picture that has been begun, and how many of its rows have gone.
    begun: Vec<(Weak<Picture>, u32)>,
    /// The unfinished picture that this frame asked for last.
    next: Option<Arc<Picture>>,
    is_busy: bool,
    has_just_finished: bool,
}

impl Uploads {
    /// Whether drawing `picture` would copy no more than a band.
    pub fn has(&self, picture: &Arc<Picture>) -> bool {
        picture.width() * picture.height() <= BAND_PIXELS
            || self
                .begun
                .iter()
                .any(|(known, rows)| is(known, picture) && *rows >= picture.height())
    }

    /// The same. If not, it goes on with the picture in each frame that asks.
    pub fn ask(&mut self, picture: &Arc<Picture>) -> bool {
        let is_there = self.has(picture);
        if !is_there {
            self.next = Some(picture.clone());
        }
        is_there
    }

    /// This frame's share. Making room for a picture takes a frame of its own, and so does drawing
    /// it first, when the mixer may need as much room again.
    pub fn advance(&mut self) -> Option<Upload> {
        self.begun.retain(|(picture, _)| picture.strong_count() > 0);
        self.is_busy = self.next.is_some();
        let rests = std::mem::take(&mut self.has_just_finished);
        let picture = self.next.take().filter(|_| !rests)?;
        let Some((_, rows)) = self.begun.iter_mut().find(|(known, _)| is(known, &picture)) else {
            self.begun.push((Arc::downgrade(&picture), 0));
            return Some(Upload { picture, rows: 0 });
        };
        *rows += BAND_PIXELS.div_ceil(picture.width());
        self.has_just_finished = *rows >= picture.height();
        Some(Upload { picture, rows: *rows })
    }

    /// Whether the last frame waited for a picture.
    pub fn is_busy(&self) -> bool {
        self.is_busy
    }
}

fn is(known: &Weak<Picture>, picture: &Arc<Picture>) -> bool {
    known.as_ptr() == Arc::as_ptr(picture)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_large_picture_goes_in_bands_and_only_while_it_is_asked_for() {
        let (mut uploads, picture) = (Uploads::default(), Arc::new(Picture::new(1000, 400)));
        let mut rows = Vec::new();
        while !uploads.ask(&picture) {
            rows.extend(uploads.advance().map(|upload| upload.rows));
            assert!(uploads.is_busy());
            assert!(uploads.advance().is_none() && !uploads.is_busy());
        }
        assert_eq!(rows, [0, 150, 300, 450]);
        assert!(uploads.ask(&Arc::new(Picture::new(384, 384))));
    }

    #[test]
    fn the_frame_after_a_last_band_has_none() {
        let mut uploads = Uploads::default();
        let [first, second] = [(); 2].map(|()| Arc::new(Picture::new(400, 400)));
        while !uploads.ask(&first) {
            uploads.advance();
        }
        let goes_on = [(); 2].map(|()| !uploads.ask(&second) && uploads.advance().is_some());
        assert_eq!(goes_on, [false, true]);
    }
}
