"""What is seen of the caller's tables before a job is written, so that it holds only the steps they need.

A macro's text cannot depend on a subquery, but the choice among a macro's typed overloads can. Stored macros
cannot call a helper, so that one is temporary. In a session without it, the planner drops the steps.
"""

from functools import cache

from tfrsql.compiler.options import option_group

MODEL = "seen_columns"
FROM_PARQUET = "from_parquet"
HELPER, HAS_HELPER = "tfr__is_true_type", "tfr__sees_columns"
CREATE_HELPER = f"CREATE OR REPLACE TEMP MACRO {HELPER}(typed BOOLEAN) AS TRUE, (typed INTEGER) AS FALSE;\n"
# DuckDB 1.x would plan the tables anew for each question.
USE_HELPER = f"SET VARIABLE {HAS_HELPER} = version() NOT LIKE 'v1.%'"


@cache
def unseen() -> dict[str, bool]:
    """The answers that suit every table."""
    return {option.name: option.default for option in option_group("seen")}


def questions() -> list[str]:
    """Those that the columns answer."""
    return [name for name in unseen() if name != FROM_PARQUET]
