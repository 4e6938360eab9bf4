"""Every index for one country and 78 years in an open connection, planning included."""

from pathlib import Path
from typing import Any

from benchmarks.frame import Bench, timed, with_source
from benchmarks.period import with_numpy


def _counts() -> Any:
    from tfrsql.simulation.scenario import Scenario
    from tfrsql.simulation.tables import counts

    return counts(Scenario(births_per_year=1_000_000, regions=1, years=78))


def _indices(through_macro: bool) -> Any:
    import tfrsql

    cells = _counts()
    with tfrsql.connect() as con:
        con.from_df(cells[["year", "age", "birth_order", "births"]]).create("births")
        con.from_df(cells[["year", "age", "exposure"]].drop_duplicates()).create("women")
        with timed():
            if through_macro:
                return con.execute("FROM tfr_indices('births', 'women')").df().assign(region=1)
            return tfrsql.indices("births", "women", con=con).assign(region=1)


def _rates_file(folder: Path) -> Path:
    path = folder / "rates_of_one_country.parquet"
    _counts().eval("rate = births / exposure").to_parquet(path)
    return path


def run(bench: Bench) -> None:
    numpy = bench.measure("NumPy", with_numpy, _rates_file(bench.folder))
    macro, released_macro, function, released_function = bench.alternate(
        {
            "The macro tfr_indices": (_indices, True),
            "The release's macro": (with_source, bench.release(), _indices, True),
            "The function tfrsql.indices": (_indices, False),
            "The release's function": (with_source, bench.release(), _indices, False),
        }
    )
    bench.agree(numpy, macro.typical, function.typical)
    bench.ratio("The macro over the release's", macro, released_macro, at_most=0.5)
    bench.ratio("The function over the release's", function, released_function, at_most=0.5)
