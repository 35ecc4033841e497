import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { fitsIn } from "../../static/js/lib/geometry.js";
import { piecesOf } from "../../static/js/lib/pieces.js";
import { GraphArtist } from "../../static/js/methods/search/graph/artist.js";
import { DEFAULT_VIEW } from "../../static/js/state/view.js";
import { boxesOf, distance, faultsOf, ofKind, pointsOf, runsThrough, timesCrossed, wordsOf } from "./figure.js";
import { random3Sat, search, TWO_UIPS } from "./runs.js";

// With each frame, the longest clause whose cut it must show whole.
const LARGE = { width: 660, height: 420, literals: 11 };
const SMALL = { width: 780, height: 340, literals: 9 };
const PRESENTED = { width: 620, height: 520, literals: 14 };
const PHONE = { width: 440, height: 440, literals: 11 };
const MOST_STEPS = "--max-steps=450";

const LECTURES = JSON.parse(readFileSync(new URL("../data/lectures.json", import.meta.url), "utf8"))
  .filter(({ options }) => options.algorithm === "cdcl" && options.decisions && !options.learning)
  .map(({ formula, options }) => search(formula, `--decisions=${options.decisions}`));
const RANDOM = [
  [1, 20],
  [2, 50],
  [3, 100],
].map(([seed, variables]) => search(random3Sat(seed, variables), MOST_STEPS));
const VARIED = ["--algorithm=dpll", "--preset=modern", "--learning=decisions"].map((flag) =>
  search(random3Sat(5, 30), flag, MOST_STEPS),
);

/** Every step of a run, drawn. */
function drawn(replay, frame, view = {}) {
  const artist = new GraphArtist();
  return replay.run.steps.map((step, index) => {
    const picture = artist.picture(replay, index + 1, { ...DEFAULT_VIEW, ...view }, frame);
    const where = `step ${index + 1} of ${replay.run.variables.length} variables in ${frame.width}×${frame.height}`;
    const nodes = new Map(ofKind(picture.marks(), "node").map(({ data, shapes }) => [data.node, shapes[0]]));
    return { replay, step, frame, picture, marks: picture.marks(), nodes, where };
  });
}

const OF_LECTURES = LECTURES.flatMap((replay) => drawn(replay, SMALL));
const OF_RANDOM = RANDOM.flatMap((replay) => [LARGE, SMALL, PRESENTED, PHONE].flatMap((frame) => drawn(replay, frame)));
const FITTED = [
  ...OF_LECTURES,
  ...OF_RANDOM,
  ...VARIED.flatMap((replay) => drawn(replay, LARGE)),
  ...drawn(RANDOM[0], LARGE, { conflictAsPair: true }),
];
const WHOLE = drawn(search(random3Sat(2, 50), "--max-steps=150"), LARGE, { wholeGraph: true });
const ALL = [...FITTED, ...WHOLE];
const bends = ({ shapes }) => shapes[0].path.match(/[LC]/g).join("");
const captionOf = ({ caption }) => wordsOf([{ pieces: piecesOf(caption) }]);
const sorted = (numbers) => [...numbers].sort((a, b) => a - b);

test("nothing overlaps, and no line runs through a node or a text", () => {
  for (const { marks, picture, where } of ALL) assert.deepEqual(faultsOf(marks, picture.bounds), [], where);
});

test("each arrow runs from border to border, with its head along its line and a tip of its own", () => {
  for (const { marks, nodes, where } of ALL) {
    const tips = new Set();
    for (const { data, shapes } of ofKind(marks, "edge")) {
      const [line, [tip, ...barbs]] = shapes.slice(0, 2).map(pointsOf);
      assert.ok(Math.abs(distance(nodes.get(data.from), line[0])) < 3.5, where);
      assert.ok(Math.abs(distance(nodes.get(data.to), tip)) < 3.5, where);
      const [one, other] = barbs.map(({ x, y }) => Math.hypot(x - line.at(-1).x, y - line.at(-1).y));
      assert.ok(Math.abs(one - other) < 0.5 && one < 9, where);
      assert.ok(!tips.has(`${tip.x} ${tip.y}`), where);
      tips.add(`${tip.x} ${tip.y}`);
    }
  }
});

test("an arrow is straight or one bow, and bows only to avoid something", () => {
  const edges = FITTED.flatMap(({ marks }) => ofKind(marks, "edge").map(bends));
  assert.ok(edges.filter((each) => each === "L").length > 0.9 * edges.length);
  assert.ok(edges.filter((each) => each.length > 1).length < 0.001 * edges.length);
  // At a learn step, all of the scene has appeared.
  for (const { marks, nodes, where } of FITTED.filter(({ step }) => step.kind === "learn")) {
    for (const edge of ofKind(marks, "edge").filter((each) => bends(each) === "C")) {
      const ends = [pointsOf(edge.shapes[0])[0], pointsOf(edge.shapes[1])[0]];
      const own = [edge.data.from, edge.data.to].map((node) => nodes.get(node));
      const others = boxesOf(marks).filter((box) => !own.some(({ x, y }) => x === box.x && y === box.y));
      const padded = ({ x, y, width, height }) => ({ x, y, width: width + 12, height: height + 12 });
      assert.ok(
        others.some((box) => runsThrough(ends, padded(box))),
        where,
      );
    }
  }
});

test("a lecture's figure is whole, with straight arrows that do not cross, each named by its clause", () => {
  for (const { marks, picture, where } of OF_LECTURES) {
    const edges = ofKind(marks, "edge");
    assert.ok(!captionOf(picture).includes("left out"), where);
    for (const [index, edge] of edges.entries()) {
      assert.deepEqual([bends(edge), wordsOf(edge.shapes)], ["L", `c${edge.data.clause}`], where);
      for (const other of edges.slice(0, index))
        assert.equal(timesCrossed(pointsOf(edge.shapes[0]), pointsOf(other.shapes[0])), 0, where);
    }
  }
});

