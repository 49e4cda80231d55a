//! The clipboard and the share sheet.

use std::{env, fs};

use block2::RcBlock;
use objc2::runtime::{AnyObject, Bool};
use objc2::{MainThreadMarker, MainThreadOnly};
use objc2_core_foundation::{CGRect, CGSize};
use objc2_foundation::{
    NSArray, NSCocoaErrorDomain, NSError, NSString, NSURL, NSUserCancelledError,
};
use objc2_ui_kit::{UIActivityViewController, UIPasteboard, UIPopoverArrowDirection};

use super::frames;
use super::stage::Stage;
use crate::language::{Value, phrase};
use crate::platform::Event;

pub fn copy(text: &str) {
    // SAFETY: this is the main thread.
    unsafe { UIPasteboard::generalPasteboard().setString(Some(&NSString::from_str(text))) };
}

/// Posts the clipboard's text. iOS may first ask the player, and a refusal reads as no text.
pub fn paste() {
    // SAFETY: this is the main thread.
    let text = unsafe { UIPasteboard::generalPasteboard().string() };
    frames::post(Event::Pasted(text.unwrap_or_default().to_string()));
}

pub fn offer_text(text: &str, main: MainThreadMarker) {
    offer(&NSString::from_str(text), main);
}

/// Offers a file and not an image, so that it keeps its name and its exact bytes, and a GIF still
/// moves. iOS takes its type from the name's ending, and empties the temporary folder by itself.
pub fn offer_file(name: &str, bytes: &[u8], main: MainThreadMarker) {
    let path = env::temp_dir().join(name);
    match fs::write(&path, bytes).map(|()| NSURL::from_file_path(&path)) {
        Ok(Some(url)) => offer(&url, main),
        Ok(None) => frames::post(failure(phrase!("ios-cause-bad-name"))),
        Err(cause) => frames::post(failure(&cause)),
    }
}

fn offer(item: &AnyObject, main: MainThreadMarker) {
    let on_close =
        RcBlock::new(|_: *mut NSString, _: Bool, _: *mut NSArray, error: *mut NSError| {
            // SAFETY: the error is null, or alive during the call.
            if let Some(error) = unsafe { error.as_ref() }.filter(|error| !is_cancel(error)) {
                let notice =
                    failure(error.localizedDescription().to_string().trim_end_matches(['.', '。']));
                frames::between(|_| frames::post(notice));
            }
        });
    // SAFETY: a sheet takes strings and URLs as items, and copies the block.
    let sheet = unsafe {
        let sheet = UIActivityViewController::initWithActivityItems_applicationActivities(
            UIActivityViewController::alloc(main),
            &NSArray::from_slice(&[item]),
            None,
        );
        sheet.setCompletionWithItemsHandler(RcBlock::as_ptr(&on_close));
        sheet
    };

    let stage = Stage::shared(main);
    // On an iPad the sheet is a popover, which crashes unless it is given a place.
    if let Some(popover) = sheet.popoverPresentationController() {
        popover.setSourceView(Some(stage.surface()));
        popover.setSourceRect(CGRect::new(stage.surface().bounds().mid(), CGSize::ZERO));
        popover.setPermittedArrowDirections(UIPopoverArrowDirection::empty());
    }
    stage.present(&sheet);
}

/// Some share extensions report their own Cancel button as an error.
fn is_cancel(error: &NSError) -> bool {
    // SAFETY: the domain is a constant string.
    error.code() == NSUserCancelledError && *error.domain() == *unsafe { NSCocoaErrorDomain }
}

fn failure(cause: impl Into<Value>) -> Event {
    Event::Notice(phrase!("ios-not-shared", cause = cause))
}
