"""Every view of the page, by name, for the gallery and for the test that each can be read."""

import json
import re
from collections.abc import Callable
from dataclasses import dataclass

import solver
from solver.teaching.generators import generate
from tests.support.assignments import ASSIGNMENT, TASKS, TO_ENCODE, hand_in, solution
from tests.support.commands import ROOT
from tests.support.page import packed
from tests.support.stage import Stage
from tests.support.theories import EXERCISES

EXAMPLES = json.loads((ROOT / "solver/teaching/examples.json").read_text(encoding="utf-8"))
END = "end"


@dataclass(frozen=True)
class Scene:
    reach: Callable[[Stage], None]
    panel: str = ""  # the region or tab that the scene is about, for a window that cannot show them all
    unfold: Callable[[Stage], None] | None = None  # opens a sheet, anew at each size; Escape closes it


def example(name):
    found = next(each for each in EXAMPLES if each["name"].startswith(name))
    return {"formula": found["formula"], "options": found["options"]}


def typed(formula, **options):
    return {"formula": formula, "options": options}


def under(lesson, **options):
    return typed(lesson["formula"], **lesson["options"] | options)


def step_of(lesson, at):
    """`at` is a step's number, END, or a kind of step and which of those: ("learn", -1) is the last."""
    if isinstance(at, int):
        return at
    steps = solver.solve(lesson["formula"], **lesson["options"]).steps
    if at == END:
        return len(steps)
    kind, index = at
    return [number for number, step in enumerate(steps, 1) if step.kind == kind][index]


def link(lesson, at=0, query="", mode=None, **view):
    def reach(stage):
        stage.open(f"#1.{packed(lesson | {'view': view} | (mode or {}))}.{step_of(lesson, at)}", query)
        narration = stage.page.get_by_role("status").filter(has_text=re.compile(r"\w"))
        narration.or_(stage.page.get_by_role("region", name="Comparison")).first.wait_for()
        stage.settle()

    return reach


def then(*actions):
    """Each action is a function of the stage, or the name of a button to press."""

    def act(stage):
        for action in actions:
            if isinstance(action, str):
                stage.click(action)
            else:
                action(stage)

    return act


def header(name):
    return lambda stage: stage.click_in_header(name)


def tab(lesson, at, name, **view):
    return Scene(link(lesson, at, tab=name.lower(), **view), panel=name)


def tree(lesson, at=END, **view):
    return Scene(link(lesson, at, **view), panel="Search tree")


def graph(lesson, at, **view):
    return Scene(link(lesson, at, **view), panel="Implication graph")


def compare(lesson):
    def reach(stage):
        sides = [under(lesson, algorithm=algorithm) for algorithm in ("cdcl", "dpll")]
        options, steps = [side["options"] for side in sides], [step_of(side, END) for side in sides]
        link(lesson, mode={"comparison": {"together": True, "options": options, "steps": steps}})(stage)

    return Scene(reach)


def tour(number, card=1):
    def start(stage):
        lesson = stage.page.get_by_role("dialog").get_by_role("listitem").nth(number - 1)
        stage.click(lesson.get_by_role("button"))

    return Scene(then(Stage.open, header("Help"), "Tour", start, *["Next"] * (card - 1)))


def write(text, answer):
    def act(stage):
        stage.page.get_by_role("textbox", name="Formula").fill(text)
        stage.page.get_by_text(answer).first.wait_for()

    return act


def run_a_slip(stage):
    stage.page.get_by_role("textbox", name="Formula").fill("(a ∨ b) ∧ (¬a ∨ ∨ c)")
    stage.click("Run")
    stage.page.get_by_role("alert").filter(has_text="Line 1").wait_for()


def open_more_methods(stage):
    stage.click_in_header(stage.button(re.compile("^More")))


def open_more_options(stage):
    stage.click_in_header("Options")
    if not stage.page.get_by_text("Modern", exact=True).first.is_visible():
        stage.click(stage.page.get_by_text("More options"))


def open_assignment(stage):
    stage.open(f"#a1.{packed(ASSIGNMENT)}")


def open_a_task_on_paper(stage):
    stage.open(f"#a1.{packed(ASSIGNMENT | {'feedback': False, 'variants': False, 'tasks': [FOUR_CLAUSES]})}")


def open_a_problem_to_encode(stage):
    stage.open(f"#a1.{packed(ASSIGNMENT | {'tasks': [TO_ENCODE]})}")


