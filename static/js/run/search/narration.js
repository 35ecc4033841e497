/** Which sentence tells each step of a search, and with which facts. The words are in the method's sentences.json. */

/** @import { Sentence } from "../sentences.js" */
/** @import { Moment, SearchReplay } from "./replay.js" */
import { number } from "../../lib/words.js";
import { answer, refuted } from "../answer.js";
import { nameOf, originOf } from "../encoding.js";
import { unhandled } from "../replay.js";
import { sentence } from "../sentences.js";
import { findUips } from "./cuts.js";
import { tellLemma, withItsAtom } from "./theory.js";

const MOST_CAUSES = 4;
const MOST_FREE_MULTIPLIED = 50;

/** @param {Moment} moment @param {boolean} [hidesNext] @returns {Sentence} */
export function tellSearch(moment, hidesNext) {
  const { step, replay } = moment;
  const told = tellStep(moment, hidesNext);
  return step && "literal" in step && step.kind !== "resolve" ? withItsAtom(told, step.literal, replay.run) : told;
}

/** @param {Moment} moment @param {boolean} [hidesNext] @returns {Sentence} */
function tellStep(moment, hidesNext) {
  const { step, replay } = moment;
  const { options } = replay.run;
  const isWritten = moment.number <= replay.scriptLines.length;
  switch (step?.kind) {
    case undefined: {
      if (replay.run.legend.theory) return sentence("start.theory", { clauses: replay.run.clauses.length });
      const start = sentence("start", { clauses: replay.run.clauses.length, variables: replay.run.variables.length });
      return options.question === "valid" ? sentence("start.negation", { start }) : start;
    }
    case "decide": {
      const pruningKey = options.algorithm === "backtracking" ? "decide.backtracking" : "decide";
      const usualKey = options.prune ? pruningKey : "decide.blind";
      const decision = sentence("decision", { literal: step.literal, level: step.level });
      return sentence(step.chosen ? "decide.chosen" : usualKey, { decision });
    }
    case "given":
      return sentence("given", { literal: step.literal, level: step.level });
    case "propagate": {
      const { clause, literal } = step;
      const why = causes(moment, clause) ?? sentence("propagate.alone");
      const propagation = sentence("propagate", {
        clause,
        literals: replay.literalsOf(clause),
        why,
        literal,
        origin: origin(replay, clause),
      });
      return step.chosen ? sentence("propagate.chosen", { propagation }) : propagation;
    }
    case "pure":
      return sentence("pure", { literal: step.literal });
    case "conflict": {
      const why = causes(moment, step.clause) ?? sentence("conflict.empty");
      return sentence("conflict", {
        clause: step.clause,
        literals: replay.literalsOf(step.clause),
        why,
        origin: origin(replay, step.clause),
      });
    }
    case "backtrack":
      return sentence(replay.step(moment.number - 1)?.kind === "model" ? "backtrack.model" : "backtrack", {
        literal: step.literal,
        undone: step.level + 1,
      });
    case "model": {
      const { free } = step;
      const models = free <= MOST_FREE_MULTIPLIED ? number(2 ** free) : `2^${free}`;
      return sentence(free ? "leaf.free" : "leaf", { free, models });
    }
    case "block":
      return sentence("block", { clause: step.clause, literals: step.literals });
    case "count":
      return sentence("count", { answer: answer(replay.run) });
    case "theory":
      return sentence(`theory.${step.key}`, step.facts);
    case "lemma":
      return tellLemma(step, moment);
    case "resolve": {
      const { clause, literal, literals: resolvent } = step;
      const plainKey = resolvent.length ? "resolve" : "resolve.empty";
      const key = moment.isMinimising() ? "resolve.minimising" : plainKey;
      const reason = replay.literalsOf(clause);
      return sentence(key, { resolution: sentence("resolution", { clause, reason, literal, resolvent }) });
    }
    case "learn": {
      const { clause, literals } = step;
      const level = moment.highestLevel(literals);
      const uip = -(literals.find((literal) => moment.levelOf(literal) === level) ?? 0);
      const why = sentence(`learn.${scheme(moment, literals, uip)}`, { level, uip });
      return sentence("learn", { clause, literals, why });
    }
    case "backjump":
      // The usual sentence names the next unit clause, which practice is about to ask for.
      return hidesNext ? sentence("backjump.bare", { level: step.level }) : backjump(moment);
    case "restart":
      if (replay.step(moment.number - 1)?.kind === "lemma") return sentence("restart.lemma");
      if (replay.levelAt(moment.number - 1) > 0) return sentence("restart");
      return sentence(isWritten ? "restart.written" : "restart.idle");
    case "forget":
      return sentence(isWritten ? "forget.written" : "forget", { clauses: step.clauses });
    case "sat":
      return sentence("sat", { answer: answer(replay.run) });
    case "unsat":
      if (replay.isCdcl && replay.stepsOf("lemma").length)
        return sentence("unsat.lemmas", { answer: refuted(replay.run) });
      return sentence(replay.isCdcl ? "unsat.derived" : "unsat", { answer: refuted(replay.run) });
    default:
      return unhandled(step);
  }
}

