/**
 * The boxes and labels of one stem, top down.
 *
 * @typedef {object} Style
 * @property {number} longestChain A longer one is folded to a count.
 * @property {"below" | "beside" | "none"} counts Where that count stands.
 * @property {boolean} [forksAtVariables] As in a textbook: a variable at each fork, and T or F on its edges.
 * @property {number} [decisionsARow] For a packed path.
 * @property {boolean} withUntried
 * @property {boolean} [hidesClauses] At the leaves.
 * @property {boolean} [isTerse] Whether a backjump says "@3" for "level 3".
 * @property {number} gap Between subtrees.
 * @property {number} edge The least height of an edge.
 *
 * @typedef {object} Part Its x and y are relative to the top of its stem.
 * @property {"node" | "count" | "reason" | "leaf" | "note" | "fold" | "untried" | "value" | "variable"} role
 * @property {Box} box
 * @property {Piece[]} label
 * @property {number} step From which it is drawn.
 * @property {boolean} [isOnLine] Whether the stem's line leads to it.
 */

/** @import { Box } from "../../../lib/geometry.js" */
/** @import { Piece } from "../../../lib/pieces.js" */
/** @import { SearchReplay } from "../../../run/search/replay.js" */
/** @import { Stem } from "./stems.js" */
import { largest } from "../../../lib/numbers.js";
import { mathPieces, piece } from "../../../lib/pieces.js";
import { widthOf } from "../../../lib/widths.js";
import { number } from "../../../lib/words.js";

export const HEIGHT = 23;
export const TRIANGLE = 22;
const GAP = 3;
const PADDING = 11;
const SMALL = 17;

export class Parts {
  /** @type {Part[]} */ all = [];
  height = 0;
  #replay;
  #style;

  /** @param {SearchReplay} replay @param {Stem} stem @param {Style} style */
  constructor(replay, stem, style) {
    this.#replay = replay;
    this.#style = style;
    const { role, branch } = stem;
    if (role === "fold") this.#fold(stem);
    else if (role === "untried") this.#untried(branch.step);
    else if (style.forksAtVariables) this.#bare(stem);
    else {
      if (stem.heads.length > 1) this.#decisions(stem.heads);
      else this.#head(stem);
      this.#chain(stem.chain);
      if (branch.leaf) this.#leaf(branch.leaf);
    }
  }

  /** @param {Part["role"]} role @param {Piece[]} label @param {number} step @param {number} [width] @param {number} [height] */
  #row(role, label, step, width = Math.max(HEIGHT, widthOf(label) + PADDING), height = HEIGHT) {
    const top = this.all.length ? this.height + GAP : 0;
    this.all.push({ role, label, step, box: { x: 0, y: top + height / 2, width, height }, isOnLine: role !== "note" });
    this.height = top + height;
  }

  /** @param {Part["role"]} role @param {Piece[]} label @param {number} step @param {number} [padding] */
  #beside(role, label, step, padding = 0) {
    const { x, y, width } = this.all[this.all.length - 1].box;
    const own = widthOf(label) + padding;
    this.all.push({
      role,
      label,
      step,
      box: { x: x + width / 2 + 4 + own / 2, y, width: own, height: padding ? HEIGHT - 2 : SMALL },
    });
  }

  /** @param {number} step @param {number} [sign] */
  #literal(step, sign = 1) {
    return mathPieces(this.#replay.notation.text(sign * this.#replay.literalAt(step)));
  }

  /** In CDCL with its level, which backjumps go by. @param {number} step */
  #decision(step) {
    const kind = this.#replay.step(step)?.kind;
    const hasLevel = this.#replay.isCdcl && (kind === "decide" || kind === "given");
    return [...this.#literal(step), ...(hasLevel ? [piece(`@${this.#replay.levelAt(step)}`)] : [])];
  }

  /** @param {number} step */
  #reason(step) {
    const clause = this.#replay.clauseAt(step);
    const kind = this.#replay.step(step)?.kind;
    this.#beside("reason", [piece(clause ? `c${clause}` : this.#replay.phrasing.label(`mark.${kind}`))], step);
  }

  /** @param {Stem} stem */
  #head({ branch: { kind, step } }) {
    if (kind === "root" || kind === "restart")
      this.#row("node", [piece(this.#replay.phrasing.label(`mark.${kind}`))], step);
    else this.#row("node", kind === "failed" ? this.#literal(step, -1) : this.#decision(step), step);
    if (kind === "asserted" || kind === "given") this.#reason(step);
  }

  /** They read like words in lines. @param {number[]} steps */
  #decisions(steps) {
    const across = Math.min(steps.length, this.#style.decisionsARow ?? 1);
    const labels = steps.map((step) => this.#decision(step));
    const width = largest(labels.map(widthOf)) + PADDING;
    steps.forEach((step, index) => {
      const [x, row] = [(index % across) * (width + GAP + 1), Math.floor(index / across)];
      const box = { x, y: row * (HEIGHT + GAP + 1) + HEIGHT / 2, width, height: HEIGHT };
      this.all.push({ role: "node", label: labels[index], step, box, isOnLine: x === 0 });
      this.height = box.y + HEIGHT / 2;
    });
  }

  /** @param {number[]} chain */
  #chain(chain) {
    const { longestChain, counts } = this.#style;
    const count = [piece(`+${chain.length}`)];
    if (chain.length <= longestChain) {
      for (const step of chain) {
        this.#row("node", this.#literal(step), step);
        this.#reason(step);
      }
    } else if (counts === "below") this.#row("count", count, chain[0], undefined, HEIGHT - 2);
    else if (counts === "beside") this.#beside("count", count, chain[0], PADDING);
  }

  /** @param {number} step */
  #leaf(step) {
    const clause = this.#replay.clauseAt(step);
    const name = [piece(clause ? `c${clause}` : "model")];
    const size = this.#style.forksAtVariables ? SMALL + 1 : HEIGHT;
    this.#row("leaf", [], step, size, size);
    if (!this.#style.hidesClauses) this.#row("note", name, step, widthOf(name), SMALL - 2);
  }

  /** @param {Stem} stem */
  #fold({ branch, conflicts }) {
    const label = [piece(number(conflicts))];
    this.#row("fold", label, branch.step, TRIANGLE + widthOf(label) + 2);
    // The line leads to the triangle, and the count stands left of it.
    this.all[0].box.x = -(widthOf(label) + 2) / 2;
  }

  /** @param {number} step */
  #untried(step) {
    const label = this.#style.forksAtVariables ? this.#value(step, -1) : this.#literal(step, -1);
    this.#row("untried", label, step, widthOf(label) + 4, this.#style.forksAtVariables ? SMALL : HEIGHT);
  }

  /** @param {number} step @param {number} sign */
  #value(step, sign) {
    return [piece(sign * this.#replay.literalAt(step) > 0 ? "T" : "F")];
  }

  /** @param {Stem} stem */
  #bare({ branch: { kind, step, left, leaf } }) {
    if (kind !== "root") this.#row("value", this.#value(step, 1), step, SMALL, SMALL);
    if (left) {
      const name = this.#literal(left.step, Math.sign(this.#replay.literalAt(left.step)));
      this.#row("variable", name, left.step, Math.max(HEIGHT, widthOf(name) + 8));
    } else if (leaf) this.#leaf(leaf);
    else if (kind === "root") this.#row("node", [piece(this.#replay.phrasing.label("mark.root"))], step);
  }
}
