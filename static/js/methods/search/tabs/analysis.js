/** The latest conflict as a derivation, with the learned clause and the reason for the backjump. */

/** @import { Child } from "../../../lib/vnode.js" */
/** @import { Tab } from "../../../parts/app.js" */
/** @import { Store } from "../../../state/store.js" */
import { button, hint } from "../../../dom/widgets.js";
import { typeset } from "../../../lib/math.js";
import { range, rememberLast } from "../../../lib/numbers.js";
import { classes, h, Memo } from "../../../lib/vnode.js";
import { listing, plural, say } from "../../../lib/words.js";
import { answer } from "../../../run/answer.js";
import { clauseName } from "../../../run/notation.js";
import { backjumpLevel, findUips, probedCut } from "../../../run/search/cuts.js";
import { Moment, SearchReplay } from "../../../run/search/replay.js";

const MOST_ROWS = 8;
const MOST_ROWS_OF_LONG_CLAUSES = 2;
const LONG_CLAUSE = 6;
const SHORT_MODEL = 12;
const MOST_VALUES = 500;
const rows = new Memo();

/** @type {Tab} */
export const analysisTab = {
  name: "Analysis",
  draw({ replay, step }, store) {
    if (!(replay instanceof SearchReplay)) return null;
    const conflict = replay.latest("conflict", step);
    // The narration has room for a short model, and then the last conflict can stay on show.
    if (replay.step(step)?.kind === "sat" && (!conflict || replay.run.variables.length > SHORT_MODEL))
      return h("p", { class: "verdict follow" }, replay.phrasing.write(answer(replay.run), { most: MOST_VALUES }));
    const now = replay.step(step);
    if (now?.kind === "lemma" && replay.step(step + 1)?.kind === "conflict" && !conflict)
      return hint("The lemma is false under the trail. It is analysed like any other conflict.");
    if (!conflict) {
      return hint(
        "No conflict yet. At a conflict, this shows ",
        replay.isCdcl
          ? "how resolution derives the clause to learn, and how far to jump back."
          : "the false clause and the decision to undo.",
      );
    }
    const last = Math.min(step, replay.endOfStretch(conflict));
    return explain(replay, last, Math.min(step - last, 2), store, store.state.probe);
  },
};

/**
 * Memoised, since it stays the same between two conflicts. `probe` is passed only to invalidate the cache.
 * @type {(replay: SearchReplay, step: number, stepsAgo: number, store: Store, probe: unknown) => Child}
 */
const explain = rememberLast((replay, step, stepsAgo, store) => {
  const moment = stepsAgo ? new Moment(replay, step) : replay.at(step);
  return [
    stepsAgo > 1 && hint(`The last conflict, at step ${moment.conflict}:`),
    !stepsAgo && uipButtons(moment, store),
    replay.isCdcl ? [derivation(moment), conclusion(moment)] : backtrack(moment),
  ];
});

/** @param {Moment} moment @param {Store} store */
function uipButtons(moment, store) {
  const { notation } = moment.replay;
  const { cuts } = findUips(moment);
  const tried = probedCut(moment, store.state.probe);
  const tryCut = (/** @type {number} */ uip) => store.update({ probe: uip === tried?.uip ? null : { moment, uip } });
  return (
    cuts.length > 1 &&
    h(
      "div",
      { class: "row uips" },
      "Try the cut at",
      cuts
        .slice(0, MOST_ROWS)
        .map(({ uip }) =>
          button(typeset(notation.text(uip)), () => tryCut(uip), { "aria-pressed": uip === tried?.uip }),
        ),
      tried && h("span", null, say`gives ${notation.clause(tried.literals)}, backjump to level ${tried.level}`),
    )
  );
}

/** A clause with each literal's level. Literals of the conflict's level stand out.
 * @param {Moment} moment @param {number[]} literals */
