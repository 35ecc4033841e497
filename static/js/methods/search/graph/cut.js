/** The cut as one smooth line down the picture, with its two sides named. */

/** @import { Curve, Segment } from "../../../layout/curves.js" */
/** @import { Layered, Vertex } from "../../../layout/layered.js" */
/** @import { Bounds } from "../../../lib/geometry.js" */
/** @import { Mark } from "../../../lib/marks.js" */
import { commandsOf, crossings, curve, enters } from "../../../layout/curves.js";
import { boundsOf } from "../../../layout/labels.js";
import { obstaclesOf } from "../../../layout/routes.js";
import { LINES } from "../../../lib/looks.js";
import { ARROW, path, text } from "../../../lib/marks.js";
import { piece } from "../../../lib/pieces.js";

export const HEADING = { width: 86, height: 22 };
/** How far the cut stands from a column: enough for an arrowhead between them. */
export const CUT_DISTANCE = 17;
// Stands in for the top and the bottom of the picture, which are known only when everything else is placed.
const FAR = 1e5;
// The swerves to try: how far each overlaps the two nodes (`reach`), and how long it stays vertical (`upright`).
const SWERVES = [30, 13, 0].flatMap((reach) => [0.75, 0.5, 1, 0.25].map((upright) => ({ reach, upright })));

/**
 * The cut is straight, left of the column of the latest pivot. If that column has pivots that are yet to be resolved,
 * it swerves once to pass right of them.
 * @param {Layered} graph @param {Curve[]} lines The routes of the graph's edges.
 * @param {Vertex[]} inside The conflict side, the latest pivot last. @param {Vertex[]} waiting The later pivots.
 * @returns {Curve | null} Null if no swerve crosses exactly the edges into the conflict side, once each.
 */
export function courseOf({ columns, edges }, lines, inside, waiting) {
  const { vertices, left, right } = columns[inside[inside.length - 1].column];
  const down = (/** @type {number} */ x, from = -FAR, to = FAR) => [
    { x, y: from },
    { x, y: to },
  ];
  const pivots = vertices.filter((vertex) => inside.includes(vertex) || waiting.includes(vertex));
  const xOf = (/** @type {Vertex} */ pivot) =>
    inside.includes(pivot) ? left - CUT_DISTANCE : right + CUT_DISTANCE - 4;
  const turn = pivots.findIndex((pivot) => xOf(pivot) !== xOf(pivots[0]));
  if (turn < 0) return curve([down(left - CUT_DISTANCE)]);

  const [upper, lower] = [pivots[turn - 1], pivots[turn]];
  const obstacles = [
    ...vertices.flatMap((vertex) => obstaclesOf(vertex, 2)),
    ...lines.filter((_, index) => edges[index].to.column === upper.column).map(aroundHead),
  ];
  const near = edges.flatMap(({ from, to }, index) =>
    from.column <= upper.column && to.column >= upper.column && (inside.includes(to) || waiting.includes(to))
      ? [{ points: lines[index].points, wanted: Number(inside.includes(to) && !inside.includes(from)) }]
      : [],
  );
  // The course must also be right a little higher and a little lower, so that no edge grazes the cut.
  const isValid = (/** @type {Curve} */ course) =>
    [0, -1.5, 1.5].every((shift) => {
      const shifted = course.points.map(({ x, y }) => ({ x, y: y + shift }));
      if (obstacles.some((bounds) => enters(shifted, bounds))) return false;
      return near.every(({ points, wanted }) => crossings(points, shifted) === wanted);
    });
  for (const { reach, upright } of SWERVES) {
    const start = { x: xOf(upper), y: upper.y + upper.height / 2 - reach };
    const end = { x: xOf(lower), y: lower.y - lower.height / 2 - lower.note.height + reach };
    const pull = upright * (end.y - start.y);
    const swerve = [start, { x: start.x, y: start.y + pull }, { x: end.x, y: end.y - pull }, end];
    const course = curve([down(start.x, -FAR, start.y), swerve, down(end.x, end.y)]);
    if (isValid(course)) return course;
  }
  return null;
}

/** The bounds around an edge's arrowhead. @param {Curve} line */
export function aroundHead({ points }) {
  return boundsOf({ ...points[points.length - 1], width: 0, height: 0 }, ARROW - 1);
}

/** @param {Curve} course @param {Bounds} bounds The picture's, less the learned clause. @returns {Mark[]} */
export function cutMarks(course, { top, right, bottom }) {
  /** @type {Segment[]} */
  const segments = course.segments.map((points) =>
    points.map(({ x, y }) => ({ x, y: Math.min(bottom, Math.max(top, y)) })),
  );
  const line = commandsOf(segments);
  const { x } = segments[0][0];
  const y = top + HEADING.height / 2 - 1;
  const sides = [
    text([piece("reason side")], x - 7, y, "learned", "end"),
    text([piece("conflict side")], x + 7, y, "learned", "start"),
  ];
  return Object.entries({
    "conflict-side": [path(`${line}L${right} ${bottom}L${right} ${top}Z`, { fill: "conflict-side" })],
    cut: [path(line, LINES.cut)],
    sides,
  }).map(([kind, shapes]) => ({ kind, key: kind, motion: "slides", shapes }));
}
