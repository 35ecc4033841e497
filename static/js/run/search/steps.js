/**
 * The steps of a search, by kind. See docs/run-format.md.
 *
 * @typedef {{kind: "decide", level: number, literal: number, chosen?: boolean}} Decide
 * @typedef {{kind: "given", level: number, literal: number}} Given
 * @typedef {{kind: "propagate", level: number, literal: number, clause: number, chosen?: boolean}} Propagate
 * @typedef {{kind: "pure", level: number, literal: number}} Pure
 * @typedef {{kind: "conflict", level: number, clause: number, chosen?: boolean}} Conflict
 * @typedef {{kind: "backtrack", level: number, literal: number}} Backtrack
 * @typedef {{kind: "resolve", level: number, literal: number, clause: number, literals: number[]}} Resolve
 * @typedef {{kind: "learn", level: number, clause: number, literals: number[], lbd: number}} Learn
 * @typedef {{kind: "backjump", level: number}} Backjump
 * @typedef {{kind: "restart", level: number}} Restart
 * @typedef {{kind: "forget", level: number, clauses: number[]}} Forget
 * @typedef {{kind: "model", level: number, free: number}} Model
 * @typedef {{kind: "block", level: number, clause: number, literals: number[]}} Block
 * @typedef {{kind: "count", level: number}} Count
 * @typedef {{kind: "theory", level: number, key: string, facts: Record<string, any>, view: any}} Theory
 * @typedef {{kind: "lemma", level: number, clause: number, literals: number[], role: string} & Partial<Pick<Theory, "key" | "facts" | "view">>} Lemma
 * @typedef {Decide | Given | Propagate | Pure | Backtrack} Assignment
 * @typedef {Assignment | Conflict | Resolve | Learn | Backjump | Restart | Forget | Model | Block | Count | Theory | Lemma | Verdict} SearchStep
 */

/** @import { Verdict } from "../types.js" */

/**
 * What each kind does to the state. A new kind must be listed here, and tsc then names each switch that lacks it.
 * @type {Record<SearchStep["kind"], {undoes?: true, assigns?: true, addsClause?: true}>}
 */
export const EFFECTS = {
  decide: { assigns: true },
  given: { assigns: true },
  propagate: { assigns: true },
  pure: { assigns: true },
  conflict: {},
  backtrack: { undoes: true, assigns: true },
  resolve: {},
  learn: { addsClause: true },
  backjump: { undoes: true },
  restart: { undoes: true },
  forget: {},
  model: {},
  block: { addsClause: true },
  count: {},
  theory: {},
  lemma: { addsClause: true },
  sat: {},
  unsat: {},
};
