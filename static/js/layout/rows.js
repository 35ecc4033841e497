/**
 * Finds a y for each node in the columns, so that straight edges read well. Each node starts near its neighbours.
 * Then a local search moves single nodes and swaps pairs, to lower a cost for what a reader would mind: a line
 * through a node, a crossing, a steep line, a crowd.
 *
 * @typedef {object} Tile A node on the grid.
 * @property {Vertex} vertex
 * @property {number} row The first row that it covers.
 * @property {number} rows How many rows it covers.
 * @property {number} y
 * @property {number} up How far lines must keep above y.
 * @property {number} down
 * @property {number} left
 * @property {number} right
 * @property {number} wanted The y that it is pulled towards.
 * @property {Line[]} lines The lines that start or end at it.
 * @property {Line[]} passing The lines that pass through its column.
 * @typedef {{from: Tile, to: Tile, left: number, right: number, slope: number, passed: Tile[], rivals: Line[]}} Line
 *   `rivals` are the lines that it could cross.
 */

/** @import { Column, Edge, Vertex } from "./layered.js" */
import { clamp } from "../lib/numbers.js";

/** Half the pitch of the most tightly stacked nodes. */
export const ROW = 14.5;
/** The least room between two nodes. */
export const SPACING = 3;
const COST = { hit: 800, crossing: 150, crowding: 22 };
const CLEARANCE = 8;
const AIRY_ROWS = 2; // the free rows wanted between two nodes
const MOST_ROWS_TRIED = 36;
// A line among more rivals crosses many wherever it runs, and counting them would take most of the time.
const MOST_RIVALS = 40;
const FURTHER_PASSES = 2;
// A small graph gets several shuffled starts: this many, divided by the square of its edges.
const EFFORT = 260;
const MOST_STARTS = 6;

/** @param {Vertex} vertex */
export function rowsOf({ height, note }) {
  return Math.ceil((height + note.height + SPACING) / ROW);
}

/** Sets each y, and sorts each column from the top.
 * @param {Column[]} columns @param {Edge[]} edges @param {number} rows */
export function placeInRows(columns, edges, rows) {
  const stacks = columns.map(({ vertices }) => vertices.map(tileOf));
  const tiles = stacks.flat();
  const lines = linesOf(edges, stacks);
  const starts = clamp(Math.floor(EFFORT / edges.length ** 2), 1, MOST_STARTS);
  let least = Infinity;
  let seed = 1;
  for (let start = 0; start < starts; start++) {
    for (const tile of start ? tiles : []) {
      seed = (seed * 48271) % 2147483647; // the Park–Miller generator, so that layouts are repeatable
      tile.wanted = (seed % rows) * ROW;
    }
    for (const stack of stacks) settle(stack, rows);
    for (const direction of [-1, 1, -1, 0]) sweep(stacks, rows, direction);
    for (const stack of stacks) improve(stack, stack.slice(), rows);
    for (let pass = 0; pass < FURTHER_PASSES; pass++)
      for (const stack of stacks) improve(stack, stack.filter(isInTrouble), rows);
    const faults = lines.reduce((sum, line) => sum + faultsOf(line), 0);
    const cost = lines.reduce((sum, line) => sum + steepness(line), faults);
    if (cost < least) for (const tile of tiles) tile.vertex.y = tile.y;
    least = Math.min(least, cost);
    if (!faults) break;
  }
  for (const { vertices } of columns) sortBy(vertices, ({ y }) => y);
}

/** Insertion sort, which beats `sort` on these short and nearly sorted lists.
 * @template T @param {T[]} list @param {(item: T) => number} key */
function sortBy(list, key) {
  for (let next = 1; next < list.length; next++) {
    const item = list[next];
    let at = next;
    for (; at > 0 && key(list[at - 1]) > key(item); at--) list[at] = list[at - 1];
    list[at] = item;
  }
}

/** @param {Vertex} vertex @returns {Tile} */
function tileOf(vertex) {
  const { x, span, height, note } = vertex;
  const down = height / 2 + CLEARANCE;
  const [left, right] = [x - span / 2, x + span / 2];
  return {
    vertex,
    row: 0,
    rows: rowsOf(vertex),
    y: 0.5,
    up: down + note.height,
    down,
    left,
    right,
    wanted: 0.5,
    lines: [],
    passing: [],
  };
}

