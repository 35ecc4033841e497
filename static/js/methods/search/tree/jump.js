/** A backjump or a restart: an arrow from where the search stood, back up to where it lands. */

/** @import { Mark, Shape } from "../../../lib/marks.js" */
/** @import { SearchReplay } from "../../../run/search/replay.js" */
/** @import { Branch } from "../../../run/search/tree.js" */
/** @import { Node } from "./grid.js" */
/** @import { TreeLayout } from "./layout.js" */
import { LINES } from "../../../lib/looks.js";
import { ARROW, arrowhead, path, roundedPath, text } from "../../../lib/marks.js";
import { largest } from "../../../lib/numbers.js";
import { piece } from "../../../lib/pieces.js";
import { classes } from "../../../lib/vnode.js";
import { widthOf } from "../../../lib/widths.js";
import { railOf } from "./edges.js";
import { isLeaf, reasonOf } from "./labels.js";
import { GAP, LANE, NOTE_HEIGHT } from "./layout.js";

/** How far below the rail the arrow comes in, so that the two stay apart. */
const BELOW_THE_RAIL = 8;

/** Whether a node is a decision that this step's backjump skips: undone, though below the conflict's level.
 * @param {SearchReplay} replay @param {number} step @param {Node} node A node on the path before the step. */
export function isSkipped(replay, step, node) {
  const level = replay.levelAt(node.step);
  const isBetween = replay.levelAt(step) < level && level < replay.levelAt(step - 1);
  return replay.step(step)?.kind === "backjump" && node.kind === "decide" && isBetween;
}

/** @param {TreeLayout} layout @param {NonNullable<Branch["jump"]>} jump @param {boolean} isCurrent @returns {Mark[]} */
export function jumpMarks(layout, { step, to }, isCurrent) {
  const { replay, grid, pitch } = layout;
  const landing = grid.forks[to.id];
  const before = grid.pathAt(step - 1);
  const undone = before.slice(before.indexOf(landing) + 1);
  const tip = undone.at(-1);
  // Without chains a restart stands on the rail, just where its arrow would run.
  if (!tip || (!grid.hasChains && replay.step(step)?.kind === "restart")) return [];
  const [from, fork] = [layout.boxOf(tip), layout.boxOf(landing)];
  const reach = (/** @type {Node} */ node) => {
    const { x, width } = layout.boxOf(node);
    return x + width / 2 + (layout.isSpacious && grid.hasChains ? GAP + widthOf(reasonOf(replay, node)) : 0);
  };
  const lane = largest(undone.map((node) => (isLeaf(node) ? from.x + from.width / 2 : reach(node)))) + LANE / 2;
  const high = railOf(layout, landing) + (layout.isRoomy && grid.hasChains ? BELOW_THE_RAIL : 0);
  const target = fork.x + (fork.y === high ? fork.width / 2 : 0) + 2;
  const hasReason = !isLeaf(tip) && reach(tip) > from.x + from.width / 2 + GAP;
  const points = [
    [hasReason ? reach(tip) + 1 : from.x + from.width / 2, from.y],
    [Math.max(lane, target + ARROW + 2), from.y],
    [Math.max(lane, target + ARROW + 2), high],
    [target + ARROW, high],
  ];
  /** @type {Mark} */
  const arrow = {
    key: `jump ${step}`,
    kind: classes("backjump", isCurrent && "current"),
    motion: "grows",
    data: { step },
    shapes: [
      path(roundedPath(points, Math.min(9, pitch.y / 2)), { ...LINES.backjump, weight: isCurrent ? 2.6 : 1.4 }),
      arrowhead(target, high, -1, "learned"),
    ],
  };
  if (!isCurrent || !layout.isRoomy || replay.step(step)?.kind === "restart") return [arrow];
  /** @type {(words: string, y: number, style?: "strong") => Shape} */
  const label = (words, y, style) => text([piece(words, style)], points[1][0] + 7, y, "learned", "start");
  const shapes = [
    label(`to level ${replay.levelAt(step)}`, high - GAP, "strong"),
    ...undone.filter((node) => isSkipped(replay, step, node)).map((node) => label("skipped", layout.boxOf(node).y)),
    label(`from level ${replay.levelAt(step - 1)}`, Math.max(from.y, high + NOTE_HEIGHT), "strong"),
  ];
  return [arrow, { key: "jump labels", kind: "jump-labels", shapes }];
}
