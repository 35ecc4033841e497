/** Mathematics in HTML: italic names, real subscripts. */

/** @import { Attributes, Child } from "./vnode.js" */
import { h } from "./vnode.js";

/** A name as its stem and its index: p12 is p and 12, q1_2 is q and 1,2. @param {string} name */
export function splitName(name) {
  const match = /^(\p{L})_(.+)$/u.exec(name) ?? /^(\P{N}*[^\p{N}_])(\d+(?:_\d+)*)$/u.exec(name);
  return match ? [match[1], match[2].replaceAll("_", ",")] : [name, ""];
}

/** The name as the font Satstep Literals can set it without markup: q1_2 gives "q1,2". Other names give "".
 * @param {string} name */
export function plainName(name) {
  return /^[a-z]{1,12}(\d+(_\d+)*)?$/i.test(name) ? name.replaceAll("_", ",") : "";
}

/** @param {string} name @returns {Child} */
export function typesetName(name) {
  const [stem, index] = splitName(name);
  return [h("i", null, stem), index && h("sub", null, index)];
}

/** Typesets a formula that the solver has printed.
 * @param {string} text @param {Attributes | null} [attributes] @param {(name: string) => Child} [show] */
export function typeset(text, attributes, show = typesetName) {
  const parts = text.split(/(\p{L}[\p{L}\p{M}\p{N}_]*)/u);
  return h(
    "span",
    { class: "math", ...attributes },
    parts.map((part, index) => (index % 2 ? show(part) : part)),
  );
}
