"""Fits the hazard of one birth order in one stratum: linear splines in its clocks, plus the controls."""

from collections.abc import Iterator
from typing import Any

import duckdb
import numpy as np

from tfrsql.engine import Connection
from tfrsql.poisson.controls import DESIGN_TYPE, Controls
from tfrsql.poisson.design import Codes, Design, Floats
from tfrsql.poisson.solver import Counts, NoFit, solve
from tfrsql.poisson.splines import TICKS_A_YEAR, Spline
from tfrsql.poisson.variance import Variance, mean_weight, root

# An episode ends with last_month, where its births fall. Months count from January of year 0.
_EPISODES_TYPE = """STRUCT(
    born INTEGER[], last_birth INTEGER[], first_month INTEGER[], last_month INTEGER[], pattern INTEGER[],
    cluster INTEGER[], weight DOUBLE[], births DOUBLE[], squared_weights DOUBLE[]
)"""
_SPLINES_TYPE = "STRUCT(name VARCHAR, knots DOUBLE[], origin DOUBLE)[]"
# A point on a curve has the errors of its log relative risk and of its log hazard.
_RESULT_TYPE = """STRUCT(
    terms STRUCT(position INTEGER, term VARCHAR, level VARCHAR, estimate DOUBLE, se DOUBLE)[],
    points STRUCT(spline VARCHAR, position DOUBLE, log_risk DOUBLE, risk_se DOUBLE, hazard_se DOUBLE)[],
    intercept DOUBLE, baseline VARCHAR, log_likelihood DOUBLE, note VARCHAR
)"""
_MOST_STRETCHES = 25_000_000


class _Stretches:
    """The episodes cut into stretches of `step` months, and after those a row for each delivery."""

    def __init__(self, episodes: dict[str, Any], step: int) -> None:
        first, last, births = episodes["first_month"], episodes["last_month"], episodes["births"]
        pieces, delivered = (last - first) // step + 1, np.flatnonzero(births)
        if pieces.sum() > _MOST_STRETCHES:
            raise NoFit("no fit: too many woman-months: raise step_months, or take fewer years")
        episode = np.repeat(np.arange(len(first)), pieces)
        start = (first - step * (pieces.cumsum() - pieces))[episode] + step * np.arange(len(episode))
        end = np.minimum(start + step, last[episode] + 1)
        self.episodes = episodes
        self.episode = np.concatenate([episode, delivered])
        self.middle = np.concatenate([start + end, 2 * last[delivered] + 1])
        self.exposure = np.pad(episodes["weight"][episode] * (end - start) / 12, (0, len(delivered)))
        self.births = np.pad(births[delivered], (len(episode), 0))
        self.squared_weights = np.pad(episodes["squared_weights"][delivered], (len(episode), 0))

    def ticks(self, clock: str) -> Codes:
        """A birth, the mother's own too, is taken to fall in the middle of its month."""
        born, last_birth = (2 * self.episodes[name] + 1 for name in ("born", "last_birth"))
        if clock == "last_birth_age":
            return np.asarray((last_birth - born)[self.episode])
        if clock == "year":
            return np.asarray(self.middle)
        return np.asarray(self.middle - (born if clock == "age" else last_birth)[self.episode])


def _supported(given: dict[str, Any], years: Floats, births: Floats, notes: list[str]) -> Spline:
    """The spline without the knots that have no births on one side, where a slope would be infinite."""
    at_births = years[births > 0]
    knots = [knot for knot in given["knots"] if at_births.min() < knot < at_births.max()]
    if dropped := [f"{knot:g}" for knot in given["knots"] if knot not in knots]:
        notes.append(f"knots with no births beyond them, left out: {given['name']} {', '.join(dropped)}")
    return Spline(given["name"], knots, given["origin"], years.min(), years.max())


def _estimates(variance: Variance, controls: Controls, splines: list[Spline]) -> dict[str, Any]:
    fit, covariance = variance.fit, variance.of_coefficients
    of_intercept, with_coefficients = variance.of_log_totals(np.zeros(1, dtype=int), 1, np.ones(1))
    intercept, errors = float(np.log(fit.rates[0])), root(np.diag(covariance))
    names = np.array(fit.counts.design.names)
    columns = {spline.name: np.flatnonzero(names == spline.name) for spline in splines}

    def terms() -> Iterator[tuple[Any, ...]]:
        yield "intercept", None, intercept, root(of_intercept)[0]
        for spline in splines:
            for segment, column in zip(spline.segments, columns[spline.name], strict=True):
                yield spline.name, segment, fit.coefficients[column], errors[column]
        for level in controls.levels:
            if level.column is not None:
                yield level.control, level.label, fit.coefficients[level.column], errors[level.column]
            else:
                yield level.control, level.label, 0.0 if level.is_baseline else None, None

    def points() -> Iterator[tuple[Any, ...]]:
        for spline in splines:
            basis, own = spline.basis(spline.positions), columns[spline.name]
            of_risk = (basis @ covariance[np.ix_(own, own)] * basis).sum(axis=1)
            of_hazard = of_intercept + 2 * basis @ with_coefficients[0, own] + of_risk
            curve = (spline.positions, basis @ fit.coefficients[own], root(of_risk), root(of_hazard))
            yield from ((spline.name, *point) for point in zip(*curve, strict=True))

    numbered = [(position, *term) for position, term in enumerate(terms())]
    return {"terms": numbered, "points": list(points()), "intercept": intercept}


def hazard_splines(
    given: dict[str, list[Any]], design: dict[str, Any], clocks: list[dict[str, Any]], step: int
) -> dict[str, Any]:
    episodes = {name: np.array(values) for name, values in given.items()}
    months = episodes["last_month"] - episodes["first_month"] + 1
    controls = Controls(design, episodes["pattern"], episodes["births"], episodes["weight"] * months / 12)
    baseline = ", ".join([f"{clock['name']}={clock['origin']:g}" for clock in clocks] + controls.baseline)
    try:
        if not episodes["births"].any():
            raise NoFit("no fit: no births")
        notes = controls.check()
        used = np.flatnonzero(controls.is_fertile)
        rows = _Stretches({name: values[used] for name, values in episodes.items()}, step)
        terms, splines = [*Design(controls.terms).rows(used[rows.episode]).terms], []
        for clock in clocks:
            ticks = rows.ticks(clock["name"])
            splines.append(_supported(clock, ticks / TICKS_A_YEAR, rows.births, notes))
            terms.append(splines[-1].term(ticks))
        counts = Counts(rows.births, rows.exposure, np.zeros_like(rows.episode), 1, Design(terms))
        fit = solve(counts, "the intercept")
        cluster, stratum = (
            rows.episodes["cluster"][rows.episode],
            np.array(design["cluster_strata"], dtype=int),
        )
        variance = Variance(fit, rows.squared_weights, cluster, stratum)
    except NoFit as reason:
        empty: dict[str, Any] = {"terms": [], "points": [], "intercept": None, "log_likelihood": None}
        return empty | {"baseline": baseline, "note": str(reason)}
    return _estimates(variance, controls, splines) | {
        "baseline": baseline,
        "log_likelihood": fit.log_likelihood / mean_weight(rows.births, rows.squared_weights),
        "note": "; ".join(notes + variance.notes) or None,
    }


def register(con: Connection, sql_name: str) -> None:
    types = (_EPISODES_TYPE, DESIGN_TYPE, _SPLINES_TYPE, "INTEGER")
    parameters: list[Any] = [duckdb.sqltype(name) for name in types]
    con.create_function(sql_name, hazard_splines, parameters, duckdb.sqltype(_RESULT_TYPE))
