"""A file with an endless line is refused before it fills the memory or the disk."""

import bz2
import gzip
import tracemalloc

import pytest

from tfrsql import TfrsqlError
from tfrsql.readers.formats import packing

ROWS = b"year,age,births\n" + b"2020,20,1\n" * 50


@pytest.mark.parametrize("start", [b"", ROWS, ROWS + b"2020,20,1\n" * 500_000], ids=["first", "soon", "late"])
@pytest.mark.parametrize("pack", [bytes, gzip.compress])
def test_a_long_line_is_never_held_whole(read, tmp_path, start, pack):
    (path := tmp_path / "line").write_bytes(pack(start) + pack(b"1," * 1_000_000) * 60)
    tracemalloc.start()
    try:
        with pytest.raises(TfrsqlError, match=r"has a line of over \d+ MB"):
            read(path)
        assert tracemalloc.get_traced_memory()[1] < 60e6
    finally:
        tracemalloc.stop()


def test_unpacking_ends_at_a_long_line_but_for_json_records(read, monkeypatch):
    monkeypatch.setattr(packing, "LONGEST_LINE", packing.BLOCK)
    spaces = b" " * (3 * packing.BLOCK)
    with pytest.raises(TfrsqlError, match="has a line of over 1 MB"):
        read(bz2.compress(ROWS + spaces))
    assert read(bz2.compress(b'[{"year":2020,"age":20,"births":7}' + spaces + b"]")).births.tolist() == [7]
