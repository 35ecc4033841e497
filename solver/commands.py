"""The jobs of the command `satstep`, besides serving the page."""

import json
import sys
from collections import Counter
from pathlib import Path
from typing import Any, BinaryIO

import click

from . import cli
from .basics.checks import public_address
from .basics.folders import fill, require_own
from .basics.limits import MAX_SCRIPT_BYTES, MAX_TEXT_BYTES, Clock
from .basics.wording import plural
from .methods.resolving import PRESETS
from .work import checking
from .work.formats import LARGEST_FILE, Assignment, read_assignment
from .work.grading import graded, note_duplicates
from .work.results import GRADES, common_mistakes, result_files
from .work.uploads import Unpacker
from .work.variants import Variants

FOLDER = click.Path(file_okay=False, path_type=Path)
MOST_MISTAKES = 5


@click.command(context_settings=cli.SETTINGS)
@click.argument("formula", type=click.File("rb"))
@click.argument("work", type=click.File("rb"))
@click.option("--until", metavar="[verdict|backjump]", help="Where the task ends.")
@click.option("--preset", metavar=f"[{'|'.join(PRESETS)}]", help="A set of options, which flags override.")
@cli.option_flags
def check(formula: BinaryIO, work: BinaryIO, **flags: Any) -> int:
    """Judge the written run in the file WORK, for the formula in the file FORMULA.

    Prints ok, score and faults as JSON. Exits with 0 for right and wrong work alike, and 1 on bad input.
    """
    texts = formula.read(MAX_TEXT_BYTES + 1), work.read(MAX_SCRIPT_BYTES + 1)
    click.echo(json.dumps(checking.check(*texts, **cli.options_of(flags)), indent=1, ensure_ascii=False))
    return 0


@click.command(context_settings=cli.SETTINGS)
@click.argument("assignment")
@click.argument("hand_ins", metavar="FOLDER_OR_ZIP", type=click.Path(exists=True, path_type=Path))
@click.option("--output", type=FOLDER, default="marks", show_default=True, help="The folder to write.")
def mark(assignment: str, hand_ins: Path, output: Path) -> int:
    """Mark the hand-ins for ASSIGNMENT, which is its file or its link."""
    variants, unpacker = Variants(_assignment(assignment), Clock()), Unpacker()
    require_own(output)
    try:
        unpacker.add_path(hand_ins, leaving_out=output)
    except OSError as error:
        raise click.FileError(str(hand_ins), error.strerror) from None
    with click.progressbar(unpacker.uploads, label="Marking", file=sys.stderr) as uploads:
        rows = [graded(variants, upload) for upload in uploads]
    note_duplicates(rows)
    fill(output, dict(result_files(variants.assignment, rows)))
    counts = Counter(row.status for row in rows)
    click.echo(
        f"{plural(len(rows), 'file')}{''.join(f', {count} {status}' for status, count in counts.items())}."
    )
    for mistake, students, _, _ in common_mistakes(rows)[:MOST_MISTAKES]:
        click.echo(f"  {mistake}: {plural(students, 'student')}")
    click.echo(f"The grade book is {output / GRADES}, with the feedback beside it.")
    return 0


@click.command(context_settings=cli.SETTINGS)
@click.argument("assignment")
@click.option("--variants", type=int, default=2, show_default=True, help="How many.")
@click.option("--output", type=FOLDER, default="exam", show_default=True, help="The folder to write.")
def exam(assignment: str, variants: int, output: Path) -> int:
    """Write variants of ASSIGNMENT to print and as LaTeX, with their solutions apart."""
    from .export.exam import exam_files

    require_own(output)
    files = exam_files(_assignment(assignment), variants, Clock())
    fill(output, files)
    click.echo(f"Wrote {', '.join(files)} in {output}.")
    return 0


@click.command(context_settings=cli.SETTINGS)
@click.argument("folder", type=FOLDER)
@click.option(
    "--public-url", default="", envvar="SATSTEP_PUBLIC_URL", help="Where students will reach the site."
)
def site(folder: Path, public_url: str) -> int:
    """Write Satstep to FOLDER as a site that any static host can serve."""
    from .site.build import Site

    require_own(folder)
    try:
        files = Site(public_address(public_url), lambda line: click.echo(line, err=True)).files
    except OSError as error:
        raise click.FileError(str(error.filename), error.strerror) from None
    fill(folder, files)
    size = sum(map(len, files.values())) / 1e6
    click.echo(f"Wrote {size:.1f} MB to {folder}. To try it: python -m http.server --directory {folder}")
    return 0


def _assignment(file_or_link: str) -> Assignment:
    if "://" in file_or_link or file_or_link.startswith("#"):
        return read_assignment(file_or_link)
    try:
        with Path(file_or_link).open("rb") as file:
            return read_assignment(file.read(LARGEST_FILE + 1))
    except OSError as error:
        raise click.FileError(file_or_link, error.strerror) from None


def _passing_on(name: str, job: click.Command) -> click.Command:
    """So that it refuses and exits as `satstep-solve` does."""

    @click.command(
        name, help=job.help, add_help_option=False, context_settings={"ignore_unknown_options": True}
    )
    @click.argument("arguments", nargs=-1, type=click.UNPROCESSED)
    def passed_on(arguments: tuple[str, ...]) -> None:
        cli.exit_after(job, arguments, f"satstep {name}")

    return passed_on


COMMANDS = [
    _passing_on(name, job)
    for name, job in (
        ("solve", cli.command),
        ("check", check),
        ("mark", mark),
        ("exam", exam),
        ("site", site),
    )
]
