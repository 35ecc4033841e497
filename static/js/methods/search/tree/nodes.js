/** The marks of one node of the search tree: its box or dot, and what stands beside it. */

/** @import { Box } from "../../../lib/geometry.js" */
/** @import { Look, Mark } from "../../../lib/marks.js" */
/** @import { Node } from "./grid.js" */
/** @import { TreeLayout } from "./layout.js" */
/**
 * @typedef {object} Standing A node's state after a step.
 * @property {number} [count] For a folded chain, how many of its propagations have happened. By default all.
 * @property {boolean} [isOnPath]
 * @property {boolean} [isCurrent]
 * @property {boolean} [isSkipped]
 */
import { NODES, STATES } from "../../../lib/looks.js";
import { box, labelledBox, path, text } from "../../../lib/marks.js";
import { piece } from "../../../lib/pieces.js";
import { classes } from "../../../lib/vnode.js";
import { widthOf } from "../../../lib/widths.js";
import { plural } from "../../../lib/words.js";
import { boxWidth, isLeaf, labelOf, literalOf, reasonOf } from "./labels.js";
import { GAP, NOTE_HEIGHT } from "./layout.js";

const RESTART_BAR = 16;
/** @type {Record<string, string>} */
const DRAWN_AS = { root: "plain", restart: "plain", count: "propagate" };

/** Whether it stands for a value that the search never tried, since a unit clause forced the other.
 * @param {Node} node */
function isRuledOut({ branch }) {
  return branch.kind === "failed";
}

/** @param {Node} node @param {Standing} standing @returns {Look} */
export function lookOf(node, { isOnPath, isCurrent, isSkipped }) {
  return {
    ...NODES[DRAWN_AS[node.kind] ?? node.kind],
    ...(!isOnPath && (!isLeaf(node) || isRuledOut(node)) && STATES.pale),
    ...(node.kind === "failed" && STATES.undone),
    ...(isSkipped && STATES.cause),
    ...(isCurrent && STATES.current),
  };
}

/** @param {TreeLayout} layout @param {Node} node @param {Standing} standing @returns {Mark[]} */
export function nodeMarks(layout, node, standing) {
  const { replay, grid } = layout;
  const at = layout.boxOf(node);
  const look = lookOf(node, standing);
  const label = labelOf(replay, node, grid.hasChains);
  const drawLabelled = () => (isLeaf(node) ? leaf(node, at, look) : labelledBox(at, label, look));
  /** @type {Mark} */
  const mark = {
    key: `node ${node.index}`,
    kind: classes(
      "node",
      isLeaf(node) && "leaf",
      DRAWN_AS[node.kind] ?? node.kind,
      !standing.isOnPath && "left-behind",
      standing.isSkipped && "skipped",
      standing.isCurrent && "current",
    ),
    data: { step: node.step, literal: literalOf(replay, node), clause: isLeaf(node) && replay.clauseAt(node.step) },
    shapes: at.isLabelled ? drawLabelled() : [dot(node, at, look)],
  };
  if (node.kind === "conflict")
    mark.title = `${isRuledOut(node) ? "Ruled out by" : "Conflict in"} c${replay.clauseAt(node.step)}`;
  else if (!at.isLabelled && label.length) mark.title = label.map((each) => each.text).join("");
  if (node.kind === "count") Object.assign(mark, countMark(standing.count ?? node.branch.chain.length, at, look));
  return [mark, ...reasonMarks(layout, node, standing)];
}

/** @param {number} count @param {{x: number, y: number, height: number}} at @param {Look} look */
export function countMark(count, at, look) {
  const label = [piece(`+${count}`)];
  return {
    data: { opens: "chains" },
    title: `${plural(count, "propagation")}. Click to draw them.`,
    shapes: labelledBox({ ...at, width: boxWidth(label) }, label, look),
  };
}

/** A node too small for its label. A decision stays square and a forced literal round; a restart is a bar.
 * @param {Node} node @param {Box} at @param {Look} look */
function dot({ kind }, at, { stroke, radius }) {
  if (kind === "restart") return box({ ...at, width: 3, height: RESTART_BAR }, { fill: "ink", radius: 0 });
  return box(at, { fill: stroke, radius });
}

/** The cross and the tick are paths, not text, so that they fit any size.
 * @param {Node} node @param {Box} at @param {Look} look */
function leaf({ kind }, at, look) {
  const point = (/** @type {number} */ x, /** @type {number} */ y) =>
    `${at.x + (x * at.width) / 20} ${at.y + (y * at.width) / 20}`;
  const sign =
    kind === "conflict"
      ? `M${point(-4, -4)}L${point(4, 4)}M${point(4, -4)}L${point(-4, 4)}`
      : `M${point(-5, 0)}L${point(-1, 4)}L${point(5, -4)}`;
  return [box(at, look), path(sign, { stroke: look.colour, weight: 2 })];
}

/** A node's reason, under a leaf or right of any other node. The current path always has room for its reasons.
 * @param {TreeLayout} layout @param {Node} node @param {Standing} standing @returns {Mark[]} */
function reasonMarks(layout, node, { isOnPath }) {
  const { replay, grid, pitch } = layout;
  const at = layout.boxOf(node);
  const words = reasonOf(replay, node);
  const clause = replay.clauseAt(node.step);
  if (!words.length || !layout.isRoomy) return [];
  const key = `reason ${node.index}`;
  if (isLeaf(node)) {
    if (grid.ends.length > 1 && widthOf(words) > pitch.x) return [];
    const leafColour = clause ? "conflict" : "true";
    const colour = isRuledOut(node) ? "muted" : leafColour;
    const shapes = [text(words, at.x, at.y + (at.height + NOTE_HEIGHT) / 2 + 1, colour)];
    return [{ key, kind: "note", data: { clause }, shapes }];
  }
  if (!grid.hasChains || !(layout.isSpacious || isOnPath)) return [];
  const colour = clause > replay.run.clauses.length ? "learned" : "muted";
  const shapes = [text(words, at.x + at.width / 2 + GAP, at.y, colour, "start")];
  return [{ key, kind: "reason", data: { clause }, shapes }];
}
