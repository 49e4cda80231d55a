//! The Taptic Engine. A device without one ignores these calls.

use objc2::rc::Retained;
use objc2::{MainThreadMarker, MainThreadOnly};
use objc2_ui_kit::{
    UIImpactFeedbackGenerator, UIImpactFeedbackStyle, UINotificationFeedbackGenerator,
    UINotificationFeedbackType, UISelectionFeedbackGenerator,
};

use crate::platform::Haptic;

pub struct Haptics {
    tick: Retained<UISelectionFeedbackGenerator>,
    click: Retained<UIImpactFeedbackGenerator>,
    success: Retained<UINotificationFeedbackGenerator>,
}

impl Haptics {
    pub fn new(main: MainThreadMarker) -> Self {
        #[expect(deprecated, reason = "its replacement needs iOS 17.5")]
        let click = UIImpactFeedbackGenerator::initWithStyle(
            UIImpactFeedbackGenerator::alloc(main),
            UIImpactFeedbackStyle::Light,
        );
        Self {
            tick: UISelectionFeedbackGenerator::new(main),
            click,
            success: UINotificationFeedbackGenerator::new(main),
        }
    }

    pub fn give(&self, haptic: Haptic) {
        match haptic {
            Haptic::Tick => {
                self.tick.selectionChanged();
                // Ticks come in runs, and a prepared engine gives the next without delay.
                self.tick.prepare();
            }
            Haptic::Click => self.click.impactOccurred(),
            Haptic::Success => {
                self.success.notificationOccurred(UINotificationFeedbackType::Success);
            }
        }
    }
}
