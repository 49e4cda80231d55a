// Changes that wait in local storage for a database that the page has lost.
//
// Before Safari 26.5 a lost connection cannot be made again until the page is loaded anew. Play goes
// on, and the next launch commits what it finds here.

const PREFIX = "halfstep.parked/";
/** It is not base64, so no file reads the same. */
const REMOVED = "-";

/** @typedef {import("./database.js").Changes} Changes */

/** @param {Bytes} bytes */
function toText(bytes) {
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
}

/** @param {string} text */
function toBytes(text) {
  return Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0));
}

/**
 * Whether there was room for all of them. If not, no file is removed: it may be the only copy.
 * @param {Changes} changes
 */
export function park(changes) {
  /** @type {(name: string, text: string) => boolean} */
  const keep = (name, text) => {
    try {
      localStorage.setItem(PREFIX + name, text);
      return true;
    } catch {
      return false;
    }
  };
  const refused = [...changes].filter(([name, bytes]) => bytes && !keep(name, toText(bytes)));
  return (
    refused.length === 0 && [...changes].every(([name, bytes]) => bytes || keep(name, REMOVED))
  );
}

/** @returns {Changes} */
export function findParked() {
  try {
    const entries = Object.entries(localStorage).filter(([key]) => key.startsWith(PREFIX));
    return new Map(
      entries.map(([key, text]) => [
        key.slice(PREFIX.length),
        text === REMOVED ? undefined : toBytes(text),
      ]),
    );
  } catch {
    return new Map();
  }
}

/** @param {string[]} names The files that the database now has. */
export function unpark(names) {
  try {
    for (const name of names) localStorage.removeItem(PREFIX + name);
  } catch {
    // Where local storage is blocked, nothing was parked.
  }
}
