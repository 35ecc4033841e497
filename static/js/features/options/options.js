/** The algorithm switch and the Options sheet. A change runs the formula again at once. */

/** @import { Mount } from "../../parts/app.js" */
import { byId, patch } from "../../dom/dom.js";
import { leaveMenus } from "../../dom/menus.js";
import { button } from "../../dom/widgets.js";
import { optionFields } from "../../parts/option-fields.js";
import { boot } from "../../state/boot.js";

/** @type {Mount} */
export function mountOptions({ store, session, methods }) {
  const choose = (/** @type {string} */ algorithm) => {
    leaveMenus();
    if (!store.state.welcome) return session.run({ algorithm });
    session.preselect({ algorithm });
    drawSwitch(algorithm);
  };
  /** @param {boolean} isInSwitch @param {string} chosen */
  const buttons = (isInSwitch, chosen) =>
    [...methods]
      .filter(([, method]) => Boolean(method.isInSwitch) === isInSwitch)
      .map(([algorithm]) =>
        button(boot.methods[algorithm].title, () => choose(algorithm), { "aria-pressed": algorithm === chosen }),
      );
  /** @param {string} chosen */
  function drawSwitch(chosen) {
    const isUnderMore = methods.has(chosen) && !methods.get(chosen)?.isInSwitch;
    patch(byId("main-methods"), buttons(true, chosen));
    patch(byId("more-methods"), buttons(false, chosen));
    byId("more").textContent = isUnderMore ? `More: ${boot.methods[chosen].title}` : "More";
    byId("more").classList.toggle("chosen", isUnderMore);
  }
  store.watch(["replay", "welcome"], ({ replay, welcome }, before) => {
    if (welcome && !before.welcome) choose("cdcl");
    if (!replay || welcome) return;
    drawSwitch(replay.run.options.algorithm);
    patch(
      byId("options"),
      optionFields(replay.run.options, (changes) => session.run(changes)),
    );
  });
}
