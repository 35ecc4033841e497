/** Runs a practice session: marks answers, steps up the help, and lets the run follow the student's moves. */

/** @import { Child } from "../../lib/vnode.js" */
/** @import { Lesson } from "../../run/types.js" */
/** @import { Practice } from "../../state/practice.js" */
/** @import { Session } from "../../state/session.js" */
/** @import { Store } from "../../state/store.js" */
/** @import { Question } from "./questions.js" */
import { textOf } from "../../lib/vnode.js";
import { SearchReplay } from "../../run/search/replay.js";
import { freshPractice } from "../../state/practice.js";
import { questionAt } from "./questions.js";

export const ANSWER_SHOWN = 3;
export const WAS_RIGHT = "✓ Your last answer was right.";

export class Coach {
  #store;
  #session;

  /** @param {Store} store @param {Session} session */
  constructor(store, session) {
    this.#store = store;
    this.#session = session;
  }

  /** The questions are about what a student does on paper, so watches and minimisation are switched off.
   * @param {Lesson} lesson */
  start({ formula, options: { choices, script, propagation, minimize, ...options } }) {
    const isSearch = ["backtracking", "dpll", "cdcl"].includes(options.algorithm ?? "cdcl");
    if (!isSearch) options.algorithm = "cdcl";
    const decisions = choices?.length || script ? this.#decisionsMade() : [];
    if (decisions.length) options.decisions = decisions;
    const isByMachine = minimize || propagation === "watched";
    const notes = [
      ...(isSearch ? [] : ["Practice asks about a search, so the method is now CDCL."]),
      ...(isByMachine ? ["Watches and minimisation are off in practice, as they are on paper."] : []),
      ...(script
        ? [`The questions start from the beginning${decisions.length ? ", with the same decisions" : ""}.`]
        : []),
    ];
    const view = { ...this.#store.state.view, simplified: false, maximised: "", tab: "analysis" };
    const also = { practice: freshPractice(), comparison: null, tour: null, pickedPanel: "", view, notes };
    return this.#session.open({ formula, options }, also);
  }

  /** The run's decisions, up to the last that the user may have chosen, written or listed. Unlike a script, a list of
   * decisions still applies when the student takes the unit clauses in another order. */
  #decisionsMade() {
    const { replay } = this.#store.state;
    if (!(replay instanceof SearchReplay)) return [];
    const all = replay.stepsOf("decide");
    const last = all.findLastIndex((at) => at <= replay.scriptLines.length || replay.stepAs(at, "decide").chosen);
    return all
      .slice(0, last + 1 + replay.run.options.decisions.length)
      .map((at) => replay.notation.text(replay.literalAt(at)));
  }

  /** @returns {Question | null} */
  get question() {
    const { replay, practice, step } = this.#store.state;
    return replay instanceof SearchReplay && step === practice?.reached
      ? questionAt(replay.at(step), practice.knowsUip)
      : null;
  }

  /** @param {Partial<Practice>} changes */
  #change(changes) {
    const { practice } = this.#store.state;
    if (practice) this.#store.update({ practice: { ...practice, ...changes } });
  }

  /** @param {Record<string, string>} values */
  fillIn(values) {
    this.#change({ draft: { ...this.#store.state.practice?.draft, ...values } });
  }

  check() {
    const { question } = this;
    const { practice, busy } = this.#store.state;
    if (!question || !practice || busy) return;
    const missing = question.fields.find(({ name }) => !practice.draft[name]?.trim());
    const slip = missing ? `Fill in “${missing.label}” first.` : question.slip?.(practice.draft);
    const fault = slip ? null : question.fault(practice.draft);
    if (slip) this.#change({ feedback: slip });
    else if (fault) {
      const tries = [...practice.tries, `You answered ${answerText(question, practice.draft)}.`];
      this.#change({ feedback: ["✗ ", fault], help: Math.min(ANSWER_SHOWN, practice.help + 1), tries });
    } else this.#advance(question, WAS_RIGHT, Number(practice.draft.clause));
  }

  askForHelp() {
    const { practice } = this.#store.state;
    if (!practice) return;
    const [help, tried] = practice.help < 2 ? [2, "You took a hint."] : [ANSWER_SHOWN, "You asked for the answer."];
    this.#change({ help, tries: [...practice.tries, tried] });
  }

  /** Steps forward, unless a question is still waiting for its answer. */
  goOn() {
    const { question } = this;
    const { practice, replay, step } = this.#store.state;
    if (!practice || !replay) return;
    if (step < practice.reached) this.#store.goTo(step + 1);
    else if (question && practice.help === ANSWER_SHOWN) this.#advance(question, null, 0);
    else if (!question && step < replay.length)
      this.#store.update({ step: step + 1, practice: { ...freshPractice(step + 1), record: practice.record } });
  }

  /** @param {Question} question @param {Child} feedback @param {number} clause The clause picked, or 0. */
  #advance({ topic, prompt, answer, leadsTo, picksClause }, feedback, clause) {
    const { practice, replay, step } = this.#store.state;
    if (!practice || !replay) return;
    const isRight = practice.help === 0;
    const miss = { step, prompt: textOf(prompt), tries: [...new Set(practice.tries)], answer: textOf(answer) };
    const record = [...practice.record, { topic, isRight, ...(!isRight && { miss }) }];
    const after = {
      step: leadsTo,
      practice: { ...freshPractice(leadsTo), knowsUip: leadsTo === step, feedback, record },
    };
    if (!picksClause || !clause || clause === replay.clauseAt(leadsTo)) this.#store.update(after);
    else
      this.#session.choose(
        { step: leadsTo, clause },
        replay.step(leadsTo)?.kind === "conflict" ? { propagation: "manual" } : {},
        after,
      );
  }
}

/** An answer as the form shows it, such as "c3, ¬p4". @param {Question} question @param {Practice["draft"]} draft */
function answerText({ fields }, draft) {
  return fields
    .map(({ name, entries }) => entries?.find(([value]) => value === draft[name])?.[1] ?? draft[name].trim())
    .join(", ");
}
