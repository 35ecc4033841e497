/**
 * The state of a search after any step.
 *
 * Every trail that a run ever has is a path in one tree: each assigning step points at the one below it on the trail.
 * So finding the state after step k takes time linear in its trail, whichever step was on show before.
 */

/** @import { Run } from "../types.js" */
/** @import { Assignment, SearchStep } from "./steps.js" */
import { countUpTo, rememberLast } from "../../lib/numbers.js";
import { say } from "../../lib/words.js";
import { clauseName } from "../notation.js";
import { Replay } from "../replay.js";
import { tellSearch } from "./narration.js";
import { EFFECTS } from "./steps.js";
import { moveAt } from "./writing.js";

/** @extends {Replay<SearchStep>} */
export class SearchReplay extends Replay {
  landmarks = { decision: { kind: "decide", name: "decision" }, conflict: { kind: "conflict", name: "conflict" } };
  at = rememberLast((/** @type {number} */ step) => new Moment(this, step));
  /** The clauses that steps add, by number. @type {Map<number, {step: number, literals: number[]}>} */
  #added = new Map();
  /** The steps that add a clause, in order. @type {number[]} */
  #additions = [];

  /** @param {Run<SearchStep>} run @param {Record<string, string>} sentences */
  constructor(run, sentences) {
    super(run, sentences);
    this.isCdcl = run.options.algorithm === "cdcl";
    /** After each step, the step whose literal is on top of the trail. */
    this.top = new Int32Array(this.length + 1);
    /** For each assigning step, the step below it on the trail. */
    this.below = new Int32Array(this.length + 1);
    /** The steps that undo something. They cut the run into stretches in which the trail only grows.
     * @type {number[]} */
    this.undos = [];
    /** By clause, the step that forgets it. @type {Map<number, number>} */
    this.forgottenAt = new Map();
    let top = 0;
    run.steps.forEach((step, index) => {
      const { undoes, assigns, addsClause } = EFFECTS[step.kind];
      if (addsClause && "clause" in step && "literals" in step) {
        this.#added.set(step.clause, { step: index + 1, literals: step.literals });
        this.#additions.push(index + 1);
      }
      if (undoes) {
        this.undos.push(index + 1);
        while (top && this.levelAt(top) > step.level) top = this.below[top];
      }
      if (assigns) {
        this.below[index + 1] = top;
        top = index + 1;
      }
      if (step.kind === "forget") for (const clause of step.clauses) this.forgottenAt.set(clause, index + 1);
      this.top[index + 1] = top;
    });
  }

  /** @param {number} clause */
  literalsOf(clause) {
    return this.run.clauses[clause - 1] ?? this.#added.get(clause)?.literals ?? [];
  }

  /** A step that is known to assign a literal. @param {number} step */
  assignment(step) {
    return /** @type {Assignment} */ (this.step(step));
  }

  /** A clause as `c3 = (a ∨ b)`. @param {number} clause */
  named(clause) {
    return say`${clauseName(clause)} = ${this.notation.clause(this.literalsOf(clause))}`;
  }

  /** The step that adds a clause; 0 for a given one. @param {number} clause */
  learnedAt(clause) {
    return this.#added.get(clause)?.step ?? 0;
  }

  /** @param {number} clause */
  isLemma(clause) {
    return this.step(this.learnedAt(clause))?.kind === "lemma";
  }

  /** Its name in a drawing, where "(T)" marks a theory's lemma. @param {number} clause */
  labelOf(clause) {
    return `c${clause}${this.isLemma(clause) ? "(T)" : ""}`;
  }

  /** Only a learned clause has one. @param {number} clause */
  lbdOf(clause) {
    const step = this.step(this.learnedAt(clause));
    return step?.kind === "learn" ? step.lbd : undefined;
  }

