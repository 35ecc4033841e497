/** Finds a place for a label beside a line. */

/** @import { Bounds, Box, Size } from "../lib/geometry.js" */
/** @import { Point } from "../lib/marks.js" */
import { touches } from "../lib/geometry.js";
import { between, enters } from "./curves.js";

// The positions to try, as fractions of the line's length, the best first.
const PLACES = [0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8, 0.12, 0.88];
const FROM_OWN_LINE = 2;
// The margins to try. Other lines must be farther off than the label's own, so that it is plain which one it names.
const FROM_OTHER_LINES = [7, 3];

/**
 * @param {Size} size @param {Point[]} line @param {Point[][]} lines All lines to avoid, `line` included.
 * @param {Bounds[]} obstacles @returns {Box | null}
 */
export function placeBeside({ width, height }, line, lines, obstacles) {
  for (const margin of FROM_OTHER_LINES) {
    for (const share of PLACES) {
      const along = share * (line.length - 1);
      const [a, b] = [line[Math.floor(along)], line[Math.floor(along) + 1]];
      const length = Math.hypot(b.x - a.x, b.y - a.y);
      const normal = { x: (b.y - a.y) / length, y: (a.x - b.x) / length };
      const distance = (Math.abs(normal.x) * width + Math.abs(normal.y) * height) / 2 + FROM_OWN_LINE;
      const foot = between(a, b, along % 1);
      for (const out of [distance, -distance]) {
        const box = { x: foot.x + out * normal.x, y: foot.y + out * normal.y, width, height };
        const near = boundsOf(box, margin);
        if (obstacles.some((bounds) => touches(bounds, box))) continue;
        if (!lines.some((other) => enters(other, other === line ? boundsOf(box, 0) : near))) return box;
      }
    }
  }
  return null;
}

/** @param {Box} box @param {number} margin @returns {Bounds} */
export function boundsOf({ x, y, width, height }, margin) {
  const [across, down] = [width / 2 + margin, height / 2 + margin];
  return { left: x - across, top: y - down, right: x + across, bottom: y + down };
}
