/** Hovering a literal, a clause or a line of an encoding lights it in every view; clicking one goes to its step. */

/** @import { Mount } from "../../parts/app.js" */
/** @import { Store } from "../../state/store.js" */
import { closest } from "../../dom/dom.js";
import { range } from "../../lib/numbers.js";
import { SearchReplay } from "../../run/search/replay.js";

const POINTABLE = "[data-literal], [data-clause], [data-step], [data-line]";

/** @type {Mount} */
export function mountPointing({ store }) {
  /** @type {Element[]} */
  let lit = [];
  /** @param {HTMLElement | null} target */
  const light = (target) => {
    for (const element of lit) element.removeAttribute("data-lit");
    const { literal, clause, line } = target?.dataset ?? {};
    const selector =
      (literal && `[data-literal="${literal}"], [data-literal="${-literal}"]`) ||
      (clause && `[data-clause="${clause}"], .encoding [data-line="${line}"]`) ||
      (line && `[data-line="${line}"]`);
    lit = selector ? [...document.querySelectorAll(selector)] : [];
    for (const element of lit) element.setAttribute("data-lit", "");
  };
  document.addEventListener("pointerover", (event) => light(closest(event, POINTABLE)));
  // Elements are reused from step to step, so a highlight left on could end up on another literal or clause.
  store.watch(["replay", "step", "view"], () => light(null));

  document.addEventListener("click", (event) => {
    const target = closest(event, POINTABLE);
    const step = target && !event.defaultPrevented ? stepOf(target.dataset, store) : 0;
    if (step) store.goTo(step);
  });
}

/** The step that assigned the clicked literal or last used the clause; else the next that will.
 * @param {DOMStringMap} data @param {Store} store */
function stepOf({ step, literal, clause }, { state }) {
  const { replay } = state;
  if (step || !(replay instanceof SearchReplay)) return Number(step);
  if (!literal && !clause) return 0;
  const steps = range(1, replay.length + 1);
  if (literal) {
    const variable = Math.abs(Number(literal));
    const assigned = replay.at(state.step).assignedAt(variable);
    return assigned || steps.find((at) => at > state.step && Math.abs(replay.literalAt(at)) === variable);
  }
  const uses = (/** @type {number} */ at) =>
    replay.clauseAt(at) === Number(clause) && replay.step(at)?.kind !== "resolve";
  return steps.findLast((at) => at <= state.step && uses(at)) ?? steps.find(uses);
}
