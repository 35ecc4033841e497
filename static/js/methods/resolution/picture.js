/** The resolution proof as it grows. If it is too large to draw whole, only the latest clause's derivation is drawn. */

/** @import { Picture } from "../../lib/marks.js" */
/** @import { ProofNode } from "../../run/types.js" */
/** @import { ResolutionReplay } from "./replay.js" */
import { proofPicture, WHOLE_UP_TO } from "../../parts/proof-picture.js";

const EMPTY = {
  bounds: { left: 0, top: 0, right: 0, bottom: 0 },
  focus: { x: 0, y: 0 },
  marks: () => [],
  description: "0 resolutions",
  caption: "Each resolvent appears here, under the two clauses that it comes from.",
};

export class ResolutionArtist {
  /** @param {ResolutionReplay} replay @param {number} step @returns {Picture} */
  picture(replay, step) {
    const made = Math.min(step, replay.resolutions.length);
    if (!made) return EMPTY;
    const firstResolvents = replay.resolutions.slice(0, WHOLE_UP_TO + 1).map(({ clause }) => clause);
    const whole = nodesUnder(replay, firstResolvents);
    const isWhole = whole.length <= WHOLE_UP_TO;
    const proof = isWhole ? whole : nodesUnder(replay, [replay.resolutions[made - 1].clause]);
    const roots = isWhole ? proof.map((_, index) => index) : [proof.length - 1];
    return {
      ...proofPicture(proof, roots, replay.notation, { step: made }),
      description: `${made} resolutions so far`,
      caption: isWhole ? "Each resolvent stands under its two parents." : "Only the way to the latest clause is drawn.",
    };
  }
}

/** The derivation of `roots`. A given clause gets a node for each use, which keeps the lines short.
 * @param {ResolutionReplay} replay @param {number[]} roots @returns {ProofNode[]} Parents first. */
function nodesUnder({ run, resolutions, literals }, roots) {
  const given = run.clauses.length;
  const needed = new Set(roots);
  for (const clause of needed) for (const parent of resolutions[clause - given - 1]?.parents ?? []) needed.add(parent);
  /** @type {ProofNode[]} */
  const nodes = [];
  /** @type {Map<number, number>} */
  const places = new Map();
  for (const clause of [...needed].filter((each) => each > given).sort((a, b) => a - b)) {
    const { parents, variable } = resolutions[clause - given - 1];
    const above = parents.map((each) => places.get(each) ?? nodes.push({ literals: literals[each], clause: each }) - 1);
    places.set(clause, nodes.length);
    nodes.push({ literals: literals[clause], clause, parents: above, pivot: variable, step: clause - given });
  }
  return nodes;
}
