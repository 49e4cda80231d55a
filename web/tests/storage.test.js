import assert from "node:assert/strict";
import { describe, test } from "node:test";

import { useBrowser } from "./support/browser.js";
import { CODE } from "./support/tab.js";

/** Leaves local storage without room for one more character. */
function fillStorage() {
  let filler = "";
  for (let length = 1 << 23; length >= 1; length >>= 1) {
    try {
      localStorage.setItem("filler", filler + "x".repeat(length));
      filler += "x".repeat(length);
    } catch {
      // Half as much may fit.
    }
  }
}

describe("progress", () => {
  const newPhone = useBrowser();

  test("a reload resumes the game, and does not deal its link again", async (t) => {
    const tab = await (await newPhone(t)).open(CODE);
    await tab.play("C1+0.5");
    const played = await tab.trace.latest("game", (game) => game.moves === 1);
    assert.equal(new URL(tab.page.url()).hash, "");
    await tab.reload();
    await tab.reach("play");
    assert.deepEqual(await tab.trace.latest("game"), played);
    await tab.win();
  });

  test("a lost WebGL context comes back to the same game", async (t) => {
    const tab = await (await newPhone(t)).open(CODE);
    await tab.play("C1+0.5");
    const played = await tab.trace.latest("game", (game) => game.moves === 1);
    tab.trace.clear();
    await tab.page.evaluate(() => {
      const gl = document.querySelector("canvas")?.getContext("webgl");
      gl?.getExtension("WEBGL_lose_context")?.loseContext();
    });
    assert.deepEqual(await tab.trace.latest("game"), played);
    await tab.play("R1+1");
  });

  test("blocked storage gives a notice, and the game can still be won", async (t) => {
    const tab = await newPhone(t);
    await tab.page.addInitScript(() => {
      Object.defineProperty(window, "localStorage", {
        get() {
          throw new DOMException("Access is denied for this document.", "SecurityError");
        },
      });
    });
    await tab.open(CODE);
    await tab.trace.latest("notice", ({ text }) => text.includes("blocks this site's storage"));
    await tab.win();
  });

  test("full storage gives a notice, and keeps the last save", async (t) => {
    const tab = await (await newPhone(t)).open(CODE);
    await tab.play("C1+0.5");
    const saved = await tab.trace.latest("game", (game) => game.moves === 1);
    await tab.page.evaluate(fillStorage);
    await tab.play("R1+1");
    await tab.trace.latest("notice", ({ text }) => text.includes("storage for this site is full"));
    await tab.reload();
    assert.deepEqual(await tab.trace.latest("game"), saved);
  });

  test("an old tab cannot overwrite a newer one's progress, and takes it up", async (t) => {
    const old = await (await newPhone(t)).open(CODE);
    await old.play("C1+0.5");
    // The old tab's next move begins before the new tab's, and ends after it.
    await old.hold("R3+1");
    const newer = await (await old.sibling()).open();
    await newer.play("R1+1");
    const played = await newer.trace.latest("game", (game) => game.moves === 2);
    // The browser passes a change from tab to tab in its own time.
    const latest = await newer.page.evaluate(() => localStorage["halfstep.revision"]);
    await old.page.waitForFunction((mark) => localStorage["halfstep.revision"] === mark, latest);
    await newer.page.close();
    await old.hand.lift();
    await old.trace.latest("notice", ({ text }) => text.includes("another tab"));

    old.trace.clear();
    await old.hand.press({ x: 180, y: 320 });
    await old.hand.lift();
    assert.deepEqual(await old.trace.latest("game"), played);
    await old.play("C2+1");
    assert.deepEqual(old.trace.all("notice"), []);
  });
});
