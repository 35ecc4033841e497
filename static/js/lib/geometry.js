/**
 * @typedef {{width: number, height: number}} Size
 * @typedef {{x: number, y: number}} Point
 * @typedef {Size & Point} Box A rectangle whose x and y are its centre.
 * @typedef {{left: number, top: number, right: number, bottom: number}} Bounds
 */

/** @param {Bounds} bounds @param {{x: number, y: number}} point */
export function contains({ left, top, right, bottom }, { x, y }) {
  return x >= left && x <= right && y >= top && y <= bottom;
}

/** @param {Bounds} bounds @param {Size} frame */
export function fitsIn({ left, top, right, bottom }, { width, height }) {
  return right - left <= width && bottom - top <= height;
}

/** @param {Bounds} bounds @param {Box} box */
export function touches({ left, top, right, bottom }, { x, y, width, height }) {
  return x + width / 2 > left && x - width / 2 < right && y + height / 2 > top && y - height / 2 < bottom;
}

/** @param {Box[]} boxes @returns {Bounds} */
export function around(boxes) {
  const bounds = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (const { x, y, width, height } of boxes) {
    bounds.left = Math.min(bounds.left, x - width / 2);
    bounds.right = Math.max(bounds.right, x + width / 2);
    bounds.top = Math.min(bounds.top, y - height / 2);
    bounds.bottom = Math.max(bounds.bottom, y + height / 2);
  }
  return bounds;
}
