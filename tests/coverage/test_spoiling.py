"""A country that is spoiled at random has figures that are right, NULL or noted."""

from tests.coverage.spoiling import outcomes


def test_spoiled_figures_are_right_null_or_noted_and_clean_ones_get_no_alarm():
    counted = outcomes(each=8)
    assert counted.pop("none") == {"right": 8 * 8 * 5}
    assert all(counts.total() >= 30 and counts["null"] + counts["noted"] > 0 for counts in counted.values())
    # Births that lack one order at some ages, or the oldest ages, in every year look like real ones.
    assert counted.pop("drop births")["silent"] <= 1
    assert {kind: counts["silent"] for kind, counts in counted.items() if counts["silent"]} == {}
