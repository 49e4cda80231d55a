// Offering to open a link in the phone's app.
//
// A page cannot tell whether the app is there, and a phone gives an app https links only if the root
// of their host vouches for it. So the puzzle opens here, under an offer that goes when play starts.

import { element } from "./elements.js";

const offer = element("open-app", HTMLAnchorElement);
const isAndroid = navigator.userAgent.includes("Android");
/** An iPad says that it is a Mac. */
const isIos = /iPhone|iPad|Macintosh/.test(navigator.userAgent) && navigator.maxTouchPoints > 0;

/** @param {string} link */
function appAddress(link) {
  const puzzle = link.replace(/[^\w%?=&-]/gu, encodeURIComponent);
  if (!isAndroid) return `halfstep://${puzzle}`;
  // Without the app, the browser goes to the fallback in place of an error or a shop.
  const fallback = encodeURIComponent(new URL(`./?play=${puzzle}`, location.href).href);
  const extras = `scheme=halfstep;package=app.halfstep;S.browser_fallback_url=${fallback}`;
  return `intent://${puzzle}#Intent;${extras};end`;
}

/** @param {Event} event */
function withdraw({ target }) {
  const isInGame = target instanceof Element && target.closest("canvas, #mirror");
  if (isInGame) offer.hidden = true;
}

/** @param {string} link What the address holds of a puzzle, if anything. */
export function offerApp(link) {
  if (!link || !(isAndroid || isIos)) return;
  offer.href = appAddress(link);
  offer.hidden = false;
  // A screen reader clicks without a pointer.
  for (const type of ["pointerdown", "click"]) addEventListener(type, withdraw, { capture: true });
}
