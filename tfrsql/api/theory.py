"""The translation equations, as a DataFrame."""

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from tfrsql.compiler.notation import scalar_body
from tfrsql.engine import Connection, borrowed
from tfrsql.errors import TfrsqlError

_TRANSLATED = {
    "cohort_shift": "tfr_cohort_shift",
    "tfr": "tfr_translate",
    "tfr_suv_n": "tfr_translate_survival",
    "bias_removed": "tfr_bias_removed",
    "widest_gap_at": "tfr_widest_gap_at",
}


def translation(cfr: ArrayLike, mean_age_change: ArrayLike, *, con: Connection | None = None) -> pd.DataFrame:
    """The period indices of one order, when cohorts have `cfr` such births and the mean age moves steadily.

    The arguments are numbers, or arrays that broadcast together. Each further column is a scalar macro's.
    """
    try:
        pairs = np.broadcast_arrays(np.asarray(cfr, float), np.asarray(mean_age_change, float))
    except (TypeError, ValueError) as error:
        raise TfrsqlError("cfr and mean_age_change must be numbers, or arrays of one length.") from error
    given = pd.DataFrame({"cfr": pairs[0].ravel(), "mean_age_change": pairs[1].ravel()})
    formulas = ", ".join(f"{scalar_body(macro)} AS {name}" for name, macro in _TRANSLATED.items())
    with borrowed(con) as connection:
        translated: pd.DataFrame = connection.from_df(given).project(f"*, {formulas}").df()
    return translated
