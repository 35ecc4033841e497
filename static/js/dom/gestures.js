/** Panning and zooming by wheel, mouse, fingers and keys. */

/** @import { Point } from "../lib/geometry.js" */
import { clamp } from "../lib/numbers.js";

const DRAG_THRESHOLD = 5;
const PAN_PER_KEY = 60;

/** @param {Element} element @param {{clientX: number, clientY: number}} event @returns {Point} In pixels. */
export function fromCentre(element, { clientX, clientY }) {
  const { left, top, width, height } = element.getBoundingClientRect();
  return { x: clientX - left - width / 2, y: clientY - top - height / 2 };
}

/**
 * @param {HTMLElement} element
 * @param {{zoom: (factor: number, still: Point) => void, pan: (dx: number, dy: number) => void}} camera
 */
export function onGestures(element, { zoom, pan }) {
  /** @type {Map<number, PointerEvent>} */
  const pointers = new Map();
  let travelled = 0;
  /** @type {(a: PointerEvent, b: PointerEvent) => number} */
  const distance = (a, b) => Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY);

  element.addEventListener(
    "wheel",
    (event) => {
      event.preventDefault();
      const pixels = event.deltaY * (event.deltaMode ? 30 : 1); // some wheels count in lines
      zoom(Math.exp(-clamp(pixels, -120, 120) / 500), fromCentre(element, event));
    },
    { passive: false },
  );
  element.addEventListener("pointerdown", (event) => {
    pointers.set(event.pointerId, event);
    travelled = 0;
  });
  // One pointer pans; two pinch.
  element.addEventListener("pointermove", (event) => {
    const last = pointers.get(event.pointerId);
    if (!last) return;
    pointers.set(event.pointerId, event);
    travelled += distance(event, last);
    if (travelled <= DRAG_THRESHOLD) return;
    element.setPointerCapture(event.pointerId);
    const other = [...pointers.values()].find((pointer) => pointer !== event);
    if (other) zoom(distance(event, other) / distance(last, other) || 1, fromCentre(element, other));
    else pan(event.clientX - last.clientX, event.clientY - last.clientY);
  });
  for (const type of /** @type {const} */ (["pointerup", "pointercancel", "pointerleave"]))
    element.addEventListener(type, (event) => pointers.delete(event.pointerId));
  element.addEventListener("click", (event) => travelled > DRAG_THRESHOLD && event.stopPropagation(), true);
  element.addEventListener("keydown", (event) => {
    const direction = { ArrowLeft: [1, 0], ArrowRight: [-1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] }[event.key];
    if (!direction || !event.shiftKey) return;
    event.preventDefault();
    pan(direction[0] * PAN_PER_KEY, direction[1] * PAN_PER_KEY);
  });
}
