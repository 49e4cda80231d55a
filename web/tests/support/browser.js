// Chromium as a phone, and the built site on a sub-path of localhost.

import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { after, before } from "node:test";
import { fileURLToPath } from "node:url";

import { chromium } from "playwright-core";

import { serve } from "../../tools/server.js";
import { Tab } from "./tab.js";
import { PATIENCE_MS } from "./trace.js";

export const SITE = fileURLToPath(new URL("../../../dist/web", import.meta.url));
export const BASE = "/games/halfstep/";

const LONGEST_TEST_MS = 3 * PATIENCE_MS;
export const FLAGS = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-quic",
  "--disable-sync",
  // WebGL without a graphics card.
  "--use-angle=swiftshader",
  "--enable-unsafe-swiftshader",
  // The page itself is put together more cheaply without it.
  "--disable-gpu-compositing",
];

/** @type {import("playwright-core").BrowserContextOptions} */
export const PHONE = {
  viewport: { width: 360, height: 640 },
  deviceScaleFactor: 1.5,
  isMobile: true,
  hasTouch: true,
  colorScheme: "dark",
  reducedMotion: "reduce",
};

export function findChromium(names = ["chromium"]) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const onPath = names.flatMap((name) => folders.map((folder) => join(folder, name)));
  const found = process.env.CHROMIUM || onPath.find((path) => existsSync(path));
  assert(found, "chromium is not on the PATH: set CHROMIUM to a Chrome or Chromium program");
  return found;
}

export function launch() {
  // The full browser would build a window and its bars for each phone.
  const executablePath = findChromium(["chromium-headless-shell", "chromium"]);
  return chromium.launch({ executablePath, args: FLAGS });
}

/**
 * Runs a browser and a server for the tests of one file.
 * @returns A function that gives a test a blank tab on a new phone. The test fails if any of the
 *   phone's tabs logs an error or asks for something outside the site.
 */
export function useBrowser() {
  /** @type {import("playwright-core").Browser} */
  let browser;
  /** @type {Awaited<ReturnType<typeof serve>>} */
  let server;
  before(async () => {
    server = await serve(SITE, { base: BASE });
    browser = await launch();
  });
  after(async () => {
    server.close();
    await browser?.close();
  });

  /**
   * @param {import("node:test").TestContext} test
   * @param {import("playwright-core").BrowserContextOptions} [options]
   */
  return async (test, options) => {
    const { baseURL = server.address } = options ?? {};
    const phone = await browser.newContext({ ...PHONE, ...options, baseURL });
    phone.setDefaultTimeout(PATIENCE_MS);
    /** @type {string[]} */
    const faults = [];
    phone.on("weberror", (error) => faults.push(String(error.error())));
    phone.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    phone.on("dialog", (dialog) => faults.push(dialog.message()) && dialog.dismiss());
    phone.on("request", (request) => {
      const address = request.url();
      if (!address.startsWith(baseURL) && !address.startsWith("blob:")) faults.push(address);
    });
    const watchdog = setTimeout(() => phone.close({ reason: "the test hung" }), LONGEST_TEST_MS);
    test.after(async () => {
      clearTimeout(watchdog);
      await phone.close();
      assert.deepEqual(faults, []);
    });
    return Tab.attach(await phone.newPage(), faults);
  };
}
