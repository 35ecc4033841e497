/** Literals and clauses in HTML. They carry their numbers, for highlighting. */

/** @import { Piece } from "../lib/pieces.js" */
/** @import { Child, VNode } from "../lib/vnode.js" */
import { plainName, typeset, typesetName } from "../lib/math.js";
import { mathPieces } from "../lib/pieces.js";
import { classes, h } from "../lib/vnode.js";
import { joined, number } from "../lib/words.js";

const MOST_LITERALS = 40;

/** @param {number} clause */
export function clauseName(clause) {
  return h("span", { class: "clause-name", "data-clause": clause }, `c${clause}`);
}

/** Writes literals with the names of one run. */
export class Notation {
  /** The same description each time lets `patch` pass over a literal that has not changed. @type {Map<string, VNode>} */
  #typeset = new Map();
  /** @type {Map<number, Piece[]>} */ #pieces = new Map();
  /** @type {Map<string, number> | undefined} */ #numbers;
  /** @param {string[]} variables */
  constructor(variables) {
    this.variables = variables;
  }

  /** @param {number} literal */
  name(literal) {
    return this.variables[Math.abs(literal) - 1];
  }

  /** @param {number} literal */
  text(literal) {
    return literal < 0 ? `¬${this.name(literal)}` : this.name(literal);
  }

  /** For a drawing. @param {number} literal */
  pieces(literal) {
    const known = this.#pieces.get(literal) ?? mathPieces(this.text(literal));
    this.#pieces.set(literal, known);
    return known;
  }

  /** @param {number} literal @param {string | false} [style] @param {Child} [suffix] */
  literal(literal, style, suffix) {
    const key = `${literal} ${style}`;
    const known = !suffix && this.#typeset.get(key);
    if (known) return known;
    const [sign, plain] = [literal < 0 ? "¬" : "", plainName(this.name(literal))];
    const attributes = {
      class: classes("math literal", plain && "plain-name", style),
      "data-literal": literal,
      "aria-description": /is-(true|false)/.exec(style || "")?.[1],
    };
    const node = h("span", attributes, plain ? sign + plain : [sign, typesetName(this.name(literal))], suffix);
    if (!suffix) this.#typeset.set(key, node);
    return node;
  }

  /** The literal that a printed formula is, or 0. @param {string} text */
  literalNamed(text) {
    this.#numbers ??= new Map(this.variables.map((name, index) => [name, index + 1]));
    return text[0] === "¬" ? -(this.#numbers.get(text.slice(1)) ?? 0) : (this.#numbers.get(text) ?? 0);
  }

  /** A printed formula whose variables can be pointed at. @param {string} text */
  formula(text) {
    return typeset(text, null, (name) =>
      this.literalNamed(name) ? this.literal(this.literalNamed(name)) : typesetName(name),
    );
  }

  /** @param {number} literal */
  variable(literal) {
    return this.literal(Math.abs(literal));
  }

  /** @param {number[]} literals @param {(literal: number) => Child} [show] @param {number} [most] */
  disjunction(literals, show = (literal) => this.literal(literal), most = MOST_LITERALS) {
    const shown = literals.slice(0, literals.length > most ? most - 1 : most).map((literal) => show(literal));
    if (literals.length > most)
      shown.push(h("span", { class: "more" }, `${number(literals.length - shown.length)} more`));
    return h("span", { class: "math" }, literals.length ? joined(shown, "\u00a0∨ ") : "⊥");
  }

  /** At least how wide a disjunction is set, in units of the font's size. @param {number[]} literals */
  length(literals) {
    return literals
      .slice(0, MOST_LITERALS)
      .reduce((sum, literal) => sum + 1.9 + 0.36 * this.text(literal).length, -1.5);
  }

  /** In brackets, and short enough for a sentence. @param {number[]} literals */
  clause(literals) {
    const disjunction = this.disjunction(literals, undefined, 8);
    return literals.length ? h("span", { class: "math" }, "(", disjunction, ")") : disjunction;
  }
}
