/** The algorithm switch and the Options sheet. A change runs the formula again at once. */

/** @import { Child } from "../lib/dom.js" */
/** @import { Session } from "../session.js" */
/** @import { Store } from "../store.js" */
/** @import { Options } from "../types.js" */
import { boot } from "../boot.js";
import { byId, closest, control, h, patch } from "../lib/dom.js";
import { select } from "../lib/widgets.js";
import { closeMenus, focusTimeline } from "./menus.js";

/** The options on offer, in order, each with its label and the other option that it depends on. @type {Record<string, [string, ((options: Options) => boolean)?]>} */
const FIELDS = {
  question: ["Question"],
  cnf: ["Conversion to CNF"],
  pure_literals: ["Pure literals"],
  order: ["Variable order"],
  polarity: ["Polarity"],
  decisions: ["First decisions"],
  learning: ["Learning"],
  stop: ["Stop when all is"],
  max_steps: ["Most steps"],
};
/** @type {Record<string, string>} */
const PLACEHOLDERS = { order: "c, a, b", decisions: "¬p6, p1" };

/** @param {Store} store @param {Session} session */
export function mountOptions(store, session) {
  const algorithms = byId("algorithms");
  algorithms.addEventListener("click", (event) => {
    const algorithm = closest(event, "[data-algorithm]")?.dataset.algorithm;
    if (!algorithm) return;
    closeMenus();
    focusTimeline();
    session.run({ algorithm });
  });
  store.watch(["replay"], ({ replay }) => {
    if (!replay) return;
    const { options } = replay.run;
    document.body.dataset.algorithm = options.algorithm;
    document.body.dataset.family = replay.family;
    for (const button of algorithms.querySelectorAll("[data-algorithm]")) {
      button.setAttribute("aria-pressed", String(button.getAttribute("data-algorithm") === options.algorithm));
    }
    patch(
      byId("options"),
      optionFields(options, (changes) => session.run(changes)),
    );
  });
}

/** @param {Options} options Resolved. @param {(changes: Options) => void} change */
export function optionFields(options, change) {
  const rows = Object.entries(FIELDS)
    .filter(
      ([name, [, matters]]) => boot.specs[name].algorithms.includes(options.algorithm) && (matters?.(options) ?? true),
    )
    .map(([name, [label]]) =>
      h(
        "label",
        { key: name, title: boot.specs[name].help },
        h("span", null, label),
        field(name, options[name], (value) => change({ [name]: value })),
      ),
    );
  return h("div", { class: "fields" }, rows);
}

/** @param {string} name @param {any} value @param {(value: unknown) => void} change @returns {Child} */
function field(name, value, change) {
  const { values, span } = boot.specs[name];
  /** @type {(attributes: object, read: (input: HTMLInputElement) => unknown) => Child} */
  const input = (attributes, read) =>
    h("input", { ...attributes, onchange: (/** @type {Event} */ event) => change(read(control(event))) });
  if (values.length)
    return select(
      values.map((each) => [each, each]),
      value,
      change,
    );
  if (span) return input({ type: "number", min: span[0], max: span[1], value }, (box) => Number(box.value));
  if (typeof value === "boolean") return input({ type: "checkbox", checked: value }, (box) => box.checked);
  const attributes = {
    type: "text",
    value: value.join(", "),
    placeholder: `such as ${PLACEHOLDERS[name]}`,
    spellcheck: "false",
    autocapitalize: "off",
  };
  return input(
    attributes,
    (box) => box.value.match(/[-−¬~!\s]*(?:\{[^}]*\}|[^\s,])+/g)?.map((item) => item.trim()) ?? [],
  );
}
