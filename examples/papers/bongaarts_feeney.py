"""Bongaarts and Feeney (1998): figures 1, 3, 4, 6 and 7, on the Human Fertility Database's USA."""

import matplotlib.pyplot as plt
from folders import from_arguments

import tfrsql

usa, output = from_arguments(__doc__, "hfd/usa/USAbirthsRRbo.txt", "hfd/usa/USAexposRR.txt")

totals = tfrsql.indices(*usa).query("1945 <= year <= 1990")
orders = tfrsql.indices(*usa, per_order=True).query("1945 <= year <= 1990")
# The paper starts with the cohort of 1904, and this data with that of 1919.
cohorts = tfrsql.cohorts(*usa).query("1919 <= cohort <= 1941")
born_1935 = tfrsql.cohorts(*usa, per_order=True).query("cohort == 1935").set_index("birth_order")

figure, axes = plt.subplots(3, 2, figsize=(12, 12), layout="constrained")
figure.suptitle("After Bongaarts and Feeney (1998). Data: USA, Human Fertility Database")
ax = iter(axes.flat)
tfrsql.plot_indices(totals, next(ax), indices=["tfr"]).set_title("Figure 1: all births")
tfrsql.plot_indices(orders, next(ax), indices=["tfr"], birth_order=1).set_title("Figure 1: first births")
tfrsql.plot_indices(totals.query("year >= 1950"), next(ax), indices=["tfr", "tfr_adj"]).set_title(
    "Figure 3: the TFR and its adjustment"
)
tfrsql.plot_mean_age(orders.query("year >= 1950"), next(ax)).set_title("Figure 4: mean age by order")
labels = {"cfr": "Completed cohort fertility", "tfr_adj_mean": "Mean tempo-adjusted TFR"}
born_1935[list(labels)].rename(columns=labels, index={5: "5+"}).plot.bar(
    ax=next(ax),
    color=["#e69f00", "#d55e00"],
    rot=0,
    title="Figure 6: women born in 1935",
    xlabel="Birth order",
    ylabel="Children per woman",
)
tfrsql.plot_cohorts(cohorts, next(ax)).set_title("Figure 7: the cohort test")
figure.savefig(output / "bongaarts-feeney.png")

# The example beside their equation 5: the mean age rose at each order, and fell over all.
ages = tfrsql.mean_age_decomposition(*usa, from_year=1965, to_year=1974, top_order=4, per_order=True)
ages = ages[["birth_order", "from_mean_age", "mean_age", "from_order_weight", "order_weight"]]
ages.to_csv(output / "bongaarts-feeney-mean-ages.csv", index=False)
print(f"From 1965 to 1974, with order 4 open:\n{ages.round(2).to_string(index=False)}\n")

test = cohorts[["cohort", "cfr", "tfr_mean", "tfr_adj_mean"]]
test.to_csv(output / "bongaarts-feeney-cohorts.csv", index=False)
gaps = test[["tfr_mean", "tfr_adj_mean"]].sub(test["cfr"], axis="index").abs().mean(skipna=False)
print(f"Mean gap to cohort fertility: {gaps.tfr_mean:.3f} unadjusted and {gaps.tfr_adj_mean:.3f} adjusted.")
print("The paper has 0.051 adjusted, for the cohorts of 1904-41.")
