/** From a step of a run to the picture of its search tree. */

/** @import { Size } from "../../../lib/geometry.js" */
/** @import { SearchReplay } from "../../../run/search/replay.js" */
import { rememberLast } from "../../../lib/numbers.js";
import { SearchTree } from "../../../run/search/tree.js";
import { Backdrop } from "./backdrop.js";
import { layOut } from "./layout.js";
import { TreePicture } from "./picture.js";

/** @type {(replay: SearchReplay, forks: boolean) => SearchTree} */
const treeOf = (replay, forks) => new SearchTree(replay, forks);

/** Makes the pictures of one panel, and keeps their layout. */
export class TreeArtist {
  tree = rememberLast(treeOf);
  #otherTree = rememberLast(treeOf);
  /** @type {(tree: SearchTree, other: SearchTree | null, width: number, height: number, folded: boolean | null, stretch: number) => Backdrop} */
  #backdrop = rememberLast(
    (tree, other, width, height, folded, stretch) =>
      new Backdrop(layOut(other ? [tree, other] : [tree], { width, height }, folded, stretch)),
  );

  /**
   * @param {SearchReplay} replay @param {number} step @param {{folded: boolean | null, forks: boolean}} view
   * @param {Size} frame @param {{stretch?: number, beside?: SearchReplay, probe?: number}} [extras] `beside` is a run
   *   whose tree is drawn next to this one, on the same scale.
   */
  picture(replay, step, { folded, forks }, { width, height }, { stretch = 1, beside } = {}) {
    const other = beside ? this.#otherTree(beside, forks) : null;
    return new TreePicture(this.#backdrop(this.tree(replay, forks), other, width, height, folded, stretch), step);
  }
}
