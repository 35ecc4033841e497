/** Scrolls, shrinks or grows a box so that its content shows. */

import { afterDrawing } from "./frames.js";

// In characters. Measuring forces an early layout, so a shorter text is not measured.
const ALWAYS_FITS = 90;
const LINES = "tr, li, p, h3, h4, .row";

/** Scrolls one box, and not the page, just enough to show an element, and so that no line is cut at its top.
 * @param {Element} box @param {Element | null} element */
export function reveal(box, element) {
  if (!element || box.scrollHeight <= box.clientHeight) return;
  const outer = box.getBoundingClientRect();
  const top = Math.max(outer.top, box.querySelector(".toolbar, thead th")?.getBoundingClientRect().bottom ?? 0);
  const inner = element.getBoundingClientRect();
  const needed = Math.min(inner.top - top, Math.max(0, inner.bottom - outer.bottom));
  if (!needed && !box.scrollTop) return;
  const starts = [...box.querySelectorAll(LINES)].map((line) => line.getBoundingClientRect().top - top);
  const shift = Math.min(inner.top - top, ...starts.filter((start) => start > needed - 1));
  // The last lines can only scroll to the top with room below them, which this attribute adds.
  box.toggleAttribute("data-scrolled", box.scrollTop + shift > 0);
  const room = box.scrollHeight - box.clientHeight - box.scrollTop;
  // If the box cannot scroll that far, stop at the last start of a line that shows the element.
  const reachable = starts.filter((start) => start <= room && start >= inner.bottom - outer.bottom);
  box.scrollTop += shift > room + 1 && reachable.length ? Math.max(...reachable) : shift;
}

/** Shrinks the text in a box of fixed height until it fits, to 75% at most. @param {HTMLElement} box */
export function shrinkToFit(box) {
  const setScale = (/** @type {number} */ scale) => box.style.setProperty("--fit", String(scale));
  if (box.style.getPropertyValue("--fit")) box.style.removeProperty("--fit");
  if ((box.textContent?.length ?? 0) < ALWAYS_FITS) return;
  afterDrawing(box, () => {
    for (const scale of [0.87, 0.75]) if (box.scrollHeight > box.clientHeight + 2) setScale(scale);
  });
}

/** Sets `--lines` to the number of lines that a text area needs. @param {HTMLElement} area @param {number} most */
export function growToFit(area, most) {
  area.style.removeProperty("--lines");
  afterDrawing(area, () => {
    const lines = Math.round(area.scrollHeight / Number.parseFloat(getComputedStyle(area).lineHeight));
    area.style.setProperty("--lines", String(Math.min(lines, most)));
  });
}
