/** Opens an assignment for a student, and sees that none of their work is overwritten or hidden unasked. */

/** @import { Assignment, HandIn } from "./assignment.js" */
/** @import { HandWork } from "./hand-work.js" */
/** @import { Session } from "./session.js" */
/** @import { Store } from "./store.js" */
/** @import { Course, Notice } from "./types.js" */
import { listing } from "../lib/words.js";
import { earlierTexts, keyOf, lastOpened, migrateWork, textsOf, workOn } from "./course.js";
import { UnreadableError } from "./snapshot.js";
import { pinReading } from "./understood.js";
import { keepStudent, keepWork, keptStudent, keptWork, textOf, workFrom } from "./work.js";

export class Coursework {
  #store;
  #session;
  #handWork;
  /** By key, the first version of each task of the open assignment. @type {Record<string, string>} */
  #firstVersions = {};

  /** @param {Store} store @param {Session} session @param {HandWork} handWork */
  constructor(store, session, handWork) {
    this.#store = store;
    this.#session = session;
    this.#handWork = handWork;
  }

  /** Until the student has given their id, no task is on show. @param {Assignment} assignment */
  async open(assignment, student = keptStudent(assignment.id)) {
    const before = keptStudent(assignment.id);
    const course = student && (await this.#courseOf(assignment, student));
    if (course && (await this.#enter(course, this.#afterAChangeOfId(course, before)))) return;
    this.#store.update({ courseNotice: null });
    this.#showNoRun({ assignment, student: "", tasks: [], versions: [], index: 0 });
  }

  /** @param {Course} course */
  #showNoRun(course) {
    this.#store.update({ course, hand: null, welcome: true, playing: false, comparison: null, practice: null });
    return true;
  }

  /** @param {Course} course @param {number} index */
  async openTask(course, index) {
    await this.#handWork.finishTheMove();
    const { formula, options, kind } = course.tasks[index];
    if (kind === "encoding") return this.#showNoRun({ ...course, index });
    pinReading(course.tasks[index]);
    const terms = { key: keyOf(course, course.versions[index]), hasFeedback: course.assignment.feedback };
    return this.#handWork.start({ formula, options }, terms, { ...course, index });
  }

  /** Takes the work back from a student's own file. @param {Assignment} assignment @param {HandIn} handIn */
  async resume(assignment, handIn) {
    if (!Array.isArray(handIn.work) || typeof handIn.student !== "string")
      throw new UnreadableError("This hand-in is damaged. Your work here is as it was.");
    if (handIn.assignment !== assignment.id)
      throw new UnreadableError(
        `This hand-in is for another assignment${handIn.title ? `, “${handIn.title}”` : ""}. Open that one's link, and drop the file there. Your work here is as it was.`,
      );
    const before = keptStudent(assignment.id);
    const course = await this.#courseOf(assignment, handIn.student);
    if (!course) return;
    const current = handIn.work.map((text, at) => [handIn.versions?.[at] ?? this.#firstVersions[at + 1], text]);
    /** @type {Map<string, string>} */
    const differing = new Map();
    for (const [version, content] of [...Object.entries(handIn.earlier ?? {}), ...current]) {
      const [key, text] = [keyOf(course, version), String(content)];
      const kept = textOf(keptWork(key)).trimEnd();
      if (!version || !text.trim() || text.trimEnd() === kept) continue;
      const isDone = Array.isArray(handIn.done) && handIn.done.includes(version);
      if (text.startsWith(kept)) keepWork(key, { ...workFrom(text), isDone });
      else differing.set(version, text);
    }
    await this.#enter(course, this.#questionOn(course, differing) ?? this.#afterAChangeOfId(course, before));
  }

  /** @param {Assignment} assignment @param {string} student @returns {Promise<Course | undefined>} */
  async #courseOf(assignment, student) {
    const own = await this.#session.fetch("variant", { assignment, student });
    if (!own) return undefined;
    const course = { assignment, student: own.student, tasks: own.tasks, versions: own.versions, index: 0 };
    this.#firstVersions = own.firstVersions;
    migrateWork(course, own.firstVersions);
    return course;
  }

  /** @param {Course} course @param {Notice | null} notice */
  #enter(course, notice) {
    keepStudent(course.assignment.id, course.student);
    this.#store.update({ courseNotice: notice ?? this.#afterACorrection(course) });
    const unfinished = course.tasks.findIndex((_, index) => !workOn(course, index).isDone);
    const last = lastOpened(course);
    return this.openTask(course, last >= 0 && !workOn(course, last).isDone ? last : Math.max(0, unfinished));
  }

  /** @param {Course} course @param {Map<string, string>} inTheFile By version. @returns {Notice | null} */
  #questionOn(course, inTheFile) {
    if (!inTheFile.size) return null;
    const take = () => {
      for (const [version, text] of inTheFile) {
        const key = keyOf(course, version);
        keepWork(key, { ...workFrom(text), replaced: keptWork(key).moves });
      }
      this.#handWork.catchUp();
    };
    return {
      text: `This browser has other work on ${tasksNamed(course, [...inTheFile.keys()])} than the file has, and it may be newer. Which do you want?`,
      choices: { "Keep this browser's": () => {}, "Take the file's": take },
    };
  }

  /** With no variants, the work goes along to the new id. @param {Course} course @param {string} before @returns {Notice | null} */
  #afterAChangeOfId(course, before) {
    const { assignment, student } = course;
    const left = before && before !== student ? textsOf({ ...course, student: before }) : new Map();
    if (!left.size) return null;
    const own = textsOf(course);
    for (const [version, text] of assignment.variants ? [] : left)
      if (!own.has(version)) keepWork(keyOf(course, version), workFrom(text));
    return {
      text: assignment.variants
        ? `Your work is kept under the id “${before}”. It does not fit here, since “${student}” has other variants. You can go back and hand it in under “${before}”: tell your lecturer of the slip.`
        : `Your work under the id “${before}” has been copied to the tasks that were empty under “${student}”.`,
      choices: { [`Back to “${before}”`]: () => this.open(assignment, before), [`Stay with “${student}”`]: () => {} },
    };
  }

  /** @param {Course} course @returns {Notice | null} */
  #afterACorrection(course) {
    const isToDo = (/** @type {string} */ version) =>
      indexOf(course, version) >= 0 && !workOn(course, indexOf(course, version)).moves.length;
    const versions = earlierTexts(course).map(([version]) => version);
    if (!versions.some(isToDo)) return null;
    const copy = () => {
      const toDo = earlierTexts(course).filter(([version]) => isToDo(version));
      for (const [version, text] of toDo)
        keepWork(keyOf(course, course.versions[indexOf(course, version)]), workFrom(text));
      if (toDo.length) this.openTask(course, indexOf(course, toDo[0][0]));
    };
    return {
      text: `You have work on another version of ${tasksNamed(course, versions.filter(isToDo))}. It goes into your hand-in and is marked as that task was. If you do this version too, the better mark counts.`,
      choices: { OK: () => {}, "Start from that work": copy },
    };
  }
}

/** The place of the task that this is a version of, or -1. @param {Course} course @param {string} version */
function indexOf({ tasks }, version) {
  return tasks.findIndex(({ key }) => version.startsWith(`${key}-`));
}

/** @param {Course} course @param {string[]} versions */
function tasksNamed(course, versions) {
  const numbers = [...new Set(versions.map((version) => indexOf(course, version) + 1))].filter(Boolean);
  const named = listing(numbers, String, 30).flat(2).join("");
  return numbers.length ? `${numbers.length > 1 ? "tasks" : "task"} ${named}` : "a task that was removed";
}
