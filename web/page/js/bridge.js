// The functions that src/platform/web/page.rs imports. A request is JSON and some bytes. Its answer
// is bytes, which wait here until the game has made room for them.

import { describe } from "./cause.js";

const DONE = 0;
const NOT_FOUND = 1;
const FAILED = 2;

const encoder = new TextEncoder();
const decoder = new TextDecoder();

/** @param {unknown} answer Bytes, or a value to write as JSON. */
function encode(answer) {
  return answer instanceof Uint8Array ? answer : encoder.encode(JSON.stringify(answer ?? null));
}

/**
 * @param {() => WebAssembly.Memory} memory
 * @param {Record<string, (request: any, data: Bytes) => unknown>} services
 */
export function bridge(memory, services) {
  /** @type {Uint8Array} */
  let answer = new Uint8Array();

  /** @type {(address: number, length: number) => Bytes} */
  const view = (address, length) => new Uint8Array(memory().buffer, address >>> 0, length);

  return {
    now: () => performance.now() / 1000,

    /** @type {(json: number, jsonLength: number, data: number, dataLength: number) => number} */
    perform(json, jsonLength, data, dataLength) {
      const request = JSON.parse(decoder.decode(view(json, jsonLength)));
      try {
        answer = encode(services[request.service](request, view(data, dataLength).slice()));
        return DONE;
      } catch (cause) {
        answer = encoder.encode(describe(cause));
        return cause instanceof DOMException && cause.name === "NotFoundError" ? NOT_FOUND : FAILED;
      }
    },

    answer_length: () => answer.length,

    /** @param {number} buffer */
    take_answer(buffer) {
      view(buffer, answer.length).set(answer);
      answer = new Uint8Array();
    },
  };
}
