/**
 * The constraint graph, with a negative cycle and its sum, or with the distances that give a model.
 *
 * @typedef {[start: number, end: number, weight: string, literal: number]} Edge
 * @typedef {{vertices: string[], pairs: number[][]}} Scene
 * @typedef {{edges: Edge[], stressed?: number[], distances?: string[], cycle?: number[], sum?: string}} View
 */

/** @import { Box, Point } from "../../../../lib/geometry.js" */
/** @import { Mark } from "../../../../lib/marks.js" */
/** @import { Context, Figure } from "../artist.js" */
import { spread } from "../../../../layout/stress.js";
import { around, contains } from "../../../../lib/geometry.js";
import { LINES, NODES } from "../../../../lib/looks.js";
import { arrowheadAlong, coordinates, labelledBox, path } from "../../../../lib/marks.js";
import { typeset } from "../../../../lib/math.js";
import { range, rememberLast } from "../../../../lib/numbers.js";
import { mathPieces, piece } from "../../../../lib/pieces.js";
import { widthOf } from "../../../../lib/widths.js";
import { plural, say } from "../../../../lib/words.js";
import { Labels } from "../labels.js";

const INSET = { x: 70, y: 26 };
const BEND = 26;
const SAMPLES = 60;
const ALONG = [0.5, 0.4, 0.6, 0.3, 0.7, 0.22, 0.78];
const MOST_EDGES_NAMED = 10; // with more, only the stressed ones show their atoms

const placesOf = rememberLast((/** @type {Scene} */ { vertices, pairs }) => {
  const places = vertices.length > 2 ? spread(vertices.length, pairs) : [0, 1].map((x) => ({ x, y: 0.5 }));
  const { left, top, right, bottom } = around(places.map((place) => ({ ...place, width: 0, height: 0 })));
  const share = (/** @type {number} */ part, /** @type {number} */ whole) => (whole > 0.1 ? part / whole : 0.5);
  return places.map(({ x, y }) => ({ x: share(x - left, right - left), y: share(y - top, bottom - top) }));
});

/** A parabola between two vertices, `bend` away from the straight line at its middle, on its left.
 * @param {Point} from @param {Point} to @param {number} bend @returns {(along: number) => Point} */
function curve(from, to, bend) {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  return (along) => {
    const out = (4 * along * (1 - along) * bend) / Math.hypot(dx, dy);
    return { x: from.x + dx * along + dy * out, y: from.y + dy * along - dx * out };
  };
}

/** @param {(along: number) => Point} at @param {Box} from @param {Box} to @param {import("../../../../lib/marks.js").Pen} pen */
function arrow(at, from, to, pen) {
  const boxes = [from, to].map((each) => around([{ ...each, width: each.width + 3, height: each.height + 3 }]));
  const points = range(0, SAMPLES)
    .map((sample) => at(sample / SAMPLES))
    .filter((point) => !boxes.some((box) => contains(box, point)));
  if (points.length < 3) return [];
  const line = path(`M${points.slice(0, -1).map(coordinates).join("L")}`, pen);
  return [line, arrowheadAlong(points[points.length - 3], points[points.length - 1], pen.stroke)];
}

/** @param {Scene} scene @param {View} view @param {Context} context @returns {Figure} */
export function drawDifferences(scene, view, { replay, room, edgesReversed }) {
  const { edges, distances, cycle, stressed = cycle ?? [] } = view;
  const size = { width: room.width, height: Math.max(180, room.height) };
  const names = scene.vertices.map(mathPieces);
  const boxes = names.map((name, vertex) => ({
    x: INSET.x + placesOf(scene)[vertex].x * (size.width - 2 * INSET.x),
    y: INSET.y + placesOf(scene)[vertex].y * (size.height - 2 * INSET.y),
    width: Math.max(32, widthOf(name) + 14),
    height: 32,
  }));
  const labels = new Labels(boxes, { x: size.width / 2, y: size.height / 2, ...size });

  /** @type {Mark[]} */
  const values = (distances ?? []).map((distance, vertex) => {
    const { x, y, width } = boxes[vertex];
    const pieces = mathPieces(distance);
    const [side, up] = [x < size.width / 2 ? -1 : 1, y < size.height / 2 ? -1 : 1];
    const aside = width / 2 + widthOf(pieces) / 2 + 5;
    const places = [
      { x: x + side * aside, y },
      { x, y: y + up * 28 },
      { x: x - side * aside, y },
      { x, y: y - up * 28 },
    ];
    return { kind: "distance", shapes: labels.place(pieces, places, "true") };
  });
  // The stressed edges come first, so that they are the last to lose their labels.
  const order = range(0, edges.length).sort((a, b) => Number(stressed.includes(b)) - Number(stressed.includes(a)));
  const drawn = order.map((index) => {
    const [start, end, weight, literal] = edges[index];
    const [from, to] = (edgesReversed ? [end, start] : [start, end]).map((vertex) => boxes[vertex]);
    const earlier = edges.slice(0, index).filter(([a, b]) => a === start && b === end).length;
    const at = curve(from, to, BEND * (earlier + 0.55));
    const isStressed = stressed.includes(index);
    const usual = cycle ? LINES.aside : LINES.arrow;
    const pen = isStressed ? { stroke: cycle ? "conflict" : "ink", weight: 3 } : usual;
    const atom = isStressed || edges.length <= MOST_EDGES_NAMED ? [piece(` (${replay.notation.text(literal)})`)] : [];
    const colour = isStressed ? pen.stroke : cycle ? "muted" : "ink";
    const label = labels.place([...mathPieces(weight), ...atom], ALONG.map(at), colour);
    const title = `${replay.notation.text(literal)}: ${scene.vertices[end]} − ${scene.vertices[start]} ≤ ${weight}`;
    return [arrow(at, from, to, pen), label].map((shapes, part) => ({
      kind: part ? "reason" : "edge",
      data: { literal },
      title,
      shapes,
    }));
  });
  const vertices = boxes.map((box, vertex) => ({
    kind: "vertex",
    shapes: labelledBox(box, names[vertex], { ...NODES.variable, radius: 16, stroke: "ink" }),
  }));

  const rule = say`${typeset("x − y ≤ c")} is an edge ${typeset(edgesReversed ? "x → y" : "y → x")} of weight ${typeset("c")}.`;
  const value = scene.vertices.includes("0") ? "Subtract that of 0 for its value." : "That is its value.";
  const terms = view.sum?.split(/(?<=\d\)? [+=]|δ\)? [+=]) /) ?? [];
  return {
    marks: [
      ...drawn.map(([line]) => line).reverse(),
      ...drawn.map(([, label]) => label),
      ...vertices,
      ...values,
    ].filter(({ shapes }) => shapes.length),
    size,
    notes: cycle
      ? [
          {
            colour: "conflict",
            items: [[piece("The cycle weighs", "strong")], ...terms.map(mathPieces)].map((pieces) => ({ pieces })),
          },
        ]
      : [],
    description: `A constraint graph with ${plural(edges.length, "edge")}${cycle ? " and a negative cycle" : ""}`,
    caption: [
      rule,
      distances && ` Each vertex has its shortest distance. ${value}`,
      !distances &&
        edges.some(([, , weight]) => weight.includes("δ")) &&
        " δ is a tiny positive number, for a strict bound.",
    ],
  };
}
