//! Backups: what they hold, how they merge, and what is refused.
#![allow(deprecated)]

use std::sync::Arc;

use halfstep::progress::{Backup, Extras, MAX_BACKUP_BYTES, PhotoId, Progress, Slot, Store};
use serde_json::{Value, json};

#[path = "support/memory.rs"]
pub mod memory;
use memory::Memory;

const SAVE: &[u8] = include_bytes!("data/save-v2.json");
const PHOTO: &str = "photo-4021.jpg";

struct Device {
    storage: Arc<Memory>,
    progress: Progress,
    extras: Extras,
}

impl Device {
    fn holding(files: &[(&str, &[u8])]) -> Self {
        let storage = Memory::holding(files);
        let opened = Store::open(storage.clone());
        assert_eq!(opened.notice, None);
        Self { storage, progress: opened.progress, extras: opened.store.extras().clone() }
    }

    fn backup(&self) -> Vec<u8> {
        Backup::write(&self.progress, &self.extras, &*self.storage).unwrap()
    }

    fn restore(&mut self, file: &[u8]) -> String {
        let unpacked = Backup::read(file).and_then(|backup| backup.unpack(&*self.storage));
        unpacked.map_or_else(
            |cause| cause.to_string(),
            |it| it.merge_into(&mut self.progress, &mut self.extras).to_string(),
        )
    }
}

fn old_phone() -> Device {
    Device::holding(&[("progress.json", SAVE), (PHOTO, b"a cat"), ("photo-7.jpg", b"a dog")])
}

fn edited(pointer: &str, value: Value) -> Vec<u8> {
    let mut file: Value = serde_json::from_slice(&old_phone().backup()).unwrap();
    *file.pointer_mut(pointer).unwrap() = value;
    serde_json::to_vec_pretty(&file).unwrap()
}

#[test]
fn a_new_device_gets_everything_and_a_second_restore_adds_nothing() {
    let (old, mut new) = (old_phone(), Device::holding(&[]));
    assert!(
        new.restore(&old.backup()).contains("4 stars, 5 records, 5 unfinished games, 2 photos")
    );
    assert_eq!(
        (&new.progress.achievements, new.progress.settings),
        (&old.progress.achievements, old.progress.settings)
    );
    assert_eq!(
        (&new.progress.sketch, &new.extras.studio),
        (&old.progress.sketch, &old.extras.studio)
    );
    assert_eq!(new.extras.photos, old.extras.photos);
    assert!(old.extras.dailies.iter().all(|(date, results)| new.extras.dailies[date] == *results));
    assert!(
        old.extras
            .unfinished(&old.progress)
            .all(|game| new.extras.unfinished(&new.progress).any(|it| it == game))
    );
    assert_eq!(new.storage.files()[PHOTO], b"a cat");

    let before = (new.progress.clone(), new.extras.clone(), new.storage.files().clone());
    assert!(new.restore(&old.backup()).contains("no new"));
    assert_eq!((new.progress, new.extras, new.storage.files().clone()), before);
}

#[test]
fn a_merge_keeps_the_better_stars_and_all_that_the_device_had() {
    let mut save: Value = serde_json::from_slice(SAVE).unwrap();
    save["achievements"]["stars"] = json!({"one-tap": 1, "all-together": 3, "balloons": 2});
    save["achievements"]["records"][0]["score"]["seconds"] = json!(99.0);
    let game = &mut save["games"]["custom"]["current"];
    game["history"]["done"].as_array_mut().unwrap().extend([json!("C3+0.5"), json!("R1+1")]);
    save["sketch"]["steps"] = json!(["R2+1"]);
    let save = save.to_string();
    let mut device = Device::holding(&[("progress.json", save.as_bytes()), (PHOTO, b"a fish")]);
    let (game, sketch) =
        (device.progress.game(Slot::Custom).cloned(), device.progress.sketch.clone());

    for _ in 0..2 {
        device.restore(&old_phone().backup());
        let stars: Vec<u8> = device.progress.achievements.stars.values().copied().collect();
        assert_eq!((stars, device.progress.achievements.records.len()), (vec![3, 2, 0, 3], 4));
        assert_eq!(
            (device.progress.game(Slot::Custom), &device.progress.sketch),
            (game.as_ref(), &sketch)
        );
        // The two photos had one number, so the backup's has taken the next.
        assert_eq!(device.extras.photos, [4021, 4022, 7].map(PhotoId));
        let files = device.storage.files();
        assert_eq!(
            (&files[PHOTO][..], &files["photo-4022.jpg"][..]),
            (&b"a fish"[..], &b"a cat"[..])
        );
    }
}

