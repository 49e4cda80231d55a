// One tab of the game in Chromium.

import { Hand } from "./hand.js";
import { Player } from "./player.js";
import { PATIENCE_MS } from "./trace.js";

/** Numbers, 3×3, in half steps, three moves from the goal. */
export const CODE = "16NB-09K0-0359";
/** A picture on 4×6 in half steps. */
export const PICTURE = "GXAT-8A60-031T";
const MOST_NOTCHES = 30;

/** @extends {Player<Hand>} */
export class Tab extends Player {
  /**
   * @param {import("playwright-core").Page} page
   * @param {import("playwright-core").CDPSession} session
   * @param {string[]} faults What has gone wrong on the tab's phone.
   */
  constructor(page, session, faults) {
    super((script) => page.evaluate(script), new Hand(session));
    this.page = page;
    this.session = session;
    this.faults = faults;
    page.on("console", (message) => this.trace.hear(message.text()));
  }

  /**
   * @param {import("playwright-core").Page} page
   * @param {string[]} faults
   */
  static async attach(page, faults) {
    return new Tab(page, await page.context().newCDPSession(page), faults);
  }

  /** Another tab on the same phone. */
  async sibling() {
    return Tab.attach(await this.page.context().newPage(), this.faults);
  }

  /** @param {string} [code] A puzzle to link to. */
  async open(code) {
    await this.page.goto(code ? `?trace#${code}` : "?trace");
    await this.trace.latest("screen");
    if (code) await this.trace.latest("game", (game) => game.code === code);
    return this;
  }

  /** Goes to the site without starting the game. */
  async openIdle() {
    await this.session.send("Emulation.setScriptExecutionDisabled", { value: true });
    await this.page.goto("./");
    await this.session.send("Emulation.setScriptExecutionDisabled", { value: false });
  }

  async reload() {
    this.trace.clear();
    await this.page.reload();
    await this.trace.latest("screen");
  }

  /**
   * Makes a request of the page as the game would, and waits until its changes are saved.
   * @param {string} service
   * @param {object} [request]
   * @param {Uint8Array} [data]
   * @returns {Promise<any>} The answer. Bytes come as an array.
   */
  async request(service, request = {}, data = new Uint8Array()) {
    const answer = await this.page.evaluate(
      async (sent) => {
        const { services } = await import(new URL("js/services.js", location.href).href);
        const bytes = Uint8Array.from(atob(sent.data), (letter) => letter.charCodeAt(0));
        const value = services[sent.service](sent.request, bytes);
        return value instanceof Uint8Array ? [...value] : value;
      },
      { service, request, data: Buffer.from(data).toString("base64") },
    );
    await this.catchUp();
    return answer;
  }

  /**
   * Turns the wheel until a button shows. The game takes one notch from each event.
   * @param {string} label
   */
  async scrollTo(label) {
    for (let notch = 0; notch < MOST_NOTCHES; notch++) {
      await this.catchUp();
      if (label in (await this.trace.latest("screen")).buttons) return;
      await this.page.mouse.wheel(0, 200);
    }
    throw new Error(`scrolling did not bring ${label} into view`);
  }

  /** Waits until the game has drawn nothing for 20 refreshes. It draws while a job is under way. */
  async rest() {
    await this.page.evaluate(async (patience) => {
      const { clear } = WebGLRenderingContext.prototype;
      let quiet = 0;
      WebGLRenderingContext.prototype.clear = function (/** @type {number} */ mask) {
        quiet = 0;
        clear.call(this, mask);
      };
      for (const start = performance.now(); quiet < 20; quiet++) {
        if (performance.now() - start > patience) throw new Error("the game keeps drawing");
        await new Promise(requestAnimationFrame);
      }
      WebGLRenderingContext.prototype.clear = clear;
    }, PATIENCE_MS);
  }

  /**
   * Taps a button that opens the file dialog, and chooses a photo.
   * @param {string} label
   * @param {Buffer} buffer
   */
  async pick(label, buffer) {
    const [picker] = await Promise.all([this.page.waitForEvent("filechooser"), this.tap(label)]);
    await picker.setFiles({ name: "photo.jpg", mimeType: "image/jpeg", buffer });
  }

  async goHome() {
    const { name } = await this.trace.latest("screen");
    if (name === "home") return;
    await this.page.keyboard.press("Escape");
    await this.trace.latest("screen", (screen) => screen.name !== name);
    await this.goHome();
  }

  /**
   * The colour on the screen at each point, as red, green and blue.
   * @param {import("./hand.js").Point[]} points
   */
  async colours(points) {
    const png = [...(await this.page.screenshot({ scale: "css" }))];
    return this.page.evaluate(
      async ({ bytes, places }) => {
        const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
        const pen = new OffscreenCanvas(image.width, image.height).getContext("2d");
        pen?.drawImage(image, 0, 0);
        return places.map(({ x, y }) =>
          [...(pen?.getImageData(x, y, 1, 1).data ?? [])].slice(0, 3),
        );
      },
      { bytes: png, places: points },
    );
  }
}
