import re
import xml.etree.ElementTree as ET

import pygraphviz
import pytest
from hypothesis import given, settings

import solver
from solver.drawing.picture import MOST_NODES
from solver.export.proof_picture import draw_proof
from solver.methods.registry import METHODS
from solver.methods.search.cuts import uip_cuts
from solver.methods.search.replay.graph_picture import draw_graph
from solver.methods.search.replay.state import Replay
from solver.methods.search.replay.tree_picture import draw_tree
from tests.support.commands import solve_command
from tests.support.latex import compiled
from tests.support.runs import dimacs, lecture, random_3sat, run_json
from tests.support.strategies import clause_sets, search_options

LESSON = {key: lecture("CDCL down to the empty clause")[key] for key in ("formula", "options")}
# The same clauses, with every kind of name that could upset LaTeX, DOT or SVG.
AWKWARD = {"formula": LESSON["formula"], "options": {"decisions": [-3]}}
for plain, awkward in {"P1": "größe_x_1", "P2": "Ω_é", "P3": "変数ñ3", "P4": "node__graph"}.items():
    AWKWARD["formula"] = AWKWARD["formula"].replace(plain, awkward)


def exported(client, what, ending, lesson=LESSON, **more):
    reply = client.post("/api/export", json=lesson | {"what": what, "format": ending} | more)
    assert reply.status_code == 200, reply.json
    return reply.data


@pytest.mark.parametrize("what", ["tree", "graph", "proof"])
@pytest.mark.parametrize("colour", [True, False])
def test_pictures_come_in_every_format(client, what, colour):
    svg = exported(client, what, "svg", AWKWARD, colour=colour)
    assert "größe_x" in "".join(ET.fromstring(svg).itertext())
    assert (b"#b53000" in svg) == colour
    assert exported(client, what, "png", colour=colour).startswith(b"\x89PNG")
    assert exported(client, what, "pdf", colour=colour).startswith(b"%PDF")
    assert pygraphviz.AGraph(string=exported(client, what, "dot", AWKWARD).decode()).number_of_edges() > 3


@pytest.mark.parametrize(
    ("what", "more"),
    [
        ("tree", {}),
        ("both", {"first": 3, "step": 9, "title": "100% & #1"}),
        ("tableau", {"options": {"algorithm": "tableau"}}),
        ("table", {"options": {"algorithm": "truth-table"}}),
        ("tabular", {"options": {"algorithm": "truth-table"}, "step": 3}),
        ("graph", {"step": 6, "colour": False}),
        ("proof", {}),
        ("derivation", {}),
        ("derivation", {"view": {"rules": "configuration"}}),
        ("trail-table", {}),
        ("step-table", {}),
        ("tree", {"formula": dimacs(random_3sat(2, 50, 4.6)), "step": 1500}),
        (
            "derivation",
            {
                "formula": dimacs(random_3sat(2, 50, 4.6)),
                "options": {"preset": "modern", "forget_interval": 3},
            },
        ),
    ],
)
@pytest.mark.slow
def test_latex_compiles_whatever_the_names(client, what, more):
    assert compiled(exported(client, what, "tex", AWKWARD, **more)).startswith(b"%PDF")


def test_a_backjump_in_the_exported_tree_points_at_its_fork(client):
    graph = pygraphviz.AGraph(string=exported(client, "tree", "dot").decode())
    [jump] = [edge for edge in graph.edges() if edge.attr["dir"] == "back"]
    assert ["c1" in jump[0].attr["label"], "c5" in jump[1].attr["label"]] == [True, True]


def test_the_exported_graph_has_its_cut():
    case = lecture("A first UIP that is not the decision")
    drawing = draw_graph(solver.solve(case["formula"], **case["options"]), 12)
    assert [node.formula for node in drawing.nodes if node.is_conflict_side] == ["¬x5", "¬x6", "⊥"]
    assert {node.formula: node.mark for node in drawing.nodes if node.mark} == {"x4": "1st UIP", "¬x1": "UIP"}
    assert {drawing.nodes[edge.start].formula for edge in drawing.edges if edge.style == "cut"} == {
        "x4",
        "¬x21",
    }


