"""Labels in a further column that leave it open what their rows are."""

import pandas as pd
import pytest

from tests.engines.comparing import by_macro
from tests.small_country import counts, women


def in_parts(table, figure, **parts):
    return pd.concat(
        table.assign(kind=label, **{figure: table[figure] * part}) for label, part in parts.items()
    )


def assert_asked(births, population, words):
    found = by_macro("indices", {"births": births, "population": population})
    assert len(found) and found.tfr.isna().all() and found.note.str.contains(words).all()


@pytest.mark.parametrize("label", ["Percent", "%", "Rate per 1,000 women", "rate"])
def test_relative_figures_are_not_added_to_counts(label):
    assert_asked(in_parts(counts(), "births", Number=1, **{label: 0.01}), women(), "estimates or measures")


@pytest.mark.parametrize("code", ["S", "C", "X", "DK"])
def test_an_area_with_a_short_code_needs_its_women(code):
    births = in_parts(counts(), "births", N=0.4, **{code: 0.6})
    assert_asked(births, in_parts(women(), "exposure", N=0.4), "lacks women")


def test_as_many_unknown_as_known_are_not_dropped_as_a_total():
    assert_asked(in_parts(counts(), "births", married=0.5, unknown=0.5), women(), "may be a total")
