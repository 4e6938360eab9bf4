"""Why the TFR of the USA fell from 1990 to 2010: one table and one chart."""

import pandas as pd
from folders import from_arguments

import tfrsql

usa, output = from_arguments(__doc__, "hfd/usa/USAbirthsRRbo.txt", "hfd/usa/USAexposRR.txt")
cells = tfrsql.decomposition(*usa, from_year=1990, to_year=2010, ages_per_group=5, per_order=True)

table = pd.pivot_table(
    cells, "effect", index="part", columns="birth_order", aggfunc="sum", margins=True, margins_name="all"
).rename_axis(index="age", columns="order")
table = table.rename(columns={5: "5+"})
table.to_csv(output / "usa-fall.csv")
print(f"The change in the TFR from 1990 to 2010, by age and birth order:\n{table.round(3).to_string()}\n")

total, young = table.loc["all", "all"], table.loc[:"25-29", "all"].sum()
print(f"The TFR changed by {total:.3f}: by {young:.3f} under age 30, and by {total - young:+.3f} from 30 on.")
print(f"First births make up {table.loc['all', 1] / total:.0%} of the fall.")

chart = tfrsql.plot_decomposition(cells)
chart.set_title("USA, 1990 to 2010: the rise from age 30 offset only part of the fall before it")
chart.figure.savefig(output / "usa-fall.png")
