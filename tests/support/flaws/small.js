/** Text that is too small once it is scaled. */

import { remembered, styleOf } from "./boxes.js";
import { flaw } from "./naming.js";

const LEAST_SIZE = 11;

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

export function smallText(texts) {
  return texts.flatMap((text) => {
    const size = (Number.parseFloat(styleOf(text.element).fontSize) * scaleOf(text.element)).toFixed(1);
    return Number(size) < LEAST_SIZE ? [flaw("small", text, `at ${size} px`)] : [];
  });
}
