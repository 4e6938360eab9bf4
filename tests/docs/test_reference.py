"""The reference is generated, and nothing that users can call is left out of it or unexplained."""

import dataclasses
import inspect
import re

import pytest

from tests.small_country import counts, women
from tests.support import PROJECT
from tfrsql import ReadOptions
from tfrsql.compiler.assemble import result_columns
from tfrsql.compiler.catalog import jobs, scalars
from tfrsql.compiler.meanings import is_uncertainty, meanings
from tfrsql.reference import page
from tfrsql.reference.command_line import commands, flags
from tfrsql.reference.python import public_names
from tfrsql.runner import run


def unexplained(texts):
    return [name for name, text in texts.items() if len((text or "").split()) < 2]


def test_the_page_is_not_stale():
    is_fresh = (PROJECT / "docs" / "reference.md").read_text(encoding="utf-8") == page()
    assert is_fresh, "docs/reference.md is stale: run python -m tfrsql.reference"


def test_the_page_names_every_macro_function_command_and_flag():
    text = page()
    names = [*jobs(), *public_names(), *(name for name in commands() if name.count(" ") == 1)]
    assert [name for name in names if not re.search(rf"{re.escape(name)}(?![\w-])", text)] == []
    unlisted = {
        flag.name
        for command in commands().values()
        for flag in flags(command)
        if f"| `{flag.name}` |" not in text and max(flag.opts, key=len) not in text
    }
    assert unlisted == set()


def test_every_macro_and_option_is_explained():
    texts = {name: job.summary for name, job in jobs().items()}
    texts |= {name: scalar.description for name, scalar in scalars().items() if scalar.is_public}
    texts |= {
        (job.name, name): option.help for job in jobs().values() for name, option in job.options.items()
    }
    assert unexplained(texts) == []


def test_every_result_column_is_explained():
    texts = {
        (job.name, column): (meanings() | meanings(job.name)).get(column)
        for job in jobs().values()
        for column in result_columns(job) or ()
        if not is_uncertainty(column)
    }
    assert unexplained(texts) == [], "add them to tfrsql/reference/columns/"


@pytest.mark.parametrize("name", ["tfr_rates", "tfr_cohorts"])
def test_the_columns_listed_are_those_of_the_result(name):
    always = [
        column for column in result_columns(jobs()[name]) if column not in jobs()[name].conditional_columns
    ]
    assert list(run(name, {"births": counts(), "population": women()}).columns) == always


def test_every_python_name_is_explained():
    texts = {name: inspect.getdoc(member) for name, member in public_names().items()}
    texts |= {field.name: field.metadata.get("help") for field in dataclasses.fields(ReadOptions)}
    assert unexplained(texts) == []


def test_every_command_and_flag_is_explained():
    texts = {name: command.help for name, command in commands().items()}
    texts |= {(name, flag.name): flag.help for name, command in commands().items() for flag in flags(command)}
    assert unexplained(texts) == []
