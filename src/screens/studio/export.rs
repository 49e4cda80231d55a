//! The Studio's work as a file.

use serde_bytes::ByteBuf;

use crate::context::Context;
use crate::context::source::{PHOTO_SIDE, Source};
use crate::gcs::Frame;
use crate::language::phrase;
use crate::picture;
use crate::platform::{HAS_THREADS, Job, Report};
use crate::puzzle::{Move, format_moves, parse_moves};
use crate::tasks::Wait;

/// A film starts from a picture this large.
const FILM_SIDE: u32 = 560;

/// The picture, its frame, and the moves in their notation.
type Piece = (Source, Frame, String);

/// Makes a picture of the result of `moves`, or else a film of them, and hands it to the system.
pub fn share(context: &mut Context, frame: Frame, moves: &[Move], is_film: bool) {
    let piece =
        (context.library.source(context.saved.studio().work.picture), frame, format_moves(moves));
    let (job, doing, name) = match is_film {
        true => (Job::send(film, piece), phrase!("making-film"), "halfstep.gif"),
        false => (Job::send(still, piece), phrase!("making-picture"), "halfstep.png"),
    };
    Wait::for_job(context, doing, job, move |context, made| match made {
        Some(file) => context.platform.share_file(name, file.into_vec()),
        None => context.notify(phrase!("file-not-saved", cause = phrase!("cause-few-pixels"))),
    });
}

fn still((source, frame, moves): Piece, report: Report) -> Option<ByteBuf> {
    let threads =
        std::thread::available_parallelism().ok().filter(|_| HAS_THREADS).map_or(1, usize::from);
    let picture = source.make_or_stand_in(PHOTO_SIDE);
    // Encoding takes about as long as mixing.
    let art = picture::transform(&picture, frame, &parse_moves(&moves).ok()?, threads, &|done| {
        report(done / 2.0)
    });
    Some(picture::encode_png(&art.ok()?).into())
}

fn film((source, frame, moves): Piece, report: Report) -> Option<ByteBuf> {
    let picture = source.make_or_stand_in(FILM_SIDE);
    picture::film(&picture, frame, &parse_moves(&moves).ok()?, report).ok().map(ByteBuf::from)
}
