/** The Moves tab: the run as a script with one move a line, to read, edit and run again. */

/** @import { Child } from "../../lib/vnode.js" */
/** @import { Tab } from "../../parts/app.js" */
/** @import { Replay } from "../../run/replay.js" */
/** @import { Session } from "../../state/session.js" */
/** @import { Store } from "../../state/store.js" */
import { control, inputById } from "../../dom/dom.js";
import { afterDrawing } from "../../dom/frames.js";
import { focusTimeline } from "../../dom/menus.js";
import { button, hint } from "../../dom/widgets.js";
import { range } from "../../lib/numbers.js";
import { classes, h } from "../../lib/vnode.js";
import { described } from "../../parts/option-words.js";
import { boot, declarationOf } from "../../state/boot.js";
import { extra } from "../../state/extras.js";

const ROWS_AROUND_THE_STEP = 20;

/** @type {Tab} */
export const movesTab = {
  name: "Moves",
  isTall: ({ movesDraft, replay }) => movesDraft !== null || Boolean(replay?.run.legend.script?.fault),
  applies: (replay, { view }) =>
    declarationOf(replay).isByHand && (replay.showsMoves || view.tab === "moves" || Boolean(replay.run.options.script)),
  draw({ replay, step, movesDraft }, store, session) {
    if (!replay) return null;
    const { script } = replay.run.options;
    const edit = () => startEditing(store, script || replay.writtenOut(), replay.run.legend.script?.fault?.line);
    if (movesDraft !== null) return editor(movesDraft, replay, store, session);
    return [
      h(
        "div",
        { class: "toolbar" },
        h(
          "div",
          { class: "row online" },
          button("Edit", edit, { "aria-label": "Edit the moves" }),
          session.canUndoScript &&
            button("Undo", () => session.undoScript(), { "aria-label": "Undo the last change to the moves" }),
          script && button("Leave it all to the solver", () => session.follow("")),
        ),
        fault(replay, session),
        script && !boot.offline && byOptions(store, session),
      ),
      listing(replay, step, store),
    ];
  },
};

/** @param {Store} store @param {string} text @param {number} [line] */
function startEditing(store, text, line = 1) {
  store.update({ movesDraft: text });
  afterDrawing(startEditing, () => {
    const box = inputById("moves");
    const start = text.split("\n", line - 1).reduce((length, each) => length + each.length + 1, 0);
    box.setSelectionRange(start, start);
    box.focus();
    box.scrollTop = (line - 2) * Number.parseFloat(getComputedStyle(box).lineHeight);
  });
}

/** @param {string} draft @param {Replay} replay @param {Store} store @param {Session} session */
function editor(draft, replay, store, session) {
  const run = async () => {
    if (!(await session.follow(store.state.movesDraft ?? ""))) return;
    const line = store.state.replay?.run.legend.script?.fault?.line;
    if (line) startEditing(store, store.state.lesson.options.script, line);
    else {
      store.update({ movesDraft: null });
      focusTimeline();
    }
  };
  const isPartial = replay.scriptLines.length < replay.length || replay.scriptLines.includes(0);
  return h(
    "div",
    { class: "moves-editor keeps-focus" },
    h(
      "div",
      { class: "row" },
      button("Run the moves", run, { class: "primary", title: "Ctrl+Enter" }),
      button("Cancel", () => store.update({ movesDraft: null })),
      replay.run.options.script &&
        isPartial &&
        button("Write out every step", () => startEditing(store, replay.writtenOut())),
    ),
    fault(replay, null) ||
      hint("A move on each line. Steps left out are filled in, and the solver goes on from the last."),
    h("textarea", {
      id: "moves",
      "aria-label": "Moves",
      value: draft,
      wrap: "off",
      spellcheck: "false",
      autocapitalize: "off",
      placeholder: "decide p\npropagate ¬q c3\nconflict c4\nlearn {¬p r}",
      oninput: (/** @type {Event} */ event) => store.update({ movesDraft: control(event).value }),
      onkeydown: (/** @type {KeyboardEvent} */ event) => {
        if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) run();
      },
    }),
  );
}

/** The script's illegal move, if any. With a session, it offers ways to go on.
 * @param {Replay} replay @param {Session | null} session @returns {Child} */
function fault({ run }, session) {
  const { line, column = 1, message, suggestion } = run.legend.script?.fault ?? {};
  if (!line) return null;
  const lines = run.options.script.split("\n", line);
  const before = [...lines.slice(0, -1), [...lines[line - 1]].slice(0, column - 1).join("")].join("\n");
  const other = suggestion?.algorithm
    ? `Use ${boot.methods[suggestion.algorithm].title}`
    : "Test only full assignments";
  return h(
    "div",
    { class: "move-fault", role: "alert" },
    h("p", null, h("b", null, `Line ${line}: `), h("code", null, lines[line - 1].trim().slice(0, 60))),
    h("p", null, message),
    session &&
      h(
        "div",
        { class: "row online" },
        suggestion && button(other, () => session.run(suggestion), { class: "primary" }),
        button("Let the solver go on from here", () => session.follow(before)),
      ),
  );
}

/** Says so if options alone would give the script's moves.
 * @param {Store} store @param {Session} session @returns {Child} */
function byOptions(store, session) {
  const options = extra(store, "equivalent").data?.options;
  if (!options) return null;
  const words = Object.entries(options).map(([name, value]) => described(name, value));
  return hint(
    words.length ? ["Options alone give these moves. ", words] : "The solver makes these moves by itself. ",
    words.length > 0 && button("Use the options", () => session.follow("", options), { class: "link" }),
  );
}

/** @param {Replay} replay @param {number} step @param {Store} store */
function listing(replay, step, store) {
  const { scriptLines: lines, length, run } = replay;
  const row = (/** @type {number} */ at) => {
    const addedBy = at <= lines.length ? "filled in" : "by the solver";
    const origin = run.options.script && !lines[at - 1] ? addedBy : "";
    return h(
      "tr",
      { key: at, class: classes(at === step && "current follow", origin && "added"), onclick: () => store.goTo(at) },
      h("td", null, run.options.script ? lines[at - 1] || "" : at),
      h("td", null, h("code", null, replay.moveAt(at))),
      h("td", null, origin),
    );
  };
  const shown = range(Math.max(1, step - ROWS_AROUND_THE_STEP), Math.min(length, step + ROWS_AROUND_THE_STEP) + 1);
  return h("table", { class: "move-list", "aria-label": "Moves by line" }, h("tbody", { keyed: true }, shown.map(row)));
}
