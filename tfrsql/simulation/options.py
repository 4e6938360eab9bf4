"""The simulator's options. This module stays light, because the command line's help reads it."""

from dataclasses import dataclass
from numbers import Integral, Real
from typing import Any

from tfrsql.errors import TfrsqlError

RANGES: dict[str, tuple[Any, Any]] = {
    "births_per_year": (1, 1_000_000_000),
    "regions": (1, 10_000),
    "years": (1, 200),
    "last_year": (1900, 2100),
    "postponement": (-0.1, 0.3),
    "seed": (0, 2**32 - 1),
    "size_ratio": (1, 100_000),
    "delay": (0, 365),
}
MOST_WOMEN = 10_000_000
EARLIEST_SURVEY = 1980


@dataclass(frozen=True)
class SimulationOptions:
    births_per_year: int = 40_000
    regions: int = 4
    years: int = 50
    last_year: int = 2024
    postponement: float = 0.2
    seed: int = 1
    size_ratio: int = 1
    delay: int = 0

    def __post_init__(self) -> None:
        for name, (lowest, highest) in RANGES.items():
            value = getattr(self, name)
            kind, wording = (Integral, "whole number") if isinstance(lowest, int) else (Real, "number")
            if not isinstance(value, kind) or not lowest <= value <= highest:
                raise TfrsqlError(f"{name} is {value!r}. Give a {wording} from {lowest} to {highest}.")
