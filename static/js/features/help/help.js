/** Help: the signs, the keys, the syntax, the glossary and the tour. It is all in the page, so it works offline. */

/** @import { Mount } from "../../parts/app.js" */
import { byId, closest, patch } from "../../dom/dom.js";
import { focusTimeline } from "../../dom/menus.js";
import { oneOf } from "../../dom/widgets.js";
import { h } from "../../lib/vnode.js";
import { boot } from "../../state/boot.js";
import { drawSamples } from "./samples.js";

/** @type {Mount} */
export function mountHelp({ store, session }) {
  const dialog = /** @type {HTMLDialogElement} */ (byId("help"));
  const sections = /** @type {HTMLElement[]} */ ([...dialog.querySelectorAll("[data-section]")]);
  const names = sections.map(({ dataset }) => dataset.section ?? "").filter((name) => name !== "Tour" || !boot.offline);
  const open = (/** @type {string} */ section) => store.update({ help: { section, term: "" } });

  byId("open-help").addEventListener("click", () => open("Signs"));
  byId("close-help").addEventListener("click", () => dialog.close());
  dialog.addEventListener("click", (event) => event.target === dialog && dialog.close());
  dialog.addEventListener("close", () => dialog.open || store.update({ help: null }));
  dialog.addEventListener("click", async (event) => {
    const sample = closest(event, ".samples button");
    const formula = sample?.textContent;
    if (!formula) return;
    dialog.close();
    const { theory } = sample.dataset;
    const { algorithm } = session.optionsFor(formula).options;
    if (
      await session.open(
        { formula, options: theory ? { theory } : { algorithm } },
        { view: { ...store.state.view, tab: formula.includes("[") ? "board" : "analysis" } },
      )
    )
      focusTimeline();
  });

  store.watch(["help"], ({ help }) => {
    if (!help) return dialog.close();
    patch(byId("help-sections"), oneOf("Section", Object.fromEntries(names.map((n) => [n, n])), help.section, open));
    for (const section of sections) section.hidden = section.dataset.section !== help.section;
    patch(
      byId("glossary"),
      boot.glossary.map(({ term, text }) =>
        h(
          "div",
          { class: term === help.term ? "current" : null, tabindex: -1 },
          h("dt", null, term),
          h("dd", null, text),
        ),
      ),
    );
    drawSamples(dialog);
    if (!dialog.open) dialog.showModal();
    /** @type {HTMLElement | null} */ (dialog.querySelector("#glossary .current"))?.focus();
  });
}
