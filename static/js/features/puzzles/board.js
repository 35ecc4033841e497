/** The Board tab: a family of indexed variables, filled in as the trail grows. */

/** @import { Tab } from "../../parts/app.js" */
/** @import { Moment } from "../../run/search/replay.js" */
import { oneOf } from "../../dom/widgets.js";
import { classes, h } from "../../lib/vnode.js";
import { board, legendOf } from "../../parts/board.js";
import { SearchReplay } from "../../run/search/replay.js";

/** @type {Tab} */
export const boardTab = {
  name: "Board",
  isTall: () => true,
  applies: (replay) => replay instanceof SearchReplay && Boolean(replay.run.legend.families),
  draw({ replay, step, view }, store) {
    if (!(replay instanceof SearchReplay)) return null;
    const { families = [] } = replay.run.legend;
    const family = families[view.family] ?? families[0];
    const moment = replay.at(step);
    const stems = Object.fromEntries(families.map(({ stem }, index) => [index, stem]));
    const variable = h(
      "span",
      { class: "math" },
      h("i", null, family.stem),
      h("sub", null, "i,j,k".slice(0, 2 * family.axes.length - 1)),
    );
    return [
      h(
        "div",
        { class: "row" },
        families.length > 1 &&
          oneOf("Family", stems, String(families.indexOf(family)), (index) => store.setView({ family: Number(index) })),
        h("p", { class: "hint" }, variable, ` ${legendOf(family)}`),
      ),
      h(
        "div",
        { class: "fill", tabindex: 0 },
        board(family, { of: (each) => moment.value(each), marksOf: (each) => marksOf(moment, each) }),
      ),
    ];
  },
  ending({ replay }) {
    const { result, options, legend, variables, helpers } = replay?.run ?? {};
    const drawn = legend?.families?.[0].variables.filter(Boolean).length;
    const showsAll = drawn === (variables?.length ?? 0) - (helpers ?? 0) && !options?.all_models;
    return (
      result === "sat" &&
      options?.question !== "valid" &&
      showsAll &&
      "Every clause is true. Satisfiable: the formula has a model, shown on the board."
    );
  },
};

/** @param {Moment} moment @param {number} variable */
function marksOf(moment, variable) {
  const { replay } = moment;
  const step = replay.step(moment.assignedAt(variable));
  const isInConflict =
    moment.conflict > 0 && replay.literalsOf(moment.falseClause).some((literal) => Math.abs(literal) === variable);
  return classes(
    step?.kind === "decide" && "decide",
    step?.kind === "propagate" && replay.run.clauses[step.clause - 1]?.length === 1 && "clue",
    step && step === moment.step && "current",
    isInConflict && "conflict",
  );
}
