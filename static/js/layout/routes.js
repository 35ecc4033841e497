/**
 * Routes each edge of a placed graph, from border to border. An edge is straight if that hits no node and no note.
 * Otherwise it gets the gentlest bow that is clear, and if no bow is, it winds through the columns.
 */

/** @import { Bounds } from "../lib/geometry.js" */
/** @import { Point } from "../lib/marks.js" */
/** @import { Curve, Segment } from "./curves.js" */
/** @import { Column, Edge, Layered, Vertex } from "./layered.js" */
import { clamp } from "../lib/numbers.js";
import { between, curve, enters } from "./curves.js";

const CLEARANCE = 3;
const PORT_SPACING = { start: 4, end: 10 };
const PORT_MARGIN = 2;
// An edge ends at most this far from the middle of a node's side, unless other edges push it away.
const FARTHEST_AIM = 16;
const BOW = { step: 11, mostOfLength: 0.3 };
// How far the first and the second control point stand out: an even bow, an early one and a late one.
const BOW_SHAPES = [
  [1, 1],
  [1.5, 0.3],
  [0.3, 1.5],
];
const LANE = 6;
const LEAD = 14;

/** @param {Layered} graph @param {number} height Bows stay within ±height / 2. @returns {Curve[]} One for each edge. */
export function routes({ columns, edges }, height) {
  const [starts, ends] = [ports(edges, "from"), ports(edges, "to")];
  const tight = columns.map(({ vertices }) => vertices.map((vertex) => obstaclesOf(vertex, 0)));
  const roomy = columns.map(({ vertices }) => vertices.flatMap((vertex) => obstaclesOf(vertex, CLEARANCE)));
  /** Whether a line clears the other nodes, and all notes, in the column of `own`.
   * @param {Point[]} points @param {Vertex} own */
  const passes = (points, own) =>
    tight[own.column].every(
      (obstacles, place) =>
        (columns[own.column].vertices[place] === own || !enters(points, obstacles[0])) &&
        !(obstacles[1] && enters(points, obstacles[1])),
    );
  /** The heights at which winding lines pass each column. @type {number[][]} */
  const lanes = columns.map(() => []);
  return edges.map(({ from, to }, index) => {
    const isClear = (/** @type {Point[]} */ points) => {
      for (let column = from.column + 1; column < to.column; column++)
        for (const bounds of roomy[column]) if (enters(points, bounds)) return false;
      return passes(points, from) && passes(points, to);
    };
    const [start, end] = [starts[index], ends[index]];
    if (isClear([start, end])) return curve([[start, end]]);
    return (
      bowed(start, end, height, isClear) ??
      winding(start, end, columns.slice(from.column, to.column + 1), lanes.slice(from.column), isClear)
    );
  });
}

/** A node's box, and its note's if it has one. @param {Vertex} vertex @param {number} margin @returns {Bounds[]} */
export function obstaclesOf({ x, y, width, height, note }, margin) {
  const top = y - height / 2;
  const box = {
    left: x - width / 2 - margin,
    top: top - margin,
    right: x + width / 2 + margin,
    bottom: top + height + margin,
  };
  if (!note.height) return [box];
  const half = note.width / 2 + margin;
  return [box, { left: x - half, top: top - note.height - margin, right: x + half, bottom: top - 2 }];
}

/**
 * The ports: where each edge meets the border of its `side` node. Ports face the other node, and are kept apart.
 * @param {Edge[]} edges @param {"from" | "to"} side @returns {Point[]}
 */
function ports(edges, side) {
  const outward = side === "from" ? 1 : -1;
  /** @type {Map<Vertex, {index: number, sine: number, offset: number}[]>} */
  const fans = new Map();
  edges.forEach(({ from, to }, index) => {
    const vertex = side === "from" ? from : to;
    const across = to.x - to.width / 2 - from.x - from.width / 2 + LEAD;
    const down = to.y - from.y;
    const fan = fans.get(vertex) ?? [];
    fans.set(vertex, fan);
    fan.push({ index, sine: (outward * down) / Math.sqrt(across * across + down * down), offset: 0 });
  });
  const found = new Array(edges.length);
  for (const [{ x, y, width, height, radius }, fan] of fans) {
    fan.sort((a, b) => a.sine - b.sine);
    const reach = height / 2 - PORT_MARGIN;
    const aim = Math.min(reach, FARTHEST_AIM);
    const spacing = Math.min(PORT_SPACING[side === "from" ? "start" : "end"], (2 * reach) / (fan.length - 1 || 1));
    // Ports that are too close are pushed down in one pass and up in another. Each takes the mean of the two.
    let pushed = -Infinity;
    fan.forEach((port, rank) => {
      pushed = Math.min(Math.max(port.sine * aim, pushed + spacing), reach - (fan.length - 1 - rank) * spacing);
      port.offset = pushed / 2;
    });
    pushed = Infinity;
    for (let rank = fan.length - 1; rank >= 0; rank--) {
      const { index, sine, offset: half } = fan[rank];
      pushed = Math.max(Math.min(sine * aim, pushed - spacing), rank * spacing - reach);
      const offset = half + pushed / 2;
      // A steep line to the far corner would cut through the node, so it ends short of that corner's rounding.
      const corner = sine * Math.sign(offset) < -0.6 ? 0 : Math.max(0, Math.abs(offset) - height / 2 + radius);
      const inset = radius - Math.sqrt(radius * radius - corner * corner);
      found[index] = { x: x + outward * (width / 2 - inset), y: y + offset };
    }
  }
  return found;
}

