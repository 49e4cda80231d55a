//! The real binary in a real window, driven by the mouse and keyboard.
#![cfg(all(feature = "game", target_os = "linux"))]

use std::io::{BufRead, BufReader, Read};
use std::path::Path;
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{self, Receiver};
use std::thread;
use std::time::Duration;

use halfstep::gcs::{Axis, Shape};
use halfstep::puzzle::{Kind, Move, Puzzle, Recipe, Rule, Step, Variant};
use serde_json::{Value, json};

#[path = "support/xvfb.rs"]
mod xvfb;
use xvfb::Xvfb;

const SIDE: usize = 3;

struct Window<'a> {
    server: &'a Xvfb,
    game: Child,
    trace: Receiver<Value>,
    board: [f64; 4],
}

impl<'a> Window<'a> {
    fn open(server: &'a Xvfb, folder: &Path, puzzle: &Puzzle) -> Self {
        let mut game = Command::new(env!("CARGO_BIN_EXE_halfstep"))
            .args(["--trace", "--window", "390x844", "--play", &puzzle.recipe().to_string()])
            .arg("--data-dir")
            .arg(folder)
            .env("DISPLAY", server.display())
            .stdout(Stdio::piped())
            .stderr(Stdio::piped())
            .spawn()
            .unwrap();
        let (sender, trace) = mpsc::channel();
        let mut lines = BufReader::new(game.stdout.take().unwrap()).lines().map(Result::unwrap);
        thread::spawn(move || {
            lines.try_for_each(|line| sender.send(serde_json::from_str(&line).unwrap()))
        });
        let mut window = Self { server, game, trace, board: [0.0; 4] };
        window.board = serde_json::from_value(window.next_event()["board"].take()).unwrap();
        window
    }

    fn next_event(&self) -> Value {
        self.trace.recv_timeout(Duration::from_secs(60)).expect("the game should report an event")
    }

    fn xdotool(&self, script: &str) {
        let mut command = Command::new("xdotool");
        command.args(script.split_whitespace()).env("DISPLAY", self.server.display());
        assert!(command.status().expect("`make test` installs xdotool").success());
    }

    /// Drags through the middle of the line, and rests before letting go.
    fn drag(&self, next: Move) {
        let Move::Shift { line, amount } = next else { panic!("not a shift") };
        let [left, top, width, _] = self.board;
        let point = |along: f64| {
            let tiles = [SIDE as f64 / 2.0 + along, line.index as f64 + 0.5];
            let [x, y] = if line.axis == Axis::Row { tiles } else { [tiles[1], tiles[0]] };
            format!("{:.0} {:.0}", left + x * width / SIDE as f64, top + y * width / SIDE as f64)
        };
        let [from, middle, to] = [-amount / 2.0, 0.0, amount / 2.0].map(point);
        self.xdotool(&format!("mousemove {from} mousedown 1 mousemove {middle} mousemove {to}"));
        self.wait_until_asleep();
        self.xdotool("mouseup 1");
        assert_eq!(self.next_event(), json!({"event": "move", "move": next.to_string()}));
    }

    /// How often the game's threads have been given the processor.
    fn wakings(&self) -> u64 {
        let threads = std::fs::read_dir(format!("/proc/{}/task", self.game.id())).unwrap();
        let statuses = threads
            .filter_map(|thread| std::fs::read_to_string(thread.ok()?.path().join("status")).ok());
        let statuses: String = statuses.collect();
        let counts = statuses.lines().filter_map(|line| line.split_once("ctxt_switches:"));
        counts.map(|(_, count)| count.trim().parse::<u64>().unwrap()).sum()
    }

    fn sleeps_for(&self, time: Duration) -> bool {
        let before = self.wakings();
        thread::sleep(time);
        self.wakings() == before
    }

    fn wait_until_asleep(&self) {
        assert!(
            (0..200).any(|_| self.sleeps_for(Duration::from_millis(300))),
            "the game never sleeps"
        );
    }

    /// Kills the game, and returns what it wrote to standard error.
    fn kill(mut self) -> String {
        self.game.kill().unwrap();
        let mut errors = String::new();
        self.game.stderr.take().unwrap().read_to_string(&mut errors).unwrap();
        errors
    }
}

impl Drop for Window<'_> {
    fn drop(&mut self) {
        self.game.kill().and_then(|()| self.game.wait()).ok();
    }
}

fn puzzle(kind: Kind, step: Step) -> Puzzle {
    let variant = Variant::new(kind, Rule::Shift(step), Shape::new(SIDE, SIDE)).unwrap();
    Puzzle::deal(Recipe::new(variant, 3, 4).unwrap())
}

#[test]
fn a_picture_is_dragged_to_a_win() {
    let (server, folder) = (Xvfb::start(), tempfile::tempdir().unwrap());
    let puzzle = puzzle(Kind::Picture(0), Step::Quarter);
    let window = Window::open(&server, folder.path(), &puzzle);
    puzzle.solution().into_iter().for_each(|next| window.drag(next));
    assert_eq!(window.next_event(), json!({"event": "solved"}));
    assert!(!window.kill().contains("panic"));
}

#[test]
fn a_killed_game_resumes_with_its_undo_history() {
    let (server, folder) = (Xvfb::start(), tempfile::tempdir().unwrap());
    let puzzle = puzzle(Kind::Numbers, Step::Half);
    let solution = puzzle.solution();
    let window = Window::open(&server, folder.path(), &puzzle);
    solution[..2].iter().for_each(|&next| window.drag(next));
    window.kill();

    let window = Window::open(&server, folder.path(), &puzzle);
    window.xdotool("key u");
    assert_eq!(window.next_event(), json!({"event": "undo", "action": solution[1].to_string()}));
    solution[1..].iter().for_each(|&next| window.drag(next));
    assert_eq!(window.next_event(), json!({"event": "solved"}));
}

#[test]
fn an_idle_board_never_wakes_the_processor() {
    let (server, folder) = (Xvfb::start(), tempfile::tempdir().unwrap());
    let puzzle = puzzle(Kind::Wheel, Step::Half);
    let window = Window::open(&server, folder.path(), &puzzle);
    window.drag(puzzle.solution()[0]);
    // The first tries may meet the end of the move and of its sound.
    assert!((0..10).any(|_| window.sleeps_for(Duration::from_secs(2))));
}
