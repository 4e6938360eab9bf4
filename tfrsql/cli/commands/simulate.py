"""tfrsql simulate"""

import logging
from typing import TYPE_CHECKING, Any

import click

from tfrsql.cli.commands import Task
from tfrsql.cli.flags import Decorator, engine_flags
from tfrsql.simulation.options import MOST_WOMEN, RANGES, SimulationOptions
from tfrsql.ways_in import flag_name

if TYPE_CHECKING:
    from tfrsql.cli.session import Session

TASK = Task.FIRST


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


def _write_histories(session: "Session", folder: str, women: int, options: dict[str, Any]) -> None:
    from tfrsql.api.simulation import simulate_histories

    shared = {name: options.pop(name) for name in ("last_year", "seed", "overwrite")}
    for name in options:
        if click.get_current_context().get_parameter_source(name) != click.core.ParameterSource.DEFAULT:
            raise click.UsageError(
                f"{flag_name(name)} is for the registry, and does not go with --histories."
            )
    with session.working("Simulating"):
        simulate_histories(folder, women=women, con=session.con, **shared)
    logging.getLogger("tfrsql").info("Wrote the simulated histories of %s women to %s.", f"{women:,}", folder)


@click.command(short_help="Write a simulated registry or survey, to try things out.")
@click.argument("folder", type=click.Path(file_okay=False))
@_flag("births_per_year", "Births in an average year, in all regions together.")
@_flag("regions", "Regions, numbered from 1. They differ in fertility and in timing.")
@_flag("size_ratio", "The first region's births over the last's. With many regions, this makes small areas.")
@_flag("years", "The length of the series.")
@_flag("last_year", "The year in which the series, and the postponement, end.")
@_flag("postponement", "The yearly rise in the mean age, at the height of an episode of about 28 years.")
@_flag("delay", "The mean days until a birth is registered. The registry then ends on the last 31 December.")
@_flag("seed", "The same seed and options give the same rows.")
@click.option(
    "--histories",
    type=click.IntRange(1, MOST_WOMEN),
    metavar="WOMEN",
    help="Write a survey of this many women's birth histories, in place of the registry.",
)
@click.option("--overwrite", is_flag=True, help="Replace the files if they exist.")
@engine_flags
def command(session: "Session", folder: str, histories: int | None, **options: Any) -> None:
    """Write a simulated country to FOLDER, as five Parquet files.

    \b
    births.parquet  a row for each birth, in random order
    women.parquet   women by region, year and age
    census.parquet  women by parity, in the first year and every tenth
    truth.parquet   each region's true cohort fertility (cfr), and its tfr free of chance
    areas.parquet   a lookup that gives each region a town's name, a district and a province

    With --histories the files are women, births and changes, with the true relative risks in risks and the
    true standardized TFR in truth.
    """
    if histories:
        _write_histories(session, folder, histories, options)
        return
    from tfrsql.api.simulation import simulate

    with session.working("Simulating"):
        paths = simulate(folder, con=session.con, **options)
    logging.getLogger("tfrsql").info(
        "Wrote %s simulated births to %s, with women, census, truth and areas beside it.",
        f"{options['births_per_year'] * options['years']:,}",
        paths["births"],
    )
