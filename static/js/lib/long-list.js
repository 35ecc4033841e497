/** @import { Child } from "./dom.js" */
import { find, h, patch, reveal } from "./dom.js";
import { clamp, range } from "./numbers.js";

const DRAWN_WHOLE_UP_TO = 60;
const SCROLL_PER_ROW = 28;

/**
 * A scrolling list that draws only the rows in view once it is long. Rows may wrap to any height:
 * the scroll position picks the first row, and the rows flow from there.
 */
export class LongList {
  #box;
  #count = 0;
  #first = 0;
  #height = 0;
  /** @type {(index: number) => Child} */ #row = () => null;

  /** @param {HTMLElement} box */
  constructor(box) {
    this.#box = box;
    box.addEventListener("scroll", () => {
      const first = Math.round(box.scrollTop / SCROLL_PER_ROW);
      if (this.#count <= DRAWN_WHOLE_UP_TO || first === this.#first) return;
      this.#first = first;
      this.#draw();
    });
    new ResizeObserver(() => {
      this.#height = box.clientHeight;
      if (this.#count) this.#draw();
    }).observe(box);
  }

  /** @param {number} count @param {(index: number) => Child} row Draws one `li`. @param {number} current The row to bring into view, or -1. */
  show(count, row, current) {
    this.#count = count;
    this.#row = row;
    this.#height ||= this.#box.clientHeight;
    this.#first = clamp(this.#first, 0, Math.max(0, count - 1));
    if (count <= DRAWN_WHOLE_UP_TO) {
      this.#first = 0;
      this.#draw();
      reveal(this.#box, this.#item(current));
      return;
    }
    const fitting = Math.floor(this.#height / SCROLL_PER_ROW);
    if (current >= 0) this.#first = clamp(current - (current % 4) - 2, 0, Math.max(0, count - fitting));
    this.#draw();
    // Rows that wrap may have pushed the current one out of the window.
    reveal(find(this.#box, "ul"), this.#item(current));
    this.#box.scrollTop = this.#first * SCROLL_PER_ROW;
  }

  /** @param {number} index */
  #item(index) {
    return this.#box.querySelector("ul")?.children[index - this.#first] ?? null;
  }

  #draw() {
    const isLong = this.#count > DRAWN_WHOLE_UP_TO;
    const end = isLong ? Math.min(this.#count, this.#first + Math.ceil(this.#height / 24) + 1) : this.#count;
    const rows = h(
      "ul",
      { class: isLong ? "window" : null, style: isLong ? `height:${this.#height}px` : "" },
      range(this.#first, end).map((index) => this.#row(index)),
    );
    const height = (this.#count - 1) * SCROLL_PER_ROW + this.#height;
    patch(this.#box, h("div", { class: "long-list", style: isLong ? `height:${height}px` : "" }, rows));
    if (isLong) find(this.#box, "ul").scrollTop = 0;
  }
}
