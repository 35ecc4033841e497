/** Buttons that open a sheet. One is open at a time; Escape or a click elsewhere closes it. */

import { byId, closest } from "./dom.js";

const OPENER = ".menu > button[aria-controls]";

/** @param {Element} opener @param {boolean} isOpen */
function setOpen(opener, isOpen) {
  const sheet = byId(opener.getAttribute("aria-controls") ?? "");
  opener.setAttribute("aria-expanded", String(isOpen));
  sheet.hidden = !isOpen;
  if (!isOpen) return;
  sheet.dispatchEvent(new Event("open"));
  keepOnScreen(sheet);
}

/** @param {HTMLElement} sheet */
function keepOnScreen(sheet) {
  sheet.style.translate = "";
  const { left, right } = sheet.getBoundingClientRect();
  sheet.style.translate = `${Math.max(8 - left, Math.min(0, document.documentElement.clientWidth - 8 - right))}px`;
}

function expandedOpener() {
  return /** @type {HTMLElement | null} */ (document.querySelector(`${OPENER}[aria-expanded="true"]`));
}

export function closeMenus() {
  const opener = expandedOpener();
  if (opener) setOpen(opener, false);
}

/** Focuses the visible slider, so that the keys step through the run again. */
export function focusTimeline() {
  const sliders = /** @type {HTMLElement[]} */ ([...document.querySelectorAll("input[type=range]")]);
  sliders.find((slider) => slider.offsetParent)?.focus({ preventScroll: true });
}

/** Call this after a choice in a menu. */
export function leaveMenus() {
  closeMenus();
  focusTimeline();
}

export function mountMenus() {
  const sizes = new ResizeObserver((entries) => {
    for (const { target } of entries) keepOnScreen(/** @type {HTMLElement} */ (target));
  });
  for (const sheet of document.querySelectorAll(".sheet")) sizes.observe(sheet);
  document.addEventListener(
    "click",
    (event) => {
      const opener = closest(event, OPENER);
      const wasOpen = opener === expandedOpener();
      if (opener || !closest(event, ".sheet")) closeMenus();
      if (opener && !wasOpen) setOpen(opener, true);
    },
    true,
  );
  // In the capture phase, so that Escape closes a menu before any other handler sees it.
  document.addEventListener(
    "keydown",
    (event) => {
      const opener = expandedOpener();
      if (event.key !== "Escape" || !opener) return;
      event.preventDefault();
      closeMenus();
      opener.focus();
    },
    true,
  );
  document.addEventListener("focusin", (event) => {
    if (!closest(event, ".menu")) closeMenus();
  });
}
