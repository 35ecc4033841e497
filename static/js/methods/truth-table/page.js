/** The part of the truth table that is on show after a step. */

/** @import { TableReplay } from "./replay.js" */
import { clamp } from "../../lib/numbers.js";
import { number, plural } from "../../lib/words.js";

const ROWS_A_PAGE = 16;
const MOST_COLUMNS = 24;

/** @param {TableReplay} replay @param {number} step */
export function pageOf(replay, step) {
  const { variables, rowCount } = replay;
  /** @type {string[]} */
  const columns = replay.run.legend.columns ?? [];
  const skipped = Math.max(0, columns.length - MOST_COLUMNS);
  const first = Math.floor(clamp(step - 1, 0, rowCount - 1) / ROWS_A_PAGE) * ROWS_A_PAGE;
  const end = Math.min(rowCount, first + ROWS_A_PAGE);
  const [trueRows, falseRows] = ["true-row", "false-row"].map((kind) => replay.count(kind, step));
  return {
    first,
    end,
    headings: columns.slice(skipped),
    /** A 0 or 1 for each variable, and once the row is reached, for each heading. @param {number} index */
    cells: (index) =>
      variables.map((_, column) => (index >> (variables.length - 1 - column)) & 1).join("") +
      (index < step ? replay.valuesOf(index + 1).slice(variables.length + skipped) : ""),
    summary: [
      `${plural(trueRows, "satisfying row")} and ${plural(falseRows, "falsifying row")}${step < replay.length ? " so far" : ""}.`,
      rowCount > ROWS_A_PAGE && ` Showing rows ${number(first + 1)} to ${number(end)} of ${number(rowCount)}.`,
      skipped > 0 && ` The first ${plural(skipped, "subformula")} ${skipped > 1 ? "are" : "is"} left out.`,
    ],
  };
}
