/** The search tree, judged by its shapes alone, against a trail that is kept here from the steps. */

import assert from "node:assert/strict";
import { test } from "node:test";
import { fitsIn } from "../../static/js/lib/geometry.js";
import { TreeArtist } from "../../static/js/methods/search/tree/artist.js";
import { DEFAULT_VIEW } from "../../static/js/state/view.js";
import { overlapping, random3Sat, search } from "./runs.js";

const LAPTOP = { width: 700, height: 660 };
const PHONE = { width: 455, height: 540 };
const SETTINGS = [["--algorithm=dpll"], [], ["--preset=modern", "--restart-interval=2"], ["--learning=decisions"]];
const runs = [6, 14, 30].flatMap((variables, seed) =>
  SETTINGS.map((flags) => search(random3Sat(seed + 1, variables), ...flags)),
);
const large = SETTINGS.slice(0, 3).map((flags) => search(random3Sat(1, 150), ...flags, "--max-steps=25000"));

/** After each step, the steps whose literals are on the trail. */
function trailsOf({ run }) {
  const trails = [[]];
  run.steps.forEach(({ kind, level }, index) => {
    const kept = trails[index].filter((at) => run.steps[at - 1].level <= level);
    trails.push(["decide", "propagate", "backtrack", "pure"].includes(kind) ? [...kept, index + 1] : kept);
  });
  return trails;
}

function drawn(replay, step, view = {}, frame = LAPTOP, extras = {}, artist = new TreeArtist()) {
  const picture = artist.picture(replay, step, { ...DEFAULT_VIEW, ...view }, frame, extras);
  const marks = picture.marks(picture.bounds);
  const all = (...kinds) => marks.filter(({ kind }) => kinds.every((each) => kind.split(" ").includes(each)));
  return { picture, marks, all };
}

/** Each stroke of these marks, as its points. */
function strokesOf(marks) {
  const numbers = (stroke) => stroke.match(/-?[\d.]+/g).map(Number);
  return marks
    .flatMap(({ shapes }) => shapes[0].path.split("M").slice(1))
    .map((stroke) => numbers(stroke).flatMap((x, index, all) => (index % 2 ? [] : [{ x, y: all[index + 1] }])));
}

/** The nodes above one, found by following the lines. */
function ancestorsIn({ all }) {
  const distance = ({ x, y }, { shapes: [box] }) =>
    Math.hypot(Math.max(0, Math.abs(x - box.x) - box.width / 2), Math.max(0, Math.abs(y - box.y) - box.height / 2)) +
    Math.hypot(x - box.x, y - box.y) / 1000;
  const nodes = all("node");
  const nodeAt = (point) => nodes.reduce((best, node) => (distance(point, node) < distance(point, best) ? node : best));
  const strokes = strokesOf([...all("line", "plain"), ...all("line", "path")]);
  const parents = new Map(strokes.map((points) => [nodeAt(points.at(-1)), nodeAt(points[0])]));
  const above = (node) => (parents.has(node) ? [...above(parents.get(node)), parents.get(node)] : []);
  return above;
}

const wordsOf = ({ shapes }) => shapes.flatMap(({ pieces = [] }) => pieces.map(({ text }) => text)).join("");
const kindAt = (replay, step) => replay.step(step)?.kind;

test("each conflict hangs under just the literals that were true at it, however much is folded", () => {
  for (const replay of runs) {
    const trails = trailsOf(replay);
    for (const [folded, frame] of [null, true, false].flatMap((each) => [LAPTOP, PHONE].map((size) => [each, size]))) {
      const tree = drawn(replay, replay.length, { folded }, frame);
      const above = ancestorsIn(tree);
      const leaves = tree.all("conflict");
      assert.deepEqual(
        leaves.map(({ data }) => data.step),
        replay.stepsOf("conflict"),
      );
      for (const leaf of leaves) {
        const trail = trails[leaf.data.step];
        const path = above(leaf).filter(({ kind }) => !kind.includes("plain"));
        const named = path.filter(({ data }) => !data.opens).map(({ data }) => data.step);
        const isFork = (step) => kindAt(replay, step) !== "propagate" || kindAt(replay, step - 1) === "backjump";
        assert.deepEqual(
          named,
          trail.filter((step) => isFork(step) || named.includes(step) || folded === false),
        );
        const counted = path.filter(({ data }) => data.opens).map((fold) => Number(wordsOf(fold)));
        if (counted.length) assert.equal(named.length + counted.reduce((sum, count) => sum + count), trail.length);
      }
    }
  }
});

