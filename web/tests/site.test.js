import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { gzipSync } from "node:zlib";

import { unpack } from "../page/js/packing.js";
import { isAsset, listFiles } from "../tools/site.js";
import { pageMessages } from "../tools/words.js";
import { SITE } from "./support/browser.js";
import { pack } from "./support/released.js";

const MOST_BYTES = 1_800_000;

/** @param {string} path From the root of the project. */
const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), "utf8");

test("the whole game is at most 1.8 MB gzipped, with the largest catalogue and font", (t) => {
  const names = listFiles(SITE);
  const weigh = (/** @type {(name: string) => boolean} */ isCounted) =>
    names
      .filter(isCounted)
      .reduce((sum, name) => sum + gzipSync(readFileSync(join(SITE, name))).length, 0);
  /** @type {(folder: string) => number} Of the folder's files or subfolders. */
  const heaviestIn = (folder) => {
    const parts = names.filter((name) => name.startsWith(folder)).map((name) => name.split("/")[2]);
    return Math.max(0, ...parts.map((part) => weigh((name) => name.startsWith(folder + part))));
  };
  const english = weigh((name) => !isAsset(name));
  const most = english + heaviestIn("assets/languages/") + heaviestIn("assets/fonts/");
  t.diagnostic(`${english} bytes gzipped in English, and at most ${most}`);
  assert(most <= MOST_BYTES, `it is ${most} bytes`);
});

test("the page names each message of web.ftl, and none that is missing", () => {
  const folders = ["web/page", "src/platform/web"];
  const sources = folders.flatMap((folder) =>
    listFiles(join(SITE, "../..", folder)).map((name) => read(`${folder}/${name}`)),
  );
  const named = sources.join().match(/(?<=")web-[\w-]+(?=")/g);
  const written = read("assets/languages/en/web.ftl").match(/^web-[\w-]+/gm);
  assert.deepEqual(new Set(named), new Set(written));
});

test("a message that the page could not say stops the build", () => {
  assert.deepEqual(pageMessages("web-page-a = A { $b }\nweb-c = C"), { "web-page-a": "A { $b }" });
  assert.throws(() => pageMessages("web-page-a =\n    { $n ->\n   *[other] A\n    }"), /one line/);
});

test("any bytes come back from the form that version 0.1 packed them in", () => {
  const texts = ["", "b3:", "\ufeff½ × 🧩"].map((text) => new TextEncoder().encode(text));
  const binaries = Array.from({ length: 64 }, (_, length) => [
    new Uint8Array(length).fill(0xff),
    new Uint8Array(length).map((_zero, index) => 0xff + index * length * 37),
  ]).flat();
  for (const bytes of [...texts, ...binaries]) assert.deepEqual(unpack(pack(bytes)), bytes);
});
