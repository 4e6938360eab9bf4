"""Every released job gives the release's results, and the comparison notices when one does not."""

import re
from math import inf, nan

import pytest

from tests.release.cases import CASES
from tests.release.differences import differences
from tests.release.net import compare

COLUMNS = {"year": "INTEGER", "tfr": "DOUBLE", "patfr": "DOUBLE", "note": "VARCHAR"}
FIRST, SECOND = (2000, 1.5, 1.6, None), (2001, 2e6, None, "no women")


def test_results_are_those_of_the_release(release, data):
    found = list(compare(CASES))
    assert not found, "\n".join(found)


def test_every_released_job_has_a_case(release):
    jobs = re.findall(r"^columns of (\w+):", (release / "tests/api/released.txt").read_text(), re.MULTILINE)
    asked = [case.query for case in CASES.values() if not case.is_refused]
    assert jobs and [job for job in jobs if not any(f"{job}(" in query for query in asked)] == []


@pytest.mark.parametrize(
    ("rows", "noticed"),
    [
        ([(2000, 1.5 + 5e-10, 1.6, None), (2001, 2e6 + 1e-7, None, "no women")], []),
        ([(2000, 1.5 + 2e-9, 1.6, None), SECOND], ["tfr"]),
        ([(2000, None, nan, None), SECOND], ["tfr", "patfr"]),
        ([FIRST, (2001, inf, 0.0, None)], ["note lost no women", "tfr", "patfr"]),
        ([FIRST], ["(rows)"]),
        ([FIRST, FIRST, SECOND], ["(rows)"]),
        ([SECOND, FIRST], ["(order)"]),
    ],
)
def test_what_counts_as_a_difference(rows, noticed):
    assert [one.column for one in differences((COLUMNS, rows), (COLUMNS, [FIRST, SECOND]))] == noticed


def test_types_and_refusals_count():
    was = COLUMNS, [FIRST]
    for now, noticed in [((COLUMNS | {"year": "BIGINT"}, [FIRST]), "(columns)"), ("tfrsql: no", "(refusal)")]:
        assert [one.column for one in differences(now, was)] == [noticed]


@pytest.mark.parametrize(("year", "noticed"), [(2000, ["tfr"]), (2001, ["tfr", "patfr"])])
def test_a_hazard_of_one_excuses_only_its_own_life_table(year, noticed):
    now, at_one = (COLUMNS, [(2000, 1.500001, 1.600001, None)]), (["year"], [(year,)])
    assert [one.column for one in differences(now, (COLUMNS, [FIRST]), at_one)] == noticed


def test_a_hazard_of_one_excuses_only_its_own_stratum():
    columns = {"region": "VARCHAR", "year": "INTEGER", "patfr": "DOUBLE"}
    now, was = ((columns, [("A", 2000, patfr), (None, 2000, patfr)]) for patfr in (1.600001, 1.6))
    found = differences(now, was, (["region", "year"], [("A", 2000)]))
    assert [(one.column, one.stratum) for one in found] == [("patfr", "NULL")]
