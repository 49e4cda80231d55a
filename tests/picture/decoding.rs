//! Files that open, and files that are refused with their cause.

use std::fs::{self, File};
use std::io::{Cursor, Write};

use halfstep::picture::{Picture, decode, encode_jpeg, encode_png, open};
use image::codecs::{jpeg::JpegEncoder, png::PngEncoder, webp::WebPEncoder};
use image::{DynamicImage, ImageBuffer, ImageEncoder, ImageFormat, Luma, LumaA, Rgb, Rgba};
use moxcms::{ColorProfile, DataColorSpace, LutDataType, LutStore, LutType, LutWarehouse};

use crate::pictures::{grainy_slopes, harsh_noise, largest_difference, sample};

const ONE_OF_EACH_KIND: [&str; 11] = [
    "exif-6.jpg",
    "progressive.jpg",
    "cmyk.jpg",
    "restarts.jpg",
    "separate-scans-420.jpg",
    "no-eoi.jpg",
    "display-p3.jpg",
    "upright.png",
    "palette.png",
    "lossless.webp",
    "exif-6-lossy.webp",
];

const ODD_LAYOUTS: [&str; 5] = [
    "separate-scans-reversed.jpg",
    "two-scans-422.jpg",
    "two-scans-440.jpg",
    "sampled-3x1.jpg",
    "sampled-finer-colour.jpg",
];

const JPEG_CUT_SHORT: &str = "the JPEG file is damaged: it is cut short";

fn bytes_of(name: &str) -> Vec<u8> {
    fs::read(sample(name)).unwrap()
}

fn refusal(bytes: &[u8]) -> String {
    decode(bytes).map(|picture| picture.dimensions()).unwrap_err().to_string()
}

fn encoded(image: impl Into<DynamicImage>, format: ImageFormat) -> Vec<u8> {
    let mut file = Cursor::new(Vec::new());
    image.into().write_to(&mut file, format).unwrap();
    file.into_inner()
}

fn middles_of_quarters(picture: &Picture) -> Picture {
    assert_eq!(picture.dimensions(), (96, 96));
    Picture::from_fn(2, 2, |x, y| picture[(24 + 48 * x, 24 + 48 * y)])
}

fn find(bytes: &[u8], marker: [u8; 2]) -> usize {
    bytes.windows(2).position(|pair| pair == marker).unwrap()
}

fn with_segment(jpeg: &[u8], marker: u8, body: &[u8]) -> Vec<u8> {
    [&jpeg[..2], &[0xFF, marker], &(body.len() as u16 + 2).to_be_bytes(), body, &jpeg[2..]].concat()
}

fn without_huffman_tables(jpeg: &[u8]) -> Vec<u8> {
    let mut jpeg = jpeg.to_vec();
    while let Some(at) = jpeg.windows(2).position(|pair| pair == [0xFF, 0xC4]) {
        jpeg.drain(at..at + 2 + usize::from(u16::from_be_bytes([jpeg[at + 2], jpeg[at + 3]])));
    }
    jpeg
}

fn jpeg_with_profile(jpeg: &[u8], profile: &[u8]) -> Vec<u8> {
    with_segment(jpeg, 0xE2, &[b"ICC_PROFILE\0\x01\x01", profile].concat())
}

/// The image as a PNG, a WebP and a JPEG file.
fn files_with_profile(image: impl Into<DynamicImage>, profile: &[u8]) -> [Vec<u8>; 3] {
    fn write(image: &DynamicImage, mut encoder: impl ImageEncoder, profile: &[u8]) {
        encoder.set_icc_profile(profile.to_vec()).unwrap();
        image.write_with_encoder(encoder).unwrap();
    }
    let (image, [mut png, mut webp, mut jpeg]) = (image.into(), [const { Vec::new() }; 3]);
    write(&image, PngEncoder::new(&mut png), profile);
    write(&image, WebPEncoder::new_lossless(&mut webp), profile);
    write(&image, JpegEncoder::new_with_quality(&mut jpeg, 100), profile);
    [png, webp, jpeg]
}

fn display_p3() -> Vec<u8> {
    ColorProfile::new_display_p3().encode().unwrap()
}

#[track_caller]
fn assert_first_pixel(file: &[u8], expected: [u8; 3]) {
    let actual = decode(file).unwrap()[(0, 0)].0;
    assert!((0..3).all(|c| actual[c].abs_diff(expected[c]) <= 3), "{actual:?} for {expected:?}");
}

