// Real Orca and Chromium on a private desktop, with keys going in and speech coming out.

import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

import { FLAGS, findChromium } from "../support/browser.js";
import { PATIENCE_MS } from "../support/trace.js";

/** Orca has finished once its log has not grown for this long. */
const QUIET_MS = 700;
const POLL_MS = 50;
const SPEECH = /SPEECH OUTPUT: '(.*?)' ?(?:voice=\w+)? ?(?:\{|$)/gm;

/** The files of the private home folder. Speech goes to a sound device that drops it. */
const FILES = {
  ".asoundrc": "pcm.!default { type null }\n",
  ".config/speech-dispatcher/speechd.conf": `AudioOutputMethod "alsa"
AddModule "espeak-ng" "sd_espeak-ng" "espeak-ng.conf"
DefaultModule espeak-ng
`,
  ".local/share/orca/orca-customizations.py": `import orca.debug
orca.debug.debugFile.reconfigure(line_buffering=True)
`,
};

export class Orca {
  #home = mkdtempSync(join(tmpdir(), "halfstep-orca-"));
  #log = join(this.#home, "orca.log");
  /** @type {import("node:child_process").ChildProcess[]} */
  #programs = [];
  /** How many utterances have been returned. */
  #taken = 0;
  /** The keys that have been pressed. */
  presses = 0;
  /** @type {string[]} Each key, and what was said after it. */
  transcript = [];

  /** @param {string} address */
  async open(address) {
    for (const [name, text] of Object.entries(FILES)) {
      mkdirSync(dirname(join(this.#home, name)), { recursive: true });
      writeFileSync(join(this.#home, name), text);
    }
    this.#start("/usr/libexec/at-spi-bus-launcher", "--launch-immediately");
    this.#start("openbox");
    this.#start("speech-dispatcher", "--run-single", "--timeout", "0");
    this.#start("orca", "--disable", "braille", "--debug-file", this.#log);
    await this.hear(/Screen reader on/);
    const flags = ["--force-renderer-accessibility", "--no-first-run", "--no-sandbox", ...FLAGS];
    this.#start(findChromium(), ...flags, "--window-size=420,760", `--app=${address}`);
  }

  async close() {
    for (const program of this.#programs.reverse()) {
      if (!program.pid || program.exitCode !== null || program.signalCode) continue;
      process.kill(-program.pid, "SIGKILL");
      await once(program, "exit");
    }
    rmSync(this.#home, { recursive: true, force: true, maxRetries: 5 });
  }

  /**
   * Presses a key, and returns what is said once that includes `wanted`.
   * @param {string} key As xdotool names it.
   * @param {RegExp} wanted
   */
  press(key, wanted) {
    execFileSync("xdotool", ["key", key]);
    this.presses++;
    this.transcript.push(`[${key}]`);
    return this.hear(wanted);
  }

  /**
   * All that has been said since the last call, once it includes `wanted` and Orca is at rest.
   * @param {RegExp} wanted
   */
  async hear(wanted) {
    const deadline = Date.now() + PATIENCE_MS;
    let [log, grewAt] = ["", Date.now()];
    for (;;) {
      const latest = existsSync(this.#log) ? readFileSync(this.#log, "utf8") : "";
      if (latest !== log) [log, grewAt] = [latest, Date.now()];
      const utterances = [...log.matchAll(SPEECH)].map((match) => match[1].trim());
      const said = utterances.slice(this.#taken).join(" | ");
      const isLate = Date.now() > deadline;
      if (wanted.test(said) && (isLate || Date.now() - grewAt > QUIET_MS)) {
        this.#taken = utterances.length;
        this.transcript.push(said);
        return said;
      }
      if (isLate) throw new Error(`Orca did not say ${wanted}, but: ${said}`);
      await sleep(POLL_MS);
    }
  }

  /**
   * @param {string} program
   * @param {string[]} options
   */
  #start(program, ...options) {
    const kept = Object.entries(process.env).filter(([name]) => !/^XDG_\w+_HOME$/.test(name));
    const language = { LANGUAGE: "en", LC_ALL: "C.UTF-8" };
    const env = {
      ...Object.fromEntries(kept),
      ...language,
      HOME: this.#home,
      ACCESSIBILITY_ENABLED: "1",
    };
    this.#programs.push(spawn(program, options, { env, stdio: "ignore", detached: true }));
  }
}
