/** The lecturer's list of tasks, each with its formula, its conventions and its points. */

/** @import { Child } from "../../lib/vnode.js" */
/** @import { Assignment, SetTask } from "../../state/assignment.js" */
import { control } from "../../dom/dom.js";
import { button, hint, select, toggle } from "../../dom/widgets.js";
import { replaced } from "../../lib/numbers.js";
import { h } from "../../lib/vnode.js";
import { field } from "../../parts/option-fields.js";
import { boot } from "../../state/boot.js";

/** The conventions on offer, each with the values that can be followed on paper. @type {Record<string, string[]>} */
const CONVENTIONS = {
  heuristic: ["ordered", "most-frequent", "dlis", "moms", "jeroslow-wang"],
  polarity: ["true", "false"],
  propagation: ["textbook", "fifo", "by-variable"],
  pure_literals: ["true", "false"],
  pure_in_cdcl: ["true", "false"],
  stop: ["assigned", "satisfied"],
  learning: ["last-uip", "decisions"],
};

/** @param {Assignment} assignment @param {(changes: Partial<Assignment>) => void} change @returns {Child} */
export function tasksForm({ title, feedback, variants, tasks }, change) {
  const oninput = (/** @type {Event} */ event) => change({ title: control(event).value });
  return [
    h(
      "div",
      { class: "row" },
      h("label", null, "Title ", h("input", { type: "text", value: title, maxlength: 200, oninput })),
      toggle("Feedback on each move", feedback, (feedback) => change({ feedback })),
      toggle("A variant for each student", variants, (variants) => change({ variants })),
    ),
    !tasks.length && hint("No tasks yet."),
    tasks.map((task, index) =>
      (task.kind === "encoding" ? encodingForm : taskForm)(task, index + 1, (changed) =>
        change({
          tasks: changed ? replaced(tasks, index, { ...task, ...changed }) : tasks.filter((each) => each !== task),
        }),
      ),
    ),
  ];
}

/** @param {SetTask} task @param {number} number @param {(changes: Partial<SetTask> | null) => void} change */
function taskForm({ formula, options, points }, number, change) {
  const algorithm = options.algorithm ?? "cdcl";
  const method = boot.methods[algorithm];
  const applies = (/** @type {string} */ name) =>
    method?.options.includes(name) && !(algorithm === "backtracking" && name === "propagation");
  const offered = options.until ? ["learning"] : Object.keys(CONVENTIONS).filter(applies);
  const others = Object.keys(options).filter(
    (name) => !offered.includes(name) && name !== "algorithm" && boot.specs[name]?.label,
  );
  const set = (/** @type {string} */ name, /** @type {unknown} */ value) =>
    change({ options: { ...options, [name]: value } });
  return h(
    "fieldset",
    null,
    h("legend", null, `Task ${number}: ${options.until ? boot.drills.conflict : (method?.title ?? algorithm)}`),
    h("textarea", {
      "aria-label": `Formula of task ${number}`,
      value: formula,
      rows: 2,
      spellcheck: "false",
      oninput: (/** @type {Event} */ event) => change({ formula: control(event).value, understood: undefined }),
    }),
    h(
      "div",
      { class: "row" },
      pointsField(points, change),
      offered.map((name) => convention(name, options, (options) => change({ options }))),
      others.map((name) =>
        h(
          "label",
          null,
          boot.specs[name].label,
          field(name, options[name], (value) => set(name, value)),
        ),
      ),
      button("Remove", () => change(null), { "aria-label": `Remove task ${number}` }),
    ),
    "script" in options &&
      h(
        "label",
        null,
        "The script: the moves that are made already",
        h("textarea", {
          value: [options.script].flat().join("\n"),
          rows: 3,
          spellcheck: "false",
          oninput: (/** @type {Event} */ event) => set("script", control(event).value),
        }),
      ),
  );
}

/** @param {SetTask} task @param {number} number @param {(changes: Partial<SetTask> | null) => void} change */
function encodingForm(task, number, change) {
  /** @param {string} label @param {"words" | "variables" | "formula"} name @param {number} rows @param {string} placeholder */
  const area = (label, name, rows, placeholder) =>
    h(
      "label",
      null,
      label,
      h("textarea", {
        value: task[name] ?? "",
        rows,
        placeholder,
        spellcheck: String(name === "words"),
        oninput: (/** @type {Event} */ event) => change({ [name]: control(event).value }),
      }),
    );
  return h(
    "fieldset",
    null,
    h("legend", null, `Task ${number}: A problem to encode`),
    area("The problem in words", "words", 3, "Say what is wanted, and what each variable means."),
    area("Your own encoding", "formula", 4, "for i in 1..4: exactly(1, q[i,j] for j in 1..4)"),
    area("The variables that students must use", "variables", 1, "All of yours; or name families, such as q"),
    h(
      "div",
      { class: "row" },
      pointsField(task.points, change),
      button("Remove", () => change(null), { "aria-label": `Remove task ${number}` }),
    ),
  );
}

/** @param {number} points @param {(changes: Partial<SetTask>) => void} change */
function pointsField(points, change) {
  return h(
    "label",
    null,
    "Points",
    h("input", {
      type: "number",
      min: 0,
      max: 1000,
      step: "any",
      value: points,
      onchange: (/** @type {Event} */ event) => change({ points: Number(control(event).value) }),
    }),
  );
}

/** @param {string} name @param {SetTask["options"]} options @param {(options: SetTask["options"]) => void} change */
function convention(name, { [name]: value, ...others }, change) {
  const { label, names, values } = boot.specs[name];
  const words = values.length ? names : { true: "required", false: "not allowed" };
  const free = name === "learning" ? names["first-uip"] : "student's choice";
  const entries = [...new Set([...CONVENTIONS[name], ...(value === undefined ? [] : [String(value)])])];
  return h(
    "label",
    null,
    label,
    select(
      [["", free], ...entries.map((each) => /** @type {[string, string]} */ ([each, words[each] ?? each]))],
      String(value ?? ""),
      (picked) => change(picked ? { ...others, [name]: values.length ? picked : picked === "true" } : others),
    ),
  );
}