/** @param {Edge[]} edges @param {Tile[][]} stacks */
function linesOf(edges, stacks) {
  const tileAt = (/** @type {Vertex} */ vertex) =>
    /** @type {Tile} */ (stacks[vertex.column].find((tile) => tile.vertex === vertex));
  /** @type {Line[]} */
  const lines = [];
  for (const edge of edges) {
    const [from, to] = [tileAt(edge.from), tileAt(edge.to)];
    /** @type {Line} */
    const line = { from, to, left: from.right, right: to.left, slope: 0.5, passed: [], rivals: [] };
    from.lines.push(line);
    to.lines.push(line);
    for (let column = edge.from.column + 1; column < edge.to.column; column++) line.passed.push(...stacks[column]);
    for (const tile of line.passed) tile.passing.push(line);
    for (const other of lines) {
      if (other.from === from || other.to === to || other.left >= line.right || other.right <= line.left) continue;
      line.rivals.push(other);
      other.rivals.push(line);
    }
    lines.push(line);
  }
  return lines;
}

/** @param {Tile} tile @param {number} row */
function put(tile, row) {
  tile.row = row;
  tile.y = (row + tile.rows) * ROW - tile.down;
  for (const line of tile.lines) line.slope = (line.to.y - line.from.y) / (line.right - line.left);
}

/** The barycentre heuristic: pulls each node towards the mean y of its neighbours.
 * @param {Tile[][]} stacks @param {number} rows @param {number} direction 1: predecessors, -1: successors, 0: all. */
function sweep(stacks, rows, direction) {
  for (const stack of direction < 0 ? [...stacks].reverse() : stacks) {
    for (const tile of stack) {
      let [sum, count] = [0, 0];
      for (const { from, to } of tile.lines) {
        const isIncoming = to === tile;
        if ((direction > 0 && !isIncoming) || (direction < 0 && isIncoming)) continue;
        sum += isIncoming ? from.y : to.y;
        count++;
      }
      tile.wanted = count ? sum / count : tile.y;
    }
    settle(stack, rows);
  }
}

/** Puts each node as near its wanted y as order and spacing allow. Nodes that collide move as one block.
 * @param {Tile[]} stack @param {number} rows */
function settle(stack, rows) {
  const ordered = stack.filter(({ vertex }) => vertex.order);
  sortBy(ordered, ({ vertex }) => -vertex.order);
  sortBy(stack, ({ wanted }) => wanted);
  let spare = rows;
  stack.forEach((tile, index) => {
    if (tile.vertex.order) stack[index] = ordered.pop() ?? tile;
    spare -= tile.rows;
  });
  const air = Math.min(AIRY_ROWS, Math.floor(spare / (stack.length - 1 || 1)));
  /** @type {{sum: number, count: number}[]} */
  const blocks = [];
  let end = -air;
  for (const tile of stack) {
    tile.row = end + air;
    end = tile.row + tile.rows;
    // A node with no wanted y yet (it starts below 1) goes to the middle.
    const block = { sum: (tile.wanted < 1 ? rows / 2 : (tile.wanted + tile.down) / ROW) - end, count: 1 };
    for (let last = blocks.at(-1); last && last.sum / last.count > block.sum / block.count; last = blocks.at(-1)) {
      block.sum += last.sum;
      block.count += last.count;
      blocks.pop();
    }
    blocks.push(block);
  }
  let index = 0;
  for (const { sum, count } of blocks) {
    const shift = clamp(Math.round(sum / count), 0, rows - end);
    for (const last = index + count; index < last; index++) put(stack[index], stack[index].row + shift);
  }
}

/** @param {Tile[]} stack Sorted from the top, before and after. @param {Tile[]} tiles To move. @param {number} rows */
function improve(stack, tiles, rows) {
  for (const tile of tiles) moveToBestRow(tile, stack, rows);
  sortBy(stack, ({ row }) => row);
  for (const tile of tiles) {
    // If one of its lines runs through another node, the tile may have to move far.
    if (isBlocked(tile)) sift(stack, tile, -1, Infinity) || sift(stack, tile, 1, Infinity);
    else sift(stack, tile, -1, 1);
  }
}

/** @param {Tile} tile */
function isBlocked({ lines }) {
  return lines.some((line) => line.passed.some((other) => hits(line, other)));
}

/** @param {Tile} tile */
function isInTrouble(tile) {
  return isBlocked(tile) || tile.passing.some((line) => hits(line, tile));
}

