/** A student's work by hand: the server judges each move, and gives the run as far as the moves go. */

/** @import { Lesson } from "../run/types.js" */
/** @import { Session } from "./session.js" */
/** @import { Store } from "./store.js" */
/** @import { Course, Hand, Work } from "./types.js" */
import { ask } from "./api.js";
import { boot } from "./boot.js";
import { request } from "./session.js";
import { keepWork, keptWork, textOf, workFrom } from "./work.js";

const PAUSE = 800;
const NO_MOVE = {
  kind: "unreadable",
  message: "These words make no move. Choose a kind of move, or check the spelling.",
};
const OVERTAKEN = "Another tab had newer work, which is now shown here. Make your last change again.";

/** Another at each call. @param {{kind: string, difficulty: string}} drill @param {AbortSignal} [signal] @returns {Promise<Lesson>} */
export function generated(drill, signal) {
  return ask("drill", { ...drill, seed: Math.floor(Math.random() * (boot.exercise.seed.high + 1)) }, signal);
}

/** @param {Lesson & {understood?: string, kind?: string}} task @param {string} work @returns {Promise<{line: number, message: string}[]>} */
export async function unreadableLines(task, work) {
  if (task.kind === "encoding") {
    const { error } = await ask("read", { formula: work }).catch(() => ({}));
    return error ? [{ line: 1, ...error }] : [];
  }
  return (await asRead(task, work))?.report.faults ?? [];
}

/** Null if the server cannot be asked. @param {Lesson & {understood?: string}} task @param {string} work */
function asRead(task, work) {
  const { formula, options, understood } = request(task);
  const asked = { formula, options, understood: task.understood || understood, work, feedback: false };
  return ask("hand", asked).catch(() => null);
}

/** Whether the work that is kept is no longer the work on show, as after a move in another tab. @param {Hand} hand */
function isBehind({ key, work }) {
  return textOf(keptWork(key)) !== textOf(work);
}

export class HandWork {
  #store;
  #session;
  #reading = 0;

  /** @param {Store} store @param {Session} session */
  constructor(store, session) {
    this.#store = store;
    this.#session = session;
  }

