"""Hoem and Mureşan's Table 1 and Figure 3, from a simulated survey whose true risks are those of the table.

    python examples/survey/hoem_muresan.py

It writes the survey to ./survey and the figure to standardized.png, and needs tfrsql[report].
"""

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

chart = tfrsql.plot_standardized(result)
chart.set_title("Standardized and crude TFR, simulated survey")
chart.figure.savefig("standardized.png", dpi=150)
