/**
 * A long run comes in pieces. A run is a pure function of its lesson, so each piece is simply a longer start of it,
 * and neither the server nor the worker has to keep anything.
 */

/** @import { Lesson, Run } from "../run/types.js" */
import { ask } from "./api.js";

const LENGTHS = [2000, 25_000];
// Each piece reads the texts again, which for long ones takes more time than it saves.
const LONGEST_TEXT = 300_000;
// A piece is shown only if the next does not come at once, so that a short run does not flicker.
const PATIENCE = 80;

/** @param {Lesson} request @param {number} step That the first piece must hold.
 * @param {(piece: Run) => void} show @param {AbortSignal} signal @returns {Promise<Run>} The whole. */
export async function runInPieces(request, step, show, signal) {
  const isLong = request.formula.length + String(request.options.script ?? "").length > LONGEST_TEXT;
  let timer = 0;
  try {
    for (const up_to of isLong ? [] : LENGTHS.filter((length) => length > step)) {
      const piece = await ask("run", { ...request, up_to }, signal);
      if (!piece.legend.unfinished) return piece;
      clearTimeout(timer);
      timer = setTimeout(() => signal.aborted || show(piece), timer ? 0 : PATIENCE);
    }
    return await ask("run", request, signal);
  } finally {
    clearTimeout(timer);
  }
}
