"""The simplex method as Dutertre and de Moura fit it to DPLL(T).

Each sum gets a slack variable, so every atom is a bound on one variable. An undo only takes bounds away:
the tableau and the values stay. Bland's rule picks each pivot, by the order of the variables.
"""

from fractions import Fraction
from typing import NamedTuple

from ...basics.limits import Clock
from ...logic.atoms import Abstraction, number_text, sum_text
from ...logic.tseitin import helper_names
from ..arithmetic import Arithmetic, Delta
from ..interface import Event, View
from .tableau import Row, Tableau

MOST_COLUMNS_DRAWN = 8
MOST_ROWS_DRAWN = 12
LARGEST_PLOTTED = 10**9


class Bound(NamedTuple):
    value: Delta
    literal: int


class Solver(Arithmetic):
    def __init__(self, abstraction: Abstraction, clock: Clock) -> None:
        super().__init__(abstraction, clock)
        unknowns = abstraction.unknowns
        place = {name: variable for variable, name in enumerate(unknowns)}
        self._sums: list[Row] = [{variable: Fraction(1)} for variable in place.values()]  # by variable
        by_direction = {frozenset(row.items()): variable for variable, row in enumerate(self._sums)}
        # For each atom: the variable that it bounds, and what to multiply it by to be about that variable.
        self._subject: dict[int, tuple[int, Fraction]] = {}
        for atom in abstraction.atoms:
            row = {place[name]: factor for name, factor in self.constraint(atom).coefficients}
            first = min(row)
            direction = frozenset((each, factor / row[first]) for each, factor in row.items())
            if (variable := by_direction.setdefault(direction, len(self._sums))) == len(self._sums):
                self._sums.append(row)
            self._subject[atom] = variable, self._sums[variable][first] / row[first]
        self._names = unknowns + helper_names(unknowns, len(self._sums) - len(unknowns), letters="suvw")
        self._tableau = Tableau(len(unknowns), self._sums[len(unknowns) :])
        self._bounds: dict[tuple[int, bool], Bound] = {}  # by variable, and whether it is the upper one
        self._replaced: list[list[tuple[tuple[int, bool], Bound | None]]] = []  # by each literal
        self._stuck: list[tuple[int, bool]] = []  # the bounds that contradict each other

    def _bound_text(self, variable: int, is_upper: bool, value: Delta | None = None) -> str:
        value = value or self._bounds[variable, is_upper].value
        return f"{self._names[variable]} {'≤' if is_upper else '≥'} {value}"

    def _room(self, variable: int, is_upper: bool, value: Delta | None = None) -> int:
        """Whether a value, by default the variable's, is inside the bound (1), at it (0) or beyond (−1)."""
        if not (bound := self._bounds.get((variable, is_upper))):
            return 1
        value = value or self._tableau.values[variable]
        return 0 if value == bound.value else 1 if (value < bound.value) == is_upper else -1

    def assert_literal(self, literal: int) -> None:
        variable, factor = self._subject[abs(literal)]
        bounds = self.bounds(literal, factor)
        tighter = [
            (is_upper, value) for is_upper, value in bounds if self._room(variable, is_upper, value) > 0
        ]
        self._replaced.append([((variable, side), self._bounds.get((variable, side))) for side, _ in tighter])
        self._bounds.update({(variable, is_upper): Bound(value, literal) for is_upper, value in tighter})
        if not bounds:
            self.tell_of_a_disequality(literal)
        elif self.listener:
            texts, atom = (
                [self._bound_text(variable, *each) for each in bounds],
                self.abstraction.text(literal),
            )
            key = "bound.weaker" if not tighter else "bound" if texts != [atom] else "bound.as-written"
            self.tell(key, {"variable": variable}, literal=literal, atom=atom, bounds=texts)
        for is_upper, value in tighter:
            must_move = variable not in self._tableau.rows and self._room(variable, is_upper) < 0
            if must_move and not self._has_crossed_bounds(variable):
                self._tableau.update(variable, value)
                self.tell("update", {"variable": variable}, name=self._names[variable], value=str(value))

    def _has_crossed_bounds(self, variable: int) -> bool:
        lower = self._bounds.get((variable, False))
        return lower is not None and self._room(variable, True, lower.value) < 0

    def undo(self, kept: int) -> None:
        while len(self._replaced) > kept:
            for place, bound in self._replaced.pop():
                if bound:
                    self._bounds[place] = bound
                else:
                    del self._bounds[place]

    def check(self) -> bool:
        tableau = self._tableau
        for variable, _ in self._bounds:
            if self._has_crossed_bounds(variable):
                self._stuck = [(variable, False), (variable, True)]
                return False
        while broken := min((each for each in self._bounds if self._room(*each) < 0), default=None):
            self.clock.check()
            basic, is_too_high = broken
            # For each variable of the row, the bound towards which it would have to move.
            limits = [
                (each, (factor > 0) != is_too_high) for each, factor in sorted(tableau.rows[basic].items())
            ]
            if not (free := next((limit for limit in limits if self._room(*limit) > 0), None)):
                self._stuck = [broken, *limits]
                return False
            self._pivot(broken, *free)
        self.tell("feasible", {})
        return True

    def _pivot(self, broken: tuple[int, bool], entering: int, must_rise: bool) -> None:
        leaving, target = broken[0], self._bounds[broken].value
        facts = {"leaving": self._names[leaving], "entering": self._names[entering]}
        if self.listener:
            value = f"{self._names[leaving]} = {self._tableau.values[leaving]}"
            key, marks = "choice.rise" if must_rise else "choice.fall", {"row": leaving, "column": entering}
            self.tell(key, marks, value=value, bound=self._bound_text(*broken), **facts)
        self._tableau.pivot(leaving, entering, target)
        if self.listener:
            marks = {"row": entering, "column": leaving}
            self.tell("pivot", marks, equation=self._equation(entering), value=str(target), **facts)

    def _equation(self, basic: int) -> str:
        row = self._tableau.rows[basic]
        parts = tuple((self._names[each], row[each]) for each in self._tableau.columns if each in row)
        return f"{self._names[basic]} = {sum_text(parts)}"

    def explain(self) -> list[int]:
        return [self._bounds[each].literal for each in self._stuck]

    def assignment(self) -> dict[str, Delta]:
        return dict(zip(self.abstraction.unknowns, self._tableau.values, strict=False))

    def scene(self) -> View | None:
        count = len(self.abstraction.unknowns)
        if count > MOST_COLUMNS_DRAWN or len(self._sums) - count > MOST_ROWS_DRAWN:
            return None
        sums = [
            sum_text(tuple((self._names[each], factor) for each, factor in row.items())) for row in self._sums
        ]
        return {"names": self._names, "sums": sums[count:], "lines": self._lines() if count == 2 else None}

    def _lines(self) -> list[tuple[float, ...]] | None:
        """For the plane, each atom's line ax + by = c as (a, b, c), with its variable's a and b."""
        lines = {
            (
                self._sums[variable].get(0, 0),
                self._sums[variable].get(1, 0),
                self.constraint(atom).constant * factor,
            )
            for atom, (variable, factor) in self._subject.items()
        }
        if all(
            1 / LARGEST_PLOTTED < abs(Fraction(each or 1)) < LARGEST_PLOTTED
            for line in lines
            for each in line
        ):
            return sorted(tuple(map(float, line)) for line in lines)
        return None

    def view(self) -> View:
        tableau, zero = self._tableau, Fraction(0)
        return {
            "columns": tableau.columns.copy(),
            "rows": [
                (basic, [number_text(tableau.rows[basic].get(each, zero)) for each in tableau.columns])
                for basic in tableau.basics
            ],
            "values": list(map(str, tableau.values)),
            "bounds": [
                (variable, is_upper, str(bound.value), bound.literal, self._room(variable, is_upper) < 0)
                for (variable, is_upper), bound in self._bounds.items()
            ],
        } | (self._plane() if len(tableau.columns) == 2 and self._lines() else {})

    def _plane(self) -> View:
        """The point, and each bound as (a, b, c, is strict) for ax + by ≤ c."""
        half_planes = []
        for (variable, is_upper), (value, _) in self._bounds.items():
            line = (self._sums[variable].get(0, 0), self._sums[variable].get(1, 0), value.real)
            half_planes.append((*(float(each if is_upper else -each) for each in line), bool(value.deltas)))
        return {"point": [float(each.real) for each in self._tableau.values[:2]], "half_planes": half_planes}

    def contradiction(self) -> Event:
        (variable, _), *others = self._stuck
        texts, view = [self._bound_text(*each) for each in self._stuck], self.view() | {"stuck": self._stuck}
        if others[0][0] == variable:
            return Event("crossed", {"bounds": texts}, view | {"variable": variable})
        reach = self._bound_text(variable, not self._stuck[0][1], self._tableau.values[variable])
        facts = {"equation": self._equation(variable), "bounds": texts[1:], "reach": reach, "bound": texts[0]}
        return Event("stuck", facts, view | {"row": variable})
