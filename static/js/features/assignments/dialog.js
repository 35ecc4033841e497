/** The lecturer's dialog: set an assignment, hand it out, and mark it. */

/** @import { Child } from "../../lib/vnode.js" */
/** @import { App, Mount } from "../../parts/app.js" */
/** @import { Lesson } from "../../run/types.js" */
/** @import { Assignment } from "../../state/assignment.js" */
import { byId, control, inputById, patch } from "../../dom/dom.js";
import { download } from "../../dom/download.js";
import { button, hint, oneOf } from "../../dom/widgets.js";
import { h } from "../../lib/vnode.js";
import { addressWarning, copyable, pageAddress } from "../../parts/copyable.js";
import { drillForm, FIRST_DRILL, taskOnShow } from "../../parts/drill-form.js";
import { ApiError, ask, askForFile } from "../../state/api.js";
import { asAssignment, assignmentFile, contentOf, newAssignment } from "../../state/assignment.js";
import { generated } from "../../state/hand-work.js";
import { LONGEST_LINK, packAssignment } from "../../state/link.js";
import { UnreadableError } from "../../state/snapshot.js";
import { withReading } from "../../state/understood.js";
import { Draft } from "./draft.js";
import { Marking } from "./marking.js";
import { markingView } from "./marks.js";
import { tasksForm } from "./tasks.js";

const PARTS = { tasks: "Tasks", "hand out": "Hand out", mark: "Mark" };

const CLAUSES_ARE_IN_THE_LINK =
  "The link and the students' file do not hold your text. But feedback needs its clauses, and with no server to keep them, a student who unpacks the link can read and copy those. Turn feedback off to leave them out.";

const picked = { ...FIRST_DRILL };

/** @type {Mount} */
export function mountAssignmentDialog(app) {
  const { store, coursework } = app;
  const setting = new Setting(app);
  store.watch(["setting"], () => setting.enter());
  app.openers.push(async (files) => {
    const [content, others] = await assignmentAmong(files);
    const handIn = others.length > 0 && (await contentOf(others[0], "hand-in"));
    const { course, setting: part } = store.state;
    const isToMark =
      others.length > 0 && (content || handIn || part || others.some(({ name }) => /\.zip$/i.test(name)));
    if (course && !part && files.length === 1 && handIn) await coursework.resume(course.assignment, handIn);
    else if (isToMark || (content && part)) await setting.take(content, others);
    else if (content) await coursework.open(asAssignment(content));
    return Boolean(content || isToMark);
  });
}

/** The content of an assignment's file, if there is one, and the files of other kinds.
 * @param {File[]} files @returns {Promise<[unknown, File[]]>} */
async function assignmentAmong(files) {
  const contents = await Promise.all(files.slice(0, 2000).map((file) => contentOf(file, "assignment")));
  return [contents.find(Boolean), files.filter((_, index) => !contents[index])];
}

class Setting {
  #draft = new Draft();
  #dialog = /** @type {HTMLDialogElement} */ (byId("setting"));
  #problem = "";
  /** Null until the tasks are known to work. @type {string | null} */ #link = null;
  /** A copy without the lecturer's encodings, if it has any. @type {Assignment | null} */ #forStudents = null;
  /** It takes the draft's place if the lecturer agrees. @type {Assignment | null} */ #successor = null;
  #marking = new Marking();
  /** @type {[number, number] | null} */ #progress = null;
  #app;

  /** @param {App} app */
  constructor(app) {
    this.#app = app;
    this.#dialog.addEventListener("close", () => this.#dialog.open || app.store.update({ setting: "" }));
    addEventListener("storage", () => this.#dialog.open && this.#draw());
  }

  enter() {
    const part = this.#app.store.state.setting;
    if (!part) return this.#dialog.close();
    [this.#problem, this.#link, this.#successor] = ["", null, null];
    this.#draw();
    if (!this.#dialog.open) this.#dialog.showModal();
    if (part === "hand out" && this.#draft.assignment.tasks.length)
      this.#attempt(async () => {
        const { understood, forStudents } = await ask("hand-out", { assignment: this.#draft.assignment });
        this.#draft.handOut(understood);
        const { tasks, earlier } = this.#draft.assignment;
        this.#forStudents = [...tasks, ...earlier].some(({ kind }) => kind === "encoding") ? forStudents : null;
        const packed = await packAssignment(this.#forStudents ?? this.#draft.assignment);
        this.#link = packed.length > LONGEST_LINK ? "" : `${pageAddress()}#${packed}`;
      });
  }

  /** A file that is dropped for marking leaves the draft as it is.
   * @param {unknown} content Of an assignment's file, if one came. @param {File[]} others */
  async take(content, others) {
    const { store } = this.#app;
    if (others.length) store.update({ setting: "mark" });
    await this.#attempt(async () => {
      const assignment = content ? asAssignment(content) : null;
      const isMarking = store.state.setting === "mark";
      if (assignment && !(isMarking && this.#draft.assignment.tasks.length)) this.#open(assignment);
      else if (assignment) this.#marking.use(assignment);
      if (!isMarking) return;
      await this.#marking.add(others, this.#draft.assignment, (...progress) => {
        this.#progress = progress;
        this.#draw();
      });
    });
    if (content && !this.#successor && store.state.setting === "hand out") this.enter();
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
        this.#successor ? this.#question(this.#successor) : part !== "mark" && this.#correctionHint(),
        this.#progress &&
          h("progress", { key: Boolean(all), "aria-label": "Progress", ...(all && { max: all, ".value": done }) }),
      ),
    ]);
  }

  /** @param {() => void} edit Changes the draft. */
  #edit(edit) {
    edit();
    this.#marking.use(null);
    this.#draw();
  }

