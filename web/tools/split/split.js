// Cuts the linked game into modules that share one memory and one table, so that every address
// stays as it was. The other half is web/page/js/parts.js.
//
// A call from one part to another goes through the table. Until a part is loaded, each of its slots
// holds a stub, which has the page load the part and then calls the slot again.

import { KIND, list, moduleOf, Reader, signed, sized, text, unsigned } from "./binary.js";
import { readLinked, RELOCATION } from "./linked.js";
import { FIRST, plan } from "./plan.js";

/**
 * @typedef {import("./binary.js").Pieces} Pieces
 * @typedef {import("./linked.js").Item} Item
 * @typedef {import("./linked.js").Func} Func
 * @typedef {import("./linked.js").Linked & ReturnType<typeof plan>} Planned
 * @typedef {Planned & {slots: Map<Func, number>}} Game
 */

const OP = { end: 0x0b, call: 0x10, callIndirect: 0x11, localGet: 0x20, const: 0x41 };
const TYPE = { i32: 0x7f, funcref: 0x70, function: 0x60 };
/** The linker pads each number that it has filled in to this many bytes. */
const PADDED = 5;

/** @type {(place: number) => Pieces} The start of a segment of the table or of memory. */
const placed = (place) => [0, OP.const, signed(place), OP.end];

/** @type {(game: Game, callee: Func) => Pieces} */
function callSlot({ slots }, callee) {
  return [OP.const, signed(Number(slots.get(callee))), OP.callIndirect, unsigned(callee.type), 0];
}

/**
 * The linker's table, and after it each function that another part calls.
 * @param {Planned} game
 */
function assignSlots({ table, functions, partOf }) {
  const called = functions.flatMap((caller) =>
    caller.relocations.flatMap(({ type, target }) =>
      type === RELOCATION.call && target && partOf(target) !== partOf(caller) ? [target] : [],
    ),
  );
  const inOrder = /** @type {Func[]} */ ([...new Set([...table, ...called])]);
  return new Map(inOrder.map((func, index) => [func, index + 1]));
}

/**
 * @param {Game} game
 * @param {Func} func
 * @param {Map<Item, number>} indices The functions of its module.
 */
function writeBody(game, { name, bytes, relocations }, indices) {
  /** @type {Pieces[]} */
  const pieces = [];
  let done = 0;
  for (const { type, at, target } of relocations) {
    if (type === RELOCATION.call) {
      if (bytes[at - 1] !== OP.call) throw new Error(`${name} has an unknown kind of call`);
      const callee = /** @type {Func} */ (target);
      const index = indices.get(callee);
      const call = index === undefined ? callSlot(game, callee) : [OP.call, unsigned(index)];
      pieces.push(bytes.subarray(done, at - 1), call);
    } else {
      const value = new Reader(bytes, at).unsigned() | 0;
      const isSigned = type === RELOCATION.slot || type === RELOCATION.address;
      pieces.push(bytes.subarray(done, at), isSigned ? signed(value) : unsigned(value >>> 0));
    }
    done = at + PADDED;
  }
  return sized([pieces, bytes.subarray(done)]);
}

/**
 * A part's functions. Those with like names are alike, and compress better side by side.
 * @type {(game: Game, part: number) => Func[]}
 */
function functionsOf({ functions, partOf }, part) {
  const own = functions.filter((func) => partOf(func) === part);
  return own.sort((a, b) => Number(a.name > b.name) - Number(a.name < b.name));
}

