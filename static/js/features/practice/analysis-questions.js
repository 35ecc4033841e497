/** The three questions about a CDCL conflict. */

/** @import { Moment } from "../../run/search/replay.js" */
/** @import { Question } from "./questions.js" */
import { range } from "../../lib/numbers.js";
import { listing, say } from "../../lib/words.js";
import { clauseName } from "../../run/notation.js";
import { findUips } from "../../run/search/cuts.js";
import { waysToConflict } from "../../run/search/implication.js";
import { literalField, readClause } from "./fields.js";

/** @param {Moment} moment @returns {Question} */
export function uipQuestion(moment) {
  const { replay, conflictLevel: level } = moment;
  const show = (/** @type {number} */ literal) => replay.notation.literal(literal);
  const uips = findUips(moment).cuts.map(({ uip }) => uip);
  const trail = moment.trail.map((step) => replay.literalAt(step));
  const decision = uips[uips.length - 1];
  return {
    topic: "The first UIP",
    prompt: "Which node of the implication graph is the first UIP?",
    fields: [literalField(moment, "Node", trail)],
    fault(answer) {
      const literal = Number(answer.literal);
      if (literal === uips[0]) return null;
      if (uips.includes(literal))
        return say`${show(literal)} is a UIP, but not the first: another one is nearer to the conflict.`;
      if (moment.levelOf(literal) < level)
        return say`${show(literal)} is from level ${moment.levelOf(literal)}; a UIP is from the conflict's level, ${level}.`;
      const next = waysToConflict(moment, (node) => node === moment.assignedAt(literal));
      const path = [];
      for (let node = moment.assignedAt(decision); node && node !== moment.conflict; node = next.get(node) ?? 0)
        path.push(show(replay.literalAt(node)), " → ");
      return say`${show(literal)} is not a UIP: the path ${path}⊥ goes round it.`;
    },
    hint: say`Of the nodes that lie on every path from ${show(decision)} to ⊥, take the one nearest to ⊥.`,
    answer: say`The first UIP is ${show(uips[0])}.`,
    leadsTo: moment.number,
  };
}

/** @param {Moment} moment @param {number} learn The step that learns. @returns {Question} */
export function learnQuestion(moment, learn) {
  const { replay, conflictLevel: level } = moment;
  const show = (/** @type {number} */ literal) => replay.notation.literal(literal);
  const { literals } = replay.stepAs(learn, "learn");
  const scheme = {
    "first-uip": "at the first UIP",
    "last-uip": "at the last UIP",
    decisions: "just behind the decisions",
  }[/** @type {"decisions"} */ (replay.run.options.learning)];
  return {
    topic: "The learned clause",
    prompt: `Which clause is learned, with the cut ${scheme}?`,
    fields: [{ name: "text", label: "Clause" }],
    slip: (answer) => readClause(answer.text, replay.run.variables).problem,
    fault(answer) {
      const given = readClause(answer.text, replay.run.variables).literals;
      const unfit = given.find((literal) => moment.value(literal) !== false);
      if (unfit)
        return say`${show(unfit)} is ${moment.value(unfit) ? "true" : "unassigned"}, but every literal of a learned clause is false at the conflict.`;
      const current = given.filter((literal) => moment.levelOf(literal) === level);
      if (current.length > 1)
        return say`${listing(current, show)} are from level ${level}. Resolve on until only one literal of that level is left.`;
      const extra = given.find((literal) => !literals.includes(literal));
      if (extra) return say`${show(extra)} does not belong: no edge from ${show(-extra)} crosses the cut ${scheme}.`;
      // Many courses leave out the literals of level 0.
      if (literals.every((literal) => given.includes(literal) || moment.levelOf(literal) === 0)) return null;
      return current.length
        ? "At least one literal is missing: another node from an earlier level has an edge across the cut."
        : `The literal of level ${level} is missing: the negation of ${replay.run.options.learning === "first-uip" ? "the UIP" : "its decision"}.`;
    },
    hint: `Draw the cut ${scheme}. Negate each node that has an edge across it; there ${literals.length > 1 ? `are ${literals.length}` : "is one"}.`,
    answer: say`The learned clause is ${replay.notation.clause(literals)}.`,
    leadsTo: learn,
  };
}

/** @param {Moment} moment At the step that learns. @returns {Question} */
export function backjumpQuestion(moment) {
  const { replay, level } = moment;
  const { clause, literals } = replay.stepAs(moment.number, "learn");
  const target = replay.levelAt(moment.number + 1);
  return {
    topic: "The backjump level",
    prompt: "To which level does the search jump back?",
    fields: [
      { name: "level", label: "Level", entries: range(0, level + 1).map((each) => [String(each), String(each)]) },
    ],
    fault(answer) {
      const picked = Number(answer.level);
      const unassigned = literals.filter((literal) => moment.levelOf(literal) > picked);
      if (picked === target) return null;
      if (picked === level) return say`At level ${level}, ${clauseName(clause)} is still false.`;
      if (picked > target)
        return say`${clauseName(clause)} is unit at level ${picked}, but at a lower level too. The jump goes as far as it can.`;
      return say`At level ${picked}, ${clauseName(clause)} is not unit: ${listing(unassigned, (literal) => replay.notation.variable(literal))} would be unassigned.`;
    },
    hint: "Write down the level of each literal in the learned clause, and take the second-highest. With one literal, take 0.",
    answer: `The search jumps to level ${target}.`,
    leadsTo: moment.number + 1,
  };
}
