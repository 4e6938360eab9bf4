"""What the data check and the readers found, gathered so that 300 strata do not make 300 entries."""

import logging
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import pandas as pd

from tfrsql.compiler.rules import WHOLE_INPUT
from tfrsql.plots.results import strata_columns, stratum_name
from tfrsql.reporting.figures import Figures
from tfrsql.reporting.options import without_folders
from tfrsql.reporting.words import figure

SEVERITIES = ("error", "warning", "info")
_MOST_PLACES = 3


@dataclass(frozen=True)
class Finding:
    severity: str
    message: str
    places: str = ""
    remedy: str = ""


def _places(rows: pd.DataFrame) -> str:
    """The places with the most affected."""
    by = strata_columns(rows, "severity")

    def place(row: dict[object, object]) -> str:
        where = "" if pd.isna(row["found_in"]) else str(row["found_in"])
        if by and not where.startswith(WHOLE_INPUT):
            where = "; ".join(filter(None, [stratum_name([row[name] for name in by], by), where]))
        if pd.isna(row["affected"]) or row["affected"] == 0:
            return where
        count, unit = figure(row["affected"], 0), str(row["affected_unit"])
        size = f"{count} {unit.removesuffix('s').replace('women', 'woman') if count == '1' else unit}"
        return f"{where} ({size})" if where else size

    largest = rows.sort_values("affected", ascending=False, kind="stable")[:_MOST_PLACES]
    places = [text for row in largest.to_dict("records") if (text := place(row))]
    more = len(rows) - len(largest)
    return " \N{MIDDLE DOT} ".join(places + [f"and {more:,} more"] * bool(more))


def findings_of(figures: Figures, arguments: Mapping[str, Any]) -> list[Finding]:
    """The gravest first."""
    found = [
        Finding("warning" if level >= logging.WARNING else "info", without_folders(message, arguments))
        for level, message in dict.fromkeys(figures.messages)
    ]
    for _, rows in figures.findings.groupby(["severity", "finding", "message"], sort=False):
        remedies = rows["remedy"].dropna()
        remedy = remedies.iloc[0] if len(remedies) else ""
        found.append(Finding(rows["severity"].iloc[0], rows["message"].iloc[0], _places(rows), remedy))
    return sorted(found, key=lambda finding: SEVERITIES.index(finding.severity))
