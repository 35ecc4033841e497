/**
 * A drawing as plain data. The page and every export draw these same shapes; solver/drawing/shapes.py reads them.
 *
 * @typedef {{x: number, y: number}} Point
 * @typedef {object} Pen Colours are named as in theme.css.
 * @property {string} [stroke]
 * @property {string} [fill]
 * @property {number} [weight]
 * @property {number[]} [dash]
 * @typedef {Pen & {radius?: number, colour?: string}} Look Of a box, and of the text in it.
 * @typedef {{type: "box", radius: number} & Box & Pen} BoxShape
 * @typedef {{type: "path", path: string} & Pen} PathShape With the commands M, L, C and Z alone.
 * @typedef {"start" | "middle" | "end"} Anchor
 * @typedef {{type: "text", x: number, y: number, anchor: Anchor, pieces: Piece[], colour: string, width: number}} TextShape
 * @typedef {BoxShape | PathShape | TextShape} Shape
 *
 * @typedef {object} Mark The shapes of one thing.
 * @property {string} kind Its classes in the page.
 * @property {Shape[]} shapes
 * @property {Record<string, string | number | undefined | false>} [data] What it stands for, or what a click opens.
 * @property {string} [title]
 * @property {string} [key] The same for the same thing from step to step. By default its content is.
 * @property {"grows" | "retraces" | "slides"} [motion] Its first shape is drawn from its start when it appears; that,
 *   and drawn back when it goes; or it glides from where it was.
 *
 * @typedef {object} Picture
 * @property {Bounds} bounds They hold from step to step, so that nothing jumps.
 * @property {{x: number, y: number}} focus
 * @property {(view: Bounds) => Mark[]} marks Need only give what is in view.
 * @property {string} description
 * @property {Child} [caption]
 * @property {{x: number, y: number, canGrow: boolean}} [pitch] Of a picture on a grid, which zooming stretches: how far
 *   apart its columns and rows are, and whether they would move further.
 * @property {(point: {x: number, y: number}) => number} [stepAt] For a click between its marks; 0 for none.
 * @property {boolean} [hangs] Whether a picture smaller than the panel hangs from its top.
 */

/** @import { Bounds, Box } from "./geometry.js" */
/** @import { Piece } from "./pieces.js" */
/** @import { Child } from "./vnode.js" */
import { widthOf } from "./widths.js";

export const ARROW = 9;

/** @param {Box} place @param {Look} look @returns {BoxShape} */
export function box({ x, y, width, height }, { stroke, fill, weight, dash, radius = 0 }) {
  return {
    type: "box",
    x,
    y,
    width,
    height,
    radius: Math.min(radius, width / 2, height / 2),
    stroke,
    fill,
    weight,
    dash,
  };
}

/** @param {string} commands @param {Pen} pen @returns {PathShape} */
export function path(commands, pen) {
  return { type: "path", path: commands, ...pen };
}

/** Centred on its height. @param {Piece[]} pieces @param {number} x @param {number} y @param {string} [colour] @param {Anchor} [anchor] @returns {TextShape} */
export function text(pieces, x, y, colour = "ink", anchor = "middle") {
  return { type: "text", x, y, anchor, pieces, colour, width: widthOf(pieces) };
}

/** @param {Box} place @param {Piece[]} label @param {Look} look */
export function labelledBox(place, label, look) {
  return [box(place, look), text(label, place.x, place.y, look.colour)];
}

/** @param {number} x @param {number} y Its tip. @param {1 | -1} direction @param {string} [colour] */
export function arrowhead(x, y, direction, colour) {
  return arrowheadAlong({ x: x - direction, y }, { x, y }, colour);
}

/** @param {Point} from Any point behind it on its line. @param {Point} tip @param {string} [colour] */
export function arrowheadAlong(from, tip, colour) {
  const length = Math.hypot(tip.x - from.x, tip.y - from.y);
  const [dx, dy] = [(tip.x - from.x) / length, (tip.y - from.y) / length];
  const corner = (/** @type {number} */ side) =>
    coordinates({ x: tip.x - ARROW * dx - side * dy, y: tip.y - ARROW * dy + side * dx });
  return path(`M${coordinates(tip)}L${corner(-4)}L${corner(4)}Z`, { fill: colour });
}

/** A point in a path. @param {Point} point */
export function coordinates({ x, y }) {
  return `${tenths(x)} ${tenths(y)}`;
}

/** Written through integers, which is several times as fast as through a fraction. @param {number} value */
function tenths(value) {
  const count = Math.round(10 * Math.abs(value));
  return `${value < 0 ? "-" : ""}${Math.floor(count / 10)}.${count % 10}`;
}

/** A line through points, with its corners rounded. @param {number[][]} points @param {number} [radius] */
export function roundedPath(points, radius = 9) {
  const corners = points.map(([x, y], index) => {
    const [before, after] = [points[index - 1], points[index + 1]];
    if (!before || !after) return `${x} ${y}`;
    const near = (/** @type {number[]} */ [toX, toY]) => {
      const share = Math.min(0.5, radius / Math.hypot(toX - x, toY - y));
      return `${+(x + (toX - x) * share).toFixed(1)} ${+(y + (toY - y) * share).toFixed(1)}`;
    };
    return `${near(before)}C${x} ${y} ${x} ${y} ${near(after)}`;
  });
  return `M${corners.join("L")}`;
}
