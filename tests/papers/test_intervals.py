"""The bootstrap: its draws, what they may depend on, and how often its intervals hold the truth."""

import numpy as np
import pandas as pd
import pytest
from scipy.stats import poisson

import tfrsql
from benchmarks.town import MODELS, UNADJUSTED, town, trials
from tests.small_country import as_strata, counts, women
from tests.support import assert_close, assert_same_table
from tfrsql.compiler.notation import scalar_body
from tfrsql.engine import open_connection

YEARS = range(2000, 2003)
BIRTHS, WOMEN = counts(YEARS), women(YEARS)
QUICK = {"history": "stationary", "draws": 50}


@pytest.mark.parametrize("mean", [0, 0.01, 0.4, 1, 1.9, 2, 3, 10, 1000])
def test_a_draw_has_the_poisson_distribution(mean):
    bits = pd.DataFrame({"bits": np.random.default_rng(1).integers(2**32, size=400_000), "mean": float(mean)})
    with open_connection() as con:
        drawn = con.from_df(bits).project(f"{scalar_body('poisson_from')} AS drawn").df().drawn
    levels = np.unique(drawn)
    assert_close([(drawn <= level).mean() for level in levels], poisson.cdf(levels, mean), 0.005)
    assert_close(drawn.var(), mean, 0.03 * mean)


@pytest.fixture(scope="module")
def cases():
    """Tables whose births have different variances, one year of each."""
    year = counts([2000]).assign(squared_weights=lambda table: table.births)
    halved = year.assign(births=year.births * 0.55, squared_weights=year.births * 0.55)
    orderless = year.assign(births=year.births * 0.45, squared_weights=year.births * 0.45, birth_order=pd.NA)
    sparse = (year.births / 100).round()
    births = {
        "plain": year,
        "sparse": year.assign(births=sparse, squared_weights=sparse),
        "weighted": year.assign(squared_weights=year.births * (year.age - 14) * year.birth_order / 10),
        "unknown orders": pd.concat([halved, orderless.astype(year.dtypes)]),
        "no orders": year.assign(birth_order=pd.NA).astype(year.dtypes),
    }
    population = dict.fromkeys(births, women([2000])) | {
        "sparse": women([2000]).eval("exposure = exposure / 100")
    }
    return as_strata(births), as_strata(population)


def test_the_error_of_the_tfr_is_that_of_its_formula(cases):
    result = tfrsql.intervals(*cases, by=["case"], draws=2000).query("measure == 'tfr'")
    exact = tfrsql.indices(*cases, by=["case"]).tfr_se
    # 2,000 draws give a standard error to 1.6%.
    assert_close(result.estimate_se.to_numpy() / exact, [1] * 5, 0.05)
    assert_close(result.estimate_upper - result.estimate, 1.96 * result.estimate_se, 1e-5)
    assert_close(result.estimate - result.estimate_lower, 1.96 * result.estimate_se, 1e-5)


def test_by_order_too_and_unknown_orders_add_to_the_error(cases):
    result = tfrsql.intervals(*cases, by=["case"], draws=2000, per_order=True)
    errors = result.query("measure == 'tfr'").set_index("case").estimate_se
    exact = tfrsql.indices(*cases, by=["case"], per_order=True).set_index("case").tfr_se
    for case in ("plain", "weighted"):
        assert_close(errors[case] / exact[case], [1] * 5, 0.05)
    # A rare order's share rests on 55% of the births.
    assert_close(errors["unknown orders"].iloc[-1] / errors["plain"].iloc[-1], 0.55**-0.5, 0.1)
    rare = result.query("case == 'sparse' and birth_order == 4 and measure == 'tfr'").iloc[0]
    assert rare[["estimate_se", "estimate_lower", "estimate_upper"]].isna().all()
    assert "under 10 births" in rare.note


def by_month(table):
    return pd.concat(table.assign(month=month, births=table.births / 12) for month in range(1, 13))


HIGHER = [
    BIRTHS.query("birth_order == 5").eval(f"birth_order = {n}\nbirths = births / {n - 4}") for n in (6, 7, 8)
]
EIGHT = {"history": "stationary", "per_order": True, "top_order": 8}
CENSUS = (
    women([2000]).rename(columns={"exposure": "women"}).merge(pd.DataFrame({"parity": range(5)}), "cross")
)


