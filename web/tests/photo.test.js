import assert from "node:assert/strict";
import { describe, test } from "node:test";

import { useBrowser } from "./support/browser.js";
import { QUARTERS, sidewaysPhoto } from "./support/photos.js";

/** @param {import("./support/tab.js").Tab} tab */
async function goToPictures(tab) {
  await tab.open();
  await tab.goHome();
  await tab.tap("Custom", "Choose picture");
}

/** Notes the size of each bitmap that the page is given. */
function noteBitmaps() {
  const create = window.createImageBitmap;
  /** @type {number[][]} */
  const bitmaps = [];
  Reflect.set(window, "bitmaps", bitmaps);
  window.createImageBitmap = async (/** @type {any[]} */ ...details) => {
    const bitmap = await Reflect.apply(create, window, details);
    bitmaps.push([bitmap.width, bitmap.height]);
    return bitmap;
  };
}

describe("photos", () => {
  const newPhone = useBrowser();

  test("a sideways photo makes an upright puzzle, which outlasts a reload and is won", async (t) => {
    const tab = await newPhone(t);
    await goToPictures(tab);
    await tab.page.evaluate(noteBitmaps);
    await tab.pick("Your photo", await sidewaysPhoto(tab.page));
    await tab.reach("crop");
    assert.deepEqual(await tab.page.evaluate("bitmaps"), [[1536, 2048]], "none is full size");
    await tab.tap("Use photo", "Start");
    await tab.reach("play");
    await tab.reload();
    tab.side = 4;
    await tab.win();
    await tab.rest();

    const { x, y, width, height } = await tab.board();
    const corners = QUARTERS.map((_, index) => ({
      x: x + width * (index % 2 ? 5 / 6 : 1 / 6),
      y: y + height * (index >> 1 ? 5 / 6 : 1 / 6),
    }));
    const lit = (/** @type {number[]} */ colour) =>
      colour.map((channel) => channel > 0.7 * Math.max(...colour));
    assert.deepEqual((await tab.colours(corners)).map(lit), QUARTERS.map(lit));

    // A lost file is no reason for the game to stop.
    const name = (await tab.request("fileNames")).find((/** @type {string} */ file) =>
      file.endsWith(".jpg"),
    );
    await tab.request("writeFile", { name });
    await tab.reload();
    await tab.goHome();
    await tab.tap("Custom", "Choose picture");
    await tab.rest();
  });

  test("a file that is no picture, or is cut short, is refused with the cause", async (t) => {
    const tab = await newPhone(t);
    await goToPictures(tab);
    await tab.pick("Your photo", Buffer.from("This is not a picture."));
    await tab.trace.latest("notice", ({ text }) => text.includes("not a picture"));
    const png = await tab.page.screenshot();
    await tab.pick("Your photo", png.subarray(0, png.length / 2));
    await tab.trace.latest("notice", ({ text }) => text.includes("damaged, or is not a photo"));
    await tab.reach("pictures");
  });
});
