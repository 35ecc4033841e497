/** Draws the explored part of the tree, node by node. Each mark is made once, so a step only picks among them. */

/** @import { Mark } from "../../../lib/marks.js" */
/** @import { Node } from "./grid.js" */
/** @import { TreeLayout } from "./layout.js" */
import { LINES } from "../../../lib/looks.js";
import { path } from "../../../lib/marks.js";
import { countUpTo } from "../../../lib/numbers.js";
import { Memo } from "../../../lib/vnode.js";
import { edgeTo } from "./edges.js";
import { isLeaf } from "./labels.js";
import { nodeMarks } from "./nodes.js";

// Edges share a mark, in batches small enough that a step rewrites little.
const EDGES_PER_MARK = 24;
const MOST_BATCHES = 50;
/** In rows lower than this, dots would run together. */
export const LOWEST_ROW_WITH_DOTS = 4;

export class Finished {
  /** @type {Map<Node, Mark[]>} */ #nodeMarks = new Map();
  /** @type {Memo<Mark>} */ #batches = new Memo();
  #layout;
  #hasMarks;
  #nodes;
  #steps;

  /** @param {TreeLayout} layout @param {{left: number, right: number}} columns The columns in view.
   * @param {boolean} isOutlined Whether an `Outline` draws the tree, so that only labelled nodes are needed. */
  constructor(layout, { left, right }, isOutlined) {
    const isInView = (/** @type {Node} */ { column, parent }) =>
      Math.max(column, parent?.column ?? column) >= left && Math.min(column, parent?.column ?? column) <= right;
    this.#layout = layout;
    const hasDots = !isOutlined && layout.pitch.y >= LOWEST_ROW_WITH_DOTS;
    this.#hasMarks = (/** @type {Node} */ node) => hasDots || (isOutlined ? layout.isLabelled(node) : isLeaf(node));
    this.#nodes = [...layout.grid.between(left, right)]
      .filter((node) => isInView(node) && (!isOutlined || this.#hasMarks(node)))
      .sort((a, b) => a.step - b.step);
    this.#steps = this.#nodes.map(({ step }) => step);
  }

  /** @param {number} step @param {Node} tip Its edge is left out, since the current path animates it.
   * @returns {Mark[]} */
  lines(step, tip) {
    const drawn = countUpTo(this.#steps, step);
    const count = drawn - Number(this.#nodes[drawn - 1] === tip);
    const size = Math.max(EDGES_PER_MARK, Math.ceil(this.#nodes.length / MOST_BATCHES));
    const marks = [];
    this.#batches.begin(this);
    for (let first = 0; first < count; first += size) {
      const end = Math.min(count, first + size);
      const mark = this.#batches.get(`${first} ${end}`, () => this.#batch(first, end));
      if (mark.shapes.length) marks.push(mark);
    }
    return marks;
  }

  /** @param {number} first @param {number} end @returns {Mark} */
  #batch(first, end) {
    const commands = this.#nodes
      .slice(first, end)
      .map((node) => (node.parent ? edgeTo(this.#layout, node) : ""))
      .join("");
    return { key: `lines ${first}`, kind: "line plain", shapes: commands ? [path(commands, LINES.plain)] : [] };
  }

  /** The nodes' marks, in the order of the run. `others` has the marks of the nodes that still change.
   * @param {number} step @param {Map<Node, Mark[]>} others */
  nodes(step, others) {
    const marks = [];
    for (let index = 0, count = countUpTo(this.#steps, step); index < count; index++) {
      const node = this.#nodes[index];
      if (this.#hasMarks(node)) marks.push(...(others.get(node) ?? this.#marksOf(node)));
    }
    return marks;
  }

  /** @param {Node} node */
  #marksOf(node) {
    const marks = this.#nodeMarks.get(node) ?? nodeMarks(this.#layout, node, {});
    this.#nodeMarks.set(node, marks);
    return marks;
  }
}
