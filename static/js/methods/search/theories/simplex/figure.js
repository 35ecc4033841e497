/**
 * The simplex method: the tableau, and with two variables the plane beside it.
 *
 * @typedef {{names: string[], sums: string[], lines: HalfPlane[] | null}} Scene
 * @typedef {object} View See docs/run-format.md.
 * @property {number[]} columns
 * @property {[basic: number, coefficients: string[]][]} rows
 * @property {string[]} values
 * @property {[variable: number, isUpper: boolean, value: string, literal: number, isBroken: boolean][]} bounds
 * @property {number} [variable]
 * @property {number} [row]
 * @property {number} [column]
 * @property {[variable: number, isUpper: boolean][]} [stuck]
 * @property {number[]} [point]
 * @property {HalfPlane[]} [half_planes]
 */

/** @import { Context, Figure } from "../artist.js" */
/** @import { HalfPlane } from "./plane.js" */
import { clamp } from "../../../../lib/numbers.js";
import { mathPieces, piece } from "../../../../lib/pieces.js";
import { plural } from "../../../../lib/words.js";
import { drawPlane } from "./plane.js";
import { drawTable } from "./table.js";

const SMALLEST_PLANE = 190;
const GAP = 16;
const USUAL_TABLE = 300; // the plane keeps its place while the table is no wider

/** @param {Scene} scene @param {View} view @param {Context} context @returns {Figure} */
export function drawSimplex(scene, view, { room }) {
  const table = drawTable(scene.names, view);
  let { marks, size } = table;
  if (scene.lines) {
    const left = Math.max(USUAL_TABLE, size.width) + GAP;
    const isBeside = room.width - left >= SMALLEST_PLANE;
    const [x, y] = isBeside ? [left, 0] : [0, size.height + GAP];
    const height = Math.max(SMALLEST_PLANE, room.height - y);
    const width = clamp(room.width - x, SMALLEST_PLANE, 1.5 * height);
    marks = [...marks, ...drawPlane(scene, view, { x: x + width / 2, y: y + height / 2, width, height })];
    size = { width: Math.max(size.width, x + width), height: Math.max(size.height, y + height) };
  }
  const slacks = scene.names.slice(scene.names.length - scene.sums.length);
  const items = scene.sums.map((sum, at) => ({
    pieces: mathPieces(`${slacks[at]} = ${sum}${at + 1 < slacks.length ? "," : ""}`),
  }));
  const hasDelta = view.bounds.some(([, , value]) => value.includes("δ"));
  return {
    marks,
    size,
    notes: items.length ? [{ items: [{ pieces: [piece("Slack variables:", "strong")] }, ...items] }] : [],
    description: `A tableau with ${plural(view.rows.length, "row")}${scene.lines ? ", and the plane" : ""}`,
    caption: [
      view.stuck ? "The ringed bounds cannot all hold." : "“!” marks a value out of bounds.",
      scene.lines && " The dot is the values; hatched sides are forbidden.",
      hasDelta && " δ is tiny and positive.",
    ],
  };
}
