"""Loading the macros in DuckDB's shell, and by tfrsql.connect, against the release."""

import subprocess
from importlib.resources import files
from pathlib import Path

from benchmarks.frame import Bench, timed, with_source

_PROJECT = Path(__file__).resolve().parents[2]


def _from_file(source: Path) -> None:
    shell = files("duckdb_cli") / "duckdb"
    subprocess.run(
        [str(shell), "-bail", "-c", ".read sql/tfrsql.sql"], cwd=source, check=True, capture_output=True
    )


def _connect() -> None:
    from tfrsql import connect

    with timed():
        connect().close()


def run(bench: Bench) -> None:
    file, released_file, connect, released_connect = bench.alternate(
        {
            "The macro file": (_from_file, _PROJECT),
            "The release's": (_from_file, bench.release()),
            "tfrsql.connect()": (_connect,),
            "The release's connect()": (with_source, bench.release(), _connect),
        }
    )
    bench.ratio("The macro file over the release's", file, released_file, at_most=0.25)
    bench.ratio("connect() over the release's", connect, released_connect, at_most=0.25)
