"""What must hold for every model in sql/."""

import re

from tfrsql.compiler.assemble import assemble
from tfrsql.compiler.catalog import jobs, models, scalars
from tfrsql.compiler.duckdb_sql import shared_steps
from tfrsql.compiler.rules import rules
from tfrsql.compiler.seen import unseen


def test_every_model_and_scalar_says_what_it_is():
    assert [name for name, part in {**models(), **scalars()}.items() if not part.description] == []


def test_every_model_serves_a_job():
    ways = [(False, None), (True, None), (False, dict.fromkeys(unseen(), False))]
    steps = (assemble(job, 2, *way) for job in jobs().values() for way in ways)
    in_a_macro = shared_steps(jobs()["tfr_indices"], 2)
    used = {step.model.name for listed in [*steps, in_a_macro] for step in listed}
    assert sorted(models().keys() - used) == ["hidden_log"], "only the office's log is in no macro"


def test_every_private_scalar_is_called():
    text = "\n".join(part.sql for part in [*models().values(), *scalars().values()])
    called = set(re.findall(r"(\w+)\(", text))
    assert [name for name, scalar in scalars().items() if not scalar.is_public and name not in called] == []


def test_our_steps_do_not_hide_a_users_table(con):
    con.execute("CREATE TABLE cells AS SELECT 2020 AS year, 25 AS age")
    assert con.execute("SELECT births FROM tfr_births('cells')").fetchall() == [(1,)]


def test_no_rule_has_a_character_that_parts_its_texts():
    texts = [text for rule in rules().values() for text in vars(rule).values() if isinstance(text, str)]
    assert len(texts) > 500 and [text for text in texts if re.search("[|]|<<|>>|<>", text)] == []
