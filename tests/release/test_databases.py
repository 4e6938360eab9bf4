"""A database that the release made keeps working, with what its user built on our macros."""

import shutil
import sys

import duckdb
import pytest

import tfrsql
from tests.programs import run_program
from tests.release.checkout import importing
from tests.release.rewording import changed_words, reworded_table
from tests.small_country import births_and_women
from tests.support import PROJECT, assert_same_table
from tfrsql.compiler.macros import macro_names

ARGUMENTS = "'b', 'w', by := ['case'], history := 'stationary'"
USERS_OWN = f"""
    CREATE VIEW indices AS FROM tfr_indices({ARGUMENTS});
    CREATE VIEW by_position AS FROM tfr_indices_by_order('b', 'w', ['case'], 3);
    CREATE VIEW renamed (area, born, completed) AS FROM tfr_cohorts({ARGUMENTS});
    CREATE VIEW findings AS FROM tfr_check({ARGUMENTS});
    CREATE VIEW latest AS SELECT "case" AS area, tfr, patfr FROM indices WHERE year = 2005;
    CREATE MACRO rates_at(wanted) AS TABLE FROM tfr_rates({ARGUMENTS}) WHERE age = wanted;
    CREATE MACRO table_of(counts, women) AS TABLE FROM tfr_life_table(counts, women, by := ['case'],
        history := 'stationary', method := 'discrete');
    CREATE MACRO adjusted(tfr) AS tfr_adjust(tfr, 0.2) + tfr_cmc(DATE '2000-01-01');
"""
USERS_MACROS = ("rates_at", "table_of", "adjusted")
QUERIES = [
    *(f"FROM {view}" for view in ("indices", "by_position", "renamed", "findings", "latest")),
    "FROM rates_at(30)",
    "FROM table_of('b', 'w')",
    "SELECT adjusted(1.6) AS adjusted",
]


def load_tables(con):
    for name, table in zip("bw", births_and_women(), strict=True):
        con.from_df(table).to_table(name)


def execute_macro_file(source, database):
    with duckdb.connect(database) as con:
        con.execute((source / "sql" / "tfrsql.sql").read_text(encoding="utf-8"))


def results(con):
    return {query: con.execute(query).df() for query in QUERIES}


def assert_same_results(con, expected):
    for query, table in results(con).items():
        assert table.dtypes.equals(expected[query].dtypes), query
        assert_same_table(table, expected[query])


@pytest.fixture(scope="module", params=["install", "macro file"])
def made_by_the_release(request, each_release, release, tmp_path_factory):
    """The file, which tests leave as it is, and what its views and macros gave, in today's words."""
    path = tmp_path_factory.mktemp("made") / "theirs.duckdb"
    if request.param == "install":
        run_program(
            [sys.executable, "-m", "tfrsql", "install", path], cwd=each_release, env=importing(each_release)
        )
    else:
        execute_macro_file(each_release, path)
    with duckdb.connect(path) as con:
        load_tables(con)
        con.execute(USERS_OWN)
        changes = changed_words(release)
        return path, {query: reworded_table(table, changes) for query, table in results(con).items()}


def test_it_opens_unchanged_under_our_macros(made_by_the_release):
    path, expected = made_by_the_release
    before = path.read_bytes()
    with tfrsql.connect(path, read_only=True) as con:
        assert_same_results(con, expected)
    is_unchanged = path.read_bytes() == before
    assert is_unchanged


UPGRADES = {
    "install": tfrsql.install,
    "macro file": lambda path: execute_macro_file(PROJECT, path),
}


def test_it_gives_the_same_after_an_upgrade(made_by_the_release, tmp_path):
    original, expected = made_by_the_release
    upgraded = []
    for name, upgrade in UPGRADES.items():
        upgrade(path := shutil.copy(original, tmp_path / f"by {name}.duckdb"))
        upgraded.append(macros_in(path))
    # The file leaves the release's private macros, which nothing of ours calls.
    are_alike = upgraded[0] == {name: sql for name, sql in upgraded[1].items() if "tfr__" not in name}
    assert are_alike and upgraded[0].keys() == {*macro_names(), *USERS_MACROS}
    with duckdb.connect(path, read_only=True) as con:
        assert_same_results(con, expected)


@pytest.mark.parametrize("made_by_the_release", ["install"], indirect=True)
@pytest.mark.parametrize("is_upgraded", [False, True], ids=["new", "upgraded"])
def test_our_install_works_from_an_attached_file(made_by_the_release, is_upgraded, tmp_path):
    original, expected = made_by_the_release
    path = tmp_path / "any name.duckdb"
    if is_upgraded:
        shutil.copy(original, path)
    tfrsql.install(path)
    calls = {
        "FROM indices": f"FROM kit.tfr_indices({ARGUMENTS})",
        "FROM findings": f"FROM kit.tfr_check({ARGUMENTS})",
        "FROM rates_at(30)": f"FROM kit.tfr_rates({ARGUMENTS}) WHERE age = 30",
        QUERIES[-1]: "SELECT kit.tfr_adjust(1.6, 0.2) + kit.tfr_cmc(DATE '2000-01-01') AS adjusted",
    }
    with duckdb.connect() as con:
        load_tables(con)
        con.execute(f"ATTACH '{path}' AS kit (READ_ONLY)")
        for query, call in calls.items():
            assert_same_table(con.execute(call).df(), expected[query])
        if is_upgraded:
            con.execute("USE kit")
            assert_same_results(con, expected)


def macros_in(path):
    with duckdb.connect(path, read_only=True) as con:
        listed = (
            "SELECT function_name, macro_definition FROM duckdb_functions() WHERE NOT internal ORDER BY ALL"
        )
        return dict(con.execute(listed).fetchall())


@pytest.mark.parametrize("upgrade", UPGRADES)
def test_an_upgrade_keeps_a_macro_that_the_user_put_under_one_of_our_names(
    made_by_the_release, upgrade, tmp_path
):
    path = shutil.copy(made_by_the_release[0], tmp_path / "own.duckdb")
    with duckdb.connect(path) as con:
        con.execute("CREATE OR REPLACE MACRO tfr_rate(a, b) AS 1000 * a / b")
        con.execute("CREATE VIEW mine AS SELECT tfr_rate(15, 100)")
    before = path.read_bytes()
    with pytest.raises((tfrsql.TfrsqlError, duckdb.Error), match="it has a macro tfr_rate that"):
        UPGRADES[upgrade](path)
    is_unchanged = path.read_bytes() == before
    assert is_unchanged
    with tfrsql.connect(path) as con:
        assert con.execute("FROM mine").fetchall() == [(150,)]
    tfrsql.uninstall(path)
    assert macros_in(path).keys() == {*USERS_MACROS, "tfr_rate"}


@pytest.mark.parametrize("each_release", ["878cdc0"], indirect=True)
@pytest.mark.parametrize("made_by_the_release", ["macro file"], indirect=True)
def test_a_private_macro_is_not_dropped_under_a_view(made_by_the_release, tmp_path):
    path = shutil.copy(made_by_the_release[0], tmp_path / "own.duckdb")
    with duckdb.connect(path) as con:
        con.execute("CREATE VIEW mine AS FROM tfr__numbers()")
        before = con.execute("FROM mine").fetchall()
    tfrsql.install(path)
    with duckdb.connect(path) as con:
        assert before and con.execute("FROM mine").fetchall() == before
