/** The truth table, a page of rows at a time. */

/** @import { TableReplay } from "./replay.js" */
import { find, patch } from "../../dom/dom.js";
import { reveal } from "../../dom/fitting.js";
import { afterDrawing } from "../../dom/frames.js";
import { range } from "../../lib/numbers.js";
import { classes, h } from "../../lib/vnode.js";
import { number } from "../../lib/words.js";
import { pageOf } from "./page.js";

export class TableView {
  #host;

  /** @param {HTMLElement} host */
  constructor(host) {
    this.#host = host;
    new ResizeObserver(() => this.#tellOfHiddenColumns()).observe(host);
  }

  /** A column that has slid under the result would otherwise go unnoticed. */
  #tellOfHiddenColumns() {
    const scroller = this.#host.querySelector(".truth-table .scroller");
    if (scroller) find(this.#host, ".wide").hidden = scroller.scrollWidth <= scroller.clientWidth;
  }

  /** @param {TableReplay} replay @param {number} step */
  show(replay, step) {
    const { variables, rowCount, notation } = replay;
    const { first, end, headings, cells, summary } = pageOf(replay, step);
    const cell = (/** @type {string | undefined} */ bit, /** @type {string} */ style) =>
      h(
        "td",
        { class: classes(style, bit && (bit === "1" ? "is-true" : "is-false")) },
        bit && (bit === "1" ? "T" : "F"),
      );
    const row = (/** @type {number} */ index) => {
      const bits = cells(index);
      const values = bits.slice(variables.length);
      return h(
        "tr",
        {
          class: classes(index + 1 === step && "current", values && (values.endsWith("1") ? "satisfies" : "falsifies")),
          "data-step": index + 1,
        },
        h("th", { scope: "row" }, number(index + 1)),
        variables.map((_, column) => cell(bits[column], "input")),
        range(0, headings.length - 1).map((column) => cell(values[column], "")),
        h("td", { class: "result" }, values && (values.endsWith("1") ? "T ✓" : "F ✗")),
      );
    };
    patch(
      this.#host,
      h(
        "div",
        { class: classes("truth-table", rowCount <= 8 && headings.length <= 7 && "small") },
        h(
          "div",
          { class: "scroller", tabindex: 0 },
          h(
            "table",
            null,
            h(
              "thead",
              null,
              h(
                "tr",
                null,
                h("td"),
                variables.map((variable) => h("th", { class: "input" }, notation.variable(variable))),
                headings.map((text, index) =>
                  index < headings.length - 1
                    ? h("th", null, notation.formula(text))
                    : h("th", { class: "result" }, notation.formula(text), h("span", { class: "in-short" }, "formula")),
                ),
              ),
            ),
            h("tbody", null, range(first, end).map(row)),
          ),
        ),
        h("p", { class: "hint" }, summary, h("b", { class: "wide" }, " Scroll sideways for more columns.")),
      ),
    );
    const scroller = find(this.#host, ".scroller");
    const current = scroller.querySelector(".current") ?? (step ? scroller.querySelector("tbody tr:last-child") : null);
    afterDrawing(this, () => {
      this.#tellOfHiddenColumns();
      scroller.scrollTop = 0;
      reveal(scroller, current);
    });
  }
}
