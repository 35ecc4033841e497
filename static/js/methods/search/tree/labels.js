/** What the nodes of the search tree say. */

/** @import { Piece } from "../../../lib/pieces.js" */
/** @import { SearchReplay } from "../../../run/search/replay.js" */
/** @import { Node } from "./grid.js" */
import { piece } from "../../../lib/pieces.js";
import { widthOf } from "../../../lib/widths.js";
import { plural } from "../../../lib/words.js";

export const BOX_HEIGHT = 23;
const PADDING = 10;
export const DECISIONS = ["decide", "given", "backtrack"];

/** @param {Node} node */
export function isLeaf({ kind }) {
  return kind === "conflict" || kind === "model";
}

/** Whether a node on the current path gets a flag with its label when it is a dot.
 * @param {Node} node @param {boolean} hasChains */
export function isFlagged(node, hasChains) {
  return hasChains ? node.step > 0 && node.kind !== "restart" && !isLeaf(node) : DECISIONS.includes(node.kind);
}

/** @param {Piece[]} label */
export function boxWidth(label) {
  return Math.max(BOX_HEIGHT, widthOf(label) + PADDING);
}

/** The literal that a node stands for, or 0. @param {SearchReplay} replay @param {Node} node */
export function literalOf(replay, { kind, step }) {
  return kind === "count" ? 0 : replay.literalAt(step) * (kind === "failed" ? -1 : 1);
}

/** @param {SearchReplay} replay @param {Node} node @param {boolean} withLevel Adds "@2" to CDCL's decisions.
 * @returns {Piece[]} */
export function labelOf(replay, node, withLevel) {
  const { kind, step, branch } = node;
  if (isLeaf(node)) return [];
  if (kind === "count") return [piece(`+${branch.chain.length}`)];
  if (kind === "root" || kind === "restart") return [piece(replay.phrasing.label(`mark.${kind}`))];
  const hasLevel = withLevel && replay.isCdcl && step === branch.step && DECISIONS.includes(kind);
  const literal = replay.notation.pieces(literalOf(replay, node));
  return hasLevel ? [...literal, piece(`@${replay.levelAt(step)}`)] : literal;
}

/** Why a node is there: its clause, or a word such as "pure".
 * @param {SearchReplay} replay @param {Node} node @returns {Piece[]} */
export function reasonOf(replay, { kind, step }) {
  const made = replay.step(step);
  if (made?.kind === "model" && made.free)
    return [piece(made.free < 20 ? plural(2 ** made.free, "model") : `2^${made.free}`)];
  if (kind === "model") return [piece("model")];
  if (!["propagate", "asserted", "pure", "given", "conflict"].includes(kind)) return [];
  const clause = replay.clauseAt(step);
  return [piece(clause ? replay.labelOf(clause) : replay.phrasing.label(`mark.${replay.step(step)?.kind}`))];
}
