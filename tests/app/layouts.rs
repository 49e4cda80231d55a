//! Every screen on every shape of device.

use glam::vec2;
use halfstep::platform::Insets;
use halfstep::puzzle::{Kind, Recipe, Rule, Step, Variant};
use halfstep::view::{Cut, Rect, TOUCH};

use crate::variants::frame;
use crate::{Phone, playing, recipe};

/// Width and height in pixels, density, and what a notch covers.
const DEVICES: [(f32, f32, f32, f32); 8] = [
    (320.0, 568.0, 1.0, 0.0),
    (568.0, 320.0, 1.0, 0.0),
    (1170.0, 2532.0, 3.0, 141.0),
    (2532.0, 1170.0, 3.0, 141.0),
    (1024.0, 1366.0, 1.0, 0.0),
    (2268.0, 2440.0, 2.625, 100.0),
    (2440.0, 2268.0, 2.625, 100.0),
    (904.0, 2316.0, 2.625, 80.0),
];

/// Moves the game to a device, and returns the part of its screen that is clear.
fn unfold(phone: &mut Phone, (width, height, density, notch): (f32, f32, f32, f32)) -> Rect {
    let (x, y) = if width > height { (notch, 0.0) } else { (0.0, notch) };
    let edge = if notch > 0.0 { 24.0 * density } else { 0.0 };
    {
        let display = &mut phone.device.borrow_mut().display;
        (display.size, display.density) = (vec2(width, height), density);
        display.covered = Insets { left: x, top: y, right: x, bottom: y };
        display.gestures = Insets { left: edge, top: 0.0, right: edge, bottom: edge };
    }
    phone.rest();
    Rect::new(0.0, 0.0, width, height).inset(x, y)
}

fn holds(outer: Rect, inner: Rect) -> bool {
    outer.inset(-1.0, -1.0).combine_with(inner).size().distance(outer.size() + 2.0) < 0.01
}

fn overlap(a: Rect, b: Rect) -> bool {
    a.inset(0.5, 0.5).overlaps(&b.inset(0.5, 0.5))
}

#[test]
fn the_board_is_whole_large_and_clear_of_notches_gestures_and_buttons() {
    for size in ["3x3", "10x10", "2x10", "10x2", "hexagon 2", "hexagon 5", "triangle 8"] {
        let variant = Variant::new(Kind::Numbers, Rule::Shift(Step::Half), frame(size));
        let mut phone = playing(Recipe::new(variant.unwrap(), 3, 0).unwrap());
        for device in DEVICES {
            let clear = unfold(&mut phone, device);
            let (board, edge) = (phone.board(), phone.device.borrow().display.gestures.left);
            let name = format!("{size} on {device:?}: {board:?}");
            assert!(holds(clear, board), "{name}");
            assert!(
                holds(Rect::new(edge, 0.0, device.0 - 2.0 * edge, device.1 - edge), board),
                "{name}"
            );
            assert!(board.size().max_element() > 0.58 * clear.size().min_element(), "{name}");
            assert!(phone.buttons().iter().all(|&(_, button)| !overlap(button, board)), "{name}");
        }
    }
}

#[test]
fn every_button_is_48_dp_on_screen_and_apart_from_the_others() {
    let tour = "Again,Hint,Show,Close,Menu,Settings,Back,Back,Back,Journey,Album,Back,The paper,Back,Side roads,Back,Back,\
        Daily,Past days,Back,Back,Custom,\
        Choose picture,Back,Hexagons,More choices,Code,Back,Back,Studio,Triangles,Wave,\
        Back,How it works,Licences,Back,Back,Records,Numbers,1.,Delete record";
    for device in DEVICES {
        let mut phone = playing(recipe(Kind::Numbers, Step::Half, 3, 1));
        phone.solve();
        let clear = unfold(&mut phone, device);
        for label in tour.split(',') {
            phone.tap(&[label]);
            let buttons = phone.buttons();
            for (index, (label, rect)) in buttons.iter().enumerate() {
                let name = format!("{label} on {:?} at {device:?}: {rect:?}", phone.app.screen());
                assert!(rect.size().min_element() >= TOUCH * device.2 - 0.5, "{name}");
                assert!(holds(clear, *rect), "{name}");
                let clash = buttons[..index]
                    .iter()
                    .find(|(other, at)| other == label || overlap(*at, *rect));
                assert_eq!(clash, None, "{name}");
            }
        }
    }
}
