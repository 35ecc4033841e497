/** Resolution's proof, and its clauses. */

/** @import { Mount } from "../../parts/app.js" */
import { byId, find } from "../../dom/dom.js";
import { LongList } from "../../dom/long-list.js";
import { Viewport } from "../../dom/viewport.js";
import { classes, h } from "../../lib/vnode.js";
import { clauseName } from "../../run/notation.js";
import { ResolutionArtist } from "./picture.js";
import { ResolutionReplay } from "./replay.js";

export class ResolutionView {
  #viewport;
  #artist = new ResolutionArtist();

  /** @param {HTMLElement} host */
  constructor(host) {
    this.#viewport = new Viewport(host, "proof");
  }

  /** @param {ResolutionReplay} replay @param {number} step */
  show(replay, step) {
    this.#viewport.show(() => this.#artist.picture(replay, step), replay, step);
  }
}

/** @type {Mount} */
export function mountResolutionClauses({ store }) {
  store.watch(["replay", "step", "hand"], ({ replay, step, hand }, before) => {
    if (!(replay instanceof ResolutionReplay)) return;
    const picked = hand?.picked ?? [];
    const pickedBefore = before.hand?.picked ?? [];
    const isSameStep = replay === before.replay && step === before.step;
    const toggled = [...picked, ...pickedBefore].find((each) => picked.includes(each) !== pickedBefore.includes(each));
    if (isSameStep && !toggled) return;
    const { run, notation, literals, resolutions } = replay;
    const now = resolutions[step - 1];
    const row = (/** @type {number} */ index) => {
      const clause = index + 1;
      const parents = resolutions[index - run.clauses.length]?.parents;
      return h(
        "li",
        {
          key: clause,
          class: classes("clause", parents && "learned", now?.parents.includes(clause) && "current"),
          "data-clause": clause,
          "data-state": clause === now?.clause ? "new" : "",
          "data-picked": picked.includes(clause),
        },
        clauseName(clause),
        notation.disjunction(literals[clause]),
        h("span", { class: "badge" }, parents?.map((parent) => `c${parent}`).join(", ")),
      );
    };
    const count = run.clauses.length + Math.min(step, resolutions.length);
    const latest = step ? count - 1 : 0;
    LongList.in(find(byId("clause-set"), ".body")).show(
      { count, draw: row, length: (index) => notation.length(literals[index + 1]) },
      isSameStep && toggled && toggled <= count ? toggled - 1 : latest,
    );
  });
}
