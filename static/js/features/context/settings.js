/** Lists under the clauses the options that differ from their defaults, so that none takes effect unnoticed. */

/** @import { Mount } from "../../parts/app.js" */
import { byId, patch } from "../../dom/dom.js";
import { button } from "../../dom/widgets.js";
import { described } from "../../parts/option-words.js";
import { boot, declarationOf } from "../../state/boot.js";

/** @type {Mount} */
export function mountSettings({ store, session }) {
  store.watch(["replay", "example"], ({ replay, lesson, example }) => {
    if (!replay) return;
    const { options, defaults } = declarationOf(replay);
    const isSet = (/** @type {string} */ name) =>
      boot.specs[name].label &&
      !(name === "theory" && replay.run.legend.theory) && // its panel names it
      String(lesson.options[name] ?? defaults[name]) !== String(defaults[name]);
    const set = example ? [] : options.filter(isSet);
    patch(
      byId("settings"),
      set.length > 0 && [
        set.map((name) => described(name, replay.run.options[name])),
        button("Reset the options", () => session.resetOptions(), { class: "link online" }),
      ],
    );
  });
}
