/** The learned clause, written under the last cut. */

/** @import { Bounds } from "../../../lib/geometry.js" */
/** @import { Mark } from "../../../lib/marks.js" */
/** @import { Piece } from "../../../lib/pieces.js" */
/** @import { Texts } from "./texts.js" */
import { text } from "../../../lib/marks.js";
import { clamp, largest } from "../../../lib/numbers.js";
import { piece } from "../../../lib/pieces.js";
import { widthOf } from "../../../lib/widths.js";
import { number } from "../../../lib/words.js";

const LINE = 22;
const MOST_LINES = 4;
const OR = piece(" ∨ ", "plain");
const LEAD = [piece("learned:", "strong")];
const INDENT = widthOf(LEAD) + 7;

export class WrittenClause {
  /** @type {Piece[][]} */ #lines = [];

  /** @param {Texts} texts @param {number[]} literals @param {number} width The width at which the clause wraps. */
  constructor(texts, literals, width) {
    const rest = (/** @type {number} */ index) => [piece(`${number(literals.length - index)} more`)];
    let used = Infinity;
    for (const [index, literal] of literals.entries()) {
      const isLast = index === literals.length - 1;
      const word = [...texts.literal(literal).pieces, ...(isLast ? [] : [OR])];
      const length = widthOf(word);
      const isFinalLine = this.#lines.length === MOST_LINES;
      if (used + length + (isFinalLine && !isLast ? widthOf(rest(index)) : 0) > width - INDENT) {
        if (isFinalLine) {
          this.#lines[MOST_LINES - 1].push(...rest(index));
          break;
        }
        this.#lines.push([]);
        used = 0;
      }
      this.#lines[this.#lines.length - 1].push(...word);
      used += length;
    }
    this.width = INDENT + largest(this.#lines.map(widthOf));
    this.height = LINE * this.#lines.length + 2;
  }

  /** Two marks at the foot of `bounds`: the word "learned:", and the clause.
   * @param {number} x The cut's position. @param {Bounds} bounds @returns {Mark[]} */
  marks(x, { left, right, bottom }) {
    const start = clamp(x - (this.width + INDENT) / 2, left, right - this.width);
    const y = bottom - this.height + LINE / 2 + 2;
    const shapes = this.#lines.map((line, index) => text(line, start + INDENT, y + index * LINE, "learned", "start"));
    const lead = { kind: "learned-lead", key: "learned-lead", shapes: [text(LEAD, start, y, "learned", "start")] };
    return [lead, { kind: "learned-clause", key: "learned-clause", shapes }];
  }
}
