// node serve.js SITE PORT: serves a built site on localhost until it is interrupted.

import { serve } from "./server.js";

const [site, port] = process.argv.slice(2);
try {
  const { address } = await serve(site, { port: Number(port) });
  console.log(`Halfstep is at ${address} (Ctrl+C stops it)`);
} catch (cause) {
  console.error(`Cannot serve on port ${port}: ${cause}. Choose another: make serve PORT=8001`);
  process.exit(1);
}
