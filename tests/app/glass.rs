//! Glass and bolts on the real screens.

use halfstep::app::Name;
use halfstep::gcs::{Line, Shape};
use halfstep::gesture::Phase;
use halfstep::platform::{Event, Key, Keystroke};
use halfstep::puzzle::{Dealer, Grade, Kind, Recipe, Rule, Step, Variant};

use crate::{Memory, Phone, custom_game, done, hard, has_button, moves, playing};

/// A medium puzzle whose middle row is glass, between two that are bolted.
fn lift(kind: Kind) -> Recipe {
    let board = Variant::new(kind, Rule::Shift(Step::Half), Shape::new(3, 3)).unwrap();
    let variant = board.with_glass(&[Line::row(1)], &[Line::row(0), Line::row(2)]).unwrap();
    Dealer::new(variant, Grade::Medium, 1).finish().unwrap()
}

#[test]
fn custom_deals_glass_on_every_frame_and_keeps_its_records_apart() {
    let mut phone = playing(hard());
    phone.tap(&["Back", "Custom", "Start"]);
    phone.solve();
    phone.tap(&["Back", "Glass and bolts", "Medium"]);
    for frame in ["Hexagons", "Triangles", "Squares"] {
        phone.send(Event::Wheel(1000.0));
        phone.tap(&[frame, "Start"]);
        let code = phone.recipe();
        assert!(code.variant().has_glass() && code.grade() == Some(Grade::Medium));
        assert!(phone.shows(&format!("Par {}", code.depth())) && !phone.shows(" right"));
        phone.solve();
        assert!(phone.shows("That is par."));
        phone.tap(&["New game"]);
        assert_eq!(phone.recipe().variant(), code.variant());
        phone.solve();
        phone.tap(&["Back"]);
    }
    phone.tap(&["Back", "Records"]);
    let rows: Vec<String> = phone.buttons().into_iter().map(|(label, _)| label).collect();
    let count = |end: &str| rows.iter().filter(|label| label.ends_with(end)).count();
    assert_eq!((count("Medium · glass"), count("Easy · half a tile")), (3, 1), "{rows:?}");
}

#[test]
fn fingers_keys_and_arrows_obey_each_line() {
    let mut phone = playing(lift(Kind::Numbers));
    phone.swipe(&moves("R1+1 C1+0.6 R2+0.5"));
    assert_eq!(done(&phone), "C1+1 R2+0.5");

    for (key, shift) in
        [(Key::Right, true), (Key::Down, true), (Key::Down, false), (Key::Left, true)]
    {
        phone.send(Event::Key(Keystroke { key, shift, command: false, is_repeat: false }));
    }
    assert_eq!(done(&phone), "C1+1 R2+0.5 C1+1 R2-0.5");

    phone.tap(&["Menu", "Settings", "Arrows", "Back", "Resume", "Move column 1 up"]);
    assert!(has_button(&phone, "Move row 2 left") && done(&phone).ends_with("C1-1"));
    phone.send(Event::Key(Keystroke {
        key: Key::Up,
        shift: false,
        command: false,
        is_repeat: false,
    }));
    assert!(has_button(&phone, "Move column 1 up") && !has_button(&phone, "Move row 1 left"));
}

#[test]
fn a_second_blend_lights_undo_and_a_nudge_names_it_for_nothing() {
    // The shortest win is C1+1 R2+1 C1-1 R2+0.5, so the family is not whole after its first move.
    let mut phone = playing(Recipe::new(lift(Kind::Picture(0)).variant(), 4, 285).unwrap());
    // Undo ripples for three seconds when it lights up. A move alone rests well within one.
    let ripples = |phone: &mut Phone, next| {
        let end = phone.hold(next);
        phone.touch(1, Phase::Up, end);
        phone.rest() > 150
    };
    let first = phone.way_home()[0];
    assert!(!ripples(&mut phone, first));
    assert!(ripples(&mut phone, moves("R2+0.5")[0]));
    phone.tap(&["Hint"]);
    assert!(phone.shows("Your last move went wrong."));
    phone.tap(&["Undo"]);
    phone.tap(&["Hint"]);
    assert!(phone.shows("this family into the glass") && !custom_game(&phone).hinted);
}

#[test]
fn a_glass_game_is_resumed_replayed_filmed_and_sent_as_a_challenge() {
    let (storage, code) = (Memory::holding(&[]), lift(Kind::Picture(2)));
    let mut phone = Phone::launch(storage.clone(), Some(code));
    phone.swipe(&phone.way_home()[..2]);
    drop(phone);
    let mut phone = Phone::launch(storage, None);
    phone.solve();
    phone.tap(&["Watch again"]);
    assert!(phone.shows(&format!("Move {0} of {0}", code.depth())));
    phone.tap(&["Share", "A film", "A challenge"]);
    assert!(phone.device.borrow().shared_file.starts_with(b"GIF89a"));

    let mut friend = playing(hard());
    friend.send(Event::Pasted(phone.device.borrow().shared_text.clone()));
    friend.solve();
    assert!(friend.app.screen() == Name::Win && friend.shows("It is a tie"));
}
