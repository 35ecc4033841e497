/**
 * With two variables: the plane, with each bound's half-plane, the region that they leave, and the moving point.
 *
 * @typedef {[a: number, b: number, c: number, isStrict?: boolean]} HalfPlane ax + by ≤ c
 */

/** @import { Bounds, Box, Point } from "../../../../lib/geometry.js" */
/** @import { Mark } from "../../../../lib/marks.js" */
/** @import { Scene, View } from "./figure.js" */
import { around } from "../../../../lib/geometry.js";
import { box, coordinates, path } from "../../../../lib/marks.js";
import { range, rememberLast } from "../../../../lib/numbers.js";
import { mathPieces, piece } from "../../../../lib/pieces.js";
import { widthOf } from "../../../../lib/widths.js";
import { Labels } from "../labels.js";

const HATCH = { length: 7, apart: 13 };
const MARGIN = 0.3; // around the corners, as a share of their extent
const ALONG = [0.85, 0.15, 0.75, 0.25, 0.93, 0.07, 0.65, 0.35, 0.5];

/** The part of the plane that has every crossing of two lines or axes. The point never leaves those. */
const windowOf = rememberLast((/** @type {HalfPlane[]} */ own) => {
  const lines = [[1, 0, 0], [0, 1, 0], ...own.map((line) => line.slice(0, 3).map(Number))];
  const crossings = lines.flatMap(([a, b, c], at) =>
    lines.slice(0, at).flatMap(([d, e, f]) => {
      const determinant = a * e - b * d;
      const point = { x: (c * e - b * f) / determinant, y: (a * f - c * d) / determinant, width: 0, height: 0 };
      return Math.abs(determinant) > 1e-9 ? [point] : [];
    }),
  );
  const { left, right, top, bottom } = around(crossings);
  const [dx, dy] = [right - left, bottom - top].map((extent) => MARGIN * (extent || 2));
  return { left: left - dx, right: right + dx, top: top - dy, bottom: bottom + dy };
});

/** What a half-plane leaves of a convex polygon, and the ends of the cut.
 * @param {Point[]} polygon @param {HalfPlane} halfPlane */
function clipped(polygon, [a, b, c]) {
  const excess = (/** @type {Point} */ { x, y }) => a * x + b * y - c;
  /** @type {{inside: Point[], cut: Point[]}} */
  const found = { inside: [], cut: [] };
  polygon.forEach((from, at) => {
    const to = polygon[(at + 1) % polygon.length];
    if (excess(from) <= 0) found.inside.push(from);
    if (excess(from) <= 0 === excess(to) <= 0) return;
    const crossing = between(from, to, excess(from) / (excess(from) - excess(to)));
    found.inside.push(crossing);
    found.cut.push(crossing);
  });
  return found;
}

/** @param {Point} from @param {Point} to @param {number} share */
function between(from, to, share) {
  return { x: from.x + share * (to.x - from.x), y: from.y + share * (to.y - from.y) };
}

/** Two or three round numbers in a span, other than 0. @param {number} low @param {number} high */
function ticks(low, high) {
  const rough = (high - low) / 5;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((each) => each * power >= rough) ?? 10);
  const multiples = range(Math.ceil(low / step), Math.floor(high / step) + 1).filter(Boolean);
  return multiples.map((each) => Number((each * step).toPrecision(6)));
}

