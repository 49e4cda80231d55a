// Tours the game in Chromium from a cold start, and gives each step's longest task on the page's
// main thread as a ratio to the longest of a picture drag. Times are processor time.

import { serve } from "../tools/server.js";
import { BASE, launch, PHONE, SITE } from "../tests/support/browser.js";
import { sidewaysPhoto } from "../tests/support/photos.js";
import { PICTURE, Tab } from "../tests/support/tab.js";

const TARGET = 5;
const DRAG = "picture drag";
/** A graded 10×10 that must be searched for. */
const GRADED = "TJ63-WDK8-J61M";

/** @typedef {{name: string, pid: number, tid: number, tdur?: number}} TraceEvent */

const server = await serve(SITE, { base: BASE });
const browser = await launch();
const screen = { viewport: { width: 390, height: 844 }, deviceScaleFactor: 3 };
const phone = await browser.newContext({ ...PHONE, ...screen, baseURL: server.address });
phone.setDefaultTimeout(0);
const tab = await Tab.attach(await phone.newPage(), []);
/** @type {Map<string, number>} */
const longest = new Map();

/**
 * @param {string} name
 * @param {() => Promise<unknown>} act
 */
async function step(name, act) {
  await browser.startTracing(tab.page, { categories: ["toplevel", "devtools.timeline"] });
  await act();
  await tab.rest();
  /** @type {TraceEvent[]} */
  const events = JSON.parse(`${await browser.stopTracing()}`).traceEvents;
  const frame = events.findLast((event) => event.name === "FireAnimationFrame");
  const onPage = events.filter(({ pid, tid }) => pid === frame?.pid && tid === frame?.tid);
  longest.set(
    name,
    onPage.reduce((most, { tdur = 0 }) => Math.max(most, tdur / 1000), 0),
  );
}

/** @param {string} code */
async function follow(code) {
  await tab.page.evaluate((fragment) => location.replace(fragment), `#${code}`);
  await tab.trace.latest("game", (game) => game.code === code);
}

/** @param {{x: number, y: number, width: number, height: number}} box It is crossed near its top. */
async function dragAcross({ x, y, width, height }) {
  const along = (/** @type {number} */ part) => ({ x: x + width * part, y: y + height * 0.4 });
  await tab.hand.press(along(0.2));
  for (const part of [0.35, 0.5, 0.65, 0.8]) await tab.hand.slide(along(part));
  tab.hand.rest();
  await tab.hand.lift();
}

try {
  await tab.page.addInitScript(() => (navigator.canShare = () => false));
  await step("launch", () => tab.open());
  const photo = await sidewaysPhoto(tab.page);
  await step("home", () => tab.goHome());
  await step("picker", () => tab.tap("Custom", "Choose picture"));
  await step("picture puzzle", () => follow(PICTURE));
  // The first move also opens the sound device, which is no part of a drag.
  await step("first move", async () => dragAcross(await tab.board()));
  await step(DRAG, async () => dragAcross(await tab.board()));
  await step("hints", async () => {
    await tab.tap("Hint", "Show the move");
    await tab.button("Play this move");
  });
  await step("dealing", () => follow(GRADED));
  await tab.goHome();
  await tab.tap("Custom", "Choose picture");
  await step("using a photo", async () => {
    await tab.pick("Your photo", photo);
    await tab.tap("Use photo", "Start");
    await tab.reach("play");
  });
  await tab.goHome();
  await step("Studio", () => tab.tap("Studio", "Wave"));
  await step("Studio slider", async () => dragAcross(await tab.button("Strength")));
  await tab.tap("Apply");
  await step("Studio save", () =>
    Promise.all([tab.page.waitForEvent("download"), tab.tap("Save")]),
  );
} finally {
  const drag = longest.get(DRAG) ?? NaN;
  for (const [name, ms] of longest) {
    const figures = `${ms.toFixed(1).padStart(7)} ms ${(ms / drag).toFixed(1).padStart(6)}×`;
    console.log(name.padEnd(16) + figures + (ms > TARGET * drag ? `  over ${TARGET}×` : ""));
  }
  await browser.close();
  server.close();
}
