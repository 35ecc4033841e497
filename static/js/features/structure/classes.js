/** The note under the clauses that says when they are Horn or 2-CNF. */

/** @import { Mount } from "../../parts/app.js" */
import { byId, patch } from "../../dom/dom.js";
import { button } from "../../dom/widgets.js";

/** @type {Record<string, string>} */
const SAYINGS = {
  horn: "Horn clauses: propagation alone would decide them.",
  "2-cnf": "2-CNF: a graph of implications would decide it.",
  "horn,2-cnf": "Horn and 2-CNF: propagation alone would decide it.",
};

/** @type {Mount} */
export function mountClasses({ store }) {
  store.watch(["replay"], ({ replay }) => {
    const saying = SAYINGS[String(replay?.run.classes)];
    patch(
      byId("classes"),
      saying && [saying, " ", button("Show why", () => store.setView({ tab: "structure" }), { class: "link" })],
    );
  });
}
