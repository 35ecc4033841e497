/** The Solver tab: counters, countdowns, the heuristic's scores and the watches, at the current step. */

/** @import { Child } from "../../../lib/vnode.js" */
/** @import { Tab } from "../../../parts/app.js" */
/** @import { Moment } from "../../../run/search/replay.js" */
/** @import { Store } from "../../../state/store.js" */
/** @import { Decision } from "../machinery.js" */
import { hint } from "../../../dom/widgets.js";
import { classes, h } from "../../../lib/vnode.js";
import { joined, listing, number, plural, say } from "../../../lib/words.js";
import { placeholder } from "../../../parts/placeholder.js";
import { clauseName } from "../../../run/notation.js";
import { SearchReplay } from "../../../run/search/replay.js";
import { declarationOf } from "../../../state/boot.js";
import { machineryAt } from "../machinery.js";

const MOST_MOVES = 8;
const MOST_LBDS = 8;
/** @type {Record<string, string>} */
const WHY = {
  ordered: "its variable is the first in order",
  "most-frequent": "its variable occurs most often in the clauses not yet true",
  dlis: "occurs in the most clauses not yet true",
  moms: "its variable scores highest in the shortest clauses not yet true, by (f + f′)·1024 + f·f′ for the counts of its two signs",
  "jeroslow-wang": "has the highest sum of 2⁻ⁿ over its clauses not yet true, with n literals left in each",
  vsids:
    "its variable is the most active candidate: a conflict adds 1 for each variable in the false clause or in a clause resolved with it, and then all decay by 5%",
  "vsids-learned":
    "its variable is the most active candidate: a conflict adds 1 for each variable in its last clause, and then all decay by 5%",
  "vsids-literals":
    "has the highest counter of the candidates: that starts at its occurrences, gains 1 for each conflict that ends on a clause with it, and is halved now and then",
  random: "its variable was drawn at random",
};
/** The heuristics that score literals. The others score variables. */
const SCORING_LITERALS = ["dlis", "jeroslow-wang", "vsids-literals"];
/** Which value each heuristic tries first, when the polarity option is "auto". @type {Record<string, string>} */
const OWN_VALUE = {
  ordered: " True is tried first.",
  "most-frequent": " Its commoner sign there is tried first, or true if they are level.",
  moms: " Its commoner sign there is tried first, or true if they are level.",
  vsids: " False is tried first.",
  "vsids-learned": " False is tried first.",
  random: " Its value is random.",
};

/** @type {Record<string, string>} */
const SOURCES = {
  choice: "you chose it.",
  script: "the written run makes it.",
  decisions: "it is next in the list of first decisions.",
};

/** @type {Tab} */
export const solverTab = {
  name: "Solver",
  isTall: () => true,
  draw({ replay, step }, store) {
    if (!(replay instanceof SearchReplay)) return null;
    const moment = replay.at(step);
    const machinery = machineryAt(store, step);
    const { detail } = machinery;
    const counters = declarationOf(replay).counts.map(([kind, name]) => [number(replay.count(kind, step)), name]);
    const countdowns = [
      [detail?.restart_in, "conflicts to a restart"],
      [detail?.forget_in, "conflicts to forgetting"],
    ];
    const shown = [...counters.slice(0, replay.isCdcl ? 5 : 3), ...countdowns.filter(([value]) => value !== undefined)];
    return [
      h(
        "ul",
        { class: "counters" },
        shown.map(([value, name]) => h("li", null, name, " ", h("b", null, value))),
      ),
      !detail && placeholder(store, machinery.loaded),
      detail && replay.run.options.propagation === "watched" && moves(moment, machinery),
      detail && decision(moment, store),
      lbds(moment),
    ];
  },
};

/** @param {Moment} moment @param {Store} store */
function decision({ replay, number: step }, store) {
  const at = replay.latest("decide", step);
  const made = at ? machineryAt(store, at).detail?.decision : undefined;
  if (!made) return !at && hint("Each decision is explained here.");
  const { literal } = replay.stepAs(at, "decide");
  const best = made.scores[0]?.[1] ?? 0;
  const scoresLiterals = SCORING_LITERALS.includes(replay.run.options.heuristic);
  return [
    h(
      "p",
      null,
      h("b", null, at === step ? "Decision" : `Last decision (step ${at})`),
      say` ${replay.notation.literal(literal)}: ${reason(made, literal, replay)}`,
    ),
    best > 0 &&
      h(
        "ol",
        { class: "scores" },
        made.scores.map(([each, score], rank) =>
          h(
            "li",
            { class: classes(rank === 0 && made.source === "heuristic" && "won") },
            h("span", { class: "bar", style: `height:${(2.2 * score) / best}rem` }),
            h("small", null, Number.isInteger(score) ? number(score) : score.toFixed(2)),
            replay.notation.literal(scoresLiterals ? each : Math.abs(each)),
          ),
        ),
      ),
  ];
}

