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
 * @property {number[]} chain The steps of the propagations that follow it.
 * @property {number} leaf The step of its conflict or model, or 0.
 * @property {{step: number, to: Branch} | null} jump The backjump or restart that leaves it, and where that lands.
 */

/** @import { SearchReplay } from "./replay.js" */
import { unhandled } from "../replay.js";

export class SearchTree {
  /** @type {Branch[]} */ branches = [];

  /** @param {SearchReplay} replay @param {boolean} withForks Makes each propagation a fork whose other side fails.
   * @param {number} [length] How many of the run's steps it holds. */
  constructor(replay, withForks, length = replay.length) {
    this.length = length;
    this.replay = replay;
    this.withForks = withForks;
    /** After each step, the id of the branch at which the search stands. */
    this.position = new Int32Array(length + 1);
    let here = this.#grow("root", 0, null, "left");
    const tips = [here]; // by level, the last branch of that level on the current path
    // True from a backjump until the next assignment, which starts a branch. By hand, a forget may come between.
    let hasJumped = false;
    replay.run.steps.slice(0, length).forEach((made, index) => {
      const step = index + 1;
      const { level } = made;
      const before = replay.levelAt(step - 1);
      for (let skipped = before + 1; skipped < level; skipped++) tips[skipped] = here;
      switch (made.kind) {
        case "decide":
        case "given":
        case "propagate":
        case "pure":
          if (made.kind === "decide" || (made.kind === "given" && level > before))
            here = this.#grow(made.kind, step, here, "left");
          else if (hasJumped) here = this.#grow("asserted", step, here, "right");
          else if (made.kind === "propagate" && withForks) {
            this.#grow("failed", step, here, "left").leaf = step;
            here = this.#grow("forced", step, here, "right");
          } else here.chain.push(step);
          hasJumped = false;
          break;
        case "backtrack":
          here = this.#grow("backtrack", step, tips[level], "right");
          break;
        case "conflict":
        case "model":
        case "sat":
          here.leaf = step;
          break;
        case "backjump":
        case "restart":
          if (level === before) break;
          here.jump = { step, to: tips[level] };
          hasJumped = made.kind === "backjump";
          here = hasJumped ? tips[level] : this.#grow("restart", step, tips[0], "right");
          break;
        case "resolve":
        case "learn":
        case "forget":
        case "block":
        case "count":
        case "theory":
        case "lemma":
        case "unsat":
          break;
        default:
          unhandled(made);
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