def encode_wrongly(stage):
    stage.page.get_by_label("Your encoding").fill("for v in 1..5: exactly(1, c[v,k] for k in 1..3)")


def add_a_conflict_to_analyse(stage):
    stage.page.get_by_role("dialog").locator("select:has([value=conflict])").select_option("conflict")
    stage.click("Add a generated task")


def give_id(student):
    return then(lambda stage: stage.page.get_by_label("Your student id").fill(student), "Start")


def make_the_hinted_move(stage):
    make_moves(re.search("“(.*)”", stage.page.locator("#feedback").inner_text())[1])(stage)


def choose_hand_ins(stage):
    work = [solution(task) for task in TASKS]
    files = {
        "week3.json": json.dumps(ASSIGNMENT | {"variants": False}).encode(),
        "onestudent_101_8_hand-in (1).json": hand_in("s1", work[:1]),
        "onestudent_101_9_hand-in (2).json": hand_in("s1", work),
        "twostudent_102_7_hand-in.json": hand_in("s2", [work[0][:2], []]),
        "canvas.csv": (ROOT / "tests/data/gradebooks/canvas.csv").read_bytes(),
    }
    stage.page.get_by_role("dialog").locator("input[type=file]").set_input_files(
        [{"name": name, "mimeType": "application/json", "buffer": data} for name, data in files.items()]
    )
    stage.button("Save the grade book").wait_for()


def make_moves(*moves):
    def act(stage):
        for move in moves:
            stage.page.get_by_role("textbox", name="Move", exact=True).fill(move)
            stage.click("Make the move")

    return act


def give_up_each_question(stage):
    panel = stage.page.get_by_role("region", name="Your turn")
    while not panel.get_by_text("Finished").count():
        stage.click(panel.get_by_role("button", name=re.compile("Hint|Show the answer|Continue")))


LECTURE = example("A first UIP that is not")
AUSTRALIA, FOUR_QUEENS = example("Colouring Australia"), example("All ways to place")
MODERN = example("A modern solver")
TWENTY = typed(generate("random", size=20, ratio=43, seed=1))  # 16 conflicts in CDCL, and 20 in DPLL
FIFTY = typed(generate("random", size=50, ratio=43, seed=1))
CHAIN = typed(generate("chain", size=12))  # 12 conflicts in CDCL, and 2,048 in DPLL
LOOSE = typed(generate("random", size=80, ratio=15, seed=1))  # no conflict, and a model of 80 variables
BY_HAND = typed("(¬p1 ∨ p2) ∧ (¬p3 ∨ p4) ∧ (¬p5 ∨ ¬p6) ∧ (p6 ∨ ¬p5 ∨ ¬p2)")
FOUR_CLAUSES = typed("(a ∨ b) ∧ (a ∨ ¬b) ∧ (¬a ∨ b) ∧ (¬a ∨ ¬b)", algorithm="resolution")
CONFLICT, LEARN, BACKJUMP = ("conflict", 0), ("learn", 0), ("backjump", 0)
AT_LEARNING = link(LECTURE, LEARN)


def wait_for_the_link(stage):
    stage.page.get_by_role("button", name="Save the assignment").wait_for()


def correct_the_formula(stage):
    stage.page.get_by_label("Formula of task 1").fill("(x1 ∨ x21) ∧ (x1 ∨ x31)")


SETTING = then(AT_LEARNING, header("Practice"), "Set an assignment…", "Add the formula on screen")


def theory(lesson, at):
    return Scene(link(lesson, at), "Theory")


