/**
 * A drawing that fits its panel, follows the current step, and can be panned and zoomed.
 * Until the user pans or zooms, the camera depends only on the picture, so stepping back restores the camera too.
 *
 * @typedef {{x: number, y: number, scale: number}} Camera x and y are the point at the centre of the panel.
 * @typedef {(frame: Size, stretch: number) => Picture} Source Makes the picture. `frame` is the room that can be read
 * without panning, and `stretch` is how far the user has zoomed into a picture with a `pitch`.
 * @typedef {object} Actions
 * @property {(fold: string) => void} [open] For a click on a fold.
 * @property {(step: number) => void} [goTo] For a click on a picture with `stepAt`.
 */

/** @import { Bounds, Point, Size } from "../lib/geometry.js" */
/** @import { Picture } from "../lib/marks.js" */
/** @import { Child } from "../lib/vnode.js" */
import { contains } from "../lib/geometry.js";
import { clamp } from "../lib/numbers.js";
import { h } from "../lib/vnode.js";
import { closest, find, patch, setIfChanged } from "./dom.js";
import { fromCentre, onGestures } from "./gestures.js";
import { isMoving } from "./motion.js";
import { Painter } from "./svg.js";

const MARGIN = 6;
// The limits of the automatic scale, relative to the page's text size. Only the user zooms beyond them.
const READABLE = { least: 0.85, most: 1.35 };
const SCALE_OF_11_PX = 0.8;
const HAIRLINE_BELOW = 0.4; // below this scale, lines keep their width on the screen
const FITS = 0.97; // a picture counts as fitting if it needs at most 3% more room
const LOOKAHEAD = 45; // how much stays in view beyond the focus
const ZOOM_PER_CLICK = 1.3;
// A tree may have to widen a thousandfold, so stretching goes faster than zooming, by this power.
const STRETCH_POWER = 3;

export class Viewport {
  /** @type {Source | null} */ #source = null;
  /** @type {Picture | null} */ #picture = null;
  /** Set once the user has panned or zoomed. @type {Camera | null} */ #manual = null;
  /** @type {Camera} */ #camera = { x: 0, y: 0, scale: 1 };
  /** @type {unknown} */ #subject;
  #size = { width: 0, height: 0, unit: 1 };
  /** @type {number | undefined} */ #step;
  #stretch = 1;
  #svg;
  #painter;
  #caption;
  #frame;

