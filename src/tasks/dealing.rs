//! Dealing a puzzle on a photo, or by grade. Either may take more than a frame.

use super::Wait;
use crate::context::Context;
use crate::context::source::{PHOTO_SIDE, Source};
use crate::gcs::Frame;
use crate::language::{Phrase, phrase};
use crate::picture;
use crate::platform::{Job, Report};
use crate::progress::{PhotoId, PictureChoice};
use crate::puzzle::{Dealer, Likeness, Puzzle, Recipe};
use crate::words::Cause;

/// Calls `sequel` with the puzzle of `recipe`, on `photo` if there is one, or with why it has none.
pub fn deal(
    context: &mut Context,
    recipe: Recipe,
    photo: Option<PhotoId>,
    sequel: impl FnOnce(&mut Context, Result<Puzzle, Phrase>) + 'static,
) {
    let Some(id) = photo else { return sequel(context, Ok(Puzzle::deal(recipe))) };
    let source = context.library.source(PictureChoice::Photo(id));
    let job = Job::send(measure, (source, recipe.variant().frame()));
    Wait::for_job(context, phrase!("opening-photo"), job, move |context, likeness| {
        let dealt = likeness.ok_or(phrase!("cause-photo-lost")).and_then(|likeness| {
            Puzzle::deal_photo(recipe, likeness).map_err(|_| phrase!("cause-too-plain"))
        });
        sequel(context, dealt);
    });
}

/// Calls `sequel` with what `dealer` finds, or tells the player why it found nothing.
pub fn deal_fairly(
    context: &mut Context,
    mut dealer: Dealer,
    sequel: impl FnOnce(&mut Context, Recipe) + 'static,
) {
    let go_on = |context: &mut Context, dealt| match dealt {
        Ok(recipe) => sequel(context, recipe),
        Err(cause) => context.notify(phrase!("not-started", cause = Cause::clause(&cause))),
    };
    Wait::for_search(context, phrase!("finding-puzzle"), move || dealer.advance(), go_on);
}

fn measure((source, frame): (Source, Frame), _: Report) -> Option<Likeness> {
    Some(picture::likeness(&*source.make(PHOTO_SIDE)?, frame))
}
