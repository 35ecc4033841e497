/** Which panels show: those of the method, less any that presenting leaves out, or else the one that is maximised.
 * A compact window shows one at a time. */

/** @import { Mount } from "../../parts/app.js" */
/** @import { Store } from "../../state/store.js" */
import { byId, find, patch, setIfChanged } from "../../dom/dom.js";
import { button } from "../../dom/widgets.js";
import { declarationOf } from "../../state/boot.js";
import { panelInView, panelSwitch } from "./one-panel.js";

// This must match the media query in compact.css.
const COMPACT = "(max-width: 759px), (max-height: 519px)";

/** @type {Mount} */
export function mountPanels(app) {
  const { store } = app;
  const stage = byId("stage");
  const panels = /** @type {HTMLElement[]} */ ([...document.querySelectorAll("[data-panel]")]);
  const corners = new Map(
    panels
      .filter((panel) => panel.dataset.panel)
      .map((panel) => [panel, find(panel, "header").appendChild(document.createElement("div"))]),
  );

  const compact = matchMedia(COMPACT);
  const noteSize = () => store.update({ isCompact: compact.matches });
  compact.addEventListener("change", noteSize);
  queueMicrotask(noteSize);

  function arrange() {
    const { state } = store;
    const { replay, view, practice, hand, isCompact } = state;
    if (!replay) return;
    const method = app.methodOf(replay.run);
    const leftOut = [...(view.presenting ? view.leftOut.split(" ") : []), ...(method.idlePanels?.(replay.run) ?? [])];
    // In work by hand without feedback, the moves are not drawn. Only steps that the task supplies have pictures.
    if (hand && !hand.hasFeedback && !replay.length) leftOut.push("theory", "tree", "graph", "trail", "method");
    const tabsPanel = app.tabs().size ? ["details"] : [];
    const lower = hand || practice ? [hand ? "work" : "practice"] : tabsPanel;
    const present = [...method.panels, ...lower].filter((id) => !leftOut.includes(id));
    // The panels that compete for the one place. In a compact window, the practice question always stays in view.
    const rivals = present.filter((id) => corners.has(byId(id)) && !(isCompact && id === "practice"));
    const only = isCompact ? panelInView(app, rivals) : rivals.find((id) => id === view.maximised);
    for (const panel of panels) {
      const isHidden = !present.includes(panel.id) || (rivals.includes(panel.id) && (only ?? panel.id) !== panel.id);
      if (panel.hidden !== isHidden) panel.hidden = isHidden;
      panel.classList.toggle("maximised", !isCompact && panel.id === only);
    }
    for (const [panel, corner] of corners) patch(corner, !isCompact && maximiser(store, panel, panel.id === only));
    patch(byId("panel-switch"), isCompact && panelSwitch(store, rivals, only));
    for (const column of stage.querySelectorAll(":scope > .column"))
      column.classList.toggle("no-panels", !column.querySelector("[data-panel]:not([hidden])"));
    for (const divider of stage.querySelectorAll("[role=separator]"))
      divider.toggleAttribute("hidden", !divides(divider));
    stage.classList.toggle("has-maximised", !isCompact && Boolean(only));
    const shares = method.shares?.(replay);
    for (const name of /** @type {const} */ (["picture", "tabs", "tree"]))
      stage.style.setProperty(`--${name}`, String(shares?.[name] ?? ""));
    document.body.classList.toggle("as-typed", !declarationOf(replay).usesClauses);
    setIfChanged(document.body, "data-algorithm", replay.run.options.algorithm);
  }
  store.watch(["replay", "view", "practice", "isCompact", "pickedPanel", "tour"], arrange);
  store.watch(["step"], ({ isCompact }) => isCompact && arrange());
}

/** The button that maximises or restores a panel. It names the panel by its `data-panel`.
 * @param {Store} store @param {HTMLElement} panel @param {boolean} isLarge */
function maximiser(store, panel, isLarge) {
  const label = `${isLarge ? "Restore" : "Maximise"} ${panel.dataset.panel}`;
  const action = () => store.setView({ maximised: isLarge ? "" : panel.id });
  return button(null, action, { class: "maximise", "aria-label": label, title: label });
}

/** Whether a panel stands right before a divider, and another somewhere after it. @param {Element} divider */
function divides(divider) {
  const siblings = [...(divider.parentElement?.children ?? [])];
  const at = siblings.indexOf(divider);
  const previous = siblings.findLastIndex((each, index) => index < at && each.matches("[role=separator]"));
  const shows = (/** @type {Element} */ each) => each.matches(":is(.column:not(.no-panels), .panel):not([hidden])");
  return siblings.slice(previous + 1, at).some(shows) && siblings.slice(at + 1).some(shows);
}
