/** Which options go on to the next run. Each that does not is named in a note. */

/** @import { Options } from "../run/types.js" */
/** @import { Boot } from "./boot.js" */

/** These name variables, and so belong to one formula. */
const OF_THE_FORMULA = ["decisions", "order"];

/** @param {Options} before @param {Options} changes @param {boolean} isOtherFormula @param {Pick<Boot, "specs" | "methods">} declared */
export function carriedOver(before, changes, isOtherFormula, { specs, methods }) {
  const [options, notes] = [{ ...before }, /** @type {string[]} */ ([])];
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
  const [from, to] = [methods[before.algorithm ?? "cdcl"], methods[changes.algorithm]];
  const isLeft = (/** @type {string} */ name) =>
    from?.options.includes(name) && !to.options.includes(name) && String(options[name]) !== String(from.defaults[name]);
  const left = to ? Object.keys(options).filter(isLeft) : [];
  const labels = left.map((name) => (name === "script" ? "the written run" : `“${specs[name].label}”`)).join(", ");
  if (left.length) notes.push(`Not used by ${to.title}, and kept for when you switch back: ${labels}.`);
  return { options: { ...options, ...changes }, notes };
}
