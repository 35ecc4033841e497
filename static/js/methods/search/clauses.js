/** The clauses with their states, the learned ones below the given ones. The list stays still as the run goes on.
 * If it is too long for its panel, the clause in use is pinned above it. */

/** @import { Child } from "../../lib/vnode.js" */
/** @import { Mount } from "../../parts/app.js" */
/** @import { Moment } from "../../run/search/replay.js" */
import { byId, closest, find, patch } from "../../dom/dom.js";
import { LongList } from "../../dom/long-list.js";
import { hint, toggle } from "../../dom/widgets.js";
import { rememberLast } from "../../lib/numbers.js";
import { classes, h, Memo } from "../../lib/vnode.js";
import { watchInView } from "../../parts/drawing.js";
import { originOf } from "../../run/encoding.js";
import { clauseName } from "../../run/notation.js";
import { canDecide } from "../../run/search/choosing.js";
import { SearchReplay } from "../../run/search/replay.js";
import { boot } from "../../state/boot.js";
import { shownCore } from "../../state/proof.js";
import { isStudentsTurn } from "../../state/work.js";
import { machineryAt } from "./machinery.js";

const BADGES = { true: "✓ true", false: "✗ false", unit: "unit", open: "open", forgotten: "forgotten" };

/** By the kind of step that adds a clause. @type {Record<string, string>} */
const REMARKS = { block: "blocking", lemma: "lemma" };
const MOST_PINNED_LITERALS = 8;

/**
 * @typedef {object} Marking What the rows show besides their literals' values.
 * @property {number} current The clause that this step uses, or 0.
 * @property {boolean} hidesStates
 * @property {Set<number | undefined> | null} core
 * @property {((clause: number) => number[]) | null} watchesOf
 * @property {boolean} showsLbd
 */

/** @type {Mount} */
export function mountClauses({ store }) {
  const panel = byId("clauses");
  const body = find(panel, ".body");
  const pin = find(panel, ".pinned");
  const list = new LongList(body);
  const memo = new Memo();
  let isOverflowing = false;
  const drawPin = rememberLast((/** @type {() => Child} */ content, /** @type {boolean} */ isShown) => {
    pin.hidden = !isShown;
    patch(pin, isShown && content());
  });
  /** @type {() => Child} */
  let pinned = () => null;
  const sizes = new ResizeObserver(() => {
    // The pinned row takes room from the list, so ask whether the list would overflow without it.
    isOverflowing = body.scrollHeight > body.clientHeight + pin.offsetHeight + 1;
    requestAnimationFrame(() => drawPin(pinned, isOverflowing));
  });
  sizes.observe(panel);

  store.watch(["lesson"], ({ lesson }, before) => lesson.formula !== before.lesson.formula && body.scrollTo(0, 0));
  store.watch(["soughtClause"], ({ soughtClause }) => soughtClause && list.scrollTo(soughtClause.clause - 1));
  store.watch(["view", "practice", "hand"], (state) => {
    panel.classList.toggle("simplified", state.view.simplified && !isStudentsTurn(state));
  });
  store.watch(["replay", "view"], ({ view }) =>
    patch(
      find(panel, ".tools"),
      toggle(
        "Strike true ones",
        view.simplified,
        (simplified) => store.setView({ simplified }),
        "Strike out the clauses that are true, to see what is left",
      ),
    ),
  );
  watchInView(store, panel, ["replay", "step", "view", "arrivals", "practice", "hand"], (state) => {
    const { replay, step, view, hand } = state;
    if (!(replay instanceof SearchReplay)) return;
    const moment = replay.at(step);
    const isStudentPlaying = isStudentsTurn(state);
    const showsWatches =
      replay.run.options.propagation === "watched" && (view.tab === "solver" || replay.length < boot.detailWindow);
    /** @type {Marking} */
    const marking = {
      current: moment.step?.kind === "backjump" && !isStudentPlaying ? moment.clauseCount : replay.clauseAt(step),
      hidesStates: isStudentPlaying && !hand?.marksStates,
      core: shownCore(store),
      watchesOf: showsWatches && !hand ? machineryAt(store, step).watchesOf : null,
      showsLbd: view.tab === "solver" || replay.run.options.forget,
    };
    memo.begin(replay);
    list.hold({
      count: moment.clauseCount,
      draw(index) {
        const row = rowOf(moment, index + 1, marking);
        return memo.get(Object.values(row).join(), () => drawRow("li", moment, row));
      },
      length: (index) => replay.notation.length(replay.literalsOf(index + 1)),
    });
    sizes.observe(find(body, ".long-list"));
    pinned = () => pinnedRow(moment, marking);
    drawPin(pinned, isOverflowing);
  });
  body.addEventListener("pointerover", (event) => {
    const { replay, step } = store.state;
    const literal = closest(event, "[data-literal]");
    const isOpen = replay instanceof SearchReplay && !isStudentsTurn(store.state);
    if (literal && isOpen && canDecide(replay.at(step), Number(literal.dataset.literal)))
      literal.setAttribute("data-choosable", "");
  });
  body.addEventListener("pointerout", (event) => closest(event, "[data-choosable]")?.removeAttribute("data-choosable"));
}

