/**
 * Lays out a graph in columns, after Sugiyama. Whatever takes room has a slot of its own: a node, a label, and the
 * lane that all edges from one node share. Edges run level through columns and bend only between them, so no edge
 * can meet a node or a label.
 *
 * @typedef {Size & {above?: number}} Room `above` is kept free over it, for a label.
 * @typedef {Box & {above: number, column: number, before: Slot[], after: Slot[]}} Slot
 * @typedef {{slots: Slot[], left: number, right: number, gap: number}} Column `gap` is the least before it.
 */

/** @import { Box, Size } from "../lib/geometry.js" */
import { clamp, largest } from "../lib/numbers.js";
import { meanY, untangle } from "./crossings.js";

const SWEEPS = 16;
const LANE = { width: 0, height: 2 };
const CLEARANCE = { least: 7, enough: 12, most: 34 };
const KINK = 22;
const GAP = { least: 22, most: 64 };

export class Layered {
  /** @type {Column[]} */ columns = [];
  /** From each source, its slot and then those of its lane. @type {Map<Slot, Slot[]>} */ #lanes = new Map();
  #clearance = CLEARANCE.least;
  #height = 0;

  /** @param {Room} room @param {number} column @returns {Slot} */
  add({ width, height, above = 0 }, column) {
    const slot = { width, height, above, column, x: 0, y: 0, before: [], after: [] };
    while (this.columns.length <= column)
      this.columns.push({ slots: [], left: 0, right: 0, gap: this.columns.length ? GAP.least : 0 });
    this.columns[column].slots.push(slot);
    return slot;
  }

  /** The slots that an edge passes, from its source to its target. @param {Slot} source @param {...Slot} last Any label, then the target. */
  route(source, ...last) {
    const lane = this.#lanes.get(source) ?? [source];
    this.#lanes.set(source, lane);
    const length = last[0].column - source.column;
    while (lane.length < length) lane.push(this.add(LANE, source.column + lane.length));
    const route = [...lane.slice(0, length), ...last];
    route.slice(1).forEach((to, index) => {
      if (route[index].after.includes(to)) return;
      route[index].after.push(to);
      to.before.push(route[index]);
    });
    return route;
  }

  /** The least room that it can be placed in. It is known before the costly part. @returns {Size} */
  get least() {
    return {
      width: this.columns.reduce((sum, column) => sum + column.gap + widthOf(column), 0),
      height: largest(this.columns.map(({ slots }) => heightOf(slots, CLEARANCE.least))),
    };
  }

