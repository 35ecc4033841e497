/**
 * A search under a theory: its atoms, and the sentences about them. solver/methods/search/replay/theory_narration.py
 * gives the same ones.
 *
 * @typedef {object} TheoryLegend See docs/run-format.md.
 * @property {string} name
 * @property {Record<number, string>} atoms
 * @property {Record<number, [string, string]>} written
 * @property {any} [scene]
 * @property {number} [told_until]
 * @property {[string, string][]} [values]
 */

/** @import { Sentence } from "../sentences.js" */
/** @import { Run } from "../types.js" */
/** @import { Moment } from "./replay.js" */
/** @import { Lemma } from "./steps.js" */
import { sentence } from "../sentences.js";

const MOST_ATOMS = 6;

/** As it was written. "" for a variable that is no atom. @param {Run<any>} run @param {number} literal */
export function atomText({ legend }, literal) {
  return legend.theory?.written[Math.abs(literal)]?.[Number(literal < 0)] ?? "";
}

/** @param {Sentence} told @param {number} literal @param {Run<any>} run */
export function withItsAtom(told, literal, run) {
  const atom = atomText(run, literal);
  return atom ? sentence("atom", { told, atom }) : told;
}

/** @param {Lemma} step @param {Moment} moment */
export function tellLemma({ clause, literals, role, key, facts }, moment) {
  const lemma = sentence("lemma.clause", { clause, literals });
  if (role === "split" || role === "written") {
    const atoms = literals.slice(0, MOST_ATOMS).map((literal) => atomText(moment.replay.run, literal));
    if (literals.length > MOST_ATOMS) atoms.push("…");
    return sentence(`lemma.${role}`, { lemma, atoms: atoms.join(" ∨ ") });
  }
  const why = key ? sentence(`theory.${key}`, facts) : sentence("lemma.unexplained");
  if (role !== "propagation") return sentence(`lemma.${role}`, { lemma, why });
  return sentence("lemma.propagation", { lemma, why, supposed: -moment.unassignedIn(clause)[0] });
}
