// The game's code on the page: its first part at once, and the others when there is time.

import { download, follow, refusal } from "./download.js";
import { addresses, firstPart } from "./head-start.js";
import { compileNow, instantiate, Unfetched } from "./parts.js";

/** @type {Program} */
export const program = { addresses, modules: [] };
const downloads = addresses.map(() => new AbortController());

/** @param {number} part The player has got to it before it has arrived. */
function hurry(part) {
  // The browser could make a second request wait for the first, which a waiting page cannot read.
  downloads[part].abort();
  try {
    return compileNow(addresses[part]);
  } catch (cause) {
    throw cause instanceof Unfetched ? refusal(cause.status) : cause;
  }
}

/**
 * @param {WebAssembly.Imports} imports
 * @param {(bytes: number) => void} onProgress
 */
export async function loadFirstPart(imports, onProgress) {
  const { modules } = program;
  modules[0] = await WebAssembly.compileStreaming(follow(await firstPart, onProgress));
  return instantiate(modules[0], imports, (part) => (modules[part] ??= hurry(part)));
}

/** @param {number} part */
async function fetchPart(part) {
  const { signal } = downloads[part];
  try {
    const bytes = await (await download(addresses[part], signal)).arrayBuffer();
    const module = await WebAssembly.compile(bytes);
    program.modules[part] ??= module;
  } catch (cause) {
    if (!program.modules[part]) throw cause;
  }
}

export async function fetchLaterParts() {
  const missing = [...addresses.keys()].filter((part) => part > 0 && !program.modules[part]);
  await Promise.all(missing.map(fetchPart));
}

/**
 * Puts the parts that have been fetched in their places, so that no frame has to.
 * @param {WebAssembly.Exports} first
 */
export async function loadLaterParts(first) {
  for (const module of program.modules.slice(1)) await WebAssembly.instantiate(module, { first });
}
