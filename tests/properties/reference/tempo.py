"""The conventional indices, and the change in mean age that Bongaarts and Feeney adjust for."""

from math import isnan, nan, sqrt


def conventional(year, orders):
    """The indices of these orders together."""
    births = {age: sum(year.births.get((age, order), 0) for order in orders) for age in year.ages}
    rates = {age + year.width / 2: sum(year.rate(age, order) for order in orders) for age in year.ages}
    total = sum(rates.values())
    mean = sum(age * rate for age, rate in rates.items()) / total if total else nan
    variance = sum((age - mean) ** 2 * rate for age, rate in rates.items()) / total if total else nan
    squared_error = sum(births[age] / (year.exposure[age] or nan) ** 2 for age in year.ages if births[age])
    return {
        "births": sum(births.values()),
        "tfr": year.width * total,
        "tfr_se": year.width * sqrt(squared_error) if any(year.births.values()) else nan,
        "mean_age": mean,
        "sd_age": sqrt(variance),
    }


def mean_age_change(years, t, order, share_of_tfr, tempo, span, digits):
    """The change as measured, and the one to adjust by: 0 leaves the order as it is, NaN makes it NULL."""
    ends = (t - span, t + span) if tempo == "centered" else (t - 2 * span, t)
    if not all(years.get(end) and years[end].has_order for end in ends):
        return nan, nan
    before, after = (conventional(years[end], [order]) for end in ends)
    if isnan(before["tfr"] + years[t].total_births + after["tfr"]):
        return nan, nan
    first, last = (
        end["mean_age"] if digits is None else round(end["mean_age"], digits) for end in (before, after)
    )
    change = (last - first) / (2 * span)
    if abs(change) < 0.9:
        error = sqrt(sum(end["sd_age"] ** 2 / end["births"] for end in (before, after))) / (2 * span)
        if error <= 0.2:
            return change, change
    return change, 0.0 if share_of_tfr < 0.1 else nan
