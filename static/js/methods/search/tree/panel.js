/** The search tree's panel. */

/** @import { Picture } from "../../../lib/marks.js" */
/** @import { Mount } from "../../../parts/app.js" */
/** @import { Replay } from "../../../run/replay.js" */
/** @import { View } from "../../../state/view.js" */
import { byId, find, patch } from "../../../dom/dom.js";
import { Viewport } from "../../../dom/viewport.js";
import { toggle } from "../../../dom/widgets.js";
import { textOf } from "../../../lib/vnode.js";
import { watchInView } from "../../../parts/drawing.js";
import { SearchReplay } from "../../../run/search/replay.js";
import { TreeArtist } from "./artist.js";

/** One side of Compare. */
export class TreeView {
  #viewport;
  #artist = new TreeArtist();

  /** @param {HTMLElement} host @param {string} name @param {(step: number) => void} goTo */
  constructor(host, name, goTo) {
    this.#viewport = new Viewport(host, name, { goTo });
  }

  /** @param {SearchReplay} replay @param {number} step @param {View} view
   * @param {Replay | null} [other] The other side's run. */
  show(replay, step, view, other) {
    const beside = other instanceof SearchReplay ? other : undefined;
    // Folds cannot be opened in Compare, so the caption's links become plain text.
    const plain = (/** @type {Picture} */ picture) => Object.assign(picture, { caption: textOf(picture.caption) });
    this.#viewport.show(
      (frame, stretch) => plain(this.#artist.picture(replay, step, view, frame, { stretch, beside })),
      replay,
      step,
    );
  }
}

/** @type {Mount} */
export function mountTree({ store }) {
  const panel = byId("tree");
  const viewport = new Viewport(find(panel, ".body"), "tree", {
    open: () => store.setView({ folded: false }),
    goTo: (step) => store.state.hand || store.goTo(step),
  });
  const artist = new TreeArtist();
  watchInView(store, panel, ["replay", "step", "view"], ({ replay, step, view }) => {
    if (!(replay instanceof SearchReplay)) return;
    const tree = artist.treeAt(replay, step, view.forks);
    viewport.show((frame, stretch) => artist.picture(replay, step, view, frame, { stretch }), tree, step);
  });
  store.watch(["replay", "view"], ({ replay, view }) =>
    patch(find(panel, ".tools"), [
      replay?.run.options.algorithm !== "backtracking" &&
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
    ]),
  );
}
