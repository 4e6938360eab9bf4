import re
import sys

import tfrsql
from tests.programs import run_program, run_tfrsql
from tfrsql.cli import main
from tfrsql.cli.commands import Task

EVERY_HELP = """
import sys
from tfrsql.cli import main

for words in [[], *([name] for name in main.list_commands(None))]:
    main([*words, "--help"], standalone_mode=False)
    heavy = {"duckdb", "jinja2", "matplotlib", "numpy", "pandas", "pyarrow", "rich", "sqlglot"}
    if found := heavy & sys.modules.keys():
        sys.exit(f"{words} --help imports {found}")
"""


def test_help_imports_nothing_heavy():
    printed = run_program([sys.executable, "-c", EVERY_HELP]).stdout
    assert "query [OPTIONS] SQL" in printed


def test_version():
    assert run_tfrsql("--version").stdout == f"tfrsql {tfrsql.__version__}\n"


def test_an_unknown_command_is_wrong_usage(cli):
    assert "No such command" in cli("indexes", exits_with=2).err


def test_help_lists_every_command_once_under_a_task(cli):
    _, *sections = cli("--help").out.partition("\nOptions:")[2].split("\n\n")
    listed = {section.partition(":")[0]: re.findall(r"(?m)^  (\S+)", section) for section in sections}
    assert list(listed) == [task.value for task in Task if task.value in listed]
    assert {"check", "indices", "release"} <= set(listed["Start here"])
    assert max(map(len, listed.values())) <= 8
    assert sorted(name for names in listed.values() for name in names) == main.list_commands(None)


def test_a_command_that_names_no_task_is_listed_last(cli, monkeypatch):
    monkeypatch.delattr("tfrsql.cli.commands.dbt.TASK")
    assert re.search(r"(?m)^  dbt ", cli("--help").out.partition("Other commands:")[2])
