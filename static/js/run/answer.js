/** The verdict in the user's terms: their question, their variables. */

/** @import { Sentence } from "./sentences.js" */
/** @import { Run } from "./types.js" */
import { range } from "../lib/numbers.js";
import { nameOf } from "./encoding.js";
import { sentence } from "./sentences.js";

/** By theory of arithmetic. @type {Record<string, string>} */
const NUMBERS = { idl: "integers", rdl: "reals", lra: "reals" };

/** The model without helper variables, in order. @param {Run} run @param {number[] | null} [model] */
export function ownModel({ variables, helpers, model: first }, model = first) {
  const own = (model ?? []).filter((literal) => Math.abs(literal) <= variables.length - helpers);
  return own.sort((a, b) => Math.abs(a) - Math.abs(b));
}

/** @param {Run} run @returns {Sentence} */
export function answer(run) {
  const { count, encoding } = run.legend;
  if (count && run.result === "unknown") return sentence("answer.count-so-far", { count: count.in_words });
  if (count && run.result === "sat")
    return sentence(run.options.question === "valid" ? "answer.counterexamples" : "answer.count", {
      count: count.in_words,
    });
  const numbers = run.legend.theory && run.result !== "unknown" && NUMBERS[run.options.theory];
  if (numbers) return sentence("answer.over", { answer: verdict(run), numbers });
  if (!encoding?.core?.length) return verdict(run);
  const lines = [...new Set(encoding.core.map((place) => nameOf(encoding.lines[place])))];
  return sentence("answer.core", { answer: verdict(run), lines });
}

/** @param {Run} run */
function verdict(run) {
  const { result, model, variables, helpers, entailment, options } = run;
  let keys = { model: "satisfiable", noModel: "unsatisfiable" };
  if (entailment) keys = { model: "does-not-follow", noModel: "follows" };
  else if (options.question === "valid") keys = { model: "not-valid", noModel: "valid" };
  if (result === "unknown") return withoutAVerdict(run);
  if (!model) return sentence(`answer.${keys.noModel}`);
  if (run.legend.theory) {
    const values = valuesInTheTheory(run);
    const model = values.length ? sentence("model.values", { values }) : sentence("model.any");
    return sentence(`answer.${keys.model}`, { model, free: "" });
  }
  const ownCount = variables.length - helpers;
  const literals = ownModel(run);
  const fixed = new Set(literals.map(Math.abs));
  const free = range(1, ownCount + 1).filter((variable) => !fixed.has(variable));
  return sentence(`answer.${keys.model}`, {
    model: literals.length ? sentence("model", { literals }) : sentence("model.any"),
    free: free.length ? sentence(free.length > 1 ? "free.several" : "free.one", { variables: free }) : "",
  });
}

/** Those of the theory's symbols, and then those of the Boolean variables. @param {Run} run */
export function valuesInTheTheory({ variables, helpers, model, legend: { theory } }) {
  const isTrue = new Set(model);
  const booleans = range(1, variables.length - helpers + 1)
    .filter((variable) => !theory?.atoms[variable])
    .map((variable) => [variables[variable - 1], isTrue.has(variable)]);
  return [...(theory?.values ?? []), ...booleans].map(([name, value]) => `${name} = ${value}`);
}

/** @param {Run} run */
function withoutAVerdict({ legend }) {
  const { rests_on, fault } = legend.script ?? {};
  if (rests_on) return sentence("answer.given", { literals: rests_on });
  return fault ? sentence("answer.fault", { line: fault.line, reason: fault.message }) : sentence("answer.unknown");
}

/** The answer after a refutation. For validity it first says that the negation was what was refuted.
 * @param {Run} run */
export function refuted(run) {
  return run.options.question === "valid" ? sentence("negation.refuted", { answer: answer(run) }) : answer(run);
}
