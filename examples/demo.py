"""Simulate a birth registry, set its indices beside the true cohort fertility, and write its report.

Run it with `make demo`. It writes to ./demo, and replaces what an earlier run left there.
"""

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
print(f"""Open {report} in a browser for the charts. Next, each region in the terminal:
  tfrsql indices demo/births.parquet demo/women.parquet --census demo/census.parquet --by region""")
