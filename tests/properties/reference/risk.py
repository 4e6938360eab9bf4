"""Who is at risk of each birth order, and the hazards."""

from dataclasses import dataclass
from math import isnan, nan


@dataclass
class Share:
    """The share of women who had a birth of one order: before an age, and in the middle of it."""

    below: float
    middle: float
    assumed: bool = False


EVERYONE = Share(1, 1)


def shares(years, by_parity, order, history):
    """{(year, age): Share} for one stratum. `by_parity` is {(year, age): {parity: women}}."""
    found = {}
    for t, year in sorted(years.items()):
        if not year or not year.has_order:
            continue
        for age in year.ages:
            rate, women = year.rate(age, order), by_parity.get((t, age), {})
            below, assumed = nan, False
            if sum(women.values()) > 0:
                middle = sum(count for parity, count in women.items() if parity >= order) / sum(
                    women.values()
                )
                found[t, age] = Share(nan if isnan(rate) else max(middle - rate / 2, 0), middle)
                continue
            if age == year.ages[0]:
                below = 0
            elif earlier := found.get((t - 1, age - 1)):
                below, assumed = earlier.below + years[t - 1].rate(age - 1, order), earlier.assumed
            if isnan(below) and age <= 15:
                below = 0
            if isnan(below) and history == "stationary":
                below, assumed = sum(year.rate(x, order) for x in year.ages if x < age), True
            found[t, age] = Share(below, below + rate / 2, assumed)
    return found


def capped(rate, at_risk):
    if isnan(rate + at_risk):
        return nan
    return 0.0 if at_risk <= 1e-12 else min(rate / at_risk, 1.0)


def hazards(age, rate, own, previous, is_open):
    """`own` and `previous` are the Shares of this order and the one before."""
    if isnan(rate):
        return dict.fromkeys(["rate", "share_below", "share_at", "hazard_n", "hazard_r", "intensity"], nan)
    if is_open:
        own = Share(own.below * 0, own.middle * 0)

    def hazard(at_risk):
        return 0.0 if isnan(at_risk) and age > 44 else capped(rate, at_risk)

    return {
        "rate": rate,
        "share_below": nan if is_open else 1 - own.below,
        "share_at": previous.below - own.below,
        "hazard_n": nan if is_open else hazard(1 - own.below),
        "hazard_r": nan if is_open else hazard(previous.below - own.below),
        "intensity": hazard(previous.middle - own.middle),
    }
