// The numbers, lists and sections of WebAssembly's binary format.

/** @typedef {number | {[index: number]: Pieces, length: number}} Pieces Bytes, nested to any depth. */

export const SECTION = {
  custom: 0,
  type: 1,
  import: 2,
  function: 3,
  table: 4,
  memory: 5,
  global: 6,
  export: 7,
  element: 9,
  code: 10,
  data: 11,
};
export const KIND = { function: 0, table: 1, memory: 2, global: 3 };

export class Reader {
  /**
   * @param {Uint8Array} bytes
   * @param {number} [at]
   */
  constructor(bytes, at = 0) {
    this.bytes = bytes;
    this.at = at;
  }

  get isDone() {
    return this.at >= this.bytes.length;
  }

  unsigned() {
    for (let value = 0, scale = 1; ; scale *= 128) {
      const byte = this.bytes[this.at++];
      value += (byte & 127) * scale;
      if (!(byte & 128)) return value;
    }
  }

  /** Bytes that follow their length. */
  sized() {
    const length = this.unsigned();
    this.at += length;
    return this.bytes.subarray(this.at - length, this.at);
  }

  text() {
    return Buffer.from(this.sized()).toString();
  }

  /**
   * @template T
   * @param {(reader: Reader) => T} readItem
   */
  list(readItem) {
    return Array.from({ length: this.unsigned() }, () => readItem(this));
  }

  /** The rest, as blocks that each have an id and a length. */
  blocks() {
    const blocks = [];
    while (!this.isDone) blocks.push({ id: this.unsigned(), reader: new Reader(this.sized()) });
    return blocks;
  }
}

/** @type {(value: number) => number[]} */
export const unsigned = (value) =>
  value < 128 ? [value] : [(value & 127) | 128, ...unsigned(value >>> 7)];

/** @type {(value: number) => number[]} */
export const signed = (value) =>
  value >= -64 && value < 64 ? [value & 127] : [(value & 127) | 128, ...signed(value >> 7)];

/** @param {Pieces} pieces */
export function join(pieces) {
  /** @type {number[]} */
  const bytes = [];
  /** @param {Pieces} piece */
  const add = (piece) => {
    if (typeof piece === "number") bytes.push(piece);
    else for (let index = 0; index < piece.length; index++) add(piece[index]);
  };
  add(pieces);
  return Uint8Array.from(bytes);
}

/** @type {(pieces: Pieces) => Pieces} */
export const sized = (pieces) => {
  const bytes = join(pieces);
  return [unsigned(bytes.length), bytes];
};

/** @type {(items: Pieces[]) => Pieces} */
export const list = (items) => [unsigned(items.length), items];

/** @type {(words: string) => Pieces} */
export const text = (words) => sized(Buffer.from(words));

/** @param {Partial<Record<keyof SECTION, Pieces>>} sections */
export function moduleOf(sections) {
  const written = Object.entries(SECTION).map(([name, id]) => {
    const contents = sections[/** @type {keyof SECTION} */ (name)];
    return contents ? [id, sized(contents)] : [];
  });
  return join([Buffer.from("\0asm\x01\0\0\0"), written]);
}
