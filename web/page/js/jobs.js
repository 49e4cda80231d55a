// The jobs that the game sends away. Each gets a worker to itself, or runs on the page if no worker
// can be started.

import { refusal } from "./download.js";
import { runErrand } from "./errand.js";
import { stopGame } from "./frames.js";
import { program } from "./program.js";

const MOST_WORKERS = 4;
/** A worker's memory never shrinks, so one that has grown past this is let go. */
const MOST_IDLE_BYTES = 96 << 20;

/**
 * @typedef {{errand: Errand, done: number, output?: Bytes, isDropped?: boolean}} Job
 * @typedef {{worker: Worker, state: "starting" | "idle" | "busy", job?: Job}} Hand
 */

/** @type {GameExports} The page's own instance. */
let pageGame;
/** @type {Map<number, Job>} */
const jobs = new Map();
/** @type {Job[]} */
let waiting = [];
/** @type {Hand[]} */
let hands = [];
let canHire = true;
let lastId = 0;
/** @type {((id: number) => void) | undefined} */
let onDrop;

/** @returns {Promise<unknown>} Resolves once the worker has started, or failed to. */
function hire() {
  const worker = new Worker(new URL("job-worker.js", import.meta.url), { type: "module" });
  /** @type {Hand} */
  const hand = { worker, state: "starting" };
  worker.onmessage = ({ data }) =>
    "unfetched" in data ? giveUp(hand, refusal(data.unfetched)) : hear(hand, data);
  worker.onerror = (event) => {
    event.preventDefault();
    if (hand.state === "starting") canHire = false;
    giveUp(hand, event.message);
  };
  worker.postMessage(program);
  hands.push(hand);
  return new Promise((resolve) => {
    for (const type of ["message", "error"]) worker.addEventListener(type, resolve, { once: true });
  });
}

async function tryToHire() {
  try {
    await hire();
  } catch {
    canHire = false;
    assign();
  }
}

/**
 * @param {Hand} hand
 * @param {unknown} cause
 */
function giveUp(hand, cause) {
  if (hand.state !== "starting" && !hand.job?.isDropped) stopGame(cause);
  dismiss(hand);
  assign();
}

/** @param {Hand} hand */
function dismiss(hand) {
  hand.worker.onmessage = null;
  hand.worker.terminate();
  hands = hands.filter((other) => other !== hand);
}

/**
 * @param {Hand} hand
 * @param {JobNews & {memory?: number}} news A worker gives its memory when it is free.
 */
function hear(hand, { memory, ...news }) {
  if (memory) Object.assign(hand, { state: "idle", job: undefined });
  else if (hand.job) Object.assign(hand.job, news);
  // Work that reports its progress is long. Other work ends sooner than a new worker would start.
  const isWasted = hand.job?.isDropped && !news.output;
  if (canHire && (isWasted || (memory ?? 0) > MOST_IDLE_BYTES)) dismiss(hand);
  assign();
}

function assign() {
  for (const hand of hands) {
    const job = hand.state === "idle" && waiting.shift();
    if (!job) continue;
    Object.assign(hand, { state: "busy", job });
    hand.worker.postMessage(job.errand, [job.errand.input.buffer]);
  }
  const starting = hands.filter(({ state }) => state === "starting").length;
  if (canHire && waiting.length > starting && hands.length < MOST_WORKERS) tryToHire();
  if (!canHire && hands.length === 0) for (const job of waiting.splice(0)) runOnPage(job);
}

/** @param {Job} job It waits for a frame, which can say that the game is busy. */
function runOnPage(job) {
  const run = () => {
    try {
      if (!job.isDropped) runErrand(pageGame, job.errand, (news) => Object.assign(job, news));
    } catch (cause) {
      stopGame(cause);
    }
  };
  requestAnimationFrame(() => setTimeout(run));
}

/**
 * Resolves once a first worker has started, or failed to.
 * @param {GameExports} game
 */
export function openJobs(game) {
  pageGame = game;
  // From then on a new worker would get the next version's script.
  navigator.serviceWorker?.addEventListener("controllerchange", () => (canHire = false));
  return tryToHire();
}

/** Gives the workers the parts of the game that have arrived since they started. */
export function shareParts() {
  for (const { worker } of hands) worker.postMessage(program);
}

/** Resolves once a frame has ended with the game waiting for no job. */
export async function lull() {
  while (jobs.size > 0) await new Promise((resolve) => (onDrop = resolve));
}

/** @typedef {{id: number}} JobRequest */

export const jobServices = {
  /** @type {(request: {runner: number, work: number}, input: Bytes) => number} */
  startJob({ runner, work }, input) {
    const job = { errand: { runner, work, input }, done: 0 };
    jobs.set(++lastId, job);
    waiting.push(job);
    assign();
    return lastId;
  },

  jobProgress: (/** @type {JobRequest} */ { id }) => jobs.get(id)?.done,
  isJobFinished: (/** @type {JobRequest} */ { id }) => Boolean(jobs.get(id)?.output),
  jobOutput: (/** @type {JobRequest} */ { id }) => jobs.get(id)?.output,

  /** @param {JobRequest} request */
  dropJob({ id }) {
    const job = jobs.get(id);
    if (job) job.isDropped = true;
    waiting = waiting.filter((other) => other !== job);
    jobs.delete(id);
    onDrop?.(id);
  },
};
