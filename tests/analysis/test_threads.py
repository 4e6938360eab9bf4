"""Jobs with Python UDFs, from several threads on one database."""

from concurrent.futures import ThreadPoolExecutor

import duckdb
import pandas as pd
import pytest

import tfrsql
from tests.support import assert_close
from tfrsql.runner import prepared
from tfrsql.udfs import register_udfs

SCHEDULE = pd.DataFrame({"age": range(20, 24), "intensity": 0.1})


@pytest.mark.parametrize("is_registered", [False, True])
def test_each_thread_gets_its_own_figures(is_registered):
    con, factors = duckdb.connect(), [0.5 + step / 20 for step in range(8)]
    cursors = [con.cursor() for _ in factors]

    def last_patfr(cursor, factor):
        if is_registered:
            register_udfs(cursor, ["exponential_at_risk"])
        return tfrsql.schedule_scenario(SCHEDULE, intensity_factor=factor, con=cursor).patfr.iloc[-1]

    with ThreadPoolExecutor(4) as threads:
        assert_close(list(threads.map(last_patfr, cursors, factors)), [0.4 * factor for factor in factors])


def test_a_call_that_ends_takes_nothing_from_one_that_runs():
    con = duckdb.connect()
    first, second = con.cursor(), con.cursor()
    ending = prepared(first, "tfr_schedule_scenario", {"schedule": SCHEDULE})
    ending.__enter__()
    with prepared(second, "tfr_schedule_scenario", {"schedule": SCHEDULE}) as sql:
        ending.__exit__(None, None, None)
        first.close()
        assert_close(second.execute(sql).df().patfr, [0.4] * 5)
    assert con.execute("FROM duckdb_functions() WHERE function_name LIKE 'tfr%'").fetchall() == []
