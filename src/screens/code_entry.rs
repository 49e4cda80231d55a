//! Typing or pasting a puzzle's code.

use super::{LostChallenge, Play};
use crate::components::page::{self, Bar, MARGIN};
use crate::context::{Context, Go, Name, Screen};
use crate::language::{Phrase, phrase};
use crate::platform::{Key, Keystroke};
use crate::puzzle::{CODE_ALPHABET, Challenge, CodeError, LONGEST_CODE, Link};
use crate::view::{BUTTON, Button, Cut, GAP, Icon, Rect, TOUCH, TextStyle, Ui};
use crate::words::Cause;

/// A keypad with just the characters that codes hold.
#[derive(Default)]
pub struct CodeEntry {
    typed: String,
    /// What came with a code that was pasted, until that is changed.
    challenge: Option<Challenge>,
    fault: Option<Phrase>,
}

impl CodeEntry {
    fn add(&mut self, character: char) {
        (self.challenge, self.fault) = (None, None);
        if self.typed.len() < LONGEST_CODE {
            self.typed.push(character.to_ascii_uppercase());
        }
    }

    fn erase(&mut self) {
        (self.challenge, self.fault) = (None, None);
        self.typed.pop();
    }

    fn play(&mut self, context: &mut Context) {
        match self.typed.parse() {
            Ok(recipe) => {
                context.go(Go::Back);
                Play::open_code(context, recipe, self.challenge.take());
            }
            Err(cause) => {
                self.refuse(context, phrase!("not-quite", cause = CodeError::clause(&cause)))
            }
        }
    }

    fn refuse(&mut self, context: &mut Context, fault: Phrase) {
        context.announce(&fault);
        self.fault = Some(fault);
    }

    fn show_field(&self, ui: &mut Ui, field: Rect) {
        let groups: Vec<_> = self.typed.as_bytes().chunks(4).map(String::from_utf8_lossy).collect();
        let (text, colour) = match groups.join("-") {
            text if text.is_empty() => ("····-····-····".into(), ui.theme.muted),
            text => (text, ui.theme.ink),
        };
        let size = if self.typed.len() > 14 { 17.0 } else { 24.0 };
        ui.canvas.outline(field, 16.0, 2.0, ui.theme.groove);
        ui.text(field.inset(10.0, 0.0), &text, TextStyle::bold(size, colour).centred());
    }

    fn show_keypad(&mut self, ui: &mut Ui, context: &mut Context, mut pad: Rect, per_row: usize) {
        let rows: Vec<Rect> = (0..36 / per_row).map(|_| pad.cut_top(TOUCH)).collect();
        let key = |index: usize| rows[index / per_row].column(index % per_row, per_row, 0.0);
        for index in 0..CODE_ALPHABET.len() {
            let label = &CODE_ALPHABET[index..=index];
            let press = ui.pressable(key(index), &Button::new(label), None, |ui| {
                ui.canvas.fill(key(index).inset(2.0, 2.0), 14.0, ui.theme.surface.with_alpha(0.7));
                ui.canvas.text(key(index), label, ui.theme.compact().title().centred());
            });
            if press.is_some() {
                label.chars().for_each(|character| self.add(character));
            }
        }
        let erase = Button::new(phrase!("erase")).icon(Icon::Erase).repeating();
        let tools = [
            Button::new(phrase!("paste")).icon(Icon::Paste),
            erase.enabled(!self.typed.is_empty()),
        ];
        match ui.tools(key(32).combine_with(key(35)), &tools) {
            Some((0, _)) => context.platform.request_paste(),
            Some(_) => self.erase(),
            None => {}
        }
    }
}

impl Screen for CodeEntry {
    fn name(&self) -> Name {
        Name::Code
    }

    fn show(&mut self, ui: &mut Ui, context: &mut Context) {
        let (_, mut column) = page::column(ui, context, Bar::new(phrase!("enter-code")));
        let (field, play, per_row);
        if ui.viewport.is_wide() {
            let mut line = column.cut_top(TOUCH);
            (play, per_row) = (line.cut_right(120.0), 9);
            field = line.cut_left(line.w - GAP);
        } else {
            column.cut_bottom(MARGIN);
            (field, play, per_row) = (column.cut_item(BUTTON), column.cut_bottom(BUTTON), 6);
            column.cut_bottom(GAP);
        }
        let keypad = column.cut_bottom(TOUCH * (36 / per_row) as f32);
        self.show_field(ui, field);

        let style = ui.theme.caption().centred();
        let (message, style) = match &self.fault {
            Some(fault) => (fault.clone(), style.coloured(ui.theme.accent)),
            None => (phrase!("code-help"), style),
        };
        ui.scrolling(column, |ui, column| ui.paragraphs(column, &[(&message.to_string(), style)]));
        self.show_keypad(ui, context, keypad, per_row);
        let button = Button::new(phrase!("play")).icon(Icon::Play).primary();
        if ui.button_in(play, &button.enabled(!self.typed.is_empty())) {
            self.play(context);
        }
    }

    fn key(&mut self, stroke: Keystroke, context: &mut Context) -> bool {
        match stroke.key {
            Key::Character(character) if character.is_ascii_alphanumeric() && !stroke.command => {
                self.add(character)
            }
            Key::Backspace => self.erase(),
            Key::Enter => self.play(context),
            _ => return false,
        }
        true
    }

    fn paste(&mut self, text: &str, context: &mut Context) -> bool {
        match Link::find(text) {
            Ok(Link { recipe: code, challenge: Err(cause) }) => {
                context.go(Go::Back);
                context.open(LostChallenge { code, cause });
            }
            Ok(Link { recipe, challenge: Ok(challenge) }) => {
                *self = Self { typed: recipe.to_string().replace('-', ""), challenge, fault: None }
            }
            Err(cause) => self.refuse(context, phrase!("nothing-pasted", cause = cause.clause())),
        }
        true
    }
}
