/**
 * What main.js gives each feature to mount on, and what methods and tabs declare about themselves.
 *
 * @typedef {(app: App) => void} Mount Only listens and draws: it neither changes the state nor needs another to have run.
 * @typedef {{show(replay: any, step: number, view: View, other?: Replay | null): unknown}} MethodView
 *
 * @typedef {object} Method The page's half of a method. The solver's half is in `boot.methods`.
 * @property {string[]} algorithms
 * @property {new (run: Run<any>, sentences: Record<string, string>) => Replay} Replay
 * @property {string[]} panels The ids of the elements with `data-panel` that it uses.
 * @property {(run: Run) => string[]} [idlePanels] Those of them that have nothing to show in a run.
 * @property {(run: Run) => string[]} [idlePictures] Likewise, of the pictures that it exports.
 * @property {(replay: any) => {picture: number, tabs: number, tree?: number}} [shares] In percent: of the width beside the clauses for
 *   its main picture, and of the height of the last column for the tabs, and of its own for the tree.
 * @property {(replay: any, step: number) => string} [panelAt] The one to show where there is room for only one.
 * @property {new (host: HTMLElement) => MethodView} [View] Draws in the panel `method`.
 * @property {Mount[]} [mounts] For its other panels.
 * @property {Record<string, Tab>} [tabs]
 * @property {new (host: HTMLElement, name: string, goTo: (step: number) => void) => MethodView} [Miniature] Draws in one
 *   side of Compare, and is shown the other side's run too.
 * @property {(state: State) => object} [exportView] What an export needs besides the view, to be as on show.
 * @property {(name: string, replay: any, step: number) => boolean} [hasPicture] Whether there is anything in it. By default there is.
 * @property {boolean} [isInSwitch] Whether it stands in the header, and not under More.
 *
 * @typedef {object} Tab
 * @property {string} name
 * @property {(replay: Replay, state: State) => boolean} [applies] By default it does.
 * @property {(state: State, store: Store, session: Session) => Child} draw
 * @property {(state: State, store: Store) => Picture | null} [picture] For the `.picture` element, if `draw` made one.
 * @property {(fold: string, store: Store) => void} [open] For a click on a fold of that picture.
 * @property {(state: State) => Child} [ending] If it gives a last sentence, the run ends on this tab.
 * @property {(state: State) => boolean} [isTall] Whether it wants the larger share of the column.
 */

/** @import { Picture } from "../lib/marks.js" */
/** @import { Child } from "../lib/vnode.js" */
/** @import { Replay } from "../run/replay.js" */
/** @import { Run } from "../run/types.js" */
/** @import { Snapshot } from "../state/snapshot.js" */
/** @import { State } from "../state/store.js" */
/** @import { View } from "../state/view.js" */
import { boot } from "../state/boot.js";
import { Coursework } from "../state/coursework.js";
import { HandWork } from "../state/hand-work.js";
import { Session } from "../state/session.js";
import { Store } from "../state/store.js";
import { Transport } from "../state/transport.js";
import { pinReading } from "../state/understood.js";

export class App {
  store = new Store();
  session = new Session(this.store, (run) => this.replayOf(run));
  handWork = new HandWork(this.store, this.session);
  coursework = new Coursework(this.store, this.session, this.handWork);
  /** Each may take files that the user opens, and says whether it did. @type {((files: File[]) => Promise<boolean>)[]} */
  openers = [];
  transport = new Transport(this.store);
  /** By algorithm, in the order of the menus. @type {Map<string, Method>} */ methods;
  #tabs;

  /** @param {Method[]} methods @param {Record<string, Tab>} tabs Those that belong to no one method. */
  constructor(methods, tabs) {
    const declared = Object.keys(boot.methods);
    const inOrder = [...methods].sort((a, b) => declared.indexOf(a.algorithms[0]) - declared.indexOf(b.algorithms[0]));
    this.methods = new Map(inOrder.flatMap((method) => method.algorithms.map((name) => [name, method])));
    this.#tabs = tabs;
  }

  /** @param {Run} run */
  methodOf({ options: { algorithm } }) {
    const method = this.methods.get(algorithm);
    if (!method) throw new Error(`methods/registry.js has no method for ${algorithm}.`);
    return method;
  }

  /** @param {Run} run @returns {Replay} */
  replayOf(run) {
    return new (this.methodOf(run).Replay)(run, boot.methods[run.options.algorithm].sentences);
  }

  /** @param {Snapshot} snapshot */
  restore(snapshot) {
    const { formula, options, hand } = snapshot;
    pinReading(snapshot);
    return hand ? this.handWork.start({ formula, options }) : this.session.restore(snapshot);
  }

  /** At the last step, the tab that the run ends on and its last sentence, if any tab has one. */
  ending() {
    const { state } = this.store;
    const tabs = state.step === state.replay?.length && !state.hand ? [...this.tabs()] : [];
    return tabs.map(([id, tab]) => ({ id, told: tab.ending?.(state) })).find(({ told }) => told);
  }

  /** The tabs that apply now, by id. @returns {Map<string, Tab>} */
  tabs() {
    const { state } = this.store;
    const { replay } = state;
    if (!replay) return new Map();
    const all = Object.entries({ ...this.methodOf(replay.run).tabs, ...this.#tabs });
    return new Map(all.filter(([, tab]) => tab.applies?.(replay, state) ?? true));
  }
}
