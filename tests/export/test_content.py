"""The literals, connectives and rule names in an export are those of the run."""

import html
import itertools
import re
from collections import Counter

import pygraphviz
import pytest

from tests.support.runs import dimacs, random_3sat, replays, run_json

TEXT = dimacs(random_3sat(9, 6, 6.5))
CDCL = {"restarts": "luby", "restart_interval": 1, "forget": True, "forget_interval": 2}
PURE = "a ∨ b, a ∨ ¬b, ¬c ∨ d, ¬c ∨ ¬d, c ∨ e, c ∨ ¬e"
LESSONS = [(TEXT, CDCL), (TEXT, {"algorithm": "dpll"}), (PURE, {"algorithm": "dpll", "pure_literals": True})]
RULES = {
    "abstract": {"propagate": "UnitPropagate", "backjump": "Backjump", "unsat": "Fail"},
    "configuration": {
        "propagate": "Propagate",
        "backjump": "Back",
        "conflict": "Conflict",
        "resolve": "Explain",
    },
}
EITHER = {"decide": "Decide", "pure": "PureLiteral", "backtrack": "Backtrack", "learn": "Learn"} | {
    "restart": "Restart",
    "forget": "Forget",
}


@pytest.fixture(params=LESSONS, ids=["cdcl", "dpll", "pure"])
def lesson(request, client):
    text, options = request.param

    def export(what, ending, **more):
        body = {"formula": text, "options": options, "what": what, "format": ending} | more
        return client.post("/api/export", json=body).data

    return run_json(text, **options), export


def written(run, *literals):
    return "∨".join("¬" * (literal < 0) + run["variables"][abs(literal) - 1] for literal in literals) or "⊥"


def from_latex(text):
    signs = {"lnot": "¬", "lor": "∨", "land": "∧", "bot": "⊥", "times": "×", "checkmark": "✓", "top": "⊤"}
    text = re.sub(
        r"\\([a-zA-Z]+)",
        lambda match: signs.get(match[1], ""),
        text.replace("[-2pt]", "").replace(r"\,", " "),
    )
    return re.sub(r"[\\{}$_^\s]", "", text)


def from_markup(text):
    return "".join(html.unescape(re.sub("<[^>]*>", "", text)).split())


def picture(export, what, **more):
    """The labels of its nodes, and its edges, in DOT."""
    graph = pygraphviz.AGraph(string=export(what, "dot", **more).decode())
    labels = {node: from_markup(node.attr["label"]) for node in graph}
    edges = [(labels[edge[0]], labels[edge[1]], edge.attr["label"] or "") for edge in graph.edges()]
    return list(labels.values()), edges


def test_the_graph_has_the_trail_and_an_edge_for_each_cause(lesson):
    run, export = lesson
    for number, (step, state) in enumerate(replays(run), 1):
        if step["kind"] != "conflict":
            continue
        label = {literal: f"{written(run, literal)}@{entry.level}" for literal, entry in state.trail.items()}
        reasons = {literal: entry.reason for literal, entry in state.trail.items() if entry.reason}
        expected = [
            (label[-other], label.get(literal, "⊥"), f"c{reason}")
            for literal, reason in (reasons | {0: step["clause"]}).items()
            for other in state.clauses[reason] - {literal}
        ]
        nodes, edges = picture(export, "graph", step=number)
        unmarked = {node: re.sub("^(1stUIP|UIP|flipped|pure)", "", node) for node in nodes}
        assert sorted(unmarked.values()) == sorted([*label.values(), "⊥"])
        assert sorted((unmarked[a], unmarked[b], clause) for a, b, clause in edges) == sorted(expected)


def test_the_tree_has_a_node_for_each_assignment_and_conflict(lesson):
    run, export = lesson
    expected = ["start"]
    for step, state in replays(run):
        reason = "pure" if step["kind"] == "pure" else f"c{step['clause']}" if "clause" in step else ""
        if step["kind"] in ("decide", "propagate", "pure", "backtrack"):
            expected.append(written(run, step["literal"]) + reason)
        elif step["kind"] == "conflict":
            expected.append(f"×{reason}")
        elif step["kind"] == "restart" and state.level:
            expected.append("restart")
    extra = Counter(picture(export, "tree")[0])
    extra.subtract(expected)
    untried = Counter(written(run, -step["literal"]) for step in run["steps"] if step["kind"] == "decide")
    assert (-extra, extra - untried) == ({}, {})


