/** Text under other text, or under something opaque. */

import {
  centreOf,
  common,
  framesOf,
  heightOf,
  isThick,
  lineage,
  partOnShow,
  SLACK,
  stageRoot,
  styleOf,
  widthOf,
} from "./boxes.js";
import { colourOf, opacityOf, paintOf } from "./colours.js";
import { isRendered } from "./lines.js";
import { flaw, nameOf, textAround } from "./naming.js";

/** What the user has opened over the page: dialogs, sheets, and the form that is being typed in. */
function openLayers() {
  const openers = [...document.querySelectorAll("[aria-expanded=true][aria-controls]")];
  return [
    ...document.querySelectorAll("dialog[open], [role=dialog], :popover-open, form:has(textarea:focus)"),
    ...openers.map((opener) => document.getElementById(opener.getAttribute("aria-controls"))),
  ].filter(Boolean);
}

function isOpaque(element) {
  if (element instanceof SVGGeometryElement) return paintOf(element, "fill")[3] > 0.5;
  return colourOf(styleOf(element).backgroundColor)[3] * opacityOf(element) > 0.5;
}

function opaqueThings() {
  return [...stageRoot().querySelectorAll("*")]
    .filter((element) => element.checkVisibility() && isOpaque(element) && isRendered(element))
    .flatMap((element) => [...element.getClientRects()].map((box) => ({ element, box: partOnShow(box, element) })));
}

function liesOver(cover, line) {
  const shared = common(cover.box, line.shown);
  if (!isThick(shared) || cover.element.contains(line.element)) return false;
  const stack = document.elementsFromPoint(...centreOf(shared));
  const [above, below] = [stack.indexOf(cover.element), stack.findIndex((each) => each.contains(line.element))];
  return above >= 0 && above < below;
}

/** A sticky heading, or a bar across the window, is an edge that text scrolls under. */
function scrollsUnder(line, cover) {
  const pinned = lineage(cover.element).find((each) => /sticky|fixed/.test(styleOf(each).position));
  if (!pinned || pinned.contains(line.element)) return false;
  if (styleOf(pinned).position === "fixed" && widthOf(pinned.getBoundingClientRect()) < 0.9 * innerWidth) return false;
  const scroller = framesOf(line.element).find(
    ({ element }) =>
      element.contains(pinned) &&
      (element.scrollHeight > element.clientHeight || element.scrollWidth > element.clientWidth),
  );
  if (!scroller) return false;
  const leavesHalfALine = line.shown.bottom > pinned.getBoundingClientRect().bottom + SLACK;
  return scroller.isWindow || !leavesHalfALine;
}

/** Hit tests tell what lies on top, but they pass through whatever ignores the pointer. */
function withEverythingSolid(measure) {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync("* { pointer-events: auto !important }");
  document.adoptedStyleSheets.push(sheet);
  try {
    return measure();
  } finally {
    document.adoptedStyleSheets.pop();
  }
}

function* overlaps(lines) {
  const sorted = lines.toSorted((a, b) => a.shown.top - b.shown.top);
  for (const [index, line] of sorted.entries()) {
    for (let next = index + 1; sorted[next]?.shown.top < line.shown.bottom; next++) {
      const other = sorted[next];
      const shared = common(line.shown, other.shown);
      // A descender and an ascender of two close lines may pass each other.
      if (isThick(shared) && heightOf(shared) > 0.25 * Math.min(heightOf(line.ink), heightOf(other.ink)))
        yield flaw("overlapping", line, `and “${textAround(other)}” in ${nameOf(other.element)}`);
    }
  }
}

export function coveredText(allLines) {
  const lines = allLines
    .map((line) => ({ ...line, shown: partOnShow(line.ink, line.element) }))
    .filter(({ shown }) => isThick(shown, 0));
  const [layers, things] = [openLayers(), opaqueThings()];
  const isUnderALayer = (line, cover) =>
    layers.some((layer) => layer.contains(cover.element) && !layer.contains(line.element));
  const [flaws, uncovered] = [[], []];
  withEverythingSolid(() => {
    for (const line of lines) {
      const covers = things.filter((thing) => liesOver(thing, line));
      if (!covers.length) uncovered.push(line);
      else if (!covers.some((cover) => isUnderALayer(line, cover) || scrollsUnder(line, cover)))
        flaws.push(flaw("covered", line, `by ${nameOf(covers[0].element)}`));
    }
  });
  return [...flaws, ...overlaps(uncovered)];
}
