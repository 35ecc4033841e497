/** The exports in the Share sheet. Only those that would work now are offered. */

/** @import { App } from "../../parts/app.js" */
/** @import { Replay } from "../../run/replay.js" */
import { control } from "../../dom/dom.js";
import { button, hint, select, toggle } from "../../dom/widgets.js";
import { clamp } from "../../lib/numbers.js";
import { h } from "../../lib/vnode.js";
import { boot, declarationOf } from "../../state/boot.js";
import { downloadExport } from "../../state/exports.js";
import { isRefuted, shownRoot } from "../../state/proof.js";

/** @type {Record<string, string>} */
const FORMATS = { svg: "SVG", png: "PNG", pdf: "PDF", tex: "TikZ", dot: "DOT" };
/** @type {Record<string, string>} */
const SLIDE_FORMATS = { pdf: "PDF", tex: "Beamer" };

export class Exporter {
  #picked = { format: "svg", slideFormat: "pdf", colour: true, title: "" };
  /** @type {{replay: Replay, first: number, last: number} | undefined} */ #range;
  #app;
  #redraw;

  /** @param {App} app @param {() => void} redraw */
  constructor(app, redraw) {
    this.#app = app;
    this.#redraw = redraw;
  }

  /** @param {string} label @param {string} what @param {string} format @param {object} [settings]
   * @param {string} [name] An accessible name, if the label alone is not clear. */
  button(label, what, format, settings = {}, name = undefined) {
    const { store } = this.#app;
    const send = () => {
      const { state } = store;
      const own = state.replay && this.#app.methodOf(state.replay.run).exportView?.(state);
      const view = what === "html" ? state.view : { ...state.view, ...own, proofRoot: shownRoot(store) };
      downloadExport(store, what, format, {
        colour: this.#picked.colour,
        title: this.#picked.title,
        view,
        ...settings,
      });
    };
    return button(label, send, { "aria-label": name });
  }

  /** @param {Replay} replay */
  sections(replay) {
    const { state } = this.#app.store;
    const { exports, refutes, usesClauses } = declarationOf(replay);
    const method = this.#app.methodOf(replay.run);
    const idle = method.idlePictures?.(replay.run) ?? [];
    const offered = exports.filter(({ name, givesAway }) => !(state.practice && givesAway) && !idle.includes(name));
    const pictures = offered.filter(({ isPicture }) => isPicture);
    const drawable = pictures.filter(({ name }) => method.hasPicture?.(name, replay, state.step) ?? true);
    const hasProof = refutes && !state.practice && isRefuted(state);
    if (hasProof) drawable.push({ ...pictures[0], name: "proof", title: "Proof", formats: Object.keys(FORMATS) });
    return [
      this.#pictures(drawable),
      !state.practice && this.#slides(replay, pictures),
      h("h2", null, "Documents"),
      h(
        "div",
        { class: "row" },
        this.button("Exercise sheet", "exercise", "html"),
        !state.practice && this.button("Worked solution", "solution", "html"),
        offered
          .filter(({ isPicture, mostClauses }) => !isPicture && replay.run.clauses.length <= (mostClauses ?? Infinity))
          .map(({ title, name, formats, isOfOneStep }) =>
            this.button(title, name, formats[0], state.practice || isOfOneStep ? {} : { step: null }),
          ),
        replay.run.legend.encoding && this.button("Encoding in LaTeX", "encoding", "tex"),
        usesClauses && this.button("Clauses in DIMACS", "dimacs", "cnf"),
        hasProof && !replay.run.legend.theory && this.button("Proof in DRUP", "drup", "drup"),
      ),
      h(
        "div",
        { class: "row" },
        h(
          "label",
          { class: "title" },
          "Title ",
          h("input", {
            type: "text",
            maxlength: boot.longestTitle,
            placeholder: "for slides and sheets",
            value: this.#picked.title,
            oninput: (/** @type {Event} */ event) => Object.assign(this.#picked, { title: control(event).value }),
          }),
        ),
        toggle("Black and white", !this.#picked.colour, (isPlain) => this.#pick({ colour: !isPlain })),
      ),
    ];
  }

  /** @param {object} changes */
  #pick(changes) {
    Object.assign(this.#picked, changes);
    this.#redraw();
  }

  /** @param {ReturnType<typeof declarationOf>["exports"]} pictures */
  #pictures(pictures) {
    const formats = Object.keys(FORMATS).filter((format) => pictures.some((each) => each.formats.includes(format)));
    const format = formats.includes(this.#picked.format) ? this.#picked.format : formats[0];
    return (
      format && [
        h("h2", null, "Pictures of this step"),
        h(
          "div",
          { class: "row" },
          select(
            formats.map((each) => [each, FORMATS[each]]),
            format,
            (format) => this.#pick({ format }),
            { "aria-label": "Format" },
          ),
          pictures
            .filter((each) => each.formats.includes(format))
            .map(({ title, name }) => this.button(title, name, format)),
        ),
      ]
    );
  }

  /** @param {Replay} replay @param {ReturnType<typeof declarationOf>["exports"]} pictures */
  #slides(replay, pictures) {
    if (!pictures.length || !replay.length) return null;
    const { step } = this.#app.store.state;
    const start = replay.length <= boot.mostSlides ? 1 : clamp(step, 1, replay.length);
    const { first, last } =
      this.#range?.replay === replay
        ? this.#range
        : { first: start, last: Math.min(replay.length, start + boot.mostSlides - 1) };
    const field = (/** @type {string} */ label, /** @type {"first" | "last"} */ end) =>
      h("input", {
        type: "number",
        min: 1,
        max: replay.length,
        "aria-label": label,
        ".defaultValue": { first, last }[end],
        key: `${end} ${replay.length}`,
        oninput: (/** @type {Event} */ event) => {
          this.#range = { replay, first, last, [end]: Number(control(event).value) };
          this.#redraw();
        },
      });
    const isValid =
      [first, last].every(Number.isInteger) &&
      first >= 1 &&
      first <= last &&
      last <= replay.length &&
      last - first < boot.mostSlides;
    const format = this.#picked.slideFormat;
    return [
      h("h2", null, "Slides, one for each step"),
      h(
        "div",
        { class: "row slides" },
        select(Object.entries(SLIDE_FORMATS), format, (slideFormat) => this.#pick({ slideFormat }), {
          "aria-label": "Format of the slides",
        }),
        "steps",
        field("Slides from step", "first"),
        "to",
        field("Slides to step", "last"),
      ),
      isValid
        ? h(
            "div",
            { class: "row" },
            pictures.map(({ title, name }) =>
              this.button(title, name, format, { first, step: last }, `${title} as slides`),
            ),
          )
        : hint(`Choose up to ${boot.mostSlides} steps between 1 and ${replay.length}, the first one first.`),
    ];
  }
}
