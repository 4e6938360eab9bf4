"""`python -m tfrsql.reference`, in the checkout, rewrites tfrsql/api/jobs.py and docs/reference.md."""

from tfrsql.atomic import replacing
from tfrsql.reference import page
from tfrsql.reference.signatures import JOBS_FILE, module

with replacing(JOBS_FILE) as draft:
    draft.write_text(module(), encoding="utf-8", newline="\n")
with replacing("docs/reference.md") as draft:
    draft.write_text(page(), encoding="utf-8", newline="\n")
