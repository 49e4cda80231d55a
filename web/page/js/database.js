// The game's files in IndexedDB. Each commit replaces a revision, and only a tab that knows the
// last one may make the next.

import { say } from "./words.js";

const FILES = "files";
const STATE = "state";
const REVISION = "revision";
/** Before Safari 27, a transaction of a tab in the background can hold up every other for ever. */
const LONGEST_WAIT_MS = 5000;

/** @typedef {Map<string, Bytes | undefined>} Changes A file with no bytes is removed. */

/** Another tab has committed since this one loaded. */
export class Outdated extends Error {
  message = say("web-cause-other-tab");
}

/** The database did not open, or did not start a transaction, in time. */
class Unanswered extends Error {
  message = say("web-cause-no-answer");
}

/**
 * Whether a failure means that the database is out of reach, and not that it refused.
 * @param {unknown} cause
 */
export function isLoss(cause) {
  const name = cause instanceof DOMException ? cause.name : "";
  return cause instanceof Unanswered || ["UnknownError", "InvalidStateError"].includes(name);
}

/** @type {IDBDatabase | undefined} */
let connection;
/** @type {string | undefined} */
let revision;

/** @returns {Promise<IDBDatabase>} */
function connect() {
  return new Promise((resolve, reject) => {
    const request = indexedDB.open("halfstep", 1);
    request.onupgradeneeded = () => {
      for (const store of [FILES, STATE]) request.result.createObjectStore(store);
    };
    request.onerror = () => reject(request.error);
    request.onsuccess = () => {
      // An open connection would hold up a later version's upgrade.
      request.result.onversionchange = () => request.result.close();
      resolve(request.result);
    };
  });
}

/**
 * @template T
 * @param {Promise<T>} promise
 * @returns {Promise<T>}
 */
function inTime(promise) {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Unanswered()), LONGEST_WAIT_MS);
    promise.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

/**
 * Runs a transaction to its end. Only its start has a time limit, since a backup's photos may take
 * long. Safari drops the connection of a tab in the background, so a failure gets one more try on a
 * new one.
 * @template T
 * @param {IDBTransactionMode} mode
 * @param {(files: IDBObjectStore, state: IDBObjectStore, found: string | undefined) => T} work It is
 *   given the revision that the database holds.
 */
async function transact(mode, work) {
  const attempt = async () => {
    connection ??= await inTime(connect());
    const transaction = connection.transaction([FILES, STATE], mode, { durability: "strict" });
    const ended = new Promise((resolve, reject) => {
      transaction.oncomplete = resolve;
      transaction.onabort = () =>
        reject(transaction.error ?? new Error(say("web-cause-interrupted")));
    });
    const [files, state] = [FILES, STATE].map((name) => transaction.objectStore(name));
    const working = inTime(answer(state.get(REVISION))).then((found) => work(files, state, found));
    // Work that throws halfway must leave nothing behind.
    working.catch(() => transaction.abort()).catch(() => {});
    return (await Promise.all([working, ended]))[0];
  };
  return attempt().catch((cause) => {
    if (cause instanceof Outdated) throw cause;
    connection?.close();
    connection = undefined;
    return attempt();
  });
}

/**
 * @template T
 * @param {IDBRequest<T>} request
 * @returns {Promise<T>}
 */
function answer(request) {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/** @returns {Promise<Map<string, Bytes>>} */
export async function loadAll() {
  const [names, contents, found] = await transact("readonly", (files, _state, held) =>
    Promise.all([answer(files.getAllKeys()), answer(files.getAll()), held]),
  );
  revision = found;
  return new Map(names.map((name, index) => [String(name), contents[index]]));
}

/**
 * Makes all of the changes or none, and resolves once they are on the disk.
 * @param {Changes} changes
 */
export async function commit(changes) {
  const next = crypto.getRandomValues(new Uint32Array(2)).join("-");
  await transact("readwrite", (files, state, found) => {
    // A first try may have landed just before its connection was lost.
    if (![revision, next].includes(found)) throw new Outdated();
    state.put(next, REVISION);
    for (const [name, bytes] of changes) {
      if (bytes) files.put(bytes, name);
      else files.delete(name);
    }
  });
  revision = next;
}
