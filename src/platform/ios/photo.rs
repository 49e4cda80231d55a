//! The photo picker. It runs outside the app, and so needs no permission.

use std::cell::OnceCell;
use std::ptr::NonNull;

use block2::RcBlock;
use objc2::rc::{Allocated, Retained, autoreleasepool};
use objc2::{
    AnyThread, MainThreadMarker, MainThreadOnly, define_class, extern_class, extern_methods,
    msg_send,
};
use objc2_core_foundation::{CFBoolean, CFData, CFDictionary, CFNumber, CFType, CGPoint, CGRect};
use objc2_foundation::{
    NSArray, NSData, NSError, NSItemProvider, NSObject, NSObjectProtocol, ns_string,
};
use objc2_image_io::{
    CGImageSource, kCGImageSourceCreateThumbnailFromImageAlways,
    kCGImageSourceCreateThumbnailWithTransform, kCGImageSourceThumbnailMaxPixelSize,
};
use objc2_photos_ui::{
    PHPickerConfiguration, PHPickerConfigurationAssetRepresentationMode, PHPickerFilter,
    PHPickerResult, PHPickerViewControllerDelegate,
};
use objc2_ui_kit::{
    UIColor, UIGraphicsImageRenderer, UIGraphicsImageRendererContext,
    UIGraphicsImageRendererFormat, UIGraphicsImageRendererFormatRange, UIImage, UIViewController,
};

use super::frames;
use super::stage::Stage;
use crate::platform::{Event, PhotoSource};

const LONGEST_SIDE: i32 = 2048;
const JPEG_QUALITY: f64 = 0.92;

thread_local! {
    /// A picker does not keep its delegate alive.
    static DELEGATE: OnceCell<Retained<PickerDelegate>> = const { OnceCell::new() };
}

extern_class!(
    // SAFETY: this is its superclass on iOS. The bindings have the class only for macOS.
    #[unsafe(super(UIViewController))]
    struct PHPickerViewController;
);

impl PHPickerViewController {
    extern_methods!(
        #[unsafe(method(initWithConfiguration:))]
        fn init(this: Allocated<Self>, configuration: &PHPickerConfiguration) -> Retained<Self>;

        #[unsafe(method(setDelegate:))]
        fn set_delegate(&self, delegate: &PickerDelegate);
    );
}

define_class!(
    // SAFETY: the method has the signature that the protocol gives it.
    #[unsafe(super(NSObject))]
    #[thread_kind = MainThreadOnly]
    #[name = "HalfstepPickerDelegate"]
    struct PickerDelegate;

    unsafe impl NSObjectProtocol for PickerDelegate {}

    unsafe impl PHPickerViewControllerDelegate for PickerDelegate {
        #[unsafe(method(picker:didFinishPicking:))]
        fn finish(&self, picker: &PHPickerViewController, results: &NSArray<PHPickerResult>) {
            picker.dismissViewControllerAnimated_completion(true, None);
            if let Some(result) = results.firstObject() {
                load(&*unsafe { result.itemProvider() });
            }
        }
    }
);

/// Opens the picker.
pub fn pick(main: MainThreadMarker) {
    // SAFETY: these only set properties of a new object.
    let configuration = unsafe {
        let configuration = PHPickerConfiguration::new();
        configuration.setFilter(Some(&PHPickerFilter::imagesFilter()));
        // The file as it is: converting all of it first would only make the player wait.
        configuration.setPreferredAssetRepresentationMode(
            PHPickerConfigurationAssetRepresentationMode::Current,
        );
        configuration
    };
    let picker = PHPickerViewController::init(PHPickerViewController::alloc(main), &configuration);
    // SAFETY: this is `NSObject`'s initialiser.
    let new = || unsafe { msg_send![super(PickerDelegate::alloc(main).set_ivars(())), init] };
    DELEGATE.with(|delegate| picker.set_delegate(delegate.get_or_init(new)));
    Stage::shared(main).present(&picker);
}

/// Fetches the photo, perhaps from iCloud, and converts it on the system's thread.
fn load(provider: &NSItemProvider) {
    let on_load = RcBlock::new(|file: *mut NSData, error: *mut NSError| {
        // SAFETY: each is null, or alive during the call.
        let (file, error) = unsafe { (file.as_ref(), error.as_ref()) };
        let jpeg = autoreleasepool(|_| file.and_then(decode).map(to_jpeg));
        let event =
            jpeg.map_or_else(|| failure(error), |jpeg| Event::Photo(PhotoSource::Bytes(jpeg)));
        frames::between(|_| frames::post(event));
    });
    let any_image = ns_string!("public.image");
    // SAFETY: the block holds nothing, so any thread may call it.
    unsafe {
        provider.loadDataRepresentationForTypeIdentifier_completionHandler(any_image, &on_load)
    };
}

fn failure(error: Option<&NSError>) -> Event {
    Event::Notice(match error {
        Some(error) => format!("The photo could not be loaded. {}", error.localizedDescription()),
        None => "The photo is damaged, or of a kind that this device cannot read.".into(),
    })
}

/// The image upright and reduced. Asking for a thumbnail spares the memory of the full size.
fn decode(file: &NSData) -> Option<Retained<UIImage>> {
    let (yes, side) = (CFBoolean::new(true), CFNumber::new_i32(LONGEST_SIDE));
    let file: &CFData = file.as_ref();
    // SAFETY: each key has a value of the type that Image I/O documents for it.
    let thumbnail = unsafe {
        let options = CFDictionary::<_, CFType>::from_slices(
            &[
                kCGImageSourceCreateThumbnailFromImageAlways,
                kCGImageSourceCreateThumbnailWithTransform,
                kCGImageSourceThumbnailMaxPixelSize,
            ],
            &[yes, yes, &side],
        );
        let source = CGImageSource::with_data(file, None)?;
        source.thumbnail_at_index(source.primary_image_index(), Some(options.as_opaque()))?
    };
    Some(UIImage::imageWithCGImage(&thumbnail))
}

/// The image over white, in sRGB.
fn to_jpeg(image: Retained<UIImage>) -> Vec<u8> {
    let format = UIGraphicsImageRendererFormat::new();
    format.setScale(1.0);
    format.setOpaque(true);
    format.setPreferredRange(UIGraphicsImageRendererFormatRange::Standard);

    // SAFETY: an image does not change, so any thread may read it.
    let area = CGRect::new(CGPoint::ZERO, unsafe { image.size() });
    let paint = RcBlock::new(move |context: NonNull<UIGraphicsImageRendererContext>| {
        UIColor::whiteColor().setFill();
        // SAFETY: the context is alive during the call.
        unsafe { context.as_ref() }.fillRect(area);
        image.drawInRect(area);
    });
    let renderer = UIGraphicsImageRenderer::alloc();
    let renderer = UIGraphicsImageRenderer::initWithSize_format(renderer, area.size, &format);
    // SAFETY: the renderer calls the block before it returns.
    unsafe {
        renderer.JPEGDataWithCompressionQuality_actions(JPEG_QUALITY, RcBlock::as_ptr(&paint))
    }
    .to_vec()
}
