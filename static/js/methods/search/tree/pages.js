/**
 * Chooses as much of the search tree as can be read in a frame: the whole of it, or else a page of a few conflicts
 * under the whole path to them. A page is laid out at its fullest, so that stepping only reveals nodes.
 *
 * @typedef {{folded: boolean | null, wholeTree: boolean}} Wishes
 */

/** @import { Size } from "../../../lib/geometry.js" */
/** @import { SearchTree } from "../../../run/search/tree.js" */
/** @import { Style } from "./parts.js" */
import { fitsIn } from "../../../lib/geometry.js";
import { TreeLayout } from "./layout.js";

export const WHOLE_UP_TO = 40;
const STEEPER_EDGES = [44, 34, 26, 18, 12];
const MOST_REMEMBERED = 200;
const DECISION_WIDTH = 84;

/** @type {Style} */
const OPEN_STYLE = { longestChain: Infinity, counts: "below", withUntried: true, edge: 16, gap: 10 };
/** @type {Style} */
const BARE = { ...OPEN_STYLE, longestChain: 0, counts: "none", edge: 10, gap: 5 };
/** @type {Record<string, Style>} */
const STYLES = {
  open: OPEN_STYLE,
  short: { ...OPEN_STYLE, longestChain: 3, edge: 14 },
  below: { ...BARE, counts: "below", edge: 12 },
  bare: BARE,
  textbook: { ...BARE, forksAtVariables: true, edge: 9 },
  dense: { ...BARE, forksAtVariables: true, hidesClauses: true, edge: 4, gap: 3 },
  beside: { ...BARE, counts: "beside", withUntried: false, edge: 8, gap: 8 },
  tight: { ...BARE, counts: "beside", withUntried: false, edge: 2, isTerse: true },
};
// In order of preference: how many conflicts a page has, and its style.
/** @type {[number, string][]} */
const WHOLE = ["open", "short", "below"].map((style) => [Infinity, style]);
/** @type {[number, string][]} */
const WHOLE_DPLL = ["bare", "textbook", "dense"].map((style) => [Infinity, style]);
/** @type {[number, string][]} */
const PAGES = [
  [Infinity, "beside"],
  [4, "below"],
  [2, "below"],
  [4, "beside"],
  [1, "below"],
  [2, "beside"],
  [1, "beside"],
  [1, "tight"],
];
/** @type {[number, string][]} */
const OPEN = [Infinity, 4, 2, 1].map((conflicts) => [conflicts, "open"]);

export class Pages {
  /** @type {Map<string, TreeLayout | null>} */ #made = new Map();
  #tree;
  #frame;
  #choices;
  #wishes;
  #withForks;

  /** @param {SearchTree} tree @param {Size} frame @param {Wishes} wishes @param {boolean} withForks */
  constructor(tree, frame, wishes, withForks) {
    this.#tree = tree;
    this.#frame = frame;
    this.#wishes = wishes;
    this.#withForks = withForks;
    const isBinary = !tree.replay.isCdcl && !withForks && !tree.replay.stepsOf("given").length;
    const usual = [...WHOLE, ...(isBinary ? WHOLE_DPLL : []), ...PAGES];
    const isSmall = tree.replay.stepsOf("conflict").length <= WHOLE_UP_TO;
    this.#choices = (wishes.folded === false ? OPEN : usual).filter(
      ([conflicts, style]) => (isSmall || conflicts < Infinity) && !(wishes.folded && STYLES[style].longestChain),
    );
  }

  /** @param {number} step */
  at(step) {
    const { folded, wholeTree } = this.#wishes;
    if (this.#made.size > MOST_REMEMBERED) this.#made.clear();
    for (const [conflicts, style] of this.#choices) {
      const layout =
        (!wholeTree || conflicts === Infinity) && this.#layout(step, conflicts, style, STYLES[style], false);
      if (layout) return layout;
    }
    const decisionsARow = Math.max(2, Math.floor((this.#frame.width - 110) / DECISION_WIDTH));
    const style =
      folded === false ? STYLES.open : wholeTree || this.#withForks ? STYLES.below : { ...STYLES.tight, decisionsARow };
    return /** @type {TreeLayout} */ (this.#layout(step, wholeTree ? Infinity : 1, "last", style, true));
  }

  /** @param {number} step @param {number} conflicts @param {string} name @param {Style} style @param {boolean} insists Even if it does not fit. */
  #layout(step, conflicts, name, style, insists) {
    const page = this.#tree.pageAt(step, conflicts);
    const key = `${page.first} ${page.end} ${name}`;
    if (!this.#made.has(key)) {
      const layout = new TreeLayout(this.#tree, page, style);
      const fits = fitsIn(layout.bounds, this.#frame);
      this.#made.set(key, fits ? this.#steeper(layout) : insists ? layout : null);
    }
    return this.#made.get(key);
  }

  /** Height to spare goes to the edges, as far as it could not go to larger text. @param {TreeLayout} layout */
  #steeper(layout) {
    const { tree, page, style, bounds } = layout;
    const { width, height } = this.#frame;
    const scale = Math.min(width / (bounds.right - bounds.left), height / (bounds.bottom - bounds.top), 1.3);
    const isWide = !tree.replay.isCdcl && bounds.right - bounds.left > bounds.bottom - bounds.top;
    for (const edge of STEEPER_EDGES.filter((each) => each > style.edge && (isWide || each <= 26))) {
      const steeper = new TreeLayout(tree, page, { ...style, edge });
      if (fitsIn(steeper.bounds, { width, height: height / (1 + (scale - 1) * 0.7) })) return steeper;
    }
    return layout;
  }
}
