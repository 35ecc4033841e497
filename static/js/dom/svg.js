/** Marks as SVG. The fonts of their texts are in drawings.css. */

/** @import { Mark, Shape } from "../lib/marks.js" */
/** @import { Piece } from "../lib/pieces.js" */
import { h } from "../lib/vnode.js";
import { create, update } from "./dom.js";
import { Motion } from "./motion.js";

const BASELINE = 5;
const INDEX_DROP = 4;
/** @type {Record<string, RegExp | undefined>} */
const IN_LITERAL_FONT = { plain: /^[¬∨ \u00a0]+$/, name: /^[a-z]+$/i, index: /^[\d,]+$/ };

/** Draws into one `svg`. A mark keeps its element from step to step, and one that has not changed costs nothing. */
export class Painter {
  /** By key. @type {Map<string, {mark: Mark, element: Element}>} */ #drawn = new Map();
  /** @type {Mark[]} */ #last = [];
  #motion = new Motion();
  #svg;

  /** @param {Element} svg */
  constructor(svg) {
    this.#svg = svg;
  }

  /** @param {Mark[]} marks @param {boolean} [isMoving] */
  paint(marks, isMoving = false) {
    const motion = isMoving ? this.#motion : null;
    this.#motion.finish();
    if (marks.length === this.#last.length && marks.every((mark, index) => mark === this.#last[index])) return;
    this.#last = marks;
    const wanted = new Map(marks.map((mark) => [mark.key ?? JSON.stringify(mark), mark]));
    /** @type {[Element, Mark][]} */
    const retraced = [];
    for (const [key, { mark, element }] of this.#drawn) {
      if (wanted.has(key)) continue;
      this.#drawn.delete(key);
      if (motion && mark.motion === "retraces") retraced.push([element, mark]);
      else element.remove();
    }
    motion?.retrace(retraced);

    const leaving = new Set(retraced.map(([element]) => element));
    /** @type {[Element, Mark][]} */
    const entering = [];
    let next = this.#svg.firstElementChild;
    for (const [key, mark] of wanted) {
      const old = this.#drawn.get(key);
      const element = old?.element ?? create(group(mark), this.#svg);
      while (next && leaving.has(next)) next = next.nextElementSibling;
      if (element === next) next = next.nextElementSibling;
      else this.#svg.insertBefore(element, next);
      if (old?.mark === mark) continue;
      this.#drawn.set(key, { mark, element });
      if (!old) entering.push([element, mark]);
      else update(element, group(mark));
      if (old && mark.motion === "slides") motion?.slide(element, old.mark, mark);
    }
    for (const [element, mark] of entering) motion?.enter(element, mark);
  }
}

/** @param {Mark} mark */
function group({ kind, shapes, data = {}, title }) {
  /** @type {Record<string, unknown>} */
  const attributes = { class: kind };
  for (const name in data) attributes[`data-${name}`] = data[name] || null;
  return h("g", attributes, title && h("title", null, title), shapes.map(element));
}

/** @param {string | undefined} name */
function paint(name) {
  return name ? `var(--${name})` : "none";
}

/** Merges neighbouring pieces that the font Satstep Literals can set as one run. @param {Piece[]} pieces */
function runsOf(pieces) {
  /** @type {{text: string, style: string}[]} */
  const runs = [];
  for (const { text, style } of pieces) {
    const own = IN_LITERAL_FONT[style]?.test(text) ? "plain-name" : style;
    if (runs.at(-1)?.style === own) runs[runs.length - 1].text += text;
    else runs.push({ text, style: own });
  }
  return runs;
}

/** @param {Shape} shape */
function element(shape) {
  if (shape.type === "text") {
    const { pieces, x, y, anchor, colour } = shape;
    const runs = runsOf(pieces);
    const place = { x, y: y + BASELINE, "text-anchor": anchor, fill: paint(colour) };
    if (runs.length === 1 && runs[0].style !== "index")
      return h("text", { ...place, class: runs[0].style }, runs[0].text);
    const spans = runs.map(({ text, style }, index) => {
      const drop = Number(style === "index") - Number(runs[index - 1]?.style === "index");
      return h("tspan", { class: style, dy: drop ? drop * INDEX_DROP : null }, text);
    });
    return h("text", place, spans);
  }
  const pen = {
    stroke: shape.stroke && paint(shape.stroke),
    fill: paint(shape.fill),
    "stroke-width": shape.weight,
    "stroke-dasharray": shape.dash?.join(" "),
  };
  if (shape.type === "path") return h("path", { d: shape.path, ...pen });
  const { x, y, width, height, radius } = shape;
  return h("rect", { x: x - width / 2, y: y - height / 2, width, height, rx: radius, ...pen });
}
