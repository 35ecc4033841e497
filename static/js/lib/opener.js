import { h } from "./vnode.js";

/** Words in a caption that open a fold, as a click on it does. @param {string} words @param {string} fold */
export function opener(words, fold) {
  return h("button", { type: "button", class: "link", "data-opens": fold }, words);
}