  /** The highest clause number after a step. @param {number} step */
  clauseCountAt(step) {
    return this.clauseAt(this.#additions[countUpTo(this.#additions, step) - 1] ?? 0) || this.run.clauses.length;
  }

  /** The last step before the next undo. @param {number} step */
  endOfStretch(step) {
    return (this.undos[countUpTo(this.undos, step)] ?? this.length + 1) - 1;
  }

  /** @param {number} step */
  moveAt(step) {
    return moveAt(this, step);
  }

  /** @param {number} step @param {boolean} [hidesNext] */
  tell(step, hidesNext) {
    return tellSearch(this.at(step), hidesNext);
  }
}

/** The state of the search after step `number`. */
export class Moment {
  /** By variable, the step that assigned it. @type {Map<number, number>} */
  #assignedAt = new Map();

  /** @param {SearchReplay} replay @param {number} number */
  constructor(replay, number) {
    this.replay = replay;
    this.number = number;
    this.step = replay.step(number);
    this.level = this.step?.level ?? 0;
    /** The steps whose literals are on the trail, oldest first. @type {number[]} */
    this.trail = [];
    for (let step = replay.top[number]; step; step = replay.below[step]) {
      this.trail.push(step);
      this.#assignedAt.set(Math.abs(replay.literalAt(step)), step);
    }
    this.trail.reverse();
    this.clauseCount = replay.clauseCountAt(number);
    const conflict = replay.latest("conflict", number);
    /** The step of the conflict that is being dealt with, or 0. */
    this.conflict = conflict && replay.endOfStretch(conflict) >= number ? conflict : 0;
    /** The clause of that conflict, or 0. */
    this.falseClause = replay.clauseAt(this.conflict);
    /** The current level, unless the false clause was false below it already, as a lemma can be. */
    this.conflictLevel = this.conflict ? this.highestLevel(replay.literalsOf(this.falseClause)) : this.level;
  }

  /** @param {number[]} literals Assigned ones. */
  highestLevel(literals) {
    return literals.reduce((highest, literal) => Math.max(highest, this.levelOf(literal)), 0);
  }

  before() {
    return new Moment(this.replay, this.number - 1);
  }

  /** The step that assigned a literal's variable, or 0. @param {number} literal */
  assignedAt(literal) {
    return this.#assignedAt.get(Math.abs(literal)) ?? 0;
  }

  /** @param {number} literal @returns {boolean | undefined} */
  value(literal) {
    const step = this.assignedAt(literal);
    return step ? this.replay.literalAt(step) === literal : undefined;
  }

  /** @param {number} literal An assigned one. */
  levelOf(literal) {
    return this.replay.levelAt(this.assignedAt(literal));
  }

  /** @param {number} clause */
  unassignedIn(clause) {
    return this.replay.literalsOf(clause).filter((literal) => !this.assignedAt(literal));
  }

  /** @param {number} clause @returns {"true" | "false" | "unit" | "open" | "forgotten"} */
  stateOf(clause) {
    if (this.isForgotten(clause)) return "forgotten";
    if (this.replay.literalsOf(clause).some((literal) => this.value(literal))) return "true";
    const left = this.unassignedIn(clause).length;
    if (left > 1) return "open";
    return left === 1 ? "unit" : "false";
  }

  /** @param {number} clause */
  isForgotten(clause) {
    return (this.replay.forgottenAt.get(clause) ?? Infinity) <= this.number;
  }

  /** Whether this step minimises: it resolves on a lower level's literal, in a clause that is already asserting. */
  isMinimising() {
    const { step, conflictLevel: level, replay } = this;
    const { minimize, learning } = replay.run.options;
    if (step?.kind !== "resolve" || !minimize || learning === "decisions") return false;
    const atCurrentLevel = step.literals.filter((literal) => this.levelOf(literal) === level);
    return this.levelOf(step.literal) < level && atCurrentLevel.length === 1;
  }

  /** The resolve steps of the open conflict so far. */
  resolutions() {
    const steps = [];
    for (let number = this.conflict + 1; this.conflict && number <= this.number; number++) {
      const step = this.replay.step(number);
      if (step?.kind === "resolve") steps.push(step);
    }
    return steps;
  }
}
