/**
 * Assignments and hand-ins as files. See docs/assignments.md; the server checks them in full.
 *
 * @typedef {Lesson & {points: number, key: number, understood?: string, isNew?: boolean,
 *   kind?: "run" | "encoding", words?: string, variables?: string}} SetTask
 *   Its key stays when it is corrected. `isNew` is only in a draft, until the task is handed out as it now is.
 *
 * @typedef {{"satstep-assignment": number, id: string, title: string, feedback: boolean, variants: boolean,
 *   tasks: SetTask[], earlier: (SetTask & {variants: boolean})[]}} Assignment
 *
 * @typedef {{assignment: string, title?: string, student: string, work: string[], versions?: string[],
 *   earlier?: Record<string, string>, done?: string[]}} HandIn
 */

/** @import { Lesson } from "../run/types.js" */
import { UnreadableError } from "./snapshot.js";

export const VERSION = 1;
export const LARGEST_FILE = 1024 ** 2;

/** @returns {Assignment} */
export function newAssignment() {
  return {
    "satstep-assignment": VERSION,
    id: newId(),
    title: "",
    feedback: true,
    variants: true,
    tasks: [],
    earlier: [],
  };
}

export function newId() {
  return Array.from(crypto.getRandomValues(new Uint32Array(2)), (part) => part.toString(36)).join("");
}

/** @param {any} data @returns {Assignment} */
export function asAssignment(data) {
  const version = data?.["satstep-assignment"];
  if (version > VERSION)
    throw new UnreadableError("This assignment was made by a newer Satstep. Update this one to open it.");
  const isTask = (/** @type {any} */ task) => typeof task?.formula === "string";
  const areTasks = (/** @type {unknown} */ list) => Array.isArray(list) && list.every(isTask);
  if (version !== VERSION || typeof data.id !== "string" || !areTasks(data.tasks) || !areTasks(data.earlier ?? []))
    throw new UnreadableError("This assignment is damaged. Ask for it again.");
  const tasks = data.tasks.map((/** @type {SetTask} */ task, /** @type {number} */ index) => ({
    ...task,
    options: { ...task.options },
    points: task.points ?? 1,
    key: task.key || index + 1,
  }));
  return { ...newAssignment(), ...data, title: String(data.title ?? ""), tasks, earlier: data.earlier ?? [] };
}

/** Its content, if it is a file of that kind. @param {File} file @param {"assignment" | "hand-in"} kind */
export async function contentOf(file, kind) {
  const text = file.size <= LARGEST_FILE ? await file.text() : "";
  if (!text.includes(`"satstep-${kind}"`)) return null;
  try {
    return JSON.parse(text);
  } catch {
    return {};
  }
}

/** @param {Assignment} assignment */
export function assignmentFile(assignment, ending = "assignment") {
  return jsonFile(assignment, [assignment.title, ending]);
}

/** @param {object} content @param {string[]} words */
export function jsonFile(content, words) {
  const name = words
    .flatMap(
      (word) =>
        word
          .slice(0, 40)
          .toLowerCase()
          .match(/[\p{L}\p{N}]+/gu) ?? [],
    )
    .join("-");
  return new File([JSON.stringify(content, null, 1)], `${name}.json`, { type: "application/json" });
}
