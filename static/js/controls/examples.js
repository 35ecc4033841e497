/** @import { Session } from "../session.js" */
/** @import { Store } from "../store.js" */
/** @import { Example } from "../types.js" */
import { boot } from "../boot.js";
import { byId, h, patch } from "../lib/dom.js";
import { button } from "../lib/widgets.js";
import { closeMenus, focusTimeline } from "./menus.js";

/** @param {Store} _store @param {Session} session */
export function mountExamples(_store, session) {
  const entry = (/** @type {Example} */ example) =>
    button(
      [h("b", null, example.name), h("span", null, example.watch), h("small", null, example.credit)],
      () => {
        closeMenus();
        focusTimeline();
        session.openExample(example);
      },
      { class: "entry" },
    );
  const groups = [...new Set(boot.examples.map(({ group }) => group))];
  byId("examples").addEventListener("open", () =>
    patch(
      byId("examples"),
      groups.map((group) => [
        h("h2", null, group),
        h("div", { class: "entries" }, boot.examples.filter((example) => example.group === group).map(entry)),
      ]),
    ),
  );
}
