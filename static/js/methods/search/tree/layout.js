/**
 * Fits the whole search tree into a frame. As room runs out, long chains of propagations become counts, then all
 * chains, and then they are left out. After that, each label that has no room becomes a dot. No branch is ever hidden.
 * The layout includes steps that are still to come, so stepping only reveals nodes.
 *
 * @typedef {object} Needs The room that a tree needs. Trees that share a scale take the larger of each.
 * @property {number} columns
 * @property {number} rows
 * @property {number} label The width of the widest label.
 * @property {number} reason The width of the widest reason.
 * @property {number} flags The most flags on one path. A flag is the label of a dot, set beside the path.
 * @property {boolean} hasJumps
 * @property {boolean} isCdcl
 */

/** @import { Box, Size } from "../../../lib/geometry.js" */
/** @import { SearchTree } from "../../../run/search/tree.js" */
/** @import { Node } from "./grid.js" */
import { clamp, largest } from "../../../lib/numbers.js";
import { piece } from "../../../lib/pieces.js";
import { widthOf } from "../../../lib/widths.js";
import { Grid, NO_CHAINS } from "./grid.js";
import { BOX_HEIGHT, boxWidth, DECISIONS, isFlagged, isLeaf, labelOf, literalOf } from "./labels.js";

/** In order of preference. */
const LONGEST_CHAINS = [Infinity, 3, 0];
// A longer run has no room for chains in any frame, so none are tried.
const MOST_STEPS_WITH_CHAINS = 3000;
// A longer run does not draw its chains even on request.
export const MOST_STEPS_UNFOLDED = 50_000;
export const GAP = 4;
export const LINE_PITCH = BOX_HEIGHT + GAP;
export const NOTE_HEIGHT = 17;
export const LANE = 16; // the width kept free for a backjump's arrow
const JUMP_LABEL_WIDTH = 92;
const WIDEST_ROW = { withChains: 1.6 * LINE_PITCH, without: 3.6 * LINE_PITCH };
const MOST_ENLARGED = 1.6;
const [SMALLEST_DOT, LARGEST_DOT] = [3, 9];
const SMALLEST_CROSS = 13;

/** @type {WeakMap<SearchTree, Map<number, {grid: Grid, needs: Needs}>>} */
const grids = new WeakMap();

/** @param {SearchTree} tree @param {number} longestChain */
function gridOf(tree, longestChain) {
  const made = grids.get(tree) ?? new Map();
  grids.set(tree, made);
  if (!made.has(longestChain)) {
    const grid = new Grid(tree, longestChain);
    made.set(longestChain, { grid, needs: needsOf(grid) });
  }
  return /** @type {{grid: Grid, needs: Needs}} */ (made.get(longestChain));
}

/** @param {Grid} grid @returns {Needs} */
function needsOf({ tree: { replay }, nodes, ends, rows, hasChains }) {
  const flagsAbove = new Int32Array(nodes.length);
  /** One node for each different label, since measuring is what takes time. @type {Map<number | string, Node>} */
  const samples = new Map();
  for (const node of nodes) {
    const isDecision = DECISIONS.includes(node.kind);
    flagsAbove[node.index] = flagsAbove[node.parent?.index ?? 0] + Number(isFlagged(node, hasChains));
    samples.set(hasChains && isDecision ? `${node.index}` : literalOf(replay, node) || node.kind, node);
  }
  const lastClause = `c${replay.clauseCountAt(replay.length)}${replay.stepsOf("lemma").length ? "(T)" : ""}`;
  const widestReason = replay.stepsOf("pure").length && !replay.stepsOf("lemma").length ? "pure" : lastClause;
  return {
    columns: ends.length,
    rows,
    label: largest([...samples.values()].map((node) => boxWidth(labelOf(replay, node, hasChains)))),
    reason: widthOf([piece(widestReason)]) + GAP,
    flags: flagsAbove.reduce((most, count) => Math.max(most, count)),
    hasJumps: replay.stepsOf("backjump").length + replay.stepsOf("restart").length > 0,
    isCdcl: replay.isCdcl,
  };
}

/**
 * @param {SearchTree[]} trees The first is laid out. Any other is drawn beside it, on the same scale.
 * @param {Size} frame @param {boolean | null} folded Whether chains fold to counts; null decides by room.
 * @param {number} stretch How many times the frame's size the tree may take, as the user zooms in.
 */
export function layOut(trees, frame, folded, stretch) {
  const steps = largest(trees.map(({ length }) => length));
  /** @type {(longestChain: number, stretch: number) => TreeLayout} */
  const laidOut = (longestChain, stretch) => {
    const [own, ...others] = trees.map((tree) => gridOf(tree, longestChain));
    const needs = { ...own.needs };
    for (const [name, value] of others.flatMap((other) => Object.entries(other.needs)))
      if (value > Reflect.get(needs, name)) Reflect.set(needs, name, value);
    return new TreeLayout(own.grid, needs, frame, stretch);
  };
  if (folded === false && steps <= MOST_STEPS_UNFOLDED) return laidOut(Infinity, stretch);
  const chainLimits = folded ? [0] : LONGEST_CHAINS;
  const tried = steps > MOST_STEPS_WITH_CHAINS ? [] : chainLimits;
  return laidOut(tried.find((longestChain) => laidOut(longestChain, 1).isRoomy) ?? NO_CHAINS, stretch);
}

