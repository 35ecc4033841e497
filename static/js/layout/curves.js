/**
 * Lines and curves, and tests for what they intersect.
 *
 * @typedef {Point[]} Segment The two ends of a straight one, or the four points of a cubic Bézier curve.
 * @typedef {{segments: Segment[], points: Point[]}} Curve `points` are samples of it, for intersection tests.
 */

/** @import { Bounds } from "../lib/geometry.js" */
/** @import { Point } from "../lib/marks.js" */
import { coordinates } from "../lib/marks.js";

const SAMPLES = 12;
const GLANCING_SINE = 0.15;

/** @param {Segment[]} segments Each starts where the one before it ends. @returns {Curve} */
export function curve(segments) {
  const points = [segments[0][0]];
  for (const [a, b, c, d] of segments) {
    for (let sample = 1; d && sample < SAMPLES; sample++) {
      const t = sample / SAMPLES;
      const s = 1 - t;
      points.push({
        x: s * s * (s * a.x + 3 * t * b.x) + t * t * (3 * s * c.x + t * d.x),
        y: s * s * (s * a.y + 3 * t * b.y) + t * t * (3 * s * c.y + t * d.y),
      });
    }
    points.push(d ?? b);
  }
  return { segments, points };
}

/** The segments as an SVG path. @param {Segment[]} segments @param {Point} [end] In place of the last point. */
export function commandsOf(segments, end) {
  let commands = `M${coordinates(segments[0][0])}`;
  segments.forEach((points, index) => {
    const last = (index === segments.length - 1 && end) || points[points.length - 1];
    commands += points.length > 2 ? `C${coordinates(points[1])} ${coordinates(points[2])} ` : "L";
    commands += coordinates(last);
  });
  return commands;
}

/** @param {Point} from @param {Point} to @param {number} share */
export function between(from, to, share) {
  return { x: from.x + share * (to.x - from.x), y: from.y + share * (to.y - from.y) };
}

/** Whether a line through the points enters the bounds. @param {Point[]} points @param {Bounds} bounds */
export function enters(points, { left, top, right, bottom }) {
  for (let index = 1; index < points.length; index++) {
    const a = points[index - 1];
    const b = points[index];
    if (Math.max(a.x, b.x) <= left || Math.min(a.x, b.x) >= right) continue;
    if (Math.max(a.y, b.y) <= top || Math.min(a.y, b.y) >= bottom) continue;
    // The line enters the box if it passes nearer to the centre than the box reaches at right angles to the line.
    const away = (b.x - a.x) * (top + bottom - 2 * a.y) - (b.y - a.y) * (left + right - 2 * a.x);
    if (Math.abs(away) < Math.abs(b.x - a.x) * (bottom - top) + Math.abs(b.y - a.y) * (right - left)) return true;
  }
  return false;
}

/** How often two polylines cross. A crossing at a glancing angle is hard to read, and counts twice.
 * @param {Point[]} one @param {Point[]} other */
export function crossings(one, other) {
  let count = 0;
  for (let i = 1; i < one.length; i++) {
    for (let j = 1; j < other.length; j++) {
      const [a, b, c, d] = [one[i - 1], one[i], other[j - 1], other[j]];
      if (!separates(a, b, c, d) || !separates(c, d, a, b)) continue;
      const angle = Math.atan2(b.y - a.y, b.x - a.x) - Math.atan2(d.y - c.y, d.x - c.x);
      count += Math.abs(Math.sin(angle)) < GLANCING_SINE ? 2 : 1;
    }
  }
  return count;
}

/** Whether c and d lie on different sides of the line through a and b.
 * @param {Point} a @param {Point} b @param {Point} c @param {Point} d */
function separates(a, b, c, d) {
  return (
    (b.x - a.x) * (c.y - a.y) > (b.y - a.y) * (c.x - a.x) !== (b.x - a.x) * (d.y - a.y) > (b.y - a.y) * (d.x - a.x)
  );
}
