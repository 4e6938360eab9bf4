"""What a date of registration adds to the count of 50 million rows."""

from pathlib import Path

from benchmarks.frame import Bench, quiet_connection
from benchmarks.period import by_region, simulated_registry


def _registered(births: Path, folder: Path) -> Path:
    """The same rows, each registered within 60 days."""
    path = folder / "registered.parquet"
    if not path.exists():
        with quiet_connection() as con:
            rows = con.read_parquet(str(births), file_row_number=True)
            day = "birth_date + CAST(hash(file_row_number) % 60 AS INTEGER) AS registration_date"
            rows.select(f"* EXCLUDE (file_row_number), {day}").to_parquet(str(path))
    return path


def run(bench: Bench) -> None:
    folder, rows = simulated_registry(bench, 50_000_000)
    births = folder / "births.parquet"
    bench.say(f"{rows:,} rows in 20 regions")
    plain, dated = bench.alternate(
        {
            "Count": (by_region, "tfr_births", [births]),
            "Count with registration_date": (by_region, "tfr_births", [_registered(births, folder)]),
        }
    )
    totals = {one.typical.answer["births"].sum() for one in (plain, dated)}
    bench.expect(totals == {rows}, "both count every row")
    bench.ratio("With the date over without", dated, plain, at_most=1.5)
