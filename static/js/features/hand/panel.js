/** The student's moves so far, and beside the narration what is said of the latest try. */

/** @import { Child } from "../../lib/vnode.js" */
/** @import { Mount } from "../../parts/app.js" */
/** @import { Hand } from "../../state/types.js" */
import { byId, control, find, patch } from "../../dom/dom.js";
import { reveal } from "../../dom/fitting.js";
import { afterDrawing } from "../../dom/frames.js";
import { watchOtherTabs } from "../../dom/storage.js";
import { button, hint, toggle } from "../../dom/widgets.js";
import { h } from "../../lib/vnode.js";
import { plural } from "../../lib/words.js";
import { AT_RISK, isWorkAtRisk } from "../../state/work.js";

/** @type {Mount} */
export function mountHandPanel({ store, session, handWork, coursework }) {
  watchOtherTabs(() => handWork.catchUp());
  addEventListener("beforeunload", (event) => store.state.course && isWorkAtRisk() && event.preventDefault());
  const body = find(byId("work"), ".body");
  store.watch(["hand"], ({ hand, course, lesson, replay }) => {
    patch(byId("feedback"), hand && feedback(hand));
    document.body.classList.toggle("on-paper", hand?.hasFeedback === false);
    if (!hand) return;
    const { work, hasFeedback, drill } = hand;
    const isSearch = replay?.run.options.algorithm !== "resolution";
    patch(find(byId("work"), ".tools"), [
      hasFeedback &&
        isSearch &&
        toggle("Mark unit and false", hand.marksStates, (marksStates) => handWork.change({ marksStates })),
      !course && button("Stop", () => session.open(lesson), { title: "Leave, and see the solver's run" }),
    ]);
    const next =
      course && course.index + 1 < course.tasks.length && (() => coursework.openTask(course, course.index + 1));
    patch(body, [
      h(
        "p",
        { role: "alert", hidden: !isWorkAtRisk() },
        isWorkAtRisk() && `${AT_RISK}${course ? " Save the hand-in to keep it." : ""}`,
      ),
      work.moves.length > 0 && hasFeedback && hint(hand.statement),
      hasFeedback
        ? h(
            "ol",
            null,
            work.moves.map((move) => h("li", null, h("code", null, move))),
          )
        : h("textarea", {
            key: hand.key,
            "aria-label": "Your moves",
            value: work.moves.join("\n"),
            placeholder: "Your moves appear here, one on each line. You can edit them.",
            spellcheck: "false",
            autocapitalize: "off",
            oninput: (/** @type {Event} */ event) => handWork.type(control(event).value),
          }),
      !work.moves.length && hasFeedback && hint("None yet. Choose a kind of move, then click its literal or clause."),
      h(
        "div",
        { class: "row last" },
        work.replaced && button("Swap with the work that was replaced", () => handWork.swap()),
        work.isDone && next && button("Next task", next, { class: "primary" }),
        work.isDone && drill && button("Another exercise", () => handWork.startDrill(drill), { class: "primary" }),
        work.isDone && !course && button("Start again", () => handWork.rewrite([])),
      ),
    ]);
    if (hasFeedback) afterDrawing(body, () => reveal(body, find(body, ".last")));
  });
}

/** @param {Hand} hand @returns {Child} */
function feedback({ fault, hints, hintsShown, work, hasFeedback }) {
  if (fault) return h("p", { class: "wrong" }, h("b", null, "✗ "), fault);
  if (hintsShown) return h("p", null, h("b", null, "Hint: "), hints[hintsShown - 1]);
  if (!hasFeedback) return withoutFeedback(work.moves.filter((move) => move.trim()));
  const score = `${work.wasUnaided.filter(Boolean).length} of ${plural(work.moves.length, "move")} right at the first try.`;
  return work.isDone
    ? h("p", { class: "right" }, h("b", null, "✓ Done. "), score)
    : work.moves.length > 0 && hint(score);
}

/** A phone shows the clauses or the moves, so there the last move stands here. @param {string[]} moves */
function withoutFeedback(moves) {
  const latest = [`${plural(moves.length, "move")}, not checked. Last: `, h("b", null, moves.at(-1))];
  return [
    hint("Feedback is off: your moves are read, and are marked only after you hand them in."),
    h("p", { class: "latest" }, moves.length ? latest : "Feedback is off: moves are not checked or drawn."),
  ];
}
