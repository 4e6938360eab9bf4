"""Which jobs run on other engines. This module is light enough for --help."""

from collections import Counter
from collections.abc import Sequence
from functools import cache

from tfrsql.compiler.assemble import STEP_READ, Step, assemble
from tfrsql.compiler.catalog import Model, jobs
from tfrsql.compiler.orders import DEFAULT_ORDERS
from tfrsql.errors import TfrsqlError

SHAPES = ("counts", "registry", "rates")


@cache
def portable_jobs() -> dict[str, Model]:
    """The jobs that need nothing of DuckDB's own, by their names without tfr_."""
    return {
        name.removeprefix("tfr_"): job
        for name, job in jobs().items()
        if not any(step.model.values("engine") for step in assemble(job, DEFAULT_ORDERS, in_warehouse=True))
    }


def portable_job(name: str) -> Model:
    if job := portable_jobs().get(name.replace("-", "_").removeprefix("tfr_")):
        return job
    raise TfrsqlError(f"{name} is not a job for other engines. Those are {', '.join(portable_jobs())}.")


def is_row_by_row(step: Step) -> bool:
    """Whether the step has a row for each of the caller's, which may be too many to store."""
    return bool(step.model.values("inline") or step.model.given)


def shared_steps(steps: Sequence[Step], result: str) -> set[str]:
    """The steps that would be computed more than once unless they are stored."""
    readers = Counter(STEP_READ.findall(result))
    for step in reversed(steps):
        for read in step.reads:
            readers[read] += readers[step.name] if is_row_by_row(step) else 1
    return {step.name for step in steps if readers[step.name] > 1 and not is_row_by_row(step)}


def needed_by(sql: str, steps: Sequence[Step]) -> list[Step]:
    """The steps that the SQL reads, itself or through others."""
    needed = set(STEP_READ.findall(sql))
    for step in reversed(steps):
        needed.update(step.reads if step.name in needed else ())
    return [step for step in steps if step.name in needed]
