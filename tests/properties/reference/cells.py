"""From rows of counts to rates by stratum, year, age and order."""

from collections import defaultdict
from dataclasses import dataclass
from math import nan


@dataclass
class Year:
    """One stratum's year. `births` has (age, order) as its key; order None holds births of no known order."""

    ages: list
    width: int
    exposure: dict
    births: dict
    has_order: bool

    def rate(self, age, order):
        births = self.births.get((age, order), 0.0)
        return births / self.exposure[age] if self.exposure.get(age) else births * 0.0

    @property
    def total_births(self):
        return sum(self.births.values())


def known_age(age):
    return age if age is not None and 8 <= age <= 69 else None


def known_order(order):
    return order if order is not None and order <= 30 else None


def default_top_order(births, parity_rows):
    limits = [5, max(known_order(row["birth_order"]) or 0 for row in births)]
    if parities := [row["parity"] for row in parity_rows if row.get("parity") is not None]:
        limits.append(max(parities) + 1)
    return min(limits)


def proportions(counts, key, keep=lambda age, order: True):
    totals = defaultdict(float)
    for (age, order), births in counts.items():
        if key(age, order) is not None and keep(age, order) and births > 0:
            totals[key(age, order)] += births
    return {value: births / sum(totals.values()) for value, births in totals.items()}


def spread_ages(counts):
    """None if there are births but no known age to give them."""
    spread = defaultdict(float)
    for (age, order), births in counts.items():
        shares = {age: 1}
        if age is None:
            shares = proportions(counts, lambda x, _: x, lambda _, i, order=order: i == order)
            shares = shares or proportions(counts, lambda x, _: x)
            if births and not shares:
                return None
        for x, share in shares.items():
            spread[x, order] += births * share
    return spread


def spread_orders(counts):
    spread = defaultdict(float)
    for (age, order), births in counts.items():
        shares = {order: 1}
        if order is None:
            shares = proportions(counts, lambda _, i: i, lambda x, _, age=age: x == age)
            shares = shares or proportions(counts, lambda _, i: i)
        for i, share in shares.items():
            spread[age, i] += births * share
    return spread


def year_of(rows, exposure, ages, width, top_order, min_age, max_age):
    """The Year, or None if the data cannot support any of it."""

    def group_of(age):
        is_dropped = (age < min_age and min_age >= 16) or (age > max_age and max_age <= 43)
        return None if is_dropped else max((x for x in ages if x <= age), default=ages[0])

    counts, missing = defaultdict(float), set()
    for row in rows:
        age, order = known_age(row["age"]), known_order(row["birth_order"])
        counts[age, order and min(order, top_order)] += row["births"] or 0
        if row["births"] is None:
            missing.add(age)
    has_order = sum(counts[key] for key in counts if key[1] is None) <= sum(counts.values()) / 2
    counts = spread_ages(counts)
    if counts is None or None in missing:
        return None

    in_range = defaultdict(float)
    for (age, order), births in counts.items():
        if group_of(age):
            in_range[group_of(age), order] += births
    missing = {group_of(age) for age in missing}
    missing |= {age for (age, _), births in in_range.items() if births and not exposure.get(age)}
    births = spread_orders(in_range) if has_order else in_range
    # Convention: a missing count, or births with no women, takes away that age in every order.
    births |= {(age, order): nan for age in missing - {None} for order in range(1, top_order + 1)}
    return Year(ages, width, exposure, births, has_order)


def grouped(rows):
    groups = defaultdict(list)
    for row in rows:
        groups[row.get("region"), row["year"]].append(row)
    return groups


def years_by_stratum(births, women, top_order, min_age, max_age):
    """{stratum: {year: Year or None}}, for each year that the births table has."""
    all_ages = sorted({row["age"] for row in women})
    width = all_ages[1] - all_ages[0]
    ages = [age for age in all_ages if age + width > min_age and age <= max_age]
    needed = range(max(15, min_age), min(44, max_age) + 1)
    births_of, women_of = grouped(births), grouped(women)

    strata = {stratum: {} for stratum, _ in [*births_of, *women_of]}
    for year in sorted({year for _, year in births_of}):
        with_women = {row["age"] for row in women if row["year"] == year and row["exposure"]}
        is_covered = all(any(age <= x < age + width for age in with_women) for x in needed)
        for stratum, years in strata.items():
            exposure = defaultdict(float)
            for row in women_of[stratum, year]:
                if row["age"] in ages:
                    exposure[row["age"]] += row["exposure"]
            rows, woman_years = births_of[stratum, year], sum(exposure.values())
            years[year] = None
            if is_covered and woman_years and (rows or woman_years < 200):
                years[year] = year_of(rows, exposure, ages, width, top_order, min_age, max_age)
    return strata
