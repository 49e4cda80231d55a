//! Playing by a screen reader's tree and announcements alone, and by the other aids.

use halfstep::app::Name;
use halfstep::gesture::Phase;
use halfstep::language::Phrase;
use halfstep::platform::{Act, Event, Key, Keystroke, Node, Role, Tree};
use halfstep::progress::journey;
use halfstep::puzzle::{
    Dealer, Grade, Kind, LineRule, Move, PICTURE_COUNT, Recipe, Rule, Step, Variant,
};
use halfstep::view::Cue;

use crate::memory::Memory;
use crate::variants::frame;
use crate::{Phone, done, hard, playing, recipe};

struct Listener(Phone);

impl Listener {
    fn of(recipe: Recipe) -> Self {
        Self::on(playing(recipe))
    }

    fn on(mut phone: Phone) -> Self {
        phone.device.borrow_mut().tree = Some(Tree::default());
        phone.device.borrow_mut().display.prefers_still = true;
        phone.rest();
        Self(phone)
    }

    /// A new player, who skips to a level.
    fn at_level(number: usize) -> Self {
        let mut phone = Phone::launch(Memory::holding(&[]), None);
        (1..number).for_each(|_| phone.tap(&["Menu", &Phrase::new("skip-level").in_english()]));
        Self::on(phone)
    }

    fn tree(&self) -> Tree {
        self.0.device.borrow().tree.clone().unwrap()
    }

    fn anchor(&self) -> Node {
        self.nodes(|node| Some(node.id) == self.tree().anchor).remove(0)
    }

    fn tiles(&self) -> Vec<Node> {
        self.nodes(|node| node.role == Role::Tile)
    }

    fn key(&mut self, key: Key, shift: bool) {
        self.0.send(Event::Key(Keystroke { key, shift, command: false, is_repeat: false }));
    }

    /// Uses the action of this name on the first tile that has it.
    #[track_caller]
    fn act(&mut self, name: &str) {
        let offer = |tile: &Node| Some((tile.id, tile.actions.iter().position(|it| it == name)?));
        let (id, index) = self.tiles().iter().find_map(offer).expect(name);
        self.0.send(Event::Act(id, Act::Action(index)));
    }

    fn has_won(&self) -> bool {
        self.0.app.screen() == Name::Win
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
        let id = self.named(name).id;
        [Act::Focus, Act::Press].into_iter().for_each(|act| self.0.send(Event::Act(id, act)));
    }

    fn heard(&self) -> String {
        self.0.device.borrow().announced.last().cloned().unwrap_or_default()
    }

    fn wrong_tiles(&self) -> Vec<Node> {
        self.nodes(|node| node.role == Role::Tile && !node.detail.contains("in place"))
    }

    /// Steps each line of a wrong tile all the way round, listening, then makes the best move.
    fn improve(&mut self) {
        let mut names: Vec<String> = self
            .wrong_tiles()
            .into_iter()
            .flat_map(|tile| tile.actions.into_iter().step_by(2))
            .collect();
        names.sort();
        names.dedup();
        let mut best = (usize::MAX, "", 0);
        for name in &names {
            for steps in 1.. {
                self.act(name);
                if self.has_won() {
                    return;
                } else if steps == 2 * self.heard().split(';').count() {
                    break;
                }
                best = best.min((self.wrong_tiles().len(), name, steps));
            }
        }
        (0..best.2).for_each(|_| self.act(best.1));
    }
}

#[test]
fn a_blind_player_wins_numbers_and_tone_on_every_frame() {
    for kind in [Kind::Numbers, Kind::Tone] {
        for size in ["3x4", "hexagon 3", "triangle 4"] {
            let variant = Variant::new(kind, Rule::Shift(Step::Half), frame(size)).unwrap();
            let mut player = Listener::of(Dealer::new(variant, Grade::Easy, 1).finish().unwrap());
            for _ in 0..6 {
                if !player.has_won() {
                    player.improve();
                }
            }
            assert_eq!(player.0.app.screen(), Name::Win, "{kind:?} on {size}");
        }
    }
}