#[track_caller]
fn assert_upright(picture: &Picture, name: &str) {
    let colours = [[220, 40, 40], [40, 180, 60], [40, 70, 220], [240, 220, 60]];
    let expected = Picture::from_raw(2, 2, colours.concat()).unwrap();
    let actual = middles_of_quarters(picture);
    assert!(largest_difference(&actual, &expected) <= 3, "{name}: {:?}", actual.as_raw());
}

#[test]
fn every_good_sample_opens_upright_in_its_true_colours() {
    let others = ["png-named.JPG", "exif-6.png", "exif-long.jpg", "exif6-prefix.webp"];
    let others = ONE_OF_EACH_KIND.into_iter().chain(ODD_LAYOUTS).chain(others);
    for name in (1..=8).map(|turn| format!("exif-{turn}.jpg")).chain(others.map(String::from)) {
        assert_upright(&open(&sample(&name)).unwrap(), &name);
    }
}

#[test]
fn orientation_is_found_in_untidy_exif() {
    let entry =
        |kind: u8, value: &[u8]| [b"\x01\x12\0", &[kind][..], b"\0\0\0\x01", value].concat();
    let (byte, short) = (entry(1, b"\x03\0\0\0"), entry(3, b"\0\x03\0\0"));
    let (long, broken) = (entry(4, b"\0\0\0\x03"), b"\x01\x0F\0\x02\0\0\0\x09\0\0\xFF\xFF");
    for name in ["progressive.jpg", "separate-scans-420.jpg"] {
        let jpeg = bytes_of(name);
        let turned = image::imageops::rotate180(&decode(&jpeg).unwrap());
        for entry in [&byte, &short, &long] {
            let exif = [b"Exif\0\0MM\0*\0\0\0\x08\0\x02", &broken[..], entry].concat();
            assert!(decode(&with_segment(&jpeg, 0xE1, &exif)).unwrap() == turned, "{entry:?}");
        }
        assert_upright(&decode(&with_segment(&jpeg, 0xE1, b"Exif\0\0nonsense")).unwrap(), name);
    }
}

#[test]
fn orientation_is_found_after_the_pixels_of_a_png() {
    let mut png = bytes_of("exif-6.png");
    let start = png.windows(4).position(|name| name == b"eXIf").unwrap() - 4;
    let end = start + 12 + u32::from_be_bytes(*png[start..].first_chunk().unwrap()) as usize;
    let last_chunk = png.len() - 12;
    png[start..last_chunk].rotate_left(end - start);
    assert_upright(&decode(&png).unwrap(), "late EXIF");
}

#[test]
fn a_jpeg_needs_no_end_marker() {
    let names = ["exif-6.jpg", "progressive.jpg", "restarts.jpg", "cmyk.jpg", "grey.jpg"];
    let endings: [&[u8]; 5] = [b"", b"\xFF", &[0; 500], b"SEFH\xFF\x02 trailer", b"\xFF\xE1\x40\0"];
    for name in names.into_iter().chain(ODD_LAYOUTS) {
        let jpeg = bytes_of(name);
        for ending in endings {
            let unended = [&jpeg[..jpeg.len() - 2], ending].concat();
            assert!(decode(&unended).unwrap() == decode(&jpeg).unwrap(), "{name} + {ending:?}");
        }
    }
}

#[test]
fn a_motion_jpeg_frame_needs_no_huffman_tables() {
    let noise = encoded(harsh_noise(40, 24), ImageFormat::Jpeg);
    for jpeg in ["exif-6.jpg", "grey.jpg", "cmyk.jpg"].map(bytes_of).into_iter().chain([noise]) {
        let (whole, bare) = (decode(&jpeg).unwrap(), without_huffman_tables(&jpeg));
        assert!(bare.len() < jpeg.len());
        let [plain, odd_field] =
            [b"AVI1\0\0", b"AVI1\x01\0"].map(|it| with_segment(&bare, 0xE0, it));
        for frame in [&bare, &plain, &odd_field, &bare[..bare.len() - 2]] {
            assert!(decode(frame).unwrap() == whole);
        }
        assert_eq!(refusal(&bare[..bare.len() - 20]), JPEG_CUT_SHORT);
    }
}

#[test]
fn a_jpeg_that_lost_tables_of_its_own_is_damaged() {
    for name in ["progressive.jpg", "own-tables.jpg"] {
        assert!(decode(&bytes_of(name)).is_ok());
        assert_eq!(refusal(&without_huffman_tables(&bytes_of(name))), "the JPEG file is damaged");
    }
}

