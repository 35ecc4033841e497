/** A student's work by hand: the server judges each move, and gives the run as far as the moves go. */

/** @import { Lesson } from "../run/types.js" */
/** @import { Assignment } from "./assignment.js" */
/** @import { Session } from "./session.js" */
/** @import { Store } from "./store.js" */
/** @import { Course, Hand, Work } from "./types.js" */
import { ask } from "./api.js";
import { boot } from "./boot.js";
import { keyOfTask } from "./course.js";
import { request } from "./session.js";
import { pinReading } from "./understood.js";
import { keepStudent, keepWork, keptStudent, keptWork } from "./work.js";

const PAUSE = 800;
const NOT_KEPT = "This browser keeps nothing, so your moves will not survive a reload.";

/** Another at each call. @param {{kind: string, difficulty: string}} drill @param {AbortSignal} [signal] @returns {Promise<Lesson>} */
export function generated(drill, signal) {
  return ask("drill", { ...drill, seed: Math.floor(Math.random() * (boot.exercise.seed.high + 1)) }, signal);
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

  /** Goes on with any work that is kept for the task. @param {Lesson} task @param {Partial<Hand>} [terms] @param {Course | null} [course] */
  start(task, terms = {}, course = null) {
    const key = terms.key ?? JSON.stringify([task.formula, task.options]);
    const work = keptWork(key);
    const unaided = { hints: [], hintsShown: 0, fault: "", hasSlipped: false, marksStates: false };
    return this.#show(
      { task, key, work, hasFeedback: true, statement: "", picked: [], drill: null, ...unaided, ...terms },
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
    const work = { moves: text ? text.split("\n") : [], wasUnaided: [], isDone: false };
    keepWork(hand.key, work);
    this.change({ work, fault: "" });
    clearTimeout(this.#reading);
    this.#reading = setTimeout(async () => {
      const { formula, options, understood } = request(hand.task);
      const reply = await ask("hand", { formula, options, understood, work: text, feedback: false }).catch(() => null);
      const [fault] = reply?.report.faults ?? [];
      if (fault && this.#store.state.hand?.work === work)
        this.change({ fault: `Line ${fault.line}: ${fault.message}` });
    }, PAUSE);
  }

  /** @param {Partial<Hand>} changes */
  change(changes) {
    const { hand } = this.#store.state;
    if (hand) this.#store.update({ hand: { ...hand, ...changes } });
  }

  /** @param {Hand} hand @param {Work} work @param {Course | null} course @param {number} [tried] The line that is new. */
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
    const { run, report, statement, hints } = reply;
    /** @type {{line: number, message: string, kind: string}[]} */
    const faults = report.faults.filter((/** @type {{kind: string}} */ { kind }) => kind !== "unfinished");
    const fault = faults.find(({ line }) => line === tried);
    if (fault) {
      this.change({ fault: fault.message, hasSlipped: hand.hasSlipped || fault.kind !== "unreadable" });
      return false;
    }
    const kept = { ...work, isDone: report.ok };
    const notes = [...run.notes, ...(keepWork(hand.key, kept) ? [] : [NOT_KEPT])];
    const earlier = faults[0] ? `Line ${faults[0].line}: ${faults[0].message}` : "";
    const { until, ...ofARun } = hand.task.options;
    this.#session.show({ formula, options: ofARun }, run, {
      hand: { ...hand, work: kept, statement, hints, hintsShown: 0, fault: earlier, hasSlipped: false, picked: [] },
      course,
      notes,
      step: run.steps.length,
      view: { ...this.#store.state.view, maximised: "", presenting: false },
      ...{ practice: null, comparison: null, tour: null, example: null },
    });
    return true;
  }

  /** Until the student has given their id, no task is on show. @param {Assignment} assignment */
  async openAssignment(assignment, student = keptStudent(assignment.id)) {
    const own = student && (await this.#session.fetch("variant", { assignment, student }));
    if (own) {
      keepStudent(assignment.id, own.student);
      const course = { assignment, student: own.student, tasks: own.tasks, index: 0 };
      const open = course.tasks.findIndex(
        (/** @type {unknown} */ _, /** @type {number} */ at) => !keptWork(keyOfTask(course, at)).isDone,
      );
      if (await this.openTask(course, Math.max(0, open))) return;
    }
    const course = { assignment, student: "", tasks: [], index: 0 };
    this.#store.update({ course, hand: null, welcome: true, playing: false, comparison: null, practice: null });
  }

  /** @param {Course} course @param {number} index */
  openTask(course, index) {
    const { formula, options } = course.tasks[index];
    pinReading(course.tasks[index]);
    const terms = { key: keyOfTask(course, index), hasFeedback: course.assignment.feedback };
    return this.start({ formula, options }, terms, { ...course, index });
  }

  /** Takes the work back from a student's own hand-in. @param {Assignment} assignment @param {{student: string, work: string[]}} handIn */
  async resume(assignment, { student, work }) {
    const course = { assignment, student, tasks: [], index: 0 };
    work.forEach((text, index) => {
      const moves = String(text).split("\n").filter(Boolean);
      if (moves.length) keepWork(keyOfTask(course, index), { moves, wasUnaided: moves.map(() => true), isDone: false });
    });
    await this.openAssignment(assignment, student);
  }
}
