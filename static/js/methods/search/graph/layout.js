/**
 * Places a plan of the implication graph, with its labels.
 *
 * @typedef {object} Manner
 * @property {boolean} labelsEdges Or else the clause stands once, above the node that it forces.
 * @property {boolean} showsLevels Or else those of the pivots go without saying.
 * @property {boolean} hasCut
 * @property {boolean} isPair Whether the conflict is drawn as a literal and its negation.
 * @typedef {{slot: Slot, box: Box, label: Piece[]}} PlacedNode
 * @typedef {{from: number, to: number, route: Slot[], label: Slot | null, line: string, tip: {x: number, y: number}}} PlacedEdge
 */

/** @import { Slot } from "../../../layout/layered.js" */
/** @import { Box, Size } from "../../../lib/geometry.js" */
/** @import { Piece } from "../../../lib/pieces.js" */
/** @import { Plan } from "./plan.js" */
import { Layered } from "../../../layout/layered.js";
import { around } from "../../../lib/geometry.js";
import { ARROW } from "../../../lib/marks.js";
import { clamp, largest } from "../../../lib/numbers.js";
import { mathPieces, piece } from "../../../lib/pieces.js";
import { widthOf } from "../../../lib/widths.js";
import { number } from "../../../lib/words.js";
import { findUips } from "../../../run/search/cuts.js";
import { causesOf } from "../../../run/search/implication.js";
import { MORE_CAUSES, RESOLVED } from "./plan.js";

const HEIGHT = 26;
export const NOTE_HEIGHT = 17;
export const LITERAL_HEIGHT = 25;
export const HEADING_HEIGHT = 22;
// Level stretches before and after a node, in which an arrowhead or the cut has room.
const [LEAD, TAIL] = [14, 4];
const PORT_SPACING = 9;
const MOST_PORTS = 3;
const MOST_ENLARGED = 1.4;
const NARROW_GAP = 8;
const HEADING_WIDTH = 90;

export class GraphLayout {
  /** @type {Map<number, PlacedNode>} */ nodes = new Map();
  /** @type {PlacedEdge[]} */ edges = [];
  /** Where each edge crosses the last cut, by its source. @type {Map<number, Slot>} */ crossings = new Map();
  bounds = { left: 0, top: 0, right: 0, bottom: 0 };
  layered = new Layered();
  /** The column of `crossings`. */ cutColumn = -1;

  /** @param {Plan} plan @param {Manner} manner */
  constructor(plan, manner) {
    this.plan = plan.putInColumns();
    this.manner = manner;
    const { fullest, conflict } = plan;
    this.uips = conflict ? findUips(fullest).cuts.map(({ uip }) => fullest.assignedAt(uip)) : [];
    /** The literal whose negation the false clause would force, if the conflict is drawn so. */
    this.clashing = (manner.isPair && conflict && causesOf(fullest, conflict).at(-1)) || 0;
    const columns = this.#columns();
    for (const node of plan.nodes) this.#addNode(node, columns[plan.columnOf.get(node) ?? 0]);
    for (const { from, to } of plan.edges) this.#addEdge(from, to);
    // Beside a column of labels an edge has two gaps to climb in.
    for (const column of [
      this.cutColumn,
      ...this.edges.flatMap(({ label }) => (label ? [label.column, label.column + 1] : [])),
    ])
      if (column > 0) this.layered.columns[column].gap = NARROW_GAP;
  }

