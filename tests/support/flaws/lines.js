/** The page's text as the browser set it: for each line of each text node, its box and the box of its ink. */

import { centreOf, framesOf, heightOf, isThick, lineage, remembered, stageRoot, styleOf, widthOf } from "./boxes.js";
import { colourOf } from "./colours.js";

const ruler = new OffscreenCanvas(1, 1).getContext("2d");
const range = document.createRange();

const fontOf = remembered((element) => {
  const { fontStyle, fontWeight, fontSize, fontFamily } = styleOf(element);
  return `${fontStyle} ${fontWeight} ${fontSize} ${fontFamily}`;
});

export function measured(text, element) {
  ruler.font = fontOf(element);
  return ruler.measureText(text);
}

export function isRendered(element) {
  const boxed = lineage(element).find((each) => styleOf(each).display !== "contents");
  return boxed.checkVisibility({ opacityProperty: true }) && styleOf(element).visibility === "visible";
}

/** Not so text for screen readers, which is cut to a dot, nor a transparent copy that only carries highlights. */
const isForTheEye = remembered(
  (element) =>
    !element.closest("textarea, select, title, desc, defs") &&
    isRendered(element) &&
    (element instanceof SVGElement || colourOf(styleOf(element).color)[3] > 0) &&
    !framesOf(element).some(({ box }) => widthOf(box) <= 1 && heightOf(box) <= 1),
);

function boxesOf(node, start, end) {
  range.setStart(node, start);
  range.setEnd(node, end);
  return [...range.getClientRects()].filter((box) => isThick(box, 0));
}

export const startsNewLine = (before, after) => centreOf(after)[1] > before.bottom;

/** Where the line that holds the character at `start` ends, found by halving. */
function endOfLine(node, start, end) {
  const isOneLine = (until) => {
    const boxes = boxesOf(node, start, until);
    return boxes.length < 2 || !startsNewLine(boxes[0], boxes.at(-1));
  };
  if (isOneLine(end)) return end;
  let [fits, wraps] = [start + 1, end];
  while (wraps - fits > 1) {
    const middle = (fits + wraps) >> 1;
    if (isOneLine(middle)) fits = middle;
    else wraps = middle;
  }
  return fits;
}

/** A line's box has room for any accent and descender, so boxes may meet where the letters do not. */
function inkOf(text, element, box) {
  const metrics = measured(text, element);
  const scale = heightOf(box) / (metrics.fontBoundingBoxAscent + metrics.fontBoundingBoxDescent);
  const baseline = box.top + metrics.fontBoundingBoxAscent * scale;
  const top = baseline - metrics.actualBoundingBoxAscent * scale;
  const bottom = Math.max(baseline + metrics.actualBoundingBoxDescent * scale, top + 2);
  return { left: box.left, right: box.right, top, bottom };
}

function* linesOf(node) {
  const [element, last] = [node.parentElement, node.data.trimEnd().length];
  for (let start = 0; start < last; ) {
    start += node.data.slice(start).search(/\S/);
    const end = endOfLine(node, start, last);
    const text = node.data.slice(start, end).trimEnd();
    if (boxesOf(node, start, start + text.length).length) {
      const box = range.getBoundingClientRect();
      yield { node, start, element, text, box, ink: inkOf(text, element, box) };
    }
    start = end;
  }
}

export function linesOfText() {
  const walker = document.createTreeWalker(stageRoot(), NodeFilter.SHOW_TEXT);
  const lines = [];
  while (walker.nextNode()) {
    const node = walker.currentNode;
    if (node.data.trim() && isForTheEye(node.parentElement)) lines.push(...linesOf(node));
  }
  return lines;
}

/** The fields that show a text of their own, which is in no text node. */
export function fieldsWithText() {
  const fields = stageRoot().querySelectorAll(
    "textarea, select, input:not([type=range], [type=checkbox], [type=radio])",
  );
  return [...fields]
    .filter(isRendered)
    .map((element) => ({ element, text: element.selectedOptions?.[0]?.text ?? (element.value || element.placeholder) }))
    .filter(({ text }) => text);
}
