//! A photo's way in: decoding it, then cutting and storing it.

use std::path::PathBuf;
use std::sync::Arc;

use glam::{Vec2, vec2};
use image::imageops::crop_imm;
use serde_bytes::ByteBuf;

use super::Wait;
use crate::context::Context;
use crate::context::source::PHOTO_SIDE;
use crate::language::{Value, phrase};
use crate::picture::{self, Picture, PictureError};
use crate::platform::{Job, PhotoSource, Pixels, Report, decode_photo};
use crate::progress::{PhotoId, store_photo};
use crate::view::Rect;
use crate::words::Cause;

/// Calls `sequel` with the photo, or tells the player why there is none.
pub fn open(
    context: &mut Context,
    source: PhotoSource,
    sequel: impl FnOnce(&mut Context, Arc<Picture>) + 'static,
) {
    let job = match source {
        PhotoSource::Path(path) => Job::start(move || read(path)),
        PhotoSource::Bytes(bytes) => Job::send(decode, ByteBuf::from(bytes)),
    };
    Wait::for_job(context, phrase!("opening-photo"), job, |context, opened| match opened {
        Ok(Pixels(photo)) => sequel(context, photo),
        Err(cause) => context.notify(phrase!("photo-not-opened", cause = cause)),
    });
}

/// Keeps the `part` of `photo`, given in fractions, and calls `sequel` with its id.
pub fn adopt(
    context: &mut Context,
    photo: Arc<Picture>,
    part: Rect,
    sequel: impl FnOnce(&mut Context, PhotoId) + 'static,
) {
    let job = Job::send(cut, (Pixels(photo), [part.x, part.y, part.w, part.h]));
    Wait::for_job(context, phrase!("keeping-photo"), job, move |context, jpeg| {
        let id = PhotoId(context.platform.fresh_seed() as u32);
        let (storage, in_use) = (context.platform.storage(), context.saved.photos_in_use());
        let job = Job::start(move || (store_photo(&*storage, id, &jpeg, &in_use), jpeg));
        Wait::for_job(context, phrase!("keeping-photo"), job, move |context, (stored, jpeg)| {
            context.library.keep_photo(id, jpeg.into_vec());
            context.saved.add_photo(id, context.stamp());
            sequel(context, id);
            if let Err(cause) = stored {
                context.notify(phrase!("photo-not-kept", cause = &cause));
            }
        });
    });
}

/// Removes the files of the photos that the player has deleted, here or on another device.
pub fn clear_deleted(context: &mut Context) {
    context.library.forget_photos();
    if let Err(cause) = context.saved.photos().clear_deleted(&*context.platform.storage()) {
        context.notify(phrase!("not-deleted", cause = &cause));
    }
}

fn read(path: PathBuf) -> Result<Pixels, Value> {
    reduced(PhotoSource::Path(path).open())
}

fn decode(bytes: ByteBuf, _: Report) -> Result<Pixels, Value> {
    reduced(decode_photo(&bytes))
}

fn reduced(opened: Result<Picture, PictureError>) -> Result<Pixels, Value> {
    opened.map(|photo| picture::reduce(&photo, PHOTO_SIDE).into()).map_err(|cause| cause.clause())
}

fn cut((Pixels(photo), [x, y, width, height]): (Pixels, [f32; 4]), _: Report) -> ByteBuf {
    let size = vec2(photo.width() as f32, photo.height() as f32);
    let corner = (vec2(x, y) * size).as_uvec2();
    let extent = (vec2(width, height) * size).round().max(Vec2::ONE).as_uvec2();
    picture::encode_jpeg(&crop_imm(&*photo, corner.x, corner.y, extent.x, extent.y).to_image())
        .into()
}
