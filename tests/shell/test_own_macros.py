"""No way of loading our macros replaces or hides one of the user's."""

import duckdb
import pytest

import tfrsql
from tests.programs import run_shell, run_tfrsql
from tfrsql.compiler.catalog import MACRO_FILE
from tfrsql.compiler.macro_file import temporary_script
from tfrsql.compiler.macros import macro_names

OWN = """CREATE OR REPLACE MACRO TFR_rate(a, b) AS 1000 * a / b;
CREATE VIEW mine AS SELECT tfr_rate(15, 100) AS r;"""
NAMED = "macro tfr_rate that tfrsql did not store"
MACROS = "SELECT DISTINCT lower(function_name) FROM duckdb_functions() WHERE NOT internal ORDER BY ALL"


def run_in(database, sql):
    with duckdb.connect(database) as con:
        return [row[0] for row in con.execute(sql).fetchall()]


@pytest.fixture
def own(tmp_path):
    run_in(tmp_path / "own.duckdb", OWN)
    return tmp_path / "own.duckdb"


@pytest.mark.parametrize("is_temporary", [False, True])
def test_a_shell_that_goes_on_after_the_error_changes_nothing(own, is_temporary):
    script = temporary_script() if is_temporary else MACRO_FILE.read_text(encoding="utf-8")
    done = run_shell(f".bail off\n{script}FROM mine; {MACROS};", "-list", "-noheader", own, exits_with=1)
    assert NAMED in done.stderr and done.stdout.split() == ["150.0", "tfr_rate"]
    assert run_in(own, MACROS) == ["tfr_rate"]


def test_a_client_that_stops_at_the_error_is_left_in_no_transaction(own):
    with duckdb.connect(own) as con:
        with pytest.raises(duckdb.Error, match=NAMED):
            con.execute(MACRO_FILE.read_text(encoding="utf-8"))
        assert con.execute("BEGIN; FROM mine").fetchall() == [(150,)]


def test_one_of_ours_that_the_user_replaced_is_theirs(installed):
    run_in(installed, OWN)
    with pytest.raises(tfrsql.TfrsqlError, match=NAMED):
        tfrsql.install(installed)
    assert run_in(installed, "FROM mine") == [150]


def test_a_namesake_of_another_kind_or_schema_is_no_obstacle(tmp_path):
    sql = "CREATE MACRO tfr_rates(a) AS a; CREATE SCHEMA s; CREATE MACRO s.tfr_rate(a) AS a"
    run_in(database := tmp_path / "own.duckdb", sql)
    tfrsql.install(database)
    assert run_in(database, "SELECT tfr_rates(1) + s.tfr_rate(2) + tfr_format_version()") == [4]


def test_connect_leaves_it_in_force_and_names_it(own, caplog):
    with tfrsql.connect(own) as con:
        assert con.execute("SELECT r, tfr_version() FROM mine").fetchall() == [(150, tfrsql.__version__)]
    assert "tfr_rate is your own" in caplog.text


def test_register_leaves_a_temporary_one_and_renews_ours(caplog):
    con = tfrsql.register(duckdb.connect().execute("CREATE TEMP MACRO tfr_rate(a) AS 7"))
    assert tfrsql.register(con).execute("SELECT tfr_rate(1)").fetchall() == [(7,)]
    assert [record.args for record in caplog.records] == [("tfr_rate",)] * 2


@pytest.mark.parametrize(
    "arguments",
    [["--database", "own.duckdb", "FROM mine"], ["ATTACH 'own.duckdb'; FROM own.mine"], [OWN + "FROM mine"]],
)
def test_the_query_command_leaves_it_in_force_and_names_it(own, arguments):
    done = run_tfrsql("query", *arguments, cwd=own.parent)
    assert done.stdout.split() == ["r", "150.0"] and "tfr_rate is your own" in done.stderr


def test_register_gives_way_to_one_that_was_attached_since(own):
    with tfrsql.connect() as con:
        tfrsql.register(con.execute(f"ATTACH '{own}'"))
        assert con.execute("FROM own.mine").fetchall() == [(150,)]


def test_the_file_does_not_mistake_temporary_macros_for_those_that_it_stores():
    with tfrsql.connect() as con, pytest.raises(duckdb.Error, match="temporary macros of tfrsql"):
        con.execute(MACRO_FILE.read_text(encoding="utf-8"))


def test_uninstall_drops_only_ours(installed):
    run_in(installed, f"{OWN} CREATE MACRO tfr__mine() AS 1; CREATE VIEW v AS SELECT tfr_version()")
    assert f"Dropped {len(macro_names()) - 1} macros" in run_tfrsql("uninstall", installed).stderr
    assert run_in(installed, MACROS) == ["tfr__mine", "tfr_rate"] and run_in(installed, "FROM mine") == [150]
    assert tfrsql.uninstall(installed) == []
    with tfrsql.connect(installed) as con:
        assert con.execute("FROM v").fetchall() == [(tfrsql.__version__,)]


def test_ours_are_dropped_by_name_after_an_import_but_known_in_a_copy(installed, tmp_path):
    imported, copied = tmp_path / "imported.duckdb", tmp_path / "copied.duckdb"
    run_in(installed, f"CREATE MACRO mine() AS 1; EXPORT DATABASE '{tmp_path}/parts'")
    run_in(installed, f"ATTACH '{copied}'; COPY FROM DATABASE copy TO copied")
    tfrsql.install(copied)
    run_in(imported, f"IMPORT DATABASE '{tmp_path}/parts'")
    assert run_in(imported, "SELECT count(*) FROM tfr_help()") == [len(macro_names()) - 1]
    with pytest.raises(tfrsql.TfrsqlError, match="uninstall --by-name"):
        tfrsql.install(imported)
    run_tfrsql("uninstall", "--by-name", imported)
    assert run_in(imported, MACROS) == ["mine"]


def test_uninstall_creates_no_database(tmp_path):
    with pytest.raises(tfrsql.TfrsqlError, match="There is no database"):
        tfrsql.uninstall(tmp_path / "misspelt.duckdb")
    assert not list(tmp_path.iterdir())
