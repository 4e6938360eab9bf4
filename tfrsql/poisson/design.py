"""A design matrix that is never written out.

Every predictor takes few values: a control has levels, and a spline's clock has months. So a row holds
one code for each term, and sums over rows are taken by code before the term's basis is applied.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

Floats: TypeAlias = NDArray[np.floating[Any]]
Codes: TypeAlias = NDArray[np.integer[Any]]


def sums(codes: Codes, values: Floats, size: int) -> Floats:
    """The sum of the values at each code."""
    return np.asarray(np.bincount(codes, values, size), dtype=float)


@dataclass(frozen=True)
class Term:
    """Row i of the term's columns is basis[codes[i]]."""

    name: str
    codes: Codes
    basis: Floats

    def sums_by(self, index: Codes, size: int, weights: Floats) -> Floats:
        """The weighted sums of the columns, with a row for each value of the index."""
        levels, columns = self.basis.shape
        if size * levels <= len(index) * columns:
            crossed = sums(index * levels + self.codes, weights, size * levels)
            return crossed.reshape(size, levels) @ self.basis
        by_column = [sums(index, weights * column[self.codes], size) for column in self.basis.T]
        return np.array(by_column).reshape(columns, size).T


@dataclass(frozen=True)
class Design:
    terms: Sequence[Term]

    @property
    def names(self) -> list[str]:
        """The term of each column."""
        return [term.name for term in self.terms for _ in term.basis.T]

    def rows(self, chosen: Codes) -> "Design":
        return Design([replace(term, codes=term.codes[chosen]) for term in self.terms])

    def times(self, coefficients: Floats, rows: int) -> Floats:
        product, start = np.zeros(rows), 0
        for term in self.terms:
            end = start + term.basis.shape[1]
            product += (term.basis @ coefficients[start:end])[term.codes]
            start = end
        return product

    def sums_by(self, index: Codes, size: int, weights: Floats) -> Floats:
        return np.hstack([np.empty((size, 0)), *(term.sums_by(index, size, weights) for term in self.terms)])

    def column_sums(self, weights: Floats) -> Floats:
        parts = [sums(term.codes, weights, len(term.basis)) @ term.basis for term in self.terms]
        return np.concatenate([np.empty(0), *parts])

    def gram(self, weights: Floats) -> Floats:
        """X' diag(weights) X."""
        blocks = [term.basis.T @ self.sums_by(term.codes, len(term.basis), weights) for term in self.terms]
        return np.vstack([np.empty((0, len(self.names))), *blocks])
