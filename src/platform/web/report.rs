//! What the page reports, as it is written in JSON. `web/page/js/types.d.ts` has the same forms.

use glam::vec2;
use serde::Deserialize;

use super::page::Request;
use crate::gesture::{Phase, Pointer};
use crate::language::{Phrase, phrase};
use crate::platform::{Act, Display, Event, Insets, Key, Keystroke, PhotoSource};

/// An event of the page.
#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum PageEvent {
    Pointer {
        id: u64,
        phase: Phase,
        x: f32,
        y: f32,
        time: f64,
    },
    Wheel(f32),
    Key {
        key: Key,
        shift: bool,
        command: bool,
        repeat: bool,
    },
    Act(u32, Act),
    Back,
    Away,
    Returned,
    Pasted(String),
    Link(String),
    /// A photo waits for [`Request::TakeChosenFile`].
    Photo,
    /// So does a backup.
    Backup,
    /// A message's id, and the text of each of its variables.
    Notice(String, Vec<(String, String)>),
}

impl From<PageEvent> for Event {
    fn from(event: PageEvent) -> Self {
        match event {
            PageEvent::Pointer { id, phase, x, y, time } => {
                Self::Pointer(Pointer { id, phase, position: vec2(x, y), time })
            }
            PageEvent::Wheel(notches) => Self::Wheel(notches),
            PageEvent::Key { key, shift, command, repeat } => {
                Self::Key(Keystroke { key, shift, command, is_repeat: repeat })
            }
            PageEvent::Act(id, act) => Self::Act(id, act),
            PageEvent::Back => Self::Back,
            PageEvent::Away => Self::Away { at: super::page::now() },
            PageEvent::Returned => Self::Returned,
            PageEvent::Pasted(text) => Self::Pasted(text),
            PageEvent::Link(link) => Self::Link(link),
            PageEvent::Photo => match Request::TakeChosenFile.send(&[]) {
                Ok(jpeg) => Self::Photo(PhotoSource::Bytes(jpeg)),
                Err(cause) => Self::Notice(phrase!("photo-not-opened", cause = &cause)),
            },
            PageEvent::Backup => match Request::TakeChosenFile.send(&[]) {
                Ok(bytes) => Self::Backup(bytes),
                Err(cause) => Self::Notice(phrase!("backup-not-opened", cause = &cause)),
            },
            PageEvent::Notice(id, variables) => {
                let fill = |phrase: Phrase, (name, text): (String, String)| phrase.with(name, text);
                Self::Notice(variables.into_iter().fold(Phrase::new(id), fill))
            }
        }
    }
}

/// The page's window. Insets run left, top, right, bottom.
#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct PageDisplay {
    size: [f32; 2],
    density: f32,
    covered: [f32; 4],
    gestures: [f32; 4],
    prefers_dark: bool,
    prefers_still: bool,
    text_scale: f32,
}

impl From<PageDisplay> for Display {
    fn from(display: PageDisplay) -> Self {
        let insets = |[left, top, right, bottom]: [f32; 4]| Insets { left, top, right, bottom };
        Self {
            size: display.size.into(),
            density: display.density,
            covered: insets(display.covered),
            gestures: insets(display.gestures),
            prefers_dark: display.prefers_dark,
            prefers_still: display.prefers_still,
            text_scale: display.text_scale,
        }
    }
}
