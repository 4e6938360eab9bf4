"""Published period figures, each beside ours. docs/validation.md has a row for each."""

from functools import cache, partial

import pandas as pd

import tfrsql
from tests.published.check import Check
from tests.support import SHARED_DATA

HFD = SHARED_DATA / "hfd"
PREFIXES = {"USA": "usa/USA", "East Germany": "east_germany/DEUTE", "Korea": "korea/KOR"}
ORDER_SUFFIXES = {"1": 1, "2": 2, "3": 3, "4": 4, "5p": 5}
SQUARES, TRIANGLES = ("birthsRRbo", "exposRR"), ("birthsTRbo", "exposTR")
BOTH = ("USA", "East Germany")


def hfd_path(country, name):
    return HFD / f"{PREFIXES[country]}{name}.txt"


def hfd_table(path):
    """A published file, read without our reader."""
    table = pd.read_csv(path, sep=r"\s+", skiprows=2, na_values=".")
    if "Age" in table:
        table["Age"] = table.Age.astype(str).str.strip("+-").astype(int)
    return table


@cache
def hfd_indices(country, inputs, census=None):
    """By year and order, with the total as order 0."""
    paths = [hfd_path(country, name) for name in inputs]
    options = {"census": census and hfd_path(country, census)}
    tables = [
        tfrsql.indices(*paths, **options).assign(birth_order=0),
        tfrsql.indices_by_order(*paths, **options),
    ]
    return pd.concat(tables).set_index(["year", "birth_order"])


def hfd_pair(country, file, heading, column, inputs=SQUARES, census=None, years=slice(None), total=True):
    orders = {
        heading + suffix: order for suffix, order in (ORDER_SUFFIXES | ({"": 0} if total else {})).items()
    }
    table = hfd_table(hfd_path(country, file)).set_index("Year").loc[years]
    published = table[list(orders)].rename(columns=orders).stack().dropna()
    return hfd_indices(country, inputs, census)[column], published


def hfd_checks():
    for country in BOTH:
        pair = partial(hfd_pair, country)
        yield Check(country, "tfr", 0.0005, partial(pair, "tfrRRbo", "TFR", "tfr"))
        yield Check(country, "tfr_adj", 0.0005, partial(pair, "adjtfrRRbo", "adjTFR", "tfr_adj"))
        yield Check(country, "mean_age", 0.005, partial(pair, "mabRRbo", "MAB", "mean_age"))
        patfr = partial(pair, "patfr", "PATFR", "patfr", years=slice(1966, None))
        yield Check(f"{country}, with women by parity", "patfr", 0.0005, partial(patfr, census="exposRRpa"))
    patfr = partial(hfd_pair, "USA", "patfr", "PATFR", "patfr")
    yield Check("USA from 1966, cohorts followed", "patfr", 0.0009, partial(patfr, years=slice(1966, None)))
    yield Check("USA 1963-65, cohorts followed", "patfr", 0.004, partial(patfr, years=slice(1963, 1965)))
    pair = partial(hfd_pair, "East Germany")
    yield Check("East Germany", "sd_age", 0.005, partial(pair, "sdmabRRbo", "sdMAB", "sd_age", total=False))
    for name, file, heading in [("tfr", "tfrRRbo", "TFR"), ("tfr_adj", "adjtfrRRbo", "adjTFR")]:
        yield Check("East Germany, triangles", name, 0.0005, partial(pair, file, heading, name, TRIANGLES))
    yield Check("East Germany, 1,000 women or more at risk", "intensity", 0.00001, east_german_intensities)
    yield Check("Korea, rates alone", "tfr", 0.0005, korea)
    yield Check("All countries: the USA's rows", "tfr", 0.0005, usa_among_all)
    yield Check("All countries, against births over exposure", "tfr", 1e-9, all_countries)


def east_german_intensities():
    """The files round women to two decimals, which shows in the rates of the smallest groups."""
    paths = [hfd_path("East Germany", name) for name in SQUARES]
    ours = tfrsql.hazards(*paths, census=hfd_path("East Germany", "exposRRpa"))
    orders = {f"m{suffix}x": order for suffix, order in ORDER_SUFFIXES.items()}
    table = hfd_table(hfd_path("East Germany", "mi")).set_index(["Year", "Age"]).rename(columns=orders)
    at_risk = hfd_table(hfd_path("East Germany", "exposRRpa")).set_index(["Year", "Age"])
    table = table.where(at_risk.set_axis(table.columns, axis="columns") >= 1000)
    return ours.set_index(["year", "age", "birth_order"]).intensity, table.stack().dropna()


def korea():
    """Our sum over the orders, against the sum of the file's own all-order rates."""
    path = hfd_path("Korea", "asfrRRbo")
    return tfrsql.indices(path).set_index("year").tfr, hfd_table(path).groupby("Year").ASFR.sum()


ALL_COUNTRIES = [HFD / "all_countries" / name for name in ("birthsRR.txt", "exposRR.txt")]


