/** The assignment that a lecturer is setting. It is kept in the browser. */

/** @import { Lesson } from "../../run/types.js" */
/** @import { Assignment, SetTask } from "../../state/assignment.js" */
import { keep, recall } from "../../dom/storage.js";
import { largest } from "../../lib/numbers.js";
import { asAssignment, newAssignment, newId } from "../../state/assignment.js";

const KEY = "satstep.assignment";
const POINTS = 5;

export class Draft {
  /** What is in storage, as this tab last saw it. */
  #stored = "";
  #isStored = true;
  #assignment = newAssignment();
  /** As it was before a task was removed or another assignment took its place. @type {Assignment | null} */
  before = null;
  /** As it was last saved to a file, or read from one. @type {Assignment | null} */
  inAFile = null;

  /** Tabs share it. */
  get assignment() {
    const stored = recall("localStorage", KEY);
    if (stored !== this.#stored) [this.#stored, this.#assignment] = [stored, parsed(stored)];
    return this.#assignment;
  }

  /** Whether a reload would lose it. */
  get isAtRisk() {
    return this.assignment.tasks.length > 0 && !this.#isStored;
  }

  /** Whether replacing the draft by `other` would lose tasks that are in no file. @param {Assignment} other */
  isLostTo(other) {
    const same = [this.inAFile, other].some((each) => JSON.stringify(each) === JSON.stringify(this.assignment));
    return this.assignment.tasks.length > 0 && !same;
  }

  /** @param {Assignment} assignment */
  replace(assignment) {
    const old = this.assignment;
    this.#keep(assignment);
    this.before = old.tasks.length && JSON.stringify(old) !== JSON.stringify(assignment) ? old : null;
  }

  /** @param {Lesson & Partial<SetTask>} task */
  add(task) {
    const { tasks, earlier } = this.assignment;
    const key = largest([0, ...[...tasks, ...earlier].map((each) => each.key)]) + 1;
    this.change({ tasks: [...tasks, { ...task, points: POINTS, key }] });
  }

  /** A task that was handed out is kept as it was, to mark the work of those who had it so.
   * @param {Partial<Assignment>} changes */
  change(changes) {
    const old = this.assignment;
    const { tasks, variants } = { ...old, ...changes };
    const handedOut = old.tasks.filter(({ isNew }) => !isNew).map((task) => ({ ...task, variants: old.variants }));
    const versions = [...old.earlier, ...handedOut];
    const asHandedOut = tasks.map((task) => {
      const latest = versions.filter(({ key }) => key === task.key).at(-1);
      return latest && essence(latest) === essence({ ...task, variants }) ? latest : null;
    });
    this.#keep({
      ...old,
      ...changes,
      tasks: tasks.map((task, index) => {
        const same = asHandedOut[index];
        return { ...task, understood: same?.understood ?? task.understood, isNew: same ? undefined : true };
      }),
      earlier: versions.filter((version) => !asHandedOut.includes(version)),
    });
    this.before = tasks.length < old.tasks.length ? old : null;
  }

  /** From now on students may have these tasks. @param {string[]} understood For each, how its formula is read. */
  handOut(understood) {
    const tasks = this.assignment.tasks.map(({ isNew, ...task }, index) => ({
      ...task,
      understood: understood[index],
    }));
    this.#keep({ ...this.assignment, tasks });
  }

  /** The same tasks as another assignment, for which no hand-in of this one counts. */
  makeItAnother() {
    const tasks = this.assignment.tasks.map((task) => ({ ...task, isNew: true }));
    this.replace({ ...this.assignment, id: newId(), tasks, earlier: [] });
  }

  /** @param {Assignment} assignment */
  #keep(assignment) {
    keep("localStorage", KEY, JSON.stringify(assignment));
    [this.#stored, this.#assignment] = [recall("localStorage", KEY), assignment];
    this.#isStored = this.#stored === JSON.stringify(assignment);
  }
}

/** @param {SetTask & {variants: boolean}} task */
function essence({ formula, options, variants, kind, words, variables }) {
  if (kind === "encoding") return JSON.stringify([formula, words, variables]);
  return JSON.stringify([formula, Object.entries(options).sort(), variants]);
}

/** @param {string} stored */
function parsed(stored) {
  try {
    return asAssignment(JSON.parse(stored));
  } catch {
    return newAssignment();
  }
}
