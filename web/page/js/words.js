// The page's own words. The build takes them from each language's web.ftl.

import { element } from "./elements.js";

const LAST_LANGUAGE = "halfstep.language";

/** @type {Record<string, Record<string, string>>} Each language's messages. */
const catalogues = JSON.parse(element("words", HTMLScriptElement).text);

/**
 * @param {string} id
 * @param {Variables} [variables]
 */
export function say(id, variables = {}) {
  const message = catalogues[document.documentElement.lang]?.[id] ?? catalogues.en[id];
  return message.replace(/\{ *\$(\w+) *\}/g, (_, name) => String(variables[name]));
}

/** @param {string} tag */
function speak(tag) {
  document.documentElement.lang = tag;
  for (const part of document.querySelectorAll("[data-says]")) {
    part.textContent = say(part.getAttribute("data-says") ?? "");
  }
}

/** Until the game has chosen, the page goes by its last choice, or else by the browser's list. */
export function guessLanguage() {
  const wanted = [...navigator.languages];
  try {
    wanted.unshift(localStorage.getItem(LAST_LANGUAGE) ?? "");
  } catch {
    // The list will do.
  }
  const stem = (/** @type {string} */ tag) => tag.split("-")[0];
  const ours = (/** @type {string} */ tag) =>
    Object.keys(catalogues).filter((known) => stem(known) === stem(tag));
  const isReadable = (/** @type {string} */ tag) => !/^zh-(Hant|TW|HK|MO)/i.test(tag);
  speak(wanted.filter(isReadable).flatMap(ours)[0] ?? "en");
}

/** @param {{tag: string}} request */
export function matchLanguage({ tag }) {
  speak(tag);
  try {
    localStorage.setItem(LAST_LANGUAGE, tag);
  } catch {
    // The next launch guesses.
  }
}
