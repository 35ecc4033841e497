/** In a compact window: which one panel shows, and the switch between them. */

/** @import { App } from "../../parts/app.js" */
/** @import { Store } from "../../state/store.js" */
import { oneOf, toggle } from "../../dom/widgets.js";
import { DEFAULT_VIEW } from "../../state/view.js";

/** @type {Record<string, string>} */
const NAMES = {
  clauses: "Clauses",
  "clause-set": "Clauses",
  theory: "Theory",
  tree: "Tree",
  graph: "Graph",
  method: "Picture",
  details: "Details",
  work: "Moves",
};

/** The panel that the user picked, or else the one in which this step happens.
 * @param {App} app @param {string[]} ids */
export function panelInView(app, ids) {
  const { replay, step, view, pickedPanel, hand, practice } = app.store.state;
  if (!replay) return undefined;
  const followed = app.methodOf(replay.run).panelAt?.(replay, step) ?? "method";
  const isTabAskedFor = view.tab !== DEFAULT_VIEW.tab && app.tabs().has(view.tab);
  // A student works in the clauses, until there is a conflict to analyse.
  const clauses = (hand || practice) && followed !== "graph" ? ["clauses", "clause-set"] : [];
  const byPreference = [pickedPanel, ...clauses, isTabAskedFor && "details", followed, ...ids];
  return byPreference.find((id) => id && ids.includes(id)) || undefined;
}

/** @param {Store} store @param {string[]} ids @param {string} [shown] */
export function panelSwitch(store, ids, shown = "") {
  const pick = (/** @type {string} */ pickedPanel) => store.update({ pickedPanel });
  const follow = () => store.update({ pickedPanel: "", view: { ...store.state.view, tab: DEFAULT_VIEW.tab } });
  const labels = Object.entries(NAMES).filter(([id]) => ids.includes(id));
  const isFollowing = !ids.includes(store.state.pickedPanel) && shown !== "details";
  return (
    ids.length > 1 && [
      oneOf("Panel", Object.fromEntries(labels), shown, pick),
      toggle(
        "Follow",
        isFollowing,
        (isOn) => (isOn ? follow() : pick(shown)),
        "Show the panel in which each step happens",
      ),
    ]
  );
}
