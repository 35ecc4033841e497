/**
 * Lays out a graph in columns, with every edge running to the right. rows.js finds each node's y, and routes.js
 * the lines between them.
 *
 * @typedef {object} Outline
 * @property {number} width
 * @property {number} height
 * @property {number} [radius] The radius of its corners.
 * @property {Size} [note] Room that is kept free above the node, for a label.
 * @property {number} [order] In a column, the nodes that have one stand in this order from the top.
 * @typedef {Box & Required<Outline> & {column: number, span: number}} Vertex `span` is its width with its note.
 * @typedef {{from: Vertex, to: Vertex}} Edge
 * @typedef {{vertices: Vertex[], left: number, right: number, width: number, rows: number}} Column
 */

/** @import { Box, Size } from "../lib/geometry.js" */
import { clamp, largest } from "../lib/numbers.js";
import { placeInRows, ROW, rowsOf, SPACING } from "./rows.js";

const NO_NOTE = { width: 0, height: 0 };
const WIDEST_GAP = 120;
const ROWS_OF_A_LOW_COLUMN = 4;
const MOST_STRETCHED = 1.7;

export class Layered {
  /** @type {Column[]} */ columns = [];
  /** @type {Edge[]} */ edges = [];
  #gap;
  #widening;

  /**
   * @param {number} gap The least gap between two columns.
   * @param {number} widening Edges fan out of a tall column steeply, so each further row widens the gaps beside it.
   */
  constructor(gap, widening) {
    this.#widening = widening;
    this.#gap = gap;
  }

  /** @param {Outline} outline @param {number} column @returns {Vertex} */
  add({ width, height, radius = 0, note = NO_NOTE, order = 0 }, column) {
    const vertex = { x: 0, y: 0, width, height, radius, note, order, column, span: Math.max(width, note.width) };
    while (this.columns.length <= column) this.columns.push({ vertices: [], left: 0, right: 0, width: 0, rows: 0 });
    const own = this.columns[column];
    own.vertices.push(vertex);
    own.width = Math.max(own.width, vertex.span);
    own.rows += rowsOf(vertex);
    return vertex;
  }

  /** @param {number} index */
  #gapBefore(index) {
    if (!index) return 0;
    const rows = Math.max(this.columns[index - 1].rows, this.columns[index].rows);
    return this.#gap + this.#widening * Math.max(0, rows - ROWS_OF_A_LOW_COLUMN);
  }

  /** The least room that the graph needs. It is cheap, and known before `place`. @returns {Size} */
  get least() {
    return {
      width: this.columns.reduce((sum, { width }, index) => sum + this.#gapBefore(index) + width, 0),
      height: ROW * largest(this.columns.map(({ rows }) => rows)) - SPACING,
    };
  }

  /** Places the nodes, spread out to fill `room`. x starts at 0, and y is centred on 0. @param {Size} room */
  place(room) {
    const { columns, least } = this;
    const extra = clamp((room.width - least.width) / (columns.length - 1 || 1), 0, WIDEST_GAP - this.#gap);
    let left = 0;
    columns.forEach((column, index) => {
      column.left = index && Math.floor(left + this.#gapBefore(index) + extra);
      column.right = column.left + column.width;
      // The first column is flush right, so that a steep edge from a narrow node clears a wide one.
      for (const vertex of column.vertices) vertex.x = column.right - (index ? column.width : vertex.span) / 2;
      left = column.right;
    });
    const height = Math.max(room.height, least.height);
    placeInRows(columns, this.edges, Math.floor((height + SPACING) / ROW));
    this.#stretch(height);
  }

  /** Scales all y alike to fill the height, which keeps straight edges clear. @param {number} height */
  #stretch(height) {
    const vertices = this.columns.flatMap((column) => column.vertices);
    const first = Math.min(...vertices.map(({ y }) => y));
    const extent = (/** @type {number} */ factor) => {
      let [top, bottom] = [Infinity, -Infinity];
      for (const vertex of vertices) {
        top = Math.min(top, factor * (vertex.y - first) - vertex.height / 2 - vertex.note.height);
        bottom = Math.max(bottom, factor * (vertex.y - first) + vertex.height / 2);
      }
      return { top, bottom };
    };
    const tight = extent(1);
    const offsets = vertices.map(({ y }) => y - first);
    const reach = largest(offsets, 1);
    const factor = clamp(1 + (height - tight.bottom + tight.top) / reach, 1, MOST_STRETCHED);
    const { top, bottom } = extent(factor);
    for (const vertex of vertices) vertex.y = factor * (vertex.y - first) - (top + bottom) / 2;
  }
}
