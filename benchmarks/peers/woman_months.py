"""Birth histories split the usual way, with a row for each month of each woman's life, in DuckDB."""

from pathlib import Path
from typing import Any

from benchmarks.frame import timed

# Intervals are joined before they are unrolled, and the months stream into the sums: none is stored.
_QUERY = """
    WITH deliveries AS (
        SELECT woman_id, born AS delivered, count(*) AS children FROM read_parquet($births) GROUP BY ALL
        UNION ALL
        SELECT woman_id, 9999, 0 FROM read_parquet($women)
    ),
    intervals AS (
        SELECT
            *,
            lag(delivered, 1, 0) OVER life AS previous,
            CAST(least(sum(children) OVER life - children, 5) AS INTEGER) AS parity
        FROM deliveries
        WINDOW life AS (PARTITION BY woman_id ORDER BY delivered ROWS UNBOUNDED PRECEDING)
    ),
    months AS (
        SELECT
            birthplace, born, weight, parity, delivered, children,
            unnest(range(
                greatest(previous + 1, born + 12 * 15), least(delivered + 1, interviewed, born + 12 * 50)
            )) AS month
        FROM intervals JOIN read_parquet($women) USING (woman_id)
    )
    SELECT
        birthplace, 1900 + (month - 1) // 12 AS year, (month - born) // 12 AS age, parity,
        sum(CASE WHEN month = delivered THEN children * weight ELSE 0 END) AS births,
        sum(weight) / 12 AS exposure
    FROM months GROUP BY ALL ORDER BY ALL
"""


def split_by_month(folder: Path) -> Any:
    import duckdb
    import pandas  # noqa: F401  Loading it is not timed.

    paths = {name: str(folder / f"{name}.parquet") for name in ("women", "births")}
    with duckdb.connect() as con, timed():
        return con.execute("SET enable_progress_bar = false").execute(_QUERY, paths).df()
