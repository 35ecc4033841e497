/**
 * @typedef {object} View What the user has switched on. A link carries it.
 * @property {string} tab
 * @property {boolean} simplified Whether true clauses are struck out.
 * @property {boolean | null} folded Whether chains in the tree fold to a count; null leaves it to their length.
 * @property {boolean} wholeGraph
 * @property {boolean} wholeConflict Whether a long analysis is one picture, however large.
 * @property {boolean} conflictAsPair Whether the graph draws a conflict as x and ¬x.
 * @property {boolean} edgesReversed Whether the constraint graph draws x − y ≤ c from x to y.
 * @property {boolean} forks Whether the tree draws propagations as forks.
 * @property {string} rules The notation of the Rules tab.
 * @property {string} breakpoint The variable at which playing stops.
 * @property {boolean} presenting
 * @property {string} leftOut The ids of the panels that presenting hides, with spaces between.
 * @property {string} maximised The id of a panel, or empty.
 * @property {number} family Which of the run's families of variables the Board tab draws.
 * @property {string} form The normal form in the Conversion tab; empty for the one that the run used.
 * @property {number} rewrite How many of the conversion's steps are shown.
 */

/** @type {View} */
export const DEFAULT_VIEW = {
  tab: "analysis",
  simplified: false,
  folded: null,
  wholeGraph: false,
  wholeConflict: false,
  conflictAsPair: false,
  edgesReversed: false,
  forks: false,
  rules: "abstract",
  breakpoint: "",
  presenting: false,
  leftOut: "clauses details trail",
  maximised: "",
  family: 0,
  form: "",
  rewrite: 0,
};
