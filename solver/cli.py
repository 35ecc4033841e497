"""The command line: `python -m solver`, installed as `satstep-solve`."""

import io
import json
import sys
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any, BinaryIO, NoReturn

import click

from .basics.errors import InputError, quote
from .basics.limits import MAX_SCRIPT_BYTES, MAX_TEXT_BYTES, Clock
from .basics.version import VERSION
from .basics.wording import digits_of
from .export.clauses import drup
from .export.printed_steps import printed_steps
from .methods.interface import ExportRequest
from .methods.resolving import DEFAULTS, PRESETS, SPECS
from .pipeline import complete, count, prepare
from .reading.decoding import decode
from .reading.names import numbered
from .runs.run import Run
from .runs.sentences import plain

VERDICTS = {"sat": ("SATISFIABLE", 10), "unsat": ("UNSATISFIABLE", 20), "unknown": ("UNKNOWN", 0)}
LITERALS_A_LINE = 20
SETTINGS = {"help_option_names": ["-h", "--help"], "max_content_width": 110}
OUTPUT = click.Path(dir_okay=False, path_type=Path)


def option_flags(command: Callable[..., int]) -> Callable[..., int]:
    """One flag for each option. Their values are checked by the library, as for every other caller."""
    for name, spec in reversed(SPECS.items()):
        flag, default = name.replace("_", "-"), DEFAULTS[name]
        settings: dict[str, Any] = {"help": spec.help, "default": None}
        if isinstance(default, bool):
            flag += f"/--no-{flag}"
        elif spec.is_text:
            settings["type"] = click.File("rb")
        elif spec.span:
            settings["type"] = int
        elif spec.values:
            settings["metavar"] = f"[{'|'.join(spec.values)}]"
        command = click.option(f"--{flag}", **settings)(command)
    return command


@click.command(context_settings=SETTINGS)
@click.argument("file", type=click.File("rb"), default="-")
@click.option("--json", "as_json", is_flag=True, help="Print the run as JSON, and nothing else.")
@click.option("--steps", "with_steps", is_flag=True, help="Narrate every step.")
@click.option("--count", "only_counts", is_flag=True, help="Print the number of models, and nothing else.")
@click.option("--preset", metavar=f"[{'|'.join(PRESETS)}]", help="A set of options, which flags override.")
@click.option("--proof", type=OUTPUT, help="If the result is unsatisfiable, write a DRUP proof here.")
@click.option(
    "--export",
    "what",
    metavar="WHAT",
    help="Write this to --output: tree, graph, both, proof, resolvents, tableau, table, tabular, "
    "derivation, trail-table, step-table, moves, html, exercise, solution, sheet, encoding, dimacs or drup.",
)
@click.option("--output", type=OUTPUT, help="The file to export to. Its ending gives the format.")
@click.option("--step", type=int, help="The step to export; by default the last.")
@click.option(
    "--from-step", type=int, help="Export slides, as .pdf or Beamer's .tex: one for each step from here."
)
@click.option("--title", default="", help="The title of slides or of a sheet.")
@click.option("--conflict-as-pair", is_flag=True, help="Draw a conflict as x and ¬x, in place of ⊥.")
@click.option("--black-and-white", is_flag=True, help="Export without colour.")
@click.version_option(VERSION, prog_name="Satstep", message="%(prog)s %(version)s")
@option_flags
def command(
    file: BinaryIO,
    as_json: bool,
    with_steps: bool,
    only_counts: bool,
    proof: Path | None,
    what: str | None,
    output: Path | None,
    step: int | None,
    from_step: int | None,
    title: str,
    conflict_as_pair: bool,
    black_and_white: bool,
    **flags: Any,
) -> int:
    """Solve the formula in FILE, or on standard input.

    Exits with 10 if it is satisfiable, 20 if it is not, 0 if that is unknown, and 1 on bad input.
    """
    is_for_an_export = (step, from_step) != (None, None) or title or conflict_as_pair or black_and_white
    if (what is None) != (output is None) or (what is None and is_for_an_export):
        raise click.UsageError("An export needs both --export and --output.")
    content = file.read(MAX_TEXT_BYTES + 1)
    if only_counts:
        if as_json or with_steps or proof or what:
            raise click.UsageError("--count prints only the number. For the run itself, use --all-models.")
        click.echo(digits_of(count(content, **options_of(flags))))
        return 0
    run = complete(task := prepare(content, options_of(flags), Clock()))
    if what is not None and output is not None:
        # Its libraries take a moment to load, and only exports need them.
        from .export.files import export

        request = ExportRequest(
            decode(content)[0], task.problem, run, output.suffix[1:].lower(), step, not black_and_white
        )
        request.first, request.title, request.view = from_step, title, {"conflictAsPair": conflict_as_pair}
        write(output, export(what, request))
    if proof and run.result == "unsat":
        write(proof, drup(run).encode())
    elif proof:
        click.echo(f"No proof was written, since the result is {run.result}.", err=True)
    if as_json:
        click.echo(run.to_json())
        return 0
    _report(run, with_steps)
    return 0 if what else VERDICTS[run.result][1]


