/**
 * Fetches a long run in pieces. The solver is deterministic, so each piece is simply a longer prefix of the run,
 * and neither the server nor the worker has to keep anything.
 */

/** @import { Lesson, Run } from "../run/types.js" */
import { ask } from "./api.js";

const LENGTHS = [2000, 25_000];
// Each piece parses the formula and script again. Above this many characters, that costs more than it saves.
const LONGEST_TEXT = 300_000;
// In ms. The first piece is shown only if the next takes longer than this, so that a short run does not flicker.
const PATIENCE = 80;

/** @param {Lesson} request @param {number} step The first piece must reach this step.
 * @param {(piece: Run) => void} show @param {AbortSignal} signal @returns {Promise<Run>} The whole run. */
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
