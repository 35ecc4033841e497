/**
 * For each text, the formula as the solver understood it, in the strict notation. Links, saved files and tasks
 * store that too and open by it, so that a later correction to the reader cannot change them.
 */

const MOST_KEPT = 100;
/** @type {Map<string, string>} */
const byText = new Map();

/** Records how a text was read. Without `understood`, it forgets the reading.
 * @param {{formula: string, understood?: string}} lesson */
export function pinReading({ formula, understood }) {
  byText.delete(formula);
  if (understood) byText.set(formula, understood);
  if (byText.size > MOST_KEPT) byText.delete([...byText.keys()][0]);
}

/** @template {{formula: string}} T @param {T} lesson @returns {T & {understood?: string}} */
export function withReading(lesson) {
  return { ...lesson, understood: byText.get(lesson.formula) };
}
