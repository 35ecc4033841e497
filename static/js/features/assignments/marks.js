/** The Mark part of the lecturer's dialog: what to drop next, and the marks of the class. */

/** @import { Child } from "../../lib/vnode.js" */
/** @import { Assignment } from "../../state/assignment.js" */
/** @import { Snapshot } from "../../state/snapshot.js" */
/** @import { Marking, Outcome, Row } from "./marking.js" */
import { download } from "../../dom/download.js";
import { button, hint, select } from "../../dom/widgets.js";
import { fromBase64 } from "../../lib/base64.js";
import { h } from "../../lib/vnode.js";
import { plural } from "../../lib/words.js";

/** @typedef {{picker: Child, chooseColumn: (heading: string) => void, openRun: (run: Snapshot) => void}} Controls */

const MOST_ROWS_SHOWN = 2000;
const MOST_MISTAKES = 5;
const DROP_A_TABLE =
  "To import the marks, drop the table from your course here: Moodle's grading worksheet or grade export, or Canvas's grade book. You get it back filled in.";

/** @param {Marking} marking @param {Assignment} draft @param {Controls} controls @returns {Child} */
export function markingView({ assignment, handIns, table, rows, outcome }, draft, controls) {
  const { title, tasks } = assignment ?? draft;
  const wanted = handIns.length
    ? ", to mark these hand-ins. If you are a student, open your assignment's link and drop your file there."
    : ", with the hand-ins or the zip from Moodle or Canvas.";
  return [
    h(
      "p",
      null,
      tasks.length
        ? `Marking against “${title || "Assignment"}”, with ${plural(tasks.length, "task")}. Drop hand-ins here, or the zip from Moodle or Canvas. To mark another assignment, drop its file too.`
        : `Drop the assignment's file here${wanted}`,
    ),
    h("div", { class: "row" }, controls.picker, table && hint(`Grade book: ${table.name}`)),
    outcome && rows && [summary(outcome, controls), mistakesView(outcome), marksTable(outcome, rows, controls)],
  ];
}

/** @param {Outcome} outcome @param {Controls} controls @returns {Child} */
function summary({ rows, grades, zip, gradebook }, { chooseColumn }) {
  const save = (/** @type {string} */ base64, /** @type {string} */ name) =>
    download(new File([fromBase64(base64)], name));
  const { content, remarks: [first, ...others] = [], headings = [] } = gradebook ?? {};
  const saveTheBook = () => (content ? save(content, "gradebook.csv") : save(grades, "grades.csv"));
  const choices = ["", ...headings].map((each) => /** @type {[string, string]} */ ([each, each || "choose…"]));
  return [
    h(
      "div",
      { class: "row" },
      h("b", null, `${rows.filter((row) => row[3] === "marked").length} of ${plural(rows.length, "file")} marked.`),
      (content || !gradebook) && button("Save the grade book", saveTheBook, { class: "primary" }),
      button("Save feedback and Gradescope results", () => save(zip, "marks.zip")),
    ),
    gradebook ? h("p", { role: content ? null : "alert" }, first) : hint(DROP_A_TABLE),
    headings.length > 0 && h("label", null, "Column to fill ", select(choices, "", chooseColumn)),
    others.length > 0 &&
      h(
        "ul",
        null,
        others.map((remark) => h("li", null, remark)),
      ),
  ];
}

/** @param {Outcome} outcome @returns {Child} */
function mistakesView({ mistakes }) {
  const items = mistakes
    .slice(0, MOST_MISTAKES)
    .map(([mistake, students]) => h("li", null, `${mistake}: ${plural(students, "student")}`));
  return items.length > 0 && [h("h3", null, "Commonest mistakes"), h("ol", null, items)];
}

/** @param {Outcome} outcome @param {Row[]} marked In the order of the outcome's rows. @param {Controls} controls @returns {Child} */
function marksTable({ rows }, marked, { openRun }) {
  const line = (/** @type {number} */ index) => {
    const [student, name, total, status, note, file] = rows[index];
    const tasks = marked[index].marks.map(({ points, run }, at) =>
      run
        ? button(points, () => openRun(run), {
            class: "link",
            "aria-label": `Open task ${at + 1} of ${name || student}`,
          })
        : h("span", null, points),
    );
    return h(
      "tr",
      null,
      h("td", null, student, name && h("small", null, name)),
      h("td", null, h("div", { class: "row" }, tasks)),
      h("td", null, h("b", null, status === "marked" ? total : status)),
      h("td", null, note, status !== "marked" && h("small", null, file)),
    );
  };
  // Those with a note need a look, so they come first.
  const order = [...rows.keys()].sort((a, b) => Number(!rows[a][4]) - Number(!rows[b][4]));
  const heads = ["student", "tasks", "points", "note"].map((head) => h("th", { scope: "col" }, head));
  return [
    hint(
      "Click a task's points to open that work as a run, at its first fault. Practice → Mark hand-ins leads back here.",
    ),
    h(
      "table",
      { "aria-label": "Marks" },
      h("thead", null, h("tr", null, heads)),
      h("tbody", null, order.slice(0, MOST_ROWS_SHOWN).map(line)),
    ),
    rows.length > MOST_ROWS_SHOWN && hint(`The saved files have all ${rows.length} rows.`),
  ];
}
