/** Puts the nodes of a directed acyclic graph into columns, so that every edge runs to the right. */

/**
 * Ranks by longest path from the sources. Then each node moves right to its successors, unless more edges lengthen.
 * @param {number} count @param {{from: number, to: number}[]} edges From earlier nodes to later ones.
 * @param {(node: number) => boolean} [isPinned] Whether a source stays in the first column.
 * @returns {number[]}
 */
export function ranks(count, edges, isPinned = () => false) {
  const rank = new Array(count).fill(0);
  const inDegree = new Array(count).fill(0);
  /** @type {number[][]} */
  const successors = rank.map(() => []);
  for (const { from, to } of edges) {
    successors[from].push(to);
    inDegree[to]++;
  }
  successors.forEach((targets, node) => {
    for (const to of targets) rank[to] = Math.max(rank[to], rank[node] + 1);
  });
  for (let node = count - 1; node >= 0; node--) {
    const targets = successors[node];
    if (targets.length && inDegree[node] <= targets.length && !isPinned(node))
      rank[node] = Math.min(...targets.map((to) => rank[to])) - 1;
  }
  return rank;
}
