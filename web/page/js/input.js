// Fingers, the mouse, the keyboard and the focus, as the game's events.

import { isForControl, isTile } from "./controls.js";
import { canvas } from "./elements.js";
import { drawNow, post } from "./frames.js";
import { finishGesture } from "./gesture.js";
import { leaveMirror, passTouches } from "./mirror.js";

/** @type {Map<string, NamedKey>} */
const NAMED_KEYS = new Map([
  ["ArrowLeft", "left"],
  ["ArrowRight", "right"],
  ["ArrowUp", "up"],
  ["ArrowDown", "down"],
  ["Enter", "enter"],
  ["Backspace", "backspace"],
]);
/** The browser keeps Tab and every other shortcut. Pasting arrives as its own event. */
const SHORTCUTS = ["c", "y", "z"];
/** A wheel's notch in pixels, lines and pages: the units of `WheelEvent.deltaMode`. */
const NOTCH = [100, 3, 1];

/** @type {Set<number>} The pointers that are down. */
const held = new Set();

/**
 * @param {Phase} phase
 * @param {number} id
 * @param {PointerEvent} event
 */
function postPointer(phase, id, event) {
  const [x, y] = [event.clientX * devicePixelRatio, event.clientY * devicePixelRatio];
  // Safari's ids can be negative.
  post({ pointer: { id: id >>> 0, phase, x, y, time: event.timeStamp / 1000 } });
}

/** @param {PointerEvent} event */
function press(event) {
  if (event.button !== 0) return;
  leaveMirror();
  held.add(event.pointerId);
  canvas.setPointerCapture(event.pointerId);
  postPointer("down", event.pointerId, event);
}

/** @param {PointerEvent} event */
function move(event) {
  if (!held.has(event.pointerId)) return;
  // A screen reports a finger more often than it draws, and a flick's speed needs every report.
  const reports = event.getCoalescedEvents?.() ?? [];
  for (const report of reports.length > 0 ? reports : [event]) {
    postPointer("move", event.pointerId, report);
  }
}

/**
 * @param {Phase} phase
 * @param {PointerEvent} event
 */
function release(phase, event) {
  if (held.delete(event.pointerId)) postPointer(phase, event.pointerId, event);
}

/** @param {WheelEvent} event */
function turnWheel(event) {
  event.preventDefault();
  post({ wheel: Math.max(-1, Math.min(1, -event.deltaY / NOTCH[event.deltaMode])) });
}

/**
 * A layout in another alphabet has the Latin letters beside its own, where QWERTY does.
 * @param {KeyboardEvent} event
 */
function characterOf({ key, code }) {
  const isForeign = /^(?!\p{Script=Latin})\p{L}$/u.test(key) && code.startsWith("Key");
  return (isForeign ? code.slice(-1) : key).toLowerCase();
}

/** @param {KeyboardEvent} event */
function pressKey(event) {
  if (document.querySelector("dialog[open]") || isForControl(event)) return;
  const { shiftKey: shift, repeat } = event;
  const command = event.ctrlKey || event.metaKey;
  const character = characterOf(event);
  const isOurs = command ? SHORTCUTS.includes(character) : /^\P{C}$/u.test(character);
  const key = isOurs ? { character } : NAMED_KEYS.get(event.key);
  if (event.key === "Escape" && !repeat) {
    post("back");
  } else if (key && !event.altKey) {
    event.preventDefault();
    // Off the board the arrows move a focus of the game's own, which Enter must then follow.
    if (event.key.startsWith("Arrow") && !isTile(event.target)) leaveMirror();
    post({ key: { key, shift, command, repeat } });
  } else {
    return;
  }
  finishGesture();
}

function watchPresence() {
  let wasPresent = true;
  const check = () => {
    const isPresent = !document.hidden && document.hasFocus();
    if (isPresent === wasPresent) return;
    wasPresent = isPresent;
    post(isPresent ? "returned" : "away");
    // A hidden tab gets no animation frames, and may be closed before it gets another.
    drawNow();
  };
  document.addEventListener("visibilitychange", check);
  addEventListener("focus", check);
  addEventListener("blur", check);
}

export function watchInput() {
  canvas.addEventListener("pointerdown", press);
  canvas.addEventListener("pointermove", move);
  canvas.addEventListener("pointerup", (event) => release("up", event));
  canvas.addEventListener("pointercancel", (event) => release("cancel", event));
  canvas.addEventListener("wheel", turnWheel, { passive: false });
  passTouches(press);
  addEventListener("keydown", pressKey);
  // These two follow `pointerup`, and are the ones that every browser counts as a gesture.
  canvas.addEventListener("mouseup", finishGesture);
  canvas.addEventListener("touchend", finishGesture);
  // `touch-action` alone leaves Safari its magnifier and its double-tap zoom.
  for (const type of ["touchstart", "contextmenu"]) {
    canvas.addEventListener(type, (event) => event.preventDefault(), { passive: false });
  }
  window.focus();
  watchPresence();
}
