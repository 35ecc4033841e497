/** Reads runs of one method from standard input, and prints all that the page works out from each. */

import { json } from "node:stream/consumers";
import { textOf } from "../../static/js/lib/vnode.js";
import { Replay } from "../../static/js/run/replay.js";
import { findUips } from "../../static/js/run/search/cuts.js";
import { SearchReplay } from "../../static/js/run/search/replay.js";
import { ruleOf } from "../../static/js/run/search/rules.js";
import { SearchTree } from "../../static/js/run/search/tree.js";

const { runs, sentences } = await json(process.stdin);
const { algorithm } = runs[0].options;
const OwnReplay = ["cdcl", "dpll", "backtracking"].includes(algorithm)
  ? SearchReplay
  : Object.values(await import(`../../static/js/methods/${algorithm}/replay.js`)).find(
      (each) => each.prototype instanceof Replay,
    );

function state(moment) {
  const { replay } = moment;
  const { cuts, pivots } = findUips(moment);
  return {
    trail: moment.trail.map((at) => [
      replay.literalAt(at),
      replay.step(at).kind,
      replay.levelAt(at),
      replay.clauseAt(at),
    ]),
    level: moment.level,
    conflict: moment.falseClause,
    pivots: moment.resolutions().map(({ literal }) => literal),
    learned: [...replay.stepsOf("learn"), ...replay.stepsOf("block"), ...replay.stepsOf("lemma")]
      .sort((a, b) => a - b)
      .filter((at) => at <= moment.number)
      .map((at) => replay.clauseAt(at))
      .filter((clause) => !moment.isForgotten(clause)),
    cuts: cuts.map(({ uip, depth }) => [uip, pivots.slice(0, depth)]),
  };
}

/** With a node for each step, as Python has it. */
function tree(replay) {
  const { branches, position } = new SearchTree(replay, false);
  const nodesOf = ({ step, chain, leaf }) => [step, ...chain, ...(leaf ? [leaf] : [])];
  const endOf = ({ step, chain }) => chain.at(-1) ?? step;
  return {
    current: [...position].map((id, step) => nodesOf(branches[id]).findLast((node) => node <= step)),
    jumps: branches.flatMap(({ jump }) => (jump ? [endOf(jump.to)] : [])),
    edges: branches.flatMap((branch) => {
      const nodes = [...(branch.parent ? [endOf(branch.parent)] : []), ...nodesOf(branch)];
      return nodes.slice(1).map((node, index) => [nodes[index], node]);
    }),
  };
}

function describe(run) {
  const replay = new OwnReplay(run, sentences);
  const steps = Array.from({ length: replay.length + 1 }, (_, step) => step);
  const told = steps.map((step) => replay.tell(step));
  const words = told.map((each) => textOf(replay.phrasing.write(each, { most: Infinity })).replaceAll("\u00a0", " "));
  if (!(replay instanceof SearchReplay)) return { told, words, written: replay.showsMoves && replay.writtenOut() };
  const rules = ["abstract", "configuration"].map((notation) =>
    steps.map((step) => ruleOf(replay, step, notation)).filter(Boolean),
  );
  return {
    told,
    words,
    rules,
    written: replay.writtenOut(),
    states: steps.map((step) => state(replay.at(step))),
    tree: tree(replay),
  };
}

console.log(JSON.stringify(runs.map(describe)));
