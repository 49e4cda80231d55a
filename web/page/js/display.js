// The canvas: its pixels, its safe area, its theme and its WebGL context.

import { canvas, element } from "./elements.js";
import { requestFrame } from "./frames.js";
import { recoverGraphics } from "./recovery.js";
import { say } from "./words.js";

const BACKGROUNDS = { dark: "#15171c", light: "#f5f2ec" };
/** How far in from a phone's sides a swipe means Back or Forward, in CSS pixels. */
const EDGE_SWIPE = 20;

const safeArea = element("safe-area", HTMLElement);
const textGauge = element("text-gauge", HTMLElement);
const prefersDark = matchMedia("(prefers-color-scheme: dark)");
const prefersStill = matchMedia("(prefers-reduced-motion: reduce)");
export const isTouchScreen = matchMedia("(pointer: coarse)");

/** Makes the WebGL context that gl.js then finds on the canvas. */
export function openGraphics() {
  // With an alpha channel, the page would show through wherever the game blends.
  if (!canvas.getContext("webgl", { alpha: false, antialias: false })) {
    throw new Error(say("web-cause-no-webgl"));
  }
  canvas.addEventListener("webglcontextlost", recoverGraphics);
}

/**
 * Has gl.js take up the context. It stops the page with an alert for each extension that it misses,
 * among them depth textures, which the game does not use.
 * @param {number} version
 */
export function startGl(version) {
  const { alert } = window;
  window.alert = (message) => {
    if (!message.includes("WEBGL_depth_texture")) throw new Error(message);
  };
  try {
    window.importObject.env.init_webgl(version);
  } finally {
    window.alert = alert;
  }
}

/**
 * Gives the canvas one pixel for each of the screen's.
 * @param {(width: number, height: number) => void} [onChange]
 */
export function fitCanvas(onChange) {
  const box = canvas.getBoundingClientRect();
  const [width, height] = [box.width, box.height].map((length) =>
    Math.max(1, Math.round(length * devicePixelRatio)),
  );
  if (width === canvas.width && height === canvas.height) return;
  canvas.width = width;
  canvas.height = height;
  onChange?.(width, height);
}

/** @returns {GameDisplay} */
export function measureDisplay() {
  const { paddingLeft, paddingTop, paddingRight, paddingBottom } = getComputedStyle(safeArea);
  const covered = [paddingLeft, paddingTop, paddingRight, paddingBottom].map(
    (length) => parseFloat(length) * devicePixelRatio,
  );
  const [left, top, right, bottom] = covered;
  const edge = isTouchScreen.matches ? EDGE_SWIPE * devicePixelRatio : 0;
  return {
    size: [canvas.width, canvas.height],
    density: devicePixelRatio,
    covered,
    gestures: [Math.max(left, edge), top, Math.max(right, edge), bottom],
    prefersDark: prefersDark.matches,
    prefersStill: prefersStill.matches,
    textScale: textGauge.offsetWidth / 100,
  };
}

/** Draws a frame whenever `measureDisplay` would give another answer. */
export function watchDisplay() {
  for (const gauge of [safeArea, textGauge]) new ResizeObserver(requestFrame).observe(gauge);
  // A phone turned end for end moves its notch without resizing anything.
  screen.orientation?.addEventListener("change", requestFrame);
  for (const query of [prefersDark, prefersStill, isTouchScreen]) {
    query.addEventListener("change", requestFrame);
  }
  watchDensity();
}

function watchDensity() {
  const query = matchMedia(`(resolution: ${devicePixelRatio}dppx)`);
  query.addEventListener("change", requestFrame, { once: true });
  query.addEventListener("change", watchDensity, { once: true });
}

/**
 * Gives the page the game's theme, and with it the browser's bars.
 * @param {{dark: boolean}} request
 */
export function matchTheme({ dark }) {
  const colour = dark ? BACKGROUNDS.dark : BACKGROUNDS.light;
  document.documentElement.dataset.theme = dark ? "dark" : "light";
  for (const meta of document.querySelectorAll("meta[name=theme-color]")) {
    meta.setAttribute("content", colour);
  }
}
