"""The categorical controls, as the model fit_design hands them over."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from tfrsql.poisson.design import Codes, Floats, Term, sums
from tfrsql.poisson.solver import NoFit

DESIGN_TYPE = """STRUCT(
    controls VARCHAR[], levels VARCHAR[], is_baseline BOOLEAN[],
    patterns INTEGER[][], cluster_strata INTEGER[]
)"""


@dataclass(frozen=True)
class Level:
    control: str
    label: str
    is_baseline: bool
    births: float
    exposure: float
    column: int | None
    """Its place among the coefficients. A baseline has none, nor has a level with no births."""

    def __str__(self) -> str:
        return f"{self.control}={self.label}"


class Controls:
    """A row's pattern is its combination of levels. The controls' columns come first in a design."""

    def __init__(self, design: dict[str, Any], pattern: Codes, births: Floats, exposure: Floats) -> None:
        names, patterns = design["controls"], np.array(design["patterns"], dtype=int)
        pattern_births, pattern_exposure = (sums(pattern, part, len(patterns)) for part in (births, exposure))
        level_births, level_exposure = (
            sums(patterns.ravel(), np.repeat(part, patterns.shape[1]), len(names))
            for part in (pattern_births, pattern_exposure)
        )
        is_free = (level_births > 0) & ~np.array(design["is_baseline"], dtype=bool)
        columns = [
            int(column) if free else None for column, free in zip(is_free.cumsum() - 1, is_free, strict=True)
        ]
        fields = (names, design["levels"], design["is_baseline"], level_births, level_exposure, columns)
        self.levels = [Level(*level) for level in zip(*fields, strict=True)]
        self.is_fertile = (level_births[patterns] > 0).all(axis=1)[pattern]
        """Which rows have births at each of their levels. The others have a risk of 0 at the maximum."""
        self.terms = []
        for control, codes in zip(dict.fromkeys(names), patterns.T, strict=True):
            own = np.flatnonzero(np.array(names) == control)
            self.terms.append(Term(control, (codes - own[0])[pattern], np.eye(len(own))[:, is_free[own]]))

    @property
    def baseline(self) -> list[str]:
        return [str(level) for level in self.levels if level.is_baseline]

    def check(self) -> list[str]:
        """Notes on the levels with no births. A baseline with none leaves nothing to compare with."""
        barren = [level for level in self.levels if level.births == 0]
        if baselines := [str(level) for level in barren if level.is_baseline]:
            raise NoFit(f"no fit: no births at the baseline {', '.join(baselines)}: choose another")
        observed = [str(level) for level in barren if level.exposure > 0]
        return [f"no births at {', '.join(observed)}: left out of the fit"] if observed else []
