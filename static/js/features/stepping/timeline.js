/** The slider with its marks, the step count, and which moves are possible. */

/** @import { Mount } from "../../parts/app.js" */
/** @import { Replay } from "../../run/replay.js" */
import { byId, find, inputById, patch, setIfChanged } from "../../dom/dom.js";
import { h } from "../../lib/vnode.js";
import { number } from "../../lib/words.js";
import { watchInView } from "../../parts/drawing.js";

const CROSSES_UP_TO = 8;
const BUCKETS = 120;

/** @type {Mount} */
export function mountTimeline({ store }) {
  const slider = inputById("slider");
  const box = inputById("step-number");
  const buttons = Object.fromEntries(
    [...byId("transport").querySelectorAll("[data-move]")].map((button) => [button.getAttribute("data-move"), button]),
  );
  store.watch(["playing"], ({ playing }) => {
    patch(byId("play"), playing ? "Pause" : "Play");
    if (playing) byId("speed").hidden = false;
  });
  store.watch(["replay", "practice"], ({ replay, practice }) => {
    if (!replay) return;
    slider.max = String(practice?.reached ?? replay.length);
    box.max = slider.max;
    box.style.width = `${slider.max.length + 2}ch`;
    byId("step-count").textContent = `of ${number(replay.length)}${replay.run.legend.unfinished ? "+" : ""}`;
    patch(byId("marks"), !practice && marks(replay));
    for (const [id, { name, kind }] of Object.entries(replay.landmarks)) {
      const group = byId(`jump-${id}`);
      find(group, "span").textContent = name;
      // Only one pair of jump buttons shows: for conflicts if there are any, else for decisions. The keys do both.
      const hasConflicts = replay.stepsOf(replay.landmarks.conflict.kind).length > 0;
      group.hidden = !name || hasConflicts !== (id === "conflict") || !replay.stepsOf(kind).length;
      group.firstElementChild?.setAttribute("aria-label", `Previous ${name}`);
      group.lastElementChild?.setAttribute("aria-label", `Next ${name}`);
    }
  });
  store.watch(["replay", "step", "practice"], ({ step }) => {
    slider.value = String(step);
  });
  watchInView(store, box, ["replay", "step", "practice"], ({ replay, step }) => {
    if (!replay) return;
    box.value = String(step);
    const possible = { first: step > 0, back: step > 0, forward: step < replay.length, last: step < replay.length };
    for (const [id, { kind }] of Object.entries(replay.landmarks)) {
      Reflect.set(possible, `previous-${id}`, replay.count(kind, step - 1) > 0);
      Reflect.set(possible, `next-${id}`, replay.count(kind, step) < replay.stepsOf(kind).length);
    }
    for (const [name, isPossible] of Object.entries(possible)) {
      setIfChanged(buttons[name], "aria-disabled", String(!isPossible));
    }
  });
}

/** A cross for each conflict and a tick for each decision; in a long run, conflicts alone, as ticks.
 * @param {Replay} replay */
function marks(replay) {
  const shareOf = (/** @type {number} */ step) =>
    replay.length > BUCKETS ? Math.round((step / replay.length) * BUCKETS) / BUCKETS : step / replay.length;
  const places = (/** @type {string} */ kind) =>
    [...new Set(replay.stepsOf(kind).map(shareOf))].map((share) => `${100 * share}%`);
  const tick = (/** @type {string} */ style) => (/** @type {string} */ x) =>
    h("line", { class: style, x1: x, x2: x, y1: "35%", y2: "100%" });
  const conflicts = places(replay.landmarks.conflict.kind);
  if (conflicts.length > CROSSES_UP_TO) return conflicts.map(tick("conflict"));
  return [
    places(replay.landmarks.decision.kind).map(tick("decide")),
    conflicts.map((x) => h("svg", { x, y: "50%", class: "conflict" }, h("path", { d: "M-3 -3L3 3M3 -3L-3 3" }))),
  ];
}
