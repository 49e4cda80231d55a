//! A seeded monkey at the real screens. `MONKEY_SEED` sends it another way.

use std::collections::BTreeSet;

use glam::{Vec2, vec2};
use halfstep::app::Name;
use halfstep::gesture::Phase;
use halfstep::language::Phrase;
use halfstep::picture::{self, gallery};
use halfstep::platform::{Act, Event, Key, Keystroke, PhotoSource, Tree};
use halfstep::progress::Store;
use halfstep::puzzle::{Dice, Kind, Step};

use crate::{Memory, Phone, recipe};

const ROUNDS: usize = 20;
const EVENTS_PER_ROUND: usize = 5000;
/// The ways from a new game, and then from a win, to where the first rounds begin.
const WAYS_IN: [&[&str]; 8] = [
    &["Back", "Custom", "More choices", "Trials", "Rush", "Start"],
    &["Back", "Trials", "Blind", "Choose a board", "Start"],
    &["Back", "Trials", "Fewest", "Choose a board", "Start"],
    &["Share"],
    &["Back", "Settings", "Language"],
    &["Back", "Records"],
    &["Back", "Journey", "Album"],
    &["Back", "Journey", "The paper"],
];
const SIZES: [Vec2; 7] = [
    vec2(390.0, 844.0),
    vec2(844.0, 390.0),
    vec2(320.0, 568.0),
    vec2(300.0, 300.0),
    vec2(380.0, 160.0),
    vec2(1.0, 1.0),
    vec2(0.0, 0.0),
];

/// Sends something at random, and returns how many events that was.
fn meddle(phone: &mut Phone, dice: &mut Dice, photo: &[u8]) -> usize {
    let size = phone.device.borrow().display.size;
    let anywhere = vec2(dice.between(-0.1, 1.1) as f32, dice.between(-0.1, 1.1) as f32) * size;
    let finger = dice.below(3) as u64;
    let keys = [Key::Left, Key::Down, Key::Tab, Key::Enter, Key::Backspace, Key::Character('u')];
    match dice.below(200) {
        0..12 if phone.device.borrow().tree.as_ref().is_some_and(|it| !it.nodes.is_empty()) => {
            let ids: Vec<u32> = phone
                .device
                .borrow()
                .tree
                .iter()
                .flat_map(|it| &it.nodes)
                .map(|it| it.id)
                .collect();
            phone.post(Event::Act(
                dice.pick(&ids),
                dice.pick(&[Act::Press, Act::Focus, Act::Increase, Act::Action(1)]),
            ));
        }
        0..50 => {
            let buttons: Vec<Vec2> =
                phone.buttons().iter().map(|(_, rect)| rect.center()).collect();
            let point = if buttons.is_empty() { anywhere } else { dice.pick(&buttons) };
            (0..3).for_each(|id| phone.touch(id, Phase::Cancel, point));
            [Phase::Down, Phase::Up].into_iter().for_each(|phase| phone.touch(0, phase, point));
            return 2;
        }
        50..85 => phone.touch(finger, Phase::Down, anywhere),
        85..135 => phone.touch(finger, Phase::Move, anywhere),
        135..172 => phone.touch(finger, Phase::Up, anywhere),
        172..176 => phone.touch(finger, Phase::Cancel, anywhere),
        176..180 => phone.post(Event::Back),
        180..182 => phone.post(phone.leaving()),
        182..184 => phone.post(Event::Returned),
        184..186 => {
            let choices = if dice.below(4) == 0 { &SIZES[..] } else { &SIZES[..3] };
            phone.device.borrow_mut().display.size = dice.pick(choices);
        }
        186..190 => phone.post(Event::Wheel(dice.between(-3.0, 3.0) as f32)),
        190..198 => {
            let [shift, command, is_repeat] = [(); 3].map(|()| dice.below(2) == 0);
            phone.post(Event::Key(Keystroke { key: dice.pick(&keys), shift, command, is_repeat }));
        }
        _ if dice.below(8) > 0 => phone.wait(dice.between(0.0, 5.0)),
        _ => phone.post(Event::Photo(PhotoSource::Bytes(
            photo[..photo.len() / (1 + dice.below(2))].into(),
        ))),
    }
    1
}

/// The monkey may have chosen another language.
fn speak_english(phone: &mut Phone) {
    for id in ["settings", "language", "language-system", "back", "back"] {
        phone.tap(&[&Phrase::new(id).to_string()]);
    }
}

#[test]
fn a_hundred_thousand_random_events_leave_a_game_that_works() {
    let seed = std::env::var("MONKEY_SEED").map_or(1, |seed| seed.parse().unwrap());
    let (storage, mut dice) = (Memory::holding(&[]), Dice::new(seed));
    let photo = picture::encode_png(&gallery::draw(2, 96));
    let mut visited = BTreeSet::new();
    let mut phone = Phone::launch(storage.clone(), None);
    for round in 0..ROUNDS {
        phone.device.borrow_mut().tree = (round % 2 == 1).then(Tree::default);
        // Chance alone seldom goes this deep.
        if let Some(taps) = WAYS_IN.get(round) {
            phone.tap(taps);
        }
        let mut sent = 0;
        while sent < EVENTS_PER_ROUND {
            sent += meddle(&mut phone, &mut dice, &photo);
            if dice.below(3) > 0 {
                phone.frame();
                visited.insert(format!("{:?}", phone.app.screen()));
            }
        }

        // Nothing is stuck: with the fingers lifted, Back leads home and a game can be won.
        (0..3).for_each(|id| phone.touch(id, Phase::Cancel, Vec2::ZERO));
        phone.device.borrow_mut().display.size = SIZES[0];
        (0..50).for_each(|_| phone.post(Event::Back));
        phone.rest();
        assert_eq!(phone.app.screen(), Name::Home);
        speak_english(&mut phone);
        phone.send(Event::Link(recipe(Kind::Tone, Step::Half, 3, 2).to_string()));
        phone.solve();
        assert_eq!(phone.app.screen(), Name::Win);

        let reopened = Store::open(storage.clone());
        assert_eq!((reopened.notice, reopened.progress), (None, phone.progress()));
        assert_eq!(storage.files()["progress.json"], phone.app.save_file());
    }
    assert!(visited.len() >= 19, "the monkey saw only {visited:?}");
}
