/** Text that an edge cuts. */

import { common, framesOf, isThick, lineage, remembered, SLACK, sidesPassed, styleOf } from "./boxes.js";
import { measured } from "./lines.js";
import { flaw, nameOf } from "./naming.js";

const LINES_OF_A_NOTE = 8;

/** Narration, terms or a caption: a few lines of prose, which no one expects to scroll. */
const isNote = remembered((box) => {
  const isLow = box.clientHeight < LINES_OF_A_NOTE * 1.3 * Number.parseFloat(styleOf(box).fontSize);
  return isLow && !box.matches("[role=tabpanel]") && !box.querySelector("li, tr, pre, input, select");
});

function isUnderAToolbar(line, frame) {
  const above = document.elementFromPoint(line.ink.left + 1, frame.box.top + 1);
  return (
    above &&
    !above.contains(line.element) &&
    lineage(above).some((each) => styleOf(each).position === "sticky" && frame.element.contains(each))
  );
}

function isFault(line, frame, side, isHalfShown) {
  const isUpright = side === "top" || side === "bottom";
  if (side === "top" && isUnderAToolbar(line, frame)) return false;
  // What lies wholly outside a drawing is reached by panning.
  if (!(isUpright ? frame.scrollsY : frame.scrollsX)) return isHalfShown || !(line.element instanceof SVGElement);
  if (frame.isWindow) return side === "top" && line.ink.top + scrollY < -SLACK;
  if (line.element.closest("[role=status]")) return true;
  if (side === "bottom") return isHalfShown && isNote(frame.element);
  if (side === "right") return isHalfShown && !line.element.closest("table, pre");
  // No user has scrolled here, so a half line at the start of a box is the page's own doing.
  return isHalfShown;
}

/** A long list may cut its spare rows at or beyond the edge of the box that scrolls it. That box is then judged. */
function isEdgeOutOfSight(frame, side, outerFrames) {
  const outwards = { top: -1, bottom: 1 }[side];
  if (!outwards || frame.element instanceof SVGElement) return false;
  const scrollers = outerFrames.filter(
    ({ element, scrollsY, isWindow }) => scrollsY && !isWindow && element.scrollHeight > element.clientHeight,
  );
  return scrollers.some((outer) => (frame.box[side] - outer.box[side]) * outwards > -SLACK);
}

function cutOf(line) {
  const frames = framesOf(line.element);
  let part = line.ink;
  for (const [index, frame] of frames.entries()) {
    const sides = sidesPassed(part, frame.box);
    if (sides.some((side) => isEdgeOutOfSight(frame, side, frames.slice(index + 1)))) continue;
    const inside = common(part, frame.box);
    const side = sides.find((each) => isFault(line, frame, each, isThick(inside)));
    if (side)
      return flaw("clipped", line, `at the ${side} of ${frame.isWindow ? "the window" : nameOf(frame.element)}`);
    if (!isThick(inside, 0)) return null;
    part = inside;
  }
  return null;
}

/** A field that is typed in follows its caret, and an address is copied and not read. */
function isCutShort({ element, text }) {
  if (element.matches("select")) return measured(text, element).width > element.clientWidth;
  if (!element.readOnly || /https?:\/\//.test(text)) return false;
  const isTooTall = element.scrollHeight > element.clientHeight + 2 * SLACK && isNote(element);
  return isTooTall || element.scrollWidth > element.clientWidth + SLACK;
}

export function clippedText(lines, fields) {
  const inFields = fields.filter(isCutShort).map((field) => flaw("clipped", field, "by its field"));
  return [...lines.map(cutOf).filter(Boolean), ...inFields];
}
