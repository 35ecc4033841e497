/** Rectangles in the window, and the boxes that cut an element off. */

/** Ink may pass an edge by this many pixels before anyone would call it cut. */
export const SLACK = 1.5;

export const widthOf = (box) => box.right - box.left;
export const heightOf = (box) => box.bottom - box.top;
export const centreOf = (box) => [(box.left + box.right) / 2, (box.top + box.bottom) / 2];
export const isThick = (box, least = SLACK) => widthOf(box) > least && heightOf(box) > least;

export function common(a, b) {
  return {
    left: Math.max(a.left, b.left),
    top: Math.max(a.top, b.top),
    right: Math.min(a.right, b.right),
    bottom: Math.min(a.bottom, b.bottom),
  };
}

export function sidesPassed(box, frame) {
  const beyond = {
    top: frame.top - box.top,
    bottom: box.bottom - frame.bottom,
    left: frame.left - box.left,
    right: box.right - frame.right,
  };
  return Object.keys(beyond).filter((side) => beyond[side] > SLACK);
}

/** The script is evaluated anew for each measurement, so nothing that is kept goes stale. */
export function remembered(compute) {
  const known = new Map();
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key);
  };
}

export const styleOf = remembered((element) => getComputedStyle(element));

export function lineage(element) {
  return element ? [element, ...lineage(element.parentElement)] : [];
}

/** Behind a modal dialog nothing is meant to be read. */
export function stageRoot() {
  return document.querySelector(":modal:not(:fullscreen)") ?? document.body;
}

function holdsFixed(style) {
  const effects = [style.transform, style.translate, style.scale, style.filter];
  return effects.some((effect) => effect !== "none") || /layout|paint|strict|content/.test(style.contain);
}

/** The next box out whose overflow applies: a positioned element escapes those in between. */
function containerOf(element) {
  if (element.matches(":modal, :popover-open")) return null;
  const { position } = styleOf(element);
  if (position !== "fixed" && position !== "absolute") return element.parentElement;
  const holds = (style) => holdsFixed(style) || (position === "absolute" && style.position !== "static");
  const container = lineage(element.parentElement).find((each) => holds(styleOf(each)));
  return container ?? (position === "fixed" ? null : document.documentElement);
}

function windowFrame(isFixed) {
  const root = document.documentElement;
  const isLocked = [root, document.body].some((each) => /hidden|clip/.test(styleOf(each).overflowY));
  const box = { left: 0, top: 0, right: root.clientWidth, bottom: innerHeight };
  return { element: root, box, isWindow: true, scrollsX: false, scrollsY: !isFixed && !isLocked };
}

function ownFrame(element) {
  const style = styleOf(element);
  const hasBox = element instanceof SVGElement ? element.matches("svg") : !/^(inline|contents)$/.test(style.display);
  if (!hasBox || element === document.body) return null;
  const isContained = /paint|strict|content/.test(style.contain);
  const [cutsX, cutsY] = [style.overflowX, style.overflowY].map((each) => each !== "visible" || isContained);
  if (!cutsX && !cutsY) return null;
  const outer = element.getBoundingClientRect();
  const box = {
    left: cutsX ? outer.left + element.clientLeft : -Infinity,
    right: cutsX ? outer.left + element.clientLeft + element.clientWidth : Infinity,
    top: cutsY ? outer.top + element.clientTop : -Infinity,
    bottom: cutsY ? outer.top + element.clientTop + element.clientHeight : Infinity,
  };
  const [scrollsX, scrollsY] = [style.overflowX, style.overflowY].map((each) => /auto|scroll/.test(each));
  return { element, box, scrollsX, scrollsY };
}

/** What cuts off the element's content, from the inside out. The last is the window. */
export const framesOf = remembered((element) => {
  if (element === document.documentElement) return [windowFrame(false)];
  const container = containerOf(element);
  return [ownFrame(element), ...(container ? framesOf(container) : [windowFrame(true)])].filter(Boolean);
});

/** What is left of a box once the page is scrolled to it. */
export function partOnShow(box, element) {
  const frames = framesOf(element).filter((frame) => !(frame.isWindow && frame.scrollsY));
  return frames.reduce((part, frame) => common(part, frame.box), box);
}
