/**
 * A drawing that fits its panel, follows the current step, and can be panned and zoomed.
 * Until the user moves it, the camera depends only on the picture, so stepping back restores it too.
 *
 * @typedef {{x: number, y: number, scale: number}} Camera The point at the centre of the panel.
 */

/** @import { Bounds, Size } from "../lib/geometry.js" */
/** @import { Picture } from "../lib/marks.js" */
/** @import { Child } from "../lib/vnode.js" */
import { contains } from "../lib/geometry.js";
import { clamp } from "../lib/numbers.js";
import { h } from "../lib/vnode.js";
import { closest, find, patch, setIfChanged } from "./dom.js";
import { Painter } from "./svg.js";

const MARGIN = 6;
// In units of the page's text size: labels never get smaller than this unless the user zooms out.
const READABLE = { least: 0.85, most: 1.35 };
const SCALE_OF_11_PX = 0.8;
const HAIRLINE_BELOW = 0.4;
const FITS = 0.97;
const BUTTONS_HEIGHT = 24;
const LOOKAHEAD = 45;
const DRAG_THRESHOLD = 5;

export class Viewport {
  /** @type {((frame: Size) => Picture) | null} */ #source = null;
  /** @type {Picture | null} */ #picture = null;
  /** @type {Camera | null} */ #manual = null;
  /** @type {Camera} */ #camera = { x: 0, y: 0, scale: 1 };
  /** @type {Map<number, {x: number, y: number}>} */ #pointers = new Map();
  /** @type {unknown} */ #subject;
  #size = { width: 0, height: 0, unit: 1 };
  #travelled = 0;
  #svg;
  #painter;
  #caption;
  #frame;

