"""Fits Hoem and Mureşan's model, a(age, year) * b(parity) * d * e ..., to the cells of one stratum."""

from typing import Any

import duckdb
import numpy as np

from tfrsql.engine import Connection
from tfrsql.poisson.controls import DESIGN_TYPE, Controls
from tfrsql.poisson.design import Codes, Design, Floats, sums
from tfrsql.poisson.misfit import worst_misfit
from tfrsql.poisson.solver import Counts, Fit, NoFit, solve
from tfrsql.poisson.variance import Variance, mean_weight, root

_CELLS_TYPE = """STRUCT(
    rate_key INTEGER[], width INTEGER[], pattern INTEGER[], cluster INTEGER[],
    births DOUBLE[], exposure DOUBLE[], squared_weights DOUBLE[]
)"""
# A rate's key is 100 * the key of its total + its age. Errors are those of logarithms.
_RESULT_TYPE = """STRUCT(
    rates STRUCT(
        rate_key INTEGER, width INTEGER, births DOUBLE, exposure DOUBLE, estimate DOUBLE, se DOUBLE
    )[],
    totals STRUCT(total_key INTEGER, se DOUBLE, level_ses DOUBLE[])[],
    levels STRUCT(
        position INTEGER, control VARCHAR, level VARCHAR, is_baseline BOOLEAN,
        births DOUBLE, exposure DOUBLE, estimate DOUBLE, se DOUBLE
    )[],
    baseline VARCHAR, deviance DOUBLE, degrees_of_freedom BIGINT, misfit VARCHAR[], note VARCHAR
)"""


def _records(**columns: Any) -> list[dict[str, Any]]:
    lists = [np.asarray(column).tolist() for column in columns.values()]
    return [dict(zip(columns, row, strict=True)) for row in zip(*lists, strict=True)]


def _goodness(fit: Fit, pattern: Codes, weight: float) -> dict[str, Any]:
    """The deviance over cells, which the clusters do not divide, in units of one birth."""
    counts = fit.counts
    cells, cell = np.unique(pattern * counts.groups + counts.group, return_inverse=True)
    births, expected = (sums(cell, part, len(cells)) for part in (counts.births, fit.expected))
    seen = births > 0
    return {
        "deviance": max(2 * float(births[seen] @ np.log(births[seen] / expected[seen])) / weight, 0.0),
        "degrees_of_freedom": len(cells) - int((fit.group_risk_time > 0).sum()) - len(fit.coefficients),
    }


def _misfit(fit: Fit, keys: Codes, weight: float) -> list[str] | None:
    """The control whose risks vary most, and what they vary by."""
    counts, key = fit.counts, keys[fit.counts.group]
    controls = {term.name: term.codes for term in counts.design.terms}
    clocks = {"age": key % 100 // 5, "year": key // 10_000}
    worst = worst_misfit(controls, clocks, counts.births / weight, fit.expected / weight)
    return [worst.control, worst.against] if worst and worst.is_noted else None


def _add_estimates(
    result: dict[str, Any], variance: Variance, controls: Controls, keys: Codes, width: Floats
) -> None:
    fit, covariance = variance.fit, variance.of_coefficients
    of_rates, _ = variance.of_log_totals(np.arange(len(keys)), len(keys), width)
    for row, rate, error, time in zip(
        result["rates"], fit.rates, root(of_rates), fit.group_risk_time, strict=True
    ):
        row.update(estimate=rate if time > 0 else None, se=error if rate > 0 else None)

    total_keys, total = np.unique(keys // 100, return_inverse=True)
    of_totals, with_coefficients = variance.of_log_totals(total, len(total_keys), width)
    # For each level, the error of the total times its relative risk.
    at_levels = np.tile(of_totals[:, None], len(controls.levels))
    for position, (row, level) in enumerate(zip(result["levels"], controls.levels, strict=True)):
        if level.is_baseline:
            row["estimate"] = 0.0
        elif (column := level.column) is not None:
            row.update(estimate=fit.coefficients[column], se=root(covariance[column, column]))
            at_levels[:, position] += 2 * with_coefficients[:, column] + covariance[column, column]
    result["totals"] = _records(total_key=total_keys, se=root(of_totals), level_ses=root(at_levels))


def standardization(cells: dict[str, list[Any]], design: dict[str, Any]) -> dict[str, Any]:
    births, exposure, squares = (np.array(cells[name]) for name in ("births", "exposure", "squared_weights"))
    pattern, cluster = np.array(cells["pattern"]), np.array(cells["cluster"])
    keys, first, group = np.unique(cells["rate_key"], return_index=True, return_inverse=True)
    width = np.array(cells["width"])[first]
    controls = Controls(design, pattern, births, exposure)
    unknown = np.full(len(keys), None)
    result: dict[str, Any] = {
        "rates": _records(
            rate_key=keys,
            width=width,
            births=sums(group, births, len(keys)),
            exposure=sums(group, exposure, len(keys)),
            estimate=unknown,
            se=unknown,
        ),
        "totals": [],
        "levels": [
            {"position": position, "control": level.control, "level": level.label}
            | {"is_baseline": level.is_baseline, "births": level.births, "exposure": level.exposure}
            | {"estimate": None, "se": None}
            for position, level in enumerate(controls.levels, start=1)
        ],
        "baseline": ", ".join(controls.baseline) or None,
        "deviance": None,
        "degrees_of_freedom": None,
        "misfit": None,
    }
    try:
        if not births.any():
            raise NoFit("no fit: no births")
        notes = controls.check()
        used = np.flatnonzero(controls.is_fertile)
        counts = Counts(
            births[used], exposure[used], group[used], len(keys), Design(controls.terms).rows(used)
        )
        fit = solve(counts, "age and year")
        variance = Variance(fit, squares[used], cluster[used], np.array(design["cluster_strata"], dtype=int))
    except NoFit as reason:
        return result | {"note": str(reason)}
    _add_estimates(result, variance, controls, keys, width.astype(float))
    weight = mean_weight(births, squares)
    goodness = _goodness(fit, pattern[used], weight) | {"misfit": _misfit(fit, keys, weight)}
    return result | goodness | {"note": "; ".join(notes + variance.notes) or None}


def register(con: Connection, sql_name: str) -> None:
    parameters: list[Any] = [duckdb.sqltype(_CELLS_TYPE), duckdb.sqltype(DESIGN_TYPE)]
    con.create_function(sql_name, standardization, parameters, duckdb.sqltype(_RESULT_TYPE))
