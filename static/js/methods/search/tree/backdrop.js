/** The part of a tree's picture that is reused from step to step: its layout, and the marks that are in view. */

/** @import { Bounds } from "../../../lib/geometry.js" */
/** @import { Mark } from "../../../lib/marks.js" */
/** @import { Branch } from "../../../run/search/tree.js" */
/** @import { TreeLayout } from "./layout.js" */
import { rememberLast } from "../../../lib/numbers.js";
import { Memo } from "../../../lib/vnode.js";
import { Finished } from "./finished.js";
import { jumpMarks } from "./jump.js";
import { Outline } from "./outline.js";

/** With more leaves than this in view, the tree is drawn as an `Outline`. */
const MOST_LEAVES = 200;
/** A label may reach this far into view from a node outside it. */
const OVERHANG = 150;

export class Backdrop {
  /** @type {Map<Branch, Mark[]>} */ #jumps = new Map();
  /** A cache of the current path's marks, most of which stay the same at the next step. @type {Memo<Mark[]>} */
  recent = new Memo();
  #between = rememberLast((/** @type {number} */ left, /** @type {number} */ right) => {
    const { grid, pitch } = this.layout;
    const inView = Math.min(grid.leaves, (right - left) / pitch.x);
    const columns = { left: (left - OVERHANG) / pitch.x, right: (right + OVERHANG) / pitch.x };
    return {
      finished: new Finished(this.layout, columns, inView > MOST_LEAVES),
      outline: inView > MOST_LEAVES ? new Outline(this.layout, columns) : null,
      jumping: this.layout.isSpacious
        ? grid.ends.slice(Math.max(0, Math.ceil(columns.left)), columns.right + 1).map(({ branch }) => branch)
        : [],
    };
  });

  /** @param {TreeLayout} layout */
  constructor(layout) {
    this.layout = layout;
  }

  /** @param {Bounds} view */
  partIn({ left, right }) {
    return this.#between(left, right);
  }

  /** The arrows of the backjumps before a step, where there is room for them.
   * @param {Bounds} view @param {number} step */
  earlierJumps({ left, right }, step) {
    return this.#between(left, right).jumping.flatMap((branch) => {
      if (!branch.jump || branch.jump.step >= step || !this.layout.grid.hasChains) return [];
      const marks = this.#jumps.get(branch) ?? jumpMarks(this.layout, branch.jump, false);
      this.#jumps.set(branch, marks);
      return marks;
    });
  }
}
