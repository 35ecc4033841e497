/** Literals and clauses in HTML. Each element carries its number in a `data-` attribute, for highlighting. */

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
  /** Reusing a literal's node lets `patch` skip it when it has not changed. @type {Map<string, VNode>} */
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

  /** A literal as a label in a drawing. @param {number} literal */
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
    const sign = literal < 0 ? "¬" : "";
    const plain = plainName(this.name(literal));
    const attributes = {
      class: classes("math literal", plain && "plain-name", style),
      "data-literal": literal,
      "aria-description": /is-(true|false)/.exec(style || "")?.[1],
    };
    const node = h("span", attributes, plain ? sign + plain : [sign, typesetName(this.name(literal))], suffix);
    if (!suffix) this.#typeset.set(key, node);
    return node;
  }

  /** The literal with this text, such as "¬p"; 0 if the text is no literal. @param {string} text */
  literalNamed(text) {
    this.#numbers ??= new Map(this.variables.map((name, index) => [name, index + 1]));
    return text[0] === "¬" ? -(this.#numbers.get(text.slice(1)) ?? 0) : (this.#numbers.get(text) ?? 0);
  }

  /** A printed formula whose variables are highlighted on hover. @param {string} text */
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

  /** A lower bound on a disjunction's width, in ems. @param {number[]} literals */
  length(literals) {
    // A character takes 0.36. A literal takes 1.9 more, of which 1.5 is the " ∨ " that the last one lacks.
    const shown = literals.slice(0, MOST_LITERALS);
    return shown.reduce((sum, literal) => sum + 1.9 + 0.36 * this.text(literal).length, -1.5);
  }

  /** In brackets, and short enough for a sentence. @param {number[]} literals */
  clause(literals) {
    const disjunction = this.disjunction(literals, undefined, 8);
    return literals.length ? h("span", { class: "math" }, "(", disjunction, ")") : disjunction;
  }
}
