/**
 * What the server puts into the page: see solver/page/boot.py.
 *
 * @typedef {{label: string, low: number, high: number, default: number}} Parameter
 * @typedef {{name: string, watch: string, picture: string, parameters: Record<string, Parameter>}} Generator
 *
 * @typedef {object} OptionSpec
 * @property {string} help
 * @property {string} label
 * @property {string[]} values
 * @property {Record<string, string>} names What the page calls each value.
 * @property {[number, number] | null} span The range of a numeric option.
 * @property {string} example
 * @property {Record<string, unknown[]>} needs It is offered only while one of these options has a listed value.
 * @property {string[]} unlisted Values that the page does not offer.
 * @property {boolean} is_rare Whether it stands under "More options".
 *
 * @typedef {object} Declared A method, as the solver declares it.
 * @property {string} title
 * @property {string} namedBy A regular expression for its name in an exercise.
 * @property {string[]} options
 * @property {Options} defaults
 * @property {[string, string][]} counts Kinds of step, and what to call them.
 * @property {Record<string, string>} sentences
 * @property {boolean} usesClauses
 * @property {boolean} refutes
 * @property {boolean} isByHand Whether it takes written runs, and work on it can be checked.
 * @property {{name: string, title: string, formats: string[], isPicture: boolean, givesAway: boolean, isOfOneStep: boolean, mostClauses: number | null}[]} exports
 *
 * @typedef {{path: string, bytes: number, size: number}} Part A gzipped file of `bytes`, which unzips to `size`.
 *
 * @typedef {object} Site The files of a static site. See solver/site/build.py.
 * @property {string} worker
 * @property {string[]} examples The path of each example's precomputed run.
 * @property {Record<string, Part>} parts The files that Python needs to start, by file name.
 * @property {Record<string, Part>} packs By Python module, the archive to load when it is first imported.
 * @property {string} extension The path of the solver's one C extension.
 * @property {string} loader
 * @property {string} runtime
 *
 * @typedef {object} Boot
 * @property {Record<string, Declared>} methods By algorithm.
 * @property {Record<string, OptionSpec>} specs
 * @property {Record<string, Options>} presets
 * @property {Record<string, Generator>} generators
 * @property {number} detailWindow How many steps one request for the Solver tab's details covers.
 * @property {Record<string, Parameter>} exercise
 * @property {{name: string, example: string, stops: {kind: string, nth: number, tab: string, panel?: string, text: string}[]}[]} tour
 * @property {{term: string, text: string}[]} glossary
 * @property {{lesson: Lesson, answers: Record<string, unknown>}} [offline] In a downloaded page.
 * @property {Example[]} examples
 * @property {Record<string, string>} drills The kinds of exercise to do by hand, with their titles.
 * @property {string[]} difficulties
 * @property {string} opening The name of the first example to show.
 * @property {string} [publicAddress]
 * @property {Site} [site] On a static site.
 * @property {number} mostSlides
 * @property {number} longestTitle
 * @property {number} maxBytes
 * @property {number} maxScriptBytes
 */

/** @import { Replay } from "../run/replay.js" */
/** @import { Lesson, Options } from "../run/types.js" */
/** @import { Example } from "./types.js" */
import { byId } from "../dom/dom.js";

/** @type {Boot} */
export const boot = JSON.parse(byId("boot").textContent ?? "");

/** @param {Replay} replay */
export function declarationOf(replay) {
  return boot.methods[replay.run.options.algorithm];
}