/** @param {Game} game */
function writeFirst(game) {
  const { signatures, imports, slots, partOf } = game;
  const own = functionsOf(game, FIRST);
  const stubbed = [...slots.keys()].filter((func) => partOf(func) !== FIRST);
  const load = { ...imports[0], from: "parts", name: "load", type: signatures.length };
  /** @type {Item[]} A stub has the index of the function that it stands for. */
  const all = [...imports, load, ...own, ...stubbed];
  const indices = new Map(all.map((func, index) => [func, index]));
  const indexOf = (/** @type {Item} */ func) => unsigned(Number(indices.get(func)));
  const direct = new Map([...indices].filter(([func]) => partOf(func) === FIRST));

  /** @param {Func} func */
  const writeStub = (func) => {
    const { parameters } = signatures[func.type];
    const pass = [...parameters.keys()].map((index) => [OP.localGet, unsigned(index)]);
    const loadPart = [OP.const, signed(partOf(func)), OP.call, indexOf(load)];
    return sized([list([]), loadPart, pass, callSlot(game, func), OP.end]);
  };
  /** @param {import("./linked.js").Segment} segment */
  const writeData = ({ address, start, bytes, pieces }) => {
    const kept = Uint8Array.from(bytes);
    for (const piece of pieces.filter((each) => partOf(each) !== FIRST)) {
      kept.fill(0, piece.start - start, piece.start - start + piece.bytes.length);
    }
    return [placed(address), sized(kept)];
  };
  const bytes = moduleOf({
    type: writeTypes([...signatures, { parameters: [TYPE.i32], results: [] }]),
    import: list(
      [...imports, load].map(({ from, name, type }) => [
        [text(from), text(name)],
        [KIND.function, unsigned(type)],
      ]),
    ),
    function: list([...own, ...stubbed].map(({ type }) => unsigned(type))),
    table: list([[TYPE.funcref, 0, unsigned(slots.size + 1)]]),
    memory: game.memory,
    global: game.globals,
    export: list([
      ...game.exports.map(({ name, kind, index, target }) => [
        [text(name), kind],
        target ? indexOf(target) : unsigned(index),
      ]),
      [text("table"), KIND.table, 0],
      [text("stack"), KIND.global, 0],
    ]),
    element: list([[placed(1), list([...slots.keys()].map(indexOf))]]),
    code: list([...own.map((func) => writeBody(game, func, direct)), ...stubbed.map(writeStub)]),
    data: list([...game.constants, ...game.variables].map(writeData)),
  });
  return { bytes, names: all.map(({ name }) => name) };
}

/** @param {{parameters: Pieces, results: Pieces}[]} signatures */
function writeTypes(signatures) {
  return list(
    signatures.map(({ parameters, results }) => [TYPE.function, sized(parameters), sized(results)]),
  );
}

/**
 * Segments for things at given places, with one for each unbroken run.
 * @param {{place: number, length: number, contents: Pieces}[]} things In order.
 */
function writeRuns(things) {
  /** @type {typeof things} */
  const runs = [];
  for (const { place, length, contents } of things) {
    const last = runs.at(-1);
    if (!last || last.place + last.length !== place) runs.push({ place, length, contents });
    else Object.assign(last, { length: last.length + length, contents: [last.contents, contents] });
  }
  return list(runs.map((run) => [placed(run.place), unsigned(run.length), run.contents]));
}

/**
 * @param {Game} game
 * @param {number} part
 */
function writeLater(game, part) {
  const own = functionsOf(game, part);
  const indices = new Map(own.map((func, index) => [func, index]));
  const slots = [...game.slots].flatMap(([func, place]) => {
    const index = indices.get(func);
    return index === undefined ? [] : { place, length: 1, contents: unsigned(index) };
  });
  const data = game.constants.flatMap(({ address, start, pieces }) =>
    pieces
      .filter((piece) => game.partOf(piece) === part)
      .map(({ start: from, bytes }) => ({
        place: address + from - start,
        length: bytes.length,
        contents: bytes,
      })),
  );
  return moduleOf({
    type: writeTypes(game.signatures),
    import: list([
      [text("first"), text("memory"), KIND.memory, 0, 0],
      [text("first"), text("table"), KIND.table, TYPE.funcref, 0, 0],
      [text("first"), text("stack"), KIND.global, TYPE.i32, 1],
    ]),
    function: list(own.map(({ type }) => unsigned(type))),
    element: writeRuns(slots),
    code: list(own.map((func) => writeBody(game, func, indices))),
    data: writeRuns(data),
  });
}

/**
 * @param {Uint8Array} wasm
 * @returns The parts in order, and the name of each function and stub of the first.
 */
export function split(wasm) {
  const linked = readLinked(wasm);
  const planned = { ...linked, ...plan(linked) };
  const game = { ...planned, slots: assignSlots(planned) };
  const { bytes, names } = writeFirst(game);
  const later = Array.from({ length: game.count - 1 }, (_, index) => writeLater(game, index + 1));
  return { parts: [bytes, ...later], names };
}
