/**
 * What a page of the search tree holds. A stem is a branch, or all that one level has gathered on earlier pages.
 *
 * @typedef {object} Stem
 * @property {"branch" | "fold" | "untried"} role An untried stem stands opposite its branch.
 * @property {Branch} branch
 * @property {number[]} heads Its decision; several, where a deep path is packed.
 * @property {number[]} chain
 * @property {number} conflicts In a fold.
 * @property {Stem | null} parent
 * @property {Stem[]} children
 * @property {Stem | null} landing Where the backjump from it lands.
 * @property {boolean} isLanding
 */

/** @import { Branch, SearchTree } from "../../../run/search/tree.js" */

const WITHIN_A_LEVEL = ["asserted", "restart", "forced"];

/**
 * @param {SearchTree} tree @param {{first: number, end: number}} page @param {boolean} withUntried
 * @returns {{stems: Stem[], stemOf: Map<Branch, Stem>}} Parents first.
 */
export function stemsOf(tree, { first, end }, withUntried) {
  /** @type {Stem[]} */
  const stems = [];
  /** @type {Map<Branch | null, Stem>} */
  const stemOf = new Map();
  /** @type {(role: Stem["role"], branch: Branch, parent: Stem | null) => Stem} */
  const add = (role, branch, parent) => {
    const chain = role === "branch" ? [...branch.chain] : [];
    const stem = {
      role,
      branch,
      heads: [branch.step],
      chain,
      conflicts: 0,
      parent,
      children: [],
      landing: null,
      isLanding: false,
    };
    parent?.children.push(stem);
    stems.push(stem);
    return stem;
  };
  const above = [];
  for (let branch = tree.branches[first].parent; branch; branch = branch.parent) above.push(branch);

  for (const branch of [...above.reverse(), ...tree.branches.slice(first, end)]) {
    const [fork, parent] = [branch.parent, stemOf.get(branch.parent) ?? null];
    if (parent && fork?.left && fork.right === branch && !stemOf.has(fork.left) && fork.left.kind !== "failed") {
      const fold = parent.children.find(({ role }) => role === "fold") ?? add("fold", fork.left, parent);
      fold.conflicts += tree.conflictsUnder(fork);
    }
    if (parent && branch.id < first && WITHIN_A_LEVEL.includes(branch.kind)) {
      if (branch.kind !== "restart") parent.chain.push(branch.step);
      for (const step of branch.chain) parent.chain.push(step);
      stemOf.set(branch, parent);
      continue;
    }
    const hasUntried = withUntried && branch.kind === "decide";
    if (hasUntried && tree.replay.isCdcl && !parent?.children.length) add("untried", branch, parent);
    const stem = add("branch", branch, parent);
    if (hasUntried && !tree.replay.isCdcl && (fork?.right?.id ?? end) >= end) add("untried", branch, parent);
    stemOf.set(branch, stem);
    stem.landing = (branch.jump && branch.id >= first && stemOf.get(branch.jump.to)) || null;
    if (stem.landing) stem.landing.isLanding = true;
  }
  return { stems, stemOf: /** @type {Map<Branch, Stem>} */ (stemOf) };
}

/**
 * For a path too deep for its panel: the decisions between two forks that matter become one stem.
 * @param {ReturnType<typeof stemsOf>} page
 */
export function packed({ stems, stemOf }) {
  /** @type {Map<Stem | null, Stem>} */
  const into = new Map();
  const kept = stems.filter((stem) => {
    if (stem.role !== "branch") return false;
    const [before, parent] = [stem.parent, into.get(stem.parent) ?? stem.parent];
    const isAlone = before?.children.filter(({ role }) => role === "branch").length === 1;
    stem.parent = parent;
    stem.landing = into.get(stem.landing) ?? stem.landing;
    if (!parent?.parent || !isAlone || before.isLanding || [stem, parent].some(isMoreThanADecision)) return true;
    parent.heads.push(stem.branch.step);
    parent.isLanding = stem.isLanding;
    into.set(stem, parent);
    return false;
  });
  for (const stem of kept) {
    stem.children = [];
    stem.parent?.children.push(stem);
    if (!isMoreThanADecision(stem)) stem.chain = [];
  }
  return { stems: kept, stemOf: new Map([...stemOf].map(([branch, stem]) => [branch, into.get(stem) ?? stem])) };
}

/** @param {Stem} stem */
function isMoreThanADecision({ branch }) {
  return Boolean(branch.leaf || branch.jump) || !["decide", "backtrack"].includes(branch.kind);
}
