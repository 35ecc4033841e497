"""Goes through the statements of a Python program in order, and keeps the formulas that are written out.
Nothing is executed: a formula that depends on anything else is refused."""

import collections
import re

from ..code import CALL, Place
from ..source import INVISIBLE
from .assertions import Assertions
from .excerpt import Question, Quote, listed
from .program import COMPUTED, Program

DECLARES = "Bools?|BoolVector|[sS]ymbols?|Atom|var"
CONNECTIVES = "And|Or|Not|Neg|Implies|X[oO]r|Equivalent|Equals|Nand|Nor|ITE|If|Distinct"
ADDS = ("add", "append", "extend", "insert", "tell", "assert_and_track", "assert_exprs")
ASKS = ("solve", "satisfiable", "dpll_satisfiable")
PROVES = ("prove", "valid", "entails", "tt_entails", "model_check")

MOST_CALLS = 100  # in one statement, besides those of a formula
A_CONNECTIVE = rf"[&|~¬⊕↔]|>>|[=!]=|\b(?:{CONNECTIVES})\("
NO_FORMULA = rf"""(?x) (?<!\w)(?!(?:{CONNECTIVES})\()\w++[(\[] | [-":{{}}.+*/] | (?<![<>])[<>](?![<>])
    | (?<![=!])=(?!=) | \b(?!(?:and|or|not)\b)\w++\ ++(?!(?:and|or)\b)\w"""  # f(x), a.b, x < y, "a if b"
ASSIGNS = r"(?:[-+*&|⊕]|>>)?(?<![=!<])=(?!=)\s*+"  # =, &= and the like, but not ==
TAKES_VALUES = r"\b(?:def \w++\(|for\b|lambda\b)(.{0,200}?)(?:\bin\b|:)"  # parameters and loop variables


