/** Keeps the address bar and the page in sync. A new run adds a history entry; a change of step or view does not. */

/** @import { Mount } from "../../parts/app.js" */
/** @import { Lesson } from "../../run/types.js" */
import { rememberLast } from "../../lib/numbers.js";
import { boot } from "../../state/boot.js";
import { LONGEST_LINK, pack, packAssignment, unpack, unpackAssignment } from "../../state/link.js";
import { snapshotOf, UnreadableError } from "../../state/snapshot.js";

// Older Safari refuses more than a hundred changes of address in thirty seconds.
const PAUSE = 400;
/** Stands in for a formula that no link can hold. The history entry has it, so reload and Back still work. */
const TOO_LONG = "too-long-for-a-link";

/** @type {Mount} */
export function mountAddress(app) {
  const { store, session, coursework } = app;
  // The arguments serve only as the cache key.
  const packed = rememberLast((/** @type {unknown[]} */ ..._parts) => {
    const { course } = store.state;
    return course ? packAssignment(course.assignment) : pack(JSON.stringify(snapshotOf(store.state)));
  });
  /** The key of the current history entry; empty until there is one. */
  let recorded = "";
  let restoring = 0;
  let isDue = false;
  let isResting = false; // during the PAUSE after a write
  const keyOf = rememberLast((/** @type {Lesson} */ lesson) => JSON.stringify(lesson));
  const entry = () => store.state.course?.assignment.id ?? `${Boolean(store.state.hand)} ${keyOf(store.state.lesson)}`;

  async function write() {
    isDue = true;
    if (isResting) return;
    isDue = false;
    isResting = true;
    const { lesson, view, comparison, practice, replay, hand, course } = store.state;
    const address = location.href;
    const data = await packed(lesson, view, comparison, Boolean(practice), hand?.task, course?.assignment);
    const hasContent = course || (replay && !store.state.welcome);
    const isUnchanged = lesson === store.state.lesson && address === location.href;
    if (hasContent && !restoring && isUnchanged) {
      const fragment = course ? data : `${data}.${store.state.step}`;
      const isLong = data.length > LONGEST_LINK;
      // Practice reruns the formula at each of the student's own moves, which should not add a history entry.
      const isNew = recorded && recorded !== entry() && !(practice && lesson.options.choices?.length);
      try {
        history[isNew ? "pushState" : "replaceState"](
          isLong ? fragment : null,
          "",
          isLong ? `#${TOO_LONG}` : `#${fragment}`,
        );
        recorded = entry();
      } catch {
        // The browser refused: for now, or for good in a sandboxed frame. The next change tries again.
      }
    }
    setTimeout(() => {
      isResting = false;
      if (isDue) write();
    }, PAUSE);
  }

  async function read() {
    const fragment = typeof history.state === "string" ? history.state : location.hash.slice(1);
    restoring++;
    try {
      if (fragment === TOO_LONG)
        throw new UnreadableError("This formula was too long for a link. Ask for it as a saved file.");
      const assignment = await unpackAssignment(fragment);
      if (assignment) await coursework.open(assignment);
      if (assignment || (fragment && (await app.restore(await unpack(fragment))))) recorded = entry();
    } catch (error) {
      if (!(error instanceof UnreadableError)) throw error;
      store.update({ refusal: { message: error.message } });
    } finally {
      restoring--;
    }
    if (fragment && (store.state.replay || store.state.course)) return;
    recorded = "welcome";
    if (document.body.classList.contains("embedded") && !fragment) session.openFirstExample();
    else
      store.update({
        welcome: true,
        playing: false,
        comparison: null,
        practice: null,
        tour: null,
        hand: null,
        course: null,
      });
  }

  // The first run is asked for once everything is mounted.
  const { offline } = boot;
  if (offline) {
    queueMicrotask(() => session.restore(offline.lesson));
    return;
  }
  store.watch(["lesson", "step", "view", "comparison", "practice", "course"], write);
  addEventListener("popstate", read);
  queueMicrotask(read);
}
