// Times a first visit over a slow network: to the first board with its picture, and to the whole game.

import { setTimeout as sleep } from "node:timers/promises";
import { gzipSync } from "node:zlib";

import { serve } from "../tools/server.js";
import { BASE, launch, PHONE, SITE } from "../tests/support/browser.js";
import { PICTURE } from "../tests/support/tab.js";

const BYTES_A_MS = 1.6e6 / 8 / 1000;
const ROUND_TRIP_MS = 150;
const CHUNK_BYTES = 4096;

/** When the one line that every response shares has sent all that it was given. */
let lineFreeAt = 0;
/** @type {Map<string, Buffer>} */
const packed = new Map();

/**
 * @param {Buffer} body
 * @param {import("node:http").ServerResponse} response
 */
async function sendSlowly(body, response) {
  const { url = "" } = response.req;
  const bytes = packed.get(url) ?? gzipSync(body);
  packed.set(url, bytes);
  await sleep(ROUND_TRIP_MS);
  response.setHeader("Content-Encoding", "gzip");
  lineFreeAt = Math.max(lineFreeAt, performance.now());
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
    const chunk = bytes.subarray(at, at + CHUNK_BYTES);
    lineFreeAt += chunk.length / BYTES_A_MS;
    await sleep(Math.max(0, lineFreeAt - performance.now()));
    response.write(chunk);
  }
  response.end();
}

/** Once the game is whole, `times` has the millisecond at which each stage was reached. */
function noteTimes() {
  /** @type {Record<string, number>} */
  const times = {};
  const note = (/** @type {string} */ stage) => (times[stage] ??= performance.now());
  window.Worker = class extends Worker {
    /** @param {ConstructorParameters<typeof Worker>} details */
    constructor(...details) {
      super(...details);
      this.addEventListener("message", ({ data }) => data.output && note("picture"));
    }
  };
  const watch = () =>
    document.getElementById("curtain")?.hidden ? note("board") : setTimeout(watch, 10);
  watch();
  navigator.serviceWorker.register = () => {
    note("whole game");
    return new Promise(() => Reflect.set(window, "times", times));
  };
}

const server = await serve(SITE, { base: BASE, send: sendSlowly });
const browser = await launch();
try {
  // The first run only fills `packed` and warms the browser.
  for (const [name, address] of [
    ["", "./"],
    ["level 1", "./"],
    ["a link", `./#${PICTURE}`],
  ]) {
    const phone = await browser.newContext({ ...PHONE, baseURL: server.address });
    const page = await phone.newPage();
    await page.addInitScript(noteTimes);
    await page.goto(address);
    /** @type {Record<string, number>} */
    const times = await (
      await page.waitForFunction(() => Reflect.get(window, "times"))
    ).jsonValue();
    const stages = Object.entries(times).map(
      ([stage, ms]) => `${stage} ${(ms / 1000).toFixed(1)} s`,
    );
    if (name) console.log(name.padEnd(16) + stages.join(", "));
    await phone.close();
  }
} finally {
  await browser.close();
  server.close();
}
