"""A user's program, written against the release. It runs in a folder with births.csv and women.csv."""

import shlex
import subprocess
import sys

import duckdb
import pandas as pd

import tfrsql

FILES = "births.csv women.csv --by case"
COMMANDS = [
    f"indices {FILES} --per-order --top-order 3 --history stationary --tempo trailing --format csv",
    f"rates {FILES} --where 'year = 2001' --min-age 20 --max-age 24 --format json",
    f"indices {FILES} --january-first --pool-years 2 --column births=births/2 -o halved.csv",
    "query 'SELECT year, tfr, tfr_adjust(tfr, 0.1) AS adjusted FROM \"halved.csv\"' --format csv",
    f"check {FILES} --format csv",
    "scenario --intensity-factor 0.8 --format csv",
    f"indices {FILES} --top-order 9",
    "indices --no-such-flag",
]


def show(table):
    print(table.dtypes.to_dict(), table.to_csv(index=False), sep="\n")


def main():
    for command in COMMANDS:
        words = [sys.executable, "-m", "tfrsql", *shlex.split(command)]
        done = subprocess.run(words, capture_output=True, encoding="utf-8")
        print(done.stdout, "exit code", done.returncode)

    births, women = (pd.read_csv(f"{name}.csv") for name in ("births", "women"))
    show(tfrsql.indices(births, women, ["case"], history="stationary"))
    show(tfrsql.cohorts("births.csv", "women.csv", per_order=True, history="stationary"))
    show(tfrsql.parity_distribution(births, women, top_order=4, history="stationary"))
    show(tfrsql.rates(births.rename(columns={"age": "x"}), women, columns={"age": "x"}, max_age=20))
    show(duckdb.sql(tfrsql.compile("indices", "duckdb", births="births", population="women")).df())
    try:
        tfrsql.indices(births.assign(births=-1), women)
    except tfrsql.TfrsqlError as error:
        print("refused:", str(error).split(",")[0])  # The rest may say more than it did.


if __name__ == "__main__":
    main()
