//! Where each event goes: to a widget, the screen on top, or a new screen.

use super::App;
use crate::context::{Go, Name};
use crate::gesture::{Phase, Pointer};
use crate::language::phrase;
use crate::platform::{Act, Event, Key, Keystroke};
use crate::puzzle::Link;
use crate::screens::{Crop, LostChallenge, Play};
use crate::tasks::backups::restore_backup;
use crate::words::Cause;

impl App {
    pub(super) fn handle(&mut self, event: Event) {
        let context = &mut self.context;
        match event {
            Event::Pointer(pointer) => self.pointer(Pointer {
                position: pointer.position / self.ui.viewport.scale,
                ..pointer
            }),
            Event::Wheel(notches) => {
                self.ui.wheel(notches);
                self.stack.top().wheel(notches);
            }
            Event::Key(stroke) => self.key(stroke),
            Event::Act(id, act) => {
                if act != Act::Focus {
                    context.wake();
                }
                self.ui.act(id, act);
            }
            Event::Back if self.stack.top_name() == Name::Home => context.platform.leave(),
            Event::Back => {
                context.notices.clear();
                context.go(Go::Back);
            }
            Event::Away { .. } => {
                context.is_away = true;
                self.interrupt();
            }
            Event::Returned => {
                context.is_away = false;
                self.languages.ask_system(&*context.platform);
            }
            Event::Pasted(text) if self.stack.top().paste(&text, context) => {}
            Event::Pasted(text) | Event::Link(text) => match Link::find(&text) {
                Ok(Link { recipe: code, challenge }) => {
                    self.interrupt();
                    self.context.go(Go::BackTo(Name::Home));
                    match challenge {
                        Ok(challenge) => Play::open_code(&mut self.context, code, challenge),
                        Err(cause) => self.context.open(LostChallenge { code, cause }),
                    }
                }
                Err(cause) => context.notify(phrase!("no-puzzle-opened", cause = cause.clause())),
            },
            Event::Photo(source) => {
                // Any word that it was on its way is out of date.
                context.notices.clear();
                let is_for_studio =
                    self.stack.holds(Name::Studio) || context.saved.studio().work.awaits_photo;
                Crop::open(context, source, is_for_studio);
            }
            Event::Backup(file) => restore_backup(context, file),
            Event::Notice(notice) => context.notify(notice),
        }
    }

    /// Whichever of the widgets and the screen takes a finger keeps it.
    fn pointer(&mut self, pointer: Pointer) {
        if self.double_tap.is_stray(pointer, &self.ui) {
            return;
        }
        let screen = self.stack.top();
        let is_new = pointer.phase == Phase::Down && !screen.is_holding();
        if is_new {
            self.context.wake();
        }
        if self.ui.is_holding() || (is_new && self.ui.claims(pointer.position)) {
            self.ui.pointer(pointer);
            if self.ui.has_press() {
                self.double_tap.pressed(&self.ui, pointer.position);
            }
        } else {
            screen.pointer(pointer, &mut self.context);
        }
    }

    fn key(&mut self, stroke: Keystroke) {
        self.context.wake();
        self.context.has_keyboard = true;
        let is_for_widgets =
            self.ui.has_focus() && matches!(stroke.key, Key::Enter | Key::Character(' '));
        if stroke.command && stroke.key == Key::Character('v') {
            self.context.platform.request_paste();
        } else if !is_for_widgets && self.stack.top().key(stroke, &mut self.context) {
            self.ui.release();
        } else if !(is_for_widgets && stroke.is_repeat) {
            self.ui.key(stroke.key, stroke.shift);
        }
    }
}
