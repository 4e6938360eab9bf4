"""Opens a path with the reader that its content calls for."""

from pathlib import Path

from tfrsql.quoting import quote_value
from tfrsql.readers.hfd import is_hfd, open_hfd
from tfrsql.readers.table import Reading, Table


def open_path(reading: Reading, text: str, role: str) -> Table:
    path = Path(text)
    if path.is_file():
        with path.open(encoding="utf-8", errors="replace") as file:
            head = file.read(4096)
        if is_hfd(head):
            return open_hfd(reading, path, head, path.name)
    return Table(reading, f"SELECT * FROM {quote_value(text)}", path.name)
