// A function for each request in src/platform/web/page.rs.

import { matchTheme, measureDisplay } from "./display.js";
import { takeEvents } from "./frames.js";
import { leave } from "./navigation.js";
import { pickPhoto, takePhoto } from "./photo.js";
import { copy, paste, sharePng, shareText } from "./sharing.js";
import { keepClip, playClip, vibrate } from "./sound.js";
import { fileNames, readFile, removeFile, renameFile, writeFile } from "./storage.js";

function today() {
  const date = new Date();
  return [date.getFullYear(), date.getMonth() + 1, date.getDate()];
}

export const services = {
  takeEvents,
  takePhoto,
  display: measureDisplay,
  today,
  seed: () => [...crypto.getRandomValues(new Uint8Array(8))],
  readFile,
  writeFile,
  renameFile,
  removeFile,
  fileNames,
  matchTheme,
  vibrate,
  keepClip,
  playClip,
  copy,
  paste,
  shareText,
  sharePng,
  pickPhoto,
  leave,
  isTracing: () => new URLSearchParams(location.search).has("trace"),
  trace: (/** @type {{line: string}} */ { line }) => console.info(line),
};
