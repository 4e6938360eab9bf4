"""Every index for 400 strata on PostgreSQL, in stored stages and as one SELECT, against the release."""

import pandas as pd

import tfrsql
from benchmarks.frame import Bench
from benchmarks.local_engines import copy_to_postgres, postgres_server
from benchmarks.servers import BY_REGION, counts_and_women, from_postgres, in_turn, released_script


def run(bench: Bench) -> None:
    import psycopg

    select = tfrsql.compile("indices", "postgres", **BY_REGION)
    script = tfrsql.compile("indices", "postgres", stages="work", **BY_REGION)
    of_release = released_script(bench, "postgres", "released")
    with (
        postgres_server() as address,
        psycopg.connect(**address, autocommit=True, options="-c jit=off") as postgres,
    ):
        for role, table in counts_and_women(bench.scaled(400)).items():
            copy_to_postgres(postgres, role, table)

        def in_stages(sql: str, name: str) -> pd.DataFrame:
            postgres.execute(sql)
            return from_postgres(postgres, f"SELECT * FROM {name}__result")

        released, stored, single = in_turn(
            bench,
            {
                "The release's stored stages": lambda: in_stages(of_release, "released"),
                "Stored stages": lambda: in_stages(script, "work"),
                "One SELECT": lambda: from_postgres(postgres, select),
            },
        )
    bench.agree(released.typical, stored.typical, single.typical)
    bench.ratio("Stored stages over the release's", stored, released, at_most=0.6)
    bench.ratio("One SELECT over stored stages", single, stored)
