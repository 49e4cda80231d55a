import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, test } from "node:test";
import { gzipSync } from "node:zlib";

import { listFiles } from "../tools/site.js";
import { SITE, useBrowser } from "./support/browser.js";
import { deploy } from "./support/deploy.js";
import { CODE, PICTURE } from "./support/tab.js";

const MOST_BYTES = 900_000;
/** Part 0 comes first, part 1 is the rest of the game, and the others are paintings. */
const PAINTINGS = /-([2-9]|\d\d+)\.wasm$/;

/** @param {string} name */
const weigh = (name) => gzipSync(readFileSync(join(SITE, name))).length;

/** No part arrives in the background. `loading` notes what the page asks for, and when. */
function holdLaterParts() {
  const loading = { wasCurtainUp: /** @type {boolean[]} */ ([]), waitedFor: "" };
  Reflect.set(window, "loading", loading);
  const { fetch } = window;
  window.fetch = (address, options) => {
    if (!/-[1-9]\d*\.wasm$/.test(`${address}`)) return fetch(address, options);
    loading.wasCurtainUp.push(Boolean(document.getElementById("curtain")?.hidden));
    return new Promise(() => {});
  };
  const { send } = XMLHttpRequest.prototype;
  XMLHttpRequest.prototype.send = function () {
    loading.waitedFor ||= /wasm-function\[(\d+)\]/.exec(`${new Error().stack}`)?.[1] ?? "";
    send.call(this);
  };
}

/**
 * The function whose part the page has had to wait for, if any.
 * @param {import("./support/tab.js").Tab} tab
 */
async function waitedFor({ page }) {
  const index = await page.evaluate("loading.waitedFor");
  return index && readFileSync(`${SITE}.names`, "utf8").split("\n")[Number(index)];
}

describe("a first visit", () => {
  const newPhone = useBrowser();

  /**
   * @param {import("node:test").TestContext} t
   * @param {string} [code]
   */
  async function visit(t, code) {
    const { server } = await deploy(t);
    const tab = await newPhone(t, { baseURL: server.address });
    await tab.page.addInitScript(holdLaterParts);
    await tab.open(code);
    await tab.rest();
    return { tab, server };
  }

  for (const [board, code] of [["level 1"], ["a link's picture puzzle", PICTURE]]) {
    test(`${board} is painted and played within 0.9 MB gzipped`, async (t) => {
      const { tab, server } = await visit(t, code);
      const { x, y, width, height } = await tab.board();
      const colours = await tab.colours(
        [0.1, 0.4, 0.6, 0.9].map((part) => ({ x: x + width * part, y: y + height * part })),
      );
      const isVivid = (/** @type {number[]} */ rgb) => Math.max(...rgb) - Math.min(...rgb) > 40;
      assert(colours.some(isVivid), "the tiles are not blank");
      await (code ? tab.play("R2+1") : tab.win());
      await tab.rest();

      assert.equal(await waitedFor(tab), "", "LATE in web/tools/split/plan.js puts it too late");
      assert.deepEqual(new Set(await tab.page.evaluate("loading.wasCurtainUp")), new Set([true]));
      const paintings = listFiles(SITE).filter((name) => PAINTINGS.test(name));
      const heaviest = Math.max(...paintings.map(weigh));
      const weights = [...server.served].map((name) =>
        PAINTINGS.test(name) ? heaviest : weigh(name),
      );
      const bytes = weights.reduce((sum, weight) => sum + weight);
      t.diagnostic(`${bytes} bytes gzipped, with the heaviest paintings`);
      assert(bytes <= MOST_BYTES, `it is ${bytes} bytes, in ${[...server.served]}`);
    });
  }

  test("a screen that has not arrived is waited for", async (t) => {
    const { tab } = await visit(t, CODE);
    await tab.goHome();
    await tab.tap("Studio", "Wave", "Apply");
    await tab.rest();
    assert.match(await waitedFor(tab), /studio/);
  });

  test("a screen or a painting that cannot arrive stops the game with the cause", async (t) => {
    /** @type {((tab: import("./support/tab.js").Tab) => Promise<unknown>)[]} */
    const ways = [
      (tab) => tab.goHome().then(() => tab.tap("Studio")),
      ({ page }) => page.evaluate((code) => location.replace(`#${code}`), PICTURE),
    ];
    for (const goOn of ways) {
      const { tab, server } = await visit(t, CODE);
      server.close();
      await goOn(tab);
      await tab.page.getByText("The game stopped: there is no connection.").waitFor();
      assert.match(tab.faults.splice(0).join(), /no connection/);
    }
  });
});