# Its first lemma is false below the last level.
LAZY = "(a = b ∨ c = d) ∧ (a ≠ b ∨ f(a) ≠ f(b)) ∧ (d = e ∨ e = g)"
EQUALITY, SIMPLEX = example("Equality and functions"), example("Simplex in the plane")
SCENES = {
    "arrival": Scene(Stage.open),
    "editor-reading": Scene(
        then(AT_LEARNING, write("Exercise 2. Is (p -> q) & (q | ~r) & r satisfiable?", "Read as"))
    ),
    "editor-error": Scene(then(AT_LEARNING, run_a_slip)),
    "method-truth-table": Scene(link(typed("(a∨b)∧(¬a∨c)", algorithm="truth-table"), END)),
    "method-truth-table-wide": Scene(
        link(typed("(p → q) ∧ (q → r) → (p → r)", algorithm="truth-table"), END)
    ),
    "method-tableau": Scene(link(example("Implication is transitive"), END)),
    "method-resolution": Scene(link(FOUR_CLAUSES, END)),
    "method-davis-putnam": Scene(link(example("Eliminating a variable"), 2)),
    "method-backtracking": tree(example("Six clauses, plain")),
    "method-dpll": tree(example("Six clauses, with unit")),
    "cdcl-start": Scene(link(LECTURE)),
    "cdcl-conflict": Scene(link(LECTURE, CONFLICT)),
    "cdcl-learn": Scene(AT_LEARNING),
    "cdcl-backjump": Scene(link(LECTURE, BACKJUMP)),
    "cdcl-model": Scene(link(LECTURE, END)),
    "cdcl-long-model": Scene(link(LOOSE, END)),
    "graph-large": graph(FIFTY, ("learn", 10)),
    "tree-16-cdcl": tree(TWENTY),
    "tree-16-cdcl-backjump": tree(TWENTY, ("backjump", 9)),
    "tree-20-dpll": tree(under(TWENTY, algorithm="dpll")),
    "tree-40-cdcl": tree(typed(generate("random", size=29, seed=36))),
    "tree-40-dpll": tree(typed(generate("random", size=28, seed=13), algorithm="dpll")),
    "tree-unfolded": tree(under(TWENTY, algorithm="dpll"), folded=False),
    "tree-ruled-out": tree(example("Six clauses, with unit"), forks=True),
    "tree-small-backjump": tree(example("The chain that"), ("backjump", 1)),
    "tree-thousands": tree(under(CHAIN, algorithm="dpll"), ("conflict", 1800)),
    "tree-restarts": tree(under(FIFTY, preset="modern", restart_interval=4)),
    "tree-deep": tree(LOOSE, ("decide", -1)),
    "clauses-long": Scene(link(TWENTY, ("learn", 5)), panel="Clauses"),
    "tab-analysis": tab(TWENTY, ("learn", 5), "Analysis"),
    "verdict-in-doubt": Scene(link(typed("Use DPLL.\np → q\nq → r\nDoes p → r follow?"), END)),
    "verdict-long": Scene(
        link(typed("Prove that (p → q) ∧ (q → r) → (p → r) is valid.", algorithm="resolution"), END)
    ),
    "tab-rules": tab(LECTURE, BACKJUMP, "Rules"),
    "tab-moves": tab(LECTURE, BACKJUMP, "Moves"),
    "tab-pseudocode": tab(LECTURE, LEARN, "Pseudocode"),
    "tab-solver": tab(MODERN, ("decide", 5), "Solver"),
    "tab-proof": tab(example("CDCL down to the empty"), END, "Proof"),
    "tab-conversion": tab(typed("(P ∨ Q → P ∧ ¬R) ∧ ¬(Q ↔ R)"), 0, "Conversion", rewrite=3),
    "tab-structure": tab(example("2-CNF with a cycle"), 0, "Structure"),
    "tab-growth": tab(CHAIN, LEARN, "Growth"),
    "board-colouring": tab(typed(generate("colouring")), 12, "Board"),
    "board-queens": tab(typed(generate("queens")), CONFLICT, "Board"),
    "board-sudoku4": tab(typed(generate("sudoku4")), 30, "Board"),
    "board-sudoku9": tab(typed(generate("sudoku9")), 400, "Board"),
    "board-pigeons": tab(typed(generate("pigeonhole")), END, "Board"),
    "board-map": tab(AUSTRALIA, 14, "Board"),
    "board-list": tab(example("Three of ten"), 12, "Board"),
    "encoding-editor": Scene(then(AT_LEARNING, write(FOUR_QUEENS["formula"], "28 clauses"))),
    "encoding-lines": tab(FOUR_QUEENS, ("propagate", 5), "Encoding"),
    "encoding-sizes": tab(example("Three of ten"), 4, "Encoding"),
    "encoding-core": tab(typed(generate("pigeonhole") + "spare: p[1,1] -> happy"), END, "Encoding"),
    "models-leaf": tab(FOUR_QUEENS, ("model", 1), "Board"),
    "models-blocked": tree(under(LECTURE, all_models=True, stop="satisfied"), ("block", 2)),
    "models-count": tree(FOUR_QUEENS),
    "theory-start": Scene(link(EQUALITY), "Clauses"),
    "theory-merge": theory(EQUALITY, ("theory", 1)),
    "theory-path": theory(EQUALITY, ("lemma", 0)),
    "theory-congruence": theory(typed(EXERCISES[3]["text"], theory="euf"), ("lemma", 0)),
    "theory-graph": Scene(link(EQUALITY, ("resolve", 1)), "Implication graph"),
    "theory-proof": tab(EQUALITY, END, "Proof"),
    "theory-cycle": theory(example("A negative cycle"), ("lemma", 0)),
    "theory-distances": theory(example("Two jobs"), END),
    "theory-job-shop": theory(typed(EXERCISES[12]["text"], theory="idl"), ("lemma", -1)),
    "theory-pivot": theory(SIMPLEX, ("theory", 3)),
    "theory-row": theory(SIMPLEX, ("lemma", 0)),
    "theory-tableau": theory(typed(EXERCISES[16]["text"], theory="lra"), ("lemma", 0)),
    "theory-lazy": Scene(
        link(typed(LAZY, theory="euf", theory_check="full"), ("learn", 0)),
        "Implication graph",
    ),
    "theory-offer": Scene(then(AT_LEARNING, write("x - y <= 2, y - x < -2", "integer differences"))),
    "encode-setting": Scene(
        then(link(AUSTRALIA), header("Practice"), "Set an assignment…", "Add a problem to encode")
    ),
    "encode-task": Scene(then(open_a_problem_to_encode, give_id("s1"), encode_wrongly, "Check")),
    "sheet-menu": Scene(AT_LEARNING, unfold=Stage.open_menu),
    **{
        f"sheet-{name.lower()}": Scene(AT_LEARNING, unfold=header(name))
        for name in ("Examples", "Options", "Practice", "Share", "Present")
    },
    "sheet-more-options": Scene(AT_LEARNING, unfold=open_more_options),
    "sheet-methods": Scene(AT_LEARNING, unfold=open_more_methods),
    "sheet-choose-a-move": Scene(link(LECTURE, ("decide", 1)), unfold=then("Choose a move")),
    **{
        f"help-{section.lower()}": Scene(then(Stage.open, header("Help"), section))
        for section in ("Signs", "Keys", "Syntax", "Encodings", "Theories", "Glossary", "Tour")
    },
    "assignment-setting": Scene(then(SETTING, add_a_conflict_to_analyse)),
    "assignment-replacing": Scene(then(SETTING, "Start a new one")),
    "assignment-corrected": Scene(then(SETTING, "Hand out", wait_for_the_link, "Tasks", correct_the_formula)),
    "assignment-hand-out": Scene(then(SETTING, "Hand out")),
    "assignment-marking": Scene(then(AT_LEARNING, header("Practice"), "Mark hand-ins…", choose_hand_ins)),
    "assignment-arrival": Scene(open_assignment),
    "assignment-task": Scene(then(open_assignment, give_id("s1"))),
    "assignment-on-paper": Scene(
        then(open_a_task_on_paper, give_id("s1"), make_moves("resolve c1 c2 {a}", "resolve c3 c4")), "Clauses"
    ),
    "assignment-changed-id": Scene(
        then(
            open_assignment,
            give_id("s1"),
            "Hint",
            "More",
            "Answer",
            make_the_hinted_move,
            "Change the id",
            give_id("s2"),
        )
    ),
    "hand-cdcl": Scene(
        then(
            link(BY_HAND, mode={"hand": True}),
            make_moves("decide p1", "propagate p2 c1", "decide p5", "decide p3"),
        )
    ),
    "hand-resolution": Scene(then(link(FOUR_CLAUSES, mode={"hand": True}), make_moves("resolve c1 c2"))),
    "compare-small": compare(TWENTY),
    "compare-large": compare(CHAIN),
    "present-small": Scene(link(LECTURE, LEARN, presenting=True)),
    "present-16": Scene(link(TWENTY, END, presenting=True)),
    "practice-question": Scene(link(LECTURE, CONFLICT, mode={"practice": True})),
    "practice-summary": Scene(
        then(link(example("Unit propagation alone"), mode={"practice": True}), give_up_each_question)
    ),
    "tour-1": tour(1),
    "tour-4-card-3": tour(4, card=3),
    "tour-5": tour(5),
    "tour-7": tour(7),
    "tour-7-card-4": tour(7, card=4),
    "embedded": Scene(link(LECTURE, LEARN, query="embed")),
}
