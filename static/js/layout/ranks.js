/** Puts the nodes of a directed acyclic graph into columns, so that every edge runs to the right. */

const LONE_NODES_A_COLUMN = 6;

/**
 * Longest paths from the sources; then each node moves up to its successors, unless that lengthens more edges.
 * @param {number} count @param {{from: number, to: number}[]} edges From earlier nodes to later ones.
 * @returns {number[]}
 */
export function ranks(count, edges) {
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
    if (targets.length && inDegree[node] <= targets.length) rank[node] = Math.min(...targets.map((to) => rank[to])) - 1;
  }
  let lone = 0;
  for (let node = 0; node < count; node++) {
    if (!inDegree[node] && !successors[node].length) rank[node] = Math.floor(lone++ / LONE_NODES_A_COLUMN);
  }
  return rank;
}
