"""What must hold for every model in sql/."""

import re

from tfrsql.compiler.assemble import assemble
from tfrsql.compiler.catalog import jobs, models, scalars


def test_every_model_and_scalar_says_what_it_is():
    assert [name for name, part in {**models(), **scalars()}.items() if not part.description] == []


def test_every_model_serves_a_job():
    steps = (assemble(job, 2, in_warehouse) for job in jobs().values() for in_warehouse in (False, True))
    assert sorted(models().keys() - {step.model.name for listed in steps for step in listed}) == []


def test_every_private_scalar_is_called():
    text = "\n".join(part.sql for part in [*models().values(), *scalars().values()])
    called = set(re.findall(r"(\w+)\(", text))
    assert [name for name, scalar in scalars().items() if not scalar.is_public and name not in called] == []


def test_our_steps_do_not_hide_a_users_table(con):
    con.execute("CREATE TABLE cells AS SELECT 2020 AS year, 25 AS age")
    assert con.execute("SELECT births FROM tfr_births('cells')").fetchall() == [(1,)]
