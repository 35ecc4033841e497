/** Labels in drawings, as pieces of text in a few styles. */

/** @import { Child } from "./vnode.js" */
import { splitName } from "./math.js";
import { flatten } from "./vnode.js";

/** @typedef {{text: string, style: "plain" | "name" | "index" | "small" | "strong"}} Piece */

const LONGEST_STEM = 26;

/** @param {string} text A printed formula or literal. @returns {Piece[]} */
export function mathPieces(text) {
  return text.split(/(\p{L}[\p{L}\p{M}\p{N}_]*)/u).flatMap((part, position) => {
    if (position % 2 === 0) return part ? [piece(part, "plain")] : [];
    const [stem, index] = splitName(part);
    const letters = [...stem];
    const shown =
      letters.length > LONGEST_STEM ? `${letters.slice(0, 15).join("")}…${letters.slice(-9).join("")}` : stem;
    return index ? [piece(shown, "name"), piece(index, "index")] : [piece(shown, "name")];
  });
}

/** @param {string} text @param {Piece["style"]} [style] @returns {Piece} */
export function piece(text, style = "small") {
  return { text, style };
}

/** Converts typeset HTML into pieces, for use in a drawing.
 * @param {Child} content @param {Piece["style"]} [style] @returns {Piece[]} */
export function piecesOf(content, style = "small") {
  return flatten(content, []).flatMap((child) => {
    if (typeof child === "string") return child ? [piece(child, style)] : [];
    if (/\bplain-name\b/.test(child.attributes.class ?? "")) {
      const [name, ...after] = child.children;
      return [...mathPieces(String(name).replaceAll(",", "_")), ...piecesOf(after, "plain")];
    }
    const isMath = /\bmath\b/.test(child.attributes.class ?? "");
    if (child.tag === "i") return piecesOf(child.children, "name");
    if (child.tag === "sub") return piecesOf(child.children, "index");
    return piecesOf(child.children, isMath ? "plain" : style);
  });
}
