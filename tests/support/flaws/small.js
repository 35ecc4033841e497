/** Text that is too small once it is scaled. */

import { remembered, styleOf } from "./boxes.js";
import { flaw } from "./naming.js";

const LEAST_SIZE = 11;
// The font of literals draws its digits as indices, at this share of the font's size.
const INDEX_SCALE = 14 / 19;

const scaleOf = remembered((element) => {
  if (!element) return 1;
  if (element instanceof SVGGraphicsElement) {
    const { c, d } = element.getScreenCTM();
    return Math.hypot(c, d);
  }
  const { transform, scale, zoom } = styleOf(element);
  const { c, d } = new DOMMatrix(transform);
  return Math.hypot(c, d) * (Number(scale.split(" ").at(-1)) || 1) * Number(zoom) * scaleOf(element.parentElement);
});

function sizeOf({ element }) {
  const { fontSize, fontFamily } = styleOf(element);
  const hasIndex = fontFamily.includes("Satstep Literals") && /\d/.test(element.textContent);
  return Number.parseFloat(fontSize) * scaleOf(element) * (hasIndex ? INDEX_SCALE : 1);
}

export function smallText(texts) {
  return texts.flatMap((text) => {
    const size = sizeOf(text).toFixed(1);
    return Number(size) < LEAST_SIZE ? [flaw("small", text, `at ${size} px`)] : [];
  });
}
