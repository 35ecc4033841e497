/** The clauses above a slide: all of them if they fit, and otherwise those that its pictures name. */

/** @import { Picture } from "../lib/marks.js" */
/** @import { Piece } from "../lib/pieces.js" */
/** @import { SearchReplay } from "../run/search/replay.js" */
import { CLAUSE_GAP } from "../layout/sheets.js";
import { range } from "../lib/numbers.js";
import { mathPieces, piece } from "../lib/pieces.js";
import { widthOf } from "../lib/widths.js";

const MOST_LITERALS = 8;
const MOST_CONSIDERED = 60;

/** @param {SearchReplay} replay @param {number} clause */
function written(replay, clause) {
  const literals = replay.literalsOf(clause);
  const shown = literals.slice(0, MOST_LITERALS).map((literal) => replay.notation.text(literal));
  const text = [...shown, ...(literals.length > MOST_LITERALS ? ["…"] : [])].join(" ∨ ") || "⊥";
  return [piece(`${replay.labelOf(clause)} `, "strong"), ...mathPieces(text)];
}

/** @param {Piece[][]} items @param {number} width */
function inLines(items, width) {
  /** @type {Piece[][][]} */
  const lines = [];
  let used = Infinity;
  for (const item of items) {
    if (used + widthOf(item) > width) {
      lines.push([]);
      used = 0;
    }
    lines[lines.length - 1].push(item);
    used += widthOf(item) + CLAUSE_GAP;
  }
  return lines;
}

/** The lines that all clauses take after a step. @param {SearchReplay} replay @param {number} step @param {number} width */
export function wholeStrip(replay, step, width) {
  const clauses = range(1, Math.min(MOST_CONSIDERED, replay.clauseCountAt(step)) + 1);
  return inLines(
    clauses.map((clause) => written(replay, clause)),
    width,
  );
}

/** The step's own clause is the last to be left out.
 * @param {SearchReplay} replay @param {number} step @param {Picture[]} pictures @param {number} width
 * @param {number} mostLines */
export function clauseStrip(replay, step, pictures, width, mostLines) {
  const whole = wholeStrip(replay, step, width);
  if (whole.length <= mostLines && replay.clauseCountAt(step) <= MOST_CONSIDERED) return whole;
  const named = pictures.flatMap((picture) => picture.marks(picture.bounds).map(({ data }) => Number(data?.clause)));
  const wanted = [...new Set([replay.clauseAt(step), ...named.reverse()].filter(Boolean))].slice(0, MOST_CONSIDERED);
  for (; ; wanted.pop()) {
    const lines = inLines(
      [...wanted].sort((a, b) => a - b).map((clause) => written(replay, clause)),
      width,
    );
    if (lines.length <= mostLines) return lines;
  }
}