def test_each_clause_of_the_proof_is_given_or_the_resolvent_of_its_parents(lesson):
    run, export = lesson
    nodes, edges = picture(export, "proof")

    def literals(label):
        return set(re.sub(r"^c\d+", "", label).split("∨")) - {"⊥"}

    for node in nodes:
        if parents := [literals(a) for a, b, _ in edges if b == node][:2]:
            clash = {each.lstrip("¬") for each in parents[0] if {f"¬{each}", each[1:]} & parents[1]}
            assert literals(node) == {
                each for each in parents[0] | parents[1] if each.lstrip("¬") not in clash
            }
            assert len(clash) == 1
        else:
            number = int(re.match(r"c(\d+)", node)[1])
            assert node == f"c{number}{written(run, *run['clauses'][number - 1])}"
    assert nodes[-1] == "⊥"


@pytest.mark.parametrize("notation", RULES)
def test_the_derivation_has_the_runs_clauses_rules_trails_and_resolvents(lesson, notation):
    run, export = lesson
    tables = export("derivation", "tex", view={"rules": notation}).decode().split("subsection*")[1:]
    given, derivation, *resolutions = (
        [[from_latex(cell) for cell in row.split("&")] for row in table.splitlines() if "&" in row]
        for table in tables
    )
    assert given == [[f"c{number}", written(run, *clause)] for number, clause in enumerate(run["clauses"], 1)]

    trails = [dict(state.trail) for _, state in replays(run)]
    kinds, expected = [None, *(step["kind"] for step in run["steps"])], []
    for number, kind in enumerate(kinds):
        rule = (EITHER | RULES[notation]).get(kind)
        if rule and kinds[number - 1] != "backjump" and kind != "unsat":
            mark = "d" if notation == "abstract" else ""
            trail = trails[number + (kind == "backjump")]
            expected.append(
                [rule, "".join(written(run, x) + mark * entry.is_decision for x, entry in trail.items())]
            )
    states = [[rule, re.split(",?F", state)[0]] for rule, state in derivation[1:]]
    assert states == expected + [["Fail", ""]] * (notation == "abstract")

    resolvents = [written(run, *step["literals"]) for step in run["steps"] if "literals" in step]
    assert [clause for table in resolutions for how, clause in table if "conflict" not in how] == resolvents


@pytest.mark.parametrize("what", ["solution", "sheet"])
def test_the_worked_solution_has_the_clauses_and_each_steps_literals(lesson, what):
    run, export = lesson
    page = export(what, "html").decode().split("<h1>Worked solution")[1]
    items = [from_markup(item.split("<figure")[0]) for item in re.findall(r"(?s)<li\b.*?</li>", page)]
    assert items[: len(run["clauses"])] == [written(run, *clause) for clause in run["clauses"]]
    for step, sentence in zip(run["steps"], items[len(run["clauses"]) :], strict=True):
        if "literals" in step:
            assert written(run, *step["literals"]) in sentence
        if "clause" in step:
            assert f"c{step['clause']}=" in sentence


def latex_rows(text):
    return [
        [from_latex(cell) for cell in row.split(" & ")] for row in re.findall(r"(?m)^(.* & .*) \\\\$", text)
    ]


def test_the_trail_table_has_each_literal_with_its_level_and_reason(lesson):
    run, export = lesson
    at = next(n for n, step in enumerate(run["steps"], 1) if step["kind"] in ("conflict", "sat"))
    step, state = next(itertools.islice(replays(run), at - 1, None))
    kinds = {each["literal"]: each["kind"] for each in run["steps"][:at] if "literal" in each}

    def reason(number):
        return f"c{number}={written(run, *run['clauses'][number - 1])}"

    rows = [
        [
            str(entry.level),
            written(run, literal),
            reason(entry.reason) if entry.reason else kinds[literal].replace("decide", "decision"),
        ]
        for literal, entry in state.trail.items()
    ]
    rows += [[str(step["level"]), "⊥", reason(step["clause"])]] if step["kind"] == "conflict" else []
    assert latex_rows(export("trail-table", "tex", step=at).decode()) == [
        ["level", "literal", "reason"],
        *rows,
    ]


def test_the_step_table_has_each_clauses_remainder_before_every_step(lesson):
    run, export = lesson
    tables = map(latex_rows, export("step-table", "tex").decode().split("begin{longtable}")[1:])
    columns = [column for rows in tables for column in list(zip(*rows, strict=True))[1:]]
    assert len(columns) == min(len(run["steps"]), 200) + 1
    for number, ((step, state), before, after) in enumerate(
        zip(replays(run), columns, columns[1:], strict=False)
    ):
        left = state.open_clauses()
        assert before[0] == str(number)
        assert before[2:4] == (str(state.level), ",".join(written(run, literal) for literal in state.trail))
        assert after[1].startswith(
            step["kind"] + (written(run, step["literal"]) if "literal" in step else "")
        )
        for clause in state.clauses:
            shown = {"✓"} if clause not in left else {written(run, each) for each in left[clause]} or {"⊥"}
            assert set(before[3 + clause].split(",")) == shown
