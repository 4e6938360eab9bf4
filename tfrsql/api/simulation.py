"""A simulated registry or survey, written to a folder."""

import os
from contextlib import ExitStack
from numbers import Integral
from pathlib import Path

from tfrsql.atomic import make_folder, replacing
from tfrsql.engine import Connection, borrowed, clear_errors
from tfrsql.errors import TfrsqlError
from tfrsql.quoting import quote_value
from tfrsql.simulation import tables
from tfrsql.simulation.histories import history_tables
from tfrsql.simulation.options import EARLIEST_SURVEY, MOST_WOMEN, SimulationOptions
from tfrsql.simulation.registry import registry_query
from tfrsql.simulation.scenario import Scenario
from tfrsql.ways_in import spelled

_SMALL_TABLES = {"women": tables.women, "census": tables.census, "truth": tables.truth, "areas": tables.areas}


def _free_paths(folder: str | os.PathLike[str], names: list[str], overwrite: bool) -> dict[str, Path]:
    paths = {name: Path(folder) / f"{name}.parquet" for name in names}
    if not overwrite and (taken := [str(path) for path in paths.values() if path.exists()]):
        remedy = spelled("Choose another folder, or replace the files with `overwrite`.")
        raise TfrsqlError(f"{taken[0]} already exists. {remedy}")
    make_folder(Path(folder))
    return paths


def simulate(
    folder: str | os.PathLike[str],
    *,
    births_per_year: int = Scenario.births_per_year,
    regions: int = Scenario.regions,
    years: int = Scenario.years,
    last_year: int = Scenario.last_year,
    postponement: float = Scenario.postponement,
    seed: int = Scenario.seed,
    size_ratio: int = Scenario.size_ratio,
    delay: int = Scenario.delay,
    overwrite: bool = False,
    con: Connection | None = None,
) -> dict[str, Path]:
    """Write births, women, census, truth and areas as Parquet files, and return their paths by those names.

    The registry has `births_per_year * years` rows, of which the first region has `size_ratio` times as
    many as the last. `postponement` is the yearly rise in the mean age at the height of an episode that ends
    with `last_year`. With a mean `delay` in days, births have a registration_date, and those registered after
    `last_year` are left out. The same options give the same rows. Files that exist are an error unless
    `overwrite` is set.
    """
    scenario = Scenario(births_per_year, regions, years, last_year, postponement, seed, size_ratio, delay)
    paths = _free_paths(folder, ["births", *_SMALL_TABLES], overwrite)

    # No file takes its place until all are written.
    with ExitStack() as stack, borrowed(con) as connection, clear_errors():
        drafts = {name: str(stack.enter_context(replacing(path))) for name, path in paths.items()}
        connection.execute(f"COPY ({registry_query(scenario)}) TO {quote_value(drafts['births'])}")
        for name, table in _SMALL_TABLES.items():
            connection.from_df(table(scenario)).write_parquet(drafts[name])
    return paths


def simulate_histories(
    folder: str | os.PathLike[str],
    *,
    women: int = 6000,
    last_year: int = Scenario.last_year,
    seed: int = Scenario.seed,
    overwrite: bool = False,
    con: Connection | None = None,
) -> dict[str, Path]:
    """Write a survey of birth histories as Parquet files, and return their paths by name.

    women, births and changes are the survey, held early in the year after `last_year`. risks has the true
    relative risks, and truth the standardized TFR of the 30 years in which every age is observed.
    """
    SimulationOptions(last_year=last_year, seed=seed)
    if not isinstance(women, Integral) or not 1 <= women <= MOST_WOMEN:
        raise TfrsqlError(f"women is {women!r}. Give a whole number from 1 to {MOST_WOMEN}.")
    if last_year < EARLIEST_SURVEY:
        raise TfrsqlError(
            spelled(f"`last_year` must be {EARLIEST_SURVEY} or later, as months count from 1900.")
        )
    paths = _free_paths(folder, ["women", "births", "changes", "truth", "risks"], overwrite)
    with ExitStack() as stack, borrowed(con) as connection, clear_errors():
        for name, table in history_tables(women, last_year, seed).items():
            connection.from_df(table).write_parquet(str(stack.enter_context(replacing(paths[name]))))
    return paths