test("at every step all is in the frame, no labels overlap, nodes stay put, and the path's decisions are named", () => {
  for (const replay of runs) {
    const trails = trailsOf(replay);
    for (const [view, frame] of [
      [{}, LAPTOP],
      [{}, PHONE],
      [{ folded: false }, LAPTOP],
      [{ forks: true }, LAPTOP],
    ]) {
      const [artist, places] = [new TreeArtist(), new Map()];
      for (let step = 0; step <= Math.min(replay.length, 250); step++) {
        const { picture, marks, all } = drawn(replay, step, view, frame, {}, artist);
        const where = JSON.stringify([replay.run.variables.length, replay.run.options.algorithm, view, frame, step]);
        const { left, right, top, bottom } = picture.bounds;
        assert.ok(fitsIn({ left, top, right: right - 0.01, bottom: bottom - 0.01 }, frame), where);
        const labels = marks.flatMap(({ shapes }) => {
          const { x, y, width, anchor } = shapes.find(({ type }) => type === "text") ?? {};
          const own = shapes[0].type === "box" ? shapes[0] : { x: anchor === "start" ? x + width / 2 : x, y, width };
          return width ? [{ height: 15, ...own }] : [];
        });
        assert.deepEqual(overlapping(labels), [], where);
        for (const { x, y, width } of labels)
          assert.ok(x - width / 2 >= left - 1 && x + width / 2 <= right + 1 && y < bottom, where);
        for (const { key, shapes } of all("node")) {
          assert.deepEqual(places.get(key) ?? [shapes[0].x, shapes[0].y], [shapes[0].x, shapes[0].y], where);
          places.set(key, [shapes[0].x, shapes[0].y]);
        }
        assert.ok(!marks.some(({ data }) => data?.step > step), where);
        const named = marks.filter(wordsOf).map(({ data }) => data?.step);
        for (const at of trails[step]) assert.ok(kindAt(replay, at) !== "decide" || named.includes(at), where);
      }
    }
  }
});

test("the outline of a large search has its conflicts at their depths, in the order of the run, under its folds", () => {
  for (const replay of large) {
    const conflicts = replay.stepsOf("conflict");
    assert.ok(conflicts.length > 200, String(conflicts.length));
    const { picture, all } = drawn(replay, replay.length);
    assert.ok(fitsIn(picture.bounds, { width: LAPTOP.width + 0.01, height: LAPTOP.height + 0.01 }));
    const [dashes, folds] = [strokesOf(all("conflicts")), strokesOf(all("fold"))];
    const trails = trailsOf(replay);
    const artist = new TreeArtist();
    const places = conflicts.map((step) => {
      // A tree that is compared is always on the scale of its end.
      const { x, y } = artist.picture(replay, step, DEFAULT_VIEW, LAPTOP, { beside: replay }).focus;
      const depth = trails[step].filter((at) => kindAt(replay, at) !== "propagate").length;
      assert.ok(Math.abs(y - (depth + 1) * picture.pitch.y) < 0.1);
      assert.equal(picture.stepAt({ x: Math.round(x / picture.pitch.x) * picture.pitch.x }), step);
      return { x, y };
    });
    assert.ok(places.every(({ x }, index) => !index || x > places[index - 1].x));
    const covers = ([from, to], { x, y }) => from.x - 1.1 <= x && x <= to.x + 1.1 && from.y - 1 <= y && y <= to.y + 1;
    for (const place of places) assert.ok([dashes, folds].every((each) => each.some((one) => covers(one, place))));
    for (const dash of dashes) assert.ok(places.some((place) => covers(dash, place)));
  }
});

test("an outline shows nothing of the future, and zooming in brings its labels back", () => {
  const [replay] = large;
  const half = drawn(replay, replay.length / 2);
  for (const [, to] of strokesOf(half.all("conflicts"))) assert.ok(to.x <= half.picture.focus.x + 2);
  assert.equal(half.picture.stepAt({ x: half.picture.bounds.right }), 0);
  const picture = new TreeArtist().picture(replay, replay.length, DEFAULT_VIEW, LAPTOP, { stretch: 2000 });
  const near = picture.marks({ left: 5000, right: 5700, top: 0, bottom: 660 }).filter(({ kind }) => /^node/.test(kind));
  assert.ok(near.length > 10 && near.length < 200);
  assert.ok(near.every((mark) => mark.kind.includes("leaf") || wordsOf(mark)));
});

test("a long search fills its frame from early on, and changes its scale only a few times", () => {
  for (const replay of large) {
    const artist = new TreeArtist();
    const pitches = replay.stepsOf("conflict").map((step, index) => {
      const { pitch } = artist.picture(replay, step, DEFAULT_VIEW, LAPTOP);
      assert.ok(index < 8 || (index + 1) * pitch.x > LAPTOP.width / 10, `conflict ${index + 1}`);
      return pitch.x;
    });
    assert.ok(new Set(pitches).size <= 6);
  }
});

test("a value that is only ruled out does not look like a conflict", () => {
  const [replay] = runs;
  const leaves = drawn(replay, replay.length, { forks: true }).all("leaf", "conflict");
  const red = leaves.filter(({ shapes }) => shapes[0].stroke === "conflict");
  assert.ok(leaves.length > red.length);
  assert.deepEqual(
    red.map(({ data }) => data.step),
    replay.stepsOf("conflict"),
  );
});

test("restarts stand side by side, each from the top", () => {
  const replay = search(random3Sat(1, 50), ...SETTINGS[2]);
  const restarts = drawn(replay, replay.length)
    .all("node", "plain")
    .slice(1)
    .map(({ shapes }) => shapes[0]);
  assert.ok(restarts.length > 2);
  assert.equal(new Set(restarts.map(({ y }) => y)).size, 1);
  assert.equal(new Set(restarts.map(({ x }) => x)).size, restarts.length);
});

test("two trees that are compared have one scale", () => {
  const [dpll, cdcl] = runs.slice(-4);
  const [left, right] = [drawn(dpll, 1, {}, LAPTOP, { beside: cdcl }), drawn(cdcl, 1, {}, LAPTOP, { beside: dpll })];
  assert.deepEqual([left.picture.pitch, left.picture.bounds], [right.picture.pitch, right.picture.bounds]);
  assert.notDeepEqual(drawn(cdcl, 1).picture.pitch, drawn(dpll, 1).picture.pitch);
});
