//! Android's log. An app's standard output and error go nowhere.

use std::ffi::{CStr, CString};
use std::sync::atomic::{AtomicBool, Ordering};

use macroquad::miniquad::native::android::ndk_sys;

static IS_TRACING: AtomicBool = AtomicBool::new(false);

/// Logs `message` as an error with the tag `Halfstep`.
pub fn error(message: &str) {
    write(ndk_sys::android_LogPriority_ANDROID_LOG_ERROR as _, c"Halfstep", message);
}

/// Has the game keep a trace, if it has yet to start.
pub fn start_trace() {
    IS_TRACING.store(true, Ordering::Relaxed);
}

pub fn is_tracing() -> bool {
    IS_TRACING.load(Ordering::Relaxed)
}

/// Logs a line of the trace with the tag `HalfstepTrace`. Android cuts it at about 4,000 bytes.
pub fn trace(line: &str) {
    write(ndk_sys::android_LogPriority_ANDROID_LOG_INFO as _, c"HalfstepTrace", line);
}

fn write(priority: i32, tag: &CStr, message: &str) {
    let message = CString::new(message.replace('\0', "\\0")).unwrap_or_default();
    // SAFETY: both strings end in a NUL and outlive the call.
    unsafe { ndk_sys::__android_log_write(priority, tag.as_ptr(), message.as_ptr()) };
}
