/**
 * A stretch is a part of a run in which the trail only grows. This holds the implication graph at its end. Many
 * plans are tried for a stretch's scenes, so what they all need is worked out once, here.
 *
 * @typedef {{pivots: number[], clause: number[]}} Analysis The nodes that are resolved on, and the clause at the end.
 */

/** @import { Moment } from "../../../run/search/replay.js" */
/** @import { Texts } from "./texts.js" */
import { rememberLast } from "../../../lib/numbers.js";
import { findUips } from "../../../run/search/cuts.js";
import { causesOf, waysToConflict } from "../../../run/search/implication.js";
import { WrittenClause } from "./clause.js";
import { memoised } from "./texts.js";

export class Stretch {
  /** @param {Moment} fullest @param {Analysis | null} analysis Null if no cut is drawn.
   * @param {boolean} isPair Whether the conflict is drawn as a literal and its negation. @param {Texts} texts */
  constructor(fullest, analysis, isPair, texts) {
    const { replay, conflict, trail, conflictLevel: level } = fullest;
    this.fullest = fullest;
    this.replay = replay;
    this.texts = texts;
    this.hasCut = Boolean(analysis && conflict);
    /** The final clause, wrapped to a given width. */
    this.writtenClause = rememberLast((/** @type {number} */ width) =>
      analysis?.clause.length ? new WrittenClause(texts, analysis.clause, width) : null,
    );
    /** The nodes that lead to the conflict. */
    this.cone = conflict ? waysToConflict(fullest, () => false) : new Map();
    /** The cone's nodes at the conflict's level, in trail order. */
    this.lastLevel = trail.filter((node) => this.cone.has(node) && replay.levelAt(node) === level);
    this.pivots = analysis?.pivots ?? this.lastLevel.filter((node) => replay.clauseAt(node)).reverse();
    this.uips = findUips(fullest).cuts.map(({ uip }) => fullest.assignedAt(uip));
    this.causesOf = memoised((/** @type {number} */ node) => causesOf(fullest, node));
    /** If the conflict is drawn as x and ¬x: the node whose negation the false clause would force. Otherwise 0. */
    this.clashing = (isPair && conflict && this.causesOf(conflict).at(-1)) || 0;
  }

  /** @param {number} node */
  roleOf(node) {
    const rank = this.uips.indexOf(node);
    return this.texts.role(rank < 0 ? (this.replay.step(node)?.kind ?? "") : rank ? "uip" : "first-uip");
  }

  /**
   * The index of the first pivot that repeats, or is implied by, one resolved before it. A picture must end there. That
   * happens in minimisation, and when literals are not resolved latest first.
   * @param {number} first @param {number} most
   */
  endOfOrderlyPivots(first, most) {
    const end = Math.min(this.pivots.length, first + most);
    const seen = new Set();
    for (let index = first; index < end; index++) {
      const pivot = this.pivots[index];
      if (seen.has(pivot) || this.causesOf(pivot).some((node) => seen.has(node))) return index;
      seen.add(pivot);
    }
    return end;
  }

  /** How many of the first pivots reach the conflict only through pivots. The next has an edge back across the cut. */
  endOfClosedPivots() {
    const cone = [...this.cone.keys()];
    const inside = new Set([this.fullest.conflict]);
    for (const [index, pivot] of this.pivots.entries()) {
      if (inside.has(pivot) || cone.some((node) => !inside.has(node) && this.causesOf(node).includes(pivot)))
        return index;
      inside.add(pivot);
    }
    return this.pivots.length;
  }
}
