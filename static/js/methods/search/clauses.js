/** The clauses with their states, the learned ones below the given ones. */

/** @import { Mount } from "../../parts/app.js" */
/** @import { Moment } from "../../run/search/replay.js" */
import { byId, find, patch } from "../../dom/dom.js";
import { LongList } from "../../dom/long-list.js";
import { toggle } from "../../dom/widgets.js";
import { classes, h } from "../../lib/vnode.js";
import { clauseName } from "../../run/notation.js";
import { canDecide } from "../../run/search/choosing.js";
import { SearchReplay } from "../../run/search/replay.js";
import { boot } from "../../state/boot.js";
import { shownCore } from "../../state/proof.js";
import { isStudentsTurn } from "../../state/work.js";
import { machineryAt } from "./machinery.js";

const BADGES = { true: "✓ true", false: "✗ false", unit: "unit", open: "open", forgotten: "forgotten" };

/** @type {Mount} */
export function mountClauses({ store }) {
  const panel = byId("clauses");
  const list = new LongList(find(panel, ".body"));
  store.watch(["replay", "step", "view", "arrivals", "practice", "hand"], (state) => {
    const { replay, step, view, hand } = state;
    const isStudents = isStudentsTurn(state);
    if (!(replay instanceof SearchReplay)) return;
    const moment = replay.at(step);
    const current = moment.step?.kind === "backjump" && !isStudents ? moment.clauseCount : replay.clauseAt(step);
    panel.classList.toggle("simplified", view.simplified && !isStudents);
    patch(
      find(panel, ".tools"),
      toggle(
        "Strike true ones",
        view.simplified,
        (simplified) => store.setView({ simplified }),
        "Strike out the clauses that are true, to see what is left",
      ),
    );
    const showsWatches =
      replay.run.options.propagation === "watched" && (view.tab === "solver" || replay.length < boot.detailWindow);
    const marks = {
      current,
      hidesStates: isStudents && !hand?.marksStates,
      core: shownCore(store),
      watchesOf: showsWatches && !hand ? machineryAt(store, step).watchesOf : null,
      showsLbd: view.tab === "solver" || replay.run.options.forget,
    };
    list.show(
      {
        count: moment.clauseCount,
        draw: (index) => row(moment, index + 1, marks),
        length: (index) => replay.notation.length(replay.literalsOf(index + 1)),
      },
      latestClause(moment, current) - 1,
    );
  });
}

/** The clause to scroll to. It depends on the step alone, so that stepping back shows the same rows.
 * @param {Moment} moment @param {number} current */
function latestClause({ replay, number }, current) {
  const latest = Math.max(...["propagate", "conflict", "learn"].map((kind) => replay.latest(kind, number)));
  return current || (latest ? replay.clauseAt(latest) : 1);
}

/** @param {Moment} moment @param {number} clause
 * @param {{current: number, hidesStates: boolean, core: Set<number | undefined> | null, watchesOf: ((clause: number) => number[]) | null, showsLbd: boolean}} marks */
function row(moment, clause, { current, hidesStates, core, watchesOf, showsLbd }) {
  const watches = watchesOf?.(clause) ?? [];
  const learnedAt = moment.replay.learnedAt(clause);
  const learned = learnedAt > 0 && moment.replay.stepAs(learnedAt, "learn");
  const next = moment.replay.step(moment.number + 1);
  const isChosenNext =
    (next?.kind === "propagate" || next?.kind === "conflict") && next.chosen && next.clause === clause;
  const { notation, run } = moment.replay;
  const isKnown = moment.isForgotten(clause) || moment.falseClause === clause;
  const state = hidesStates && !isKnown ? null : moment.stateOf(clause);
  const literal = (/** @type {number} */ literal) => {
    const value = moment.value(literal);
    return notation.literal(
      literal,
      classes(
        value !== undefined && `is-${value}`,
        watches.includes(literal) && "watched",
        !hidesStates && canDecide(moment, literal) && "choosable",
      ),
    );
  };
  const style = classes("clause", learned && "learned", core?.has(clause) && "core", clause === current && "current");
  return h(
    "li",
    { key: clause, class: style, "data-clause": clause, "data-state": state },
    clause === run.clauses.length + 1 && h("span", { class: "divider" }, "Learned"),
    clauseName(clause),
    h(
      "span",
      { class: "math" },
      notation.disjunction(moment.replay.literalsOf(clause), literal),
      learned && showsLbd && [" ", h("span", { class: "lbd" }, `LBD ${learned.lbd}`)],
    ),
    h(
      "span",
      { class: "badge" },
      state && (core?.has(clause) ? "core" : isChosenNext ? `${state}, next` : BADGES[state]),
    ),
  );
}
