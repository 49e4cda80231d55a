import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { describe, test } from "node:test";

import { useBrowser } from "./support/browser.js";
import { CODE } from "./support/tab.js";

/** @type {[code: string, description: string, solution: string][]} The desktop's tests pin these. */
const RELEASED = JSON.parse(
  readFileSync(new URL("../../tests/data/released-codes.json", import.meta.url), "utf8"),
);

const CHALLENGE = `${CODE}?beat=${Buffer.from("R3-0.5 R1+1 R2+0.5").toString("base64url")}`;
const ANDROID = { userAgent: "Mozilla/5.0 (Linux; Android 10; K) Chrome/140.0.0.0 Mobile" };
const IPHONE = {
  userAgent: "Mozilla/5.0 (iPhone; CPU iPhone OS 18_6 like Mac OS X) Mobile/15E148",
};

describe("links and history", () => {
  const newPhone = useBrowser();

  test("every code gives the same puzzle as on the desktop", async (t) => {
    const small = { viewport: { width: 320, height: 568 }, deviceScaleFactor: 0.5 };
    const tab = await (await newPhone(t, small)).open();
    for (const [code, description, solution] of RELEASED) {
      await tab.page.evaluate((fragment) => location.replace(fragment), `#${code}`);
      const game = await tab.trace.latest("game", (line) => line.code === code);
      assert.equal(game.way_home, solution, description);
    }
  });

  test("the desktop's solution wins the puzzle that ?play names", async (t) => {
    const [, , solution] = RELEASED.find(([code]) => code === CODE) ?? assert.fail();
    const tab = await newPhone(t);
    await tab.page.goto(`?trace&play=${CODE.toLowerCase()}`);
    await tab.trace.latest("game", (game) => game.code === CODE);
    assert.equal(new URL(tab.page.url()).search, "?trace=");
    await tab.play(solution);
    await tab.trace.latest("solved");
  });

  test("a shared challenge is the site's own link, and opens whole in both forms", async (t) => {
    const tab = await (await newPhone(t)).open(CODE);
    await tab.page.evaluate(() => {
      navigator.canShare = () => true;
      navigator.share = async (data) => void (document.title = data?.text ?? "");
    });
    await tab.win();
    await tab.tap("Share", "A challenge");
    await tab.page.waitForFunction(() => document.title.includes("beat"));
    const [, link] = (await tab.page.title()).split("Can you beat that? ");
    assert(link.startsWith(new URL(`./#${CODE}?beat=`, tab.page.url()).href), link);

    // Only the last three of these moves solve the puzzle.
    const detour = "R1+1 R2+1 R3+1 C1+1 C2+1 C3+1 ".repeat(72);
    const long = Buffer.from(`${detour}R3-0.5 R1+1 R2+0.5`).toString("base64url");
    assert(long.length > 2900);
    /** @type {[string, number][]} */
    const links = [
      [link, 3],
      [`./#${CODE}?beat=${long}`, 435],
      [`?play=${CODE}&beat=${long}`, 435],
    ];
    for (const [address, moves] of links) {
      const { page } = await newPhone(t);
      await page.goto(address);
      await page.getByText(new RegExp(`To beat\\D*${moves}\\b`)).waitFor();
      assert(page.url().endsWith("/"), page.url());
    }
  });

  test("a challenge opens whatever was done to its address", async (t) => {
    const query = CHALLENGE.replace("?", "&");
    const { page } = await newPhone(t);
    for (const address of [
      `./#${query}`,
      `./?fbclid=1#${encodeURIComponent(CHALLENGE)}`,
      `./?${encodeURIComponent(`play=${CHALLENGE}`)}`,
      `./${CHALLENGE.slice(CODE.length)}#${CODE}`,
      `./?play=${query.replace("&", "&amp;")}`,
      `./#${encodeURIComponent(encodeURIComponent(CHALLENGE.replace(/.{9}/g, "$&\r\n> ")))}`,
    ]) {
      await page.goto("about:blank");
      await page.goto(address);
      await page.getByText(/To beat\D*3\b/).waitFor();
      assert.doesNotMatch(page.url(), /play|beat|#/);
      // Or the next visit would resume this game, and pass without its link.
      await page.evaluate((other) => location.replace(`#${other}`), RELEASED[0][0]);
      await page.getByText("To beat").waitFor({ state: "detached" });
    }
  });

  test("a phone is offered the app for a link, until play starts", async (t) => {
    const tab = await newPhone(t, ANDROID);
    const offer = tab.page.getByRole("link", { name: "Open in the app" });
    await tab.page.goto(`?trace#${CHALLENGE}`);
    await tab.trace.latest("game", ({ code }) => code === CODE);
    const [puzzle, extras] = ((await offer.getAttribute("href")) ?? "").split("#");
    assert.equal(puzzle, `intent://${CHALLENGE}`);
    const fallback = encodeURIComponent(new URL(`./?play=${CHALLENGE}`, tab.page.url()).href);
    assert.equal(
      extras,
      `Intent;scheme=halfstep;package=app.halfstep;S.browser_fallback_url=${fallback};end`,
    );
    await tab.play("R1+0.5");
    assert(await offer.isHidden());

    await tab.page.evaluate(() => location.assign("#AB#Intent;package=other;end"));
    const escaped = /^intent:\/\/AB%23Intent%3Bpackage=other%3Bend#Intent;scheme=halfstep;/;
    assert.match((await offer.getAttribute("href")) ?? "", escaped);
  });

  test("the offer comes before the game has loaded, and only with a link and a phone", async (t) => {
    /** @type {[{userAgent?: string}, string, string | null][]} */
    const visits = [
      [IPHONE, `./#${CHALLENGE}`, `halfstep://${CHALLENGE}`],
      [IPHONE, "./", null],
      [{}, `./#${CHALLENGE}`, null],
    ];
    for (const [phone, address, offered] of visits) {
      const { page } = await newPhone(t, phone);
      await page.route("**/*.wasm", () => {});
      await page.goto(address);
      const offer = page.locator("#open-app");
      assert.equal(await offer.getAttribute("href"), offered);
      assert.equal(await offer.isVisible(), offered !== null);
    }
  });

  test("a link that is no code gives a notice", async (t) => {
    const tab = await newPhone(t);
    await tab.page.goto("?trace#%3Cimg%20src=x%3E%E0%A4%A");
    assert.match((await tab.trace.latest("notice")).text, /code/);
    await tab.reach("play");
  });

  test("the browser's Back goes up a screen each time, and then leaves", async (t) => {
    const tab = await (await newPhone(t)).open(CODE);
    const goBackHome = async () => {
      await tab.page.evaluate(() => history.back());
      await tab.reach("home");
      await tab.page.waitForFunction(() => history.state === 1);
    };
    await tab.play("R1+0.5");
    await goBackHome();
    await tab.tap("Custom");
    await tab.trace.latest("screen", ({ name }) => name !== "home");
    await goBackHome();
    await tab.page.evaluate(() => history.back());
    await tab.page.waitForURL("about:blank");
  });
});