#[test]
fn a_jpeg_that_lost_pixel_data_is_cut_short() {
    let names = ["progressive.jpg", "restarts.jpg", "separate-scans-420.jpg"];
    let noise = encode_jpeg(&harsh_noise(24, 24));
    for jpeg in names.into_iter().chain(ODD_LAYOUTS).map(bytes_of).chain([noise]) {
        // The last byte of data may be little but padding.
        for len in 3..jpeg.len() - 3 {
            assert_eq!(refusal(&jpeg[..len]), JPEG_CUT_SHORT, "{len} of {} bytes", jpeg.len());
        }
    }
    let mut unfinished_download = encode_jpeg(&harsh_noise(64, 64));
    let middle = unfinished_download.len() / 2;
    unfinished_download[middle..].fill(0);
    unfinished_download.resize(100_000, 0);
    assert_eq!(refusal(&unfinished_download), JPEG_CUT_SHORT);
}

#[test]
fn rare_kinds_of_jpeg_are_not_called_damaged() {
    let unsupported = "this kind of JPEG is not supported; save it again as an ordinary JPEG";
    for name in ["rare-arithmetic.jpg", "rare-sampling.jpg"] {
        assert_eq!(refusal(&bytes_of(name)), unsupported, "{name}");
    }
    let codings = [0xC3, 0xC5, 0xC6, 0xC7, 0xC9, 0xCA, 0xCB, 0xCD, 0xCE, 0xCF, 0xDE, 0xF7];
    let (twelve_bits, height_given_later) = ((4, 12), (6, 0));
    let changes = codings.map(|marker| (1, marker)).into_iter();
    for (offset, byte) in changes.chain([twelve_bits, height_given_later]) {
        let mut jpeg = bytes_of("exif-1.jpg");
        let frame = find(&jpeg, [0xFF, 0xC0]);
        jpeg[frame + offset] = byte;
        assert_eq!(refusal(&jpeg), unsupported, "{byte:#X} at {offset}");
    }
}

#[test]
fn colour_profiles_are_converted_to_srgb() {
    let p3_red = Picture::from_pixel(40, 40, Rgb([202, 59, 51]));
    for file in files_with_profile(p3_red, &display_p3()) {
        assert_first_pixel(&file, [220, 40, 40]);
        let picture = decode(&file).unwrap();
        assert_eq!(picture[(39, 39)], picture[(0, 0)]);
    }
    let faint_red = ImageBuffer::from_pixel(1, 1, Rgba([202_u8, 59, 51, 128]));
    for file in &files_with_profile(faint_red, &display_p3())[..2] {
        assert_first_pixel(file, [237, 147, 147]);
    }
    let linear_grey = ColorProfile::new_gray_with_gamma(1.0).encode().unwrap();
    let [png, _, jpeg] =
        files_with_profile(ImageBuffer::from_pixel(8, 8, Luma([128_u8])), &linear_grey);
    assert_first_pixel(&png, [188; 3]);
    assert_first_pixel(&jpeg, [188; 3]);
    let separate_scans = jpeg_with_profile(&bytes_of("separate-scans-420.jpg"), &display_p3());
    assert_first_pixel(&separate_scans, [240, 0, 23]);
}

#[test]
fn inks_are_converted_by_their_profile() {
    // A press on which magenta prints black and no other ink shows.
    let lab_corners =
        (0..16).flat_map(|inks| [if inks & 4 == 0 { 0xFF00 } else { 0 }, 0x8000, 0x8000]);
    let straight = |channels| LutStore::Store16([0, u16::MAX].repeat(channels));
    let mut press = ColorProfile::default();
    (press.color_space, press.pcs) = (DataColorSpace::Cmyk, DataColorSpace::Lab);
    press.lut_a_to_b_perceptual = Some(LutWarehouse::Lut(LutDataType {
        num_input_channels: 4,
        num_output_channels: 3,
        num_clut_grid_points: 2,
        matrix: moxcms::Matrix3d::IDENTITY,
        num_input_table_entries: 2,
        num_output_table_entries: 2,
        input_table: straight(4),
        clut_table: LutStore::Store16(lab_corners.collect()),
        output_table: straight(3),
        lut_type: LutType::Lut16,
    }));
    let jpeg = jpeg_with_profile(&bytes_of("cmyk.jpg"), &press.encode().unwrap());
    let picture = decode(&jpeg).unwrap();
    let [red, green] = [24, 72].map(|x| picture[(x, 24)].0);
    assert!(red.iter().all(|&sample| sample < 60), "{red:?}");
    assert!(green.iter().all(|&sample| sample > 160), "{green:?}");
}

