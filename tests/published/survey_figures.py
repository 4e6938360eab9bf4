"""Figures of the R packages demogsurv 0.2.6 and DHS.rates 0.9.2, and of R's glm, each beside ours."""

from functools import cache, partial

import numpy as np
import pandas as pd

import tfrsql
from tests.published.check import Check
from tests.support import SHARED_DATA

MODEL = SHARED_DATA / "dhs_model"
RECODE = (MODEL / "women.csv",)
EVER_MARRIED = (SHARED_DATA / "dhs_ever_married" / "women.csv",)
NSFG = tuple(SHARED_DATA / "nsfg" / f"{name}_2002.csv" for name in ("women", "births"))
NSFG_COLUMNS = {
    "women.born": "cmbirth",
    "births.born": "datend",
    "interviewed": "cmintvw",
    "stratum": "sest",
    "cluster": "secu",
}


def survey_checks(data, tables, options, **published):
    """Each keyword is a column, with its published figures as they were printed."""
    ours = cache(partial(tfrsql.survey, *tables, **options))

    def pair(column):
        return ours()[column], pd.Series(published[column].split(), dtype=float)

    for column, printed in published.items():
        half_a_unit = float(f"5e-{len(printed.rsplit('.', 1)[1]) + 1}")
        yield Check(data, column, half_a_unit, partial(pair, column))


def r_cells():
    cells = pd.read_csv(MODEL / "glm_cells_60m.csv")
    return cells.rename(columns={"agegr": "age", "pys": "exposure"}).assign(year=2013)


@cache
def our_fit():
    """The logarithms and their errors, by the names of R's terms."""
    options = {"controls": ["v025", "v106"], "baseline": {"v025": "urban", "v106": "no education"}}
    rates = tfrsql.standardized_rates(r_cells(), **options)
    rates.index = [f"agegr{age}-{age + 4}" for age in rates["age"]]
    risks = tfrsql.relative_risks(r_cells(), **options)
    risks.index = risks["control"] + risks["level"]
    rate, error = rates["rate_standardized"], rates["rate_standardized_se"]
    return {
        "estimate": pd.concat([np.log(rate), risks["log_risk"]]),
        "se_model": pd.concat([error / rate, risks["log_risk_se"]]),
    }


def fit_pair(column):
    return our_fit()[column], pd.read_csv(MODEL / "ref_r_glm_60m.csv", index_col="term")[column]


JACKKNIFE = {"se": "jackknife"}
CHECKS = [
    *survey_checks("DHS model, Taylor", RECODE, {}, tfr="4.718102311", tfr_se="0.180495", gfr="0.163096"),
    *survey_checks("DHS model, jackknife", RECODE, JACKKNIFE, tfr_se="0.217022"),
    *survey_checks(
        "DHS model, rural and urban, jackknife",
        RECODE,
        JACKKNIFE | {"by": ["v025"]},
        tfr="5.702618 3.508184",
        tfr_se="0.143901 0.304729",
    ),
    *survey_checks("DHS model, 120 months", RECODE, {"months": 120}, tfr="5.415081"),
    *survey_checks("DHS model, 2014", RECODE, {"years": "2014"}, tfr="4.879658"),
    *survey_checks("Ever-married, jackknife", EVER_MARRIED, JACKKNIFE, tfr="2.403971455", tfr_se="0.112332"),
    *survey_checks(
        "Ever-married, without the factor",
        EVER_MARRIED,
        {"columns": {"exposure_factor": "1"}},
        tfr="2.919333",
    ),
    *survey_checks(
        "NSFG 2002, ages 15-44, Taylor",
        NSFG,
        {"columns": NSFG_COLUMNS, "max_age": 44},
        tfr="2.1826987",
        tfr_se="0.0728355",
    ),
    Check("DHS model, R's glm", "log_risk", 1e-6, partial(fit_pair, "estimate")),
    Check("DHS model, R's glm", "log_risk_se", 1e-6, partial(fit_pair, "se_model")),
]