/** The row of this step's clause, or else of the clause used last. @param {Moment} moment @param {Marking} marking */
function pinnedRow(moment, marking) {
  const { replay, number } = moment;
  const latest = Math.max(...["propagate", "conflict", "learn"].map((kind) => replay.latest(kind, number)));
  const clause = marking.current || replay.clauseAt(latest);
  return clause ? drawRow("div", moment, rowOf(moment, clause, marking)) : hint("The clause in use is shown here.");
}

/** Everything that a row shows, as plain values. The row is redrawn only when they change.
 * @param {Moment} moment @param {number} clause @param {Marking} marking */
function rowOf(moment, clause, { current, hidesStates, core, watchesOf, showsLbd }) {
  const { replay } = moment;
  const watches = watchesOf?.(clause) ?? [];
  const learnedAt = replay.learnedAt(clause);
  const next = replay.step(moment.number + 1);
  const isChosenNext =
    (next?.kind === "propagate" || next?.kind === "conflict") && next.chosen && next.clause === clause;
  const isKnown = moment.isForgotten(clause) || moment.falseClause === clause;
  const state = hidesStates && !isKnown ? null : moment.stateOf(clause);
  const styleOf = (/** @type {number} */ literal) => {
    const value = moment.value(literal);
    return classes(value !== undefined && `is-${value}`, watches.includes(literal) && "watched");
  };
  const stateBadge = state && (isChosenNext ? `${state}, next` : BADGES[state]);
  return {
    clause,
    state,
    style: classes("clause", learnedAt && "learned", core?.has(clause) && "core", clause === current && "current"),
    literalStyles: replay.literalsOf(clause).map(styleOf),
    remark: learnedAt > 0 && remarkOn(replay, clause, showsLbd),
    badge: state && core?.has(clause) ? "core" : stateBadge,
  };
}

/** @param {SearchReplay} replay @param {number} clause One that the run adds. @param {boolean} showsLbd */
function remarkOn(replay, clause, showsLbd) {
  const at = replay.learnedAt(clause);
  // A false clause that needs no resolution is learned as it is, which would otherwise look like a slip.
  const repeat = replay.step(at - 1)?.kind === "conflict" && `as c${replay.clauseAt(at - 1)}`;
  return REMARKS[replay.step(at)?.kind ?? ""] ?? (showsLbd ? `LBD ${replay.lbdOf(clause)}` : repeat);
}

/** @param {"li" | "div"} tag In the list, or pinned. @param {Moment} moment @param {ReturnType<typeof rowOf>} row */
function drawRow(tag, { replay }, { clause, state, style, literalStyles, remark, badge }) {
  const { notation, run } = replay;
  const literals = replay.literalsOf(clause);
  const show = (/** @type {number} */ literal) => notation.literal(literal, literalStyles[literals.indexOf(literal)]);
  return h(
    tag,
    {
      key: tag === "li" ? clause : 0,
      class: style,
      "data-clause": clause,
      "data-state": state,
      "data-line": originOf(run, clause)?.place,
    },
    tag === "li" &&
      clause === run.clauses.length + 1 &&
      h("span", { class: "divider" }, run.options.all_models || run.legend.theory ? "Added" : "Learned"),
    clauseName(clause),
    h(
      "span",
      { class: "math" },
      notation.disjunction(literals, show, tag === "li" ? undefined : MOST_PINNED_LITERALS),
      remark && [" ", h("span", { class: "lbd" }, remark)],
    ),
    h("span", { class: "badge" }, badge),
  );
}