#[test]
fn srgb_and_broken_profiles_change_nothing() {
    let picture = grainy_slopes(40, 40);
    let srgb = ColorProfile::new_srgb().encode().unwrap();
    let for_grey = ColorProfile::new_gray_with_gamma(1.0).encode().unwrap();
    let mut all_black = ColorProfile::new_display_p3();
    all_black.red_trc = Some(moxcms::ToneReprCurve::Lut(vec![0, 0]));
    let (all_black, cut) = (all_black.encode().unwrap(), &display_p3()[..200]);
    let plain = files_with_profile(picture.clone(), b"").map(|file| decode(&file).unwrap());
    for profile in [&srgb, &for_grey, &all_black, cut, b"not a profile"] {
        let files = files_with_profile(picture.clone(), profile);
        assert!(files.map(|file| decode(&file).unwrap()) == plain);
    }
}

#[test]
fn a_colour_profile_needs_no_second_picture() {
    let peak = |profile: &[u8]| {
        let [png, ..] = files_with_profile(Picture::new(1000, 1000), profile);
        allocation_counter::measure(|| drop(decode(&png).unwrap())).bytes_max
    };
    assert!(peak(&display_p3()) < peak(b"") + 200_000);
}

#[test]
fn grey_and_deep_samples_become_bytes() {
    let grey = middles_of_quarters(&open(&sample("grey.jpg")).unwrap());
    assert_eq!(grey.into_raw(), [[94; 3], [124; 3], [78; 3], [208; 3]].concat());

    let deep = ImageBuffer::from_pixel(1, 1, Rgb([0x1212_u16, 0x8080, 0xFFFF]));
    assert_eq!(*decode(&encoded(deep, ImageFormat::Png)).unwrap(), [0x12, 0x80, 0xFF]);
    let deep_grey = ImageBuffer::from_pixel(1, 1, Luma([0x4040_u16]));
    assert_eq!(*decode(&encoded(deep_grey, ImageFormat::Png)).unwrap(), [0x40; 3]);
}

#[test]
fn transparency_is_laid_over_white() {
    let fading = ImageBuffer::from_fn(3, 1, |x, _| Rgba([0, 55, 255, [0, 51, 255_u8][x as usize]]));
    for format in [ImageFormat::Png, ImageFormat::WebP] {
        let picture = decode(&encoded(fading.clone(), format)).unwrap();
        assert_eq!(*picture, [255, 255, 255, 204, 215, 255, 0, 55, 255]);
    }
    let deep_shadow = ImageBuffer::from_pixel(1, 1, LumaA([0_u16, 0x3333]));
    assert_eq!(*decode(&encoded(deep_shadow, ImageFormat::Png)).unwrap(), [204; 3]);
}

#[test]
fn what_is_encoded_is_decoded() {
    let picture = grainy_slopes(50, 31);
    assert_eq!(decode(&encode_png(&picture)).unwrap(), picture);
    assert!(largest_difference(&decode(&encode_jpeg(&picture)).unwrap(), &picture) <= 12);
}

#[test]
fn a_file_cut_anywhere_is_refused_unless_it_lost_no_pixel() {
    for name in ONE_OF_EACH_KIND {
        let bytes = bytes_of(name);
        let whole = decode(&bytes).unwrap();
        for len in 12..bytes.len() {
            match decode(&bytes[..len]) {
                Ok(picture) => assert!(picture == whole, "{name} cut to {len} bytes was opened"),
                Err(error) => assert!(error.to_string().contains("damaged"), "{name}: {error}"),
            }
        }
    }
    let cut_short = "the PNG file is damaged: it is cut short";
    assert_eq!(refusal(&bytes_of("bad-truncated.png")), cut_short);
}

#[test]
fn the_end_of_a_thumbnail_is_not_the_end_of_a_jpeg() {
    let (photo, thumbnail) = (encode_jpeg(&harsh_noise(64, 64)), encode_jpeg(&harsh_noise(8, 8)));
    let file = with_segment(&photo, 0xE5, &thumbnail);
    assert_eq!(refusal(&file[..file.len() - 500]), JPEG_CUT_SHORT);

    let with_video = [&file[..], b"\0\0\0\x18ftypmp42\xFF\x02 and so on"].concat();
    assert_eq!(decode(&with_video).unwrap(), decode(&photo).unwrap());
}

