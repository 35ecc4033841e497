/**
 * A small line plot over 0, 1, 2, … Each line has its name at its end, so colour is not needed to tell them apart.
 *
 * @typedef {{name: string, values: number[], style: string}} Series
 */

import { largest, range } from "../lib/numbers.js";
import { h } from "../lib/vnode.js";
import { number } from "../lib/words.js";

const MOST_POINTS = 200;
const MOST_TICKS = 8;

/**
 * Positions are in percent, so that the plot fills a box of any size without scaling its text.
 * @param {Series[]} series @param {{x: string, y: string, firstX: number}} axes
 */
export function plot(series, { x: xTitle, y: yTitle, firstX }) {
  const count = Math.max(2, largest(series.map(({ values }) => values.length)));
  const peaks = series.map(({ values }) => largest(values));
  const highest = largest(peaks, 1);
  const x = (/** @type {number} */ index) => (100 * index) / (count - 1);
  const y = (/** @type {number} */ value) => 100 - (100 * value) / highest;
  const everyNth = (/** @type {number} */ length, /** @type {number} */ most) =>
    range(0, length).filter((index) => index % Math.ceil(length / most) === 0);
  const summary = series.map(({ name, values }) => `${name} ends at ${number(values.at(-1) ?? 0)}`).join("; ");
  const drawing = h(
    "svg",
    { role: "img", "aria-label": `${yTitle} against ${xTitle}: ${summary}` },
    [...new Set([0, Math.round(highest / 2), highest])].map((value) => [
      h("line", { class: "grid", x2: "100%", y1: `${y(value)}%`, y2: `${y(value)}%` }),
      h("text", { x: -8, y: `${y(value)}%`, dy: "0.35em", "text-anchor": "end" }, number(value)),
    ]),
    everyNth(count, MOST_TICKS).map((index) =>
      h("text", { x: `${x(index)}%`, y: "100%", dy: "1.4em", "text-anchor": "middle" }, index + firstX),
    ),
    h("text", { x: "50%", y: "100%", dy: "2.6em", "text-anchor": "middle" }, xTitle),
    h("text", { x: "-3em", dy: "-1em" }, yTitle),
    series.map(({ name, values, style }) => {
      const last = values.length - 1;
      const points = [...everyNth(values.length, MOST_POINTS), last].map((index) => `${x(index)},${y(values[index])}`);
      return h(
        "g",
        { class: `series ${style}` },
        h("svg", { viewBox: "0 0 100 100", preserveAspectRatio: "none" }, h("polyline", { points: points.join(" ") })),
        values.length <= 30 &&
          values.map((value, index) => h("circle", { cx: `${x(index)}%`, cy: `${y(value)}%`, r: 3.5 })),
        h(
          "text",
          { x: `${x(last)}%`, y: `${y(values[last])}%`, dx: 9, dy: "0.35em" },
          `${name} ${number(values[last])}`,
        ),
      );
    }),
  );
  return h("div", { class: "plot" }, drawing);
}
