/** Shows the Davis–Putnam rule that is being applied, worked out up to the current step. */

/** @import { Child } from "../../lib/vnode.js" */
/** @import { Eliminate, EliminationReplay, Replace, Resolvent } from "./replay.js" */
import { hint } from "../../dom/widgets.js";
import { range } from "../../lib/numbers.js";
import { classes, h } from "../../lib/vnode.js";
import { number, say } from "../../lib/words.js";
import { clauseName } from "../../run/notation.js";
import { sentence } from "../../run/sentences.js";
import { rebuildReason } from "./replay.js";

const MOST_LISTED = 6;
const MOST_RESULTS = 12;

export class Work {
  /** @param {EliminationReplay} replay @param {number} step */
  constructor(replay, step) {
    this.replay = replay;
    // The verdict keeps the picture of the step that led to it.
    this.at = ["sat", "unsat"].includes(replay.step(step)?.kind ?? "") ? step - 1 : step;
  }

  /** @returns {Child} */
  draw() {
    const step = this.replay.step(this.at);
    if (!step || step.kind === "sat" || step.kind === "unsat")
      return hint(
        `The unit rule comes first${this.replay.run.options.pure_literals ? ", then the pure literal rule" : ""}. Failing that, a variable is eliminated by resolution.`,
      );
    if (step.kind === "rebuild") return this.#model();
    if ("variable" in step) return this.#elimination(step);
    const { notation } = this.replay;
    const literal = this.replay.literalAt(this.at);
    const shortened = step.kind === "unit-rule" ? step.shortened : [];
    const parents = new Set(shortened.map(({ parent }) => parent));
    const title = literal
      ? say`${step.kind === "unit-rule" ? "Unit" : "Pure literal"} rule on ${notation.literal(literal)}`
      : "Tautologies and repeats";
    const dropped = step.removed.filter((clause) => !parents.has(clause));
    const rows = shortened.slice(0, MOST_RESULTS).map(({ parent, literals, clause }) => {
      const from = [clauseName(parent), " ", this.#clause(this.replay.literals[parent], literal)];
      return this.#result(from, literals, clause ? "" : "repeat", clause, false);
    });
    return [
      h("h3", null, title),
      this.#group("Dropped", dropped, literal, 0),
      parents.size > 0 && this.#results("Shortened", rows, parents.size),
    ];
  }

  /** @param {number[]} literals @param {number} pivot */
  #clause(literals, pivot) {
    const { notation } = this.replay;
    return notation.disjunction(
      literals,
      (literal) => notation.literal(literal, Math.abs(literal) === Math.abs(pivot) && "pivot"),
      12,
    );
  }

  /** @param {Child} title @param {number[]} clauses @param {number} pivot @param {number} current */
  #group(title, clauses, pivot, current) {
    const first = Math.max(0, Math.floor(clauses.indexOf(current) / MOST_LISTED)) * MOST_LISTED;
    const shown = clauses.slice(first, first + MOST_LISTED);
    return h(
      "div",
      { class: "group" },
      h("h4", null, title),
      shown.map((clause) =>
        h(
          "p",
          { class: classes(clause === current && "current") },
          clauseName(clause),
          " ",
          this.#clause(this.replay.literals[clause], pivot),
        ),
      ),
      clauses.length > shown.length && hint(`and ${number(clauses.length - shown.length)} more`),
      !clauses.length && hint("none"),
    );
  }

  /** @param {Child} from @param {number[]} literals @param {string} dropped @param {number} clause
   * @param {boolean} isCurrent */
  #result(from, literals, dropped, clause, isCurrent) {
    return h(
      "tr",
      { class: classes(isCurrent && "current follow", dropped && "dropped") },
      h("td", null, from),
      h("td", null, "⟹ ", this.#clause(literals, 0)),
      h("td", null, dropped || say`new: ${clauseName(clause)}`),
    );
  }

  /** @param {string} title @param {Child[]} rows @param {number} total */
  #results(title, rows, total) {
    return h(
      "div",
      { class: "group wide" },
      h("h4", null, title, total > rows.length && ` (${rows.length} of ${number(total)})`),
      h("table", null, h("tbody", null, rows)),
    );
  }

  /** @param {Eliminate | Resolvent | Replace} step */
  #elimination(step) {
    const { variable } = step;
    const parents = step.kind === "resolvent" ? step.parents : [];
    const { replay, at } = this;
    const start = replay.latest("eliminate", at);
    const { positive, negative } = replay.stepAs(start, "eliminate");
    const end = step.kind === "replace" ? at : at + 1;
    const rows = range(Math.max(start + 1, end - MOST_RESULTS), end).map((each) => {
      const resolvent = replay.stepAs(each, "resolvent");
      const { literals, dropped = "", clause } = resolvent;
      const [first, second] = resolvent.parents;
      return this.#result(say`${clauseName(first)} and ${clauseName(second)}`, literals, dropped, clause, each === at);
    });
    return [
      h("h3", null, say`Eliminating ${replay.notation.variable(variable)}`),
      this.#group(say`With ${replay.notation.literal(variable)}`, positive, variable, parents[0]),
      this.#group(say`With ${replay.notation.literal(-variable)}`, negative, variable, parents[1]),
      rows.length > 0 && this.#results("Resolvents", rows, end - start - 1),
    ];
  }

  #model() {
    const { replay, at } = this;
    const steps = replay.stepsOf("rebuild").slice(0, replay.count("rebuild", at));
    const rows = steps.slice(-MOST_RESULTS).map((each) => {
      const step = replay.stepAs(each, "rebuild");
      return h(
        "tr",
        { class: classes(each === at && "current follow") },
        h("td", null, replay.phrasing.write(sentence("equals", { it: step.literal }))),
        h("td", null, replay.phrasing.write(rebuildReason(step))),
      );
    });
    return [h("h3", null, "Rebuilding a model, backwards"), this.#results("Values", rows, steps.length)];
  }
}
