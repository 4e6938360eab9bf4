"""The simulator's small areas and its children."""

import numpy as np
import pandas as pd

import tfrsql
from tests.support import assert_close


def test_small_areas_have_their_sizes_and_their_true_fertility(tmp_path):
    files = tfrsql.simulate(
        tmp_path, births_per_year=200_000, years=1, regions=5, size_ratio=16, postponement=0
    )
    births = pd.read_parquet(files["births"]).rename(columns={"child_sex": "SEX"})
    people = pd.DataFrame({"Year": [2024], "People": ["20,000,000"]})
    found = tfrsql.summary(
        births, files["women"], ["region"], totals=True, people=people, columns={"child_sex": "SEX"}
    )
    areas, total = found[:5], found.iloc[5]
    assert_close(areas.births / 200_000, 2.0 ** np.arange(4, -1, -1) / 31, 0.004)
    assert_close(areas.tfr, pd.read_parquet(files["truth"]).tfr, 0.07)
    assert_close([total.sex_ratio, total.twin_rate / 100, total.cbr], [1.05, 0.3, 10], 0.015)
