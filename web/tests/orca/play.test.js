// `make test-orca` runs this. Nothing is read but what Orca says.

import assert from "node:assert/strict";
import { test } from "node:test";

import { serve } from "../../tools/server.js";
import { SITE } from "../support/browser.js";
import { Orca } from "./orca.js";

const MOST_PRESSES = 6;

test("Orca goes from launch, through the first glass level, to the next", async (t) => {
  const [server, orca] = [await serve(SITE, {}), new Orca()];
  t.after(async () => {
    console.log(orca.transcript.join("\n"));
    await orca.close();
    server.close();
  });
  /** @type {number[]} The keys of each move, with all those since the move before. */
  const costs = [];
  /** @type {typeof orca.press} */
  const move = async (key, wanted) => {
    const said = await orca.press(key, wanted);
    assert.doesNotMatch(said, /button|Solved.*Solved/);
    costs.push(orca.presses - costs.reduce((sum, cost) => sum + cost, 0));
    return said;
  };
  /** @param {RegExp} intro */
  const goOn = async (intro) => {
    await orca.press("Tab", /Next level/);
    assert.match(await orca.press("Return", intro), /Row 1, tile 1/);
  };

  await orca.open(server.address);
  await orca.hear(/Balloons\. .*blurred.*Shift and an arrow/);
  for (const name of [/Back/, /Menu/, /Goal/]) await orca.press("Tab", name);
  const tile = await orca.press("Tab", /Row 1, tile 1, blurred, pieces 1 and 2, should be piece 1/);
  assert.doesNotMatch(tile, /button/);
  await move("shift+Right", /Solved, 3 stars\. 1 move.*balloons float/);

  await goOn(/Steam Train\. Columns/);
  await orca.press("Right", /Row 1, tile 2, blurred, pieces 2 and 8/);
  await move("shift+Up", /Solved, 3 stars.*steam train crosses/);

  await goOn(/Autumn Fox\. .*blur/);
  await orca.press("Up", /Row 3, tile 1, blurred twice/);
  await move("shift+Right", /Row 3: .*piece 8; piece 9\. 6 of 9 in place/);
  await move("shift+Up", /Solved, 3 stars.*fox sits/);

  await goOn(/Koi Pond\. .*glass.*Glass: Row 2\./);
  await orca.press("Down", /Row 2, tile 1, blurred, family 1, pieces 4 and 5\. Glass: Row 2/);
  await orca.press("Left", /Row 2, tile 3, piece 3, should be piece 6/);
  await orca.press("Return", /Row 2: family 1; family 1; piece 3\. Column 3: .*; family 1\./);
  await move("shift+Up", /Column 3: piece 3; family 1; piece 9\./);
  await move("shift+Right", /Solved, 3 stars\. 2 moves.*Koi Pond\. Three koi/);

  await goOn(/Harbour.*Glass: Column 2\./);
  for (const name of [/Undo/, /Redo/, /Restart/, /Hint/]) await orca.press("Tab", name);
  assert.doesNotMatch(await orca.press("Return", /Row \d, tile \d; Row/), /Close/);
  await orca.press("Escape", /Halfstep/);

  const median = [...costs].sort((a, b) => a - b)[Math.floor(costs.length / 2)];
  t.diagnostic(`key presses for each move: ${costs.join(", ")}`);
  assert(median <= MOST_PRESSES, `a move takes ${median} key presses`);
});
