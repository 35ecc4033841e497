import { h } from "./vnode.js";

/** A link in a caption that unfolds a folded part of the picture. @param {string} words @param {string} fold */
export function opener(words, fold) {
  return h("button", { type: "button", class: "link", "data-opens": fold }, words);
}
