//! The life of the app's one scene, and the links that open it.

use objc2::rc::Retained;
use objc2::{MainThreadOnly, define_class, msg_send};
use objc2_foundation::{NSObjectProtocol, NSSet};
use objc2_ui_kit::{
    UIOpenURLContext, UIResponder, UIScene, UISceneConnectionOptions, UISceneDelegate,
    UISceneSession, UISceneWindowingControlStyle, UIWindowScene, UIWindowSceneDelegate,
};

use super::stage::Stage;
use super::{frames, link};
use crate::platform::Event;

define_class!(
    // SAFETY: each method has the signature that its protocol gives it. UIKit makes the object
    // with the inherited `init`, so it has no fields.
    #[unsafe(super(UIResponder))]
    #[name = "HalfstepSceneDelegate"]
    pub struct SceneDelegate;

    unsafe impl NSObjectProtocol for SceneDelegate {}

    unsafe impl UISceneDelegate for SceneDelegate {
        #[unsafe(method(scene:willConnectToSession:options:))]
        fn connect(&self, scene: &UIScene, _: &UISceneSession, options: &UISceneConnectionOptions) {
            if let Some(scene) = scene.downcast_ref() {
                Stage::shared(self.mtm()).show_in(scene);
            }
            // Without a link this can be nil, on which the binding would panic.
            let links: Option<Retained<NSSet<_>>> = unsafe { msg_send![options, URLContexts] };
            if let Some(links) = links {
                follow(&links);
            }
        }

        #[unsafe(method(scene:openURLContexts:))]
        fn open(&self, _: &UIScene, links: &NSSet<UIOpenURLContext>) {
            follow(links);
        }

        #[unsafe(method(sceneWillEnterForeground:))]
        fn enter_foreground(&self, _: &UIScene) {
            frames::allow(true);
        }

        #[unsafe(method(sceneDidBecomeActive:))]
        fn become_active(&self, _: &UIScene) {
            frames::allow(true);
            frames::post(Event::Returned);
        }

        #[unsafe(method(sceneWillResignActive:))]
        fn resign_active(&self, _: &UIScene) {
            frames::post(Event::Away { at: super::clock::now() });
        }

        #[unsafe(method(sceneDidEnterBackground:))]
        fn enter_background(&self, _: &UIScene) {
            Stage::shared(self.mtm()).suspend();
        }
    }

    unsafe impl UIWindowSceneDelegate for SceneDelegate {}

    // The protocol has this method only from iOS 26, and no earlier system calls it.
    impl SceneDelegate {
        /// Keeps the buttons of an iPad window out of the safe area.
        #[unsafe(method_id(preferredWindowingControlStyleForScene:))]
        fn window_buttons(&self, _: &UIWindowScene) -> Retained<UISceneWindowingControlStyle> {
            UISceneWindowingControlStyle::minimalStyle()
        }
    }
);

fn follow(links: &NSSet<UIOpenURLContext>) {
    let urls = links.iter().filter_map(|opened| opened.URL().absoluteString());
    for puzzle in urls.filter_map(|url| link::puzzle_in(&url.to_string())) {
        frames::post(Event::Link(puzzle));
    }
}
