// Reads a module that was linked with --emit-relocs. Its relocations mark each place where a
// function or a piece of data names another, so no instruction has to be decoded.

import { KIND, Reader, SECTION } from "./binary.js";

export const RELOCATION = { call: 0, slot: 1, address: 4 };
const WITH_ADDEND = [3, 4, 5];
const KNOWN_RELOCATIONS = [0, 1, 2, 3, 4, 5, 6, 7, 20];
/** Its index is a type's, and not a symbol's. */
const TYPE_RELOCATION = 6;
const SYMBOL = { function: 0, data: 1, section: 3 };
const FLAG = { undefined: 0x10, named: 0x40 };
const SYMBOL_TABLE = 8;
const FUNCTION_NAMES = 1;
const SEGMENT_NAMES = 9;

/**
 * @typedef {{type: number, at: number, target?: Item}} Relocation `at` is in its item's bytes.
 * @typedef {object} Item A function or a piece of data.
 * @property {string} name Empty for data.
 * @property {Uint8Array} bytes
 * @property {number} start Where they are in their section.
 * @property {Relocation[]} relocations
 * @typedef {Item & {type: number}} Func
 * @typedef {{address: number, bytes: Uint8Array, start: number, pieces: Item[]}} Segment
 * @typedef {{kind: number, index?: number, offset?: number, size?: number}} Sym
 * @typedef {ReturnType<typeof readLinked>} Linked
 */

/**
 * The bytes of an item that follow their length.
 * @param {Reader} reader
 */
function readBytes(reader) {
  const bytes = reader.sized();
  return { bytes, start: reader.at - bytes.length };
}

/**
 * Where a segment of the table or of memory goes: its flags, then `i32.const N` and `end`.
 * @param {Reader} reader
 */
function readPlace(reader) {
  const [flags, , place] = [0, 1, 2, 3].map(() => reader.unsigned());
  if (flags !== 0) throw new Error("the module has a segment with no fixed place");
  return place;
}

/** @type {(reader: Reader) => Sym} */
function readSymbol(reader) {
  const [kind, flags] = [reader.unsigned(), reader.unsigned()];
  const isDefined = !(flags & FLAG.undefined);
  if (kind === SYMBOL.data) {
    reader.text();
    if (!isDefined) return { kind };
    return { kind, index: reader.unsigned(), offset: reader.unsigned(), size: reader.unsigned() };
  }
  const index = reader.unsigned();
  if (kind !== SYMBOL.section && (isDefined || flags & FLAG.named)) reader.text();
  return { kind, index };
}

/**
 * Cuts each segment into the pieces that its symbols cover. Symbols that overlap share one.
 * @param {Segment[]} segments
 * @param {Sym[]} symbols
 */
function cutData(segments, symbols) {
  /** @type {Map<Sym, Item>} */
  const pieceOf = new Map();
  const sized = symbols.filter(({ kind, size }) => kind === SYMBOL.data && size);
  for (const symbol of sized.sort((a, b) => Number(a.offset) - Number(b.offset))) {
    const { index = NaN, offset = 0, size = 0 } = symbol;
    // Memory that starts as zeros has no segment.
    if (!segments[index]) continue;
    const { pieces, bytes, start } = segments[index];
    let piece = pieces.at(-1);
    if (!piece || piece.start + piece.bytes.length <= start + offset) {
      piece = { name: "", bytes: new Uint8Array(), start: start + offset, relocations: [] };
      pieces.push(piece);
    }
    const from = piece.start - start;
    piece.bytes = bytes.subarray(from, Math.max(from + piece.bytes.length, offset + size));
    pieceOf.set(symbol, piece);
  }
  return pieceOf;
}

/**
 * Gives each relocation of a section to the item that holds it. Both come in order.
 * @param {Reader} reader
 * @param {Item[]} items
 * @param {(Item | undefined)[]} targets What each symbol stands for.
 */
function relocate(reader, items, targets) {
  let index = 0;
  reader.unsigned();
  reader.list(() => {
    const [type, offset, symbol] = [reader.unsigned(), reader.unsigned(), reader.unsigned()];
    if (!KNOWN_RELOCATIONS.includes(type)) throw new Error(`relocation type ${type} is unknown`);
    if (WITH_ADDEND.includes(type)) reader.unsigned();
    while (items[index + 1]?.start <= offset) index++;
    const { start, bytes, relocations } = items[index];
    const at = offset - start;
    if (at < 0 || at >= bytes.length) throw new Error(`no symbol holds the address at ${offset}`);
    relocations.push({ type, at, target: type === TYPE_RELOCATION ? undefined : targets[symbol] });
  });
}

