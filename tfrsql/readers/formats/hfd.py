"""Files of the Human Fertility Database, through the same SQL as the read_hfd macros."""

import re
from pathlib import Path

import duckdb
import pandas as pd

from tfrsql.compiler.catalog import jobs
from tfrsql.compiler.duckdb_sql import query
from tfrsql.errors import TfrsqlError
from tfrsql.readers.formats.packing import literal_path
from tfrsql.readers.messages import log
from tfrsql.readers.reading import Reading
from tfrsql.readers.table import Table

_HEADER = re.compile(r"^ *(?:Code +)?(?:Year|Cohort)(?: +\w+)+ *$", re.MULTILINE)
_JOBS = {"Total": "births", "ASFR": "rates", "Exposure": "exposure", "E0x": "parity"}
_OLD = 44


def title_lines(head: str) -> int:
    """The lines above the header, if a text starts as the HFD's and HMD's files do. Otherwise 0."""
    header = _HEADER.search(head)
    # A copy that was saved with other habits, such as decimal commas, is read like any text file.
    if header is None or "Last modified" not in head[: header.start()] or "," in head[header.end() :]:
        return 0
    return head.count("\n", 0, header.start())


def is_for_the_macros(head: str) -> bool:
    """They do not read the HMD's files, nor those by cohort or by the age reached."""
    names = set(_HEADER.findall(head)[0].split())
    return not names & {"Female", "ARDY"} and ("Year" in names or "Age" not in names)


def _run(reading: Reading, job: str, path: Path, label: str, triangles: bool) -> pd.DataFrame:
    options = {"path": literal_path(path), "triangles": triangles}
    try:
        return reading.con.execute(query(jobs()[job], options)).df()
    except duckdb.InvalidInputException as error:
        raise TfrsqlError(f"{label}: {str(error).split('tfrsql: ', 1)[-1]}") from error


def _with_unfollowed_ages(rows: pd.DataFrame, label: str) -> pd.DataFrame:
    """In the first years of exposRRpa, the oldest women are of cohorts whose parity is not known."""
    year = [rows[key] for key in ("code", "year") if key in rows]
    oldest = rows.age.where(rows.exposure.notna()).groupby(year, dropna=False).transform("max")
    unfollowed = ((rows.age > oldest) & (oldest >= _OLD)).fillna(False)
    if unfollowed.any():
        log.warning(
            "%s: in %d year(s) it follows no women at the oldest ages, so the last age that it has "
            "stands for them.",
            label,
            rows.year[unfollowed].nunique(),
        )
    last = (
        rows.exposure.where(rows.age == oldest).groupby([*year, rows.parity], dropna=False).transform("max")
    )
    return rows.assign(exposure=rows.exposure.mask(unfollowed, last))


def open_hfd(reading: Reading, path: Path, head: str, role: str, label: str) -> Table:
    """`path` is in UTF-8 and starts with `head`."""
    header = _HEADER.findall(head)[0].split()
    reading.top_rows = [
        (at, line.split()) for at, line in enumerate(head.splitlines()[:-1], 1) if line.strip()
    ]
    kind = next((kind for column, kind in _JOBS.items() if column in header), "births")
    if role == "men":
        raise TfrsqlError(f"{label}: the HFD's files hold women. For men, use the HMD's Exposures_1x1.")
    triangles = "Cohort" in header and (reading.is_for_a_job or reading.is_used("cohort"))
    rows = _run(reading, f"read_hfd_{kind}", path, label, triangles)
    if kind == "parity" and role == "population" and reading.is_for_a_job:
        rows = _with_unfollowed_ages(rows, label)
    rows = rows.drop(
        columns=[name for name in ("code", "birth_order") if name in rows and rows[name].isna().all()]
    )
    dimensions = ("code",) if "code" in rows else ()
    key = "parity" if kind == "parity" else "birth_order"
    last = re.search(r"(\d)px?$", header[-1])
    open_ends = {key: int(last[1])} if last else {}
    sql = f"SELECT * FROM {reading.register(rows)}"
    return Table(reading, sql, label, dimensions=dimensions, open_ends=open_ends)
