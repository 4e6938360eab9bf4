"""The jobs as SQL for other engines."""

import os
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from tfrsql.atomic import replacing
from tfrsql.errors import TfrsqlError
from tfrsql.lists import as_list


def compile(
    job: str,
    dialect: str,
    *,
    by: Sequence[str] = (),
    per_order: bool = False,
    shape: str | None = None,
    columns: Mapping[str, str] | None = None,
    where: str | Sequence[str] = (),
    stages: str | None = None,
    **options: Any,
) -> str:
    """A job, such as "indices", as SQL for PostgreSQL, Spark or DuckDB, or untested for others.

    Keywords are the macro's options, with tables given by name. No data is read, so `shape` says whether
    the births are "counts", a "registry" or "rates". By default they are counts, but a registry for "births".
    `where` keeps the rows that meet a condition, in every table that has or implies its columns.
    The SQL is one SELECT. With `stages="work"` it is a script, which replaces the table work__result.
    For Spark it is always a script, by default named for the macro: its result is tfr_indices__result.
    """
    from tfrsql.warehouse.engines import engine_for
    from tfrsql.warehouse.jobs import portable_job
    from tfrsql.warehouse.names import table_name
    from tfrsql.warehouse.plan import Given, plan
    from tfrsql.warehouse.scripts import script
    from tfrsql.warehouse.statement import statement

    model, engine = portable_job(job), engine_for(dialect)
    if stages is not None:
        # A script steers the planner with settings.
        engine = replace(engine, forces_hash_joins=False)
    if per_order and "per_order" in model.options:
        options["per_order"] = True
    elif per_order:
        model = portable_job(f"{model.name}_by_order")
    if stages is None and engine.dialect == "spark":
        stages = model.name
    if "registry" in model.options and "births" in options:
        options["registry"] = options.pop("births")
    shape = shape or ("registry" if "registry" in model.options else "counts")
    named = {
        name: table
        for name, option in model.options.items()
        if option.kind == "table" and (table := option.checked(options.pop(name, None))) is not None
    }
    given = {role: Given(table_name(name, engine.dialect)) for role, name in named.items()}
    planned = plan(model, engine, given, {"by": by, **options}, columns or {}, shape, as_list(where))
    if stages is None:
        return statement(model, engine, planned)
    return script(model, engine, planned, stages, options.get("min_count") is not None)


def dbt(folder: str | os.PathLike[str]) -> Path:
    """Write the dbt package to a folder, replacing an earlier one. A folder with other content is refused."""
    from tfrsql.warehouse.dbt import MARK, package_files

    target, project = Path(folder), Path(folder) / "dbt_project.yml"
    if target.exists():
        is_ours = project.is_file() and project.read_bytes().startswith(MARK.encode())
        if not target.is_dir() or {path.name for path in target.iterdir()} - (
            {"macros", project.name} if is_ours else set()
        ):
            raise TfrsqlError(
                f"{folder} holds more than tfrsql's dbt package, and is unchanged. Name a new folder."
            )
    with replacing(target) as draft:
        for name, text in package_files().items():
            (draft / name).parent.mkdir(parents=True, exist_ok=True)
            (draft / name).write_text(text, encoding="utf-8", newline="\n")
    return target
