"""The report: one HTML file."""

import os
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Unpack

from tfrsql.api.jobs import ReportOptions
from tfrsql.atomic import replacing
from tfrsql.compiler.catalog import jobs
from tfrsql.engine import Connection, borrowed
from tfrsql.errors import TfrsqlError
from tfrsql.extras import import_extra
from tfrsql.own_files import check_output
from tfrsql.readers import ReadOptions, Source, with_second_look
from tfrsql.reporting.figures import Figures, compute
from tfrsql.reporting.inputs import read_once
from tfrsql.reporting.protected import compute_protected
from tfrsql.ways_in import spelled


def report(
    births: Source,
    population: Source | None = None,
    by: Sequence[str] = (),
    *,
    output: str | os.PathLike[str],
    title: str | None = None,
    columns: Mapping[str, str] | None = None,
    read: ReadOptions | None = None,
    con: Connection | None = None,
    **options: Unpack[ReportOptions],
) -> Path:
    """Write a self-contained HTML report to `output`, replacing any such file, and return its path.

    `title` heads the page. The other arguments are those of `tfrsql.indices` and `tfrsql.summary`.
    """
    path = Path(output).expanduser()
    if path.suffix.lower() not in (".html", ".htm"):
        raise TfrsqlError(f"The report is a web page, so the name {output} must end in .html.")
    if options.get("rolling"):
        raise TfrsqlError(
            spelled("The report's charts need periods that do not overlap. Leave out `rolling`.")
        )
    for library in ("matplotlib", "jinja2"):
        import_extra(library, "report", "The report")
    from tfrsql.reporting.page import render

    arguments = {"births": births, "population": population, "by": by, **options, "totals": False}
    check_output(path, [jobs()[name].tables_among(arguments) for name in ("tfr_indices", "tfr_summary")])
    columns, read = columns or {}, read or ReadOptions()

    def attempt(reading: ReadOptions) -> Figures:
        with borrowed(con) as connection:
            if options.get("min_count") is not None:
                return compute_protected(connection, arguments, columns, reading)
            with read_once(connection, arguments, columns, reading) as inputs:
                return compute(inputs)

    # Entered first, so that a folder that cannot be written to shows before the long work.
    with replacing(path) as draft:
        page = render(with_second_look(read, attempt), title, arguments, columns, read)
        draft.write_text(page, encoding="utf-8", errors="replace")
    return path
