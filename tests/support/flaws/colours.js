/** Colours as [red, green, blue, alpha], from 0 to 1. */

import { lineage, remembered, styleOf } from "./boxes.js";

const palette = new OffscreenCanvas(1, 1).getContext("2d", { willReadFrequently: true });

/** A canvas reads every notation that CSS has. */
export const colourOf = remembered((text) => {
  if (text === "none") return [0, 0, 0, 0];
  palette.clearRect(0, 0, 1, 1);
  palette.fillStyle = text;
  palette.fillRect(0, 0, 1, 1);
  return [...palette.getImageData(0, 0, 1, 1).data].map((channel) => channel / 255);
});

export const opacityOf = remembered((element) =>
  element ? Number(styleOf(element).opacity) * opacityOf(element.parentElement) : 1,
);

/** The "fill" or "stroke" of an SVG element. */
export function paintOf(element, part) {
  const style = styleOf(element);
  const [red, green, blue, alpha] = colourOf(style[part]);
  return [red, green, blue, alpha * Number(style[`${part}Opacity`]) * opacityOf(element)];
}

export function over(front, back) {
  return [...back.slice(0, 3).map((channel, index) => front[index] * front[3] + channel * (1 - front[3])), 1];
}

export const backgroundOf = remembered((element) =>
  lineage(element).reduceRight((back, each) => over(colourOf(styleOf(each).backgroundColor), back), [1, 1, 1, 1]),
);

function luminance(colour) {
  const [red, green, blue] = colour.map((each) => (each <= 0.04045 ? each / 12.92 : ((each + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/** WCAG's ratio, from 1 to 21. */
export function contrast(front, back) {
  const [one, other] = [luminance(over(front, back)) + 0.05, luminance(back) + 0.05];
  return Math.max(one / other, other / one);
}
