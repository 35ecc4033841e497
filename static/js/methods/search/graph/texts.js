/**
 * What is written in and beside the nodes of a run. The same texts come up in scene after scene, and measuring them
 * would take much of a layout's time, so each is made once.
 *
 * @typedef {{pieces: Piece[], width: number}} Text
 */

/** @import { Piece } from "../../../lib/pieces.js" */
/** @import { SearchReplay } from "../../../run/search/replay.js" */
import { piece } from "../../../lib/pieces.js";
import { widthOf } from "../../../lib/widths.js";

/** @param {Piece[]} pieces @returns {Text} */
export function measured(pieces) {
  return { pieces, width: widthOf(pieces) };
}

export const NO_TEXT = measured([]);

/** @template K, V @param {(key: K) => V} compute @returns {(key: K) => V} */
export function memoised(compute) {
  const known = new Map();
  return (key) => known.get(key) ?? known.set(key, compute(key)).get(key);
}

export class Texts {
  /** @param {SearchReplay} replay */
  constructor(replay) {
    const { notation, phrasing } = replay;
    this.literal = memoised((/** @type {number} */ literal) => measured(notation.pieces(literal)));
    /** A literal with its level, as `atLevel(level)(literal)`. */
    this.atLevel = memoised((/** @type {number} */ level) =>
      memoised((/** @type {number} */ literal) => measured([...this.literal(literal).pieces, piece(`@${level}`)])),
    );
    this.clause = memoised((/** @type {number} */ clause) => measured([piece(replay.labelOf(clause))]));
    /** Such as "1st UIP" or "flipped". Most kinds of step have none. */
    this.role = memoised((/** @type {string} */ kind) => {
      const role = phrasing.label(`mark.${kind}`);
      return role ? measured([piece(role, "strong")]) : NO_TEXT;
    });
  }
}
