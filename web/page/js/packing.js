// Bytes as a string that local storage can hold. Its quota counts characters, so binary data goes
// 15 bits to a character: base 64 would not leave room for three photos.

const TEXT = "t";
const BINARY = "b";
const BITS = 15;
/** Keeps packed characters above the control codes and below the surrogates. */
const FIRST = 0x100;

const utf8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

/**
 * Cuts a stream of bits into pieces of another width, padding the last with zeros.
 * @param {Uint8Array | Uint16Array} values
 * @param {number} from
 * @param {number} to
 */
function regroup(values, from, to) {
  const pieces = new Uint16Array(Math.ceil((values.length * from) / to));
  let [waiting, waitingBits, count] = [0, 0, 0];
  for (const value of values) {
    waiting |= value << waitingBits;
    for (waitingBits += from; waitingBits >= to; waitingBits -= to) {
      pieces[count++] = waiting & ((1 << to) - 1);
      waiting >>>= to;
    }
  }
  if (waitingBits > 0) pieces[count] = waiting;
  return pieces;
}

/**
 * Text stays readable, for whoever looks at a save in the browser's tools.
 * @param {Uint8Array} bytes
 */
export function pack(bytes) {
  try {
    return TEXT + utf8.decode(bytes);
  } catch {
    const codes = regroup(bytes, 8, BITS).map((piece) => piece + FIRST);
    return `${BINARY}${bytes.length}:${new TextDecoder("utf-16le").decode(codes)}`;
  }
}

/**
 * What `pack` did not write comes back as its own text, so that a damaged file can be kept.
 * @param {string} packed
 */
export function unpack(packed) {
  const header = new RegExp(`^${BINARY}(\\d+):`).exec(packed);
  if (!header) return new TextEncoder().encode(packed.slice(packed.startsWith(TEXT) ? 1 : 0));
  const start = header[0].length;
  const pieces = new Uint16Array(packed.length - start).map(
    (_, index) => packed.charCodeAt(start + index) - FIRST,
  );
  return new Uint8Array(regroup(pieces, BITS, 8).subarray(0, Number(header[1])));
}
