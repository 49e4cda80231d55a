// node build.js WASM SITE: assembles the site around a compiled game, replacing the folder SITE.
// SITE.names then lists the functions of the game's first part, which a stack trace only numbers.

import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import {
  cpSync,
  existsSync,
  mkdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

import { listFiles, writeWorker } from "./site.js";
import { split } from "./split/split.js";
import { pageWords } from "./words.js";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const ICON = join(ROOT, "assets/icon.svg");
const ICON_SIZES = [180, 192, 512];
/** The files of `assets` that the game fetches. English and its typeface are built in. */
const FETCHED = /^(languages\/(?!en\/)[^/]+\/(game|levels|web)\.ftl|fonts\/Noto[^/]+\.ttf)$/;

/** The folder of the miniquad that the game was built with: its gl.js must match. */
function findMiniquad() {
  const command = "metadata --locked --format-version 1 --filter-platform wasm32-unknown-unknown";
  const json = execFileSync("cargo", command.split(" "), { cwd: ROOT, maxBuffer: Infinity });
  /** @type {{name: string, manifest_path: string}[]} */
  const packages = JSON.parse(json.toString()).packages;
  const miniquad = packages.find(({ name }) => name === "miniquad");
  if (!miniquad) throw new Error("the game does not depend on miniquad");
  return dirname(miniquad.manifest_path);
}

/**
 * Writes the game's parts, and returns their addresses. Those of two builds must never be mixed.
 * @param {string} wasm
 * @param {string} site
 */
function writeParts(wasm, site) {
  const { parts, names } = split(readFileSync(wasm));
  const version = createHash("sha256").update(Buffer.concat(parts)).digest("hex").slice(0, 8);
  writeFileSync(`${site}.names`, names.join("\n"));
  mkdirSync(join(site, "game"));
  return parts.map((bytes, part) => {
    // It throws if the part is not sound.
    new WebAssembly.Module(bytes);
    const address = `game/${version}-${part}.wasm`;
    writeFileSync(join(site, address), bytes);
    return address;
  });
}

/**
 * Links that fetch the scripts all at once. Left to their imports, they come one level at a time.
 * @param {string} site
 */
function preloads(site) {
  const scripts = listFiles(join(site, "js")).filter((name) => name !== "job-worker.js");
  return scripts.map((name) => `<link rel="modulepreload" href="js/${name}" />`).join("");
}

/**
 * @param {string} wasm
 * @param {string} site
 */
function build(wasm, site) {
  const miniquad = findMiniquad();
  const copies = {
    ".": join(ROOT, "web/page"),
    "gl.js": join(miniquad, "js/gl.js"),
    "icons/icon.svg": ICON,
    "notices.txt": join(ROOT, "assets/notices.txt"),
    "privacy.txt": join(ROOT, "assets/privacy.txt"),
  };
  const filter = (/** @type {string} */ path) => !/(\.d\.ts|tsconfig\.json)$/.test(path);
  rmSync(site, { recursive: true, force: true });
  for (const [name, source] of Object.entries(copies)) {
    cpSync(source, join(site, name), { recursive: true, filter });
  }
  for (const name of listFiles(join(ROOT, "assets")).filter((each) => FETCHED.test(each))) {
    cpSync(join(ROOT, "assets", name), join(site, "assets", name));
  }
  for (const size of ICON_SIZES) {
    const output = join(site, `icons/${size}.png`);
    execFileSync("rsvg-convert", ["--width", `${size}`, "--output", output, ICON]);
  }
  const parts = writeParts(wasm, site);
  const index = join(site, "index.html");
  const page = readFileSync(index, "utf8")
    .replace("WASM_BYTES", `${statSync(join(site, parts[0])).size}`)
    .replace('"PARTS"', JSON.stringify(parts))
    .replace("<!-- SCRIPTS -->", preloads(site))
    .replace('"PAGE_WORDS"', () => pageWords(join(ROOT, "assets/languages")));
  writeFileSync(index, page);
  writeWorker(site);
}

const [wasmPath, sitePath] = process.argv.slice(2);
if (!sitePath) {
  console.error("usage: build.js WASM SITE");
  process.exit(2);
}
if (existsSync(sitePath) && !existsSync(join(sitePath, "manifest.webmanifest"))) {
  console.error(`${sitePath} holds something other than the site, so it was left alone.`);
  process.exit(1);
}
build(wasmPath, sitePath);
console.log(`The site is in ${sitePath}`);
