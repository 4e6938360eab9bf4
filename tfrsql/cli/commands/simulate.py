"""tfrsql simulate"""

import logging
from typing import TYPE_CHECKING, Any

import click

from tfrsql.cli.flags import Decorator, engine_flags, flag_name
from tfrsql.simulation.options import RANGES, SimulationOptions

if TYPE_CHECKING:
    from tfrsql.cli.session import Session


def _flag(name: str, help: str) -> Decorator:
    default = getattr(SimulationOptions, name)
    kind = click.IntRange if isinstance(default, int) else click.FloatRange
    metavar = "N" if isinstance(default, int) else "RATE"
    return click.option(
        flag_name(name),
        type=kind(*RANGES[name]),
        default=default,
        show_default=True,
        metavar=metavar,
        help=help,
    )


@click.command(short_help="Write a simulated registry whose true fertility is known.")
@click.argument("folder", type=click.Path(file_okay=False))
@_flag("births_per_year", "Births in an average year, in all regions together.")
@_flag("regions", "Regions, numbered from 1. They differ in fertility and in timing.")
@_flag("years", "The length of the series.")
@_flag("last_year", "The year in which the series, and the postponement, end.")
@_flag("postponement", "The yearly rise in the mean age, at the height of an episode of about 28 years.")
@_flag("seed", "The same seed and options give the same rows.")
@click.option("--overwrite", is_flag=True, help="Replace the files if they exist.")
@engine_flags
def command(session: "Session", folder: str, **options: Any) -> None:
    """Write a simulated country to FOLDER, as four Parquet files.

    \b
    births.parquet  a row for each birth, in random order
    women.parquet   women by region, year and age
    census.parquet  women by parity, in the first year and every tenth
    truth.parquet   each region's true cohort fertility (cfr), and its tfr free of chance
    """
    from tfrsql.api.simulation import simulate

    with session.working("Simulating"):
        paths = simulate(folder, con=session.con, **options)
    logging.getLogger("tfrsql").info(
        "Wrote %s simulated births to %s, with women, census and truth beside it.",
        f"{options['births_per_year'] * options['years']:,}",
        paths["births"],
    )