export class TreeLayout {
  /** @type {Map<Node, Box & {isLabelled: boolean}>} */ #boxes = new Map();

  /** @param {Grid} grid @param {Needs} needs @param {Size} frame @param {number} stretch */
  constructor(grid, needs, frame, stretch) {
    const { columns, rows, label, reason } = needs;
    this.grid = grid;
    this.replay = grid.tree.replay;
    const left = label / 2;
    const top = BOX_HEIGHT / 2 + 1;
    const bottom = BOX_HEIGHT / 2 + NOTE_HEIGHT + 1;
    const tallest = (frame.height * stretch - top - bottom) / Math.max(1, rows);
    // Comebacks stand between the rows of the levels.
    this.rowsApart = needs.isCdcl && !grid.hasChains ? 0.5 : 1;
    const isTall = tallest * this.rowsApart >= LINE_PITCH;

    // The room right of the last column, for its reasons, its untried values and the labels of a backjump.
    const besideLabels = label / 2 + Math.max(label + 2 * GAP, reason + (needs.hasJumps ? LANE + JUMP_LABEL_WIDTH : 0));
    const widest = (/** @type {number} */ right) => (frame.width * stretch - left - right) / Math.max(1, columns - 1);
    /** Whether every node has its label. */
    this.isRoomy = isTall && widest(besideLabels) >= (columns > 1 ? label + GAP : 0);
    /** The current path's nodes that are only dots are named on flags, right of the path. */
    this.flags = flagsFor(needs, frame, tallest >= LINE_PITCH, grid.hasChains);
    const right = this.isRoomy ? besideLabels : label / 2 + LANE + this.flags.across * (this.flags.width + GAP);
    const spaciousPitch = label + reason + (needs.hasJumps ? LANE : 0) + 2 * GAP;
    const x = clamp(widest(right), 0.001, spaciousPitch);
    /** Whether finished branches keep their reasons and their backjumps too. */
    this.isSpacious = this.isRoomy && (x === spaciousPitch || columns === 1);

    // The viewport enlarges a narrow tree. Only the height that is left after that goes to longer edges.
    const width = left + (columns - 1) * x + right;
    const enlarged = clamp(frame.width / width, 1, MOST_ENLARGED);
    const least = Math.min(tallest, LINE_PITCH / this.rowsApart);
    const y = clamp(tallest / enlarged, least, WIDEST_ROW[grid.hasChains ? "withChains" : "without"]);
    /** How far apart columns and rows are. */
    this.pitch = { x, y: Math.max(y, 0.001) };
    this.bounds = { left: -left, top: -top, right: width - left, bottom: rows * this.pitch.y + bottom };
  }

  /** Where a node stands, and how large: with its label, or as a dot. @param {Node} node */
  boxOf(node) {
    const known = this.#boxes.get(node);
    if (known) return known;
    const box = { ...this.placeOf(node), ...this.#sizeOf(node) };
    this.#boxes.set(node, box);
    return box;
  }

  /** Skips measuring for the many nodes of a large tree that have no room at all. @param {Node} node */
  isLabelled(node) {
    return node.room * this.pitch.x >= BOX_HEIGHT && this.boxOf(node).isLabelled;
  }

  /** @param {Node} node */
  placeOf({ column, row }) {
    return { x: Math.round(10 * column * this.pitch.x) / 10, y: Math.round(10 * row * this.pitch.y) / 10 };
  }

  /** @param {Node} node */
  #sizeOf(node) {
    const { pitch, grid, rowsApart } = this;
    const across = grid.ends.length > 1 ? node.room * pitch.x : Infinity;
    // A decision may take most of its row, as long as the comebacks between the rows are dots.
    const down = node.row % 1 || rowsApart === 1 ? pitch.y * rowsApart : pitch.y - LARGEST_DOT;
    if (isLeaf(node)) {
      const size = Math.min(BOX_HEIGHT, pitch.x - 1.5, down - 2);
      const side = this.isRoomy ? BOX_HEIGHT : Math.max(size, SMALLEST_DOT + 2);
      return { width: side, height: side, isLabelled: side >= SMALLEST_CROSS };
    }
    const width = boxWidth(labelOf(this.replay, node, grid.hasChains));
    if (this.isRoomy || (width + GAP <= across && down >= LINE_PITCH))
      return { width, height: BOX_HEIGHT, isLabelled: true };
    const side = clamp(0.6 * Math.min(pitch.x, pitch.y * rowsApart), SMALLEST_DOT, LARGEST_DOT);
    return { width: side, height: side, isLabelled: false };
  }
}

/** Flags stand level with their nodes. If the rows are too low for that, they fill a grid, `across` to a line.
 * @param {Needs} needs @param {Size} frame @param {boolean} areLevel @param {boolean} hasChains */
function flagsFor({ label, flags, isCdcl }, frame, areLevel, hasChains) {
  const width = label + (isCdcl && !hasChains ? widthOf([piece(`@${flags}`)]) : 0);
  const lines = Math.max(1, Math.floor(frame.height / LINE_PITCH) - 1);
  const most = Math.max(1, Math.floor((0.6 * frame.width) / (width + GAP)));
  return { width, areLevel, lines, across: areLevel ? 1 : clamp(Math.ceil(flags / lines), 1, most) };
}
