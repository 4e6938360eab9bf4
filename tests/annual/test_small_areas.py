"""Fay and Herriot's shrinkage, and the gamma interval."""

import numpy as np
import pandas as pd
import pytest

import tfrsql
from tests.annual.tables import grid, run
from tests.support import assert_close


@pytest.fixture(scope="module")
def found(countries):
    """In year 2 Iceland has no births, in 3 no women aged 30, and in 4 there are nine countries."""
    births, women = (pd.concat([table.assign(year=year) for year in (1, 2, 3, 4)]) for table in countries)
    births, women = births.assign(births=births.births / 1000), women.assign(exposure=women.exposure / 1000)
    births.loc[
        (births.code == "ISL") & ((births.year == 2) | ((births.year == 3) & (births.age == 30))), "births"
    ] = 0
    women.loc[(women.code == "ISL") & (women.year == 3) & (women.age == 30), "exposure"] = 0
    nine = list(births.code.unique()[:9])
    births, women = (table[(table.year < 4) | table.code.isin(nine)] for table in (births, women))
    return run(
        "small_areas", births.eval("year = year + 2000"), women.eval("year = year + 2000"), by=["code"]
    )


def test_iceland_at_a_thousandth_of_its_size(found):
    iceland = found.query("code == 'ISL'").set_index("year")
    names = ["tfr", "tfr_shrunk", "tfr_shrunk_se", "tfr_lower", "tfr_upper"]
    assert_close(iceland.loc[2001, names], [2.048300, 1.450515, 0.278962, 0.583155, 5.365375], 1e-6)
    assert_close(iceland.loc[2002, names], [0, 1.241434, 0.287434, 0, 2.217407], 1e-6)
    assert pd.isna(iceland.tfr_shrunk[2003]) and "age_width" in iceland.note[2003]
    assert found.query("code == 'USA'").shrinkage.max() < 0.02


def test_nine_areas_are_too_few(found):
    nine = found.query("year == 2004").dropna(subset="tfr")
    assert len(nine) == 9 and nine.tfr_shrunk.isna().all() and nine.note.str.contains("under 10 areas").all()


def test_the_funnel_has_every_area_and_names_the_outlying(found):
    from matplotlib.figure import Figure

    ax = tfrsql.plot_funnel(found, Figure().subplots(), year=2002)
    rows = found.query("year == 2002")
    assert_close(ax.collections[2].get_offsets()[:, 1], rows.tfr)
    assert_close(ax.collections[3].get_offsets()[:, 1], rows.tfr_shrunk)
    assert "USA" in [text.get_text() for text in ax.texts]


def test_shrinking_cuts_the_error_and_the_intervals_cover(usa):
    """200 areas of 200 to 50,000 women. Each year is a run, and five-year groups keep it quick."""
    births, women = (table.query("year == 2000 and 15 <= age < 50") for table in usa)
    shape = (
        (births.groupby("age").births.sum() / women.set_index("age").exposure).to_numpy().reshape(7, 5).sum(1)
    )
    rng, sizes, runs = np.random.default_rng(17), np.geomspace(200, 50_000, 200), 60
    truth = 1.7 - 0.05 * np.log(sizes[:, None] / 3000) + rng.normal(0, 0.15, (200, runs))
    cells = grid(area=range(200), year=range(1900, 1900 + runs), age=range(15, 50, 5), age_width=[5])
    cells["exposure"] = sizes[cells.area] / 7
    cells["births"] = rng.poisson((truth[..., None] * shape / shape.sum()).ravel() * cells.exposure / 5)
    found = run("small_areas", cells, by=["area"]).assign(truth=truth.ravel())
    small = found[sizes[found.area] <= 1000]
    assert found.tfr_shrunk.notna().all()
    assert (
        small.eval("(tfr_shrunk - truth) ** 2").mean() / small.eval("(tfr - truth) ** 2").mean()
    ) ** 0.5 < 0.40
    assert 0.93 <= found.truth.between(found.tfr_shrunk_lower, found.tfr_shrunk_upper).mean() <= 0.97
    assert found.truth.between(found.tfr_lower, found.tfr_upper).mean() >= 0.95
