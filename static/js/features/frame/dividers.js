/** The gaps between the panels can be dragged, or moved with the arrow keys. A double click puts one back. */

import { byId } from "../../dom/dom.js";
import { clamp } from "../../lib/numbers.js";

const LEAST = 12;
const MOST = 85;
const PERCENT_PER_KEY = 3;
/** @type {Record<string, number>} */
const KEYS = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 };
const AXES = /** @type {const} */ ({
  x: { start: "left", end: "right", along: "clientX" },
  y: { start: "top", end: "bottom", along: "clientY" },
});

export function mountDividers() {
  for (const divider of byId("stage").querySelectorAll("[role=separator]"))
    mountDivider(/** @type {HTMLElement} */ (divider));
}

/** Moving the divider sets `--dragged-NAME`, the percentage for the panel before it. @param {HTMLElement} divider */
function mountDivider(divider) {
  const property = `--dragged-${divider.dataset.divides}`;
  const { start, end, along } = AXES[divider.getAttribute("aria-orientation") === "vertical" ? "x" : "y"];
  /** A position as a percentage of the room from the previous panel to the stage's end. @param {number} place */
  const shareAt = (place) => {
    let before = divider.previousElementSibling;
    while (before && !before.clientWidth) before = before.previousElementSibling;
    const from = (before ?? divider).getBoundingClientRect()[start];
    return (100 * (place - from)) / (byId("stage").getBoundingClientRect()[end] - from);
  };
  const currentShare = () => shareAt(divider.getBoundingClientRect()[start]);
  const set = (/** @type {number} */ share) => {
    byId("stage").style.setProperty(property, clamp(share, LEAST, MOST).toFixed(1));
    divider.setAttribute("aria-valuenow", currentShare().toFixed());
  };
  divider.addEventListener("pointerdown", (event) => {
    event.preventDefault(); // keeps the focus where it is, so the arrow keys still step
    divider.setPointerCapture(event.pointerId);
  });
  divider.addEventListener("pointermove", (event) => {
    if (divider.hasPointerCapture(event.pointerId)) set(shareAt(event[along]));
  });
  divider.addEventListener("dblclick", () => byId("stage").style.removeProperty(property));
  divider.addEventListener("focus", () => divider.setAttribute("aria-valuenow", currentShare().toFixed()));
  divider.addEventListener("keydown", (event) => {
    if (!(event.key in KEYS)) return;
    event.preventDefault();
    set(currentShare() + KEYS[event.key] * PERCENT_PER_KEY);
  });
}
