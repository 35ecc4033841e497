/** @import { Child } from "../../lib/vnode.js" */
/** @import { App, Mount } from "../../parts/app.js" */
/** @import { Options } from "../../run/types.js" */
/** @import { Generator } from "../../state/boot.js" */
/** @import { Example } from "../../state/types.js" */
import { byId, find, patch } from "../../dom/dom.js";
import { leaveMenus } from "../../dom/menus.js";
import { button } from "../../dom/widgets.js";
import { h } from "../../lib/vnode.js";
import { SearchReplay } from "../../run/search/replay.js";
import { boot } from "../../state/boot.js";
import { parameterForm } from "./parameter-form.js";

const EXERCISE = {
  name: "An exercise for CDCL",
  watch: "A small formula that is worth doing on paper. Share has its sheet.",
  parameters: boot.exercise,
  picture: "",
};
const MADE_FOR_DEFAULTS = "This exercise is made for CDCL with its default options, so those are now in use.";
const ASKS_FOR_A_MODEL = "A generated formula asks for a model, so the question is now “Is it satisfiable?”";

/** @type {Mount} */
export function mountExamples(app) {
  const { store, session } = app;
  const entry = (/** @type {Example} */ example) =>
    button(
      [h("b", null, example.name), h("span", null, example.watch), h("small", null, example.credit)],
      () => {
        leaveMenus();
        session.openExample(example, example.tab ? { view: { ...store.state.view, tab: example.tab } } : {});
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
        group("Generated", generatorForms(app)),
      ]),
    { once: true },
  );
}

/** @param {App} app */
function generatorForms(app) {
  /** @param {Generator} generator @param {string} job @param {object} [request] */
  const form = (generator, job, request) =>
    parameterForm(generator, async (parameters) => {
      const made = await app.session.fetch(job, { ...request, parameters });
      if (made) openGenerated(app, generator, made.formula);
    });
  return [
    ...Object.entries(boot.generators).map(([family, generator]) => form(generator, "generate", { family })),
    form(EXERCISE, "exercise"),
  ];
}

/** Runs a generated formula under the user's method and options, changing those that do not suit it.
 * @param {App} app @param {Generator} generator @param {string} formula */
async function openGenerated({ store, session, methods }, generator, formula) {
  const { picture } = generator;
  const { options: own, notes: carried } = session.optionsFor(formula);
  const { question, ...options } = own;
  const notes = [...carried, ...(question === "valid" ? [ASKS_FOR_A_MODEL] : [])];
  const algorithm = options.algorithm ?? "cdcl";
  const { title, usesClauses, defaults } = boot.methods[algorithm];
  const pictureTab = picture === "chain" ? "growth" : "board";
  const tab = picture ? pictureTab : store.state.view.tab;
  const open = (/** @type {Options} */ options, /** @type {string[]} */ notes) =>
    session.openExample(
      { ...generator, formula, options, group: "", credit: "" },
      { view: { ...store.state.view, tab }, notes },
    );
  const openUnder = (/** @type {string} */ other, /** @type {string} */ why) =>
    open({ ...options, algorithm: other }, [...notes, `${why}, so the method is now ${boot.methods[other].title}.`]);

  if (generator === EXERCISE) {
    const isChanged = (/** @type {string} */ name) => name in defaults && String(own[name]) !== String(defaults[name]);
    return open({}, algorithm !== "cdcl" || Object.keys(own).some(isChanged) ? [MADE_FOR_DEFAULTS] : carried);
  }
  const showsPicture = picture === "chain" ? usesClauses : methods.get(algorithm)?.Replay === SearchReplay;
  if (picture && !showsPicture) return openUnder("cdcl", `${title} cannot show this formula's picture`);
  if (await open(options, notes)) return;
  const { refusal } = store.state;
  if (refusal?.lesson?.formula === formula && refusal.suggestion?.algorithm)
    openUnder(refusal.suggestion.algorithm, `${title} cannot take a formula of this size`);
}