  /** @param {HTMLElement} host @param {string} name @param {(fold: string) => void} [open] For a click on a fold. */
  constructor(host, name, open) {
    /** @type {(label: string, sign: string, action: () => void) => Child} */
    const button = (label, sign, action) =>
      h("button", { type: "button", "aria-label": `${label}: ${name}`, title: label, onclick: action }, sign);
    patch(
      host,
      h(
        "div",
        { class: "viewport" },
        h("div", { class: "canvas" }, h("svg", { class: "drawing", role: "img", tabindex: 0 })),
        h("p", { class: "caption" }),
        h(
          "div",
          { class: "zoom" },
          button("Zoom in", "+", () => this.#zoom(1.3)),
          button("Zoom out", "−", () => this.#zoom(1 / 1.3)),
          button("Fit", "Fit", () => this.#fit()),
        ),
      ),
    );
    this.#svg = find(host, "svg");
    this.#painter = new Painter(this.#svg);
    this.#caption = find(host, ".caption");
    this.#frame = find(host, ".viewport");
    new ResizeObserver(() => this.#resize()).observe(find(host, ".canvas"));
    this.#listen();
    this.#frame.addEventListener("click", (event) => {
      const fold = closest(event, "[data-opens]")?.dataset.opens;
      if (!fold || !open) return;
      event.preventDefault();
      open(fold);
    });
  }

  /**
   * @param {(frame: Size) => Picture} source Is told how much can be read without panning.
   * @param {unknown} subject The user's zoom lasts while this stays the same.
   */
  show(source, subject) {
    if (subject !== this.#subject) this.#manual = null;
    this.#source = source;
    this.#subject = subject;
    if (this.#size.width) this.#compose();
    else this.#resize();
  }

  #resize() {
    const { width, height } = this.#svg.getBoundingClientRect();
    this.#size = { width, height, unit: Number.parseFloat(getComputedStyle(this.#svg).fontSize) / 16 };
    this.#compose();
  }

  get #leastScale() {
    return Math.max(SCALE_OF_11_PX, READABLE.least * this.#size.unit);
  }

  #compose() {
    if (!this.#source || !this.#size.width || !this.#size.height) return;
    const [width, height] = [this.#size.width, this.#size.height].map(
      (side) => Math.floor(side / this.#leastScale) - 2 * MARGIN,
    );
    const picture = this.#source({ width, height });
    this.#picture = picture;
    if (this.#manual && !contains(this.#view(this.#manual), picture.focus))
      this.#manual = this.#follow(picture, this.#manual.scale);
    // An export is laid out for the same frame.
    setIfChanged(this.#svg, "data-frame", `${width}x${height}`);
    setIfChanged(this.#svg, "aria-label", picture.description);
    patch(this.#caption, picture.caption);
    this.#draw();
  }

  #draw() {
    const picture = this.#picture;
    if (!picture) return;
    const fitting = this.#fittingScale(picture.bounds);
    const scale = clamp(fitting, this.#leastScale, READABLE.most * this.#size.unit);
    // The zoom buttons stay on show over a picture that does not fit, so its root hangs below them.
    const top = picture.bounds.top - (picture.hangs && fitting < scale * FITS ? BUTTONS_HEIGHT : 0);
    this.#camera = this.#manual ?? this.#follow(picture, scale, { ...picture.bounds, top });
    const view = this.#view(this.#camera);
    this.#frame.classList.toggle("overflows", fitting < this.#camera.scale * FITS);
    this.#frame.classList.toggle("far", this.#camera.scale < HAIRLINE_BELOW);
    const box = [view.left, view.top, view.right - view.left, view.bottom - view.top];
    setIfChanged(this.#svg, "viewBox", box.map((value) => value.toFixed(1)).join(" "));
    this.#painter.paint(picture.marks(view));
  }

  /** @param {Bounds} bounds */
  #fittingScale({ left, top, right, bottom }) {
    const { width, height } = this.#size;
    return Math.min(width / (right - left + 2 * MARGIN), height / (bottom - top + 2 * MARGIN));
  }

  /** @param {Picture} picture @param {number} scale @param {Bounds} [bounds] @returns {Camera} */
  #follow(picture, scale, bounds = picture.bounds) {
    const { focus, hangs } = picture;
    const [width, height] = [this.#size.width / scale, this.#size.height / scale];
    const y = centre(bounds.top, bounds.bottom, focus.y, height, hangs);
    return {
      x: centre(bounds.left, bounds.right, focus.x, width),
      y: hangs ? Math.max(y, bounds.top - MARGIN + height / 2) : y,
      scale,
    };
  }

  /** @param {Camera} camera @returns {Bounds} */
  #view({ x, y, scale }) {
    const [across, down] = [this.#size.width / scale / 2, this.#size.height / scale / 2];
    return { left: x - across, right: x + across, top: y - down, bottom: y + down };
  }

  /** Shows everything, however small; pressed again, goes back to following the step. */
  #fit() {
    if (!this.#picture) return;
    const scale = this.#fittingScale(this.#picture.bounds);
    const showsAll = !this.#manual && scale < this.#camera.scale;
    this.#manual = showsAll ? this.#follow(this.#picture, scale) : null;
    this.#draw();
  }

  /** @param {number} factor @param {number} [dx] @param {number} [dy] The point that stays, in pixels from the centre. */
  #zoom(factor, dx = 0, dy = 0) {
    if (!this.#picture) return;
    const { x, y, scale } = this.#camera;
    const next = clamp(scale * factor, Math.min(0.3, this.#fittingScale(this.#picture.bounds)), 6);
    this.#manual = { x: x + dx / scale - dx / next, y: y + dy / scale - dy / next, scale: next };
    this.#draw();
  }

  /** @param {number} dx @param {number} dy */
  #pan(dx, dy) {
    const { x, y, scale } = this.#camera;
    this.#manual = { x: x - dx / scale, y: y - dy / scale, scale };
    this.#draw();
  }

  #listen() {
    const svg = this.#svg;
    svg.addEventListener(
      "wheel",
      (event) => {
        event.preventDefault();
        const { left, top, width, height } = svg.getBoundingClientRect();
        const factor = Math.exp(-clamp(event.deltaY * (event.deltaMode ? 30 : 1), -120, 120) / 500);
        this.#zoom(factor, event.clientX - left - width / 2, event.clientY - top - height / 2);
      },
      { passive: false },
    );
    svg.addEventListener("pointerdown", (event) => {
      this.#pointers.set(event.pointerId, { x: event.clientX, y: event.clientY });
      this.#travelled = 0;
    });
    svg.addEventListener("pointermove", (event) => this.#drag(event));
    for (const type of /** @type {const} */ (["pointerup", "pointercancel", "pointerleave"])) {
      svg.addEventListener(type, (event) => this.#pointers.delete(event.pointerId));
    }
    svg.addEventListener(
      "click",
      (event) => {
        if (this.#travelled > DRAG_THRESHOLD && closest(event, "svg")) event.stopPropagation();
      },
      true,
    );
    svg.addEventListener("keydown", (event) => {
      const direction = { ArrowLeft: [1, 0], ArrowRight: [-1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] }[event.key];
      if (!direction || !event.shiftKey) return;
      event.preventDefault();
      this.#pan(direction[0] * 60, direction[1] * 60);
    });
  }

  /** One pointer pans; two pinch. @param {PointerEvent} event */
  #drag(event) {
    const last = this.#pointers.get(event.pointerId);
    if (!last) return;
    const now = { x: event.clientX, y: event.clientY };
    this.#pointers.set(event.pointerId, now);
    this.#travelled += Math.hypot(now.x - last.x, now.y - last.y);
    if (this.#travelled <= DRAG_THRESHOLD) return;
    this.#svg.setPointerCapture(event.pointerId);
    const other = [...this.#pointers.values()].find((pointer) => pointer !== now);
    if (other)
      this.#zoom(Math.hypot(now.x - other.x, now.y - other.y) / Math.hypot(last.x - other.x, last.y - other.y) || 1);
    this.#pan((now.x - last.x) / this.#pointers.size, (now.y - last.y) / this.#pointers.size);
  }
}

/** Where to look along one axis. It moves in whole strides, so that most steps leave it still.
 * @param {number} low @param {number} high @param {number} focus @param {number} span
 * @param {boolean} [lingers] Whether to keep as much of the start in view as the focus allows. */
function centre(low, high, focus, span, lingers) {
  if (high - low + 2 * MARGIN <= span + 0.5) return (low + high) / 2;
  const [first, last] = [low - MARGIN + span / 2, high + MARGIN - span / 2];
  const stride = span * (lingers ? 0.3 : 0.45);
  const strides = lingers
    ? Math.ceil((focus + Math.min(LOOKAHEAD, span / 3) - first - span / 2) / stride)
    : Math.round((focus - first) / stride);
  return clamp(first + strides * stride, first, last);
}
