/**
 * The implication graph after a step.
 *
 * @typedef {object} Extras
 * @property {number} [probe] A UIP whose cut is drawn in place of the run's.
 * @property {"cut" | "uips"} [withholds] In practice the student finds the UIP, and then the cut.
 */

/** @import { Size } from "../../../lib/geometry.js" */
/** @import { Mark, Picture } from "../../../lib/marks.js" */
/** @import { Child } from "../../../lib/vnode.js" */
/** @import { SearchReplay } from "../../../run/search/replay.js" */
/** @import { GraphLayout, PlacedEdge } from "./layout.js" */
/** @import { Wishes } from "./scenes.js" */
import { LINES, NODES, STATES } from "../../../lib/looks.js";
import { arrowhead, labelledBox, path, text } from "../../../lib/marks.js";
import { rememberLast } from "../../../lib/numbers.js";
import { classes, h } from "../../../lib/vnode.js";
import { plural, say } from "../../../lib/words.js";
import { probedCut } from "../../../run/search/cuts.js";
import { Moment } from "../../../run/search/replay.js";
import { leftOut, legend, reading, undone } from "./captions.js";
import { courseOf, cutMarks, learnedLiterals } from "./cut.js";
import { NOTE_HEIGHT } from "./layout.js";
import { MORE_CAUSES, RESOLVED } from "./plan.js";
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
    const hasCut = replay.isCdcl && (!withholds || Boolean(tried));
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
      withholds === "uips",
    );
    const clause =
      tried?.literals ??
      moment.resolutions().at(-1)?.literals ??
      (moment.conflict ? replay.literalsOf(moment.falseClause) : []);
    picture.caption = [
      moment !== now
        ? undone(now)
        : tried
          ? h("b", null, say`This cut gives ${replay.notation.clause(clause)} and a backjump to level ${tried.level}.`)
          : hasCut && moment.conflict
            ? reading(moment, clause)
            : moment.trail.length
              ? legend(moment)
              : "The empty clause is false from the start.",
      moment === now && leftOut(picture.leftOut, !wholeGraph && scenes.fullest.trail.length <= MOST_ON_REQUEST),
    ];
    return picture;
  }
}

/** @implements {Picture} */
class GraphPicture {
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