/** @param {Tile} tile @param {Tile[]} stack @param {number} rows */
function moveToBestRow(tile, stack, rows) {
  const { row: old, y } = tile;
  let best = old;
  let least = costOf(tile, crowding(tile, old, stack), Infinity) - 1;
  // The steepness cost of its lines is a·shift² + b·shift + c, which rules out most rows cheaply.
  let [a, b, c] = [0, 0, 0];
  for (const { from, to, left, right } of tile.lines) {
    const rise = y - (from === tile ? to.y : from.y);
    a += 1 / (right - left);
    b += (2 * rise) / (right - left);
    c += (rise * rise) / (right - left);
  }
  const stride = Math.ceil(rows / MOST_ROWS_TRIED);
  for (let row = old % stride; row + tile.rows <= rows; row += stride) {
    const shift = (row - old) * ROW;
    const steep = (a * shift + b) * shift + c;
    if (steep >= least || row === old) continue;
    const crowd = crowding(tile, row, stack);
    if (steep + crowd >= least) continue;
    put(tile, row);
    const cost = costOf(tile, crowd, least);
    if (cost < least) [best, least] = [row, cost - 1];
  }
  put(tile, best);
}

/**
 * Sifting: swaps a node past its neighbours one by one, then back to its best position. Returns whether it moved.
 * @param {Tile[]} stack @param {Tile} tile @param {1 | -1} direction @param {number} patience Idle swaps allowed.
 */
function sift(stack, tile, direction, patience) {
  const start = stack.indexOf(tile);
  let [at, best] = [start, start];
  let [gain, bestGain] = [0, 1];
  for (; Math.abs(at - best) < patience; at += direction) {
    const other = stack[at + direction];
    if (!other || (tile.vertex.order && other.vertex.order)) break;
    gain += costOf(tile, costOf(other, 0, Infinity), Infinity);
    swap(stack, Math.min(at, at + direction));
    gain -= costOf(tile, costOf(other, 0, Infinity), Infinity);
    if (gain > bestGain) [best, bestGain] = [at + direction, gain];
  }
  for (; at !== best; at -= direction) swap(stack, Math.min(at, at - direction));
  return best !== start;
}

/** Swaps a node and the one below it, within the rows that they span. @param {Tile[]} stack @param {number} at */
function swap(stack, at) {
  const upper = stack[at];
  const lower = stack[at + 1];
  const top = upper.row;
  put(upper, lower.row + lower.rows - upper.rows);
  put(lower, top);
  stack[at] = lower;
  stack[at + 1] = upper;
}

/** The cost of standing close to other nodes in this row. Infinite for an overlap or a wrong order.
 * @param {Tile} tile @param {number} row @param {Tile[]} stack */
function crowding(tile, row, stack) {
  const { order } = tile.vertex;
  let cost = 0;
  for (const other of stack) {
    if (other === tile) continue;
    const isAbove = order && other.vertex.order ? order < other.vertex.order : row < other.row;
    const air = isAbove ? other.row - row - tile.rows : row - other.row - other.rows;
    if (air < 0) return Infinity;
    if (air < AIRY_ROWS) cost += COST.crowding * (AIRY_ROWS - air) ** 2;
  }
  return cost;
}

/** Adds the cost of a node's place to `cost`, and stops early at `limit`.
 * @param {Tile} tile @param {number} cost @param {number} limit */
function costOf(tile, cost, limit) {
  let sum = cost;
  for (const line of tile.lines) sum += steepness(line);
  for (let index = 0; sum < limit && index < tile.passing.length; index++)
    if (hits(tile.passing[index], tile)) sum += COST.hit;
  for (let index = 0; sum < limit && index < tile.lines.length; index++)
    sum += faultsOf(tile.lines[index], limit - sum);
  return sum;
}

/** @param {Line} line */
function steepness({ slope, left, right }) {
  return slope * slope * (right - left);
}

/** The cost of a line's hits and crossings, counted up to `limit`. @param {Line} line @param {number} [limit] */
function faultsOf(line, limit = Infinity) {
  let cost = 0;
  for (const tile of line.passed) if (hits(line, tile)) cost += COST.hit;
  if (line.rivals.length > MOST_RIVALS) return cost;
  for (const other of line.rivals) {
    if (cost >= limit) break;
    const left = Math.max(line.left, other.left);
    const apart = heightAt(line, left) - heightAt(other, left);
    const apartAtEnd = apart + (line.slope - other.slope) * (Math.min(line.right, other.right) - left);
    if (apart * apartAtEnd <= 0) cost += COST.crossing;
  }
  return cost;
}

/** @param {Line} line @param {Tile} tile */
function hits(line, tile) {
  const first = heightAt(line, tile.left) - tile.y;
  const last = heightAt(line, tile.right) - tile.y;
  return (first > -tile.up || last > -tile.up) && (first < tile.down || last < tile.down);
}

/** @param {Line} line @param {number} x */
function heightAt({ from, slope, left }, x) {
  return from.y + slope * (x - left);
}
