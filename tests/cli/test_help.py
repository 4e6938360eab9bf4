import sys

import tfrsql
from tests.programs import run_program, run_tfrsql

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
