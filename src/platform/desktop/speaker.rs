//! Sound on the desktop. The device is open only while something plays, so silence costs nothing.

use std::sync::mpsc::{self, Receiver, Sender};
use std::sync::{Arc, Mutex, PoisonError};
use std::thread;
use std::time::Duration;

use tinyaudio::{OutputDeviceParameters, run_output_device};

use crate::platform::{Clip, SAMPLE_RATE};

/// How long the device stays open after the last sound began. No clip is longer.
const LINGER: Duration = Duration::from_secs(3);
const OUTPUT: OutputDeviceParameters = OutputDeviceParameters {
    sample_rate: SAMPLE_RATE as usize,
    channels_count: 2,
    channel_sample_count: 512,
};

/// Plays clips from a thread of its own, which starts with the first one.
#[derive(Default)]
pub struct Speaker {
    clips: Option<Sender<Clip>>,
}

impl Speaker {
    pub fn play(&mut self, clip: &Clip) {
        let clips = self.clips.get_or_insert_with(|| {
            let (sender, receiver) = mpsc::channel();
            thread::spawn(move || serve(&receiver));
            sender
        });
        // The thread has ended if there is no device, and then silence is the answer.
        clips.send(clip.clone()).ok();
    }
}

struct Voice {
    clip: Clip,
    played: usize,
}

fn serve(clips: &Receiver<Clip>) {
    if !may_have_device() {
        return;
    }
    while let Ok(first) = clips.recv() {
        let voices = Arc::new(Mutex::new(vec![Voice { clip: first, played: 0 }]));
        let playing = Arc::clone(&voices);
        let fill = move |output: &mut [f32]| {
            mix(&mut playing.lock().unwrap_or_else(PoisonError::into_inner), output);
        };
        let Ok(_device) = run_output_device(OUTPUT, fill) else { return };
        while let Ok(clip) = clips.recv_timeout(LINGER) {
            voices.lock().unwrap_or_else(PoisonError::into_inner).push(Voice { clip, played: 0 });
        }
    }
}

fn mix(voices: &mut Vec<Voice>, output: &mut [f32]) {
    for frame in output.chunks_mut(OUTPUT.channels_count) {
        let mut sum = 0.0;
        for voice in voices.iter_mut() {
            sum += voice.clip.samples.get(voice.played).unwrap_or(&0.0);
            voice.played += 1;
        }
        frame.fill(f32::clamp(sum, -1.0, 1.0));
    }
    voices.retain(|voice| voice.played < voice.clip.samples.len());
}

/// ALSA prints a page of complaints when it is asked for a device on a machine with none.
fn may_have_device() -> bool {
    let is_playback = |name: &str| name.starts_with("pcm") && name.ends_with('p');
    let mut devices = std::fs::read_dir("/dev/snd").into_iter().flatten().flatten();
    !cfg!(target_os = "linux")
        || devices.any(|device| is_playback(&device.file_name().to_string_lossy()))
        || ["PULSE_SERVER", "ALSA_CONFIG_PATH"].iter().any(|name| std::env::var_os(name).is_some())
}
