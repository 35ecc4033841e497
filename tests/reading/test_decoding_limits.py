"""How much of a file is unpacked, and at what cost."""

import bz2
import functools
import gzip
import lzma
import tracemalloc
import zlib

import pytest

from solver.basics.errors import InputError, TooLargeError
from solver.reading.decoding import decode

MOST = 2 * 1024**2
PACKERS = {
    "gzip": functools.partial(gzip.compress, compresslevel=1),
    "bzip2": functools.partial(bz2.compress, compresslevel=1),
    "xz": functools.partial(lzma.compress, preset=0),
}
FORMS = PACKERS | {"bytes": bytes, "text": bytes.decode}


@pytest.mark.parametrize("form", FORMS)
def test_the_limit_is_2_mb_to_the_byte(form):
    content = b" " * (MOST - 2) + "¬".encode()
    assert len(decode(FORMS[form](content))[0]) == MOST - 1
    with pytest.raises(TooLargeError, match="2 MB"):
        decode(FORMS[form](content + b" "))


@pytest.mark.parametrize("packer", PACKERS)
def test_unpacking_stops_at_the_limit(packer):
    packed = PACKERS[packer](b" " * 8 * MOST)
    tracemalloc.start()
    try:
        with pytest.raises(TooLargeError, match="2 MB"):
            decode(packed)
        _, peak = tracemalloc.get_traced_memory()
    finally:
        tracemalloc.stop()
    assert peak < 5 * MOST


def test_a_packed_file_over_2_mb_is_not_opened():
    with pytest.raises(TooLargeError, match="2 MB"):
        decode(gzip.compress(b" " * MOST, compresslevel=0))


def test_a_file_has_up_to_64_xz_streams():
    stream = PACKERS["xz"](b"a")
    assert decode(stream * 64)[0] == "a" * 64
    with pytest.raises(TooLargeError, match="64 xz streams"):
        decode(stream * 65)


def xz_with_dictionary(code):
    """Rewrites the block's header, since really packing with so large a dictionary takes gigabytes."""
    packed = bytearray(PACKERS["xz"](b"a"))
    packed[16] = code
    packed[20:24] = zlib.crc32(packed[12:20]).to_bytes(4, "little")
    return bytes(packed)


def test_an_xz_file_may_not_ask_for_more_than_128_mb():
    of_96_mb, of_128_mb = 29, 30
    assert decode(xz_with_dictionary(of_96_mb))[0] == "a"
    with pytest.raises(InputError, match="compressed file"):
        decode(xz_with_dictionary(of_128_mb))


def test_half_a_surrogate_pair_is_replaced_so_that_the_text_can_be_sent():
    assert decode("a \ud800")[0] == "a \ufffd"
