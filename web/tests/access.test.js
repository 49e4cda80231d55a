import assert from "node:assert/strict";
import { describe, test } from "node:test";

import { useBrowser } from "./support/browser.js";
import { CODE } from "./support/tab.js";

/** @typedef {import("playwright-core").Page} Page */

const DESKTOP = { isMobile: false, hasTouch: false };
const BLURRED = /^Row (\d), tile \d, blurred, pieces (\d) and (\d), should be piece (\d)$/;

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
    const tile = page.getByRole("gridcell", { name: BLURRED }).first();
    const words = BLURRED.exec((await tile.textContent()) ?? "") ?? assert.fail();
    const [row, first, second, own] = words.slice(1).map(Number);
    // A piece that shares its place with the next one has slipped half a step to the left.
    const [other] = [first, second].filter((piece) => piece !== own);
    const way = (other - own + 3) % 3 === 1 ? "right" : "left";

    await activate(tile);
    await activate(page.getByRole("button", { name: `Move row ${row} ${way}` }));
    await page.locator(":focus", { hasText: /^Solved, 3 stars\. 1 move/ }).waitFor();
    await activate(page.getByRole("button", { name: "Next level" }));
    await page.getByRole("heading", { name: /Steam Train/ }).waitFor();
    await page.getByRole("log").getByText("Steam Train").waitFor();
    assert.match((await focusedName(page)) ?? "", /^Row 1, tile 1/);
  });

  test("the focus is the cursor, and a move is announced and leaves it there", async (t) => {
    const { page } = await (await newPhone(t, DESKTOP)).open(CODE);
    assert.equal(await page.getByRole("grid").getByRole("row").count(), 3);
    await page.getByRole("gridcell", { name: "Row 2, tile 2" }).press("ArrowUp");
    assert.match((await focusedName(page)) ?? "", /^Row 1, tile 2/);
    await page.keyboard.press("Shift+ArrowRight");
    await page.keyboard.press("Shift+ArrowRight");
    await page.getByRole("log").getByText("Row 1: 1; 2; 3.").waitFor();
    assert.equal(await focusedName(page), "Row 1, tile 2, 2, in place");
  });

  test("a finger finds the controls, and its touch still goes to the game", async (t) => {
    const tab = await (await newPhone(t)).open(CODE);
    const { x, y, width, height } = await tab.button("Menu");
    const centre = { x: x + width / 2, y: y + height / 2 };
    const under = await tab.page.evaluate(
      (at) => document.elementFromPoint(at.x, at.y)?.textContent,
      centre,
    );
    assert.equal(under, "Menu");
    await tab.tap("Menu");
    await tab.trace.latest("screen", ({ name }) => name === "pause");
    assert.equal(await focusedName(tab.page), undefined);
  });

  test("Tab goes through the controls and leaves, and other keys still play", async (t) => {
    const tab = await (await newPhone(t, DESKTOP)).open(CODE);
    const { page } = tab;
    await page.getByRole("button", { name: "Hint" }).waitFor();
    const names = await page.locator("#mirror button, #mirror [tabindex='0']").allTextContents();
    assert.equal(names.filter((name) => name.startsWith("Row ")).length, 1);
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
    const themes = page.getByRole("radiogroup").filter({ hasText: "Light" });
    assert.equal(await themes.getByRole("radio").count(), 3);
    await activate(page.getByRole("switch", { name: "Vibration", checked: true }));
    await page.getByRole("switch", { name: "Vibration", checked: false }).waitFor();
    const drawn = await tab.button("Vibration");
    const box = await page.getByRole("switch", { name: "Vibration" }).boundingBox();
    assert(box && Math.hypot(box.x - drawn.x, box.y - drawn.y) < 1, "it lies over its switch");

    await tab.goHome();
    // The home screen that was left a moment ago may still linger.
    await activate(page.getByRole("button", { name: "Studio" }).last());
    await activate(page.getByRole("radio", { name: "Wave" }));
    const slider = page.getByRole("slider", { name: "Strength" });
    const start = Number(await slider.inputValue());
    await slider.press("ArrowRight");
    assert(Number(await slider.inputValue()) > start + 1, "it takes one of the game's steps");
    await slider.press("ArrowLeft");
    assert.equal(Number(await slider.inputValue()), start);
  });
});
