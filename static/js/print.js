/**
 * Draws the page's pictures without a page. solver/export/sheets.py runs this, so that an export is laid out by the
 * code that lays out the screen.
 *
 * @typedef {object} Request
 * @property {Run} run
 * @property {Record<string, string>} sentences
 * @property {string[]} pictures The names of the pictures, which stand side by side.
 * @property {Size[]} frames
 * @property {number[]} steps Each step gets a sheet.
 * @property {Partial<View> & {cut?: number, proofRoot?: number}} view
 * @property {boolean} isNarrated
 * @property {string} footnote
 * @property {ProofNode[]} proof
 */

/** @import { Size } from "./lib/geometry.js" */
/** @import { ProofNode, Run } from "./run/types.js" */
/** @import { View } from "./state/view.js" */
import { sheetsOf } from "./layout/sheets.js";
import { piecesOf } from "./lib/pieces.js";
import { PICTURES } from "./methods/pictures.js";
import { proofPicture } from "./parts/proof-picture.js";
import { Notation } from "./run/notation.js";
import { DEFAULT_VIEW } from "./state/view.js";

const MOST_ROOTS = 20;

/** @param {Request} request */
function methodSheets({ run, sentences, pictures, frames, steps, view, isNarrated }) {
  const replay = new PICTURES[pictures[0]].Replay(run, sentences);
  const artists = pictures.map((name) => new PICTURES[name].Artist());
  const extras = { probe: steps.length === 1 ? view.cut : 0 }; // the UIP whose cut is drawn, on a single sheet only
  return steps.map((step) => ({
    pictures: artists.map((artist, index) =>
      artist.picture(replay, step, { ...DEFAULT_VIEW, ...view }, frames[index], extras),
    ),
    narration: isNarrated ? piecesOf([`${step}. `, replay.phrasing.write(replay.tell(step))]) : [],
  }));
}

/** The proof, as far as it is derived at the step. @param {Request} request */
function proofSheets({ run, proof, steps: [step], view: { proofRoot = -1 } }) {
  const derived = proof.flatMap((node, index) => ((node.step ?? 0) <= step ? [index] : []));
  const used = new Set(derived.flatMap((index) => proof[index].parents ?? []));
  const roots = proof[proofRoot] ? [proofRoot] : derived.filter((index) => !used.has(index)).slice(-MOST_ROOTS);
  return [{ pictures: [proofPicture(proof, roots, new Notation(run.variables))], narration: [] }];
}

/** @param {string} json */
function drawSheets(json) {
  /** @type {Request} */
  const request = JSON.parse(json);
  const contents = request.pictures[0] === "proof" ? proofSheets(request) : methodSheets(request);
  return JSON.stringify(sheetsOf(contents, piecesOf(request.footnote)));
}

Object.assign(globalThis, { drawSheets });
