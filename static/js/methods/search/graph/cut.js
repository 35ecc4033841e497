/** The cut as one line down the picture, with its two sides named. */

/** @import { Mark } from "../../../lib/marks.js" */
/** @import { GraphLayout } from "./layout.js" */
import { LINES } from "../../../lib/looks.js";
import { path, roundedPath, text } from "../../../lib/marks.js";
import { piece } from "../../../lib/pieces.js";
import { HEADING_HEIGHT, LITERAL_HEIGHT } from "./layout.js";

/**
 * It runs within one column, where all edges are level: left of that column's nodes on the conflict side, and right
 * of its others. So it crosses just the edges from one side to the other, and each of them once.
 * @param {GraphLayout} layout @param {Set<number>} inside @returns {{column: number, points: number[][]}}
 */
export function courseOf(layout, inside) {
  const { plan, layered, bounds } = layout;
  const straight = (/** @type {number} */ x) => [
    [x, bounds.top],
    [x, bounds.bottom],
  ];
  if (plan.pivots.every((pivot) => inside.has(pivot)))
    return { column: layout.cutColumn + 1, points: straight(layered.columns[layout.cutColumn]?.right ?? 0) };
  const column = Math.min(...[...inside].map((node) => layout.placed(node).slot.column));
  const { slots, left, right } = layered.columns[column];
  const outside = new Set(plan.pivots.filter((pivot) => !inside.has(pivot)).map((pivot) => layout.placed(pivot).slot));
  const nodes = new Set([...layout.nodes.values()].map(({ slot }) => slot));
  const sideOf = (/** @type {(typeof slots)[number] | undefined} */ slot) =>
    slot && outside.has(slot) ? right : left + 1;
  let x = sideOf(slots.find((slot) => nodes.has(slot)));
  const points = [[x, bounds.top]];
  slots.forEach((slot, index) => {
    if (!nodes.has(slot) || sideOf(slot) === x) return;
    const upper = slots[index - 1];
    const y = (upper.y + upper.height / 2 + slot.y - slot.height / 2 - slot.above) / 2;
    points.push([x, y], [sideOf(slot), y]);
    x = sideOf(slot);
  });
  return { column, points: [...points, [x, bounds.bottom]] };
}

/** @param {GraphLayout} layout @param {number[][]} points @returns {Mark[]} */
export function cutMarks({ bounds: { top, right, bottom } }, points) {
  const line = roundedPath(points, 7);
  const [x, y] = [points[0][0], top + HEADING_HEIGHT / 2 - 1];
  return [
    { kind: "conflict-side", shapes: [path(`${line}L${right} ${bottom}L${right} ${top}Z`, { fill: "conflict-side" })] },
    { kind: "cut", shapes: [path(line, LINES.cut)] },
    {
      kind: "sides",
      shapes: [
        text([piece("reason side")], x - 7, y, "learned", "end"),
        text([piece("conflict side")], x + 7, y, "learned", "start"),
      ],
    },
  ];
}

/** Read down the last cut, they are the clause. @param {GraphLayout} layout @returns {Mark[]} */
export function learnedLiterals(layout) {
  const x = (layout.layered.columns[layout.cutColumn]?.right ?? 0) - 6;
  return [...layout.crossings]
    .sort(([, a], [, b]) => a.y - b.y)
    .map(([from, { y }], index) => ({
      kind: "learned-literal",
      shapes: [text(layout.learnedLiteral(from, !index), x, y - LITERAL_HEIGHT / 2 - 3, "learned", "end")],
    }));
}
