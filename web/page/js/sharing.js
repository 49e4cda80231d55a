// The clipboard and the share sheet.

import { isTouchScreen } from "./display.js";
import { notify, post } from "./frames.js";
import { linkTo, LONGEST_LINK } from "./navigation.js";
import { openPhoto } from "./photo.js";

/** @param {string} text */
function postPasted(text) {
  // The cut may split a surrogate pair, and the game takes only whole characters.
  post({ pasted: text.slice(0, LONGEST_LINK).replace(/\p{Surrogate}/gu, "") });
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
    notify("web-no-copying");
    return false;
  }
}

export async function paste() {
  try {
    postPasted(await navigator.clipboard.readText());
  } catch {
    notify("web-no-pasting");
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

/** @param {ShareData} data */
export function hasShareSheet(data) {
  return isTouchScreen.matches && navigator.canShare?.(data);
}

/** @param {Error} cause Why sharing failed. An abort is the player closing the sheet. */
export function isCancel(cause) {
  return cause.name === "AbortError";
}

/** @param {{text: string, link: string | null}} request */
export function shareText({ text, link }) {
  const linked = { text: `${text}\n${linkTo(link)}` };
  const copyInstead = async () => {
    if (await copy(linked)) notify("web-copied");
  };
  if (!hasShareSheet(linked)) copyInstead();
  else navigator.share(linked).catch((cause) => (isCancel(cause) ? undefined : copyInstead()));
}
