/**
 * Lays the classes out. Each is a tree of merges on a grid, and the classes are packed in rows.
 *
 * @typedef {{term: number, depth: number, lane: number}} Cell
 * @typedef {{terms: Map<number, Box>, frames: Box[], size: Size}} Layout
 */

/** @import { Box, Size } from "../../../../lib/geometry.js" */
import { largest, range } from "../../../../lib/numbers.js";

const TERM_HEIGHT = 28;
const PADDING = 8;
const BETWEEN = 10;
const ROOM_FOR_REASONS = 84; // beside the lines of a column
const GAPS = { across: { depth: 68, lane: 22 }, down: { depth: 24, lane: 20 } };

/** From a root, in depth-first order, with the longest branch in the first lane.
 * @param {number} root @param {number[][]} neighbours @returns {Cell[]} */
function cellsFrom(root, neighbours, parent = -1) {
  const reach = (/** @type {Cell[]} */ cells) => largest(cells.map(({ depth }) => depth));
  const branches = neighbours[root]
    .filter((term) => term !== parent)
    .map((term) => cellsFrom(term, neighbours, root))
    .sort((a, b) => reach(b) - reach(a));
  const cells = [{ term: root, depth: 0, lane: 0 }];
  let lanes = 0;
  for (const branch of branches) {
    cells.push(...branch.map(({ term, depth, lane }) => ({ term, depth: depth + 1, lane: lane + lanes })));
    lanes += largest(branch.map(({ lane }) => lane)) + 1;
  }
  return cells;
}

/** Each is rooted at an end of its longest path, so that a chain of equalities is one straight line.
 * @param {number[]} terms @param {number[][]} neighbours */
function treesOf(terms, neighbours) {
  const seen = new Set();
  return terms.flatMap((term) => {
    if (seen.has(term)) return [];
    const cells = cellsFrom(term, neighbours);
    for (const cell of cells) seen.add(cell.term);
    const farthest = cells.reduce((best, cell) => (cell.depth > best.depth ? cell : best));
    return [cellsFrom(neighbours[term].length === 1 && !cells.at(-1)?.lane ? term : farthest.term, neighbours)];
  });
}

/** @param {Cell[]} cells @param {number[]} widths By term. @param {boolean} runsAcross */
function grid(cells, widths, runsAcross) {
  const gaps = runsAcross ? GAPS.across : GAPS.down;
  const [column, row] = /** @type {("depth" | "lane")[]} */ (runsAcross ? ["depth", "lane"] : ["lane", "depth"]);
  const columns = range(0, largest(cells.map((cell) => cell[column])) + 1).map((at) =>
    largest(
      cells.filter((cell) => cell[column] === at).map(({ term }) => widths[term]),
      runsAcross ? 0 : ROOM_FOR_REASONS,
    ),
  );
  const leftOf = (/** @type {number} */ at) =>
    columns.slice(0, at).reduce((sum, width) => sum + width + gaps[column], PADDING);
  const topOf = (/** @type {number} */ at) => PADDING + at * (TERM_HEIGHT + gaps[row]);
  return {
    width: leftOf(columns.length) - gaps[column] + PADDING,
    height: topOf(largest(cells.map((cell) => cell[row]))) + TERM_HEIGHT + PADDING,
    places: cells.map((cell) => ({
      term: cell.term,
      x: leftOf(cell[column]) + columns[cell[column]] / 2,
      y: topOf(cell[row]) + TERM_HEIGHT / 2,
    })),
  };
}

/** @param {number[]} terms @param {number[][]} merges @param {number[]} widths By term. @param {Size} room
 * @returns {Layout} */
export function layOut(terms, merges, widths, room) {
  /** @type {number[][]} */
  const neighbours = widths.map(() => []);
  for (const [left, right] of merges) {
    neighbours[left].push(right);
    neighbours[right].push(left);
  }
  /** @type {Layout} */
  const layout = { terms: new Map(), frames: [], size: { width: 0, height: 0 } };
  let [left, top] = [0, 0];
  for (const cells of treesOf(terms, neighbours)) {
    const [across, down] = [true, false].map((runsAcross) => grid(cells, widths, runsAcross));
    const overflow = (/** @type {Size} */ { width, height }) => Math.max(1, width / room.width, height / room.height);
    const { width, height, places } = overflow(across) <= overflow(down) ? across : down;
    if (left && left + width > room.width) [left, top] = [0, layout.size.height + BETWEEN];
    layout.frames.push({ x: left + width / 2, y: top + height / 2, width, height });
    for (const { term, x, y } of places)
      layout.terms.set(term, { x: left + x, y: top + y, width: widths[term], height: TERM_HEIGHT });
    layout.size = {
      width: Math.max(layout.size.width, left + width),
      height: Math.max(layout.size.height, top + height),
    };
    left += width + BETWEEN;
  }
  return layout;
}
