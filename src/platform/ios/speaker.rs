//! Sound. Each clip has a few system players, which hold the hardware only while they play and
//! cope by themselves with calls and unplugged headphones.

use std::collections::HashMap;
use std::sync::mpsc::{self, Receiver, SyncSender};
use std::thread;

use objc2::AnyThread;
use objc2::rc::{Retained, autoreleasepool};
use objc2_avf_audio::{AVAudioPlayer, AVAudioSession, AVAudioSessionCategoryAmbient};
use objc2_foundation::NSData;

use super::wav;
use crate::platform::{Clip, SAMPLE_RATE};

/// How many times one clip can sound at once.
const MOST_VOICES: usize = 4;
/// How many sounds may wait. A later one would be too late, and is dropped.
const MOST_WAITING: usize = 4;

/// Plays clips from a thread of its own, because starting a player can take longer than a frame.
pub struct Speaker {
    clips: SyncSender<Clip>,
}

impl Speaker {
    pub fn start() -> Self {
        let (clips, receiver) = mpsc::sync_channel(MOST_WAITING);
        thread::spawn(move || serve(&receiver));
        Self { clips }
    }

    pub fn play(&self, clip: &Clip) {
        self.clips.try_send(clip.clone()).ok();
    }
}

fn serve(clips: &Receiver<Clip>) {
    let mut voices = HashMap::<u32, Voices>::new();
    for clip in clips {
        autoreleasepool(|_| {
            let has_played = be_ambient() && voices.entry(clip.id).or_default().play(&clip);
            if !has_played {
                // Players do not survive a restart of the system's audio service.
                voices.clear();
            }
        });
    }
}

/// An ambient app obeys the silent switch and lets other apps' music go on. Any other would stop
/// that music, so without this the game stays silent.
fn be_ambient() -> bool {
    // SAFETY: the session may be used from any thread, and the category is a constant.
    unsafe {
        let session = AVAudioSession::sharedInstance();
        AVAudioSessionCategoryAmbient.is_some_and(|ambient| {
            *session.category() == *ambient || session.setCategory_error(ambient).is_ok()
        })
    }
}

/// The players of one clip, with the one started longest ago first.
#[derive(Default)]
struct Voices(Vec<Retained<AVAudioPlayer>>);

impl Voices {
    fn play(&mut self, clip: &Clip) -> bool {
        // SAFETY: only this thread uses these players.
        unsafe {
            let can_reuse = self.0.first().is_some_and(|oldest| !oldest.isPlaying());
            let player = if can_reuse || self.0.len() == MOST_VOICES {
                self.0.remove(0)
            } else {
                let file = NSData::with_bytes(&wav::encode(&clip.samples, SAMPLE_RATE));
                match AVAudioPlayer::initWithData_error(AVAudioPlayer::alloc(), &file) {
                    Ok(player) => player,
                    Err(_) => return false,
                }
            };
            player.setCurrentTime(0.0);
            let has_started = player.play();
            self.0.push(player);
            has_started
        }
    }
}
