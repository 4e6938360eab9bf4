"""By every way in, a table gives the right figure or our own refusal. A harmless one gets no new note."""

import pytest

from tests.support import assert_close
from tests.ways_in.inputs import EVERY_WAY, INPUTS
from tests.ways_in.ways import Refusal

RUNS = [
    pytest.param(way_in, name, id=f"{way_in}-{name.replace(' ', '_')}")
    for way_in in sorted(EVERY_WAY)
    for name, given in INPUTS.items()
    if given.on_spark or way_in != "spark"
]


def notes(indices):
    return set(indices["note"].dropna())


@pytest.fixture(scope="module")
def usual_notes():
    """The notes of the inputs that others are compared with, by way in and name."""
    return {}


@pytest.mark.parametrize(("way_in", "name"), RUNS)
def test_the_right_figure_or_our_refusal(way_in, name, usual_notes, request):
    run, given = request.getfixturevalue(f"way_{way_in}"), INPUTS[name]
    try:
        indices = run(given)
    except Refusal as refusal:
        assert way_in not in given.accepted_by, f"it must not be refused: {refusal}"
        return
    assert sorted(indices["year"]) == sorted([*given.tfr] * given.strata)
    assert_close(indices["tfr"], indices["year"].map(given.tfr))
    if given.as_quiet_as:
        usual = way_in, given.as_quiet_as
        if usual not in usual_notes:
            usual_notes[usual] = notes(run(INPUTS[given.as_quiet_as]))
        assert notes(indices) <= usual_notes[usual]
