"""From the bytes of a file to text within the limit: unpacked, decoded, with plain line ends."""

import bz2
import codecs
import gzip
import io
import lzma
import re
import zlib
from collections.abc import Callable
from typing import NamedTuple

from ..basics.errors import InputError, TooLargeError
from ..basics.limits import MAX_SCRIPT_BYTES, MAX_TEXT_BYTES, too_many_moves, too_much_text

BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
# Each code page is told by its byte for ¬, the likeliest first.
CODE_PAGES = (
    (b"\xac", "cp1252", "Windows-1252"),
    (b"\xaa", "cp850", "DOS code page 850"),
    (b"\xc2", "mac-roman", "Mac Roman"),
)
FALLBACK = "cp1252", "Windows-1252"
DOCUMENTS = {b"%PDF": "a PDF", b"PK\x03\x04": "a zip or Office file", b"{\\rtf": "a rich text file"}
XZ_MEMORY_LIMIT = 128 * 1024 * 1024
LINE_ENDS = ("\r\r\n", "\r\n", *"\r\x0b\x0c\x85\u2028\u2029")
CONTROL = re.compile("[\x00-\x08]")


class Limit(NamedTuple):
    size: int  # in bytes
    refusal: Callable[[], TooLargeError]


OF_A_FORMULA = Limit(MAX_TEXT_BYTES, too_much_text)
OF_MOVES = Limit(MAX_SCRIPT_BYTES, too_many_moves)


def decode(source: str | bytes, limit: Limit = OF_A_FORMULA) -> tuple[str, list[str]]:
    """The text with one kind of line end, and a note if its encoding was a guess."""
    text, notes = decode_as_it_is(source, limit)
    for line_end in LINE_ENDS:
        text = text.replace(line_end, "\n")
    return text, notes


def decode_as_it_is(source: str | bytes, limit: Limit = OF_A_FORMULA) -> tuple[str, list[str]]:
    """Leaves line ends alone, since the strings of a JSON file may hold line separators."""
    notes: list[str] = []
    if isinstance(source, str):
        text = source
        if len(text) > limit.size or len(text.encode(errors="replace")) > limit.size:
            raise limit.refusal()
    else:
        text = _characters(_unpack(source, limit), notes)
    text = text if text.isascii() else re.sub("[\ud800-\udfff]", "\ufffd", text)  # lone surrogates
    return text.removeprefix("\ufeff").rstrip("\x1a"), notes


def _unpack(data: bytes, limit: Limit) -> bytes:
    if len(data) <= limit.size:
        try:
            if data.startswith(b"\x1f\x8b"):
                data = gzip.GzipFile(fileobj=io.BytesIO(data)).read(limit.size + 1)
            elif re.match(rb"BZh\d1AY&SY", data):
                data = bz2.BZ2File(io.BytesIO(data)).read(limit.size + 1)
            elif data.startswith(b"\xfd7zXZ\0"):
                data = _unpack_xz(data, limit)
        except (OSError, EOFError, zlib.error, lzma.LZMAError):
            raise InputError(
                "The compressed file is damaged, cut short or too large to unpack. Try it unpacked."
            ) from None
    if len(data) > limit.size:
        raise limit.refusal()
    return data


def _unpack_xz(data: bytes, limit: Limit) -> bytes:
    """Stream by stream, since `LZMADecompressor` takes a memory limit and `LZMAFile` does not."""
    unpacked = b""
    for _ in range(64):
        stream = lzma.LZMADecompressor(memlimit=XZ_MEMORY_LIMIT)
        unpacked += stream.decompress(data, limit.size + 1 - len(unpacked))
        if len(unpacked) > limit.size:
            return unpacked
        if not stream.eof:
            raise EOFError
        if not (data := stream.unused_data.lstrip(b"\0")):
            return unpacked
    raise TooLargeError("The file is over the limit of 64 xz streams. Unpack it first.")


def _characters(data: bytes, notes: list[str]) -> str:
    for magic, kind in DOCUMENTS.items():
        if data.startswith(magic):
            raise InputError(f"This is {kind}, not plain text. Copy the formula out of it and paste it.")
    marked = next((encoding for mark, encoding in BYTE_ORDER_MARKS if data.startswith(mark)), None)
    try:
        text = data.decode(marked or _wide_encoding(data) or "utf-8")
    except UnicodeDecodeError:
        text = data.decode(marked, errors="replace") if marked else _decode_not_utf8(data, notes)
    if CONTROL.search(text.rstrip("\0")):
        raise InputError("This file is not plain text. Save the formula as UTF-8 text, or paste it.")
    return text.rstrip("\0")


def _wide_encoding(data: bytes) -> str | None:
    """UTF-16 or UTF-32 without a byte order mark, told by where the zero bytes fall."""
    head = data[:4096]
    if len(data) % 2 or (b"\0" not in head.rstrip(b"\0") and not _is_short_utf16(head)):
        return None
    if head.count(0) * 8 < len(head) and not re.search("[\x01-\x08\ufffd]", head.decode(errors="replace")):
        return None  # a stray zero in UTF-8
    zeros = [head[offset::4].count(0) for offset in range(4)]
    is_little_endian = zeros[1] + zeros[3] >= zeros[0] + zeros[2]
    if len(data) % 4 == 0 and len(head) // 4 in (zeros[0], zeros[3]) and b"\0\0" in head:
        return "utf-32-le" if is_little_endian else "utf-32-be"
    return "utf-16-le" if is_little_endian else "utf-16-be"


def _is_short_utf16(head: bytes) -> bool:
    return len(head) <= 4 and head.endswith(b"\0")


def _decode_not_utf8(data: bytes, notes: list[str]) -> str:
    # A stray byte in a comment should not cost a UTF-8 file its connectives.
    lenient = data.decode("utf-8", errors="replace")
    if re.search("[¬∧∨→↔]", lenient):
        notes.append("The file is UTF-8 with some damaged characters, shown as \ufffd.")
        return lenient
    fitting = ((encoding, name) for negation, encoding, name in CODE_PAGES if negation in data)
    encoding, name = next(fitting, FALLBACK)
    text = data.decode(encoding, errors="replace")
    if not re.sub(r"(?m)^[ \t]*(c\s|#|%|//).*", "", text).isascii():  # comments do not count
        notes.append(f"The file is not Unicode, so it was read as {name}. Check any accented names.")
    return text