@settings(max_examples=200)
@given(clause_sets, search_options)
def test_the_uips_of_the_graph_agree_with_the_learned_clause(clauses, options):
    run = solver.solve(dimacs(clauses), **options | {"algorithm": "cdcl"})
    state = Replay(run)
    for step in run.steps:
        if step.kind == "learn":
            marked = list(uip_cuts(state))
            assert -marked[0 if options["learning"] == "first-uip" else -1] in step.literals
        state.apply(step)


@pytest.mark.parametrize("algorithm", ["cdcl", "dpll"])
def test_large_pictures_are_folded_and_still_count_every_conflict(algorithm):
    run = solver.solve(dimacs(random_3sat(2, 50, 5)), algorithm=algorithm)
    for step in range(0, len(run.steps), 97):
        tree = draw_tree(run, step)
        folded = sum(int(node.note.split()[0]) for node in tree.nodes if node.style == "folded")
        shown = sum(node.style == "conflict" for node in tree.nodes)
        assert folded + shown == sum(each.kind == "conflict" for each in run.steps[:step])
        assert len(tree.nodes) < 2 * MOST_NODES
    assert "The last" in draw_proof(run, len(run.steps)).caption


def test_the_tree_export_follows_the_forks_switch(client):
    lesson = {"formula": "a, ¬a ∨ b, ¬b ∨ ¬a", "options": {"algorithm": "dpll"}}
    plain, forked = (
        exported(client, "tree", "dot", lesson, view={"forks": on}).decode() for on in (False, True)
    )
    assert (plain.count("×"), forked.count("×")) == (1, 3)


def test_the_tree_export_folds_chains_to_counts(client):
    lesson = {"formula": "¬a ∨ b, ¬b ∨ c, ¬c ∨ ¬a, a ∨ d", "options": {"algorithm": "dpll"}}
    folded = exported(client, "tree", "dot", lesson, view={"folded": True}).decode()
    assert re.findall(r">\+(\d)<", folded) == ["2", "1", "1"]


@pytest.mark.parametrize(("uip", "size"), [(None, 3), (4, 3), (-1, 6)])
def test_the_graph_export_shows_the_cut_that_is_being_tried(client, uip, size):
    formula = "x1 ∨ x31 ∨ ¬x2, x1 ∨ ¬x3, x2 ∨ x3 ∨ x4, ¬x4 ∨ ¬x5, x21 ∨ ¬x4 ∨ ¬x6, x5 ∨ x6"
    lesson = {"formula": formula, "options": {"decisions": ["-x21", "-x31", "-x1"]}}
    dot = exported(client, "graph", "dot", lesson, step=12, view={"cut": uip}).decode()
    assert len(pygraphviz.AGraph(string=dot).get_subgraph("cluster_cut").nodes()) == size


def test_subscripts_in_svg_are_smaller_and_need_no_baseline_shift(client):
    spans = list(ET.fromstring(exported(client, "graph", "svg", step=3)).iterfind(".//{*}tspan"))
    assert {span.get("font-size") for span in spans if span.get("dy") == "4"} == {"14"}
    assert not any(span.get("baseline-shift") for span in spans)


def test_a_worked_tableau_has_branches_and_no_clauses(client):
    lesson = {"formula": "(P ∨ Q) ∧ ¬P", "options": {"algorithm": "tableau"}}
    page = exported(client, "solution", "html", lesson).decode()
    assert 'class="clauses"' not in page
    assert re.findall(r'--depth: (\d)" class="case"', page) == ["1", "1"]


def test_exported_dimacs_reads_back(client):
    text = exported(client, "dimacs", "cnf", AWKWARD)
    assert solver.solve(text).clauses == solver.solve(AWKWARD["formula"]).clauses


