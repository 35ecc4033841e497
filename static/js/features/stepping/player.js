/** Playing, and stopping at a breakpoint. Speeds are in steps a second. */

/** @import { Mount } from "../../parts/app.js" */
import { inputById } from "../../dom/dom.js";
import { expectStream } from "../../dom/frames.js";
import { range } from "../../lib/numbers.js";

const SHORTEST_TICK = 50; // ms
const FIRST_TICK = 150;
const FASTEST_WITH_MOTION = 5; // steps a second; faster playing is not animated

/** @type {Mount} */
export function mountPlayer({ store, transport }) {
  const speed = inputById("speed");
  let timer = 0;
  const tick = () => {
    const { replay, step, goTo } = transport.track;
    const { playing, view, comparison } = store.state;
    if (!replay || !playing) return;
    const interval = Math.max(SHORTEST_TICK, 1000 / Number(speed.value));
    timer = setTimeout(tick, interval);
    const next = step + Math.round((interval * Number(speed.value)) / 1000);
    const isBreak = (/** @type {number} */ at) =>
      replay.step(at)?.kind !== "resolve" && replay.notation.name(replay.literalAt(at)) === view.breakpoint;
    const stop = !comparison && range(step + 1, next + 1).find(isBreak);
    if (Number(speed.value) > FASTEST_WITH_MOTION) expectStream();
    goTo(stop || next, !stop && next < replay.length);
  };
  store.watch(["playing"], ({ playing }) => {
    clearTimeout(timer);
    if (playing) timer = setTimeout(tick, FIRST_TICK);
  });
}
