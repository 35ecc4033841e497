/** @import { Run } from "../types.js" */
/** @import { Replay } from "./replay.js" */
import { SearchReplay } from "./search.js";

/** @type {Record<string, {name: string, Replay: new (run: Run) => Replay}>} */
export const METHODS = {
  backtracking: { name: "Backtracking", Replay: SearchReplay },
  dpll: { name: "DPLL", Replay: SearchReplay },
  cdcl: { name: "CDCL", Replay: SearchReplay },
};

/** @param {Run} run */
export function replayOf(run) {
  return new METHODS[run.options.algorithm].Replay(run);
}
