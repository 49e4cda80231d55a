//! What a board with glass and bolts shows.

use std::sync::Arc;

use glam::Vec2;
use macroquad::math::Rect;

use super::*;
use crate::gcs::Frame;
use crate::gesture::Drag;
use crate::picture::gallery;
use crate::puzzle::{Kind, Step, parse_moves};
use crate::view::Theme;
use crate::view::canvas::{Paint, Shape};

const SIDE: f32 = 292.0;

/// Half steps, with the lines that `glass` and `bolts` name.
fn variant(kind: Kind, frame: &str, glass: &str, bolts: &str) -> Variant {
    let lines = |names: &str| names.split_whitespace().map(|it| it.parse().unwrap()).collect();
    let (glass, bolts): (Vec<Line>, Vec<Line>) = (lines(glass), lines(bolts));
    let variant = Variant::new(kind, Rule::Shift(Step::Half), frame.parse::<Frame>().unwrap());
    variant.unwrap().with_glass(&glass, &bolts).unwrap()
}

/// A board after some moves.
struct Sample {
    view: BoardView,
    tray: Tray,
    position: Position,
    picture: Arc<Picture>,
}

impl Sample {
    fn new(variant: Variant, moves: &str) -> Self {
        let (mut position, mut engine) = (Position::solved(variant), Engine::new(variant.frame()));
        parse_moves(moves).unwrap().into_iter().for_each(|it| position.apply(&mut engine, it));
        let (view, tray) = (BoardView::new(variant), drawn::tray(variant.frame(), SIDE));
        Self { view, tray, position, picture: Arc::new(gallery::draw(0, 24)) }
    }

    fn draw(&mut self, held: &str, clues: Clues, joined: f32) -> Canvas {
        let preview = |of| Preview { of, fraction: 1.0 };
        let previews: Vec<Preview> = parse_moves(held).unwrap().into_iter().map(preview).collect();
        let is_picture = matches!(self.view.variant.kind(), Kind::Picture(_));
        let scene = Scene::new(self.tray, &self.position, is_picture.then_some(&self.picture));
        let clues = Clues { held: previews.len(), ..clues };
        drawn::canvas(&mut self.view, Scene { previews: &previews, clues, joined, ..scene })
    }

    fn shapes(&mut self, held: &str) -> Vec<Shape> {
        self.draw(held, Clues::default(), 0.0).shapes
    }

    /// What this board shows and a solved one does not, as a letter for each cell. Cells whose
    /// marks have one shape, whatever their colours, have one letter.
    fn marks(&mut self, held: &str) -> String {
        let bare = Self::new(self.view.variant, "").shapes("").len();
        let shapes = self.shapes(held).into_iter().skip(bare).map(|shape| shape.figure);
        let (tray, mut known) = (self.tray, vec![Vec::new()]);
        let mut outlines = vec![Vec::new(); tray.frame.cell_count()];
        for figure in shapes {
            let size = (figure.reach * 10.0).round();
            outlines[tray.cell_at(figure.centre, 0.0).unwrap()].push((figure.sides, size));
        }
        let letter = |outline| {
            if !known.contains(&outline) {
                known.push(outline.clone());
            }
            char::from(b".abcdefghij"[known.iter().position(|it| *it == outline).unwrap()])
        };
        outlines.into_iter().map(letter).collect()
    }
}

fn lift(kind: Kind) -> Variant {
    variant(kind, "3x3", "R2", "R1 R3")
}

#[test]
fn glass_blends_under_the_finger_and_other_lines_slide() {
    let mut board = Sample::new(lift(Kind::Picture(0)), "");
    for (held, blends, moved) in [("R2+0.4", true, 0), ("C1+0.4", false, 4), ("R1+0.05", false, 4)]
    {
        let canvas = board.draw(held, Clues::default(), 0.0);
        assert_eq!(canvas.mix.unwrap().held.is_some(), blends, "{held}");
        let tiles = canvas.shapes.iter().filter(|it| matches!(it.paint, Paint::Image { .. }));
        let is_off = |at: Vec2| (0..9).all(|cell| board.tray.centre(cell).distance(at) > 1.0);
        assert_eq!(tiles.filter(|tile| is_off(tile.figure.centre)).count(), moved, "{held}");
    }
}

#[test]
fn each_family_has_a_shape_and_a_second_blend_has_another() {
    let two_rows = variant(Kind::Picture(0), "3x3", "R1 R2", "");
    let marks = |moves| Sample::new(two_rows, moves).marks("");
    assert_eq!(marks("R2+0.5 C1+1"), "....aaa..");
    assert_eq!(marks("R1+0.5 R2+0.5 C1+1"), ".aaabbb..");
    assert_eq!(marks("R2+0.5 C1+1 R2+0.5"), "...aaab..");

    let rows = variant(Kind::Picture(0), "6x2", "R1 R2 R3 R4 R5 R6", "");
    let all = "R1+0.5 R2+0.5 R3+0.5 R4+0.5 R5+0.5 R6+0.5";
    assert_eq!(Sample::new(rows, all).marks(""), "aabbccddeeff");
}

