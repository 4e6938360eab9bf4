"""Hoem and Mureşan's Table 1 and Figures 3 to 7, from a simulated survey whose true risks are the table's.

    python examples/survey/hoem_muresan.py

It writes the survey to ./survey and the figures to standardized.png, and needs tfrsql[report].
"""

import matplotlib.pyplot as plt
import pandas as pd

import tfrsql

files = tfrsql.simulate_histories("survey", women=30_000, overwrite=True)

# Birthplace is fixed. Education changes when a woman leaves school.
cells = tfrsql.survey_cells(
    files["women"],
    files["births"],
    by=["education", "birthplace"],
    changes=files["changes"],
    years="1995-2024",
)
model = {
    "controls": ["parity", "education", "birthplace"],
    "baseline": {"education": "low", "birthplace": "urban"},
}

true_risks = pd.read_parquet(files["risks"]).rename(columns={"relative_risk": "true_risk"})
risks = tfrsql.relative_risks(cells, **model).merge(true_risks, on=["control", "level"])
shown = ["control", "level", "relative_risk", "relative_risk_lower", "relative_risk_upper", "true_risk"]
print("Relative risks in a simulated survey. Parity 5 is 5 and above")
print(risks[shown].to_string(index=False, float_format="{:.3f}".format), end="\n\n")

true_tfr = pd.read_parquet(files["truth"]).rename(columns={"tfr_standardized": "true_standardized"})
result = tfrsql.standardized(cells, **model)
shown = ["year", "tfr", "tfr_standardized", "tfr_standardized_se", "tfr_rescaled", "true_standardized"]
print(f"The crude TFR, and that of women with {result['baseline'][0]}")
print(result.merge(true_tfr, on="year")[shown].to_string(index=False, float_format="{:.3f}".format))

figure, axes = plt.subplots(3, 2, figsize=(12, 13), layout="constrained")
figure.suptitle("After Hoem and Mureşan, on a simulated survey")
table, totals, ages, profiles, by_parity, splines = axes.flat
tfrsql.plot_relative_risks(risks, table).set_title("Table 1: relative risks")
tfrsql.plot_standardized(result, totals).set_title("Figure 3: the standardized and the crude TFR")

ages.plot(result["year"], result["mean_age_standardized"], "o", color="#aa4499", label="Each year")
ages.plot(result["year"], result["mean_age_smoothed"], color="#aa4499", linewidth=2.5, label="Five-year mean")
ages.set(title="Figure 4: the standardized mean age", xlabel="Year", ylabel="Age at childbearing")
ages.legend(frameon=False)

rates = tfrsql.standardized_rates(cells, **model, age_width=2, pool_years=10)
tfrsql.plot_age_profiles(rates.assign(rate=rates["rate_standardized"]), profiles)
profiles.set_title("Figure 5: standardized age profiles")

tfrsql.plot_standardized(tfrsql.standardized(cells, ["parity"]), by_parity, rescaled=True)
by_parity.set_title("Figure 6: standardized for parity alone")

episodes = tfrsql.survey_episodes(files["women"], files["births"], years="1995-2024")
curves = tfrsql.hazard_curves(episodes, year_knots=[2000, 2010, 2020], step_months=3)
tfrsql.plot_hazard_curves(curves, splines).set_title("Figure 7: each order's calendar spline")
figure.savefig("standardized.png")