#[test]
fn garbled_pixel_data_is_refused() {
    let picture = grainy_slopes(256, 256);
    let formats =
        [("JPEG", ImageFormat::Jpeg), ("PNG", ImageFormat::Png), ("WebP", ImageFormat::WebP)];
    for (name, format) in formats {
        let mut file = encoded(picture.clone(), format);
        let middle = file.len() / 2;
        file[middle..][..200].copy_from_slice(&harsh_noise(10, 10).as_raw()[..200]);
        file[middle..][..2].copy_from_slice(&[0xFF, 0x42]);
        file.drain(middle + 200..middle + 900);
        let message = refusal(&file);
        assert!(message.starts_with(&format!("the {name} file is damaged")), "{message}");
    }
}

#[test]
fn no_wrong_byte_causes_a_panic() {
    let mut refused = 0;
    for mut bytes in ONE_OF_EACH_KIND.map(bytes_of) {
        for at in 0..bytes.len() {
            let flipped_bits = 1 << (at % 5);
            bytes[at] ^= flipped_bits;
            refused += usize::from(decode(&bytes).is_err());
            bytes[at] ^= flipped_bits;
        }
    }
    assert!(refused > 1000, "only {refused} were refused");
}

#[test]
fn other_formats_are_named() {
    let made = ["GIF", "BMP", "TIFF", "AVIF"]
        .map(|name| (name, bytes_of(&format!("other.{}", name.to_lowercase()))));
    let typed: [(&str, &[u8]); 5] = [
        ("HEIC", b"\0\0\0\x18ftypheic\0\0\0\0mif1heic"),
        ("MP4 video", b"\0\0\0\x18ftypmp42\0\0\0\0mp42isom"),
        ("PDF", b"%PDF-1.7\n"),
        ("SVG", b"<?xml version=\"1.0\"?>\n<!-- drawn -->\n<svg width=\"1\"/>"),
        ("JPEG XL", b"\xFF\x0A\xFA\x7F"),
    ];
    for (name, bytes) in made.into_iter().chain(typed.map(|(name, bytes)| (name, bytes.into()))) {
        let expected = "format, which is not supported; use JPEG, PNG or WebP";
        assert_eq!(refusal(&bytes), format!("it is in the {name} {expected}"));
    }
    assert_eq!(refusal(&bytes_of("bad-text.jpg")), "it is not a JPEG, PNG or WebP picture");
    assert_eq!(refusal(b""), "the file is empty");
}

#[test]
fn too_many_pixels_are_refused_from_the_header() {
    let mut jpeg = bytes_of("exif-1.jpg");
    let height_at = find(&jpeg, [0xFF, 0xC0]) + 5;
    jpeg[height_at..][..4].copy_from_slice(&[10_000_u16, 12_001].map(u16::to_be_bytes).concat());
    let mut webp = bytes_of("lossless.webp");
    webp[21..25].copy_from_slice(&(11_999_u32 << 14 | 11_999).to_le_bytes());

    let png = bytes_of("bad-60000px.png");
    for (bytes, size) in [(png, "60000×60000"), (jpeg, "12001×10000"), (webp, "12000×12000")] {
        let mut message = String::new();
        let allocated = allocation_counter::measure(|| message = refusal(&bytes)).bytes_max;
        assert_eq!(message, format!("it is {size} pixels, over the limit of 120 megapixels"));
        assert!(allocated < 2_000_000, "{size} took {allocated} bytes");
    }
}

#[test]
fn paths_that_hold_no_picture_are_refused_unread() {
    let folder = tempfile::tempdir().unwrap();
    let refusal = |name: &str| open(&folder.path().join(name)).unwrap_err().to_string();
    assert_eq!(refusal("absent.png"), "there is no such file");
    assert_eq!(refusal(""), "it is not a file");

    let mut sparse = File::create(folder.path().join("huge.png")).unwrap();
    sparse.set_len(1 << 32).unwrap();
    assert_eq!(refusal("huge.png"), "it is not a JPEG, PNG or WebP picture");
    sparse.write_all(&bytes_of("upright.png")).unwrap();
    assert_eq!(refusal("huge.png"), "the file is over the limit of 1 GB");
}
