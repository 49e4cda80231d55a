//! miniquad's OpenGL view, a `GLKView`, with nothing left to it but drawing the game when told.

use std::cell::Cell;

use macroquad::miniquad::{gl, window};
use objc2::rc::Retained;
use objc2::{MainThreadOnly, msg_send};
use objc2_core_foundation::{CGAffineTransform, CGPoint, CGRect, CGSize};
use objc2_ui_kit::{UIApplication, UIView, UIViewAutoresizing, UIViewController};

use super::fit::Fit;
use super::framebuffer::DefaultFramebuffer;

const FRAMES_BETWEEN_SWEEPS: u64 = 4096;

pub struct Canvas {
    view: Retained<UIView>,
    framebuffer: DefaultFramebuffer,
    fit: Cell<Option<Fit>>,
    frames_drawn: Cell<u64>,
}

impl Canvas {
    /// The view that miniquad made when the app finished launching.
    pub fn of_miniquad() -> Self {
        // SAFETY: the pointer is to a `GLKView`, which miniquad never releases.
        let view = unsafe { Retained::retain(window::apple_view().cast::<UIView>()) };
        let view = view.expect("miniquad makes its view before any scene connects");
        Self {
            view,
            framebuffer: DefaultFramebuffer::default(),
            fit: Cell::new(None),
            frames_drawn: Cell::new(0),
        }
    }

    /// Moves the view into `parent` from miniquad's window, which belongs to no scene and so
    /// would never show.
    pub fn move_to(&self, parent: &UIView) {
        let owner = self.view.nextResponder().map(|next| next.downcast::<UIViewController>());
        if let Some(window) = self.view.window() {
            window.setHidden(true);
            window.setRootViewController(None);
        }
        if let Some(Ok(controller)) = owner {
            controller.setView(None);
        }
        self.view.removeFromSuperview();

        // SAFETY: `GLKView` has this property, a `BOOL`. Without it only `display` draws.
        let () = unsafe { msg_send![&self.view, setEnableSetNeedsDisplay: false] };
        self.view.setUserInteractionEnabled(false);
        self.view.setAutoresizingMask(UIViewAutoresizing::None);
        self.view.setOpaque(true);
        parent.addSubview(&self.view);
    }

    /// Runs one frame of the game and shows it.
    pub fn draw(&self, fit: Fit) {
        if self.fit.replace(Some(fit)) != Some(fit) {
            self.place(fit);
        }
        // SAFETY: `GLKView` has this method. It makes the context current and calls miniquad.
        let () = unsafe { msg_send![&self.view, display] };

        self.frames_drawn.update(|count| count + 1);
        if self.frames_drawn.get().is_multiple_of(FRAMES_BETWEEN_SWEEPS) {
            self.sweep_requests();
        }
    }

    /// Readies the screen's framebuffer. The game calls it at the start of each frame.
    pub fn begin_frame(&self) {
        self.framebuffer.follow_view();
    }

    /// Waits for the GPU, which must have no work left when the app enters the background.
    pub fn finish(&self) {
        // SAFETY: the context is current.
        self.with_context(|| unsafe { gl::glFinish() });
    }

    /// Uses OpenGL outside a frame. Until the first, miniquad has not loaded its functions and
    /// there is nothing to do.
    fn with_context(&self, work: impl FnOnce()) {
        if self.frames_drawn.get() > 0 {
            // SAFETY: `GLKView` has this method, which makes the context current.
            let () = unsafe { msg_send![&self.view, bindDrawable] };
            work();
        }
    }

    fn place(&self, fit: Fit) {
        self.with_context(|| self.framebuffer.release());
        let ([width, height], [x, y], zoom) = (fit.canvas, fit.centre(), fit.zoom);
        let enlarged = CGAffineTransform { a: zoom, b: 0.0, c: 0.0, d: zoom, tx: 0.0, ty: 0.0 };
        self.view.setBounds(CGRect::new(CGPoint::ZERO, CGSize::new(width, height)));
        self.view.setTransform(enlarged);
        self.view.setCenter(CGPoint::new(x, y));
        // The view notices its new size in its layout, which must not wait until after the frame.
        self.view.layoutIfNeeded();
    }

    /// macroquad queues a cursor request on every frame, for a thread of miniquad's that sleeps
    /// throughout. Told to pause, that thread empties the queue and sleeps again.
    fn sweep_requests(&self) {
        let app = UIApplication::sharedApplication(self.view.mtm());
        // SAFETY: the delegate is miniquad's, which has this method, and the app keeps it alive.
        unsafe {
            if let Some(delegate) = app.delegate() {
                let () = msg_send![&delegate, applicationWillResignActive: &*app];
            }
        }
    }
}
