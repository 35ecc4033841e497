/** A scene of the implication graph as it stands after one step: what has appeared, and in which state. */

/** @import { Mark, Picture } from "../../../lib/marks.js" */
/** @import { Child } from "../../../lib/vnode.js" */
/** @import { Moment } from "../../../run/search/replay.js" */
/** @import { SceneMarks } from "./marks.js" */
import { crossings } from "../../../layout/curves.js";
import { plural } from "../../../lib/words.js";
import { MORE_CAUSES } from "./plan.js";

/** @implements {Picture} */
export class GraphPicture {
  /** @type {Child} */ caption = null;
  #scene;
  #cone;
  #moment;
  #now;
  #shows;
  #resolved;
  #edges;
  #nodes;

  /**
   * @param {SceneMarks} scene @param {Moment} moment The moment whose graph is drawn.
   * @param {Moment} now `moment` itself, or the backjump after it. @param {number} resolved The pivots so far.
   * @param {{uips: boolean, isLearned: boolean}} shows
   */
  constructor(scene, moment, now, resolved, shows) {
    const { layout } = scene;
    const { plan } = layout;
    this.#scene = scene;
    this.#cone = plan.stretch.cone;
    this.#moment = moment;
    this.#now = now;
    this.#shows = shows;
    this.#resolved = Math.max(0, resolved - plan.first);
    this.#edges = layout.edges.filter(({ to }) => to <= moment.number);
    // A node that is there only as a cause appears with its first edge.
    const hasAppeared = (/** @type {number} */ node) =>
      plan.causes.has(node) ? node <= moment.number : this.#edges.some(({ from }) => from === node);
    this.#nodes = plan.nodes.filter(hasAppeared);
    this.bounds = layout.bounds;
    const latest = plan.pivots[this.#resolved - 1] ?? (moment.conflict || (moment.trail.at(-1) ?? 0));
    this.focus = layout.nodes.get(latest)?.box ?? { x: 0, y: 0 };
    /** Whether the picture shows the clause under its cut. */
    this.hasClause = Boolean(moment.conflict && layout.clause) && this.#resolved === plan.pivots.length;
    const literals = this.#nodes.filter((node) => node > 0 && node !== plan.conflict).length;
    const folded = [...plan.resolved, ...(this.#nodes.includes(MORE_CAUSES) ? plan.foldedCauses : [])];
    const inFolds = new Set(folded.filter((node) => !layout.nodes.has(node)));
    /** How many literals of the trail are neither drawn nor in a fold. */
    this.leftOut = Math.max(0, moment.trail.length - literals - inFolds.size);
    this.description = `${plural(this.#nodes.length, "node")}${now.conflict ? ", with a conflict" : ""}`;
  }

  marks() {
    const scene = this.#scene;
    const now = this.#now;
    const { plan, cuts, stretch } = scene.layout;
    const cut = this.#moment.conflict ? cuts[this.#resolved] : undefined;
    const inside = cut
      ? plan.conflictSide.slice(0, plan.conflictSide.length - plan.pivots.length + this.#resolved)
      : [];
    const marks = cut ? [...scene.cut(this.#resolved)] : [];
    const causes = new Set();
    for (const edge of this.#edges) {
      const { from, to, line } = edge;
      const isAside = this.#isAside(to);
      const isAtCut = inside.includes(to) && !inside.includes(from);
      // Hide an edge that crosses the cut but has no part in the conflict: it would seem to add a literal.
      if (cut && isAside && crossings(line.points, cut.points)) continue;
      if (isAtCut) causes.add(from);
      const state = { isAside, isUndone: this.#isUndone(to), isCurrent: to === now.number, isAtCut };
      marks.push(scene.edge(edge, state));
    }
    const pivot = now.step?.kind === "resolve" ? now.assignedAt(now.step.literal) : 0;
    for (const node of this.#nodes) {
      const state = {
        isAside: this.#isAside(node),
        isUndone: this.#isUndone(node),
        isCurrent: node === now.number || node === pivot,
        isAtCut: causes.has(node),
        isUip: this.#shows.uips && stretch.uips.includes(node),
        isClashing: node === stretch.clashing && now.conflict > 0,
      };
      marks.push(...scene.node(node, state));
    }
    if (this.hasClause) marks.push(...scene.clause(this.#shows.isLearned));
    return marks;
  }

  /** @param {number} node */
  #isAside(node) {
    return this.#moment.conflict > 0 && node > 0 && !this.#cone.has(node);
  }

  /** @param {number} node */
  #isUndone(node) {
    return this.#now !== this.#moment && (node < 0 || this.#now.replay.levelAt(node) > this.#now.level);
  }
}
