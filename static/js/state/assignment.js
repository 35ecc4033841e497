/**
 * Assignments and hand-ins as files. See docs/assignments.md; the server checks them in full.
 *
 * @typedef {Lesson & {points: number, understood?: string}} SetTask
 * @typedef {{"satstep-assignment": number, id: string, title: string, feedback: boolean, variants: boolean, tasks: SetTask[]}} Assignment
 */

/** @import { Lesson } from "../run/types.js" */
import { UnreadableError } from "./snapshot.js";

export const VERSION = 1;
export const LARGEST_FILE = 1024 ** 2;

/** @returns {Assignment} */
export function newAssignment() {
  return { "satstep-assignment": VERSION, id: newId(), title: "", feedback: true, variants: true, tasks: [] };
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
  if (version !== VERSION || typeof data.id !== "string" || !Array.isArray(data.tasks) || !data.tasks.every(isTask))
    throw new UnreadableError("This assignment is damaged. Ask for it again.");
  const tasks = data.tasks.map((/** @type {SetTask} */ { formula, understood, options, points }) => ({
    formula,
    understood,
    options: { ...options },
    points: points ?? 1,
  }));
  return { ...newAssignment(), ...data, title: String(data.title ?? ""), tasks };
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
export function assignmentFile(assignment) {
  return jsonFile(assignment, [assignment.title, "assignment"]);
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
