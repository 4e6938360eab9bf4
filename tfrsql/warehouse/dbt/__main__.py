"""`python -m tfrsql.warehouse.dbt`, in the checkout, brings the committed package up to date."""

import tfrsql
from tfrsql.warehouse.dbt import COMMITTED, is_current

if not is_current(COMMITTED):
    tfrsql.dbt(COMMITTED)