/** @param {Scene} scene @param {View} view @param {Box} area @returns {Mark[]} */
export function drawPlane({ names, lines }, { half_planes = [], bounds, point: [px, py] = [], stuck = [] }, area) {
  /** @type {Bounds} */
  const { left, right, top: low, bottom: high } = windowOf(lines ?? []);
  const frame = around([area]);
  const [scaleX, scaleY] = [area.width / (right - left), area.height / (high - low)];
  const onPage = (/** @type {Point} */ { x, y }) => ({
    x: frame.left + (x - left) * scaleX,
    y: frame.bottom - (y - low) * scaleY,
  });
  const corners = [
    { x: left, y: low },
    { x: right, y: low },
    { x: right, y: high },
    { x: left, y: high },
  ];
  const region = half_planes.reduce((polygon, each) => clipped(polygon, each).inside, corners);
  const [origin, point] = [onPage({ x: 0, y: 0 }), onPage({ x: px, y: py })];
  const dot = { ...point, width: 13, height: 13 };
  const labels = new Labels([dot], area);

  const axisNames = [
    labels.place(
      mathPieces(names[0]),
      [-14, 14].map((dy) => ({ x: frame.right - 20, y: origin.y + dy })),
      "muted",
    ),
    labels.place(
      mathPieces(names[1]),
      [16, -16].map((dx) => ({ x: origin.x + dx, y: frame.top + 13 })),
      "muted",
    ),
  ];
  for (const [from, to] of half_planes.map((each) => clipped(corners, each).cut.map(onPage)))
    if (to)
      labels.taken.push(...range(0, 40).map((each) => ({ ...between(from, to, each / 40), width: 1, height: 1 })));
  const borders = half_planes.map((halfPlane, at) => {
    const [a, b, , isStrict] = halfPlane;
    const [variable, isUpper, value, literal] = bounds[at];
    const [from, to] = clipped(corners, halfPlane).cut.map(onPage);
    if (!to) return [];
    const norm = Math.hypot(a / scaleX, b / scaleY);
    const outwards = (/** @type {Point} */ { x, y }, /** @type {number} */ far) => ({
      x: x + (far * a) / scaleX / norm,
      y: y - (far * b) / scaleY / norm,
    });
    const count = Math.ceil(Math.hypot(to.x - from.x, to.y - from.y) / HATCH.apart);
    const feet = range(1, count).map((each) => between(from, to, each / count));
    const hatching = feet.map((foot) => `M${coordinates(foot)}L${coordinates(outwards(foot, HATCH.length))}`).join("");
    const stroke = stuck.some(([of, side]) => of === variable && side === isUpper) ? "learned" : "ink";
    const line = path(`M${coordinates(from)}L${coordinates(to)}`, {
      stroke,
      weight: 2,
      dash: isStrict ? [6, 4] : undefined,
    });
    const label = mathPieces(`${names[variable]} ${isUpper ? "≤" : "≥"} ${value}`);
    const clearance = HATCH.length + ((widthOf(label) / 2) * Math.abs(a / scaleX) + 12 * Math.abs(b / scaleY)) / norm;
    const places = [clearance, HATCH.length - clearance - 3].flatMap((far) =>
      ALONG.map((share) => outwards(between(from, to, share), far)),
    );
    return [
      { kind: "edge", data: { literal }, shapes: [line, ...(hatching ? [path(hatching, { stroke, weight: 1 })] : [])] },
      { kind: "reason", data: { literal }, shapes: labels.place(label, places, stroke) },
    ];
  });
  const number = (/** @type {number} */ value) => [piece(String(value).replace("-", "−"))];
  const numbers = [
    ...ticks(left, right).map((x) =>
      labels.place(number(x), [{ x: onPage({ x, y: 0 }).x, y: origin.y + 13 }], "muted"),
    ),
    ...ticks(low, high).map((y) => labels.place(number(y), [{ x: origin.x - 16, y: onPage({ x: 0, y }).y }], "muted")),
  ];
  const axes = `M${frame.left} ${origin.y}L${frame.right} ${origin.y}M${origin.x} ${frame.top}L${origin.x} ${frame.bottom}`;
  const allowed =
    region.length > 2 ? [path(`M${region.map(onPage).map(coordinates).join("L")}Z`, { fill: "true-fill" })] : [];
  /** @type {Mark[]} */
  const marks = [
    {
      kind: "background",
      shapes: [...allowed, box(area, { stroke: "rule" }), path(axes, { stroke: "line", weight: 1.2 })],
    },
    { kind: "axes", shapes: [...axisNames, ...numbers].flat().filter(({ type }) => type === "text") },
    ...borders.flatMap((parts) => parts.slice(0, 1)),
    ...borders.flatMap((parts) => parts.slice(1)),
    {
      kind: "point",
      key: "point",
      motion: "slides",
      shapes: [box(dot, { fill: "decision", stroke: "panel", radius: 7 })],
    },
  ];
  return marks.filter(({ shapes }) => shapes.length);
}
