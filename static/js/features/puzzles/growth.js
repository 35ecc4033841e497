/** The Growth tab of the generated chain formula: conflicts against the chain's length, for DPLL and CDCL. */

/** @import { Tab } from "../../parts/app.js" */
import { plot } from "../../dom/plot.js";
import { h } from "../../lib/vnode.js";
import { placeholder } from "../../parts/placeholder.js";
import { declarationOf } from "../../state/boot.js";
import { extra } from "../../state/extras.js";
import { pictureOf } from "./picture-of.js";

/** @type {Tab} */
export const growthTab = {
  name: "Growth",
  isTall: () => true,
  applies: (replay, { lesson }) => declarationOf(replay).usesClauses && pictureOf(lesson.formula) === "chain",
  draw(_, store) {
    const loaded = extra(store, "growth");
    if (!loaded.data) return placeholder(store, loaded);
    const series = [
      { name: "DPLL", values: loaded.data.dpll, style: "plain" },
      { name: "CDCL", values: loaded.data.cdcl, style: "learned" },
    ];
    return h(
      "div",
      { class: "fill" },
      plot(series, {
        x: "links in the chain, n",
        y: "conflicts, with the default options",
        firstX: 1,
      }),
    );
  },
};
