/** Davis–Putnam's picture: the rule at work, the clause set, and how the set has grown. */

/** @import { EliminationReplay } from "./replay.js" */
import { byId, find, patch } from "../../dom/dom.js";
import { reveal } from "../../dom/fitting.js";
import { afterDrawing } from "../../dom/frames.js";
import { LongList } from "../../dom/long-list.js";
import { plot } from "../../dom/plot.js";
import { range } from "../../lib/numbers.js";
import { classes, h } from "../../lib/vnode.js";
import { clauseName } from "../../run/notation.js";
import { Work } from "./work.js";

export class EliminationView {
  #host;
  #list = LongList.in(find(byId("clause-set"), ".body"));

  /** @param {HTMLElement} host */
  constructor(host) {
    this.#host = host;
  }

  /** @param {EliminationReplay} replay @param {number} step */
  show(replay, step) {
    const sizes = [{ name: "", values: replay.sizes.slice(0, step + 1), style: "plain" }];
    patch(
      this.#host,
      h(
        "div",
        { class: "elimination" },
        h("div", { class: "work", tabindex: 0 }, new Work(replay, step).draw()),
        plot(sizes, { x: "step", y: "clauses in the set", firstX: 0 }),
      ),
    );
    afterDrawing(this, () => reveal(find(this.#host, ".work"), this.#host.querySelector(".follow")));

    const now = replay.step(step);
    // The model is rebuilt from the clauses that were dropped, so they come back.
    const isRebuilding = now?.kind === "rebuild" || now?.kind === "sat";
    const clauses = isRebuilding ? range(1, replay.literals.length) : replay.clausesAt(step);
    const involved = new Set(now?.kind === "eliminate" ? [...now.positive, ...now.negative] : []);
    if (now?.kind === "resolvent") for (const parent of now.parents) involved.add(parent);
    if (now?.kind === "rebuild" && now.clause) involved.add(now.clause);
    const stateOf = (/** @type {number} */ clause) => {
      if (replay.removedAt.get(clause) === step) return "dropped";
      return step && replay.addedAt[clause] === step ? "new" : "";
    };
    const row = (/** @type {number} */ index) => {
      const clause = clauses[index];
      return h(
        "li",
        {
          key: clause,
          class: classes("clause", clause > replay.run.clauses.length && "learned", involved.has(clause) && "current"),
          "data-clause": clause,
          "data-state": stateOf(clause),
        },
        clauseName(clause),
        replay.notation.disjunction(replay.literals[clause]),
        h("span", { class: "badge" }, stateOf(clause)),
      );
    };
    const length = (/** @type {number} */ index) => replay.notation.length(replay.literals[clauses[index]]);
    const lastMarked = clauses.findLastIndex((clause) => stateOf(clause) || involved.has(clause));
    this.#list.show({ count: clauses.length, draw: row, length }, Math.max(0, lastMarked));
  }
}
