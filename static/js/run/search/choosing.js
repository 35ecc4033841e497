/** Where the user may take over from the solver. */

/** @import { Moment } from "./replay.js" */
import { range } from "../../lib/numbers.js";

/** The decide step that the user can replace: this step or the next; 0 if neither decides. @param {Moment} moment */
export function openDecision({ replay, number }) {
  return [number, number + 1].find((step) => replay.step(step)?.kind === "decide") ?? 0;
}

/** Whether the user can decide this literal in place of `openDecision`.
 * @param {Moment} moment @param {number} literal */
export function canDecide(moment, literal) {
  const step = openDecision(moment);
  const assigned = moment.assignedAt(literal);
  return step > 0 && (!assigned || (assigned === step && !moment.value(literal)));
}

/** Whether a clause is unit, at a point where the solver is about to propagate.
 * @param {Moment} moment @param {number} clause */
export function canPropagate(moment, clause) {
  return moment.replay.step(moment.number + 1)?.kind === "propagate" && moment.stateOf(clause) === "unit";
}

/** @param {Moment} moment @param {string} state */
export function clausesThatAre(moment, state) {
  return range(1, moment.clauseCount + 1).filter((clause) => moment.stateOf(clause) === state);
}
