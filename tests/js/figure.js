/** Reads the geometry of a picture off its marks, sharing no code with the layout. */

import { overlapping } from "./runs.js";

const TEXT_HEIGHT = 13;

export const ofKind = (marks, name) => marks.filter(({ kind }) => kind.split(" ").includes(name));
export const wordsOf = (shapes) => shapes.flatMap(({ pieces = [] }) => pieces.map(({ text }) => text)).join("");

/** Points along a path; on a straight stretch, only its ends. */
export function pointsOf({ path }) {
  const points = [];
  for (const [, command, rest] of path.matchAll(/([MLC])([^MLCZ]*)/g)) {
    const numbers = rest.split(" ").map(Number);
    const { x, y } = points.at(-1) ?? {};
    for (let step = 1; command === "C" && step < 24; step++) {
      const t = step / 24;
      const at = (a, b, c, d) => (1 - t) ** 3 * a + 3 * (1 - t) ** 2 * t * b + 3 * (1 - t) * t * t * c + t ** 3 * d;
      points.push({ x: at(x, numbers[0], numbers[2], numbers[4]), y: at(y, numbers[1], numbers[3], numbers[5]) });
    }
    points.push({ x: numbers.at(-2), y: numbers.at(-1) });
  }
  return points;
}

const pairs = (points) => points.slice(1).map((point, index) => [points[index], point]);

export function timesCrossed(one, other) {
  const side = (a, b, c) => (b.x - a.x) * (c.y - a.y) > (b.y - a.y) * (c.x - a.x);
  const cross = ([a, b], [c, d]) => side(a, b, c) !== side(a, b, d) && side(c, d, a) !== side(c, d, b);
  const others = pairs(other);
  return pairs(one).reduce((sum, piece) => sum + others.filter((each) => cross(piece, each)).length, 0);
}

/** How far a point is outside a rounded box; negative inside it. */
export function distance({ x, y, width, height, radius = 0 }, point) {
  const across = Math.abs(point.x - x) - width / 2 + radius;
  const down = Math.abs(point.y - y) - height / 2 + radius;
  return Math.hypot(Math.max(across, 0), Math.max(down, 0)) + Math.min(0, Math.max(across, down)) - radius;
}

/** The box of each node, and of each text outside one. */
export function boxesOf(marks) {
  return marks.flatMap(({ shapes }) => {
    if (shapes[0].type === "box") return [{ ...shapes[0], name: wordsOf(shapes) }];
    return shapes
      .filter(({ type }) => type === "text")
      .map(({ x, y, width, anchor, pieces }) => {
        const shift = { start: width / 2, middle: 0, end: -width / 2 }[anchor];
        return { x: x + shift, y, width, height: TEXT_HEIGHT, name: wordsOf([{ pieces }]) };
      });
  });
}

export function runsThrough(points, box) {
  return pairs(points).some(([a, b]) => {
    // Each step is as long as the way to the box is at least.
    const length = Math.hypot(b.x - a.x, b.y - a.y);
    for (let gone = 0; gone < length; ) {
      const away = distance(box, { x: a.x + ((b.x - a.x) * gone) / length, y: a.y + ((b.y - a.y) * gone) / length });
      if (away < -1.2) return true;
      gone += Math.max(1, away);
    }
    return false;
  });
}

/** What overlaps, what is out of bounds, and which lines run through a node or a text. */
export function faultsOf(marks, { left, top, right, bottom }) {
  const boxes = boxesOf(marks);
  const faults = overlapping(boxes).map(([a, b]) => `${a.name} overlaps ${b.name}`);
  const isOut = ({ x, y, width = 0, height = 0 }) =>
    x - width / 2 < left - 2 || x + width / 2 > right + 2 || y - height / 2 < top - 2 || y + height / 2 > bottom + 2;
  for (const box of boxes) if (isOut(box)) faults.push(`${box.name} is out of bounds`);
  for (const { kind, key = kind, shapes } of ["edge", "clash", "cut", "line"].flatMap((kind) => ofKind(marks, kind))) {
    const points = pointsOf(shapes[0]);
    if (points.some(isOut)) faults.push(`${key} is out of bounds`);
    for (const box of boxes) if (runsThrough(points, box)) faults.push(`${key} runs through ${box.name}`);
  }
  return faults;
}
