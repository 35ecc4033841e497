/**
 * The whole search tree on a grid, before anything is known of the panel. Each end of a branch has a column, in the
 * order of the run. So whatever lies right of the current path is still to come, and labels may use that room.
 *
 * @typedef {object} Node
 * @property {number} index Its index in `nodes`, which is in preorder.
 * @property {string} kind The kind of its branch or step, or "count" for a folded chain, or "model".
 * @property {number} step The step at which it appears.
 * @property {Branch} branch
 * @property {Node | null} parent
 * @property {number} row
 * @property {number} column
 * @property {number} first The leftmost column of its subtree.
 * @property {number} last The rightmost column of its subtree.
 * @property {number} end The index after its subtree.
 * @property {number} room How many columns wide its label may be.
 */

/** @import { Branch, SearchTree } from "../../../run/search/tree.js" */

/** A value of `longestChain`: propagations get no rows, not even for a count. In CDCL a row is then a level. */
export const NO_CHAINS = -1;
const ROWS_PER_FORK = 1.7;
/** A comeback is a branch that continues the level to which a backjump or a restart returns. */
export const COMEBACKS = ["asserted", "restart"];

export class Grid {
  /** @type {Node[]} */ nodes = [];
  /** By column, the node that ends it. @type {Node[]} */ ends = [];
  /** By branch, its first node. @type {Node[]} */ heads = [];
  /** By branch, the node that its children hang from. @type {Node[]} */ forks = [];
  rows = 0;
  leaves = 0;
  /** The first step that is in a folded chain. */ firstFolded = Infinity;

  /** @param {SearchTree} tree @param {number} longestChain A longer chain is folded to its count. */
  constructor(tree, longestChain) {
    this.tree = tree;
    this.longestChain = longestChain;
    this.hasChains = longestChain !== NO_CHAINS;
    for (const branch of tree.branches) this.#addBranch(branch);
    this.#assignColumns();
    if (!this.hasChains) this.#shareRows();
  }

  /** @param {Branch} branch */
  #addBranch(branch) {
    const { replay } = this.tree;
    const parent = branch.parent && this.forks[branch.parent.id];
    let node = this.#add(branch.kind, branch.step, branch, parent, parent ? this.#rowOfBranch(branch, parent) : 0);
    this.heads.push(node);
    /** @type {(kind: string, step: number) => Node} */
    const below = (kind, step) => this.#add(kind, step, branch, node, this.#rowBelow(node));
    const { chain } = branch;
    if (chain.length > Math.max(0, this.longestChain)) {
      this.firstFolded = Math.min(this.firstFolded, chain[0]);
      if (this.hasChains) node = below("count", chain[0]);
    } else for (const step of chain) node = below(replay.assignment(step).kind, step);
    this.forks.push(node);
    if (!branch.leaf) return;
    below(replay.clauseAt(branch.leaf) ? "conflict" : "model", branch.leaf);
    this.leaves++;
  }

  /** Without chains, a comeback stands between the rows of two levels. @param {Branch} branch @param {Node} parent */
  #rowOfBranch({ kind }, parent) {
    if (this.hasChains) return parent.row + ROWS_PER_FORK;
    return Math.floor(parent.row) + (COMEBACKS.includes(kind) ? 0.5 : 1);
  }

  /** @param {Node} node */
  #rowBelow({ row }) {
    return (this.hasChains ? row : Math.floor(row)) + 1;
  }

  /** @param {string} kind @param {number} step @param {Branch} branch @param {Node | null} parent
   * @param {number} row */
  #add(kind, step, branch, parent, row) {
    const index = this.nodes.length;
    const node = { index, kind, step, branch, parent, row, column: 0, first: 0, last: 0, end: index + 1, room: 1 };
    this.nodes.push(node);
    this.rows = Math.max(this.rows, row);
    return node;
  }

  /** DPLL forks to both sides. CDCL goes straight down, and comes back to the right. */
  #assignColumns() {
    const { nodes, ends } = this;
    for (const node of nodes) {
      node.first = node.column = node.last = ends.length;
      if (nodes[node.index + 1]?.parent !== node) ends.push(node);
    }
    for (let index = nodes.length - 1; index >= 0; index--) {
      const node = nodes[index];
      const children = this.childrenOf(node);
      if (!children.length) continue;
      const [left, right] = [children[0], children[children.length - 1]];
      node.last = right.last;
      node.end = right.end;
      const trunk = left.kind === "failed" ? (children[1] ?? left) : left;
      node.column = this.tree.replay.isCdcl ? trunk.column : (left.column + right.column) / 2;
    }
  }

  /** @param {Node} node */
  childrenOf(node) {
    const children = [];
    for (let child = this.nodes[node.index + 1]; child?.parent === node; child = this.nodes[child.end])
      children.push(child);
    return children;
  }

  /** Sets each node's `room`: a label may reach halfway to its neighbours in the row. */
  #shareRows() {
    /** By row, the rightmost thing in it so far. @type {Map<number, {column: number, room: number}>} */
    const latest = new Map();
    /** @type {(thing: {column: number, room: number}, row: number) => void} */
    const occupy = (thing, row) => {
      const left = latest.get(row);
      thing.room = left ? thing.column - left.column : Infinity;
      if (left) left.room = Math.min(left.room, thing.room);
      latest.set(row, thing);
    };
    for (const node of this.nodes) {
      occupy(node, node.row);
      // The line down from a decision passes the row of the comebacks.
      if (this.tree.replay.isCdcl && node.row % 1 === 0 && node.end > node.index + 1)
        occupy({ column: node.column, room: 0 }, node.row + 0.5);
    }
  }

  /** The nodes from the root to where the search stands after a step. @param {number} step */
  pathAt(step) {
    let tip = this.heads[this.tree.position[step]];
    for (let next = this.nodes[tip.index + 1]; next?.branch === tip.branch && next.step <= step; ) {
      tip = next;
      next = this.nodes[tip.index + 1];
    }
    const path = [];
    for (let /** @type {Node | null} */ node = tip; node; node = node.parent) path.push(node);
    return path.reverse();
  }

  /** The nodes whose subtrees reach into a range of columns, with their children.
   * @param {number} first @param {number} last */
  *between(first, last) {
    for (let index = 0; index < this.nodes.length; ) {
      const node = this.nodes[index];
      yield node;
      index = node.last < first || node.first > last ? node.end : index + 1;
    }
  }
}
