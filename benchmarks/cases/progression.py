"""Parity progression from 50 million registry rows, against counting them."""

from pathlib import Path
from typing import Any

from benchmarks.frame import Bench, quiet_connection
from benchmarks.period import by_region

# Each mother has two or three births, at intervals of one to six years. Rows are in no order.
_REGISTRY = """
WITH mothers AS (
    SELECT
        range AS mother_id,
        DATE '1970-01-01' + CAST(hash(range, 1) % 20089 AS INTEGER) AS first_birth,
        CAST(365 + hash(range, 2) % 1800 AS INTEGER) AS days_apart
    FROM range($mothers)
)
SELECT
    mother_id,
    CAST(mother_id // 2 % 20 AS INTEGER) AS region,
    CAST(earlier + 1 AS INTEGER) AS birth_order,
    first_birth + CAST(earlier AS INTEGER) * days_apart AS birth_date,
    first_birth - CAST(6500 + hash(mother_id, 3) % 5000 AS INTEGER) AS mother_birth_date,
    CASE WHEN earlier > 0 THEN birth_date - days_apart END AS previous_birth_date
FROM mothers, range(3) AS births (earlier)
WHERE earlier < 2 + mother_id % 2 AND (earlier = 0 OR hash(mother_id, 4) % 10 < 8)
    AND year(birth_date) BETWEEN 1975 AND 2024
ORDER BY hash(mother_id, earlier)
"""


def _simulated(bench: Bench, without: str) -> Path:
    from tfrsql.atomic import replacing
    from tfrsql.quoting import quote_value

    mothers = bench.scaled(25_000_000)
    path = bench.folder / f"mothers_{mothers}_without_{without}.parquet"
    if not path.exists():
        rows = f"SELECT * EXCLUDE ({without}) FROM ({_REGISTRY.replace('$mothers', str(mothers))})"
        with replacing(path) as draft, quiet_connection(memory_limit="2GB") as con:
            con.execute(f"COPY ({rows}) TO {quote_value(str(draft))} (FORMAT parquet)")
    return path


def ratios(births: Path, memory_limit: str | None = None) -> Any:
    return by_region("tfr_progression", [births], "region, year, parity, progression_ratio", memory_limit)


def run(bench: Bench) -> None:
    dated, linked = _simulated(bench, "mother_id"), _simulated(bench, "previous_birth_date")
    count, by_date = bench.alternate(
        {
            "Count with tfr_births": (by_region, "tfr_births", [dated]),
            "tfr_progression, by the previous date": (ratios, dated),
        }
    )
    bench.say(f"{count.typical.answer.births.sum():,.0f} rows in random order, in 20 regions")
    by_mother = bench.measure("tfr_progression, by mother_id", ratios, linked, "1400MB", repeats=1)
    bench.agree(by_date.typical, by_mother)
    bench.ratio("By date over tfr_births", by_date, count, at_most=1.5)
    bench.target("By mother_id: peak memory in MB", by_mother.megabytes, at_most=2000)
