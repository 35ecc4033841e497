/** An assignment as a student sees it: first the question for their id, then a bar with the tasks. */

/** @import { Child } from "../../lib/vnode.js" */
/** @import { Mount } from "../../parts/app.js" */
/** @import { Coursework } from "../../state/coursework.js" */
/** @import { Course, Notice } from "../../state/types.js" */
import { byId, inputById, patch } from "../../dom/dom.js";
import { download } from "../../dom/download.js";
import { watchOtherTabs } from "../../dom/storage.js";
import { button, hint } from "../../dom/widgets.js";
import { h } from "../../lib/vnode.js";
import { plural } from "../../lib/words.js";
import { handInFile, handInOf, textsOf, workOn } from "../../state/course.js";
import { unreadableLines } from "../../state/hand-work.js";
import { keptStudent } from "../../state/work.js";
import { EncodingTask } from "./encoding.js";

/** @type {Mount} */
export function mountCourse({ store, coursework, handWork }) {
  const section = byId("course");
  const toEncode = new EncodingTask(store, draw);
  /** The content of the hand-in that was last saved. */
  let saved = "";
  const contentOf = (/** @type {Course} */ course) => JSON.stringify(handInOf(course));

  /** @param {Course} course */
  async function save(course) {
    await handWork.finishTheMove();
    download(handInFile(course));
    saved = contentOf(course);
    store.update({ courseNotice: null });
    draw();
    const warning = await warningOfUnreadableLines(course, coursework);
    if (warning) store.update({ courseNotice: warning });
  }

  function draw() {
    const { course, courseNotice } = store.state;
    section.hidden = !course;
    document.body.classList.toggle("in-course", Boolean(course));
    if (!course) return;
    if (!course.student) return patch(section, welcome(course, coursework));
    patch(section, [
      bar(course, coursework, () => save(course), saved === contentOf(course)),
      h("div", null, courseNotice && noticeView(courseNotice, () => store.update({ courseNotice: null }))),
      course.tasks[course.index].kind === "encoding" && toEncode.view(course),
    ]);
  }
  store.watch(["course", "hand", "courseNotice"], draw);
  watchOtherTabs(draw);
}

/** @param {Course} course @param {Coursework} coursework @returns {Promise<Notice | null>} */
async function warningOfUnreadableLines(course, coursework) {
  const { work } = handInOf(course);
  const faults = await Promise.all(
    course.tasks.map((task, at) => (work[at].trim() ? unreadableLines(task, work[at]) : [])),
  );
  const index = faults.findIndex((lines) => lines.length > 0);
  if (index < 0) return null;
  const [{ line, message }] = faults[index];
  return {
    text: `The file has ${plural(faults.flat().length, "line")} that cannot be read and would earn nothing. Task ${index + 1}, line ${line}: ${message} Mend that, and save again.`,
    choices: { [`Go to task ${index + 1}`]: () => coursework.openTask(course, index) },
  };
}

/** @param {Notice} notice @param {() => void} close */
function noticeView({ text, choices }, close) {
  const buttons = Object.entries(choices).map(([label, choose]) =>
    button(label, () => {
      close();
      choose();
    }),
  );
  return h("div", { class: "row notice", role: "alert" }, h("p", null, text), buttons);
}

/** @param {Course} course @param {Coursework} coursework @returns {Child} */
function welcome({ assignment }, coursework) {
  const onsubmit = (/** @type {Event} */ event) => {
    event.preventDefault();
    coursework.open(assignment, inputById("student").value);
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
        ".defaultValue": keptStudent(assignment.id),
        required: true,
        maxlength: 100,
        pattern: ".*\\S.*",
        autocapitalize: "off",
        spellcheck: "false",
      }),
      h("button", { type: "submit", class: "primary" }, "Start"),
    ),
    assignment.variants && hint("Your id gives you your own variant of each task, so check its spelling."),
    hint(
      "Did you begin on another device? ",
      button("Go on from your hand-in…", () => inputById("file").click(), { class: "link" }),
    ),
  );
}

/** @param {Course} course @param {Coursework} coursework @param {() => void} save @param {boolean} isSaved @returns {Child} */
function bar(course, coursework, save, isSaved) {
  const { assignment, student, tasks, index } = course;
  const task = (/** @type {Course["tasks"][number]} */ { points }, /** @type {number} */ at) => {
    const { isDone, moves } = workOn(course, at);
    const [sign, state] = isDone ? [" ✓", ", done"] : moves.length ? [" …", ", begun"] : ["", ""];
    const label = `Task ${at + 1}, ${plural(points, "point")}${state}`;
    return button(`${at + 1}${sign}`, () => coursework.openTask(course, at), {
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
      button("Change", () => coursework.open(assignment, ""), { class: "link", "aria-label": "Change the id" }),
    ),
    h("span", { "aria-live": "polite" }, isSaved && savedNotice(course)),
    button("Save the hand-in", save),
  );
}

/** @param {Course} course */
function savedNotice(course) {
  const begun = [...textsOf(course).keys()];
  const empty = course.tasks.filter(({ key }) => !begun.some((version) => version.startsWith(`${key}-`))).length;
  const isOpen = (/** @type {number} */ at) => workOn(course, at).moves.length > 0 && !workOn(course, at).isDone;
  // With feedback off, nothing may tell whether a task is finished.
  const unfinished = course.assignment.feedback ? course.tasks.filter((_, at) => isOpen(at)).length : 0;
  const left = [empty && `${plural(empty, "task")} left empty`, unfinished && `${plural(unfinished, "task")} not done`];
  return `Saved${empty || unfinished ? `, with ${left.filter(Boolean).join(" and ")}` : ""}. Now upload it to your course.`;
}
