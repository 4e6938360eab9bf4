"""Every result that the report shows. All of them come from the jobs in sql/."""

from dataclasses import dataclass
from typing import Any

import pandas as pd

from tfrsql.reporting.inputs import Inputs
from tfrsql.reporting.scope import Scope, choose_scope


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

    @property
    def known(self) -> pd.DataFrame:
        """The periods that have a TFR."""
        return self.indices.dropna(subset="tfr")

    @property
    def top_order(self) -> int | None:
        """None without birth order."""
        orders = self.by_order.dropna(subset="tfr")["birth_order"].dropna()
        return int(orders.max()) if len(orders) else None


def compute(inputs: Inputs) -> Figures:
    by = inputs.options["by"]
    asked, findings = inputs.run("tfr_indices"), inputs.run("tfr_check")
    scope = choose_scope(inputs, asked, findings) if by else Scope()
    indices = inputs.run("tfr_indices", **scope.options) if by else asked
    has_cohorts = inputs.options["pool_years"] == 1 and indices.dropna(subset="tfr")["year"].nunique() > 1
    cohorts = inputs.run("tfr_cohorts", **scope.options) if has_cohorts else pd.DataFrame({"cfr": []})
    return Figures(
        options=inputs.options,
        scope=scope,
        indices=indices,
        by_order=inputs.run("tfr_indices_by_order", **scope.options),
        rates=inputs.run("tfr_rates", **scope.options),
        parity=inputs.run("tfr_parity_distribution", **scope.options),
        complete_cohorts=cohorts.dropna(subset="cfr"),
        strata=asked if by and len(asked[by].drop_duplicates()) > 1 else None,
        findings=findings,
        messages=inputs.messages,
    )
