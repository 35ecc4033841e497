/** The captions under the implication graph. */

/** @import { Child } from "../../../lib/vnode.js" */
/** @import { Notation } from "../../../run/notation.js" */
/** @import { Moment } from "../../../run/search/replay.js" */
import { typeset } from "../../../lib/math.js";
import { opener } from "../../../lib/opener.js";
import { h } from "../../../lib/vnode.js";
import { listing, plural, say } from "../../../lib/words.js";
import { clauseName } from "../../../run/notation.js";

const MOST_NAMED = 3;
// A caption has room for about 125 characters, of which "12 literals left out." may take 25.
const MOST_CHARACTERS = { causes: 20, clause: 28 };

/** @param {{level: number}} cut One that the user is trying. */
export function trying({ level }) {
  return h("b", null, `This cut gives the clause under it, and a backjump to level ${level}.`);
}

/** @param {Moment} moment */
export function legend({ replay, trail }) {
  if (!trail.length) return "The empty clause is false from the start.";
  const has = (/** @type {string} */ kind) => trail.some((step) => replay.assignment(step).kind === kind);
  const boxes = has("decide") ? "Boxes are decisions" : "No decision is on the trail";
  const flipped = has("backtrack") ? " Dashed boxes are flipped decisions." : "";
  const level = replay.levelAt(trail[trail.length - 1]);
  return `${boxes}.${flipped || " Arrows show what forced a literal."} @${level} means level\u00a0${level}.`;
}

/**
 * Says how a cut gives its clause, and why the signs flip. Its literals get no `data-literal`, since in this panel
 * only nodes have that attribute.
 * @param {Notation} notation @param {number[]} clause @param {boolean} isInPicture @returns {Child}
 */
export function reading(notation, clause, isInPicture) {
  if (!clause.length) return "No arrow crosses the cut: the conflict needs no decision, so its clause is empty.";
  const causes = clause.map((literal) => notation.text(-literal));
  const areNamed = causes.length <= MOST_NAMED && causes.join(", ").length <= MOST_CHARACTERS.causes;
  const subject = areNamed ? listing(causes, (cause) => typeset(cause)) : plural(clause.length, "literal");
  const written = clause.map((literal) => notation.text(literal)).join("\u00a0∨ ");
  const start = say`Arrows cross the cut from ${subject}.`;
  if (!isInPicture && written.length <= MOST_CHARACTERS.clause)
    return say`${start} ${clause.length > 1 ? "One" : "It"} must be false: ${typeset(written)}.`;
  const why = clause.length > 1 ? "They cause the conflict, so one" : "That alone causes the conflict, so it";
  return say`${start} ${why} must be false.`;
}

/** @param {Moment} moment At a backjump. @param {boolean} tellsNext */
export function undone({ replay, number, level }, tellsNext) {
  if (!tellsNext) return `Dotted nodes are undone, back to level ${level}.`;
  const clause = replay.clauseAt(number - 1);
  return say`Dotted nodes are undone, back to level ${level}. Just one cause at the cut is among them, so ${clauseName(clause)} is unit.`;
}

/** @param {number} count @param {boolean} canOpen */
export function leftOut(count, canOpen) {
  const words = `${plural(count, "literal")} left out.`;
  return count > 0 && [" ", canOpen ? opener(words, "wholeGraph") : words];
}
