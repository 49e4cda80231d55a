//! One node of the screen, as VoiceOver reads and works it.

use std::cell::{Cell, RefCell};
use std::ptr::NonNull;

use block2::RcBlock;
use objc2::rc::Retained;
use objc2::runtime::Bool;
use objc2::{DefinedClass, MainThreadOnly, define_class, msg_send};
use objc2_core_foundation::{CGPoint, CGRect, CGSize};
use objc2_foundation::{NSArray, NSString};
use objc2_ui_kit::{
    NSObjectUIAccessibility, NSObjectUIAccessibilityAction, NSObjectUIAccessibilityFocus,
    UIAccessibilityCustomAction, UIAccessibilityElement, UIAccessibilityTraitAdjustable,
    UIAccessibilityTraitButton, UIAccessibilityTraitHeader, UIAccessibilityTraitImage,
    UIAccessibilityTraitNotEnabled, UIAccessibilityTraitSelected, UIAccessibilityTraitStaticText,
    UIAccessibilityTraits, UIView,
};

use super::{frames, reading};
use crate::language::say;
use crate::platform::{Act, Display, Event, Node, Role};

pub struct Target {
    id: u32,
    takes_press: Cell<bool>,
    action_names: RefCell<Vec<String>>,
}

define_class!(
    // SAFETY: each method has the signature that UIKit's categories on `NSObject` give it.
    #[unsafe(super(UIAccessibilityElement))]
    #[name = "HalfstepElement"]
    #[ivars = Target]
    pub struct Element;

    impl Element {
        /// It always answers yes. Otherwise VoiceOver would tap whatever lies at its centre.
        #[unsafe(method(accessibilityActivate))]
        fn activate(&self) -> bool {
            if self.ivars().takes_press.get() {
                self.post(Act::Press);
            }
            true
        }

        #[unsafe(method(accessibilityIncrement))]
        fn increment(&self) {
            self.post(Act::Increase);
        }

        #[unsafe(method(accessibilityDecrement))]
        fn decrement(&self) {
            self.post(Act::Decrease);
        }

        #[unsafe(method(accessibilityElementDidBecomeFocused))]
        fn become_focused(&self) {
            self.post(Act::Focus);
        }

        #[unsafe(method(accessibilityPerformEscape))]
        fn escape(&self) -> bool {
            frames::post(Event::Back);
            true
        }
    }
);

impl Element {
    /// An element for the node with this id. It does not keep its `container` alive.
    pub fn new(id: u32, container: &UIView) -> Retained<Self> {
        let target = Target { id, takes_press: Cell::new(false), action_names: RefCell::default() };
        let this = Self::alloc(container.mtm()).set_ivars(target);
        // SAFETY: this is the class's initialiser, and a view may be a container.
        unsafe { msg_send![super(this), initWithAccessibilityContainer: container] }
    }

    pub fn id(&self) -> u32 {
        self.ivars().id
    }

    pub fn is_focused(&self) -> bool {
        self.accessibilityElementIsFocused(self.mtm())
    }

    pub fn show(&self, node: &Node, display: &Display, language: &NSString) {
        let is_button =
            matches!(node.role, Role::Button | Role::Switch | Role::Choice | Role::Tile);
        self.ivars().takes_press.set(is_button && node.is_enabled);

        let detail = node.detail.as_str();
        // The trait of a switch needs iOS 17, so its state is put into words.
        let (value, hint) = match node.role {
            Role::Switch if node.is_on => (say!("ios-switch-on"), detail),
            Role::Switch => (say!("ios-switch-off"), detail),
            _ => (detail.to_owned(), ""),
        };
        let text = |text: &str| (!text.is_empty()).then(|| NSString::from_str(text));
        self.setAccessibilityLabel(text(&node.name).as_deref());
        self.setAccessibilityValue(text(&value).as_deref());
        self.setAccessibilityHint(text(hint).as_deref());
        self.setAccessibilityTraits(traits(node));
        self.setAccessibilityLanguage(Some(language), self.mtm());
        self.offer(&node.actions);

        let frame = reading::frame(node, display.size, display.density);
        self.setAccessibilityFrameInContainerSpace(CGRect::new(
            CGPoint::new(frame.x.into(), frame.y.into()),
            CGSize::new(frame.w.into(), frame.h.into()),
        ));
    }

    /// Actions that stay are kept, so that VoiceOver keeps the one that was last chosen.
    fn offer(&self, names: &[String]) {
        if self.ivars().action_names.replace(names.to_vec()) == names {
            return;
        }
        let (id, mtm) = (self.id(), self.mtm());
        let action = |(index, name): (usize, &String)| {
            let handler = RcBlock::new(move |_: NonNull<UIAccessibilityCustomAction>| {
                frames::post(Event::Act(id, Act::Action(index)));
                Bool::YES
            });
            let (this, name) = (UIAccessibilityCustomAction::alloc(mtm), NSString::from_str(name));
            // SAFETY: the pointer is that of a live block, which the action copies.
            unsafe {
                UIAccessibilityCustomAction::initWithName_actionHandler(
                    this,
                    &name,
                    RcBlock::as_ptr(&handler),
                )
            }
        };
        let actions: Vec<_> = names.iter().enumerate().map(action).collect();
        self.setAccessibilityCustomActions(Some(&NSArray::from_retained_slice(&actions)), mtm);
    }

    fn post(&self, act: Act) {
        frames::post(Event::Act(self.id(), act));
    }
}

fn traits(node: &Node) -> UIAccessibilityTraits {
    let when = |applies: bool, traits| if applies { traits } else { 0 };
    // SAFETY: UIKit's constants never change.
    unsafe {
        let dimmed = when(!node.is_enabled, UIAccessibilityTraitNotEnabled);
        let chosen = when(node.is_on, UIAccessibilityTraitSelected);
        match node.role {
            Role::Heading => UIAccessibilityTraitStaticText | UIAccessibilityTraitHeader,
            Role::Text | Role::Tile => UIAccessibilityTraitStaticText,
            Role::Image => UIAccessibilityTraitImage,
            Role::Button | Role::Switch => UIAccessibilityTraitButton | dimmed,
            Role::Choice => UIAccessibilityTraitButton | chosen | dimmed,
            Role::Slider => UIAccessibilityTraitAdjustable | dimmed,
        }
    }
}
