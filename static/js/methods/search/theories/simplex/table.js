/** The tableau. Each variable's bounds and value stand at the end of its row, or under its column. */

/** @import { Size } from "../../../../lib/geometry.js" */
/** @import { Mark, Shape } from "../../../../lib/marks.js" */
/** @import { Piece } from "../../../../lib/pieces.js" */
/** @import { View } from "./figure.js" */
import { box, path, text } from "../../../../lib/marks.js";
import { largest, range } from "../../../../lib/numbers.js";
import { mathPieces, piece } from "../../../../lib/pieces.js";
import { widthOf } from "../../../../lib/widths.js";

const ROW = 26;
const NARROWEST = 30;
const PADDING = 14;
const FACTS = ["lower", "value", "upper"];

/** @typedef {{pieces: Piece[], colour?: string, isRinged?: boolean}} Cell */

/** A variable's lower bound, value and upper bound. @param {View} view @param {number} variable @returns {Cell[]} */
function factsOf({ bounds, values, stuck = [] }, variable) {
  const own = bounds.filter(([of]) => of === variable);
  const [lower, upper] = [false, true].map((side) => {
    const value = own.find(([, isUpper]) => isUpper === side)?.[2];
    const isStuck = stuck.some(([of, isUpper]) => of === variable && isUpper === side);
    if (!value) return { pieces: [piece("–")], colour: "muted" };
    return { pieces: mathPieces(value), colour: isStuck ? "learned" : "ink", isRinged: isStuck };
  });
  const isBroken = own.some(([, , , , isBroken]) => isBroken);
  const pieces = [...mathPieces(values[variable]), ...(isBroken ? [piece(" !", "strong")] : [])];
  return [lower, { pieces, colour: isBroken ? "conflict" : "ink" }, upper];
}

/** @param {string[]} names @param {View} view @returns {{marks: Mark[], size: Size}} */
export function drawTable(names, view) {
  const { columns, rows, row: markedRow = view.variable, column: markedColumn = view.variable } = view;
  /** @type {(word: string) => Cell} */
  const heading = (word) => ({ pieces: [piece(word)], colour: "muted" });
  /** @type {Cell[][]} */
  const cells = [
    [
      { pieces: [] },
      ...columns.map((each) => ({ pieces: mathPieces(names[each]) })),
      ...(rows.length ? FACTS.map(heading) : []),
    ],
    ...rows.map(([basic, coefficients]) => [
      { pieces: mathPieces(`${names[basic]} =`) },
      ...coefficients.map((each, at) => ({
        pieces: mathPieces(each),
        colour: each === "0" ? "muted" : "ink",
        isRinged: basic === view.row && columns[at] === view.column,
      })),
      ...factsOf(view, basic),
    ]),
    ...FACTS.map((word, at) => [heading(word), ...columns.map((each) => factsOf(view, each)[at])]),
  ];
  const edges = [0];
  for (const at of range(0, cells[0].length))
    edges.push(edges[at] + PADDING + Math.max(NARROWEST, largest(cells.map((row) => widthOf(row[at]?.pieces ?? [])))));
  const size = { width: edges[edges.length - 1], height: cells.length * ROW };
  const placeOf = (/** @type {number} */ row, /** @type {number} */ column) => ({
    x: (edges[column] + edges[column + 1]) / 2,
    y: (row + 0.5) * ROW,
    width: edges[column + 1] - edges[column],
    height: ROW,
  });

  const [rowAt, columnAt] = [
    rows.findIndex(([basic]) => basic === markedRow) + 1,
    columns.indexOf(markedColumn ?? -1) + 1,
  ];
  const band = { fill: view.stuck ? "conflict-fill" : "decision-fill" };
  /** @type {Shape[]} */
  const bands = [
    ...(rowAt ? [box({ ...placeOf(rowAt, 0), x: size.width / 2, width: size.width }, band)] : []),
    ...(columnAt ? [box({ ...placeOf(0, columnAt), y: size.height / 2, height: size.height }, band)] : []),
  ];
  const [matrixRight, matrixBottom] = [edges[columns.length + 1], (rows.length + 1) * ROW];
  const rules = `M0 ${ROW}L${size.width} ${ROW}M0 ${matrixBottom}L${size.width} ${matrixBottom}M${matrixRight} 0L${matrixRight} ${size.height}`;
  const texts = cells.map((row, down) => ({
    kind: "cells",
    shapes: row.flatMap(({ pieces, colour, isRinged }, across) => {
      const place = placeOf(down, across);
      const ring = box({ ...place, width: place.width - 6, height: ROW - 2 }, { stroke: colour, weight: 2, radius: 8 });
      return pieces.length ? [...(isRinged ? [ring] : []), text(pieces, place.x, place.y, colour)] : [];
    }),
  }));
  return {
    marks: [{ kind: "background", shapes: [...bands, path(rules, { stroke: "line", weight: 1.2 })] }, ...texts],
    size,
  };
}
