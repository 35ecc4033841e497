/** A student's work on an assignment. It is kept for each version of a task, so a correction loses none of it. */

/** @import { Course } from "./types.js" */
import { jsonFile, VERSION } from "./assignment.js";
import { allWork, keepWork, keptWork, OF_AN_ASSIGNMENT, textOf } from "./work.js";

/** @param {Course} course @param {string | number} version A number is a task's index, as in storage from before versions. */
export function keyOf({ assignment, student }, version) {
  return `${OF_AN_ASSIGNMENT}${JSON.stringify([assignment.id, student, version])}`;
}

/** @param {Course} course @param {number} index */
export function workOn(course, index) {
  return keptWork(keyOf(course, course.versions[index]));
}

/** The index of the task that was opened or changed last, or -1. @param {Course} course */
export function lastOpened(course) {
  const keys = course.versions.map((version) => keyOf(course, version));
  return keys.indexOf([...allWork().keys()].filter((key) => keys.includes(key)).at(-1) ?? "");
}

/** By version, every text that is not empty. @param {Course} course @returns {Map<string, string>} */
export function textsOf(course) {
  const start = keyOf(course, "").slice(0, -2);
  const own = [...allWork()].filter(([key, work]) => key.startsWith(start) && textOf(work).trim());
  return new Map(own.map(([key, work]) => [key.slice(start.length, -2), textOf(work)]));
}

/** Work that is kept by a task's index belongs to its first version. @param {Course} course @param {Record<string, string>} firstVersions By key. */
export function migrateWork(course, firstVersions) {
  const kept = allWork();
  for (const [key, version] of Object.entries(firstVersions)) {
    const work = kept.get(keyOf(course, Number(key) - 1));
    if (work && !kept.has(keyOf(course, version))) keepWork(keyOf(course, version), work);
  }
}

/** By version, the work on tasks that have been corrected or removed since. @param {Course} course */
export function earlierTexts(course) {
  return [...textsOf(course)].filter(([version]) => !course.versions.includes(version));
}

/** @param {Course} course */
export function handInOf(course) {
  const { assignment, student, versions } = course;
  const work = versions.map((_, index) => textOf(workOn(course, index)));
  const earlier = Object.fromEntries(earlierTexts(course));
  return {
    "satstep-hand-in": VERSION,
    assignment: assignment.id,
    title: assignment.title,
    student,
    work,
    versions,
    earlier,
    done: versions.filter((_, index) => workOn(course, index).isDone),
  };
}

/** @param {Course} course */
export function handInFile(course) {
  const content = { ...handInOf(course), saved: new Date().toISOString() };
  return jsonFile(content, [course.assignment.title, course.student, "hand-in"]);
}
