"""A country that is spoiled at random is right or asked about. One that is split harmlessly is right."""

import pytest

import tfrsql
from tests.coverage.asking import ask
from tests.coverage.spoiling import SPOILINGS, batches, outcomes

BATCHES = batches(each=16, seed=1)


def by_macro(births, women, folder):
    return ask("indices", births, women, by=["country"])


def by_frames(births, women, folder):
    return tfrsql.indices(births, women, by=["country"])


def by_files(births, women, folder):
    births.to_csv(folder / "births.csv", index=False)
    women.to_csv(folder / "women.csv", index=False)
    return tfrsql.indices(folder / "births.csv", folder / "women.csv", by=["country"])


def test_every_kind_of_spoiling_is_tried():
    assert {case.kind.split(":")[0] for batch in BATCHES for case in batch} == {*SPOILINGS, "harmless"}


@pytest.mark.parametrize("batch", BATCHES, ids=range(len(BATCHES)))
def test_every_way_in_is_right_or_asks_and_never_about_a_harmless_split(batch, tmp_path):
    first, *others = (
        list(outcomes(batch, lambda *tables, way=way: way(*tables, tmp_path)))
        for way in (by_macro, by_frames, by_files)
    )
    assert others == [first, first]
    for case, outcome in zip(batch, first, strict=True):
        assert outcome in (["right"] if case.kind == "harmless" else ["right", "asked"]), case.kind
