/** The legend's samples, in the looks that the drawings themselves use. */

import { Painter } from "../../dom/svg.js";
import { LINES, NODES } from "../../lib/looks.js";
import { labelledBox, path } from "../../lib/marks.js";
import { mathPieces } from "../../lib/pieces.js";

/** @param {HTMLElement} legend */
export function drawSamples(legend) {
  for (const sample of legend.querySelectorAll("svg")) {
    const { node, line, text = "" } = sample.dataset;
    const box = { x: 0, y: 0, width: text.length > 1 ? 60 : 28, height: 28 };
    const shapes = node
      ? labelledBox(box, mathPieces(text), NODES[node])
      : [path("M-32 0L32 0", Reflect.get(LINES, line ?? ""))];
    sample.replaceChildren();
    new Painter(sample).paint([{ kind: "", shapes }]);
  }
}
