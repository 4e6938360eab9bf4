"""A simulated registry and population, written to a folder."""

import os
from contextlib import ExitStack
from pathlib import Path

from tfrsql.atomic import replacing
from tfrsql.engine import Connection, borrowed, clear_errors
from tfrsql.errors import TfrsqlError
from tfrsql.quoting import quote_value
from tfrsql.simulation import tables
from tfrsql.simulation.registry import registry_query
from tfrsql.simulation.scenario import Scenario

_SMALL_TABLES = {"women": tables.women, "census": tables.census, "truth": tables.truth}


def simulate(
    folder: str | os.PathLike[str],
    *,
    births_per_year: int = Scenario.births_per_year,
    regions: int = Scenario.regions,
    years: int = Scenario.years,
    last_year: int = Scenario.last_year,
    postponement: float = Scenario.postponement,
    seed: int = Scenario.seed,
    overwrite: bool = False,
    con: Connection | None = None,
) -> dict[str, Path]:
    """Write births, women, census and truth as Parquet files, and return their paths by those names.

    The registry has `births_per_year * years` rows, shared evenly by the regions. `postponement` is the
    yearly rise in the mean age at the height of an episode that ends with `last_year`. The same options
    give the same rows. Files that exist are an error unless `overwrite` is set.
    """
    scenario = Scenario(births_per_year, regions, years, last_year, postponement, seed)
    paths = {name: Path(folder) / f"{name}.parquet" for name in ("births", *_SMALL_TABLES)}
    if not overwrite and (taken := [str(path) for path in paths.values() if path.exists()]):
        raise TfrsqlError(
            f"{taken[0]} already exists. Choose another folder, or replace the files with --overwrite "
            "(overwrite=True in Python)."
        )
    try:
        Path(folder).mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise TfrsqlError(f"Cannot make the folder {folder}: {error.strerror}. Choose another.") from error

    # No file takes its place until all four are written.
    with ExitStack() as stack, borrowed(con) as connection, clear_errors():
        drafts = {name: str(stack.enter_context(replacing(path))) for name, path in paths.items()}
        connection.execute(f"COPY ({registry_query(scenario)}) TO {quote_value(drafts['births'])}")
        for name, table in _SMALL_TABLES.items():
            connection.from_df(table(scenario)).write_parquet(drafts[name])
    return paths
