//! Which built-in pictures have been found. That follows from stars and results, and is not saved.

use super::journey::{self, Level};
use super::{Finished, Save, SavedMode};
use crate::puzzle::{FAMILIAR_PICTURES, Kind, PICTURE_COUNT, Recipe};

/// The picture that the code of a game on a photo names.
const UNDER_PHOTOS: u8 = 0;
const _: () = assert!(PICTURE_COUNT as u32 <= u64::BITS);

/// A set of pictures.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Album(u64);

impl Album {
    /// The pictures on which a game has been won.
    pub fn of(save: &Save) -> Self {
        let mut album = save.results().album();
        for level in journey::levels().filter(|it| save.journey().stars_on(it) > Some(0)) {
            album.add(picture_of(level.recipe));
        }
        album
    }

    /// The pictures of `levels`, in their order.
    pub fn places<'a>(levels: impl Iterator<Item = &'a Level>) -> Vec<u8> {
        levels.filter_map(|level| picture_of(level.recipe)).collect()
    }

    pub fn has(self, picture: u8) -> bool {
        (self.0 >> picture) & 1 == 1
    }

    pub fn count(self) -> usize {
        self.0.count_ones() as usize
    }

    /// The pictures that Custom and the Studio offer.
    pub fn choices(self) -> impl Iterator<Item = u8> {
        (0..PICTURE_COUNT).filter(move |&picture| picture < FAMILIAR_PICTURES || self.has(picture))
    }

    /// A deleted result keeps its code, and so its picture. But it no longer says whether a photo
    /// took that picture's place.
    pub(super) fn note(&mut self, result: &Finished) {
        let picture = result.code.and_then(picture_of);
        let takes_photos = !matches!(result.mode, SavedMode::Level(_) | SavedMode::Daily(_));
        let is_in_doubt = result.is_deleted && takes_photos && picture == Some(UNDER_PHOTOS);
        if !result.is_missed && result.photo.is_none() && !is_in_doubt {
            self.add(picture);
        }
    }

    fn add(&mut self, picture: Option<u8>) {
        self.0 |= picture.map_or(0, |picture| 1 << picture);
    }
}

fn picture_of(code: Recipe) -> Option<u8> {
    if let Kind::Picture(picture) = code.variant().kind() { Some(picture) } else { None }
}

#[cfg(test)]
mod tests {
    use chrono::NaiveDate;

    use super::*;
    use crate::gcs::Shape;
    use crate::progress::{PhotoId, Unfinished};
    use crate::puzzle::{Rule, Step, Variant};

    const NEW: u8 = PICTURE_COUNT - 1;

    fn win(picture: u8, photo: Option<PhotoId>) -> Finished {
        let variant =
            Variant::new(Kind::Picture(picture), Rule::Shift(Step::Half), Shape::new(3, 3));
        let code = Recipe::new(variant.unwrap(), 2, 1).unwrap();
        Finished::of(&Unfinished::new(code, SavedMode::Custom, photo), NaiveDate::MIN)
    }

    fn found(save: &Save) -> Vec<u8> {
        (0..PICTURE_COUNT).filter(|&picture| Album::of(save).has(picture)).collect()
    }

    #[test]
    fn stars_find_a_picture_and_a_skip_or_a_miss_does_not() {
        let (mut save, level) = (Save::default(), journey::main_levels().next().unwrap());
        save.award(level, 0);
        save.finish(Finished { is_missed: true, ..win(NEW, None) }, 1);
        assert_eq!(Album::of(&save).count(), 0);
        save.award(level, 1);
        assert_eq!(found(&save), [picture_of(level.recipe).unwrap()]);
    }

    #[test]
    fn deleting_and_merging_neither_lose_a_picture_nor_make_one_of_a_photo() {
        let mut save = Save::default();
        assert!(Album::of(&save).choices().eq(0..FAMILIAR_PICTURES));
        let wins = [win(NEW, None), win(UNDER_PHOTOS, Some(PhotoId(1)))];
        let wins = wins.map(|result| save.finish(result, 1));
        let mut backup = save.clone();
        assert_eq!(found(&save), [NEW]);

        wins.iter().for_each(|result| save.delete(result));
        backup.merge(&save);
        for save in [save, backup] {
            assert_eq!(found(&save), [NEW]);
            assert!(Album::of(&save).choices().eq((0..FAMILIAR_PICTURES).chain([NEW])));
        }
    }
}
