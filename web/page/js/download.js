// Fetching the site's files.

import { say } from "./words.js";

/**
 * Why a file did not come, for the player.
 * @param {number} status The server's answer, or 0 if there was none.
 */
export function refusal(status) {
  return new Error(status ? say("web-cause-server", { status }) : say("web-cause-offline"));
}

/**
 * Resolves to a good response, or fails with a cause for the player.
 * @param {string} address
 * @param {AbortSignal} [signal]
 */
export async function download(address, signal) {
  const response = await fetch(address, { signal }).catch(() => Response.error());
  if (!response.ok) throw refusal(response.status);
  return response;
}

/**
 * The game's code as it downloads.
 * @param {Response} response
 * @param {(bytes: number) => void} onProgress
 */
export function follow({ ok, status, body }, onProgress) {
  if (!ok) throw refusal(status);
  let received = 0;
  const counter = new TransformStream({
    transform(chunk, output) {
      received += chunk.length;
      onProgress(received);
      output.enqueue(chunk);
    },
  });
  // Not every host gives the type that streaming compilation insists on.
  const headers = { "Content-Type": "application/wasm" };
  return new Response(body?.pipeThrough(counter), { headers });
}