def write(path: Path, content: bytes) -> None:
    try:
        path.write_bytes(content)
    except OSError as error:
        raise click.FileError(str(path), error.strerror) from None


def options_of(flags: dict[str, Any]) -> dict[str, Any]:
    options = {name: value for name, value in flags.items() if value is not None}
    for name in options.keys() & SPECS.keys():
        if SPECS[name].example:
            options[name] = options[name].replace(",", " ").split()
        elif SPECS[name].is_text:
            options[name] = options[name].read(MAX_SCRIPT_BYTES + 1)
        elif SPECS[name].convert:
            try:
                options[name] = json.loads(options[name])
            except (ValueError, RecursionError):
                raise InputError(f"--{name} takes JSON, not {quote(options[name])}.") from None
    return options


def _report(run: Run, with_steps: bool) -> None:
    for note in run.notes:
        click.echo(f"c Note: {note}")
    if with_steps:
        for number, (_, parts) in enumerate(printed_steps(run), 1):
            click.echo(f"c {number}. {plain(parts)}")
    if not with_steps or run.result == "unknown":
        click.echo(f"c {run.answer}")
    own_count = len(run.variables) - run.helpers
    if run.model is not None and run.variables[:own_count] != numbered(own_count):
        legend = [f"{number} = {name}" for number, name in enumerate(run.variables[:own_count], 1)]
        for start in range(0, own_count, LITERALS_A_LINE):
            click.echo(f"c Variables: {', '.join(legend[start : start + LITERALS_A_LINE])}")
    for number, (atom, _) in run.legend["theory"]["written"].items() if "theory" in run.legend else ():
        click.echo(f"c {run.variables[number - 1]} is {atom}")
    click.echo(f"s {VERDICTS[run.result][0]}")
    if run.model is not None:
        numbers = [*sorted((literal for literal in run.model if abs(literal) <= own_count), key=abs), 0]
        for start in range(0, len(numbers), LITERALS_A_LINE):
            click.echo(f"v {' '.join(map(str, numbers[start : start + LITERALS_A_LINE]))}")


def main() -> NoReturn:
    exit_after(command)


def exit_after(
    job: click.Command, arguments: Sequence[str] | None = None, name: str | None = None
) -> NoReturn:
    """With the status that it returns, or 1 on bad input."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8")  # a pipe on Windows could not take ∨ otherwise
    try:
        sys.exit(job.main(arguments, name, standalone_mode=False))
    except click.ClickException as misuse:
        misuse.show()
    except InputError as refusal:
        click.echo("\n".join(filter(None, [f"Error: {refusal}", refusal.excerpt])), err=True)
    except click.Abort:
        sys.exit(130)
    sys.exit(1)
