import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { describe, test } from "node:test";

import { useBrowser } from "./support/browser.js";
import { passForSafari } from "./support/mocks.js";
import { CODE } from "./support/tab.js";

/** @typedef {import("./support/tab.js").Tab} Tab */

const BACKUP = { name: "halfstep-backup-2026-12-20.json", kind: "backup" };
const PICTURE = { name: "halfstep.png", kind: "picture" };
const BYTES = Buffer.from('{"half":"½"}');
const LIMIT = 1 << 20;

/**
 * Gives the page a share sheet, which fails in each of the given ways and then works.
 * @param {Tab} tab
 * @param {string[]} failures
 * @returns What was shared and what was downloaded, as it happens.
 */
async function mockShareSheet({ page }, failures) {
  /** @type {string[]} */
  const sent = [];
  page.on("download", (download) => sent.push(`download ${download.suggestedFilename()}`));
  page.on("console", (line) => line.text().startsWith("share ") && sent.push(line.text()));
  await page.evaluate((names) => {
    navigator.canShare = () => true;
    navigator.share = async (data) => {
      const [file] = data?.files ?? [];
      if (names.length > 0) throw new DOMException("Permission denied", names.shift());
      console.info(`share ${file.name} ${file.type} ${file.size} ${window.event?.type}`);
    };
  }, failures);
  return sent;
}

/**
 * @param {Tab} tab
 * @param {Buffer} buffer
 */
async function pickBackup(tab, buffer) {
  const [picker] = await Promise.all([
    tab.page.waitForEvent("filechooser"),
    tab.catchUp().then(() => tab.request("pickBackup", { limit: LIMIT })),
  ]);
  await picker.setFiles({ name: BACKUP.name, mimeType: "application/json", buffer });
}

describe("files out and in", () => {
  const newPhone = useBrowser();

  test("in Chrome a backup is downloaded, and the player is told", async (t) => {
    const tab = await (await newPhone(t)).open(CODE);
    await mockShareSheet(tab, []);
    const [download] = await Promise.all([
      tab.page.waitForEvent("download"),
      tab.request("shareFile", BACKUP, BYTES),
    ]);
    assert.equal(download.suggestedFilename(), BACKUP.name);
    assert.deepEqual(readFileSync(await download.path()), BYTES);
    await tab.trace.latest("notice", ({ text }) => text.includes(BACKUP.name));
  });

  test("a file that misses the tap's permission waits for a second tap", async (t) => {
    const tab = await newPhone(t);
    await tab.page.addInitScript(passForSafari);
    await tab.open(CODE);
    const sent = await mockShareSheet(tab, ["NotAllowedError"]);
    await tab.request("shareFile", BACKUP, BYTES);
    await tab.page.getByText("Your backup is ready.").waitFor();
    assert.deepEqual(sent, []);
    await tab.page.getByRole("button", { name: "Share" }).tap();
    await tab.catchUp();
    assert.deepEqual(sent, [`share ${BACKUP.name} application/json ${BYTES.length} click`]);
    await tab.page.keyboard.press("Escape");
    await tab.reach("home");
  });

  test("a film and a table go to the share sheet with their types", async (t) => {
    const tab = await (await newPhone(t)).open(CODE);
    const sent = await mockShareSheet(tab, []);
    await tab.request("shareFile", { name: "a.gif", kind: "film" }, BYTES);
    await tab.request("shareFile", { name: "a.csv", kind: "table" }, BYTES);
    assert.deepEqual(
      sent.map((line) => line.split(" ")[2]),
      ["image/gif", "text/csv"],
    );
  });

  test("a second refusal gives its cause, and offers a download", async (t) => {
    const tab = await (await newPhone(t)).open(CODE);
    const sent = await mockShareSheet(tab, ["NotAllowedError", "NotAllowedError"]);
    await tab.request("shareFile", PICTURE, BYTES);
    await tab.page.getByRole("button", { name: "Share" }).tap();
    await tab.page.getByText("The file was not shared: Permission denied.").waitFor();
    assert.deepEqual(sent, []);
    const button = tab.page.getByRole("button", { name: "Download" });
    await Promise.all([tab.page.waitForEvent("download"), button.tap()]);
    assert.deepEqual(sent, ["download halfstep.png"]);
  });

  test("the offer has the game's theme, whatever the system's", async (t) => {
    const tab = await (await newPhone(t, { colorScheme: "dark" })).open(CODE);
    await mockShareSheet(tab, ["NotAllowedError"]);
    await tab.request("matchTheme", { dark: false });
    await tab.request("shareFile", PICTURE, BYTES);
    const offer = tab.page.getByRole("dialog", { name: "Your picture is ready." });
    const ground = await offer.evaluate((dialog) => getComputedStyle(dialog).backgroundColor);
    assert.equal(ground, "rgb(245, 242, 236)");
  });

  test("closing the sheet or the offer says nothing", async (t) => {
    const tab = await (await newPhone(t)).open(CODE);
    const sent = await mockShareSheet(tab, ["AbortError", "NotAllowedError"]);
    await tab.request("shareFile", PICTURE, BYTES);
    assert(await tab.page.getByRole("dialog").isHidden());
    await tab.request("shareFile", PICTURE, BYTES);
    await tab.page.getByRole("button", { name: "Cancel" }).tap();
    await tab.play("C1+0.5");
    assert.deepEqual([...sent, ...tab.trace.all("notice")], []);
  });

  test("the game takes a chosen backup whole", async (t) => {
    const tab = await (await newPhone(t)).open(CODE);
    const spy = await tab.page.evaluateHandle(async () => {
      const { services } = await import(new URL("js/services.js", location.href).href);
      const take = services.takeChosenFile;
      const taken = new Promise((report) => {
        services.takeChosenFile = () => {
          const bytes = take();
          report([...bytes]);
          return bytes;
        };
      });
      return { taken };
    });
    await pickBackup(tab, BYTES);
    assert.deepEqual(await spy.evaluate(({ taken }) => taken), [...BYTES]);
  });

  test("a backup from Settings takes a game to another phone", async (t) => {
    const old = await (await newPhone(t)).open(CODE);
    await old.play("R1+0.5");
    await old.tap("Menu", "Settings");
    await old.scrollTo("Save a backup");
    const [download] = await Promise.all([
      old.page.waitForEvent("download"),
      old.tap("Save a backup"),
    ]);

    const tab = await (await newPhone(t)).open();
    await tab.tap("Menu", "Settings");
    await tab.scrollTo("Restore a backup");
    const [picker] = await Promise.all([
      tab.page.waitForEvent("filechooser"),
      tab.tap("Restore a backup"),
    ]);
    await picker.setFiles(await download.path());
    await tab.trace.latest("notice", ({ text }) => text.includes("1 unfinished game"));
    await tab.reload();
    await tab.tap("Records", "Unfinished games", "1. Numbers 3×3");
    await tab.trace.latest("game", ({ code, moves }) => code === CODE && moves === 1);
  });

  test("a backup that is too large, or cannot be read, is refused with the cause", async (t) => {
    const tab = await (await newPhone(t)).open(CODE);
    await pickBackup(tab, Buffer.alloc(LIMIT + 1));
    await tab.trace.latest("notice", ({ text }) => text.includes("over the limit of 1 MB"));
    await tab.page.evaluate(() => {
      Blob.prototype.arrayBuffer = () => Promise.reject(new Error("the file has gone"));
    });
    await pickBackup(tab, BYTES);
    await tab.trace.latest("notice", ({ text }) => text.endsWith("restored: the file has gone."));
  });
});
