/**
 * Places a page of the search tree.
 *
 * @typedef {object} Place
 * @property {Stem} stem
 * @property {Part[]} parts
 * @property {number} x
 * @property {number} top
 * @property {number} bottom Of its last part.
 * @property {number} fork The y at which its children part.
 * @property {number} lane The x along which a backjump to it climbs.
 */

/** @import { Branch, SearchTree } from "../../../run/search/tree.js" */
/** @import { Part, Style } from "./parts.js" */
/** @import { Stem } from "./stems.js" */
import { Contour } from "../../../layout/contour.js";
import { around } from "../../../lib/geometry.js";
import { largest } from "../../../lib/numbers.js";
import { Parts } from "./parts.js";
import { packed, stemsOf } from "./stems.js";

export const LANDING_EDGE = 18;
const ARROW_LANE = 22;
const JUMP_LABELS = { full: 96, terse: 76 };
const BAND = 6;
// Beyond this, contours would cost more than linear time.
const MOST_NESTED = 400;

export class TreeLayout {
  /** Parents first. @type {Map<Stem, Place>} */ places = new Map();

  /** @param {SearchTree} tree @param {{first: number, end: number}} page @param {Style} style */
  constructor(tree, page, style) {
    this.tree = tree;
    this.page = page;
    this.style = style;
    this.isWhole = page.first === 0 && page.end === tree.branches.length;
    const unpacked = stemsOf(tree, page, style.withUntried);
    const { stems, stemOf } = style.decisionsARow ? packed(unpacked) : unpacked;
    this.stemOf = stemOf;
    for (const stem of stems) this.#stack(stem);
    /** @type {Map<Stem, Contour>} */
    const contours = new Map();
    const band = stems.length > MOST_NESTED || this.#height > MOST_NESTED * BAND ? Infinity : BAND;
    const departures = new Map(stems.map((stem) => [stem.landing, this.placeOf(stem).bottom]));
    for (const stem of [...stems].reverse()) this.#spread(stem, contours, band, departures.get(stem) ?? 0);
    for (const place of this.places.values()) {
      place.x += place.stem.parent ? this.placeOf(place.stem.parent).x : 0;
      place.lane += place.x;
    }
    this.bounds = around(
      [...this.places.values()].flatMap(({ parts, x, top }) =>
        parts.map(({ box }) => ({ ...box, x: x + box.x, y: top + box.y })),
      ),
    );
    for (const { stem, lane } of this.places.values()) {
      if (stem.isLanding)
        this.bounds.right = Math.max(this.bounds.right, lane + JUMP_LABELS[style.isTerse ? "terse" : "full"]);
      if (stem.landing && !stem.branch.leaf)
        this.bounds.bottom = Math.max(this.bounds.bottom, this.placeOf(stem).bottom + 18);
    }
  }

  get #height() {
    return largest([...this.places.values()].map(({ bottom }) => bottom));
  }

  /** @param {Stem} stem */
  placeOf(stem) {
    return /** @type {Place} */ (this.places.get(stem));
  }

  /** @param {Stem} stem */
  #stack(stem) {
    const { parent } = stem;
    const edge = parent?.isLanding ? Math.max(LANDING_EDGE, this.style.edge) : this.style.edge;
    const top = parent ? this.placeOf(parent).fork + edge : 0;
    const { all, height } = new Parts(this.tree.replay, stem, this.style);
    const fork = top + height + (this.style.forksAtVariables ? 0 : Math.min(6, this.style.edge));
    this.places.set(stem, { stem, parts: all, x: 0, top, bottom: top + height, fork, lane: 0 });
  }

  /** Sets the x of its children relative to its own. @param {Stem} stem @param {Map<Stem, Contour>} contours @param {number} band
   * @param {number} departure The y from which a backjump to it starts. */
  #spread(stem, contours, band, departure) {
    const place = this.placeOf(stem);
    const [own, row] = [new Contour(band), new Contour(band)];
    for (const { box } of place.parts) own.cover({ ...box, y: place.top + box.y });
    const children = stem.children.map((child) => this.placeOf(child));
    const straight = children.find((child) => child.stem.role === "branch");
    children.forEach((child, index) => {
      const contour = /** @type {Contour} */ (contours.get(child.stem));
      contours.delete(child.stem);
      child.x = index ? Math.ceil(row.clearance(contour)) + this.style.gap : 0;
      row.include(contour, child.x);
      if (!stem.isLanding || child !== straight) return;
      place.lane = Math.max(row.right, own.right + child.x) + ARROW_LANE / 2;
      const [top, bottom] = [place.fork, departure + LANDING_EDGE];
      row.cover({ x: place.lane, y: (top + bottom) / 2, width: ARROW_LANE / 2, height: bottom - top });
    });
    if (straight) {
      // CDCL, and the path above a page, go straight down. DPLL forks to both sides.
      const span = children[children.length - 1].x;
      const isEven =
        !this.tree.replay.isCdcl && (this.isWhole || children.every((child) => child.stem.role === "branch"));
      const centre = isEven || straight.stem.branch.kind === "failed" ? span / 2 : straight.x;
      for (const child of children) child.x -= centre;
      place.lane -= centre;
      own.include(row, -centre);
      own.cover({
        x: span / 2 - centre,
        y: (place.fork + straight.top) / 2,
        width: span,
        height: straight.top - place.fork,
      });
    }
    contours.set(stem, own);
  }
}
