import assert from "node:assert/strict";
import { describe, test } from "node:test";

import { useBrowser } from "./support/browser.js";
import { CODE } from "./support/tab.js";

/** @typedef {import("playwright-core").Page} Page */

const DESKTOP = { isMobile: false, hasTouch: false };
const BLURRED = /^Row (\d), tile \d, a blur of pieces (\d) and (\d), wrong, should be piece (\d)$/;

/**
 * Presses as a screen reader does, with no pointer.
 * @param {import("playwright-core").Locator} control
 */
async function activate(control) {
  await control.focus();
  await control.dispatchEvent("click");
}

/** @param {Page} page */
function focusedName(page) {
  return page.evaluate(() => document.querySelector(":focus")?.textContent);
}

describe("screen readers and Tab", () => {
  const newPhone = useBrowser();

  test("the first level is won by roles and names alone", async (t) => {
    const { page } = await newPhone(t);
    await page.goto("./");
    await page.getByRole("heading", { name: /Balloons/ }).waitFor();
    const tile = page.getByRole("button", { name: BLURRED }).first();
    const words = BLURRED.exec((await tile.textContent()) ?? "") ?? assert.fail();
    const [row, first, second, own] = words.slice(1).map(Number);
    // A piece that shares its place with the next one has slipped half a step to the left.
    const [other] = [first, second].filter((piece) => piece !== own);
    const way = (other - own + 3) % 3 === 1 ? "right" : "left";

    await activate(tile);
    await page.getByRole("button", { name: BLURRED, pressed: true }).waitFor();
    await activate(page.getByRole("button", { name: `Move row ${row} ${way}` }));
    await page
      .getByRole("log")
      .getByText(/^Solved\. 1 move/)
      .waitFor();
    await activate(page.getByRole("button", { name: "Next level" }));
    await page.getByRole("heading", { name: /Steam Train/ }).waitFor();
  });

  test("a move is announced, and leaves the focus where it was", async (t) => {
    const { page } = await (await newPhone(t, DESKTOP)).open(CODE);
    await page.getByRole("button", { name: "Row 1, tile 2" }).press("Enter");
    const arrow = await page.getByRole("button", { name: "Move row 1 right" }).elementHandle();
    await arrow?.focus();
    await page.keyboard.press("Space");
    await page.keyboard.press("Enter");
    await page
      .getByRole("log")
      .getByText(/Row 1: 1; 2; 3\./)
      .waitFor();
    await page.getByRole("button", { name: "Row 1, tile 2, 2, right" }).waitFor();
    assert(await arrow?.evaluate((button) => button === document.activeElement));
  });

  test("Tab goes through the controls and leaves, and other keys still play", async (t) => {
    const tab = await (await newPhone(t, DESKTOP)).open(CODE);
    const { page } = tab;
    await page.getByRole("button", { name: "Hint" }).waitFor();
    const names = await page.getByRole("button").allTextContents();
    assert(names.length > 9);
    for (const name of names) {
      await page.keyboard.press("Tab");
      assert.equal(await focusedName(page), name);
    }
    await page.keyboard.press("Tab");
    assert.equal(await focusedName(page), undefined);

    await page.getByRole("button", { name: "Menu" }).focus();
    await page.keyboard.press("Shift+ArrowRight");
    assert.equal((await tab.trace.latest("move")).move, "R1+0.5");
    await tab.trace.latest("game", (game) => game.moves === 1);
    await page.getByRole("button", { name: "Menu" }).focus();
    await page.keyboard.press("Control+z");
    await tab.trace.latest("game", (game) => game.moves === 0);
  });

  test("switches, radio buttons and sliders work, even out of view", async (t) => {
    const tab = await (await newPhone(t)).open();
    const { page } = tab;
    await tab.goHome();
    await activate(page.getByRole("button", { name: "Settings" }));
    await activate(page.getByRole("radio", { name: "Light", checked: false }));
    await page.getByRole("radio", { name: "Light", checked: true }).waitFor();
    await activate(page.getByRole("switch", { name: "Vibration", checked: true }));
    await page.getByRole("switch", { name: "Vibration", checked: false }).waitFor();
    const drawn = await tab.button("Vibration");
    const box = await page.getByRole("switch", { name: "Vibration" }).boundingBox();
    assert(box && Math.hypot(box.x - drawn.x, box.y - drawn.y) < 1, "it lies over its switch");

    await tab.goHome();
    await activate(page.getByRole("button", { name: "Studio" }));
    await activate(page.getByRole("radio", { name: "Wave" }));
    const slider = page.getByRole("slider", { name: "Strength" });
    const start = Number(await slider.inputValue());
    await slider.press("ArrowRight");
    assert(Number(await slider.inputValue()) > start + 1, "it takes one of the game's steps");
    await slider.press("ArrowLeft");
    assert.equal(Number(await slider.inputValue()), start);
  });
});
