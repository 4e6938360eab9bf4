"""A simulated registry arrives in PostgreSQL in batches, and dbt keeps its indices up to date.

    pip install -r requirements.txt    # in an environment of its own, with dbt on the PATH
    PGHOST=localhost PGUSER=postgres python pipeline.py

It needs psycopg. It creates the schemas simulated_registry and simulated_fertility,
and stops if the first exists.
"""

import os
import subprocess
import tempfile
from pathlib import Path

import pandas as pd
import psycopg

import tfrsql

HERE = Path(__file__).resolve().parent
os.environ.setdefault("TFRSQL_GIT", HERE.parent.parent.as_uri())
TABLES = """
    CREATE SCHEMA simulated_registry;
    SET search_path = simulated_registry;
    CREATE TABLE births (birth_date date, mother_birth_date date, birth_order int, region int, batch int);
    CREATE TABLE women (region int, year int, age int, exposure float8);
"""


def load(con, table, rows):
    with con.cursor().copy(f"COPY {table} ({', '.join(rows.columns)}) FROM STDIN (FORMAT csv)") as copy:
        copy.write(rows.to_csv(header=False, index=False))


def dbt(command):
    return subprocess.run(["dbt", command, "--target", "postgres"], cwd=HERE).returncode == 0


with tempfile.TemporaryDirectory() as folder:
    files = tfrsql.simulate(folder, births_per_year=5000, regions=2, years=5, last_year=2024)
    births, women = (pd.read_parquet(files[name], dtype_backend="pyarrow") for name in ("births", "women"))
births = births[["birth_date", "mother_birth_date", "birth_order", "region"]]
women = women[["region", "year", "age", "exposure"]]
# The births of 2024 come in the second batch, with one in fifty of those of 2023.
year = births.birth_date.dt.year
is_late = (year == 2024) | ((year == 2023) & (births.index % 50 == 0))

with psycopg.connect(autocommit=True) as con:
    con.execute(TABLES)
    assert dbt("deps")

    print("The first load", flush=True)
    load(con, "births", births[~is_late].assign(batch=1))
    load(con, "women", women)
    assert dbt("build")

    print("A new year, and late registrations", flush=True)
    load(con, "births", births[is_late].assign(batch=2))
    assert dbt("build")

    print(
        "A spoiled batch, with -99 for women who were not counted. The indices stay as they were", flush=True
    )
    load(con, "women", women[women.year == 2024].assign(year=2025, exposure=-99))
    assert not dbt("build")

    rows = con.execute("SELECT * FROM simulated_fertility.indices ORDER BY region, year")
    indices = pd.DataFrame(rows.fetchall(), columns=[column.name for column in rows.description])
print(indices[["region", "year", "births", "tfr", "tfr_adj", "patfr"]].round(3).to_string(index=False))
