/** Keeps the two runs of `state.comparison` loaded, and changes that comparison. The views only read the store. */

/** @import { App } from "../../parts/app.js" */
/** @import { Lesson, Options } from "../../run/types.js" */
/** @import { Comparison, Side } from "../../state/store.js" */
/** @import { Track } from "../../state/transport.js" */
import { clamp, replaced } from "../../lib/numbers.js";
import { ApiError, ask } from "../../state/api.js";
import { request } from "../../state/session.js";

const LAZY = { theory_check: "full", lemma: "assignment", theory_propagation: false };
const EAGER = { theory_check: "eager", lemma: "explanation", after_lemma: "backjump" };

export class Comparer {
  #app;
  /** For each side, the lesson that was last asked for. @type {{lesson: Lesson, asking: AbortController}[]} */
  #asked = [];

  /** @param {App} app */
  constructor(app) {
    this.#app = app;
    app.store.watch(["comparison", "lesson"], ({ comparison, lesson, example }, before) => {
      if (!comparison) return;
      const isOtherLesson = comparison === before.comparison && lesson !== before.lesson;
      if (isOtherLesson && example && example !== before.example) {
        // An example brings its options to both sides. Each side keeps its method, unless neither has the example's.
        const algorithms = comparison.options.map(({ algorithm = "cdcl" }) => algorithm);
        if (!algorithms.includes(lesson.options.algorithm ?? algorithms[0])) algorithms[0] = lesson.options.algorithm;
        this.#change({ options: algorithms.map((algorithm) => ({ ...lesson.options, algorithm })), steps: [0, 0] });
      } else if (isOtherLesson && lesson.formula !== before.lesson.formula) {
        // A new formula keeps each side's options, except those that name the old formula's variables.
        const options = comparison.options.map(({ decisions, order, choices, script, ...general }) => general);
        this.#change({ options, steps: [0, 0] });
      } else
        for (const side of [0, 1]) this.#load(side, { formula: lesson.formula, options: comparison.options[side] });
    });
  }

  /** Opens a comparison, or closes the open one. CDCL is compared with DPLL, and any other method with CDCL.
   * Under a theory, the laziest way to ask it is compared with the usual one. */
  toggle() {
    const { comparison, lesson } = this.#app.store.state;
    const { choices, script, ...shared } = lesson.options;
    const { options, legend } = this.#app.store.state.replay?.run ?? {};
    const contrast = legend?.theory
      ? options?.lemma === "assignment"
        ? EAGER
        : LAZY
      : { algorithm: (shared.algorithm ?? "cdcl") === "cdcl" ? "dpll" : "cdcl" };
    const other = { ...shared, ...contrast };
    const opened = { together: true, options: [lesson.options, other], steps: [0, 0] };
    this.#app.store.update({ comparison: comparison ? null : opened, playing: false });
  }

  /** @param {number} side @param {Options} changes */
  setOptions(side, changes) {
    const { comparison } = this.#app.store.state;
    if (!comparison) return;
    const { choices, ...kept } = comparison.options[side];
    if (changes.algorithm) delete kept.script;
    const steps = comparison.together ? [0, 0] : replaced(comparison.steps, side, 0);
    this.#change({ options: replaced(comparison.options, side, { ...kept, ...changes }), steps });
  }

  /** @param {boolean} together */
  setTogether(together) {
    this.#change({ together });
    this.goTo(this.track?.step ?? 0);
  }

  /** @param {number} step @param {boolean} [playing] */
  goTo(step, playing = false) {
    const { comparison, compared, activeSide } = this.#app.store.state;
    if (!comparison) return;
    const steps = comparison.steps.map((old, side) =>
      comparison.together || side === activeSide ? clamp(step, 0, compared[side].replay?.length ?? 0) : old,
    );
    this.#change({ steps }, playing);
  }

  /** What the controls move: the longer run when the sides step together, else the active side.
   * @returns {Track | null} */
  get track() {
    const { comparison, compared, activeSide } = this.#app.store.state;
    if (!comparison) return null;
    const [first, second] = [0, 1].map((side) => compared[side].replay?.length ?? 0);
    const leader = comparison.together ? Number(second > first) : activeSide;
    const goTo = this.goTo.bind(this);
    return { replay: compared[leader].replay, step: comparison.steps[leader], goTo };
  }

  /** @param {Partial<Comparison>} changes @param {boolean} [playing] */
  #change(changes, playing = false) {
    const { comparison } = this.#app.store.state;
    if (comparison) this.#app.store.update({ comparison: { ...comparison, ...changes }, playing });
  }

  /** @param {number} side @param {Lesson} lesson */
  async #load(side, lesson) {
    const last = this.#asked[side];
    if (last?.lesson.formula === lesson.formula && last.lesson.options === lesson.options) return;
    last?.asking.abort();
    const asking = new AbortController();
    this.#asked[side] = { lesson, asking };
    /** @type {Side} */
    const outcome = { replay: null, refusal: null };
    try {
      outcome.replay = this.#app.replayOf(await ask("run", request(lesson), asking.signal));
    } catch (error) {
      if (error instanceof ApiError) outcome.refusal = error.refusal;
      else if (!asking.signal.aborted) throw error;
    }
    const { store } = this.#app;
    if (!asking.signal.aborted) store.update({ compared: replaced(store.state.compared, side, outcome) });
  }
}