@pytest.mark.parametrize(
    ("births", "options"),
    [
        (BIRTHS, {"history": "stationary"}),
        (BIRTHS, {"census": CENSUS, "per_order": True, "top_order": 3}),
        (pd.concat([BIRTHS, *HIGHER]), EIGHT),
        (BIRTHS, {"history": "stationary", "pool_years": 3}),
        (by_month(BIRTHS), {"history": "stationary", "period": "quarter"}),
    ],
    ids=["years", "census", "eight orders", "pools", "quarters"],
)
def test_every_figure_of_tfr_indices_is_there_with_an_interval(births, options):
    result = tfrsql.intervals(births, WOMEN, draws=50, **options)
    indices = tfrsql.indices(births, WOMEN, **options).drop(columns=["births", "tfr_se"])
    keys = list(result.columns[: result.columns.get_loc("measure")])
    expected = indices.melt([*keys, "note"], var_name="measure", value_name="estimate")
    expected = expected.sort_values(keys, kind="stable")[[*keys, "measure", "estimate", "note"]]
    assert_same_table(result[expected.columns], expected.astype({"estimate": float}))
    assert result.estimate_se.isna().tolist() == result.estimate.isna().tolist()
    assert (result.query("measure == 'patfr'").estimate_se > 0).all()


def test_the_draws_follow_from_the_seed_and_the_stratum_alone(con):
    births, population = (
        as_strata({"a": table, "b": table, None: table}).assign(kind=7) for table in (BIRTHS, WOMEN)
    )
    options = {"by": ["case", "kind"], **QUICK}
    with open_connection(threads=1) as one, open_connection(threads=4) as four:
        expected = tfrsql.intervals(births, population, con=one, **options)
        shuffled = births.sample(frac=1, random_state=1).iloc[:, ::-1].query("case == 'b'")
        alone = tfrsql.intervals(shuffled, population.query("case == 'b'"), con=four, **options)
    assert_same_table(alone[expected.columns], expected.query("case == 'b'"), 1e-12)

    con.register("b", births).register("w", population)
    call = "FROM tfr_intervals('b', 'w', by := ['case', 'kind'], history := 'stationary', draws := 50)"
    assert_same_table(con.execute(call).df(), expected, 1e-12)
    con.unregister("b").unregister("w")

    reseeded = tfrsql.intervals(births, population, seed=2, **options)
    errors = pd.concat([expected, reseeded]).query("measure == 'tfr'").estimate_se
    assert errors.nunique() == 2 * 3 * len(YEARS)


def test_no_interval_where_many_draws_lack_the_index():
    """At 102 births, four draws in ten have under 100, and so no PATFR."""
    year = counts([2000])
    few = year.assign(births=year.births * 102 / year.births.sum())
    result = tfrsql.intervals(few, WOMEN.assign(exposure=60), **QUICK).set_index("measure")
    assert result.estimate["patfr"] > 0 and result.estimate_se["tfr"] > 0
    assert result.loc["patfr", ["estimate_se", "estimate_lower", "estimate_upper"]].isna().all()
    assert "over 5% of the random draws" in result.note["patfr"] and "draws" not in result.note["tfr"]


@pytest.mark.parametrize(
    ("tables", "options", "message"),
    [
        ((BIRTHS.assign(rate=0.01).drop(columns="births"),), {}, "need counts"),
        ((BIRTHS.assign(from_survey=True), WOMEN), {}, "tfrsql.survey"),
        ((BIRTHS, WOMEN), {"draws": 10**12}, "draws must be"),
        ((BIRTHS, WOMEN), {"draws": 1}, "draws must be"),
        ((BIRTHS, WOMEN), {"seed": -1}, "seed must be"),
        ((BIRTHS.assign(births=-1), WOMEN), {}, "negative births"),
        ((BIRTHS.assign(measure=1), WOMEN.assign(measure=1)), {"by": "measure"}, "columns of the result"),
        (
            [as_strata(dict.fromkeys(range(400), table.query("age < 18"))) for table in (BIRTHS, WOMEN)],
            {"by": "case", "draws": 10_000},
            "fewer areas or groups at a time",
        ),
    ],
)
def test_errors(tables, options, message):
    with pytest.raises(tfrsql.TfrsqlError, match=message):
        tfrsql.intervals(*tables, **options)


def test_intervals_cover_in_a_town_of_20000_women():
    """The short form of `python -m benchmarks coverage`. A stationary history lets all years count."""
    options = {"years": range(1955, 2025), "history": "stationary", "draws": 80}
    result = pd.concat(
        trials(pd.concat(town(model, number) for number in range(5)), **options) for model in MODELS
    )
    covered = [result.covers[result.measure == measure].mean(skipna=False) for measure in UNADJUSTED]
    assert_close(covered, [0.95] * len(UNADJUSTED), 0.03)
