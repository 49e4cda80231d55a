// A web worker. It is sent the compiled game, says when it is ready, and then takes errands. It is
// sent the game again once the page has all of its parts.

import { bridge } from "./bridge.js";
import { errandServices, runErrand } from "./errand.js";
import { compileNow, instantiate, Unfetched } from "./parts.js";

/** @type {GameExports} */
let game;
/** @type {Program | undefined} */
let program;

/** @param {Program} sent */
async function start({ addresses, modules: [module] }) {
  const lack = (/** @type {string} */ name) => () => {
    throw new Error(`a worker has no ${name}`);
  };
  const env = Object.fromEntries(
    WebAssembly.Module.imports(module).map(({ name }) => [name, lack(name)]),
  );
  const page = bridge(() => game.memory, errandServices);
  const moduleOf = (/** @type {number} */ part) =>
    program?.modules[part] ?? compileNow(addresses[part]);
  game = await instantiate(module, { env, page }, moduleOf);
  postMessage({ memory: game.memory.buffer.byteLength });
}

/** @param {Errand} errand */
function work(errand) {
  try {
    runErrand(game, errand, (news) =>
      postMessage(news, { transfer: news.output ? [news.output.buffer] : [] }),
    );
    postMessage({ memory: game.memory.buffer.byteLength });
  } catch (cause) {
    // Only the page has the words for it.
    if (cause instanceof Unfetched) postMessage({ unfetched: cause.status });
    else throw cause;
  }
}

/** @param {unknown} cause It reaches the page as the worker's error event. */
function fail(cause) {
  setTimeout(() => {
    throw cause;
  });
}

/** @param {Program} sent */
function takeProgram(sent) {
  if (!program) start(sent).catch(fail);
  program = sent;
}

onmessage = ({ data }) => (data.input ? work(data) : takeProgram(data));
onmessageerror = () => fail(new Error("the game did not reach the worker"));
