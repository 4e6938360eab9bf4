"""What the readers' detection costs on a large clean registry, against the same query on the bare path."""

from importlib import import_module
from pathlib import Path
from typing import Any

import duckdb

import tfrsql
from benchmarks.frame import Bench, timed
from tfrsql.compiler.catalog import jobs
from tfrsql.compiler.duckdb_sql import query
from tfrsql.compiler.options import resolve

_JOB = "tfr_indices"


def _connection() -> Any:
    """Both contenders start with the same modules loaded, so that neither is timed on an import."""
    import_module("tfrsql.api.jobs")
    return duckdb.connect().execute("SET enable_progress_bar = false")


def through_readers(births: Path, women: Path) -> Any:
    with _connection() as con, timed():
        return tfrsql.indices(births, women, by=["region"], con=con)[["region", "year", "tfr"]]


def straight_to_duckdb(births: Path, women: Path) -> Any:
    given = {"births": str(births), "population": str(women), "by": ["region"]}
    with _connection() as con, timed():
        job = jobs()[_JOB]
        return con.execute(query(job, resolve(job.options, given))).df()[["region", "year", "tfr"]]


def _as_csv(parquet: Path) -> Path:
    if not (path := parquet.with_suffix(".csv")).exists():
        with _connection() as con:
            con.read_parquet(str(parquet)).to_csv(str(path))
    return path


def run(bench: Bench) -> None:
    for name, births_per_year, convert in (("Parquet", 1_000_000, Path), ("CSV", 400_000, _as_csv)):
        size = bench.scaled(births_per_year)
        folder = bench.simulated(births_per_year=size, regions=20)
        files = convert(folder / "births.parquet"), convert(folder / "women.parquet")
        bare = bench.measure(f"{name}, {50 * size:,} rows: the bare path", straight_to_duckdb, *files)
        detected = bench.measure(f"{name}, {50 * size:,} rows: with detection", through_readers, *files)
        bench.agree(bare, detected)
        bench.target(f"{name}: time with detection", detected.seconds / bare.seconds, at_most=1.1)
        bench.target(f"{name}: memory with detection", detected.megabytes / bare.megabytes)
