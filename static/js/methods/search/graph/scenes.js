/**
 * Chooses a scene: as much of the implication graph as can be read in a frame. A scene is laid out for its last step,
 * so that stepping only reveals nodes or moves the cut.
 *
 * @typedef {object} Wishes
 * @property {boolean} wholeGraph
 * @property {boolean} wholeConflict Whether a long analysis is one picture, however large.
 */

/** @import { Size } from "../../../lib/geometry.js" */
/** @import { Part } from "./plan.js" */
/** @import { Moment } from "../../../run/search/replay.js" */
/** @import { Stretch } from "./stretch.js" */
import { fitsIn } from "../../../lib/geometry.js";
import { countUpTo } from "../../../lib/numbers.js";
import { GraphLayout } from "./layout.js";
import { SceneMarks } from "./marks.js";
import { Plan } from "./plan.js";

export const MOST_ON_REQUEST = 200;
const WHOLE_UP_TO = 20;
// The sizes of piece to cut a long level into. Each divides the one before, so all steps of a piece choose that piece.
const PIECES_OF_A_LEVEL = [12, 6, 3, 1];
const MOST_PIVOTS = 14;
const FEWEST_PIVOTS = 3;
// A pivot, the fold and the conflict. Only so small a scene may have a winding edge; a larger one is cut down.
const SMALLEST_SCENE = 3;
const MOST_EDGES_UNFOLDED = 18;
const CAUSE_HEIGHT = 29;
const LABELLED = { labelsEdges: true, showsLevels: true, gap: 50, mostEdges: 14 };
const COMPACT = { labelsEdges: false, showsLevels: true, gap: 28, mostEdges: 24 };
const TIGHT = { labelsEdges: false, showsLevels: false, gap: 24, mostEdges: 30 };
const ALL = [LABELLED, COMPACT, TIGHT];
/** @typedef {(typeof COMPACT)[]} Styles In order of preference: the first that fits is used. */

/** The scenes of one stretch of a run. */
export class Scenes {
  /** @type {Map<string, SceneMarks | null>} */ #made = new Map();
  #stretch;
  #frame;
  #wishes;
  #levels;

  /** @param {Stretch} stretch @param {Size} frame @param {Wishes} wishes */
  constructor(stretch, frame, wishes) {
    this.#stretch = stretch;
    this.#frame = frame;
    this.#wishes = wishes;
    this.fullest = stretch.fullest;
    this.#levels = this.fullest.trail.map((node) => stretch.replay.levelAt(node));
  }

  /** @param {Moment} moment @param {number} resolved How many pivots are on the conflict side. */
  at(moment, resolved) {
    const whole = this.#once("whole", () => this.#whole());
    if (whole && resolved <= whole.layout.plan.end) return whole;
    return moment.conflict ? this.#analysis(resolved) : this.#lastLevel(moment);
  }

  /** @template {GraphLayout | null} L @param {string} name @param {() => L} make */
  #once(name, make) {
    if (!this.#made.has(name)) {
      const layout = make();
      this.#made.set(name, layout && new SceneMarks(layout));
    }
    return /** @type {L extends null ? null : SceneMarks} */ (this.#made.get(name));
  }

