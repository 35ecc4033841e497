/** @import { Session } from "../session.js" */
/** @import { Store } from "../store.js" */
/** @import { Example } from "../types.js" */
import { boot } from "../boot.js";
import { byId, h, patch } from "../lib/dom.js";
import { button } from "../lib/widgets.js";
import { generatorForms } from "./generators.js";
import { closeMenus, focusTimeline } from "./menus.js";

/** @param {Store} store @param {Session} session */
export function mountExamples(store, session) {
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
  const group = (/** @type {string} */ name, /** @type {import("../lib/dom.js").Child} */ entries) => [
    h("h2", null, name),
    h("div", { class: "entries" }, entries),
  ];
  byId("examples").addEventListener(
    "open",
    () =>
      patch(byId("examples"), [
        groups.map((name) => group(name, boot.examples.filter((example) => example.group === name).map(entry))),
        group("Generated", generatorForms(store, session)),
      ]),
    { once: true },
  );
}
