/** Places the vertices of a small graph in the unit square, so that distances follow those along the edges. */

/** @import { Point } from "../lib/marks.js" */
import { largest, range } from "../lib/numbers.js";

const ROUNDS = 60;
const STARTS = 8;

/** A circle is kept unless another layout leaves more room around its vertices and has fewer crossings.
 * @param {number} count @param {number[][]} edges @returns {Point[]} */
export function spread(count, edges) {
  const apart = distances(count, edges);
  const circles = range(0, STARTS).map((start) => circle(count, start));
  const layouts = [circles[0], ...circles.map((points) => relaxed(points, apart))].map(inTheUnitSquare);
  const scores = layouts.map((points) => Math.min(0.2, clearance(points, edges)) - 0.012 * crossings(points, edges));
  return layouts[scores.indexOf(Math.max(...scores))];
}

/** The least distance between two vertices, or twice that between a vertex and another's edge.
 * @param {Point[]} points @param {number[][]} edges */
export function clearance(points, edges) {
  let least = 1;
  points.forEach((point, at) => {
    for (const other of points.slice(0, at)) least = Math.min(least, Math.hypot(point.x - other.x, point.y - other.y));
    for (const [from, to] of edges)
      if (from !== at && to !== at) least = Math.min(least, 2 * distanceToLine(point, points[from], points[to]));
  });
  return least;
}

/** Vertices that no path joins count as a little further apart than any others. @param {number} count @param {number[][]} edges */
function distances(count, edges) {
  const all = range(0, count);
  const apart = all.map((row) => all.map((column) => (row === column ? 0 : Infinity)));
  for (const [from, to] of edges) if (from !== to) apart[from][to] = apart[to][from] = 1;
  for (const via of all)
    for (const row of apart) for (const to of all) row[to] = Math.min(row[to], row[via] + apart[via][to]);
  const furthest = largest(apart.flat().filter(Number.isFinite), 1);
  return apart.map((row) => row.map((each) => Math.min(each, 0.6 * furthest + 1, furthest + 1)));
}

/** `start` shuffles the vertices, the same way every time. @param {number} count @param {number} start */
function circle(count, start) {
  const order = range(0, count).sort((a, b) => Math.sin(start * (a + 1) * 12.9) - Math.sin(start * (b + 1) * 12.9));
  return order.map((place) => ({
    x: Math.sin((2 * Math.PI * place) / count),
    y: -Math.cos((2 * Math.PI * place) / count),
  }));
}

/** Stress majorization: each vertex moves to the weighted mean of where the others would have it.
 * @param {Point[]} start @param {number[][]} apart */
function relaxed(start, apart) {
  const points = start.map((point) => ({ ...point }));
  for (let round = 0; round < ROUNDS && points.length > 1; round++)
    points.forEach((point, at) => {
      let [x, y, total] = [0, 0, 0];
      points.forEach((other, index) => {
        if (index === at) return;
        const [wanted, now] = [apart[at][index], Math.hypot(point.x - other.x, point.y - other.y) || 1];
        const weight = wanted ** -2;
        x += weight * (other.x + (wanted * (point.x - other.x)) / now);
        y += weight * (other.y + (wanted * (point.y - other.y)) / now);
        total += weight;
      });
      Object.assign(point, { x: x / total, y: y / total });
    });
  return points;
}

/** @param {Point[]} points */
function inTheUnitSquare(points) {
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  const share = (/** @type {number} */ value, /** @type {number[]} */ all) => {
    const span = Math.max(...all) - Math.min(...all);
    return span > 0.01 ? (value - Math.min(...all)) / span : 0.5;
  };
  return points.map(({ x, y }) => ({ x: share(x, xs), y: share(y, ys) }));
}

/** @param {Point} point @param {Point} from @param {Point} to */
function distanceToLine({ x, y }, from, to) {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const along = Math.max(0, Math.min(1, ((x - from.x) * dx + (y - from.y) * dy) / (dx * dx + dy * dy || 1)));
  return Math.hypot(x - from.x - along * dx, y - from.y - along * dy);
}

/** @param {Point[]} points @param {number[][]} edges */
function crossings(points, edges) {
  /** @type {(edge: number[], vertex: number) => number} */
  const side = ([from, to], vertex) => {
    const [a, b, c] = [points[from], points[to], points[vertex]];
    return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
  };
  /** @type {(edge: number[], other: number[]) => boolean} */
  const parts = (edge, [from, to]) => side(edge, from) * side(edge, to) < -1e-9;
  return edges.reduce(
    (sum, edge, at) => sum + edges.slice(0, at).filter((other) => parts(edge, other) && parts(other, edge)).length,
    0,
  );
}
