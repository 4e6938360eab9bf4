"""A start and a step on the engines where a recursive CTE over all groups is slow, or runs out of memory."""

from collections.abc import Callable

import sqlglot
from sqlglot import exp

from tfrsql.compiler.recurrence import Recurrence
from tfrsql.compiler.text import substitute

Translate = Callable[[str], str]


def _inputs(walk: Recurrence) -> list[str]:
    """The source's columns that the step needs."""
    trees = (sqlglot.parse_one(sql, read="duckdb") for sql in walk.step.values())
    named = {column.name for tree in trees for column in tree.find_all(exp.Column)}
    return sorted(named.union(walk.copied) - walk.start.keys())


def _rows(walk: Recurrence, translate: Translate, of_input: str, of_state: str) -> list[dict[str, str]]:
    """The row before the first, and any later one. Each pattern has {} for a name."""
    places = {name: of_input.format(name) for name in _inputs(walk)}
    places |= {name: of_state.format(f"next_{name}") for name in walk.start}
    starts = {f"next_{name}": translate(sql) for name, sql in walk.start.items()}
    first = {name: translate("CAST(NULL AS INTEGER)") for name in walk.copied}
    first |= {name: starts.get(name) or translate("CAST(NULL AS DOUBLE)") for name in walk.step}
    later = {name: places[name] for name in walk.copied} | {
        name: substitute(r"(?<![.\w])\w+", lambda word: places.get(word[0], word[0]), translate(sql))
        for name, sql in walk.step.items()
    }
    return [first, later]


def _listed(row: dict[str, str]) -> str:
    return ",\n    ".join(f"{sql} AS {name}" for name, sql in row.items())


def _result(walk: Recurrence, of_group: str, of_row: str) -> str:
    own = [*walk.copied, *walk.results]
    return ", ".join([*(f"{of_group}.{name}" for name in walk.groups), *(f"{of_row}.{name}" for name in own)])


def _on_postgres(walk: Recurrence, translate: Translate) -> str:
    """Each group is walked by itself, over arrays, as a join to the growing table would be badly planned."""
    groups = ", ".join(walk.groups)
    # The arrays share one order, whichever it is. Finding each place in them is cheaper than sorting each.
    arrays = {name: f"array_agg({name})" for name in _inputs(walk)}
    arrays["tfr__positions"] = f"array_agg(CAST({walk.position} AS INTEGER))"
    first, later = _rows(walk, translate, "gathered.{}[tfr__place]", "tfr__walk.{}")
    first["tfr__place"] = "array_position(tfr__positions, 1)"
    later["tfr__place"] = "array_position(tfr__positions, steps + 2)"
    return (
        f"SELECT {_result(walk, 'gathered', 'walked')}\n"
        f"FROM (\n  SELECT {groups}, count(*) AS size,\n    {_listed(arrays)}\n"
        f"  FROM {walk.source}\n  GROUP BY {groups}\n) AS gathered\n"
        f"CROSS JOIN LATERAL (\n  WITH RECURSIVE tfr__walk AS (\n  SELECT 0 AS steps,\n    {_listed(first)}\n"
        f"  UNION ALL\n  SELECT steps + 1,\n    {_listed(later)}\n"
        "  FROM tfr__walk WHERE steps < gathered.size\n  )\n"
        "  SELECT * FROM tfr__walk WHERE steps > 0\n) AS walked"
    )


def _on_spark(walk: Recurrence, translate: Translate) -> str:
    """A fold over each group's sorted rows, which gathers the rows that it makes."""
    groups, inputs = ", ".join(walk.groups), ", ".join([walk.position, *_inputs(walk)])
    first, later = _rows(walk, translate, "ahead.{}", "element_at(walked, -1).{}")
    return (
        f"SELECT {_result(walk, 'gathered', 'walk')}\n"
        f"FROM (\n  SELECT {groups}, aggregate(\n    sort_array(collect_list(struct({inputs}))),\n"
        f"    array(struct(\n    {_listed(first)}\n    )),\n"
        f"    (walked, ahead) -> array_append(walked, struct(\n    {_listed(later)}\n    )),\n"
        "    walked -> slice(walked, 2, size(walked) - 1)\n"
        f"  ) AS walked_rows\n  FROM {walk.source}\n  GROUP BY {groups}\n) AS gathered\n"
        "LATERAL VIEW inline(walked_rows) walk"
    )


DRIVERS = {"postgres": _on_postgres, "spark": _on_spark}
