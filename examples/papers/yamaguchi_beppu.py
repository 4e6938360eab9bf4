"""Yamaguchi and Beppu (2004): Table 1 and figures 1 to 6. Our Japanese rates only approximate theirs."""

import matplotlib.pyplot as plt
import numpy as np
import pandas as pd
from folders import from_arguments

import tfrsql

(rates, table_1), output = from_arguments(
    __doc__, "japan/rates_by_order.csv", "japan/yamaguchi_beppu_table1.csv"
)
INDICES = ["tfr", "tfr_suv_n", "tfr_suv_r", "tfr_adj", "tfr_suv_n_adj"]

# The paper takes the change in mean age up to each year, not around it.
totals = tfrsql.indices(rates, tempo="trailing").query("1981 <= year <= 2001")
orders = tfrsql.indices(rates, tempo="trailing", per_order=True).query("1981 <= year <= 2001")

ours, published = totals.set_index("year")[INDICES], pd.read_csv(table_1, index_col="year")[INDICES]
ours.join(published, rsuffix="_published").to_csv(output / "yamaguchi-beppu-table-1.csv")
print(f"Table 1:\n{ours.round(3).to_string()}\n")
print(
    f"Largest difference from the paper:\n{(ours - published).abs().max(skipna=False).round(3).to_string()}"
)

figure, axes = plt.subplots(3, 2, figsize=(12, 13), layout="constrained")
figure.suptitle("After Yamaguchi and Beppu (2004). Figures 3 to 6: Japan, from reconstructed rates")
gap, removed, *by_order, total = axes.flat

cfr = np.linspace(0.005, 1, 200)
for change, dashes in [(0.1, "-"), (-0.1, "--")]:
    theory = tfrsql.translation(cfr, change)
    gap.plot(cfr, theory["tfr"] - cfr, dashes, color="#1c2430", label=f"TFR, r = {change}")
    gap.plot(cfr, theory["tfr_suv_n"] - cfr, dashes, color="#0072b2", label=f"Survival index N, r = {change}")
gap.set(title="Figure 1: tempo bias", xlabel="Cohort fertility", ylabel="Index less cohort fertility")
gap.legend(frameon=False, fontsize=8, loc="upper left")
removed.plot(cfr, tfrsql.translation(cfr, 0)["bias_removed"], color="#0072b2")
removed.set(title="Figure 2: bias that the survival index removes", xlabel="Cohort fertility", ylabel="Share")

for order, (ax, name) in enumerate(zip(by_order, ["first", "second", "third"], strict=True), start=1):
    tfrsql.plot_indices(orders, ax, indices=INDICES, birth_order=order)
    ax.set_title(f"Figure {order + 2}: {name} births")
tfrsql.plot_indices(totals, total, indices=INDICES).set_title("Figure 6: all births")
figure.savefig(output / "yamaguchi-beppu.png")
