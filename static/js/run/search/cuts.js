/**
 * Cuts through the implication graph of a conflict.
 *
 * @typedef {object} Cut
 * @property {number} uip The trail literal at which it crosses the current level.
 * @property {number} depth How many resolutions lead from the false clause to this cut.
 * @typedef {{moment: Moment, uip: number}} Probe The UIP whose cut is being tried, and at which moment.
 * @typedef {{cuts: Cut[], pivots: number[]}} Uips `pivots` are the trail literals resolved on, in order.
 */

/** @import { Moment } from "./replay.js" */

/**
 * The unique implication points, nearest the conflict first. Walking back along the trail, a literal is one
 * when it is the only literal of its level that the conflict still depends on.
 * @param {Moment} moment @returns {Uips}
 */
export function findUips(moment) {
  const { replay, conflictLevel: level } = moment;
  /** @type {Uips} */
  const found = { cuts: [], pivots: [] };
  if (!moment.conflict || !replay.isCdcl || level === 0) return found;
  const frontier = new Set(); // the literals of this level that the conflict still depends on
  const include = (/** @type {number} */ clause) => {
    for (const literal of replay.literalsOf(clause)) {
      if (!moment.value(literal) && moment.levelOf(literal) === level) frontier.add(-literal);
    }
  };
  include(moment.falseClause);
  for (let index = moment.trail.length - 1; frontier.size; index--) {
    const step = replay.assignment(moment.trail[index]);
    if (!frontier.delete(step.literal)) continue;
    if (!frontier.size) found.cuts.push({ uip: step.literal, depth: found.pivots.length });
    if (step.kind !== "propagate") break;
    found.pivots.push(step.literal);
    include(step.clause);
  }
  return found;
}

/** The clause of the cut that has `pivots` on its conflict side. @param {Moment} moment @param {number[]} pivots */
function clauseOfCut(moment, pivots) {
  const { replay } = moment;
  const steps = [moment.conflict, ...pivots.map((literal) => moment.assignedAt(literal))];
  const inside = new Set(pivots.map(Math.abs));
  const literals = new Set(steps.flatMap((step) => replay.literalsOf(replay.clauseAt(step))));
  return [...literals].filter((literal) => !inside.has(Math.abs(literal))).sort((a, b) => Math.abs(a) - Math.abs(b));
}

/** The second-highest level in an asserting clause. @param {Moment} moment @param {number[]} literals */
export function backjumpLevel(moment, literals) {
  return literals.map((literal) => moment.levelOf(literal)).sort((a, b) => b - a)[1] ?? 0;
}

/** The cut that the user is trying, if any. @param {Moment} moment @param {Probe | null} probe */
export function probedCut(moment, probe) {
  const { cuts, pivots } = findUips(moment);
  const cut = probe?.moment === moment && cuts.find(({ uip }) => uip === probe.uip);
  if (!cut) return null;
  const literals = clauseOfCut(moment, pivots.slice(0, cut.depth));
  return { uip: cut.uip, pivots: pivots.slice(0, cut.depth), literals, level: backjumpLevel(moment, literals) };
}
