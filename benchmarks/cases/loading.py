"""Loading the macros in DuckDB's shell, by tfrsql.connect and by tfrsql.install, against the release."""

import subprocess
import tempfile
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


def _install() -> None:
    from tfrsql import install

    with tempfile.TemporaryDirectory() as folder, timed():
        install(Path(folder) / "macros.duckdb")


def run(bench: Bench) -> None:
    file, released_file, connect, released_connect, install, released_install = bench.alternate(
        {
            "The macro file": (_from_file, _PROJECT),
            "The release's": (_from_file, bench.release()),
            "tfrsql.connect()": (_connect,),
            "The release's connect()": (with_source, bench.release(), _connect),
            "tfrsql.install()": (_install,),
            "The release's install()": (with_source, bench.release(), _install),
        }
    )
    bench.ratio("The macro file over the release's", file, released_file, at_most=0.25)
    bench.ratio("connect() over the release's", connect, released_connect, at_most=0.25)
    bench.ratio("install() over the release's", install, released_install, at_most=0.25)
