"""`python -m tfrsql.compiler` rewrites sql/tfrsql.sql from the models."""

from tfrsql.atomic import replacing
from tfrsql.compiler.catalog import MACRO_FILE
from tfrsql.compiler.duckdb_sql import macros

with replacing(MACRO_FILE) as draft:
    draft.write_text(macros(), encoding="utf-8", newline="\n")
