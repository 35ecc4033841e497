/**
 * A family of indexed variables under an assignment: one or two indices as a grid, three as a grid of values, and
 * a colouring on its graph.
 *
 * @typedef {object} Values
 * @property {(variable: number) => boolean | undefined} of
 * @property {(variable: number) => string} [marksOf] Classes such as "decide" and "current".
 */

/** @import { Child } from "../lib/vnode.js" */
/** @import { Family } from "../run/encoding.js" */
import { clearance, spread } from "../layout/stress.js";
import { clamp, largest, range, rememberLast } from "../lib/numbers.js";
import { piece } from "../lib/pieces.js";
import { classes, h } from "../lib/vnode.js";
import { widthOf } from "../lib/widths.js";

const CELL = 40;
const CELLS_IN_A_ROW = 10; // of a family with one index
const DISC = "●";
// In the order of board.css. A colour that is called by one of these names, or by r, g or b, is painted so.
const COLOURS = ["orange", "blue b", "yellow y", "pink", "green g", "red r", "purple violet", "grey gray"];
const MOST_CANDIDATES = 3;

/** @param {Family} family @param {Values} values @returns {Child} */
export function board(family, values) {
  const { width, height, content } = (family.edges ? graph : family.axes.length === 1 ? list : grid)(family, values);
  const trueCount = family.variables.filter((variable) => variable && values.of(variable)).length;
  return h(
    "svg",
    {
      class: "board",
      viewBox: `-2 -2 ${width + 4} ${height + 4}`,
      style: `--width:${width + 4}px;--height:${height + 4}px`,
      role: "img",
      "aria-label": `The variables ${family.stem}, of which ${trueCount} are true`,
    },
    content,
  );
}

/** What the picture means, by an example. @param {Family} family */
export function legendOf({ axes, edges, picture }) {
  if (edges)
    return axes.length === 1
      ? "is the vertex i."
      : "gives vertex i the colour j. Under each name stands its colour, or those that are left.";
  if (axes.length === 3) return `puts the ${picture === "sudoku" ? "digit" : "value"} k in row i, column j.`;
  if (axes.length === 1) return "is the square i.";
  return picture === "queens" ? "puts a queen in row i, column j." : "is the square in row i, column j.";
}

/** @param {(string | number)[]} labels */
function widest(labels) {
  return largest(labels.map((label) => widthOf([piece(String(label))])));
}

/** @param {number} x @param {number} y @param {string | number} text @param {string} style */
function label(x, y, text, style) {
  return h("text", { x, y, class: style }, text);
}

/** @param {{x: number, y: number, width: number}} place @param {string} style @param {number} variable
 * @param {[string | number, string] | false} sign Its text and its class. */
function square({ x, y, width }, style, variable, sign) {
  return h(
    "g",
    { class: `square ${style}`, "data-literal": variable || null, transform: `translate(${x} ${y})` },
    h("rect", { x: 0.5, y: 0.5, width: width - 1, height: CELL - 1 }),
    sign &&
      (sign[0] === DISC
        ? h("circle", { cx: width / 2, cy: CELL / 2, r: 11, class: "filled" })
        : label(width / 2, CELL / 2, ...sign)),
  );
}

/** @param {boolean | undefined} value @param {string} [filled] @returns {[string, string] | false} */
function signOf(value, filled = DISC) {
  return value !== undefined && (value ? [filled, "filled"] : ["×", "excluded"]);
}

/** For variables of which one should be true: those that are, or else the few that still may be.
 * @param {number[]} variables @param {(string | number)[]} names @param {Values} values */
function choiceAmong(variables, names, values) {
  const those = (/** @type {boolean | undefined} */ value) =>
    range(0, variables.length).filter((at) => variables[at] && values.of(variables[at]) === value);
  const [chosen, open] = [those(true), those(undefined)];
  const listed = (chosen.length ? chosen : open).map((at) => names[at]).join(",");
  const fits = chosen.length === 1 || (listed.length <= 2 * MOST_CANDIDATES - 1 && open.length < variables.length);
  const text = fits ? listed || (open.length === variables.length ? "" : "✗") : chosen.length ? "…" : "";
  const marks = variables.map((variable) => values.marksOf?.(variable) ?? "");
  return {
    at: chosen[0],
    variable: variables[chosen[0]] ?? 0,
    sign: /** @type {[string, string]} */ ([
      text,
      chosen.length === 1 ? (text.length > 2 ? "filled word" : "filled") : "candidates",
    ]),
    style: classes(
      marks[chosen[0]],
      marks.some((each) => each.includes("current")) && "current",
      chosen.length > 1 && "conflict",
    ),
  };
}

