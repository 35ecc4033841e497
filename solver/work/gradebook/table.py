"""A CSV file of which single cells can be changed. Every other line keeps its bytes."""

import codecs
import csv
import io
from dataclasses import dataclass

from ...basics.errors import InputError, TooLargeError

LARGEST_TABLE = 5 * 1024 * 1024
SEPARATORS = ",;\t:|"
# Each keeps its byte-order mark as a character, so that it is written back.
WIDE_ENCODINGS = {codecs.BOM_UTF16_LE: "utf-16-le", codecs.BOM_UTF16_BE: "utf-16-be"}
SPREADSHEETS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")


@dataclass
class Line:
    cells: list[str]
    text: str  # as it stands in the file, with its line end

    def __getitem__(self, column: int) -> str:
        return self.cells[column].strip() if column < len(self.cells) else ""


class Table:
    def __init__(self, content: bytes, separator: str) -> None:
        self._separator, self._encoding = separator, _encoding_of(content)
        try:
            text = content.decode(self._encoding, "surrogateescape")
        except UnicodeDecodeError:
            raise InputError("The grade book is cut short or damaged. Export it again.") from None
        self._byte_order_mark = "\ufeff" if text.startswith("\ufeff") else ""
        source = io.StringIO(text.removeprefix("\ufeff"), newline="").readlines()
        reader, start = csv.reader(source, delimiter=separator, skipinitialspace=True), 0
        self.lines: list[Line] = []
        try:
            for cells in reader:
                self.lines.append(Line(cells, "".join(source[start : reader.line_num])))
                start = reader.line_num
        except csv.Error as error:
            raise InputError(f"Line {reader.line_num} of the grade book cannot be read: {error}.") from None

    def put(self, line: Line, column: int, value: str) -> None:
        line.cells += [""] * (column + 1 - len(line.cells))
        line.cells[column] = value
        written = io.StringIO()
        csv.writer(written, delimiter=self._separator).writerow(line.cells)
        line_end = line.text[len(line.text.rstrip("\r\n")) :]
        line.text = written.getvalue().removesuffix("\r\n") + line_end

    def content(self) -> bytes:
        text = self._byte_order_mark + "".join(line.text for line in self.lines)
        return text.encode(self._encoding, "surrogateescape")


def _encoding_of(content: bytes) -> str:
    if len(content) > LARGEST_TABLE:
        raise TooLargeError("The grade book is over the limit of 5 MB. Export it with fewer columns.")
    if content.startswith(SPREADSHEETS):
        raise InputError("The grade book is a spreadsheet's own file. Export it as CSV, or plain text.")
    if wide := WIDE_ENCODINGS.get(content[:2]):
        return wide
    if b"\0" in content[:2]:
        return "utf-16-le" if content[0] else "utf-16-be"
    try:
        content.decode()
    except UnicodeDecodeError:
        return "utf-8" if content.startswith(codecs.BOM_UTF8) else "cp1252"
    return "utf-8"
