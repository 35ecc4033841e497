"""Equations that give each basic variable as a sum of the others, and values that satisfy them all."""

from fractions import Fraction

from ..arithmetic import ZERO, Delta

Row = dict[int, Fraction]  # for each non-basic variable in it, its coefficient, which is not 0


class Tableau:
    def __init__(self, unknown_count: int, sums: list[Row]) -> None:
        """The variables are numbered: first the unknowns, then a slack variable for each sum."""
        self.rows = {unknown_count + place: dict(row) for place, row in enumerate(sums)}
        self.values = [ZERO] * (unknown_count + len(sums))
        # For the picture. A pivot swaps two variables, and all others keep their places.
        self.columns, self.basics = list(range(unknown_count)), list(self.rows)

    def update(self, variable: int, value: Delta) -> None:
        """Moves a non-basic variable. The basic ones follow."""
        change, self.values[variable] = value.minus(self.values[variable]), value
        for basic, row in self.rows.items():
            if variable in row:
                self.values[basic] = self.values[basic].plus(change.times(row[variable]))

    def pivot(self, leaving: int, entering: int, value: Delta) -> None:
        """Gives the basic variable `leaving` that value by moving `entering`, and swaps their roles."""
        coefficient = self.rows[leaving][entering]
        change = value.minus(self.values[leaving]).times(1 / coefficient)
        self.update(entering, self.values[entering].plus(change))
        solved = {each: -factor / coefficient for each, factor in self.rows.pop(leaving).items()}
        del solved[entering]
        solved[leaving] = 1 / coefficient
        for row in self.rows.values():
            if multiple := row.pop(entering, None):
                for each, factor in solved.items():
                    row[each] = row.get(each, 0) + multiple * factor
                    if not row[each]:
                        del row[each]
        self.rows[entering] = solved
        self.columns[self.columns.index(entering)] = leaving
        self.basics[self.basics.index(leaving)] = entering
