"""The opening sentences, from figures made by hand."""

import numpy as np
import pandas as pd
import pytest

from tfrsql.reporting.figures import Figures
from tfrsql.reporting.limits import limits
from tfrsql.reporting.scope import Scope
from tfrsql.reporting.summary import headlines, opening

NULL = np.nan


def figures(**columns):
    usual = {"year": [2019, 2020], "tfr": 1.5, "tfr_se": 0.001, "mean_age": 30.0, "note": None}
    indices = pd.DataFrame({**usual, "tfr_adj": NULL, "patfr": NULL, **columns})
    return Figures(
        options={"tempo_span": 1, "pool_years": 1},
        scope=Scope(),
        indices=indices,
        by_order=indices.assign(birth_order=1, sd_age=5.0),
        rates=indices[:0],
        parity=indices.assign(parity=0, share=0.2),
        complete_cohorts=indices[:0],
        strata=None,
        findings=pd.DataFrame({"severity": ["info"]}),
        messages=[],
    )


@pytest.mark.parametrize(
    ("columns", "words"),
    [
        ({"tfr": [1.4, 1.5]}, "was 1.50 children per woman. That is up from 1.40 in 2019."),
        ({"tfr": [1.501, 1.5]}, "the same as in 2019"),
        (
            {"tfr": [1.6, 1.5], "tfr_se": 0.05},
            "give or take 0.10 for chance. That is down from 1.60 in 2019, a ",
        ),
        ({"tfr_adj": 1.8}, "later ages, which lowered the TFR by an estimated 0.30"),
        ({"tfr_adj": 1.3}, "earlier ages, which raised the TFR by an estimated 0.20"),
        (
            {"tfr": 1.504, "tfr_adj": 1.796},
            "0.30. Without that shift it would have been 1.80 rather than 1.50",
        ),
        ({"tfr_adj": 1.51}, "Timing made little difference"),
        ({"tfr_adj": 1.6, "tfr_se": 0.03}, "chance alone could make that difference"),
        ({"tfr_adj": 1.8, "tfr_se": NULL}, "lowered the TFR"),
        ({"tfr_adj": [1.4, 1.8]}, "has ranged from \N{MINUS SIGN}0.10 to 0.30"),
        ({"tfr_adj": 3.5, "note": "mean age moved over half a year a year: x"}, "does not tell how much"),
        ({"patfr": 1.6}, "1.60 children per woman (PATFR), and 20% of women would have none"),
        (
            {"year": [2019, 2020, 2020], "month": [3, 2, 3], "tfr": [1.4, 1.9, 1.5]},
            "up from 1.40 in March 2019",
        ),
        ({"year": [2011, 2016], "last_year": [2015, 2020]}, "In 2016\N{EN DASH}2020 the total"),
    ],
)
def test_the_words_follow_the_figures(columns, words):
    assert words in " ".join(opening(figures(**columns)))


def test_an_old_figure_does_not_stand_beside_the_latest():
    gap = figures(year=[1989, 2020], patfr=[1.6, NULL])
    assert [headline.label for headline in headlines(gap)] == ["TFR", "Mean age at birth"]
    assert "PATFR" not in " ".join(opening(gap))
    assert "The data has no births for 1990\N{EN DASH}2019." in limits(gap)


def test_an_index_of_an_earlier_year_comes_with_that_years_tfr():
    shown = headlines(figures(tfr=[1.4, 1.7], tfr_adj=[1.6, NULL], patfr=1.75))
    assert [headline.remark for headline in shown] == ["", "when the TFR was 1.40", "", ""]


def test_a_shock_is_named_however_long_ago():
    shock = figures(tfr_adj=1.8, note=["mean age moved over half a year a year: x", None])
    assert "The tempo adjustment does not hold in 2019, when" in " ".join(limits(shock))


def test_a_note_on_the_latest_figure_is_a_caution():
    noted = figures(note=[None, "over 1% of births are in areas or groups with no women"])
    assert "A caution on 2020: over 1% of births are in areas or groups with no women." in limits(noted)
