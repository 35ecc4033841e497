import itertools

import pytest

import solver
from solver.teaching.generators import GENERATORS, generate
from solver.teaching.growth import chain_conflicts
from tests.support.runs import lecture


def true_indexes(text):
    run = solver.solve(text, preset="modern")
    return [tuple(map(int, run.variables[lit - 1][1:].split("_"))) for lit in run.model if lit > 0]


def test_the_chain_is_the_lectures_and_separates_the_algorithms():
    lectured = lecture("The chain that learning shortens, n = 4")["formula"]
    assert solver.solve(generate("chain", size=4)).clauses == solver.solve(lectured).clauses
    assert chain_conflicts() == {"dpll": [2**n for n in range(12)], "cdcl": list(range(1, 13))}


@pytest.mark.parametrize(
    ("family", "size"), [("pigeonhole", 1), ("pigeonhole", 4), ("queens", 2), ("queens", 3)]
)
def test_impossible_puzzles(family, size):
    assert solver.solve(generate(family, size=size)).result == "unsat"


def test_queens_do_not_attack_each_other():
    queens = true_indexes(generate("queens", size=8))
    assert len(queens) == 8
    for (a, b), (c, d) in itertools.combinations(queens, 2):
        assert 0 not in (a - c, b - d, abs(a - c) - abs(b - d))


@pytest.mark.parametrize("box", [2, 3])
def test_a_sudoku_is_solved_by_the_rules(box):
    cells = true_indexes(generate(f"sudoku{box * box}", seed=7))
    for view in (
        lambda r, c, d: (r, c),
        lambda r, c, d: (r, d),
        lambda r, c, d: (c, d),
        lambda r, c, d: ((r - 1) // box, (c - 1) // box, d),
    ):
        assert len({view(*cell) for cell in cells}) == len(cells) == box**4


def test_random_formulas_follow_their_parameters():
    text = generate("random", size=30, width=4, ratio=25, seed=2)
    assert [len(clause) for clause in solver.solve(text).clauses] == [4] * 75
    assert text == generate("random", size=30, width=4, ratio=25, seed=2)
    assert text.split("\n")[1:] != generate("random", size=30, width=4, ratio=25, seed=3).split("\n")[1:]


@pytest.mark.parametrize("family", GENERATORS)
@pytest.mark.parametrize("end", ["low", "high"])
def test_every_size_on_offer_can_be_read(client, family, end):
    parameters = {name: getattr(each, end) for name, each in GENERATORS[family].parameters.items()}
    text = client.post("/api/generate", json={"family": family, "parameters": parameters}).json["formula"]
    assert solver.solve(text, max_steps=5).clauses


def test_a_bad_size_is_refused():
    with pytest.raises(solver.InputError, match="from 2 to 14"):
        generate("queens", size=99)
