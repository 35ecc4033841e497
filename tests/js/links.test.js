import assert from "node:assert/strict";
import { test } from "node:test";
import { linkTo, pack, unpack } from "../../static/js/state/link.js";
import { readSaved, savedFile } from "../../static/js/state/saved-file.js";
import { snapshotOf } from "../../static/js/state/snapshot.js";
import { Store } from "../../static/js/state/store.js";
import { RELEASED_LINKS, rng } from "./runs.js";

const LESSON = { formula: "größe ∨ ¬𝑥₁\n# </script>", options: { algorithm: "dpll" } };
const opened = async (snapshot) => unpack(`${await pack(JSON.stringify(snapshot))}.0`);

function stateWith(view) {
  const store = new Store();
  store.update({ lesson: LESSON, step: 7 });
  store.setView(view);
  return store.state;
}

test("a link holds the lesson, the step and what differs from the default view", async () => {
  const link = await linkTo("https://course.example/sat/", snapshotOf(stateWith({ forks: true })), 7);
  assert.match(link, /^https:\/\/course\.example\/sat\/#1\.[\w-]+\.7$/);
  assert.deepEqual(await unpack(link.split("#")[1]), { ...LESSON, view: { forks: true }, step: 7 });
});

test("released links open at their steps", async () => {
  for (const { fragment, step } of RELEASED_LINKS) assert.equal((await unpack(fragment)).step, step);
});

test("no link is longer than 32,000 characters", async () => {
  const noise = (length) => {
    const below = rng(1);
    return { formula: Array.from({ length }, () => below(36).toString(36)).join(""), options: {} };
  };
  assert.ok((await linkTo("", noise(35_000), 0)).length > 30_000);
  assert.equal(await linkTo("", noise(37_000), 0), null);
});

test("a link may unpack to 16 MB and no more", async () => {
  const ofSize = (bytes) => ({ formula: " ".repeat(bytes), options: {} });
  assert.equal((await opened(ofSize(16 * 1024 ** 2 - 100))).step, 0);
  await assert.rejects(opened(ofSize(16 * 1024 ** 2)), /damaged/);
});

test("a snapshot of the wrong shape is damaged", async () => {
  const wrong = [
    { formula: 1 },
    { options: [] },
    { view: { tab: 1 } },
    { view: { folded: "yes" } },
    { comparison: { options: [{}], steps: [0, 0] } },
    { comparison: { options: [{}, {}], steps: [0, -1] } },
  ];
  for (const part of wrong) await assert.rejects(opened({ ...LESSON, ...part }), /damaged/);
});

test("a saved file reads back, and other files are told apart from it", async () => {
  const file = (text) => new File([text], "f.json");
  assert.deepEqual(await readSaved(savedFile(stateWith({}))), { satstep: 1, ...LESSON, view: {}, step: 7 });
  assert.equal(await readSaved(file("{{a}, {b}}")), null);
  await assert.rejects(readSaved(file('{"satstep": 2}')), /f.json was saved by a newer Satstep/);
  await assert.rejects(readSaved(file('{"satstep": 1, "formula": "a"')), /f.json is damaged/);
  await assert.rejects(readSaved(file('{"satstep": 1, "formula": "a", "options": {}, "step": 1.5}')), /damaged/);
});
