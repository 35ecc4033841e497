/** The lines of the search tree. */

/** @import { Node } from "./grid.js" */
/** @import { TreeLayout } from "./layout.js" */
import { roundedPath } from "../../../lib/marks.js";
import { COMEBACKS } from "./grid.js";
import { BOX_HEIGHT } from "./labels.js";

const CORNER = 7;

/** The y of the rail: the horizontal line from a fork to a branch after a backjump.
 * @param {TreeLayout} layout @param {Node} fork */
export function railOf({ grid, pitch }, { row }) {
  if (!grid.hasChains) return (Math.floor(row) + 0.5) * pitch.y;
  return row * pitch.y + Math.min(BOX_HEIGHT / 2 + 7, 0.7 * pitch.y);
}

/** The SVG path from the border of a node's parent to its own. @param {TreeLayout} layout @param {Node} node */
export function edgeTo(layout, node) {
  const parent = node.parent ?? node;
  const [from, to] = [layout.boxOf(parent), layout.boxOf(node)];
  const rim = (/** @type {typeof from} */ box) => (box.isLabelled ? box.height / 2 : 0);
  const start = [from.x, from.y + rim(from)];
  const end = [to.x, to.y - rim(to)];
  if (!COMEBACKS.includes(node.kind) || to.x === from.x) return `M${start.join(" ")}L${end.join(" ")}`;
  const rail = railOf(layout, parent);
  if (layout.grid.hasChains) return roundedPath([start, [from.x, rail], [to.x, rail], end], CORNER);
  const side = (/** @type {typeof from} */ box) => (box.isLabelled ? box.width / 2 : 0);
  const onRail = parent.row === node.row ? [[from.x + side(from), to.y]] : [start, [from.x, to.y]];
  return `M${[...onRail, [to.x - side(to), to.y]].map((point) => point.join(" ")).join("L")}`;
}

/** A path whose nodes are too small to see, as one line through their centres with a point only where it turns.
 * @param {TreeLayout} layout @param {Node[]} path */
export function sketchOf(layout, path) {
  const points = [Object.values(layout.placeOf(path[0]))];
  path.forEach((node, index) => {
    const { x, y } = layout.placeOf(node);
    const [lastX, lastY] = points[points.length - 1];
    const next = path[index + 1] && layout.placeOf(path[index + 1]);
    if (next && ((next.x === x && x === lastX) || (next.y === y && y === lastY))) return;
    if (COMEBACKS.includes(node.kind) && y !== lastY) points.push([lastX, y]);
    points.push([x, y]);
  });
  return `M${points.map((point) => point.join(" ")).join("L")}`;
}
