/**
 * How the formula becomes a normal form, law by law.
 *
 * @typedef {{name: string, law: string, before: string[], after: string[], clauses: string[]}} ConversionStep
 * @typedef {{start: string, steps: ConversionStep[], outcome: string, is_complete: boolean}} Conversion
 */

/** @import { Tab } from "../../parts/app.js" */
/** @import { Store } from "../../state/store.js" */
import { button, hint, oneOf } from "../../dom/widgets.js";
import { typeset } from "../../lib/math.js";
import { clamp } from "../../lib/numbers.js";
import { classes, h } from "../../lib/vnode.js";
import { joined } from "../../lib/words.js";
import { placeholder } from "../../parts/placeholder.js";
import { declarationOf } from "../../state/boot.js";
import { extra } from "../../state/extras.js";

const FORMS = { nnf: "NNF", cnf: "CNF", dnf: "DNF", tseitin: "Tseitin" };
/** @type {Record<string, number>} */
const STRIDES = { ArrowRight: 1, PageDown: 1, ArrowLeft: -1, PageUp: -1, End: Infinity, Home: -Infinity };
const MOST_EARLIER_LINES = 12;

/** @type {Tab} */
export const conversionTab = {
  name: "Conversion",
  isTall: () => true,
  applies: (replay, { view }) =>
    (replay.run.conversion !== "none" && declarationOf(replay).usesClauses) || view.tab === "conversion",
  draw({ replay, view }, store) {
    const form = view.form || (replay?.run.conversion === "tseitin" ? "tseitin" : "cnf");
    const loaded = extra(store, "conversion", { form });
    /** @type {Conversion | undefined} */
    const conversion = loaded.data;
    const count = conversion?.steps.length ?? 0;
    const done = Math.min(view.rewrite, count);
    const move = (/** @type {number} */ stride) => store.setView({ rewrite: clamp(done + stride, 0, count) });
    const onkeydown = (/** @type {KeyboardEvent} */ event) => {
      if (!(event.key in STRIDES)) return;
      event.preventDefault();
      move(STRIDES[event.key]);
    };
    return [
      h(
        "div",
        { class: "row toolbar keeps-focus", onkeydown },
        oneOf("Normal form", FORMS, form, (form) => store.setView({ form, rewrite: 0 })),
        button("‹", () => move(-1), { "aria-label": "Previous rule", "aria-disabled": done === 0 }),
        button("Next rule ›", () => move(1), { "aria-disabled": done === count }),
        button("All", () => move(count), { "aria-label": "All rules", "aria-disabled": done === count }),
        conversion && h("span", { class: "hint" }, `${done} of ${count}`),
      ),
      replay?.run.options.question === "valid" && hint("To decide validity, the negation is converted."),
      !conversion && placeholder(store, loaded),
      conversion && (form === "tseitin" ? definitions(conversion, done) : laws(conversion, done)),
      conversion && done === count && outcome(conversion, form, store),
    ];
  },
};

/** Highlights the parts at odd indices. Each wraps as a whole, with the brackets and negations that touch it.
 * @param {string[]} parts @param {string} style */
function highlighted(parts, style) {
  const closing = (/** @type {number} */ index) => (index && parts[index]?.match(/^\)*/)?.[0]) || "";
  const opening = (/** @type {number} */ index) =>
    (index + 1 < parts.length && parts[index].match(/[(¬]*$/)?.[0]) || "";
  return h(
    "span",
    { class: "math" },
    parts.map((part, index) =>
      index % 2
        ? h(
            "span",
            { class: "unbroken" },
            opening(index - 1),
            h("mark", { class: style }, typeset(part)),
            closing(index + 1),
          )
        : typeset(part.slice(closing(index).length, part.length - opening(index).length)),
    ),
  );
}

/** The rewrites so far. The latest highlights what it replaced, and on the next line its result.
 * @param {Conversion} conversion @param {number} done */
function laws({ start, steps }, done) {
  const first = Math.max(0, done - MOST_EARLIER_LINES);
  const line = (/** @type {number} */ index) => {
    if (index === done - 1) return highlighted(steps[index].before, "old");
    if (index === done && done) return highlighted(steps[done - 1].after, "new");
    return typeset(steps[index]?.before.join("") ?? start);
  };
  return h(
    "ol",
    { class: "rewrites", "aria-live": "polite" },
    [null, ...steps]
      .slice(first, done + 1)
      .map((step, offset) =>
        h(
          "li",
          { class: classes(first + offset === done && "follow") },
          step && h("p", { class: "law" }, step.name, first + offset === done && [": ", typeset(step.law)]),
          h("p", null, line(first + offset)),
        ),
      ),
  );
}

/** @param {Conversion} conversion @param {number} done */
function definitions({ start, steps }, done) {
  const headings = ["Subformula", "Helper", "Clauses"].map((title) => h("th", null, title));
  const row = (/** @type {ConversionStep} */ step, /** @type {number} */ index) => {
    const clauses = step.clauses.map((clause) => typeset(clause, { class: "math unbroken" }));
    return h(
      "tr",
      { class: classes(index === done - 1 && "current follow") },
      h("td", null, step.name ? typeset(step.before[1]) : "The whole formula"),
      h("td", null, step.name ? typeset(step.law) : "must be true"),
      h("td", null, joined(clauses, " ")),
    );
  };
  return [
    h("p", null, done ? highlighted(steps[done - 1].before, "new") : typeset(start)),
    done > 0 &&
      h(
        "table",
        { class: "definitions", "aria-live": "polite" },
        h("thead", null, h("tr", null, headings)),
        h("tbody", null, steps.slice(0, done).map(row)),
      ),
  ];
}

/** @param {Conversion} conversion @param {string} form @param {Store} store */
function outcome({ outcome, is_complete }, form, store) {
  const offer =
    !is_complete && form !== "tseitin" && button("Show Tseitin", () => store.setView({ form: "tseitin", rewrite: 0 }));
  return h("p", { class: "follow" }, h("b", null, outcome), " ", offer);
}
