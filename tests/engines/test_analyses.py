"""Triangles, decompositions and progression on every engine."""

import pandas as pd
import pytest

from tests.analysis.test_difference_errors import expected_births, women_of
from tests.analysis.test_exact_cohorts import by_cohort, triangles, two_tables, uneven
from tests.analysis.test_progression import simulated
from tests.engines.comparing import assert_agree, once_by_macro


def agree(engine, job, tables, figure, **options):
    expected = once_by_macro(job, tables, **options)
    assert expected[figure].notna().any()
    assert_agree(engine.run(job, tables, **options), expected)


def test_cohorts_in_triangles_with_a_forecast(engine):
    tables = two_tables(triangles("one", by_cohort, uneven, range(2000, 2021)))
    agree(engine, "cohorts", tables, "cfr_forecast", by=["case"], forecast="trend", with_sd=True)


@pytest.mark.parametrize("parts", ["age", "parity"])
def test_a_decomposition(engine, parts):
    keys = pd.MultiIndex.from_product(
        [[2000, 2001], range(15, 50), [1, 2]], names=["year", "age", "birth_order"]
    )
    rates = keys.to_frame(index=False).eval("rate = (age + 3 * (year - 2000)) / 2000 / birth_order")
    agree(
        engine, "decomposition", {"births": rates}, "effect", shape="rates", parts=parts, history="stationary"
    )


@pytest.mark.parametrize(
    ("job", "figure", "by"),
    [("decomposition", "effect_se", ["school"]), ("mean_age_decomposition", "change_se", [])],
)
def test_the_same_draws_give_a_decompositions_errors(engine, job, figure, by):
    rows = expected_births().query("year < 2002").round()
    agree(
        engine,
        job,
        {"births": rows.drop(columns="exposure"), "population": women_of(rows)},
        figure,
        by=by,
        draws=50,
    )


def test_progression_from_counts(engine):
    births = simulated("one", 1.03, 0.8)
    women = pd.MultiIndex.from_product([range(2000, 2021), range(15, 50)], names=["year", "age"]).to_frame(
        index=False
    )
    tables = {"births": births.drop(columns="case"), "population": women.assign(exposure=1250.0)}
    agree(engine, "progression", tables, "pdtfr", method="henry")


def test_progression_by_mother(engine):
    rows = [
        (mother, 2000 + mother % 7 + order * (mother % 3), order + 1)
        for mother in range(90)
        for order in range(1 + mother % 4)
    ]
    births = pd.DataFrame(rows, columns=["mother_id", "year", "birth_order"]).query("year > 2000")
    agree(engine, "progression", {"births": births}, "progression_ratio", shape="registry", max_duration=2)
