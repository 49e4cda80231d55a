// The address bar: links to puzzles, and the browser's Back.
//
// Each of the game's history entries holds its depth. The first gesture adds one entry, so that
// Back lands on the game's own page. The game then goes up a screen and the page steps forward
// again, unless the game asks to leave. Adding an entry each time would not do: browsers skip those
// that were added without a gesture.

import { offerApp } from "./app-offer.js";
import { drawNow, post } from "./frames.js";

/** As much as the game reads of a link, or of a message that holds one. */
export const LONGEST_LINK = 100_000;

let depth = typeof history.state === "number" ? history.state : 0;
let wantsToLeave = false;

/** The names of the address's parameters that are part of a link, even an escaped or wrapped one. */
function linkParameters() {
  const names = [...new URLSearchParams(location.search).keys()];
  return names.filter((name) => /^(amp;)*(play|beat)\b/.test(name.replace(/[\s>]/g, "")));
}

/** All of the address that may name a puzzle, as it came: the game undoes escapes and wrapping. */
export function linkInAddress() {
  const query = linkParameters().length > 0 ? location.search : "";
  return `${location.hash.slice(1)}${query}`.slice(0, LONGEST_LINK);
}

/** Hands over the address's link, and removes it, so that a reload does not deal it again. */
function takeLink() {
  const link = linkInAddress();
  if (link) post({ link });
  const address = new URL(location.href);
  address.hash = "";
  for (const name of linkParameters()) address.searchParams.delete(name);
  history.replaceState(depth, "", address);
}

/** @param {PopStateEvent} event */
function arrive({ state }) {
  if (typeof state !== "number") {
    // A link was opened in this tab, which made a new entry.
    depth += 1;
    offerApp(linkInAddress());
    takeLink();
  } else if (state < depth) {
    wantsToLeave = false;
    post("back");
    drawNow();
    history.go(wantsToLeave ? -state - 1 : depth - state);
    if (wantsToLeave) depth = state;
  } else {
    depth = state;
  }
}

export function watchNavigation() {
  takeLink();
  addEventListener("popstate", arrive);
}

/** Makes sure that the next Back reaches the game. It must be called during a gesture. */
export function guardBack() {
  if (depth > 0) return;
  depth = 1;
  history.pushState(depth, "");
}

/** Lets the browser's Back go through. Escape on the home screen does nothing. */
export function leave() {
  wantsToLeave = true;
}

/** @param {string | null} link A code, with any challenge. */
export function linkTo(link) {
  return new URL(link ? `./#${link}` : "./", location.href).href;
}
