/** The search tree after a step. */

/** @import { Bounds } from "../../../lib/geometry.js" */
/** @import { Mark, Picture } from "../../../lib/marks.js" */
/** @import { Backdrop } from "./backdrop.js" */
/** @import { Node } from "./grid.js" */
/** @import { Standing } from "./nodes.js" */
import { NODES } from "../../../lib/looks.js";
import { box } from "../../../lib/marks.js";
import { clamp, countUpTo } from "../../../lib/numbers.js";
import { opener } from "../../../lib/opener.js";
import { plural, say } from "../../../lib/words.js";
import { LOWEST_ROW_WITH_DOTS } from "./finished.js";
import { isSkipped, jumpMarks } from "./jump.js";
import { BOX_HEIGHT, isLeaf } from "./labels.js";
import { LINE_PITCH, MOST_STEPS_UNFOLDED } from "./layout.js";
import { countMark, nodeMarks } from "./nodes.js";
import { flagMarks, pathMarks } from "./path.js";

/** @typedef {{isCompared: boolean, isPrinted: boolean}} Setting A tree that is compared has another beside it. */

const RING = 15;

/** @implements {Picture} */
export class TreePicture {
  hangs = true;
  #backdrop;
  #step;
  #path;
  #jump;

  /** @param {Backdrop} backdrop @param {number} step @param {Setting} setting */
  constructor(backdrop, step, setting) {
    const { layout } = backdrop;
    const { grid, replay } = layout;
    this.layout = layout;
    this.#backdrop = backdrop;
    this.#step = step;
    this.#path = grid.pathAt(step);
    const jump = step ? grid.tree.branches[grid.tree.position[step - 1]].jump : null;
    this.#jump = jump?.step === step ? jump : null;
    this.bounds = layout.bounds;
    this.pitch = { ...layout.pitch, canGrow: !layout.isSpacious };
    this.focus = layout.placeOf(this.#tip);
    const [decisions, conflicts] = ["decide", "conflict"].map((kind) => replay.count(kind, step));
    this.description = `${plural(decisions, "decision")} and ${plural(conflicts, "conflict")} so far`;
    this.caption = this.#caption(conflicts, setting);
  }

  get #tip() {
    return this.#path[this.#path.length - 1];
  }

  /** @param {number} conflicts @param {Setting} setting */
  #caption(conflicts, { isCompared, isPrinted }) {
    const { replay, grid, isRoomy, flags } = this.layout;
    if (replay.step(this.#step)?.kind === "backjump") {
      const [first, last] = [replay.levelAt(this.#step) + 1, replay.levelAt(this.#step - 1) - 1];
      if (first <= last)
        return `The backjump skips ${first === last ? `level ${first}` : `levels ${first} to ${last}`}.`;
    }
    const restarts = replay.count("restart", this.#step);
    const isFolded = grid.firstFolded <= this.#step;
    const propagations = replay.length <= MOST_STEPS_UNFOLDED ? opener("propagations.", "chains") : "propagations.";
    return [
      !isRoomy &&
        conflicts > 0 &&
        `${plural(conflicts, "conflict")}${restarts ? `, ${plural(restarts, "restart")}` : ""}. `,
      grid.tree.withForks && "A grey cross ends a value that a clause rules out. ",
      !grid.hasChains &&
        replay.isCdcl &&
        !grid.tree.withForks &&
        flags.areLevel &&
        "Each level has a row of decisions. ",
      isCompared ? "Both trees have one scale. " : !isRoomy && !isPrinted && "Zoom in for more labels. ",
      isFolded && say`Folded: ${propagations}`,
    ];
  }

  /** The step for a click among dots: the end of the nearest branch, if that has been drawn, and else 0.
   * @param {{x: number}} point */
  stepAt({ x }) {
    const { grid, pitch, isRoomy } = this.layout;
    const end = grid.ends[clamp(Math.round(x / pitch.x), 0, grid.ends.length - 1)];
    return !isRoomy && end.step <= this.#step ? end.step : 0;
  }

  /** @param {Bounds} view */
  marks(view) {
    const { layout } = this;
    const step = this.#step;
    const { recent } = this.#backdrop;
    const { finished, outline } = this.#backdrop.partIn(view);
    const isSketch = Boolean(outline) || layout.pitch.y < LOWEST_ROW_WITH_DOTS;
    // At a backjump, the path that it has just undone keeps its labels.
    const labelledPath = this.#jump ? layout.grid.pathAt(step - 1) : this.#path;
    const standingOf = this.#standings();
    const failed = this.#tip.kind === "forced" ? [layout.grid.nodes[this.#tip.index - 1]] : [];
    const changing = [...labelledPath, ...failed].filter(
      (node) => !isSketch || isLeaf(node) || layout.isLabelled(node),
    );
    recent.begin(layout);
    const others = new Map(
      changing.map((node) => {
        const standing = standingOf(node);
        return [node, recent.get(`${node.index} ${Object.values(standing)}`, () => nodeMarks(layout, node, standing))];
      }),
    );
    const place = `${this.#tip.index} ${isSketch}`;
    const flagged = `${place} ${Object.values(standingOf(this.#tip))} ${this.#jump?.step}`;
    return [
      ...(outline ?? finished).lines(step, this.#tip),
      ...recent.get(`path ${place}`, () => pathMarks(layout, this.#path, isSketch)),
      ...this.#backdrop.earlierJumps(view, step),
      ...(this.#jump ? jumpMarks(layout, this.#jump, true) : []),
      ...finished.nodes(step, others),
      ...recent.get(`place ${this.#tip.index} ${this.#countAtTip}`, () => this.#tipMarks()),
      ...(layout.isRoomy ? [] : recent.get(`flags ${flagged}`, () => flagMarks(layout, labelledPath, standingOf))),
    ];
  }

  /** @returns {(node: Node) => Standing} */
  #standings() {
    const step = this.#step;
    const onPath = new Set(this.#path);
    return (node) => {
      const { kind, branch } = node;
      const count = kind === "count" ? countUpTo(branch.chain, step) : 0;
      return {
        count,
        isOnPath: onPath.has(node),
        isCurrent: step > 0 && step === (count ? branch.chain[count - 1] : node.step),
        isSkipped: isSkipped(this.layout.replay, step, node),
      };
    };
  }

  /** How many propagations at the tip have no rows of their own; 0 if there is no room to show the count. */
  get #countAtTip() {
    const { grid, pitch } = this.layout;
    const isHidden = grid.hasChains || isLeaf(this.#tip) || this.#jump || pitch.x < 1.6 * BOX_HEIGHT;
    return isHidden ? 0 : countUpTo(this.#tip.branch.chain, this.#step);
  }

  /** Marks where the search stands: with `#countAtTip`, or with a ring around a dot. @returns {Mark[]} */
  #tipMarks() {
    const tip = this.#tip;
    const at = this.layout.boxOf(tip);
    const count = this.#countAtTip;
    if (count) {
      const below = { x: at.x, y: at.y + LINE_PITCH, height: BOX_HEIGHT };
      return [{ key: "count", kind: "count", ...countMark(count, below, NODES.propagate) }];
    }
    if (at.isLabelled || !tip.parent) return [];
    const look = { stroke: isLeaf(tip) ? NODES[tip.kind].stroke : "ink", weight: 2.2, radius: RING };
    return [{ key: "here", kind: "here", motion: "slides", shapes: [box({ ...at, width: RING, height: RING }, look)] }];
  }
}
