/** Marks as SVG. The fonts of their texts are in drawings.css. */

/** @import { Mark, Shape } from "../lib/marks.js" */
import { h, Memo } from "../lib/vnode.js";
import { patchByKey } from "./dom.js";

const BASELINE = 5;
const INDEX_DROP = 4;

/** Draws into one `svg`. A mark's key is its content, so a step touches only the marks that it changes. */
export class Painter {
  #memo = new Memo();
  #svg;

  /** @param {Element} svg */
  constructor(svg) {
    this.#svg = svg;
  }

  /** @param {Mark[]} marks */
  paint(marks) {
    this.#memo.begin(this);
    const groups = marks.map((mark) => {
      const key = JSON.stringify(mark);
      return this.#memo.get(key, () => group(mark, key));
    });
    patchByKey(this.#svg, groups);
  }
}

/** @param {Mark} mark @param {string} key */
function group({ kind, shapes, data = {}, title }, key) {
  /** @type {Record<string, unknown>} */
  const attributes = { key, class: kind };
  for (const name in data) attributes[`data-${name}`] = data[name] || null;
  return h("g", attributes, title && h("title", null, title), shapes.map(element));
}

/** @param {string | undefined} name */
function paint(name) {
  return name ? `var(--${name})` : "none";
}

/** @param {Shape} shape */
function element(shape) {
  if (shape.type === "text") {
    const { pieces, x, y, anchor, colour } = shape;
    const spans = pieces.map(({ text, style }, index) => {
      const drop = Number(style === "index") - Number(pieces[index - 1]?.style === "index");
      return h("tspan", { class: style, dy: drop ? drop * INDEX_DROP : null }, text);
    });
    return h("text", { x, y: y + BASELINE, "text-anchor": anchor, fill: paint(colour) }, spans);
  }
  const pen = {
    stroke: paint(shape.stroke),
    fill: paint(shape.fill),
    "stroke-width": shape.weight,
    "stroke-dasharray": shape.dash?.join(" "),
  };
  if (shape.type === "path") return h("path", { d: shape.path, ...pen });
  const { x, y, width, height, radius } = shape;
  return h("rect", { x: x - width / 2, y: y - height / 2, width, height, rx: radius, ...pen });
}
