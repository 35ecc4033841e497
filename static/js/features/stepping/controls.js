/** Moving through the run: buttons, keys and the slider. */

/** @import { Mount } from "../../parts/app.js" */
import { closest, inputById } from "../../dom/dom.js";
import { expectStream } from "../../dom/frames.js";
import { focusTimeline } from "../../dom/menus.js";

/** @type {Record<string, string>} */
const KEYS = {
  ArrowRight: "forward",
  PageDown: "forward",
  ArrowLeft: "back",
  PageUp: "back",
  Home: "first",
  End: "last",
  " ": "play",
  d: "next-decision",
  D: "previous-decision",
  c: "next-conflict",
  C: "previous-conflict",
};

/** @type {Mount} */
export function mountControls({ store, transport }) {
  document.addEventListener("click", (event) => {
    const name = closest(event, "[data-move]")?.dataset.move;
    if (name) transport.move(name);
    if (leavesFocusOnAButton(event)) focusTimeline();
  });
  document.addEventListener("keydown", (event) => {
    const name = KEYS[event.key];
    if (
      !name ||
      store.state.welcome ||
      event.defaultPrevented ||
      event.ctrlKey ||
      event.metaKey ||
      event.altKey ||
      belongsToTarget(event)
    )
      return;
    event.preventDefault();
    if (event.repeat) expectStream();
    transport.move(name);
  });
  const slider = inputById("slider");
  const box = inputById("step-number");
  slider.addEventListener("input", () => store.goTo(slider.valueAsNumber));
  box.addEventListener("change", () => {
    if (box.value) store.goTo(box.valueAsNumber);
    box.value = String(store.state.step);
  });
  box.addEventListener("keyup", (event) => event.key === "Enter" && focusTimeline());
}

/** After a mouse click, Space should play and not press the same control again. @param {MouseEvent} event */
function leavesFocusOnAButton(event) {
  if (!event.detail || document.activeElement instanceof HTMLTextAreaElement) return false;
  return Boolean(closest(event, "button, .toggle")) && !closest(event, ".menu, #editor, dialog, .term, .keeps-focus");
}

/** Whether the focused control needs this key itself. @param {KeyboardEvent} event */
function belongsToTarget(event) {
  if (closest(event, "textarea, .sheet, dialog")) return true;
  if (event.key.startsWith("Page")) return false;
  if (closest(event, "select, input:not([type=checkbox], [type=range])")) return true;
  return event.key === " " && Boolean(closest(event, "button, summary, input[type=checkbox]"));
}
