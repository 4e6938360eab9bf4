"""Files of the Human Fertility Database, through the same SQL as the read_hfd macros."""

import re
from pathlib import Path

import duckdb

from tfrsql.compiler.catalog import jobs
from tfrsql.compiler.duckdb_sql import query
from tfrsql.errors import TfrsqlError
from tfrsql.readers.table import Reading, Table

_HEADER = re.compile(r"^ *(?:Code +)?(?:Year|Cohort)(?: +\w+)+ *\r?$", re.MULTILINE)
_JOBS = {"Total": "births", "ASFR": "rates", "Exposure": "exposure", "E0x": "parity"}


def is_hfd(head: str) -> bool:
    """Whether a text starts as the database's files do."""
    header = _HEADER.search(head)
    return header is not None and "Last modified" in head[: header.start()]


def open_hfd(reading: Reading, path: Path, head: str, label: str) -> Table:
    """`path` is in UTF-8 and starts with `head`."""
    header = _HEADER.findall(head)[0].split()
    kind = next((kind for column, kind in _JOBS.items() if column in header), "births")
    literal_path = re.sub(r"[*?\[]", r"[\g<0>]", str(path))
    try:
        rows = reading.con.execute(query(jobs()[f"read_hfd_{kind}"], {"path": literal_path})).df()
    except duckdb.InvalidInputException as error:
        raise TfrsqlError(f"{label}: {str(error).split('tfrsql: ', 1)[-1]}") from error
    rows = rows.drop(
        columns=[name for name in ("code", "birth_order") if name in rows and rows[name].isna().all()]
    )
    dimensions = ("code",) if "code" in rows else ()
    return Table(reading, f"SELECT * FROM {reading.register(rows)}", label, dimensions=dimensions)
