"""python -m benchmarks [NAME]... [--scale 0.1]"""

import os
import pkgutil
import platform
import tempfile
from importlib import import_module, metadata
from pathlib import Path

import click

from benchmarks import cases
from benchmarks.frame import Bench

NAMES = sorted(module.name for module in pkgutil.iter_modules(cases.__path__))


def _machine() -> str:
    memory = os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES") / 1e9
    versions = [f"{name} {metadata.version(name)}" for name in ("duckdb", "polars", "pandas", "numpy")]
    hardware = f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores, {memory:.0f} GB"
    return f"{hardware}; Python {platform.python_version()}, {', '.join(versions)}"


@click.command()
@click.argument("names", nargs=-1, type=click.Choice(NAMES))
@click.option(
    "--scale",
    type=click.FloatRange(min=0, min_open=True),
    default=1.0,
    help="Multiply the sizes by this. The targets are for 1.",
)
@click.option("--repeats", type=click.IntRange(min=1), default=5, help="Runs of each contender.")
@click.option(
    "--data",
    type=click.Path(file_okay=False, path_type=Path),
    help="Keep the simulated data in this folder for later runs. By default it is removed.",
)
def main(names: tuple[str, ...], scale: float, repeats: int, data: Path | None) -> None:
    """Run the benchmarks named, or all. Answers that disagree are an error; a missed target is not."""
    print(f"{_machine()}; scale {scale:g}")
    with tempfile.TemporaryDirectory(prefix="tfrsql-benchmarks-") as scratch:
        bench = Bench(data or Path(scratch), scale, repeats)
        bench.folder.mkdir(parents=True, exist_ok=True)
        for name in names or NAMES:
            case = import_module(f"{cases.__name__}.{name}")
            print(f"\n{name}: {str(case.__doc__).splitlines()[0]}", flush=True)
            case.run(bench)
    print(f"\nTargets missed: {'; '.join(bench.missed) or 'none'}")


if __name__ == "__main__":
    main(prog_name="python -m benchmarks")