#[test]
fn the_first_glass_level_is_planned_by_ear() {
    let mut player = Listener::at_level(4);
    let lesson = journey::levels().nth(3).unwrap().lesson.as_ref().unwrap();
    assert_eq!(player.tree().intro, format!("{lesson} Glass: Row 2."));
    let said: Vec<String> = player.tiles().into_iter().map(|tile| tile.detail).collect();
    assert_eq!(said[0], "piece 1, in place");
    assert_eq!(said[2], "piece 9, should be piece 3");
    assert_eq!(said[3], "blurred, family 1, pieces 4 and 5. Glass: Row 2.");
    assert_eq!(said[8], "blurred, family 1, pieces 4 and 6");

    player.press("Row 3, tile 3");
    assert_eq!(
        player.heard(),
        "Row 3: piece 7; piece 8; family 1. Column 3: piece 9; piece 3; family 1."
    );
    player.act("Move row 2 right");
    assert_eq!(player.heard(), "Row 2: blurred twice; blurred twice; blurred twice.");
    player.press("Undo");
    player.act("Move column 3 up");
    assert_eq!(player.heard(), "Column 3: piece 3; family 1; piece 9.");

    let summons = player.tree().summons;
    player.act("Move row 2 right");
    let result = player.anchor().name;
    assert!(result.starts_with("Solved, 3 stars. 2 moves"), "{result}");
    assert!(result.ends_with("Koi Pond. Three koi circle among water lilies."), "{result}");
    assert_eq!(player.tree().summons, summons + 1);
    let next = player.tree().nodes.into_iter().skip_while(|node| node.name != result).nth(1);
    assert_eq!(next.unwrap().name, "Next level");
}

#[test]
fn each_move_of_a_bolted_or_slanted_level_is_an_action_and_no_bolted_line_has_one() {
    for id in ["make-room", "seven-cells", "turning-over"] {
        let level = journey::levels().find(|level| level.id == id).unwrap();
        let (variant, mut player) = (level.recipe.variant(), Listener::of(level.recipe));
        let frame = variant.frame();
        for (cell, tile) in player.tiles().iter().enumerate() {
            let lines = frame.lines_through(cell).map(|(line, _)| line);
            let has = |rule| lines.clone().any(|line| variant.line_rule(line) == rule);
            assert_eq!(tile.detail.contains("Glass: "), has(LineRule::Glass), "{id} {cell}");
            assert_eq!(tile.detail.contains("Bolts: "), has(LineRule::Bolted), "{id} {cell}");
            let free = lines.filter(|&it| frame.line_len(it) > 1 && variant.rule_of(it).is_some());
            assert_eq!(tile.actions.len(), 2 * free.count(), "{id} {cell}");
        }
        // The hint names an action, which is used until the hint names another.
        for _ in 0..30 {
            if player.has_won() {
                break;
            }
            while player.nodes(|node| node.name.starts_with("Move ")).is_empty() {
                player.key(Key::Character('h'), false);
            }
            let Move::Shift { line, amount } = player.0.way_home()[0] else { unreachable!() };
            let step = if variant.line_rule(line) == LineRule::Glass { 0.5 } else { 1.0 };
            let name = player.heard().split(" by ").next().unwrap().to_owned();
            (0..(amount.abs() / step) as usize).for_each(|_| player.act(&name));
        }
        assert!(player.has_won(), "{id}");
    }
}

#[test]
fn a_key_on_a_bolted_line_says_why_nothing_moved() {
    let level = journey::levels().find(|level| level.id == "make-room").unwrap();
    let mut player = Listener::of(level.recipe);
    let tile = player.tiles().into_iter().find(|tile| tile.detail.contains("Bolts: ")).unwrap();
    player.0.send(Event::Act(tile.id, Act::Focus));
    player.key(if tile.detail.contains("Bolts: Row") { Key::Left } else { Key::Up }, true);
    assert!(player.heard().starts_with("Bolts: "), "{}", player.heard());
}

