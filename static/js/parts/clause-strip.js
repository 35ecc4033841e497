/** The clauses above a slide: all of them if they fit, and otherwise those that its pictures name. */

/** @import { Picture } from "../lib/marks.js" */
/** @import { Piece } from "../lib/pieces.js" */
/** @import { SearchReplay } from "../run/search/replay.js" */
import { CLAUSE_GAP } from "../layout/sheets.js";
import { range } from "../lib/numbers.js";
import { mathPieces, piece } from "../lib/pieces.js";
import { widthOf } from "../lib/widths.js";
import { atomText } from "../run/search/theory.js";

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

/** What each Boolean name stands for, under a theory. @param {SearchReplay} replay @param {number} width */
function atomLines({ run, notation }, width) {
  const atoms = Object.keys(run.legend.theory?.written ?? {}).map(Number);
  return inLines(
    atoms.slice(0, MOST_CONSIDERED).map((atom) => mathPieces(`${notation.text(atom)}: ${atomText(run, atom)}`)),
    width,
  );
}

/** @param {SearchReplay} replay @param {number} step @param {number} width */
function clauseLines(replay, step, width) {
  const clauses = range(1, Math.min(MOST_CONSIDERED, replay.clauseCountAt(step)) + 1);
  return inLines(
    clauses.map((clause) => written(replay, clause)),
    width,
  );
}

/** The lines that all atoms and clauses take after a step. @param {SearchReplay} replay @param {number} step @param {number} width */
export function wholeStrip(replay, step, width) {
  return [...atomLines(replay, width), ...clauseLines(replay, step, width)];
}

/** The atoms are the first to be left out, and the step's own clause the last.
 * @param {SearchReplay} replay @param {number} step @param {Picture[]} pictures @param {number} width
 * @param {number} mostLines */
export function clauseStrip(replay, step, pictures, width, mostLines) {
  const [atoms, clauses] = [atomLines(replay, width), clauseLines(replay, step, width)];
  if (clauses.length <= mostLines && replay.clauseCountAt(step) <= MOST_CONSIDERED)
    return atoms.length + clauses.length <= mostLines ? [...atoms, ...clauses] : clauses;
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
