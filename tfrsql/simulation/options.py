"""The simulator's options. This module stays light, because the command line's help reads it."""

from dataclasses import dataclass
from numbers import Integral, Real

from tfrsql.errors import TfrsqlError

_WHOLE_NUMBERS = {
    "births_per_year": (1, 1_000_000_000),
    "regions": (1, 10_000),
    "years": (1, 200),
    "last_year": (1900, 2100),
    "seed": (0, 2**32 - 1),
}


@dataclass(frozen=True)
class SimulationOptions:
    births_per_year: int = 40_000
    regions: int = 4
    years: int = 50
    last_year: int = 2024
    postponement: float = 0.2
    seed: int = 1

    def __post_init__(self) -> None:
        for name, (lowest, highest) in _WHOLE_NUMBERS.items():
            value = getattr(self, name)
            if not isinstance(value, Integral) or not lowest <= int(value) <= highest:
                raise TfrsqlError(f"{name} is {value!r}. Give a whole number from {lowest} to {highest}.")
        if not isinstance(self.postponement, Real) or not -0.1 <= self.postponement <= 0.3:
            raise TfrsqlError(
                f"postponement is {self.postponement!r}. Give the yearly rise in the mean age at its "
                "fastest, from -0.1 to 0.3."
            )
