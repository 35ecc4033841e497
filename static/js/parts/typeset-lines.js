/** An encoding's lines as mathematics, and the sizes of its cardinality constraints. */

/** @import { Attributes, Child } from "../lib/vnode.js" */
/** @import { Encoding, Line, Piece } from "../run/encoding.js" */
import { hint } from "../dom/widgets.js";
import { typeset } from "../lib/math.js";
import { h } from "../lib/vnode.js";
import { number, plural } from "../lib/words.js";

const TOO_MANY = 10 ** 15;

/** @param {Piece[]} pieces @returns {Child} */
function set(pieces) {
  return pieces.map((piece) => {
    if (typeof piece === "string") return typeset(piece).children;
    if ("words" in piece) return piece.words;
    if ("subscript" in piece) return h("sub", null, set(piece.subscript));
    const limit = (/** @type {Piece[]} */ row) => h("span", { class: "limit" }, set(row));
    return h(
      "span",
      { class: "big" },
      h(
        "span",
        null,
        h(
          "span",
          { class: "stack" },
          piece.above.length > 0 && limit(piece.above),
          h("span", { class: "sign" }, piece.big === "∧" ? "⋀" : "⋁"),
        ),
      ),
      piece.below.map(limit),
    );
  });
}

/** @param {Encoding} encoding @param {(line: Line, place: number) => Attributes} [attributesOf] @returns {Child} */
export function typesetLines({ lines }, attributesOf = () => ({})) {
  const shown = lines.filter((line) => line.typeset.length > 0);
  const definitions = shown.filter((line) => line.is_a_definition);
  const row = (/** @type {Line} */ line, /** @type {number} */ place) =>
    !line.is_a_definition &&
    h(
      "li",
      attributesOf(line, place),
      h(
        "span",
        { class: "name" },
        h("b", null, line.label || `line\u00a0${line.number}`),
        h("small", null, plural(line.clauses, "clause")),
      ),
      h("span", { class: "math" }, set(line.typeset)),
    );
  return h(
    "div",
    { class: "typeset" },
    definitions.length > 0 &&
      h(
        "p",
        null,
        definitions.map((line) => h("span", { class: "math" }, set(line.typeset))),
      ),
    h("ul", null, shown.map(row)),
    lines.length > shown.length && hint(`And ${plural(lines.length - shown.length, "more line")}.`),
  );
}

/** @param {Encoding} encoding @param {(scheme: string) => Child} heading @returns {Child} */
export function sizesTable({ sizes }, heading) {
  const schemes = Object.keys(sizes);
  const row = (/** @type {string} */ name, /** @type {number} */ index) =>
    h(
      "tr",
      null,
      h("th", { scope: "row" }, name),
      schemes.map((each) => h("td", null, sizes[each][index] < TOO_MANY ? number(sizes[each][index]) : "too many")),
    );
  return (
    schemes.length > 0 &&
    h(
      "table",
      { class: "sizes", "aria-label": "Sizes of the cardinality constraints" },
      h(
        "tr",
        null,
        h("th", null, "Counts as"),
        schemes.map((each) => h("th", { scope: "col" }, heading(each))),
      ),
      row("clauses", 0),
      row("helpers", 1),
    )
  );
}
