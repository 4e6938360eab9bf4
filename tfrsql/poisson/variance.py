"""The variance of the coefficients, and of weighted sums of the groups' rates.

To first order each estimate is a sum of the rows' residuals, births less expected births, times known
factors. A kind of sample says how the residuals vary together.
"""

from dataclasses import dataclass
from functools import cached_property
from typing import Protocol

import numpy as np

from tfrsql.poisson.design import Codes, Floats, sums
from tfrsql.poisson.solver import Fit, NoFit, quotient


class _Sample(Protocol):
    def score_variance(self) -> Floats: ...

    def spread(self, total: Codes, totals: int, factor: Floats) -> tuple[Floats, Floats]:
        """For sums of factor[group] * residual by total[group]: variances, and covariances with the score."""


@dataclass(frozen=True)
class _Independent:
    """Rows that vary apart, each with a variance of its own."""

    fit: Fit
    variance: Floats

    @cached_property
    def _by_group(self) -> tuple[Floats, Floats]:
        counts = self.fit.counts
        own = sums(counts.group, self.variance, counts.groups)
        uncentered = counts.design.sums_by(counts.group, counts.groups, self.variance)
        return own, uncentered - own[:, None] * self.fit.group_means

    def score_variance(self) -> Floats:
        (own, with_score), means = self._by_group, self.fit.group_means
        crossed = means.T @ with_score
        gram = self.fit.counts.design.gram(self.variance)
        return gram - crossed - crossed.T - means.T @ (own[:, None] * means)

    def spread(self, total: Codes, totals: int, factor: Floats) -> tuple[Floats, Floats]:
        own, with_score = self._by_group
        return sums(total, factor**2 * own, totals), _row_sums(total, factor[:, None] * with_score, totals)


class _Clustered:
    """Clusters drawn with replacement in strata. A lone cluster is compared with 0, as in tfr_survey."""

    def __init__(self, fit: Fit, cluster: Codes, stratum: Codes) -> None:
        counts, sampled = fit.counts, np.bincount(stratum)
        residuals = counts.births - fit.expected
        pairs, pair = np.unique(cluster * counts.groups + counts.group, return_inverse=True)
        self.cluster, self.group = np.divmod(pairs, counts.groups)
        self.residuals = sums(pair, residuals, len(pairs))
        self.stratum = stratum
        self.inflation = sampled / np.maximum(sampled - 1, 1)
        self.centering = (sampled > 1) / np.maximum(sampled - 1, 1)
        self.scores = counts.design.sums_by(cluster, len(stratum), residuals)
        for scores, means in zip(self.scores.T, fit.group_means.T, strict=True):
            scores -= sums(self.cluster, self.residuals * means[self.group], len(stratum))
        stratum_scores = self.centering[:, None] * _row_sums(stratum, self.scores, len(sampled))
        self.centered_scores = self.inflation[stratum, None] * self.scores - stratum_scores[stratum]

    def score_variance(self) -> Floats:
        return self.scores.T @ self.centered_scores

    def spread(self, total: Codes, totals: int, factor: Floats) -> tuple[Floats, Floats]:
        total, parts = total[self.group], factor[self.group] * self.residuals

        def squares(unit: Codes, weight: Floats) -> Floats:
            keys, key = np.unique(unit * totals + total, return_inverse=True)
            return sums(keys % totals, weight[keys // totals] * sums(key, parts, len(keys)) ** 2, totals)

        of_clusters = squares(self.cluster, self.inflation[self.stratum])
        with_score = [sums(total, parts * scores[self.cluster], totals) for scores in self.centered_scores.T]
        return (
            of_clusters - squares(self.stratum[self.cluster], self.centering),
            np.array(with_score).reshape(-1, totals).T,
        )


def _row_sums(index: Codes, rows: Floats, size: int) -> Floats:
    result = np.zeros((size, rows.shape[1]))
    np.add.at(result, index, rows)
    return result


def mean_weight(births: Floats, squared_weights: Floats) -> float:
    """What one birth weighs, by Kish's rule."""
    return float(squared_weights.sum() / births.sum())


class Variance:
    """`cluster` is each row's cluster, and `stratum` each cluster's stratum: empty without clusters."""

    def __init__(self, fit: Fit, squared_weights: Floats, cluster: Codes, stratum: Codes) -> None:
        self.fit = fit
        self.notes: list[str] = []
        self._sample: _Sample
        weight = mean_weight(fit.counts.births, squared_weights)
        if len(stratum):
            present = np.flatnonzero(np.bincount(cluster))
            if len(present) < 2:
                raise NoFit("no fit: one cluster holds all the women")
            if lone := (np.bincount(stratum)[stratum[present]] == 1).sum():
                self.notes.append(
                    f"sampling strata with one cluster: {lone}, which tends to make standard errors too high"
                )
            if len(present) < 20:
                self.notes.append("intervals too narrow: under 20 clusters")
            self._sample = _Clustered(fit, cluster, stratum)
        elif np.allclose(squared_weights, weight * fit.counts.births, rtol=1e-9, atol=0):
            self._sample = _Independent(fit, weight * fit.expected)
        else:
            self._sample = _Independent(fit, squared_weights)
        self._inverse = np.linalg.inv(fit.information)
        self.of_coefficients: Floats = self._inverse @ self._sample.score_variance() @ self._inverse

    def of_log_totals(self, total: Codes, totals: int, width: Floats) -> tuple[Floats, Floats]:
        """For the log of sum(width * a) by total[group]: variances, and covariances with the coefficients."""
        fit = self.fit
        share = quotient(width, sums(total, width * fit.rates, totals)[total])
        own, with_score = self._sample.spread(total, totals, quotient(share, fit.group_risk_time))
        direct = with_score @ self._inverse
        slope = _row_sums(total, (share * fit.rates)[:, None] * fit.group_means, totals)
        through_coefficients = slope @ self.of_coefficients
        variance = own + (slope * (through_coefficients - 2 * direct)).sum(axis=1)
        return variance, direct - through_coefficients


def root(variance: Floats) -> Floats:
    """A standard error, where rounding may leave a variance of 0 just under it."""
    return np.sqrt(np.maximum(variance, 0))
