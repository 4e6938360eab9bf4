"""35 rows of counts with 100 further columns, against the same rows with none."""

from typing import Any

from benchmarks.frame import Bench, quiet_connection, timed

_TABLES = """
    CREATE TABLE women AS SELECT 2020 AS year, age, 10000 AS exposure FROM range(15, 50) AS ages (age);
    CREATE TABLE births AS
    SELECT year, age, round(1200 * exp(-pow((age - 30) / 8, 2))) AS births {further} FROM women
"""


def _indices(columns: int, through_macro: bool) -> Any:
    import tfrsql

    with quiet_connection() as con:
        con.execute(_TABLES.format(further="".join(f", 'same' AS remark_{n}" for n in range(columns))))
        with timed():
            if through_macro:
                return con.execute("SELECT year, tfr, mean_age FROM tfr_indices('births', 'women')").df()
            return tfrsql.indices("births", "women", con=con)


def run(bench: Bench) -> None:
    macro, wide_macro, function, wide_function = bench.alternate(
        {
            "The macro with none": (_indices, 0, True),
            "The macro with 100": (_indices, 100, True),
            "The function with none": (_indices, 0, False),
            "The function with 100": (_indices, 100, False),
        }
    )
    bench.agree(macro.typical, wide_macro.typical, function.typical, wide_function.typical)
    bench.ratio("The macro: 100 over none", wide_macro, macro, at_most=1.5)
    bench.ratio("The function: 100 over none", wide_function, function, at_most=1.5)
