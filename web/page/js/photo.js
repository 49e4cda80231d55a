// Photos that are picked, dropped or pasted. The browser decodes them, since it knows the formats
// that its phone saves, and the game gets a modest upright JPEG.

import { describe } from "./cause.js";
import { notify } from "./frames.js";
import { pickFile, postChosenFile } from "./picker.js";
import { say } from "./words.js";

const LONGEST_SIDE = 2048;
const MOST_MEGABYTES = 100;
const MOST_MEGAPIXELS = 120;
const QUALITY = 0.92;

/** @typedef {{width: number, height: number}} Size */

/** @param {Size} size */
function modest({ width, height }) {
  const scale = Math.min(1, LONGEST_SIDE / Math.max(width, height));
  const shrink = (/** @type {number} */ side) => Math.max(1, Math.round(side * scale));
  return { width: shrink(width), height: shrink(height) };
}

/**
 * The upright size that a file's header declares, without decoding its pixels.
 * @param {File} file
 * @returns {Promise<Size>}
 */
function measure(file) {
  const image = new Image();
  image.src = URL.createObjectURL(file);
  return new Promise((resolve, reject) => {
    image.onload = () => resolve({ width: image.naturalWidth, height: image.naturalHeight });
    image.onerror = () => reject(new Error(say("web-cause-no-picture")));
  }).finally(() => URL.revokeObjectURL(image.src));
}

/** @param {File} file */
async function decode(file) {
  if (file.size > MOST_MEGABYTES * 1e6)
    throw new Error(say("web-cause-megabytes", { most: MOST_MEGABYTES }));
  const size = await measure(file);
  if (size.width * size.height > MOST_MEGAPIXELS * 1e6) {
    throw new Error(say("web-cause-megapixels", { most: MOST_MEGAPIXELS }));
  }
  // This turns the photo upright. Unlike an image element, it refuses a file that is cut short.
  // With the width alone it keeps its shape, whether a browser turns it first or last.
  const resizeWidth = modest(size).width;
  return createImageBitmap(file, { resizeWidth, resizeQuality: "high" }).catch((cause) => {
    throw new Error(say("web-cause-damaged"), { cause });
  });
}

/** @param {ImageBitmap} image It is closed, which frees its pixels. */
async function reduce(image) {
  const sheet = Object.assign(document.createElement("canvas"), modest(image));
  const pen = sheet.getContext("2d");
  if (!pen) throw new Error(say("web-cause-memory"));
  pen.fillStyle = "white";
  pen.fillRect(0, 0, sheet.width, sheet.height);
  pen.imageSmoothingQuality = "high";
  pen.drawImage(image, 0, 0, sheet.width, sheet.height);
  image.close();
  /** @type {Blob | null} */
  const jpeg = await new Promise((resolve) => sheet.toBlob(resolve, "image/jpeg", QUALITY));
  if (!jpeg) throw new Error(say("web-cause-memory"));
  return new Uint8Array(await jpeg.arrayBuffer());
}

/** @param {File} file */
export async function openPhoto(file) {
  try {
    postChosenFile("photo", await reduce(await decode(file)));
  } catch (cause) {
    notify("photo-not-opened", { cause: describe(cause) });
  }
}

export function pickPhoto() {
  pickFile("image/*", openPhoto);
}

export function watchPhotos() {
  addEventListener("dragover", (event) => event.preventDefault());
  addEventListener("drop", (event) => {
    event.preventDefault();
    const file = event.dataTransfer?.files[0];
    if (file) openPhoto(file);
  });
}
