/**
 * Places a plan of the implication graph: its nodes, then the arrows, then each cut, and the clauses' names last.
 *
 * @typedef {object} Style
 * @property {boolean} labelsEdges Whether reasons label the arrows. Otherwise each stands above the node it forces.
 * @property {boolean} showsLevels If false, the pivots and the conflict omit their level when it is the current one.
 * @property {number} gap The least gap between two columns.
 * @typedef {{box: Vertex, label: Text, reason: Text, role: Text}} PlacedNode `reason` and `role` stand above the box.
 * @typedef {{from: number, to: number, line: Curve, label: Box | null}} PlacedEdge
 */

/** @import { Curve } from "../../../layout/curves.js" */
/** @import { Vertex } from "../../../layout/layered.js" */
/** @import { Box, Size } from "../../../lib/geometry.js" */
/** @import { Plan } from "./plan.js" */
/** @import { Text } from "./texts.js" */
import { boundsOf, placeBeside } from "../../../layout/labels.js";
import { Layered } from "../../../layout/layered.js";
import { obstaclesOf, routes } from "../../../layout/routes.js";
import { ROW } from "../../../layout/rows.js";
import { NODES } from "../../../lib/looks.js";
import { clamp } from "../../../lib/numbers.js";
import { piece } from "../../../lib/pieces.js";
import { number } from "../../../lib/words.js";
import { aroundHead, CUT_DISTANCE, courseOf, HEADING } from "./cut.js";
import { MORE_CAUSES, RESOLVED } from "./plan.js";
import { measured, NO_TEXT } from "./texts.js";

const HEIGHT = 26;
export const NOTE_HEIGHT = ROW;
const LABEL_HEIGHT = 14;
const BOTTOM = measured([piece("⊥", "plain")]);
const CLASH = measured([piece("clash")]);
const ARROWHEAD_ROOM = 9;
const WIDENING = 1.8;
const MOST_ENLARGED = 1.55;
// How far the cut runs on below the nodes.
const OVERHANG = { tight: 4, labelled: 10 };

export class GraphLayout {
  /** @type {Map<number, PlacedNode>} */ nodes = new Map();
  /** @type {PlacedEdge[]} */ edges = [];
  /** The cuts, indexed by how many of the plan's pivots are on the conflict side. @type {Curve[]} */ cuts = [];
  bounds = { left: 0, top: 0, right: 0, bottom: 0 };
  #graph;
  #frame;

  /** @param {Plan} plan @param {Style} style @param {Size} frame */
  constructor(plan, style, frame) {
    this.plan = plan;
    this.stretch = plan.stretch;
    this.style = style;
    this.#frame = frame;
    this.#graph = new Layered(style.gap, WIDENING);
    for (const [node, column] of plan.columns()) this.#addNode(node, column);
    this.clause = plan.hasCut && plan.isLast ? this.stretch.writtenClause(frame.width) : null;
  }

  /** @param {number} node @param {number} column */
  #addNode(node, column) {
    const { plan, stretch } = this;
    const label = this.#label(node);
    const causes = plan.causes.get(node) ?? [];
    const isNamed = this.style.labelsEdges && causes.some((from) => !this.isClash(from, node));
    const reason = this.reason(node) && !isNamed ? stretch.texts.clause(this.reason(node)) : NO_TEXT;
    const role = stretch.roleOf(node);
    const outline = {
      width: Math.max(HEIGHT + 4, label.width + 12, reason.width + 8),
      // Many arrowheads need a taller node.
      height: clamp(ARROWHEAD_ROOM * (causes.length - 1), HEIGHT, 4 * HEIGHT),
      radius: NODES[node < 0 ? "folded" : (stretch.replay.step(node)?.kind ?? "")]?.radius,
      note: {
        width: Math.max(reason.width, role.width),
        height: (reason.pieces.length + role.pieces.length) * NOTE_HEIGHT,
      },
      order: plan.orderOf(node),
    };
    this.nodes.set(node, { box: this.#graph.add(outline, column), label, reason, role });
  }

  /** @param {number} node */
  #label(node) {
    const { conflict, resolved, foldedCauses, pivots, nodes } = this.plan;
    const { clashing, fullest, replay, texts } = this.stretch;
    if (node === RESOLVED) return measured([piece(`${number(resolved.length)} resolved`)]);
    if (node === MORE_CAUSES) return measured([piece(`${number(foldedCauses.length)} more`)]);
    if (node === conflict && !clashing) return BOTTOM;
    const literal = node === conflict ? -replay.literalAt(clashing) : replay.literalAt(node);
    if (node === conflict && !nodes.includes(clashing))
      return measured([...texts.literal(-literal).pieces, piece(" and "), ...texts.literal(literal).pieces]);
    const level = replay.levelAt(node);
    const isObvious =
      !this.style.showsLevels && level === fullest.level && (node === conflict || pivots.includes(node));
    return isObvious ? texts.literal(literal) : texts.atLevel(level)(literal);
  }

  /** The clause that forces a node, if its causes are drawn. @param {number} node */
  reason(node) {
    return node > 0 && this.plan.causes.has(node) ? this.stretch.replay.clauseAt(node) : 0;
  }

  /** @param {number} from @param {number} to */
  isClash(from, to) {
    return from === this.stretch.clashing && to === this.plan.conflict;
  }

  /** @param {number} from @param {number} to */
  edgeLabel(from, to) {
    if (this.isClash(from, to)) return CLASH;
    return this.reason(to) ? this.stretch.texts.clause(this.reason(to)) : NO_TEXT;
  }

  /** @param {number} node */
  placed(node) {
    return /** @type {PlacedNode} */ (this.nodes.get(node));
  }

