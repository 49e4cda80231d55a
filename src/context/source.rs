//! Where a picture comes from, in a form that a job can be sent.

use std::sync::Arc;

use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;

use crate::picture::{self, Picture, gallery};
use crate::platform::decode_photo;
use crate::progress::{MAX_PHOTO_BYTES, PictureChoice, Storage};

/// The longer side of a stored photo. Every GPU takes a texture this large.
pub const PHOTO_SIDE: u32 = 2048;

/// A picture that has not been painted or decoded yet.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Source {
    Gallery(u8),
    /// The stored copy, which is empty if it is lost.
    Photo(ByteBuf),
}

impl Source {
    pub fn of(choice: PictureChoice, storage: &dyn Storage) -> Self {
        match choice {
            PictureChoice::Gallery(index) => Self::Gallery(index),
            PictureChoice::Photo(id) => {
                let stored = storage.read(&id.file_name(), MAX_PHOTO_BYTES).ok().flatten();
                Self::Photo(stored.unwrap_or_default().into())
            }
        }
    }

    /// The picture with no side over `side`, unless it is a photo that is lost or damaged.
    pub fn make(&self, side: u32) -> Option<Arc<Picture>> {
        Some(Arc::new(match self {
            Self::Gallery(index) => gallery::draw(*index, side),
            Self::Photo(jpeg) => picture::reduce(&decode_photo(jpeg).ok()?, side),
        }))
    }

    /// The same, with the first built-in picture standing in for such a photo.
    pub fn make_or_stand_in(&self, side: u32) -> Arc<Picture> {
        self.make(side).unwrap_or_else(|| Arc::new(gallery::draw(0, side)))
    }
}
