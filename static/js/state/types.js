/**
 * @typedef {Lesson & {group: string, name: string, watch: string, credit: string, tab?: string}} Example
 * @typedef {{message: string, line?: number, column?: number, excerpt?: string, suggestion?: Options, isCancelled?: boolean}} Refusal
 *
 * @typedef {object} Work What survives a reload.
 * @property {string[]} moves
 * @property {boolean[]} wasUnaided For each move, whether it came with no wrong try and without being shown.
 * @property {boolean} isDone
 * @property {string[]} [replaced] The moves that a hand-in file took the place of.
 *
 * @typedef {object} Hand
 * @property {Lesson} task Its options are those of a check.
 * @property {string} key Under which its work is kept.
 * @property {Work} work
 * @property {boolean} hasFeedback
 * @property {string} statement
 * @property {string[]} hints On the next move.
 * @property {number} hintsShown
 * @property {string} fault Why the latest try was not taken.
 * @property {boolean} hasSlipped Since the last move.
 * @property {number[]} picked The clauses of the resolution that is being put together.
 * @property {string} unmade A move that stands whole in the box, and has not been made.
 * @property {{literals: number[] | null, parents: number[]}[]} ownClauses Without feedback, those that the work adds.
 * @property {boolean} marksStates Whether unit and false clauses are marked.
 * @property {{kind: string, difficulty: string} | null} drill What a generated exercise is one of.
 *
 * @typedef {object} Course An assignment that a student has open.
 * @property {Assignment} assignment
 * @property {string} student Empty until they have given their id.
 * @property {SetTask[]} tasks Their own variants.
 * @property {string[]} versions For each task: its key, a hyphen, and a digest of its content.
 * @property {number} index
 *
 * @typedef {{text: string, choices: Record<string, () => void>}} Notice With a button for each choice.
 */

/** @import { Lesson, Options } from "../run/types.js" */
/** @import { Assignment, SetTask } from "./assignment.js" */

export {};
