"""Keeps a single SELECT small enough for Spark, which copies a step into every place that reads it.

The first steps are copied hundreds of times. There, the rules that leave clean data as it is are taken to
have found nothing. They run once beside the guard, which refuses the input if they find something.
"""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from tfrsql.compiler.assemble import PREFIX, STEP_READ, Step, relinked
from tfrsql.compiler.catalog import Model
from tfrsql.compiler.rules import rules
from tfrsql.warehouse.engines import TESTED
from tfrsql.warehouse.jobs import needed_by
from tfrsql.warehouse.plan import Plan

_SPARK = TESTED["spark"]
_MOST_COPIES = 20
_LABELLED = re.compile(
    rf"(?s)SELECT\s+stratum_labels\.stratum,(.*FROM {PREFIX}input_cells AS input_cells)"
    rf"\s+INNER JOIN {PREFIX}stratum_labels AS stratum_labels\s+ON [^\n]*"
)
_ASSUMED = Model(
    "assumed", "clean", "What a rule finds in clean data. The last WHERE checks that it holds.", ""
)
# For each step: what it is for clean data, the models that may assume so, and its rows that belie that.
_STAND_INS = {
    "figure_verdict": (
        "SELECT FALSE AS is_count, FALSE AS is_doubtful",
        ("births_typed", "birth_levels", "count_levels", "registry_levels"),
        "is_count",
    ),
    "left_out_levels": (
        "SELECT {strata}, 0 AS year,\n"
        "  '' AS source, '' AS levels, '' AS sex, '' AS left_out, '' AS problem\nWHERE FALSE",
        ("known_counts", "known_women"),
        "left_out IS NOT NULL OR problem IS NOT NULL",
    ),
}


def copies(plan: Plan) -> Counter[str]:
    found = Counter(STEP_READ.findall(plan.result))
    for step in reversed(plan.steps):
        for read in step.reads:
            found[read] += found[step.name]
    return found


def _ranked(step: Step, strata: Sequence[str]) -> Step:
    """The strata's numbers from a window, where a join to their labels would double all earlier steps."""
    if not (joined := _LABELLED.fullmatch(step.sql)):
        return step
    order = ", ".join(f"input_cells.{name} NULLS LAST" for name in strata)
    return replace(step, sql=f"SELECT\n  dense_rank() OVER (ORDER BY {order}) AS stratum,{joined[1]}")


def with_assumptions(plan: Plan) -> Plan:
    named = re.findall(r"\bstrata_\d+\b", plan.order)
    steps, guard = [_ranked(step, named) for step in plan.steps], plan.guard
    strata = ", ".join(f"NULL AS {name}" for name in named)
    for name, (sql, readers, belying) in _STAND_INS.items():
        real, assumed = PREFIX + name, f"{PREFIX}assumed_{name}"
        if copies(plan)[real] > _MOST_COPIES:
            steps = [
                relinked(step, {real: assumed}) if step.model.name in readers else step for step in steps
            ]
            steps.insert(0, Step(assumed, sql.format(strata=strata), replace(_ASSUMED, name=assumed)))
            raised = _SPARK.fail.format(_SPARK.text("tfrsql: " + rules()[f"assumed_{name}"].error))
            guard += f"\n  AND (SELECT max({raised}) FROM {real} WHERE {belying}) IS NULL"
    return replace(plan, steps=needed_by(f"{plan.select} {guard}", steps), guard=guard)