/** @param {Point} start @param {Point} end @param {number} height @param {(points: Point[]) => boolean} isClear */
function bowed(start, end, height, isClear) {
  const length = Math.hypot(end.x - start.x, end.y - start.y);
  const control = (/** @type {number} */ share, /** @type {number} */ out) => {
    const { x, y } = between(start, end, share);
    return {
      x: clamp(x - (out * (end.y - start.y)) / length, start.x, end.x),
      y: y + (out * (end.x - start.x)) / length,
    };
  };
  for (let depth = BOW.step; depth <= BOW.mostOfLength * length; depth += BOW.step) {
    for (const [early, late] of BOW_SHAPES) {
      for (const out of [depth, -depth]) {
        const bow = curve([[start, control(1 / 3, early * out), control(2 / 3, late * out), end]]);
        if (isClear(bow.points) && bow.points.every(({ y }) => Math.abs(y) <= height / 2)) return bow;
      }
    }
  }
  return null;
}

/**
 * Starts from a line that is level within columns and climbs only between them, which can hit nothing. Then it drops
 * the corners that it can do without, and rounds the rest as far as they stay clear.
 * @param {Point} start @param {Point} end @param {Column[]} columns @param {number[][]} lanes
 * @param {(points: Point[]) => boolean} isClear
 */
function winding(start, end, columns, lanes, isClear) {
  const corners = [start, { x: columns[0].right + 2, y: start.y }];
  for (let index = 1; index < columns.length - 1; index++) {
    const { left, right, vertices } = columns[index];
    const last = corners[corners.length - 1];
    const y = freeHeight(between(last, end, (left - last.x) / (end.x - last.x)).y, vertices, lanes[index]);
    lanes[index].push(y);
    corners.push({ x: left - CLEARANCE - 1, y }, { x: right + CLEARANCE + 1, y });
  }
  corners.push({ x: columns[columns.length - 1].left - LEAD, y: end.y }, end);
  for (let index = 1; index < corners.length - 1; )
    if (isClear([corners[index - 1], corners[index + 1]])) corners.splice(index, 1);
    else index++;
  /** @type {Segment[]} */
  const segments = [];
  let at = start;
  for (let index = 1; index < corners.length - 1; index++) {
    const [before, corner, after] = corners.slice(index - 1, index + 2);
    const rounded = (/** @type {number} */ share) => {
      const [first, last] = [between(corner, before, share), between(corner, after, share)];
      return [first, between(corner, first, 1 / 3), between(corner, last, 1 / 3), last];
    };
    const bend = rounded([0.49, 0.3, 0.15, 0.07].find((share) => isClear(curve([rounded(share)]).points)) ?? 0.01);
    segments.push([at, bend[0]], bend);
    at = bend[3];
  }
  return curve([...segments, [at, end]]);
}

/** The y nearest to `wanted` at which a column has no node and no other winding line.
 * @param {number} wanted @param {Vertex[]} vertices @param {number[]} lanes */
function freeHeight(wanted, vertices, lanes) {
  const taken = [
    ...vertices.flatMap((vertex) => obstaclesOf(vertex, CLEARANCE + LANE / 2)),
    ...lanes.map((y) => ({ top: y - LANE, bottom: y + LANE })),
  ];
  return [wanted, ...taken.flatMap(({ top, bottom }) => [top, bottom])]
    .filter((y) => taken.every(({ top, bottom }) => y <= top || y >= bottom))
    .reduce((best, y) => (Math.abs(y - wanted) < Math.abs(best - wanted) ? y : best));
}
