"""Whether a control's relative risks are the same at every age, period and level of the other controls."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from tfrsql.poisson.design import Codes, Floats, sums

_FEWEST_EXPECTED = 5
_STANDARD_ERRORS = 4
_TOLERATED = 0.05


@dataclass(frozen=True)
class Misfit:
    control: str
    against: str
    size: float
    """The relative error of the fitted rates, beyond chance."""
    is_noted: bool


def _of_table(rows: Codes, columns: Codes, births: Floats, expected: Floats) -> tuple[float, bool]:
    cells, cell = np.unique(rows * (columns.max() + 1) + columns, return_inverse=True)
    seen, fitted = (sums(cell, part, len(cells)) for part in (births, expected))
    used = fitted >= _FEWEST_EXPECTED
    if not used.any():
        return 0.0, False
    excess = float(((seen - fitted)[used] ** 2 / fitted[used]).sum() - used.sum())
    size = float(np.sqrt(max(excess, 0) / fitted[used].sum()))
    return size, bool(excess > _STANDARD_ERRORS * np.sqrt(2 * used.sum()) and size > _TOLERATED)


def worst_misfit(
    controls: Mapping[str, Codes], clocks: Mapping[str, Codes], births: Floats, expected: Floats
) -> Misfit | None:
    """Of the pairs that are noted, or else of all. Births are in units of one, whatever their weights."""
    names, codes = [*controls, *clocks], [*controls.values(), *clocks.values()]
    found = [
        Misfit(names[one], names[other], *_of_table(codes[one], codes[other], births, expected))
        for one in range(len(controls))
        for other in range(one + 1, len(names))
    ]
    return max(found, key=lambda misfit: (misfit.is_noted, misfit.size), default=None)
