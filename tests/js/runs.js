/** Runs for the unit tests, from the real solver. */

import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { SearchReplay } from "../../static/js/run/search/replay.js";

const ROOT = new URL("../../", import.meta.url);
const read = (path) => JSON.parse(readFileSync(new URL(path, ROOT), "utf8"));

export function solved(formula, ...flags) {
  return JSON.parse(
    execFileSync("python", ["-m", "solver", "--json", ...flags], { cwd: ROOT, input: formula, maxBuffer: 1e8 }),
  );
}

export function sentencesOf(folder) {
  return { ...read("solver/runs/sentences.json"), ...read(`solver/methods/${folder}/sentences.json`) };
}

export function search(formula, ...flags) {
  return new SearchReplay(solved(formula, ...flags), sentencesOf("search"));
}

export const RELEASED_LINKS = read("tests/data/released/links.json");

/** Decides ¬x21, ¬x31 and ¬x1. The conflict at step 9 has the UIPs x4 and ¬x1. */
export const TWO_UIPS = [
  "x1 ∨ x31 ∨ ¬x2, x1 ∨ ¬x3, x2 ∨ x3 ∨ x4, ¬x4 ∨ ¬x5, x21 ∨ ¬x4 ∨ ¬x6, x5 ∨ x6",
  "--decisions=-x21,-x31,-x1",
];

/** A seeded whole number below a bound, at each call. */
export function rng(seed) {
  let state = seed;
  return (bound) => {
    state = (state * 48271) % 2147483647;
    return state % bound;
  };
}

export function random3Sat(seed, variables) {
  const below = rng(seed);
  const literal = () => (1 + below(variables)) * (below(2) ? 1 : -1);
  return Array.from({ length: Math.round(4.6 * variables) }, () => `${literal()} ${literal()} ${literal()} 0`).join(
    "\n",
  );
}

/** The pairs of boxes, given by their centres, that overlap. */
export function overlapping(boxes) {
  const meet = (a, b) =>
    Math.abs(a.x - b.x) < (a.width + b.width) / 2 - 1 && Math.abs(a.y - b.y) < (a.height + b.height) / 2 - 1;
  return boxes.flatMap((a, index) =>
    boxes
      .slice(0, index)
      .filter((b) => meet(a, b))
      .map((b) => [a, b]),
  );
}
