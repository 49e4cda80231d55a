// The game's loop: events queue here, and a frame is drawn only when there is a reason.

import { showFailure } from "./curtain.js";

/** @type {GameEvent[]} */
const events = [];
/** @type {(() => void) | undefined} Absent while the game cannot be entered. */
let drawFrame;
let isDrawing = false;
let requested = 0;

/** @param {() => void} draw */
export function startFrames(draw) {
  drawFrame = draw;
}

export function stopFrames() {
  drawFrame = undefined;
}

export function requestFrame() {
  requested ||= requestAnimationFrame(drawNow);
}

/** Lets the game answer its events at once, and not at the screen's next refresh. */
export function drawNow() {
  if (isDrawing) return;
  cancelAnimationFrame(requested);
  requested = 0;
  isDrawing = true;
  try {
    drawFrame?.();
  } catch (cause) {
    stopFrames();
    showFailure("The game stopped", cause);
  }
  isDrawing = false;
}

/** @param {GameEvent} event */
export function post(event) {
  events.push(event);
  requestFrame();
}

/** @param {string} text A sentence for the player. */
export function notify(text) {
  post({ notice: text });
}

export function takeEvents() {
  return events.splice(0);
}
