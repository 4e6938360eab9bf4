"""Compiled SQL sees no table, and still follows the input contract."""

import pandas as pd
import pytest

import tfrsql
from tests import small_country
from tests.engines.comparing import assert_agree, once_by_macro


@pytest.fixture(params=["duckdb", "postgres"])
def compiled(request):
    return request.getfixturevalue(f"on_{request.param}")


def test_other_names_in_stored_stages(compiled):
    births = small_country.counts().rename(columns={"births": "n", "birth_order": "bord", "age": "mager"})
    parities = pd.DataFrame({"ceb": range(5), "share": [0.4, 0.25, 0.2, 0.1, 0.05]})
    women = small_country.women().merge(parities, how="cross")
    women["woman_years"] = women.pop("exposure") * women.pop("share")
    tables = {"births": births, "population": women}
    found = compiled.run("indices", tables, stages="work")
    assert found.patfr.notna().all()
    assert_agree(found, once_by_macro("indices", tables))
    assert compiled.query("SELECT sum(amount) AS births FROM work__counts").births[0] == pytest.approx(
        births.n.sum()
    )


def test_postgres_reads_numbers_of_every_type_and_ids_of_any(on_postgres):
    on_postgres.con.execute(
        "CREATE TEMP TABLE typed AS SELECT CAST(2020 AS smallint) AS year,"
        " CAST(25.5 AS numeric(3, 1)) AS age,"
        " CAST('2+' AS char(2)) AS birth_order, CAST(3 AS real) AS births;"
        "CREATE TEMP TABLE mother AS SELECT gen_random_uuid() AS woman_id, 1100 AS born, 1441 AS interviewed;"
        "CREATE TEMP TABLE child AS SELECT woman_id, DATE '2019-05-01' AS born FROM mother"
    )
    counts = on_postgres.query(tfrsql.compile("births", "postgres", births="typed", shape="counts"))
    assert counts[["year", "age", "birth_order", "births"]].values.tolist() == [[2020, 25, 2, 3]]
    cells = on_postgres.query(tfrsql.compile("survey_cells", "postgres", women="mother", births="child"))
    assert cells.births.sum() == 1


def test_a_partition_is_counted_alone_and_counts_are_not_taken_for_single_births(compiled):
    counts = small_country.counts().rename(columns={"births": "n"})
    both = pd.concat([counts.assign(**{"in %": "50%"}), counts.assign(**{"in %": "a\\50"})])
    where = ["""'a\\50' <> "in %" AND "in %" LIKE '%0%'""", "births: year % 2 = 0"]
    found = compiled.run("births", {"registry": both}, by=["in %"], where=where)
    kept = both[(both["in %"] == "50%") & (both.year % 2 == 0)]
    assert_agree(found, once_by_macro("births", {"registry": kept}, by=["in %"]))
    assert found.births.sum() == pytest.approx(kept.n.sum())


@pytest.mark.parametrize(
    ("message", "options"),
    [("has no column regoin", {"by": ["regoin"]}), ("has no column mager", {"columns": {"age": "mager"}})],
)
def test_a_missing_column_is_our_error(compiled, message, options):
    with pytest.raises(compiled.error, match=f"(?s)^[^\n]*tfrsql: the table registry {message}"):
        compiled.run("births", {"registry": small_country.counts()}, shape="counts", **options)


@pytest.mark.parametrize(
    ("renamed", "message"),
    [
        (["year", "exposure"], "the population has no column year"),
        (["birth_date"], "the births have no column year or birth_date. .* set the column birth_date"),
        (["mother_birth_date"], "the births have no column age, nor birth_date with mother_birth_date"),
    ],
)
def test_a_needed_column_under_another_name_is_named(compiled, renamed, message):
    births = pd.DataFrame({"birth_date": ["2020-03-04"], "mother_birth_date": "1990-05-06"})
    women = pd.DataFrame({"year": 2020, "age": range(15, 50), "exposure": 10.0})
    names = {name: name[::-1] for name in renamed}
    tables = {"births": births.rename(columns=names), "population": women.rename(columns=names)}
    with pytest.raises(compiled.error, match=f"tfrsql: {message}"):
        compiled.run("rates", tables, shape="registry", stages="lack")
