"""The data of the benchmarks for birth histories, and tfrsql as a contender in them."""

from pathlib import Path
from typing import Any

from benchmarks.frame import Bench, quiet_connection, timed


def simulated_histories(bench: Bench, full_women: int) -> tuple[Path, int]:
    """The folder of a survey, and its number of women."""
    import tfrsql

    women = bench.scaled(full_women, at_least=50)
    folder = bench.folder / f"histories_{women}"
    if not (folder / "births.parquet").exists():
        tfrsql.simulate_histories(folder, women=women, overwrite=True)
    return folder, women


def split_with_tfrsql(folder: Path) -> Any:
    """Whole lives, with the checks on the input, planning and fetching."""
    from tfrsql.quoting import quote_value

    women, births = (quote_value(str(folder / f"{name}.parquet")) for name in ("women", "births"))
    with quiet_connection() as con, timed():
        return con.execute(f"""
            SELECT birthplace, year, age, parity, births, exposure
            FROM tfr_survey_cells({women}, {births}, by := ['birthplace'], clusters := false)
        """).df()
