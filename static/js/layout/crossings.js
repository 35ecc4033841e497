/**
 * Orders the slots of each column so that few edges cross.
 * @typedef {{y: number, before: Linked[], after: Linked[]}} Linked Its y is its place in its column.
 */

import { clamp } from "../lib/numbers.js";

const SWEEPS = 4;
const EFFORT = 500;

/** Keeps the best order that it finds. A small graph gets several shuffled starts. @param {Linked[][]} columns */
export function untangle(columns) {
  const starts = clamp(Math.floor(EFFORT / columns.flat().length), 1, 12);
  let best = { crossings: Infinity, columns };
  let seed = 1;
  for (let start = 0; start < starts && best.crossings; start++) {
    for (const column of columns) {
      for (const slot of start ? column : []) {
        seed = (seed * 48271) % 2147483647;
        slot.y = seed;
      }
      renumber(column.sort((a, b) => a.y - b.y));
    }
    for (let sweep = 0; sweep < SWEEPS && best.crossings; sweep++) {
      for (const column of sweep % 2 ? columns : [...columns].reverse())
        sortByNeighbours(column, sweep % 2 ? "before" : "after");
      if (sweep) columns.forEach(swapNeighbours);
      const crossings = countCrossings(columns);
      if (crossings < best.crossings) best = { crossings, columns: columns.map((column) => [...column]) };
    }
  }
  columns.splice(0, columns.length, ...best.columns);
}

/** @param {{y: number}[]} slots */
export function meanY(slots) {
  return slots.reduce((sum, slot) => sum + slot.y, 0) / slots.length;
}

/** By the mean position of their neighbours on one side; slots with none keep their places. @param {Linked[]} column @param {"before" | "after"} side */
function sortByNeighbours(column, side) {
  if (column.length < 2) return;
  const moving = column.filter((slot) => slot[side].length);
  for (const slot of moving) slot.y = meanY(slot[side]);
  moving.sort((a, b) => a.y - b.y).reverse();
  column.forEach((slot, index) => {
    if (slot[side].length) column[index] = moving.pop() ?? slot;
  });
  renumber(column);
}

/** Lets each slot rise while that takes crossings away. @param {Linked[]} column */
function swapNeighbours(column) {
  for (let start = 1; start < column.length; start++) {
    for (let at = start; at > 0 && crossed(column[at], column[at - 1]) < crossed(column[at - 1], column[at]); at--)
      [column[at - 1], column[at]] = [column[at], column[at - 1]];
  }
  renumber(column);
}

/** How many of their edges cross if one stands above the other. @param {Linked} upper @param {Linked} lower */
function crossed(upper, lower) {
  return inverted(upper.before, lower.before) + inverted(upper.after, lower.after);
}

/** @param {Linked[]} uppers @param {Linked[]} lowers */
function inverted(uppers, lowers) {
  let count = 0;
  for (const upper of uppers) for (const lower of lowers) if (upper.y > lower.y) count++;
  return count;
}

/** @param {Linked[][]} columns */
function countCrossings(columns) {
  let count = 0;
  for (const column of columns) {
    /** @type {Linked[]} */
    const ends = [];
    for (const slot of column) {
      count += inverted(ends, slot.after);
      ends.push(...slot.after);
    }
  }
  return count;
}

/** @param {Linked[]} column */
function renumber(column) {
  column.forEach((slot, index) => {
    slot.y = index;
  });
}
