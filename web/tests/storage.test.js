import assert from "node:assert/strict";
import { randomBytes } from "node:crypto";
import { describe, test } from "node:test";

import { useBrowser } from "./support/browser.js";
import {
  holdDatabase,
  loseDatabase,
  loseEveryContext,
  passForSafari,
  refuseLargeFiles,
  refuseWrites,
} from "./support/mocks.js";
import { CODE } from "./support/tab.js";

/**
 * Whether the page asks for persistent storage, at each of three visits.
 * @param {import("./support/tab.js").Tab} tab
 */
async function asksToPersist(tab) {
  await tab.page.addInitScript(() => {
    navigator.storage.persist = async () => Reflect.set(window, "hasAsked", true);
  });
  const asks = [];
  for (const visit of [() => tab.open(), () => tab.reload(), () => tab.reload()]) {
    await visit();
    asks.push(await tab.page.evaluate(() => "hasAsked" in window));
  }
  return asks;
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

  test("a browser that loses every WebGL context is reloaded twice, and then told", async (t) => {
    const tab = await newPhone(t);
    await tab.page.addInitScript(loseEveryContext);
    let loads = 0;
    tab.page.on("domcontentloaded", () => loads++);
    await tab.page.goto("./");
    await tab.page.getByText("keeps taking away the game's graphics").waitFor();
    assert.equal(loads, 3);
    assert(await tab.page.getByRole("button", { name: "Try again" }).isVisible());
    assert.match(tab.faults.splice(0).join(), /graphics/);
  });

  test("blocked storage gives a notice, and the game can still be won", async (t) => {
    const tab = await newPhone(t);
    await tab.page.addInitScript(() => {
      const deny = () => {
        throw new DOMException("Access is denied for this document.", "SecurityError");
      };
      Object.defineProperty(window, "localStorage", { get: deny });
      indexedDB.open = deny;
    });
    await tab.open(CODE);
    await tab.trace.latest("notice", ({ text }) => text.includes("blocks this site's storage"));
    await tab.win();
  });

  test("full storage gives a notice, and keeps the last save", async (t) => {
    const tab = await (await newPhone(t)).open(CODE);
    await tab.play("C1+0.5");
    const saved = await tab.trace.latest("game", (game) => game.moves === 1);
    await tab.page.evaluate(refuseWrites);
    await tab.play("R1+1");
    await tab.trace.latest("notice", ({ text }) => text.includes("storage for this site is full"));
    await tab.reload();
    assert.deepEqual(await tab.trace.latest("game"), saved);
  });

  test("a photo with no room is told of, and later moves are still saved", async (t) => {
    const tab = await newPhone(t);
    await tab.page.addInitScript(refuseLargeFiles);
    await tab.open(CODE);
    await tab.request("writeFile", { name: "photo-1.jpg" }, randomBytes(2e6));
    await tab.trace.latest("notice", ({ text }) => text.includes("storage for this site is full"));
    await tab.play("C1+0.5");
    await tab.reload();
    assert.equal((await tab.trace.latest("game")).moves, 1);
    assert(!(await tab.request("fileNames")).includes("photo-1.jpg"));
  });

  test("there is room for more photos than local storage could hold", async (t) => {
    const tab = await (await newPhone(t)).open(CODE);
    const names = Array.from({ length: 12 }, (_, id) => `photo-${id}.jpg`);
    for (const name of names) await tab.request("writeFile", { name }, randomBytes(1e6));
    await tab.reload();
    const kept = await tab.request("fileNames");
    assert.deepEqual(
      names.filter((name) => !kept.includes(name)),
      [],
    );
  });

  test("a connection that the browser drops is made again", async (t) => {
    const tab = await (await newPhone(t)).open(CODE);
    await tab.page.evaluate(() => {
      const { transaction } = IDBDatabase.prototype;
      IDBDatabase.prototype.transaction = function (/** @type {string[]} */ stores) {
        IDBDatabase.prototype.transaction = transaction;
        this.close();
        return this.transaction(stores);
      };
    });
    await tab.play("C1+0.5");
    assert.deepEqual(tab.trace.all("notice"), []);
    await tab.reload();
    assert.equal((await tab.trace.latest("game")).moves, 1);
  });

  test("play after a connection is lost for good is there at the next launch", async (t) => {
    const tab = await (await newPhone(t)).open(CODE);
    await tab.request("writeFile", { name: "photo-1.jpg" }, randomBytes(10));
    await tab.page.evaluate(loseDatabase);
    const photo = randomBytes(1000);
    await tab.play("C1+0.5");
    await tab.request("writeFile", { name: "photo-2.jpg" }, photo);
    await tab.request("removeFile", { name: "photo-1.jpg" });
    assert.deepEqual(tab.trace.all("notice"), []);
    await tab.request("writeFile", { name: "photo-3.jpg" }, randomBytes(4.5e6));
    await tab.trace.latest("notice", ({ text }) => text.includes("storage does not answer"));
    await tab.play("R1+1");
    const played = await tab.trace.latest("game", (game) => game.moves === 2);

    await tab.reload();
    assert.deepEqual(await tab.trace.latest("game"), played);
    assert.doesNotMatch(await tab.page.evaluate(() => Object.keys(localStorage).join()), /parked/);
    await tab.reload();
    assert.deepEqual(await tab.trace.latest("game"), played);
    assert.deepEqual(await tab.request("readFile", { name: "photo-2.jpg" }), [...photo]);
    assert.doesNotMatch((await tab.request("fileNames")).join(), /photo-[13]/);
  });

  test("a database that never answers holds up neither a save nor a launch", async (t) => {
    const tab = await newPhone(t);
    await tab.page.addInitScript(holdDatabase);
    await tab.open(CODE);
    await tab.page.evaluate(() => sessionStorage.setItem("isHeld", "yes"));
    await tab.play("C1+0.5");
    const played = await tab.trace.latest("game", (game) => game.moves === 1);
    await tab.reload();
    await tab.play("R1+1");
    await tab.trace.latest("notice", ({ text }) => text.includes("storage does not answer"));
    await tab.page.evaluate(() => sessionStorage.removeItem("isHeld"));
    await tab.reload();
    assert.deepEqual(await tab.trace.latest("game"), played);
  });

  test("the database refuses an old tab that has not heard of the newer one", async (t) => {
    const old = await newPhone(t);
    await old.page.context().addInitScript(() => {
      Storage.prototype.setItem = () => {
        throw new DOMException("Local storage is full.", "QuotaExceededError");
      };
    });
    await old.open(CODE);
    const newer = await (await old.sibling()).open();
    await newer.play("R1+1");
    const played = await newer.trace.latest("game", (game) => game.moves === 1);
    await newer.page.close();
    await old.play("C1+0.5");
    await old.trace.latest("notice", ({ text }) => text.includes("another tab"));
    await old.reload();
    assert.deepEqual(await old.trace.latest("game"), played);
  });

  test("only a player in Safari is warned of deletion, and only once", async (t) => {
    const tab = await (await newPhone(t)).open();
    await tab.catchUp();
    assert.deepEqual(tab.trace.all("notice"), []);
    await tab.page.addInitScript(passForSafari);
    await tab.reload();
    assert.match((await tab.trace.latest("notice")).text, /may delete.*Home Screen.*backup/);
    await tab.reload();
    await tab.catchUp();
    assert.deepEqual(tab.trace.all("notice"), []);
  });

  test("a tab asks for persistent storage, but only once where the player must answer", async (t) => {
    assert.deepEqual(await asksToPersist(await newPhone(t)), [true, true, true]);
    const firefox = await newPhone(t, { userAgent: "Mozilla/5.0 Gecko/140.0 Firefox/140.0" });
    assert.deepEqual(await asksToPersist(firefox), [false, true, false]);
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
