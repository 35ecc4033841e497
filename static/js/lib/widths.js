/**
 * The widths of labels. They come from a table and not from the browser, so that a drawing is laid out alike on
 * every screen and in every export. Drawings are set in fonts with the metrics of Times and Arial.
 */

/** @import { Piece } from "./pieces.js" */

// The widths of the ASCII characters from the space to the tilde, in hundredths of the font's size.
const ROMAN = [
  25, 33, 41, 50, 50, 83, 78, 18, 33, 33, 50, 56, 25, 33, 25, 28, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 28, 28, 56,
  56, 56, 44, 92, 72, 67, 67, 72, 61, 56, 72, 72, 33, 39, 72, 61, 89, 72, 72, 56, 72, 67, 56, 61, 72, 72, 94, 72, 72,
  61, 33, 28, 33, 47, 50, 33, 44, 50, 44, 50, 44, 33, 50, 50, 28, 28, 50, 28, 78, 50, 50, 50, 50, 33, 39, 28, 50, 50,
  72, 50, 50, 44, 48, 20, 48, 54,
];
const ITALIC = [
  25, 33, 42, 50, 50, 83, 78, 21, 33, 33, 50, 67, 25, 33, 25, 28, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 33, 33, 67,
  67, 67, 50, 92, 61, 61, 67, 72, 61, 61, 72, 72, 33, 44, 67, 56, 83, 67, 72, 61, 72, 61, 50, 56, 72, 61, 83, 61, 56,
  56, 39, 28, 39, 42, 50, 33, 50, 50, 44, 50, 44, 28, 50, 50, 28, 28, 44, 28, 72, 50, 50, 50, 50, 39, 39, 28, 50, 44,
  67, 44, 44, 39, 40, 27, 40, 54,
];
const SANS = [
  28, 28, 35, 56, 56, 89, 67, 19, 33, 33, 39, 58, 28, 33, 28, 28, 56, 56, 56, 56, 56, 56, 56, 56, 56, 56, 28, 28, 58,
  58, 58, 56, 102, 67, 67, 72, 72, 67, 61, 78, 72, 28, 50, 67, 56, 83, 72, 78, 67, 78, 72, 67, 61, 72, 67, 94, 67, 67,
  61, 28, 28, 28, 47, 56, 33, 56, 56, 50, 56, 56, 28, 56, 56, 22, 22, 50, 22, 83, 56, 56, 56, 56, 33, 50, 28, 56, 50,
  72, 50, 50, 50, 33, 26, 33, 58,
];
const BOLDER = 1.08;
/** @type {Record<string, number>} */
const SIGNS = { "¬": 58, "∧": 74, "∨": 74, "–": 56, "“": 44, "”": 44, "−": 57, "≤": 69, "≥": 69, "≠": 69, δ: 48 };

/** @type {Record<Piece["style"], {size: number, table: number[]}>} */
const FONTS = {
  plain: { size: 19, table: ROMAN },
  name: { size: 19, table: ITALIC },
  index: { size: 14, table: ROMAN },
  small: { size: 14, table: SANS },
  strong: { size: 14 * BOLDER, table: SANS },
};

/** @param {Piece[]} pieces */
export function widthOf(pieces) {
  let width = 0;
  for (const { text, style } of pieces) {
    const { size, table } = FONTS[style];
    for (const character of text) width += size * (table[character.charCodeAt(0) - 32] ?? estimate(character, table));
  }
  return Math.ceil(width / 100);
}

/** The width of a character outside the tables, erring on the wide side.
 * @param {string} character @param {number[]} table */
function estimate(character, table) {
  const unaccented = table[character.normalize("NFD").charCodeAt(0) - 32];
  if (unaccented || character in SIGNS) return unaccented ?? SIGNS[character];
  if (character === "\u00a0") return table[0];
  if (/\p{M}/u.test(character)) return 0;
  if (/[жмфшщыюæœϖω]/.test(character)) return 78;
  if (/\p{Ll}/u.test(character)) return 56;
  if (/\p{Lu}/u.test(character)) return 80;
  return /\p{L}/u.test(character) ? 100 : 90;
}
