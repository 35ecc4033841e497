/** An assignment that a student has open. */

/** @import { Course } from "./types.js" */
import { jsonFile, VERSION } from "./assignment.js";
import { keptWork, OF_AN_ASSIGNMENT } from "./work.js";

/** @param {Course} course @param {number} index */
export function keyOfTask({ assignment, student }, index) {
  return `${OF_AN_ASSIGNMENT}${JSON.stringify([assignment.id, student, index])}`;
}

/** @param {Course} course */
export function handInFile(course) {
  const { assignment, student, tasks } = course;
  const work = tasks.map((_, index) => keptWork(keyOfTask(course, index)).moves.join("\n"));
  const content = { "satstep-hand-in": VERSION, assignment: assignment.id, title: assignment.title, student, work };
  return jsonFile(content, [assignment.title, student, "hand-in"]);
}
