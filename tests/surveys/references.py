"""Plain and slow ways to the same figures: a row for each month, and statsmodels on a full design matrix."""

import numpy as np
import pandas as pd
import statsmodels.api as sm


def woman_months(women, births, changes=None, min_age=15, max_age=49):
    """A row for each month from a woman's entry to the one before her interview."""
    dates = births.groupby("woman_id")["born"].apply(sorted)
    frames = []
    for woman in women.to_dict("records"):
        start = max(woman["born"] + 12 * min_age, woman.get("entered", 0))
        month = np.arange(start, min(woman["interviewed"], woman["born"] + 12 * max_age + 12))
        own = np.array(dates.get(woman["woman_id"], []), dtype=int)
        parity = np.searchsorted(own, month)
        columns = {
            "month": month,
            "parity": parity,
            "births": np.searchsorted(own, month, side="right") - parity,
            "last_birth": np.append(np.nan, own)[parity],
        }
        frames.append(pd.DataFrame(woman | columns))
    months = pd.concat(frames, ignore_index=True)
    if changes is not None:
        by_woman = changes.set_index("woman_id")
        has_changed = months["month"] >= months["woman_id"].map(by_woman["changed"])
        months.loc[has_changed, "education"] = months["woman_id"].map(by_woman["education"])
    return months.assign(
        year=1900 + (months["month"] - 1) // 12, age=(months["month"] - months["born"]) // 12
    )


def glm(births, exposure, design):
    model = sm.GLM(np.asarray(births, float), design.astype(float), sm.families.Poisson(), exposure=exposure)
    return model.fit(tol=1e-13, maxiter=200)


def survey_covariance(fit, stratum, cluster):
    """The sandwich for clusters drawn with replacement in strata."""
    scores = pd.DataFrame(fit.model.score_obs(fit.params.to_numpy()))
    meat = 0
    for _, own in scores.groupby([np.asarray(stratum), np.asarray(cluster)]).sum().groupby(level=0):
        meat = meat + len(own) * np.cov(own.to_numpy().T)
    return fit.cov_params() @ meat @ fit.cov_params().to_numpy()
