"""A registry is scanned once, and only in the columns that are used."""

import json

import pyarrow.parquet as pq
import pytest

import tfrsql
from tfrsql.cli import main, session
from tfrsql.engine import open_connection
from tfrsql.runner import prepared
from tfrsql.simulation.registry import registry_query
from tfrsql.simulation.scenario import Scenario

USED = {"birth_date", "mother_birth_date", "birth_order", "region"}
COUNTING_READS = """
SET enable_external_file_cache = false;
CALL enable_logging('FileSystem', storage = 'memory')
"""


@pytest.fixture(scope="module")
def tables(tmp_path_factory):
    """A registry of several row groups, with two bulky columns that no index needs."""
    options = {"births_per_year": 200_000, "years": 3, "regions": 2}
    paths = tfrsql.simulate(tmp_path_factory.mktemp("wide"), **options)
    rows = registry_query(Scenario(**options))
    with open_connection() as con:
        wide = con.sql(f"SELECT *, random() AS grams, CAST(random() AS VARCHAR) AS remark FROM ({rows})")
        wide.write_parquet(str(paths["births"]), row_group_size=10_000)
    return {"births": str(paths["births"]), "population": str(paths["women"])}


def registry_scans(con, sql):
    """The columns of each scan of the registry in the query's plan, but for second looks at its dates.

    Those stop at once unless an age stands out or a period ends early, as the tests of the bytes show.
    """

    def scans(node):
        if "PARQUET" in node["name"] and "exposure" not in node["extra_info"]["Projections"]:
            read = node["extra_info"]["Projections"]
            yield {read} if isinstance(read, str) else set(read)
        for child in node["children"]:
            yield from scans(child)

    plan = json.loads(con.execute(f"EXPLAIN (FORMAT json) {sql}").fetchall()[0][1])[0]
    return [columns for columns in scans(plan) if not columns <= {"birth_date", "mother_birth_date"}]


@pytest.mark.parametrize(
    "macro",
    ["tfr_births", "tfr_rates", "tfr_hazards", "tfr_life_table", "tfr_indices", "tfr_indices_by_order"],
)
def test_the_plan_of_a_macro(con, tables, macro):
    given = "'{births}'" if macro == "tfr_births" else "'{births}', '{population}'"
    assert registry_scans(con, f"FROM {macro}({given.format(**tables)}, by := ['region'])") == [USED]


@pytest.mark.parametrize("macro, has_life_tables", [("tfr_summary", False), ("tfr_indices", True)])
def test_the_tfr_of_the_summary_pays_for_no_life_tables(con, tables, macro, has_life_tables):
    call = "{}('{births}', '{population}')".format(macro, **tables)
    plan = con.execute(f"EXPLAIN (FORMAT json) SELECT year, tfr FROM {call}").fetchall()[0][1]
    assert ("tfr__walk" in plan) == has_life_tables


def test_the_plan_behind_python_and_the_command_line(con, tables):
    with prepared(con, "tfr_indices", tables) as sql:
        assert registry_scans(con, sql) == [USED]  # The women have region too.


def passes_over_the_used_columns(con, path):
    """The bytes read from the file by every query so far, which includes any look that a reader takes."""
    [(read,)] = con.execute(
        "SELECT sum(bytes) FROM duckdb_logs_parsed('FileSystem') WHERE op = 'READ' AND path = ?", [path]
    ).fetchall()
    groups = pq.read_metadata(path).to_dict()["row_groups"]
    chunks = [chunk for group in groups for chunk in group["columns"] if chunk["path_in_schema"] in USED]
    return read / sum(chunk["total_compressed_size"] for chunk in chunks)


def test_the_bytes_that_python_reads(tables):
    with open_connection() as con:
        tfrsql.indices(**tables, by=["region"], con=con.execute(COUNTING_READS))
        assert 1 <= passes_over_the_used_columns(con, tables["births"]) < 1.5


def test_the_bytes_that_the_command_line_reads(tables, monkeypatch, capfd):
    with open_connection() as con:
        monkeypatch.setattr(session, "open_connection", lambda **_: con.execute(COUNTING_READS).cursor())
        with pytest.raises(SystemExit, match="0"):
            main(["indices", *tables.values(), "--by", "region"])
        assert "tfr_adj" in capfd.readouterr().out
        assert 1 <= passes_over_the_used_columns(con, tables["births"]) < 1.5
