// Which part of the game each function and constant goes in.
//
// The lists decide only when code is fetched. Whatever is called too early is waited for.

/** @typedef {import("./linked.js").Item} Item */

/** All that the first board of a first visit needs, but for its painting. */
export const FIRST = 0;
const REST = 1;

/** Functions that such a board does not call. What only they lead to goes with them. */
const LATE = [
  /^<halfstep::screens::(?!play|home).* as .*::Screen>::show$/,
  /^<?halfstep::(screens::(studio|share|crop)|picture::film|platform::photo)::/,
  /^<?halfstep::tasks::(backups::|table::|photos::|dealing::measure)/,
  // A launch that finds a save waits for every part.
  /^<?halfstep::progress::(format::read|save::.*Save>?::merge)/,
  // Par with free or whole steps, and the search for a fair puzzle, which a code does not need.
  /^<?halfstep::(solver::(free|hint::beam)::|puzzle::grade::(dealer::search|glass::))/,
  /^<?(zune_jpeg|image::codecs|png|gif)::/,
  // Ways to blend and shade that nothing uses, and transforms of lines longer than a board's.
  /^tiny_skia::pipeline::\w+::(bicubic|bilinear|gather|gamma_|xy_to_(2pt|unit)|destination_)/,
  /^tiny_skia::pipeline::\w+::(source_(atop|in|out)|\w+_light|color|overlay|hue|saturation)/,
  /^tiny_skia::pipeline::\w+::(luminosity|\w+en$|difference|exclusion|multiply|xor|modulate|plus)/,
  /^<?rustfft::algorithm::(raders|bluesteins|butterflies::Butterfly[1-3]\d)/,
];
/** The compiler merges equal functions, so a short one may do more than its name says. */
const LEAST_LATE_BYTES = 200;

const PAINTING = /^halfstep::artwork::\w+::paint$/;
/** Fewer would shorten the first load, and lengthen every later launch. */
const PAINTINGS_IN_A_PART = 2;

/**
 * All that `roots` lead to, short of the roots of other parts.
 * @param {Item[]} roots
 * @param {Set<Item>} allRoots
 */
function reach(roots, allRoots) {
  const reached = new Set(roots);
  for (const { relocations } of reached) {
    for (const { target } of relocations) if (target && !allRoots.has(target)) reached.add(target);
  }
  return reached;
}

/**
 * What two parts need is in the first, so no part depends on another's data.
 * @param {import("./linked.js").Linked} linked
 */
export function plan({ imports, functions, exports, variables }) {
  /** @type {Item[][]} */
  const roots = [];
  roots[FIRST] = [
    ...imports,
    ...exports.flatMap(({ target }) => target ?? []),
    // Loading a part twice must not undo a change.
    ...variables.flatMap(({ pieces }) => pieces),
  ];
  roots[REST] = functions.filter(
    ({ name, bytes }) => bytes.length >= LEAST_LATE_BYTES && LATE.some((late) => late.test(name)),
  );
  const paintings = functions.filter(({ name }) => PAINTING.test(name));
  while (paintings.length > 0) roots.push(paintings.splice(0, PAINTINGS_IN_A_PART));

  /** @type {Map<Item, number>} */
  const parts = new Map();
  const allRoots = new Set(roots.flat());
  roots.forEach((own, part) => {
    for (const item of reach(own, allRoots)) parts.set(item, parts.has(item) ? FIRST : part);
  });
  return { count: roots.length, partOf: (/** @type {Item} */ item) => parts.get(item) ?? FIRST };
}