function withLevels(moment, literals) {
  const { notation } = moment.replay;
  return notation.disjunction(
    literals,
    (literal) => {
      const level = moment.levelOf(literal);
      return notation.literal(
        literal,
        level === moment.conflictLevel && "at-level",
        h("small", { title: `false since level ${level}` }, `@${level}`),
      );
    },
    16,
  );
}

/** @param {SearchReplay} replay @param {number} clause */
function lemmaOrNot(replay, clause) {
  return replay.isLemma(clause) ? "lemma " : "";
}

/** @param {Moment} moment */
function derivation(moment) {
  const { replay } = moment;
  const clause = moment.falseClause;
  const steps = range(moment.conflict + 1, moment.number + 1).filter((at) => replay.step(at)?.kind === "resolve");
  const isLong = (moment.resolutions().at(-1)?.literals.length ?? 0) > LONG_CLAUSE;
  const hidden = Math.max(0, steps.length - (isLong ? MOST_ROWS_OF_LONG_CLAUSES : MOST_ROWS));
  rows.begin(replay);
  /** @type {(step: number, ...cells: (() => Child)[]) => Child} */
  const row = (step, ...cells) => {
    const parts = cells.map((cell, column) => rows.get(`${step} ${column}`, () => h("td", null, cell())));
    return h("tr", { key: step, class: classes(step === moment.number && "current follow") }, parts);
  };
  return h(
    "table",
    { class: "derivation" },
    h(
      "tbody",
      { keyed: true },
      row(
        moment.conflict,
        () => say`conflict in ${lemmaOrNot(replay, clause)}${clauseName(clause)}`,
        () => withLevels(moment, replay.literalsOf(clause)),
      ),
      hidden > 0 &&
        row(
          -hidden,
          () => plural(hidden, "earlier resolution"),
          () => "⋮",
        ),
      steps.slice(hidden).map((at) => {
        const { literal, clause, literals } = replay.stepAs(at, "resolve");
        return row(
          at,
          () =>
            say`resolve on ${replay.notation.variable(literal)} with ${lemmaOrNot(replay, clause)}${replay.named(clause)}`,
          () => withLevels(moment, literals),
        );
      }),
    ),
  );
}

/** @param {Moment} moment */
function conclusion(moment) {
  const { step, replay } = moment;
  if (step?.kind === "count") return h("p", { class: "follow" }, "No further model is left.");
  if (step?.kind === "unsat")
    return h("p", { class: "follow" }, "The empty clause is derived, so no assignment satisfies the clauses.");
  if (step?.kind !== "learn") return null;
  const target = backjumpLevel(moment, step.literals);
  const atLevel = (/** @type {number} */ level) => step.literals.filter((literal) => moment.levelOf(literal) === level);
  const show = (/** @type {number} */ literal) => replay.notation.literal(literal);
  const why =
    step.literals.length > 1
      ? say`the level of ${listing(atLevel(target), show, 3)}. That is the earliest level at which the clause forces ${show(atLevel(moment.highestLevel(step.literals))[0])}.`
      : say`since a clause with one literal forces it before any decision.`;
  return h(
    "p",
    { class: "lesson follow" },
    say`${h("b", null, "Learn")} ${moment.replay.named(step.clause)} and ${h("b", null, `backjump to level ${target}`)}, ${why}`,
  );
}

/** @param {Moment} moment */
function backtrack(moment) {
  const { replay } = moment;
  const clause = moment.falseClause;
  const decision = moment.trail.map((step) => replay.assignment(step)).findLast((step) => step.kind === "decide");
  return [
    h(
      "p",
      null,
      say`${replay.isLemma(clause) && "The lemma "}${clauseName(clause)} is false: ${withLevels(moment, replay.literalsOf(clause))}`,
    ),
    h(
      "p",
      { class: "follow" },
      decision
        ? say`The latest decision whose other value is untried is ${replay.notation.literal(decision.literal)}, at level ${decision.level}. It is flipped, whether or not it caused the conflict, and nothing is learned.`
        : "The conflict is at level 0: no decision is left to flip.",
    ),
  ];
}
