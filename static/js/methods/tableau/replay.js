/**
 * The lines of a tableau, and the sentence that narrates each step.
 *
 * @typedef {object} Line
 * @property {"line"} kind
 * @property {number} level
 * @property {number} line
 * @property {number} parent
 * @property {boolean} holds
 * @property {number} formula
 * @property {number} source
 * @property {string} rule
 * @property {number} [case]
 * @property {number} [cases]
 * @typedef {{kind: "close", level: number, line: number, lines: number[]}} Close
 * @typedef {{kind: "open", level: number, line: number, literals: number[]}} Open
 * @typedef {Line | Close | Open | Verdict} TableauStep
 */

/** @import { Verdict } from "../../run/types.js" */
import { answer } from "../../run/answer.js";
import { Replay } from "../../run/replay.js";
import { sentence } from "../../run/sentences.js";

/** @extends {Replay<TableauStep>} */
export class TableauReplay extends Replay {
  landmarks = { decision: { kind: "branch", name: "branch" }, conflict: { kind: "close", name: "closure" } };
  #branches = super.stepsOf("line").filter((step) => this.stepAs(step, "line").case);

  /** @param {string} kind */
  stepsOf(kind) {
    return kind === "branch" ? this.#branches : super.stepsOf(kind);
  }

  /** @param {Line} line */
  claim({ holds, formula }) {
    return `I ${holds ? "⊨" : "⊭"} ${this.run.legend.formulas?.[formula]}`;
  }

  /** @param {number} line */
  #line(line) {
    return this.stepAs(this.stepsOf("line")[line - 1], "line");
  }

  /** @param {number} at */
  tell(at) {
    const step = this.step(at);
    const goal = sentence(`goal.${this.run.options.question}`);
    switch (step?.kind) {
      case undefined:
        return sentence("start", { interpretation: "I", goal });
      case "line": {
        const { source, rule } = step;
        const claim = this.claim(step);
        if (!source) return sentence("assume", { claim });
        const facts = { source, claim, why: sentence(`why.${rule}.${this.#line(source).holds}`) };
        return step.case
          ? sentence("branch", { case: step.case, cases: step.cases, ...facts })
          : sentence("extend", facts);
      }
      case "close": {
        const [first, second] = step.lines.map((line) =>
          sentence("line", { line, claim: this.claim(this.#line(line)) }),
        );
        return second ? sentence("close", { first, second }) : sentence("close.absurd", { first });
      }
      case "open":
        return sentence("open", {
          goal,
          values: step.literals.length ? sentence("open.values", { literals: step.literals }) : "",
        });
      case "sat":
        return answer(this.run);
      case "unsat":
        return sentence("unsat", { answer: answer(this.run) });
    }
  }
}
