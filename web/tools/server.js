// A static file server that only this machine can reach.

import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";

/** @type {Record<string, string>} */
const TYPES = {
  ".css": "text/css",
  ".ftl": "text/plain; charset=utf-8",
  ".html": "text/html",
  ".js": "text/javascript",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".ttf": "font/ttf",
  ".txt": "text/plain; charset=utf-8",
  ".wasm": "application/wasm",
  ".webmanifest": "application/manifest+json",
};

/** @typedef {(body: Buffer, response: import("node:http").ServerResponse) => void} Send */

/**
 * @param {string} site The folder to serve.
 * @param {{port?: number, base?: string, send?: Send}} how By default, on a free port, at the root
 *   path, and each file as it is.
 */
export async function serve(site, { port = 0, base = "/", send = (body, to) => to.end(body) }) {
  /** @type {Set<string>} The files that have been asked for. */
  const served = new Set();
  const server = createServer(async (request, response) => {
    try {
      // Parsing resolves every "..", and nothing is decoded, so the path stays inside the site.
      const { pathname } = new URL(request.url ?? "", "http://localhost");
      if (!pathname.startsWith(base)) throw new Error("outside the site");
      const name = pathname.slice(base.length) || "index.html";
      served.add(name);
      const body = await readFile(join(site, name));
      const type = TYPES[extname(name)] ?? "application/octet-stream";
      send(body, response.setHeader("Content-Type", type).setHeader("Cache-Control", "no-cache"));
    } catch {
      response.writeHead(404).end("Not found");
    }
  });
  await once(server.listen(port, "127.0.0.1"), "listening");
  const bound = /** @type {import("node:net").AddressInfo} */ (server.address());
  return {
    address: `http://localhost:${bound.port}${base}`,
    served,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
