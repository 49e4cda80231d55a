// What is shown while the game is not: its loading, or why it stopped.

import { describe } from "./cause.js";
import { element } from "./elements.js";

const curtain = element("curtain", HTMLElement);
const progress = element("progress", HTMLProgressElement);
const retry = element("retry", HTMLButtonElement);

/** @param {number} bytes How much of the game has arrived. */
export function showProgress(bytes) {
  progress.value = bytes;
}

export function raiseCurtain() {
  curtain.hidden = true;
}

export function lowerCurtain() {
  progress.removeAttribute("value");
  curtain.hidden = false;
}

/**
 * @param {string} what
 * @param {unknown} cause
 */
export function showFailure(what, cause) {
  console.error(cause);
  lowerCurtain();
  progress.hidden = true;
  element("failure", HTMLElement).textContent = `${what}: ${describe(cause)}.`;
  retry.hidden = false;
  retry.focus();
  retry.onclick = () => location.reload();
}
