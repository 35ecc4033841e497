/** How each kind of node and line looks. Shape and line differ as well as colour, which is never the only sign. */

/** @import { Look, Pen } from "./marks.js" */

const ROUND = 11;
const PROPAGATED = { stroke: "propagation", fill: "propagation-fill", radius: ROUND };
const PLAIN = { stroke: "line", fill: "panel", radius: ROUND };

/** @type {Record<string, Look>} */
export const NODES = {
  decide: { stroke: "decision", fill: "decision-fill", weight: 2 },
  backtrack: { stroke: "decision", fill: "panel", weight: 1.6, dash: [5, 3] },
  propagate: PROPAGATED,
  forced: PROPAGATED,
  pure: { stroke: "true", fill: "panel", weight: 1.6, dash: [2, 3], radius: ROUND },
  asserted: { stroke: "learned", fill: "learned-fill", radius: ROUND },
  conflict: { stroke: "conflict", fill: "conflict-fill", colour: "conflict", radius: ROUND },
  model: { stroke: "true", fill: "true-fill", colour: "true", radius: ROUND },
  plain: { ...PLAIN, colour: "muted" },
  failed: PLAIN,
  derived: PLAIN,
  variable: PLAIN,
  given: { stroke: "line", fill: "hover", radius: 2 },
  folded: { stroke: "line", fill: "hover", weight: 1.6, dash: [5, 3], radius: 5 },
};

/** Styles that override a node's own look while it is in that state. @satisfies {Record<string, Look>} */
export const STATES = {
  pale: { stroke: "line", fill: "panel", weight: 1, colour: "muted" },
  undone: { weight: 1.3, dash: [2, 3] },
  cause: { stroke: "learned", weight: 2.5 },
  clashing: { stroke: "conflict", weight: 2.5 },
  current: { weight: 3.2 },
};

/** @satisfies {Record<string, Pen>} */
export const LINES = {
  plain: { stroke: "line", weight: 1.4 },
  path: { stroke: "ink", weight: 3 },
  untried: { stroke: "line", weight: 1.4, dash: [2, 4] },
  sketch: { stroke: "ink", weight: 2.4 },
  leader: { stroke: "line", weight: 1, dash: [1, 3] },
  arrow: { stroke: "muted", weight: 1.5 },
  aside: { stroke: "line", weight: 1 },
  undone: { stroke: "line", weight: 1.5, dash: [2, 3] },
  current: { stroke: "ink", weight: 2.4 },
  crossing: { stroke: "learned", weight: 2 },
  clash: { stroke: "conflict", weight: 2.4, dash: [3, 3] },
  cut: { stroke: "learned", weight: 2.4, dash: [8, 5] },
  backjump: { stroke: "learned", weight: 1.8, dash: [6, 4] },
};
