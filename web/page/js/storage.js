// The game's files. The game cannot wait for the database, so it works on a copy in memory, and the
// changes of each frame are committed together just after it.

import { describe } from "./cause.js";
import { commit, isLoss, loadAll, Outdated } from "./database.js";
import { notify } from "./frames.js";
import { filesToAdopt, findOldFiles, removeOldFiles } from "./migration.js";
import { findParked, park, unpark } from "./parking.js";
import { isOutdated, noteOutdated, renewMark } from "./tabs.js";
import { say } from "./words.js";

/** @type {Map<string, Bytes>} */
let files = new Map();
/** @type {Map<string, string>} What is still to be removed from local storage. */
let oldFiles = new Map();
/** @type {Error | undefined} Why the database was not read. It must then not be written. */
let loadFailure;
/** @type {Set<string>} The names that wait for the next commit. */
const changed = new Set();
/** @type {Set<string>} The names whose last commit failed. */
const refused = new Set();
let isFailing = false;
/** Whether the last commit found the database out of reach. */
let isLost = false;
let saving = Promise.resolve();

/** @param {unknown} cause */
function explain(cause) {
  const name = cause instanceof DOMException ? cause.name : "";
  if (name === "QuotaExceededError") return say("web-cause-full");
  if (name === "UnknownError") return say("web-cause-no-answer");
  return name === "SecurityError" ? say("web-cause-blocked") : describe(cause);
}

/** @param {string[]} names */
function changesTo(names) {
  return new Map(names.map((name) => [name, files.get(name)]));
}

/** @param {string[]} names */
async function commitFiles(names) {
  for (const name of names) refused.add(name);
  await commit(changesTo(names));
  for (const name of names) refused.delete(name);
  unpark(names);
}

async function commitChanged() {
  const names = [...changed];
  changed.clear();
  try {
    await commitFiles(names);
    isFailing = isLost = false;
  } catch (cause) {
    if (cause instanceof Outdated) noteOutdated();
    isLost = isLoss(cause);
    // A tab that has been overtaken while it waited must not park its old progress.
    const isParked = isLost && !isOutdated() && park(changesTo(names));
    // One notice is enough until a change has been kept again.
    if (!isParked && !isFailing) notify("web-not-saved", { cause: explain(cause) });
    isFailing = !isParked;
    return;
  }
  // These go apart, so that a photo with no room does not keep every later move from being saved.
  if (refused.size > 0) await commitFiles([...refused]).catch(() => {});
  if (refused.size === 0) finishMigration();
}

function finishMigration() {
  removeOldFiles(oldFiles);
  oldFiles = new Map();
}

/** @param {import("./database.js").Changes} changes */
function changeCopy(changes) {
  for (const [name, bytes] of changes) {
    if (bytes) files.set(name, bytes);
    else files.delete(name);
  }
}

/** @param {import("./database.js").Changes} changes */
function change(changes) {
  if (loadFailure) throw loadFailure;
  if (isOutdated()) throw new Outdated();
  renewMark();
  // The tab may be closed while the commit waits in vain.
  if (isLost) park(changes);
  if (changed.size === 0) saving = saving.then(commitChanged).catch(console.error);
  changeCopy(changes);
  for (const name of changes.keys()) changed.add(name);
}

/**
 * Reads every file, and moves in those that are parked or that version 0.1 left. The game can start
 * whatever happens.
 */
export async function openStorage() {
  oldFiles = findOldFiles();
  try {
    files = await loadAll();
  } catch (cause) {
    loadFailure = new Error(explain(cause), { cause });
  }
  const parked = findParked();
  if (oldFiles.size === 0 && parked.size === 0) return;
  changeCopy(parked);
  const found = new Map([...parked, ...filesToAdopt(oldFiles, files)]);
  if (loadFailure || isOutdated()) changeCopy(found);
  else change(found);
  await saving;
}

/** Resolves once every change so far is on the disk, or has failed. */
export function whenSaved() {
  return saving;
}

/** @param {{name: string}} request */
export function readFile({ name }) {
  const bytes = files.get(name);
  if (!bytes) throw loadFailure ?? new DOMException(`there is no ${name}`, "NotFoundError");
  return bytes;
}

/**
 * @param {{name: string}} request
 * @param {Bytes} bytes
 */
export function writeFile({ name }, bytes) {
  change(new Map([[name, bytes]]));
}

/** @param {{from: string, to: string}} request */
export function renameFile({ from, to }) {
  change(new Map().set(from, undefined).set(to, readFile({ name: from })));
}

/** @param {{name: string}} request */
export function removeFile({ name }) {
  change(new Map([[name, undefined]]));
}

export function fileNames() {
  return [...files.keys()];
}
