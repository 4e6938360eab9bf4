"""What a release hides and why, and the findings on its input. It holds true counts."""

from collections.abc import Mapping
from typing import Any

import pandas as pd

from tfrsql.compiler.catalog import jobs
from tfrsql.engine import Connection
from tfrsql.errors import TfrsqlError
from tfrsql.readers import ReadOptions
from tfrsql.readers.layout.stated import only_for
from tfrsql.reporting.inputs import overheard
from tfrsql.runner import run

_REASONS = {
    "small": "the count is under the smallest that may be shown",
    "row": "the area's births are hidden",
    "line": "a hidden count would follow from the sum of its row or its column",
    "move": "a small count would follow from several sums together",
}


def input_findings(
    arguments: Mapping[str, Any],
    con: Connection | None,
    columns: Mapping[str, str] | None,
    read: ReadOptions | None,
) -> pd.DataFrame:
    """What tfr_check and the readers say of a release's tables."""
    given = {name: value for name, value in arguments.items() if name in jobs()["tfr_check"].options}
    with overheard(passes_on=False) as heard:
        try:
            found = run("tfr_check", given, con, columns, read and only_for(read, given, arguments))
        except TfrsqlError as error:
            found = pd.DataFrame({"severity": ["error"], "message": [str(error)]})
    said = pd.DataFrame({"severity": "reading", "message": [message for _, message in heard]})
    return pd.concat([found, said], ignore_index=True).rename(columns={"severity": "entry"})


def office_log(findings: pd.DataFrame, hidden: pd.DataFrame | None) -> pd.DataFrame:
    """The findings, and then a row for each hidden cell."""
    if hidden is not None:
        cells = hidden.sort_values([*hidden.columns], kind="stable").rename(columns={"reason": "message"})
        findings = pd.concat([findings, cells.assign(entry="hidden", message=cells["message"].map(_REASONS))])
    rows = findings.dropna(axis="columns", how="all").convert_dtypes()
    return rows.reindex(
        columns=["entry", *(name for name in rows if name not in ("entry", "message")), "message"]
    )
