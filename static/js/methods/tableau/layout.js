/**
 * Lays out a tableau in linear time. A block is a sequence of lines between two forks.
 *
 * @typedef {object} Block
 * @property {number[]} steps
 * @property {Block | null} parent
 * @property {Block[]} children
 * @property {number} width The width of its own lines.
 * @property {number} span The width of its subtree.
 * @property {number} x
 * @property {number} y
 */

/** @import { Bounds } from "../../lib/geometry.js" */
/** @import { TableauReplay } from "./replay.js" */
import { clamp, countUpTo, largest } from "../../lib/numbers.js";
import { mathPieces, piece } from "../../lib/pieces.js";
import { widthOf } from "../../lib/widths.js";

const ROW = 27;
const EDGE = 30;
const GAP = 14;

export class TableauLayout {
  /** Parents first. @type {Block[]} */ blocks = [];
  /** @type {number[]} */ #firstSteps = [];
  #replay;

  /** @param {TableauReplay} replay */
  constructor(replay) {
    this.#replay = replay;
    /** By line number. @type {Block[]} */
    const blockOf = [];
    /** @type {Map<number, number>} */
    const claimWidths = new Map();
    replay.run.steps.forEach((step, index) => {
      if (step.kind === "sat" || step.kind === "unsat") return;
      if (step.kind === "line" && (step.case || !index)) {
        const parent = blockOf[step.parent] ?? null;
        this.blocks.push({ steps: [], parent, children: [], width: 0, span: 0, x: 0, y: 0 });
        parent?.children.push(this.blocks[this.blocks.length - 1]);
        this.#firstSteps.push(index + 1);
      }
      const block = this.blocks[this.blocks.length - 1];
      blockOf[step.line] = block;
      block.steps.push(index + 1);
      // A claim is measured once. Its line numbers are added at 9 units a digit, and 62 or 96 for the note beside it.
      if (step.kind === "line" && !claimWidths.has(step.formula))
        claimWidths.set(step.formula, widthOf(mathPieces(replay.claim(step))));
      const width =
        step.kind === "line"
          ? (claimWidths.get(step.formula) ?? 0) + 9 * `${step.line}${step.source}`.length + (step.source ? 62 : 96)
          : widthOf(this.#label(index + 1)) + 12;
      block.width = Math.max(block.width, width);
    });
    for (const block of [...this.blocks].reverse()) block.span = Math.max(block.width + GAP, spanOf(block.children));
    for (const block of this.blocks) {
      let left = block.x - spanOf(block.children) / 2;
      for (const child of block.children) {
        child.x = left + child.span / 2;
        child.y = block.y + block.steps.length * ROW + EDGE;
        left += child.span;
      }
    }
    const half = (this.blocks[0]?.span ?? 0) / 2;
    this.bounds = {
      left: -half,
      right: half,
      top: -ROW / 2,
      bottom: largest(this.blocks.map(({ y, steps }) => y + steps.length * ROW)),
    };
  }

  /** @param {number} at */
  #label(at) {
    const step = this.#replay.stepAs(at, "line", "close", "open");
    if (step.kind === "line") return [piece(`${step.line}.  `), ...mathPieces(this.#replay.claim(step))];
    return [piece(step.kind === "open" ? "✓ open" : `✗ ${step.lines.join(" and ")}`)];
  }

  /** @param {number} step */
  locate(step) {
    /** @type {Block | null} */
    const block = this.blocks[Math.max(0, countUpTo(this.#firstSteps, step) - 1)] ?? null;
    return {
      block: /** @type {Block | null} */ (block),
      point: block ? { x: block.x, y: block.y + ROW * Math.max(0, countUpTo(block.steps, step) - 1) } : { x: 0, y: 0 },
    };
  }

  /** @param {Block} block @param {Bounds} view */
  isInView({ x, y, width, steps, parent }, view) {
    const from = parent?.x ?? x;
    return (
      Math.max(x + width / 2, from) > view.left &&
      Math.min(x - width / 2, from) < view.right &&
      y + steps.length * ROW > view.top &&
      y - EDGE - ROW < view.bottom
    );
  }

  /** @param {Block} block */
  edge({ x, y, parent }) {
    return `M${parent?.x} ${y - EDGE - ROW / 2 + 2}L${x} ${y - ROW / 2 - 2}`;
  }

  /** The rows in view that have been written by a step.
   * @param {Block} block @param {number} step @param {Bounds} view */
  rows(block, step, view) {
    const first = Math.max(0, Math.floor((view.top - block.y) / ROW));
    const end = clamp(Math.ceil((view.bottom - block.y) / ROW) + 1, 0, countUpTo(block.steps, step));
    return block.steps.slice(first, end).map((at, index) => {
      const step = this.#replay.step(at);
      const label = this.#label(at);
      const box = {
        x: block.x,
        y: block.y + (first + index) * ROW,
        width: step?.kind === "line" ? block.width : widthOf(label) + 12,
        height: ROW - 2,
      };
      return {
        at,
        box,
        label,
        note: step?.kind === "line" ? [piece(step.source ? `${step.source}, ${step.rule}` : "assumed")] : [],
      };
    });
  }
}

/** @param {Block[]} blocks */
function spanOf(blocks) {
  return blocks.reduce((sum, { span }) => sum + span, 0);
}