  /** The layouts that may fit, judged before the costly placing. @param {Part} part @param {Styles} styles */
  *#candidates(part, styles) {
    const plan = new Plan(this.#stretch, part);
    for (const style of styles) {
      if (plan.edges.length > style.mostEdges) continue;
      const layout = new GraphLayout(plan, style, this.#frame);
      if (layout.mayFit) yield layout;
    }
  }

  /** @param {Part} part @param {Styles} styles */
  #fitted(part, styles) {
    for (const layout of this.#candidates(part, styles))
      if (layout.place(layout.plan.causes.size <= SMALLEST_SCENE) && fitsIn(layout.bounds, this.#frame)) return layout;
    return null;
  }

  /** Lays a part out even if it does not fit the frame. @param {Part} part @param {typeof COMPACT} style */
  #anyway(part, style) {
    const layout = new GraphLayout(new Plan(this.#stretch, part), style, this.#frame);
    if (layout.place(true)) return layout;
    const onePivotPerColumn = new Plan(this.#stretch, { ...part, mostInAColumn: 1 });
    const withStraightCuts = new GraphLayout(onePivotPerColumn, style, this.#frame);
    withStraightCuts.place(true);
    return withStraightCuts;
  }

  #whole() {
    const { trail, conflict } = this.fullest;
    const { wholeGraph } = this.#wishes;
    if (!trail.length && !conflict) return null;
    if (trail.length > (wholeGraph ? MOST_ON_REQUEST : WHOLE_UP_TO)) return null;
    const pivots = this.#stretch.hasCut ? this.#stretch.pivots : [];
    const end = pivots.length && this.#stretch.endOfClosedPivots();
    const inside = new Set(pivots.slice(0, end));
    const part = { context: trail.filter((node) => !inside.has(node)), pivots: conflict ? pivots : undefined, end };
    return this.#fitted(part, [LABELLED, COMPACT]) ?? (wholeGraph ? this.#anyway(part, COMPACT) : null);
  }

  /** A long analysis takes several pictures. Each folds what the one before it has resolved.
   * @param {number} resolved */
  #analysis(resolved) {
    for (let first = 0; ; ) {
      const scene = this.#once(`from ${first}`, () => (!first && this.#withItsLevel()) || this.#pivotsFrom(first));
      if (resolved <= scene.layout.plan.end) return scene;
      first = scene.layout.plan.end;
    }
  }

  /** The analysis with the paths to it from the decision, which show why its UIPs are UIPs. Null if too large. */
  #withItsLevel() {
    const { pivots, lastLevel } = this.#stretch;
    if (lastLevel.length > MOST_PIVOTS + 1 || pivots.some((pivot) => !lastLevel.includes(pivot))) return null;
    if (this.#stretch.endOfClosedPivots() < pivots.length) return null;
    return this.#fitted({ context: lastLevel.filter((node) => !pivots.includes(node)), pivots }, [LABELLED, COMPACT]);
  }

  /** @param {number} first */
  #pivotsFrom(first) {
    const stretch = this.#stretch;
    const { wholeConflict, wholeGraph } = this.#wishes;
    const part = { context: [], pivots: stretch.pivots, first };
    if (wholeConflict || wholeGraph) {
      const end = stretch.endOfOrderlyPivots(first, MOST_ON_REQUEST);
      return this.#anyway({ ...part, end, mostCauses: MOST_ON_REQUEST }, COMPACT);
    }
    const orderly = stretch.endOfOrderlyPivots(first, MOST_PIVOTS);
    const fewest = Math.min(orderly, first + 1);
    for (let end = orderly; end >= fewest; end--) {
      // The last picture is looked at longest, so it unfolds as much of what came before as it has room for.
      let earliest = first;
      while (end === stretch.pivots.length && this.#mayStartAt(earliest - 1)) earliest--;
      for (let start = earliest; start <= first; start++) {
        const layout = this.#fitted({ ...part, first: start, end }, ALL);
        if (layout) return layout;
      }
    }
    // On a phone even one pivot may be too many, and it goes straight into the fold.
    const folded = { ...part, first: fewest, end: fewest };
    const few = [Math.min(orderly, first + FEWEST_PIVOTS), fewest].map((end) => ({ ...part, end }));
    return (first && this.#fitted(folded, [COMPACT, TIGHT])) || this.#withFewerCauses(first ? [...few, folded] : few);
  }

  /** Whether a picture from this pivot to the end of the analysis may fit. @param {number} first */
  #mayStartAt(first) {
    const { pivots } = this.#stretch;
    if (first < 1 || this.#stretch.endOfOrderlyPivots(first, MOST_PIVOTS) < pivots.length) return false;
    const styles = [{ ...COMPACT, mostEdges: MOST_EDGES_UNFOLDED }];
    return !this.#candidates({ context: [], pivots, first }, styles).next().done;
  }

  /** The first part that fits once causes are folded, or else the last part.
   * @param {Part[]} parts The last is taken even if it does not fit. */
  #withFewerCauses(parts) {
    const most = Math.floor(this.#frame.height / CAUSE_HEIGHT);
    const fewest = Math.max(3, most - 6);
    for (const part of parts) {
      for (let mostCauses = most; mostCauses >= fewest; mostCauses--) {
        const layout = this.#fitted({ ...part, mostCauses }, [COMPACT, TIGHT]);
        if (layout) return layout;
      }
    }
    return this.#anyway({ ...parts[parts.length - 1], mostCauses: fewest }, TIGHT);
  }

  /** The scene with no conflict: all levels so far if they fit, or else a piece of the current level.
   * @param {Moment} moment */
  #lastLevel(moment) {
    const { trail } = this.fullest;
    for (let count = Math.min(trail.length, WHOLE_UP_TO); count >= moment.trail.length; count--) {
      if (this.#levels[count] === this.#levels[count - 1]) continue;
      const scene = this.#once(`first ${count}`, () =>
        this.#fitted({ context: trail.slice(0, count) }, [LABELLED, COMPACT]),
      );
      if (scene) return scene;
    }
    const [from, to] = [countUpTo(this.#levels, moment.level - 1), countUpTo(this.#levels, moment.level)];
    const piece = (/** @type {number} */ size) => {
      const first = from + size * Math.floor(Math.max(0, moment.trail.length - 1 - from) / size);
      return { context: trail.slice(first, Math.min(to, first + size)) };
    };
    for (const size of PIECES_OF_A_LEVEL) {
      const part = piece(size);
      const scene = this.#once(`${part.context.length} from ${part.context[0]}`, () =>
        this.#fitted(part, [LABELLED, COMPACT]),
      );
      if (scene) return scene;
    }
    return this.#once(`only ${piece(1).context}`, () => this.#withFewerCauses([piece(1)]));
  }
}
