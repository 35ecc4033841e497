/**
 * Shows, as the user types, how the text is read, and offers its other possible readings.
 *
 * @typedef {object} Reading
 * @property {string} text
 * @property {number} variables
 * @property {number} helpers
 * @property {number} clauses
 * @property {string} conversion
 * @property {string} question
 * @property {string[]} notes
 * @property {import("../../run/encoding.js").Encoding} [encoding]
 * @property {[string, string][]} [atoms] Under a theory, the first Boolean names, each with its atom.
 *
 * @typedef {Reading & {error?: Refusal, parts?: number[][], others?: string[], theories?: string[]}} Account
 */

/** @import { Mount } from "../../parts/app.js" */
/** @import { Refusal } from "../../state/types.js" */
import { byId, inputById, patch } from "../../dom/dom.js";
import { button, hint } from "../../dom/widgets.js";
import { typeset } from "../../lib/math.js";
import { h } from "../../lib/vnode.js";
import { plural } from "../../lib/words.js";
import { theoryOffer } from "../../parts/theory-offer.js";
import { sizesTable, typesetLines } from "../../parts/typeset-lines.js";
import { ApiError, ask } from "../../state/api.js";
import { boot } from "../../state/boot.js";
import { Marks } from "./marks.js";
import { typeInto } from "./tools.js";

const PAUSE = 180;
/** @type {Record<string, string>} */
const HOW = { distribute: " by distribution", tseitin: " by Tseitin's encoding" };

/** @type {Mount} */
export function mountReading({ store, session }) {
  const box = inputById("formula");
  const marks = new Marks();
  let timer = 0;
  /** @type {AbortController | undefined} */
  let pending;
  let replaced = { own: "", by: "" };

  async function read() {
    const { question, cnf, cardinality, theory } = store.state.lesson.options;
    const { signal } = pending ?? {};
    const formula = box.value;
    try {
      const account = formula.trim()
        ? await ask("read", { formula, options: { question, cnf, cardinality, theory } }, signal)
        : null;
      if (!signal?.aborted && box.value === formula) show(account);
    } catch (error) {
      if (error instanceof ApiError) patch(byId("reading"), hint(error.message));
    }
  }

  /** @param {Account | null} account */
  function show(account) {
    const { error, parts = [], others = [] } = account ?? {};
    // Once a run has been refused, its error stays on show and is updated with the text, until it is fixed.
    // A text that only needs a theory has no error to show: the offer says what to do.
    const { theory = "none" } = store.state.lesson.options;
    const isOfATheory = Boolean(error && account?.theories && theory === "none");
    const isStillRefused = Boolean(store.state.refusal?.line && error?.line) && !isOfATheory;
    if (store.state.refusal?.line) store.update({ refusal: isStillRefused ? error : null });
    marks.show(parts, isOfATheory ? undefined : error);
    patch(byId("reading"), [
      account && !isStillRefused && !isOfATheory && (error ? notYet(error) : describe(account)),
      account?.theories &&
        !box.readOnly &&
        h(
          "div",
          { class: "others" },
          isOfATheory && "This is no Boolean formula. ",
          theoryOffer(account.theories, session),
        ),
      error &&
        theory !== "none" &&
        !box.readOnly &&
        h(
          "div",
          { class: "others" },
          `It is being read in the theory of ${boot.specs.theory.names[theory]}. `,
          button("Run it with no theory", () => session.run({ theory: "none" })),
        ),
      !box.readOnly && !isOfATheory && choices(others),
    ]);
  }

  /** @param {string[]} others */
  function choices(others) {
    if (replaced.own && box.value === replaced.by) {
      const back = button("Back to your own text", () => use(replaced.own), { class: "link" });
      return h("p", null, back);
    }
    const buttons = others.map((other) => button(typeset(other), () => use(other)));
    const label = "Or did you mean";
    return others.length > 0 && h("div", { class: "others", role: "group", "aria-label": label }, label, buttons);
  }

  /** @param {string} text */
  function use(text) {
    replaced = { own: text === replaced.own ? "" : box.value, by: text };
    box.select();
    typeInto(box, text);
  }

  const cancel = () => {
    clearTimeout(timer);
    pending?.abort();
    pending = new AbortController();
  };
  const schedule = () => {
    cancel();
    timer = setTimeout(read, PAUSE + box.value.length / 1000);
  };
  box.addEventListener("focus", schedule);
  box.addEventListener("input", () => {
    if (store.state.refusal && !store.state.refusal.line) store.update({ refusal: null });
    schedule();
  });
  store.watch(["refusal"], ({ refusal }, before) => refusal?.lesson && refusal !== before.refusal && schedule());
  store.watch(["busy"], ({ busy }) => {
    if (!busy) return;
    cancel();
    patch(byId("reading"), null);
  });
}

/** Half-typed text is not yet an error, so its message is only a hint. @param {Refusal} refusal */
function notYet({ line, column, message }) {
  return h("p", { class: "hint unfinished" }, line && `Line ${line}, column ${column}: `, message);
}

/** @param {Reading} reading */
function describe({ text, variables, helpers, clauses, conversion, question, notes, encoding, atoms }) {
  const added = helpers ? `, with ${plural(helpers, "helper variable")}` : "";
  const size = `${plural(variables, "variable")}, ${plural(clauses, "clause")}`;
  const items = notes.map((note) => h("li", null, note));
  return [
    !encoding && h("p", { class: "read-as" }, h("b", null, "Read as "), typeset(text)),
    atoms &&
      h(
        "p",
        { class: "atoms" },
        atoms.map(([name, atom]) => typeset(`${name} : ${atom}`)),
      ),
    hint(size, question === "valid" && " for the negation", HOW[conversion], added),
    notes.length > 0 && h("ul", { class: "notes" }, items),
    encoding && [
      typesetLines(encoding),
      sizesTable(encoding, (scheme) => boot.specs.cardinality.names[scheme] ?? scheme),
    ],
  ];
}
