/** The guided tour: short lessons, each a few stops in a live example. */

/** @import { Mount } from "../../parts/app.js" */
/** @import { Session } from "../../state/session.js" */
/** @import { Store } from "../../state/store.js" */
import { byId, patch } from "../../dom/dom.js";
import { focusTimeline } from "../../dom/menus.js";
import { button } from "../../dom/widgets.js";
import { h } from "../../lib/vnode.js";
import { boot } from "../../state/boot.js";
import { DEFAULT_VIEW } from "../../state/view.js";

const STOPS = boot.tour.flatMap((lesson, index) =>
  lesson.stops.map((stop) => ({ ...stop, lesson, number: index + 1 })),
);

/** @param {Store} store @param {Session} session @param {number} tour The index of the stop. */
async function visitStop(store, session, tour) {
  const { lesson, kind, nth, tab, panel = "" } = STOPS[tour];
  const example = boot.examples.find(({ name }) => name === lesson.example);
  const isOpen =
    store.state.example === example && store.state.lesson.options === example?.options && !store.state.practice;
  if (!example || !(isOpen || (await session.openForTour(example)))) return;
  const step = store.state.replay?.stepsOf(kind)[nth - 1] ?? 0;
  store.update({
    tour,
    step,
    welcome: false,
    playing: false,
    comparison: null,
    pickedPanel: panel, // on a phone, the one that the text speaks of
    view: { ...DEFAULT_VIEW, presenting: store.state.view.presenting, tab },
  });
}

/** @type {Mount} */
export function mountTour({ store, session }) {
  const start = (/** @type {number} */ index) => {
    store.update({ help: null });
    const first = STOPS.findIndex(({ number }) => number === index + 1);
    visitStop(store, session, first).then(focusTimeline);
  };
  byId("take-tour").addEventListener("click", () => start(0));
  const lessons = boot.tour.map(({ name }, index) => button(name, () => start(index), { class: "link" }));
  const items = lessons.map((link) => h("li", null, link));
  patch(byId("lessons"), items);
  store.watch(["tour", "example"], ({ tour, example }) => {
    const stop = tour !== null && STOPS[tour].lesson.example === example?.name ? STOPS[tour] : null;
    document.body.classList.toggle("touring", Boolean(stop));
    const leave = () => store.update({ tour: null, pickedPanel: "" });
    patch(
      byId("tour"),
      stop &&
        tour !== null && [
          h("b", null, `Lesson ${stop.number} of ${boot.tour.length}: ${stop.lesson.name}`),
          h("p", { "aria-live": "polite" }, stop.text),
          h(
            "div",
            { class: "row keeps-focus" },
            button("Back", () => visitStop(store, session, tour - 1), { disabled: tour === 0 }),
            tour + 1 < STOPS.length && button("Next", () => visitStop(store, session, tour + 1), { class: "primary" }),
            button("End tour", leave),
          ),
        ],
    );
  });
}
