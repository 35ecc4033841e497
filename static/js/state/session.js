/** Asks the server for runs and puts them in the store. */

/** @import { Replay } from "../run/replay.js" */
/** @import { Choice, Lesson, Options, Run } from "../run/types.js" */
/** @import { Snapshot } from "./snapshot.js" */
/** @import { State, Store } from "./store.js" */
/** @import { Example } from "./types.js" */
import { clamp } from "../lib/numbers.js";
import { SearchReplay } from "../run/search/replay.js";
import { scriptWith } from "../run/search/writing.js";
import { ApiError, ask } from "./api.js";
import { BeforeTour } from "./before-tour.js";
import { boot } from "./boot.js";
import { carriedOver } from "./carrying.js";
import { runInPieces } from "./pieces.js";
import { freshPractice } from "./practice.js";
import { keptScore } from "./score.js";
import { pinReading, withReading } from "./understood.js";
import { DEFAULT_VIEW } from "./view.js";

const TOUR_FORMULAS = boot.examples
  .filter(({ name }) => boot.tour.some(({ example }) => example === name))
  .map(({ formula }) => formula);
const OWN_OPTIONS_BACK = "The tour's method and options are off again, and your own are back.";
const THEORY_OFF = "The theory was switched off, since this formula has none of its atoms.";

export class Session {
  #store;
  #replayOf;
  /** @type {AbortController | undefined} */ #pending;
  /** The options of the latest request, which may not have been answered yet. @type {Options} */
  #options = {};
  #beforeTour = new BeforeTour();
  /** The earlier scripts, oldest first, for Undo. @type {string[]} */
  #scripts = [];
  /** The text in the formula box. */
  draft = () => this.#store.state.lesson.formula;
  /** Called just before each request is sent. */
  onAsk = () => {};

  /** @param {Store} store @param {(run: Run) => Replay} replayOf */
  constructor(store, replayOf) {
    this.#replayOf = replayOf;
    this.#store = store;
  }

