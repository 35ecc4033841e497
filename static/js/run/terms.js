/** Picks the step at which each glossary term is explained: the first that uses the term and has room for it. */

/** @import { Replay } from "./replay.js" */

const TERMS_PER_STEP = 2;
const STEPS_PER_KIND = 3;

/** @param {Replay} replay @returns {Map<number, string[]>} By step. */
export function firstUses(replay) {
  const steps = replay.kinds.flatMap((kind) => replay.stepsOf(kind).slice(0, STEPS_PER_KIND));
  const explained = new Set();
  return new Map(
    [0, ...steps.sort((a, b) => a - b)].map((step) => {
      /** @type {string[]} */
      const terms = [];
      replay.phrasing.write(replay.tell(step), {
        link(word, term) {
          if (!explained.has(term) && terms.length < TERMS_PER_STEP) terms.push(term);
          return word;
        },
      });
      for (const term of terms) explained.add(term);
      return [step, terms];
    }),
  );
}
