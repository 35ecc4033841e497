/**
 * Moves through a run, for buttons, keys and the player alike.
 *
 * @typedef {object} Track What a move acts on: the page's run, unless a mode such as Compare supplies another.
 * @property {Replay | null} replay
 * @property {number} step
 * @property {(step: number, playing?: boolean) => void} goTo
 * @property {() => void} [advance] If set, it is called in place of stepping forward and of playing.
 */

/** @import { Replay } from "../run/replay.js" */
/** @import { State, Store } from "./store.js" */

export class Transport {
  #store;
  /** @type {((state: State) => Track | null)[]} */ #modes = [];

  /** @param {Store} store */
  constructor(store) {
    this.#store = store;
  }

  /** Adds a mode that may supply its own track. Only one mode may do so at a time.
   * @param {(state: State) => Track | null} mode */
  divert(mode) {
    this.#modes.push(mode);
  }

  /** @returns {Track} */
  get usualTrack() {
    const { replay, step } = this.#store.state;
    return { replay, step, goTo: (step, playing) => this.#store.goTo(step, playing) };
  }

  get track() {
    return this.#modes.map((mode) => mode(this.#store.state)).find(Boolean) ?? this.usualTrack;
  }

  /** @param {string} name first, back, forward, last or play; or next- or previous-, then decision or conflict. */
  move(name) {
    const { replay, step, goTo, advance } = this.track;
    const { playing } = this.#store.state;
    const [direction, landmark] = name.split("-");
    if (!replay) return;
    if (advance && (name === "forward" || name === "play")) advance();
    else if (name === "play") goTo(step === replay.length && !playing ? 0 : step, !playing);
    else if (landmark === "decision" || landmark === "conflict") {
      const { kind } = replay.landmarks[landmark];
      const target =
        direction === "next" ? replay.stepsOf(kind)[replay.count(kind, step)] : replay.latest(kind, step - 1);
      if (target) goTo(target);
    } else goTo({ first: 0, back: step - 1, forward: step + 1 }[name] ?? replay.length);
  }
}
