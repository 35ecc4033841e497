/** Draws a scene of the implication graph as it stands after one step. */

/** @import { Mark, Picture } from "../../../lib/marks.js" */
/** @import { Child } from "../../../lib/vnode.js" */
/** @import { Moment } from "../../../run/search/replay.js" */
/** @import { GraphLayout, PlacedEdge } from "./layout.js" */
import { LINES, NODES, STATES } from "../../../lib/looks.js";
import { arrowhead, labelledBox, path, text } from "../../../lib/marks.js";
import { classes } from "../../../lib/vnode.js";
import { plural } from "../../../lib/words.js";
import { courseOf, cutMarks, learnedLiterals } from "./cut.js";
import { NOTE_HEIGHT } from "./layout.js";
import { MORE_CAUSES, RESOLVED } from "./plan.js";

/** @implements {Picture} */
export class GraphPicture {
  /** @type {Child} */ caption = null;
  /** @type {Set<number>} */ #inside;
  #layout;
  #cone;
  #moment;
  #now;
  #uips;
  #edges;
  #nodes;

  /**
   * @param {GraphLayout} layout @param {Map<number, number>} cone @param {Moment} moment Whose graph it is.
   * @param {Moment} now The same, or the backjump after it. @param {number} resolved @param {boolean} hidesUips
   */
  constructor(layout, cone, moment, now, resolved, hidesUips) {
    const { plan } = layout;
    this.#layout = layout;
    this.#cone = cone;
    this.#moment = moment;
    this.#now = now;
    this.#uips = moment.conflict && !hidesUips ? layout.uips : [];
    const pivots = plan.pivots.slice(0, resolved - plan.first);
    const folded = plan.resolved.length ? [RESOLVED] : [];
    this.#inside = new Set(moment.conflict && layout.manner.hasCut ? [plan.conflict, ...folded, ...pivots] : []);
    this.#edges = layout.edges.filter(({ to }) => to <= moment.number);
    // A node that is there only as a cause appears with its first edge.
    const causes = new Set(this.#edges.map(({ from }) => from));
    this.#nodes = plan.nodes.filter((node) => (plan.causes.has(node) ? node <= moment.number : causes.has(node)));
    this.bounds = layout.bounds;
    this.focus = layout.nodes.get(pivots.at(-1) ?? (moment.conflict || (moment.trail.at(-1) ?? 0)))?.box ?? {
      x: 0,
      y: 0,
    };
    const literals = this.#nodes.filter((node) => node > 0 && node !== plan.conflict).length;
    const inFolds = new Set(
      [...plan.resolved, ...(causes.has(MORE_CAUSES) ? plan.foldedCauses : [])].filter(
        (node) => !layout.nodes.has(node),
      ),
    );
    /** The literals of the trail that are neither drawn nor in a fold. */
    this.leftOut = Math.max(0, moment.trail.length - literals - inFolds.size);
    this.description = `${plural(this.#nodes.length, "node")}${now.conflict ? ", with a conflict" : ""}`;
  }

  marks() {
    const [layout, inside] = [this.#layout, this.#inside];
    const cut = inside.size ? courseOf(layout, inside) : null;
    const columnOf = (/** @type {number} */ node) => layout.placed(node).slot.column;
    // An edge that has no part in the conflict would seem to give a literal if it crossed the cut.
    const isMisleading = (/** @type {PlacedEdge} */ { from, to }) =>
      cut && this.#isAside(to) && !inside.has(from) && columnOf(from) <= cut.column && columnOf(to) >= cut.column;
    const edges = this.#edges.filter((edge) => !isMisleading(edge));
    const crossing = edges.filter(({ from, to }) => inside.has(to) && !inside.has(from));
    const causes = new Set(crossing.map(({ from }) => from));
    const isAtLastCut = cut && layout.plan.pivots.every((pivot) => inside.has(pivot));
    return [
      ...(cut ? cutMarks(layout, cut.points) : []),
      ...edges.filter((edge) => !crossing.includes(edge)).map((edge) => this.#edge(edge, false)),
      ...crossing.map((edge) => this.#edge(edge, true)),
      ...this.#nodes.flatMap((node) => this.#node(node, causes.has(node))),
      ...(isAtLastCut ? learnedLiterals(layout) : []),
    ];
  }

  /** @param {number} node */
  #isAside(node) {
    return this.#moment.conflict > 0 && node > 0 && !this.#cone.has(node);
  }

  /** @param {number} node */
  #isUndone(node) {
    return this.#now !== this.#moment && (node < 0 || this.#now.replay.levelAt(node) > this.#now.level);
  }

  /** @param {number} clause @param {boolean} isPale */
  #clauseColour(clause, isPale) {
    return isPale ? "muted" : clause > this.#now.replay.run.clauses.length ? "learned" : "ink";
  }

  /** @param {PlacedEdge} edge @param {boolean} isCut @returns {Mark} */
  #edge({ from, to, line, tip, label }, isCut) {
    const layout = this.#layout;
    const [isClash, isCurrent] = [layout.isClash(from, to), to === this.#now.number];
    const isPale = this.#isAside(to) || this.#isUndone(to);
    const pen = LINES[isClash ? "clash" : isCut ? "crossing" : isPale ? "pale" : isCurrent ? "current" : "plain"];
    const clause = isClash ? 0 : layout.reason(to);
    const shapes = isClash
      ? [path(`${line}L${tip.x - 2} ${tip.y}`, pen)]
      : [path(line, pen), arrowhead(tip.x, tip.y, 1, pen.stroke)];
    const colour = isClash ? "conflict" : this.#clauseColour(clause, isPale);
    return {
      kind: classes(
        isClash ? "clash" : "edge",
        isCut && "is-cut",
        isCurrent && "current",
        this.#isAside(to) && "aside",
      ),
      data: { clause, from, to },
      shapes: label
        ? [...shapes, text(layout.edgeLabel(from, to), label.x, label.y - NOTE_HEIGHT / 2 - 2, colour)]
        : shapes,
    };
  }

  /** @param {number} node @param {boolean} isCause @returns {Mark[]} */
  #node(node, isCause) {
    const [layout, now] = [this.#layout, this.#now];
    const { replay } = now;
    const { box, label } = layout.placed(node);
    if (node < 0) {
      const title = `${node === RESOLVED ? "Literals that have been resolved away" : "Further causes"}. Click to draw them.`;
      const opens = layout.plan.conflict ? "wholeConflict" : "wholeGraph";
      return [{ kind: "node folded", data: { opens, node }, title, shapes: labelledBox(box, label, NODES.folded) }];
    }
    const kind = replay.step(node)?.kind ?? "";
    const isConflict = node === layout.plan.conflict;
    const literal = isConflict ? -replay.literalAt(layout.clashing) : replay.literalAt(node);
    const [isUndone, isAside, isUip] = [this.#isUndone(node), this.#isAside(node), this.#uips.includes(node)];
    const isCurrent =
      node === now.number || (now.step?.kind === "resolve" && now.assignedAt(now.step.literal) === node);
    const look = {
      ...NODES[kind],
      ...(isCause && STATES.cause),
      ...(node === layout.clashing && now.conflict > 0 && STATES.clashing),
      ...((isAside || isUndone) && STATES.pale),
      ...(isUndone && { dash: [2, 3] }),
      ...(isCurrent && STATES.current),
    };
    const reason = layout.reasonAbove(node);
    const mark = isUip || !layout.uips.includes(node) ? layout.markAbove(node) : [];
    const row = (/** @type {number} */ index) => box.y - box.height / 2 - (index + 0.5) * NOTE_HEIGHT - 1;
    const clause = layout.reason(node);
    /** @type {(Mark | false)[]} */
    const marks = [
      {
        kind: isUndone
          ? "node undone"
          : classes("node", kind, isUip && "uip", isCurrent && "current", isAside && "aside"),
        data: {
          step: node,
          node,
          literal: !isUndone && literal,
          clause: isConflict && clause,
          uip: isUip && !isUndone && literal,
        },
        shapes: labelledBox(box, label, look),
      },
      reason.length > 0 && {
        kind: "reason",
        data: { clause },
        shapes: [text(reason, box.x, row(0), this.#clauseColour(clause, isAside || isUndone))],
      },
      mark.length > 0 && { kind: "mark", shapes: [text(mark, box.x, row(reason.length), isUip ? "learned" : "muted")] },
    ];
    return marks.filter((each) => each !== false);
  }
}
