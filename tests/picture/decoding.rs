//! Files that open, and files that are refused with their cause.

use std::fs::{self, File};
use std::io::{Cursor, Write};

use halfstep::picture::{Picture, decode, encode_jpeg, encode_png, open};
use image::{DynamicImage, ImageBuffer, ImageFormat, Luma, LumaA, Rgb, Rgba};

use crate::pictures::{grainy_slopes, harsh_noise, largest_difference, sample};

const ONE_OF_EACH_KIND: [&str; 8] = [
    "exif-6.jpg",
    "progressive.jpg",
    "cmyk.jpg",
    "restarts.jpg",
    "upright.png",
    "palette.png",
    "lossless.webp",
    "exif-6-lossy.webp",
];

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

#[test]
fn every_good_sample_opens_upright_in_its_true_colours() {
    let colours = [[220, 40, 40], [40, 180, 60], [40, 70, 220], [240, 220, 60]];
    let expected = Picture::from_raw(2, 2, colours.concat()).unwrap();
    let others = ONE_OF_EACH_KIND.into_iter().chain(["png-named.JPG", "exif-6.png"]);
    for name in (1..=8).map(|turn| format!("exif-{turn}.jpg")).chain(others.map(String::from)) {
        let actual = middles_of_quarters(&open(&sample(&name)).unwrap());
        assert!(largest_difference(&actual, &expected) <= 3, "{name}: {:?}", actual.as_raw());
    }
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
    let length = (thumbnail.len() as u16 + 2).to_be_bytes();
    let file = [&photo[..2], &[0xFF, 0xE5], &length, &thumbnail, &photo[2..]].concat();
    assert_eq!(refusal(&file[..file.len() - 500]), "the JPEG file is damaged: it is cut short");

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
