/**
 * Chooses as much of the implication graph as can be read in a frame. A scene is laid out at its fullest, so that
 * stepping only reveals nodes or moves the cut.
 *
 * @typedef {object} Wishes
 * @property {boolean} wholeGraph
 * @property {boolean} wholeConflict Whether a long analysis is one picture, however large.
 * @property {boolean} conflictAsPair
 */

/** @import { Size } from "../../../lib/geometry.js" */
/** @import { SearchReplay } from "../../../run/search/replay.js" */
/** @import { Part } from "./plan.js" */
import { countUpTo } from "../../../lib/numbers.js";
import { causesOf, waysToConflict } from "../../../run/search/implication.js";
import { Moment } from "../../../run/search/replay.js";
import { GraphLayout } from "./layout.js";
import { endOfOrderlyPivots, Plan } from "./plan.js";

export const MOST_ON_REQUEST = 200;
const WHOLE_UP_TO = 20;
// Each divides the one before, so that all steps of a piece choose that same piece.
const PIECES_OF_A_LEVEL = [12, 6, 3, 1];
const MOST_PIVOTS = 18;
const FEWEST_PIVOTS = 3;
const ROW = 33;
const LABELLED = { labelsEdges: true, showsLevels: true, mostEdges: 18, leastRoom: 1.04 };
const COMPACT = { labelsEdges: false, showsLevels: true, mostEdges: 24, leastRoom: 1 };
const TIGHT = { labelsEdges: false, showsLevels: false, mostEdges: 34, leastRoom: 1 };

/** The scenes of one stretch of a run, in which the trail only grows. */
export class Scenes {
  /** @type {Map<string, GraphLayout | null>} */ #made = new Map();
  #frame;
  #wishes;
  #hasCut;

  /**
   * @param {SearchReplay} replay @param {number} end The stretch's last step. @param {Size} frame @param {Wishes} wishes
   * @param {number[] | null} analysis The pivots of its conflict, or null if no cut is drawn.
   */
  constructor(replay, end, frame, wishes, analysis) {
    this.fullest = new Moment(replay, end);
    this.#frame = frame;
    this.#wishes = wishes;
    this.#hasCut = Boolean(analysis && this.fullest.conflict);
    /** The nodes that lead to the conflict. */
    this.cone = this.fullest.conflict ? waysToConflict(this.fullest, () => false) : new Map();
    this.pivots =
      analysis ??
      this.#ofLastLevel()
        .filter((node) => replay.clauseAt(node))
        .reverse();
    this.levels = this.fullest.trail.map((node) => replay.levelAt(node));
  }

  /** @param {Moment} moment @param {number} resolved How many pivots are on the conflict side. */
  at(moment, resolved) {
    const whole = this.#once("whole", () => this.#whole());
    if (whole && resolved <= whole.plan.end) return whole;
    return moment.conflict ? this.#analysis(resolved) : this.#lastLevel(moment);
  }

  /** @template {GraphLayout | null} L @param {string} name @param {() => L} make */
  #once(name, make) {
    if (!this.#made.has(name)) this.#made.set(name, make()?.place(this.#frame) ?? null);
    return /** @type {L} */ (this.#made.get(name));
  }

  /** @param {Part} part @param {(typeof COMPACT)[]} manners The first that fits is taken. @param {boolean} [insists] Failing that, the last. */
  #fitted(part, manners, insists = false) {
    const plan = new Plan(this.fullest, part);
    const given = { hasCut: this.#hasCut && Boolean(part.pivots), isPair: this.#wishes.conflictAsPair };
    for (const manner of manners.filter(({ mostEdges }) => plan.edges.length <= mostEdges)) {
      const layout = new GraphLayout(plan, { ...manner, ...given });
      if (layout.roomIn(this.#frame) >= manner.leastRoom) return layout;
    }
    return insists ? new GraphLayout(plan, { ...manners[manners.length - 1], ...given }) : null;
  }

  /** @param {Part} part @param {(typeof COMPACT)[]} manners */
  #anyway(part, manners) {
    return /** @type {GraphLayout} */ (this.#fitted(part, manners, true));
  }

  #whole() {
    const { trail, conflict } = this.fullest;
    const { wholeGraph } = this.#wishes;
    if (!trail.length && !conflict) return null;
    if (trail.length > (wholeGraph ? MOST_ON_REQUEST : WHOLE_UP_TO)) return null;
    if (!conflict) return this.#fitted({ context: trail }, [LABELLED, COMPACT], wholeGraph);
    const pivots = this.#hasCut ? this.pivots : [];
    const end = this.#endOfClosedPivots(pivots);
    const inside = new Set(pivots.slice(0, end));
    const context = trail.filter((node) => !inside.has(node));
    return this.#fitted({ context, pivots, end }, [LABELLED, COMPACT], wholeGraph);
  }

  /** How many pivots lead to the conflict through pivots alone. A later one would have an edge back across the cut. @param {number[]} pivots */
  #endOfClosedPivots(pivots) {
    const edges = [...this.cone.keys()].map((node) => ({ node, causes: causesOf(this.fullest, node) }));
    const inside = new Set([this.fullest.conflict]);
    for (const [index, pivot] of pivots.entries()) {
      if (inside.has(pivot) || edges.some(({ node, causes }) => !inside.has(node) && causes.includes(pivot)))
        return index;
      inside.add(pivot);
    }
    return pivots.length;
  }

  /** What leads to the conflict within its level, in trail order. */
  #ofLastLevel() {
    const { trail, replay, level } = this.fullest;
    return trail.filter((node) => this.cone.has(node) && replay.levelAt(node) === level);
  }

