//! Keeps miniquad's default framebuffer pointing at the screen.
//!
//! On iOS the screen is not framebuffer 0, but one that the view makes. miniquad notes its name
//! in the first frame and binds that name after each pass to a texture. When the phone turns, the
//! view makes a new one, and nothing promises that the name is the same.

use macroquad::miniquad::gl::{self, GLenum, GLint, GLuint};

const ATTACHMENT_OBJECT_NAME: GLenum = 0x8CD1;

#[link(name = "OpenGLES", kind = "framework")]
unsafe extern "C" {
    fn glGetFramebufferAttachmentParameteriv(
        target: GLenum,
        attachment: GLenum,
        parameter: GLenum,
        value: *mut GLint,
    );
}

/// The name that miniquad takes for the screen. Use it only in a frame, outside any pass.
pub struct DefaultFramebuffer(GLuint);

impl DefaultFramebuffer {
    /// Notes the name. Call it in the first frame.
    pub fn remember() -> Self {
        Self(bound())
    }

    /// If the view has bound another framebuffer for this frame, gives ours the same buffers.
    /// Call it before the frame draws anything.
    pub fn follow_view(&self) {
        if bound() == self.0 {
            return;
        }
        let buffers = [gl::GL_COLOR_ATTACHMENT0, gl::GL_DEPTH_ATTACHMENT].map(|point| {
            let mut buffer = 0;
            // SAFETY: the context is current, and the query writes one integer.
            unsafe {
                let name = ATTACHMENT_OBJECT_NAME;
                glGetFramebufferAttachmentParameteriv(gl::GL_FRAMEBUFFER, point, name, &mut buffer);
            }
            (point, buffer as GLuint)
        });
        // SAFETY: the context is current. In OpenGL ES, binding a deleted name revives it.
        unsafe {
            gl::glBindFramebuffer(gl::GL_FRAMEBUFFER, self.0);
            for (point, buffer) in buffers {
                gl::glFramebufferRenderbuffer(
                    gl::GL_FRAMEBUFFER,
                    point,
                    gl::GL_RENDERBUFFER,
                    buffer,
                );
            }
        }
    }
}

fn bound() -> GLuint {
    let mut name = 0;
    // SAFETY: the context is current, and the query writes one integer.
    unsafe { gl::glGetIntegerv(gl::GL_FRAMEBUFFER_BINDING, &mut name) };
    name as GLuint
}
