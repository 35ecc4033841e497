/** The controls for making a move, which take the place of those for stepping. Nothing in them shows which is due. */

/** @import { Child } from "../../lib/vnode.js" */
/** @import { Mount } from "../../parts/app.js" */
/** @import { Replay } from "../../run/replay.js" */
/** @import { Hand } from "../../state/types.js" */
import { byId, closest, control, inputById, patch } from "../../dom/dom.js";
import { button } from "../../dom/widgets.js";
import { typeset } from "../../lib/math.js";
import { largest, range } from "../../lib/numbers.js";
import { h } from "../../lib/vnode.js";
import { Composer } from "./composer.js";
import { clauseCount } from "./own-clauses.js";

// With more, the student clicks in the clauses, or types.
const MOST_KEYS = 40;
const MAKES_NO_LEVEL = /^\s*(?:propagate|conflict|resolve|learn|backjump|$)/;

/** @type {Mount} */
export function mountHandBar({ store, handWork }) {
  let composer = new Composer("cdcl", String);

  /** @param {string | undefined} move */
  async function make(move) {
    handWork.change({ picked: composer.clauses, unmade: composer.wholeMove, ...(!move && { fault: "" }) });
    if (move?.trim() && (await handWork.make(move.trim()))) composer.begin(composer.kind);
    draw();
  }

  /** @param {string} kind */
  async function begin(kind) {
    if (kind === composer.kind || (await handWork.finishTheMove())) make(composer.begin(kind));
  }

  function draw() {
    const { hand, replay } = store.state;
    if (!hand || !replay) return patch(byId("hand"), null);
    const { moves, isDone } = hand.work;
    const onsubmit = (/** @type {Event} */ event) => {
      event.preventDefault();
      make(composer.text);
    };
    const { pure_in_cdcl, pure_literals } = hand.task.options;
    const allowed = composer.kinds.filter((kind) => kind !== "pure" || (pure_in_cdcl ?? pure_literals) !== false);
    const kinds = allowed.map((kind) =>
      button(kind[0].toUpperCase() + kind.slice(1), () => begin(kind), {
        "aria-pressed": kind === composer.kind,
      }),
    );
    patch(byId("hand"), [
      h("div", { class: "row kinds", role: "group", "aria-label": "Kind of move", hidden: isDone }, kinds),
      h(
        "form",
        { class: "row", onsubmit },
        h("input", {
          type: "text",
          id: "move",
          "aria-label": "Move",
          placeholder: `e.g. ${sampleMove(composer, hand)}`,
          spellcheck: "false",
          autocapitalize: "off",
          autocomplete: "off",
          hidden: isDone,
          oninput: (/** @type {Event} */ event) => {
            composer.type(control(event).value);
            handWork.change({ picked: composer.clauses, unmade: composer.wholeMove });
          },
        }),
        h("button", { type: "submit", class: "primary", hidden: isDone }, "Make the move"),
        button("Undo", () => handWork.undo(), { "aria-disabled": !moves.length }),
        hand.hints.length > 0 &&
          button(hintLabel(hand), () =>
            handWork.change({ hintsShown: Math.min(hand.hints.length, hand.hintsShown + 1), fault: "" }),
          ),
      ),
      !isDone && keypad(composer, replay, hand, (picked) => make(composer.pick(picked))),
    ]);
    if (inputById("move").value !== composer.text) inputById("move").value = composer.text;
  }

  store.watch(["hand"], ({ hand, replay }, before) => {
    document.body.classList.toggle("by-hand", Boolean(hand));
    if (
      hand &&
      replay &&
      (hand.key !== before.hand?.key || replay.run.variables.length !== before.replay?.run.variables.length)
    )
      composer = new Composer(
        replay.run.options.algorithm,
        (literal) => replay.notation.text(literal),
        Boolean(replay.run.legend.theory),
      );
    // A change of the work clears the picked clauses, since Undo may have taken one of them away.
    const isMade = hand?.work !== before.hand?.work && before.hand?.unmade && !hand?.unmade;
    if (isMade || (composer.clauses.length && !hand?.picked.length)) composer.begin(composer.kind);
    draw();
  });
  byId("stage").addEventListener(
    "click",
    (event) => {
      if (!store.state.hand || !closest(event, "[data-literal], [data-clause], [data-step]")) return;
      event.preventDefault();
      const [literal, clause] = ["literal", "clause"].map(
        (name) => Number(closest(event, `[data-${name}]`)?.dataset[name]) || undefined,
      );
      if (!store.state.hand.work.isDone) make(composer.pick({ literal, clause }));
    },
    true,
  );
}

/** @param {Composer} composer @param {Hand} hand */
function sampleMove(composer, { task }) {
  if (composer.isResolution) return "resolve c1 c2 {a ¬b}";
  if (task.options.until) return "learn {a ¬b}";
  return composer.kinds.includes("lemma") ? "lemma {¬p1 p2}" : "decide ¬a";
}

/** @param {Hand} hand */
function hintLabel({ hints, hintsShown }) {
  return !hintsShown ? "Hint" : hintsShown < hints.length - 1 ? "More" : "Answer";
}

/** @param {Composer} composer @param {Replay} replay @param {Hand} hand @param {(picked: Parameters<Composer["pick"]>[0]) => void} pick @returns {Child} */
function keypad(composer, replay, { work, ownClauses, hasFeedback }, pick) {
  const [need, prompt] = composer.need ?? ["", "Choose a kind of move."];
  const { run, notation } = replay;
  const clauses = clauseCount(replay) + ownClauses.length;
  // Without feedback the run shows no level, but there cannot be more levels than lines.
  const decisions = Math.min(run.variables.length, work.moves.filter((move) => !MAKES_NO_LEVEL.test(move)).length);
  const level = Math.max(largest(run.steps.map((step) => step.level)), hasFeedback ? 0 : decisions);
  const clauseKey = (/** @type {number} */ clause) =>
    button(`c${clause}`, () => pick({ clause }), {
      "aria-pressed": composer.isResolution ? composer.clauses.includes(clause) : null,
    });
  const keys =
    need === "level"
      ? range(0, level + 1).map((level) => button(level, () => pick({ level })))
      : need === "clause"
        ? range(1, clauses + 1).map(clauseKey)
        : (need ? range(1, run.variables.length + 1) : [])
            .flatMap((variable) => [variable, -variable])
            .map((literal) =>
              button(typeset(notation.text(literal)), () => pick({ literal }), {
                "aria-label": notation.text(literal),
                "aria-pressed": need === "literals" ? composer.literals.includes(literal) : null,
              }),
            );
  return h(
    "div",
    { class: "row keypad", role: "group", "aria-label": prompt },
    (need !== "clause" || keys.length > MOST_KEYS) && composer.clauses.map(clauseKey),
    h("span", { class: "hint" }, prompt),
    keys.length > MOST_KEYS ? h("span", { class: "hint" }, "click in the clauses, or type.") : keys,
  );
}
