"""Every example in the docs runs. pages.py has the conventions."""

import re
import shutil

import duckdb
import pytest

from tests.docs.pages import PAGES, RUNNABLE, blocks
from tests.docs.scratch import Scratch, invented_figures
from tests.programs import run_tfrsql
from tests.support import PROJECT
from tfrsql.compiler.catalog import MACRO_FILE

NEVER_RUN = ("text", "yaml", "toml", "json", "csv", "bibtex")


def examples(page):
    return [block for block in blocks(page) if block.language in RUNNABLE and not block.tested_in]


@pytest.fixture(scope="session")
def demo(tmp_path_factory):
    folder = tmp_path_factory.mktemp("simulated")
    run_tfrsql("simulate", "demo", cwd=folder)
    return folder / "demo"


@pytest.fixture
def scratch(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("MPLBACKEND", "Agg")
    (tmp_path / "sql").mkdir()
    (tmp_path / "sql" / "tfrsql.sql").write_text(MACRO_FILE.read_text(encoding="utf-8"), encoding="utf-8")
    return Scratch(tmp_path)


@pytest.mark.parametrize("page", [page for page in PAGES if examples(page)], ids=lambda page: page.name)
def test_the_examples_of_a_page_run(page, scratch, tmp_path, request):
    code = "\n".join(block.code for block in examples(page))
    if "demo" in code and "simulate demo" not in code:
        shutil.copytree(request.getfixturevalue("demo"), tmp_path / "demo")
    if re.search(r"\bdata/", code):
        (tmp_path / "data").symlink_to(request.getfixturevalue("data"))
    if "examples/" in code:
        shutil.copytree(PROJECT / "examples", tmp_path / "examples")
    for block in examples(page):
        try:
            scratch.run(block)
        except Exception as error:
            error.add_note(f"In the example at {block.place}:\n{block.code}")
            raise


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_no_block_escapes_testing(page):
    for block in blocks(page):
        is_tested_r = block.language == "r" and block.tested_in
        assert is_tested_r or block.language in RUNNABLE + NEVER_RUN, (
            f"{block.place}: mark it sh, sql, python or text"
        )
        assert not block.tested_in or (PROJECT / block.tested_in).is_file(), f"{block.place}: no such test"


@pytest.mark.parametrize(
    "text",
    [
        "```sh\nfalse\ntrue\n```",
        "```sh\ntfrsql query 'SELECT nothing' | cat\n```",
        "<!-- exits with 1 -->\n```sh\ntrue\n```",
        "```sql\nSELECT nothing;\n```",
        "```sql\n.read nothing.sql\n```",
        "- A list:\n\n  ```python\n  1 / 0\n  ```",
        "```python\nprint(2 / 3)\n```\n\n```text\n0.666\n```",
    ],
)
def test_a_wrong_example_fails(text, scratch, tmp_path):
    (tmp_path / "page.md").write_text(text + "\n")
    (block,) = examples(tmp_path / "page.md")
    with pytest.raises((AssertionError, ZeroDivisionError, duckdb.BinderException)):
        scratch.run(block)


def test_shown_figures_may_be_rounded():
    assert invented_figures("2019  1.706  -0.02  30", "2019,1.7059,-0.0151,29.6") == []
    assert invented_figures("2018  1.707  0.02", "2019,1.7059,-0.0151") == ["2018", "1.707", "0.02"]