  /** @param {Assignment} assignment */
  #replace(assignment) {
    this.#edit(() => this.#draft.replace(assignment));
  }

  /** @param {Assignment} assignment One from a file, or an empty one. */
  #open(assignment, isAgreed = !this.#draft.isLostTo(assignment)) {
    this.#successor = isAgreed ? null : assignment;
    if (!isAgreed) return this.#draw();
    this.#draft.inAFile = assignment;
    this.#replace(assignment);
  }

  /** @param {Assignment} successor @returns {Child} */
  #question(successor) {
    const { title } = this.#draft.assignment;
    const replace = () => {
      this.#open(successor, true);
      this.enter();
    };
    const saveAndReplace = () => {
      this.#save();
      replace();
    };
    return h(
      "div",
      { role: "alert" },
      h(
        "p",
        null,
        `This replaces ${title ? `“${title}”` : "your assignment"}, whose file you need in order to mark it.`,
      ),
      h(
        "div",
        { class: "row" },
        button("Save it first", saveAndReplace, { class: "primary" }),
        button("Replace it", replace),
        button("Keep it", () => this.enter()),
      ),
    );
  }

  #save() {
    this.#draft.inAFile = this.#draft.assignment;
    download(assignmentFile(this.#draft.assignment));
  }

  /** @param {string} label @returns {Child} */
  #picker(label) {
    const onchange = async (/** @type {Event} */ event) => {
      const files = [...(control(event).files ?? [])];
      const [content, others] = await assignmentAmong(files);
      control(event).value = "";
      await this.take(content, others);
    };
    return [
      button(label, () => inputById("setting-files").click()),
      h("input", { type: "file", id: "setting-files", multiple: true, hidden: true, onchange }),
    ];
  }

  #tasks() {
    const { assignment } = this.#draft;
    const add = (/** @type {Lesson} */ task) => this.#edit(() => this.#draft.add(withReading(task)));
    const onShow = taskOnShow(this.#app.store.state);
    const { lesson, replay } = this.#app.store.state;
    const formula = replay?.run.legend.encoding ? lesson.formula : "";
    const toEncode = /** @type {const} */ ({ kind: "encoding", formula, options: {}, words: "", variables: "" });
    const { before, isAtRisk } = this.#draft;
    return [
      tasksForm(assignment, (changes) => this.#edit(() => this.#draft.change(changes))),
      h(
        "div",
        { class: "row" },
        drillForm(picked, {
          label: "Add a generated task",
          submit: (drill) => this.#attempt(async () => add(await generated(drill))),
        }),
        before && button("Bring back what was removed", () => this.#replace(before)),
        onShow && button("Add the formula on screen", () => add(onShow)),
        button("Add a problem to encode", () => this.#edit(() => this.#draft.add(toEncode))),
      ),
      isAtRisk &&
        h("p", { role: "alert" }, "This browser's storage is full or switched off. Save the file under Hand out."),
      h(
        "div",
        { class: "row" },
        this.#picker("Open an assignment…"),
        button("Start a new one", () => this.#open(newAssignment())),
      ),
    ];
  }

  /** It stands in the footer, where a long list of tasks cannot push it out of sight. */
  #correctionHint() {
    const { tasks, earlier } = this.#draft.assignment;
    const hasLostATask = earlier.some((old) => tasks.every(({ key }) => key !== old.key));
    const makeItAnother = () => {
      this.#edit(() => this.#draft.makeItAnother());
      this.enter();
    };
    return (
      earlier.length > 0 &&
      hint(
        "Some tasks have changed since they were first handed out. ",
        hasLostATask
          ? "Work on a task that you removed earns nothing: to keep it, correct that task in place. "
          : "Work on them as they were still counts. ",
        "Hand out the new link, and mark with the new file. For another week, ",
        button("make this another assignment", makeItAnother, { class: "link" }),
        ".",
      )
    );
  }

  #handOut() {
    const { assignment } = this.#draft;
    const forStudents = this.#forStudents;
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
        `Give students the link or ${forStudents ? "their" : "the"} file. Each saves one hand-in file for your upload form. Keep ${forStudents ? "the assignment's own file to yourself" : "the file"}: you need it to mark.`,
      ),
      this.#link
        ? [copyable("Link", this.#link), addressWarning()]
        : hint("These tasks are too long for a link. Hand out the file."),
      h(
        "div",
        { class: "row" },
        button("Save the assignment", () => this.#save(), { class: "primary" }),
        forStudents && button("Save the students' file", () => download(assignmentFile(forStudents, "for students"))),
        this.#link && h("a", { href: this.#link, target: "_blank", rel: "noopener" }, "Try it as a student"),
      ),
      hint("Anyone can run the solver on their task, so these marks suit homework and practice."),
      forStudents &&
        hint(
          assignment.feedback
            ? CLAUSES_ARE_IN_THE_LINK
            : "The link and the students' file hold nothing of your encodings.",
        ),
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
    const { store } = this.#app;
    return markingView(this.#marking, this.#draft.assignment, {
      picker: this.#picker("Choose files…"),
      chooseColumn: (heading) => {
        this.#marking.column = heading;
        this.take(null, []);
      },
      openRun: (run) => {
        store.update({ setting: "" });
        this.#app.restore(run);
      },
    });
  }
}
