/** Warns when the text in the box has been edited since the run on show. */

/** @import { Mount } from "../../parts/app.js" */
import { byId, inputById, patch } from "../../dom/dom.js";
import { afterDrawing } from "../../dom/frames.js";
import { button } from "../../dom/widgets.js";
import { h } from "../../lib/vnode.js";

/** @type {Mount} */
export function mountStale({ store, session }) {
  const box = inputById("formula");
  const bar = byId("stale");
  function draw() {
    const { lesson, replay, refusal, welcome } = store.state;
    // A text area turns every line end into \n, so the lesson's are normalised too.
    const isStale = Boolean(replay) && !welcome && box.value !== lesson.formula.replace(/\r\n?/g, "\n");
    document.body.classList.toggle("stale", isStale);
    const fault = refusal?.line && ` Line ${refusal.line}, column ${refusal.column}: ${refusal.message}`;
    patch(
      bar,
      isStale && [
        h("p", null, h("b", null, "This is the run of the old formula."), fault || " The edited one has not run yet."),
        fault ? button("Mend it", () => box.focus()) : button("Run the edited one", () => session.run()),
      ],
    );
  }
  box.addEventListener("input", draw);
  store.watch(["lesson", "refusal", "welcome"], () => afterDrawing(bar, draw));
}
