"""`python -m tfrsql.compiler` checks the models, and rewrites sql/tfrsql.sql from them."""

import tfrsql
from tfrsql.atomic import replacing
from tfrsql.compiler.catalog import MACRO_FILE
from tfrsql.compiler.macros import macros
from tfrsql.compiler.stages import stage_faults
from tfrsql.compiler.trial import trial_faults

if faults := stage_faults() or trial_faults(tfrsql.connect()):
    raise SystemExit("\n".join(faults))
# This refuses a parameter that would hide a column.
macros(with_udfs=True, standalone=True)
with replacing(MACRO_FILE) as draft:
    draft.write_text(macros(), encoding="utf-8", newline="\n")
