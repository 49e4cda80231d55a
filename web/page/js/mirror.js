// The screen as real elements, for screen readers and Tab. They lie unseen over the canvas.

import { isTile, makeControl, makeGroup, updateControl } from "./controls.js";
import { element } from "./elements.js";
import { post } from "./frames.js";
import { finishGesture } from "./gesture.js";

/** A reader may still be saying the earlier ones. */
const ANNOUNCEMENTS_KEPT = 4;
/** A reader that is still taking in a new screen drops what is announced. */
const SETTLING_MS = 300;
/** Orca falls silent if what it was on goes before it has spoken of the new focus. */
const LINGERING_MS = 1000;

const mirror = element("mirror", HTMLElement);
const announcements = element("announcements", HTMLElement);

/** @type {Tree} */
let tree = { visit: -1, intro: "", anchor: null, summons: 0, nodes: [] };
/** @type {Map<string, HTMLElement>} Controls and their groups, each kept so that a reader stays. */
let elements = new Map();
/** @type {Map<number, HTMLElement>} By their nodes' ids, in reading order. */
let controls = new Map();
/** @type {TreeNode | undefined} The tile whose actions are listed as buttons after the board. */
let opened;
/** Whether a control was worked since the last touch. Not every reader moves the focus. */
let isInUse = false;
/** @type {string[]} */
const unsaid = [];
let sayingTimer = 0;

/**
 * @param {TreeNode} node
 * @param {Act} act
 */
function work(node, act) {
  if (act !== "focus") isInUse = true;
  if (node.role === "tile" && act === "press") return open(node);
  if (node.id < 0) return act === "press" && choose(-1 - node.id);
  post({ act: [node.id, act] });
  if (act !== "focus") finishGesture();
}

/**
 * A phone's reader has no keys, and a page cannot give it actions.
 * @param {TreeNode} tile
 */
function open(tile) {
  opened = tile;
  arrange();
  controls.get(-1)?.focus();
}

/** @param {number} action */
function choose(action) {
  const tile = opened;
  if (!tile) return;
  controls.get(tile.id)?.focus();
  opened = undefined;
  arrange();
  work(tile, { action });
}

/** The tree's nodes, and after the last tile the actions that are listed, with negative ids. */
function allNodes() {
  const tile = opened;
  const end = tree.nodes.map(({ role }) => role).lastIndexOf("tile") + 1;
  if (!tile || end === 0) return tree.nodes;
  /** @type {TreeNode[]} */
  const buttons = tile.actions.map((name, index) => {
    return { ...tile, id: -1 - index, role: "button", name, detail: "" };
  });
  return [...tree.nodes.slice(0, end), ...buttons, ...tree.nodes.slice(end)];
}

function arrange() {
  const before = elements;
  [elements, controls] = [new Map(), new Map()];
  /** @type {Map<HTMLElement, HTMLElement[]>} */
  const families = new Map([[mirror, []]]);
  /** @type {(parent: HTMLElement, name: string, make: () => HTMLElement) => HTMLElement} */
  const child = (parent, name, make) => {
    const key = `${tree.visit} ${name}`;
    const known = elements.get(key);
    if (known) return known;
    const kept = before.get(key) ?? make();
    elements.set(key, kept);
    families.set(parent, [...(families.get(parent) ?? []), kept]);
    return kept;
  };

  let heading = "";
  let parent = mirror;
  allNodes().forEach((node, index, nodes) => {
    const { role, group, id } = node;
    if (role === "heading") heading = node.name;
    if (role === "tile") {
      const grid = child(mirror, "grid", () => makeGroup("grid", heading));
      parent = child(grid, `row ${group}`, () => makeGroup("row"));
    } else if (role !== "choice") {
      parent = mirror;
    } else if (nodes[index - 1]?.role !== role || nodes[index - 1].group !== group) {
      parent = child(mirror, `choices ${id}`, () => makeGroup("radiogroup", heading));
    }
    const form = role === "text" && id === tree.anchor ? "news" : role;
    const control = child(parent, `${id} ${role}`, () =>
      makeControl(form, (act) => work(node, act)),
    );
    updateControl(control, node);
    controls.set(id, control);
  });

  /** @type {Set<Element>} */
  const kept = new Set(elements.values());
  const gone = [...before.values()].filter((each) => !kept.has(each));
  const wasOnOne = gone.some((each) => each === document.activeElement);
  for (const old of gone) {
    if (old.tabIndex === 0) old.tabIndex = -1;
    old.onclick = old.onfocus = old.oninput = null;
    if (wasOnOne) setTimeout(() => old.remove(), LINGERING_MS);
    else old.remove();
  }
  for (const [group, children] of families) {
    children.forEach((each, index) => {
      const there = [...group.children].filter((it) => kept.has(it))[index] ?? null;
      if (there !== each) group.insertBefore(each, there);
    });
  }
}

/** @param {{tree: Tree}} request */
export function describeScreen({ tree: next }) {
  const last = tree;
  const place = [...controls.values()].findIndex((each) => each === document.activeElement);
  const focused = [...controls.values()][place];
  const isNew = next.visit !== last.visit;
  const isSummoned = next.summons !== last.summons;
  tree = next;
  if (isNew || next.anchor !== last.anchor) opened = undefined;
  arrange();

  const ordered = [...controls.values()];
  const anchor = controls.get(next.anchor ?? NaN);
  if (isNew) {
    const heading = next.nodes.find(({ role }) => role === "heading")?.name ?? "";
    unsaid.unshift([heading, next.intro].filter(Boolean).join(". "));
    sayAfter(SETTLING_MS);
    if (focused || isInUse) (anchor ?? ordered[0])?.focus();
  } else if (isSummoned && (focused || isInUse || isTile(anchor))) {
    // Only a key summons the focus to a tile.
    anchor?.focus();
  } else if (focused) {
    (ordered.includes(focused) ? focused : (anchor ?? ordered[place] ?? ordered.at(-1)))?.focus();
  } else if (isSummoned) {
    announce({ text: anchor?.textContent ?? "" });
  }
}

/** A finger or the game's own focus has taken over, so Enter and Space are the game's again. */
export function leaveMirror() {
  isInUse = false;
  for (const control of controls.values()) if (control === document.activeElement) control.blur();
}

/**
 * A finger that explores with VoiceOver finds only what takes touches, so the controls do, and
 * hand them on. A reader's own press comes as a mouse's, and a real mouse moves first.
 * @param {(event: PointerEvent) => void} press Takes a touch that begins, and captures it.
 */
export function passTouches(press) {
  mirror.onpointerdown = (event) => event.pointerType === "mouse" || press(event);
  mirror.onpointermove = (event) => {
    if (event.pointerType === "mouse") mirror.classList.add("under-mouse");
  };
  mirror.addEventListener("touchstart", (event) => event.preventDefault(), { passive: false });
  mirror.addEventListener("touchend", finishGesture);
}

/** @param {{text: string}} request */
export function announce({ text }) {
  unsaid.push(text);
  if (!sayingTimer) sayAfter(0);
}

/** @param {number} milliseconds */
function sayAfter(milliseconds) {
  clearTimeout(sayingTimer);
  sayingTimer = setTimeout(() => {
    sayingTimer = 0;
    // Orca would say separate ones in any order.
    const textContent = unsaid.splice(0).join(" ");
    announcements.append(Object.assign(document.createElement("p"), { textContent }));
    if (announcements.childElementCount > ANNOUNCEMENTS_KEPT) announcements.firstChild?.remove();
  }, milliseconds);
}
