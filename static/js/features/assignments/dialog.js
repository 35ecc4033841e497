/** The lecturer's dialog: set an assignment, hand it out, and mark it. */

/** @import { Child } from "../../lib/vnode.js" */
/** @import { App, Mount } from "../../parts/app.js" */
/** @import { Lesson } from "../../run/types.js" */
/** @import { Outcome } from "./marking.js" */
import { byId, control, inputById, patch } from "../../dom/dom.js";
import { download } from "../../dom/download.js";
import { button, hint, oneOf } from "../../dom/widgets.js";
import { h } from "../../lib/vnode.js";
import { plural } from "../../lib/words.js";
import { addressWarning, copyable, pageAddress } from "../../parts/copyable.js";
import { drillForm, FIRST_DRILL, taskOnShow } from "../../parts/drill-form.js";
import { ApiError, ask, askForFile } from "../../state/api.js";
import { asAssignment, assignmentFile, contentOf, newAssignment } from "../../state/assignment.js";
import { generated } from "../../state/hand-work.js";
import { LONGEST_LINK, packAssignment } from "../../state/link.js";
import { UnreadableError } from "../../state/snapshot.js";
import { withReading } from "../../state/understood.js";
import { Draft } from "./draft.js";
import { markFiles, outcomeView } from "./marking.js";
import { tasksForm } from "./tasks.js";

const PARTS = { tasks: "Tasks", "hand out": "Hand out", mark: "Mark" };

const picked = { ...FIRST_DRILL };

/** @type {Mount} */
export function mountAssignmentDialog(app) {
  const { store, handWork } = app;
  const setting = new Setting(app);
  store.watch(["setting"], () => setting.enter());
  app.openers.push(async (files) => {
    const assignments = await Promise.all(files.slice(0, 2000).map((file) => contentOf(file, "assignment")));
    const [content, others] = [assignments.find(Boolean), files.filter((_, index) => !assignments[index])];
    const handIn = others.length > 0 && (await contentOf(others[0], "hand-in"));
    const { course, setting: part } = store.state;
    const isToMark =
      others.length > 0 && (content || handIn || part || others.some(({ name }) => /\.zip$/i.test(name)));
    if (
      course &&
      !part &&
      files.length === 1 &&
      handIn?.assignment === course.assignment.id &&
      Array.isArray(handIn.work)
    )
      await handWork.resume(course.assignment, handIn);
    else if (isToMark || (content && part)) await setting.take(content, others);
    else if (content) await handWork.openAssignment(asAssignment(content));
    return Boolean(content || isToMark);
  });
}

class Setting {
  #draft = new Draft();
  #dialog = /** @type {HTMLDialogElement} */ (byId("setting"));
  #problem = "";
  /** Null until the tasks are known to work. @type {string | null} */ #link = null;
  /** @type {File[]} */ #files = [];
  /** @type {[number, number] | null} */ #progress = null;
  /** @type {Outcome | null} */ #outcome = null;
  #app;

  /** @param {App} app */
  constructor(app) {
    this.#app = app;
    this.#dialog.addEventListener("close", () => this.#dialog.open || app.store.update({ setting: "" }));
  }

  enter() {
    const part = this.#app.store.state.setting;
    if (!part) return this.#dialog.close();
    [this.#problem, this.#link] = ["", null];
    this.#draw();
    if (!this.#dialog.open) this.#dialog.showModal();
    if (part === "hand out" && this.#draft.assignment.tasks.length)
      this.#attempt(async () => {
        const { understood } = await ask("variant", { assignment: this.#draft.assignment, student: "1" });
        const tasks = this.#draft.assignment.tasks.map((task, at) => ({ ...task, understood: understood[at] }));
        this.#draft.change({ tasks });
        const packed = await packAssignment(this.#draft.assignment);
        this.#link = packed.length > LONGEST_LINK ? "" : `${pageAddress()}#${packed}`;
      });
  }

  /** @param {unknown} assignment A file's content, if one came. @param {File[]} handIns */
  async take(assignment, handIns) {
    if (handIns.length) this.#app.store.update({ setting: "mark" });
    if (handIns.length) this.#files = handIns;
    await this.#attempt(async () => {
      if (assignment) this.#draft.replace(asAssignment(assignment));
      this.#outcome = null;
      if (this.#app.store.state.setting !== "mark" || !this.#files.length || !this.#draft.assignment.tasks.length)
        return;
      this.#outcome = await markFiles(this.#draft.assignment, this.#files, (...progress) => {
        this.#progress = progress;
        this.#draw();
      });
    });
    if (assignment && !handIns.length && this.#app.store.state.setting === "hand out") this.enter();
  }

  /** @param {() => Promise<unknown>} work */
  async #attempt(work) {
    [this.#problem, this.#progress] = ["", [0, 0]];
    this.#draw();
    try {
      await work();
    } catch (error) {
      if (!(error instanceof ApiError || error instanceof UnreadableError)) throw error;
      this.#problem = error.message;
    } finally {
      this.#progress = null;
      this.#draw();
    }
  }

  #draw() {
    const { store } = this.#app;
    const part = store.state.setting;
    const [done, all] = this.#progress ?? [];
    patch(this.#dialog, [
      h(
        "header",
        null,
        h("h2", { id: "setting-title" }, "Assignment"),
        oneOf("Part", PARTS, part, (setting) => store.update({ setting })),
        button("Close", () => this.#dialog.close()),
      ),
      h(
        "section",
        { key: part, tabindex: 0 },
        part === "tasks" ? this.#tasks() : part === "mark" ? this.#mark() : this.#handOut(),
      ),
      h(
        "footer",
        null,
        h("p", { role: "alert" }, this.#problem),
        this.#progress &&
          h("progress", { key: Boolean(all), "aria-label": "Progress", ...(all && { max: all, ".value": done }) }),
      ),
    ]);
  }

  /** @param {Parameters<Draft["change"]>[0]} changes */
  #change(changes) {
    this.#draft.change(changes);
    this.#outcome = null;
    this.#draw();
  }

  /** @param {string} label @returns {Child} */
  #picker(label) {
    const onchange = async (/** @type {Event} */ event) => {
      const files = [...(control(event).files ?? [])];
      const contents = await Promise.all(files.map((file) => contentOf(file, "assignment")));
      control(event).value = "";
      await this.take(
        contents.find(Boolean),
        files.filter((_, index) => !contents[index]),
      );
    };
    return [
      button(label, () => inputById("setting-files").click()),
      h("input", { type: "file", id: "setting-files", multiple: true, hidden: true, onchange }),
    ];
  }

