/** An assignment as a student sees it: first the question for their id, then a bar with the tasks. */

/** @import { Child } from "../../lib/vnode.js" */
/** @import { Mount } from "../../parts/app.js" */
/** @import { Course } from "../../state/types.js" */
/** @import { HandWork } from "../../state/hand-work.js" */
import { byId, inputById, patch } from "../../dom/dom.js";
import { download } from "../../dom/download.js";
import { button, hint } from "../../dom/widgets.js";
import { h } from "../../lib/vnode.js";
import { plural } from "../../lib/words.js";
import { handInFile, keyOfTask } from "../../state/course.js";
import { keptWork } from "../../state/work.js";

/** @type {Mount} */
export function mountCourse({ store, handWork }) {
  const section = byId("course");
  /** The content of the hand-in that was last saved. */
  let saved = "";
  const contentOf = (/** @type {Course} */ course) =>
    JSON.stringify(course.tasks.map((_, at) => keptWork(keyOfTask(course, at)).moves));
  function draw() {
    const { course } = store.state;
    section.hidden = !course;
    document.body.classList.toggle("in-course", Boolean(course));
    if (!course) return;
    const save = () => {
      download(handInFile(course));
      saved = contentOf(course);
      draw();
    };
    patch(
      section,
      course.student ? bar(course, handWork, save, saved === contentOf(course)) : welcome(course, handWork),
    );
  }
  store.watch(["course", "hand"], draw);
}

/** @param {Course} course @param {HandWork} handWork @returns {Child} */
function welcome({ assignment }, handWork) {
  const onsubmit = (/** @type {Event} */ event) => {
    event.preventDefault();
    handWork.openAssignment(assignment, inputById("student").value);
  };
  return h(
    "form",
    { onsubmit },
    h("h2", null, assignment.title || "Assignment"),
    h(
      "p",
      null,
      `${plural(assignment.tasks.length, "task")} to do by hand. Your work stays in this browser until you save a hand-in file, which you upload to your course.`,
    ),
    h(
      "div",
      { class: "row" },
      h("label", { for: "student" }, "Your student id"),
      h("input", {
        type: "text",
        id: "student",
        required: true,
        maxlength: 100,
        pattern: ".*\\S.*",
        autocapitalize: "off",
        spellcheck: "false",
      }),
      h("button", { type: "submit", class: "primary" }, "Start"),
    ),
    assignment.variants && hint("Your id gives you your own variant of each task, so check its spelling."),
  );
}

/** @param {Course} course @param {HandWork} handWork @param {() => void} save @param {boolean} isSaved @returns {Child} */
function bar(course, handWork, save, isSaved) {
  const { assignment, student, tasks, index } = course;
  const task = (/** @type {Course["tasks"][number]} */ { points }, /** @type {number} */ at) => {
    const { isDone, moves } = keptWork(keyOfTask(course, at));
    const [sign, state] = isDone ? [" ✓", ", done"] : moves.length ? [" …", ", begun"] : ["", ""];
    const label = `Task ${at + 1}, ${plural(points, "point")}${state}`;
    return button(`${at + 1}${sign}`, () => handWork.openTask(course, at), {
      "aria-pressed": at === index,
      "aria-label": label,
      title: label,
    });
  };
  return h(
    "div",
    { class: "row" },
    h("h2", null, assignment.title || "Assignment"),
    h(
      "div",
      { class: "row", role: "group", "aria-label": "Tasks" },
      "Task",
      tasks.map(task),
      h("span", { class: "hint" }, plural(tasks[index].points, "point")),
    ),
    h(
      "span",
      { class: "hint who" },
      `${student} `,
      button("Change", () => handWork.openAssignment(assignment, ""), { class: "link", "aria-label": "Change the id" }),
    ),
    h("span", { "aria-live": "polite" }, isSaved && savedNotice(course)),
    button("Save the hand-in", save),
  );
}

/** @param {Course} course */
function savedNotice(course) {
  const empty = course.tasks.filter((_, at) => !keptWork(keyOfTask(course, at)).moves.join("").trim()).length;
  return `Saved${empty ? `, with ${plural(empty, "task")} left empty` : ""}. Now upload it to your course.`;
}
