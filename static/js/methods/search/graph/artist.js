/**
 * From a step of a run to the picture of its implication graph.
 *
 * @typedef {object} Extras
 * @property {number} [probe] A UIP whose cut is drawn in place of the run's.
 * @property {"cut" | "uips" | "marks" | "unit"} [withholds] What a student is still to find: the cut; that and the UIPs;
 *   the UIPs alone; or that the learned clause is unit.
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

const EMPTY = {
  bounds: { left: 0, top: 0, right: 0, bottom: 0 },
  focus: { x: 0, y: 0 },
  marks: () => [],
  description: "0 nodes",
  caption: "Each literal appears here when it is assigned.",
};

/** @param {Moment} moment */
function pivotsOf(moment) {
  return moment.resolutions().map(({ literal }) => moment.assignedAt(literal));
}

/** Makes the pictures of one panel, and keeps the layouts of the stretch that it is in. */
export class GraphArtist {
  /** @type {{replay: SearchReplay, key: string, scenes: Scenes} | undefined} */ #last;
  #before = rememberLast(
    (/** @type {SearchReplay} */ replay, /** @type {number} */ step) => new Moment(replay, step - 1),
  );

  /** @param {SearchReplay} replay @param {number} step @param {Wishes} view @param {Size} frame @param {Extras} [extras] @returns {Picture} */
  picture(replay, step, { wholeGraph, wholeConflict, conflictAsPair }, frame, { probe = 0, withholds } = {}) {
    const now = replay.at(step);
    // A backjump is explained by the conflict before it, so that stays on show.
    const moment = now.step?.kind === "backjump" ? this.#before(replay, step) : now;
    if (!moment.trail.length && !moment.conflict) return EMPTY;
    const tried = moment === now ? probedCut(moment, { moment, uip: probe }) : null;
    const triedPivots = tried?.pivots.map((literal) => moment.assignedAt(literal));
    const hasCut = replay.isCdcl && ((withholds !== "cut" && withholds !== "uips") || Boolean(tried));
    const end = replay.endOfStretch(moment.number);
    const wishes = { wholeGraph, wholeConflict, conflictAsPair };
    const key = JSON.stringify([end, frame, wishes, tried?.uip, hasCut]);
    if (this.#last?.replay !== replay || this.#last.key !== key) {
      const analysis = hasCut ? (triedPivots ?? pivotsOf(new Moment(replay, end))) : null;
      this.#last = { replay, key, scenes: new Scenes(replay, end, frame, wishes, analysis) };
    }
    const { scenes } = this.#last;
    const resolved = triedPivots?.length ?? (hasCut ? moment.resolutions().length : 0);
    const picture = new GraphPicture(
      scenes.at(moment, resolved),
      scenes.cone,
      moment,
      now,
      resolved,
      withholds === "uips" || withholds === "marks",
    );
    const canOpen = !wholeGraph && scenes.fullest.trail.length <= MOST_ON_REQUEST;
    const words = tried ? trying(moment, tried) : hasCut && moment.conflict ? reading(moment) : legend(moment);
    picture.caption = moment === now ? [words, leftOut(picture.leftOut, canOpen)] : undone(now, withholds !== "unit");
    return picture;
  }
}
