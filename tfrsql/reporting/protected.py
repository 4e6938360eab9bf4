"""The figures of a report under disclosure control. Nothing is computed that is not protected."""

from collections.abc import Mapping
from typing import Any

import pandas as pd

from tfrsql.engine import Connection
from tfrsql.readers import ReadOptions
from tfrsql.readers.reading import OWN_SPLITS
from tfrsql.reporting import provisional
from tfrsql.reporting.figures import Figures
from tfrsql.reporting.release import has_figures
from tfrsql.reporting.scope import Scope, strata_rows, subtotal_rows, total_rows
from tfrsql.reporting.together import Part, Together

_PROTECTED = Together(
    (
        "births_and_population",
        "strata",
        "summary",
        "indices",
        "period",
        "totals",
        "disclosure",
        "split_ages",
        "measures",
    ),
    {"counts_children": "TRUE"},
)


def _parts(options: Mapping[str, Any]) -> dict[str, Part]:
    parts = {"indices": Part("tfr_indices"), "summary": Part("tfr_summary", keeps="is_total")}
    if options["period"] == "year":
        parts |= {split: Part("tfr_breakdown", split, "is_total") for split in OWN_SPLITS}
        parts |= {"areas": Part("tfr_small_areas")} if options["by"] else {}
    return parts


def compute_protected(
    con: Connection, arguments: Mapping[str, Any], columns: Mapping[str, str], read: ReadOptions
) -> Figures:
    results, options = _PROTECTED.run(con, _parts, {**arguments, "totals": True}, columns, read)
    indices, strata = total_rows(results["indices"]), strata_rows(results["indices"])
    count = len(strata[strata.columns[: len(options["by"])]].drop_duplicates())
    nothing = pd.DataFrame(columns=["year", "birth_order", "parity", "tfr", "cfr", "share", "severity"])
    return Figures(
        options={**options, "totals": False},
        scope=Scope(f"all {count:,} groups together" if count > 1 else None),
        indices=indices,
        by_order=nothing,
        rates=nothing,
        parity=nothing,
        complete_cohorts=nothing,
        strata=strata if count > 1 else None,
        findings=nothing,
        messages=[],
        summary=total_rows(results["summary"]),
        provisional=total_rows(provisional.estimates(con, arguments, columns, read))
        if provisional.applies(options)
        else None,
        breakdowns={
            split: total_rows(results[split])
            for split in OWN_SPLITS
            if split in results and has_figures(results[split])
        },
        areas=strata_rows(results["areas"]) if "areas" in results else None,
        tiers=subtotal_rows(results["indices"], options["by"]),
    )
