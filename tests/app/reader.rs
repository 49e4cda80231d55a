//! Playing by a screen reader's tree and announcements alone, and by the other aids.

use halfstep::app::Name;
use halfstep::gesture::Phase;
use halfstep::platform::{Act, Event, Key, Keystroke, Node, Role, Tree};
use halfstep::puzzle::{Dealer, Grade, Kind, Recipe, Rule, Step, Variant};
use halfstep::view::Cue;

use crate::variants::frame;
use crate::{Phone, done, hard, playing, recipe};

struct Listener(Phone);

impl Listener {
    fn of(recipe: Recipe) -> Self {
        let mut phone = playing(recipe);
        phone.device.borrow_mut().tree = Some(Tree::default());
        phone.rest();
        Self(phone)
    }

    fn nodes(&self, wanted: impl Fn(&Node) -> bool) -> Vec<Node> {
        self.0
            .device
            .borrow()
            .tree
            .iter()
            .flat_map(|tree| &tree.nodes)
            .filter(|it| wanted(it))
            .cloned()
            .collect()
    }

    #[track_caller]
    fn named(&self, name: &str) -> Node {
        self.nodes(|node| node.name == name && node.role != Role::Heading).pop().expect(name)
    }

    #[track_caller]
    fn press(&mut self, name: &str) {
        self.0.send(Event::Act(self.named(name).id, Act::Press));
    }

    fn heard(&self) -> String {
        self.0.device.borrow().announced.last().cloned().unwrap_or_default()
    }

    fn wrong_tiles(&self) -> Vec<Node> {
        self.nodes(|node| node.role == Role::Tile && node.detail.contains("wrong"))
    }

    /// Steps each line of a wrong tile all the way round, listening, then makes the best move.
    fn improve(&mut self) {
        let (mut best, mut tried) = ((usize::MAX, String::new(), String::new(), 0), Vec::new());
        for tile in self.wrong_tiles() {
            self.press(&tile.name);
            let arrows = self.nodes(|node| node.name.starts_with("Move ") && node.is_enabled);
            for arrow in arrows.into_iter().step_by(2) {
                if tried.contains(&arrow.name) {
                    continue;
                }
                for steps in 1.. {
                    self.press(&arrow.name);
                    if self.heard().starts_with("Solved") {
                        return;
                    } else if steps == 2 * self.heard().split(';').count() {
                        break;
                    }
                    best = best.min((
                        self.wrong_tiles().len(),
                        tile.name.clone(),
                        arrow.name.clone(),
                        steps,
                    ));
                }
                tried.push(arrow.name);
            }
        }
        self.press(&best.1);
        (0..best.3).for_each(|_| self.press(&best.2));
    }
}

#[test]
fn a_blind_player_wins_numbers_and_tone_on_every_frame() {
    for kind in [Kind::Numbers, Kind::Tone] {
        for size in ["3x4", "hexagon 3", "triangle 4"] {
            let variant = Variant::new(kind, Rule::Shift(Step::Half), frame(size)).unwrap();
            let mut player = Listener::of(Dealer::new(variant, Grade::Easy, 1).finish().unwrap());
            player.0.device.borrow_mut().display.prefers_still = true;
            for _ in 0..6 {
                if !player.heard().starts_with("Solved") {
                    player.improve();
                }
            }
            assert_eq!(player.0.app.screen(), Name::Win, "{kind:?} on {size}");
        }
    }
}

#[test]
fn tiles_moves_hints_and_notices_are_put_into_words() {
    let mut player = Listener::of(recipe(Kind::Numbers, Step::Whole, 3, 1));
    let right = player.nodes(|node| node.role == Role::Tile && node.detail.ends_with(", right"));
    assert_eq!(right.len(), 6);
    assert!(player.wrong_tiles().iter().all(|tile| tile.detail.contains(", wrong, should be ")));

    player.press("Row 1, tile 1");
    let faces: Vec<String> =
        (1..=3).map(|at| player.named(&format!("Row 1, tile {at}")).detail[..1].into()).collect();
    player.press("Move row 1 right");
    assert!(
        player.heard().starts_with(&format!("Row 1: {}; {}; {}. ", faces[2], faces[0], faces[1]))
    );
    player.press("Restart");
    assert!(player.heard().starts_with("Undo brings your moves back"));
    player.press("Hint");
    player.press("Show the move");
    assert!(player.heard().starts_with("Move ") && player.heard().contains(" by 1. This "));
}

