/**
 * A drawing as plain data. The page and every export draw these same shapes; solver/drawing/shapes.py reads them.
 *
 * @typedef {{x: number, y: number}} Point
 * @typedef {object} Pen Colours are named as in theme.css.
 * @property {string} [stroke]
 * @property {string} [fill]
 * @property {number} [weight]
 * @property {number[]} [dash]
 * @typedef {Pen & {radius?: number, colour?: string}} Look The style of a box; `colour` is its text's.
 * @typedef {{type: "box", radius: number} & Box & Pen} BoxShape
 * @typedef {{type: "path", path: string} & Pen} PathShape An SVG path, with only the commands M, L, C and Z.
 * @typedef {"start" | "middle" | "end"} Anchor
 * @typedef {{type: "text", x: number, y: number, anchor: Anchor, pieces: Piece[], colour: string, width: number}} TextShape
 * @typedef {BoxShape | PathShape | TextShape} Shape
 *
 * @typedef {object} Mark The shapes that draw one thing, such as a node and its label.
 * @property {string} kind Its CSS classes.
 * @property {Shape[]} shapes
 * @property {Record<string, string | number | undefined | false>} [data] Its `data-*` attributes.
 * @property {string} [title]
 * @property {string} [key] Identifies the mark from step to step. Without a key, its content does.
 * @property {"grows" | "retraces" | "slides"} [motion] Its animation. "grows": its first shape is drawn from its
 * start on entry. "retraces": the same, and in reverse on exit. "slides": it glides from its old position.
 *
 * @typedef {object} Picture
 * @property {Bounds} bounds They stay the same from step to step, so that nothing jumps.
 * @property {{x: number, y: number}} focus The point that the viewport keeps in view.
 * @property {(view: Bounds) => Mark[]} marks May leave out the marks that are outside `view`.
 * @property {string} description
 * @property {Child} [caption]
 * @property {{x: number, y: number, canGrow: boolean}} [pitch] For a picture on a grid, which zooming stretches: the
 * distance between its columns and between its rows, and whether zooming in would still widen it.
 * @property {(point: {x: number, y: number}) => number} [stepAt] The step for a click between marks, or 0.
 * @property {number} [leftOut] How many literals it does not draw.
 * @property {boolean} [hangs] Whether a picture smaller than the panel is aligned to its top, and not centred.
 */

/** @import { Bounds, Box } from "./geometry.js" */
/** @import { Piece } from "./pieces.js" */
/** @import { Child } from "./vnode.js" */
import { widthOf } from "./widths.js";

export const ARROW = 9; // the length of an arrowhead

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

/** A label whose vertical centre is at y. @param {Piece[]} pieces @param {number} x @param {number} y
 * @param {string} [colour] @param {Anchor} [anchor] @returns {TextShape} */
export function text(pieces, x, y, colour = "ink", anchor = "middle") {
  return { type: "text", x, y, anchor, pieces, colour, width: widthOf(pieces) };
}

/** @param {Box} place @param {Piece[]} label @param {Look} look */
export function labelledBox(place, label, look) {
  return [box(place, look), text(label, place.x, place.y, look.colour)];
}

/** @param {number} x @param {number} y The tip. @param {1 | -1} direction @param {string} [colour] */
export function arrowhead(x, y, direction, colour) {
  return arrowheadAlong({ x: x - direction, y }, { x, y }, colour);
}

/** @param {Point} from Any point on the arrow's shaft. @param {Point} tip @param {string} [colour] */
export function arrowheadAlong(from, tip, colour) {
  const length = Math.hypot(tip.x - from.x, tip.y - from.y);
  const [dx, dy] = [(tip.x - from.x) / length, (tip.y - from.y) / length];
  const corner = (/** @type {number} */ side) =>
    coordinates({ x: tip.x - ARROW * dx - side * dy, y: tip.y - ARROW * dy + side * dx });
  return path(`M${coordinates(tip)}L${corner(-4)}L${corner(4)}Z`, { fill: colour });
}

/** A point as an SVG path writes it: "1.5 2.0". @param {Point} point */
export function coordinates({ x, y }) {
  return `${tenths(x)} ${tenths(y)}`;
}

/** A number to one decimal place. Printing integers is several times as fast as printing a fraction.
 * @param {number} value */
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
