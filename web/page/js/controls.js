// The element that stands for each node of the game's tree.

/** @type {Record<Role | "news", {tag: string, attributes?: Record<string, string>, state?: string}>} */
const FORMS = {
  heading: { tag: "h2", attributes: { tabindex: "-1" } },
  text: { tag: "p", attributes: { tabindex: "-1" } },
  // Orca would take any paragraph that goes for the one that it is on.
  news: { tag: "div", attributes: { tabindex: "-1" } },
  image: { tag: "div", attributes: { role: "img", tabindex: "-1" } },
  button: { tag: "button" },
  switch: { tag: "button", attributes: { role: "switch" }, state: "aria-checked" },
  choice: { tag: "button", attributes: { role: "radio" }, state: "aria-checked" },
  tile: { tag: "div", attributes: { role: "gridcell" } },
  slider: { tag: "input", attributes: { type: "range" } },
};

/**
 * @param {Role | "news"} role
 * @param {(act: Act) => void} act
 */
export function makeControl(role, act) {
  const { tag, attributes = {} } = FORMS[role];
  const control = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) control.setAttribute(name, value);
  control.className = "control";
  control.onfocus = () => act("focus");
  if (control instanceof HTMLButtonElement || role === "tile") {
    control.onclick = () => control.hasAttribute("aria-disabled") || act("press");
  } else if (control instanceof HTMLInputElement) {
    // The game knows the size of a step, and answers with the new value.
    control.oninput = () => {
      const isUp = control.valueAsNumber > Number(control.defaultValue);
      control.value = control.defaultValue;
      act(isUp ? "increase" : "decrease");
    };
  }
  return control;
}

/**
 * @param {"grid" | "row" | "radiogroup"} role
 * @param {string} [name]
 */
export function makeGroup(role, name) {
  const group = document.createElement("div");
  group.setAttribute("role", role);
  if (name) group.setAttribute("aria-label", name);
  return group;
}

/**
 * Changes only what differs, since a screen reader may repeat whatever is written.
 * @param {HTMLElement} control
 * @param {TreeNode} node
 */
export function updateControl(control, { role, name, detail, isOn, share, isEnabled, bounds }) {
  /** @type {(attribute: string, value: string) => void} An empty value removes it. */
  const set = (attribute, value) => {
    if (!value) control.removeAttribute(attribute);
    else if (control.getAttribute(attribute) !== value) control.setAttribute(attribute, value);
  };
  const words = [name, detail].filter(Boolean).join(", ");
  if (control instanceof HTMLInputElement) {
    set("aria-label", name);
    set("aria-valuetext", detail);
    set("value", String(Math.round(100 * share)));
    control.value = control.defaultValue;
  } else if (role === "image") {
    set("aria-label", words);
  } else if (control.textContent !== words) {
    control.textContent = words;
  }
  const { state } = FORMS[role];
  if (state) set(state, String(isOn));
  // The board is one stop for Tab.
  if (role === "tile") set("tabindex", isOn ? "0" : "-1");
  // `disabled` would drop the focus, as from Undo at the last undo.
  if (control.tabIndex === 0) set("aria-disabled", isEnabled ? "" : "true");
  const [left, top, width, height] = bounds.map((length) => `${length / devicePixelRatio}px`);
  Object.assign(control.style, { left, top, width, height });
}

/** @param {unknown} target */
export function isTile(target) {
  return target instanceof Element && target.matches("[role=gridcell]");
}

/**
 * Whether a key works the focused control, and so is not the game's.
 * @param {KeyboardEvent} event
 */
export function isForControl({ target, key }) {
  if (target instanceof HTMLButtonElement) return key === "Enter" || key === " ";
  return target instanceof HTMLInputElement && key.startsWith("Arrow");
}