  /** A long analysis takes several pictures. Each folds what the one before it has resolved. @param {number} resolved */
  #analysis(resolved) {
    for (let first = 0; ; ) {
      const layout = this.#once(`from ${first}`, () => (!first && this.#withItsLevel()) || this.#pivotsFrom(first));
      if (resolved <= layout.plan.end) return layout;
      first = layout.plan.end;
    }
  }

  /** The analysis with the way to it from the decision, which shows why its UIPs are such. */
  #withItsLevel() {
    const { pivots } = this;
    const level = this.#ofLastLevel();
    if (level.length + pivots.length > 2 * WHOLE_UP_TO || pivots.some((pivot) => !level.includes(pivot))) return null;
    if (this.#endOfClosedPivots(pivots) < pivots.length) return null;
    return this.#fitted({ context: level.filter((node) => !pivots.includes(node)), pivots }, [LABELLED, COMPACT]);
  }

  /** @param {number} first */
  #pivotsFrom(first) {
    const { pivots } = this;
    const { wholeConflict, wholeGraph } = this.#wishes;
    const orderly = endOfOrderlyPivots(this.fullest, pivots.slice(0, first + MOST_ON_REQUEST), first);
    const part = { context: [], pivots, first };
    if (wholeConflict || wholeGraph)
      return this.#anyway({ ...part, end: orderly, mostCauses: MOST_ON_REQUEST }, [COMPACT]);
    const fewest = Math.min(orderly, first + 1);
    for (let end = Math.min(orderly, first + MOST_PIVOTS); end >= fewest; end--) {
      const layout = this.#fitted({ ...part, end }, [LABELLED, COMPACT, TIGHT]);
      if (layout) return layout;
    }
    const few = [Math.min(orderly, first + FEWEST_PIVOTS), fewest].map((end) => ({ ...part, end }));
    // On a phone even one pivot may be too many, and it goes straight into the fold.
    return this.#withFewerCauses(first ? [...few, { ...part, first: fewest, end: fewest }] : few);
  }

  /** @param {Part[]} parts The last is taken even if it does not fit. */
  #withFewerCauses(parts) {
    const most = Math.floor(this.#frame.height / ROW);
    for (const part of parts) {
      for (let mostCauses = most; mostCauses >= Math.max(3, most - 4); mostCauses--) {
        const layout = this.#fitted({ ...part, mostCauses }, [COMPACT, TIGHT]);
        if (layout) return layout;
      }
    }
    return this.#anyway({ ...parts[parts.length - 1], mostCauses: Math.max(3, most - 4) }, [TIGHT]);
  }

  /** The first levels together while they fit, and after them a piece of the current level. @param {Moment} moment */
  #lastLevel(moment) {
    const { trail } = this.fullest;
    const start = this.#once("start", () => this.#firstLevels());
    if (start && moment.trail.length <= start.plan.nodes.length) return start;
    const [from, to] = [countUpTo(this.levels, moment.level - 1), countUpTo(this.levels, moment.level)];
    const piece = (/** @type {number} */ size) => {
      const first = from + size * Math.floor(Math.max(0, moment.trail.length - 1 - from) / size);
      return { context: trail.slice(first, Math.min(to, first + size)) };
    };
    for (const size of PIECES_OF_A_LEVEL) {
      const part = piece(size);
      const layout = this.#once(`${size} from ${part.context[0]}`, () => this.#fitted(part, [LABELLED, COMPACT]));
      if (layout) return layout;
    }
    return this.#once(`only ${piece(1).context}`, () => this.#withFewerCauses([piece(1)]));
  }

  #firstLevels() {
    const { trail } = this.fullest;
    for (let count = Math.min(trail.length, WHOLE_UP_TO); count > 0; count--) {
      const isLevelsEnd = this.levels[count] !== this.levels[count - 1];
      const layout = isLevelsEnd && this.#fitted({ context: trail.slice(0, count) }, [LABELLED, COMPACT]);
      if (layout) return layout;
    }
    return null;
  }
}
