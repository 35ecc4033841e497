/** Marks of a drawing that are in the page but cannot be seen. */

import {
  centreOf,
  common,
  isThick,
  lineage,
  partOnShow,
  remembered,
  sidesPassed,
  stageRoot,
  styleOf,
} from "./boxes.js";
import { backgroundOf, contrast, over, paintOf } from "./colours.js";
import { flaw } from "./naming.js";

/** A broad tint, or a ruled line of a grid, does its job at a contrast at which an edge or a dot is lost. */
const LEAST_CONTRAST = { mark: 1.8, rule: 1.2, tint: 1.03 };
const LEAST_TINT_WIDTH = 16;
const CONTROLS = "button, input, select, [role=button], [role=slider]";

const boxOf = remembered((mark) => mark.getBoundingClientRect());

/** Controls may fade out until the pointer comes. A drawing that holds its marks at opacity 0 has lost them. */
function isInFadedControl(mark) {
  const faded = lineage(mark).find((each) => styleOf(each).opacity === "0");
  return faded instanceof HTMLElement && Boolean(mark.closest(CONTROLS) ?? faded.querySelector(CONTROLS));
}

function isOnShow(mark) {
  if (mark.closest("defs, marker, clipPath, mask, pattern, symbol")) return false;
  if (!mark.checkVisibility({ visibilityProperty: true }) || isInFadedControl(mark)) return false;
  const { left, top, right, bottom, width, height } = boxOf(mark);
  const withItsPen = { left: left - 1, top: top - 1, right: right + 1, bottom: bottom + 1 };
  return width + height > 0 && isThick(partOnShow(withItsPen, mark), 0);
}

/** A path of separate straight strokes has a fill, black by default, but no inside to show it in. */
const hasInside = remembered((mark) => {
  if (!mark.matches("path, line, polyline")) return true;
  const length = mark.getTotalLength();
  return [0.13, 0.41, 0.77].some((share) => {
    const { x, y } = mark.getPointAtLength(share * length);
    return [0.31, -0.31].some((aside) => mark.isPointInFill(new DOMPoint(x + aside, y + aside * 0.57)));
  });
});

const isFilled = remembered((mark) => paintOf(mark, "fill")[3] > 0 && hasInside(mark));

function liesOn(mark, ground) {
  if (sidesPassed(boxOf(mark), boxOf(ground)).length) return false;
  // Arrows that meet may each draw the same head.
  if (!sidesPassed(boxOf(ground), boxOf(mark)).length) return false;
  const centre = new DOMPoint(...centreOf(boxOf(mark)));
  return ground.isPointInFill(centre.matrixTransform(ground.getScreenCTM().inverse()));
}

function kindOfStroke(mark) {
  if (Number.parseFloat(styleOf(mark).strokeWidth) >= LEAST_TINT_WIDTH) return "tint";
  return mark.matches("rect") || !isThick(boxOf(mark), 0) ? "rule" : "mark";
}

function faultOfPaint(mark, behind) {
  const style = styleOf(mark);
  if (/url\(/.test(style.fill + style.stroke)) return null;
  const isStroked = paintOf(mark, "stroke")[3] > 0 && Number.parseFloat(style.strokeWidth) > 0;
  if (!isStroked && !isFilled(mark)) return "has no stroke and no fill that shows";
  const ofStroke = isStroked ? contrast(paintOf(mark, "stroke"), behind) : 1;
  const ofFill = isFilled(mark) ? contrast(paintOf(mark, "fill"), behind) : 1;
  const isTint = mark instanceof SVGGeometryElement && isThick(boxOf(mark), LEAST_TINT_WIDTH);
  if (ofStroke >= LEAST_CONTRAST[kindOfStroke(mark)] || ofFill >= LEAST_CONTRAST[isTint ? "tint" : "mark"]) return null;
  return `has a contrast of ${Math.max(ofStroke, ofFill).toFixed(2)} to what is behind it`;
}

/** A target for the pointer, or a patch that clears the ground, is there for a mark beside it that is seen. */
function servesAnother(shape, seen) {
  if (!(shape instanceof SVGGeometryElement)) return false;
  const isTarget = /^(all|fill|stroke|bounding-box)$/.test(styleOf(shape).pointerEvents);
  const isServed = (other) => {
    const isTwin = shape.hasAttribute("d") && shape.getAttribute("d") === other.getAttribute("d");
    const isBacked = isFilled(shape) && other.matches("text, tspan");
    return isTwin || ((isTarget || isBacked) && isThick(common(boxOf(shape), boxOf(other)), -1));
  };
  return [...shape.parentElement.querySelectorAll("*")].some((other) => seen.has(other) && isServed(other));
}

function unseenIn(drawing) {
  const hasOwnText = (mark) => [...mark.childNodes].some((node) => node.data?.trim());
  const marks = [...drawing.querySelectorAll("*")]
    .filter((mark) => mark instanceof SVGGeometryElement || (mark.matches("text, tspan") && hasOwnText(mark)))
    .filter(isOnShow);
  const [grounds, seen, faults] = [[], new Set(), []];
  for (const mark of marks) {
    const behind = grounds
      .filter((ground) => liesOn(mark, ground))
      .reduce((back, ground) => over(paintOf(ground, "fill"), back), backgroundOf(drawing));
    const fault = faultOfPaint(mark, behind);
    if (fault) faults.push([mark, fault]);
    else seen.add(mark);
    if (mark instanceof SVGGeometryElement && isFilled(mark)) grounds.push(mark);
  }
  return faults
    .filter(([mark]) => !servesAnother(mark, seen))
    .map(([element, fault]) => {
      const text = element.textContent || element.getAttribute("d") || element.parentElement.textContent;
      return flaw("unseen", { element, text }, fault);
    });
}

export function unseenMarks() {
  return [...stageRoot().querySelectorAll("svg:not(svg svg)")].flatMap(unseenIn);
}
