"""Suzuki: his scenarios, the gap of figure 3, and Japan in Table 1. His PAP is our PATFR."""

import matplotlib.pyplot as plt
import numpy as np
import pandas as pd
from folders import from_arguments

import tfrsql

(rates,), output = from_arguments(__doc__, "japan/rates_by_order.csv")

shares = tfrsql.parity_distribution(rates).query("year == 2000")["share"]
indices = tfrsql.indices(rates).set_index("year").loc[2000]
table = pd.DataFrame(
    {
        "ours": [*shares, indices["patfr"], indices["tfr"]],
        "published": [0.2958, 0.2077, 0.3685, 0.1073, 0.0208, 1.35, 1.36],
    },
    index=pd.Index(["0", "1", "2", "3", "4+", "PAP", "TFR"], name="row"),
)
table.to_csv(output / "suzuki-table-1.csv")
print(f"Table 1, Japan in 2000:\n{table.round(4).to_string()}\n")
exponential = tfrsql.exponential_life_table(rates).query("year == 2000")["births"].sum()
print(f"Counting 4+ as four children gives {shares @ np.arange(5):.3f}.")
print(f"Exponential interpolation gives {exponential:.3f}.")
print("So none of his definitions explains the gap in the PAP. The rest of it lies in the intensities:")
print("our rates are a reconstruction, and he does not print his women at each parity.")

# Schedules in which the childless share is halfway to its end at age 30.
halves = pd.DataFrame(
    {"childless_share": end, "age": age, "birth_order": 1, "intensity": -np.log(survival) / 15}
    for end in np.linspace(0.02, 0.5, 25)
    for ages, survival in [(range(15, 30), (1 + end) / 2), (range(30, 45), 2 * end / (1 + end))]
    for age in ages
)

figure, axes = plt.subplots(2, 3, figsize=(15, 9), layout="constrained")
figure.suptitle("After Suzuki: the TFR and PATFR while a change passes through the ages")
for (decline, delay, gap), model in zip(axes, ["first_birth", "geometric"], strict=True):
    name = f"{model.replace('_', '-').capitalize()} model"
    tfrsql.plot_scenario(tfrsql.scenario(intensity_factor=0.8, model=model), decline)
    decline.set_title(f"{name}: a decline of a fifth")
    tfrsql.plot_scenario(tfrsql.scenario(age_shift=2, model=model), delay)
    delay.set_title(f"{name}: a delay of two years")
    for factor, dashes in [(0.9, ":"), (0.7, "--"), (0.5, "-")]:
        midway = tfrsql.scenario(halves, ["childless_share"], intensity_factor=factor, model=model)
        midway = midway.query("transition_age == 30")
        gaps = midway["patfr"] - midway["tfr"]
        gap.plot(
            midway["childless_share"], gaps, dashes, color="#009e73", label=f"Intensities times {factor}"
        )
    gap.set(title=f"{name}: midway in a decline", xlabel="Share who stay childless", ylabel="PATFR less TFR")
    gap.legend(frameon=False)
figure.savefig(output / "suzuki.png")
