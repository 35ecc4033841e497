/**
 * Schedules drawing. All views draw first and measure afterwards, so the browser lays the page out once. A single
 * change is drawn as soon as its event has been handled. A stream of changes, as from a held key, waits for the next
 * animation frame, and only the latest is drawn.
 */

/** @type {Map<unknown, () => void>} */
const drawings = new Map();
/** @type {Map<unknown, () => void>} */
const measurings = new Map();
let isScheduled = false;
let isStreaming = false;

function schedule() {
  if (isScheduled) return;
  isScheduled = true;
  queueMicrotask(flush);
}

function flush() {
  try {
    while (drawings.size || measurings.size) {
      const queue = drawings.size ? drawings : measurings;
      const [[owner, work]] = queue;
      queue.delete(owner);
      work();
    }
  } finally {
    isScheduled = isStreaming = false;
  }
}

/** Marks the next change as part of a stream, so that drawing waits for the next animation frame. */
export function expectStream() {
  if (isStreaming) return;
  isScheduled = isStreaming = true;
  requestAnimationFrame(flush);
}

export function isInStream() {
  return isStreaming;
}

/** @param {() => void} draw Called once, however often it is scheduled before then. */
export function drawSoon(draw) {
  drawings.set(draw, draw);
  schedule();
}

/** Puts off work that measures the page until every view has drawn.
 * @param {unknown} owner Later work of the same owner replaces this. @param {() => void} work */
export function afterDrawing(owner, work) {
  measurings.set(owner, work);
  schedule();
}