  /**
   * Runs one request, and cancels the one before it, so that a late reply never replaces a newer one.
   * Returns undefined if the request was cancelled or refused.
   * @template T @param {(signal: AbortSignal) => Promise<T>} work @param {Lesson} [lesson] What a refusal is about.
   */
  async attempt(work, lesson) {
    this.#pending?.abort();
    const pending = new AbortController();
    this.#pending = pending;
    this.onAsk();
    this.#store.update({ busy: true });
    try {
      const result = await work(pending.signal);
      return pending.signal.aborted ? undefined : result;
    } catch (error) {
      if (pending.signal.aborted) return undefined;
      if (!(error instanceof ApiError)) throw error;
      if (!this.#store.state.welcome) this.#options = this.#store.state.lesson.options;
      this.#store.update({ refusal: { ...error.refusal, lesson }, playing: false });
      return undefined;
    } finally {
      if (!pending.signal.aborted) this.#store.update({ busy: false });
    }
  }

  /** @param {string} job @param {object | Blob} body */
  fetch(job, body) {
    return this.attempt((signal) => ask(job, body, signal));
  }

  /** @param {Lesson} lesson @param {Partial<State>} [also] */
  async open(lesson, also = {}) {
    this.#options = lesson.options;
    /** @type {Run | undefined} */
    let shown;
    const present = (/** @type {Run} */ run) => {
      if (shown) this.#lengthen(run);
      else this.show(lesson, run, also);
      shown = run;
    };
    const run = await this.attempt((signal) => runInPieces(request(lesson), also.step ?? 0, present, signal), lesson);
    if (run) present(run);
    else if (shown && shown === this.#store.state.replay?.run)
      this.#store.update({
        notes: [...this.#store.state.notes, "Only the start of this run has come. Run it again for the rest."],
      });
    return Boolean(shown);
  }

  /** Swaps in a longer piece of the same run. A user who had skipped to the end is taken to the new end.
   * @param {Run} run */
  #lengthen(run) {
    const { replay: before, step, playing, notes, practice } = this.#store.state;
    const replay = this.#replayOf(run);
    const isAtTheEnd = step === before?.length && !playing && !practice;
    this.#store.update({
      replay,
      step: isAtTheEnd ? replay.length : step,
      notes: [...new Set([...notes, ...run.notes])],
    });
  }

  /** @param {Lesson} lesson @param {Run} run @param {Partial<State>} also */
  show(lesson, run, also) {
    this.#options = lesson.options;
    if (!TOUR_FORMULAS.includes(lesson.formula)) this.#beforeTour.options = null;
    pinReading({ formula: lesson.formula, understood: run.legend.understood });
    const replay = this.#replayOf(run);
    const before = this.#store.state.lesson.options.script ?? "";
    if (before !== (lesson.options.script ?? "") && this.#store.state.replay) this.#scripts.push(before);
    // Go straight to the illegal move of a written run, unless the caller (a link, say) sets its own view.
    const showsFault = Boolean(run.legend.script?.fault) && !("view" in also);
    const step = showsFault ? replay.length : Math.min(also.step ?? 0, replay.length);
    const { view: shown, replay: earlier } = this.#store.state;
    const bringsABoard = run.legend.families && !earlier?.run.legend.families && shown.tab === DEFAULT_VIEW.tab;
    const tab = showsFault ? "moves" : bringsABoard && "board";
    const view = tab ? { view: { ...shown, tab } } : {};
    const notes = [...new Set([...(also.notes ?? []), ...run.notes])];
    const example = lesson.formula === this.#store.state.lesson.formula ? this.#store.state.example : null;
    // A new run restarts the practice session, or ends it if the run uses what is not done on paper.
    const wanted = "practice" in also ? also.practice : this.#store.state.practice && freshPractice(step);
    const { minimize, propagation, script } = replay.run.options;
    const canPractise = replay instanceof SearchReplay && !minimize && !script && propagation !== "watched";
    const practice = wanted && canPractise ? { ...wanted, reached: clamp(wanted.reached, step, replay.length) } : null;
    const fresh = { lesson, replay, example, playing: false, refusal: null, welcome: false, hand: null, course: null };
    this.#store.update({ ...fresh, ...view, ...also, step, notes, practice });
  }

  /** @param {Example} example @param {Partial<State>} [also] */
  async openExample(example, also = {}) {
    const { formula, options } = example;
    const isOpen = await this.open({ formula, options }, { example, tour: null, ...also });
    if (isOpen) this.#beforeTour.options = null;
    return isOpen;
  }

  /** The example's options are temporary: the user's next formula runs under their own. @param {Example} example */
  openForTour(example) {
    const { formula, options } = example;
    this.#beforeTour.options ??= this.#options;
    return this.open({ formula, options }, { example, practice: null });
  }

  openFirstExample() {
    return this.openExample(boot.examples.find(({ name }) => name === boot.opening) ?? boot.examples[0]);
  }

  /** @param {Snapshot} snapshot */
  restore({ formula, options, view, comparison, practice, note, step = 0 }) {
    const { choices, ...settings } = options;
    const example =
      boot.examples.find(
        (each) => each.formula === formula && JSON.stringify(each.options) === JSON.stringify(settings),
      ) ?? null;
    return this.open(
      { formula, options },
      {
        step,
        example,
        notes: note ? [note] : [],
        view: { ...DEFAULT_VIEW, ...view },
        comparison: comparison ?? null,
        practice: practice ? { ...freshPractice(step), ...keptScore({ formula, options }, step) } : null,
        tour: null,
      },
    );
  }

  /** The options to run a formula under, with a note for each change that the user would not expect.
   * @param {string} formula @param {Options} [changes] */
  optionsFor(formula, changes = {}) {
    const isOtherFormula = formula !== this.#store.state.lesson.formula;
    const own = isOtherFormula ? this.#beforeTour.options : null;
    const { options, notes } = carriedOver(own ?? this.#options, changes, isOtherFormula, boot);
    return { options, notes: own ? [OWN_OPTIONS_BACK, ...notes] : notes };
  }

  /** Runs the text in the formula box. @param {Options} [changes] @param {Partial<State>} [also] */
  async run(changes = {}, also = {}) {
    const formula = this.draft();
    const isOtherFormula = formula !== this.#store.state.lesson.formula;
    const { options, notes } = this.optionsFor(formula, changes);
    // An option that the user changes during the tour stays changed after it.
    this.#beforeTour.options &&= { ...this.#beforeTour.options, ...changes };
    // An example's caption describes the run under its own options, so a change drops the caption.
    const isChanged = Object.keys(changes).length > 0;
    const open = (/** @type {Options} */ options, /** @type {string[]} */ notes) =>
      this.open(
        { formula, options },
        { ...(isChanged && { example: null }), ...also, notes: [...notes, ...(also.notes ?? [])] },
      );
    const isOpen = await open(options, notes);
    const { theory = "none", ...others } = options;
    const isLeftOver = isOtherFormula && theory !== "none" && !this.#store.state.replay?.run.legend.theory;
    return isOpen && isLeftOver ? open(others, [...notes, THEORY_OFF]) : isOpen;
  }

  /** Sets the options for a first run. @param {Options} options */
  preselect(options) {
    this.#options = options;
    this.#beforeTour.options = null;
  }

  /** Runs the same formula with the method's own defaults. */
  resetOptions() {
    const { formula, options } = this.#store.state.lesson;
    return this.open({ formula, options: { algorithm: options.algorithm, script: options.script } }, { example: null });
  }

  /** Reruns with the user's move, which replaces their choices from that step on.
   * @param {Choice} choice @param {Options} [changes] @param {Partial<State>} [also] */
  choose(choice, changes = {}, also = {}) {
    const { replay } = this.#store.state;
    if (replay instanceof SearchReplay && replay.run.options.script) return this.follow(scriptWith(replay, choice));
    /** @type {Choice[]} */
    const choices = this.#store.state.lesson.options.choices ?? [];
    return this.#revise({ ...changes, choices: [...choices.filter(({ step }) => step < choice.step), choice] }, also);
  }

  /** Reruns the formula under a script. An empty script leaves every move to the solver.
   * @param {string} script @param {Options} [changes] */
  follow(script, changes = {}) {
    const { lesson, step } = this.#store.state;
    const { choices, script: old, ...options } = { ...lesson.options, ...changes };
    return this.open({ ...lesson, options: script.trim() ? { ...options, script } : options }, { step, example: null });
  }

  get canUndoScript() {
    return this.#scripts.length > 0;
  }

  async undoScript() {
    const earlier = this.#scripts.slice(0, -1);
    if (!(await this.follow(this.#scripts.at(-1) ?? ""))) return;
    this.#scripts = earlier;
    this.#store.update({ arrivals: this.#store.state.arrivals + 1 });
  }

  undoChoice() {
    return this.#revise({ choices: this.#store.state.lesson.options.choices.slice(0, -1) }, {});
  }

  /** @param {Options} changes @param {Partial<State>} also */
  #revise(changes, also) {
    const { lesson, step } = this.#store.state;
    return this.open({ ...lesson, options: { ...lesson.options, ...changes } }, { step, ...also });
  }
}

/** The body of a job for a lesson. Other algorithms' options stay in the lesson, but are not sent.
 * @param {Lesson} lesson @returns {Lesson & {understood: string, partial?: boolean}} */
export function request({ formula, options }) {
  const own = boot.methods[options.algorithm ?? "cdcl"]?.options;
  // An unknown name is sent anyway, so that the server reports it.
  const applies = (/** @type {string} */ name) => !own || !Object.hasOwn(boot.specs, name) || own.includes(name);
  const sent = Object.fromEntries(Object.entries(options).filter(([name]) => applies(name)));
  const { understood = "" } = withReading({ formula }); // "" asks the solver to send its reading back
  return { formula, options: sent, understood, ...(sent.script && { partial: true }) };
}
