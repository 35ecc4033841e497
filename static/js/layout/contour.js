/** How far a subtree reaches left and right at each height, so that its neighbour can move up close. */

/** @import { Box } from "../lib/geometry.js" */

export class Contour {
  /** By band of height. @type {Map<number, [number, number]>} */ #reach = new Map();
  #band;

  /** @param {number} band The height of a band. With one band for all, subtrees get strips of their own. */
  constructor(band) {
    this.#band = band;
  }

  /** @param {number} band @param {number} left @param {number} right */
  #widen(band, left, right) {
    const [oldLeft, oldRight] = this.#reach.get(band) ?? [left, right];
    this.#reach.set(band, [Math.min(left, oldLeft), Math.max(right, oldRight)]);
  }

  /** @param {Box} box */
  cover({ x, y, width, height }) {
    const last = Math.floor((y + height / 2) / this.#band);
    for (let band = Math.floor((y - height / 2) / this.#band); band <= last; band++)
      this.#widen(band, x - width / 2, x + width / 2);
  }

  /** @param {Contour} other @param {number} shift */
  include(other, shift) {
    for (const [band, [left, right]] of other.#reach) this.#widen(band, left + shift, right + shift);
  }

  /** How far to the right another must move to touch this one at most. @param {Contour} other */
  clearance(other) {
    let shift = -Infinity;
    for (const [band, [left]] of other.#reach)
      shift = Math.max(shift, (this.#reach.get(band)?.[1] ?? -Infinity) - left);
    return shift;
  }

  get right() {
    let most = -Infinity;
    for (const [, right] of this.#reach.values()) most = Math.max(most, right);
    return most;
  }
}
