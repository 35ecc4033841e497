/** Draws the part of a resolution proof that is nearest to one of its clauses, top down. */

/** @import { Mark, Picture } from "../lib/marks.js" */
/** @import { Notation } from "../run/notation.js" */
/** @import { ProofNode } from "../run/types.js" */
import { Layered } from "../layout/layered.js";
import { ranks } from "../layout/ranks.js";
import { around } from "../lib/geometry.js";
import { LINES, NODES, STATES } from "../lib/looks.js";
import { labelledBox, path } from "../lib/marks.js";
import { mathPieces, piece } from "../lib/pieces.js";
import { classes } from "../lib/vnode.js";
import { widthOf } from "../lib/widths.js";
import { number, plural } from "../lib/words.js";

export const WHOLE_UP_TO = 41;
const PART = 9;
const MOST_LITERALS = 5;
const HEIGHT = 26;

/** @param {ProofNode[]} proof @param {number[]} roots @param {Notation} notation
 * @param {number} [step] With it, only what has been derived by then is drawn, in its final place. @returns {Picture} */
export function proofPicture(proof, roots, notation, step = Infinity) {
  const included = new Set(roots);
  const unfolded = new Set();
  for (const index of included) {
    if (proof.length > WHOLE_UP_TO && included.size >= PART) break;
    unfolded.add(index);
    for (const parent of proof[index].parents ?? []) included.add(parent);
  }
  const shown = [...included].sort((a, b) => a - b);
  const labels = shown.map((index) => label(proof[index], notation));
  const edges = shown.flatMap((index, to) =>
    (unfolded.has(index) ? (proof[index].parents ?? []) : []).map((parent) => ({ from: shown.indexOf(parent), to })),
  );
  // The layout runs left to right, so width and height go in swapped and x and y come out swapped.
  const layered = new Layered();
  const slots = ranks(shown.length, edges).map((rank, at) =>
    layered.add({ width: HEIGHT, height: widthOf(labels[at]) + 14 }, rank),
  );
  const routes = edges.map(({ from, to }) => layered.route(slots[from], slots[to]));
  layered.place({ width: 1.2 * layered.least.width, height: 1.2 * layered.least.height });
  const turned = (/** @type {(typeof slots)[number]} */ { x, y, height }) => ({
    x: y,
    y: x,
    width: height,
    height: HEIGHT,
  });
  const boxes = slots.map(turned);
  const resolutions = proof.filter((node) => node.parents).length;
  const size = `${plural(resolutions, "resolution")} from a core of ${plural(proof.length - resolutions, "clause")}`;
  const isFolded = (/** @type {number} */ index) => Boolean(proof[index].parents) && !unfolded.has(index);

  /** @param {number} index @param {number} place @returns {Mark} */
  const node = (index, place) => {
    const { literals, clause, parents, pivot } = proof[index];
    const kind = !literals.length ? "conflict" : parents && clause ? "asserted" : parents ? "derived" : "given";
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
  const lines = routes.map((route) => {
    const { x, y } = route[route.length - 1];
    return {
      kind: "line",
      shapes: [path(layered.line(route, route[0].x + HEIGHT / 2, { x: x - HEIGHT / 2, y }, true), LINES.plain)],
    };
  });
  const isMade = (/** @type {number} */ place) => (proof[shown[place]].step ?? 0) <= step;
  const used = new Set(edges.filter(({ to }) => isMade(to)).flatMap(({ from, to }) => [from, to]));
  const marks = [
    ...lines.filter((_, index) => isMade(edges[index].to)),
    ...shown.map(node).filter((_, place) => step === Infinity || used.has(place)),
  ];
  return {
    bounds: around(layered.columns.flatMap((column) => column.slots.map(turned))),
    focus: boxes[shown.findLastIndex((_, place) => isMade(place))],
    description: size,
    caption: shown.some(isFolded)
      ? `${plural(resolutions, "resolution")} in all. The proofs of dashed clauses are folded.`
      : `${size}.`,
    marks: () => marks,
  };
}

/** @param {ProofNode} node @param {Notation} notation */
function label({ literals, clause }, notation) {
  const shown = literals.length > MOST_LITERALS ? literals.slice(0, MOST_LITERALS - 2) : literals;
  const text = shown.map((literal) => notation.text(literal)).join(" ∨ ") || "⊥";
  const rest = shown === literals ? [] : [piece(` ∨ ${number(literals.length - shown.length)} more`)];
  return [...(clause ? [piece(`c${clause}  `)] : []), ...mathPieces(text), ...rest];
}
