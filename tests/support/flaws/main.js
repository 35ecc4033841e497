/** Finds what cannot be read or seen in any page, from what the browser rendered. */

import { clippedText } from "./clipped.js";
import { coveredText } from "./covered.js";
import { brokenFormulas } from "./formulas.js";
import { fieldsWithText, linesOfText } from "./lines.js";
import { smallText } from "./small.js";
import { unseenMarks } from "./unseen.js";

export function flawsOfColour() {
  return unseenMarks();
}

export function allFlaws() {
  const [lines, fields] = [linesOfText(), fieldsWithText()];
  return [
    ...clippedText(lines, fields),
    ...smallText([...lines, ...fields]),
    ...brokenFormulas(lines),
    ...unseenMarks(),
    ...coveredText(lines),
  ];
}
