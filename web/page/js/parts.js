// An instance of the game, on the page or in a worker. Its code comes in parts, which
// web/tools/split has cut. It starts with the first, and asks for any other when it calls into it.

/** A part could not be fetched. */
export class Unfetched extends Error {
  /** @param {number} status The server's answer, or 0 if there was none. */
  constructor(status) {
    super(`a part of the game was not fetched: status ${status}`);
    this.status = status;
  }
}

/**
 * The game is in the middle of a call and cannot be suspended, so this holds up the thread.
 * @param {string} address
 */
export function compileNow(address) {
  const request = new XMLHttpRequest();
  request.open("GET", address, false);
  // A page may wait only for text. In this encoding each character ends with its byte.
  request.overrideMimeType("text/plain; charset=x-user-defined");
  try {
    request.send();
  } catch {
    throw new Unfetched(0);
  }
  if (request.status !== 200) throw new Unfetched(request.status);
  const text = request.responseText;
  return new WebAssembly.Module(new Uint8Array(text.length).map((_, at) => text.charCodeAt(at)));
}

/**
 * @param {WebAssembly.Module} first
 * @param {WebAssembly.Imports} imports
 * @param {(part: number) => WebAssembly.Module} moduleOf
 */
export async function instantiate(first, imports, moduleOf) {
  const load = (/** @type {number} */ part) =>
    void new WebAssembly.Instance(moduleOf(part), { first: exports });
  /** @type {WebAssembly.Instance} */
  const { exports } = await WebAssembly.instantiate(first, { ...imports, parts: { load } });
  return /** @type {GameExports & WebAssembly.Exports} */ (exports);
}
