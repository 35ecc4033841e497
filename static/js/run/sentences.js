/**
 * Fills in the templates of a method's sentences.json. solver/runs/sentences.py does the same, and gives the syntax.
 *
 * @typedef {{key: string, facts: Record<string, any>}} Sentence
 * @typedef {object} Presentation
 * @property {number} [most] The most items that a list shows, unless its template says.
 * @property {(word: string, term: string) => Child} [link] Renders the first mention of each glossary term.
 */

/** @import { Child } from "../lib/vnode.js" */
/** @import { Notation } from "./notation.js" */
import { textOf } from "../lib/vnode.js";
import { listing, number, plural } from "../lib/words.js";
import { clauseName } from "./notation.js";

const GAP_OR_TERM = /(\{[^}]+\}|\[[^|\]]+\|[^\]]+\])/;
const GAP = /^\{(\w+)(?::(#?[\w .-]+)(?:([*,])(\d*))?)?\}$/;
const MOST_LISTED = 12;

/** @param {string} key @param {Sentence["facts"]} [facts] @returns {Sentence} */
export function sentence(key, facts = {}) {
  return { key, facts };
}

export class Phrasing {
  #table;
  #notation;

  /** @param {Record<string, string>} table @param {Notation} notation */
  constructor(table, notation) {
    this.#table = table;
    this.#notation = notation;
  }

  /** A table entry as plain text, or "" if there is none. @param {string} key @param {Sentence["facts"]} [facts] */
  label(key, facts) {
    return key in this.#table ? textOf(this.write(sentence(key, facts))) : "";
  }

  /** @param {Sentence} told @param {Presentation} [presentation] @returns {Child} */
  write(told, { most = MOST_LISTED, link } = {}) {
    const linked = new Set();
    return this.#fill(told, {
      most,
      link(word, term) {
        if (!link || linked.has(term)) return word;
        linked.add(term);
        return link(word, term);
      },
    });
  }

  /** @param {Sentence} told @param {Required<Presentation>} presentation @returns {Child[]} */
  #fill({ key, facts }, presentation) {
    return this.#table[key].split(GAP_OR_TERM).map((part, index) => {
      if (index % 2 === 0) return part || null;
      const [, name, form, joint, most] = GAP.exec(part) ?? [];
      if (!name) {
        const [word, term] = part.slice(1, -1).split("|");
        return presentation.link(word, term);
      }
      const show = (/** @type {unknown} */ fact) => this.#inForm(fact, form, presentation);
      return joint
        ? listing(facts[name], show, Number(most) || presentation.most, joint === "," ? ", " : " and ")
        : show(facts[name]);
    });
  }

  /** @param {any} fact @param {string | undefined} form @param {Required<Presentation>} presentation
   * @returns {Child} */
  #inForm(fact, form, presentation) {
    switch (form) {
      case undefined:
        return typeof fact === "object" ? this.#fill(fact, presentation) : String(fact);
      case "literal":
        return this.#notation.literal(fact);
      case "negation":
        return this.#notation.literal(-fact);
      case "variable":
        return this.#notation.variable(fact);
      case "truth":
        return this.#table[fact > 0 ? "true" : "false"];
      case "clause":
        return this.#notation.clause(fact);
      case "formula":
        return this.#notation.formula(fact);
      case "name":
        return clauseName(fact);
      case "number":
        return number(fact);
      default:
        return form.startsWith("#")
          ? plural(fact, form.slice(1))
          : this.#fill(sentence(form, { it: fact }), presentation);
    }
  }
}
