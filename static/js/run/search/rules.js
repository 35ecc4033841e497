/**
 * A search as a derivation, in two notations: abstract DPLL's M ∥ F (Nieuwenhuis, Oliveras and Tinelli),
 * and configurations ⟨M, F, C⟩. In both, one rule covers a backjump and the propagation that follows it.
 *
 * @typedef {"abstract" | "configuration"} RuleNotation
 */

/** @import { Child } from "../../lib/vnode.js" */
/** @import { Moment, SearchReplay } from "./replay.js" */
import { range } from "../../lib/numbers.js";
import { h } from "../../lib/vnode.js";
import { joined, listing, say } from "../../lib/words.js";
import { clauseName } from "../notation.js";
import { unhandled } from "../replay.js";

const MOST_LITERALS = 10;

/** The rule that a step applies; empty if the notation has none for it.
 * @param {SearchReplay} replay @param {number} step @param {RuleNotation} notation */
export function ruleOf(replay, step, notation) {
  const kind = replay.step(step)?.kind;
  if (replay.step(step - 1)?.kind === "backjump") return "";
  const reason = replay.clauseAt(kind === "propagate" ? step : replay.latest("conflict", step));
  const own = replay.isLemma(reason) && replay.phrasing.label(`rule.${notation}.${kind}.lemma`);
  return own || replay.phrasing.label(`rule.${notation}.${kind}`) || replay.phrasing.label(`rule.${kind}`);
}

/** After a backjump, the one literal of the learned clause that is unassigned. @param {Moment} moment */
function asserted(moment) {
  return moment.step?.kind === "backjump" ? moment.unassignedIn(moment.clauseCount)[0] : 0;
}

/** @param {Moment} moment @param {RuleNotation} notation @returns {Child} */
export function stateOf(moment, notation) {
  const { replay } = moment;
  const isAbstract = notation === "abstract";
  if (isAbstract && moment.step?.kind === "unsat")
    return h("span", { class: "math" }, h("i", null, replay.phrasing.label("state.failed")));
  const entries = moment.trail.slice(-MOST_LITERALS).map((step) => {
    const { kind, literal } = replay.assignment(step);
    const isDecision = kind === "decide";
    return [
      isDecision && !isAbstract && "□\u00a0",
      replay.notation.literal(literal, false, isDecision && isAbstract && h("sup", null, "d")),
    ];
  });
  if (asserted(moment)) entries.push([replay.notation.literal(asserted(moment))]);
  const emptyTrail = isAbstract ? "∅" : "ε";
  const trail = entries.length ? [moment.trail.length > MOST_LITERALS && "… ", joined(entries, " ")] : emptyTrail;
  const everLearned = range(replay.run.clauses.length + 1, moment.clauseCount + 1);
  const learned = everLearned.filter((clause) => !moment.isForgotten(clause));
  const names =
    learned.length > 4
      ? [clauseName(learned[0]), "…", clauseName(learned[learned.length - 1])]
      : learned.map(clauseName);
  const formula = h("i", null, "F");
  if (isAbstract) return h("span", { class: "math" }, trail, " ∥ ", joined([formula, ...names], ", "));
  const clause = moment.conflict && (moment.resolutions().at(-1)?.literals ?? replay.literalsOf(moment.falseClause));
  return h(
    "span",
    { class: "math" },
    "⟨",
    trail,
    ", ",
    formula,
    names.length > 0 && [" ∪ {", joined(names, ", "), "}"],
    ", ",
    clause ? replay.notation.clause(clause) : "⊤",
    "⟩",
  );
}

/** The side conditions of the step's rule, filled in. One that is vacuous here is `false`.
 * @param {Moment} moment @param {RuleNotation} notation @returns {Child[]} */
export function sideConditions(moment, notation) {
  const { replay, step } = moment;
  if (!step) return [];
  const [M, F, C] = ["M", "F", "C"].map((name) => h("i", { class: "math" }, name));
  const show = (/** @type {number} */ literal) => replay.notation.literal(literal);
  const falsifies = (/** @type {number[]} */ literals) => say`${M} ⊨ ¬${replay.notation.clause(literals)}`;
  const isUndefined = (/** @type {number} */ literal) => say`${show(literal)} is undefined in ${M}`;
  const isIn = (/** @type {number} */ clause) => say`${moment.replay.named(clause)} is in ${F}`;
  const without = (/** @type {number} */ clause, /** @type {number} */ literal) =>
    replay.literalsOf(clause).filter((other) => other !== literal);
  const conflict = () => {
    const clause = replay.clauseAt(replay.latest("conflict", moment.number));
    return say`${M} ⊨ ¬${clauseName(clause)}, where ${moment.replay.named(clause)}`;
  };
  switch (step.kind) {
    case "decide":
      return [say`${replay.notation.variable(step.literal)} is a variable of the problem`, isUndefined(step.literal)];
    case "given":
      return ["the written run sets it, and leaves its reason out", isUndefined(step.literal)];
    case "propagate":
      return [
        replay.isLemma(step.clause) ? say`${replay.named(step.clause)} is valid in the theory` : isIn(step.clause),
        replay.literalsOf(step.clause).length > 1 && falsifies(without(step.clause, step.literal)),
        isUndefined(step.literal),
      ];
    case "pure":
      return [
        say`${show(step.literal)} occurs in a clause of ${F} that ${M} leaves open, and ${show(-step.literal)} in none`,
        isUndefined(step.literal),
      ];
    case "conflict":
      return [isIn(step.clause), falsifies(replay.literalsOf(step.clause))];
    case "backtrack":
      return [conflict(), say`${show(-step.literal)} is the last decision in ${M}`];
    case "resolve":
      return [
        say`${show(-step.literal)} is in ${C}`,
        isIn(step.clause),
        say`its other literals are false before ${show(step.literal)} in ${M}`,
      ];
    case "learn":
      return notation === "abstract"
        ? [
            say`${F} ⊨ ${replay.notation.clause(step.literals)}, by resolution`,
            say`each of its variables occurs in ${F}`,
          ]
        : [say`${C} = ${replay.notation.clause(step.literals)} is not ⊤`, say`${C} is not yet in ${F}`];
    case "backjump":
      return [
        notation === "abstract" && replay.step(moment.number - 1)?.kind === "learn"
          ? conflict()
          : say`${C} = ${replay.notation.clause(replay.literalsOf(moment.clauseCount))}`,
        notation === "abstract" && say`${F} ⊨ ${moment.replay.named(moment.clauseCount)}`,
        say`${M} up to level ${step.level} makes each of its literals false but ${show(asserted(moment))}, which it leaves undefined`,
      ];
    case "restart":
      return [say`it has no side condition: the learned clauses stay in ${F}, and the literals of level 0 in ${M}`];
    case "forget":
      return [say`the rest of ${F} entails ${listing(step.clauses, clauseName)}`];
    case "unsat":
      return [conflict(), say`${M} holds no decision${moment.level > 0 ? " that the conflict needs" : ""}`];
    case "block":
      return [say`${M} ⊨ ${F}, and ${replay.notation.clause(step.literals)} negates the decisions in ${M}`];
    case "lemma":
      return [say`${replay.notation.clause(step.literals)} is valid in the theory`];
    case "theory":
    case "model":
    case "count":
    case "sat":
      return [];
    default:
      return unhandled(step);
  }
}
