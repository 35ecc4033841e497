/** Draws a resolution proof from the top down. Of a large proof, only the nodes nearest to `roots` are drawn. */

/** @import { Mark, Picture, Point } from "../lib/marks.js" */
/** @import { Notation } from "../run/notation.js" */
/** @import { ProofNode } from "../run/types.js" */
import { commandsOf } from "../layout/curves.js";
import { Layered } from "../layout/layered.js";
import { ranks } from "../layout/ranks.js";
import { routes } from "../layout/routes.js";
import { around } from "../lib/geometry.js";
import { LINES, NODES, STATES } from "../lib/looks.js";
import { labelledBox, path } from "../lib/marks.js";
import { mathPieces, piece } from "../lib/pieces.js";
import { classes } from "../lib/vnode.js";
import { widthOf } from "../lib/widths.js";
import { number, plural } from "../lib/words.js";

export const WHOLE_UP_TO = 41;
const NODES_OF_A_LARGE_PROOF = 9;
const MOST_LITERALS = 5;
const HEIGHT = 26;
const GAP = 24;
const WIDENING = 0.3;
const ROOMINESS = 1.15;
const PADDING = 14;

/** @param {ProofNode[]} proof @param {number[]} roots @param {Notation} notation
 * @param {object} [limits]
 * @param {number} [limits.step] If given, only what is derived by that step is drawn, in its final place.
 * @param {number} [limits.most] Once about this many clauses are drawn, the rest are folded.
 * @returns {Picture} */
export function proofPicture(
  proof,
  roots,
  notation,
  { step = Infinity, most = proof.length > WHOLE_UP_TO ? NODES_OF_A_LARGE_PROOF : Infinity } = {},
) {
  const included = new Set(roots);
  const unfolded = new Set();
  for (const index of included) {
    if (included.size >= most) break;
    unfolded.add(index);
    for (const parent of proof[index].parents ?? []) included.add(parent);
  }
  const shown = [...included].sort((a, b) => a - b);
  const labels = shown.map((index) => label(proof[index], notation));
  const edges = shown.flatMap((index, to) =>
    (unfolded.has(index) ? (proof[index].parents ?? []) : []).map((parent) => ({ from: shown.indexOf(parent), to })),
  );
  // The layout runs left to right, so width and height go in swapped and x and y come out swapped.
  const layered = new Layered(GAP, WIDENING);
  const vertices = ranks(shown.length, edges).map((rank, at) =>
    layered.add({ width: HEIGHT, height: widthOf(labels[at]) + PADDING, radius: NODES.derived.radius }, rank),
  );
  layered.edges = edges.map(({ from, to }) => ({ from: vertices[from], to: vertices[to] }));
  const { width, height } = layered.least;
  layered.place({ width, height: ROOMINESS * height });
  const curves = routes(layered, ROOMINESS * height);
  const turned = (/** @type {Point} */ { x, y }) => ({ x: y, y: x });
  const boxes = vertices.map((vertex) => ({ ...turned(vertex), width: vertex.height, height: HEIGHT }));
  const resolutions = proof.filter((node) => node.parents).length;
  const lemmas = proof.filter((node) => node.step && !node.parents).length;
  const core = plural(proof.length - resolutions - lemmas, "clause");
  const size = `${plural(resolutions, "resolution")} from a core of ${core}${lemmas ? ` and ${plural(lemmas, "lemma")}, marked (T)` : ""}`;
  const isFolded = (/** @type {number} */ index) => Boolean(proof[index].parents) && !unfolded.has(index);

  /** @param {number} index @param {number} place @returns {Mark} */
  const node = (index, place) => {
    const { literals, clause, parents, pivot } = proof[index];
    const derivedKind = clause ? "asserted" : "derived"; // a learned clause has a number
    const nonEmptyKind = parents ? derivedKind : "given";
    const kind = literals.length ? nonEmptyKind : "conflict";
    const full = literals.map((literal) => notation.text(literal)).join(" ∨ ") || "⊥";
    return {
      kind: classes("node", kind, isFolded(index) && "folded"),
      data: { clause, opens: isFolded(index) && index },
      title: pivot ? `${full}, resolved on ${notation.name(pivot)}` : full,
      shapes: labelledBox(boxes[place], labels[place], {
        ...NODES[kind],
        ...(isFolded(index) && { weight: 2, dash: [5, 3] }),
        ...(proof[index].step === step && STATES.current),
      }),
    };
  };
  const lines = curves.map(({ segments }) => ({
    kind: "line",
    shapes: [path(commandsOf(segments.map((segment) => segment.map(turned))), LINES.plain)],
  }));
  const isMade = (/** @type {number} */ place) => (proof[shown[place]].step ?? 0) <= step;
  const used = new Set(edges.filter(({ to }) => isMade(to)).flatMap(({ from, to }) => [from, to]));
  const marks = [
    ...lines.filter((_, index) => isMade(edges[index].to)),
    ...shown.map(node).filter((_, place) => step === Infinity || used.has(place)),
  ];
  return {
    bounds: around([
      ...boxes,
      ...curves.flatMap(({ points }) => points.map((point) => ({ ...turned(point), width: 0, height: 0 }))),
    ]),
    focus: boxes[shown.findLastIndex((_, place) => isMade(place))],
    description: size,
    caption: shown.some(isFolded)
      ? `${plural(resolutions, "resolution")} in all. The proofs of dashed clauses are folded.`
      : `${size}.`,
    marks: () => marks,
  };
}

/** @param {ProofNode} node @param {Notation} notation */
function label({ literals, clause, parents, step }, notation) {
  const shown = literals.length > MOST_LITERALS ? literals.slice(0, MOST_LITERALS - 2) : literals;
  const text = shown.map((literal) => notation.text(literal)).join(" ∨ ") || "⊥";
  const rest = shown === literals ? [] : [piece(` ∨ ${number(literals.length - shown.length)} more`)];
  return [...(clause ? [piece(`c${clause}${step && !parents ? "(T)" : ""}  `)] : []), ...mathPieces(text), ...rest];
}
