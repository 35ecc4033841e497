/** While a run is on show, the formula box has one line. A longer formula is shown there as the run's clauses or,
 * if those are not the formula itself, as its text without comments. */

/** @import { Mount } from "../../parts/app.js" */
/** @import { Run } from "../../run/types.js" */
import { byId, inputById } from "../../dom/dom.js";
import { afterDrawing } from "../../dom/frames.js";
import { Notation } from "../../run/notation.js";

const LONGEST = 300;
const COMMENT = /^\s*(?:[#%;]|\/\/|--\s|c\s+\w+\s+\w|c\s*$)/;

/** @param {string} text @param {Run} run */
function summaryOf(text, { clauses, variables, conversion, options, legend }) {
  const areTheFormula =
    clauses.length > 0 && conversion === "none" && options.question !== "valid" && !legend.encoding && !legend.theory;
  if (!areTheFormula)
    return text
      .slice(0, 100 * LONGEST)
      .split("\n")
      .filter((line) => line.trim() && !COMMENT.test(line))
      .join("    ");
  const notation = new Notation(variables);
  const written = (/** @type {number[]} */ clause) => clause.map((literal) => notation.text(literal)).join(" ∨ ");
  return clauses
    .slice(0, LONGEST)
    .map((clause) => (clause.length > 1 ? `(${written(clause)})` : written(clause) || "⊥"))
    .join(" ∧ ");
}

/** @type {Mount} */
export function mountSummary({ store }) {
  const box = inputById("formula");
  const summary = byId("formula-summary");
  function draw() {
    const { lesson, replay } = store.state;
    const isOfTheRun = replay && box.value === lesson.formula.replace(/\r\n?/g, "\n");
    const hasSeveralLines = box.value.trim().includes("\n");
    const text = (isOfTheRun && hasSeveralLines && summaryOf(box.value, replay.run)) || box.value;
    summary.dataset.text = text.slice(0, LONGEST);
  }
  box.addEventListener("input", draw);
  store.watch(["lesson", "refusal"], () => afterDrawing(summary, draw));
}
