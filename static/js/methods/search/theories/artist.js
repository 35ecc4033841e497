/**
 * The theory's picture at a step: the state that its solver last recorded, and under it any lemma that came of that.
 *
 * @typedef {object} Context
 * @property {SearchReplay} replay
 * @property {Size} room
 * @property {boolean} edgesReversed
 *
 * @typedef {object} Figure What one theory draws, from the origin to the right and down.
 * @property {Mark[]} marks
 * @property {Size} size
 * @property {Phrase[]} notes Written under it.
 * @property {string} description
 * @property {Child} caption
 */

/** @import { Size } from "../../../lib/geometry.js" */
/** @import { Mark, Picture } from "../../../lib/marks.js" */
/** @import { Child } from "../../../lib/vnode.js" */
/** @import { SearchReplay } from "../../../run/search/replay.js" */
/** @import { Phrase } from "./phrases.js" */
import { rememberLast } from "../../../lib/numbers.js";
import { mathPieces, piece } from "../../../lib/pieces.js";
import { atomText } from "../../../run/search/theory.js";
import { drawDifferences } from "./differences/figure.js";
import { drawClasses } from "./equality/figure.js";
import { LINE, setPhrases } from "./phrases.js";
import { drawSimplex } from "./simplex/figure.js";

/** @type {Record<string, (scene: any, view: any, context: Context) => Figure>} */
const FIGURES = { euf: drawClasses, idl: drawDifferences, rdl: drawDifferences, lra: drawSimplex };
const LOWEST_WITH_A_SPARE_LINE = 300; // two lines are always kept for the notes
const MOST_ATOMS = 8;
const FEW_ATOMS = 8;
const ENLARGED = 0.8; // a small problem is laid out in this share of the frame, and so is shown larger
const NARROWEST_ENLARGED = 520;

/** The lemma in the atoms' own words. @param {SearchReplay} replay @param {number} step @returns {Phrase} */
function lemmaAt(replay, step) {
  const { clause, literals } = replay.stepAs(step, "lemma");
  const atoms = literals.slice(0, MOST_ATOMS).map((literal) => atomText(replay.run, literal));
  if (literals.length > MOST_ATOMS) atoms.push("…");
  const items = atoms.map((atom, at) => ({ pieces: mathPieces(at + 1 < atoms.length ? `${atom} ∨` : atom) }));
  return { colour: "learned", items: [{ pieces: [piece(`Lemma c${clause}:`, "strong")] }, ...items] };
}

export class TheoryArtist {
  /** @param {SearchReplay} replay @param {number} step @param {{edgesReversed: boolean}} view @param {Size} frame
   * @returns {Picture} */
  picture(replay, step, { edgesReversed }, { width, height }) {
    const [told, lemma] = [replay.latest("theory", step), replay.latest("lemma", step)];
    const isPastTheLimit = step > (replay.run.legend.theory?.told_until ?? Infinity);
    const picture = this.#drawn(replay, told, lemma > told ? lemma : 0, isPastTheLimit, edgesReversed, width, height);
    const last = Math.max(told, lemma);
    if (!last && step) return { ...picture, caption: "The theory has not looked at the trail yet." };
    return last && last < step ? { ...picture, caption: [`As at step ${last}. `, picture.caption] } : picture;
  }

  #drawn = rememberLast(
    /** @param {SearchReplay} replay @param {number} told @param {number} lemma @param {boolean} isPastTheLimit
     * @param {boolean} edgesReversed @param {number} across @param {number} down @returns {Picture} */
    (replay, told, lemma, isPastTheLimit, edgesReversed, across, down) => {
      const { name = "", scene, written = {} } = replay.run.legend.theory ?? {};
      const isSmall =
        !scene?.lines && Object.keys(written).length <= FEW_ATOMS && across * ENLARGED >= NARROWEST_ENLARGED;
      const [width, height] = [across, down].map((length) => length * (isSmall ? ENLARGED : 1));
      const room = { width, height: height - (height > LOWEST_WITH_A_SPARE_LINE ? 3 : 2) * LINE - 6 };
      const view =
        (lemma && replay.stepAs(lemma, "lemma").view) || (told ? replay.stepAs(told, "theory").view : scene?.start);
      const figure = scene && !isPastTheLimit ? FIGURES[name](scene, view, { replay, room, edgesReversed }) : undrawn;
      const phrases = [...figure.notes, ...(lemma ? [lemmaAt(replay, lemma)] : [])];
      const right = Math.max(width, figure.size.width);
      const notes = setPhrases(phrases, figure.size.height + 6, right);
      const marks = [...figure.marks, ...notes.marks];
      return {
        bounds: { left: 0, top: 0, right, bottom: Math.max(height, notes.bottom) },
        focus: { x: 0, y: lemma ? notes.bottom : 0 },
        hangs: true,
        description: figure.description,
        caption: figure.caption,
        marks: () => marks,
      };
    },
  );
}

/** @type {Figure} */
const undrawn = {
  marks: [],
  size: { width: 0, height: 0 },
  notes: [],
  description: "The latest lemma",
  caption: "There is too much to draw, so only the latest lemma is shown.",
};
