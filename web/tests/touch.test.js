import assert from "node:assert/strict";
import { describe, test } from "node:test";

import { useBrowser } from "./support/browser.js";
import { CODE } from "./support/tab.js";

describe("input", () => {
  const newPhone = useBrowser();

  test("the first launch opens the first level, and a finger wins it", async (t) => {
    const tab = await (await newPhone(t, { reducedMotion: "no-preference" })).open();
    await tab.reach("play");
    await tab.win();
  });

  test("a slow drag moves a line by half a step, and the page stays put", async (t) => {
    const tab = await (await newPhone(t)).open(CODE);
    await tab.play("R1+0.5 C2-0.5");
    assert.deepEqual(tab.moves(), ["R1+0.5", "C2-0.5"]);
    const view = () => [scrollX, scrollY, visualViewport?.offsetTop, visualViewport?.scale];
    assert.deepEqual(await tab.page.evaluate(view), [0, 0, 0, 1]);
  });

  test("a short stroke moves a step if it is a flick, and not if it stops first", async (t) => {
    const tab = await (await newPhone(t)).open(CODE);
    await tab.hold("R1+0.2");
    await tab.hand.lift();
    const { from, to } = await tab.stroke("R2+0.2");
    await tab.hand.press(from);
    await tab.hand.slide(to, { ms: 36 });
    await tab.hand.lift();
    await tab.trace.latest("move");
    assert.deepEqual(tab.moves(), ["R2+0.5"]);
  });

  test("a second finger neither disturbs the first nor zooms the page", async (t) => {
    const tab = await (await newPhone(t)).open(CODE);
    const [first, second] = [await tab.stroke("R1+1"), await tab.stroke("C1+1.5")];
    await tab.hand.press(first.from);
    await tab.hand.slide({ ...first.from, x: (first.from.x + first.to.x) / 2 });
    await tab.hand.press(second.from, 1);
    await tab.hand.slide(second.to, { finger: 1 });
    await tab.hand.lift(1);
    await tab.hand.slide(first.to);
    tab.hand.rest();
    await tab.hand.lift();
    await tab.trace.latest("move");
    assert.deepEqual(tab.moves(), ["R1+1"]);
    assert.equal(await tab.page.evaluate(() => visualViewport?.scale), 1);
  });

  test("two fingers move parallel rows at once", async (t) => {
    const tab = await (await newPhone(t)).open(CODE);
    const strokes = [await tab.stroke("R1+0.5"), await tab.stroke("R3-1")];
    for (const [finger, { from }] of strokes.entries()) await tab.hand.press(from, finger);
    for (const [finger, { to }] of strokes.entries()) await tab.hand.slide(to, { finger });
    tab.hand.rest();
    for (const finger of strokes.keys()) await tab.hand.lift(finger);
    await tab.trace.latest("game", (game) => game.moves === 2);
    assert.deepEqual(tab.moves(), ["R1+0.5", "R3-1"]);
  });

  test("a cancelled touch commits nothing", async (t) => {
    const tab = await (await newPhone(t)).open(CODE);
    await tab.hold("R1+1");
    await tab.hand.cancel();
    await tab.play("C3+0.5");
    assert.deepEqual(tab.moves(), ["C3+0.5"]);
  });

  test("rotating in a drag commits nothing, and the game goes on sideways", async (t) => {
    const tab = await (await newPhone(t)).open(CODE);
    await tab.hold("R1+1");
    tab.trace.clear();
    await tab.page.setViewportSize({ width: 640, height: 360 });
    const board = await tab.board();
    assert(board.x + board.width <= 640 && board.y + board.height <= 360);
    await tab.hand.lift();
    await tab.play("C3+0.5");
    assert.deepEqual(tab.moves(), ["C3+0.5"]);
  });

  test("a mouse drags a line, and the keyboard undoes it and goes back", async (t) => {
    const tab = await (await newPhone(t, { isMobile: false, hasTouch: false })).open(CODE);
    const { from, to } = await tab.stroke("R1+1");
    await tab.page.mouse.move(from.x, from.y);
    await tab.page.mouse.down();
    await tab.page.mouse.move(to.x, to.y);
    // A rest before letting go is part of the gesture: a longer one means the same.
    await tab.page.waitForTimeout(120);
    await tab.page.mouse.up();
    assert.equal((await tab.trace.latest("move")).move, "R1+1");
    await tab.trace.latest("game", (game) => game.moves === 1);
    await tab.page.keyboard.press("Control+z");
    await tab.trace.latest("game", (game) => game.moves === 0);
    await tab.page.keyboard.press("Escape");
    await tab.reach("home");
  });
});
