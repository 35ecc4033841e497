/** The run as the tables that courses write: the trail, and a column for each step. */

/** @import { Child } from "../../../lib/vnode.js" */
/** @import { SearchReplay } from "../../../run/search/replay.js" */
import { hint } from "../../../dom/widgets.js";
import { range } from "../../../lib/numbers.js";
import { classes, h } from "../../../lib/vnode.js";
import { joined, number, plural } from "../../../lib/words.js";
import { clauseName } from "../../../run/notation.js";
import { Moment } from "../../../run/search/replay.js";

const MOST_ENTRIES = 60;
const MOST_COLUMNS = 12;
const MOST_CLAUSES = 40;
const MOST_LITERALS = 12;

/** @param {Moment} moment */
export function trailTable(moment) {
  const { replay, trail, conflict } = moment;
  const row = (/** @type {number} */ step) => {
    const literal = replay.literalAt(step);
    const clause = replay.clauseAt(step);
    return h(
      "tr",
      { class: classes(step === moment.number && "current", "follow") },
      h("td", null, replay.levelAt(step)),
      h("td", null, literal ? replay.notation.literal(literal) : "⊥"),
      h(
        "td",
        null,
        clause ? replay.named(clause) : replay.phrasing.label(`mark.${replay.step(step)?.kind}`) || "decision",
      ),
    );
  };
  const heads = ["level", "literal", "reason"].map((head) => h("th", { scope: "col" }, head));
  return [
    trail.length > MOST_ENTRIES && hint(`The last ${MOST_ENTRIES} of ${plural(trail.length, "literal")}.`),
    h(
      "table",
      { class: "trail-table" },
      h("thead", null, h("tr", null, heads)),
      h("tbody", null, trail.slice(-MOST_ENTRIES).map(row), conflict > 0 && row(conflict)),
    ),
  ];
}

/** @param {SearchReplay} replay @param {number} step */
export function stepTable(replay, step) {
  const moments = range(Math.max(0, step + 1 - MOST_COLUMNS), step + 1).map((at) => new Moment(replay, at));
  const { clauseCount } = replay.at(step);
  /** @type {(head: Child, cell: (moment: Moment) => Child, style?: string) => Child} */
  const row = (head, cell, style) =>
    h(
      "tr",
      { class: style },
      h("th", { scope: "row" }, head),
      moments.map((moment) => h("td", { class: classes(moment.number === step && "current") }, cell(moment))),
    );
  const assignment = (/** @type {Moment} */ { trail }) => {
    const literals = trail.map((at) => replay.literalAt(at));
    return listed(replay, literals);
  };
  // The style sheet reverses the scroll direction, so that a table too wide to fit rests at its last column.
  return [
    h(
      "div",
      { class: "step-table", tabindex: 0 },
      h(
        "table",
        null,
        h(
          "tbody",
          null,
          row("step", (moment) => number(moment.number)),
          row("rule", rule),
          row("level", (moment) => moment.level),
          row("assignment", assignment, "assignment"),
          range(1, Math.min(clauseCount, MOST_CLAUSES) + 1).map((clause) =>
            row(clauseName(clause), (moment) => remainder(moment, clause)),
          ),
        ),
      ),
    ),
    clauseCount > MOST_CLAUSES && hint(`The first ${MOST_CLAUSES} of ${plural(clauseCount, "clause")}.`),
  ];
}

/** @param {Moment} moment @returns {Child} */
function rule({ replay, step, number: at }) {
  const literal = replay.literalAt(at);
  const clause = replay.clauseAt(at);
  return [
    step?.kind ?? "start",
    literal !== 0 && [" ", replay.notation.literal(literal)],
    clause > 0 && [" ", clauseName(clause)],
  ];
}

/** What is left of a clause at a moment. @param {Moment} moment @param {number} clause @returns {Child} */
function remainder(moment, clause) {
  if (clause > moment.clauseCount) return null;
  const state = moment.stateOf(clause);
  if (state === "open" || state === "unit") return listed(moment.replay, moment.unassignedIn(clause));
  return h("span", { class: `is-${state}` }, { true: "✓", false: "⊥", forgotten: "forgotten" }[state]);
}

/** @param {SearchReplay} replay @param {number[]} literals */
function listed({ notation }, literals) {
  const shown = literals.slice(-MOST_LITERALS).map((literal) => notation.literal(literal));
  return [literals.length > MOST_LITERALS && "… ", joined(shown, ", ")];
}
