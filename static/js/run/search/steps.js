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
 * @typedef {Decide | Given | Propagate | Pure | Backtrack} Assignment
 * @typedef {Assignment | Conflict | Resolve | Learn | Backjump | Restart | Forget | Verdict} SearchStep
 */

/** @import { Verdict } from "../types.js" */

export const ASSIGNING = /** @type {const} */ (["decide", "given", "propagate", "pure", "backtrack"]);
export const UNDOING = /** @type {const} */ (["backtrack", "backjump", "restart"]);
