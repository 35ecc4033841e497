/** An option and its value, as a short sentence. */

import { boot } from "../state/boot.js";

const LONGEST_VALUE = 40;

/** @param {string} name @param {unknown} value */
export function described(name, value) {
  const { label, names } = boot.specs[name];
  const text = Array.isArray(value) ? value.join(", ").replaceAll("-", "¬") : (names[String(value)] ?? String(value));
  const shown = text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text;
  return `${label}: ${typeof value === "boolean" ? (value ? "on" : "off") : shown}${shown.endsWith("?") ? "" : "."} `;
}
