/** The buttons under the formula box. */

/** @import { Mount } from "../../parts/app.js" */
import { byId, closest, inputById } from "../../dom/dom.js";
import { focusTimeline } from "../../dom/menus.js";

/** Replaces the selection. @param {HTMLInputElement} box @param {string} text */
export function typeInto(box, text) {
  box.focus();
  // Only this command keeps the box's undo history.
  if (document.execCommand("insertText", false, text)) return;
  box.setRangeText(text, box.selectionStart ?? 0, box.selectionEnd ?? 0, "end");
  box.dispatchEvent(new Event("input", { bubbles: true }));
}

/** @type {Mount} */
export function mountEditorTools({ store, session }) {
  const box = inputById("formula");
  byId("symbols").addEventListener("click", (event) => {
    const symbol = closest(event, "button")?.textContent?.trim();
    if (!symbol) return;
    const followsText = /\S/.test(box.value[(box.selectionStart ?? 0) - 1] ?? "");
    typeInto(box, symbol === "¬" ? symbol : `${followsText ? " " : ""}${symbol} `);
  });
  byId("show-syntax").addEventListener("click", () =>
    store.update({ help: { section: /\w\[|\.\./.test(box.value) ? "Encodings" : "Syntax", term: "" } }),
  );
  byId("convert").addEventListener("click", () => {
    focusTimeline();
    session.run({}, { view: { ...store.state.view, tab: "conversion", form: "", rewrite: 0 } });
  });
}
