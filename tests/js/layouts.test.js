import assert from "node:assert/strict";
import { test } from "node:test";
import { Layered } from "../../static/js/layout/layered.js";
import { ranks } from "../../static/js/layout/ranks.js";
import { fitsIn } from "../../static/js/lib/geometry.js";
import { GraphArtist } from "../../static/js/methods/search/graph/artist.js";
import { TreeArtist } from "../../static/js/methods/search/tree/artist.js";
import { TableauLayout } from "../../static/js/methods/tableau/layout.js";
import { TableauReplay } from "../../static/js/methods/tableau/replay.js";
import { DEFAULT_VIEW } from "../../static/js/state/view.js";
import { overlapping, random3Sat, rng, search, sentencesOf, solved } from "./runs.js";

const SIZE = { width: 40, height: 28 };
const runs = ["cdcl", "dpll"].map((algorithm) => search(random3Sat(7, 40), `--algorithm=${algorithm}`));
// Labelled nodes only: the dots of a dense tree may touch.
const boxesOf = (picture) =>
  picture
    .marks(picture.bounds)
    .filter(({ shapes }) => shapes.some(({ type }) => type === "text"))
    .flatMap(({ shapes }) => shapes.filter(({ type }) => type === "box"));

test("a tree, in whatever order its nodes come, is drawn without crossings", () => {
  for (let seed = 1; seed <= 30; seed++) {
    const below = rng(seed);
    const edges = Array.from({ length: 17 }, (_, index) => ({ from: below(index + 1), to: index + 1 }));
    const layered = new Layered(30, 0);
    const vertices = ranks(18, edges).map((rank) => layered.add(SIZE, rank));
    layered.edges = edges.map(({ from, to }) => ({ from: vertices[from], to: vertices[to] }));
    layered.place({ width: 900, height: 900 });
    const segments = layered.edges.map(({ from, to }) => [from, to]);
    const cross = ([a, b], [c, d]) => a.x === c.x && (a.y - c.y) * (b.y - d.y) < 0;
    assert.ok(!segments.some((one) => segments.some((other) => cross(one, other))), `seed ${seed}`);
  }
});

test("at every step and in any frame, both drawings fit and no labelled nodes overlap", () => {
  for (const replay of runs) {
    for (const frame of [
      { width: 950, height: 360 },
      { width: 450, height: 420 },
    ]) {
      const artists = [new GraphArtist(), new TreeArtist()];
      for (let step = 1; step <= Math.min(replay.length, 900); step++) {
        for (const picture of artists.map((artist) => artist.picture(replay, step, DEFAULT_VIEW, frame))) {
          assert.ok(fitsIn(picture.bounds, frame), JSON.stringify([step, frame, picture.bounds]));
          assert.deepEqual(overlapping(boxesOf(picture)), []);
        }
      }
    }
  }
});

test("a long trail is drawn in part, and whole on request up to 200 literals", () => {
  const isWhole = (length) => {
    const chain = search(Array.from({ length }, (_, index) => `${index ? -index : ""} ${index + 1} 0`).join("\n"));
    return [false, true].map((wholeGraph) => {
      const picture = new GraphArtist().picture(
        chain,
        length,
        { ...DEFAULT_VIEW, wholeGraph },
        { width: 950, height: 360 },
      );
      return boxesOf(picture).length === length;
    });
  };
  assert.deepEqual([6, 30, 200, 201].map(isWhole).join(" "), "true,true false,true false,true false,false");
});

test("the branches of a tableau keep clear of each other", () => {
  const run = solved("(a ↔ b) ∧ (b ↔ c) ∧ (c ⊕ a ∨ d) ∧ ¬d", "--algorithm=tableau");
  const layout = new TableauLayout(new TableauReplay(run, sentencesOf("tableau")));
  const rows = layout.blocks.flatMap((block) => layout.rows(block, run.steps.length, layout.bounds));
  assert.equal(rows.length, run.steps.length - 1);
  assert.deepEqual(overlapping(rows.map(({ box }) => box)), []);
});
