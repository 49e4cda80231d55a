//! The screen's tree as elements for VoiceOver, and for iOS's other assistive technologies.

use std::cell::{Cell, RefCell};
use std::collections::HashMap;

use objc2::rc::Retained;
use objc2::runtime::AnyObject;
use objc2_foundation::{NSArray, NSAttributedString, NSDictionary, NSNumber, NSString};
use objc2_ui_kit::{
    UIAccessibilityAnnouncementNotification, UIAccessibilityIsVoiceOverRunning,
    UIAccessibilityLayoutChangedNotification, UIAccessibilityPostNotification,
    UIAccessibilityScreenChangedNotification, UIAccessibilitySpeechAttributeLanguage,
};

use super::element::Element;
use super::frames;
use super::reading::Change;
use super::surface::Surface;
use crate::language::Language;
use crate::platform::Tree;

pub struct Reader {
    was_asked: Cell<bool>,
    language: Cell<Language>,
    tree: Cell<Option<Tree>>,
    /// One for each of the tree's nodes.
    elements: RefCell<Retained<NSArray<Element>>>,
}

impl Reader {
    pub fn new() -> Self {
        Self {
            was_asked: Cell::new(false),
            language: Cell::new(Language::ENGLISH),
            tree: Cell::new(None),
            elements: RefCell::new(NSArray::new()),
        }
    }

    /// Voice Control has no flag to read. It shows itself by asking for the elements.
    pub fn is_listening(&self) -> bool {
        self.was_asked.get() || UIAccessibilityIsVoiceOverRunning()
    }

    /// Answers iOS. The first answer may be empty, and a change of screen then follows.
    pub fn elements(&self) -> Retained<NSArray<Element>> {
        if !self.was_asked.replace(true) {
            frames::request();
        }
        self.elements.borrow().clone()
    }

    pub fn match_language(&self, language: Language) {
        self.language.set(language);
    }

    /// A node keeps its element throughout a visit, so that VoiceOver keeps its place.
    pub fn describe(&self, tree: &Tree, surface: &Surface) {
        let earlier = self.elements.borrow().to_vec();
        let focus = earlier.iter().find(|element| element.is_focused()).map(|found| found.id());
        let change = Change::between(self.tree.replace(Some(tree.clone())).as_ref(), tree, focus);
        let kept = earlier.into_iter().filter(|_| change != Some(Change::Screen));
        let mut kept: HashMap<_, _> = kept.map(|element| (element.id(), element)).collect();

        let (display, language) = (surface.display(), NSString::from_str(self.language.get().tag));
        let mut elements = Vec::new();
        for node in &tree.nodes {
            let element = kept.remove(&node.id).unwrap_or_else(|| Element::new(node.id, surface));
            element.show(node, &display, &language);
            elements.push(element);
        }
        self.elements.replace(NSArray::from_retained_slice(&elements));

        // SAFETY: UIKit's constants never change. Each of these takes an element to go to, or nil.
        unsafe {
            let (notification, target) = match change {
                Some(Change::Screen) => {
                    (UIAccessibilityScreenChangedNotification, elements.first())
                }
                Some(Change::Go(index)) => {
                    (UIAccessibilityLayoutChangedNotification, elements.get(index))
                }
                Some(Change::Layout) => (UIAccessibilityLayoutChangedNotification, None),
                None => return,
            };
            UIAccessibilityPostNotification(notification, target.map(|element| element.as_ref()));
        }
        if change == Some(Change::Screen) && !tree.intro.is_empty() {
            self.announce(&tree.intro);
        }
    }

    /// Speaks after the frame, in which a change of screen would cut it short.
    pub fn announce(&self, text: &str) {
        let (text, language) = (text.to_owned(), self.language.get());
        frames::between(move |_| speak(&text, language));
    }
}

/// Waits its turn, since VoiceOver may still be repeating the name of the button that was pressed.
fn speak(text: &str, language: Language) {
    let (tag, yes) = (NSString::from_str(language.tag), NSNumber::new_bool(true));
    // SAFETY: each key has a value of the type that UIKit documents for it, and an announcement
    // takes an attributed string.
    unsafe {
        #[expect(deprecated, reason = "its replacement needs iOS 17")]
        let is_queued = objc2_ui_kit::UIAccessibilitySpeechAttributeQueueAnnouncement;
        let attributes = NSDictionary::<_, AnyObject>::from_slices(
            &[UIAccessibilitySpeechAttributeLanguage, is_queued],
            &[&tag, &yes],
        );
        let speech =
            NSAttributedString::new_with_attributes(&NSString::from_str(text), &attributes);
        UIAccessibilityPostNotification(UIAccessibilityAnnouncementNotification, Some(&speech));
    }
}
