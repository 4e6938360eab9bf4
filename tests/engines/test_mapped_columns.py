"""The columns that only some jobs read can be mapped on every engine, as they can for a file."""

import pytest

from tests.annual.tables import registered_late, registry
from tests.engines.comparing import assert_agree, once_by_macro
from tests.engines.test_engines import spoiled_fathers


@pytest.fixture(scope="module")
def late():
    births, women = registered_late({"slow": (1500, 40)})
    births = births.assign(**{name: births[name].dt.date for name in ("birth_date", "registration_date")})
    return births, women


def rates(engine, births, women, **options):
    return engine.run("rates", {"births": births, "population": women}, shape="registry", **options)


def test_a_date_of_registration_by_another_name(engine, late):
    births, women = late
    renamed = births.rename(columns={"registration_date": "entered"})
    found = rates(engine, renamed, women, by=["area"], columns={"registration_date": "entered"})
    assert_agree(found, once_by_macro("rates", {"births": births, "population": women}, by=["area"]))
    assert found.query("year == 2021").rate.isna().all()


def test_a_date_of_registration_is_ignored(engine, late):
    births, women = late
    options = {"by": ["area"], "accept": "thin_months,stops_short"}
    found = rates(engine, births, women, columns={"registration_date": "NULL"}, **options)
    tables = {"births": births.drop(columns="registration_date"), "population": women}
    assert_agree(found, once_by_macro("rates", tables, **options))
    assert found.query("year == 2021").rate.notna().any()


def test_a_code_for_a_fathers_unknown_age(engine):
    tables = spoiled_fathers()
    found = engine.run("fathers", tables, by=["region"], columns={"father_age": "nullif(father_age, 98)"})
    tables["births"]["father_age"] = tables["births"].father_age.where(lambda age: age != 98)
    assert_agree(found, once_by_macro("fathers", tables, by=["region"]))
    assert found.tfr.notna().tolist() == [True, True, False, False]


def test_the_childs_sex_by_another_name(engine):
    births, women = registry({"a": 1500})
    tables = {"births": births.rename(columns={"child_sex": "kid"}), "population": women}
    found = engine.run("summary", tables, shape="registry", by=["area"], columns={"child_sex": "kid"})
    assert_agree(found, once_by_macro("summary", {"births": births, "population": women}, by=["area"]))
    assert found.sex_ratio.notna().all()
