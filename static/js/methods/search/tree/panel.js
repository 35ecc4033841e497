/** The search tree's panel. */

/** @import { Picture } from "../../../lib/marks.js" */
/** @import { Mount } from "../../../parts/app.js" */
/** @import { View } from "../../../state/view.js" */
import { byId, find, patch, setIfChanged } from "../../../dom/dom.js";
import { Viewport } from "../../../dom/viewport.js";
import { toggle } from "../../../dom/widgets.js";
import { textOf } from "../../../lib/vnode.js";
import { SearchReplay } from "../../../run/search/replay.js";
import { treeOverview } from "./overview.js";
import { WHOLE_UP_TO } from "./pages.js";
import { TreeArtist } from "./picture.js";

// A DPLL tree with more gets more of the window.
const FEW_LEAVES = 8;

/** One side of Compare. */
export class TreeView {
  #viewport;
  #artist = new TreeArtist();

  /** @param {HTMLElement} host @param {string} name */
  constructor(host, name) {
    this.#viewport = new Viewport(host, name);
  }

  /** @param {SearchReplay} replay @param {number} step @param {View} view */
  show(replay, step, view) {
    // Nothing here opens a fold, so the caption only names them.
    const plain = (/** @type {Picture} */ picture) => Object.assign(picture, { caption: textOf(picture.caption) });
    this.#viewport.show((frame) => plain(this.#artist.picture(replay, step, view, frame)), replay);
  }
}

/** @type {Mount} */
export function mountTree({ store }) {
  const panel = byId("tree");
  const viewport = new Viewport(find(panel, ".body"), "tree", (fold) =>
    store.setView(fold === "chains" ? { folded: false } : { wholeTree: true }),
  );
  const artist = new TreeArtist();
  store.watch(["replay", "step", "view", "practice"], ({ replay, step, view, practice }) => {
    if (!(replay instanceof SearchReplay)) return;
    const tree = artist.tree(replay, view.forks);
    const conflicts = replay.stepsOf("conflict").length;
    const size = conflicts > WHOLE_UP_TO ? "paged" : conflicts > FEW_LEAVES ? "wide" : "small";
    setIfChanged(byId("stage"), "data-tree", size);
    patch(
      byId("overview"),
      conflicts > WHOLE_UP_TO && !practice && treeOverview(tree, step, (target) => store.goTo(target)),
    );
    const propagates = replay.run.options.algorithm !== "backtracking";
    viewport.show((frame) => artist.picture(replay, step, view, frame), tree);
    patch(find(panel, ".tools"), [
      propagates &&
        toggle(
          "Ruled out",
          view.forks,
          (forks) => store.setView({ forks }),
          "Also draw the branches that propagation ruled out",
        ),
      view.folded !== null &&
        toggle(
          "Unfolded",
          !view.folded,
          (isOn) => store.setView({ folded: isOn ? false : null }),
          "Draw every propagation",
        ),
      view.wholeTree &&
        toggle("Whole", true, (wholeTree) => store.setView({ wholeTree }), "Draw the finished subtrees"),
    ]);
  });
}
