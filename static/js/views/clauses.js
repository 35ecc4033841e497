/** The clauses with their states, the learned ones below the given ones. */

/** @import { Moment } from "../run/search.js" */
/** @import { Store } from "../store.js" */
import { byId, classes, find, h, patch } from "../lib/dom.js";
import { LongList } from "../lib/long-list.js";
import { clauseName } from "../lib/math.js";
import { toggle } from "../lib/widgets.js";
import { SearchReplay } from "../run/search.js";

const BADGES = { true: "✓ true", false: "✗ false", unit: "unit", open: "open", forgotten: "forgotten" };

/** @param {Store} store */
export function mountClauses(store) {
  const panel = byId("clauses");
  const list = new LongList(find(panel, ".body"));
  store.watch(["replay", "step", "view"], ({ replay, step, view }) => {
    if (!(replay instanceof SearchReplay)) return;
    const moment = replay.at(step);
    const current = moment.step?.kind === "backjump" ? moment.clauseCount : (moment.step?.clause ?? 0);
    panel.classList.toggle("simplified", view.simplified);
    patch(
      find(panel, ".tools"),
      toggle(
        "Simplified",
        view.simplified,
        (simplified) => store.setView({ simplified }),
        "Strike out true clauses and false literals",
      ),
    );
    list.show(moment.clauseCount, (index) => row(moment, index + 1, current), latestClause(moment, current) - 1);
  });
}

/** The clause to scroll to. It depends on the step alone, so that stepping back shows the same rows.
 * @param {Moment} moment @param {number} current */
function latestClause({ replay, number }, current) {
  const latest = Math.max(...["propagate", "conflict", "learn"].map((kind) => replay.latest(kind, number)));
  return current || (latest ? replay.step(latest).clause : 1);
}

/** @param {Moment} moment @param {number} clause @param {number} current */
function row(moment, clause, current) {
  const { notation, run } = moment.replay;
  const state = moment.stateOf(clause);
  const literal = (/** @type {number} */ literal) => {
    const value = moment.value(literal);
    return notation.literal(literal, value !== undefined && `is-${value}`);
  };
  const style = classes("clause", clause > run.clauses.length && "learned", clause === current && "current");
  return h(
    "li",
    { class: style, "data-clause": clause, "data-state": state },
    clause === run.clauses.length + 1 && h("span", { class: "divider" }, "Learned"),
    clauseName(clause),
    notation.disjunction(moment.replay.literalsOf(clause), literal),
    h("span", { class: "badge" }, BADGES[state]),
  );
}
