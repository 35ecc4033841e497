/**
 * A run as the server sends it. See docs/run-format.md.
 *
 * @typedef {{kind: string, level: number}} Step What all steps have. Each method has a union of its own kinds.
 * @typedef {{kind: "sat", level: number} | {kind: "unsat", level: number}} Verdict
 * @typedef {Record<string, any>} Options
 * @typedef {{formula: string, options: Options}} Lesson
 * @typedef {{step: number, literal?: number, clause?: number}} Choice
 * @typedef {{literals: number[], clause?: number, parents?: number[], pivot?: number, step?: number}} ProofNode
 */

/**
 * @template {Step} [S=Step]
 * @typedef {object} Run
 * @property {string[]} variables
 * @property {number} helpers How many of the last variables the conversion to clauses added.
 * @property {string} conversion
 * @property {boolean} entailment Whether the text asks if a conclusion follows from premises.
 * @property {string[]} classes "horn" and "2-cnf", where they apply.
 * @property {number[][]} clauses
 * @property {Options} options
 * @property {S[]} steps
 * @property {"sat" | "unsat" | "unknown"} result
 * @property {number[] | null} model
 * @property {string} answer
 * @property {Record<string, number>} stats
 * @property {string[]} notes
 * @property {Legend} legend
 */

/**
 * What a run carries besides its steps. solver/runs/legend.py describes each key.
 * @typedef {object} Legend
 * @property {{lines?: number[], fault?: ScriptFault, rests_on?: number[], set?: number}} [script]
 * @property {string} [warning]
 * @property {import("./encoding.js").Encoding} [encoding]
 * @property {import("./encoding.js").Family[]} [families]
 * @property {{models: string, in_words: string}} [count]
 * @property {import("./search/theory.js").TheoryLegend} [theory]
 * @property {string[]} [theories]
 * @property {Record<number, string>} [formulas]
 * @property {number[]} [variables]
 * @property {string[]} [columns]
 * @property {string} [verdict]
 * @property {boolean} [unfinished]
 * @property {string} [understood]
 *
 * @typedef {{line: number, column: number, message: string, suggestion?: Options}} ScriptFault
 */

export {};
