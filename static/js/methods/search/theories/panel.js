/** The theory's panel. */

/** @import { Mount } from "../../../parts/app.js" */
import { byId, find, patch } from "../../../dom/dom.js";
import { Viewport } from "../../../dom/viewport.js";
import { toggle } from "../../../dom/widgets.js";
import { watchInView } from "../../../parts/drawing.js";
import { SearchReplay } from "../../../run/search/replay.js";
import { boot } from "../../../state/boot.js";
import { TheoryArtist } from "./artist.js";

/** @type {Mount} */
export function mountTheory({ store }) {
  const panel = byId("theory");
  const viewport = new Viewport(find(panel, ".body"), "theory");
  const artist = new TheoryArtist();
  watchInView(store, panel, ["replay", "step", "view"], ({ replay, step, view }) => {
    const theory = replay?.run.legend.theory;
    if (!(replay instanceof SearchReplay) || !theory) return;
    patch(byId("theory-title"), `Theory: ${boot.specs.theory.names[theory.name]}`);
    viewport.show((frame) => artist.picture(replay, step, view, frame), replay, step);
    patch(
      find(panel, ".tools"),
      theory.scene?.vertices &&
        toggle(
          "Reverse edges",
          view.edgesReversed,
          (edgesReversed) => store.setView({ edgesReversed }),
          "Draw x − y ≤ c from x to y, as some courses do",
        ),
    );
  });
}
