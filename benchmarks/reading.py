"""Reading time against length in each notation, and the cost of refusing what is over a limit."""

import contextlib
import gzip
import itertools
import random
import time
import tracemalloc
from collections.abc import Callable, Iterator

from solver.basics.errors import InputError
from solver.basics.limits import MAX_TEXT_BYTES
from solver.reading.reader import read

# The start, a clause, what stands between clauses, the end; then a literal, its negation, and their "or".
NOTATIONS = {
    "DIMACS": ("", "{} 0", "\n", "", "{}", "-{}", " "),
    "Unicode": ("", "({})", " ∧ ", "", "x{}", "¬x{}", " ∨ "),
    "ASCII": ("", "({})", " & ", "", "x{}", "~x{}", " | "),
    "words": ("", "{}", "\n", "", "x{}", "not x{}", " or "),
    "v and ^": ("", "({})", " ^ ", "", "x{}", "~x{}", " v "),
    "algebra": ("", "({})", "", "", "x{}", "x{}'", " + "),
    "sets": ("{", "{{{}}}", ", ", "}", "x{}", "x̄{}", ", "),
    "lists": ("[", "[{}]", ", ", "]", "{}", "-{}", ", "),
    "bare lines": ("", "{}", "\n", "", "x{}", "~x{}", " "),
    "labelled": ("", "C: {}", "\n", "", "x{}", "¬x{}", " ∨ "),
    "LaTeX": ("$", "({})", " \\land ", "$", "x_{{{}}}", "\\bar{{x}}_{{{}}}", " \\lor "),
    "Typst": ("$", "({})", " and ", "$", "x_{}", "overline(x)_{}", " or "),
    "S-expressions": ("(and ", "(or {})", " ", ")", "x{}", "(not x{})", " "),
    "SMT-LIB": ("", "(assert (or {}))", "\n", "\n(check-sat)", "x{}", "(not x{})", " "),
    "source code": ("", "s.add_clause([{}])", "\n", "", "{}", "-{}", ", "),
    "Z3": ("", "s.add(Or({}))", "\n", "", "x{}", "Not(x{})", ", "),
    "justified": ("Aufgabe 1\n", "1. {}    Premise", "\n", "", "x{}", "¬x{}", " ∨ "),
    "in a sentence": ("Show that ", "({})", " ∧ ", " has a model.", "x{}", "¬x{}", " ∨ "),
    "implications": ("", "{}", "\n", "", "x{}", "¬x{}", " → "),
}
OVER_A_LIMIT: dict[str, Callable[[], str | bytes]] = {
    "3 MB of text": lambda: "a" * 3_000_000,
    "200 MB, gzipped": lambda: gzip.compress(b" " * 200_000_000),
    "200,000 variables": lambda: "|".join(f"x{number}" for number in range(200_000)),
    "500,000 DIMACS clauses": lambda: "1 0\n" * 500_000,
    "1,000,000 DIMACS lines": lambda: "1\n" * 1_000_000,
    "300,000 typed clauses": lambda: "(a|b)&" * 300_000 + "a",
    "500,000 typed lines": lambda: "a|b\n" * 500_000,
    "300,000 sets": lambda: "{a,b}," * 300_000,
    "150,000 LaTeX clauses": lambda: "a \\land " * 150_000 + "a",
    "1,000,000 conjuncts": lambda: "a&" * 1_000_000 + "a",
    "400,000 implications": lambda: "a->b\n" * 400_000,
    "500,000 equivalences": lambda: "a↔" * 500_000 + "a",
    "290,000 bracketed arrows": lambda: "(a->b)&" * 290_000 + "a",
    "70,000 lines, as CNF": lambda: "\n".join(
        f"x{n % 997} <-> x{n % 991} & x{n % 983}" for n in range(70_000)
    ),
    "290,000 operands, as CNF": lambda: "~(a|b)|" * 290_000 + "a",
    "400,000 numbered lines": lambda: "1. a\n" * 400_000,
    "2 MB of words": lambda: "No formula is here. " * 100_000,
    "1,000,000 brackets deep": lambda: "(" * 1_000_000 + "a" + ")" * 1_000_000,
}
CHAINS: dict[str, Callable[[], str | bytes]] = {
    "arrows, 5,000 variables": lambda: "->".join(f"x{n % 5000}" for n in range(290_000)),
    "arrows, one variable": lambda: "a->" * 660_000 + "a",
}


def formula(notation: str, size: int) -> str:
    start, clause, between, end, positive, negative, disjunction = NOTATIONS[notation]
    rng = random.Random(1)

    def clauses() -> Iterator[str]:
        room = size - 40
        while True:
            literals = (rng.choice([positive, negative]).format(rng.randint(1, 5000)) for _ in range(4))
            text = clause.format(disjunction.join(literals))
            room -= len((text + between).encode())
            yield text if room > 0 else ""

    return start + between.join(itertools.takewhile(bool, clauses())) + end


def seconds(text: str | bytes) -> float:
    start = time.perf_counter()
    read(text)
    return time.perf_counter() - start


def main() -> None:
    print(f"{'notation':16}{'0.2 MB':>9}{'2 MB':>9}{'ratio':>7}")
    for notation in NOTATIONS:
        small, large = (
            min(map(seconds, [formula(notation, size)] * 2))
            for size in (MAX_TEXT_BYTES // 10, MAX_TEXT_BYTES)
        )
        print(f"{notation:16}{small:8.2f}s{large:8.2f}s{large / small:7.1f}")
    print(f"\n{'text':26}{'time':>7}{'peak':>9}")
    for name, make in (OVER_A_LIMIT | CHAINS).items():
        text, message = make(), "read"
        start = time.perf_counter()
        try:
            read(text)
        except InputError as refusal:
            message = refusal.message
        elapsed = time.perf_counter() - start
        tracemalloc.start()
        with contextlib.suppress(InputError):
            read(text)
        peak = tracemalloc.get_traced_memory()[1] / 1e6
        tracemalloc.stop()
        print(f"{name:26}{elapsed:6.2f}s{peak:6.0f} MB  {message[:70]}", flush=True)


if __name__ == "__main__":
    main()
