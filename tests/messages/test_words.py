"""Messages use the words of users, and each way in spells an option as its users write it."""

import ast
import dataclasses
import re

import duckdb
import pytest

import tfrsql
from tests.programs import run_tfrsql
from tests.small_country import counts, women
from tests.support import PROJECT
from tfrsql.compiler.catalog import jobs
from tfrsql.compiler.rules import respelled, rules
from tfrsql.reference.command_line import commands
from tfrsql.ways_in import BLANK, REACHED_BY, Way, command_name, spelled

SPELLINGS = {
    Way.SQL: rf":=|\bAS \w|WHERE|\b({'|'.join(name for name in jobs() if name.startswith('tfr_'))})\b",
    Way.PYTHON: r"[Gg]ive \w+=|\w='|ReadOptions|\btfrsql\.[a-z]",
    Way.COMMAND_LINE: r"--[a-z]|\btfrsql (?!query)("
    + "|".join(name.split()[1] for name in commands())
    + r")\b",
}
JARGON = r"(?i)\b(strat(a|um)|levels?|margins?|cells?|exposure|tiers?|pools|shrunk)\b"
# The names of columns, and terms that surveys and spreadsheets have given their users.
EXPLAINED = r"column (exposure|stratum)|sampling strata|merged cells|its level over"
OPTIONS = {name for job in jobs().values() for name in job.options}
OPTIONS |= {field.name for field in dataclasses.fields(tfrsql.ReadOptions)} | {"shape"}


def texts(rule):
    return [text for text in (rule.note, rule.message, rule.refusal, rule.remedy) if text]


def sentences_in(*folders):
    """The string literals that are no docstrings and read as prose."""
    for path in (path for folder in folders for path in (PROJECT / "tfrsql" / folder).rglob("*.py")):
        nodes = list(ast.walk(ast.parse(path.read_text(encoding="utf-8"))))
        docstrings = [node.value for node in nodes if isinstance(node, ast.Expr)]
        for node in nodes:
            is_text = isinstance(node, ast.Constant) and isinstance(node.value, str)
            if is_text and node not in docstrings and re.search(r"[a-z]+ [a-z]+", node.value):
                yield path.name, node.value


@pytest.mark.parametrize("way", Way)
def test_no_rule_has_the_spelling_of_another_way_in(way):
    others = "|".join(pattern for other, pattern in SPELLINGS.items() if other != way)
    # Its remedy is to take another way in.
    told = [text for name, rule in rules().items() if name != "needs_python" for text in texts(rule)]
    assert [text for one in told if re.search(others + "|`", text := respelled(one, way))] == []


@pytest.mark.parametrize("way", SPELLINGS)
def test_an_error_from_sql_is_spelt_as_its_rule_would_be(way):
    values = {"0": "top_order", "1": "2", "2": "8", "period": "year"}
    for written in (text for rule in rules().values() for text in rule.written):
        filled = values | {"0": "4"} if "_offset={0}" in written else values
        from_sql = spelled(written, Way.SQL, filled)
        assert respelled(from_sql, way).lower() == spelled(written, way, filled).lower()


def test_a_rule_marks_every_option_that_it_names_and_nothing_else():
    findings = {rule.listed_as or name for name, rule in rules().items()} | rules().keys()
    # These are also the names of columns or tables.
    unmistakable = {name for name in OPTIONS if "_" in name} - {"age_width", "order_totals", "age_totals"}
    for rule in rules().values():
        marked = re.findall(r"`([^`=]+)=?([^`]*)`", " ".join(rule.written))
        for name, value in marked:
            assert name in OPTIONS or name in jobs() or name.startswith("column ") or BLANK.fullmatch(name)
            assert name != "accept" or value in findings
            assert name not in jobs() or name in REACHED_BY or command_name(name) in commands()
        for text in texts(rule):
            as_written = next((one for one in rule.written if spelled(one, Way.PLAIN) == text), text)
            bare = re.sub(r"`[^`]*`|\{\w+\}", "", as_written)
            assert not unmistakable & set(re.findall(r"\w+", bare)) and not re.search(r"accept \w+_", bare), (
                text
            )


def test_no_message_has_our_jargon():
    told = [(name, text) for name, rule in rules().items() for text in texts(rule)]
    told += [(name, text) for name, text in sentences_in("reporting", "plots", "poisson", "udfs")]
    prose = [(name, text) for name, text in told if not re.search("SELECT|FROM", text)]
    assert len(prose) > 800
    assert [(name, text) for name, text in prose if re.search(JARGON, re.sub(EXPLAINED, "", text))] == []


def test_what_python_and_the_command_line_share_names_no_flag():
    shared = sentences_in("api", "reporting", "plots", "simulation", "udfs", "poisson", "warehouse")
    assert [(name, text) for name, text in shared if re.search(r"--[a-z]|\w := ", text)] == []


def test_a_users_text_is_never_respelled():
    said = "the births have no column '`by` {0}'. Check the spelling in the option by."
    assert respelled(said, Way.COMMAND_LINE) == said.replace("the option by", "--by")


def test_one_refusal_by_each_way_in(con, tmp_path):
    path = tmp_path / "rates.csv"
    path.write_text("region,year,age,rate\nNorth,2020,25,90\n")
    place = "per 1,000, as at region: North, year 2020, age 25. Divide them, or "
    with pytest.raises(tfrsql.TfrsqlError) as in_python:
        tfrsql.indices(con.read_csv(path).df(), by="region")
    assert str(in_python.value).endswith(place + "give read=ReadOptions(rates_per=1000).")
    with pytest.raises(duckdb.Error, match=place + "use tfr_from_rates_per"):
        con.execute(f"FROM tfr_indices('{path}', by := 'region')")
    assert (
        place + "give --rates-per 1000." in run_tfrsql("indices", path, "--by", "region", exits_with=1).stderr
    )
    asked = f"FROM tfr_indices('{path}', by := 'region')"
    assert place + "use tfr_from_rates_per." in run_tfrsql("query", asked, exits_with=1).stderr


def test_a_note_is_plain_in_the_result_and_has_flags_on_the_terminal(tmp_path):
    counts().to_csv(tmp_path / "births.csv", index=False)
    women().to_csv(tmp_path / "women.csv", index=False)
    printed = run_tfrsql("indices", "births.csv", "women.csv", cwd=tmp_path)
    assert "or set history to stationary" in printed.stdout and "--history" not in printed.stdout
    assert "or give --history stationary" in printed.stderr
