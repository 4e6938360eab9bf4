"""docs/equations.md names models and tests that exist, and accounts for every numbered equation."""

import re

import pytest

from tests.support import PROJECT

PAGE = (PROJECT / "docs" / "equations.md").read_text(encoding="utf-8")
ROWS = [line for line in PAGE.splitlines() if re.match(r"\| (?!Equation|Section)", line)]
# Each paper's equations that yield a figure. The page says what the others are.
NUMBERED = {
    "Bongaarts and Feeney": {*"12345", "A1", "A2", "A3", "A7", "A10", "A11", "A12"},
    "Yamaguchi and Beppu": {str(number) for number in range(2, 25)} - {"6"},
}


def test_each_row_names_a_model_and_a_test_that_exist():
    assert ROWS
    for row in ROWS:
        named = re.search(r"\| `(\S+\.sql)` \| `(\S+\.py)::(\w+)` \|$", row)
        assert named, row
        model, module, test = named.groups()
        assert (PROJECT / "sql" / model).is_file(), row
        assert f"\ndef {test}(" in (PROJECT / "tests" / module).read_text(encoding="utf-8"), row


@pytest.mark.parametrize("paper", NUMBERED)
def test_every_numbered_equation_has_a_row(paper):
    section = PAGE.split(f"\n## {paper}")[1].split("\n## ")[0]
    listed = re.findall(r"(?m)^\| ([A\d, ]+) \|", section)
    assert set(", ".join(listed).split(", ")) == NUMBERED[paper]