  /** Room around the graph for the clause, and for the names of the cut's two sides wherever it runs. */
  get #margin() {
    const { hasCut, conflict, border } = this.plan;
    if (!hasCut) return { left: 0, right: 0, top: 0, bottom: 0 };
    const { columns } = this.#graph;
    const widthOf = (/** @type {typeof columns} */ some) =>
      some.reduce((sum, { width }) => sum + width + this.style.gap, 0);
    return {
      left: Math.max(0, HEADING.width + CUT_DISTANCE - widthOf(columns.slice(0, border))),
      right: Math.max(
        0,
        HEADING.width - CUT_DISTANCE + this.style.gap - widthOf(columns.slice(this.placed(conflict).box.column)),
      ),
      top: HEADING.height,
      bottom: OVERHANG[this.style.labelsEdges ? "labelled" : "tight"] + (this.clause?.height ?? 0),
    };
  }

  /** How many times the graph fits into the frame: [across, down]. */
  get #room() {
    const { width, height } = this.#graph.least;
    const { left, right, top, bottom } = this.#margin;
    return [this.#frame.width / (width + left + right), this.#frame.height / (height + top + bottom)];
  }

  /** The size to lay out in. The viewport scales it up to the frame, so spare room goes to both text and gaps. */
  get #size() {
    const { width, height } = this.#frame;
    const [across, down] = this.#room;
    // A graph that does not fit must be panned, so it gets little more room than it needs.
    if (!this.mayFit) return { width: width / Math.min(1, across / 1.1), height: height / Math.min(1, down / 1.3) };
    // Arrows need spare room more vertically than horizontally, so less of the height goes to larger text.
    const wanted = Math.min(1 + (across - 1) * 0.7, 1 + (down - 1) * 0.4, width / (this.clause?.width ?? 1));
    const scale = clamp(wanted, 1, MOST_ENLARGED);
    return { width: width / scale, height: height / scale };
  }

  get mayFit() {
    return Math.min(...this.#room) >= 1;
  }

  /**
   * @param {boolean} mayWind Whether an edge may have more than one bend.
   * @returns {boolean} Whether every edge and cut could be routed, and every reason's label placed.
   */
  place(mayWind) {
    const graph = this.#graph;
    const margin = this.#margin;
    const size = this.#size;
    const height = Math.floor(size.height) - margin.top - margin.bottom - 1;
    graph.edges = this.plan.edges.map(({ from, to }) => ({ from: this.placed(from).box, to: this.placed(to).box }));
    graph.place({
      width: size.width - margin.left - margin.right,
      height: height - (this.style.labelsEdges ? LABEL_HEIGHT : 0),
    });
    const reach = Math.max(height, graph.least.height);
    const lines = routes(graph, reach);
    if (!mayWind && lines.some(({ segments }) => segments.length > 1)) return false;
    this.edges = this.plan.edges.map(({ from, to }, index) => ({ from, to, line: lines[index], label: null }));
    if (this.plan.hasCut && !this.#placeCuts(lines)) return false;
    if (this.style.labelsEdges && !this.#placeLabels(reach)) return false;
    this.#measure(margin);
    return true;
  }

  /** @param {Curve[]} lines */
  #placeCuts(lines) {
    const { conflictSide, pivots } = this.plan;
    const boxes = conflictSide.map((node) => this.placed(node).box);
    for (let count = boxes.length - pivots.length; count <= boxes.length; count++) {
      const course = courseOf(this.#graph, lines, boxes.slice(0, count), boxes.slice(count));
      if (!course) return false;
      this.cuts.push(course);
    }
    return true;
  }

  /** Returns whether every node has its reason on at least one of its incoming arrows. @param {number} height */
  #placeLabels(height) {
    const lines = [...this.edges.map(({ line }) => line), ...this.cuts].map(({ points }) => points);
    const obstacles = [
      ...[...this.nodes.values()].flatMap(({ box }) => obstaclesOf(box, 3)),
      ...this.edges.map(({ line }) => aroundHead(line)),
      { left: -Infinity, right: Infinity, top: -Infinity, bottom: -height / 2 },
      { left: -Infinity, right: Infinity, top: height / 2, bottom: Infinity },
    ];
    for (const edge of this.edges) {
      const { width } = this.edgeLabel(edge.from, edge.to);
      edge.label = width ? placeBeside({ width, height: LABEL_HEIGHT }, edge.line.points, lines, obstacles) : null;
      if (edge.label) obstacles.push(boundsOf(edge.label, 3));
    }
    const named = new Set(this.edges.flatMap(({ from, to, label }) => (label && !this.isClash(from, to) ? [to] : [])));
    return this.edges.every(({ from, to }) => to < 0 || named.has(to) || this.isClash(from, to));
  }

  /** @param {{left: number, right: number, top: number, bottom: number}} margin */
  #measure(margin) {
    let [top, bottom] = [Infinity, -Infinity];
    const include = (/** @type {number} */ y, /** @type {number} */ up, down = up) => {
      top = Math.min(top, y - up);
      bottom = Math.max(bottom, y + down);
    };
    for (const { box } of this.nodes.values()) include(box.y, box.height / 2 + box.note.height, box.height / 2);
    for (const { line, label } of this.edges) {
      for (const { y } of line.points) include(y, 0);
      if (label) include(label.y, label.height / 2);
    }
    const width = margin.left + (this.#graph.columns.at(-1)?.right ?? 0) + margin.right;
    const left = -margin.left - Math.ceil(Math.max(0, (this.clause?.width ?? 0) - width) / 2);
    this.bounds = {
      left,
      top: Math.round(top) - margin.top,
      right: left + Math.max(width, this.clause?.width ?? 0),
      bottom: Math.round(bottom) + margin.bottom,
    };
  }
}
