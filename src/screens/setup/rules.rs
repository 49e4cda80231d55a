//! A card for each way that tiles can move, with a sketch of one such move.

use glam::{Vec2, vec2};

use super::{Choices, cards};
use crate::language::phrase;
use crate::puzzle::{Rule, Step, Variant};
use crate::view::{Cut, Icon, Rect, Ui};
use crate::words;

const TILE: f32 = 19.0;
const SEAM: f32 = 2.0;

/// Offers the rules that the chosen board can have.
pub fn show(ui: &mut Ui, column: &mut Rect, choices: &mut Choices) {
    let Choices { kind, frame, rule, .. } = *choices;
    let rules = Step::ALL.map(Rule::Shift).into_iter().chain([Rule::Hole, Rule::Swap]);
    let named: Vec<_> = rules
        .filter(|&rule| Variant::new(kind, rule, frame).is_ok())
        .map(|rule| (phrase!(format!("choice-{}", words::rule_key(rule))), rule))
        .collect();
    ui.heading(column, phrase!("rule-gist", rule = words::rule_key(rule)));
    if let Some(pressed) = cards::show(ui, column, &named, rule, sketch) {
        choices.rule = pressed;
    }
}

fn sketch(ui: &mut Ui, rect: Rect, rule: Rule) {
    let (theme, centre) = (ui.theme, rect.center());
    let tile =
        |x: f32, y: f32| Rect::around(centre + vec2(x, y) * (TILE + SEAM) / 2.0, Vec2::splat(TILE));
    let quiet = theme.muted.with_alpha(0.55);
    let mut mover = |rect: Rect, way: Icon| {
        ui.canvas.fill(rect, 4.0, theme.accent);
        ui.canvas.icon(way, rect.center(), 14.0, theme.on_accent);
    };
    match rule {
        Rule::Swap => {
            mover(tile(-1.0, 0.0), Icon::Next);
            mover(tile(1.0, 0.0), Icon::Back);
        }
        Rule::Hole => {
            mover(tile(-1.0, 1.0), Icon::Next);
            for x in [-1.0, 1.0] {
                ui.canvas.fill(tile(x, -1.0), 4.0, quiet);
            }
        }
        Rule::Shift(step) => {
            let (stops, moved) = match step {
                Step::Whole => (Some(1_u8), 1.0),
                Step::Half => (Some(2), 0.5),
                Step::Quarter => (Some(4), 0.25),
                Step::Free => (None, 0.7),
            };
            // A tile over a ruler that is one tile long, with a notch wherever it can stop.
            let ruler = Rect::around(centre + vec2(0.0, 12.0), vec2(28.0, 2.0));
            let at = |share: f32| vec2(ruler.x + ruler.w * share, ruler.center().y);
            mover(Rect::around(at(moved) - vec2(0.0, 18.0), Vec2::splat(TILE)), Icon::Next);
            let Some(stops) = stops else {
                return ui.canvas.pill(ruler.inset(-2.5, -1.5), theme.ink);
            };
            ui.canvas.pill(ruler, quiet);
            for stop in 0..=stops {
                ui.canvas.dot(at(f32::from(stop) / f32::from(stops)), 5.0, theme.ink);
            }
        }
    }
}
