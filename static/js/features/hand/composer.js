/** A move while it is put together from clicks. No DOM, and no knowledge of what is legal. */

const MOVES = {
  backtracking: ["decide", "conflict", "backtrack", "sat", "unsat"],
  dpll: ["decide", "propagate", "pure", "conflict", "backtrack", "sat", "unsat"],
  cdcl: ["decide", "propagate", "pure", "conflict", "resolve", "learn", "backjump", "sat", "unsat"],
  resolution: ["resolve", "sat", "unsat"],
};
/** What each move is made of, and how to ask for that. @type {Record<string, [Need, string]>} */
const NEEDS = {
  decide: ["literal", "Make true:"],
  propagate: ["literal", "The forced literal:"],
  pure: ["literal", "The pure literal:"],
  conflict: ["clause", "The false clause:"],
  backtrack: ["literal", "Now make true:"],
  resolve: ["literal", "On the propagated literal:"],
  learn: ["literals", "Its literals, then Make the move:"],
  lemma: ["literals", "Its literals, then Make the move:"],
  backjump: ["level", "To level:"],
};

/** @typedef {"literal" | "clause" | "literals" | "level"} Need */

export class Composer {
  kind = "";
  /** What stands in the box. */
  text = "";
  /** @type {number[]} */ clauses = [];
  /** @type {number[]} */ literals = [];
  #name;

  /** @param {string} algorithm @param {(literal: number) => string} name @param {boolean} [hasTheory] */
  constructor(algorithm, name, hasTheory = false) {
    this.kinds = MOVES[/** @type {"cdcl"} */ (algorithm)].flatMap((kind) =>
      hasTheory && kind === "conflict" ? ["lemma", kind] : kind,
    );
    this.isResolution = algorithm === "resolution";
    this.#name = name;
    this.begin(this.isResolution ? "resolve" : "");
  }

  /** @param {string} kind @returns {string | undefined} The move, if that is all of it; and so for the others. */
  begin(kind) {
    const isWhole = kind === "sat" || kind === "unsat";
    [this.kind, this.text, this.clauses, this.literals] = [isWhole ? this.kind : kind, "", [], []];
    return isWhole ? kind : undefined;
  }

  /** A picked clause that the text no longer names is let go. @param {string} text */
  type(text) {
    const numbers = text.match(/\d+/g)?.map(Number) ?? [];
    [this.text, this.clauses] = [text, this.clauses.filter((clause) => numbers.includes(clause))];
  }

  /** The text, unless it still lacks a clause of a resolution. */
  get wholeMove() {
    return this.text.trim() === ["resolve", ...this.clauses.slice(0, 1).map((each) => `c${each}`)].join(" ")
      ? ""
      : this.text.trim();
  }

  /** @returns {[Need, string] | undefined} */
  get need() {
    if (!this.isResolution) return NEEDS[this.kind];
    return this.clauses.length < 2
      ? ["clause", "Two clauses:"]
      : ["literals", "The resolvent's literals, then Make the move:"];
  }

  /** @param {{literal?: number, clause?: number, level?: number}} picked A literal in a clause is both. */
  pick({ literal, clause, level }) {
    const [need] = this.need ?? [];
    // In the false clause, the literal stands with the other sign.
    if (this.kind === "resolve" && need === "literal" && literal && clause)
      return `resolve on ${this.#name(Math.abs(literal))}`;
    if (need === "literal" && literal)
      return `${this.kind} ${this.#name(literal)}${this.kind === "propagate" && clause ? ` c${clause}` : ""}`;
    if (need === "level" && level !== undefined) return `backjump @${level}`;
    if (need === "clause" && clause && !this.isResolution) return `conflict c${clause}`;
    if (need === "literals" && literal) this.literals = toggled(this.literals, literal);
    else if (clause && (need === "clause" || this.clauses.includes(clause)))
      [this.clauses, this.literals] = [toggled(this.clauses, clause), []];
    else return undefined;
    const set = this.need?.[0] === "literals" ? [`{${this.literals.map(this.#name).join(" ")}}`] : [];
    this.text = [this.kind, ...this.clauses.map((each) => `c${each}`), ...set].join(" ");
    return undefined;
  }
}

/** @param {number[]} list @param {number} item */
function toggled(list, item) {
  return list.includes(item) ? list.filter((each) => each !== item) : [...list, item];
}
