/** Offering and reading the literals of an answer. */

/** @import { Moment } from "../run/search.js" */

/** @param {Moment} moment @param {string} label @param {number[]} literals @returns {import("./questions.js").Field} */
export function literalField({ replay }, label, literals) {
  return {
    name: "literal",
    label,
    entries: literals.map((literal) => [String(literal), replay.notation.text(literal)]),
  };
}

/** A typed clause, with any of the usual signs for "or" and "not". @param {string} text @param {string[]} variables */
export function readClause(text, variables) {
  /** @type {number[]} */
  const literals = [];
  let sign = 1;
  const words =
    text
      .normalize("NFKC")
      .replace(/\\\//g, " ")
      .match(/[\p{L}\p{N}_]+'?|[^\s∨|+,(){}[\]]/gu) ?? [];
  for (const word of words) {
    const name = word.replace("'", "").replace(/(?<=\p{L})_(?=\d)/u, "");
    const variable = variables.indexOf(name) + 1;
    if (variable) {
      literals.push(sign * (word.endsWith("'") ? -variable : variable));
      sign = 1;
    } else if (/^([¬~!−–-]|not)$/i.test(word)) sign = -sign;
    else if (!/^(v|or)$/i.test(word)) return { literals, unknown: word };
  }
  return { literals: [...new Set(literals)], unknown: "" };
}
