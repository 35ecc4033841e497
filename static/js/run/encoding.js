/**
 * The encoding that a run's clauses came from. solver/logic/encoding.py describes each field.
 *
 * @typedef {string | {words: string} | {subscript: Piece[]} | {big: string, below: Piece[][], above: Piece[]}} Piece
 * @typedef {{number: number, label: string, typeset: Piece[], is_a_definition: boolean, clauses: number}} Line
 * @typedef {{lines: Line[], origins: [number, number, string][], sizes: Record<string, number[]>, core: number[] | null}} Encoding
 * @typedef {{stem: string, axes: (number | string)[][], variables: number[], edges?: number[][], picture?: string}} Family
 */

/** @import { Run } from "./types.js" */
import { countUpTo, rememberLast } from "../lib/numbers.js";

const firstClauses = rememberLast((/** @type {Encoding} */ { origins }) => origins.map(([clause]) => clause));

/** The line that a given clause came from, with its place and its indices. @param {Run} run @param {number} clause */
export function originOf({ legend: { encoding }, clauses }, clause) {
  if (!encoding || clause < 1 || clause > clauses.length) return null;
  const [, place, indices] = encoding.origins[countUpTo(firstClauses(encoding), clause) - 1];
  return { line: encoding.lines[place], place, indices };
}

/** @param {Line} line */
export function nameOf({ label, number }) {
  return label || `line ${number}`;
}