#[test]
fn switches_sliders_and_what_is_scrolled_away_can_be_worked() {
    let mut player = Listener::of(hard());
    ["Back", "Studio", "Wave"].into_iter().for_each(|name| player.press(name));
    player.0.send(Event::Act(player.named("Strength").id, Act::Decrease));
    assert_eq!(
        (player.named("Strength").detail.as_str(), player.named("Wave").is_on),
        ("40%", true)
    );

    player.0.device.borrow_mut().display.size.y /= 2.0;
    ["Back", "Settings"].into_iter().for_each(|name| player.press(name));
    assert_eq!(player.nodes(|_| true)[0].name, "Settings");
    assert!(player.named("Guiding pitch").is_away);
    player.0.send(Event::Act(player.named("Guiding pitch").id, Act::Focus));
    assert!(!player.named("Guiding pitch").is_away);
    player.press("Guiding pitch");
    assert!(player.named("Guiding pitch").is_on && player.0.extras().aids.pitch);
}

#[test]
fn the_pitch_is_highest_where_the_held_line_is_right() {
    let mut phone = playing(recipe(Kind::Numbers, Step::Half, 3, 1));
    phone.tap(&["Menu", "Settings", "Guiding pitch", "Sound", "Back", "Resume"]);
    let (home, highest) = (phone.way_home()[0], Cue::Pitch(Cue::HIGHEST_PITCH).clip().id);
    let end = phone.hold(home.inverse());
    let astray = *phone.device.borrow().sounds.last().unwrap();
    assert!((Cue::Pitch(0).clip().id..highest).contains(&astray));
    phone.touch(1, Phase::Cancel, end);
    phone.hold(home);
    assert_eq!(phone.device.borrow().sounds.last(), Some(&highest));
}

#[test]
fn the_arrows_move_the_lines_of_a_tapped_tile() {
    let mut phone = playing(hard());
    phone.tap(&["Menu", "Settings", "Arrows", "Back", "Resume"]);
    let last_tile = phone.board().point() + phone.board().size() * 0.9;
    phone.wait(1.0);
    [Phase::Down, Phase::Up].into_iter().for_each(|phase| phone.touch(1, phase, last_tile));
    phone.rest();
    phone.tap(&["Move row 4 left", "Move column 4 down"]);
    assert_eq!(done(&phone), "R4-0.5 C4+0.5");
}

#[test]
fn a_key_that_swipes_a_line_of_one_tile_does_nothing() {
    let variant = Variant::new(Kind::Numbers, Rule::Shift(Step::Whole), frame("triangle 3"));
    let mut phone = playing(Recipe::new(variant.unwrap(), 5, 1).unwrap());
    for key in [Key::Left, Key::Right] {
        phone.send(Event::Key(Keystroke { key, shift: true, command: false, is_repeat: false }));
    }
    assert_eq!(done(&phone), "");
}

#[test]
fn a_line_that_is_held_in_the_studio_is_let_go_when_the_frame_changes() {
    let mut listener = Listener::of(hard());
    listener.0.tap(&["Back", "Studio"]);
    let board = listener.0.board();
    let start = board.point() + board.size() * 0.95;
    let end = start - glam::vec2(60.0, 0.0);
    listener.0.touch(1, Phase::Down, start);
    listener.0.touch(1, Phase::Move, end);
    listener.0.rest();
    listener.press("Triangles");
    listener.0.touch(1, Phase::Up, end);
    listener.0.rest();
    assert!(listener.0.extras().studio.frame.is_some());
    assert!(listener.0.progress().sketch.steps.is_empty());
}
