/**
 * What to ask before each step, and why an answer is wrong.
 *
 * @typedef {object} Field
 * @property {string} name
 * @property {string} label
 * @property {[string, string][]} [entries] The [value, label] pairs to pick from. Without them, the answer is typed.
 *
 * @typedef {object} Question
 * @property {string} topic
 * @property {Child} prompt
 * @property {Field[]} fields
 * @property {(answer: Record<string, string>) => string} [slip] Why the answer cannot be read, which costs no try.
 * @property {(answer: Record<string, string>) => Child} fault Why the answer is wrong, or null if it is right.
 * @property {Child} hint
 * @property {Child} answer
 * @property {number} leadsTo The step to show afterwards.
 * @property {boolean} [picksClause] Whether the run must follow the clause that the student picks.
 */

/** @import { Child } from "../../lib/vnode.js" */
/** @import { Moment } from "../../run/search/replay.js" */
import { range } from "../../lib/numbers.js";
import { listing, say } from "../../lib/words.js";
import { clauseName } from "../../run/notation.js";
import { backjumpQuestion, learnQuestion, uipQuestion } from "./analysis-questions.js";
import { literalField } from "./fields.js";

/** The question before the next step, or null if the solver takes that step.
 * @param {Moment} moment @param {boolean} knowsUip @returns {Question | null} */
export function questionAt(moment, knowsUip) {
  const next = moment.replay.step(moment.number + 1);
  if (next?.kind === "propagate") return unitQuestion(moment);
  if (next?.kind === "conflict") return conflictQuestion(moment);
  if (next?.kind === "backtrack") return backtrackQuestion(moment);
  if (next?.kind === "backjump") return backjumpQuestion(moment);
  const learn = moment.replay.stepsOf("learn")[moment.replay.count("learn", moment.number)];
  if (moment.step?.kind !== "conflict" || !learn) return null;
  return knowsUip ? learnQuestion(moment, learn) : uipQuestion(moment);
}

/** @param {Moment} moment @returns {Field} */
function clauseField(moment) {
  const clauses = range(1, moment.clauseCount + 1).filter((clause) => !moment.isForgotten(clause));
  return { name: "clause", label: "Clause", entries: clauses.map((clause) => [String(clause), `c${clause}`]) };
}

/** Why a clause is not in the wanted state, or null.
 * @param {Moment} moment @param {number} clause @param {"unit" | "false"} wanted */
function stateFault(moment, clause, wanted) {
  const { notation } = moment.replay;
  const state = moment.stateOf(clause);
  const left = moment.unassignedIn(clause);
  const names = listing(left, (literal) => notation.variable(literal));
  const trueLiteral = moment.replay.literalsOf(clause).find((literal) => moment.value(literal));
  const byCount = ["all its literals are false", say`${names} is still unassigned`, say`${names} are both unassigned`];
  const why = trueLiteral
    ? say`it is true already, since ${notation.literal(trueLiteral)} is true`
    : (byCount[left.length] ?? say`${names} are all unassigned`);
  return state === wanted ? null : say`${clauseName(clause)} is not ${wanted}: ${why}.`;
}

/** @param {Moment} moment @returns {Question} */
function unitQuestion(moment) {
  const { notation, run } = moment.replay;
  const { clause, literal } = moment.replay.stepAs(moment.number + 1, "propagate");
  const falsified = moment.replay
    .literalsOf(clause)
    .filter((other) => other !== literal)
    .sort((a, b) => moment.assignedAt(b) - moment.assignedAt(a));
  const literals = range(1, run.variables.length + 1).flatMap((variable) => [variable, -variable]);
  return {
    topic: "Unit clauses",
    prompt: "Which clause is unit, and which literal does it force?",
    fields: [clauseField(moment), literalField(moment, "Forces", literals)],
    fault(answer) {
      const picked = Number(answer.clause);
      const forced = Number(answer.literal);
      const [right] = moment.unassignedIn(picked);
      const notUnit = stateFault(moment, picked, "unit");
      if (notUnit || forced === right) return notUnit;
      let why = "that literal is not in it";
      if (forced === -right) why = "that would make its last literal false";
      else if (moment.replay.literalsOf(picked).includes(forced)) why = "that literal is false already";
      return say`${clauseName(picked)} is unit, but it does not force ${notation.literal(forced)}: ${why}.`;
    },
    hint: falsified.length
      ? say`Look at the clauses that hold ${notation.literal(falsified[0])}, which is false. In at least one of them, a single literal is left.`
      : "Look for a clause with just one literal.",
    answer: say`${moment.replay.named(clause)} is unit, and forces ${notation.literal(literal)}.`,
    leadsTo: moment.number + 1,
    picksClause: true,
  };
}

/** @param {Moment} moment @returns {Question} */
function conflictQuestion(moment) {
  const { clause } = moment.replay.stepAs(moment.number + 1, "conflict");
  const latest = moment.replay.literalAt(moment.number);
  return {
    topic: "False clauses",
    prompt: "Which clause is false?",
    fields: [clauseField(moment)],
    fault: (answer) => stateFault(moment, Number(answer.clause), "false"),
    hint: latest
      ? say`The last step made ${moment.replay.notation.literal(-latest)} false, so look at the clauses that hold it.`
      : "A clause with no literals is false.",
    answer: say`${moment.replay.named(clause)} is false.`,
    leadsTo: moment.number + 1,
    picksClause: true,
  };
}

/** @param {Moment} moment @returns {Question} */
function backtrackQuestion(moment) {
  const { notation } = moment.replay;
  const decision = -moment.replay.literalAt(moment.number + 1);
  const trail = moment.trail.map((step) => moment.replay.assignment(step).literal);
  const faults = {
    decide: "is a decision, but a later one has a value left to try, and skipping that could miss a model",
    backtrack: "has been flipped already: its other value has failed, so no value is left to try",
    propagate: "was forced, not decided: its other value fails at once",
    given: "is given, not decided",
    pure: "is pure, not decided: its other value cannot do better",
  };
  return {
    topic: "Backtracking",
    prompt: "Where does the search backtrack to? Pick the literal that is flipped.",
    fields: [literalField(moment, "Flip", trail)],
    fault(answer) {
      const literal = Number(answer.literal);
      return literal === decision
        ? null
        : say`${notation.literal(literal)} ${faults[moment.replay.assignment(moment.assignedAt(literal)).kind]}.`;
    },
    hint: "Go back along the trail to the latest decision whose other value has not been tried.",
    answer: say`The latest such decision is ${notation.literal(decision)}.`,
    leadsTo: moment.number + 1,
  };
}
