/**
 * Lines of mathematics under a figure. They break only between items.
 *
 * @typedef {{colour?: string, items: {pieces: Piece[], colour?: string}[]}} Phrase Each starts a line.
 */

/** @import { Mark } from "../../../lib/marks.js" */
/** @import { Piece } from "../../../lib/pieces.js" */
import { text } from "../../../lib/marks.js";
import { widthOf } from "../../../lib/widths.js";

export const LINE = 25;
const SPACE = 7;

/** @param {Phrase[]} phrases @param {number} top @param {number} width @returns {{marks: Mark[], bottom: number}} */
export function setPhrases(phrases, top, width) {
  let bottom = top;
  const marks = phrases.map((phrase) => {
    let x = Infinity;
    const shapes = phrase.items.map(({ pieces, colour = phrase.colour }) => {
      if (x + widthOf(pieces) > width) [x, bottom] = [0, bottom + LINE];
      const shape = text(pieces, x, bottom - LINE / 2, colour, "start");
      x += shape.width + SPACE;
      return shape;
    });
    return { kind: "phrase", shapes };
  });
  return { marks, bottom };
}
