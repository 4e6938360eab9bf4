"""Every result that the report shows. All of them come from the jobs in sql/."""

from dataclasses import dataclass, field
from typing import Any

import pandas as pd

from tfrsql.compiler.given import registration_columns
from tfrsql.frames import with_origin
from tfrsql.plots.results import strata_columns
from tfrsql.reporting import provisional
from tfrsql.reporting.inputs import Inputs
from tfrsql.reporting.scope import (
    Scope,
    choose_scope,
    indices_with_totals,
    strata_rows,
    subtotal_rows,
    total_rows,
)

_FEWEST_AREAS = 10


@dataclass(frozen=True)
class Figures:
    options: dict[str, Any]
    scope: Scope
    indices: pd.DataFrame
    by_order: pd.DataFrame
    rates: pd.DataFrame
    parity: pd.DataFrame
    complete_cohorts: pd.DataFrame
    strata: pd.DataFrame | None
    """The indices of each stratum, if there are several."""
    findings: pd.DataFrame
    messages: list[tuple[int, str]]
    summary: pd.DataFrame | None = None
    breakdowns: dict[str, pd.DataFrame] = field(default_factory=dict)
    """Under disclosure control, these stand in for the rates and the indices by order."""
    areas: pd.DataFrame | None = None
    provisional: pd.DataFrame | None = None
    """The estimates of the periods that are not yet fully registered."""
    tiers: list[pd.DataFrame] = field(default_factory=list)
    """The indices of the subtotals."""

    @property
    def is_protected(self) -> bool:
        return self.options.get("min_count") is not None

    @property
    def known(self) -> pd.DataFrame:
        """The periods that have a TFR."""
        return self.indices.dropna(subset="tfr")

    @property
    def top_order(self) -> int | None:
        """None without birth order."""
        orders = self.by_order.dropna(subset="tfr")["birth_order"].dropna()
        return int(orders.max()) if len(orders) else None


def _summary(inputs: Inputs, scope: Scope) -> pd.DataFrame:
    """The people and the life table may be given by stratum, so with them the strata are kept."""
    if not inputs.options["by"] or not (inputs.options["people"] or inputs.options["survivors"]):
        return inputs.run("tfr_summary", **scope.options)
    summary = inputs.run("tfr_summary", totals=scope.label is None, subtotals=False)
    if scope.label is None:
        return total_rows(summary)
    return summary.merge(scope.label).drop(columns=list(scope.label))


def _estimates(inputs: Inputs, scope: Scope) -> pd.DataFrame | None:
    """A sum is estimated from its strata, as its indices are."""
    is_dated = bool(registration_columns(inputs.columns(f"FROM {inputs.options['births']}")))
    if not provisional.applies(inputs.options | {"may_be_late": is_dated}):
        return None
    options = scope.options if scope.is_one_stratum else {"subtotals": False}
    return provisional.unfinished_rows(total_rows(inputs.run(provisional.JOB, totals=True, **options)))


def compute(inputs: Inputs) -> Figures:
    by = inputs.options["by"]
    asked, findings = indices_with_totals(inputs), inputs.run("tfr_check")
    scope = choose_scope(inputs, asked, findings) if by else Scope()
    indices, strata = scope.total, strata_rows(asked)
    if indices is None:
        indices = inputs.run("tfr_indices", **scope.options) if by else asked
    count = len(strata[strata_columns(strata)].drop_duplicates()) if by else 0
    is_yearly = inputs.options["period"] == "year"
    has_areas = is_yearly and count >= _FEWEST_AREAS and strata["tfr_se"].notna().any()
    has_cohorts = inputs.options["pool_years"] == 1 and indices.dropna(subset="tfr")["year"].nunique() > 1
    cohorts = inputs.run("tfr_cohorts", **scope.options) if has_cohorts else pd.DataFrame({"cfr": []})
    return Figures(
        options=inputs.options,
        scope=scope,
        indices=indices,
        by_order=inputs.run("tfr_indices_by_order", **scope.options),
        rates=with_origin(inputs.run("tfr_rates", **scope.options), "tfr_rates", {}),
        parity=inputs.run("tfr_parity_distribution", **scope.options),
        complete_cohorts=cohorts.dropna(subset="cfr"),
        strata=strata if count > 1 else None,
        findings=findings,
        messages=inputs.messages,
        summary=_summary(inputs, scope),
        provisional=_estimates(inputs, scope),
        tiers=subtotal_rows(asked, by),
        areas=inputs.run("tfr_small_areas", subtotals=False) if has_areas and "is_total" in asked else None,
    )
