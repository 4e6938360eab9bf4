"""From pandas to SQL and back. After `make demo`: python examples/pandas/round_trip.py"""

import duckdb

import tfrsql

# Any DataFrames will do. pandas.read_parquet would need pyarrow, so DuckDB reads these.
births = tfrsql.births("demo/births.parquet", by=["region"])
women = duckdb.read_parquet("demo/women.parquet").df()

# In pandas: join the simulated regions into two areas.
for table in (births, women):
    table["area"] = table["region"].map({1: "North", 2: "North", 3: "South", 4: "South"})

# In SQL: a macro takes a registered DataFrame by its name.
with tfrsql.connect() as con:
    con.register("births", births)
    con.register("women", women)
    first_births = con.execute("""
        SELECT area, year, tfr, tfr_adj, mean_age
        FROM tfr_indices_by_order('births', 'women', by := ['area'])
        WHERE birth_order = 1 AND year % 10 = 0
    """).df()

# In pandas again.
print("First births in a simulated country")
print(first_births.sort_values(["area", "year"]).round(3).to_string(index=False))
