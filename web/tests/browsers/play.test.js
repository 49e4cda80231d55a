import assert from "node:assert/strict";
import { describe, test } from "node:test";

import { writeWorker } from "../../tools/site.js";
import { CODE } from "../support/tab.js";
import { tryUpdate } from "../support/updates.js";
import { startFirefox } from "./firefox.js";
import { newVisitor } from "./visitor.js";
import { startWebKit } from "./webkit.js";

const LIMIT = { timeout: 180_000 };

for (const [name, start] of Object.entries({ Firefox: startFirefox, WebKit: startWebKit })) {
  describe(name, () => {
    test("the first level is won, and then a puzzle that a reload interrupts", LIMIT, async (t) => {
      const { player, open } = await newVisitor(t, start);
      await open();
      await player.reach("play");
      await player.win();
      const waitedFor = await player.evaluate(async () => {
        const [{ compileNow }, { addresses }] = await Promise.all(
          ["parts", "head-start"].map(
            (script) => import(new URL(`js/${script}.js`, location.href).href),
          ),
        );
        return WebAssembly.Module.imports(compileNow(addresses[1])).length;
      });
      assert.equal(waitedFor, 3, "the page can wait for a part of the game");

      await open(CODE);
      await player.play("C1+0.5");
      const played = await player.trace.latest("game", (game) => game.moves === 1);
      // Only the database is left to hold the game.
      await player.evaluate(() => localStorage.clear());
      await open();
      assert.deepEqual(await player.trace.latest("game"), played);
      await player.win();
    });

    test("a worker that arrives before the rest of its release waits for it", LIMIT, async (t) => {
      const { player, open, site, editPage } = await newVisitor(t, start);
      await open();
      await player.evaluate(() => navigator.serviceWorker.ready.then(() => {}));
      editPage("<title>", "<title>New ");
      writeWorker(site);
      editPage("<title>New ", "<title>");
      assert.equal(await player.evaluate(tryUpdate), "redundant");

      editPage("<title>", "<title>New ");
      assert.equal(await player.evaluate(tryUpdate), "activated");
      await open();
      assert.equal(await player.evaluate(() => document.title), "New Halfstep");
    });
  });
}
