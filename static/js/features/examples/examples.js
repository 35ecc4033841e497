/** @import { Child } from "../../lib/vnode.js" */
/** @import { Mount } from "../../parts/app.js" */
/** @import { Generator } from "../../state/boot.js" */
/** @import { Session } from "../../state/session.js" */
/** @import { Store } from "../../state/store.js" */
/** @import { Example } from "../../state/types.js" */
import { byId, find, patch } from "../../dom/dom.js";
import { leaveMenus } from "../../dom/menus.js";
import { button } from "../../dom/widgets.js";
import { h } from "../../lib/vnode.js";
import { boot } from "../../state/boot.js";
import { parameterForm } from "./parameter-form.js";

const EXERCISE = {
  name: "An exercise for CDCL",
  watch: "A small formula that is worth doing on paper. Share has its sheet.",
  parameters: boot.exercise,
  picture: "",
};

/** @type {Mount} */
export function mountExamples({ store, session }) {
  const entry = (/** @type {Example} */ example) =>
    button(
      [h("b", null, example.name), h("span", null, example.watch), h("small", null, example.credit)],
      () => {
        leaveMenus();
        session.openExample(example);
      },
      { class: "entry" },
    );
  const groups = [...new Set(boot.examples.map(({ group }) => group))];
  const group = (/** @type {string} */ name, /** @type {Child} */ entries) => [
    h("h2", { "data-group": name }, name),
    h("div", { class: "entries" }, entries),
  ];
  const jumpTo = (/** @type {string} */ name) =>
    button(
      name,
      () => {
        const heading = find(byId("examples"), `[data-group="${name}"]`);
        byId("examples").scrollTop = heading.offsetTop - find(byId("examples"), "nav").offsetHeight;
        /** @type {HTMLElement | null | undefined} */ (
          heading.nextElementSibling?.querySelector("button, input")
        )?.focus({ preventScroll: true });
      },
      { class: "link", "aria-label": `Go to the group ${name}` },
    );
  store.watch(["example"], ({ example }) => {
    patch(
      byId("caption"),
      example && [h("b", { title: example.credit }, example.name), h("span", null, example.watch)],
    );
  });
  byId("examples").addEventListener(
    "open",
    () =>
      patch(byId("examples"), [
        h("nav", { class: "row", "aria-label": "Groups of examples" }, [...groups, "Generated"].map(jumpTo)),
        groups.map((name) => group(name, boot.examples.filter((example) => example.group === name).map(entry))),
        group("Generated", generatorForms(store, session)),
      ]),
    { once: true },
  );
}

/** @param {Store} store @param {Session} session */
function generatorForms(store, session) {
  /** @param {Generator} generator @param {string} job @param {object} [request] */
  const form = (generator, job, request) =>
    parameterForm(generator, async (parameters) => {
      const made = await session.fetch(job, { ...request, parameters });
      if (!made) return;
      const tab = generator.picture === "chain" ? "growth" : generator.picture ? "board" : store.state.view.tab;
      const example = { ...generator, formula: made.formula, options: {}, group: "", credit: "" };
      session.openExample(example, { view: { ...store.state.view, tab } });
    });
  return [
    ...Object.entries(boot.generators).map(([family, generator]) => form(generator, "generate", { family })),
    form(EXERCISE, "exercise"),
  ];
}
