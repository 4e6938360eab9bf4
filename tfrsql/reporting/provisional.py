"""The estimates that a release or a report shows for periods that are not yet fully registered."""

from collections.abc import Mapping
from typing import Any

import pandas as pd

from tfrsql.compiler.catalog import jobs
from tfrsql.engine import Connection
from tfrsql.readers import ReadOptions
from tfrsql.readers.layout.stated import only_for
from tfrsql.reporting.words import noted
from tfrsql.runner import run

JOB = "tfr_provisional"
PROVISIONAL_FIGURES = [
    "births_registered",
    "completeness",
    "births",
    "tfr_registered",
    "tfr",
    "tfr_lower",
    "tfr_upper",
    "tfr_year_before",
]
IS_PROVISIONAL = "provisional: |" + noted("unfinished_period", "no_estimate", "nearly_finished")


def applies(options: Mapping[str, Any]) -> bool:
    """`options` are as the tables settled them."""
    return (
        bool(options.get("may_be_late")) and options["pool_years"] == 1 and options["population"] is not None
    )


def unfinished_rows(result: pd.DataFrame) -> pd.DataFrame:
    return result[result["note"].astype("string").str.contains(IS_PROVISIONAL, na=False)].reset_index(
        drop=True
    )


def estimates(
    con: Connection, arguments: Mapping[str, Any], columns: Mapping[str, str], read: ReadOptions
) -> pd.DataFrame:
    """With totals."""
    given = {name: value for name, value in arguments.items() if name in jobs()[JOB].options}
    return unfinished_rows(run(JOB, given | {"totals": True}, con, columns, only_for(read, given, arguments)))
