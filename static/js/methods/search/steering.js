/** Lets the user steer the solver: choose decisions and the order of propagation, set a breakpoint, try another UIP. */

/** @import { Child } from "../../lib/vnode.js" */
/** @import { Mount } from "../../parts/app.js" */
/** @import { Moment } from "../../run/search/replay.js" */
/** @import { Session } from "../../state/session.js" */
/** @import { Store } from "../../state/store.js" */
import { byId, closest, patch } from "../../dom/dom.js";
import { closeMenus } from "../../dom/menus.js";
import { button, hint, select } from "../../dom/widgets.js";
import { range } from "../../lib/numbers.js";
import { h } from "../../lib/vnode.js";
import { say } from "../../lib/words.js";
import { clauseName } from "../../run/notation.js";
import { canDecide, canPropagate, clausesThatAre, openDecision } from "../../run/search/choosing.js";
import { SearchReplay } from "../../run/search/replay.js";
import { isStudentsTurn } from "../../state/work.js";

/** @type {Mount} */
export function mountSteering({ store, session }) {
  const current = () => (store.state.replay instanceof SearchReplay ? store.state.replay.at(store.state.step) : null);
  const sheet = byId("steering");

  byId("stage").addEventListener("click", (event) => {
    const moment = current();
    if (!moment || isStudentsTurn(store.state)) return;
    const uip = Number(closest(event, "[data-uip]")?.dataset.uip);
    const literal = Number(closest(event, "#clauses [data-literal]")?.dataset.literal);
    const clause = Number(closest(event, "#clauses li")?.dataset.clause);
    const { probe } = store.state;
    if (uip) store.update({ probe: probe?.uip === uip && probe.moment === moment ? null : { moment, uip } });
    else if (document.body.classList.contains("offline")) return;
    else if (clause && canPropagate(moment, clause)) session.choose({ step: moment.number + 1, clause });
    else if (literal && canDecide(moment, literal)) session.choose({ step: openDecision(moment), literal });
    else return;
    event.preventDefault();
  });

  const drawSheet = () => {
    const moment = !sheet.hidden && current();
    if (moment) patch(sheet, fields(moment, store, session));
  };
  sheet.addEventListener("open", drawSheet);
  store.watch(["replay", "step", "view"], drawSheet);
  store.watch(["replay", "arrivals"], () => {
    const moment = current();
    patch(byId("choice"), moment && (latestChoice(moment, session) || scriptNotice(moment, store, session)));
  });
}

/** @param {Moment} moment @param {Session} session */
function latestChoice({ replay }, session) {
  const { step, literal, clause } = replay.run.options.choices.at(-1) ?? {};
  if (!step) return null;
  const chosen = literal ? replay.notation.literal(literal) : clauseName(clause);
  return [
    h("span", null, say`You chose ${chosen} for step ${step}`),
    button("Undo", () => session.undoChoice(), { class: "online" }),
  ];
}

/** @param {Moment} moment @param {Store} store @param {Session} session */
function scriptNotice({ replay }, store, session) {
  const { script } = replay.run.options;
  const fault = replay.run.legend.script?.fault;
  const label = fault ? `Written run, up to line ${fault.line}` : "Written run";
  return (
    script && [
      button(label, () => showMoves(store), { class: "link" }),
      session.canUndoScript && button("Undo", () => session.undoScript(), { class: "online" }),
    ]
  );
}

/** @param {Store} store */
function showMoves(store) {
  const { presenting, leftOut } = store.state.view;
  closeMenus();
  store.setView({
    tab: "moves",
    maximised: "",
    ...(presenting && { leftOut: leftOut.replace(/ ?details/, "").trim() }),
  });
}

/** The steering sheet: what a click can choose, for keyboard users, and the breakpoint.
 * @param {Moment} moment @param {Store} store @param {Session} session */
function fields(moment, store, session) {
  const { notation, run } = moment.replay;
  const variables = range(1, run.variables.length + 1);
  const literals = variables
    .flatMap((variable) => [variable, -variable])
    .filter((literal) => canDecide(moment, literal));
  const units = clausesThatAre(moment, "unit").filter((clause) => canPropagate(moment, clause));
  /** @type {(label: string, values: number[], name: (value: number) => string, value: number, change: (value: number) => void) => Child} */
  const field = (label, values, name, value, change) =>
    h(
      "label",
      { key: label },
      h("span", null, label),
      select(
        [["0", "—"], ...values.map((each) => /** @type {[string, string]} */ ([String(each), name(each)]))],
        String(value),
        (picked) => change(Number(picked)),
        { disabled: !values.length },
      ),
    );
  return h(
    "div",
    { class: "fields" },
    hint(
      "At a decision, click a literal in the clauses to decide it instead.",
      run.options.algorithm !== "backtracking" && " Click a unit clause to make it go next.",
    ),
    field(
      "Decide instead",
      literals,
      (literal) => notation.text(literal),
      0,
      (literal) => literal && session.choose({ step: openDecision(moment), literal }),
    ),
    field(
      "Propagate next",
      units,
      (clause) => `c${clause}`,
      0,
      (clause) => clause && session.choose({ step: moment.number + 1, clause }),
    ),
    field(
      "Stop playing at",
      variables,
      (variable) => notation.name(variable),
      run.variables.indexOf(store.state.view.breakpoint) + 1,
      (variable) => store.setView({ breakpoint: run.variables[variable - 1] ?? "" }),
    ),
    button("See or edit all the moves as text", () => showMoves(store)),
  );
}
