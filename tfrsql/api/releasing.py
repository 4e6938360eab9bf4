"""The annual release: one Excel workbook."""

import os
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any, Unpack

import pandas as pd

from tfrsql.api.jobs import SummaryOptions
from tfrsql.atomic import replacing
from tfrsql.compiler.catalog import jobs
from tfrsql.engine import Connection, borrowed
from tfrsql.errors import TfrsqlError
from tfrsql.extras import import_extra
from tfrsql.own_files import check_output
from tfrsql.readers import ReadOptions, Source, with_second_look
from tfrsql.reporting.release import RELEASE, release_parts
from tfrsql.reporting.workbook import write_workbook


def release(
    births: Source,
    population: Source | None = None,
    by: Sequence[str] = (),
    *,
    output: str | os.PathLike[str],
    title: str | None = None,
    columns: Mapping[str, str] | None = None,
    read: ReadOptions | None = None,
    con: Connection | None = None,
    **options: Unpack[SummaryOptions],
) -> Path:
    """Write the annual release to the Excel workbook `output`, replacing any such file, and return its path.

    It holds the results of `summary`, `breakdown` and, with `by`, `small_areas`, with their totals.
    Other keywords are the options of `summary`, such as `min_count`.
    """
    path = Path(output).expanduser()
    if path.suffix.lower() != ".xlsx":
        raise TfrsqlError(f"The release is an Excel workbook, so the name {output} must end in .xlsx.")
    import_extra("xlsxwriter", "files", "Writing a release")
    arguments = {"births": births, "population": population, "by": by, **options, "totals": True}
    check_output(path, jobs()["tfr_summary"].tables_among(arguments))

    def attempt(reading: ReadOptions) -> tuple[dict[str, pd.DataFrame], dict[str, Any]]:
        with borrowed(con) as connection:
            return RELEASE.run(connection, release_parts, arguments, columns or {}, reading)

    # Entered first, so that a folder that cannot be written to shows before the long work.
    with replacing(path) as draft:
        results, settled = with_second_look(read, attempt)
        settings = [
            (name, f"{settled[name]}. {option.help}")
            for name, option in RELEASE.options.items()
            if option.kind not in ("table", "names") and name != "totals" and settled[name] != option.default
        ]
        write_workbook(draft, title or "Births and fertility", results, settled, settings)
    return path
