// Functions to run in the page, which make Chromium behave as another browser or a full one would.

export function passForSafari() {
  Object.defineProperty(navigator, "vendor", { value: "Apple Computer, Inc." });
}

/** The database is full until the page is loaded again. */
export function refuseWrites() {
  IDBObjectStore.prototype.put = () => {
    throw new DOMException("The quota has been exceeded.", "QuotaExceededError");
  };
}

/**
 * The database has no room for a file of over a megabyte. A real quota will not do: a test's phone
 * keeps its database in memory, and there Chromium may count a refused write as used for good.
 */
export function refuseLargeFiles() {
  const { put } = IDBObjectStore.prototype;
  IDBObjectStore.prototype.put = function (/** @type {any} */ value, /** @type {string} */ key) {
    const request = put.call(this, value, key);
    if (value.length <= 1e6) return request;
    const error = new DOMException("The quota has been exceeded.", "QuotaExceededError");
    Object.defineProperty(this.transaction, "error", { value: error });
    request.addEventListener("success", () => this.transaction.abort());
    return request;
  };
}

/** As before Safari 26.5, the database is gone until the page is loaded again. */
export function loseDatabase() {
  IDBDatabase.prototype.transaction = () => {
    throw new DOMException("The database connection is closing.", "InvalidStateError");
  };
  indexedDB.open = () => {
    const error = new DOMException("Connection to Indexed Database server lost.", "UnknownError");
    /** @type {any} */
    const request = { error };
    setTimeout(() => request.onerror());
    return request;
  };
}

/** As behind the transaction of a frozen tab, none starts while `isHeld` is in session storage. */
export function holdDatabase() {
  const { transaction } = IDBDatabase.prototype;
  const store = { get: () => ({}) };
  IDBDatabase.prototype.transaction = function (/** @type {any[]} */ ...details) {
    if (sessionStorage.isHeld) return { objectStore: () => store, abort() {} };
    return Reflect.apply(transaction, this, details);
  };
}

/** As on iOS 17.0, each WebGL context is lost once it is drawn on. */
export function loseEveryContext() {
  WebGLRenderingContext.prototype.clear = function () {
    setTimeout(() => this.getExtension("WEBGL_lose_context")?.loseContext());
  };
}

/** As on iOS, sound stays locked until it is started inside a touch that has not moved. */
export function allowSoundOnlyAfterTap() {
  let hasMoved = false;
  addEventListener("touchstart", () => (hasMoved = false), true);
  addEventListener("touchmove", () => (hasMoved = true), true);
  window.AudioContext = class extends AudioContext {
    get state() {
      return "isSoundAllowed" in window ? super.state : "suspended";
    }

    resume() {
      const isTap = window.event?.type === "touchend" && !hasMoved;
      if (isTap) Reflect.set(window, "isSoundAllowed", true);
      return "isSoundAllowed" in window ? super.resume() : new Promise(() => {});
    }
  };
}