/** @param {Family} family @param {Values} values */
function list({ axes: [names], variables }, values) {
  const [width, rowHeight] = [Math.max(CELL, widest(names) + 10), CELL + 26];
  const perRow = Math.min(names.length, Math.max(2, Math.floor((CELLS_IN_A_ROW * CELL) / width)));
  const content = variables.map((variable, at) => {
    const [x, y] = [(at % perRow) * width, Math.floor(at / perRow) * rowHeight + 20];
    return [
      label(x + width / 2, y - 10, names[at], "axis"),
      square({ x, y, width }, values.marksOf?.(variable) ?? "", variable, signOf(values.of(variable))),
    ];
  });
  return { width: perRow * width, height: Math.ceil(names.length / perRow) * rowHeight, content };
}

/** @param {Family} family @param {Values} values */
function grid({ axes: [rows, columns, entries], variables, picture }, values) {
  const hasAxes = picture !== "sudoku";
  const [left, top] = hasAxes ? [widest(rows) + 10, 20] : [0, 0];
  const width = Math.max(CELL, widest(columns) + 10, entries ? 1.15 * widest(entries) + 10 : 0);
  const depth = entries?.length ?? 1;
  const cell = (/** @type {number} */ row, /** @type {number} */ column) => {
    const place = { x: left + column * width, y: top + row * CELL, width };
    const first = (row * columns.length + column) * depth;
    const own = variables.slice(first, first + depth);
    if (!own.some(Boolean)) return null;
    if (entries) {
      const { variable, sign, style } = choiceAmong(own, entries, values);
      return square(place, style, variable, sign);
    }
    const style = classes(picture === "queens" && (row + column) % 2 === 1 && "dark", values.marksOf?.(own[0]));
    return square(place, style, own[0], signOf(values.of(own[0]), picture === "queens" ? "♛\ufe0e" : undefined));
  };
  const [side, box] = [rows.length * CELL, Math.sqrt(rows.length)];
  const boxLines = range(0, box + 1).map((at) => `M${at * box * CELL} 0V${side}M0 ${at * box * CELL}H${side}`);
  const content = [
    hasAxes && rows.map((name, row) => label(left / 2 - 1, top + (row + 0.5) * CELL, name, "axis")),
    hasAxes && columns.map((name, column) => label(left + (column + 0.5) * width, 9, name, "axis")),
    rows.map((_, row) => columns.map((_, column) => cell(row, column))),
    !hasAxes && Number.isInteger(box) && h("path", { class: "boxes", d: boxLines.join("") }),
  ];
  return { width: left + columns.length * width, height: top + side, content };
}

/** Large enough that no vertex touches another, or another's edge. */
const placesOf = rememberLast((/** @type {Family} */ { axes: [names, colours = []], edges = [] }) => {
  const radius = Math.max(22, widest([...names, ...colours]) / 2 + 7);
  const points = spread(names.length, edges);
  const side = clamp((2 * radius + 8) / clearance(points, edges), 190, 150 + 22 * names.length);
  const at = points.map(({ x, y }) => ({ x: radius + 1.3 * side * x, y: radius + side * y }));
  return { at, radius, width: 1.3 * side + 2 * radius, height: side + 2 * radius };
});

/** @param {Family} family @param {Values} values */
function graph(family, values) {
  const { at, radius, width, height } = placesOf(family);
  const [names, colours] = family.axes;
  const count = colours?.length ?? 1;
  const named = (colours ?? [0]).map((colour) =>
    COLOURS.findIndex((each) => each.split(" ").includes(String(colour).toLowerCase())),
  );
  const paints = named.includes(-1) ? named.map((_, at) => at % COLOURS.length) : named;
  const vertex = (/** @type {string | number} */ name, /** @type {number} */ index) => {
    const own = family.variables.slice(index * count, (index + 1) * count);
    const isTrue = values.of(own[0]);
    const choice = colours
      ? choiceAmong(own, colours, values)
      : { at: isTrue ? 0 : undefined, variable: own[0], sign: signOf(isTrue, "✓"), style: values.marksOf?.(own[0]) };
    const { x, y } = at[index];
    const colour = choice.at !== undefined && `colour-${paints[choice.at] + 1}`;
    return h(
      "g",
      { class: classes("vertex", colour, choice.style), "data-literal": choice.variable || null },
      h("circle", { cx: x, cy: y, r: radius }),
      label(x, y - 8, name, "name"),
      choice.sign && label(x, y + 9, ...choice.sign),
    );
  };
  const lines = family.edges?.map((ends) => `M${ends.map((end) => `${at[end].x} ${at[end].y}`).join("L")}`);
  return { width, height, content: [h("path", { class: "edges", d: lines?.join("") }), names.map(vertex)] };
}
