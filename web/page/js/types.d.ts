// The forms that the page shares with src/platform/web/report.rs and with miniquad's gl.js.

type Phase = "down" | "move" | "up" | "cancel";
type NamedKey = "left" | "right" | "up" | "down" | "enter" | "backspace";
type Key = NamedKey | { character: string };

/** Something for the game to know. Positions are in canvas pixels and times in seconds. */
type GameEvent =
  | { pointer: { id: number; phase: Phase; x: number; y: number; time: number } }
  | { wheel: number }
  | { key: { key: Key; shift: boolean; command: boolean; repeat: boolean } }
  | { pasted: string }
  | { link: string }
  | { act: [id: number, act: Act] }
  | { notice: [id: string, variables: [string, string][]] }
  | "back"
  | "away"
  | "returned"
  | "photo"
  | "backup";

/** The window, in canvas pixels. Insets run left, top, right, bottom. */
interface GameDisplay {
  size: [number, number];
  density: number;
  covered: number[];
  gestures: number[];
  prefersDark: boolean;
  prefersStill: boolean;
  textScale: number;
}

type Act = "press" | "increase" | "decrease" | "focus" | { action: number };
type Role = "heading" | "text" | "image" | "button" | "switch" | "choice" | "slider" | "tile";

/** The `Tree` of src/platform/access.rs. */
interface Tree {
  visit: number;
  intro: string;
  anchor: number | null;
  summons: number;
  nodes: TreeNode[];
}

/** A `Node` of src/platform/access.rs. */
interface TreeNode {
  id: number;
  role: Role;
  name: string;
  detail: string;
  isOn: boolean;
  group: number;
  actions: string[];
  share: number;
  isEnabled: boolean;
  bounds: [x: number, y: number, width: number, height: number];
}

/** Two of the game's functions, by their addresses, and what they are to work on. */
interface Errand {
  runner: number;
  work: number;
  input: Bytes;
}

/** Each part of the game's code: where it is, and its module once that is compiled. */
interface Program {
  addresses: string[];
  modules: WebAssembly.Module[];
}

/** The fraction of an errand that is done, or its result. */
interface JobNews {
  done?: number;
  output?: Bytes;
}

type Variables = Record<string, string | number>;

type Bytes = Uint8Array<ArrayBuffer>;

interface GameExports {
  memory: WebAssembly.Memory;
  main(): void;
  frame(): void;
  run_job(runner: number, work: number): void;
  resize(width: number, height: number): void;
}

/** The globals of gl.js. */
interface Window {
  importObject: { env: WebAssembly.ModuleImports & { init_webgl(version: number): void } };
  wasm_memory: WebAssembly.Memory;
  wasm_exports: GameExports;
}