#[test]
fn a_backup_that_an_editor_has_saved_again_is_read() {
    let text =
        String::from_utf8(edited("/halfstep_backup", json!(1))).unwrap().replace('\n', "\r\n");
    let utf16: Vec<u8> =
        format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    assert!(Device::holding(&[]).restore(&utf16).contains("5 records"));
}

#[test]
fn a_bad_file_is_refused_with_its_cause_and_changes_nothing() {
    let good = old_phone().backup();
    let as_path =
        String::from_utf8(good.clone()).unwrap().replace("\"7\":", "\"../progress.json\":");
    for (file, cause) in [
        (Vec::new(), "not a Halfstep backup"),
        (br#"{"version": 7, "settings": {}}"#.to_vec(), "not a Halfstep backup"),
        (SAVE[..SAVE.len() / 2].to_vec(), "cut short"),
        ([b"PK\x03\x04", &good[..]].concat(), "zipped"),
        (vec![0x1f, 0x8b, 8, 0], "zipped"),
        (vec![0xff, 0xd8, 0xff], "not a Halfstep backup"),
        (good[..good.len() / 2].to_vec(), "cut short"),
        (as_path.into_bytes(), "garbled"),
        (edited("/halfstep_backup", json!(2)), "newer"),
        (edited("/save/version", json!(99)), "newer"),
        (edited("/save/achievements/stars/one-tap", json!(9)), "could not have made"),
        (edited("/photos/7/base64", json!("YSBsb2c=")), "a photo in it is garbled"),
        (vec![b' '; MAX_BACKUP_BYTES + 1], "over the limit of 128 MB"),
    ] {
        let mut device = Device::holding(&[]);
        let message = device.restore(&file);
        assert!(message.contains(cause), "{message}");
        assert!(device.progress == Progress::default() && device.storage.files().is_empty());
    }
}

#[test]
fn a_full_disk_stops_the_restore_before_any_progress_changes() {
    let mut device = Device::holding(&[]);
    device.storage.fail_after(Some(1));
    assert!(device.restore(&old_phone().backup()).contains("no storage space"));
    assert_eq!((device.progress, device.extras), Default::default());
}

#[test]
fn a_bare_save_of_any_version_is_restored_without_its_photos() {
    for save in
        [&include_bytes!("data/save-v1.json")[..], SAVE, include_bytes!("data/save-v3.json")]
    {
        let (old, mut new) = (Device::holding(&[("progress.json", save)]), Device::holding(&[]));
        assert!(new.restore(save).contains("4 stars"));
        assert_eq!(new.progress.achievements, old.progress.achievements);
        assert!(new.extras.photos.is_empty() && new.progress.picture.photo().is_none());
    }
}

#[test]
fn a_backup_of_version_2_gives_back_its_trials_and_settings() {
    let (old, mut new) = (old_phone(), Device::holding(&[]));
    new.restore(include_bytes!("data/backup-v2.json"));
    let [ours, theirs] = [&new.extras, &old.extras].map(|it| {
        (
            &it.trials.attempts,
            &it.trials.rushes,
            it.trials.rush,
            &it.aids,
            it.marks,
            it.grey,
            it.grade,
        )
    });
    assert_eq!(ours, theirs);
    assert_eq!(
        (new.progress.custom, new.progress.picture),
        (old.progress.custom, old.progress.picture)
    );
    assert_eq!(new.progress.game(Slot::Custom), old.progress.game(Slot::Custom));
}
