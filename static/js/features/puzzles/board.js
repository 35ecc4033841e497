/** The puzzle behind a generated formula, filled in as the trail grows. A variable's name gives its cell: q2_1. */

/** @import { Child } from "../../lib/vnode.js" */
/** @import { Tab } from "../../parts/app.js" */
/** @import { Moment } from "../../run/search/replay.js" */
import { hint } from "../../dom/widgets.js";
import { largest, range, rememberLast } from "../../lib/numbers.js";
import { classes, h } from "../../lib/vnode.js";
import { SearchReplay } from "../../run/search/replay.js";
import { pictureOf } from "./picture-of.js";

/** @typedef {{variable: number, at: number[]}} Cell `at` holds the indices in the variable's name. */

const CELL = 40;
const LARGEST_INDEX = 25;
const COLOURS = ["A", "B", "C", "D", "E"];

const cellsOf = rememberLast((/** @type {string[]} */ variables, /** @type {number} */ arity) =>
  variables
    .map((name, index) => ({ variable: index + 1, at: name.slice(1).split("_").map(Number) }))
    .filter(({ at }) => at.length === arity && at.every((index) => index >= 1 && index <= LARGEST_INDEX)),
);

/** @type {Record<string, {arity: number, means: string, draw: (cells: Cell[], moment: Moment) => Child}>} */
const BOARDS = {
  queens: { arity: 2, means: "a queen stands in row 2, column 1", draw: queens },
  sudoku: { arity: 3, means: "row 2, column 1 holds the digit 4", draw: sudoku },
  colouring: { arity: 2, means: "vertex 2 has the first colour, A", draw: colouring },
};

/** @type {Tab} */
export const boardTab = {
  name: "Board",
  isTall: () => true,
  applies: (replay, { lesson }) => replay instanceof SearchReplay && Object.hasOwn(BOARDS, pictureOf(lesson.formula)),
  draw({ replay, step, lesson }) {
    const { arity, means, draw } = BOARDS[pictureOf(lesson.formula)];
    if (!(replay instanceof SearchReplay)) return null;
    const cells = cellsOf(replay.run.variables, arity);
    const example = cells.find(({ at }) => at.join() === [2, 1, 4].slice(0, arity).join());
    return [
      example && hint(replay.notation.variable(example.variable), ` means that ${means}.`),
      h("div", { class: "fill" }, draw(cells, replay.at(step))),
    ];
  },
  ending: ({ replay }) =>
    replay?.run.result === "sat" &&
    replay.run.options.question !== "valid" &&
    "Every clause is true. Satisfiable: the puzzle has a solution, shown on the board.",
};

/** @param {Moment} moment @param {number} variable */
function marksOf(moment, variable) {
  const step = moment.replay.step(moment.assignedAt(variable));
  const isInConflict =
    moment.conflict > 0 &&
    moment.replay.literalsOf(moment.falseClause).some((literal) => Math.abs(literal) === variable);
  return classes(
    step?.kind === "decide" && "decide",
    step && step === moment.step && "current",
    isInConflict && "conflict",
  );
}

/** @param {number} size @param {string} label @param {...Child} content */
function board(size, label, ...content) {
  return h(
    "svg",
    { class: "board", viewBox: `-2 -2 ${size + 4} ${size + 4}`, role: "img", "aria-label": label },
    content,
  );
}

/** @param {number[]} at @param {string} style @param {Child} sign @param {number} [variable] */
function square([row, column], style, sign, variable) {
  return h(
    "g",
    {
      class: `square ${style}`,
      "data-literal": variable,
      transform: `translate(${(column - 1) * CELL} ${(row - 1) * CELL})`,
    },
    h("rect", { x: 0.5, y: 0.5, width: CELL - 1, height: CELL - 1 }),
    sign,
  );
}

/** @param {string | number} text @param {string} [style] */
function centred(text, style) {
  return h("text", { x: CELL / 2, y: CELL / 2, class: style }, text);
}

