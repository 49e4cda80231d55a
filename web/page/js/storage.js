// The game's files, in local storage.
//
// Every change renews a revision mark. A tab that finds a mark other than the one it knows holds
// old progress: it may change nothing, and it reloads when the player comes back to it. A lock
// would do worse, since a forgotten tab would then stop the one in front from saving.

import { pack, unpack } from "./packing.js";

const FILE_PREFIX = "halfstep/";
const REVISION = "halfstep.revision";

/** @type {string | null | undefined} The mark that this tab knows, from its first access on. */
let revision;

function open() {
  try {
    if (revision === undefined) revision = localStorage.getItem(REVISION);
    return localStorage;
  } catch (cause) {
    throw new Error("the browser blocks this site's storage", { cause });
  }
}

function isOutdated() {
  return revision !== undefined && revision !== localStorage.getItem(REVISION);
}

/** @param {(storage: Storage) => void} apply */
function change(apply) {
  const storage = open();
  if (isOutdated()) throw new Error("the game has moved on in another tab");
  try {
    // The mark's length never varies, so a full storage has room to renew it.
    const mark = Math.random().toFixed(15);
    storage.setItem(REVISION, mark);
    revision = mark;
    apply(storage);
  } catch (cause) {
    const isFull = cause instanceof DOMException && cause.name === "QuotaExceededError";
    throw isFull ? new Error("the browser's storage for this site is full", { cause }) : cause;
  }
}

/** @param {string} name */
function packedFile(name) {
  const packed = open().getItem(FILE_PREFIX + name);
  if (packed === null) throw new DOMException(`there is no ${name}`, "NotFoundError");
  return packed;
}

/** @param {{name: string}} request */
export function readFile({ name }) {
  return unpack(packedFile(name));
}

/**
 * @param {{name: string}} request
 * @param {Bytes} bytes
 */
export function writeFile({ name }, bytes) {
  change((storage) => storage.setItem(FILE_PREFIX + name, pack(bytes)));
}

/** @param {{from: string, to: string}} request */
export function renameFile({ from, to }) {
  const packed = packedFile(from);
  change((storage) => {
    // Removing comes first, because there may be no room for two copies.
    storage.removeItem(FILE_PREFIX + from);
    try {
      storage.setItem(FILE_PREFIX + to, packed);
    } catch (cause) {
      storage.setItem(FILE_PREFIX + from, packed);
      throw cause;
    }
  });
}

/** @param {{name: string}} request */
export function removeFile({ name }) {
  change((storage) => storage.removeItem(FILE_PREFIX + name));
}

export function fileNames() {
  const keys = Object.keys(open()).filter((key) => key.startsWith(FILE_PREFIX));
  return keys.map((key) => key.slice(FILE_PREFIX.length));
}

export function watchOtherTabs() {
  /** @param {Event} event */
  const catchUp = (event) => {
    if (document.hidden || !isOutdated()) return;
    // The game must not start a move that it could not save.
    event.stopPropagation();
    location.reload();
  };
  for (const type of ["visibilitychange", "pointerdown", "keydown"]) {
    addEventListener(type, catchUp, { capture: true });
  }
  addEventListener("focus", catchUp);
}