  /** Numbers the columns anew, with room for the cut and for labels. */
  #columns() {
    const { columnOf, border, edges } = this.plan;
    const entered = new Set(edges.map(({ to }) => columnOf.get(to)));
    const columns = [];
    for (let rank = 0, next = 0; rank <= Math.max(...columnOf.values()); rank++) {
      if (this.manner.hasCut && rank === border) this.cutColumn = next++;
      if (this.manner.labelsEdges && entered.has(rank)) next++;
      columns.push(next++);
    }
    return columns;
  }

  /** @param {number} node @param {number} column */
  #addNode(node, column) {
    const label = this.#label(node);
    const width = Math.max(HEIGHT + 4, widthOf(label) + 12);
    const notes = [this.reasonAbove(node), this.markAbove(node)].filter((note) => note.length);
    const room = Math.max(width, ...notes.map(widthOf)) + (column ? LEAD : 0) + TAIL;
    const slot = this.layered.add({ width: room, height: HEIGHT, above: notes.length * NOTE_HEIGHT }, column);
    this.nodes.set(node, { slot, label, box: { x: 0, y: 0, width, height: HEIGHT } });
  }

  /** @param {number} node */
  #label(node) {
    const { fullest, conflict, resolved, foldedCauses, pivots, nodes } = this.plan;
    const { replay } = fullest;
    if (node === RESOLVED) return [piece(`${number(resolved.length)} resolved`)];
    if (node === MORE_CAUSES) return [piece(`${number(foldedCauses.length)} more`)];
    if (node === conflict && !this.clashing) return [piece("⊥", "plain")];
    const level = replay.levelAt(node);
    if (node === conflict && !nodes.includes(this.clashing))
      return [...this.literal(this.clashing, 1), piece(" and "), ...this.literal(this.clashing, -1)];
    const literal = node === conflict ? this.literal(this.clashing, -1) : this.literal(node, 1);
    const isObvious =
      !this.manner.showsLevels && level === fullest.level && (node === conflict || pivots.includes(node));
    return isObvious ? literal : [...literal, piece(`@${level}`)];
  }

  /** @param {number} node @param {1 | -1} sign */
  literal(node, sign) {
    const { replay } = this.plan.fullest;
    return mathPieces(replay.notation.text(sign * replay.literalAt(node)));
  }

  /** @param {number} node */
  reason(node) {
    return node > 0 && this.plan.causes.has(node) ? this.plan.fullest.replay.clauseAt(node) : 0;
  }

  /** The clause of a node whose edges do not name it. @param {number} node */
  reasonAbove(node) {
    const isNamed = this.manner.labelsEdges && this.plan.causes.get(node)?.some((from) => !this.isClash(from, node));
    return this.reason(node) && !isNamed ? [piece(`c${this.reason(node)}`)] : [];
  }

  /** @param {number} node */
  markAbove(node) {
    const { replay } = this.plan.fullest;
    const rank = this.uips.indexOf(node);
    const mark = replay.phrasing.label(`mark.${rank < 0 ? replay.step(node)?.kind : rank ? "uip" : "first-uip"}`);
    return mark ? [piece(mark, "strong")] : [];
  }

  /** @param {number} from @param {number} to */
  isClash(from, to) {
    return from === this.clashing && to === this.plan.conflict;
  }

  /** @param {number} from @param {number} to */
  edgeLabel(from, to) {
    return this.isClash(from, to) ? [piece("clash")] : this.reason(to) ? [piece(`c${this.reason(to)}`)] : [];
  }

  /** @param {number} node */
  placed(node) {
    return /** @type {PlacedNode} */ (this.nodes.get(node));
  }

  /** @param {number} from @param {number} to */
  #addEdge(from, to) {
    const { plan, layered, manner } = this;
    const [source, target] = [this.placed(from).slot, this.placed(to).slot];
    const width = manner.labelsEdges ? widthOf(this.edgeLabel(from, to)) : 0;
    const label = width ? layered.add({ width, height: 2, above: NOTE_HEIGHT }, target.column - 1) : null;
    const route = layered.route(source, ...(label ? [label, target] : [target]));
    this.edges.push({ from, to, route, label, line: "", tip: { x: 0, y: 0 } });
    const crossing = route.find((slot) => slot.column === this.cutColumn);
    if (!crossing || !plan.isLast || !(to === plan.conflict || to === RESOLVED || plan.pivots.includes(to))) return;
    this.crossings.set(from, crossing);
    crossing.width = widthOf(this.learnedLiteral(from, false)) + 8;
    crossing.above = LITERAL_HEIGHT;
  }

  /** What an edge across the cut gives to the clause. @param {number} from @param {boolean} isFirst */
  learnedLiteral(from, isFirst) {
    return [...(isFirst ? [] : [piece("∨ ", "plain")]), ...(from > 0 ? this.literal(from, -1) : [piece("…", "plain")])];
  }

  /** Room for the names of the cut's two sides, wherever it runs. */
  get #margin() {
    if (!this.manner.hasCut) return { left: 0, right: 0, width: 0, height: 0 };
    const width = (/** @type {number} */ from, /** @type {number} */ to) =>
      this.layered.columns
        .slice(from, to)
        .reduce((sum, { slots, gap }) => sum + gap + largest(slots.map((slot) => slot.width)), 0);
    const last = this.placed(this.plan.conflict).slot.column;
    const left = Math.max(0, HEADING_WIDTH - width(0, this.cutColumn + 1));
    const right = Math.max(0, HEADING_WIDTH + this.layered.columns[last].gap - width(last, Infinity));
    return { left, right, width: left + right, height: HEADING_HEIGHT + 6 };
  }

  /** How many times it would go into a frame. @param {Size} frame */
  roomIn(frame) {
    const { width, height } = this.layered.least;
    return Math.min(frame.width / (width + this.#margin.width), frame.height / (height + this.#margin.height));
  }

  /** @param {Size} frame */
  place(frame) {
    const { layered } = this;
    // Larger text and wider gaps share the room to spare.
    const room = this.roomIn(frame);
    const scale = room < 1 ? 0.8 * room : clamp(1 + (room - 1) * 0.7, 1, MOST_ENLARGED);
    const margin = this.#margin;
    layered.place({ width: frame.width / scale - margin.width, height: frame.height / scale - margin.height });
    for (const { slot, box } of this.nodes.values()) {
      box.x = slot.x + ((slot.column ? LEAD : 0) - TAIL) / 2;
      box.y = slot.y;
    }
    for (const node of this.plan.causes.keys()) this.#connect(node);
    const slots = layered.columns.flatMap((column) => column.slots);
    this.bounds = around(
      slots.map((slot) => ({ ...slot, y: slot.y - slot.above / 2, height: slot.height + slot.above })),
    );
    if (this.manner.hasCut) {
      this.bounds.top -= HEADING_HEIGHT;
      this.bounds.bottom += margin.height - HEADING_HEIGHT;
      this.bounds.right += margin.right;
      this.bounds.left = -margin.left;
    }
    return this;
  }

  /** A few edges get an arrowhead each; more meet in one. @param {number} node */
  #connect(node) {
    const { box } = this.placed(node);
    const height = (/** @type {PlacedEdge} */ { route }) => route[route.length - 2].y;
    const edges = this.edges.filter(({ to }) => to === node).sort((a, b) => height(a) - height(b));
    const spacing = edges.length > MOST_PORTS ? 0 : edges.length === 2 ? PORT_SPACING + 2 : PORT_SPACING - 1;
    edges.forEach((edge, index) => {
      const shift = spacing * (index - (edges.length - 1) / 2);
      const source = this.placed(edge.from).box;
      edge.tip = { x: box.x - box.width / 2 + Math.abs(shift) / 4, y: box.y + shift };
      edge.line = this.layered.line(edge.route, source.x + source.width / 2, {
        x: edge.tip.x - ARROW + 1,
        y: edge.tip.y,
      });
    });
  }
}
