/** Two settings on one formula, side by side, with their counts. */

/** @import { Mount } from "../../parts/app.js" */
import { byId, closest, patch } from "../../dom/dom.js";
import { focusTimeline } from "../../dom/menus.js";
import { button, toggle } from "../../dom/widgets.js";
import { h } from "../../lib/vnode.js";
import { chart } from "./chart.js";
import { Comparer } from "./comparer.js";
import { mountSide } from "./side.js";

/** @type {Mount} */
export function mountCompare(app) {
  const { store, transport } = app;
  const stage = byId("compare");
  const opener = byId("open-compare");
  const comparer = new Comparer(app);
  transport.divert(() => comparer.track);
  for (const [side, panel] of [...stage.querySelectorAll(".side")].entries())
    mountSide(app, comparer, /** @type {HTMLElement} */ (panel), side);

  opener.addEventListener("click", () => {
    comparer.toggle();
    focusTimeline();
  });
  stage.addEventListener("click", (event) => {
    const step = closest(event, "[data-step]")?.dataset.step;
    event.stopPropagation(); // or the click would also move the main run
    if (step) comparer.goTo(Number(step));
  });
  store.watch(["comparison", "compared", "playing"], ({ comparison, compared, playing }) => {
    document.body.classList.toggle("comparing", Boolean(comparison));
    opener.setAttribute("aria-pressed", String(Boolean(comparison)));
    stage.hidden = !comparison;
    if (!comparison) return;
    const moves = {
      first: "First step",
      back: "‹ Back",
      forward: "Step forward ›",
      last: "Skip to the answer",
      play: playing ? "Pause" : "Play",
    };
    patch(byId("compare-bar"), [
      h(
        "div",
        { class: "row" },
        Object.entries(moves).map(([name, label]) => button(label, () => transport.move(name))),
      ),
      h(
        "div",
        { class: "row" },
        toggle("Step together", comparison.together, (together) => comparer.setTogether(together)),
        button("Close", () => comparer.toggle()),
      ),
    ]);
    patch(byId("compare-chart"), chart(compared, comparison.steps));
  });
}
