/** @import { Method } from "../../parts/app.js" */
import { byId, find } from "../../dom/dom.js";
import { probedCut } from "../../run/search/cuts.js";
import { SearchReplay } from "../../run/search/replay.js";
import { mountClauses } from "./clauses.js";
import { mountGraph } from "./graph/panel.js";
import { mountSteering } from "./steering.js";
import { analysisTab } from "./tabs/analysis.js";
import { pseudocodeTab } from "./tabs/pseudocode.js";
import { rulesTab } from "./tabs/rules.js";
import { solverTab } from "./tabs/solver.js";
import { mountAtoms } from "./theories/atoms.js";
import { mountTheory } from "./theories/panel.js";
import { mountTrail } from "./trail.js";
import { mountTree, TreeView } from "./tree/panel.js";

const FEW_CONFLICTS = 3;
const FEW_VARIABLES = 9;

/** The percentages for the tree and the tabs. A panel with little to show gets less. @param {SearchReplay} replay */
function shares(replay) {
  const conflicts = replay.stepsOf("conflict").length;
  const hasArrows = replay.stepsOf("propagate").length > 0;
  const hasManyConflicts = conflicts > FEW_CONFLICTS;
  const tabs = conflicts ? 22 : 16;
  if (replay.run.legend.theory) return { picture: 55, tabs: 36, tree: 35 };
  if (!hasArrows) return { picture: 72, tabs };
  if (!replay.isCdcl || !conflicts) return { picture: hasManyConflicts ? 62 : 50, tabs };
  return { picture: hasManyConflicts ? 52 : 41, tabs: replay.run.variables.length > FEW_VARIABLES ? 30 : 39 };
}

/** @type {Method} */
export const search = {
  algorithms: ["backtracking", "dpll", "cdcl"],
  Replay: SearchReplay,
  panels: ["clauses", "theory", "tree", "graph", "trail", "steering-menu"],
  idlePanels: ({ options, legend, stats }) => [
    ...(options.algorithm === "backtracking" ? ["graph"] : []),
    ...(legend.theory ? [] : ["theory"]),
    ...(legend.theory && !stats.decisions ? ["tree"] : []),
  ],
  shares,
  panelAt(replay, step) {
    if (!step) return "clauses";
    if (replay.run.legend.theory && ["theory", "lemma", "sat"].includes(replay.step(step)?.kind)) return "theory";
    const searching = replay.run.legend.theory && !replay.run.stats.decisions ? "theory" : "tree";
    return replay.isCdcl && ["conflict", "resolve", "learn"].includes(replay.step(step)?.kind) ? "graph" : searching;
  },
  mounts: [mountAtoms, mountClauses, mountGraph, mountSteering, mountTheory, mountTrail, mountTree],
  tabs: { analysis: analysisTab, rules: rulesTab, pseudocode: pseudocodeTab, solver: solverTab },
  Miniature: TreeView,
  isInSwitch: true,
  idlePictures: ({ legend }) => (legend.theory?.scene ? [] : ["theory"]),
  hasPicture: (name, replay, step) =>
    name === "tree" || name === "theory" || replay.top[step] > 0 || replay.at(step).conflict > 0,
  exportView: ({ replay, step, probe }) => ({
    cut: replay instanceof SearchReplay ? probedCut(replay.at(step), probe)?.uip : undefined,
    treeFrame: find(byId("tree"), ".drawing").dataset.frame,
    theoryFrame: find(byId("theory"), ".drawing").dataset.frame,
    graphFrame: find(byId("graph"), ".drawing").dataset.frame,
  }),
};
