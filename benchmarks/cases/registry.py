"""50 million registry rows to counts, and to every index, against polars' streaming count."""

from dataclasses import replace

from benchmarks.frame import Bench, with_source
from benchmarks.peers.dataframes import KEYS, count_with_polars
from benchmarks.period import by_region, registry_tables, simulated_registry, tfr_of_counts


def run(bench: Bench) -> None:
    folder, rows = simulated_registry(bench, 50_000_000)
    births, tables = folder / "births.parquet", registry_tables(folder)
    bench.say(f"{rows:,} rows in random order: two dates, the order and 20 regions")
    polars, count, alone, indices, released = bench.alternate(
        {
            "Count with polars, streaming": (count_with_polars, births),
            "Count with tfr_births": (by_region, "tfr_births", [births]),
            "Count with tfr_births, no strata": (by_region, "tfr_births", [births], "*", None, ""),
            "Every index with tfr_indices": (by_region, "tfr_indices", tables),
            "Every index with the release": (with_source, bench.release(), by_region, "tfr_indices", tables),
        }
    )
    polars_alone = bench.measure(
        "Count with polars, no strata", count_with_polars, births, KEYS[1:], repeats=1
    )
    bench.agree(polars.typical, count.typical, tolerance=0)
    bench.agree(polars_alone, alone.typical, tolerance=0)
    expected = replace(polars.typical, answer=tfr_of_counts(polars.typical.answer, folder))
    bench.agree(expected, indices.typical, released.typical)

    bench.ratio("Count over polars'", count, polars, at_most=0.9)
    bench.target("Count: peak memory in MB", count.megabytes, at_most=500)
    bench.ratio("Count with no strata over polars' with them", alone, polars, at_most=0.55)
    bench.ratio("Every index over polars' count", indices, polars, at_most=1.2)
    bench.ratio("Every index over the release's", indices, released)
