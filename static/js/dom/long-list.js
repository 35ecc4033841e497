/** @import { Child } from "../lib/vnode.js" */
import { clamp, range } from "../lib/numbers.js";
import { h } from "../lib/vnode.js";
import { find, patch } from "./dom.js";
import { reveal } from "./fitting.js";
import { afterDrawing } from "./frames.js";

const DRAWN_WHOLE_UP_TO = 40;
const SCROLL_PER_ROW = 28;
// In ems. These are lower bounds, so that enough rows are always drawn to fill the box.
const LINE_HEIGHT = 1.5;
const ROW_PADDING = 0.25;

/**
 * A scrolling list that draws only the rows in view once it is long. Rows may wrap to any height:
 * the scroll position picks the first row, and the rows flow from there.
 *
 * @typedef {object} Rows
 * @property {number} count
 * @property {(index: number) => Child} draw One `li`, with a key.
 * @property {(index: number) => number} length A lower bound on the width of a row's text, in ems.
 */
export class LongList {
  /** @type {WeakMap<HTMLElement, LongList>} */ static #made = new WeakMap();

  /** The one list of a box, which several views may fill in turn. @param {HTMLElement} box */
  static in(box) {
    const list = LongList.#made.get(box) ?? new LongList(box);
    LongList.#made.set(box, list);
    return list;
  }

  #box;
  /** @type {Rows} */ #rows = { count: 0, draw: () => null, length: () => 0 };
  #first = 0;
  /** The row to keep in view, until the user scrolls. @type {number | null} */ #current = null;
  #size = { height: 0, lines: 0, columns: 1 };

  /** @param {HTMLElement} box */
  constructor(box) {
    this.#box = box;
    box.addEventListener("scroll", () => {
      const first = Math.min(this.#rows.count - 1, Math.round(box.scrollTop / SCROLL_PER_ROW));
      if (this.#rows.count <= DRAWN_WHOLE_UP_TO || first === this.#first) return;
      this.#first = first;
      this.#current = null;
      this.#draw();
      find(box, "ul").scrollTop = 0;
    });
    new ResizeObserver(() => {
      this.#measure();
      if (this.#current === null) this.#draw();
      else this.show(this.#rows, this.#current);
    }).observe(box);
  }

  /** Redraws the rows without scrolling. @param {Rows} rows */
  hold(rows) {
    this.#rows = rows;
    this.#current = null;
    if (!this.#size.height) this.#measure();
    this.#first = rows.count > DRAWN_WHOLE_UP_TO ? Math.min(this.#first, rows.count - 1) : 0;
    this.#draw();
  }

  /** @param {Rows} rows @param {number} current The row to bring into view. */
  show(rows, current) {
    this.#rows = rows;
    this.#current = current;
    if (!this.#size.height) this.#measure();
    const isLong = rows.count > DRAWN_WHOLE_UP_TO;
    this.#first = isLong ? this.#firstFor(current) : 0;
    this.#draw(current);
    const list = find(this.#box, "ul");
    afterDrawing(this, () => {
      if (isLong) list.scrollTop = 0;
      reveal(isLong ? list : this.#box, list.children[current - this.#first] ?? null);
      if (isLong) this.#box.scrollTop = this.#first * SCROLL_PER_ROW;
    });
  }

  /** Scrolls a row to the top. @param {number} index */
  scrollTo(index) {
    if (this.#rows.count > DRAWN_WHOLE_UP_TO) this.#box.scrollTop = index * SCROLL_PER_ROW;
    else reveal(this.#box, find(this.#box, "ul").children[index]);
  }

  #measure() {
    const { clientHeight: height, clientWidth: width } = this.#box;
    const unit = Number.parseFloat(getComputedStyle(this.#box).fontSize);
    this.#size = { height, lines: height / (unit * LINE_HEIGHT), columns: Math.max(1, width / unit - 5) };
  }

  /** The last row that fits when the box is filled from row `from`, downwards or upwards.
   * @param {number} from @param {1 | -1} direction */
  #reach(from, direction) {
    const { count, length } = this.#rows;
    let index = from;
    let lines = 0;
    for (; index + direction >= 0 && index + direction < count; index += direction) {
      lines += ROW_PADDING / LINE_HEIGHT + Math.max(1, Math.ceil(length(index) / this.#size.columns));
      if (lines >= this.#size.lines) break;
    }
    return index;
  }

  /** The first row to draw: a little above `current`, moving four rows at a time, and leaving no gap at the end.
   * @param {number} current */
  #firstFor(current) {
    const wanted = Math.min(current - (current % 4) - 2, this.#reach(this.#rows.count - 1, -1));
    return clamp(wanted, Math.max(0, this.#reach(current, -1)), current);
  }

  /** @param {number} [needed] A row that must be among those drawn. */
  #draw(needed = 0) {
    const { count, draw } = this.#rows;
    const isLong = count > DRAWN_WHOLE_UP_TO;
    const end = isLong ? Math.max(needed, this.#reach(this.#first, 1)) + 1 : count;
    const { height } = this.#size;
    const rows = h(
      "ul",
      { class: isLong ? "window" : null, style: isLong ? `height:${height}px` : "", keyed: true },
      range(this.#first, end).map((index) => draw(index)),
    );
    patch(
      this.#box,
      h("div", { class: "long-list", style: isLong ? `height:${(count - 1) * SCROLL_PER_ROW + height}px` : "" }, rows),
    );
  }
}
