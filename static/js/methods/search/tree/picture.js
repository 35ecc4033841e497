/** The search tree after a step. */

/** @import { Bounds, Box, Size } from "../../../lib/geometry.js" */
/** @import { Mark, Picture } from "../../../lib/marks.js" */
/** @import { SearchReplay } from "../../../run/search/replay.js" */
/** @import { Place, TreeLayout } from "./layout.js" */
/** @import { Wishes } from "./pages.js" */
/** @import { Part } from "./parts.js" */
/** @import { Stem } from "./stems.js" */
import { touches } from "../../../lib/geometry.js";
import { LINES, NODES, STATES } from "../../../lib/looks.js";
import { box, labelledBox, path, roundedPath, text } from "../../../lib/marks.js";
import { countUpTo, rememberLast } from "../../../lib/numbers.js";
import { opener } from "../../../lib/opener.js";
import { piece } from "../../../lib/pieces.js";
import { classes } from "../../../lib/vnode.js";
import { joined, plural, say } from "../../../lib/words.js";
import { SearchTree } from "../../../run/search/tree.js";
import { jumpMarks, skippedLevels } from "./jump.js";
import { Pages } from "./pages.js";
import { TRIANGLE } from "./parts.js";

// With more in view, no label could be read, so only the lines are drawn.
const MOST_LABELLED = 700;

/** Makes the pictures of one panel, and keeps their layouts. */
export class TreeArtist {
  tree = rememberLast(
    (/** @type {SearchReplay} */ replay, /** @type {boolean} */ forks) => new SearchTree(replay, forks),
  );
  /** @type {{tree: SearchTree, key: string, pages: Pages} | undefined} */ #last;

