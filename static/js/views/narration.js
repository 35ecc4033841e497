/** @import { Store } from "../store.js" */
import { byId, h, patch } from "../lib/dom.js";

/** @param {Store} store */
export function mountNarration(store) {
  const narration = byId("narration");
  store.watch(["replay", "step"], ({ replay, step }) => {
    if (!replay) return;
    const isCutShort = step === replay.length && replay.run.result === "unknown";
    narration.dataset.kind = replay.step(step)?.kind ?? "start";
    patch(narration, [replay.narrate(step), isCutShort && h("strong", null, ` ${replay.run.answer}`)]);
  });
}
