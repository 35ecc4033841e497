/**
 * Davis–Putnam: the clause set after any step, and the sentence that narrates each step.
 *
 * @typedef {{parent: number, literals: number[], clause: number}} Shortened
 * @typedef {{kind: "tidy", level: number, removed: number[]}} Tidy
 * @typedef {{kind: "unit-rule", level: number, literal: number, clause: number, removed: number[], shortened: Shortened[]}} UnitRule
 * @typedef {{kind: "pure-rule", level: number, literal: number, removed: number[]}} PureRule
 * @typedef {{kind: "eliminate", level: number, variable: number, positive: number[], negative: number[]}} Eliminate
 * @typedef {{kind: "resolvent", level: number, variable: number, parents: number[], literals: number[], clause: number, dropped?: string}} Resolvent
 * @typedef {{kind: "replace", level: number, variable: number, removed: number[]}} Replace
 * @typedef {{kind: "rebuild", level: number, literal: number, reason: string, clause?: number}} Rebuild
 * @typedef {Tidy | UnitRule | PureRule | Eliminate | Resolvent | Replace | Rebuild | Verdict} EliminationStep
 */

/** @import { Run, Verdict } from "../../run/types.js" */
import { range, rememberLast } from "../../lib/numbers.js";
import { answer, refuted } from "../../run/answer.js";
import { Replay } from "../../run/replay.js";
import { sentence } from "../../run/sentences.js";

/** @extends {Replay<EliminationStep>} */
export class EliminationReplay extends Replay {
  landmarks = { decision: { kind: "eliminate", name: "elimination" }, conflict: { kind: "", name: "" } };
  /** The clauses in the set after a step, and those that this very step removes. */
  clausesAt = rememberLast((/** @type {number} */ step) =>
    range(1, this.literals.length).filter(
      (clause) => this.addedAt[clause] <= step && (this.removedAt.get(clause) ?? step) >= step,
    ),
  );

  /** @param {Run<EliminationStep>} run @param {Record<string, string>} sentences */
  constructor(run, sentences) {
    super(run, sentences);
    /** The literals of each clause, by clause number. */
    this.literals = [[], ...run.clauses];
    this.addedAt = this.literals.map(() => 0);
    /** @type {Map<number, number>} */
    this.removedAt = new Map();
    /** The size of the set after each step. */
    this.sizes = [run.clauses.length];
    run.steps.forEach((step, index) => {
      const shortened = step.kind === "unit-rule" ? step.shortened : [];
      const added = step.kind === "resolvent" ? [step] : shortened;
      for (const { clause, literals } of added) {
        if (!clause) continue;
        this.literals[clause] = literals;
        this.addedAt[clause] = index + 1;
      }
      for (const clause of "removed" in step ? step.removed : []) this.removedAt.set(clause, index + 1);
      this.sizes.push(this.literals.length - 1 - this.removedAt.size);
    });
  }

  /** @param {number} at */
  tell(at) {
    const step = this.step(at);
    switch (step?.kind) {
      case undefined:
        return sentence("start", { clauses: this.sizes[0] });
      case "tidy":
        return sentence("tidy", { removed: listed(step.removed) });
      case "unit-rule":
        return sentence("unit-rule", { clause: step.clause, literal: step.literal });
      case "pure-rule":
        return sentence("pure-rule", { literal: step.literal, removed: listed(step.removed) });
      case "eliminate": {
        const { variable, positive, negative } = step;
        const pairs = positive.length * negative.length;
        return sentence("eliminate", { variable, pairs, positive: listed(positive), negative: listed(negative) });
      }
      case "resolvent": {
        const { variable, literals, clause, dropped } = step;
        const [first, second] = step.parents.map((parent) => this.literals[parent]);
        const fate = sentence(`fate.${dropped ?? "kept"}`, { clause });
        return sentence("resolvent", { variable, first, second, literals, fate });
      }
      case "replace":
        return sentence("replace", { variable: step.variable, size: this.sizes[at] });
      case "rebuild": {
        const rebuild = sentence("rebuild", { literal: step.literal, why: rebuildReason(step) });
        return this.step(at - 1)?.kind === "rebuild" ? rebuild : sentence("rebuild.first", { rebuild });
      }
      case "sat":
        return answer(this.run);
      case "unsat":
        return sentence("unsat", { answer: refuted(this.run) });
    }
  }
}

/** @param {number[]} numbers */
function listed(numbers) {
  return numbers.length ? sentence("clauses", { numbers }) : sentence("clauses.none");
}

/** @param {Rebuild} step */
export function rebuildReason({ reason, literal, clause = 0 }) {
  return sentence(`why.${reason}`, { literal, clause });
}
