/** The implication graph's panel. */

/** @import { Child } from "../../../lib/vnode.js" */
/** @import { Mount } from "../../../parts/app.js" */
/** @import { Moment } from "../../../run/search/replay.js" */
/** @import { View } from "../../../state/view.js" */
/** @import { Extras } from "./artist.js" */
import { byId, find, patch } from "../../../dom/dom.js";
import { Viewport } from "../../../dom/viewport.js";
import { toggle } from "../../../dom/widgets.js";
import { watchInView } from "../../../parts/drawing.js";
import { probedCut } from "../../../run/search/cuts.js";
import { SearchReplay } from "../../../run/search/replay.js";
import { GraphArtist } from "./artist.js";

/** @type {Mount} */
export function mountGraph({ store }) {
  const panel = byId("graph");
  const viewport = new Viewport(find(panel, ".body"), "graph", {
    open: (name) => store.setView({ [name]: true }),
  });
  const artist = new GraphArtist();
  /** @type {(label: string, name: keyof View, title: string) => Child} */
  const switchFor = (label, name, title) =>
    toggle(label, Boolean(store.state.view[name]), (isOn) => store.setView({ [name]: isOn }), title);

  watchInView(store, panel, ["replay", "step", "view", "probe", "practice"], (state) => {
    const { replay, step, view, probe, practice, hand } = state;
    if (!(replay instanceof SearchReplay)) return;
    const moment = replay.at(step);
    const isAsked = practice?.reached === step && moment.step?.kind === "conflict";
    /** @type {Extras["withholds"]} */
    let withholds = hand ? withheldByHand(moment) : undefined;
    if (isAsked) withholds = practice.knowsUip ? "cut" : "uips";
    const extras = { probe: probedCut(moment, probe)?.uip, withholds };
    viewport.show((frame) => artist.picture(replay, step, view, frame, extras), replay, step);
    patch(find(panel, ".tools"), [
      moment.conflict > 0 &&
        switchFor("x and ¬x", "conflictAsPair", "Draw the conflict as a literal and its negation, in place of ⊥"),
      view.wholeConflict && switchFor("Every resolution", "wholeConflict", "Draw a long analysis as one picture"),
      view.wholeGraph && switchFor("Whole", "wholeGraph", "Draw every level, up to 200 nodes"),
    ]);
  });
}

/** In work by hand, the cut is drawn as far as the student has resolved, and the UIPs once they learn a clause.
 * @param {Moment} moment @returns {Extras["withholds"]} */
function withheldByHand({ step }) {
  if (step?.kind === "conflict") return "uips";
  if (step?.kind === "resolve") return "marks";
  return step?.kind === "backjump" ? "unit" : undefined;
}
