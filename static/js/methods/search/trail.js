/** The trail, level by level. A long one shows its end. */

/** @import { Mount } from "../../parts/app.js" */
import { byId, find, patch } from "../../dom/dom.js";
import { piece } from "../../lib/pieces.js";
import { classes, h, Memo } from "../../lib/vnode.js";
import { widthOf } from "../../lib/widths.js";
import { number } from "../../lib/words.js";
import { watchInView } from "../../parts/drawing.js";
import { clauseName } from "../../run/notation.js";
import { SearchReplay } from "../../run/search/replay.js";

const MOST_LISTED = 30;
// In ems, erring on the wide side: an entry without its literal and reason, a level's heading, and the text
// "12 earlier".
const WIDTHS = { entry: 1.55, level: 4.3, earlier: 6 };
const EMS_PER_DROPPED_ENTRY = 15; // a trail 45 ems wide drops its early entries three at a time
/** Converts the drawing units of `widthOf` to ems. */
const UNITS_PER_EM = 16.2;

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
    const inView = countInView(replay, trail, room);
    const first = listed.length - inView;
    memo.begin(replay);
    patch(
      body,
      h(
        "div",
        { class: "entries", keyed: true },
        !trail.length && h("span", { key: "empty", class: "more" }, "The literals that are true, in order. None yet."),
        trail.length > inView &&
          h("span", { key: "earlier", class: "more" }, `${number(trail.length - inView)} earlier`),
        listed.map((entry, index) => {
          const level = replay.levelAt(entry);
          const style = classes(entry === step && "current", index < first && "for-screen-readers");
          const below = trail[trail.length - listed.length + index - 1];
          const startsLevel = !below || level !== replay.levelAt(below);
          const heading = startsLevel ? `level ${level}` : `level ${level} …`;
          return [
            (index === first || (index > first && startsLevel)) &&
              h("span", { key: `level ${level}`, class: "level" }, heading),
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

/**
 * How many of the last entries fit. None is clipped, since half of ¬a would read as a. Earlier entries are dropped
 * several at a time, so that most steps leave the others where they are.
 * @param {SearchReplay} replay @param {number[]} trail @param {number} room
 */
function countInView(replay, trail, room) {
  let count = 0;
  let used = 0;
  for (; count < Math.min(trail.length, MOST_LISTED); count++) {
    const entry = trail.at(-1 - count) ?? 0;
    const next = count && trail.at(-count);
    const label = [...replay.notation.pieces(replay.literalAt(entry)), piece(originOf(replay, entry))];
    const isOtherLevel = !next || replay.levelAt(entry) !== replay.levelAt(next);
    used += widthOf(label) / UNITS_PER_EM + WIDTHS.entry + (isOtherLevel ? WIDTHS.level : 0);
    if (count && used > room - (count + 1 < trail.length ? WIDTHS.earlier : 0)) break;
  }
  const stride = Math.ceil(room / EMS_PER_DROPPED_ENTRY) || 1;
  const earlier = Math.ceil((trail.length - count) / stride) * stride;
  return Math.max(trail.length - earlier, Math.min(1, trail.length));
}

/** @param {SearchReplay} replay @param {number} step */
function originOf(replay, step) {
  const clause = replay.clauseAt(step);
  return clause ? `c${clause}` : replay.phrasing.label(`mark.${replay.assignment(step).kind}`);
}

/** @param {SearchReplay} replay @param {number} step @param {string} style */
function chip(replay, step, style) {
  const { kind, literal } = replay.assignment(step);
  const clause = replay.clauseAt(step);
  const origin = originOf(replay, step);
  return h(
    "span",
    { key: step, class: classes("entry", kind, style) },
    replay.notation.literal(literal),
    clause ? clauseName(clause) : origin && h("small", null, origin),
  );
}