  #tasks() {
    const { assignment } = this.#draft;
    const add = (/** @type {Lesson} */ task) =>
      this.#change({ tasks: [...this.#draft.assignment.tasks, { ...withReading(task), points: 5 }] });
    const onShow = taskOnShow(this.#app.store.state);
    const { beforeRemoval } = this.#draft;
    const replace = (/** @type {typeof assignment} */ other) => {
      this.#draft.replace(other);
      this.#outcome = null;
      this.#draw();
    };
    return [
      tasksForm(assignment, (changes) => this.#change(changes)),
      h(
        "div",
        { class: "row" },
        drillForm(picked, {
          label: "Add a generated task",
          submit: (drill) => this.#attempt(async () => add(await generated(drill))),
        }),
        beforeRemoval && button("Bring back what was removed", () => replace(beforeRemoval)),
        onShow && button("Add the formula on screen", () => add(onShow)),
      ),
      hint(
        "Any change but to the title or the points makes this another assignment. Hand-ins for the old one need its old file.",
      ),
      h(
        "div",
        { class: "row" },
        this.#picker("Open an assignment…"),
        button("Start a new one", () => replace(newAssignment())),
      ),
    ];
  }

  #handOut() {
    const { assignment } = this.#draft;
    if (this.#link === null) return !assignment.tasks.length && hint("Add a task first.");
    const exam = () =>
      this.#attempt(async () =>
        download(await askForFile("exam", { assignment, count: Number(inputById("exam-variants").value) })),
      );
    return [
      h("h3", null, "For homework"),
      h(
        "p",
        null,
        "Give students the link or the file. Each saves one hand-in file for your upload form. Keep the file: you need it to mark.",
      ),
      this.#link
        ? [copyable("Link", this.#link), addressWarning()]
        : hint("These tasks are too long for a link. Hand out the file."),
      h(
        "div",
        { class: "row" },
        button("Save the assignment", () => download(assignmentFile(assignment)), { class: "primary" }),
        this.#link && h("a", { href: this.#link, target: "_blank", rel: "noopener" }, "Try it as a student"),
      ),
      hint("Anyone can run the solver on their task, so these marks suit homework and practice."),
      h("h3", null, "For an exam on paper"),
      h(
        "div",
        { class: "row" },
        h(
          "label",
          null,
          "Variants ",
          h("input", { type: "number", id: "exam-variants", min: 1, max: 200, ".defaultValue": 2 }),
        ),
        button("Save the exam", exam),
      ),
      hint("A zip with the sheets to print and as LaTeX, and the solutions in separate files."),
    ];
  }

  #mark() {
    const { title, tasks } = this.#draft.assignment;
    return [
      h(
        "p",
        null,
        tasks.length
          ? `Marking against “${title || "Assignment"}”, with ${plural(tasks.length, "task")}. Drop hand-ins here, or the zip from Moodle or Canvas. To mark another assignment, drop its file too.`
          : `Drop the assignment's file here${this.#files.length ? ", to mark these hand-ins." : ", with the hand-ins or the zip from Moodle or Canvas."}`,
      ),
      h("div", { class: "row" }, this.#picker("Choose files…")),
      this.#outcome && outcomeView(this.#outcome),
    ];
  }
}
