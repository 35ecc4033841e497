/** A backjump or a restart: an arrow from where the search stood to where it lands. */

/** @import { Mark, Shape } from "../../../lib/marks.js" */
/** @import { Place, TreeLayout } from "./layout.js" */
import { LINES } from "../../../lib/looks.js";
import { ARROW, arrowhead, path, roundedPath, text } from "../../../lib/marks.js";
import { range } from "../../../lib/numbers.js";
import { piece } from "../../../lib/pieces.js";
import { classes } from "../../../lib/vnode.js";
import { LANDING_EDGE } from "./layout.js";

const LINE = 16;

/** The levels that a backjump undoes although the conflict was not theirs. @param {TreeLayout} layout @param {number} step */
export function skippedLevels({ tree: { replay } }, step) {
  return replay.step(step)?.kind === "backjump" ? range(replay.levelAt(step) + 1, replay.levelAt(step - 1)) : [];
}

/** @param {TreeLayout} layout @param {Place} from @param {number} step @returns {Mark[]} */
export function jumpMarks(layout, from, step) {
  const { branch, landing } = from.stem;
  if (!landing || !branch.jump || branch.jump.step > step) return [];
  const { x, fork, lane } = layout.placeOf(landing);
  const isCurrent = branch.jump.step === step;
  const leaf = from.parts.find(({ role }) => role === "leaf")?.box;
  const [low, high] = [leaf ? from.top + leaf.y : from.bottom + 10, fork + LANDING_EDGE / 2];
  const start = leaf
    ? [[from.x + leaf.width / 2, low]]
    : [
        [from.x, from.bottom],
        [from.x, low],
      ];
  const line = roundedPath([...start, [lane, low], [lane, high], [x + 4 + ARROW, high]]);
  const arrow = {
    kind: classes("backjump", isCurrent && "current"),
    data: { step: branch.jump.step },
    shapes: [path(line, { ...LINES.backjump, weight: isCurrent ? 2.6 : 1.6 }), arrowhead(x + 4, high, -1, "learned")],
  };
  const { replay } = layout.tree;
  if (!isCurrent || replay.step(step)?.kind === "restart") return [arrow];
  const skipped = new Set(skippedLevels(layout, step));
  const rows = new Set();
  for (let /** @type {Place["stem"] | null} */ stem = from.stem; stem && stem !== landing; stem = stem.parent) {
    const { parts, top } = layout.placeOf(stem);
    for (const { role, step: at, box } of parts)
      if (role === "node" && replay.step(at)?.kind === "decide" && skipped.has(replay.levelAt(at)))
        rows.add(top + box.y);
  }
  /** @type {(words: string, y: number, style?: "strong") => Shape} */
  const label = (words, y, style) => text([piece(words, style)], lane + 6, y, "learned", "start");
  const level = layout.style.isTerse ? "@" : "level ";
  const shapes = [
    label(`to ${level}${replay.levelAt(step)}`, high - 2, "strong"),
    ...[...rows].map((y) => label("skipped", y)),
    label(`from ${level}${replay.levelAt(step - 1)}`, Math.max(low, high + LINE), "strong"),
  ];
  return [arrow, { kind: "jump-labels", shapes }];
}
