"""Each Check in the CHECKS of a module *_figures.py holds, and docs/validation.md reports it truly."""

import re
from importlib import import_module
from pathlib import Path

import pytest

from tests.support import PROJECT, assert_close

CHECKS = [
    check
    for path in sorted(Path(__file__).parent.glob("*_figures.py"))
    for check in import_module(f"tests.published.{path.stem}").CHECKS
]
PAGE = (PROJECT / "docs" / "validation.md").read_text(encoding="utf-8").splitlines()


@pytest.mark.parametrize("check", CHECKS, ids=lambda check: f"{check.data}: {check.figure}")
def test_a_published_figure_is_reproduced_and_reported(check, data):
    ours, published = check.figures()
    assert_close(ours, published, check.tolerance)
    row = check.row(ours, published)
    is_reported = row in PAGE
    assert is_reported, f"docs/validation.md lacks this row:\n{row}"


def test_the_page_reports_nothing_that_is_not_checked():
    rows = [re.match(r"\| (.+) \| `(.+)` \| [\d,]+ \| [\d.]+ \| [\d.]+ \|$", line) for line in PAGE]
    assert sorted(row.groups() for row in rows if row) == sorted(
        (check.data, check.figure) for check in CHECKS
    )
