//! The parts of the iOS system that call nothing of Apple's, and so run anywhere.
#![cfg(feature = "game")]

#[path = "../src/platform/ios/fit.rs"]
mod fit;
#[path = "../src/platform/ios/link.rs"]
mod link;
#[path = "../src/platform/ios/reading.rs"]
mod reading;
#[path = "../src/platform/ios/waiting.rs"]
mod waiting;
#[path = "../src/platform/ios/wav.rs"]
mod wav;

use std::sync::mpsc;
use std::time::Duration;

use fit::Fit;
use halfstep::platform::{self, Node, Role, Tree};
use macroquad::math::{Rect, vec2};
use reading::Change;

#[test]
fn a_full_screen_window_shows_the_whole_canvas() {
    let fit = Fit::new([393.0, 852.0], 3.0, [393.0, 852.0]);
    assert_eq!((fit.zoom, fit.density, fit.visible), (1.0, 3.0, [1179.0, 2556.0]));
    assert_eq!(fit.centre(), [196.5, 426.0]);
}

#[test]
fn a_smaller_window_shows_a_corner_of_it_pixel_for_pixel() {
    let fit = Fit::new([1180.0, 820.0], 2.0, [375.0, 700.5]);
    assert_eq!((fit.zoom, fit.density, fit.visible), (1.0, 2.0, [750.0, 1401.0]));
    assert_eq!(fit.centre(), [590.0, 410.0]);
}

#[test]
fn a_larger_window_is_covered_by_enlarging_it() {
    let wide = Fit::new([1000.0, 800.0], 2.0, [2000.0, 1000.0]);
    assert_eq!((wide.zoom, wide.density, wide.visible), (2.0, 1.0, [2000.0, 1000.0]));
    assert_eq!(wide.centre(), [1000.0, 800.0]);

    let tall = Fit::new([1000.0, 800.0], 2.0, [500.0, 1000.0]);
    assert_eq!((tall.zoom, tall.density, tall.visible), (1.25, 1.6, [800.0, 1600.0]));
}

#[test]
fn samples_become_a_wav_file_and_loud_ones_are_clipped() {
    let expected: [&[u8]; 4] = [
        b"RIFF\x2c\0\0\0WAVE",
        b"fmt \x10\0\0\0\x01\0\x01\0\x44\xac\0\0\x88\x58\x01\0\x02\0\x10\0",
        b"data\x08\0\0\0",
        b"\0\0\0\x40\x01\x80\xff\x7f",
    ];
    assert_eq!(wav::encode(&[0.0, 0.5, -1.0, 7.0], 44_100), expected.concat());
}

#[test]
fn a_photo_at_hand_opens_with_no_notice() {
    let (sender, receiver) = mpsc::channel();
    sender.send("photo").unwrap();
    assert_eq!(waiting::receive(&receiver, Duration::ZERO, || panic!("a notice")), Some("photo"));
}

#[test]
fn a_slow_photo_is_announced_and_still_awaited() {
    let (sender, receiver) = mpsc::channel();
    let send = || sender.send("photo").unwrap();
    assert_eq!(waiting::receive(&receiver, Duration::ZERO, send), Some("photo"));
    assert_eq!(waiting::receive(&receiver, Duration::ZERO, || drop(sender)), None);
}

#[test]
fn a_link_gives_its_code_and_its_whole_challenge() {
    let challenge = format!("16NB-09K0-0359?beat={}", "aZ-_09".repeat(500));
    for (url, puzzle) in [
        ("halfstep://16NB-09K0-0359", Some("16NB-09K0-0359")),
        ("HALFSTEP:16nb-09k0-0359/", Some("16nb-09k0-0359")),
        (&format!("halfstep://{challenge}"), Some(&challenge)),
        ("halfstep://16NB-09K0-0359/?beat=aZ", Some("16NB-09K0-0359?beat=aZ")),
        ("halfstep://", None),
    ] {
        assert_eq!(link::puzzle_in(url).as_deref(), puzzle);
    }
}

fn switch(id: u32, top: f32) -> Node {
    Node {
        id,
        role: Role::Switch,
        name: "Sound".into(),
        detail: String::new(),
        is_on: false,
        group: 0,
        actions: Vec::new(),
        share: 0.0,
        is_enabled: true,
        bounds: Rect::new(30.0, top, 900.0, 150.0),
        is_away: false,
    }
}

#[test]
fn voiceover_is_told_only_what_it_would_miss() {
    let old = Tree { visit: 1, nodes: vec![switch(7, 0.0), switch(9, 150.0)], ..Tree::default() };
    let after = |edit: fn(&mut Tree)| {
        let mut new = old.clone();
        edit(&mut new);
        Change::between(Some(&old), &new, Some(9))
    };
    assert_eq!(Change::between(None, &old, None), Some(Change::Screen));
    assert_eq!(after(|tree| tree.visit += 1), Some(Change::Screen));
    assert_eq!(after(|tree| tree.nodes[1].is_on = true), Some(Change::Go(1)));
    assert_eq!(after(|tree| tree.nodes[1].share = 0.1), Some(Change::Go(1)));
    assert_eq!(after(|tree| tree.nodes[0].bounds.y += 1.0), Some(Change::Layout));
    assert_eq!(after(|tree| tree.nodes.truncate(1)), Some(Change::Layout));
    assert_eq!(after(|tree| tree.nodes[0].is_on = true), None);
    assert_eq!(after(|tree| tree.nodes[1].name = "0:07".into()), None);

    assert_eq!(after(|tree| tree.anchor = Some(7)), None);
    assert_eq!(after(|tree| (tree.anchor, tree.summons) = (Some(7), 1)), Some(Change::Go(0)));
    assert_eq!(after(|tree| (tree.anchor, tree.nodes[1].id) = (Some(7), 8)), Some(Change::Go(0)));
    assert_eq!(after(|tree| (tree.anchor, tree.summons) = (Some(9), 1)), None);
}

#[test]
fn frames_are_in_points_and_those_scrolled_away_stay_in_reach() {
    let frame = |top, is_away| {
        reading::frame(&Node { is_away, ..switch(1, top) }, vec2(960.0, 1704.0), 3.0)
    };
    assert_eq!(frame(300.0, false), Rect::new(10.0, 100.0, 300.0, 50.0));
    assert_eq!(frame(-600.0, true), Rect::new(10.0, 0.0, 300.0, 1.0));
    assert_eq!(frame(2400.0, true), Rect::new(10.0, 567.0, 300.0, 1.0));
}
