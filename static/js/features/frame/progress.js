/** Shows that the solver is loading or at work, once that has taken long enough to notice, and offers to cancel. */

import { byId, patch } from "../../dom/dom.js";
import { button } from "../../dom/widgets.js";
import { h } from "../../lib/vnode.js";
import { traffic } from "../../state/api.js";

const NOTICEABLE = 300;

export function mountProgress() {
  let since = 0; // when the solver became busy; 0 while it is idle
  let timer = 0;
  function draw() {
    clearTimeout(timer);
    since = traffic.requests.size ? since || performance.now() : 0;
    const elapsed = since && performance.now() - since;
    if (since) timer = setTimeout(draw, elapsed < NOTICEABLE ? NOTICEABLE - elapsed : 250);
    const isQueued = [...traffic.requests.values()].includes(true);
    const { loaded } = traffic;
    const loading =
      loaded !== null && (loaded < 1 ? `Loading the solver… ${Math.floor(100 * loaded)}%` : "Starting the solver…");
    const cancel = () => {
      for (const request of traffic.requests.keys()) request.abort();
    };
    patch(
      byId("progress"),
      elapsed >= NOTICEABLE
        ? h(
            "div",
            { class: "banner" },
            h("span", { class: "spinner", role: "progressbar", "aria-label": "Working" }),
            h(
              "p",
              null,
              loading || [
                isQueued ? "The server is busy. Trying again… " : "Working… ",
                `${Math.floor(elapsed / 1000)} s`,
              ],
            ),
            button("Cancel", cancel),
          )
        : loading && h("p", { class: "quietly" }, loading),
    );
  }
  traffic.addEventListener("change", draw);
}
