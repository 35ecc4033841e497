/** @import { Sentence } from "./sentences.js" */
/** @import { Run, Step } from "./types.js" */
import { countUpTo, range } from "../lib/numbers.js";
import { Notation } from "./notation.js";
import { Phrasing } from "./sentences.js";

/** The default of a switch over kinds of step: tsc refuses the call while a kind has no case.
 * @param {never} step @returns {never} */
export function unhandled(step) {
  throw new Error(`This kind of step is not handled: ${JSON.stringify(step)}`);
}

/**
 * A run that can be inspected after any step. Each method's subclass adds its state, and picks each step's sentence.
 * @template {Step} [S=Step]
 */
export class Replay {
  /** The kinds of step that the two pairs of jump buttons go to, and what to call them. */
  landmarks = { decision: { kind: "", name: "" }, conflict: { kind: "", name: "" } };
  /** Whether the Moves tab is always offered. */
  showsMoves = false;
  /** @type {Map<string, number[]>} */ #byKind = new Map();

  /** @param {Run<S>} run @param {Record<string, string>} sentences The method's table. */
  constructor(run, sentences) {
    this.run = run;
    this.length = run.steps.length;
    /** For each step that a script covers, its line in the script; 0 if the solver filled it in. @type {number[]} */
    this.scriptLines = run.legend.script?.lines ?? [];
    this.notation = new Notation(run.variables);
    this.phrasing = new Phrasing(sentences, this.notation);
    run.steps.forEach(({ kind }, index) => {
      const steps = this.#byKind.get(kind);
      if (steps) steps.push(index + 1);
      else this.#byKind.set(kind, [index + 1]);
    });
  }

  /** Steps are numbered from 1. @param {number} number @returns {S | undefined} */
  step(number) {
    return this.run.steps[number - 1];
  }

  /**
   * A step, narrowed to one of these kinds. Throws if it is of another.
   * @template {S["kind"]} K @param {number} number @param {...K} kinds
   */
  stepAs(number, ...kinds) {
    const step = this.step(number);
    if (!kinds.some((kind) => kind === step?.kind)) throw new Error(`Step ${number} is no ${kinds.join(" or ")} step.`);
    return /** @type {Extract<S, {kind: K}>} */ (step);
  }

  /** The level after a step. @param {number} number */
  levelAt(number) {
    return this.step(number)?.level ?? 0;
  }

  /** The literal that a step names, or 0. @param {number} number */
  literalAt(number) {
    const step = this.step(number);
    return step && "literal" in step ? Number(step.literal) : 0;
  }

  /** The clause that a step names, or 0. @param {number} number */
  clauseAt(number) {
    const step = this.step(number);
    return step && "clause" in step ? Number(step.clause) : 0;
  }

  get kinds() {
    return [...this.#byKind.keys()];
  }

  /** @param {string} kind */
  stepsOf(kind) {
    return this.#byKind.get(kind) ?? [];
  }

  /** @param {string} kind @param {number} upTo */
  count(kind, upTo) {
    return countUpTo(this.stepsOf(kind), upTo);
  }

  /** The latest step of a kind, or 0. @param {string} kind @param {number} upTo */
  latest(kind, upTo) {
    return this.stepsOf(kind)[this.count(kind, upTo) - 1] ?? 0;
  }

  /** A step as a line of a written run, such as "decide p". @param {number} _step @returns {string} */
  moveAt(_step) {
    throw new Error("This method's steps are no moves.");
  }

  writtenOut(first = 1, end = this.length + 1) {
    // A script cannot go on past a model.
    return range(first, Math.min(end, (this.stepsOf("model")[0] ?? Infinity) + 1))
      .map((step) => this.moveAt(step))
      .filter(Boolean)
      .map((move) => `${move}\n`)
      .join("");
  }

  /** The sentence that narrates a step.
   * @param {number} _step From 0. @param {boolean} [_hidesNext] In practice. @returns {Sentence} */
  tell(_step, _hidesNext) {
    throw new Error("A method's replay must tell its steps.");
  }
}
