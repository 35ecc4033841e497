/**
 * What follows when the clauses are Horn or 2-CNF.
 *
 * @typedef {{edges: [number, number, number][], components: number[][], cycle: number[]}} Implications
 */

/** @import { Box } from "../../lib/geometry.js" */
/** @import { Pen, Picture } from "../../lib/marks.js" */
/** @import { Tab } from "../../parts/app.js" */
/** @import { Notation } from "../../run/notation.js" */
import { LINES, NODES } from "../../lib/looks.js";
import { labelledBox, path } from "../../lib/marks.js";
import { largest } from "../../lib/numbers.js";
import { mathPieces } from "../../lib/pieces.js";
import { classes, h } from "../../lib/vnode.js";
import { widthOf } from "../../lib/widths.js";
import { joined, number, say } from "../../lib/words.js";
import { placeholder } from "../../parts/placeholder.js";
import { extra } from "../../state/extras.js";

const MOST_LITERALS = 40;
const MOST_IN_A_SENTENCE = 14;
const HEIGHT = 26;

/** @type {Tab} */
export const structureTab = {
  name: "Structure",
  isTall: () => true,
  applies: (replay, { view }) => replay.run.classes.length > 0 && view.tab === "structure",
  draw({ replay }, store) {
    if (!replay) return null;
    const horn =
      replay.run.classes.includes("horn") &&
      h(
        "p",
        null,
        h("b", null, "Horn: "),
        "no clause has two positive literals. Propagation alone decides such clauses: if it ends without a conflict, making every other variable false gives a model.",
      );
    if (!replay.run.classes.includes("2-cnf")) return horn;
    const loaded = extra(store, "implications");
    /** @type {Implications | undefined} */
    const graph = loaded.data;
    if (!graph) return placeholder(store, loaded);
    const show = (/** @type {number} */ literal) => replay.notation.literal(literal);
    const [x] = graph.cycle;
    const cycle =
      graph.cycle.length > MOST_IN_A_SENTENCE ? [show(x), "…", show(-x), "…", show(x)] : graph.cycle.map(show);
    const count = graph.components.flat().length;
    return [
      horn,
      h(
        "p",
        null,
        h("b", null, "2-CNF: "),
        x
          ? say`the cycle ${joined(cycle, " → ")} puts ${show(x)} and ${show(-x)} in one component, so the clauses are unsatisfiable.`
          : "no strongly connected component holds a literal and its negation, so the clauses are satisfiable.",
        count > MOST_LITERALS && ` With ${number(count)} literals, the whole graph is too large to draw.`,
      ),
      ring(graph).length > 0 && h("div", { key: "picture", class: "picture", unmanaged: true }),
    ];
  },
  picture: ({ replay }, store) => replay && implicationsPicture(extra(store, "implications").data, replay.notation),
};

/** The components to draw: all, or else just the cycle, or else none. @param {Implications} graph */
function ring({ components, cycle }) {
  const candidates = [components, [[...new Set(cycle)]]];
  return candidates.find((each) => each.flat().length <= MOST_LITERALS && each[0].length) ?? [];
}

/** The literals stand on a ring, each component together, so that no edge runs through a node.
 * @param {Implications} graph @param {Notation} notation @returns {Picture} */
function implicationsPicture(graph, notation) {
  const components = ring(graph);
  const literals = components.flat();
  const labels = literals.map((literal) => mathPieces(notation.text(literal)));
  const width = largest(labels.map(widthOf)) + 14;
  const across = Math.max(170, (literals.length * (width + 30)) / 6); // the ring's two radii
  const down = Math.max(80, literals.length * 8.5);
  const place = new Map(
    literals.map((literal, index) => {
      const angle = (2 * Math.PI * index) / literals.length;
      return [literal, { x: -across * Math.cos(angle), y: -down * Math.sin(angle), width, height: HEIGHT }];
    }),
  );
  const onCycle = new Set(graph.cycle.slice(1).map((to, index) => `${graph.cycle[index]} ${to}`));
  const bands = components
    .filter((members) => members.length > 1)
    .map((members) => {
      const boxes = members.flatMap((literal) => place.get(literal) ?? []);
      const through = boxes.map(({ x, y }) => `${x - width / 4} ${y}L${x + width / 4} ${y}L${x} ${y}`).join("L");
      return { kind: "component", shapes: [path(`M${through}`, { stroke: "rule", weight: HEIGHT + 18 })] };
    });
  const arrows = graph.edges.flatMap(([from, to, clause]) => {
    const [start, end] = [place.get(from), place.get(to)];
    const isOnCycle = onCycle.has(`${from} ${to}`);
    if (!start || !end) return [];
    const shapes = arrow(start, end, isOnCycle ? { stroke: "conflict", weight: 3 } : LINES.plain);
    return [{ kind: classes("edge", isOnCycle && "on-cycle"), data: { clause }, title: `c${clause}`, shapes }];
  });
  const nodes = [...place].map(([literal, box], index) => {
    const kind = Math.abs(literal) === graph.cycle[0] ? "conflict" : "derived";
    return { kind: `node ${kind}`, data: { literal }, shapes: labelledBox(box, labels[index], NODES[kind]) };
  });
  return {
    bounds: { left: -across - width, right: across + width, top: -down - HEIGHT / 2, bottom: down + HEIGHT / 2 },
    focus: { x: 0, y: 0 },
    description: `Implications between ${literals.length} literals`,
    caption: "A clause (a ∨ b) gives ¬a → b and ¬b → a. Shaded: the components.",
    marks: () => [...bands, ...arrows, ...nodes],
  };
}

/** An arrow from border to border, set a little to the right of the centres so that opposite arrows stay apart.
 * @param {Box} start @param {Box} end @param {Pen} pen */
function arrow(start, end, pen) {
  const length = Math.hypot(end.x - start.x, end.y - start.y);
  const [dx, dy] = [(end.x - start.x) / length, (end.y - start.y) / length];
  const rim = Math.min(start.width / 2 / Math.abs(dx), start.height / 2 / Math.abs(dy));
  const at = (/** @type {number} */ along, aside = 4) =>
    `${start.x + dx * along - dy * aside} ${start.y + dy * along + dx * aside}`;
  const tip = length - rim;
  return [
    path(`M${at(rim)}L${at(tip - 7)}`, pen),
    path(`M${at(tip)}L${at(tip - 10, 8.5)}L${at(tip - 10, -0.5)}Z`, { fill: pen.stroke }),
  ];
}
