/** The truth table after a step, as a picture for export. */

/** @import { Mark, Picture } from "../../lib/marks.js" */
/** @import { Piece } from "../../lib/pieces.js" */
/** @import { TableReplay } from "./replay.js" */
import { box, path, text } from "../../lib/marks.js";
import { range } from "../../lib/numbers.js";
import { mathPieces, piece } from "../../lib/pieces.js";
import { widthOf } from "../../lib/widths.js";
import { number } from "../../lib/words.js";
import { pageOf } from "./page.js";

const ROW = 26;
const PADDING = 22;

export class TableArtist {
  /** @param {TableReplay} replay @param {number} step @returns {Picture} */
  picture(replay, step) {
    const { first, end, headings, cells, summary } = pageOf(replay, step);
    const inputs = replay.variables.map((variable) => replay.notation.name(variable));
    /** @type {Piece[][]} */
    const labels = [[piece(number(replay.rowCount))], ...[...inputs, ...headings].map(mathPieces)];
    const edges = [0];
    for (const label of labels) edges.push(edges[edges.length - 1] + Math.max(14, widthOf(label)) + PADDING);
    const right = edges[labels.length];
    const bottom = (end - first + 1) * ROW + 4;
    const middle = (/** @type {number} */ column) => (edges[column] + edges[column + 1]) / 2;

    /** @param {number} index @returns {Mark} */
    const row = (index) => {
      const y = (index - first + 1.5) * ROW + 4;
      const values = cells(index);
      const result = values[labels.length - 2];
      const last = { x: middle(labels.length - 1), y, width: right - edges[labels.length - 1], height: ROW };
      return {
        kind: "row",
        shapes: [
          ...(index + 1 === step ? [box({ x: right / 2, y, width: right, height: ROW }, { fill: "hover" })] : []),
          ...(result ? [box(last, { fill: result === "1" ? "true-fill" : "conflict-fill" })] : []),
          path(`M0 ${y + ROW / 2}L${right} ${y + ROW / 2}`, { stroke: "rule" }),
          text([piece(number(index + 1))], middle(0), y, "muted"),
          ...[...values].map((bit, column) =>
            bit === "1"
              ? text([piece("T", "strong")], middle(column + 1), y, "true")
              : text([piece("F")], middle(column + 1), y, "false"),
          ),
        ],
      };
    };
    const upright = [inputs.length + 1, labels.length - 1].map(
      (column) => `M${edges[column]} 0L${edges[column]} ${bottom}`,
    );
    const marks = [
      ...range(first, end).map(row),
      { kind: "headings", shapes: labels.slice(1).map((label, column) => text(label, middle(column + 1), ROW / 2)) },
      {
        kind: "rules",
        shapes: [path(`M0 ${ROW + 4}L${right} ${ROW + 4}${upright.join("")}`, { stroke: "ink", weight: 1.6 })],
      },
    ];
    const bounds = { left: 0, top: 0, right, bottom };
    return {
      bounds,
      focus: { x: right, y: 0 },
      hangs: true,
      description: "A truth table",
      caption: summary,
      marks: () => marks,
    };
  }
}
