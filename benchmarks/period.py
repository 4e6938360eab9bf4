"""The data of the benchmarks for the period indices, and tfrsql as a contender in them."""

from pathlib import Path
from typing import Any

from benchmarks.frame import Bench, quiet_connection, timed

YEARS = 50
_BIRTHS_PER_STRATUM = 20_000
_STRATA_AT_A_TIME = 100


def simulated_registry(bench: Bench, full_rows: int) -> tuple[Path, int]:
    """The folder of a registry with 20 regions, and its number of rows."""
    births_per_year = bench.scaled(full_rows // YEARS)
    return bench.simulated(births_per_year=births_per_year, regions=20, years=YEARS), births_per_year * YEARS


def simulated_rates(bench: Bench, full_strata: int) -> tuple[Path, int]:
    """A Parquet file with rates for 50 years, 44 ages and 5 orders, and its number of strata."""
    import pyarrow as pa
    import pyarrow.parquet as pq

    from tfrsql.atomic import replacing
    from tfrsql.simulation.scenario import Scenario
    from tfrsql.simulation.tables import counts

    strata = bench.scaled(full_strata)
    path = bench.folder / f"rates_{strata}.parquet"
    if not path.exists():
        scenario = Scenario(births_per_year=_BIRTHS_PER_STRATUM * strata, regions=strata, years=YEARS)
        keys = [(name, pa.int32()) for name in ("region", "year", "age", "birth_order")]
        schema = pa.schema([*keys, ("rate", pa.float64())])
        with replacing(path) as draft, pq.ParquetWriter(draft, schema) as writer:
            for start in range(0, strata, _STRATA_AT_A_TIME):
                cells = counts(scenario, regions=range(1, strata + 1)[start : start + _STRATA_AT_A_TIME])
                writer.write_table(
                    pa.table(cells.assign(rate=cells.births / cells.exposure), schema), 122_880
                )
    return path, strata


def by_region(
    macro: str, tables: list[Path], columns: str = "*", memory_limit: str | None = None, by: str = "'region'"
) -> Any:
    """One call of a macro, planning and fetching included."""
    from tfrsql.quoting import quote_value

    paths = ", ".join(quote_value(str(table)) for table in tables)
    with quiet_connection(**({"memory_limit": memory_limit} if memory_limit else {})) as con, timed():
        return con.execute(f"SELECT {columns} FROM {macro}({paths}, by := [{by}])").df()


def registry_tables(folder: Path) -> list[Path]:
    return [folder / "births.parquet", folder / "women.parquet"]


def with_numpy(rates: Path) -> Any:
    from benchmarks.peers import dense

    with timed():
        return dense.indices(rates)


def tfr_of_counts(counts: Any, folder: Path) -> Any:
    """The TFR that follows from a peer's counts."""
    import pandas as pd

    cells = pd.DataFrame(counts).merge(pd.read_parquet(folder / "women.parquet"))
    return (
        cells.assign(tfr=cells.births / cells.exposure).groupby(["region", "year"], as_index=False).tfr.sum()
    )