test("every clause that forces a drawn node is named", () => {
  for (const { marks, where } of ALL) {
    const named = new Set(marks.map(({ shapes }) => wordsOf(shapes)));
    for (const { data } of ofKind(marks, "edge")) assert.ok(data.to < 0 || named.has(`c${data.clause}`), where);
  }
});

test("decisions stand down the left in the order of their levels", () => {
  for (const { replay, nodes, where } of ALL) {
    const decisions = sorted(nodes.keys()).filter((node) => replay.step(node)?.kind === "decide");
    const boxes = decisions.map((node) => nodes.get(node));
    assert.deepEqual(
      boxes.map(({ y }) => y),
      sorted(boxes.map(({ y }) => y)),
      where,
    );
    for (const { x, width } of boxes)
      assert.ok(
        [...nodes.values()].every((other) => other.x + other.width / 2 > x - width / 2),
        where,
      );
  }
});

test("the cut crosses the arrows of its clause once each, and no others", () => {
  for (const { replay, step, marks, where } of ALL) {
    const [cut] = ofKind(marks, "cut");
    if (!cut) continue;
    const causes = new Set();
    for (const edge of [...ofKind(marks, "edge"), ...ofKind(marks, "clash")]) {
      const times = timesCrossed(pointsOf(edge.shapes[0]), pointsOf(cut.shapes[0]));
      assert.equal(times, Number(edge.kind.includes("is-cut")), where);
      if (times) causes.add(-replay.literalAt(edge.data.from));
    }
    if (step.literals && !causes.has(0)) assert.deepEqual(sorted(causes), sorted(step.literals), where);
  }
});

test("every picture fits its frame, and shows the whole cut of a clause as long as the frame allows", () => {
  for (const { picture, frame, where } of FITTED) assert.ok(fitsIn(picture.bounds, frame), where);
  for (const frame of [LARGE, SMALL, PRESENTED, PHONE]) {
    const cuts = OF_RANDOM.filter((each) => each.frame === frame && each.step.literals?.length <= frame.literals);
    assert.ok(cuts.some(({ step }) => step.literals.length === frame.literals));
    for (const { replay, step, marks, where } of cuts) {
      const causes = new Set(ofKind(marks, "is-cut").map(({ data }) => -replay.literalAt(data.from)));
      assert.deepEqual(sorted(causes), sorted(step.literals), where);
    }
  }
});

test("the learned clause is written once, in the picture, and not before its cut is reached", () => {
  for (const [index, { replay, step, marks, picture, where }] of ALL.entries()) {
    const written = ofKind(marks, "learned-clause").map(({ shapes }) => wordsOf(shapes));
    assert.equal(ofKind(marks, "learned-lead").length, Number(["learn", "backjump"].includes(step.kind)), where);
    if (ALL[index + 1]?.step.kind === "resolve") assert.deepEqual(written, [], where);
    if (step.kind !== "learn") continue;
    assert.deepEqual(written, [step.literals.map((literal) => replay.notation.text(literal)).join(" ∨ ")], where);
    assert.ok(!captionOf(picture).includes("∨"), where);
  }
});

test("a clause too long for four lines says how many of its literals are missing", () => {
  const names = Array.from({ length: 60 }, (_, index) => `x${index + 1}`);
  const replay = search(
    `${names.map((name) => `¬${name}`).join(" ∨ ")} ∨ y, ${names.map((name) => `¬${name}`).join(" ∨ ")} ∨ ¬y`,
  );
  const { marks, picture } = drawn(replay, PHONE).find(({ step }) => step.kind === "learn");
  const [{ shapes }] = ofKind(marks, "learned-clause");
  const parts = wordsOf(shapes).split(" ∨ ");
  assert.equal(shapes.length, 4);
  assert.equal(parts.at(-1), `${61 - parts.length} more`);
  assert.ok(fitsIn(picture.bounds, PHONE));
});

test("the cut at another UIP has its own clause, which is not called learned", () => {
  const replay = search(...TWO_UIPS);
  const picture = new GraphArtist().picture(replay, replay.stepsOf("learn")[0], DEFAULT_VIEW, SMALL, { probe: -1 });
  assert.equal(wordsOf(ofKind(picture.marks(), "learned-clause")[0].shapes), "x1 ∨ x21 ∨ x31");
  assert.deepEqual(ofKind(picture.marks(), "learned-lead"), []);
});

test("a caption fits two lines", () => {
  for (const { picture } of ALL) assert.ok(captionOf(picture).length <= 120, captionOf(picture));
});

test("within a scene nodes stay put, keys are unique, and an unchanged node or edge is the same object", () => {
  for (const [index, { step, marks, picture, nodes, where }] of ALL.entries()) {
    const keys = marks.map(({ key }) => key);
    assert.equal(new Set(keys.filter(Boolean)).size, marks.length, where);
    const before = ALL[index - 1];
    if (before?.picture.bounds !== picture.bounds) continue;
    for (const [node, { x, y }] of before.nodes)
      assert.deepEqual([nodes.get(node).x, nodes.get(node).y], [x, y], where);
    for (const old of step.kind === "propagate" ? ["node", "edge"].flatMap((kind) => ofKind(before.marks, kind)) : []) {
      const mark = marks[keys.indexOf(old.key)];
      if (JSON.stringify(mark) === JSON.stringify(old)) assert.ok(mark === old, where);
    }
  }
});
