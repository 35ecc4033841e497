/**
 * A text, the parts of it that are read as formula, and the position of an error. Positions count code points.
 *
 * @typedef {object} MarkedText
 * @property {string[]} characters
 * @property {number[][]} parts The [start, end] of each part that is formula. If empty, no text is greyed out.
 * @property {number | null} fault The position of the error, if there is one.
 *
 * @typedef {{text: string, kind: "plain" | "read" | "aside" | "fault" | "bracket"}} Stretch
 */

/** @param {string} text @param {number[][]} parts @param {{line?: number, column?: number}} [error]
 * @returns {MarkedText} */
export function markedText(text, parts, { line, column = 1 } = {}) {
  const above = text.split("\n").slice(0, (line ?? 1) - 1);
  const fault = line ? above.reduce((sum, each) => sum + [...each].length + 1, column - 1) : null;
  return { characters: [...text], parts, fault };
}

/** Shifts the marks to follow an edit, until the solver has read the new text.
 * @param {MarkedText} marked @param {string} text @returns {MarkedText} */
export function afterEdit({ characters: old, parts, fault }, text) {
  const characters = [...text];
  const shorter = Math.min(old.length, characters.length);
  let head = 0;
  while (head < shorter && old[head] === characters[head]) head++;
  let tail = 0;
  while (tail < shorter - head && old.at(-1 - tail) === characters.at(-1 - tail)) tail++;
  if (!head && !tail) return { characters, parts: [], fault: null };
  const growth = characters.length - old.length;
  const moved = (/** @type {number} */ at) => (at >= old.length - tail ? at + growth : Math.min(at, head));
  return { characters, parts: parts.map((part) => part.map(moved)), fault: fault === null ? null : moved(fault) };
}

/** Splits the text into runs of one kind. If all of it is formula, none is highlighted.
 * @param {MarkedText} marked @param {number} [caret] @returns {Stretch[]} */
export function stretches({ characters, parts, fault }, caret = -1) {
  /** @type {Stretch["kind"][]} */
  const kinds = [...characters, " "].map((each) => (parts.length && /\S/.test(each) ? "aside" : "plain"));
  for (const [start, end] of parts) kinds.fill("read", start, end);
  if (!kinds.includes("aside")) kinds.fill("plain");
  for (const at of matchedBrackets(characters, caret)) kinds[at] = "bracket";
  if (fault !== null && fault < kinds.length) kinds[fault] = "fault";
  /** @type {Stretch[]} */
  const found = [];
  kinds.forEach((kind, at) => {
    const text = characters[at] ?? " ";
    const last = found.at(-1);
    if (last?.kind === kind) last.text += text;
    // A line end has no width, so an error there is marked on an added space.
    else found.push({ text: kind === "fault" && text === "\n" ? " \n" : text, kind });
  });
  return found;
}

const BRACKETS = "()[]{}";

/** The places of the bracket beside the caret and of its partner; none if it has no partner of its kind.
 * @param {string[]} characters @param {number} caret */
function matchedBrackets(characters, caret) {
  const kindAt = (/** @type {number} */ at) => BRACKETS.indexOf(characters[at] ?? " ");
  const start = [caret - 1, caret].find((at) => kindAt(at) >= 0);
  if (start === undefined) return [];
  const direction = kindAt(start) % 2 ? -1 : 1;
  let depth = 0;
  for (let at = start; at >= 0 && at < characters.length; at += direction) {
    if (kindAt(at) >= 0) depth += kindAt(at) % 2 ? -direction : direction;
    if (!depth) return kindAt(at) === kindAt(start) + direction ? [start, at] : [];
  }
  return [];
}
