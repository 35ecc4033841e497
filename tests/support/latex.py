"""Compiles exported LaTeX for real."""

import io
import re
import subprocess
import tempfile
from pathlib import Path

import pypdf

CELL_PADDING = 6  # points


def compiled(latex):
    """The PDF. Text that runs over its box, or a character that the font lacks, is a failure."""
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "a.tex").write_bytes(latex)
        command = ["pdflatex", "-halt-on-error", "-interaction=nonstopmode", "a.tex"]
        done = subprocess.run(command, cwd=folder, capture_output=True, check=True)
        assert b"Missing character" not in Path(folder, "a.log").read_bytes()
        overruns = re.findall(rb"Overfull .*?([\d.]+)pt too", done.stdout)
        assert max(map(float, overruns), default=0) < CELL_PADDING
        return Path(folder, "a.pdf").read_bytes()


def text_of(pdf):
    return "".join(page.extract_text() for page in pypdf.PdfReader(io.BytesIO(pdf)).pages)
