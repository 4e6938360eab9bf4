"""Keep a registry's counts as a table, add a new year's births, and recompute the indices from the counts.

    python refresh.py "host=localhost dbname=postgres"

It needs psycopg, and leaves nothing in the database: its tables are temporary. The data is simulated.
"""

import sys
import tempfile

import duckdb
import psycopg

import tfrsql

COLUMNS = {
    "births": "birth_date date, mother_birth_date date, birth_order integer, region integer",
    "women": "region integer, year integer, age integer, exposure double precision",
}


def counts_of(registry: str) -> str:
    return tfrsql.compile("births", "postgres", registry=registry, by=["region"])


with tempfile.TemporaryDirectory() as folder, psycopg.connect(sys.argv[1]) as con:
    files = tfrsql.simulate(folder, births_per_year=5000, regions=2, years=6, last_year=2024)
    for name, columns in COLUMNS.items():
        con.execute(f"CREATE TEMP TABLE {name} ({columns})")
        names = ", ".join(column.split()[0] for column in columns.split(", "))
        with con.cursor().copy(f"COPY {name} FROM STDIN") as copy:
            for row in duckdb.execute(f"SELECT {names} FROM read_parquet(?)", [str(files[name])]).fetchall():
                copy.write_row(row)
    con.execute("CREATE TEMP VIEW earlier_births AS SELECT * FROM births WHERE birth_date < '2024-01-01'")
    con.execute("CREATE TEMP VIEW new_births AS SELECT * FROM births WHERE birth_date >= '2024-01-01'")

    # Once: count the whole registry, and define the indices on the counts.
    con.execute("SET jit = off")
    con.execute(f"CREATE TEMP TABLE counts AS {counts_of('earlier_births')}")
    indices = tfrsql.compile("indices", "postgres", births="counts", population="women", by=["region"])
    con.execute(f"CREATE TEMP VIEW indices AS {indices}")

    # Each year: count only the new births. Deleting the year first makes this safe to repeat.
    con.execute("DELETE FROM counts WHERE year = 2024")
    con.execute(f"INSERT INTO counts {counts_of('new_births')}")

    print("region year tfr tfr_adj")
    for row in con.execute("SELECT region, year, tfr, tfr_adj FROM indices WHERE year >= 2023"):
        print(*row)
