"""The annual release: one Excel workbook, and the files that may go with it."""

import os
import re
from collections.abc import Mapping, Sequence
from contextlib import ExitStack
from functools import partial
from pathlib import Path
from typing import Any, TypeAlias, Unpack

import pandas as pd

from tfrsql import __version__
from tfrsql.api.jobs import SummaryOptions
from tfrsql.atomic import make_folder, replacing
from tfrsql.compiler.catalog import jobs
from tfrsql.engine import Connection, borrowed
from tfrsql.errors import TfrsqlError
from tfrsql.extras import import_extra
from tfrsql.lists import as_list
from tfrsql.own_files import check_output
from tfrsql.readers import ReadOptions, Source, with_second_look
from tfrsql.readers.reading import OWN_SPLITS
from tfrsql.reporting import provisional
from tfrsql.reporting.csv_text import csv_text
from tfrsql.reporting.office_log import input_findings, office_log
from tfrsql.reporting.own_words import Words, read_words
from tfrsql.reporting.release import RELEASE, release_parts
from tfrsql.reporting.release_tables import TITLE, Sheet, methods, sheets
from tfrsql.reporting.words import for_readers
from tfrsql.reporting.workbook import write_workbook
from tfrsql.ways_in import spelled

_Path: TypeAlias = str | os.PathLike[str]


def _settings(settled: Mapping[str, Any], say: Words) -> list[tuple[str, str]]:
    changed = [
        (name, f"{settled[name]}. {say(option.help)}")
        for name, option in RELEASE.options.items()
        if option.kind not in ("table", "names")
        and not name.endswith("totals")
        and settled[name] != option.default
    ]
    return [*changed, (say("Made with"), f"tfrsql {__version__}")]


def _for_readers(note: str) -> str:
    return "; ".join(map(for_readers, note.split("; ")))


def _tidy_files(folder: Path, tables: Sequence[Sheet]) -> dict[Path, str]:
    """The total's tables need no columns for areas."""
    files = {}
    for table in tables:
        rows = table.rows.assign(note=table.rows["note"].map(_for_readers, na_action="ignore"))
        if rows["is_total"].all():
            rows = rows.loc[:, "year":].drop(columns="tier", errors="ignore")
        files[folder / (re.sub(r"\W+", "_", table.file) + ".csv")] = csv_text(rows.drop(columns="is_total"))
    return files


def _refuse_public_log(log: Path, folder: Path) -> None:
    """A link may lead into the folder, or out of it."""
    if any(place.resolve().is_relative_to(folder.resolve()) for place in (log, log.parent)):
        raise TfrsqlError(
            spelled(
                "`log` has true counts, and the folder of `csv` is for publication. Put the log elsewhere."
            )
        )


def release(
    births: Source,
    population: Source | None = None,
    by: Sequence[str] = (),
    *,
    output: _Path,
    title: str | None = None,
    split: str | Sequence[str] = (),
    words: _Path | None = None,
    write_words: _Path | None = None,
    csv: _Path | None = None,
    log: _Path | None = None,
    columns: Mapping[str, str] | None = None,
    read: ReadOptions | None = None,
    con: Connection | None = None,
    **options: Unpack[SummaryOptions],
) -> Path:
    """Write the annual release to the Excel workbook `output`, replacing any such file, and return its path.

    It holds the results of `summary`, `breakdown` and, with `by`, `small_areas`, with their totals. `split`
    adds breakdowns by further columns. `words` is a TOML file with your own texts, and `write_words` gets
    all texts in that form. The folder `csv` gets the same tables as tidy files. `log` is a CSV file, for
    the office alone, of what was hidden and why, and of the findings on the input.
    Other keywords are the options of `summary`, such as `min_count`.
    """
    path = Path(output).expanduser()
    if path.suffix.lower() != ".xlsx":
        raise TfrsqlError(f"The release is an Excel workbook, so the name {output} must end in .xlsx.")
    import_extra("xlsxwriter", "files", "Writing a release")
    arguments = {"births": births, "population": population, "by": by, **options, "totals": True}
    sources = [jobs()["tfr_summary"].tables_among(arguments), words]
    outputs = [Path(one).expanduser() for one in (output, log, write_words) if one is not None]
    if len({one.resolve() for one in outputs}) < len(outputs):
        raise TfrsqlError(spelled("`output`, `log` and `write_words` name the same file. Give each its own."))
    if csv is not None and log is not None:
        _refuse_public_log(Path(log).expanduser(), Path(csv).expanduser())
    for one in outputs:
        check_output(one, sources)
    say = read_words(words)
    if csv is not None:
        make_folder(Path(csv).expanduser())
    splits = list({name.lower(): name for name in as_list(split) if name.lower() not in OWN_SPLITS}.values())
    parts = partial(release_parts, has_log=log is not None)

    def attempt(reading: ReadOptions) -> tuple[dict[str, pd.DataFrame], dict[str, Any]]:
        with borrowed(con) as connection:
            results, settled = RELEASE.run(connection, parts, arguments, columns or {}, reading, splits)
            if provisional.applies(settled):
                results["provisional"] = provisional.estimates(connection, arguments, columns or {}, reading)
            return results, settled

    # No file takes its place until all are written, but for the log of a release that is refused.
    with ExitStack() as drafts:

        def write(target: Path, text: str) -> None:
            drafts.enter_context(replacing(target)).write_text(text, encoding="utf-8", newline="")

        draft = drafts.enter_context(replacing(path))
        if log is not None:
            findings = input_findings(arguments, con, columns, read)
            with replacing(Path(log).expanduser()) as first:
                first.write_text(csv_text(office_log(findings, None)), encoding="utf-8", newline="")
        results, settled = with_second_look(read, attempt)
        tables = list(sheets(results, settled, say))
        about: dict[str, Sequence[tuple[str, str]]] = {
            "Methods": methods(tables, settled, say),
            "Settings": _settings(settled, say),
        }
        write_workbook(draft, title or say(TITLE), tables, settled["by"], about, say)
        say.warn_of_slips()
        if log is not None:
            write(Path(log).expanduser(), csv_text(office_log(findings, results.get("hidden"))))
        if write_words is not None:
            write(Path(write_words).expanduser(), say.as_toml())
        if csv is not None:
            for target, text in _tidy_files(Path(csv).expanduser(), tables).items():
                check_output(target, [sources, log])
                write(target, text)
    return path
