"""Simulate a birth registry, set its indices beside the truth, and write a report and a release.

Run it with `make demo`. It writes to ./demo, and replaces what an earlier run left there.
"""

import os
import shlex
import sysconfig

import tfrsql

files = tfrsql.simulate("demo", overwrite=True)
con = tfrsql.connect()
con.execute("SET enable_progress_bar = false")
indices = con.execute("""
    WITH truth AS (
        SELECT year, sum(cfr * share_of_women) AS true_cfr FROM 'demo/truth.parquet' GROUP BY year
    )
    SELECT year, births, mean_age, tfr, patfr, tfr_suv_n, tfr_suv_r, tfr_adj, tfr_suv_n_adj, true_cfr
    FROM tfr_indices('demo/births.parquet', 'demo/women.parquet', census := 'demo/census.parquet')
    JOIN truth USING (year)
    ORDER BY year
""").df()

lowest = indices.loc[indices.tfr.idxmin()]
shown = indices[(indices.year - lowest.year) % 4 == 0].dropna()
print(f"A simulated registry of {indices.births.sum():,.0f} births is in {files['births']}.\n")
print(shown.astype({"births": int}).to_string(index=False, float_format="{:.2f}".format))
print(f"""
patfr and tfr_suv allow for who is still at risk of each birth, and _adj for changes in timing.
Every cohort of women has {lowest.true_cfr:.2f} children, but they have them later and later.
In {lowest.year:.0f} that takes the conventional TFR down to {lowest.tfr:.2f}.
Adjusted for tempo, the TFR is {lowest.tfr_adj:.2f} and the survival index {lowest.tfr_suv_n_adj:.2f}.
""")

report = tfrsql.report(
    files["births"],
    files["women"],
    by=["region"],
    census=files["census"],
    title="A simulated country",
    output="demo/report.html",
    con=con,
)
towns = tfrsql.simulate("demo/towns", regions=200, size_ratio=300, years=10, overwrite=True)
release = tfrsql.release(
    towns["births"],
    towns["women"],
    by=["region"],
    min_count=10,
    title="Births in 200 simulated municipalities",
    output="demo/release.xlsx",
    con=con,
)
# The environment is not activated, so the command needs its path.
program = shlex.quote(os.path.relpath(os.path.join(sysconfig.get_path("scripts"), "tfrsql")))
print(f"""Open {report} in a browser for the charts.
{release} is the annual release for 200 municipalities, with counts under 10 hidden.
Next, the headline figures in the terminal:
  {program} summary demo/births.parquet demo/women.parquet""")
