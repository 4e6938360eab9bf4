"""What the judge asks about is NULL in every job, until the caller names that very finding."""

import pytest

import tfrsql
from tests.coverage.asking import as_cases, ask
from tests.support import assert_close
from tests.ways_in.country import TFR, table
from tests.ways_in.inputs import with_total

B, W = "FROM births", "FROM women"
LOST_DIGIT = "SELECT * REPLACE (if(year = 2021 AND age = 30, 0.1, 1) * exposure AS exposure) FROM women"


def test_accept_takes_whole_names_as_a_list_or_a_text(con):
    con.register("b", table(B))
    con.register("w", table("SELECT *, if(region = 'A', 'F', NULL) AS sex FROM women"))

    def figures(accept):
        return con.execute(f"SELECT count(tfr) FROM tfr_indices('b', 'w', accept := {accept})").fetchall()

    assert figures("'levels_differ, some_sexless_women'") == [(0,)]
    assert figures("['levels_differ', 'sexless_women']") == [(6,)]


@pytest.mark.parametrize(
    ("job", "column", "options"),
    [
        ("cohorts", "cfr_so_far", {}),
        ("decomposition", "effect", {"from_year": 2019, "to_year": 2021}),
        ("summary", "tfr", {"by": ["region"], "totals": True}),
    ],
)
def test_a_job_that_rests_on_a_year_inherits_its_finding(job, column, options):
    found = ask(job, B, LOST_DIGIT, **options)
    asked = found[found.note.str.contains("accept rates_step", na=False)]
    assert len(asked) > 0 and asked[column].isna().any()
    assert ask(job, B, LOST_DIGIT, accept="rates_step", **options)[column].notna().all()


def test_a_code_for_an_unknown_order_leaves_the_tfr_alone():
    coded = "SELECT * REPLACE (if(birth_order = 4, 9, birth_order) AS birth_order) FROM births"
    found = ask("indices", coded, W)
    assert_close(found.tfr, [TFR] * 6)
    assert found.tfr_adj.isna().all() and found.note.str.contains("order 9 may be a code").all()


def test_rates_that_lack_an_age_which_other_strata_have():
    rates = "SELECT year, age, sum(births) / 40000 AS rate FROM births {} GROUP BY ALL"
    both = as_cases({"whole": rates.format(""), "without": rates.format("WHERE age <> 15")})
    assert ask("indices", both, None, by=["kind"]).groupby("kind").tfr.count().tolist() == [6, 0]


def test_a_total_among_the_levels_of_a_covariate_is_not_one_of_them():
    def effects(label):
        tables = (
            with_total(name, amount, "region", label)
            for name, amount in (("births", "births"), ("women", "exposure"))
        )
        return tfrsql.decomposition(
            *map(table, tables), parts="composition", covariate="region", per_level=True
        )

    assert set(effects("'Any region'").level.dropna()) == {"A", "B"}
    with pytest.raises(tfrsql.TfrsqlError, match="'ruritania' in region holds as many"):
        effects("'Ruritania'")
