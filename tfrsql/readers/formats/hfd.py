"""Files of the Human Fertility Database, through the same SQL as the read_hfd macros."""

import re
from pathlib import Path

import duckdb

from tfrsql.compiler.catalog import jobs
from tfrsql.compiler.duckdb_sql import query
from tfrsql.errors import TfrsqlError
from tfrsql.readers.formats.packing import literal_path
from tfrsql.readers.reading import Reading
from tfrsql.readers.table import Table

_HEADER = re.compile(r"^ *(?:Code +)?(?:Year|Cohort)(?: +\w+)+ *$", re.MULTILINE)
_JOBS = {"Total": "births", "ASFR": "rates", "Exposure": "exposure", "E0x": "parity"}


def is_hfd(head: str) -> bool:
    """Whether a text starts as the database's files do."""
    header = _HEADER.search(head)
    if header is None or "Last modified" not in head[: header.start()]:
        return False
    # A copy that was saved with other habits, such as decimal commas, is read like any text file.
    return "," not in head[header.end() :]


def open_hfd(reading: Reading, path: Path, head: str, label: str) -> Table:
    """`path` is in UTF-8 and starts with `head`."""
    header = _HEADER.findall(head)[0].split()
    kind = next((kind for column, kind in _JOBS.items() if column in header), "births")
    try:
        rows = reading.con.execute(query(jobs()[f"read_hfd_{kind}"], {"path": literal_path(path)})).df()
    except duckdb.InvalidInputException as error:
        raise TfrsqlError(f"{label}: {str(error).split('tfrsql: ', 1)[-1]}") from error
    rows = rows.drop(
        columns=[name for name in ("code", "birth_order") if name in rows and rows[name].isna().all()]
    )
    dimensions = ("code",) if "code" in rows else ()
    key = "parity" if kind == "parity" else "birth_order"
    last = re.search(r"(\d)px?$", header[-1])
    open_ends = {key: int(last[1])} if last else {}
    sql = f"SELECT * FROM {reading.register(rows)}"
    return Table(reading, sql, label, dimensions=dimensions, open_ends=open_ends)
