"""Functions explain their options and results, and a rate per 1,000 says so wherever it is shown."""

import inspect
import re

import pytest

import tfrsql
from tests.programs import run_tfrsql
from tests.small_country import counts, women
from tfrsql.api import jobs as functions
from tfrsql.compiler.assemble import result_columns
from tfrsql.compiler.catalog import jobs
from tfrsql.compiler.meanings import meaning_in, units
from tfrsql.reporting.release import described


def test_a_jobs_function_explains_every_parameter_and_column():
    for name in functions.__all__:
        function = getattr(tfrsql, name)
        text = inspect.getdoc(function)
        assert set(re.findall(r"(?m)^(\w+) : ", text)) == set(inspect.signature(function).parameters), name
        assert re.findall(r"(?m)^    (\w+): \S", text.partition("\nReturns\n")[2]) == (
            result_columns(jobs()[f"tfr_{name}"]) or []
        )


@pytest.mark.parametrize(
    ("name", "option"),
    [
        ("release", "min_count"),
        ("report", "tempo"),
        ("survey_indices", "replicates"),
        ("ReadOptions", "sheet"),
    ],
)
def test_other_names_list_their_options_too(name, option):
    assert re.search(rf"(?m)^{option}\b.*\n    [A-Z]", inspect.getdoc(getattr(tfrsql, name)))


def test_a_signature_is_short_and_keeps_its_defaults():
    shown = {name: str(inspect.signature(getattr(tfrsql, name))) for name in tfrsql.api.__all__}
    assert shown["indices"].startswith("(births, population=None, by=(), per_order=False")
    assert {name: len(text) for name, text in shown.items() if len(text) > 700} == {}


def test_a_rate_per_thousand_says_so_everywhere():
    for name, job in jobs().items():
        for column in result_columns(job) or ():
            if column == "gfr" or re.search(r"(?<!not )per 1,000", meaning_in(name, column)):
                assert "1,000" in units(name)[column]
    assert all("per 1,000" in described()[column].title for column in units("tfr_summary"))


def test_the_terminals_table_gives_the_unit(tmp_path):
    counts().to_csv(tmp_path / "births.csv", index=False)
    women().to_csv(tmp_path / "women.csv", index=False)
    printed = run_tfrsql("summary", "births.csv", "women.csv", "--format", "table", cwd=tmp_path).stdout
    assert "gfr: births per 1,000 women aged 15 to 44\n" in printed
