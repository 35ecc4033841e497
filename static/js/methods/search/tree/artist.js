/** From a step of a run to the picture of its search tree. */

/** @import { Size } from "../../../lib/geometry.js" */
/** @import { SearchReplay } from "../../../run/search/replay.js" */
import { rememberLast } from "../../../lib/numbers.js";
import { SearchTree } from "../../../run/search/tree.js";
import { Backdrop } from "./backdrop.js";
import { layOut } from "./layout.js";
import { TreePicture } from "./picture.js";

const MOST_CONFLICTS_ON_ONE_SCALE = 48;
const FIRST_STAGE = 16; // conflicts
const GROWTH = 3;

/** @type {(replay: SearchReplay, forks: boolean, length: number) => SearchTree} */
const treeOf = (replay, forks, length) => new SearchTree(replay, forks, length);

/**
 * The last step that the tree is laid out for. At the scale of the whole tree, the start of a long search would be a
 * smear. So the layout first has room for 16 conflicts, then for 48, and so on.
 * @param {SearchReplay} replay @param {number} step
 */
function horizonOf(replay, step) {
  const conflicts = replay.stepsOf("conflict");
  if (conflicts.length <= MOST_CONFLICTS_ON_ONE_SCALE) return replay.length;
  let room = FIRST_STAGE;
  while (conflicts[room] <= step) room *= GROWTH;
  return 1.5 * room < conflicts.length ? conflicts[room] - 1 : replay.length;
}

/** Makes the pictures of one panel, and keeps their layout. */
export class TreeArtist {
  #tree = rememberLast(treeOf);
  #otherTree = rememberLast(treeOf);
  /** @type {(tree: SearchTree, other: SearchTree | null, width: number, height: number, folded: boolean | null, stretch: number) => Backdrop} */
  #backdrop = rememberLast(
    (tree, other, width, height, folded, stretch) =>
      new Backdrop(layOut(other ? [tree, other] : [tree], { width, height }, folded, stretch)),
  );

  /** @param {SearchReplay} replay @param {number} step @param {boolean} forks */
  treeAt(replay, step, forks) {
    return this.#tree(replay, forks, horizonOf(replay, step));
  }

  /**
   * @param {SearchReplay} replay @param {number} step @param {{folded: boolean | null, forks: boolean}} view
   * @param {Size} frame @param {{stretch?: number, beside?: SearchReplay, horizon?: number, isPrinted?: boolean}} [extras] `beside` is a run
   *   whose tree is drawn next to this one, on the same scale. `horizon` is the last step to keep room for.
   */
  picture(
    replay,
    step,
    { folded, forks },
    { width, height },
    { stretch = 1, beside, horizon, isPrinted = false } = {},
  ) {
    const tree = this.#tree(replay, forks, horizon ?? (beside ? replay.length : horizonOf(replay, step)));
    const other = beside ? this.#otherTree(beside, forks, beside.length) : null;
    return new TreePicture(this.#backdrop(tree, other, width, height, folded, stretch), step, {
      isCompared: Boolean(beside),
      isPrinted,
    });
  }
}