#[test]
fn held_glass_is_marked_as_it_would_land() {
    let marks = |moves, held| Sample::new(lift(Kind::Picture(0)), moves).marks(held);
    assert_eq!(marks("R2+0.5", "R2-0.1"), "...aaa...");
    assert_eq!(marks("R2+0.5", "R2-0.45"), ".........");
    assert_eq!(marks("R2+0.5 C1+1", "R2+0.5"), "...aaab..");
}

#[test]
fn a_mark_slides_with_its_tile() {
    let mut board = Sample::new(lift(Kind::Picture(0)), "R2+0.5 C1+1 C2+1 C3-1");
    let last = |board: &mut Sample, held| board.shapes(held).last().unwrap().figure.centre;
    let moved = last(&mut board, "C2-0.3") - last(&mut board, "");
    assert!(moved.distance(board.tray.step(Line::column(1)) * -0.3) < 0.01, "{moved}");
}

#[test]
fn glass_shows_no_dots_ticks_or_curve_and_face_down_no_family() {
    let mut board = Sample::new(lift(Kind::Numbers), "C1+1 R2+0.5");
    let rights = [true, false, true].repeat(3);
    let marked = board.draw("R2+0.5", Clues { rights: Some(&rights), ..Clues::default() }, 0.0);
    assert_eq!(marked.shapes.len(), board.shapes("R2+0.5").len());
    assert!(marked.shapes.iter().all(|shape| shape.colour != Theme::DARK.accent));

    let hidden = Clues { is_hidden: true, ..Clues::default() };
    let solved = Sample::new(lift(Kind::Numbers), "").draw("", hidden, 0.0);
    assert_eq!(board.draw("", hidden, 0.0).shapes.len(), solved.shapes.len());
}

#[test]
fn glass_shows_dots_once_no_family_is_left() {
    let rights = [false, true, true].repeat(3);
    for (moves, has_dots) in [("C1+1", true), ("R2+0.5 C1+1", false)] {
        let mut board = Sample::new(lift(Kind::Picture(0)), moves);
        let marked = board.draw("", Clues { rights: Some(&rights), ..Clues::default() }, 0.0);
        assert_eq!(marked.shapes.len() > board.shapes("").len(), has_dots, "{moves}");
    }
}

#[test]
fn a_joined_board_has_no_glass_or_bolts() {
    let count =
        |variant, joined| Sample::new(variant, "").draw("", Clues::default(), joined).shapes.len();
    let (glass, plain) = (lift(Kind::Numbers), lift(Kind::Numbers).without_glass());
    assert!(count(glass, 0.5) > count(plain, 0.5));
    assert_eq!(count(glass, 1.0), count(plain, 1.0));
}

#[test]
fn the_rail_has_the_detents_of_the_held_line() {
    let (view, tray) =
        (BoardView::new(lift(Kind::Numbers)), drawn::tray(lift(Kind::Numbers).frame(), SIDE));
    let detents = |line| {
        let mut ui = Ui::default();
        ui.viewport.safe = Rect::new(0.0, 0.0, 400.0, 400.0);
        ui.begin_pass();
        let drag =
            Drag { line, place: 0, amount: 0.1, gear: 1.0, anchor: Vec2::ZERO, is_locked: true };
        view.draw_grip(&mut ui, tray, &[drag], &[]);
        let colours = [ui.theme.ink, ui.theme.muted];
        ui.canvas.shapes.iter().filter(|shape| colours.contains(&shape.colour)).count()
    };
    assert_eq!([Line::row(1), Line::column(0), Line::row(0)].map(detents), [7, 3, 0]);
}

#[test]
fn no_bolt_or_mark_touches_a_digit() {
    for frame in ["3x3", "4x4", "6x6", "hexagon 2", "hexagon 3", "triangle 3", "triangle 4"] {
        let mut board =
            Sample::new(variant(Kind::Numbers, frame, "R2 C2", "R3 C3"), "C2+1 R2+0.5 C2+0.5");
        let count = board.tray.frame.cell_count();
        assert!(!drawn::is_a_digit_covered(&board.shapes(""), count), "{frame}");
    }
}

#[test]
fn only_the_cells_pointed_out_are_ringed_and_a_held_picture_line_is_bare() {
    let mut board = Sample::new(variant(Kind::Picture(0), "hexagon 2", "", ""), "R2+0.5");
    assert_eq!(board.shapes("R2+0.3").len(), 1 + 7);

    let shapes = board.draw("", Clues { pointed_out: &[1, 5], ..Clues::default() }, 0.0).shapes;
    let rings = shapes.iter().filter(|shape| shape.colour == Theme::DARK.accent);
    assert!(rings.map(|ring| board.tray.cell_at(ring.figure.centre, 0.0)).eq([Some(1), Some(5)]));
}

#[test]
fn no_dot_or_tick_touches_a_digit() {
    for frame in ["3x3", "6x6", "10x10", "hexagon 3", "hexagon 5", "triangle 4", "triangle 8"] {
        let mut board = Sample::new(variant(Kind::Numbers, frame, "", ""), "C2+1 R2+0.5 C2+0.5");
        let count = board.tray.frame.cell_count();
        for (held, is_right) in [("", false), ("R3+0.5", true), ("C3+0.5", true)] {
            let clues = Clues { rights: Some(&vec![is_right; count]), ..Clues::default() };
            let shapes = board.draw(held, clues, 0.0).shapes;
            assert!(!drawn::is_a_digit_covered(&shapes, count), "{frame}, {held}");
        }
    }
}
