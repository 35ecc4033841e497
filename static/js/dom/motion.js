/** Animates marks from one step to the next. The DOM is in its new state at once, and the animation is laid over it. */

/** @import { Mark, Shape } from "../lib/marks.js" */
import { isInStream } from "./frames.js";

const DURATION = 200;
const EASING = "ease-out";
const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");

/** Only a move by one step is animated. @param {number | undefined} from @param {number | undefined} to */
export function isMoving(from, to) {
  return Math.abs(Number(to) - Number(from)) === 1 && !isInStream() && !reducedMotion.matches;
}

/** The animations of one drawing. */
export class Motion {
  /** @type {Animation[]} */ #running = [];
  /** @type {Element[]} */ #leaving = [];
  /** How long entering marks wait, so that leaving lines retract first. */ #delay = 0;

  /** Ends all animations at once, so that the next step need not wait. */
  finish() {
    for (const animation of this.#running.splice(0)) animation.cancel();
    for (const element of this.#leaving.splice(0)) element.remove();
    this.#delay = 0;
  }

  /** Retracts lines to their starts, the last one first, and then removes them. @param {[Element, Mark][]} lines */
  retrace(lines) {
    const duration = (0.7 * DURATION) / lines.length;
    [...lines].reverse().forEach(([element, mark], index) => {
      const timing = { duration, delay: index * duration, direction: "reverse", fill: "both", easing: "linear" };
      this.#draw(element, mark, /** @type {KeyframeAnimationOptions} */ (timing)).onfinish = () => element.remove();
      this.#leaving.push(element);
      this.#delay = 0.5 * DURATION;
    });
  }

  /** @param {Element} element @param {Mark} mark */
  enter(element, mark) {
    const isDrawn = mark.motion === "grows" || mark.motion === "retraces";
    const delay = mark.motion === "retraces" || !isDrawn ? this.#delay : 0;
    if (isDrawn) this.#draw(element, mark, { delay, duration: DURATION - delay });
    for (const part of isDrawn ? [...element.children].slice(1) : [element])
      this.#animate(part, { opacity: [0, isDrawn ? 0 : 0.4, 1] }, { delay, duration: DURATION - delay });
  }

  /** @param {Element} element @param {Mark} before @param {Mark} after */
  slide(element, before, after) {
    const [[fromX, fromY], [toX, toY]] = [before, after].map(({ shapes }) => startOf(shapes[0]));
    if (fromX === toX && fromY === toY) return;
    this.#animate(element, { transform: [`translate(${fromX - toX}px, ${fromY - toY}px)`, "none"] }, {});
  }

  /** Draws a line from its start: its own dashes, then a gap as long as the line, slide along it.
   * @param {Element} element @param {Mark} mark @param {KeyframeAnimationOptions} timing */
  #draw(element, { shapes: [shape] }, timing) {
    const line = /** @type {SVGPathElement} */ (element.querySelector("path"));
    const length = line.getTotalLength() + 1;
    const [dash, gap] = ("dash" in shape && shape.dash) || [length, 0];
    const strokeDasharray = `${`${dash} ${gap} `.repeat(Math.ceil(length / (dash + gap)))}0 ${length}`;
    const frames = [length, 0].map((offset) => ({ strokeDasharray, strokeDashoffset: `${offset}px` }));
    return this.#animate(line, frames, timing);
  }

  /** @param {Element} element @param {Keyframe[] | PropertyIndexedKeyframes} frames
   * @param {KeyframeAnimationOptions} timing */
  #animate(element, frames, timing) {
    const animation = element.animate(frames, { duration: DURATION, easing: EASING, fill: "backwards", ...timing });
    this.#running.push(animation);
    return animation;
  }
}

/** @param {Shape} shape */
function startOf(shape) {
  return shape.type === "path" ? shape.path.slice(1).split(/[ LC]/, 2).map(Number) : [shape.x, shape.y];
}
