/**
 * Draws the explored tree when its leaves are too many to tell apart. The picture is cut into narrow vertical strips.
 * Subtrees that are narrower than a few strips are folded to shading, from their fork down to their deepest leaf.
 */

/** @import { Mark } from "../../../lib/marks.js" */
/** @import { Node } from "./grid.js" */
/** @import { TreeLayout } from "./layout.js" */
import { LINES } from "../../../lib/looks.js";
import { path } from "../../../lib/marks.js";
import { countUpTo, rememberLast } from "../../../lib/numbers.js";
import { COMEBACKS } from "./grid.js";
import { isLeaf } from "./labels.js";

const STRIP = 2;
const NARROWEST_SUBTREE = 4 * STRIP;
/** The shade alternates at each restart. */
const SHADES = ["shade", "other-shade"];

export class Outline {
  #layout;
  #columns;
  #steps;
  #marksUpTo = rememberLast((/** @type {number} */ step) => this.#draw(step));

  /** @param {TreeLayout} layout @param {{left: number, right: number}} columns The columns in view. */
  constructor(layout, columns) {
    this.#layout = layout;
    this.#columns = columns;
    const { ends } = layout.grid;
    const endsItsStrip = (/** @type {Node} */ node, /** @type {number} */ column) =>
      column + 1 === ends.length || this.#stripOf(node) !== this.#stripOf(ends[column + 1]);
    this.#steps = ends.filter(endsItsStrip).map(({ step }) => step);
  }

  /** The outline grows by whole strips, so most steps change nothing. The current path covers the unfinished strip.
   * @param {number} step @returns {Mark[]} */
  lines(step) {
    return this.#marksUpTo(this.#steps[countUpTo(this.#steps, step) - 1] ?? -1);
  }

  /** @param {Node} node */
  #stripOf({ column }) {
    return Math.round((column * this.#layout.pitch.x) / STRIP);
  }

  /** @param {number} step @returns {Mark[]} */
  #draw(step) {
    const { grid, pitch, replay } = this.#layout;
    const y = (/** @type {number} */ row) => Math.round(row * pitch.y);
    const edges = new Set();
    /** By strip. @type {Map<number, {top: number, bottom: number, shade: number}>} */
    const folds = new Map();
    /** By height, the strips that have a conflict there. @type {Map<number, Set<number>>} */
    const conflicts = new Map();
    for (const node of grid.between(this.#columns.left, this.#columns.right)) {
      const { parent } = node;
      const strip = this.#stripOf(node);
      const [top, bottom] = [y(parent?.row ?? 0), y(node.row)];
      if (node.step > step || !parent) continue;
      if (node.kind === "conflict") conflicts.set(bottom, (conflicts.get(bottom) ?? new Set()).add(strip));
      if (!isLeaf(node) && (node.last - node.first + 1) * pitch.x >= NARROWEST_SUBTREE) {
        const [from, to] = [this.#stripOf(parent) * STRIP, strip * STRIP];
        const corner = COMEBACKS.includes(node.kind) ? `L${from} ${bottom}` : "";
        edges.add(`M${from} ${top}${corner}L${to} ${bottom}`);
        continue;
      }
      const fold = folds.get(strip) ?? { top, bottom, shade: replay.count("restart", node.step) % SHADES.length };
      fold.top = Math.min(fold.top, top);
      fold.bottom = Math.max(fold.bottom, bottom);
      folds.set(strip, fold);
    }
    const shading = SHADES.map((stroke, shade) => {
      const bars = [...folds].filter(([, fold]) => fold.shade === shade);
      const commands = bars.map(([strip, { top, bottom }]) => `M${strip * STRIP} ${top}L${strip * STRIP} ${bottom}`);
      return { key: stroke, kind: "fold", commands, pen: { stroke, weight: STRIP + 0.3 } };
    });
    const dashes = [...conflicts].flatMap(([height, strips]) => dashesOver(strips, height));
    return [
      ...shading,
      { key: "outline", kind: "line plain", commands: [...edges], pen: { ...LINES.plain, weight: 1 } },
      { key: "conflicts", kind: "conflicts", commands: dashes, pen: { stroke: "conflict", weight: 3 } },
    ].flatMap(({ commands, pen, ...mark }) =>
      commands.length ? [{ ...mark, shapes: [path(commands.join(""), pen)] }] : [],
    );
  }
}

/** One dash over each run of neighbouring strips. @param {Set<number>} strips @param {number} y */
function dashesOver(strips, y) {
  return [...strips]
    .filter((strip) => !strips.has(strip - 1))
    .map((first) => {
      let last = first;
      while (strips.has(last + 1)) last++;
      return `M${(first - 0.5) * STRIP} ${y}L${(last + 0.5) * STRIP} ${y}`;
    });
}
