/**
 * How far a student has got.
 *
 * @typedef {object} Practice
 * @property {number} reached The furthest step that may be shown.
 * @property {boolean} knowsUip Whether the first UIP of the open conflict has been dealt with.
 * @property {number} help The help given on this question: 0 none, 1 why the answer was wrong, 2 a hint, 3 the answer.
 * @property {Child} feedback
 * @property {Record<string, string>} draft What the student has entered so far, by field.
 * @property {string[]} tries On this question, a sentence for each wrong answer and each call for help.
 * @property {Result[]} record
 *
 * @typedef {object} Result The outcome of one question. It is stored, so it holds only plain text.
 * @property {string} topic
 * @property {boolean} isRight Whether the first try was right.
 * @property {{step: number, prompt: string, tries: string[], answer: string}} [miss] A stored score may lack it.
 */

/** @import { Child } from "../lib/vnode.js" */

/** @param {number} [reached] @returns {Practice} */
export function freshPractice(reached = 0) {
  return { reached, knowsUip: false, help: 0, feedback: null, draft: {}, tries: [], record: [] };
}
