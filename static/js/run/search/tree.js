/**
 * The search tree. A branch is an edge with its chain of propagations, and ends in a fork or a leaf.
 * At a fork the left child is the decision; the right is what follows once the search has come back.
 *
 * @typedef {object} Branch
 * @property {number} id In order of appearance, so parents come first.
 * @property {"root" | "decide" | "given" | "backtrack" | "asserted" | "restart" | "forced" | "failed"} kind
 * @property {number} step The step that draws it.
 * @property {Branch | null} parent
 * @property {Branch | null} left
 * @property {Branch | null} right
 * @property {number[]} chain Steps.
 * @property {number} leaf The step of its conflict or model, or 0.
 * @property {{step: number, to: Branch} | null} jump
 */

/** @import { SearchReplay } from "./replay.js" */

export class SearchTree {
  /** @type {Branch[]} */ branches = [];

  /** @param {SearchReplay} replay @param {boolean} withForks Draws each propagation as a fork whose other side fails.
   * @param {number} [length] How many of the run's steps it holds. */
  constructor(replay, withForks, length = replay.length) {
    this.length = length;
    this.replay = replay;
    this.withForks = withForks;
    /** After each step, the id of the branch at which the search stands. */
    this.position = new Int32Array(length + 1);
    let here = this.#grow("root", 0, null, "left");
    const tips = [here]; // by level, the branch at whose end the level stands
    let hasJumped = false;
    replay.run.steps.slice(0, length).forEach(({ kind, level }, index) => {
      const step = index + 1;
      // In work by hand, a pure literal or a forgetting may come before the learned clause's literal.
      const isAsserted = hasJumped && (kind === "propagate" || kind === "pure");
      hasJumped = kind === "backjump" || (hasJumped && (kind === "forget" || (kind === "restart" && here === tips[0])));
      const before = replay.levelAt(index);
      if (level > before) {
        for (let skipped = before + 1; skipped < level; skipped++) tips[skipped] = here;
        here = this.#grow(kind === "given" ? kind : "decide", step, here, "left");
      } else if (kind === "backtrack" || isAsserted) {
        here = this.#grow(isAsserted ? "asserted" : "backtrack", step, tips[level], "right");
      } else if (kind === "propagate" && withForks) {
        this.#grow("failed", step, here, "left").leaf = step;
        here = this.#grow("forced", step, here, "right");
      } else if (kind === "propagate" || kind === "pure" || kind === "given") here.chain.push(step);
      else if (kind === "conflict" || kind === "sat") here.leaf = step;
      else if (kind === "backjump" || (kind === "restart" && here !== tips[0])) {
        here.jump = { step, to: tips[level] };
        here = kind === "restart" ? this.#grow(kind, step, tips[0], "right") : tips[level];
      }
      tips[level] = here;
      this.position[step] = here.id;
    });
  }

  /** @param {Branch["kind"]} kind @param {number} step @param {Branch | null} parent @param {"left" | "right"} side */
  #grow(kind, step, parent, side) {
    /** @type {Branch} */
    const branch = {
      id: this.branches.length,
      kind,
      step,
      parent,
      left: null,
      right: null,
      chain: [],
      leaf: 0,
      jump: null,
    };
    if (parent) parent[side] = branch;
    this.branches.push(branch);
    return branch;
  }
}
