/** The running algorithm, with the line of the current step lit. */

/** @import { Tab } from "../../../parts/app.js" */
/** @import { Options } from "../../../run/types.js" */
import { classes, h } from "../../../lib/vnode.js";
import { SearchReplay } from "../../../run/search/replay.js";

const KEYWORDS = /\b(loop|while|if|else|return)\b/;
/** @type {Record<string, string>} */
const UNTIL = {
  "first-uip": "C has two or more literals of this level",
  "last-uip": "C has a propagated literal of this level",
  decisions: "C has a propagated literal",
};

/** Each line is [indent, text, the kind of step that lights it].
 * @param {Options} options @param {boolean} hasPure @param {boolean} hasTheory
 * @returns {([number, string, string?] | false)[]} */
function program(options, hasPure, hasTheory) {
  const { algorithm, pure_first, prune, stop, learning, minimize, restarts, forget, propagation, all_models } = options;
  /** @type {ReturnType<typeof program>[number]} */
  const pure = hasPure && [1, "else if some literal is pure: assign it", "pure"];
  const when = prune ? "" : "every variable has a value and ";
  // With watched literals, a false or unit clause is found only when a watch visits it.
  const isWatched = propagation === "watched";
  const isCdcl = algorithm === "cdcl";
  const isDone = stop === "assigned" ? "variable in a clause has a value" : "clause is true";
  const objects = options.theory_propagation ? "objects, or forces an atom" : "objects";
  return [
    [0, "loop", "start"],
    [1, isWatched ? "if the watches find a false clause C" : `if ${when}some clause C is false`, "conflict"],
    ...(isCdcl
      ? /** @type {ReturnType<typeof program>} */ ([
          [2, "if the level is 0: resolve C down to ⊥", "refute"],
          [3, "return unsatisfiable", "unsat"],
          [2, `while ${UNTIL[learning]}`],
          [3, "resolve C with the latest literal's reason", "resolve"],
          minimize && learning !== "decisions" && [2, "resolve away the redundant literals of C", "minimize"],
          [2, "learn C", "learn"],
          [2, "backjump to the second-highest level in C, or to 0", "backjump"],
        ])
      : /** @type {ReturnType<typeof program>} */ ([
          [2, "if the level is 0: return unsatisfiable", "unsat"],
          [2, "undo the last decision and assign its negation", "backtrack"],
        ])),
    pure_first && pure,
    algorithm !== "backtracking" && [
      1,
      `else if ${isWatched ? "the watches find a unit clause" : "some clause is unit"}: assign its literal`,
      "propagate",
    ],
    !pure_first && pure,
    hasTheory && [
      1,
      `else if ${options.theory_check === "full" ? `every ${isDone} and ` : ""}the theory ${objects}`,
      "theory",
    ],
    hasTheory && [
      2,
      `add its lemma${options.after_lemma === "restart" ? ", and restart if that is false" : ""}`,
      "lemma",
    ],
    [
      1,
      `else if every ${isDone}${all_models ? ": count the model" : ": return satisfiable"}`,
      all_models ? "model" : "sat",
    ],
    all_models && [2, "if no decision is left: return the count", "count"],
    all_models && [
      2,
      isCdcl ? "add the negated decisions as a clause, and backjump" : "flip the last decision",
      "block",
    ],
    restarts !== "none" && [1, "else if a restart is due: undo every decision", "restart"],
    forget && [1, "else if it is time: forget learned clauses", "forget"],
    [1, "else: open a level and decide a literal", "decide"],
  ];
}

/** @type {Tab} */
export const pseudocodeTab = {
  name: "Pseudocode",
  isTall: () => true,
  draw({ replay, step }) {
    if (!(replay instanceof SearchReplay)) return null;
    const moment = replay.at(step);
    const { options } = replay.run;
    /** @type {string} */
    let action = moment.step?.kind ?? "start";
    if (["model", "block"].includes(replay.step(step - 1)?.kind ?? "") && action !== "count") action = "block";
    else if (moment.isMinimising()) action = "minimize";
    else if (action === "resolve" && moment.conflictLevel === 0) action = "refute";
    else if (action === "restart" && replay.step(step - 1)?.kind === "lemma") action = "lemma";
    const hasPure = options.pure_literals || options.pure_in_cdcl || replay.stepsOf("pure").length > 0;
    const items = program(options, hasPure, Boolean(replay.run.legend.theory)).map((line) => {
      if (!line) return null;
      const [indent, text, kind] = line;
      const words = text.split(KEYWORDS).map((part, index) => (index % 2 ? h("b", null, part) : part));
      return h(
        "li",
        { class: classes(kind === action && "current follow"), "aria-current": kind === action && "step" },
        h("span", { style: `margin-left:${1.4 * indent}em` }, words),
      );
    });
    return h("ol", { class: "program" }, items);
  },
};