/** @param {SearchReplay} replay @param {number} clause */
function origin(replay, clause) {
  if (replay.isLemma(clause)) return sentence("origin.lemma");
  const found = originOf(replay.run, clause);
  if (!found) return "";
  return sentence(found.indices ? "origin.indices" : "origin", { line: nameOf(found.line), indices: found.indices });
}

/** The trail literals that make literals of a clause false. @param {Moment} moment @param {number} clause */
function causes(moment, clause) {
  const literals = moment.replay
    .literalsOf(clause)
    .filter((literal) => moment.value(literal) === false)
    .map((literal) => -literal);
  if (literals.length > MOST_CAUSES) return sentence("causes.many", { count: literals.length });
  return literals.length ? sentence("causes", { literals }) : null;
}

/** The learning scheme that gives this clause. A written run may learn any asserting clause, whatever the options.
 * @param {Moment} moment @param {number[]} literals @param {number} uip */
function scheme(moment, literals, uip) {
  const { script, learning } = moment.replay.run.options;
  if (!script && !moment.replay.run.legend.theory) return learning;
  const isDecided = (/** @type {number} */ literal) =>
    moment.replay.step(moment.assignedAt(literal))?.kind === "decide";
  /** @type {Record<string, boolean>} */
  const holds = {
    "first-uip": findUips(moment).cuts[0]?.uip === uip,
    decisions: literals.every(isDecided),
    "last-uip": isDecided(uip),
  };
  return [learning, ...Object.keys(holds)].find((name) => holds[name]) ?? "asserting";
}

/** @param {Moment} moment */
function backjump(moment) {
  const { replay, number, level } = moment;
  const { clause, literals, level: origin } = replay.stepAs(number - 1, "learn", "block");
  const highest = moment.before().highestLevel(literals);
  const skipped = level + 1 < highest ? skippedLevels(moment, clause, highest) : "";
  const forced = literals.find((literal) => moment.value(literal) === undefined);
  const facts = { origin, level, clause, literals, forced, skipped };
  return sentence(literals.length > 1 ? "backjump" : "backjump.alone", facts);
}

/** @param {Moment} moment @param {number} clause @param {number} highest The highest level in the clause. */
function skippedLevels({ replay, number, level }, clause, highest) {
  const [first, last] = [level + 1, highest - 1];
  const undone = [];
  for (let at = replay.top[number - 1]; replay.levelAt(at) >= first; at = replay.below[at])
    if (replay.step(at)?.kind === "decide" && replay.levelAt(at) <= last) undone.push(at);
  if (undone.length !== last - first + 1) return sentence("skipped.bare", { clause });
  const decision = replay.literalAt(undone[undone.length - 1]);
  return sentence(first < last ? "skipped.several" : "skipped.one", { clause, first, last, decision });
}
