"""Every index for 400 strata on PostgreSQL, as one SELECT and in stored stages, against the release."""

import pandas as pd

import tfrsql
from benchmarks.frame import Bench
from benchmarks.local_engines import copy_to_postgres, postgres_server
from benchmarks.servers import BY_REGION, counts_and_women, from_postgres, in_turn, released_sql


def run(bench: Bench) -> None:
    import psycopg

    select, script = (
        tfrsql.compile("indices", "postgres", stages=name, **BY_REGION) for name in (None, "work")
    )
    of_release = released_sql(bench, "postgres")
    with (
        postgres_server() as address,
        psycopg.connect(**address, autocommit=True, options="-c jit=off") as postgres,
    ):
        for role, table in counts_and_women(bench.scaled(400)).items():
            copy_to_postgres(postgres, role, table)

        def in_stages() -> pd.DataFrame:
            postgres.execute(script)
            return from_postgres(postgres, "SELECT * FROM work__result")

        released, single, stored = in_turn(
            bench,
            {
                "The release's SELECT": lambda: from_postgres(postgres, of_release),
                "One SELECT": lambda: from_postgres(postgres, select),
                "Stored stages": in_stages,
            },
        )
    bench.agree(single.typical, stored.typical)
    # Some small strata have a hazard of 1, where the release's closed form is exact only to this.
    bench.agree(released.typical, single.typical, tolerance=1e-5)
    bench.ratio("One SELECT over the release's", single, released)
    bench.ratio("Stored stages over the release's", stored, released, at_most=0.33)
