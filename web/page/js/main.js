// Loads the game and connects it to the page.

import { offerApp } from "./app-offer.js";
import { drawWithAssets } from "./assets.js";
import { bridge } from "./bridge.js";
import { raiseCurtain, showFailure, showProgress } from "./curtain.js";
import { fitCanvas, openGraphics, startGl, watchDisplay } from "./display.js";
import { requestFrame, startFrames } from "./frames.js";
import { watchInput } from "./input.js";
import { lull, openJobs, shareParts } from "./jobs.js";
import { linkInAddress, watchNavigation } from "./navigation.js";
import { keepOffline } from "./offline.js";
import { askToPersist } from "./persistence.js";
import { watchPhotos } from "./photo.js";
import { forbidEval } from "./policy.js";
import { fetchLaterParts, loadFirstPart, loadLaterParts } from "./program.js";
import { warnOfDeletion } from "./safari.js";
import { services } from "./services.js";
import { watchPaste } from "./sharing.js";
import { fileNames, openStorage } from "./storage.js";
import { watchOtherTabs } from "./tabs.js";
import { guessLanguage } from "./words.js";

/** Tells whether this is a first visit. Any other waits for every part, which it mostly has. */
async function prepare() {
  await openStorage();
  const isFirstVisit = !navigator.serviceWorker?.controller && fileNames().length === 0;
  if (!isFirstVisit) await fetchLaterParts();
  return isFirstVisit;
}

/** @param {WebAssembly.Exports} game */
async function complete(game) {
  await fetchLaterParts();
  shareParts();
  await loadLaterParts(game);
  forbidEval();
}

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
  const [game, isFirstVisit] = await Promise.all([loadFirstPart(imports, showProgress), prepare()]);
  if (!isFirstVisit) await complete(game);
  window.wasm_memory = game.memory;
  window.wasm_exports = game;
  const hiring = openJobs(game);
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
  if (!isFirstVisit) return;
  // The first picture has the network to itself. A part that fails now is tried again when needed.
  await lull();
  await complete(game).catch((cause) => console.warn("Some of the game did not arrive.", cause));
}

// A version that cannot start must still make way for the next.
start()
  .catch((cause) => showFailure("web-page-not-started", cause))
  .finally(keepOffline);
