/**
 * The marks of one scene. A mark is rebuilt only when its state changes, so the painter can skip whatever a
 * step leaves alone.
 *
 * @typedef {object} State
 * @property {boolean} isAside Whether it has no path to the conflict.
 * @property {boolean} isUndone
 * @property {boolean} isCurrent
 * @property {boolean} isAtCut Whether it is an edge that crosses the cut, or a node at which such an edge starts.
 * @property {boolean} [isUip]
 * @property {boolean} [isClashing]
 */

/** @import { Curve } from "../../../layout/curves.js" */
/** @import { Look, Mark } from "../../../lib/marks.js" */
/** @import { GraphLayout, PlacedEdge } from "./layout.js" */
import { between, commandsOf } from "../../../layout/curves.js";
import { LINES, NODES, STATES } from "../../../lib/looks.js";
import { ARROW, arrowheadAlong, labelledBox, path, text } from "../../../lib/marks.js";
import { classes } from "../../../lib/vnode.js";
import { cutMarks } from "./cut.js";
import { NOTE_HEIGHT } from "./layout.js";
import { RESOLVED } from "./plan.js";
import { memoised } from "./texts.js";

/** A cache of node looks, by kind of step and then by `variantOf(state)`. */
const LOOKS = memoised(() => /** @type {Look[]} */ ([]));

export class SceneMarks {
  /** @type {Map<unknown, {variant: number, marks: Mark[]}>} */ #made = new Map();
  #arrow = memoised(arrowOf);

  /** @param {GraphLayout} layout */
  constructor(layout) {
    this.layout = layout;
  }

