"""PADTFR with its jackknife errors for 100,000 women in 1,000 clusters, against tfr_survey."""

from pathlib import Path
from typing import Any

from benchmarks.frame import Bench, quiet_connection, timed
from benchmarks.histories import simulated_histories


def estimated(job: str, folder: Path, clusters: int) -> Any:
    with quiet_connection() as con:
        con.execute(
            "CREATE TABLE women AS SELECT * REPLACE (cluster % $1 AS cluster, cluster % $1 // 25 AS stratum) "
            "FROM read_parquet($2)",
            [clusters, str(folder / "women.parquet")],
        )
        con.execute("CREATE TABLE births AS FROM read_parquet($1)", [str(folder / "births.parquet")])
        with timed():
            return con.execute(f"FROM {job}('women', 'births', se := 'jackknife')").df()


def run(bench: Bench) -> None:
    folder, women = simulated_histories(bench, 100_000)
    clusters = max(women // 100, 2)
    bench.say(f"{women:,} women in {clusters:,} clusters, each of which is left out in turn")
    rates = bench.measure("tfr_survey", estimated, "tfr_survey", folder, clusters)
    table = bench.measure("tfr_survey_progression", estimated, "tfr_survey_progression", folder, clusters)
    errors = table.answer["padtfr_se"] / rates.answer["tfr_se"].item()
    bench.expect(bool(errors.between(0.5, 2).all()), "PADTFR's error is near that of the TFR")

    bench.target("Times as long as tfr_survey", table.seconds / rates.seconds, at_most=20)
