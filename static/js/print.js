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
 * @property {Slides | null} slides Null for a picture on its own.
 * @property {string} footnote
 * @property {ProofNode[]} proof
 *
 * @typedef {object} Slides
 * @property {string} title "" if the format sets its own.
 * @property {boolean} isTight Whether the frames are all the room that there is, for pictures and clauses together.
 */

import { CLAUSE_LINE, sheetsOf } from "./layout/sheets.js";
import { largest } from "./lib/numbers.js";
import { piecesOf } from "./lib/pieces.js";
import { plural } from "./lib/words.js";
import { PICTURES } from "./methods/pictures.js";
/** @import { Size } from "./lib/geometry.js" */
/** @import { ProofNode, Run } from "./run/types.js" */
/** @import { View } from "./state/view.js" */
import { clauseStrip, wholeStrip } from "./parts/clause-strip.js";
import { proofPicture } from "./parts/proof-picture.js";
import { Notation } from "./run/notation.js";
import { SearchReplay } from "./run/search/replay.js";
import { DEFAULT_VIEW } from "./state/view.js";

const MOST_ROOTS = 20;
const MOST_CLAUSE_LINES = { tight: 3, roomy: 6 };
const MOST_VALUES = { tight: 13, roomy: 40 }; // of a model
const NARROWEST_STRIP = 600;

/** @param {Request} request */
function methodSheets({ run, sentences, pictures, frames, steps, view, slides }) {
  const replay = new PICTURES[pictures[0]].Replay(run, sentences);
  const artists = pictures.map((name) => new PICTURES[name].Artist());
  const last = steps[steps.length - 1];
  // A deck keeps no room for steps after its last. A single sheet draws the cut of the UIP that was picked.
  const extras = { isPrinted: true, ...(slides ? { horizon: last } : { probe: view.cut }) };
  const listsClauses = slides && replay instanceof SearchReplay;
  const width = Math.max(
    NARROWEST_STRIP,
    frames.reduce((sum, frame) => sum + frame.width, 0),
  );
  const room = slides?.isTight ? "tight" : "roomy";
  const mostLines = MOST_CLAUSE_LINES[room];
  const lines = listsClauses ? Math.min(mostLines, wholeStrip(replay, last, width).length) : 0;
  const rooms = frames.map((frame) => ({
    ...frame,
    height: frame.height - (slides?.isTight ? lines * CLAUSE_LINE : 0),
  }));
  return steps.map((step) => {
    const drawn = artists.map((artist, at) =>
      artist.picture(replay, step, { ...DEFAULT_VIEW, ...view }, rooms[at], extras),
    );
    // With no room for captions, the narration says what a picture leaves out.
    const leftOut = slides?.isTight ? largest([0, ...drawn.map((picture) => picture.leftOut ?? 0)]) : 0;
    const told = [`${step}. `, replay.phrasing.write(replay.tell(step), { most: MOST_VALUES[room] })];
    return {
      title: slides?.title,
      clauses: listsClauses ? clauseStrip(replay, step, drawn, width, mostLines) : [],
      pictures: drawn,
      hasCaptions: !slides?.isTight,
      narration: slides
        ? piecesOf([told, leftOut > 0 && ` (The graph leaves out ${plural(leftOut, "literal")}.)`])
        : [],
    };
  });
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
