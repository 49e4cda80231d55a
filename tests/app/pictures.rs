//! Photos and the Studio.

use halfstep::app::Name;
use halfstep::gcs::Axis;
use halfstep::gesture::Phase;
use halfstep::picture::{self, Picture, gallery};
use halfstep::platform::{Event, PhotoSource};
use halfstep::progress::PhotoId;
use halfstep::puzzle::{Challenge, ChallengeError};

use crate::{Memory, Phone, custom_game, done, hard, moves, playing};

fn photo(picture: &Picture) -> Event {
    Event::Photo(PhotoSource::Bytes(picture::encode_png(picture)))
}

fn stored_photos(storage: &Memory) -> Vec<String> {
    storage.files().keys().filter(|name| PhotoId::of_file(name).is_some()).cloned().collect()
}

#[test]
fn a_photo_puzzle_resumes_from_its_stored_copy_and_survives_losing_it() {
    let storage = Memory::holding(&[]);
    let mut phone = Phone::launch(storage.clone(), Some(hard()));
    phone.send(photo(&gallery::draw(3, 300)));
    phone.tap(&["Use photo", "Start"]);
    phone.swipe(&moves("R1+0.5"));
    drop(phone);

    let phone = Phone::launch(storage.clone(), None);
    assert!(custom_game(&phone).photo.is_some() && phone.notice().is_empty());
    drop(phone);

    let copy = stored_photos(&storage).remove(0);
    storage.files().remove(&copy);
    let mut phone = Phone::launch(storage, None);
    assert!(phone.notice().contains("photo is gone"));
    assert_eq!(done(&phone), "R1+0.5");
    phone.solve();
    assert_eq!(phone.app.screen(), Name::Win);
}

#[test]
fn a_bad_or_blank_photo_is_refused_and_the_game_is_untouched() {
    let mut phone = playing(hard());
    phone.swipe(&moves("R1+0.5"));
    phone.send(Event::Photo(PhotoSource::Bytes(b"GIF89a\x01\x00\x01\x00".to_vec())));
    assert!(phone.notice().contains("GIF"), "{}", phone.notice());
    assert_eq!(phone.app.screen(), Name::Play);

    phone.send(photo(&Picture::from_pixel(1, 1, [90, 140, 200].into())));
    phone.tap(&["Use photo", "Start"]);
    assert!(phone.notice().contains("too plain"), "{}", phone.notice());
    assert_eq!((custom_game(&phone).code, done(&phone).as_str()), (hard(), "R1+0.5"));
}

#[test]
fn the_studio_saves_what_was_made_and_undo_takes_it_back() {
    let mut phone = playing(hard());
    phone.tap(&["Back", "Studio"]);
    phone.send(photo(&gallery::draw(1, 160)));
    phone.tap(&["Use photo"]);
    let saved_after = |phone: &mut Phone, taps: &[&str]| {
        phone.tap(taps);
        phone.tap(&["Save"]);
        picture::decode(&phone.device.borrow().shared_file).unwrap()
    };
    let plain = saved_after(&mut phone, &[]);
    assert_eq!(plain.dimensions(), (160, 160));

    let waved = saved_after(&mut phone, &["Wave", "Apply"]);
    let board = phone.board();
    phone.touch(1, Phase::Down, board.center());
    phone.touch(1, Phase::Up, board.center() + glam::vec2(60.0, 0.0));
    phone.rest();
    let swiped = saved_after(&mut phone, &["Back", "Studio"]);
    assert!(plain != waved && waved != swiped);

    assert!(saved_after(&mut phone, &["Undo"]) == waved);
    assert!(saved_after(&mut phone, &["Redo", "Clear"]) == plain);
    assert!(saved_after(&mut phone, &["Undo"]) == swiped);
}

#[test]
fn a_win_that_leaves_alike_tiles_out_of_order_still_makes_a_challenge() {
    let mut sky_over_art = gallery::draw(3, 320);
    for (_, y, pixel) in sky_over_art.enumerate_pixels_mut() {
        if y < 100 {
            *pixel = [90, 140, 200].into();
        }
    }
    let mut phone = playing(hard());
    phone.send(photo(&sky_over_art));
    phone.tap(&["Use photo", "Start"]);
    // A line of sky can be turned unseen while the last move is still to come, if they are apart.
    while phone
        .way_home()
        .last()
        .is_none_or(|last| last.line().axis != Axis::Row || last.line().index == 0)
    {
        phone.tap(&["Menu", "New game"]);
    }
    let mut honest = phone.way_home();
    honest.insert(honest.len() - 1, moves("R1+1")[0]);
    phone.swipe(&honest);
    assert_eq!(Challenge::new(phone.recipe(), &honest), Err(ChallengeError::Unsolved));

    phone.tap(&["Share", "A challenge"]);
    let (_, challenge) = Challenge::find(&phone.device.borrow().shared_text).unwrap();
    assert!(challenge.unwrap().moves().starts_with(&honest[..1]));
}
