"""Pixels as a PNG file. Pillow would do this, but it has no build for the static site."""

import struct
import zlib


def encode_png(pixels: bytes, width: int, stride: int, *, has_alpha: bool) -> bytes:
    """`pixels` has rows of `stride` bytes, in the order red, green, blue."""
    length, starts = width * (4 if has_alpha else 3), range(0, len(pixels), stride)
    rows = b"".join(b"\0" + pixels[start : start + length] for start in starts)  # \0: the row has no filter
    # Width, height, bits a channel, colour type (RGBA or RGB), and default compression, filter and interlace.
    header = struct.pack(">IIBBBBB", width, len(starts), 8, 6 if has_alpha else 2, 0, 0, 0)
    chunks = (b"IHDR" + header, b"IDAT" + zlib.compress(rows), b"IEND")
    return b"\x89PNG\r\n\x1a\n" + b"".join(
        struct.pack(">I", len(chunk) - 4) + chunk + struct.pack(">I", zlib.crc32(chunk)) for chunk in chunks
    )
