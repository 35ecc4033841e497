/** An overlay on the formula box that marks what is read as formula, what is ignored, an error, and
 * the bracket that matches the one at the caret. */

import { byId, inputById, patch } from "../../dom/dom.js";
import { afterEdit, markedText, stretches } from "../../lib/marked-text.js";
import { h } from "../../lib/vnode.js";

const LONGEST = 20_000; // characters. Longer texts get no overlay, since it is laid out again at every key

export class Marks {
  #box = inputById("formula");
  #layer = byId("formula-marks");
  #frame = 0;
  #marked = markedText("", []);

  constructor() {
    this.#box.addEventListener("scroll", () => this.#layer.scrollTo(0, this.#box.scrollTop));
    for (const type of ["input", "focus", "keyup", "pointerup"]) {
      this.#box.addEventListener(type, () => {
        // Once a frame, since inserting a text can fire an event for each of its lines.
        cancelAnimationFrame(this.#frame);
        this.#frame = requestAnimationFrame(() => this.#draw(afterEdit(this.#marked, this.#text)));
      });
    }
  }

  get #text() {
    return this.#box.value.length > LONGEST ? "" : this.#box.value;
  }

  /** @param {number[][]} parts @param {{line?: number, column?: number}} [error] */
  show(parts, error) {
    cancelAnimationFrame(this.#frame);
    this.#draw(this.#text ? markedText(this.#text, parts, error) : markedText("", []));
  }

  /** @param {import("../../lib/marked-text.js").MarkedText} marked */
  #draw(marked) {
    this.#marked = marked;
    const caret = [...this.#text.slice(0, this.#box.selectionEnd ?? 0)].length;
    patch(
      this.#layer,
      stretches(marked, caret).map(({ text, kind }) => h("span", { class: kind }, text)),
    );
    this.#layer.scrollTo(0, this.#box.scrollTop);
  }
}
