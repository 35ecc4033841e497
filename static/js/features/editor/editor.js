/** The formula box: one line while stepping, a sheet while editing. */

/** @import { Mount } from "../../parts/app.js" */
/** @import { Refusal } from "../../state/types.js" */
import { byId, closest, inputById, patch } from "../../dom/dom.js";
import { afterDrawing } from "../../dom/frames.js";
import { focusTimeline } from "../../dom/menus.js";
import { submit } from "../../dom/sandbox.js";
import { h } from "../../lib/vnode.js";

const LONGEST_MEASURED = 5000;

/** @type {Mount} */
export function mountEditor({ store, session }) {
  const form = /** @type {HTMLFormElement} */ (byId("editor"));
  const box = inputById("formula");
  // A long text cannot fit in any case, and measuring it at each key would be slow.
  const grow = () => {
    form.style.setProperty("--needed", box.value.length > LONGEST_MEASURED ? "100vh" : "0px");
    if (box.value.length <= LONGEST_MEASURED) form.style.setProperty("--needed", `${box.scrollHeight + 2}px`);
  };
  const setEditing = (/** @type {boolean} */ isEditing) => {
    form.classList.toggle("editing", isEditing || store.state.welcome);
    if (!isEditing) box.scrollTo(0, 0);
    if (form.classList.contains("editing")) afterDrawing(form, grow);
  };
  session.draft = () => box.value;

  store.watch(["welcome"], () => setEditing(false));
  box.addEventListener("focus", () => setEditing(true));
  box.addEventListener("input", () => setEditing(true));
  for (const type of ["click", "focusin"]) {
    document.addEventListener(
      type,
      (event) => {
        if (!closest(event, "#editor, dialog") && !(type === "click" && document.activeElement === box))
          setEditing(false);
      },
      true,
    );
  }
  form.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) submit(form);
    if (event.key === "Escape") focusTimeline();
  });
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    focusTimeline();
    if (!box.readOnly) session.run();
  });

  // A reply must not overwrite what the user has typed since asking for it.
  let textWhenAsked = box.value;
  session.onAsk = () => {
    textWhenAsked = box.value;
  };
  store.watch(["lesson"], ({ lesson }) => {
    if (box.value === textWhenAsked && box.value !== lesson.formula) box.value = lesson.formula;
  });
  store.watch(["refusal"], ({ refusal }) => {
    const isPlaced = Boolean(refusal?.line);
    box.setAttribute("aria-invalid", String(isPlaced));
    patch(byId("formula-error"), refusal && isPlaced && explain(refusal));
    if (!refusal?.lesson || !isPlaced || box.value !== textWhenAsked) return;
    box.value = refusal.lesson.formula;
    pointAt(box, refusal);
  });
}

/** @param {Refusal} refusal */
function explain({ line, column, message, excerpt }) {
  return h(
    "div",
    { class: "refusal" },
    h("p", null, line && h("b", null, `Line ${line}, column ${column}: `), message),
    excerpt && marked(excerpt),
  );
}

/** The excerpt with a caret attached to the faulty character. Spaces would misalign it, as symbols vary in width.
 * @param {string} excerpt */
function marked(excerpt) {
  const [text, caret] = excerpt.split("\n").map((line) => [...line]);
  const at = caret.length - 1;
  return h(
    "pre",
    null,
    text.slice(0, at).join(""),
    h("mark", null, text[at] ?? " ", h("span", { "aria-hidden": true }, "^")),
    text.slice(at + 1).join(""),
  );
}

/** @param {HTMLInputElement} box @param {Refusal} refusal */
function pointAt(box, { line = 1, column = 1 }) {
  const lines = box.value.split("\n");
  const characters = [...(lines[line - 1] ?? "")];
  const start = [...lines.slice(0, line - 1), characters.slice(0, column - 1).join("")].join("\n").length;
  // Place a caret and select nothing, since the next key would replace a selection.
  box.setSelectionRange(start, start);
  box.blur();
  box.focus();
}
