/**
 * What a picture of the implication graph holds, and in which columns.
 *
 * The literals that analysis resolves on stand in columns from right to left, in the order of their resolution,
 * and all that they depend on stands left of them. So each cut on the way is a line down the picture, and the
 * last one is straight. Decisions stand in the first column, in the order of their levels.
 *
 * @typedef {object} Part
 * @property {number[]} context Nodes that are drawn with their reasons, and are not resolved on.
 * @property {number[]} [pivots] The pivots of the whole analysis. If given, the conflict is drawn.
 * @property {number} [first] The pivots before this index are folded into one node.
 * @property {number} [end] The pivots from this index on are not resolved in this picture.
 * @property {number} [mostCauses] The most nodes to draw without their own causes. The rest are folded.
 * @property {number} [mostInAColumn] The most pivots in one column. With 1, every cut is straight.
 */

/** @import { Stretch } from "./stretch.js" */
import { ranks } from "../../../layout/ranks.js";
import { largest } from "../../../lib/numbers.js";

// A fold is one node that stands for many. The two folds have negative numbers, which no step has.
export const RESOLVED = -1;
export const MORE_CAUSES = -2;

export class Plan {
  /** By node, its causes, if they are drawn. @type {Map<number, number[]>} */ causes = new Map();
  /** The first column right of the last cut. */ border = 0;
  /** @type {number[]} */ foldedCauses = [];
  /** @type {Map<number, number>} */ #columnOf = new Map();
  /** The pivots that share a column with two others or more. @type {Set<number>} */ #stacked = new Set();
  #mostInAColumn;

  /** @param {Stretch} stretch @param {Part} part */
  constructor(
    stretch,
    { context, pivots, first = 0, end = pivots?.length ?? 0, mostCauses = Infinity, mostInAColumn = 4 },
  ) {
    const { fullest } = stretch;
    this.stretch = stretch;
    this.#mostInAColumn = mostInAColumn;
    this.hasCut = stretch.hasCut && Boolean(pivots);
    this.first = first;
    this.end = end;
    this.conflict = pivots ? fullest.conflict : 0;
    /** Whether this picture's last cut ends the analysis. */
    this.isLast = end === pivots?.length;
    this.pivots = pivots?.slice(first, end) ?? [];
    this.resolved = pivots?.slice(0, first) ?? [];
    /** The nodes right of the last cut, in the order in which the cut passes them. */
    this.conflictSide = this.hasCut ? [this.conflict, ...(first ? [RESOLVED] : []), ...this.pivots] : [];
    for (const node of [...context, ...this.pivots]) this.causes.set(node, stretch.causesOf(node));
    if (pivots) this.#addConflict();
    const bare = this.#bareCauses();
    if (bare.length > mostCauses) this.#foldCauses(bare, mostCauses - 1);
    /** In topological order: causes come before their effects. */
    this.nodes = [...this.causes.keys(), ...(this.foldedCauses.length ? this.#bareCauses() : bare)].sort(
      (a, b) => this.#time(a) - this.#time(b),
    );
    /** @type {{from: number, to: number}[]} */
    this.edges = [];
    for (const to of this.nodes) for (const from of this.causes.get(to) ?? []) this.edges.push({ from, to });
  }

  /** The nodes that are drawn without their own causes. */
  #bareCauses() {
    /** @type {Set<number>} */
    const bare = new Set();
    for (const causes of this.causes.values()) for (const cause of causes) if (!this.causes.has(cause)) bare.add(cause);
    return [...bare];
  }

  /** A node's position in trail order. @param {number} node */
  #time(node) {
    return node === RESOLVED ? this.conflict - 0.5 : node;
  }

  #addConflict() {
    const direct = this.stretch.causesOf(this.conflict);
    const [folded, intoFold] = [new Set(), new Set()];
    for (const pivot of this.resolved) {
      folded.add(pivot);
      intoFold.delete(pivot);
      for (const cause of this.stretch.causesOf(pivot)) intoFold.add(cause);
    }
    if (folded.size) this.causes.set(RESOLVED, [...intoFold]);
    this.causes.set(this.conflict, [...new Set(direct.map((cause) => (folded.has(cause) ? RESOLVED : cause)))]);
  }

  /** Folds all but `most` causes. It keeps those of the current level and of the drawn pivots, then the latest.
   * @param {number[]} bare @param {number} most */
  #foldCauses(bare, most) {
    const { replay, conflictLevel: level } = this.stretch.fullest;
    const near = new Set(this.pivots.flatMap((pivot) => this.causes.get(pivot) ?? []));
    const urgency = (/** @type {number} */ node) => Number(replay.levelAt(node) === level) + Number(near.has(node));
    this.foldedCauses = bare.sort((a, b) => urgency(b) - urgency(a) || b - a).slice(most);
    const folded = new Set(this.foldedCauses);
    for (const [node, causes] of this.causes)
      this.causes.set(node, [...new Set(causes.map((cause) => (folded.has(cause) ? MORE_CAUSES : cause)))]);
  }

  /** A node's rank from the top of its column, or 0 if free. Trail order lets a cut swerve only once among pivots.
   * @param {number} node */
  orderOf(node) {
    return this.#stacked.has(node) || this.#isUnforced(node) ? this.#time(node) : 0;
  }

  /** A decision, or another literal that no clause forces. @param {number} node */
  #isUnforced(node) {
    return node > 0 && !this.stretch.replay.clauseAt(node);
  }

  /** Every node's column. It also sets `border`. */
  columns() {
    const columnOf = this.#columnOf;
    if (columnOf.size) return columnOf;
    const right = new Set(this.conflictSide);
    // What follows from a pivot and does not lead to the conflict must stand right of that pivot too.
    for (const { from, to } of this.edges) if (right.has(from)) right.add(to);
    const left = this.nodes.filter((node) => !right.has(node));
    this.#rank(left, right);
    /** @type {number[][]} */
    const groups = [];
    for (const node of this.conflictSide) {
      const last = groups[0];
      // A fold has a column to itself, since it is tall and wide.
      const feeds = last?.some(
        (other) => other === this.conflict || other === RESOLVED || this.causes.get(other)?.includes(node),
      );
      if (!last || feeds || last.length === this.#mostInAColumn) groups.unshift([node]);
      else last.push(node);
    }
    groups.forEach((group, index) => {
      for (const node of group) columnOf.set(node, this.border + index);
      for (const node of group.length > 2 ? group : []) this.#stacked.add(node);
    });
    for (const node of this.nodes.filter((node) => !columnOf.has(node)))
      columnOf.set(node, 1 + largest((this.causes.get(node) ?? []).map((cause) => columnOf.get(cause) ?? 0)));
    return columnOf;
  }

  /** Gives the reason side its columns, with the conflict side's causes as near the cut as they can be.
   * @param {number[]} nodes @param {Set<number>} right */
  #rank(nodes, right) {
    const placeOf = (/** @type {number} */ node) => (right.has(node) ? nodes.length : nodes.indexOf(node));
    const edges = this.edges
      .filter(({ from }) => !right.has(from))
      .map(({ from, to }) => ({ from: placeOf(from), to: placeOf(to) }));
    const rank = ranks(nodes.length + 1, edges, (place) => this.#isUnforced(nodes[place])).slice(0, nodes.length);
    nodes.forEach((node, index) => {
      this.#columnOf.set(node, rank[index]);
    });
    this.border = largest(rank, -1) + 1;
  }
}