@cache
def tfr_of_all_countries():
    return tfrsql.indices(*ALL_COUNTRIES, by=["code"]).set_index(["code", "year"]).tfr


def all_countries():
    cells = pd.merge(*map(hfd_table, ALL_COUNTRIES)).set_index(["Code", "Year"])
    return tfr_of_all_countries(), (cells.Total / cells.Exposure).groupby(["Code", "Year"]).sum()


def usa_among_all():
    return tfr_of_all_countries()["USA"], hfd_table(hfd_path("USA", "tfrRRbo")).set_index("Year").TFR


def bongaarts_feeney_mean_ages():
    return hfd_indices("USA", SQUARES, None).mean_age[1965], pd.Series({1: 22.39, 2: 24.91, 3: 27.42})


USA_BY_SEPARATE_PROGRAM = pd.DataFrame(
    [
        [1.738812, 1.957126, 1.763688, 1.975865, 1.894344, 2.087504, 1.826171],
        [2.053581, 2.334452, 2.043457, 2.072626, 2.119959, 2.201492, 2.043872],
    ],
    index=[1976, 2000],
    columns=["tfr", "tfr_adj", "patfr", "tfr_suv_n", "tfr_suv_r", "tfr_suv_n_adj", "tfr_life_table"],
)


def usa_by_separate_program(name):
    if name == "tfr_life_table":
        table = tfrsql.life_table(*(hfd_path("USA", file) for file in SQUARES), method="discrete")
        return table.groupby("year").births.sum(), USA_BY_SEPARATE_PROGRAM[name]
    return hfd_indices("USA", SQUARES, None)[name].xs(0, level="birth_order"), USA_BY_SEPARATE_PROGRAM[name]


@cache
def japanese_indices():
    return tfrsql.indices(SHARED_DATA / "japan" / "rates_by_order.csv", tempo="trailing").set_index("year")


def japan(column):
    table = pd.read_csv(SHARED_DATA / "japan" / "yamaguchi_beppu_table1.csv", index_col="year")
    return japanese_indices()[column], table[column]


JAPAN_TOLERANCES = {
    "tfr": 0.016,
    "tfr_suv_n": 0.023,
    "tfr_suv_r": 0.023,
    "tfr_adj": 0.036,
    "tfr_suv_n_adj": 0.036,
}

# The example of demor's function tatfr: rates at ages 15, 20, ... 45, by year and order.
DEMOR_RATES = {
    (2000, 1): [0.02, 0.05, 0.07, 0.05, 0.03, 0.01, 0.00],
    (2000, 2): [0.01, 0.03, 0.04, 0.03, 0.02, 0.01, 0.00],
    (2001, 1): [0.03, 0.06, 0.08, 0.06, 0.03, 0.01, 0.00],
    (2001, 2): [0.01, 0.03, 0.05, 0.04, 0.02, 0.01, 0.00],
    (2002, 1): [0.03, 0.05, 0.08, 0.07, 0.04, 0.02, 0.00],
    (2002, 2): [0.01, 0.03, 0.04, 0.04, 0.03, 0.01, 0.00],
}


def demor(expected, **options):
    rows = [
        (*key, 15 + 5 * group, rate) for key, rates in DEMOR_RATES.items() for group, rate in enumerate(rates)
    ]
    table = pd.DataFrame(rows, columns=["year", "birth_order", "age", "rate"])
    ours = [tfrsql.indices(table, **options).assign(birth_order=0), tfrsql.indices_by_order(table, **options)]
    return pd.concat(ours).query("year == 2001").set_index("birth_order").tfr_adj, pd.Series(expected)


@cache
def us_sample_tfr():
    births = pd.read_csv(SHARED_DATA / "registries" / "us_2021_births_sample.csv")
    columns = {"year": "DOB_YY", "age": "MAGER", "birth_order": "nullif(LBO_REC, 9)", "weight": "3669.928"}
    women = pd.read_csv(SHARED_DATA / "registries" / "us_2021_women.csv")
    women = women.rename(columns={"age_from": "age", "women": "exposure"})
    return tfrsql.indices(births, women, columns=columns).set_index("year").tfr


CHECKS = [
    *hfd_checks(),
    Check("USA 1965, orders 1-3", "mean_age", 0.01, bongaarts_feeney_mean_ages),
    *(
        Check("Japan 1981-2001", name, limit, partial(japan, name))
        for name, limit in JAPAN_TOLERANCES.items()
    ),
    Check(
        "demor, mean ages rounded",
        "tfr_adj",
        0.0000005,
        partial(demor, {0: 3.211113, 1: 1.970803, 2: 1.240310}, mean_age_digits=2),
    ),
    Check("demor, unrounded", "tfr_adj", 0.0000005, partial(demor, {0: 3.225633})),
    *(
        Check("USA 1976 and 2000", name, 0.0000005, partial(usa_by_separate_program, name))
        for name in USA_BY_SEPARATE_PROGRAM
    ),
    Check("US sample of 2021", "tfr", 0.000005, lambda: (us_sample_tfr(), pd.Series({2021: 1.66804}))),
]
