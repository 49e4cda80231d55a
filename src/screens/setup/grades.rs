//! Choosing how hard a custom game is.

use super::Choices;
use crate::components::page::explained;
use crate::language::{Phrase, phrase};
use crate::platform::Role;
use crate::puzzle::{Grade, MAX_DEPTH, Variant};
use crate::view::{Rect, Ui};
use crate::words;

/// Easy, medium and hard, under what the chosen one promises.
pub fn show_plain(ui: &mut Ui, column: &mut Rect, choices: &mut Choices, variant: Variant) {
    ui.heading(column, gist(*choices, variant));
    let grades = Grade::PLAIN.map(|grade| (words::grade_name(grade), Some(grade)));
    ui.choices(column, &grades, &mut choices.grade);
}

/// The other scrambles, each with what it asks for. Only a board that `can_blend` has deep sorts.
pub fn show_others(ui: &mut Ui, column: &mut Rect, choices: &mut Choices, can_blend: bool) {
    let deep = [("grade-focus", Some(Grade::Focus)), ("grade-odd", Some(Grade::Odd))];
    for (id, grade) in deep.into_iter().filter(|_| can_blend).chain([("grade-random", None)]) {
        if ui.row(column, explained(id).acting_as(Role::Choice, choices.grade == grade)) {
            choices.grade = grade;
        }
    }
    if choices.grade.is_none() {
        ui.steppers(column, [(phrase!("scrambling-moves"), 1..=MAX_DEPTH, &mut choices.depth)]);
    }
}

fn gist(choices: Choices, variant: Variant) -> Phrase {
    let Some(grade) = choices.grade else { return phrase!("how-hard") };
    let is_glass = choices.glass && variant.has_layout(None);
    let dealt = if is_glass { variant.with_layout(Some(grade), 0) } else { Some(variant) };
    match dealt.and_then(|variant| grade.depth(variant).ok()) {
        None => phrase!("gist-impossible"),
        Some(_) if !Grade::PLAIN.contains(&grade) => phrase!("how-hard"),
        Some(least) if is_glass => phrase!("gist-glass", least = least, most = least + 1),
        Some(_) if variant.rule().blends() => phrase!("gist-blended", grade = grade.name()),
        Some(_) => phrase!("gist-plain", grade = grade.name()),
    }
}
