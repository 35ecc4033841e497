/**
 * The one state of the page. Controls update it; views read it and draw, and never call each other.
 *
 * @typedef {{together: boolean, options: Lesson["options"][], steps: number[]}} Comparison
 * @typedef {{replay: Replay | null, refusal: Refusal | null}} Side
 *
 * @typedef {object} State
 * @property {Comparison | null} comparison
 * @property {Side[]} compared What has come for each of its sides.
 * @property {number} activeSide The one that the keys move, when the sides step apart.
 * @property {Practice | null} practice
 * @property {Hand | null} hand The student's own work, which `replay` is then the run of.
 * @property {Course | null} course
 * @property {Notice | null} courseNotice
 * @property {string} setting The open part of the lecturer's dialog for assignments, or empty.
 * @property {number | null} tour The stop that the guided tour is at.
 * @property {Probe | null} probe
 * @property {{clause: number} | null} soughtClause The one that the list of clauses was last asked to scroll to.
 * @property {string | null} movesDraft The text in the Moves tab, while it is being edited.
 * @property {{section: string, term: string} | null} help Where it is open, if it is.
 * @property {boolean} welcome Whether the page shows the ways in, and no run.
 * @property {Lesson} lesson What `replay` is the run of.
 * @property {Replay | null} replay
 * @property {number} step
 * @property {View} view
 * @property {string} pickedPanel Where only one shows, the one that the user holds on to; empty to follow the step.
 * @property {boolean} isCompact Whether the window has room for only one panel.
 * @property {boolean} playing
 * @property {boolean} busy Whether a run has been asked for and has not come.
 * @property {Example | null} example
 * @property {string[]} notes
 * @property {number} arrivals Counts the extras that have come from the server.
 * @property {(Refusal & {lesson?: Lesson}) | null} refusal
 */

/** @import { Replay } from "../run/replay.js" */
/** @import { Probe } from "../run/search/cuts.js" */
/** @import { Lesson } from "../run/types.js" */
/** @import { Practice } from "./practice.js" */
/** @import { Course, Example, Hand, Notice, Refusal } from "./types.js" */
/** @import { View } from "./view.js" */
import { clamp } from "../lib/numbers.js";
import { DEFAULT_VIEW } from "./view.js";

export class Store {
  /** @type {State} */
  state = {
    lesson: { formula: "", options: {} },
    replay: null,
    step: 0,
    view: DEFAULT_VIEW,
    pickedPanel: "",
    isCompact: false,
    playing: false,
    busy: false,
    example: null,
    notes: [],
    arrivals: 0,
    comparison: null,
    practice: null,
    hand: null,
    course: null,
    courseNotice: null,
    setting: "",
    tour: null,
    probe: null,
    soughtClause: null,
    movesDraft: null,
    help: null,
    welcome: false,
    compared: [
      { replay: null, refusal: null },
      { replay: null, refusal: null },
    ],
    activeSide: 0,
    refusal: null,
  };
  /** @type {{keys: (keyof State)[], listener: (state: State, before: State) => void}[]} */
  #watchers = [];

  /** Calls the listener whenever one of these parts changes. @param {(keyof State)[]} keys @param {(state: State, before: State) => void} listener */
  watch(keys, listener) {
    this.#watchers.push({ keys, listener });
  }

  /** @param {Partial<State>} changes */
  update(changes) {
    const before = this.state;
    const after = { ...before, ...changes };
    this.state = after;
    for (const { keys, listener } of this.#watchers) {
      if (keys.some((key) => before[key] !== after[key])) listener(this.state, before);
    }
  }

  /** @param {number} step @param {boolean} [playing] */
  goTo(step, playing = false) {
    const { practice, replay } = this.state;
    this.update({ step: clamp(Math.trunc(step) || 0, 0, practice?.reached ?? replay?.length ?? 0), playing });
  }

  /** @param {Partial<View>} changes */
  setView(changes) {
    this.update({ view: { ...this.state.view, ...changes } });
  }
}
