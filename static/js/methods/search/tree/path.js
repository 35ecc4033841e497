/** The current path: its line, the values not tried, and the flags that name decisions drawn as dots. */

/** @import { Mark } from "../../../lib/marks.js" */
/** @import { Node } from "./grid.js" */
/** @import { TreeLayout } from "./layout.js" */
/** @import { Standing } from "./nodes.js" */
import { LINES } from "../../../lib/looks.js";
import { labelledBox, path, text } from "../../../lib/marks.js";
import { largest } from "../../../lib/numbers.js";
import { piece } from "../../../lib/pieces.js";
import { classes } from "../../../lib/vnode.js";
import { widthOf } from "../../../lib/widths.js";
import { number } from "../../../lib/words.js";
import { edgeTo, sketchOf } from "./edges.js";
import { BOX_HEIGHT, boxWidth, isFlagged, labelOf, literalOf } from "./labels.js";
import { GAP, LANE, LINE_PITCH } from "./layout.js";
import { lookOf } from "./nodes.js";

/** @param {TreeLayout} layout @param {Node[]} nodes @param {boolean} isSketch Whether the nodes are too close to see.
 * @returns {Mark[]} */
export function pathMarks(layout, nodes, isSketch) {
  if (nodes.length < 2) return [];
  if (isSketch) return [{ key: "path", kind: "line path", shapes: [path(sketchOf(layout, nodes), LINES.sketch)] }];
  /** @type {Mark[]} */
  const edges = nodes.slice(1).map((node) => ({
    key: `path ${node.index}`,
    kind: "line path",
    motion: "retraces",
    shapes: [path(edgeTo(layout, node), LINES.path)],
  }));
  return layout.isRoomy && layout.grid.hasChains ? [...edges, ...untriedMarks(layout, nodes)] : edges;
}

/** Each decision's untried value: where DPLL will later put it, or else just right of the decision.
 * @param {TreeLayout} layout @param {Node[]} nodes @returns {Mark[]} */
function untriedMarks(layout, nodes) {
  const { replay, grid } = layout;
  return nodes.flatMap((node) => {
    if (node.kind !== "decide" || !node.parent) return [];
    const [fork, own] = [layout.boxOf(node.parent), layout.boxOf(node)];
    const label = replay.notation.pieces(-literalOf(replay, node));
    const flip = grid.childrenOf(node.parent).find(({ kind }) => kind === "backtrack");
    const x = flip ? layout.boxOf(flip).x : own.x + (own.width + widthOf(label)) / 2 + 3 * GAP;
    const line = `M${fork.x} ${fork.y + fork.height / 2}L${x} ${own.y - BOX_HEIGHT / 2}`;
    return [
      { key: `untried line ${node.index}`, kind: "line untried", shapes: [path(line, LINES.untried)] },
      { key: `untried ${node.index}`, kind: "untried", shapes: [text(label, x, own.y, "false")] },
    ];
  });
}

/** The x just right of all these nodes. @param {TreeLayout} layout @param {Node[]} nodes */
function rightOf(layout, nodes) {
  return largest(nodes.map((node) => layout.boxOf(node).x + layout.boxOf(node).width / 2));
}

/** Labels beside the path, for its nodes that are only dots.
 * @param {TreeLayout} layout @param {Node[]} nodes @param {(node: Node) => Standing} standingOf @returns {Mark[]} */
export function flagMarks(layout, nodes, standingOf) {
  const { areLevel, across, lines, width } = layout.flags;
  const left = rightOf(layout, nodes) + LANE;
  const unnamed = nodes.filter((node) => isFlagged(node, layout.grid.hasChains) && !layout.boxOf(node).isLabelled);
  const earlier = areLevel ? 0 : Math.ceil(Math.max(0, unnamed.length - across * lines) / across) * across;
  const marks = unnamed.slice(earlier).flatMap((node, index) => {
    const dot = layout.boxOf(node);
    const standing = standingOf(node);
    const label = labelOf(layout.replay, node, true);
    const own = areLevel ? boxWidth(label) : width;
    const x = left + (index % across) * (width + GAP) + own / 2;
    const y = areLevel ? dot.y : (1 + Math.floor(index / across)) * LINE_PITCH;
    /** @type {Mark} */
    const flag = {
      key: `flag ${node.index}`,
      kind: classes("flag", standing.isSkipped && "skipped"),
      motion: "slides",
      data: { step: node.step, literal: literalOf(layout.replay, node) },
      shapes: labelledBox({ x, y, width: own, height: BOX_HEIGHT }, label, lookOf(node, standing)),
    };
    const leader = path(`M${dot.x + dot.width} ${y}L${left} ${y}`, LINES.leader);
    return areLevel ? [{ key: `leader ${node.index}`, kind: "leader", shapes: [leader] }, flag] : [flag];
  });
  if (!earlier) return marks;
  const words = text([piece(`${number(earlier)} earlier …`)], left + LANE, 0, "muted", "start");
  return [{ key: "earlier", kind: "note", shapes: [words] }, ...marks];
}
