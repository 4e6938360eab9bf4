"""Maximum likelihood for births ~ Poisson(exposure * a[group] * exp(x . beta)).

Given beta, a group's a is its births over its sum of exposure * exp(x . beta). So only beta takes Newton
steps, on the likelihood with every a at its best.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from tfrsql.poisson.design import Codes, Design, Floats, sums

_MOST_STEPS = 40
_LONGEST_STEP = 4.0
_SETTLED = 1e-9
_NO_INFORMATION = 1e-10


class NoFit(Exception):
    """The data cannot support the model. The message is the note on the result."""


def quotient(above: Floats, below: Floats) -> Floats:
    """0 where nothing is below the line."""
    return above / np.where(below > 0, below, np.inf)


@dataclass(frozen=True)
class Counts:
    births: Floats
    exposure: Floats
    group: Codes
    groups: int
    design: Design

    @cached_property
    def group_births(self) -> Floats:
        return sums(self.group, self.births, self.groups)

    @cached_property
    def observed_sums(self) -> Floats:
        return self.design.column_sums(self.births)


@dataclass(frozen=True)
class Fit:
    """The model at one value of beta."""

    counts: Counts
    coefficients: Floats

    @cached_property
    def risk_time(self) -> Floats:
        """Each row's exposure, times its relative risk."""
        counts = self.counts
        return counts.exposure * np.exp(counts.design.times(self.coefficients, len(counts.exposure)))

    @cached_property
    def group_risk_time(self) -> Floats:
        return sums(self.counts.group, self.risk_time, self.counts.groups)

    @cached_property
    def rates(self) -> Floats:
        """a, for each group."""
        return quotient(self.counts.group_births, self.group_risk_time)

    @cached_property
    def expected(self) -> Floats:
        return self.risk_time * self.rates[self.counts.group]

    @cached_property
    def group_means(self) -> Floats:
        """The mean of x in each group, weighted by the expected births."""
        totals = self.counts.design.sums_by(self.counts.group, self.counts.groups, self.risk_time)
        return quotient(totals, self.group_risk_time[:, None])

    @cached_property
    def gram(self) -> Floats:
        return self.counts.design.gram(self.expected)

    @cached_property
    def information(self) -> Floats:
        return self.gram - self.group_means.T @ (self.counts.group_births[:, None] * self.group_means)

    @property
    def log_likelihood(self) -> float:
        """The sum of log rates over births, less the expected births."""
        births, rates = self.counts.group_births, self.rates
        from_groups = births @ (np.log(np.where(rates > 0, rates, 1)) - 1)
        return float(self.counts.observed_sums @ self.coefficients + from_groups)


def _terms_along(direction: Floats, design: Design) -> str:
    is_involved = np.abs(direction) > 0.01 * np.abs(direction).max()
    return ", ".join(dict.fromkeys(np.array(design.names)[is_involved]))


def _undetermined(information: Floats, scale: Floats, design: Design) -> str:
    """The terms, if any, of which some combination has no information."""
    values, vectors = np.linalg.eigh(quotient(information, np.outer(scale, scale)))
    flat = vectors[:, values < _NO_INFORMATION]
    return _terms_along(np.linalg.norm(flat, axis=1), design) if flat.size else ""


def _newton_step(current: Fit) -> Floats:
    counts = current.counts
    score = counts.observed_sums - counts.group_births @ current.group_means
    return np.linalg.solve(current.information, score)


def _uphill(current: Fit, step: Floats) -> Fit:
    """The step, shortened until the likelihood does not fall by more than its rounding error."""
    step = step / max(1.0, np.abs(step).max() / _LONGEST_STEP)
    floor = current.log_likelihood - 1e-11 * current.counts.group_births.sum()
    with np.errstate(over="ignore", invalid="ignore"):
        while True:
            trial = Fit(current.counts, current.coefficients + step)
            if np.isfinite(trial.group_risk_time).all() and trial.log_likelihood >= floor:
                return trial
            step = step / 2


def solve(counts: Counts, grouped_by: str) -> Fit:
    """The maximum. `grouped_by` says what the groups are, for a message."""
    design = counts.design
    current = Fit(counts, np.zeros(len(design.names)))
    scale = np.sqrt(np.diag(current.gram))
    if names := _undetermined(current.information, scale, design):
        raise NoFit(f"no fit: collinear with each other or with {grouped_by}: {names}")
    for _ in range(_MOST_STEPS):
        step = _newton_step(current)
        if np.abs(step).max(initial=0) < _SETTLED:
            return current
        current = _uphill(current, step)
        # Where a risk runs off to 0 or infinity, the information on it drains away.
        if names := _undetermined(current.information, scale, design):
            break
    raise NoFit(
        f"no fit: no convergence, too few births to tell apart: {names or _terms_along(step, design)}"
    )
