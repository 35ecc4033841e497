"""Slides and exams as they come out of pdflatex, on contact sheets."""

import msgspec
import pypdfium2
from PIL import Image

from solver.basics.limits import Clock
from solver.export.exam import exam_files
from solver.export.files import export
from solver.methods.interface import ExportRequest
from solver.pipeline import complete, prepare
from solver.teaching.drills import KINDS, drill
from solver.work.formats import Assignment
from tests.support.assignments import ASSIGNMENT, TO_ENCODE
from tests.support.latex import compiled
from tests.support.scenes import EQUALITY, LECTURE, SIMPLEX, example, typed, under

DECKS = [
    (LECTURE, "graph", 12),
    (LECTURE, "both", 12),
    (under(LECTURE, algorithm="dpll"), "tree", 16),
    (under(LECTURE, algorithm="backtracking"), "tree", 8),
    (typed("a ∨ b, ¬a ∨ b, a ∨ ¬b, ¬a ∨ ¬b", algorithm="resolution"), "resolvents", 4),
    (typed("(p ∨ q) ∧ ¬p", algorithm="tableau"), "tableau", 3),
    (EQUALITY, "theory", 11),
    (example("A negative cycle"), "theory", 15),
    (SIMPLEX, "theory", 12),
]
WIDTH, COLUMNS = 640, 3


def pages(pdf, width=WIDTH):
    with pypdfium2.PdfDocument(pdf) as document:
        return [page.render(scale=width / page.get_width()).to_pil() for page in document]


def slide(lesson, what, step, ending, width=WIDTH):
    task = prepare(lesson["formula"], lesson["options"], Clock())
    run = complete(task)
    deck = export(
        what, ExportRequest(lesson["formula"], task.problem, run, ending, step, first=step, title="Week 3")
    )
    return pages(compiled(deck) if ending == "tex" else deck, width)[-1]


def exam_pages():
    drills = [dict(zip(("formula", "options"), drill(kind, "easy", 1), strict=True)) for kind in KINDS]
    assignment = msgspec.convert(ASSIGNMENT | {"tasks": [*drills, EQUALITY, TO_ENCODE]}, Assignment)
    files = exam_files(assignment, 1, Clock())
    return [page for name in ("exam.tex", "solutions.tex") for page in pages(compiled(files[name]))]


def write_paper_sheets(folder):
    slides = [slide(*deck, ending) for deck in DECKS for ending in ("pdf", "tex")]
    for name, pictures in (("slides", slides), ("exams", exam_pages())):
        across, down = WIDTH + 8, max(picture.height for picture in pictures) + 8
        sheet = Image.new("RGB", (across * COLUMNS, down * -(-len(pictures) // COLUMNS)), "grey")
        for at, picture in enumerate(pictures):
            sheet.paste(picture, (at % COLUMNS * across, at // COLUMNS * down))
        sheet.save(folder / f"paper-{name}.png")
