/**
 * Resolution: the clauses after any step, and the sentence that narrates each step.
 *
 * @typedef {{kind: "resolve", level: number, variable: number, parents: number[], literals: number[], clause: number}} Resolve
 * @typedef {Resolve | Verdict} ResolutionStep
 */

/** @import { Run, Verdict } from "../../run/types.js" */
import { answer, refuted } from "../../run/answer.js";
import { Replay } from "../../run/replay.js";
import { sentence } from "../../run/sentences.js";

/** @extends {Replay<ResolutionStep>} */
export class ResolutionReplay extends Replay {
  showsMoves = true;

  /** @param {Run<ResolutionStep>} run @param {Record<string, string>} sentences */
  constructor(run, sentences) {
    super(run, sentences);
    this.resolutions = run.steps.filter((step) => step.kind === "resolve");
    /** The literals of each clause, by clause number. */
    this.literals = [[], ...run.clauses, ...this.resolutions.map((step) => step.literals)];
  }

  /** @param {number} at */
  moveAt(at) {
    const step = this.run.steps[at - 1];
    if (step.kind !== "resolve") return step.kind;
    const resolvent = step.literals.map((literal) => this.notation.text(literal)).join(" ");
    return `resolve c${step.parents[0]} c${step.parents[1]} {${resolvent}}`;
  }

  /** @param {number} at */
  tell(at) {
    const step = this.step(at);
    switch (step?.kind) {
      case undefined:
        return sentence("start", { clauses: this.run.clauses.length });
      case "resolve": {
        const { variable, clause, literals } = step;
        const [first, second] = step.parents.map((clause) =>
          sentence("parent", { clause, literals: this.literals[clause] }),
        );
        const isTautology = literals.some((literal) => literals.includes(-literal));
        const nonEmptyKind = isTautology ? "tautology" : "plain";
        const result = sentence(`result.${literals.length ? nonEmptyKind : "empty"}`, { clause, literals });
        return sentence("resolve", { first, second, variable, result });
      }
      case "sat":
        return sentence("sat", { answer: answer(this.run) });
      case "unsat":
        return sentence("unsat", { answer: refuted(this.run) });
    }
  }
}