#[test]
fn the_reader_and_the_cursor_keep_together() {
    let mut player = Listener::of(hard());
    let summons = player.tree().summons;
    // Both come in one frame.
    player.0.post(Event::Act(player.named("Row 2, tile 3").id, Act::Focus));
    player.key(Key::Down, false);
    assert_eq!(player.anchor().name, "Row 3, tile 3");
    assert_eq!(player.tree().summons, summons + 1);
    player.key(Key::Left, true);
    assert_eq!(done(&player.0), "R3-0.5");
    assert!(player.heard().starts_with("Row 3: ") && player.heard().ends_with(" of 16 in place."));

    let summons = player.tree().summons;
    player.0.send(Event::Act(player.named("Row 1, tile 2").id, Act::Focus));
    assert_eq!((player.anchor().name.as_str(), player.tree().summons), ("Row 1, tile 2", summons));
    assert_eq!(
        player.nodes(|node| node.role == Role::Button && node.name.starts_with("Move ")),
        []
    );
    let rows: Vec<usize> =
        player.tiles().chunk_by(|a, b| a.group == b.group).map(<[_]>::len).collect();
    assert_eq!(rows, [4; 4]);
}

#[test]
fn hexagons_name_the_line_that_up_and_down_follow() {
    let variant = Variant::new(Kind::Numbers, Rule::Shift(Step::Half), frame("hexagon 3"));
    let mut player = Listener::of(Recipe::new(variant.unwrap(), 5, 1).unwrap());
    for way in [", down and left", ", down and right"] {
        player.key(Key::Character('d'), false);
        assert!(player.heard().starts_with("Line ") && player.heard().ends_with(way));
    }
}

#[test]
fn a_hint_takes_the_place_of_its_button_and_a_notice_is_announced() {
    let mut player = Listener::of(recipe(Kind::Numbers, Step::Whole, 3, 1));
    player.act("Move row 1 right");
    player.press("Restart");
    let notice = Phrase::new("restarted").in_english();
    assert_eq!(player.heard(), notice);
    player.press("Hint");
    assert!(player.anchor().role == Role::Text && player.anchor().name.contains(", tile "));
    player.press("Show the move");
    assert!(player.anchor().name.starts_with("Move ") && player.anchor().name.contains(" by 1. "));
    assert_eq!(player.heard(), notice, "a hint is not said twice");
    player.press("Close");
    assert_eq!(player.anchor().role, Role::Tile);
}

#[test]
fn a_veiled_picture_is_not_named_until_it_is_peeked_at() {
    let (place, level) = journey::levels().enumerate().find(|(_, it)| it.is_veiled()).unwrap();
    let mut player = Listener::at_level(place + 1);
    let everything = format!("{:?} {:?}", player.tree(), player.0.device.borrow().announced);
    assert!(!everything.to_lowercase().contains(&level.title.to_lowercase()), "{everything}");
    player.press("Peek");
    assert!(player.heard().starts_with(&format!("{}. A", level.title)), "{}", player.heard());
}

#[test]
fn every_picture_has_a_sentence() {
    for index in 0..PICTURE_COUNT {
        assert!(Phrase::new(format!("scene-{index}")).in_english().ends_with('.'), "{index}");
    }
}

#[test]
fn no_tile_is_told_to_be_what_it_is() {
    let mut near = 0;
    for kind in [Kind::Picture(0), Kind::Numbers] {
        let mut player = Listener::of(recipe(kind, Step::Free, 4, 1));
        let stroke = Keystroke { key: Key::Right, shift: true, command: true, is_repeat: false };
        for _ in 0..16 {
            player.0.send(Event::Key(stroke));
            for tile in player.wrong_tiles() {
                near += usize::from(tile.detail.contains("a little blurred"));
                let said = tile.detail.split_once(", should be ");
                assert!(
                    said.is_none_or(
                        |(face, goal)| !face.ends_with(&format!(", {goal}")) && face != goal
                    ),
                    "{said:?}"
                );
            }
        }
    }
    assert!(near > 0);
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
