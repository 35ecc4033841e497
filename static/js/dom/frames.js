/**
 * When views draw. All that is due is drawn together, and the page is measured only after that, so it is laid out
 * once. A single change is drawn as soon as its event has been handled. Changes that come in a stream, as from a key
 * that is held, wait for the next frame, and only the latest is drawn.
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
    [isScheduled, isStreaming] = [false, false];
  }
}

/** Says that the next change is one of a stream. */
export function expectStream() {
  if (isStreaming) return;
  [isScheduled, isStreaming] = [true, true];
  requestAnimationFrame(flush);
}

export function isInStream() {
  return isStreaming;
}

/** @param {() => void} draw It is called once, however often it is asked for before then. */
export function drawSoon(draw) {
  drawings.set(draw, draw);
  schedule();
}

/** Puts off work that measures the page until every view has drawn.
 * @param {unknown} owner Only its latest work is done. @param {() => void} work */
export function afterDrawing(owner, work) {
  measurings.set(owner, work);
  schedule();
}
