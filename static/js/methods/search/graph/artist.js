/**
 * From a step of a run to the picture of its implication graph.
 *
 * @typedef {object} Extras
 * @property {number} [probe] A UIP whose cut is drawn in place of the run's.
 * @property {"cut" | "uips" | "marks" | "unit"} [withholds] What to hide, since the student is to find it. "cut": the
 * cut. "uips": the cut and the UIPs. "marks": only the UIPs. "unit": that the learned clause is unit.
 */

/** @import { Size } from "../../../lib/geometry.js" */
/** @import { Picture } from "../../../lib/marks.js" */
/** @import { SearchReplay } from "../../../run/search/replay.js" */
/** @import { Wishes } from "./scenes.js" */
import { rememberLast } from "../../../lib/numbers.js";
import { probedCut } from "../../../run/search/cuts.js";
import { Moment } from "../../../run/search/replay.js";
import { leftOut, legend, reading, trying, undone } from "./captions.js";
import { GraphPicture } from "./picture.js";
import { MOST_ON_REQUEST, Scenes } from "./scenes.js";
import { Stretch } from "./stretch.js";
import { Texts } from "./texts.js";

const EMPTY = {
  bounds: { left: 0, top: 0, right: 0, bottom: 0 },
  focus: { x: 0, y: 0 },
  marks: () => [],
  description: "0 nodes",
  caption: "Each literal appears here when it is assigned.",
};

/** The conflict analysis so far: the nodes resolved on, and the current clause. @param {Moment} moment */
function analysisOf(moment) {
  const resolutions = moment.resolutions();
  return {
    pivots: resolutions.map(({ literal }) => moment.assignedAt(literal)),
    clause: resolutions.at(-1)?.literals ?? (moment.conflict ? moment.replay.literalsOf(moment.falseClause) : []),
  };
}

/** Makes the pictures of one panel. It caches the layouts of the current stretch (see stretch.js). */
export class GraphArtist {
  /** @type {{replay: SearchReplay, key: string, scenes: Scenes} | undefined} */ #last;
  #texts = rememberLast((/** @type {SearchReplay} */ replay) => new Texts(replay));
  #before = rememberLast(
    (/** @type {SearchReplay} */ replay, /** @type {number} */ step) => new Moment(replay, step - 1),
  );

  /** @param {SearchReplay} replay @param {number} step @param {Wishes & {conflictAsPair: boolean}} view
   * @param {Size} frame @param {Extras} [extras] @returns {Picture} */
  picture(replay, step, { wholeGraph, wholeConflict, conflictAsPair }, frame, { probe = 0, withholds } = {}) {
    const now = replay.at(step);
    // At a backjump, the conflict that caused it stays on show.
    const moment = now.step?.kind === "backjump" ? this.#before(replay, step) : now;
    if (!moment.trail.length && !moment.conflict) return EMPTY;
    const tried = probe && moment === now ? probedCut(moment, { moment, uip: probe }) : null;
    const triedAnalysis = tried && {
      pivots: tried.pivots.map((literal) => moment.assignedAt(literal)),
      clause: tried.literals,
    };
    const hasCut = replay.isCdcl && ((withholds !== "cut" && withholds !== "uips") || Boolean(tried));
    const end = replay.endOfStretch(moment.number);
    const key = `${end} ${frame.width} ${frame.height} ${wholeGraph} ${wholeConflict} ${conflictAsPair} ${tried?.uip} ${hasCut}`;
    if (this.#last?.replay !== replay || this.#last.key !== key) {
      const fullest = new Moment(replay, end);
      const stretch = new Stretch(
        fullest,
        hasCut ? (triedAnalysis ?? analysisOf(fullest)) : null,
        conflictAsPair,
        this.#texts(replay),
      );
      this.#last = { replay, key, scenes: new Scenes(stretch, frame, { wholeGraph, wholeConflict }) };
    }
    const { scenes } = this.#last;
    const analysis = hasCut && moment.conflict ? (triedAnalysis ?? analysisOf(moment)) : null;
    const resolved = analysis?.pivots.length ?? 0;
    const picture = new GraphPicture(scenes.at(moment, resolved), moment, now, resolved, {
      uips: moment.conflict > 0 && withholds !== "uips" && withholds !== "marks",
      isLearned: moment.step?.kind === "learn" && !tried,
    });
    const canOpen = !wholeGraph && scenes.fullest.trail.length <= MOST_ON_REQUEST;
    const words = analysis ? reading(replay.notation, analysis.clause, picture.hasClause) : legend(moment);
    if (moment === now) picture.caption = [tried ? trying(tried) : words, leftOut(picture.leftOut, canOpen)];
    else picture.caption = undone(now, withholds !== "unit");
    return picture;
  }
}
