"""Every index for one country and 78 years in an open connection, planning included."""

from pathlib import Path
from typing import Any

from benchmarks.frame import Bench, timed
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
    macro = bench.measure("The macro tfr_indices", _indices, True)
    function = bench.measure("The function tfrsql.indices", _indices, False)
    bench.agree(numpy, macro, function, tolerance=1e-5)
    bench.target("One country: seconds with the macro", macro.seconds, at_most=0.3)
    bench.target("One country: seconds with the function", function.seconds, at_most=0.3)
