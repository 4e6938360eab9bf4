"""From a simulated survey's birth histories to its TFR, and to the tempo-adjusted and parity-based indices.

    python examples/survey/indices.py

It writes the survey to ./survey, and replaces what an earlier run left there. For a DHS individual recode,
pass its one file in place of the women and the births.
"""

import tfrsql


def show(title, table):
    print(f"{title}\n{table.to_string(index=False, float_format='{:.3f}'.format)}\n")


files = tfrsql.simulate_histories("survey", women=30_000, overwrite=True)
histories = files["women"], files["births"]

recent = tfrsql.survey(*histories, by=["birthplace"])
show(
    "The 36 months before the interviews, in a simulated survey",
    recent[["birthplace", "tfr", "tfr_se", "tfr_lower", "tfr_upper", "gfr", "mean_age"]],
)

rates = tfrsql.survey_rates(*histories)
show("The rates of all women", rates[["age", "rate", "rate_lower", "rate_upper"]])

# In a survey a single year's mean age is too noisy for a tempo adjustment, so years are pooled.
indices = tfrsql.survey_indices(*histories, years="1995-2024", pool_years=5)
show(
    "Five-year periods. The first and the last have no neighbour on one side, and so no tfr_adj",
    indices[["year", "last_year", "tfr", "mean_age", "tfr_adj", "patfr", "tfr_suv_n", "tfr_suv_r"]],
)