class Run:
    def __init__(self, program: Program) -> None:
        self._program = program
        parameters = " ".join(re.findall(TAKES_VALUES, program.clean))
        self._computed = set(re.findall(r"\w++", parameters))  # names whose value only running would give
        self._vectors: set[str] = set()  # lists of variables, usable only with an index: x[0]
        self._lists: set[str] = set()
        self._asked: list[Question] = []
        self._solvers: dict[str, Assertions] = collections.defaultdict(lambda: Assertions(self._asked))
        self._shown: list[Question] = []  # as in print(f)
        self._stated: dict[str | Place, Quote] = {}  # formulas alone on a line, or named and never used

    def questions(self) -> list[Question]:
        for solver in self._solvers.values():
            solver.finish()
        is_stated = len(self._stated) == 1 or (bool(self._stated) and self._program.is_sure)
        stated = [Question(list(self._stated.values()))] if is_stated else []
        return self._asked or self._shown or stated

    def execute(self, statement: Place) -> None:
        program = self._program
        if signs := list(program.outermost(ASSIGNS, *statement)):
            (start, end), sign = statement, signs[-1]
            self._assign((start, sign.start()), sign[0].strip(), (sign.end(), end))
        elif not self._is_compound(statement):
            self._calls(statement)
        elif program.at(r"[\s(]*+\w++[\s)]*+$", statement):
            self._shown.append(Question([self._formula(statement)]))
        else:
            self._stated[statement] = self._formula(statement)

    def _assign(self, target: Place, sign: str, value: Place) -> None:
        program = self._program
        words = re.compile(r"\w++").findall(program.clean, *target)
        words = words[:1] if program.at(r"\w++: *+[A-Z]\w\w++\s*+$", target) else words  # f: BoolRef
        is_a_tuple = program.at(r"\(?\w++(?:\s*+,\s*+\w++)+\)?\s*+$", target)  # a, b
        names = words if is_a_tuple else words[-1:]
        if program.within(r"[.\[]\w*+\]?\s*+$", target):  # self.f or fs[0]
            names = []
        values = program.split(",", *value) if is_a_tuple else [value]
        self._computed.update(word for word in words if word not in names)  # as f is in "f = g = …"
        if sign in ("+=", "&=", "|=") and len(names) == 1:
            self._add(names[0], [value], sign[0])
        elif sign == "=" and len(names) == len(values) and all(map(self._is_a_formula, values)):
            self._define(dict(zip(names, values, strict=True)))
        else:
            is_declared = program.at(  # Bools("a b") or [Bool(n) for n in …]
                rf"(?:map\()?(?:{DECLARES})[(,]|\[\s*+(?:\w++|(?:{DECLARES})\(.{{0,80}}\))\s++for", value
            )
            for name in names:
                program.names.pop(name, None)
                self._solvers.pop(name, Assertions([])).finish()
            if is_declared:
                self._computed.difference_update(names)
                self._vectors.update([] if is_a_tuple else names)
            else:
                self._computed.update(names)
            self._calls(value)

    def _define(self, values: dict[str, Place]) -> None:
        program = self._program
        own = {name: place for name, place in values.items() if program.clean[place[0] : place[1]] != name}
        compound = {name for name, place in own.items() if self._is_compound(place)}
        formulas = {name: self._formula(place) for name, place in own.items()}
        self._computed.difference_update(values)
        for name, place in own.items():
            is_a_list = program.at(r"\[", place) or self._items_of_a_tuple(place)
            if is_a_list:
                self._lists.add(name)
            else:
                self._lists.discard(name)
            is_bare = is_a_list or program.at(r"\w++$", place)
            program.names[name] = formulas[name] if is_bare else ["(", formulas[name], ")"]
            if name in compound:
                self._stated[name] = formulas[name]

    def _add(self, name: str, places: list[Place], sign: str = "+") -> None:
        names = self._program.names
        if name in names and not all(map(self._is_a_formula, places)):
            self._computed.add(name)
            return
        formulas = list(map(self._formula, places))
        if name not in names:
            self._solvers[name].add(formulas)
        elif sign == "+":
            names[name] = self._stated[name] = listed([names[name], *formulas])
        else:
            names[name] = self._stated[name] = ["(", names[name], f"{sign}(", *formulas, "))"]

    def _calls(self, place: Place) -> None:
        program, (start, end) = self._program, place
        for _ in range(MOST_CALLS):
            if not (call := CALL.search(program.clean, start, end)):
                return
            name, start, after = call[1], call.end(), program.closer(call.end() - 1) + 1
            owner = program.within(r"(\w++)\s*+\.$", (max(0, call.start() - 40), call.start()))
            arguments = [
                each for each in program.arguments(start - 1) if not program.at(r'\w++=(?!=)|"', each)
            ]
            if re.fullmatch(CONNECTIVES, name):
                self._show([(call.start(), after)])
            elif owner and name in ADDS:
                added = {"insert": arguments[-1:], "assert_and_track": arguments[:1]}.get(name, arguments)
                self._add(owner[1], added)
            elif owner and owner[1] in program.names and name in ("remove", "pop", "clear"):
                self._computed.add(owner[1])
            elif owner and name == "check":
                self._solvers[owner[1]].check(list(map(self._formula, arguments)))
            elif owner and name == "ask":
                self._solvers[owner[1]].check([], list(map(self._formula, arguments)))
            elif owner and name == "pop" and (count := program.at(r"\d\d?(?=\))", (start, after))):
                self._solvers[owner[1]].pop(int(count[0]))
            elif owner and name in ("push", "pop", "reset"):
                getattr(self._solvers[owner[1]], name)()
            elif arguments and name in ASKS + PROVES:
                self._ask(name, arguments[:1] if name == "satisfiable" else arguments)
            elif not self._show(arguments):
                continue
            start = after
        raise program.error(start, COMPUTED)

    def _show(self, places: list[Place]) -> bool:
        shown = [Question([self._formula(place)]) for place in places if self._is_compound(place)]
        self._shown += shown
        return bool(shown)

    def _ask(self, call: str, arguments: list[Place]) -> None:
        """SymPy's entails(goal, [premises]) has the conclusion first. Other code has it last."""
        last = self._program.clean[arguments[-1][0] : arguments[-1][1]]
        formulas = list(map(self._formula, arguments))
        formulas = formulas[::-1] if call in PROVES and (last[0] == "[" or last in self._lists) else formulas
        self._asked.append(Question(formulas[:-1], formulas[-1:]) if call in PROVES else Question(formulas))

    def _is_a_formula(self, place: Place) -> bool:
        names = re.compile(r"\w++").findall(self._program.clean, *place)
        return not (self._program.within(NO_FORMULA, place) or self._computed.intersection(names))

    def _is_compound(self, place: Place) -> bool:
        name = self._program.at(r"[\s(]*+(\w++)[\s)]*+$", place)
        is_compound = name[1] in self._stated if name else self._program.within(A_CONNECTIVE, place)
        return bool(is_compound) and self._is_a_formula(place)

    def _formula(self, place: Place) -> Quote:
        program = self._program
        for found in re.compile(rf"(\w++)({INVISIBLE})?").finditer(program.clean, *place):
            name, is_indexed = found.groups()  # python.py puts INVISIBLE before an index
            if name in self._computed or name in (program.names if is_indexed else self._vectors):
                raise program.error(found.start(), COMPUTED)
            self._stated.pop(name, None)
        if other := program.within(NO_FORMULA, place):
            raise program.error(other.start(), COMPUTED)
        if items := self._items_of_a_tuple(place):
            return listed(program.quote(*item) for item in items)
        return [] if program.at(r"\[\s*+\]$", place) else program.quote(*place)

    def _items_of_a_tuple(self, place: Place) -> list[Place]:
        program, (start, end) = self._program, place
        is_bracketed = program.at(r"\(", place) and program.pairs.get(start) == end - 1
        is_a_tuple = is_bracketed and any(program.outermost(",", start + 1, end))
        return program.arguments(start) if is_a_tuple else []