/**
 * The names of one kind, by index. Those of Rust's older mangling are spelt as the newer spells them.
 * @param {Reader} reader
 */
function readNames(reader) {
  const spell = (/** @type {string} */ name) =>
    name.replace(/^_(?=\$)|\$LT\$|\$GT\$|\$u20\$|\.\.|::h[\da-f]{16}\b.*/g, (escape) =>
      String({ $LT$: "<", $GT$: ">", $u20$: " ", "..": "::" }[escape] ?? ""),
    );
  return new Map(reader.list(() => [reader.unsigned(), spell(reader.text())]));
}

/** @param {Uint8Array} wasm */
export function readLinked(wasm) {
  const sections = new Reader(wasm, 8).blocks().map(({ id, reader }) => ({
    id: id === SECTION.custom ? reader.text() : id,
    reader,
  }));
  /** @type {(blocks: typeof sections, id: number | string) => Reader} */
  const find = (blocks, id) => {
    const found = blocks.find((block) => block.id === id);
    if (!found) throw new Error(`the module lacks section ${id}: build it with \`make web\``);
    return found.reader;
  };
  const section = (/** @type {number | string} */ id) => find(sections, id);

  const linking = section("linking");
  linking.unsigned();
  const symbols = find(linking.blocks(), SYMBOL_TABLE).list(readSymbol);
  const nameBlocks = section("name").blocks();
  const [names, segmentNames] = [FUNCTION_NAMES, SEGMENT_NAMES].map((id) =>
    readNames(find(nameBlocks, id)),
  );

  const imports = section(SECTION.import).list((reader) => {
    const [from, name, kind] = [reader.text(), reader.text(), reader.unsigned()];
    if (kind !== KIND.function) throw new Error(`the module imports ${name}, which is no function`);
    return {
      from,
      name,
      type: reader.unsigned(),
      bytes: new Uint8Array(),
      start: 0,
      relocations: [],
    };
  });
  const types = section(SECTION.function).list((reader) => reader.unsigned());
  /** @type {Func[]} */
  const functions = section(SECTION.code)
    .list(readBytes)
    .map((body, index) => {
      const name = names.get(imports.length + index) ?? "";
      return { ...body, name, type: types[index], relocations: [] };
    });
  const byIndex = [...imports, ...functions];
  /** @type {Segment[]} */
  const segments = section(SECTION.data).list((reader) => ({
    address: readPlace(reader),
    ...readBytes(reader),
    pieces: [],
  }));

  const pieceOf = cutData(segments, symbols);
  const targets = symbols.map((symbol) =>
    symbol.kind === SYMBOL.function ? byIndex[Number(symbol.index)] : pieceOf.get(symbol),
  );
  const data = segments.flatMap(({ pieces }) => pieces);
  relocate(section("reloc.CODE"), functions, targets);
  relocate(section("reloc.DATA"), data, targets);

  const [table] = section(SECTION.element).list((reader) => {
    if (readPlace(reader) !== 1) throw new Error("the module's table does not start at 1");
    return reader.list(() => byIndex[reader.unsigned()]);
  });
  const exports = section(SECTION.export).list((reader) => {
    const [name, kind, index] = [reader.text(), reader.unsigned(), reader.unsigned()];
    return { name, kind, index, target: kind === KIND.function ? byIndex[index] : undefined };
  });
  const signatures = section(SECTION.type).list((reader) => {
    reader.unsigned();
    return { parameters: reader.sized(), results: reader.sized() };
  });
  return {
    signatures,
    imports,
    functions,
    /** The functions whose addresses are taken, from address 1 on. */
    table,
    exports,
    constants: segments.filter((_, index) => segmentNames.get(index) === ".rodata"),
    variables: segments.filter((_, index) => segmentNames.get(index) !== ".rodata"),
    memory: section(SECTION.memory).bytes,
    globals: section(SECTION.global).bytes,
  };
}
