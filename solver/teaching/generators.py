"""Families of formulas. A comment such as `# picture: queens` tells the page what to draw beside the run."""

import itertools
import math
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass

from ..basics.checks import one_of, whole_number
from ..basics.errors import InputError, quote
from ..basics.randomness import SeededRandom

Clauses = Iterator[Sequence[str]]


@dataclass(frozen=True)
class Parameter:
    label: str
    low: int
    high: int
    default: int


@dataclass(frozen=True)
class Generator:
    name: str
    watch: str  # tells the student what to watch for in the run
    make: Callable[..., Clauses]
    parameters: dict[str, Parameter]
    picture: str = ""


def _at_most_one(names: Iterable[str]) -> Clauses:
    return ([f"¬{first}", f"¬{second}"] for first, second in itertools.combinations(names, 2))


def _exactly_one(names: Sequence[str]) -> Clauses:
    yield names
    yield from _at_most_one(names)


def chain(size: int) -> Clauses:
    for i in range(1, size + 1):
        yield [f"A{i}", f"B{i}"]
        yield [f"¬P{i - 1}", f"¬A{i}", f"P{i}"]
        yield [f"¬P{i - 1}", f"¬B{i}", f"P{i}"]
    yield from (["P0"], [f"¬P{size}"])


def pigeonhole(size: int) -> Clauses:
    holes, pigeons = range(1, size + 1), range(1, size + 2)
    yield from ([f"p{pigeon}_{hole}" for hole in holes] for pigeon in pigeons)
    for hole in holes:
        yield from _at_most_one(f"p{pigeon}_{hole}" for pigeon in pigeons)


def random_sat(size: int, width: int, ratio: int, seed: int) -> Clauses:
    """`ratio` is in clauses for each ten variables."""
    rng = SeededRandom(seed)
    for _ in range((size * ratio + 5) // 10):
        variables = sorted(rng.sample(range(1, size + 1), min(width, size)))
        yield [f"{'¬' if rng.sign() < 0 else ''}x{variable}" for variable in variables]


def colouring(size: int, colours: int, seed: int) -> Clauses:
    vertices, palette = range(1, size + 1), range(1, colours + 1)
    for vertex in vertices:
        yield from _exactly_one([f"v{vertex}_{colour}" for colour in palette])
    pairs = list(itertools.combinations(vertices, 2))
    for first, second in sorted(SeededRandom(seed).sample(pairs, min(len(pairs), 2 * size - 2))):
        yield from ([f"¬v{first}_{colour}", f"¬v{second}_{colour}"] for colour in palette)


def queens(size: int) -> Clauses:
    side = range(1, size + 1)
    yield from ([f"q{row}_{column}" for column in side] for row in side)
    for (row, column), (other_row, other_column) in itertools.combinations(itertools.product(side, side), 2):
        down, across = other_row - row, abs(other_column - column)
        if 0 in (down, across) or down == across:
            yield [f"¬q{row}_{column}", f"¬q{other_row}_{other_column}"]


def sudoku(size: int, clues: int, seed: int) -> Clauses:
    """The clues come from a shuffled full grid, so there is a solution, though perhaps more than one."""
    box, side, rng = math.isqrt(size), range(size), SeededRandom(seed)

    def name(row: int, column: int, digit: int) -> str:
        return f"s{row + 1}_{column + 1}_{digit + 1}"

    def shuffled_lines() -> list[int]:
        return [
            band * box + line for band in rng.sample(range(box), box) for line in rng.sample(range(box), box)
        ]

    rows, columns, digits = shuffled_lines(), shuffled_lines(), rng.sample(side, size)
    for row, column in sorted(rng.sample(list(itertools.product(side, side)), clues)):
        yield [name(row, column, digits[(rows[row] * box + rows[row] // box + columns[column]) % size])]
    for a, b in itertools.product(side, side):
        yield from _exactly_one([name(a, b, digit) for digit in side])
    for a, digit in itertools.product(side, side):
        yield from _exactly_one([name(a, column, digit) for column in side])
        yield from _exactly_one([name(row, a, digit) for row in side])
        yield from _exactly_one(
            [name(a // box * box + i // box, a % box * box + i % box, digit) for i in side]
        )


SEED = Parameter("seed", 0, 999_999, 1)
GENERATORS = {
    "chain": Generator(
        "The chain",
        "Each link doubles DPLL's conflicts, and adds one to CDCL's. Compare the two.",
        chain,
        {"size": Parameter("links", 1, 40, 12)},
        "chain",
    ),
    "pigeonhole": Generator(
        "Pigeonhole",
        "One pigeon more than there are holes: hard for every resolution-based solver. "
        "p2,1 puts pigeon 2 in hole 1.",
        pigeonhole,
        {"size": Parameter("holes", 1, 10, 3)},
    ),
    "random": Generator(
        "Random k-SAT",
        "3-SAT is hardest near 43 clauses for each ten variables.",
        random_sat,
        {
            "size": Parameter("variables", 3, 300, 20),
            "width": Parameter("k", 2, 6, 3),
            "ratio": Parameter("clauses per 10 variables", 5, 500, 43),
            "seed": SEED,
        },
    ),
    "colouring": Generator(
        "Graph colouring",
        "Colouring a vertex takes that colour from its neighbours.",
        colouring,
        {"size": Parameter("vertices", 3, 16, 7), "colours": Parameter("colours", 2, 5, 3), "seed": SEED},
        "colouring",
    ),
    "queens": Generator(
        "N queens",
        "Each queen rules out her row, her column and her diagonals.",
        queens,
        {"size": Parameter("queens", 2, 14, 6)},
        "queens",
    ),
    "sudoku4": Generator(
        "Sudoku 4×4",
        "Unit propagation is what a person does with a pencil.",
        lambda clues, seed: sudoku(4, clues, seed),
        {"clues": Parameter("clues", 0, 16, 4), "seed": SEED},
        "sudoku",
    ),
    "sudoku9": Generator(
        "Sudoku 9×9",
        "729 variables and 12,000 clauses, yet only a few decisions.",
        lambda clues, seed: sudoku(9, clues, seed),
        {"clues": Parameter("clues", 0, 81, 28), "seed": SEED},
        "sudoku",
    ),
}


def check_parameters(known: Mapping[str, Parameter], given: Mapping[str, object]) -> dict[str, int]:
    if unknown := given.keys() - known.keys():
        raise InputError(
            f"There is no parameter {quote(min(unknown))}. The parameters are: {', '.join(known)}."
        )
    return {
        name: whole_number(each.label, given.get(name, each.default), each.low, each.high)
        for name, each in known.items()
    }


def as_text(clauses: Iterable[Sequence[str]]) -> str:
    return "".join(f"{' ∨ '.join(clause)}\n" for clause in clauses)


def generate(family: str, /, **given: object) -> str:
    generator = GENERATORS[one_of("family", family, tuple(GENERATORS))]
    values = check_parameters(generator.parameters, given)
    settings = ", ".join(f"{generator.parameters[name].label} {value}" for name, value in values.items())
    picture = f"# picture: {generator.picture}\n" if generator.picture else ""
    return f"# {generator.name}: {settings}\n{picture}{as_text(generator.make(**values))}"
