/** Work by hand, as it is kept in the browser. */

/** @import { State } from "./store.js" */
/** @import { Work } from "./types.js" */
import { keep, recall } from "../dom/storage.js";

const KEY = "satstep.work";
const MOST_EXERCISES = 50;
export const AT_RISK = "This browser's storage is full or switched off, so a reload would lose your latest work.";
/** Keys of assignments' tasks begin so. Those are never dropped to make room. */
export const OF_AN_ASSIGNMENT = "assignment ";

/** Whether the page must give nothing away. @param {Pick<State, "practice" | "hand">} state */
export function isStudentsTurn({ practice, hand }) {
  return Boolean(practice || hand);
}

/** @returns {{work: [string, Work][], students: Record<string, string>}} The latest work last. */
function stored() {
  try {
    const { work, students } = JSON.parse(recall("localStorage", KEY));
    return { work: [...new Map(work)], students: { ...students } };
  } catch {
    return { work: [], students: {} };
  }
}

/** Also in memory, so that a hand-in is whole where the browser refuses storage. @type {Map<string, Work>} */
const unstored = new Map();

/** @param {Partial<ReturnType<typeof stored>>} changes */
function store(changes) {
  const text = JSON.stringify({ version: 1, ...stored(), ...changes });
  keep("localStorage", KEY, text);
  return recall("localStorage", KEY) === text;
}

/** @param {string} key @returns {Work} */
export function keptWork(key) {
  const work = allWork().get(key);
  return Array.isArray(work?.wasUnaided) ? work : workFrom("");
}

/** All work by its key. @returns {Map<string, Work>} */
export function allWork() {
  return new Map([...stored().work, ...unstored].filter(([, work]) => Array.isArray(work?.moves)));
}

/** Whether a reload would lose any work. */
export function isWorkAtRisk() {
  return [...unstored.values()].some(({ moves }) => moves.length > 0);
}

/** @param {Work} work */
export function textOf({ moves }) {
  return moves.join("\n");
}

/** @param {string} text @returns {Work} */
export function workFrom(text) {
  const moves = text ? text.split("\n") : [];
  return { moves, wasUnaided: moves.map(() => true), isDone: false };
}

/** @param {string} key @param {Work} changes @returns {Work} As it is now kept. */
export function keepWork(key, changes) {
  const work = { ...keptWork(key), ...changes };
  const others = stored().work.filter(([each]) => each !== key);
  const stale = others.filter(([each]) => !each.startsWith(OF_AN_ASSIGNMENT)).slice(0, -MOST_EXERCISES);
  const isKept = store({ work: [...others.filter((entry) => !stale.includes(entry)), [key, work]] });
  if (isKept) unstored.delete(key);
  else unstored.set(key, work);
  return work;
}

/** @param {string} assignment Its id. */
export function keptStudent(assignment) {
  const student = stored().students[assignment];
  return typeof student === "string" ? student : "";
}

/** @param {string} assignment @param {string} student */
export function keepStudent(assignment, student) {
  store({ students: { ...stored().students, [assignment]: student } });
}
