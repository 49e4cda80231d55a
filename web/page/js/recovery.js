// Coming back from a lost WebGL context. Every texture and shader goes with it. The game saves each
// move, so a reload brings the same game back.

import { lowerCurtain, showFailure } from "./curtain.js";
import { stopFrames } from "./frames.js";
import { whenSaved } from "./storage.js";
import { say } from "./words.js";

/** How long a lost context is given to come back before a new one is asked for. */
const RESTORE_MS = 2000;
/** A context that lasts this long shows that the reload before it worked. */
const SOUND_MS = 60_000;
/** iOS 17.0 loses every context until Safari is restarted. */
const MOST_RELOADS_IN_A_ROW = 2;
const LOSSES = "halfstep.lost-contexts";

/** How many contexts this tab has lost in a row, with this one. With no count, reloads have no end. */
function countLoss() {
  try {
    const losses = 1 + (performance.now() < SOUND_MS ? Number(sessionStorage.getItem(LOSSES)) : 0);
    sessionStorage.setItem(LOSSES, String(losses));
    return losses;
  } catch {
    return Infinity;
  }
}

/** @param {Event} loss */
export function recoverGraphics(loss) {
  loss.preventDefault();
  stopFrames();
  if (countLoss() > MOST_RELOADS_IN_A_ROW) {
    showFailure("web-page-stopped", say("web-cause-graphics-lost"));
    return;
  }
  lowerCurtain();
  // An animation frame waits until the tab is in view.
  const reload = () => requestAnimationFrame(() => whenSaved().then(() => location.reload()));
  const timer = setTimeout(reload, RESTORE_MS);
  loss.target?.addEventListener("webglcontextrestored", () => {
    clearTimeout(timer);
    reload();
  });
}
