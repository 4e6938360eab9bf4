"""What the benchmarks on PostgreSQL and Spark share. Only the clock can time a server."""

import subprocess
import sys
import time
from collections.abc import Callable, Mapping
from typing import Any

import pandas as pd

from benchmarks.frame import Bench, Measurement, Runs
from tfrsql.simulation.scenario import Scenario
from tfrsql.simulation.tables import counts

YEARS = 35
BY_REGION = {"births": "births", "population": "population", "by": ["region"]}
_COMPARED = ["region", "year", "tfr", "tfr_adj", "patfr", "tfr_suv_n", "tfr_suv_r", "tfr_suv_n_adj"]


def counts_and_women(strata: int, years: int = YEARS) -> dict[str, pd.DataFrame]:
    cells = counts(Scenario(births_per_year=20_000 * strata, regions=strata, years=years))
    women = cells[["region", "year", "age", "exposure"]].drop_duplicates()
    return {"births": cells.drop(columns="exposure"), "population": women}


def released_script(bench: Bench, dialect: str, name: str) -> str:
    words = f"-m tfrsql compile indices --dialect {dialect} --stages {name}"
    words += " --births births --population population --by region"
    return subprocess.check_output([sys.executable, *words.split()], cwd=bench.release(), encoding="utf-8")


def figures(result: pd.DataFrame) -> pd.DataFrame:
    known = result[_COMPARED].apply(pd.to_numeric).dropna(axis="columns", how="all")
    return known.sort_values(["region", "year"], ignore_index=True)


def from_postgres(connection: Any, sql: str) -> pd.DataFrame:
    cursor = connection.execute(sql)
    return figures(pd.DataFrame(cursor.fetchall(), columns=[column.name for column in cursor.description]))


def from_spark(frame: Any) -> pd.DataFrame:
    return figures(pd.DataFrame(frame.collect(), columns=frame.columns))


def in_turn(bench: Bench, calls: Mapping[str, Callable[[], Any]]) -> list[Runs]:
    """Like Bench.alternate, but in this process, which holds the connections."""

    def measured(name: str) -> Measurement:
        started = time.perf_counter()
        answer = calls[name]()
        return Measurement(name, time.perf_counter() - started, 0, answer)

    rounds = [[measured(name) for name in calls] for _ in range(bench.repeats)]
    found = [Runs(runs) for runs in zip(*rounds, strict=True)]
    for runs in found:
        bench.say(f"{runs.typical.name:<46}{runs.typical.seconds:>9.3f} s")
    return found
