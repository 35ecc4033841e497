/** What the implication graph says of itself, underneath. */

/** @import { Child } from "../../../lib/vnode.js" */
/** @import { Moment } from "../../../run/search/replay.js" */
import { opener } from "../../../lib/opener.js";
import { listing, plural, say } from "../../../lib/words.js";
import { clauseName } from "../../../run/notation.js";

const MOST_NAMED = 3;

/** @param {Moment} moment */
export function legend({ replay, trail }) {
  const has = (/** @type {string} */ kind) => trail.some((step) => replay.assignment(step).kind === kind);
  const boxes = has("decide") ? "Boxes are decisions" : "No decision is on the trail";
  const flipped = has("backtrack") ? " Dashed boxes are flipped decisions." : "";
  const level = replay.levelAt(trail[trail.length - 1]);
  return `${boxes}.${flipped} Arrows show what forced a literal. @${level} means level ${level}.`;
}

/** How a cut gives its clause, and why the signs flip. @param {Moment} moment @param {number[]} clause @returns {Child} */
export function reading({ replay: { notation } }, clause) {
  if (!clause.length) return "No arrow crosses the cut: the conflict needs no decision, so its clause is empty.";
  const causes =
    clause.length > MOST_NAMED
      ? plural(clause.length, "literal")
      : listing(clause, (literal) => notation.literal(-literal));
  const why = clause.length > 1 ? "Together they cause the conflict, so one" : "That alone causes the conflict, so it";
  return say`Arrows cross the cut from ${causes}. ${why} must be false: ${notation.clause(clause)}.`;
}

/** @param {Moment} moment At a backjump. */
export function undone({ replay, number, level }) {
  const clause = replay.clauseAt(number - 1);
  return say`Pale nodes are undone, back to level ${level}. Just one cause at the cut is among them, so ${clauseName(clause)} is unit.`;
}

/** @param {number} count @param {boolean} canOpen */
export function leftOut(count, canOpen) {
  const words = `${plural(count, "other literal")} left out`;
  return count > 0 && [" ", canOpen ? opener(words, "wholeGraph") : words, "."];
}