  /** @param {SearchReplay} replay @param {number} step @param {Wishes & {forks: boolean}} view @param {Size} frame */
  picture(replay, step, { folded, wholeTree, forks }, frame) {
    const tree = this.tree(replay, forks);
    const key = JSON.stringify([frame, folded, wholeTree]);
    if (this.#last?.tree !== tree || this.#last.key !== key)
      this.#last = { tree, key, pages: new Pages(tree, frame, { folded, wholeTree }, forks) };
    return new TreePicture(this.#last.pages.at(step), step);
  }
}

/** @implements {Picture} */
class TreePicture {
  hangs = true;
  /** @type {Set<Stem>} */ #path = new Set();
  #replay;
  #step;
  #skipped;

  /** @param {TreeLayout} layout @param {number} step */
  constructor(layout, step) {
    const { tree } = layout;
    this.layout = layout;
    this.#replay = tree.replay;
    this.#step = step;
    this.#skipped = skippedLevels(layout, step);
    const here = /** @type {Stem} */ (layout.stemOf.get(tree.branches[tree.position[step]]));
    for (let /** @type {Stem | null} */ stem = here; stem; stem = stem.parent) this.#path.add(stem);
    const { x, top, parts } = layout.placeOf(here);
    this.bounds = layout.bounds;
    this.focus = { x, y: top + (parts.findLast((part) => part.step <= step)?.box.y ?? 0) };
    const [decisions, conflicts] = ["decide", "conflict"].map((kind) => tree.replay.count(kind, step));
    this.description = `${plural(decisions, "decision")} and ${plural(conflicts, "conflict")} so far`;
    this.caption = this.#caption();
  }

  #caption() {
    const { style, places } = this.layout;
    const [first, last] = [this.#skipped[0], this.#skipped.at(-1)];
    if (first) return `The backjump skips ${first === last ? `level ${first}` : `levels ${first} to ${last}`}.`;
    const stems = [...places.keys()];
    const isFolded = stems.some(({ chain }) => chain.length > style.longestChain && chain[0] <= this.#step);
    const conflicts = this.#replay.count("conflict", this.layout.tree.branches[this.layout.page.first].step);
    const folds = [
      ...(isFolded || style.decisionsARow ? [opener("propagations", "chains")] : []),
      ...(conflicts ? [opener(plural(conflicts, "earlier conflict"), "subtrees")] : []),
    ];
    return [
      style.forksAtVariables && "Each fork tries a variable as true (T) and as false (F). ",
      style.decisionsARow && "Read each row from the left. ",
      folds.length > 0 && say`Folded: ${joined(folds, ", ")}.`,
    ];
  }

  /** @param {Bounds} view */
  marks(view) {
    const lines = { plain: "", untried: "", path: "" };
    /** @type {[Place, Part, Box][]} */
    const shown = [];
    /** @type {Mark[]} */
    const jumps = [];
    for (const place of this.layout.places.values()) {
      const { stem, x, top, bottom } = place;
      const parent = stem.parent && this.layout.placeOf(stem.parent);
      const isAwaited = this.#isAwaited(stem);
      if (!isAwaited && !this.#isDrawn(stem)) continue;
      const jumpsTo = stem.landing && this.layout.placeOf(stem.landing);
      if (jumpsTo && jumpsTo.lane > view.left && jumpsTo.x < view.right)
        jumps.push(...jumpMarks(this.layout, place, this.#step));
      const [fromX, fromY] = parent ? [parent.x, parent.bottom] : [x, top];
      const reach = {
        x: (x + fromX) / 2,
        y: (fromY + bottom) / 2,
        width: Math.abs(x - fromX) + 1200,
        height: bottom - fromY + 2,
      };
      if (!touches(view, reach)) continue;
      const pen = isAwaited || stem.role === "untried" ? "untried" : this.#path.has(stem) ? "path" : "plain";
      if (parent) lines[pen] += this.#edge(parent, place, pen === "untried");
      let above = top;
      for (const part of isAwaited ? place.parts.slice(0, 1) : place.parts) {
        if (!isAwaited && part.step > this.#step) continue;
        const at = { ...part.box, x: x + part.box.x, y: top + part.box.y };
        if (part.isOnLine && above < at.y - at.height / 2) lines[pen] += `M${x} ${above}L${x} ${at.y - at.height / 2}`;
        if (part.isOnLine) above = at.y + at.height / 2;
        if (touches(view, at)) shown.push([place, isAwaited ? { ...part, role: "untried" } : part, at]);
      }
    }
    const drawn = Object.entries(lines)
      .filter(([, commands]) => commands)
      .map(([pen, commands]) => ({
        kind: `line ${pen}`,
        shapes: [path(commands, LINES[/** @type {"plain"} */ (pen)])],
      }));
    return shown.length > MOST_LABELLED ? drawn : [...drawn, ...shown.map((each) => this.#mark(...each)), ...jumps];
  }

  /** CDCL's untried literal goes once the search asserts that very one. @param {Stem} stem */
  #isDrawn({ role, branch }) {
    const after = role === "untried" && branch.parent?.right;
    const isTried =
      after && after.step <= this.#step && this.#replay.literalAt(after.step) === -this.#replay.literalAt(branch.step);
    return branch.step <= this.#step && !isTried;
  }

  /** The other side of a DPLL fork shows as untried from the moment of the decision. @param {Stem} stem */
  #isAwaited({ role, branch }) {
    const decided = branch.parent?.left?.step ?? Infinity;
    return role === "branch" && branch.kind === "backtrack" && decided <= this.#step && this.#step < branch.step;
  }

  /** @param {Place} parent @param {Place} place @param {boolean} isUntried */
  #edge(parent, { stem, x, top }, isUntried) {
    const trunk = isUntried ? [] : [[parent.x, parent.bottom]];
    const isElbow = this.#replay.isCdcl && x > parent.x && stem.branch.kind !== "forced";
    if (!isElbow)
      return roundedPath([...(parent.fork > parent.bottom ? trunk : []), [parent.x, parent.fork], [x, top]], 0.1);
    return roundedPath([...trunk, [parent.x, parent.fork], [x, parent.fork], [x, top]]);
  }

  /** @param {Place} place @param {Part} part @param {Box} at @returns {Mark} */
  #mark({ stem }, { role, label, step }, at) {
    const replay = this.#replay;
    const clause = replay.clauseAt(step);
    const words = (/** @type {string} */ colour) => [text(label, at.x, at.y, colour)];
    switch (role) {
      case "untried":
        return { kind: role, shapes: words("false") };
      case "reason":
        return {
          kind: role,
          data: { clause },
          shapes: words(clause > replay.run.clauses.length ? "learned" : "muted"),
        };
      case "note":
        return { kind: role, data: { clause }, shapes: words(clause ? "conflict" : "true") };
      case "fold":
        return fold(stem, label, at);
      case "leaf":
        return leaf(step, clause, at, step === this.#step);
      case "count": {
        const count = countUpTo(stem.chain, this.#step);
        const mark = this.#node(stem, "propagate", stem.chain[count - 1], [piece(`+${count}`)], at);
        return { ...mark, data: { opens: "chains" }, title: `${plural(count, "propagation")}. Click to draw them.` };
      }
      case "variable":
        return { kind: "variable", data: { step }, shapes: labelledBox(at, label, NODES.variable) };
      default: {
        const kind = step === stem.branch.step ? stem.branch.kind : (replay.step(step)?.kind ?? "");
        const isPlain = kind === "root" || kind === "restart";
        const literal = isPlain ? 0 : replay.literalAt(step) * (kind === "failed" ? -1 : 1);
        return { ...this.#node(stem, isPlain ? "plain" : kind, step, label, at), data: { step, literal } };
      }
    }
  }

  /** @param {Stem} stem @param {string} kind @param {number} step @param {Part["label"]} label @param {Box} at */
  #node(stem, kind, step, label, at) {
    const [isLeft, isCurrent] = [!this.#path.has(stem), step === this.#step && step > 0];
    const isSkipped = kind === "decide" && isLeft && this.#isJustUndone(step);
    const look = {
      ...NODES[kind],
      ...(isLeft && STATES.pale),
      ...(isSkipped && STATES.cause),
      ...(isCurrent && STATES.current),
    };
    return {
      kind: classes("node", kind, isLeft && "left-behind", isSkipped && "skipped", isCurrent && "current"),
      shapes: labelledBox(at, label, look),
    };
  }

  /** Whether a decision is one that the backjump of this step skips. @param {number} step */
  #isJustUndone(step) {
    const replay = this.#replay;
    if (!this.#skipped.includes(replay.levelAt(step))) return false;
    let at = replay.top[this.#step - 1];
    while (at > step) at = replay.below[at];
    return at === step;
  }
}

/** @param {Stem} stem @param {Part["label"]} label @param {Box} at @returns {Mark} */
function fold({ conflicts }, label, { x, y, width, height }) {
  const [right, top, bottom] = [x + width / 2, y - height / 2, y + height / 2];
  const triangle = `M${right - TRIANGLE / 2} ${top}L${right} ${bottom}L${right - TRIANGLE} ${bottom}Z`;
  return {
    kind: "fold",
    data: { opens: "subtrees" },
    title: `${plural(conflicts, "conflict")} in what is finished. Click to draw it.`,
    shapes: [path(triangle, { stroke: "line", fill: "hover" }), text(label, x - width / 2, y + 3, "conflict", "start")],
  };
}

/** The cross and the tick are drawn, since fonts differ most in such signs. @param {number} step @param {number} clause @param {Box} at @param {boolean} isCurrent @returns {Mark} */
function leaf(step, clause, at, isCurrent) {
  const kind = clause ? "conflict" : "model";
  const point = (/** @type {number} */ x, /** @type {number} */ y) =>
    `${at.x + (x * at.width) / 20} ${at.y + (y * at.width) / 20}`;
  const sign = clause
    ? `M${point(-4, -4)}L${point(4, 4)}M${point(4, -4)}L${point(-4, 4)}`
    : `M${point(-5, 0)}L${point(-1, 4)}L${point(5, -4)}`;
  return {
    kind: classes("node leaf", kind, isCurrent && "current"),
    data: { step, clause },
    title: clause ? `Conflict in c${clause}` : "A model",
    shapes: [
      box(at, { ...NODES[kind], ...(isCurrent && STATES.current) }),
      path(sign, { stroke: NODES[kind].colour, weight: 2 }),
    ],
  };
}