@pytest.mark.parametrize("algorithm", METHODS)
def test_a_worked_solution_tells_every_step(client, algorithm):
    page = exported(client, "sheet", "html", LESSON | {"options": {"algorithm": algorithm}}).decode()
    solution = page.split("Worked solution")[1]
    assert len(re.findall(r"<li\b(?! class=\"math)", solution)) == len(
        solver.solve(LESSON["formula"], algorithm=algorithm).steps
    )
    assert "unsatisfiable" in solution.lower()
    assert "unsatisfiable" not in page.split("Worked solution")[0].lower()


def test_the_command_line_takes_the_format_from_the_ending(tmp_path):
    done = solve_command(
        "--export", "graph", "--step", 4, "--output", tmp_path / "g.SVG", stdin=LESSON["formula"]
    )
    assert done.returncode == 0
    assert ET.parse(tmp_path / "g.SVG").getroot().tag.endswith("svg")


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["--export", "tree"], "needs both"),
        (["--export", "tree", "--output", "t.jpg"], ".svg, .png"),
        (["--export", "tree", "--output", "t.svg", "--step", 99], "from 0 to 2"),
        (["--export", "graph", "--output", "t.svg", "--step", 0], "The graph has nothing in it at step 0"),
        (["--export", "tree", "--output", "t.svg", "--from-step", 1], "Slides are written as .pdf"),
        (["--export", "tree", "--output", "t.pdf", "--from-step", 3], "from 1 to 2"),
        (["--export", "dimacs", "--output", "t.cnf", "--from-step", 1], "does not come as slides"),
        (["--export", "sheet", "--output", "t.html", "--title", "two\nlines"], "A title is one line"),
        (["--export", "both", "--output", "t.dot"], ".svg, .png"),
        (["--export", "proof", "--output", "t.svg"], "Only an unsatisfiable run"),
        (
            ["--export", "tree", "--output", "t.svg", "--algorithm", "tableau"],
            "The method tableau has no tree. Use one of the algorithms cdcl, dpll, backtracking.",
        ),
        (["--export", "tree", "--output", "no/such/folder.dot"], "No such file"),
    ],
)
def test_an_impossible_export_is_explained(tmp_path, arguments, message):
    arguments = [tmp_path / each if "." in str(each) else each for each in arguments]
    done = solve_command(*arguments, stdin="a")
    assert done.returncode == 1
    assert message in done.stderr


def test_the_sheet_gives_instructions_and_a_title_and_can_leave_the_solution_out(client):
    page = exported(client, "exercise", "html", title="Week 3").decode()
    assert "<h1>Week 3</h1>" in page
    assert "The first decisions are ¬<i>P</i><sub>2</sub>." in page
    assert not re.search("Options|Worked solution|<svg", page)


def test_a_derivation_that_stops_early_says_so(client):
    assert b"up to step 5 of 17" in exported(client, "derivation", "tex", step=5)
    assert b"up to step" not in exported(client, "derivation", "tex")


def test_a_large_tree_is_exported_whole_also_with_the_switch_of_the_first_release(client):
    lesson = {"formula": dimacs(random_3sat(2, 50, 4.6))}
    svg = exported(client, "tree", "svg", lesson, step=1500, view={"wholeTree": True})
    conflicts = sum(step["kind"] == "conflict" for step in run_json(lesson["formula"])["steps"][:1500])
    assert float(ET.fromstring(svg).get("width")) < 1000
    assert svg.count(b'class="node leaf conflict') == conflicts > 40


def test_a_picture_that_no_page_could_hold_is_cropped_and_says_so(client):
    lesson = {"formula": "(a ↔ b ↔ c ↔ d ↔ e) ∧ ¬(e ↔ d ↔ c ↔ b ↔ a)"}
    svg = ET.fromstring(exported(client, "tableau", "svg", lesson | {"options": {"algorithm": "tableau"}}))
    assert float(svg.get("width")) < 1500
    assert "Only the part around this step is drawn" in "".join(svg.itertext())
