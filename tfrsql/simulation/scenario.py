"""The simulated country: who has children, when, and how far they postpone them.

Every cohort of a region has the same size and ends with the same number of children. Postponement moves
all births of a moment to later ages by the same amount, as Bongaarts and Feeney assume. It is written in
terms of `clock`, the time at which a birth would have happened without it: time = clock + shift(clock).
"""

import numpy as np
from numpy.typing import NDArray

from tfrsql.simulation.options import SimulationOptions

Floats = NDArray[np.float64]

AGES = np.arange(12, 56)
ORDERS = np.arange(1, 9)
# The share of region 1's women who ever have a birth of each order.
EVER_HAD_BIRTH = np.cumprod([0.88, 0.78, 0.40, 0.33, 0.33, 0.33, 0.33, 0.33])
# Ages at each order before postponement: Kumaraswamy(RISE, FALL) distributions from YOUNGEST to OLDEST.
YOUNGEST = 13.0 + 1.5 * ORDERS
OLDEST = 45.0
RISE = np.array([2.0, 2.4, 2.7, 3.0, 3.0, 3.0, 3.0, 3.0])
FALL = np.array([6.0, 5.5, 4.8, 4.5, 4.2, 4.0, 3.8, 3.6])
# Years by which a region's mothers are older than region 1's. Regions take these in turn.
DELAYS = np.array([0.0, 1.5, 0.5, 2.0, 1.0])
EPISODE_CLOCK_YEARS = 24.0
BOYS_A_GIRL = 1.05
# Shares of the children. Each child is drawn alone, so a twin's sibling has no row of its own.
TWINS, TRIPLETS = 0.03, 0.001


class Scenario(SimulationOptions):
    """What follows from the options of `tfrsql.simulate`."""

    @property
    def total_births(self) -> int:
        return int(self.births_per_year) * int(self.years)

    @property
    def calendar(self) -> NDArray[np.int64]:
        return np.arange(self.last_year - self.years + 1, self.last_year + 1)

    @property
    def total_shift(self) -> float:
        """Years by which births are later after the episode than before it."""
        return self.postponement / (1 - self.postponement) * EPISODE_CLOCK_YEARS / 1.5

    @property
    def episode_start(self) -> float:
        """The episode of postponement ends with the last year."""
        return self.last_year + 1 - self.total_shift - EPISODE_CLOCK_YEARS

    def shift(self, clock: Floats) -> Floats:
        progress = np.clip((clock - self.episode_start) / EPISODE_CLOCK_YEARS, 0, 1)
        return np.asarray(self.total_shift * progress**2 * (3 - 2 * progress))

    def clock(self, time: Floats) -> Floats:
        """Solves time = clock + shift(clock). Each step shrinks the error by more than half."""
        clock = time
        for _ in range(50):
            clock = time - self.shift(clock)
        return clock

    @property
    def new_year_clocks(self) -> Floats:
        """The clock at the start of each year, and at the end of the last."""
        return self.clock(np.append(self.calendar, self.last_year + 1.0))

    @property
    def levels(self) -> Floats:
        """Each region's fertility against region 1's: all different, from 0.8 to 1.05."""
        golden_ratio = (1 + 5**0.5) / 2
        return np.asarray(0.8 + 0.25 * ((0.8 + np.arange(self.regions) * golden_ratio) % 1))

    @property
    def size_step(self) -> float:
        """The births that a region expects, over those of the region before it."""
        return float(self.size_ratio ** (-1 / max(self.regions - 1, 1)))

    @property
    def cohort_sizes(self) -> Floats:
        """Each region's women of one age."""
        clocks = self.new_year_clocks
        steps = self.size_step ** np.arange(self.regions)
        births_per_clock_year = self.total_births / steps.sum() * steps / (clocks[-1] - clocks[0])
        return np.asarray(births_per_clock_year / (self.levels * EVER_HAD_BIRTH.sum()))