  /** Goes on with any work that is kept for the task.
   * @param {Lesson} task @param {Partial<Hand>} [terms] @param {Course | null} [course] @returns {Promise<boolean>} */
  start(task, terms = {}, course = null) {
    const key = terms.key ?? JSON.stringify([task.formula, task.options]);
    const work = keptWork(key);
    const unaided = { hints: [], hintsShown: 0, fault: "", hasSlipped: false, marksStates: false };
    const blank = { statement: "", picked: [], unmade: "", ownClauses: [] };
    return this.#show(
      { task, key, work, hasFeedback: true, drill: null, ...blank, ...unaided, ...terms },
      work,
      course,
    );
  }

  /** @param {{kind: string, difficulty: string}} drill */
  async startDrill(drill) {
    const task = await this.#session.attempt((signal) => generated(drill, signal));
    if (task) await this.start(task, { drill });
  }

  /** @param {string} move @returns {Promise<boolean>} Whether it was taken. */
  async make(move) {
    const { hand, course, busy } = this.#store.state;
    if (!hand || busy) return false;
    const { moves, wasUnaided } = hand.work;
    const isUnaided = !hand.hasSlipped && (!hand.hints.length || hand.hintsShown < hand.hints.length);
    const work = { moves: [...moves, move], wasUnaided: [...wasUnaided, isUnaided], isDone: false };
    return this.#show(hand, work, course, work.moves.length);
  }

  /** Without feedback nothing would show that a move was left in the box, so it is made before the student goes on.
   * @returns {Promise<boolean>} Whether the box is clear. */
  async finishTheMove() {
    const { hand } = this.#store.state;
    return !hand?.unmade || hand.hasFeedback || this.make(hand.unmade);
  }

  /** Free, but a move that needed help is not made unaided by making it again. */
  async undo() {
    const work = this.#store.state.hand?.work;
    if (!work?.moves.length) return;
    await this.rewrite(work.moves.slice(0, -1));
    this.change({ hasSlipped: work.wasUnaided[work.moves.length - 1] === false });
  }

  /** Whatever the server thinks of them. @param {string[]} moves */
  async rewrite(moves) {
    const { hand, course } = this.#store.state;
    if (hand)
      await this.#show(hand, { moves, wasUnaided: hand.work.wasUnaided.slice(0, moves.length), isDone: false }, course);
  }

  /** Work without feedback is kept at each key, and read after a pause. @param {string} text */
  type(text) {
    const { hand } = this.#store.state;
    if (!hand) return;
    if (isBehind(hand)) return this.change({ work: keptWork(hand.key), fault: OVERTAKEN });
    const work = keepWork(hand.key, workFrom(text));
    this.change({ work, fault: "" });
    clearTimeout(this.#reading);
    this.#reading = setTimeout(() => this.#read(), PAUSE);
  }

  /** Finds the unreadable lines and the clauses of work without feedback. */
  async #read() {
    const { hand } = this.#store.state;
    const reply = hand && !hand.hasFeedback && (await asRead(hand.task, textOf(hand.work)));
    if (!hand || !reply || this.#store.state.hand?.work !== hand.work) return;
    const [fault] = reply.report.faults;
    this.change({ ownClauses: reply.ownClauses, ...(fault && { fault: `Line ${fault.line}: ${fault.message}` }) });
  }

  /** Shows the work that is kept, if that has changed. */
  async catchUp() {
    const { hand, course } = this.#store.state;
    if (!hand || !isBehind(hand)) return;
    const work = keptWork(hand.key);
    if (hand.hasFeedback) await this.#show({ ...hand, work }, work, course);
    else {
      this.change({ work, fault: "" });
      await this.#read();
    }
  }

  /** Swaps the moves with those that a file took the place of. */
  async swap() {
    const { hand } = this.#store.state;
    if (!hand?.work.replaced) return;
    const { moves, replaced = [] } = keptWork(hand.key);
    keepWork(hand.key, { ...workFrom(replaced.join("\n")), replaced: moves });
    await this.catchUp();
  }

  /** @param {Partial<Hand>} changes */
  change(changes) {
    const { hand } = this.#store.state;
    if (hand) this.#store.update({ hand: { ...hand, ...changes } });
  }

  /** @param {Hand} hand @param {Work} work @param {Course | null} course @param {number} [tried] The line that is new.
   * @returns {Promise<boolean>} */
  async #show(hand, work, course, tried = 0) {
    const { formula, options, understood } = request(hand.task);
    const reply = await this.#session.fetch("hand", {
      formula,
      options,
      understood,
      work: work.moves,
      feedback: hand.hasFeedback,
    });
    if (!reply) return false;
    if (isBehind(hand)) {
      const newer = keptWork(hand.key);
      const isShown = await this.#show({ ...hand, work: newer }, newer, course);
      if (work !== hand.work) this.change({ fault: OVERTAKEN });
      return isShown && !tried;
    }
    const { run, report, statement, hints, lastLine, ownClauses = [] } = reply;
    /** @type {{line: number, message: string, kind: string}[]} */
    const faults = report.faults.filter((/** @type {{kind: string}} */ { kind }) => kind !== "unfinished");
    const fault = lastLine < tried ? NO_MOVE : faults.find(({ line }) => line === tried);
    if (fault) {
      this.change({ fault: fault.message, hasSlipped: hand.hasSlipped || fault.kind !== "unreadable" });
      return false;
    }
    const kept = keepWork(hand.key, { ...work, isDone: report.ok });
    const earlier = faults[0] ? `Line ${faults[0].line}: ${faults[0].message}` : "";
    const { until, ...ofARun } = hand.task.options;
    const afresh = { hintsShown: 0, hasSlipped: false, picked: [], unmade: "" };
    this.#session.show({ formula, options: ofARun }, run, {
      hand: { ...hand, ...afresh, work: kept, statement, hints, ownClauses, fault: earlier },
      course,
      step: run.steps.length,
      view: { ...this.#store.state.view, maximised: "", presenting: false },
      ...{ practice: null, comparison: null, tour: null, example: null },
    });
    return true;
  }
}