  /** Sets every x and y, from 0, and uses any room to spare. @param {Size} room */
  place(room) {
    const stacks = this.columns.map(({ slots }) => slots);
    untangle(stacks);
    this.columns.forEach((column, index) => {
      column.slots = stacks[index];
    });
    const height = Math.max(room.height, this.least.height);
    this.#height = height;
    const spare = stacks.map((slots) => (height - heightOf(slots, 0)) / Math.max(1, slots.length - 1));
    // Not all of it goes between the slots, so that they can still move towards their neighbours.
    this.#clearance = clamp(Math.floor(0.8 * Math.min(...spare)), CLEARANCE.least, CLEARANCE.most);
    for (const slots of stacks) this.#settle(slots, () => height / 2);
    for (let sweep = 0; sweep < SWEEPS; sweep++) {
      for (const slots of sweep % 2 ? [...stacks].reverse() : stacks)
        this.#settle(slots, (slot) => meanY([...slot.before, ...slot.after]) || height / 2);
    }
    for (const lane of this.#lanes.values()) this.#straighten(lane);
    for (const slot of stacks.flat()) if (slot.before.length === 1) this.#align(slot, slot.before[0]);
    for (const slot of stacks.flat())
      if (!slot.before.length && slot.after.length === 1) this.#align(slot, slot.after[0]);
    this.#placeAlong(room.width);
  }

  /** The heights that a slot can have between its neighbours. @param {Slot} slot */
  #freedom(slot) {
    const { slots } = this.columns[slot.column];
    const [upper, lower] = [slots[slots.indexOf(slot) - 1], slots[slots.indexOf(slot) + 1]];
    const clearance = Math.min(this.#clearance, CLEARANCE.enough);
    return [
      (upper ? upper.y + upper.height / 2 + clearance : 0) + slot.above + slot.height / 2,
      (lower ? lower.y - lower.height / 2 - lower.above - clearance : this.#height) - slot.height / 2,
    ];
  }

  /** Takes a slight kink out of an edge. @param {Slot} slot @param {Slot} other */
  #align(slot, other) {
    const [low, high] = this.#freedom(slot);
    if (Math.abs(other.y - slot.y) <= KINK && other.y >= low && other.y <= high) slot.y = other.y;
  }

  /** The positions nearest the wanted ones that keep order and distance: slots that collide move as one block.
   * @param {Slot[]} slots @param {(slot: Slot) => number} wanted */
  #settle(slots, wanted) {
    /** @type {{sum: number, count: number}[]} */
    const blocks = [];
    let bottom = -this.#clearance;
    const offsets = slots.map((slot) => {
      bottom += this.#clearance + slot.above + slot.height;
      const offset = bottom - slot.height / 2;
      const block = { sum: wanted(slot) - offset, count: 1 };
      for (let last = blocks.at(-1); last && last.sum / last.count > block.sum / block.count; last = blocks.at(-1)) {
        block.sum += last.sum;
        block.count += last.count;
        blocks.pop();
      }
      blocks.push(block);
      return offset;
    });
    let index = 0;
    for (const { sum, count } of blocks) {
      const shift = clamp(Math.round(sum / count), 0, Math.floor(this.#height - bottom));
      for (const end = index + count; index < end; index++) slots[index].y = shift + offsets[index];
    }
  }

  /** Gives each stretch of a lane one height, where its neighbours leave room. @param {Slot[]} lane */
  #straighten([source, ...lane]) {
    /** @type {Slot[]} */
    let stretch = [];
    let [low, high] = [0, this.#height];
    let level = source.y;
    const flush = () => {
      const y = level >= low && level <= high ? level : clamp(Math.round(meanY(stretch)), low, high);
      for (const slot of stretch) slot.y = y;
      [stretch, low, high, level] = [[], 0, this.#height, y];
    };
    for (const slot of lane) {
      const [from, to] = this.#freedom(slot);
      if (from > high || to < low) flush();
      [low, high] = [Math.max(low, from), Math.min(high, to)];
      stretch.push(slot);
    }
    flush();
  }

  /** Spare width goes to the gaps in which edges are steep. @param {number} width */
  #placeAlong(width) {
    const wanted = this.columns.map(({ slots }) => {
      const climb = largest(slots.flatMap((slot) => slot.before.map(({ y }) => Math.abs(y - slot.y))));
      return Math.min(GAP.most - GAP.least, climb / 3);
    });
    const share = clamp((width - this.least.width) / (wanted.reduce((sum, each) => sum + each, 0) || 1), 0, 1);
    let left = 0;
    this.columns.forEach((column, index) => {
      column.left = left + column.gap + Math.floor(share * wanted[index]);
      column.right = column.left + widthOf(column);
      for (const slot of column.slots) slot.x = (column.left + column.right) / 2;
      left = column.right;
    });
  }

  /**
   * A smooth line along a route.
   * @param {Slot[]} route @param {number} startX @param {{x: number, y: number}} end
   * @param {boolean} [isVertical] Swaps x and y.
   */
  line(route, startX, end, isVertical = false) {
    const point = (/** @type {number} */ x, /** @type {number} */ y) => (isVertical ? `${y} ${x}` : `${x} ${y}`);
    let commands = `M${point(startX, route[0].y)}`;
    route.slice(1).forEach((slot, index) => {
      const [x, y] = [this.columns[slot.column - 1].right, route[index].y];
      const [toX, toY] = [this.columns[slot.column].left, index === route.length - 2 ? end.y : slot.y];
      // A steep edge is kept slanting, so that it does not run together with the others in its gap.
      const bend = (toX - x) * (Math.abs(toY - y) > toX - x ? 0.25 : 0.5);
      if (toY !== y) commands += `L${point(x, y)}C${point(x + bend, y)} ${point(toX - bend, toY)} ${point(toX, toY)}`;
    });
    return `${commands}L${point(end.x, end.y)}`;
  }
}

/** @param {Column} column */
function widthOf({ slots }) {
  return largest(slots.map((slot) => slot.width));
}

/** @param {Slot[]} slots @param {number} clearance */
function heightOf(slots, clearance) {
  return slots.reduce((sum, slot) => sum + slot.above + slot.height + clearance, -clearance);
}
