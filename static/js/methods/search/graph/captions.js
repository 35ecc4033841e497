/** What the implication graph says of itself, underneath. */

/** @import { Child } from "../../../lib/vnode.js" */
/** @import { Notation } from "../../../run/notation.js" */
/** @import { Moment } from "../../../run/search/replay.js" */
import { typeset } from "../../../lib/math.js";
import { opener } from "../../../lib/opener.js";
import { h } from "../../../lib/vnode.js";
import { listing, plural, say } from "../../../lib/words.js";
import { clauseName } from "../../../run/notation.js";

const MOST_NAMED = 3;
const MOST_WRITTEN = 9;

/** Plain mathematics: in this panel only nodes have `data-literal`. @param {Notation} notation @param {number[]} clause */
function written(notation, clause) {
  const shown = clause.slice(0, MOST_WRITTEN).map((literal) => notation.text(literal));
  return typeset([...shown, ...(clause.length > MOST_WRITTEN ? ["…"] : [])].join("\u00a0∨ "));
}

/** @param {Moment} moment @param {{literals: number[], level: number}} cut One that the user is trying. */
export function trying({ replay }, { literals, level }) {
  return h("b", null, say`This cut gives (${written(replay.notation, literals)}) and a backjump to level ${level}.`);
}

/** @param {Moment} moment */
export function legend({ replay, trail }) {
  if (!trail.length) return "The empty clause is false from the start.";
  const has = (/** @type {string} */ kind) => trail.some((step) => replay.assignment(step).kind === kind);
  const boxes = has("decide") ? "Boxes are decisions" : "No decision is on the trail";
  const flipped = has("backtrack") ? " Dashed boxes are flipped decisions." : "";
  const level = replay.levelAt(trail[trail.length - 1]);
  return `${boxes}.${flipped} Arrows show what forced a literal. @${level} means level ${level}.`;
}

/** How a cut gives its clause, and why the signs flip. @param {Moment} moment @returns {Child} */
export function reading(moment) {
  const { notation } = moment.replay;
  const clause = moment.resolutions().at(-1)?.literals ?? moment.replay.literalsOf(moment.falseClause);
  if (!clause.length) return "No arrow crosses the cut: the conflict needs no decision, so its clause is empty.";
  const causes =
    clause.length > MOST_NAMED
      ? plural(clause.length, "literal")
      : listing(clause, (literal) => typeset(notation.text(-literal)));
  const why = clause.length > 1 ? "Together they cause the conflict, so one" : "That alone causes the conflict, so it";
  return say`Arrows cross the cut from ${causes}. ${why} must be false: ${written(notation, clause)}.`;
}

/** @param {Moment} moment At a backjump. @param {boolean} tellsNext */
export function undone({ replay, number, level }, tellsNext) {
  if (!tellsNext) return `Dotted nodes are undone, back to level ${level}.`;
  const clause = replay.clauseAt(number - 1);
  return say`Dotted nodes are undone, back to level ${level}. Just one cause at the cut is among them, so ${clauseName(clause)} is unit.`;
}

/** @param {number} count @param {boolean} canOpen */
export function leftOut(count, canOpen) {
  const words = `${plural(count, "other literal")} left out`;
  return count > 0 && [" ", canOpen ? opener(words, "wholeGraph") : words, "."];
}
