/** The panel with the question. */

/** @import { Mount } from "../../parts/app.js" */
/** @import { Practice, Result } from "../../state/practice.js" */
/** @import { Field, Question } from "./questions.js" */
import { byId, closest, control, find, patch } from "../../dom/dom.js";
import { reveal } from "../../dom/fitting.js";
import { afterDrawing } from "../../dom/frames.js";
import { button, hint, select } from "../../dom/widgets.js";
import { h } from "../../lib/vnode.js";
import { plural } from "../../lib/words.js";
import { SearchReplay } from "../../run/search/replay.js";
import { keepScore } from "../../state/score.js";
import { ANSWER_SHOWN, Coach, WAS_RIGHT } from "./coach.js";

/** @type {Mount} */
export function mountPractice({ store, session, transport }) {
  const coach = new Coach(store, session);
  const panel = byId("practice");
  const body = find(panel, ".body");

  store.watch(["practice", "step", "replay"], ({ practice, replay, step }) => {
    document.body.classList.toggle("practising", Boolean(practice));
    if (!practice || !replay) return;
    keepScore(store.state.lesson, step, practice);
    const hadFocus = body.contains(document.activeElement);
    const { question } = coach;
    document.body.classList.toggle(
      "analysing",
      replay instanceof SearchReplay && replay.isCdcl && replay.at(step).conflict > 0,
    );
    patch(
      find(panel, ".tools"),
      button("Stop", () => store.update({ practice: null })),
    );
    // Feedback on the previous question stands above the new one.
    body.classList.toggle("after-an-answer", practice.feedback === WAS_RIGHT && !practice.help);
    patch(find(body, ".feedback"), [
      practice.feedback && h("p", null, practice.feedback),
      question && practice.help > 1 && h("p", null, h("b", null, "Hint: "), question.hint),
      question && practice.help === ANSWER_SHOWN && h("p", null, h("b", null, "Answer: "), question.answer),
    ]);
    const goTo = (/** @type {number} */ at) => store.goTo(at);
    const again = () => coach.start(store.state.lesson);
    const host = find(body, ".question");
    if (question) patch(host, form(question, practice, coach));
    else if (practice.reached === replay.length) patch(host, summary(practice, goTo, again));
    else {
      const why = hint(step < practice.reached ? "You are looking back." : "The next step is the solver's.");
      const goOn = button("Continue", () => coach.goOn(), { class: "primary" });
      patch(host, h("div", { class: "row" }, why, goOn));
    }
    if (hadFocus && !body.contains(document.activeElement)) find(body, "select, input, button").focus();
    afterDrawing(body, () => reveal(body, body.querySelector(".feedback p:last-child")));
  });

  transport.divert(({ practice, comparison }) =>
    practice && !comparison ? { ...transport.usualTrack, advance: () => coach.goOn() } : null,
  );
  // While practising, a click in the clauses or the graph fills in the answer.
  byId("stage").addEventListener(
    "click",
    (event) => {
      const fields = coach.question?.fields;
      if (!fields || !closest(event, "#clauses .body, #graph .drawing")) return;
      event.preventDefault();
      const clicked = {
        clause: closest(event, "li")?.dataset.clause,
        literal: closest(event, "[data-literal]")?.dataset.literal,
      };
      const offered = Object.entries(clicked).filter(([name, value]) =>
        fields.some((field) => field.name === name && field.entries?.some(([each]) => each === value)),
      );
      coach.fillIn(/** @type {Record<string, string>} */ (Object.fromEntries(offered)));
    },
    true,
  );
}

/** @param {Question} question @param {Practice} practice @param {Coach} coach */
function form({ prompt, fields, topic }, { draft, help, reached }, coach) {
  const onsubmit = (/** @type {Event} */ event) => {
    event.preventDefault();
    coach.check();
  };
  const input = (/** @type {Field} */ { name, entries }) =>
    entries
      ? select([["", "—"], ...entries], draft[name] ?? "", (value) => coach.fillIn({ [name]: value }))
      : h("input", {
          type: "text",
          value: draft[name] ?? "",
          placeholder: "such as -a b",
          spellcheck: "false",
          autocapitalize: "off",
          oninput: (/** @type {Event} */ event) => coach.fillIn({ [name]: control(event).value }),
        });
  return h(
    "form",
    { key: `${reached} ${topic}`, onsubmit },
    h(
      "fieldset",
      null,
      h("legend", null, prompt),
      h(
        "div",
        { class: "row" },
        fields.map((field) => h("label", null, `${field.label} `, input(field))),
        h("button", { type: "submit", class: "primary" }, "Check"),
        help === ANSWER_SHOWN
          ? button("Continue", () => coach.goOn())
          : button(help < 2 ? "Hint" : "Show the answer", () => coach.askForHelp()),
      ),
    ),
  );
}

/** @param {Practice} practice @param {(step: number) => void} goTo @param {() => void} again */
function summary({ record }, goTo, again) {
  const topics = [...new Set(record.map(({ topic }) => topic))].map((topic) => {
    const asked = record.filter((each) => each.topic === topic);
    return { topic, asked: asked.length, right: asked.filter(({ isRight }) => isRight).length };
  });
  const missed = record.filter(({ isRight }) => !isRight);
  return h(
    "div",
    { class: "summary" },
    h(
      "b",
      null,
      `Finished: ${record.length - missed.length} of ${plural(record.length, "question")} right at the first try.`,
    ),
    h(
      "ul",
      null,
      topics.map(({ topic, asked, right }) =>
        h(
          "li",
          { class: right < asked ? "weak" : null },
          `${right < asked ? "✗" : "✓"} ${topic}: ${right} of ${asked}`,
        ),
      ),
    ),
    missed.length > 0 &&
      h(
        "ol",
        { class: "missed", "aria-label": "Missed questions" },
        missed.map((result) => missedQuestion(result, goTo)),
      ),
    h("div", { class: "row" }, button("Try again", again)),
  );
}

/** @param {Result} result @param {(step: number) => void} goTo */
function missedQuestion({ topic, miss }, goTo) {
  if (!miss) return h("li", null, topic);
  const { step, prompt, tries, answer } = miss;
  return h(
    "li",
    null,
    h(
      "p",
      { class: "asked" },
      button(`Step ${step}`, () => goTo(step), { class: "link" }),
      " ",
      prompt,
    ),
    h("p", { class: "tries" }, tries.join(" ")),
    h("p", { class: "answer" }, h("b", null, "Answer: "), answer),
  );
}
