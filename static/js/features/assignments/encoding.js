/** A task to encode a problem, as the student sees it: the words, their text, and what is wrong with it. */

/** @import { Child } from "../../lib/vnode.js" */
/** @import { Encoding, Family } from "../../run/encoding.js" */
/** @import { Store } from "../../state/store.js" */
/** @import { Course, Refusal } from "../../state/types.js" */
import { control } from "../../dom/dom.js";
import { button, hint } from "../../dom/widgets.js";
import { h } from "../../lib/vnode.js";
import { board } from "../../parts/board.js";
import { pageAddress } from "../../parts/copyable.js";
import { typesetLines } from "../../parts/typeset-lines.js";
import { ApiError, ask } from "../../state/api.js";
import { keyOf, workOn } from "../../state/course.js";
import { linkTo } from "../../state/link.js";
import { AT_RISK, isWorkAtRisk, keepWork, textOf, workFrom } from "../../state/work.js";

/**
 * @typedef {{verdict: string, message: string, true: number[] | null, notes: string[]}} Judgement
 * @typedef {{text: string, error?: Refusal, encoding?: Encoding, link?: string | null, judgement?: Judgement}} Outcome
 */

const PAUSE = 400;
const MOST_BOARDS = 4;

export class EncodingTask {
  #key = "";
  /** As it was last drawn. Typing changes it, and so do a hand-in and another tab. */
  #text = "";
  /** @type {{variables: string, families: Family[]}} */ #task = { variables: "…", families: [] };
  /** What the solver last said, and of which text. @type {Outcome} */ #outcome = { text: "" };
  #timer = 0;
  #store;
  #redraw;

  /** @param {Store} store @param {() => void} redraw */
  constructor(store, redraw) {
    this.#store = store;
    this.#redraw = redraw;
  }

  /** @param {Course} course @returns {Child} */
  view(course) {
    const key = keyOf(course, course.versions[course.index]);
    const work = workOn(course, course.index);
    const text = textOf(work);
    if (key !== this.#key) this.#open(course, key, text);
    else if (text !== this.#text) {
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => this.#read(key, text), PAUSE);
    }
    this.#text = text;
    const oninput = (/** @type {Event} */ event) => {
      keepWork(key, workFrom(control(event).value));
      this.#redraw();
    };
    const swap = () => {
      keepWork(key, { ...workFrom(work.replaced?.join("\n") ?? ""), replaced: work.moves });
      this.#redraw();
    };
    const { link, error, encoding, judgement } = this.#outcome;
    const isCurrent = this.#outcome.text === text;
    return h(
      "div",
      { class: "to-encode", key },
      h(
        "div",
        null,
        h("p", { class: "words" }, course.tasks[course.index].words),
        h("p", null, h("b", null, "Variables: "), this.#task.variables, ". You may add helpers of your own."),
        h("textarea", {
          "aria-label": "Your encoding",
          value: text,
          rows: Math.max(7, work.moves.length + 2),
          oninput,
          spellcheck: "false",
          autocapitalize: "off",
        }),
        h(
          "div",
          { class: "row" },
          button("Check", () => this.#check(course, key, text), { class: "primary" }),
          button("How to write it", () => this.#store.update({ help: { section: "Encodings", term: "" } })),
          work.replaced && button("Swap with the work that was replaced", swap),
          link && !error && h("a", { href: link, target: "_blank", rel: "noopener" }, "Watch the solver on it"),
        ),
        isWorkAtRisk() && h("p", { class: "wrong", role: "alert" }, `${AT_RISK} Save the hand-in to keep it.`),
      ),
      h(
        "div",
        { "aria-live": "polite" },
        isCurrent &&
          error &&
          h("p", { class: "wrong" }, error.line && `Line ${error.line}, column ${error.column}: `, error.message),
        isCurrent && judgement ? this.#judged(judgement) : encoding && typesetLines(encoding),
      ),
    );
  }

  /** @param {Judgement} judgement @returns {Child} */
  #judged({ verdict, message, true: trueVariables, notes }) {
    const values = { of: (/** @type {number} */ variable) => Boolean(trueVariables?.includes(variable)) };
    return [
      verdict === "read"
        ? hint("It can be read. Feedback is off, so it is marked only after you hand it in.")
        : h(
            "p",
            { class: verdict === "right" ? "right" : "wrong" },
            h("b", null, verdict === "right" ? "✓ Right. " : "✗ "),
            message,
          ),
      notes.map((note) => hint(note)),
      trueVariables &&
        this.#task.families
          .slice(0, MOST_BOARDS)
          .map((family) => h("figure", { tabindex: 0 }, h("figcaption", null, family.stem), board(family, values))),
    ];
  }

  /** @param {Course} course @param {string} key @param {string} text */
  async #open(course, key, text) {
    [this.#key, this.#outcome] = [key, { text: "" }];
    const task = await ask("encode", { task: course.tasks[course.index] }).catch(() => null);
    if (task && this.#key === key) this.#task = task;
    await this.#read(key, text);
  }

  /** @param {string} key @param {string} text */
  async #read(key, text) {
    const { error, encoding } = text.trim()
      ? await ask("read", { formula: text }).catch(() => ({}))
      : { error: null, encoding: null };
    const link = text.trim()
      ? await linkTo(pageAddress(), { formula: text, options: {}, view: { tab: "board" } }, 0)
      : null;
    if (this.#key === key && !(this.#outcome.text === text && this.#outcome.judgement))
      this.#outcome = { text, error, encoding, link };
    this.#redraw();
  }

  /** @param {Course} course @param {string} key @param {string} text */
  async #check(course, key, text) {
    const task = course.tasks[course.index];
    try {
      const { judgement } = await ask("encode", { task, work: text, feedback: course.assignment.feedback });
      if (this.#key === key) this.#outcome = { ...this.#outcome, text, error: undefined, judgement };
      if (textOf(workOn(course, course.index)) === text)
        keepWork(key, { ...workFrom(text), isDone: judgement?.verdict === "right" });
    } catch (error) {
      if (!(error instanceof ApiError)) throw error;
      this.#outcome = { text, error: error.refusal };
    }
    this.#redraw();
  }
}
