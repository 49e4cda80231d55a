// Loads the game and connects it to the page.

import { offerApp } from "./app-offer.js";
import { drawWithAssets } from "./assets.js";
import { bridge } from "./bridge.js";
import { raiseCurtain, showFailure, showProgress } from "./curtain.js";
import { fitCanvas, openGraphics, startGl, watchDisplay } from "./display.js";
import { downloadGame } from "./download.js";
import { requestFrame, startFrames } from "./frames.js";
import { watchInput } from "./input.js";
import { openJobs } from "./jobs.js";
import { linkInAddress, watchNavigation } from "./navigation.js";
import { keepOffline } from "./offline.js";
import { askToPersist } from "./persistence.js";
import { watchPhotos } from "./photo.js";
import { forbidEval } from "./policy.js";
import { warnOfDeletion } from "./safari.js";
import { services } from "./services.js";
import { watchPaste } from "./sharing.js";
import { openStorage } from "./storage.js";
import { watchOtherTabs } from "./tabs.js";
import { guessLanguage } from "./words.js";

async function start() {
  guessLanguage();
  offerApp(linkInAddress());
  openGraphics();
  // gl.js supplies the WebGL calls. Its own loop would drop the times of touches, and could not
  // draw a frame inside a gesture.
  const env = {
    ...window.importObject.env,
    init_webgl: startGl,
    dpi_scale: () => devicePixelRatio,
    setup_canvas_size: () => fitCanvas(),
    run_animation_loop: requestFrame,
    sapp_schedule_update: requestFrame,
  };
  const imports = { env, page: bridge(() => window.wasm_memory, services) };
  const [{ module, instance }] = await Promise.all([
    WebAssembly.instantiateStreaming(downloadGame(showProgress), imports),
    openStorage(),
  ]);
  forbidEval();
  const game = /** @type {GameExports} */ (/** @type {unknown} */ (instance.exports));
  window.wasm_memory = game.memory;
  window.wasm_exports = game;
  const hiring = openJobs(module, game);
  game.main();

  watchDisplay();
  watchInput();
  watchNavigation();
  watchOtherTabs();
  watchPaste();
  watchPhotos();
  askToPersist();
  warnOfDeletion();
  startFrames(() => {
    fitCanvas(game.resize);
    game.frame();
  });
  await drawWithAssets();
  raiseCurtain();
  await hiring;
}

// A version that cannot start must still make way for the next.
start()
  .catch((cause) => showFailure("web-page-not-started", cause))
  .finally(keepOffline);
