/** Offering and reading the literals of an answer. */

/** @import { Moment } from "../../run/search/replay.js" */
/** @import { Field } from "./questions.js" */

/** @param {Moment} moment @param {string} label @param {number[]} literals @returns {Field} */
export function literalField({ replay }, label, literals) {
  return {
    name: "literal",
    label,
    entries: literals.map((literal) => [String(literal), replay.notation.text(literal)]),
  };
}

const NOT = /^([¬~!−–-]|not)$/i;
const OR = /^([∨|+,]|v|or)$/i;

/** Reads a typed clause, with any of the usual signs for "or" and "not". `problem` says why it cannot be read.
 * @param {string} text @param {string[]} variables */
export function readClause(text, variables) {
  const refuse = (/** @type {string} */ problem) => ({
    literals: [],
    problem: `${problem} Write the clause as literals with ∨ or spaces between them, such as -a b.`,
  });
  const plain = text
    .normalize("NFKC")
    .replaceAll("\\/", " ")
    .replace(/_\{(\w+)\}/g, "_$1");
  const inner = plain.replace(/^\s*[([{](.*)[)\]}]\s*$/, "$1");
  /** @type {number[]} */
  const literals = [];
  let negations = 0;
  for (const word of inner.match(/[\p{L}\p{N}_]+['′’]?|->|=>|\S/gu) ?? []) {
    const name = word.replace(/['′’]$/, ""); // a prime negates: a' is ¬a
    const variable = variables.indexOf(name.replace(/(?<=\p{L})_(?=\d)/u, "")) + 1;
    if (variable) {
      literals.push((negations + Number(name !== word)) % 2 ? -variable : variable);
      negations = 0;
    } else if (NOT.test(word)) negations++;
    else if (!OR.test(word)) {
      return refuse(
        /^[\p{L}\p{N}]/u.test(word) ? `“${word}” is not a variable here.` : `A clause has no “${word}” inside.`,
      );
    } else if (negations) break;
  }
  return negations
    ? refuse("A variable is missing after a negation.")
    : { literals: [...new Set(literals)], problem: "" };
}