  /** Caches the marks of a thing until its variant changes.
   * @param {unknown} thing @param {number} variant @param {() => Mark[]} make */
  #once(thing, variant, make) {
    const last = this.#made.get(thing);
    if (last?.variant === variant) return last.marks;
    const marks = make();
    this.#made.set(thing, { variant, marks });
    return marks;
  }

  /** @param {number} resolved How many of the plan's pivots are on the conflict side. */
  cut(resolved) {
    const { cuts, bounds, clause } = this.layout;
    const bottom = bounds.bottom - (clause?.height ?? 0);
    return this.#once("cut", resolved, () => cutMarks(cuts[resolved], { ...bounds, bottom }));
  }

  /** @param {boolean} isLearned */
  clause(isLearned) {
    const { cuts, bounds, clause } = this.layout;
    const marks = this.#once("clause", 0, () => clause?.marks(cuts[cuts.length - 1].points[0].x, bounds) ?? []);
    return marks.slice(isLearned ? 0 : 1);
  }

  /** @param {PlacedEdge} edge @param {State} state */
  edge(edge, state) {
    return this.#once(edge, variantOf(state), () => [this.#edge(edge, state)])[0];
  }

  /** The node, and the reason and role above it. @param {number} node @param {State} state */
  node(node, state) {
    return this.#once(node, variantOf(state), () => (node < 0 ? [this.#fold(node)] : this.#node(node, state)));
  }

  /** @param {number} clause @param {boolean} isPale */
  #clauseColour(clause, isPale) {
    if (isPale) return "muted";
    return clause > this.layout.stretch.replay.run.clauses.length ? "learned" : "ink";
  }

  /** @param {PlacedEdge} edge @param {State} state @returns {Mark} */
  #edge({ from, to, line, label }, state) {
    const { isAside, isUndone, isCurrent, isAtCut } = state;
    const { layout } = this;
    const isClash = layout.isClash(from, to);
    const pen = isClash ? LINES.clash : penOf(state);
    const clause = isClash ? 0 : layout.reason(to);
    const { shaft, head } = this.#arrow(line);
    const shapes = isClash
      ? [path(commandsOf(line.segments), pen)]
      : [path(shaft, pen), path(head, { fill: pen.stroke })];
    const colour = isClash ? "conflict" : this.#clauseColour(clause, isAside || isUndone);
    return {
      kind: classes(isClash ? "clash" : "edge", isAtCut && "is-cut", isCurrent && "current", isAside && "aside"),
      key: `edge ${from} ${to}`,
      motion: "grows",
      data: { clause, from, to },
      shapes: label ? [...shapes, text(layout.edgeLabel(from, to).pieces, label.x, label.y, colour)] : shapes,
    };
  }

  /** @param {number} node @returns {Mark} */
  #fold(node) {
    const { box, label } = this.layout.placed(node);
    return {
      kind: "node folded",
      key: `node ${node}`,
      motion: "slides",
      data: { opens: this.layout.plan.conflict ? "wholeConflict" : "wholeGraph", node },
      title: `${node === RESOLVED ? "Literals that have been resolved away" : "Further causes"}. Click to draw them.`,
      shapes: labelledBox(box, label.pieces, NODES.folded),
    };
  }

  /** @param {number} node @param {State} state @returns {Mark[]} */
  #node(node, state) {
    const { isAside, isUndone, isCurrent, isUip } = state;
    const { layout } = this;
    const { replay, clashing, uips } = layout.stretch;
    const { box, label, reason, role } = layout.placed(node);
    const kind = replay.step(node)?.kind ?? "";
    const isConflict = node === layout.plan.conflict;
    const literal = isConflict ? -replay.literalAt(clashing) : replay.literalAt(node);
    const clause = layout.reason(node);
    const looks = LOOKS(kind);
    const variant = variantOf(state);
    looks[variant] ??= lookOf(kind, state);
    /** @type {Mark[]} */
    const marks = [
      {
        kind: isUndone
          ? "node undone"
          : classes("node", kind, isUip && "uip", isCurrent && "current", isAside && "aside"),
        key: `node ${node}`,
        motion: "slides",
        data: {
          step: node,
          node,
          literal: !isUndone && literal,
          clause: isConflict && clause,
          uip: isUip && !isUndone && literal,
        },
        shapes: labelledBox(box, label.pieces, looks[variant]),
      },
    ];
    const row = (/** @type {number} */ index) => box.y - box.height / 2 - (index + 0.5) * NOTE_HEIGHT - 1;
    if (reason.width) {
      const shapes = [text(reason.pieces, box.x, row(0), this.#clauseColour(clause, isAside || isUndone))];
      marks.push({ kind: "reason", key: `reason ${node}`, motion: "slides", data: { clause }, shapes });
    }
    if (role.width && (isUip || !uips.includes(node))) {
      const shapes = [text(role.pieces, box.x, row(reason.pieces.length), isUip ? "learned" : "muted")];
      marks.push({ kind: "mark", key: `mark ${node}`, motion: "slides", shapes });
    }
    return marks;
  }
}

/** @param {State} state */
function penOf({ isAside, isUndone, isCurrent, isAtCut }) {
  if (isAtCut) return LINES.crossing;
  if (isUndone) return LINES.undone;
  if (isAside) return LINES.aside;
  return isCurrent ? LINES.current : LINES.arrow;
}

/** @param {string} kind @param {State} state @returns {Look} */
function lookOf(kind, { isAside, isUndone, isCurrent, isAtCut, isClashing }) {
  return {
    ...NODES[kind],
    ...(isAtCut && STATES.cause),
    ...(isClashing && STATES.clashing),
    ...((isAside || isUndone) && STATES.pale),
    ...(isUndone && STATES.undone),
    ...(isCurrent && STATES.current),
  };
}

/** The shaft ends inside the head, or its width would blunt the tip. @param {Curve} line */
function arrowOf({ segments }) {
  const last = segments[segments.length - 1];
  const before = last[last.length - 2];
  const tip = last[last.length - 1];
  const end = between(tip, before, Math.min(0.9, (ARROW - 2) / Math.hypot(tip.x - before.x, tip.y - before.y)));
  return { shaft: commandsOf(segments, end), head: arrowheadAlong(before, tip).path };
}

/** The state's flags as the bits of one number, for use as a cache key. @param {State} state */
function variantOf({ isAside, isUndone, isCurrent, isAtCut, isUip = false, isClashing = false }) {
  return +isAside + 2 * +isUndone + 4 * +isCurrent + 8 * +isAtCut + 16 * +isUip + 32 * +isClashing;
}
