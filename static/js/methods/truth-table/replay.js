/**
 * The truth table's rows, and the sentence that narrates each step.
 *
 * @typedef {{kind: "row", level: number, values: string} | Verdict} TableStep
 */

/** @import { Verdict } from "../../run/types.js" */
import { answer } from "../../run/answer.js";
import { Replay } from "../../run/replay.js";
import { sentence } from "../../run/sentences.js";

/** @extends {Replay<TableStep>} */
export class TableReplay extends Replay {
  landmarks = { decision: { kind: "true-row", name: "true row" }, conflict: { kind: "false-row", name: "false row" } };
  /** @type {number[]} */ variables = this.run.legend.variables ?? [];
  rowCount = 2 ** this.variables.length;
  #rows = { "true-row": this.#rowsEnding("1"), "false-row": this.#rowsEnding("0") };

  /** @param {string} bit */
  #rowsEnding(bit) {
    return super.stepsOf("row").filter((row) => this.valuesOf(row).endsWith(bit));
  }

  /** @param {string} kind */
  stepsOf(kind) {
    return kind === "true-row" || kind === "false-row" ? this.#rows[kind] : super.stepsOf(kind);
  }

  /** A 0 or 1 for each column; empty for a row that the run did not reach. @param {number} row */
  valuesOf(row) {
    const step = this.step(row);
    return step?.kind === "row" ? step.values : "";
  }

  /** @param {number} row */
  #assignment(row) {
    return this.variables.map((variable, column) => (this.valuesOf(row)[column] === "1" ? variable : -variable));
  }

  /** @param {number} at */
  tell(at) {
    const step = this.step(at);
    const rows = this.rowCount;
    if (!step) return sentence("start", { variables: this.variables.length, rows });
    if (step.kind === "row") {
      const facts = { row: at, literals: this.#assignment(at), value: Number(step.values.at(-1)) };
      return sentence(this.variables.length ? "row" : "row.constant", facts);
    }
    const models = this.stepsOf("true-row");
    let share = models.length ? "some" : "none";
    if (models.length === rows) share = "all";
    const tally = sentence(`tally.${share}`, { count: models.length, rows });
    const verdict = sentence(`verdict.${share}`, { tally });
    if (!this.run.model?.length || !this.variables.length) return verdict;
    return this.run.options.question === "valid"
      ? sentence("counterexample", { tally, answer: answer(this.run) })
      : sentence("model.first", { verdict, literals: this.#assignment(models[0]) });
  }
}
