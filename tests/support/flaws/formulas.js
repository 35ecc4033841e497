/** Formulas that a line break spoils. */

import { lineage, styleOf, widthOf } from "./boxes.js";
import { measured, startsNewLine } from "./lines.js";
import { flaw } from "./naming.js";

const ENDS_IN_A_CONNECTIVE = /[∨∧→↔⊕↑↓⊨⊢⟹⇒≡=∥|,;:]$/;
const NEEDS_WHAT_FOLLOWS = /[¬([{⟨]$/;
const NEEDS_WHAT_PRECEDES = /^[∨∧→↔⊕↑↓)\]}⟩,]/;

function roomFor(formula) {
  const block = lineage(formula).find((each) => !/^(inline|contents)$/.test(styleOf(each).display));
  const { paddingLeft, paddingRight } = styleOf(block);
  return block.clientWidth - Number.parseFloat(paddingLeft) - Number.parseFloat(paddingRight);
}

function rowsOf(lines) {
  const rows = [[lines[0]]];
  for (const line of lines.slice(1)) {
    if (startsNewLine(rows.at(-1).at(-1).box, line.box)) rows.push([]);
    rows.at(-1).push(line);
  }
  return rows;
}

function fitsOnOneLine(formula, rows) {
  const widths = rows.map((row) => widthOf({ left: row[0].box.left, right: row.at(-1).box.right }));
  // Each break swallowed a space, and hides the padding of the literals beside it.
  const gaps = rows.length * measured("n", formula).width;
  return widths.reduce((sum, width) => sum + width, gaps) <= roomFor(formula);
}

function faultOfBreak(before, after) {
  const gap = new Range();
  gap.setStart(before.node, before.start + before.text.length);
  gap.setEnd(after.node, after.start);
  const where = `between “${before.text.slice(-12)}” and “${after.text.slice(0, 12)}”`;
  if (before.element.closest(".literal")?.contains(after.element)) return `inside a literal, ${where}`;
  if (ENDS_IN_A_CONNECTIVE.test(before.text)) return null;
  // The items of a sequence, such as a trail, have only spaces between them.
  const isBetweenItems =
    /\s/.test(gap.toString()) && !NEEDS_WHAT_FOLLOWS.test(before.text) && !NEEDS_WHAT_PRECEDES.test(after.text);
  return isBetweenItems ? null : where;
}

function faultOf(formula, rows) {
  if (rows.length === 1) return null;
  const faults = rows.slice(1).map((row, index) => faultOfBreak(rows[index].at(-1), row[0]));
  return faults.find(Boolean) ?? (fitsOnOneLine(formula, rows) ? "although it would fit on one line" : null);
}

export function brokenFormulas(lines) {
  const formulas = new Map();
  // The limits of ⋀ and ⋁ stand above and below the line.
  for (const line of lines.filter(({ element }) => !element.closest(".limit"))) {
    for (const formula of lineage(line.element).filter((each) => each.matches(".math, .literal:not(svg *)"))) {
      if (!formulas.has(formula)) formulas.set(formula, []);
      formulas.get(formula).push(line);
    }
  }
  return [...formulas].flatMap(([element, own]) => {
    const fault = faultOf(element, rowsOf(own));
    return fault ? [flaw("broken", { element, text: element.textContent }, fault)] : [];
  });
}
