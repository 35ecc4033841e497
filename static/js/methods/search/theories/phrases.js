/**
 * Lines of mathematics under a figure. They break only between items.
 *
 * @typedef {{colour?: string, items: {pieces: Piece[], colour?: string}[]}} Phrase Each starts a line.
 */

/** @import { Mark, TextShape } from "../../../lib/marks.js" */
/** @import { Piece } from "../../../lib/pieces.js" */
import { text } from "../../../lib/marks.js";
import { piece } from "../../../lib/pieces.js";
import { widthOf } from "../../../lib/widths.js";

export const LINE = 25;
const GAP = 14; // between texts of two colours
const SPACE = piece(" ");

/** @param {Phrase[]} phrases @param {number} top @param {number} width @returns {{marks: Mark[], bottom: number}} */
export function setPhrases(phrases, top, width) {
  let bottom = top;
  const marks = phrases.map((phrase) => {
    /** @type {TextShape[]} */
    const shapes = [];
    for (const { pieces, colour = phrase.colour ?? "ink" } of phrase.items) {
      const last = shapes.at(-1);
      const x = last ? last.x + last.width + GAP : Infinity;
      if (x + widthOf(pieces) > width) {
        bottom += LINE;
        shapes.push(text(pieces, 0, bottom - LINE / 2, colour, "start"));
      } else if (last?.colour === colour) {
        // One text, so that an export with wider fonts fits it as a whole.
        Object.assign(last, text([...last.pieces, SPACE, ...pieces], last.x, last.y, colour, "start"));
      } else shapes.push(text(pieces, x, bottom - LINE / 2, colour, "start"));
    }
    return { kind: "phrase", shapes };
  });
  return { marks, bottom };
}
