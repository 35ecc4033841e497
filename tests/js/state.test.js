import assert from "node:assert/strict";
import { test } from "node:test";
import { textOf } from "../../static/js/lib/vnode.js";
import { canDecide, canPropagate } from "../../static/js/run/search/choosing.js";
import { ruleOf, sideConditions, stateOf } from "../../static/js/run/search/rules.js";
import { search, TWO_UIPS } from "./runs.js";

const replay = search(...TWO_UIPS);
const trail = (step) =>
  replay
    .at(step)
    .trail.map((at) => replay.notation.text(replay.literalAt(at)))
    .join(" ");
const words = (of, step) => textOf(of.phrasing.write(of.tell(step))).replaceAll("\u00a0", " ");

test("the trail at a step is the same from either direction", () => {
  const expected = { 0: "", 3: "¬x21 ¬x31 ¬x1", 9: "¬x21 ¬x31 ¬x1 ¬x2 ¬x3 x4 ¬x5 ¬x6", 13: "¬x21", 14: "¬x21 ¬x4" };
  for (const step of [0, 3, 9, 13, 14, 13, 9, 3, 0]) assert.equal(trail(step), expected[step]);
});

test("each clause is true, false, unit or open", () => {
  const states = (step) => [1, 2, 3, 4, 5, 6].map((clause) => replay.at(step).stateOf(clause)).join(" ");
  assert.equal(states(3), "unit unit open open open open");
  assert.equal(states(9), "true true true true true false");
});

test("a conflict is open until the backjump, and its clause is there from the learn step", () => {
  assert.deepEqual(
    [8, 9, 12, 13].map((step) => replay.at(step).falseClause),
    [0, 6, 6, 0],
  );
  assert.deepEqual(
    [11, 12].map((step) => replay.at(step).clauseCount),
    [6, 7],
  );
  assert.equal(replay.at(13).stateOf(7), "unit");
});

test("a step of another kind than is expected is an error", () => {
  assert.throws(() => replay.stepAs(1, "learn"), /Step 1 is no learn step/);
});

test("only a legal move can be chosen", () => {
  assert.deepEqual(
    [1, -1, 7, 2].map((literal) => canDecide(replay.at(3), literal)),
    [true, false, false, true],
  );
  assert.deepEqual(
    [1, 2, 3].map((clause) => canPropagate(replay.at(3), clause)),
    [true, true, false],
  );
});

test("a backtrack names the failed decision, its level and the flipped literal", () => {
  const dpll = search("a ∨ d, ¬b ∨ c, ¬b ∨ ¬c", "--algorithm=dpll");
  assert.equal(words(dpll, 5), "Backtrack: the decision b failed. Undo level 2 and try ¬b instead.");
});

test("each term is linked once, and a long model is cut short", () => {
  const terms = [];
  replay.phrasing.write(replay.tell(13), { link: (_, term) => terms.push(term) });
  assert.deepEqual(terms, ["Backjump", "Level", "Decision"]);
  const units = search([..."abcdefghijklmn"].join(", "));
  assert.match(words(units, 15), /under a = true, .*, k = true and 3 more\.$/);
});

test("each step has its rule in both notations", () => {
  const rules = (of, notation) => of.run.steps.map((_, index) => ruleOf(of, index + 1, notation) || "-");
  assert.deepEqual(rules(replay, "abstract").slice(7, 14), ["UnitPropagate", "-", "-", "-", "Learn", "Backjump", "-"]);
  assert.deepEqual(rules(replay, "configuration").slice(7, 14), [
    "Propagate",
    "Conflict",
    "Explain",
    "Explain",
    "Learn",
    "Back",
    "-",
  ]);
  const pure = search("a ∨ b, ¬b ∨ a", "--algorithm=dpll", "--pure-literals");
  assert.deepEqual(rules(pure, "abstract"), ["PureLiteral", "-"]);
  assert.equal(textOf(stateOf(replay.at(13), "abstract")), "¬x21d ¬x4 ∥ F, c7");
});

test("the side conditions are filled in from the step", () => {
  const conditions = (of, step, notation = "abstract") =>
    sideConditions(of.at(step), notation).filter(Boolean).map(textOf).join("; ").replaceAll("\u00a0", " ");
  const dpll = search("a ∨ d, ¬b ∨ c, ¬b ∨ ¬c, b ∨ e, b ∨ ¬e", "--algorithm=dpll", "--pure-literals");
  assert.deepEqual(
    [1, 2, 3, 5, 8].map((step) => conditions(dpll, step)),
    [
      "a occurs in a clause of F that M leaves open, and ¬a in none; a is undefined in M",
      "b is a variable of the problem; b is undefined in M",
      "c2 = (¬b ∨ c) is in F; M ⊨ ¬(¬b); c is undefined in M",
      "M ⊨ ¬c3, where c3 = (¬b ∨ ¬c); b is the last decision in M",
      "M ⊨ ¬c5, where c5 = (b ∨ ¬e); M holds no decision",
    ],
  );
  assert.deepEqual(
    [9, 10, 12, 13].map((step) => conditions(replay, step, "configuration")),
    [
      "c6 = (x5 ∨ x6) is in F; M ⊨ ¬(x5 ∨ x6)",
      "x6 is in C; c5 = (x21 ∨ ¬x4 ∨ ¬x6) is in F; its other literals are false before ¬x6 in M",
      "C = (¬x4 ∨ x21) is not ⊤; C is not yet in F",
      "C = (¬x4 ∨ x21); M up to level 1 makes each of its literals false but ¬x4, which it leaves undefined",
    ],
  );
});
