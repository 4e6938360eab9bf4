"""Every index, as rows with the columns of the macros."""

from collections import defaultdict
from dataclasses import dataclass, field
from math import isnan, nan, prod

from tests.properties.reference import life_tables, risk
from tests.properties.reference.cells import default_top_order, years_by_stratum
from tests.properties.reference.pools import pooled
from tests.properties.reference.tempo import conventional, mean_age_change

SUMMED = ["tfr_adj", "patfr", "tfr_suv_n", "tfr_suv_r", "tfr_suv_n_adj"]
SUMMED += ["spurious_bias", "genuine_bias", "parity_effect"]


@dataclass
class Answers:
    """Rows by their keys: (stratum, year), (stratum, year, order) or (stratum, year, age, order)."""

    totals: dict = field(default_factory=dict)
    by_order: dict = field(default_factory=dict)
    hazards: dict = field(default_factory=dict)
    life_tables: dict = field(default_factory=lambda: defaultdict(dict))


def women_by_parity(rows):
    strata = defaultdict(lambda: defaultdict(lambda: defaultdict(float)))
    for row in rows:
        if row.get("parity") is not None:
            women = row["women"] if "women" in row else row["exposure"]
            strata[row.get("region")][row["year"], row["age"]][row["parity"]] += max(women, 0)
    return strata


def schedules(year, cells, top_order):
    """{column: a list by age for each order}, or None if the year supports no life table."""
    if (
        year.width > 1
        or not year.total_births >= 100
        or any(isnan(cell["intensity"]) for cell in cells.values())
    ):
        return None
    last_orders = {"intensity": top_order, "hazard_n": top_order - 1, "hazard_r": top_order - 1}
    return {
        name: [[cells[age, order][name] for age in year.ages] for order in range(1, last + 1)]
        for name, last in last_orders.items()
    }


def add_year(answers, stratum, years, t, shares, tempo_options):
    year, orders = years[t], [order for order in shares if order]
    top_order = orders[-1]
    total = answers.totals[stratum, t] = conventional(year, [None, *orders])
    if not year.has_order:
        return

    cells = {}
    for age in year.ages:
        for order in orders:
            own, previous = shares[order][t, age], shares[order - 1][t, age]
            cells[age, order] = risk.hazards(age, year.rate(age, order), own, previous, order == top_order)
            answers.hazards[stratum, t, age, order] = cells[age, order]
    is_assumed = any(shares[order][t, age].assumed for age, order in cells if age < 50)

    if hazards := schedules(year, cells, top_order):
        open_rates = [year.rate(age, top_order) for age in year.ages]
        tables = {
            "linear": life_tables.linear(hazards["intensity"]),
            "discrete": [*life_tables.discrete(hazards["hazard_r"]), open_rates],
            "half_year": [*life_tables.half_year(hazards["hazard_r"]), open_rates],
        }
        for method, table in tables.items():
            for age, order in cells:
                births = table[order - 1][: year.ages.index(age) + 1]
                answers.life_tables[method][stratum, t, age, order] = {
                    "births": births[-1],
                    "cumulative": sum(births),
                }

    for order in orders:
        row = answers.by_order[stratum, t, order] = dict.fromkeys(SUMMED, nan) | conventional(year, [order])
        share_of_tfr = row["tfr"] / total["tfr"] if total["tfr"] else nan
        row["mean_age_change"], change = mean_age_change(years, t, order, share_of_tfr, *tempo_options)
        row["tfr_adj"] = row["tfr"] / (1 - change)
        if not hazards:
            continue
        row["patfr"], row["tfr_suv_r"] = (sum(tables[name][order - 1]) for name in ("linear", "half_year"))
        row["tfr_suv_n"], row["tfr_suv_n_adj"] = row["tfr"], row["tfr_adj"]
        if order < top_order:
            survival = prod(1 - hazard for hazard in hazards["hazard_n"][order - 1])
            row["tfr_suv_n"] = 1 - survival
            row["tfr_suv_n_adj"] = nan if isnan(change) else 1 - survival ** (1 / (1 - change))
        row["spurious_bias"] = nan if is_assumed else row["tfr_suv_n"] - row["tfr"]
        row["genuine_bias"] = row["tfr_suv_n_adj"] - row["tfr_suv_n"]
        row["parity_effect"] = row["patfr"] - row["tfr"]
    total |= {name: sum(answers.by_order[stratum, t, order][name] for order in orders) for name in SUMMED}


def solve(
    births,
    population,
    census=(),
    top_order=None,
    min_age=12,
    max_age=55,
    tempo="centered",
    tempo_span=1,
    mean_age_digits=None,
    history="observed",
    pool_years=1,
):
    """The Answers for lists of rows, with `region` as the stratum. A figure that is absent is NULL."""
    parity_rows = [*population, *census]
    top_order = top_order or default_top_order(births, parity_rows)
    by_parity = women_by_parity(parity_rows)
    answers = Answers()
    for stratum, years in years_by_stratum(births, population, top_order, min_age, max_age).items():
        shares = {0: defaultdict(lambda: risk.EVERYONE)}
        for order in range(1, top_order + 1):
            shares[order] = risk.shares(years, by_parity[stratum], order, history)
        if pool_years > 1:
            years, shares = pooled(years, shares, pool_years)
        for t, year in years.items():
            answers.totals[stratum, t] = {}
            if year:
                add_year(
                    answers, stratum, years, t, shares, (tempo, tempo_span * pool_years, mean_age_digits)
                )
    return answers
