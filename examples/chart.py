"""Draw the README's chart: python examples/chart.py docs/postponement.svg"""

import sys
import tempfile

import duckdb
import matplotlib.pyplot as plt

import tfrsql

with tempfile.TemporaryDirectory() as folder:
    files = tfrsql.simulate(folder, births_per_year=200_000, years=40, regions=1)
    indices = tfrsql.indices(files["births"], files["women"], census=files["census"])
    true_cfr = duckdb.read_parquet(str(files["truth"])).df()["cfr"].iloc[0]

figure, ax = plt.subplots(figsize=(8, 4.2), layout="constrained")
ax.axhline(true_cfr, color="#e69f00", linewidth=3, label="True family size")
tfrsql.plot_indices(indices, ax, indices=["tfr", "tfr_adj", "tfr_suv_n", "tfr_suv_n_adj"])
ax.set_title("A simulated country: births come later, and families stay the same size", loc="left")

with plt.rc_context({"svg.hashsalt": "tfrsql"}):
    figure.savefig(sys.argv[1] if sys.argv[1:] else "postponement.svg", metadata={"Date": None})
