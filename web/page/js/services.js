// A function for each request in src/platform/web/page.rs.

import { readAsset } from "./assets.js";
import { pickBackup } from "./backup.js";
import { matchTheme, measureDisplay } from "./display.js";
import { errandServices } from "./errand.js";
import { takeEvents } from "./frames.js";
import { jobServices } from "./jobs.js";
import { announce, describeScreen } from "./mirror.js";
import { leave } from "./navigation.js";
import { pickPhoto } from "./photo.js";
import { takeChosenFile } from "./picker.js";
import { shareFile } from "./saving.js";
import { copy, paste, shareText } from "./sharing.js";
import { keepClip, playClip, vibrate } from "./sound.js";
import { fileNames, readFile, removeFile, renameFile, whenSaved, writeFile } from "./storage.js";
import { matchLanguage } from "./words.js";

function today() {
  const date = new Date();
  return [date.getFullYear(), date.getMonth() + 1, date.getDate()];
}

/** @param {{line: string}} request It waits, so that what the trace reports survives a reload. */
function trace({ line }) {
  whenSaved().then(() => console.info(line));
}

export const services = {
  takeEvents,
  takeChosenFile,
  display: measureDisplay,
  today,
  unixTime: () => Date.now() / 1000,
  seed: () => [...crypto.getRandomValues(new Uint8Array(8))],
  readFile,
  writeFile,
  renameFile,
  removeFile,
  fileNames,
  matchTheme,
  languages: () => navigator.languages,
  matchLanguage,
  readAsset,
  describe: describeScreen,
  announce,
  vibrate,
  keepClip,
  playClip,
  copy,
  paste,
  shareText,
  shareFile,
  pickBackup,
  pickPhoto,
  leave,
  isTracing: () => new URLSearchParams(location.search).has("trace"),
  trace,
  ...jobServices,
  ...errandServices,
};
