/** Keeps a text that was typed but never run, when an example, a link or a reload replaces it. */

/** @import { Mount } from "../../parts/app.js" */
import { byId, inputById, patch } from "../../dom/dom.js";
import { afterDrawing } from "../../dom/frames.js";
import { keep, recall } from "../../dom/storage.js";
import { button } from "../../dom/widgets.js";

const KEY = "satstep.draft";

/** @type {Mount} */
export function mountDraft({ store }) {
  const box = inputById("formula");
  if (box.readOnly) return;
  let typed = "";
  let setAside = recall("sessionStorage", KEY);

  function draw() {
    keep("sessionStorage", KEY, typed || setAside);
    patch(
      byId("draft"),
      setAside && [
        "Your text that has not run is kept. ",
        button("Bring it back", bringBack, { class: "link" }),
        " · ",
        button("Discard", discard, { class: "link" }),
      ],
    );
  }
  function bringBack() {
    [box.value, setAside] = [setAside, typed];
    box.focus();
    box.dispatchEvent(new Event("input", { bubbles: true }));
  }
  function discard() {
    setAside = "";
    draw();
  }

  // This listener captures, to run before the others. The watcher waits until the editor has filled the box.
  box.addEventListener(
    "input",
    () => {
      typed = box.value.trim() && box.value !== store.state.lesson.formula ? box.value : "";
      draw();
    },
    true,
  );
  store.watch(["lesson", "refusal"], () =>
    afterDrawing(box, () => {
      const { formula } = store.state.lesson;
      if (typed === formula) typed = "";
      if (typed && box.value !== typed) [setAside, typed] = [typed, ""];
      if (setAside === formula) setAside = "";
      draw();
    }),
  );
  draw();
}
