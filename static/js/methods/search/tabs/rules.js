/** The run as a derivation, with the side conditions of the latest rule. */

/** @import { Tab } from "../../../parts/app.js" */
/** @import { RuleNotation } from "../../../run/search/rules.js" */
import { hint, oneOf } from "../../../dom/widgets.js";
import { classes, h } from "../../../lib/vnode.js";
import { Moment, SearchReplay } from "../../../run/search/replay.js";
import { ruleOf, sideConditions, stateOf } from "../../../run/search/rules.js";
import { stepTable, trailTable } from "./tables.js";

const MOST_ROWS = 24;
const MOST_ROWS_OF_A_LONG_RUN = 6;
const NOTATIONS = { abstract: "M ∥ F", configuration: "⟨M, F, C⟩", trail: "Trail table", steps: "Step table" };
/** What a step means when the notation has no rule for it. @type {Record<string, string>} */
const BETWEEN_RULES = {
  conflict: "A clause is false. That is no rule of its own: it is the side condition of what comes next.",
  resolve: "Resolution traces the conflict back. This notation leaves that out, so the state stays.",
  propagate: "The rule above has already put this literal on the trail.",
  sat: "The trail satisfies every clause, so the search stops.",
  unsat: "The state is final: a clause is false with no decision on the trail.",
};

/** @type {Tab} */
export const rulesTab = {
  name: "Rules",
  isTall: () => true,
  draw({ replay, step, view }, store) {
    if (!(replay instanceof SearchReplay)) return null;
    const tables = { trail: () => trailTable(replay.at(step)), steps: () => stepTable(replay, step) };
    const switcher = (/** @type {string} */ shown) =>
      h(
        "div",
        { class: "row toolbar" },
        oneOf("Notation", NOTATIONS, shown, (rules) => store.setView({ rules })),
      );
    if (view.rules === "trail" || view.rules === "steps") return [switcher(view.rules), tables[view.rules]()];
    const notation = /** @type {RuleNotation} */ (view.rules === "configuration" ? view.rules : "abstract");
    const most = replay.length > 500 ? MOST_ROWS_OF_A_LONG_RUN : MOST_ROWS;
    const rows = [];
    for (let at = step; at >= 0 && rows.length < most; at--) if (!at || ruleOf(replay, at, notation)) rows.unshift(at);
    const rule = ruleOf(replay, step, notation);
    return [
      switcher(notation),
      h(
        "table",
        { class: "rules" },
        h(
          "tbody",
          null,
          rows.map((at) =>
            h(
              "tr",
              { class: classes(at === step && "current") },
              h("td", null, at > 0 && `⟹ ${ruleOf(replay, at, notation)}`),
              h("td", null, stateOf(new Moment(replay, at), notation)),
            ),
          ),
        ),
      ),
      h(
        "div",
        { class: "conditions follow" },
        rule
          ? [
              h("b", null, `${rule} applies, since`),
              h(
                "ul",
                null,
                sideConditions(replay.at(step), notation).map((condition) => condition && h("li", null, condition)),
              ),
            ]
          : hint(BETWEEN_RULES[replay.step(step)?.kind ?? ""] ?? "The trail M is empty, and F holds the clauses."),
      ),
    ];
  },
};
