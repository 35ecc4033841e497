/**
 * What a picture of the implication graph holds, and in which columns.
 *
 * The literals that analysis resolves on stand in columns from right to left, in the order of their resolution,
 * and all that they depend on stands left of them. So each cut on the way is a line down the picture, and the
 * last one is straight.
 *
 * @typedef {object} Part
 * @property {number[]} context Nodes that are drawn with their reasons, and are not resolved on.
 * @property {number[]} [pivots] The whole analysis. With it, the conflict is drawn.
 * @property {number} [first] The pivots before this one are folded.
 * @property {number} [end] The picture goes as far as the cut before this one.
 * @property {number} [mostCauses] Further nodes without their reasons are folded.
 */

/** @import { Moment } from "../../../run/search/replay.js" */
import { ranks } from "../../../layout/ranks.js";
import { largest } from "../../../lib/numbers.js";
import { causesOf } from "../../../run/search/implication.js";

// The two folds are nodes too, with numbers that no step has.
export const RESOLVED = -1;
export const MORE_CAUSES = -2;
const MOST_PIVOTS_A_COLUMN = 4;

export class Plan {
  /** The causes of each node that is drawn with them. @type {Map<number, number[]>} */ causes = new Map();
  /** Every node's column. @type {Map<number, number>} */ columnOf = new Map();
  /** The first column right of the last cut. */ border = 0;
  /** @type {number[]} */ foldedCauses = [];

  /** @param {Moment} fullest @param {Part} part */
  constructor(fullest, { context, pivots, first = 0, end = pivots?.length ?? 0, mostCauses = Infinity }) {
    this.fullest = fullest;
    this.first = first;
    this.end = end;
    this.conflict = pivots ? fullest.conflict : 0;
    /** Whether its last cut ends the analysis. */
    this.isLast = end === pivots?.length;
    this.pivots = pivots?.slice(first, end) ?? [];
    this.resolved = pivots?.slice(0, first) ?? [];
    for (const node of [...context, ...this.pivots]) this.causes.set(node, causesOf(fullest, node));
    if (pivots) this.#addConflict();
    const bare = [...new Set([...this.causes.values()].flat())].filter((node) => !this.causes.has(node));
    if (bare.length > mostCauses) this.#foldCauses(bare, mostCauses - 1);
    /** Causes come before their effects. */
    this.nodes = [...new Set([...this.causes.keys(), ...[...this.causes.values()].flat()])].sort(
      (a, b) => this.#time(a) - this.#time(b),
    );
    this.edges = this.nodes.flatMap((to) => (this.causes.get(to) ?? []).map((from) => ({ from, to })));
  }

  /** @param {number} node */
  #time(node) {
    return node === RESOLVED ? this.conflict - 0.5 : node;
  }

  #addConflict() {
    const direct = causesOf(this.fullest, this.conflict);
    const [folded, intoFold] = [new Set(), new Set()];
    for (const pivot of this.resolved) {
      folded.add(pivot);
      intoFold.delete(pivot);
      for (const cause of causesOf(this.fullest, pivot)) intoFold.add(cause);
    }
    if (folded.size) this.causes.set(RESOLVED, [...intoFold]);
    this.causes.set(this.conflict, [...new Set(direct.map((cause) => (folded.has(cause) ? RESOLVED : cause)))]);
  }

  /** The latest causes stay, and before them those of the pivots in the picture. @param {number[]} bare @param {number} most */
  #foldCauses(bare, most) {
    const { replay, level } = this.fullest;
    const near = new Set(this.pivots.flatMap((pivot) => this.causes.get(pivot) ?? []));
    const urgency = (/** @type {number} */ node) => Number(replay.levelAt(node) === level) + Number(near.has(node));
    this.foldedCauses = bare.sort((a, b) => urgency(b) - urgency(a) || b - a).slice(most);
    const folded = new Set(this.foldedCauses);
    for (const [node, causes] of this.causes)
      this.causes.set(node, [...new Set(causes.map((cause) => (folded.has(cause) ? MORE_CAUSES : cause)))]);
  }

  /** Fills `columnOf` and `border`. */
  putInColumns() {
    const inside = [...(this.resolved.length ? [RESOLVED] : []), ...this.pivots];
    const right = new Set(this.conflict ? [this.conflict, ...inside] : []);
    // What follows from a pivot and does not lead to the conflict must stand right of that pivot too.
    for (const { from, to } of this.edges) if (right.has(from)) right.add(to);
    this.#rank(
      this.nodes.filter((node) => !right.has(node)),
      right,
    );
    const groups = this.conflict ? [[this.conflict]] : [];
    for (const node of inside) {
      const last = groups[groups.length - 1];
      const feeds = last.some((other) => other === this.conflict || this.causes.get(other)?.includes(node));
      if (feeds || last.length === MOST_PIVOTS_A_COLUMN) groups.push([node]);
      else last.push(node);
    }
    groups.reverse().forEach((group, index) => {
      for (const node of group) this.columnOf.set(node, this.border + index);
    });
    for (const node of this.nodes.filter((node) => !this.columnOf.has(node)))
      this.columnOf.set(node, 1 + largest((this.causes.get(node) ?? []).map((cause) => this.columnOf.get(cause) ?? 0)));
    return this;
  }

  /** The reason side, with each cause of the conflict side as near to the cut as it can be. @param {number[]} nodes @param {Set<number>} right */
  #rank(nodes, right) {
    const places = new Map(nodes.map((node, index) => [node, index]));
    const edges = this.edges
      .filter(({ from }) => !right.has(from))
      .map(({ from, to }) => ({ from: places.get(from) ?? 0, to: places.get(to) ?? nodes.length }));
    const rank = ranks(nodes.length + Number(right.size > 0), edges).slice(0, nodes.length);
    nodes.forEach((node, index) => {
      this.columnOf.set(node, rank[index]);
    });
    this.border = largest(rank, -1) + 1;
  }
}

/**
 * Where a picture of an analysis must end, since a pivot from there on depends on one before it. That can happen in
 * minimisation, and when literals are not resolved latest first.
 * @param {Moment} fullest @param {number[]} pivots @param {number} first
 */
export function endOfOrderlyPivots(fullest, pivots, first) {
  const seen = new Set();
  for (let index = first; index < pivots.length; index++) {
    if ([pivots[index], ...causesOf(fullest, pivots[index])].some((node) => seen.has(node))) return index;
    seen.add(pivots[index]);
  }
  return pivots.length;
}
