"""The jobs of the command `satstep`, besides serving the page."""

import json
import sys
from collections import Counter
from pathlib import Path
from typing import Any, BinaryIO

import click

from . import cli
from .basics.checks import public_address
from .basics.errors import InputError
from .basics.folders import fill, require_own
from .basics.limits import MAX_SCRIPT_BYTES, MAX_TEXT_BYTES, Clock
from .basics.wording import plural, printable
from .methods.resolving import PRESETS
from .work import checking
from .work.formats import LARGEST_FILE, Assignment, read_assignment
from .work.gradebook.filling import GRADEBOOK, Gradebook, UnclearColumnError
from .work.gradebook.table import LARGEST_TABLE
from .work.grading import Row, graded, keep_the_latest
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
@click.option("--gradebook", type=click.File("rb"), help="The table from Moodle or Canvas, to fill in.")
@click.option("--column", default="", help="The heading of the column to fill, if the title does not tell.")
@click.option("--one-student", is_flag=True, help="All files are one student's, as in an autograder.")
def mark(
    assignment: str, hand_ins: Path, output: Path, gradebook: BinaryIO | None, column: str, one_student: bool
) -> int:
    """Mark the hand-ins for ASSIGNMENT, which is its file or its link."""
    variants, unpacker = Variants(_assignment(assignment), Clock()), Unpacker()
    book = _gradebook(gradebook, variants.assignment, column)
    require_own(output)
    try:
        unpacker.add_path(hand_ins, leaving_out=output)
    except OSError as error:
        raise click.FileError(str(hand_ins), error.strerror) from None
    with click.progressbar(unpacker.uploads, label="Marking", file=sys.stderr) as uploads:
        rows = [graded(variants, upload) for upload in uploads]
    keep_the_latest(rows, is_one_student=one_student)
    files = dict(result_files(variants.assignment, rows, bool(book and book.has_decimal_commas)))
    remarks = list[str]()
    if book:
        files[GRADEBOOK], remarks = book.fill(rows)
    fill(output, files)
    _report_on_the_class(rows)
    for remark in remarks:
        click.echo(remark)
    click.echo(f"The marks are in {output / (GRADEBOOK if book else GRADES)}, with the feedback beside it.")
    return 0


def _gradebook(file: BinaryIO | None, assignment: Assignment, column: str) -> Gradebook | None:
    if file is None and column:
        raise click.UsageError("--column needs --gradebook.")
    try:
        return Gradebook(file.read(LARGEST_TABLE + 1), assignment, column) if file else None
    except UnclearColumnError as error:
        headings = "".join(f"\n  {printable(heading)}" for heading in error.headings)
        raise InputError(f"{error} Name one of these with --column:{headings}") from None


def _report_on_the_class(rows: list[Row]) -> None:
    counts = Counter(row.status for row in rows)
    click.echo(
        f"{plural(len(rows), 'file')}{''.join(f', {count} {status}' for status, count in counts.items())}."
    )
    for mistake, students, _, _ in common_mistakes(rows)[:MOST_MISTAKES]:
        click.echo(f"  {mistake}: {plural(students, 'student')}")
    for row in (row for row in rows if row.counts and row.note):
        click.echo(f"{row.name or row.student}: {row.note}")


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
    assignment = read_assignment(_content_of(file_or_link))
    assignment.require_the_lecturers()
    return assignment


def _content_of(file_or_link: str) -> str | bytes:
    if "://" in file_or_link or file_or_link.startswith("#"):
        return file_or_link
    try:
        with Path(file_or_link).open("rb") as file:
            return file.read(LARGEST_FILE + 1)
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
