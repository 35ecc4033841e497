import assert from "node:assert/strict";
import { test } from "node:test";
import { findUips, probedCut } from "../../static/js/run/search/cuts.js";
import { waysToConflict } from "../../static/js/run/search/implication.js";
import { search, TWO_UIPS } from "./runs.js";

const replay = search(...TWO_UIPS);
const moment = replay.at(9);
const texts = (literals) => literals.map((literal) => replay.notation.text(literal)).join(" ");

test("the UIPs come nearest the conflict first, and only at a conflict", () => {
  assert.equal(texts(findUips(moment).cuts.map(({ uip }) => uip)), "x4 ¬x1");
  assert.deepEqual(findUips(replay.at(8)).cuts, []);
});

test("each UIP's cut has its own clause and backjump level", () => {
  const [first, last] = [4, -1].map((uip) => probedCut(moment, { moment, uip }));
  assert.deepEqual([texts(first.literals), first.level, texts(first.pivots)], ["¬x4 x21", 1, "¬x6 ¬x5"]);
  assert.deepEqual([texts(last.literals), last.level], ["x1 x21 x31", 2]);
});

test("a probe lapses at another step, or at a literal that is no UIP", () => {
  assert.equal(probedCut(replay.at(10), { moment, uip: 4 }), null);
  assert.equal(probedCut(moment, { moment, uip: -2 }), null);
});

test("every way from the decision to the conflict passes a UIP", () => {
  const isReached = (avoided) => waysToConflict(moment, (node) => node === moment.assignedAt(avoided)).has(3);
  assert.deepEqual([4, -2, -5].map(isReached), [false, true, true]);
});
