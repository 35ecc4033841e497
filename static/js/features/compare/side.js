/** One side of a comparison: its settings, its picture, its sentence and its slider. */

/** @import { App, Method } from "../../parts/app.js" */
/** @import { Options } from "../../run/types.js" */
/** @import { Comparer } from "./comparer.js" */
import { control, find, patch } from "../../dom/dom.js";
import { shrinkToFit } from "../../dom/fitting.js";
import { hint, select } from "../../dom/widgets.js";
import { rememberLast } from "../../lib/numbers.js";
import { h } from "../../lib/vnode.js";
import { number } from "../../lib/words.js";
import { optionFields } from "../../parts/option-fields.js";
import { boot } from "../../state/boot.js";
import { DEFAULT_VIEW } from "../../state/view.js";

/** @param {App} app @param {Comparer} comparer @param {HTMLElement} panel @param {number} side */
export function mountSide(app, comparer, panel, side) {
  const { store } = app;
  const name = ["left", "right"][side];
  const body = find(panel, ".body");
  const miniatureOf = rememberLast((/** @type {Method} */ { Miniature }) => {
    body.replaceChildren();
    return Miniature && new Miniature(body, `tree ${name}`, (step) => comparer.goTo(step));
  });
  const change = (/** @type {Options} */ changes) => comparer.setOptions(side, changes);
  const activate = () => store.update({ activeSide: side });
  const scrub = (/** @type {Event} */ event) => {
    const step = control(event).valueAsNumber;
    activate();
    comparer.goTo(step);
  };
  for (const type of ["pointerdown", "focusin"]) panel.addEventListener(type, activate);

  store.watch(["comparison", "compared", "activeSide"], ({ comparison, compared, activeSide }) => {
    if (!comparison) return;
    const { replay, refusal } = compared[side];
    const { algorithm = "cdcl", ...chosen } = comparison.options[side];
    const titles = [...app.methods.keys()].map(
      (each) => /** @type {[string, string]} */ ([each, boot.methods[each].title]),
    );
    const options =
      replay?.run.options ??
      (refusal && app.methods.has(algorithm) && { ...boot.methods[algorithm].defaults, ...chosen });
    const miniature = replay && miniatureOf(app.methodOf(replay.run));
    const step = Math.min(comparison.steps[side], replay?.length ?? 0);
    panel.classList.toggle("active", !comparison.together && side === activeSide);
    body.hidden = !miniature;
    patch(
      find(panel, ".choice"),
      select(titles, algorithm, (algorithm) => change({ algorithm }), { "aria-label": `Algorithm, ${name}` }),
    );
    patch(find(panel, ".sheet"), options && optionFields(options, change));
    const instead =
      refusal?.message ?? (replay ? "This method has no search tree. It is compared by its counts." : "Working…");
    patch(find(panel, ".instead"), !miniature && hint(instead));
    patch(find(panel, ".story"), replay?.phrasing.write(replay.tell(step)));
    shrinkToFit(find(panel, ".story"));
    patch(
      find(panel, ".scrub"),
      replay && [
        h("input", {
          type: "range",
          "aria-label": `Step, ${name}`,
          min: 0,
          max: replay.length,
          value: step,
          oninput: scrub,
        }),
        `step ${number(step)} of ${number(replay.length)}`,
      ],
    );
    miniature?.show(replay, step, DEFAULT_VIEW, compared[1 - side].replay);
  });
}
