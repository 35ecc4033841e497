/**
 * The terms in their classes, each merge with its reason, and the path that explains a conflict.
 *
 * @typedef {[left: number, right: number, literal: number | null]} Pair
 * @typedef {{merges: Pair[], apart: Pair[], stressed?: number[], path?: number[], clash?: Pair}} View
 */

/** @import { Box } from "../../../../lib/geometry.js" */
/** @import { Mark } from "../../../../lib/marks.js" */
/** @import { Context, Figure } from "../artist.js" */
import { LINES, NODES, STATES } from "../../../../lib/looks.js";
import { box, coordinates, labelledBox, path } from "../../../../lib/marks.js";
import { range } from "../../../../lib/numbers.js";
import { mathPieces, piece } from "../../../../lib/pieces.js";
import { widthOf } from "../../../../lib/widths.js";
import { layOut } from "./layout.js";

const CLASS = { stroke: "line", fill: "hover", radius: 14 };
const MOST_APART = 8;

/** @param {{terms: string[], has_predicates: boolean}} scene @param {View} view @param {Context} context
 * @returns {Figure} */
export function drawClasses(scene, { merges, apart, stressed = [], path: way = [], clash }, { replay, room }) {
  const labels = scene.terms.map(mathPieces);
  const terms = range(scene.has_predicates ? 0 : 2, labels.length); // the first two are true and false
  const widths = labels.map((label) => Math.max(30, widthOf(label) + 14));
  const ends = merges.map(([left, right]) => [left, right]);
  const layout = layOut(terms, ends, widths, room);
  const placeOf = (/** @type {number} */ term) => /** @type {Box} */ (layout.terms.get(term));

  /** @type {Mark[]} */
  const lines = merges.map(([left, right, literal], at) => {
    const stress = way.includes(at) && { stroke: clash ? "learned" : "ink", weight: 3.4 };
    const pen = { ...LINES.arrow, ...stress, ...(!literal && { dash: [5, 4] }) };
    return { kind: "edge", shapes: [path(`M${coordinates(placeOf(left))}L${coordinates(placeOf(right))}`, pen)] };
  });
  /** @type {Mark[]} */
  const reasons = merges.map(([left, right, literal], at) => {
    const [from, to] = [placeOf(left), placeOf(right)];
    const label = literal ? replay.notation.pieces(literal) : [piece("cong.")];
    // Beside an upright line, and otherwise in the middle of the part that the two boxes leave free.
    const middle = from.y === to.y ? (Math.sign(to.x - from.x) * (from.width - to.width)) / 4 : 0;
    const shift = from.x === to.x ? widthOf(label) / 2 + 7 : middle;
    const place = { x: (from.x + to.x) / 2 + shift, y: (from.y + to.y) / 2, width: widthOf(label) + 4, height: 18 };
    const colour = clash && way.includes(at) ? "learned" : "ink";
    return {
      kind: "reason",
      data: { literal: literal ?? 0 },
      shapes: labelledBox(place, label, { fill: "hover", colour }),
    };
  });
  /** @type {Mark[]} */
  const nodes = terms.map((term) => {
    const isClashing = term === clash?.[0] || term === clash?.[1];
    const look = {
      ...NODES.variable,
      ...(stressed.includes(term) && STATES.current),
      ...(isClashing && STATES.clashing),
    };
    return { kind: "term", key: `term ${term}`, shapes: labelledBox(placeOf(term), labels[term], look) };
  });

  const isBroken = (/** @type {Pair} */ pair) => pair[2] === clash?.[2];
  const listed = apart.filter((pair, at) => isBroken(pair) || at >= apart.length - MOST_APART);
  const items = listed.map((pair, at) => ({
    pieces: [
      ...mathPieces(`${scene.terms[pair[0]]} ≠ ${scene.terms[pair[1]]}`),
      piece(isBroken(pair) ? " is broken" : "", "strong"),
      piece(at + 1 < listed.length ? "," : "", "plain"),
    ].filter(({ text }) => text),
    colour: isBroken(pair) ? "conflict" : "ink",
  }));
  const heading = {
    pieces: [piece(listed.length < apart.length ? "Must differ, among others:" : "Must differ:", "strong")],
  };
  return {
    marks: [
      ...layout.frames.map((frame) => ({ kind: "background", shapes: [box(frame, CLASS)] })),
      ...lines,
      ...reasons,
      ...nodes,
    ],
    size: layout.size,
    notes: items.length ? [{ items: [heading, ...items] }] : [],
    description: `${terms.length} terms in ${layout.frames.length} ${layout.frames.length > 1 ? "classes" : "class"}`,
    caption: clash
      ? "The thick lines make the two red terms equal. “cong.” is by congruence, and needs the lines between the arguments."
      : "Terms in one box are equal. Each line is a merge, by an atom or by congruence (“cong.”).",
  };
}
