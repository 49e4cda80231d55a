//! Keeps miniquad's default framebuffer pointing at the screen.
//!
//! On iOS the screen is not framebuffer 0, but one that the view makes. miniquad notes its name
//! in the first frame and binds that name after each pass to a texture. When the phone turns, the
//! view makes a new one, and nothing promises that the name is the same.

use std::cell::{Cell, OnceCell};

use macroquad::miniquad::gl::{self, GLenum, GLint, GLuint};

const TARGET: GLenum = gl::GL_FRAMEBUFFER;
const OBJECT_NAME: GLenum = 0x8CD1;

#[link(name = "OpenGLES", kind = "framework")]
unsafe extern "C" {
    fn glGetFramebufferAttachmentParameteriv(
        target: GLenum,
        attachment: GLenum,
        parameter: GLenum,
        value: *mut GLint,
    );
}

/// The name that miniquad takes for the screen. Every method needs the context to be current.
#[derive(Default)]
pub struct DefaultFramebuffer {
    name: OnceCell<GLuint>,
    /// Whether the name now belongs to a framebuffer of ours, which shares the view's buffers.
    is_twin: Cell<bool>,
}

impl DefaultFramebuffer {
    /// Makes the name lead to the buffers that the view has bound for this frame. Call it in every
    /// frame, before anything is drawn.
    pub fn follow_view(&self) {
        let of_view = bound();
        let name = *self.name.get_or_init(|| of_view);
        if name == of_view {
            return;
        }
        let buffers = [gl::GL_COLOR_ATTACHMENT0, gl::GL_DEPTH_ATTACHMENT].map(|point| {
            let mut buffer = 0;
            // SAFETY: the context is current, and the query writes one integer.
            unsafe {
                glGetFramebufferAttachmentParameteriv(TARGET, point, OBJECT_NAME, &mut buffer);
            }
            (point, buffer as GLuint)
        });
        // SAFETY: the context is current. In OpenGL ES, binding a deleted name revives it.
        unsafe {
            gl::glBindFramebuffer(TARGET, name);
            for (point, buffer) in buffers {
                gl::glFramebufferRenderbuffer(TARGET, point, gl::GL_RENDERBUFFER, buffer);
            }
        }
        self.is_twin.set(true);
    }

    /// Lets go of the view's buffers. It cannot replace them while a twin holds them.
    pub fn release(&self) {
        if let Some(name) = self.name.get().filter(|_| self.is_twin.take()) {
            // SAFETY: the context is current, and the call reads one name.
            unsafe { gl::glDeleteFramebuffers(1, name) };
        }
    }
}

fn bound() -> GLuint {
    let mut name = 0;
    // SAFETY: the context is current, and the query writes one integer.
    unsafe { gl::glGetIntegerv(gl::GL_FRAMEBUFFER_BINDING, &mut name) };
    name as GLuint
}
