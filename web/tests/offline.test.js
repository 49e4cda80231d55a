import assert from "node:assert/strict";
import { describe, test } from "node:test";

import { writeWorker } from "../tools/site.js";
import { useBrowser } from "./support/browser.js";
import { deploy } from "./support/deploy.js";
import { tryUpdate } from "./support/updates.js";
import { CODE } from "./support/tab.js";

/** @param {import("./support/tab.js").Tab} tab */
async function cacheOnceInstalled({ page }) {
  const names = await page.evaluate(() => navigator.serviceWorker.ready.then(() => caches.keys()));
  assert.equal(names.length, 1);
  return names[0];
}

describe("installing", () => {
  const newPhone = useBrowser();

  test("after one visit the game and its links work without the server", async (t) => {
    const { server } = await deploy(t);
    const tab = await (await newPhone(t, { baseURL: server.address })).open(CODE);
    await tab.play("C1+0.5");
    const played = await tab.trace.latest("game", (game) => game.moves === 1);
    await cacheOnceInstalled(tab);
    server.close();
    await tab.session.send("Network.clearBrowserCache");
    await tab.reload();
    assert.deepEqual(await tab.trace.latest("game"), played);

    const another = "07QF-01K0-05BA";
    await tab.page.goto(`index.html?trace&play=${another}`);
    await tab.trace.latest("game", (game) => game.code === another);
  });

  test("a new version replaces the cached one, and keeps the progress", async (t) => {
    const { site, server, editPage } = await deploy(t);
    const tab = await (await newPhone(t, { baseURL: server.address })).open(CODE);
    const oldCache = await cacheOnceInstalled(tab);
    editPage("<title>", "<title>New ");
    writeWorker(site);

    await tab.reload();
    await tab.page.evaluate(async (cacheName) => {
      while (await caches.has(cacheName)) await new Promise(requestAnimationFrame);
    }, oldCache);
    server.close();
    await tab.reload();
    assert.equal(await tab.page.title(), "New Halfstep");
    assert.equal((await tab.trace.latest("game")).code, CODE);
  });

  test("a worker that arrives before the rest of its release waits for it", async (t) => {
    const { site, server, editPage } = await deploy(t);
    const tab = await (await newPhone(t, { baseURL: server.address })).open(CODE);
    await cacheOnceInstalled(tab);
    editPage("<title>", "<title>New ");
    writeWorker(site);
    editPage("<title>New ", "<title>");
    assert.equal(await tab.page.evaluate(tryUpdate), "redundant");

    editPage("<title>", "<title>New ");
    assert.equal(await tab.page.evaluate(tryUpdate), "activated");
    server.close();
    await tab.reload();
    assert.equal(await tab.page.title(), "New Halfstep");
  });

  test("the game starts without 'wasm-unsafe-eval', and then forbids eval", async (t) => {
    const { site, server, editPage } = await deploy(t);
    // Safari 15 skips the word, as one that it does not know.
    editPage("'wasm-unsafe-eval'", "");
    writeWorker(site);
    const tab = await (await newPhone(t, { baseURL: server.address })).open(CODE);
    // The worker is installed once the game has all of its parts.
    await cacheOnceInstalled(tab);
    const evaluateLater = () => new Promise(requestAnimationFrame).then(() => eval("1"));
    await assert.rejects(tab.page.evaluate(evaluateLater), /EvalError/);
  });

  test("the browser accepts the manifest and its icons", async (t) => {
    const tab = await (await newPhone(t)).open();
    const { errors, data } = await tab.session.send("Page.getAppManifest");
    assert.deepEqual(errors, []);
    for (const { src, sizes } of JSON.parse(data ?? "").icons) {
      const size = await tab.page.evaluate(async (address) => {
        const image = await createImageBitmap(await (await fetch(address)).blob());
        return `${image.width}x${image.height}`;
      }, src);
      assert.equal(size, sizes);
    }
  });

  test("a progress bar shows while loading, and a failed download can be retried", async (t) => {
    const tab = await newPhone(t);
    /** @param {import("playwright-core").Route} download */
    const failOnceShown = async (download) => {
      await tab.page.getByRole("progressbar").waitFor();
      await download.fulfill({ status: 503 });
    };
    await tab.page.route("**/*.wasm", failOnceShown, { times: 1 });
    await tab.page.goto("?trace");
    await tab.page.getByText("The game could not start: the server answered 503.").waitFor();
    assert.match(tab.faults.splice(0).join(), /503/);
    await tab.page.getByRole("button", { name: "Try again" }).tap();
    await tab.reach("play");
    assert(await tab.page.getByRole("progressbar").isHidden());
  });
});
