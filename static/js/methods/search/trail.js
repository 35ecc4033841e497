/** The trail, level by level. A long one shows its end. */

/** @import { Mount } from "../../parts/app.js" */
import { byId, find, patch } from "../../dom/dom.js";
import { countUpTo } from "../../lib/numbers.js";
import { mathPieces, piece } from "../../lib/pieces.js";
import { classes, h, Memo } from "../../lib/vnode.js";
import { widthOf } from "../../lib/widths.js";
import { number } from "../../lib/words.js";
import { watchInView } from "../../parts/drawing.js";
import { clauseName } from "../../run/notation.js";
import { SearchReplay } from "../../run/search/replay.js";

const MOST_LISTED = 30;
// In units of the font's size, and rather too wide than too narrow: what an entry, a level and the count of the
// earlier ones take besides their literal and their reason.
const WIDTHS = { entry: 1.55, level: 4.3, earlier: 6 };
/** Of the drawings' units, in which `widthOf` measures. */
const UNITS_AN_EM = 16.2;

/** @type {Mount} */
export function mountTrail({ store }) {
  const body = find(byId("trail"), ".body");
  const memo = new Memo();
  let room = 0;
  function draw() {
    const { replay, step } = store.state;
    if (!(replay instanceof SearchReplay)) return;
    const { trail } = replay.at(step);
    const listed = trail.slice(-MOST_LISTED);
    const inView = countThatFit(replay, listed, room, trail.length > listed.length);
    const first = listed.length - inView;
    memo.begin(replay);
    patch(
      body,
      h(
        "div",
        { class: "entries", keyed: true },
        !trail.length && h("span", { key: "empty", class: "more" }, "The literals that are true, in order. None yet."),
        trail.length > inView &&
          h("span", { key: "earlier", class: "more" }, `${number(trail.length - inView)} earlier …`),
        listed.map((entry, index) => {
          const level = replay.levelAt(entry);
          const style = classes(entry === step && "current", index < first && "for-screen-readers");
          const startsLevel = index === first || (index > first && level !== replay.levelAt(listed[index - 1]));
          return [
            startsLevel && h("span", { key: `level ${level}`, class: "level" }, `level ${level}`),
            memo.get(`${entry} ${style}`, () => chip(replay, entry, style)),
          ];
        }),
      ),
    );
  }
  watchInView(store, byId("trail"), ["replay", "step"], draw);
  new ResizeObserver(() => {
    room = body.clientWidth / Number.parseFloat(getComputedStyle(body).fontSize);
    draw();
  }).observe(body);
}

/** How many of the last entries show whole. Half of ¬a would read as a.
 * @param {SearchReplay} replay @param {number[]} entries @param {number} room @param {boolean} hasEarlier */
function countThatFit(replay, entries, room, hasEarlier) {
  let used = 0;
  const ends = [...entries].reverse().map((entry, index, latestFirst) => {
    const label = [...mathPieces(replay.notation.text(replay.literalAt(entry))), piece(originOf(replay, entry))];
    const isOtherLevel = !index || replay.levelAt(entry) !== replay.levelAt(latestFirst[index - 1]);
    used += widthOf(label) / UNITS_AN_EM + WIDTHS.entry + (isOtherLevel ? WIDTHS.level : 0);
    return used;
  });
  return used <= room && !hasEarlier
    ? entries.length
    : Math.min(entries.length, countUpTo(ends, room - WIDTHS.earlier) || 1);
}

/** @param {SearchReplay} replay @param {number} step */
function originOf(replay, step) {
  const clause = replay.clauseAt(step);
  return clause ? `c${clause}` : replay.phrasing.label(`mark.${replay.assignment(step).kind}`);
}

/** @param {SearchReplay} replay @param {number} step @param {string} style */
function chip(replay, step, style) {
  const { kind, literal } = replay.assignment(step);
  const [clause, origin] = [replay.clauseAt(step), originOf(replay, step)];
  return h(
    "span",
    { key: step, class: classes("entry", kind, style) },
    replay.notation.literal(literal),
    clause ? clauseName(clause) : origin && h("small", null, origin),
  );
}
