"""The jobs as SQL for other engines."""

import os
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from tfrsql.atomic import replacing
from tfrsql.errors import TfrsqlError


def compile(
    job: str,
    dialect: str,
    *,
    by: Sequence[str] = (),
    per_order: bool = False,
    shape: str | None = None,
    columns: Mapping[str, str] | None = None,
    **options: Any,
) -> str:
    """A job, such as "indices", as one SELECT for PostgreSQL, Spark or DuckDB, or untested for others.

    Keywords are the macro's options, with tables given by name. No data is read, so `shape` says whether
    the births are "counts", a "registry" or "rates". By default they are counts, but a registry for "births".
    """
    from tfrsql.warehouse.engines import engine_for
    from tfrsql.warehouse.jobs import portable_job
    from tfrsql.warehouse.names import table_name
    from tfrsql.warehouse.plan import Given, plan
    from tfrsql.warehouse.statement import statement

    model, engine = portable_job(job), engine_for(dialect)
    if per_order and "per_order" in model.options:
        options["per_order"] = True
    elif per_order:
        model = portable_job(f"{model.name}_by_order")
    if "registry" in model.options and "births" in options:
        options["registry"] = options.pop("births")
    shape = shape or ("registry" if "registry" in model.options else "counts")
    given = {}
    for name, option in model.options.items():
        if option.kind == "table" and (table := option.checked(options.pop(name, None))) is not None:
            given[name] = Given(table_name(table, engine.dialect))
    return statement(model, engine, plan(model, engine, given, {"by": by, **options}, columns or {}, shape))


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
