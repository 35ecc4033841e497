/** @import { Child } from "./vnode.js" */

/** A template tag for sentences with typeset parts.
 * @param {TemplateStringsArray} texts @param {...Child} parts @returns {Child[]} */
export function say(texts, ...parts) {
  return texts.flatMap((text, index) => [text, parts[index]]);
}

/** @param {Child[]} items @param {Child} separator @returns {Child[]} */
export function joined(items, separator) {
  return items.flatMap((item, index) => (index ? [separator, item] : [item]));
}

/**
 * "a, b and c"; past `most` items, "a, b and 7 more".
 * @template T @param {T[]} items @param {(item: T) => Child} show @param {number} [most]
 * @param {string} [beforeLast] @returns {Child[]}
 */
export function listing(items, show, most = 4, beforeLast = " and ") {
  const shown = (items.length > most ? items.slice(0, most - 1) : items).map((item) => show(item));
  if (items.length > most) return [joined(shown, ", "), ` and ${number(items.length - shown.length)} more`];
  return shown.length < 2 ? shown : [joined(shown.slice(0, -1), ", "), beforeLast, shown.at(-1)];
}

/** 1234 as "1,234". QuickJS, which draws the exports, has no Intl. @param {number} value A whole number. */
export function number(value) {
  return String(value).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** @param {number} count @param {string} noun */
export function plural(count, noun) {
  return `${number(count)} ${noun}${count === 1 ? "" : "s"}`;
}