/** @param {Cell[]} cells @param {Moment} moment */
function queens(cells, moment) {
  const placed = cells.filter(({ variable }) => moment.value(variable)).length;
  return board(
    CELL * largest(cells.flatMap(({ at }) => at)),
    `Queens placed: ${placed}`,
    cells.map(({ variable, at }) => {
      const value = moment.value(variable);
      const sign = value !== undefined && (value ? centred("♛\ufe0e", "filled") : centred("×", "excluded"));
      return square(at, classes((at[0] + at[1]) % 2 && "dark", marksOf(moment, variable)), sign, variable);
    }),
  );
}

/** Groups cells by their first `depth` indices. @param {Cell[]} cells @param {number} depth */
function byPlace(cells, depth) {
  /** @type {Map<string, Cell[]>} */
  const places = new Map();
  for (const cell of cells) {
    const key = cell.at.slice(0, depth).join();
    places.set(key, [...(places.get(key) ?? []), cell]);
  }
  return [...places.values()];
}
const placesOf = rememberLast(byPlace);

/** An open square lists the digits left, once they are few. @param {Cell[]} cells @param {Moment} moment */
function sudoku(cells, moment) {
  const size = largest(cells.map(({ at }) => at[2]));
  const box = Math.round(Math.sqrt(size)) * CELL;
  let filled = 0;
  const squares = placesOf(cells, 2).map((digits) => {
    const chosen = digits.find(({ variable }) => moment.value(variable));
    const left = digits.filter(({ variable }) => moment.value(variable) === undefined).map(({ at }) => at[2]);
    const isActive = digits.some(({ variable }) => variable === Math.abs(moment.replay.literalAt(moment.number)));
    const reason = chosen && moment.replay.clauseAt(moment.assignedAt(chosen.variable));
    const isClue = reason && moment.replay.run.clauses[reason - 1]?.length === 1;
    if (chosen) filled++;
    const sign = chosen
      ? centred(chosen.at[2], classes("filled", isClue && "clue"))
      : left.length <= 3 && centred(left.join(",") || "✗", "candidates");
    return square(
      digits[0].at,
      classes(chosen && marksOf(moment, chosen.variable), isActive && "current"),
      sign,
      chosen?.variable,
    );
  });
  const lines = range(0, (size * CELL) / (box || 1) + 1).map(
    (index) => `M${index * box} 0V${size * CELL}M0 ${index * box}H${size * CELL}`,
  );
  return board(size * CELL, `Squares filled: ${filled}`, squares, h("path", { class: "boxes", d: lines.join("") }));
}

/** Two vertices are joined if a clause keeps them from sharing the first colour.
 * @param {Cell[]} cells @param {Moment} moment */
function colouring(cells, moment) {
  const vertices = placesOf(cells, 1);
  const point = (/** @type {number} */ vertex) => {
    const angle = (2 * Math.PI * (vertex - 1)) / vertices.length;
    return [150 + 126 * Math.sin(angle), 150 - 126 * Math.cos(angle)];
  };
  const vertexOf = new Map(cells.filter(({ at }) => at[1] === 1).map(({ variable, at }) => [-variable, at[0]]));
  const edges = moment.replay.run.clauses.filter(
    (clause) => clause.length === 2 && clause.every((literal) => vertexOf.has(literal)),
  );
  const coloured = vertices.filter((colours) => colours.some(({ variable }) => moment.value(variable))).length;
  return board(
    300,
    `Vertices coloured: ${coloured}`,
    h("path", {
      class: "edges",
      d: edges.map((edge) => `M${edge.map((literal) => point(vertexOf.get(literal) ?? 0)).join("L")}`).join(""),
    }),
    vertices.map((colours) => {
      const chosen = colours.find(({ variable }) => moment.value(variable));
      const left = colours
        .filter(({ variable }) => moment.value(variable) !== false)
        .map(({ at }) => COLOURS[at[1] - 1] ?? "?");
      const [x, y] = point(colours[0].at[0]);
      return h(
        "g",
        {
          class: classes("vertex", chosen && `colour-${chosen.at[1]} ${marksOf(moment, chosen.variable)}`),
          "data-literal": chosen?.variable,
        },
        h("circle", { cx: x, cy: y, r: 22 }),
        h("text", { x, y: y - 8, class: "number" }, colours[0].at[0]),
        h(
          "text",
          { x, y: y + 8, class: chosen ? "filled" : "candidates" },
          chosen ? COLOURS[chosen.at[1] - 1] : left.join(",") || "✗",
        ),
      );
    }),
  );
}
