/** @import { Mount } from "../../parts/app.js" */
/** @import { Presentation } from "../../run/sentences.js" */
import { byId, patch } from "../../dom/dom.js";
import { shrinkToFit } from "../../dom/fitting.js";
import { button } from "../../dom/widgets.js";
import { h } from "../../lib/vnode.js";
import { plural } from "../../lib/words.js";
import { watchInView } from "../../parts/drawing.js";

/** The warning that the formula may be misread, with a link to the editor's other readings.
 * @param {string | undefined} text */
function warning(text) {
  if (!text) return null;
  const box = byId("formula");
  const open = box.offsetParent && button("See the readings", () => box.focus(), { class: "link" });
  return h("strong", { class: "warning" }, ` ${text} `, open);
}

/** @type {Mount} */
export function mountNarration(app) {
  const { store } = app;
  const narration = byId("narration");
  /** @type {Presentation["link"]} */
  const link = (word, term) =>
    button(word, () => store.update({ help: { section: "Glossary", term } }), {
      class: "term",
      "aria-haspopup": "dialog",
    });
  watchInView(store, narration, ["replay", "step", "practice", "view", "busy"], (state) => {
    const { replay, step, practice, hand, busy } = state;
    if (!replay) return;
    const doubt = step === replay.length && replay.run.result !== "unknown" && warning(replay.run.legend.warning);
    narration.classList.toggle("has-warning", Boolean(doubt));
    if (hand && step <= (replay.run.legend.script?.set ?? 0)) {
      narration.dataset.kind = "start";
      patch(narration, `${plural(replay.run.clauses.length, "clause")}. ${hand.statement}`);
      return;
    }
    const isCutShort = !hand && step === replay.length && replay.run.result === "unknown";
    narration.dataset.kind = replay.step(step)?.kind ?? "start";
    const told = app.ending()?.told ?? replay.phrasing.write(replay.tell(step, Boolean(practice || hand)), { link });
    patch(narration, [
      told,
      doubt,
      isCutShort &&
        h(
          "strong",
          null,
          ` ${busy && replay.run.legend.unfinished ? "More steps are on their way." : replay.run.answer}`,
        ),
    ]);
    shrinkToFit(narration);
  });
  addEventListener("resize", () => shrinkToFit(narration));
}
