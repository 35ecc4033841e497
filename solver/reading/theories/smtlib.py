"""An SMT-LIB 2 script in a theory. The formula is what is asserted at the last check-sat."""

from ...basics.errors import InputError, quote
from ...logic.problem import Problem
from ..expressions.parser import Node
from ..source import Source
from .abstraction import problem_of
from .builder import Builder
from .s_expressions import commands_in, head_of
from .smtlib_terms import Terms
from .symbols import refusal_of

MOST_SCOPES = 10_000
DECLARATIONS = ("declare-sort", "define-sort", "declare-fun", "declare-const", "define-fun", "define-const")
Stack = tuple[Node, "Stack"] | None  # the latest command, and those below it


def read_script(source: Source) -> Problem:
    commands = commands_in(source)
    logics = [each.parts[-1].text for each in commands if head_of(each) == "set-logic"]
    wanted = source.options.theory
    of_reals = wanted if wanted in ("rdl", "lra") else "rdl" if "QF_RDL" in logics else "lra"
    in_force = _in_force(source, commands)
    sorts = {each.parts[-1].text for each in in_force if head_of(each).startswith("declare")}
    builder = Builder(None, of_reals, "Int" if "Int" in sorts else "Real")
    builder.taken = {each.parts[1].text for each in in_force if len(each.parts) > 1}
    terms = Terms(source, builder)
    premises = [formula for command in in_force for formula in terms.execute(command)]
    if builder.theory and wanted not in ("none", builder.theory):
        source.note(
            f"The script's sorts need the theory {builder.theory}, so that is used, and not {wanted}."
        )
    return problem_of(source, builder, premises, None)


def _in_force(source: Source, commands: tuple[Node, ...]) -> list[Node]:
    """The declarations and assertions that no pop has removed by the last check-sat, and then that itself."""
    stack: Stack = None
    scopes: list[Stack] = []
    checks: list[Stack] = []
    for command in commands:
        name = head_of(command)
        if name == "exit":
            break
        if name == "assert" or name in DECLARATIONS:
            stack = (command, stack)
        elif name in ("check-sat", "check-sat-assuming"):
            checks.append((command, stack))
        elif name == "push":
            scopes += [stack] * _count(source, command, MOST_SCOPES - len(scopes))
        elif name == "pop":
            for _ in range(_count(source, command, len(scopes))):
                stack = scopes.pop()
        elif name in ("reset", "reset-assertions"):
            stack, scopes = None, []
        elif not name.startswith(("set-", "get-", "echo")):
            unknown = f"{quote(name)} is no command of SMT-LIB that is known here. Check its spelling."
            raise source.error(command.at, refusal_of(name) or unknown)
    if len(checks) > 1:
        source.note("The script has several check-sat commands. The last was read.")
    last = checks[-1] if checks else stack
    if checks and last and stack and stack[0].at > last[0].at:
        source.note("What comes after the last check-sat was not read.")
    found = []
    while last:
        command, last = last
        found.append(command)
    return found[::-1]


def _count(source: Source, command: Node, most: int) -> int:
    text = command.parts[1].text if len(command.parts) > 1 else "1"
    if not (text.isascii() and text.isdigit() and len(text) < 9 and int(text) <= most):
        raise source.locate(
            InputError(f"Here {head_of(command)} takes a number from 0 to {most:,}."), command.at
        )
    return int(text)