/** @param {Decision} decision @param {number} literal @param {SearchReplay} replay @returns {Child} */
function reason({ source, scores, is_phase_saved }, literal, { notation, run }) {
  const { heuristic, polarity, stop, prune } = run.options;
  if (source !== "heuristic") return SOURCES[source];
  const scoresLiterals = SCORING_LITERALS.includes(heuristic);
  const [winner, best] = scores[0] ?? [literal];
  const own = OWN_VALUE[heuristic] ?? "";
  const saved = is_phase_saved ? " Its value is the one it last had." : ` It has no saved value yet.${own}`;
  const value =
    { auto: own, saved, random: " Its value is random." }[/** @type {"auto"} */ (polarity)] ??
    ` The polarity option makes it ${polarity}.`;
  const candidate = `unassigned and in a clause${stop === "satisfied" ? " not yet true" : ""}`;
  if (heuristic === "ordered") return `${WHY.ordered} that is ${candidate}.${value}`;
  if (best === 0) {
    // Without pruning, a false clause may remain, and it adds no score either.
    const isAllTrue = !heuristic.startsWith("vsids") && prune !== false;
    const why = isAllTrue ? "every clause is true already" : "every candidate scores 0";
    return `${why}, so its variable is the lowest that is ${candidate}.${value}`;
  }
  const tie =
    scores.length > 1 &&
    scores[1][1] === best &&
    ` A tie goes to the lowest variable${scoresLiterals ? ", then to its positive literal" : ""}.`;
  // The polarity option may take the negation of the literal that won.
  const subject = scoresLiterals && [winner === literal ? "it" : notation.literal(winner), " "];
  return say`${subject}${WHY[heuristic]}.${tie}${value}`;
}

/** @param {Moment} moment @param {ReturnType<typeof machineryAt>} machinery @returns {Child} */
function moves({ replay, number: step }, { detail, watchesOf }) {
  const show = (/** @type {number} */ literal) => replay.notation.literal(literal);
  const changes = Object.entries(step ? (detail?.watches ?? {}) : {}).filter(([, pair]) => pair.length);
  const describe = (/** @type {[string, number[]]} */ [key, now]) => {
    const name = clauseName(Number(key));
    const before = watchesOf(Number(key), step - 1);
    if (!before.length) return say`${name} watches ${listing(now, show)}`;
    const dropped = before.filter((each) => !now.includes(each));
    const taken = now.filter((each) => !before.includes(each));
    return say`${name} from ${listing(dropped, show)} to ${listing(taken, show)}`;
  };
  return h(
    "p",
    { class: "moves" },
    h("b", null, "Watches"),
    " (underlined in the clauses). ",
    changes.length
      ? say`Moved after this step: ${listing(changes, describe, MOST_MOVES)}.`
      : "None moved after this step.",
  );
}

/** @param {Moment} moment */
function lbds(moment) {
  const { replay, number: step } = moment;
  const learned = replay.stepsOf("learn").slice(0, replay.count("learn", step));
  const latest = learned.slice(-MOST_LBDS).map((at) => {
    const { clause, lbd } = replay.stepAs(at, "learn");
    return say`${clauseName(clause)}:\u00a0${lbd}${moment.isForgotten(clause) ? " (forgotten)" : ""}`;
  });
  const forgotten = replay
    .stepsOf("forget")
    .slice(0, replay.count("forget", step))
    .reduce((sum, at) => sum + replay.stepAs(at, "forget").clauses.length, 0);
  return (
    latest.length > 0 &&
    h(
      "p",
      null,
      h("b", null, "LBD"),
      " (levels in a learned clause) ",
      learned.length > MOST_LBDS && "… ",
      joined(latest, ", "),
      forgotten > 0 && `. Forgotten so far: ${plural(forgotten, "clause")}.`,
    )
  );
}
