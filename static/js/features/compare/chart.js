/** @import { Child } from "../../lib/vnode.js" */
/** @import { Side } from "../../state/store.js" */
import { largest } from "../../lib/numbers.js";
import { h } from "../../lib/vnode.js";
import { number } from "../../lib/words.js";
import { declarationOf } from "../../state/boot.js";

/** A bar chart of the counts so far. It is scaled to the runs' final counts, so that bars only grow.
 * @param {Side[]} compared @param {number[]} steps @returns {Child} */
export function chart(compared, steps) {
  const sides = compared.map(({ replay }, index) => {
    const step = Math.min(steps[index], replay?.length ?? 0);
    const kinds = replay ? declarationOf(replay).counts.slice(0, 3) : [];
    if (replay?.run.legend.theory) kinds[1] = ["lemma", "lemmas"];
    const counts = kinds.map(
      ([kind, name]) =>
        /** @type {[string, number[]]} */ ([name, [replay?.count(kind, step) ?? 0, replay?.stepsOf(kind).length ?? 0]]),
    );
    return new Map([...counts, ["steps", [step, replay?.length ?? 0]]]);
  });
  const names = [...new Set(sides.flatMap((side) => [...side.keys()]))].sort(
    (a, b) => Number(a === "steps") - Number(b === "steps"),
  );
  const methods = compared.map(({ replay }) => (replay ? declarationOf(replay).title : ""));
  const titles = methods[0] && methods[1] && methods[0] !== methods[1] ? methods : ["left", "right"];
  return names.map((name) => {
    const finalCounts = sides.map((side) => side.get(name)?.[1] ?? 0);
    const most = largest(finalCounts, 1);
    return h(
      "div",
      { class: "measure", "data-count": name },
      h("b", null, name),
      sides.map((side, index) => {
        const count = side.get(name)?.[0];
        return h(
          "div",
          null,
          h("span", null, titles[index]),
          h("span", { class: "track" }, h("span", { class: "bar", style: `width:${(100 * (count ?? 0)) / most}%` })),
          h("span", { class: "count" }, count === undefined ? "—" : number(count)),
        );
      }),
    );
  });
}