  /** @param {HTMLElement} host @param {string} name @param {Actions} [actions] */
  constructor(host, name, { open, goTo } = {}) {
    /** @type {(label: string, sign: string, action: () => void) => Child} */
    const button = (label, sign, action) =>
      h("button", { type: "button", "aria-label": `${label}: ${name}`, title: label, onclick: action }, sign);
    patch(
      host,
      h(
        "div",
        { class: "viewport" },
        h("div", { class: "canvas" }, h("svg", { class: "drawing", role: "img", tabindex: 0 })),
        h(
          "div",
          { class: "foot" },
          h("p", { class: "caption" }),
          h(
            "div",
            { class: "zoom" },
            button("Zoom in", "+", () => this.#zoom(ZOOM_PER_CLICK)),
            button("Zoom out", "−", () => this.#zoom(1 / ZOOM_PER_CLICK)),
            button("Fit", "Fit", () => this.#fit()),
          ),
        ),
      ),
    );
    this.#svg = find(host, "svg");
    this.#painter = new Painter(this.#svg);
    this.#caption = find(host, ".caption");
    this.#frame = find(host, ".viewport");
    new ResizeObserver(() => this.#resize()).observe(find(host, ".canvas"));
    onGestures(this.#svg, { zoom: (...given) => this.#zoom(...given), pan: (dx, dy) => this.#pan(dx, dy) });
    this.#frame.addEventListener("click", (event) => {
      const fold = closest(event, "[data-opens]")?.dataset.opens;
      const isOnNothing = closest(event, "svg") && !closest(event, "[data-step]");
      const step = isOnNothing && this.#picture?.stepAt?.(this.#pointAt(fromCentre(this.#svg, event)));
      if (fold && open) open(fold);
      else if (step && goTo) goTo(step);
      else return;
      event.preventDefault();
    });
  }

  /**
   * @param {Source} source
   * @param {unknown} subject The user's zoom lasts while this stays the same.
   * @param {number} [step] If given, a move by one step is animated.
   */
  show(source, subject, step) {
    const isSame = subject === this.#subject;
    const isAnimated = isSame && isMoving(this.#step, step);
    if (!isSame) this.#resetCamera();
    this.#source = source;
    this.#subject = subject;
    this.#step = step;
    if (this.#size.width && isSame) this.#refresh(isAnimated);
    else this.#resize();
  }

  #resetCamera() {
    this.#manual = null;
    this.#stretch = 1;
  }

  #resize() {
    const { width, height } = this.#svg.getBoundingClientRect();
    const before = this.#size;
    this.#size = { width, height, unit: Number.parseFloat(getComputedStyle(this.#svg).fontSize) / 16 };
    if (width !== before.width || height !== before.height) this.#resetCamera();
    this.#refresh(false);
  }

  get #leastScale() {
    return Math.max(SCALE_OF_11_PX, READABLE.least * this.#size.unit);
  }

  /** Asks the source for its picture. */
  #compose() {
    if (!this.#source || !this.#size.width || !this.#size.height) return null;
    const width = Math.floor(this.#size.width / this.#leastScale) - 2 * MARGIN;
    const height = Math.floor(this.#size.height / this.#leastScale) - 2 * MARGIN;
    const picture = this.#source({ width, height }, this.#stretch);
    this.#picture = picture;
    // Exports read `data-frame`, so that they are laid out like the screen.
    setIfChanged(this.#svg, "data-frame", `${width}x${height}`);
    setIfChanged(this.#svg, "aria-label", picture.description);
    patch(this.#caption, picture.caption);
    return picture;
  }

  /** @param {boolean} isAnimated */
  #refresh(isAnimated) {
    const picture = this.#compose();
    if (!picture) return;
    if (this.#manual && !contains(this.#view(this.#manual), picture.focus))
      this.#manual = this.#follow(picture, this.#manual.scale);
    this.#draw(isAnimated);
  }

  #draw(isAnimated = false) {
    const picture = this.#picture;
    if (!picture) return;
    const fitting = this.#fittingScale(picture.bounds);
    const scale = clamp(fitting, this.#leastScale, READABLE.most * this.#size.unit);
    this.#camera = this.#manual ?? this.#follow(picture, scale);
    const view = this.#view(this.#camera);
    this.#frame.classList.toggle("overflows", fitting < this.#camera.scale * FITS);
    this.#frame.classList.toggle("far", this.#camera.scale < HAIRLINE_BELOW);
    const box = [view.left, view.top, view.right - view.left, view.bottom - view.top];
    setIfChanged(this.#svg, "viewBox", box.map((value) => value.toFixed(1)).join(" "));
    this.#painter.paint(picture.marks(view), isAnimated);
  }

  /** @param {Bounds} bounds */
  #fittingScale({ left, top, right, bottom }) {
    const { width, height } = this.#size;
    return Math.min(width / (right - left + 2 * MARGIN), height / (bottom - top + 2 * MARGIN));
  }

  /** @param {Picture} picture @param {number} scale @returns {Camera} */
  #follow({ bounds, focus, hangs }, scale) {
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

  /** @param {Point} offset In pixels from the centre. */
  #pointAt(offset) {
    const { x, y, scale } = this.#camera;
    return { x: x + offset.x / scale, y: y + offset.y / scale };
  }

  /** Shows everything, however small; pressed again, goes back to following the step. */
  #fit() {
    if (!this.#picture) return;
    const scale = this.#fittingScale(this.#picture.bounds);
    const showsAll = !this.#manual && scale < this.#camera.scale * FITS;
    this.#manual = showsAll ? this.#follow(this.#picture, scale) : null;
    this.#stretch = 1;
    this.#compose();
    this.#draw();
  }

  /** A picture with a pitch is stretched until it has room for all its labels, and only then magnified.
   * @param {number} factor @param {Point} [offset] The point that stays still, in pixels from the centre. */
  #zoom(factor, offset) {
    const picture = this.#picture;
    if (!picture) return;
    const { x, y, scale } = this.#camera;
    const stretches = factor > 1 ? picture.pitch?.canGrow : this.#stretch > 1 && scale <= this.#leastScale / FITS;
    const focus = { x: (picture.focus.x - x) * scale, y: (picture.focus.y - y) * scale };
    const still =
      offset ?? (picture.pitch && contains(this.#view(this.#camera), picture.focus) ? focus : { x: 0, y: 0 });
    const point = this.#pointAt(still);
    const least = this.#stretch > 1 ? this.#leastScale : Math.min(0.3, this.#fittingScale(picture.bounds));
    const next = stretches ? scale : clamp(scale * factor, least, 6);
    if (stretches && picture.pitch) {
      this.#stretch = Math.max(1, this.#stretch * factor ** STRETCH_POWER);
      const { pitch = picture.pitch } = this.#compose() ?? picture;
      [point.x, point.y] = [(point.x * pitch.x) / picture.pitch.x, (point.y * pitch.y) / picture.pitch.y];
    }
    const camera = { x: point.x - still.x / next, y: point.y - still.y / next, scale: next };
    if (stretches) this.#manual = this.#stretch > 1.01 ? this.#within(camera) : null;
    else this.#manual = camera;
    this.#draw();
  }

  /** Keeps the view from running off the picture's top or left. @param {Camera} camera */
  #within(camera) {
    const { left, top, bottom } = /** @type {Picture} */ (this.#picture).bounds;
    const view = this.#view(camera);
    const up = Math.max(0, view.bottom - bottom - MARGIN);
    const y = camera.y - up + Math.max(0, top - MARGIN - view.top + up);
    return { ...camera, x: camera.x + Math.max(0, left - MARGIN - view.left), y };
  }

  /** @param {number} dx @param {number} dy */
  #pan(dx, dy) {
    const { x, y, scale } = this.#camera;
    this.#manual = { x: x - dx / scale, y: y - dy / scale, scale };
    this.#draw();
  }
}

/** The position of the camera along one axis. It jumps in large strides, so that most steps leave it still.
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
