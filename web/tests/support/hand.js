// Fingers on the screen, sent through the browser's own input pipeline.

/** @typedef {{x: number, y: number}} Point In CSS pixels. */

/**
 * Each event is stamped with the time that the test means it to have, so that a gesture's speed
 * does not depend on how busy the machine is.
 */
export class Hand {
  #session;
  /** @type {Map<number, Point>} */
  #fingers = new Map();
  #time = 0;

  /** @param {import("playwright-core").CDPSession} session */
  constructor(session) {
    this.#session = session;
  }

  /**
   * @param {Point} point
   * @param {number} finger
   */
  async press(point, finger = 0) {
    this.#time = Math.max(this.#time, Date.now());
    this.#fingers.set(finger, point);
    await this.#send("touchStart", this.#fingers);
  }

  /**
   * @param {Point} to
   * @param {{finger?: number, ms?: number}} how
   */
  async slide(to, { finger = 0, ms = 90 } = {}) {
    const from = this.#fingers.get(finger) ?? to;
    for (const part of [1 / 3, 2 / 3, 1]) {
      this.#time += ms / 3;
      const [x, y] = [from.x + (to.x - from.x) * part, from.y + (to.y - from.y) * part];
      await this.#send("touchMove", this.#fingers.set(finger, { x, y }));
    }
  }

  /** Keeps still for long enough that a lift is no flick. */
  rest() {
    this.#time += 120;
  }

  async lift(finger = 0) {
    const lifted = [...this.#fingers].filter(([id]) => id === finger);
    this.#fingers.delete(finger);
    await this.#send("touchEnd", lifted);
  }

  /** The system takes every touch away, as for an incoming call. */
  async cancel() {
    this.#fingers.clear();
    await this.#send("touchCancel", []);
  }

  /**
   * @param {"touchStart" | "touchMove" | "touchEnd" | "touchCancel"} type
   * @param {Iterable<[number, Point]>} fingers
   */
  async #send(type, fingers) {
    this.#time += 1;
    const touchPoints = [...fingers].map(([id, point]) => ({ id, ...point }));
    const timestamp = this.#time / 1000;
    await this.#session.send("Input.dispatchTouchEvent", { type, touchPoints, timestamp });
  }
}
