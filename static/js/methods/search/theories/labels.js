/** Places labels where they cover nothing that was placed before. */

/** @import { Box, Point } from "../../../lib/geometry.js" */
/** @import { Piece } from "../../../lib/pieces.js" */
import { around, touches } from "../../../lib/geometry.js";
import { labelledBox } from "../../../lib/marks.js";
import { widthOf } from "../../../lib/widths.js";

const HEIGHT = 22;

export class Labels {
  /** @param {Box[]} taken @param {Box} area Labels stay inside it. */
  constructor(taken, area) {
    this.taken = [...taken];
    this.area = around([area]);
  }

  /** Its shapes at the first free place, or none.
   * @param {Piece[]} pieces @param {Point[]} places @param {string} colour */
  place(pieces, places, colour) {
    const size = { width: widthOf(pieces) + 4, height: HEIGHT };
    const free = places.map(({ x, y }) => ({ x, y, ...size })).find((box) => this.#isFree(box));
    if (free) this.taken.push(free);
    return free ? labelledBox(free, pieces, { fill: "panel", radius: 6, colour }) : [];
  }

  /** @param {Box} box */
  #isFree(box) {
    const [own, { left, top, right, bottom }] = [around([box]), this.area];
    const isInside = own.left >= left && own.right <= right && own.top >= top && own.bottom <= bottom;
    return isInside && !this.taken.some((other) => touches(own, other));
  }
}
