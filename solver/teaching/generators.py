"""Families of formulas. A comment such as `# picture: queens` tells the page what to draw beside the run."""

import itertools
import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass

from ..basics.checks import one_of, whole_number
from ..basics.errors import InputError, quote
from ..basics.randomness import SeededRandom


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
    make: Callable[..., str]
    parameters: dict[str, Parameter]
    picture: str = ""


def chain(size: int) -> str:
    links = (f"A{i} ∨ B{i}\n¬P{i - 1} ∨ ¬A{i} ∨ P{i}\n¬P{i - 1} ∨ ¬B{i} ∨ P{i}\n" for i in range(1, size + 1))
    return f"{''.join(links)}P0\n¬P{size}\n"


def random_sat(size: int, width: int, ratio: int, seed: int) -> str:
    """`ratio` is in clauses for each ten variables."""
    rng, clauses = SeededRandom(seed), []
    for _ in range((size * ratio + 5) // 10):
        variables = sorted(rng.sample(range(1, size + 1), min(width, size)))
        clauses.append([f"{'¬' if rng.sign() < 0 else ''}x{variable}" for variable in variables])
    return as_text(clauses)


def pigeonhole(size: int) -> str:
    return f"""\
let n = {size}
pigeons: for i in 1..n+1: some j in 1..n: p[i,j]
holes: for j in 1..n: atmost(1, p[i,j] for i in 1..n+1)
"""


def colouring(size: int, colours: int, seed: int) -> str:
    pairs = list(itertools.combinations(range(1, size + 1), 2))
    edges = sorted(SeededRandom(seed).sample(pairs, min(len(pairs), 2 * size - 2)))
    return f"""\
let V = 1..{size}
let K = 1..{colours}
let E = {_as_a_set(edges)}
vertices: for u in V: exactly(1, v[u,k] for k in K)
edges: for (u,w) in E, k in K: ~v[u,k] | ~v[w,k]
"""


def queens(size: int) -> str:
    return f"""\
let N = 1..{size}
rows: for i in N: some j in N: q[i,j]
attacks: for i in N, j in N, k in N, l in N if (i,j) < (k,l) and (i = k or j = l or k - i = abs(j - l)):
    ~q[i,j] | ~q[k,l]
"""


def sudoku(size: int, clues: int, seed: int) -> str:
    """The clues come from a shuffled full grid, so there is a solution, though perhaps more than one."""
    box, side, rng = math.isqrt(size), range(size), SeededRandom(seed)

    def shuffled_lines() -> list[int]:
        return [
            band * box + line for band in rng.sample(range(box), box) for line in rng.sample(range(box), box)
        ]

    rows, columns, digits = shuffled_lines(), shuffled_lines(), rng.sample(side, size)
    given = [
        (row + 1, column + 1, digits[(rows[row] * box + rows[row] // box + columns[column]) % size] + 1)
        for row, column in sorted(rng.sample(list(itertools.product(side, side)), clues))
    ]
    stated = f"let Clues = {_as_a_set(given)}\nclues: for (r,c,d) in Clues: s[r,c,d]\n" if given else ""
    return f"""\
let b = {box}
let N = 1..b*b
{stated}squares: for r in N, c in N: exactly(1, s[r,c,d] for d in N)
# Row k, column k and box k each have the digit d once.
digits: for k in N, d in N: exactly(1, s[k,c,d] for c in N)
    & exactly(1, s[r,k,d] for r in N)
    & exactly(1, s[(k-1)/b*b + i, ((k-1) mod b)*b + j, d] for i in 1..b, j in 1..b)
"""


def _as_a_set(tuples: Iterable[tuple[int, ...]]) -> str:
    return "{" + ", ".join(f"({','.join(map(str, each))})" for each in tuples) + "}"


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
        "grid",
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
    picture = (
        f"# picture: {generator.picture}\n" if generator.picture in ("chain", "queens", "sudoku") else ""
    )
    return f"# {generator.name}: {settings}\n{picture}{generator.make(**values)}"
