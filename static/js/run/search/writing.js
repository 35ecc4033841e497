/** Writes steps as the lines of a script. It must agree with solver/methods/search/replay/writing.py. */

/** @import { Choice } from "../types.js" */
/** @import { SearchReplay } from "./replay.js" */
import { largest } from "../../lib/numbers.js";

/** @param {SearchReplay} replay @param {number} number */
export function moveAt(replay, number) {
  const step = replay.run.steps[number - 1];
  if (step.kind === "theory") return "";
  const text = (/** @type {number} */ literal) => replay.notation.text(literal);
  const showsLevel = step.kind === "backjump" || step.kind === "given" || step.level > replay.levelAt(number - 1) + 1;
  return [
    step.kind === "model" ? "sat" : step.kind,
    "literal" in step && text(step.literal),
    "clause" in step && `c${step.clause}`,
    ...("clauses" in step ? step.clauses.map((clause) => `c${clause}`) : []),
    "literals" in step && `{${step.literals.map(text).join(" ")}}`,
    showsLevel && `@${step.level}`,
  ]
    .filter(Boolean)
    .join(" ");
}

/** A script that repeats the run up to `choice` and then makes that move. It keeps the user's lines if it can.
 * @param {SearchReplay} replay @param {Choice} choice */
export function scriptWith(replay, { step, literal, clause }) {
  const lines = replay.scriptLines.slice(0, step - 1);
  const last = largest(lines);
  // A line that also covers steps from the choice on cannot be kept, so then every step is written out anew.
  const isShared = replay.scriptLines.slice(step - 1).some((line) => line > 0 && line <= last);
  const own = isShared ? [] : replay.run.options.script.split("\n").slice(0, last);
  const first = own.length ? lines.findLastIndex(Boolean) + 2 : 1;
  const move = literal ? `decide ${replay.notation.text(literal)}` : `propagate c${clause}`;
  return [...own, `${replay.writtenOut(first, step)}${move}\n`].join("\n");
}
