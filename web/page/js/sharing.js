// The clipboard, the share sheet and downloads.

import { isTouchScreen } from "./display.js";
import { notify, post } from "./frames.js";
import { linkTo } from "./navigation.js";
import { openPhoto } from "./photo.js";

/** The game looks for a code in what is pasted, and has no use for a book. */
const LONGEST_PASTE = 4096;
/** How long a download's address stays valid: Safari asks the player before it reads it. */
const DOWNLOAD_MS = 120_000;

/** @param {string} text */
function postPasted(text) {
  // The cut may split a surrogate pair, and the game takes only whole characters.
  post({ pasted: text.slice(0, LONGEST_PASTE).replace(/\p{Surrogate}/gu, "") });
}

/**
 * @param {{text: string}} request
 * @returns {Promise<boolean>} Whether the text was copied.
 */
export async function copy({ text }) {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    notify("The browser did not allow copying.");
    return false;
  }
}

export async function paste() {
  try {
    postPasted(await navigator.clipboard.readText());
  } catch {
    notify("The browser did not allow pasting.");
  }
}

/** Takes what the keyboard or a menu pastes, which needs no permission. */
export function watchPaste() {
  addEventListener("paste", ({ clipboardData }) => {
    const file = clipboardData?.files[0];
    if (file) openPhoto(file);
    else postPasted(clipboardData?.getData("text/plain") ?? "");
  });
}

/**
 * Opens a phone's share sheet, or else falls back on something that needs none.
 * @param {ShareData} data
 * @param {() => unknown} fallBack
 */
function share(data, fallBack) {
  if (!isTouchScreen.matches || !navigator.canShare?.(data)) {
    fallBack();
    return;
  }
  // An abort is the player closing the sheet.
  navigator.share(data).catch((cause) => cause.name === "AbortError" || fallBack());
}

/** @param {{text: string, code: string | null}} request */
export function shareText({ text, code }) {
  const linked = { text: `${text}\n${linkTo(code)}` };
  share(linked, async () => (await copy(linked)) && notify("Copied to the clipboard."));
}

/**
 * @param {{name: string}} request
 * @param {Bytes} png
 */
export function sharePng({ name }, png) {
  const file = new File([png], name, { type: "image/png" });
  share({ files: [file] }, () => {
    const link = document.createElement("a");
    link.href = URL.createObjectURL(file);
    link.download = name;
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_MS);
  });
}
