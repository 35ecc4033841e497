/** Decides which options carry over to the next run, and writes a note for the user on each one that does not. */

/** @import { Options } from "../run/types.js" */
/** @import { Boot } from "./boot.js" */

/** These options name variables, so they apply to one formula only. */
const OF_THE_FORMULA = ["decisions", "order"];

/** @param {Options} before @param {Options} changes @param {boolean} isOtherFormula
 * @param {Pick<Boot, "specs" | "methods">} declared */
export function carriedOver(before, changes, isOtherFormula, { specs, methods }) {
  const options = { ...before };
  const notes = [];
  for (const name of isOtherFormula ? OF_THE_FORMULA : []) {
    if (options[name]?.length) notes.push(`“${specs[name].label}” was cleared, since the formula has changed.`);
    delete options[name];
  }
  if (isOtherFormula || Object.keys(changes).length) {
    if (options.choices?.length) notes.push("The moves that you chose were dropped, since this is another run.");
    delete options.choices;
  }
  if (isOtherFormula && options.script && !("script" in changes)) {
    notes.push("The written run was set aside, since the formula has changed. Undo, in its tab, brings it back.");
    delete options.script;
  }
  const from = methods[before.algorithm ?? "cdcl"];
  const to = methods[changes.algorithm];
  const becomesUnused = (/** @type {string} */ name) =>
    from?.options.includes(name) && !to.options.includes(name) && String(options[name]) !== String(from.defaults[name]);
  const unused = to ? Object.keys(options).filter(becomesUnused) : [];
  const labels = unused.map((name) => (name === "script" ? "the written run" : `“${specs[name].label}”`)).join(", ");
  if (unused.length) notes.push(`Not used by ${to.title}, and kept for when you switch back: ${labels}.`);
  return { options: { ...options, ...changes }, notes };
}
