/** The implication graph. A node is the step that assigns its literal; ⊥ is the conflict's step. */

/** @import { Moment } from "./replay.js" */

/** The nodes with an edge into this one, in trail order. @param {Moment} moment @param {number} node */
export function causesOf(moment, node) {
  const clause = moment.replay.clauseAt(node);
  const literal = moment.replay.literalAt(node);
  const others = clause ? moment.replay.literalsOf(clause).filter((other) => other !== literal) : [];
  return others.map((other) => moment.assignedAt(other)).sort((a, b) => a - b);
}

/** Maps each node with a path to the conflict to its successor on that path. Paths do not pass avoided nodes.
 * @param {Moment} moment @param {(node: number) => boolean} isAvoided */
export function waysToConflict(moment, isAvoided) {
  const next = new Map([[moment.conflict, 0]]);
  for (const node of next.keys()) {
    for (const cause of causesOf(moment, node)) if (!next.has(cause) && !isAvoided(cause)) next.set(cause, node);
  }
  return next;
}
